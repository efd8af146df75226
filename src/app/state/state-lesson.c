#include "app/state/state-lesson.h"

#include "app/state/state-edit.h"
#include "figure/hits.h"

static const IdptLessonPlace *place_of(IdptState *self)
{
  return idpt_state_get_lesson(self);
}

/* A version of the open document's lesson, and a stop in it. */
static IdptLessonPlace place_in(IdptState *self, IdptLesson *lesson, unsigned stop)
{
  return (IdptLessonPlace){place_of(self)->document, lesson, stop};
}

static const IdptStop *get_stop(IdptState *self)
{
  return idpt_lesson_get_stop(place_of(self)->lesson, place_of(self)->stop);
}

bool idpt_state_is_modified(IdptState *self)
{
  return place_of(self)->document != NULL && idpt_document_is_modified(place_of(self)->document);
}

/* For an edit that leaves the scene as it is. */
static void change_place(IdptState *self, IdptLessonPlace place, const void *source)
{
  idpt_state_record(self, source);
  idpt_state_set_place(self, place, NULL, NULL);
}

/* What the class has found on the grid stays marked on the grid of every stop. It is no part of
 * the lesson, and lasts as long as the document is open. */
#define FINDS_KEY "idpt-grid-finds"

static void keep_finds(IdptState *self)
{
  const IdptLessonPlace *place = place_of(self);
  const IdptFigureOptions *given = &idpt_lesson_get_stop(place->lesson, place->stop)->scene.figure;
  const GPtrArray *shown = idpt_state_get_scene(self)->figure.hits;
  const GPtrArray *earlier = g_object_get_data(G_OBJECT(place->document), FINDS_KEY);
  GPtrArray *finds = idpt_hits_list_finds(shown, given->hits, earlier);
  /* Any other stop was not shown the earlier finds, so they cannot have been cleared there. */
  if (given->kind != IDPT_FIGURE_GRID) {
    g_autoptr(GPtrArray) later = finds;
    finds = idpt_hits_join(earlier, later);
  }
  g_object_set_data_full(G_OBJECT(place->document), FINDS_KEY, finds,
                         finds != NULL ? (GDestroyNotify)g_ptr_array_unref : NULL);
}

static IdptScene get_scene_with_finds(IdptLessonPlace place)
{
  IdptScene scene = idpt_scene_copy(&idpt_lesson_get_stop(place.lesson, place.stop)->scene);
  if (scene.figure.kind == IDPT_FIGURE_GRID) {
    g_autoptr(GPtrArray) given = scene.figure.hits;
    scene.figure.hits =
        idpt_hits_join(given, g_object_get_data(G_OBJECT(place.document), FINDS_KEY));
  }
  return scene;
}

/* For an edit's `made`. A stop whose query is refused still shows its words, so that the lesson can
 * go on past it. */
static void show_stop(IdptState *self, IdptLessonPlace place, IdptResult *result,
                      const GError *refusal)
{
  g_auto(IdptScene) scene = get_scene_with_finds(place);
  idpt_state_set_place(self, place, result != NULL ? &scene : NULL, result);
  if (result == NULL)
    idpt_state_tell(self, refusal->message);
}

/* Asks for the result of one of the open lesson's stops. Words may be typed before it comes, so
 * `made` must take the lesson as it then is. */
static void make_stop(IdptState *self, unsigned index, IdptEdit edit)
{
  edit.scene.query = idpt_lesson_get_stop(place_of(self)->lesson, index)->scene.query;
  idpt_state_make_result(self, &edit);
}

/* Opening and closing */

static bool returns_to_own_scene(IdptState *self)
{
  return place_of(self)->lesson != NULL && idpt_state_get_teaching(self)->returns;
}

const IdptScene *idpt_state_get_own_scene(IdptState *self)
{
  return returns_to_own_scene(self) ? &idpt_state_get_teaching(self)->own_scene
                                    : idpt_state_get_scene(self);
}

void idpt_state_set_own_scene(IdptState *self, const IdptScene *scene)
{
  IdptTeaching *teaching = idpt_state_get_teaching(self);
  idpt_teaching_set_own_scene(teaching, scene);
  idpt_panes_complete(&teaching->own_scene.panes, &idpt_state_get_scene(self)->panes);
}

static void return_made(IdptState *self, const IdptEdit *edit, IdptResult *result,
                        const GError *refusal)
{
  if (result != NULL)
    idpt_state_set_place(self, *place_of(self), &edit->scene, result);
  else
    idpt_state_tell(self, refusal->message);
}

static void close_document(IdptState *self)
{
  const bool returns = returns_to_own_scene(self);
  idpt_state_set_place(self, (IdptLessonPlace){0}, NULL, NULL);
  if (returns)
    idpt_state_make_result(
        self, &(IdptEdit){.made = return_made, .scene = idpt_state_get_teaching(self)->own_scene});
}

void idpt_state_begin_document(IdptState *self, IdptDocument *document)
{
  idpt_state_get_teaching(self)->returns = true;
  idpt_state_set_place(self, (IdptLessonPlace){document, idpt_document_get_lesson(document), 0},
                       NULL, NULL);
}

static void opening_made(IdptState *self, G_GNUC_UNUSED const IdptEdit *edit, IdptResult *result,
                         const GError *refusal)
{
  show_stop(self, *place_of(self), result, refusal);
}

void idpt_state_open_document(IdptState *self, IdptDocument *document)
{
  /* Closing is a step for Undo only if it loses changes or the view. */
  if (document != NULL || idpt_state_is_modified(self) || returns_to_own_scene(self))
    idpt_state_record(self, NULL);
  if (document == NULL) {
    close_document(self);
    return;
  }
  if (!returns_to_own_scene(self))
    idpt_state_set_own_scene(self, idpt_state_get_scene(self));
  /* Undoing the opening of a recovered lesson would delete its draft, which is the only copy. */
  if (idpt_document_is_modified(document))
    idpt_state_forget_history(self);
  idpt_state_begin_document(self, document);
  make_stop(self, 0, (IdptEdit){.made = opening_made});
}

/* Moving through the lesson */

static bool has_stop(IdptState *self, int64_t index)
{
  return place_of(self)->lesson != NULL && index >= 0 && index < place_of(self)->lesson->stops->len;
}

static void going_made(IdptState *self, const IdptEdit *edit, IdptResult *result,
                       const GError *refusal)
{
  idpt_state_record(self, NULL);
  keep_finds(self);
  show_stop(self, place_in(self, place_of(self)->lesson, (unsigned)edit->number), result, refusal);
}

static void apply_going(IdptState *self, const IdptEdit *edit)
{
  if (has_stop(self, edit->number))
    make_stop(self, (unsigned)edit->number, (IdptEdit){.made = going_made, .number = edit->number});
}

void idpt_state_go_to_stop(IdptState *self, unsigned index)
{
  idpt_state_submit(self, &(IdptEdit){apply_going, .may_change_query = true, .number = index});
}

static void apply_stepping(IdptState *self, const IdptEdit *edit)
{
  apply_going(self, &(IdptEdit){.number = place_of(self)->stop + edit->number});
}

void idpt_state_step_stop(IdptState *self, int direction)
{
  idpt_state_submit(self,
                    &(IdptEdit){apply_stepping, .may_change_query = true, .number = direction});
}

IdptPlayer idpt_state_get_player(IdptState *self)
{
  const IdptTeaching *teaching = idpt_state_get_teaching(self);
  return idpt_player_at_scene(place_of(self)->lesson, place_of(self)->stop,
                              idpt_state_get_scene(self), teaching->revealed);
}

static IdptMove move_player(IdptPlayer *player, IdptPlay play)
{
  switch (play) {
  case IDPT_PLAY_NEXT:
    return idpt_player_next(player);
  case IDPT_PLAY_BACK:
    return idpt_player_back(player);
  case IDPT_PLAY_REVEAL:
    break;
  }
  return idpt_player_toggle_answer(player);
}

IdptMove idpt_state_foresee(IdptState *self, IdptPlay play)
{
  IdptPlayer player = idpt_state_get_player(self);
  return move_player(&player, play);
}

static void apply_playing(IdptState *self, const IdptEdit *edit)
{
  IdptPlayer player = idpt_state_get_player(self);
  const IdptMove move = move_player(&player, (IdptPlay)edit->number);
  if (move == IDPT_MOVE_STOP)
    apply_going(self, &(IdptEdit){.number = player.stop});
  else if (move != IDPT_MOVE_NONE)
    idpt_state_follow_player(self, &player);
}

void idpt_state_play(IdptState *self, IdptPlay play)
{
  idpt_state_submit(self, &(IdptEdit){apply_playing, .may_change_query = true, .number = play});
}

static void apply_presenting(IdptState *self, const IdptEdit *edit)
{
  IdptTeaching *teaching = idpt_state_get_teaching(self);
  IdptPlayer player = idpt_state_get_player(self);
  teaching->presenting = edit->on;
  if (edit->on) {
    teaching->hidden_before = player.question;
    return;
  }
  player.question &=
      player.lesson != NULL ? get_stop(self)->scene.figure.hidden : teaching->hidden_before;
  idpt_state_follow_player(self, &player);
}

void idpt_state_set_presenting(IdptState *self, bool presenting)
{
  idpt_state_submit(self, &(IdptEdit){apply_presenting, .on = presenting});
}

/* Editing the lesson */

/* Takes out the present stop, and puts this one in at the index. */
static void replace_stop(IdptState *self, unsigned index, const IdptStop *stop, const void *source)
{
  g_autoptr(IdptLesson) lesson = idpt_lesson_copy(place_of(self)->lesson);
  idpt_lesson_remove(lesson, place_of(self)->stop);
  idpt_lesson_insert(lesson, index, stop, NULL);
  change_place(self, place_in(self, lesson, index), source);
}

static void apply_moving(IdptState *self, const IdptEdit *edit)
{
  const int64_t index = place_of(self)->stop + edit->number;
  if (has_stop(self, index))
    replace_stop(self, (unsigned)index, get_stop(self), NULL);
}

void idpt_state_move_stop(IdptState *self, int direction)
{
  idpt_state_submit(self, &(IdptEdit){apply_moving, .number = direction});
}

static void apply_adding(IdptState *self, G_GNUC_UNUSED const IdptEdit *edit)
{
  const IdptLesson *old = place_of(self)->lesson;
  const unsigned index = old != NULL ? place_of(self)->stop + 1 : 0;
  g_autoptr(IdptLesson) lesson = old != NULL ? idpt_lesson_copy(old) : idpt_lesson_new();
  g_auto(IdptLessonWords) words = idpt_lesson_words_new("", "");
  g_autoptr(GError) error = NULL;
  if (!idpt_lesson_insert(lesson, index, &(IdptStop){words, *idpt_state_get_scene(self)}, &error)) {
    idpt_state_tell(self, error->message);
    return;
  }
  g_autoptr(IdptDocument) document =
      old != NULL ? g_object_ref(place_of(self)->document) : idpt_document_new_unsaved(lesson);
  idpt_state_get_teaching(self)->returns &= old != NULL;
  change_place(self, (IdptLessonPlace){document, lesson, index}, NULL);
}

void idpt_state_add_stop(IdptState *self)
{
  idpt_state_submit(self, &(IdptEdit){.apply = apply_adding});
}

static void apply_updating(IdptState *self, G_GNUC_UNUSED const IdptEdit *edit)
{
  if (place_of(self)->lesson != NULL)
    replace_stop(self, place_of(self)->stop,
                 &(IdptStop){get_stop(self)->words, *idpt_state_get_scene(self)}, NULL);
}

void idpt_state_update_stop(IdptState *self)
{
  idpt_state_submit(self, &(IdptEdit){.apply = apply_updating});
}

bool idpt_state_differs_from_stop(IdptState *self)
{
  if (place_of(self)->lesson == NULL)
    return false;
  g_auto(IdptScene) kept = get_scene_with_finds(*place_of(self));
  idpt_panes_complete(&kept.panes, &idpt_state_get_scene(self)->panes);
  return !idpt_scene_equal(&kept, idpt_state_get_scene(self));
}

static void deleting_made(IdptState *self, G_GNUC_UNUSED const IdptEdit *edit, IdptResult *result,
                          const GError *refusal)
{
  g_autoptr(IdptLesson) lesson = idpt_lesson_copy(place_of(self)->lesson);
  idpt_lesson_remove(lesson, place_of(self)->stop);
  idpt_state_record(self, NULL);
  show_stop(self, place_in(self, lesson, MIN(place_of(self)->stop, lesson->stops->len - 1)), result,
            refusal);
}

/* The next stop takes its place, or else the one before. */
static void apply_deleting(IdptState *self, G_GNUC_UNUSED const IdptEdit *edit)
{
  const int64_t stop = place_of(self)->stop;
  const int64_t neighbour = has_stop(self, stop + 1) ? stop + 1 : stop - 1;
  if (has_stop(self, neighbour))
    make_stop(self, (unsigned)neighbour, (IdptEdit){.made = deleting_made});
  else if (place_of(self)->lesson != NULL)
    change_place(self, (IdptLessonPlace){0}, NULL);
}

void idpt_state_delete_stop(IdptState *self)
{
  idpt_state_submit(self, &(IdptEdit){apply_deleting, .may_change_query = true});
}

const char *idpt_state_get_words(IdptState *self, IdptLessonField field)
{
  if (place_of(self)->lesson == NULL)
    return "";
  if (field == IDPT_LESSON_TITLE)
    return place_of(self)->lesson->words.title;
  return field == IDPT_STOP_TITLE ? get_stop(self)->words.title : get_stop(self)->words.text;
}

IdptLessonWords idpt_state_get_shown_words(IdptState *self)
{
  return place_of(self)->lesson != NULL ? idpt_lesson_words_set_maths(&get_stop(self)->words)
                                        : idpt_lesson_words_new("", "");
}

/* The words do not wait their turn, since they belong to the stop that is on the screen. */
void idpt_state_set_words(IdptState *self, IdptLessonField field, const char *text)
{
  static const char sources[IDPT_STOP_TEXT + 1]; /* typing in one field is one step for Undo */
  if (place_of(self)->lesson == NULL || g_str_equal(text, idpt_state_get_words(self, field)))
    return;
  if (field == IDPT_LESSON_TITLE) {
    g_autoptr(IdptLesson) lesson = idpt_lesson_copy(place_of(self)->lesson);
    idpt_lesson_words_clear(&lesson->words);
    lesson->words = idpt_lesson_words_edit(&place_of(self)->lesson->words, text, "");
    change_place(self, place_in(self, lesson, place_of(self)->stop), &sources[field]);
    return;
  }
  const IdptStop *stop = get_stop(self);
  g_auto(IdptLessonWords) words =
      field == IDPT_STOP_TITLE ? idpt_lesson_words_edit(&stop->words, text, stop->words.text)
                               : idpt_lesson_words_edit(&stop->words, stop->words.title, text);
  replace_stop(self, place_of(self)->stop, &(IdptStop){words, stop->scene}, &sources[field]);
}
