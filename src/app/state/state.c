#include "app/state/state.h"

#include "app/state/selection.h"
#include "app/state/state-edit.h"
#include "app/state/typed-query.h"
#include "app/state/typing.h"
#include "base/number-parse.h"
#include "figure/construction.h"

#include <gdk/gdk.h>
#include <glib/gi18n.h>

enum {
  MOST_EARLIER_VIEWS = 200
};

typedef struct {
  bool fit;
  IdptView view;
} EarlierView;

struct _IdptState {
  GObject parent;
  IdptScene scene;
  IdptLessonPlace place;
  IdptTeaching teaching;
  IdptTypedQuery typed;
  IdptTyping typing;
  IdptCurrentResult current;
  IdptCurrentTally tally;
  bool has_first_result;
  IdptSelection selection;

  IdptEditQueue edits;
  IdptHistory history;
  GQueue earlier_views; /* that Back leads to, newest first; they last until the next result */

  IdptScene notified; /* what the properties last announced */
  unsigned emitting;  /* how many signals and callbacks are under way */
};

G_DEFINE_FINAL_TYPE(IdptState, idpt_state, G_TYPE_OBJECT)

/* Announcing changes */

/* Boolean properties for one choice of an option. Their ids follow those of the options. */
typedef struct {
  const char *name, *option;
  unsigned choice;
} Toggle;

static const Toggle *toggles; /* ends with a nameless one */
static unsigned n_options;

static const Toggle *toggle_of(unsigned id)
{
  return &toggles[id - n_options - 1];
}

static const IdptOption *option_of(unsigned id)
{
  return id <= n_options ? &idpt_options()[id - 1] : idpt_option_find(toggle_of(id)->option);
}

/* The scene as the properties show it, which is with the typed query. It borrows from the state. */
static IdptScene get_shown(const IdptState *self)
{
  IdptScene shown = self->scene;
  shown.query = self->typed.query;
  return shown;
}

static void notify(IdptState *self, const IdptOption *option)
{
  g_object_notify(G_OBJECT(self), option->name);
  for (size_t i = 0; toggles[i].name != NULL; i++)
    if (g_str_equal(toggles[i].option, option->name))
      g_object_notify(G_OBJECT(self), toggles[i].name);
}

static void notify_options(IdptState *self)
{
  const IdptScene shown = get_shown(self);
  g_auto(IdptScene) before = self->notified;
  self->notified = idpt_scene_copy(&shown);
  IDPT_FOR_EACH_OPTION (option)
    if (!idpt_scene_same_value(&before, &self->notified, option))
      notify(self, option);
}

/* Families goes back to following the selection once the user picks from another family. */
static IdptChange release_family(IdptState *self)
{
  IdptScene *scene = &self->scene;
  if (scene->panes.family == NULL ||
      (scene->selected != NULL && idpt_number_is(scene->panes.family, scene->selected->d)))
    return 0;
  g_clear_pointer(&scene->panes.family, g_ref_string_release);
  return IDPT_CHANGE_PANES;
}

static void emit(IdptState *self, IdptChange changes)
{
  if (!(changes & IDPT_CHANGE_PANES) &&
      (changes & IDPT_CHANGE_QUERY || (changes & IDPT_CHANGE_SELECTION && self->selection.picked)))
    changes |= release_family(self);
  if (changes & IDPT_CHANGE_SELECTION &&
      idpt_teaching_follow_selection(&self->teaching, &self->scene,
                                     self->teaching.presenting || self->place.lesson != NULL))
    changes |= IDPT_CHANGE_FIGURE;
  if (self->has_first_result &&
      idpt_current_tally_follow(&self->tally, &self->scene, self->current.result))
    changes |= IDPT_CHANGE_TALLY;
  self->emitting++;
  notify_options(self);
  g_signal_emit_by_name(self, "changed", changes);
  self->emitting--;
}

const IdptScene *idpt_state_get_scene(IdptState *self)
{
  return &self->scene;
}

void idpt_state_tell(IdptState *self, const char *message)
{
  idpt_state_tell_with_button(self, message, NULL, NULL, NULL);
}

void idpt_state_tell_with_button(IdptState *self, const char *message, const char *label,
                                 const char *action, const char *target)
{
  g_signal_emit_by_name(self, "message", message, label, action, target);
}

void idpt_state_copy(IdptState *self, const char *text)
{
  gdk_clipboard_set_text(gdk_display_get_clipboard(gdk_display_get_default()), text);
  idpt_state_tell(self, _("Copied"));
}

void idpt_state_report(IdptState *self, const char *heading, const GError *error)
{
  g_signal_emit_by_name(self, "failure", heading, error->message);
}

static void part_changed(void *self, IdptChange changes)
{
  emit(self, changes);
}

/* Edits and their turns */

/* What a widget sets in answer to a signal belongs to the change that it has just heard of. */
static bool can_skip_queue(const IdptState *self, const IdptEdit *edit)
{
  return (self->emitting > 0 && !edit->may_change_query) ||
         (edit->option != NULL && edit->option->section == IDPT_SECTION_WINDOW);
}

void idpt_state_submit(IdptState *self, const IdptEdit *edit)
{
  if (self->emitting == 0)
    idpt_typing_end(&self->typing);
  if (can_skip_queue(self, edit))
    edit->apply(self, edit);
  else
    idpt_edit_queue_submit(&self->edits, edit);
}

void idpt_state_make_result(IdptState *self, const IdptEdit *edit)
{
  idpt_edit_queue_make_result(&self->edits, edit, self->current.result);
}

void idpt_state_offer_result(IdptState *self, IdptResult *result)
{
  idpt_edit_queue_offer_result(&self->edits, result);
}

static void apply_closure(IdptState *self, const IdptEdit *edit)
{
  g_auto(GValue) instance = G_VALUE_INIT;
  g_value_init_from_instance(&instance, self);
  self->emitting++;
  g_closure_invoke(edit->closure, NULL, 1, &instance, NULL);
  self->emitting--;
}

void idpt_state_after_edits(IdptState *self, GCallback callback, GObject *object)
{
  g_autoptr(GClosure) closure = g_closure_ref(g_cclosure_new_object_swap(callback, object));
  g_closure_sink(closure);
  g_closure_set_marshal(closure, g_cclosure_marshal_VOID__VOID);
  idpt_state_submit(self, &(IdptEdit){apply_closure, .may_change_query = true, .closure = closure});
}

void idpt_state_record(IdptState *self, const void *source)
{
  idpt_history_record(&self->history, &(IdptHistoryStep){self->scene, self->place}, source);
}

void idpt_state_forget_history(IdptState *self)
{
  idpt_history_clear(&self->history);
}

/* The result */

/* The caller changes the scene to match. */
static void take_result(IdptState *self, IdptResult *result)
{
  self->has_first_result = true;
  g_queue_clear_full(&self->earlier_views, g_free);
  idpt_current_result_set(&self->current, result);
}

void idpt_state_resume(IdptState *self)
{
  idpt_current_result_resume(&self->current);
  idpt_current_tally_resume(&self->tally);
  idpt_selection_resume(&self->selection);
  emit(self, IDPT_CHANGE_COUNT | IDPT_CHANGE_TALLY);
}

const IdptCurrentTally *idpt_state_get_tally(IdptState *self)
{
  return &self->tally;
}

IdptResult *idpt_state_get_result(IdptState *self)
{
  return self->current.result;
}

IdptPlot idpt_state_get_plot(IdptState *self)
{
  IdptPlot plot =
      idpt_scene_get_plot(&self->scene, self->current.summarised, &self->current.summary);
  if (idpt_plot_fixed_colours(&plot).scheme == IDPT_SCHEME_NONE)
    plot.colours = self->current.colours;
  return plot;
}

bool idpt_state_is_summarised(IdptState *self)
{
  return self->current.summarised == self->current.result;
}

IdptCountStatus idpt_state_get_count(IdptState *self, uint64_t *count)
{
  *count = self->current.count;
  return self->current.count_status;
}

double idpt_state_get_estimate(IdptState *self)
{
  return idpt_state_is_summarised(self) ? self->current.summary.estimate : 0;
}

void idpt_state_set_colours(IdptState *self, const IdptColourScale *colours)
{
  if (memcmp(&self->current.colours, colours, sizeof *colours) == 0)
    return;
  self->current.colours = *colours;
  emit(self, IDPT_CHANGE_COLOURS);
}

/* The query, and the scene as a whole */

/* Puts the result's query in force. `source` groups changes into undo steps, as in history.h.
 * `before` is the scene before the run of typing that asks for it, or NULL. */
static void take_query(IdptState *self, IdptResult *result, const void *source,
                       const IdptScene *before)
{
  const IdptQuery *query = idpt_result_get_query(result);
  if (idpt_query_equal(query, &self->scene.query))
    return;

  idpt_state_record(self, source);
  self->scene.query = *query;
  self->scene.fit = true;
  if (!idpt_query_can_sort(query, self->scene.order.key))
    self->scene.order = (IdptOrder){.key = IDPT_QUANTITY_D};
  take_result(self, result);
  if (before != NULL)
    idpt_selection_bring_back(&self->selection, before->selected);
  if (before != NULL && idpt_query_equal(query, &before->query)) {
    self->scene.fit = before->fit;
    self->scene.view = before->view;
    idpt_selection_find_row(&self->selection);
  } else {
    idpt_selection_follow_query(&self->selection);
  }
  emit(self, IDPT_CHANGE_QUERY | IDPT_CHANGE_COUNT | IDPT_CHANGE_ORDER | IDPT_CHANGE_VIEW |
                 IDPT_CHANGE_SELECTION);
}

static void query_made(IdptState *self, G_GNUC_UNUSED const IdptEdit *edit, IdptResult *result,
                       const GError *refusal)
{
  if (result != NULL) {
    self->typed.query = *idpt_result_get_query(result);
    take_query(self, result, NULL, NULL);
  } else {
    idpt_state_tell(self, refusal->message);
  }
  idpt_typed_query_reset(&self->typed, &self->scene.query);
  emit(self, IDPT_CHANGE_TYPED_QUERY);
}

void idpt_state_try_query(IdptState *self, const IdptQuery *query)
{
  idpt_state_submit(self,
                    &(IdptEdit){idpt_state_make_result, query_made, true, .scene.query = *query});
}

static void apply_widening(IdptState *self, const IdptEdit *edit)
{
  IdptEdit wider = *edit;
  wider.scene.query = self->scene.query;
  if (self->scene.selected != NULL &&
      idpt_big_triangle_to_small(self->scene.selected, &wider.to_hold))
    idpt_state_make_result(self, &wider);
}

void idpt_state_widen(IdptState *self)
{
  idpt_state_submit(self, &(IdptEdit){apply_widening, query_made, .may_change_query = true});
}

static void apply_isolation(IdptState *self, const IdptEdit *edit)
{
  const uint64_t d = (uint64_t)edit->number;
  IdptEdit isolated = *edit;
  isolated.scene.query = self->scene.query;
  IdptWideInterval *range = &isolated.scene.query.bounds[IDPT_QUANTITY_D];
  *range = range->min == d && range->max == d ? (IdptWideInterval){0, IDPT_UNBOUNDED}
                                              : (IdptWideInterval){d, d};
  idpt_state_make_result(self, &isolated);
}

void idpt_state_isolate(IdptState *self, uint64_t d)
{
  idpt_state_submit(self, &(IdptEdit){apply_isolation, query_made, true, .number = (int64_t)d});
}

/* Takes over the scene. The result is NULL only for a first scene that has none yet. */
static void show_scene(IdptState *self, IdptScene scene, IdptResult *result)
{
  if (result != NULL && (result != self->current.result || !self->has_first_result))
    take_result(self, result);
  idpt_panes_complete(&scene.panes, &self->scene.panes);
  idpt_scene_clear(&self->scene);
  self->scene = scene;
  idpt_teaching_set_revealed(&self->teaching, 0, NULL);
  idpt_typed_query_reset(&self->typed, &scene.query);
  idpt_selection_follow_scene(&self->selection);
  emit(self, IDPT_CHANGE_ALL & ~(IDPT_CHANGE_STYLE | IDPT_CHANGE_ROW));
}

static void scene_made(IdptState *self, const IdptEdit *edit, IdptResult *result,
                       const GError *refusal)
{
  if (result == NULL) {
    idpt_state_tell(self, refusal->message);
    return;
  }
  if (self->has_first_result)
    idpt_state_record(self, NULL);
  show_scene(self, idpt_scene_copy(&edit->scene), result);
}

void idpt_state_set_scene(IdptState *self, const IdptScene *scene)
{
  idpt_state_submit(self, &(IdptEdit){idpt_state_make_result, scene_made, true, .scene = *scene});
}

static void apply_fallback(IdptState *self, const IdptEdit *edit)
{
  if (!self->has_first_result)
    idpt_state_make_result(self, edit);
}

void idpt_state_begin(IdptState *self, const IdptScene *scene, const IdptScene *otherwise)
{
  idpt_state_set_scene(self, scene);
  if (self->has_first_result)
    return;
  idpt_state_submit(self, &(IdptEdit){apply_fallback, scene_made, true, .scene = *otherwise});
  show_scene(self, idpt_scene_copy(scene), NULL);
}

/* The lesson */

const IdptLessonPlace *idpt_state_get_lesson(IdptState *self)
{
  return &self->place;
}

IdptTeaching *idpt_state_get_teaching(IdptState *self)
{
  return &self->teaching;
}

void idpt_state_follow_player(IdptState *self, const IdptPlayer *player)
{
  if (player->step > 0)
    self->scene.figure.step = player->step;
  self->scene.figure.hidden = idpt_player_get_hidden(player);
  idpt_teaching_set_revealed(&self->teaching, player->revealed ? player->question : 0,
                             self->scene.selected);
  emit(self, IDPT_CHANGE_FIGURE);
}

static void on_saved_changed(IdptState *self)
{
  emit(self, IDPT_CHANGE_LESSON);
}

static void on_draft_failed(IdptState *self, const char *cause)
{
  /* Translators: %s is the reason. */
  g_autofree char *message =
      g_strdup_printf(_("Save the lesson soon: no draft is kept. %s"), cause);
  idpt_state_tell(self, message);
}

void idpt_state_set_place(IdptState *self, IdptLessonPlace place, const IdptScene *scene,
                          IdptResult *result)
{
  IdptLessonPlace old = self->place;
  self->place = idpt_lesson_place_copy(&place);
  if (old.document != NULL && old.document != place.document) {
    g_signal_handlers_disconnect_by_data(old.document, self);
    idpt_document_close(old.document);
  }
  if (place.document != NULL && old.document != place.document)
    g_object_connect(place.document, "swapped-object-signal::saved-changed", on_saved_changed, self,
                     "swapped-object-signal::draft-failed", on_draft_failed, self, NULL);
  if (place.document != NULL)
    idpt_document_set_lesson(place.document, place.lesson);

  if (scene != NULL)
    show_scene(self, idpt_scene_copy(scene), result);
  else
    emit(self, IDPT_CHANGE_LESSON);
  idpt_lesson_place_clear(&old);
}

/* Undo and Redo, each of which waits for the result of the query that it leads to */

bool idpt_state_can_go(IdptState *self, IdptHistoryWay way)
{
  return idpt_history_peek(&self->history, way) != NULL ||
         (way == IDPT_HISTORY_UNDO && self->has_first_result &&
          (idpt_edit_queue_is_busy(&self->edits) || idpt_typing_is_waiting(&self->typing)));
}

static void history_made(IdptState *self, const IdptEdit *edit, IdptResult *result,
                         G_GNUC_UNUSED const GError *refusal)
{
  const IdptHistoryWay way = (IdptHistoryWay)edit->number;
  const IdptHistoryStep *next = idpt_history_peek(&self->history, way);
  /* The user may have stopped the work, or typed in the lesson meanwhile, which is a newer step. */
  if (result == NULL || next == NULL || !idpt_query_equal(&next->scene.query, &edit->scene.query))
    return;
  IdptHistoryStep step =
      idpt_history_go(&self->history, way, &(IdptHistoryStep){self->scene, self->place});
  g_auto(IdptScene) scene = step.scene;
  /* Undo does not open or close panes, except that a stop comes back with its own. */
  if (step.place.lesson == self->place.lesson && step.place.stop == self->place.stop)
    scene.panes = (IdptPaneOptions){.family = scene.panes.family};
  idpt_state_set_place(self, step.place, &scene, result);
  idpt_lesson_place_clear(&step.place);
}

static void apply_history(IdptState *self, const IdptEdit *edit)
{
  const IdptHistoryStep *next = idpt_history_peek(&self->history, (IdptHistoryWay)edit->number);
  if (next == NULL)
    return;
  IdptEdit step = *edit;
  step.scene.query = next->scene.query;
  idpt_state_make_result(self, &step);
}

void idpt_state_go(IdptState *self, IdptHistoryWay way)
{
  idpt_state_submit(self, &(IdptEdit){apply_history, history_made, true, .number = way});
}

/* The plot's view */

void idpt_state_set_view(IdptState *self, const IdptView *view)
{
  self->scene.fit = view == NULL;
  if (view != NULL)
    self->scene.view = *view;
  emit(self, IDPT_CHANGE_VIEW);
}

void idpt_state_keep_view(IdptState *self)
{
  const EarlierView earlier = {self->scene.fit, self->scene.view};
  g_queue_push_head(&self->earlier_views, g_memdup2(&earlier, sizeof earlier));
  if (self->earlier_views.length > MOST_EARLIER_VIEWS)
    g_free(g_queue_pop_tail(&self->earlier_views));
}

bool idpt_state_can_go_back(IdptState *self)
{
  return self->earlier_views.length > 0;
}

void idpt_state_go_back(IdptState *self)
{
  g_autofree EarlierView *earlier = g_queue_pop_head(&self->earlier_views);
  if (earlier != NULL)
    idpt_state_set_view(self, earlier->fit ? NULL : &earlier->view);
}

/* The order and the selection */

static bool is_current_order(const IdptState *self, IdptOrder order)
{
  return order.key == self->scene.order.key && order.reverse == self->scene.order.reverse;
}

static void apply_order(IdptState *self, const IdptEdit *edit)
{
  const IdptOrder order = edit->scene.order;
  if (is_current_order(self, order) || !idpt_query_can_sort(&self->scene.query, order.key))
    return;
  self->scene.order = order;
  idpt_selection_follow_order(&self->selection);
  emit(self, IDPT_CHANGE_ORDER);
}

void idpt_state_set_order(IdptState *self, IdptOrder order)
{
  /* The table's headers report the order that they were given, too. */
  if (!is_current_order(self, order))
    idpt_state_submit(self, &(IdptEdit){apply_order, .scene.order = order});
}

static void apply_selection(IdptState *self, const IdptEdit *edit)
{
  idpt_selection_pick(&self->selection, edit->scene.selected);
  emit(self, IDPT_CHANGE_SELECTION);
}

void idpt_state_select(IdptState *self, IdptBigTriangle *triangle)
{
  idpt_state_submit(self, &(IdptEdit){apply_selection, .scene.selected = triangle});
}

void idpt_state_select_triangle(IdptState *self, const IdptTriangle *triangle)
{
  g_autoptr(IdptBigTriangle) big = idpt_big_triangle_new_small(triangle);
  idpt_state_select(self, big);
}

void idpt_state_select_row(IdptState *self, uint64_t row, const IdptTriangle *triangle)
{
  idpt_selection_set_row(&self->selection, row, triangle);
}

static void apply_step(IdptState *self, const IdptEdit *edit)
{
  idpt_selection_step(&self->selection, edit->number);
}

void idpt_state_step(IdptState *self, int64_t rows)
{
  idpt_state_submit(self, &(IdptEdit){apply_step, .number = rows});
}

bool idpt_state_get_row(IdptState *self, uint64_t *row)
{
  *row = self->selection.row;
  return self->selection.row_known;
}

bool idpt_state_selection_matches(IdptState *self)
{
  return !self->has_first_result || idpt_selection_matches(&self->selection);
}

/* Marks. The scene's list never changes, so each edit makes a new one. */

/* Takes over the list. */
static void set_marks(IdptState *self, GPtrArray *marks)
{
  idpt_state_record(self, NULL);
  g_clear_pointer(&self->scene.plot.marks, g_ptr_array_unref);
  self->scene.plot.marks = marks;
  emit(self, IDPT_CHANGE_MARKS);
}

bool idpt_state_selection_is_marked(IdptState *self)
{
  const GPtrArray *marks = self->scene.plot.marks;
  for (unsigned i = 0; marks != NULL && i < marks->len; i++)
    if (idpt_big_triangle_equal(marks->pdata[i], self->scene.selected))
      return true;
  return false;
}

static void apply_marking(IdptState *self, G_GNUC_UNUSED const IdptEdit *edit)
{
  if (idpt_state_get_plot(self).selected.c == 0)
    return;
  const GPtrArray *old = self->scene.plot.marks;
  g_autoptr(GPtrArray) marks = g_ptr_array_new_with_free_func(idpt_type_triangle.unref);
  for (unsigned i = 0; old != NULL && i < old->len; i++)
    if (!idpt_big_triangle_equal(old->pdata[i], self->scene.selected))
      g_ptr_array_add(marks, idpt_big_triangle_ref(old->pdata[i]));
  if (!idpt_state_selection_is_marked(self))
    g_ptr_array_add(marks, idpt_big_triangle_ref(self->scene.selected));
  set_marks(self, marks->len > 0 ? g_steal_pointer(&marks) : NULL);
}

void idpt_state_toggle_mark(IdptState *self)
{
  idpt_state_submit(self, &(IdptEdit){.apply = apply_marking});
}

static void apply_unmarking(IdptState *self, G_GNUC_UNUSED const IdptEdit *edit)
{
  set_marks(self, NULL);
}

void idpt_state_clear_marks(IdptState *self)
{
  idpt_state_submit(self, &(IdptEdit){.apply = apply_unmarking});
}

/* The options as properties */

const IdptQuery *idpt_state_get_typed_query(IdptState *self)
{
  return &self->typed.query;
}

const GError *idpt_state_get_problem(IdptState *self, const IdptOption *option)
{
  return idpt_typed_query_get_problem(&self->typed, option);
}

/* The edit's number is its run of typing, or 0. If the run has come to a text that is wrong, the
 * queries on the way there must not cost the selection or the view. */
static void typed_query_made(IdptState *self, const IdptEdit *edit, IdptResult *result,
                             const GError *refusal)
{
  idpt_typed_query_set_refusal(&self->typed, edit->option, &edit->scene.query, refusal);
  const IdptScene *before = NULL;
  if (edit->number != 0) {
    idpt_typing_keep(&self->typing, edit->number, &self->scene, self->current.result);
    before = &self->typing.before;
    if (result == NULL && idpt_typing_has_lost(&self->typing, &self->scene))
      result = self->typing.result_before;
  }
  if (result != NULL)
    take_query(self, result, edit->option->type != &idpt_type_switch ? edit->option : NULL, before);
  emit(self, IDPT_CHANGE_PROBLEM);
}

/* This has a name of its own so that the queue can tell its kind from other queries. The edit is
 * `on` if every field could be read. */
static void apply_typed_query(IdptState *self, const IdptEdit *edit)
{
  if (edit->on)
    idpt_state_make_result(self, edit);
  else
    typed_query_made(self, edit, NULL, NULL);
}

static void on_typing_paused(void *state)
{
  IdptState *self = state;
  idpt_edit_queue_submit(&self->edits,
                         &(IdptEdit){apply_typed_query, typed_query_made, true,
                                     .scene.query = self->typed.query,
                                     .option = self->typing.option, .number = self->typing.run,
                                     .on = idpt_typed_query_is_readable(&self->typed)});
}

/* Changes the typed query, and hands it on unless some text cannot be read. */
static void edit_typed_query(IdptState *self, const IdptEdit *edit, IdptApply hand_on)
{
  if (idpt_typed_query_set(&self->typed, edit->option, edit->text))
    hand_on(self,
            &(IdptEdit){apply_typed_query, typed_query_made, true, .scene.query = self->typed.query,
                        .option = edit->option, .on = true});
  emit(self, IDPT_CHANGE_PROBLEM);
}

static void replace_scene(IdptState *self, const IdptScene *scene)
{
  idpt_scene_clear(&self->scene);
  self->scene = idpt_scene_copy(scene);
}

static void edit_picture(IdptState *self, const IdptOption *option, IdptScene *scene)
{
  idpt_figure_settle_edit(&scene->figure, &self->scene.figure);
  scene->fit |= scene->view.a.min >= scene->view.a.max;

  if (option->undo_step)
    idpt_state_record(self, option);
  if (scene->figure.hidden != self->scene.figure.hidden)
    idpt_teaching_set_revealed(&self->teaching, 0, NULL);
  replace_scene(self, scene);
  emit(self, option->section == IDPT_SECTION_FIGURE ? IDPT_CHANGE_FIGURE
                                                    : IDPT_CHANGE_PLOT | IDPT_CHANGE_VIEW);
}

static void edit_tally(IdptState *self, const IdptOption *option, IdptScene *scene)
{
  if (idpt_scene_equal_value(scene, &self->scene, option))
    return;
  idpt_tally_settle_edit(scene, option);
  idpt_state_record(self, NULL);
  replace_scene(self, scene);
  emit(self, IDPT_CHANGE_TALLY);
}

static void edit_panes(IdptState *self, IdptScene *scene)
{
  idpt_panes_complete(&scene->panes, &self->scene.panes);
  replace_scene(self, scene);
  emit(self, IDPT_CHANGE_PANES);
}

static void apply_option(IdptState *self, const IdptEdit *edit)
{
  const IdptOption *option = edit->option;
  g_auto(IdptScene) scene = idpt_scene_copy(&self->scene);
  g_autoptr(GError) error = NULL;
  if (option->section == IDPT_SECTION_QUERY)
    edit_typed_query(self, edit, apply_typed_query);
  else if (!idpt_scene_set(&scene, option, edit->text, &error))
    idpt_state_tell(self, error->message);
  else if (option->section == IDPT_SECTION_TABLE)
    apply_order(self, &(IdptEdit){.scene = scene});
  else if (option->section == IDPT_SECTION_SELECTION)
    apply_selection(self, &(IdptEdit){.scene = scene});
  else if (option->section == IDPT_SECTION_WINDOW)
    edit_panes(self, &scene);
  else if (option->section == IDPT_SECTION_TALLY)
    edit_tally(self, option, &scene);
  else
    edit_picture(self, option, &scene);
}

/* NULL brings back the default. While only typed queries wait, the typed query keeps up with the
 * typing: were it to change later, its property would rewrite the entry that is being typed in. */
static void submit_option(IdptState *self, const IdptOption *option, const char *text)
{
  g_autofree char *copy = g_strdup(text);
  const IdptEdit edit = {apply_option, .may_change_query = option->section == IDPT_SECTION_QUERY,
                         .option = option, .text = copy};
  if (edit.may_change_query)
    idpt_typing_end(&self->typing);
  if (edit.may_change_query && idpt_edit_queue_holds_only(&self->edits, apply_typed_query))
    edit_typed_query(self, &edit, idpt_state_submit);
  else
    idpt_state_submit(self, &edit);
}

/* NULL for a text that is blank. */
static const char *unless_blank(const char *text)
{
  g_autofree char *tidy = idpt_number_tidy(text != NULL ? text : "");
  return *tidy != '\0' ? text : NULL;
}

void idpt_state_type(IdptState *self, const IdptOption *option, const char *text)
{
  if (!idpt_edit_queue_holds_only(&self->edits, apply_typed_query)) {
    submit_option(self, option, unless_blank(text));
    return;
  }
  idpt_typing_continue(&self->typing, option);
  idpt_typed_query_set(&self->typed, option, unless_blank(text));
  emit(self, IDPT_CHANGE_PROBLEM);
}

void idpt_state_end_typing(IdptState *self)
{
  idpt_typing_end(&self->typing);
}

bool idpt_state_awaits_pause(IdptState *self)
{
  return idpt_typing_is_waiting(&self->typing);
}

void idpt_state_set_unsigned(IdptState *self, const char *name, unsigned value)
{
  const IdptOption *option = idpt_option_find(name);
  g_autofree char *text = option->type->format(option, &value);
  submit_option(self, option, text);
}

/* The option's value as a set of choices, with bit i for choice i. */
static unsigned get_choices(const IdptState *self, const IdptOption *option)
{
  const unsigned value = *(const unsigned *)((const char *)&self->scene + option->offset);
  return option->type == &idpt_type_choices ? value : 1U << value;
}

/* The edit's number is the toggle's choice. */
static void apply_toggle(IdptState *self, const IdptEdit *edit)
{
  const IdptOption *option = edit->option;
  const unsigned choice = (unsigned)edit->number, on = edit->on;
  const unsigned empty = option->section == IDPT_SECTION_WINDOW ? IDPT_SET_EMPTY : 0;
  const unsigned value = option->type == &idpt_type_choices
                             ? (get_choices(self, option) & ~(1U << choice)) | on << choice | empty
                             : on * choice;
  g_autofree char *text = option->type->format(option, &value);
  apply_option(self, &(IdptEdit){.option = option, .text = text});
}

static void set_property(GObject *object, unsigned id, const GValue *value,
                         G_GNUC_UNUSED GParamSpec *spec)
{
  IdptState *self = IDPT_STATE(object);
  const IdptOption *option = option_of(id);
  if (id > n_options) {
    idpt_state_submit(self,
                      &(IdptEdit){apply_toggle, .option = option, .number = toggle_of(id)->choice,
                                  .on = g_value_get_boolean(value)});
  } else if (G_VALUE_HOLDS_BOOLEAN(value)) {
    submit_option(self, option, g_value_get_boolean(value) ? "true" : "false");
  } else {
    submit_option(self, option, unless_blank(g_value_get_string(value)));
  }
}

static void get_property(GObject *object, unsigned id, GValue *value,
                         G_GNUC_UNUSED GParamSpec *spec)
{
  const IdptState *self = IDPT_STATE(object);
  const IdptScene shown = get_shown(self);
  g_autofree char *text = idpt_scene_get(&shown, option_of(id));
  if (id > n_options)
    g_value_set_boolean(value,
                        (get_choices(self, option_of(id)) >> toggle_of(id)->choice & 1) != 0);
  else if (G_VALUE_HOLDS_BOOLEAN(value))
    g_value_set_boolean(value, g_str_equal(text, "true"));
  else
    g_value_set_string(value, text != NULL ? text : "");
}

/* A choice of "panes" or of the columns is the toggle show-CHOICE. */
static const Toggle *list_toggles(void)
{
  static const Toggle fixed[] = {
      {"hide-a", "hide", 0},
      {"hide-b", "hide", 1},
      {"hide-c", "hide", 2},
      {"cycle-colours", "colouring", IDPT_COLOURING_CYCLE},
  };
  GArray *all = g_array_new(TRUE, TRUE, sizeof(Toggle));
  g_array_append_vals(all, fixed, G_N_ELEMENTS(fixed));
  IDPT_FOR_EACH_OPTION (option) {
    if (option->section != IDPT_SECTION_WINDOW || option->type != &idpt_type_choices)
      continue;
    for (unsigned i = 1; option->choices[i] != NULL; i++)
      if (*option->choices[i] != '\0')
        g_array_append_vals(
            all, &(Toggle){g_strconcat("show-", option->choices[i], NULL), option->name, i}, 1);
  }
  return (Toggle *)g_array_free(all, FALSE);
}

static void install_options(GObjectClass *class)
{
  const GParamFlags flags = G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY;
  class->set_property = set_property;
  class->get_property = get_property;
  IDPT_FOR_EACH_OPTION (option)
    g_object_class_install_property(
        class, ++n_options,
        option->type == &idpt_type_switch
            ? g_param_spec_boolean(option->name, NULL, NULL, FALSE, flags)
            : g_param_spec_string(option->name, NULL, NULL, "", flags));
  toggles = list_toggles();
  for (unsigned i = 0; toggles[i].name != NULL; i++)
    g_object_class_install_property(
        class, n_options + 1 + i, g_param_spec_boolean(toggles[i].name, NULL, NULL, FALSE, flags));
}

static void finalize(GObject *object)
{
  IdptState *self = IDPT_STATE(object);
  idpt_typing_clear(&self->typing);
  idpt_edit_queue_clear(&self->edits);
  idpt_selection_clear(&self->selection);
  idpt_current_tally_clear(&self->tally);
  idpt_current_result_clear(&self->current);
  idpt_typed_query_clear(&self->typed);
  idpt_scene_clear(&self->scene);
  idpt_scene_clear(&self->notified);
  idpt_lesson_place_clear(&self->place);
  idpt_teaching_clear(&self->teaching);
  idpt_history_clear(&self->history);
  g_queue_clear_full(&self->earlier_views, g_free);
  G_OBJECT_CLASS(idpt_state_parent_class)->finalize(object);
}

static void idpt_state_class_init(IdptStateClass *class)
{
  G_OBJECT_CLASS(class)->finalize = finalize;
  install_options(G_OBJECT_CLASS(class));
  g_signal_new("changed", IDPT_TYPE_STATE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
               G_TYPE_UINT);
  g_signal_new("message", IDPT_TYPE_STATE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 4,
               G_TYPE_STRING, G_TYPE_STRING, G_TYPE_STRING, G_TYPE_STRING);
  g_signal_new("failure", IDPT_TYPE_STATE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
               G_TYPE_STRING, G_TYPE_STRING);
}

static void idpt_state_init(IdptState *self)
{
  self->scene = self->notified = idpt_scene_default();
  idpt_typed_query_init(&self->typed, G_OBJECT(self));
  idpt_current_result_init(&self->current, part_changed, self);
  self->tally = (IdptCurrentTally){part_changed, .owner = self};
  self->selection = (IdptSelection){part_changed, self, &self->scene, .current = &self->current};
  self->typing = (IdptTyping){on_typing_paused, .owner = self};
  self->edits.state = self;
}
