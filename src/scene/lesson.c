#include "scene/lesson.h"

#include "base/error.h"

#include <glib/gi18n.h>

IdptLessonWords idpt_lesson_words_new(const char *title, const char *text)
{
  return (IdptLessonWords){g_ref_string_new(title), g_ref_string_new(text), NULL};
}

static IdptLessonWords copy_words(const IdptLessonWords *words)
{
  return (IdptLessonWords){g_ref_string_acquire(words->title), g_ref_string_acquire(words->text),
                           words->translations != NULL ? g_ref_string_acquire(words->translations)
                                                       : NULL};
}

IdptLessonWords idpt_lesson_words_edit(const IdptLessonWords *words, const char *title,
                                       const char *text)
{
  IdptLessonWords edited = copy_words(words);
  g_ref_string_release(edited.title);
  g_ref_string_release(edited.text);
  g_clear_pointer(&edited.translations, g_ref_string_release);
  edited.title = g_ref_string_new(title);
  edited.text = g_ref_string_new(text);
  return edited;
}

void idpt_lesson_words_clear(IdptLessonWords *words)
{
  g_clear_pointer(&words->title, g_ref_string_release);
  g_clear_pointer(&words->text, g_ref_string_release);
  g_clear_pointer(&words->translations, g_ref_string_release);
}

static void clear_stop(void *data)
{
  IdptStop *stop = data;
  idpt_lesson_words_clear(&stop->words);
  idpt_scene_clear(&stop->scene);
}

IdptLesson *idpt_lesson_new(void)
{
  static int next_id;
  IdptLesson *lesson = g_atomic_rc_box_new(IdptLesson);
  *lesson = (IdptLesson){idpt_lesson_words_new("", ""), g_array_new(FALSE, FALSE, sizeof(IdptStop)),
                         g_atomic_int_add(&next_id, 1)};
  g_array_set_clear_func(lesson->stops, clear_stop);
  return lesson;
}

IdptLesson *idpt_lesson_ref(IdptLesson *lesson)
{
  return g_atomic_rc_box_acquire(lesson);
}

static void clear_lesson(void *data)
{
  IdptLesson *lesson = data;
  idpt_lesson_words_clear(&lesson->words);
  g_array_unref(lesson->stops);
}

void idpt_lesson_unref(IdptLesson *lesson)
{
  g_atomic_rc_box_release_full(lesson, clear_lesson);
}

const IdptStop *idpt_lesson_get_stop(const IdptLesson *lesson, unsigned index)
{
  g_assert(index < lesson->stops->len);
  return &g_array_index(lesson->stops, IdptStop, index);
}

static bool words_equal(const IdptLessonWords *one, const IdptLessonWords *other)
{
  return g_str_equal(one->title, other->title) && g_str_equal(one->text, other->text) &&
         g_strcmp0(one->translations, other->translations) == 0;
}

bool idpt_lesson_equal(const IdptLesson *one, const IdptLesson *other)
{
  if (one == other || one == NULL || other == NULL)
    return one == other;
  if (one->stops->len != other->stops->len || !words_equal(&one->words, &other->words))
    return false;
  for (unsigned i = 0; i < one->stops->len; i++) {
    const IdptStop *first = idpt_lesson_get_stop(one, i), *second = idpt_lesson_get_stop(other, i);
    if (!words_equal(&first->words, &second->words) ||
        !idpt_scene_equal(&first->scene, &second->scene))
      return false;
  }
  return true;
}

IdptLesson *idpt_lesson_copy(const IdptLesson *lesson)
{
  IdptLesson *copy = idpt_lesson_new();
  idpt_lesson_words_clear(&copy->words);
  copy->words = copy_words(&lesson->words);
  copy->id = lesson->id;
  for (unsigned i = 0; i < lesson->stops->len; i++)
    idpt_lesson_insert(copy, i, idpt_lesson_get_stop(lesson, i), NULL);
  return copy;
}

bool idpt_lesson_insert(IdptLesson *lesson, unsigned index, const IdptStop *stop, GError **error)
{
  if (lesson->stops->len == IDPT_MAX_STOPS) {
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE, _("A lesson can have at most %d stops"),
                IDPT_MAX_STOPS);
    return false;
  }
  const IdptStop copy = {copy_words(&stop->words), idpt_scene_copy(&stop->scene)};
  g_array_insert_val(lesson->stops, index, copy);
  return true;
}

void idpt_lesson_remove(IdptLesson *lesson, unsigned index)
{
  g_array_remove_index(lesson->stops, index);
}
