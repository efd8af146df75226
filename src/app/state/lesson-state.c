#include "app/state/lesson-state.h"

#include "app/state/state-private.h"

const IdptLessonPlace *idpt_state_get_lesson(IdptState *self)
{
  return &self->place;
}

static void set_place(IdptState *self, IdptLessonPlace place)
{
  if (place.lesson != NULL)
    idpt_lesson_ref(place.lesson);
  g_clear_pointer(&self->place.lesson, idpt_lesson_unref);
  self->place = place;
}

/* For an edit that leaves the scene as it is. */
static void change_place(IdptState *self, IdptLessonPlace place, const void *source)
{
  idpt_state_record(self, source);
  set_place(self, place);
  idpt_state_emit(self, IDPT_CHANGE_LESSON);
}

/* A stop whose query is refused still shows its words, so that the lesson can go on past it. */
static void stop_made(IdptState *self, const IdptEdit *edit, IdptResult *result,
                      const GError *refusal)
{
  if (result == NULL) {
    change_place(self, edit->place, NULL);
    idpt_state_tell(self, refusal->message);
    return;
  }
  idpt_state_record(self, NULL);
  set_place(self, edit->place);
  idpt_state_show_scene(self, idpt_scene_copy(&edit->scene), result);
}

/* That is a step for Undo only if it loses stops. */
static void close_lesson(IdptState *self, bool deleting)
{
  if (self->place.unsaved || deleting)
    idpt_state_record(self, NULL);
  set_place(self, (IdptLessonPlace){0});
  idpt_state_emit(self, IDPT_CHANGE_LESSON);
}

static void visit(IdptState *self, const IdptEdit *edit)
{
  const IdptLessonPlace *place = &edit->place;
  if (place->lesson == NULL || place->lesson->stops->len == 0)
    close_lesson(self, place->unsaved);
  else
    idpt_state_make_result(
        self, &(IdptEdit){visit, stop_made, true, .place = *place,
                          .scene = idpt_lesson_get_stop(place->lesson, place->stop)->scene});
}

void idpt_state_open_lesson(IdptState *self, IdptLesson *lesson)
{
  idpt_state_submit(self, &(IdptEdit){visit, .changes_query = true, .place.lesson = lesson});
}

void idpt_state_recover_lesson(IdptState *self, IdptLesson *lesson)
{
  idpt_state_submit(self, &(IdptEdit){visit, .changes_query = true, .place = {lesson, 0, true}});
}

void idpt_state_begin_lesson(IdptState *self, IdptLesson *lesson)
{
  set_place(self, (IdptLessonPlace){.lesson = lesson});
  idpt_state_emit(self, IDPT_CHANGE_LESSON);
}

void idpt_state_mark_lesson_saved(IdptState *self, const IdptLesson *lesson)
{
  self->place.unsaved &= self->place.lesson != lesson;
  idpt_state_emit(self, IDPT_CHANGE_LESSON);
}

static bool has_stop(const IdptState *self, int64_t index)
{
  return self->place.lesson != NULL && index >= 0 && index < self->place.lesson->stops->len;
}

static void apply_going(IdptState *self, const IdptEdit *edit)
{
  if (has_stop(self, edit->number))
    visit(self,
          &(IdptEdit){.place = {self->place.lesson, (unsigned)edit->number, self->place.unsaved}});
}

void idpt_state_go_to_stop(IdptState *self, unsigned index)
{
  idpt_state_submit(self, &(IdptEdit){apply_going, .changes_query = true, .number = index});
}

static void apply_stepping(IdptState *self, const IdptEdit *edit)
{
  apply_going(self, &(IdptEdit){.number = self->place.stop + edit->number});
}

void idpt_state_step_stop(IdptState *self, int direction)
{
  idpt_state_submit(self, &(IdptEdit){apply_stepping, .changes_query = true, .number = direction});
}

/* Takes out the present stop, and puts this one in at the index. */
static void replace_stop(IdptState *self, unsigned index, const IdptStop *stop, const void *source)
{
  g_autoptr(IdptLesson) lesson = idpt_lesson_copy(self->place.lesson);
  idpt_lesson_remove(lesson, self->place.stop);
  idpt_lesson_insert(lesson, index, stop, NULL);
  change_place(self, (IdptLessonPlace){lesson, index, true}, source);
}

static const IdptStop *get_stop(const IdptState *self)
{
  return idpt_lesson_get_stop(self->place.lesson, self->place.stop);
}

static void apply_moving(IdptState *self, const IdptEdit *edit)
{
  const int64_t index = self->place.stop + edit->number;
  if (has_stop(self, index))
    replace_stop(self, (unsigned)index, get_stop(self), NULL);
}

void idpt_state_move_stop(IdptState *self, int direction)
{
  idpt_state_submit(self, &(IdptEdit){apply_moving, .number = direction});
}

static void apply_adding(IdptState *self, G_GNUC_UNUSED const IdptEdit *edit)
{
  const IdptLesson *old = self->place.lesson;
  const unsigned index = old != NULL ? self->place.stop + 1 : 0;
  g_autoptr(IdptLesson) lesson = old != NULL ? idpt_lesson_copy(old) : idpt_lesson_new();
  g_auto(IdptLessonWords) words = idpt_lesson_words_new("", "");
  g_autoptr(GError) error = NULL;
  if (idpt_lesson_insert(lesson, index, &(IdptStop){words, self->scene}, &error))
    change_place(self, (IdptLessonPlace){lesson, index, true}, NULL);
  else
    idpt_state_tell(self, error->message);
}

void idpt_state_add_stop(IdptState *self)
{
  idpt_state_submit(self, &(IdptEdit){.apply = apply_adding});
}

static void apply_updating(IdptState *self, G_GNUC_UNUSED const IdptEdit *edit)
{
  if (self->place.lesson != NULL)
    replace_stop(self, self->place.stop, &(IdptStop){get_stop(self)->words, self->scene}, NULL);
}

void idpt_state_update_stop(IdptState *self)
{
  idpt_state_submit(self, &(IdptEdit){.apply = apply_updating});
}

static void apply_deleting(IdptState *self, G_GNUC_UNUSED const IdptEdit *edit)
{
  if (self->place.lesson == NULL)
    return;
  g_autoptr(IdptLesson) lesson = idpt_lesson_copy(self->place.lesson);
  idpt_lesson_remove(lesson, self->place.stop);
  visit(self, &(IdptEdit){.place = {lesson, MIN(self->place.stop, lesson->stops->len - 1), true}});
}

void idpt_state_delete_stop(IdptState *self)
{
  idpt_state_submit(self, &(IdptEdit){apply_deleting, .changes_query = true});
}

const char *idpt_state_get_words(IdptState *self, IdptLessonField field)
{
  if (self->place.lesson == NULL)
    return "";
  if (field == IDPT_LESSON_TITLE)
    return self->place.lesson->words.title;
  return field == IDPT_STOP_TITLE ? get_stop(self)->words.title : get_stop(self)->words.text;
}

/* The words do not wait their turn, since they belong to the stop that is on the screen. */
void idpt_state_set_words(IdptState *self, IdptLessonField field, const char *text)
{
  static const char sources[IDPT_STOP_TEXT + 1]; /* typing in one field is one step for Undo */
  if (self->place.lesson == NULL || g_str_equal(text, idpt_state_get_words(self, field)))
    return;
  if (field == IDPT_LESSON_TITLE) {
    g_autoptr(IdptLesson) lesson = idpt_lesson_copy(self->place.lesson);
    idpt_lesson_words_clear(&lesson->words);
    lesson->words = idpt_lesson_words_new(text, "");
    change_place(self, (IdptLessonPlace){lesson, self->place.stop, true}, &sources[field]);
    return;
  }
  const IdptStop *stop = get_stop(self);
  g_auto(IdptLessonWords) words = field == IDPT_STOP_TITLE
                                      ? idpt_lesson_words_new(text, stop->words.text)
                                      : idpt_lesson_words_new(stop->words.title, text);
  replace_stop(self, self->place.stop, &(IdptStop){words, stop->scene}, &sources[field]);
}
