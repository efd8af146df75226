#include "app/state/state-lesson.h"

#include "app/state/state-private.h"

const IdptLessonPlace *idpt_state_get_lesson(IdptState *self)
{
  return &self->place;
}

static void set_place(IdptState *self, IdptLessonPlace place)
{
  const IdptLessonPlace copy = idpt_lesson_place_copy(&place);
  idpt_lesson_place_clear(&self->place);
  self->place = copy;
}

/* For an edit that leaves the scene as it is. */
static void change_place(IdptState *self, IdptLessonPlace place, const void *source)
{
  idpt_state_record(self, source);
  set_place(self, place);
  idpt_state_emit(self, IDPT_CHANGE_LESSON);
}

/* For an edit's `made`. A stop whose query is refused still shows its words, so that the lesson can
 * go on past it. */
static void show_stop(IdptState *self, IdptLessonPlace place, IdptResult *result,
                      const GError *refusal)
{
  if (result == NULL) {
    change_place(self, place, NULL);
    idpt_state_tell(self, refusal->message);
    return;
  }
  idpt_state_record(self, NULL);
  set_place(self, place);
  idpt_state_show_scene(
      self, idpt_scene_copy(&idpt_lesson_get_stop(place.lesson, place.stop)->scene), result);
}

/* Asks for the result of a stop. Words may be typed before it comes, so `made` must take the open
 * lesson as it then is. */
static void make_stop(IdptState *self, const IdptLesson *lesson, unsigned index, IdptEdit edit)
{
  edit.scene.query = idpt_lesson_get_stop(lesson, index)->scene.query;
  idpt_state_make_result(self, &edit);
}

/* That is a step for Undo only if it loses stops. */
static void close_lesson(IdptState *self, bool deleting)
{
  if (self->place.unsaved || deleting)
    idpt_state_record(self, NULL);
  set_place(self, (IdptLessonPlace){0});
  idpt_state_emit(self, IDPT_CHANGE_LESSON);
}

static void opening_made(IdptState *self, const IdptEdit *edit, IdptResult *result,
                         const GError *refusal)
{
  show_stop(self, edit->place, result, refusal);
}

static void apply_opening(IdptState *self, const IdptEdit *edit)
{
  if (edit->place.lesson == NULL)
    close_lesson(self, false);
  else
    make_stop(self, edit->place.lesson, 0, (IdptEdit){.made = opening_made, .place = edit->place});
}

void idpt_state_open_lesson(IdptState *self, IdptLesson *lesson)
{
  idpt_state_submit(self,
                    &(IdptEdit){apply_opening, .changes_query = true, .place.lesson = lesson});
}

void idpt_state_recover_lesson(IdptState *self, IdptLesson *lesson)
{
  set_place(self, (IdptLessonPlace){lesson, .unsaved = true});
  idpt_state_emit(self, IDPT_CHANGE_LESSON);
  idpt_state_go_to_stop(self, 0);
}

void idpt_state_begin_lesson(IdptState *self, IdptLesson *lesson)
{
  set_place(self, (IdptLessonPlace){.lesson = lesson});
  idpt_state_emit(self, IDPT_CHANGE_LESSON);
}

void idpt_state_mark_lesson_saved(IdptState *self, const IdptLesson *lesson)
{
  idpt_lesson_place_mark_saved(&self->place, lesson);
  idpt_history_mark_saved(&self->history, lesson);
  idpt_state_emit(self, IDPT_CHANGE_LESSON);
}

static bool has_stop(const IdptState *self, int64_t index)
{
  return self->place.lesson != NULL && index >= 0 && index < self->place.lesson->stops->len;
}

static void going_made(IdptState *self, const IdptEdit *edit, IdptResult *result,
                       const GError *refusal)
{
  IdptLessonPlace place = self->place;
  place.stop = (unsigned)edit->number;
  show_stop(self, place, result, refusal);
}

static void apply_going(IdptState *self, const IdptEdit *edit)
{
  if (has_stop(self, edit->number))
    make_stop(self, self->place.lesson, (unsigned)edit->number,
              (IdptEdit){.made = going_made, .number = edit->number});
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

bool idpt_state_differs_from_stop(IdptState *self)
{
  if (self->place.lesson == NULL)
    return false;
  IdptScene kept = get_stop(self)->scene;
  idpt_panes_complete(&kept.panes, &self->scene.panes);
  return !idpt_scene_equal(&kept, &self->scene);
}

static void deleting_made(IdptState *self, G_GNUC_UNUSED const IdptEdit *edit, IdptResult *result,
                          const GError *refusal)
{
  g_autoptr(IdptLesson) lesson = idpt_lesson_copy(self->place.lesson);
  idpt_lesson_remove(lesson, self->place.stop);
  show_stop(self, (IdptLessonPlace){lesson, MIN(self->place.stop, lesson->stops->len - 1), true},
            result, refusal);
}

/* The next stop takes its place, or else the one before. */
static void apply_deleting(IdptState *self, G_GNUC_UNUSED const IdptEdit *edit)
{
  const int64_t stop = self->place.stop;
  const int64_t neighbour = has_stop(self, stop + 1) ? stop + 1 : stop - 1;
  if (has_stop(self, neighbour))
    make_stop(self, self->place.lesson, (unsigned)neighbour, (IdptEdit){.made = deleting_made});
  else if (self->place.lesson != NULL)
    close_lesson(self, true);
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
    lesson->words = idpt_lesson_words_edit(&self->place.lesson->words, text, "");
    change_place(self, (IdptLessonPlace){lesson, self->place.stop, true}, &sources[field]);
    return;
  }
  const IdptStop *stop = get_stop(self);
  g_auto(IdptLessonWords) words =
      field == IDPT_STOP_TITLE ? idpt_lesson_words_edit(&stop->words, text, stop->words.text)
                               : idpt_lesson_words_edit(&stop->words, stop->words.title, text);
  replace_stop(self, self->place.stop, &(IdptStop){words, stop->scene}, &sources[field]);
}
