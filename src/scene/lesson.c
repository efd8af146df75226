#include "scene/lesson.h"

#include "base/error.h"
#include "render/typed-text.h"
#include "scene/escapes.h"

#include <glib/gi18n.h>

IdptLessonWords idpt_lesson_words_new(const char *title, const char *text)
{
  return (IdptLessonWords){.title = g_ref_string_new(title), .text = g_ref_string_new(text)};
}

static char *acquire(char *string)
{
  return string != NULL ? g_ref_string_acquire(string) : NULL;
}

static IdptLessonWords copy_words(const IdptLessonWords *words)
{
  return (IdptLessonWords){acquire(words->title), acquire(words->text),
                           acquire(words->translations), idpt_comments_ref(words->comments)};
}

/* "title=" or "title[de]=". */
static char *start_entry(const char *key, const char *language)
{
  return language != NULL ? g_strdup_printf("%s[%s]=", key, language) : g_strconcat(key, "=", NULL);
}

static void append_entry(GString *lines, const char *start, const char *text)
{
  g_autofree char *value = idpt_escapes_write(text);
  g_string_append_printf(lines, "%s%s\n", start, value);
}

static bool starts_with(const char *line, const char *start)
{
  return g_ascii_strncasecmp(line, start, strlen(start)) == 0;
}

static const char *next_line(const char *line)
{
  return strchr(line, '\n') + 1;
}

/* How the lines start that have the key in the first of the user's languages that has it. */
static char *find_shown_start(const char *lines, const char *key)
{
  /* The list ends with "C", which stands for the key with no language. */
  for (const char *const *name = g_get_language_names(); *name != NULL; name++) {
    g_autofree char *start = start_entry(key, g_str_equal(*name, "C") ? NULL : *name);
    for (const char *line = lines; *line != '\0'; line = next_line(line))
      if (starts_with(line, start))
        return g_steal_pointer(&start);
  }
  return start_entry(key, NULL);
}

/* `lines` has the entries as they are written. */
static char *join_shown(const GPtrArray *entries, const char *lines, const char *key)
{
  g_autofree char *start = find_shown_start(lines, key);
  GString *text = g_string_new(NULL);
  const char *line = lines, *joint = "";
  for (unsigned i = 0; i < entries->len; i++, line = next_line(line))
    if (starts_with(line, start)) {
      g_string_append_printf(text, "%s%s", joint, ((const IdptKeyLine *)entries->pdata[i])->text);
      joint = "\n";
    }
  return g_string_free(text, FALSE);
}

IdptLessonWords idpt_lesson_words_read(const GPtrArray *entries)
{
  g_autoptr(GString) lines = g_string_new(NULL);
  bool translated = false;
  for (unsigned i = 0; i < entries->len; i++) {
    const IdptKeyLine *entry = entries->pdata[i];
    g_autofree char *start = start_entry(entry->key, entry->language);
    append_entry(lines, start, entry->text);
    translated |= entry->language != NULL;
  }
  g_autofree char *title = join_shown(entries, lines->str, "title"),
                  *text = join_shown(entries, lines->str, "text");
  IdptLessonWords words = idpt_lesson_words_new(title, text);
  words.translations = translated ? g_ref_string_new(lines->str) : NULL;
  return words;
}

void idpt_lesson_words_write(const IdptLessonWords *words, GString *lines)
{
  if (words->translations != NULL) {
    g_string_append(lines, words->translations);
    return;
  }
  if (*words->title != '\0')
    append_entry(lines, "title=", words->title);
  if (*words->text != '\0')
    append_entry(lines, "text=", words->text);
}

/* Puts one line with the text in the place of those that the user is shown for the key. */
static void replace_shown(char **translations, const char *key, const char *text)
{
  g_autofree char *start = find_shown_start(*translations, key);
  g_autoptr(GString) lines = g_string_new(NULL);
  bool replaced = false;
  for (const char *line = *translations; *line != '\0'; line = next_line(line)) {
    if (!starts_with(line, start))
      g_string_append_len(lines, line, next_line(line) - line);
    else if (!replaced)
      append_entry(lines, start, text);
    replaced |= starts_with(line, start);
  }
  if (!replaced)
    append_entry(lines, start, text);
  g_ref_string_release(*translations);
  *translations = g_ref_string_new(lines->str);
}

IdptLessonWords idpt_lesson_words_edit(const IdptLessonWords *words, const char *title,
                                       const char *text)
{
  IdptLessonWords edited = idpt_lesson_words_new(title, text);
  edited.comments = idpt_comments_ref(words->comments);
  edited.translations = acquire(words->translations);
  if (edited.translations != NULL && !g_str_equal(title, words->title))
    replace_shown(&edited.translations, "title", title);
  if (edited.translations != NULL && !g_str_equal(text, words->text))
    replace_shown(&edited.translations, "text", text);
  return edited;
}

IdptLessonWords idpt_lesson_words_set_maths(const IdptLessonWords *words)
{
  g_autofree char *title = idpt_typed_text_set_maths(words->title),
                  *text = idpt_typed_text_set_maths(words->text);
  return idpt_lesson_words_new(title, text);
}

void idpt_lesson_words_clear(IdptLessonWords *words)
{
  g_clear_pointer(&words->title, g_ref_string_release);
  g_clear_pointer(&words->text, g_ref_string_release);
  g_clear_pointer(&words->translations, g_ref_string_release);
  g_clear_pointer(&words->comments, idpt_comments_unref);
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
  *lesson =
      (IdptLesson){idpt_lesson_words_new("", ""), idpt_scene_default(),
                   g_array_new(FALSE, FALSE, sizeof(IdptStop)), g_atomic_int_add(&next_id, 1)};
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
  idpt_scene_clear(&lesson->common);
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
         g_strcmp0(one->translations, other->translations) == 0 &&
         idpt_comments_equal(one->comments, other->comments);
}

bool idpt_lesson_equal(const IdptLesson *one, const IdptLesson *other)
{
  if (one == other || one == NULL || other == NULL)
    return one == other;
  if (one->stops->len != other->stops->len || !words_equal(&one->words, &other->words) ||
      !idpt_scene_equal(&one->common, &other->common))
    return false;
  for (unsigned i = 0; i < one->stops->len; i++) {
    const IdptStop *first = idpt_lesson_get_stop(one, i), *second = idpt_lesson_get_stop(other, i);
    if (!words_equal(&first->words, &second->words) ||
        first->scene.panes.content != second->scene.panes.content ||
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
  copy->common = idpt_scene_copy(&lesson->common);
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
