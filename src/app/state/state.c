#include "app/state/state-private.h"

#include "base/number-parse.h"

#include <gdk/gdk.h>
#include <glib/gi18n.h>

enum {
  MOST_MARKED_VIEWS = 200
};

typedef struct {
  bool fit;
  IdptView view;
} MarkedView;

typedef struct {
  IdptResult *result;
  IdptSummary summary;
  uint64_t count;
} Enquiry;

G_DEFINE_FINAL_TYPE(IdptState, idpt_state, G_TYPE_OBJECT)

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

void idpt_state_emit(IdptState *self, IdptChange changes)
{
  if (!(changes & IDPT_CHANGE_PANES) &&
      (changes & IDPT_CHANGE_QUERY || (changes & IDPT_CHANGE_SELECTION && self->picked)))
    changes |= release_family(self);
  self->emitting++;
  idpt_state_notify_options(self);
  g_signal_emit_by_name(self, "changed", changes);
  self->emitting--;
}

static Enquiry *new_enquiry(IdptState *self)
{
  Enquiry *enquiry = g_new0(Enquiry, 1);
  enquiry->result = idpt_result_ref(self->result);
  return enquiry;
}

static bool run_summary(void *data, IdptJob *job, GError **error)
{
  Enquiry *enquiry = data;
  return idpt_result_summarise(enquiry->result, job, &enquiry->summary, error);
}

static void summary_done(void *owner, void *data, const GError *error)
{
  IdptState *self = owner;
  const Enquiry *enquiry = data;
  if (error == NULL) {
    g_clear_pointer(&self->summarised, idpt_result_unref);
    self->summarised = idpt_result_ref(enquiry->result);
    self->summary = enquiry->summary;
    self->colours = (IdptColourScale){0};
    idpt_state_emit(self, IDPT_CHANGE_SUMMARY);
  } else {
    idpt_worker_cancel(&self->counter);
    self->count_status = IDPT_COUNT_STOPPED;
    idpt_state_emit(self, IDPT_CHANGE_COUNT);
  }
}

static bool run_count(void *data, IdptJob *job, GError **error)
{
  Enquiry *enquiry = data;
  return idpt_result_count(enquiry->result, job, &enquiry->count, error);
}

static void count_done(void *owner, void *data, const GError *error)
{
  IdptState *self = owner;
  const Enquiry *enquiry = data;
  self->count_status = error == NULL ? IDPT_COUNT_KNOWN : IDPT_COUNT_STOPPED;
  self->count = enquiry->count;
  idpt_state_emit(self, IDPT_CHANGE_COUNT);
}

static void start_enquiries(IdptState *self)
{
  static const IdptWork summary = {N_("Searching"), run_summary, summary_done,
                                   idpt_work_free_with_result};
  static const IdptWork count = {N_("Counting"), run_count, count_done, idpt_work_free_with_result};
  if (!idpt_state_is_summarised(self))
    idpt_worker_start(&self->summariser, &summary, self, new_enquiry(self));
  self->count_status = IDPT_COUNT_RUNNING;
  idpt_worker_start_in_background(&self->counter, &count, self, new_enquiry(self));
}

void idpt_state_resume(IdptState *self)
{
  start_enquiries(self);
  idpt_state_resume_row(self);
  idpt_state_emit(self, IDPT_CHANGE_COUNT);
}

static void take_result(IdptState *self, IdptResult *result)
{
  idpt_result_unref(self->result);
  self->result = idpt_result_ref(result);
  self->has_first_result = true;
  g_queue_clear_full(&self->marked_views, g_free);
  start_enquiries(self);
}

const IdptScene *idpt_state_get_scene(IdptState *self)
{
  return &self->scene;
}

IdptResult *idpt_state_get_result(IdptState *self)
{
  return self->result;
}

IdptPlot idpt_state_get_plot(IdptState *self)
{
  IdptPlot plot = idpt_scene_get_plot(&self->scene, self->summarised, &self->summary);
  if (idpt_plot_fixed_colours(&plot).scheme == IDPT_SCHEME_NONE)
    plot.colours = self->colours;
  return plot;
}

const IdptQuery *idpt_state_get_draft(IdptState *self)
{
  return &self->draft;
}

bool idpt_state_is_summarised(IdptState *self)
{
  return self->summarised == self->result;
}

IdptCountStatus idpt_state_get_count(IdptState *self, uint64_t *count)
{
  *count = self->count;
  return self->count_status;
}

double idpt_state_get_estimate(IdptState *self)
{
  return idpt_state_is_summarised(self) ? self->summary.estimate : 0;
}

void idpt_state_record(IdptState *self, const void *source)
{
  idpt_history_record(&self->history, &(IdptHistoryStep){self->scene, self->place}, source);
}

void idpt_state_take_query(IdptState *self, IdptResult *result, const void *source)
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
  idpt_state_follow_query(self);
  idpt_state_emit(self, IDPT_CHANGE_QUERY | IDPT_CHANGE_COUNT | IDPT_CHANGE_ORDER |
                            IDPT_CHANGE_VIEW | IDPT_CHANGE_SELECTION);
}

static void query_made(IdptState *self, G_GNUC_UNUSED const IdptEdit *edit, IdptResult *result,
                       const GError *refusal)
{
  if (result != NULL) {
    self->draft = *idpt_result_get_query(result);
    idpt_state_take_query(self, result, NULL);
  } else {
    idpt_state_tell(self, refusal->message);
  }
  self->draft = self->scene.query;
  idpt_state_drop_problems(self, NULL);
  idpt_state_emit(self, IDPT_CHANGE_DRAFT);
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
  idpt_state_submit(self, &(IdptEdit){apply_widening, query_made, .changes_query = true});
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

void idpt_state_show_scene(IdptState *self, IdptScene scene, IdptResult *result)
{
  if (result != NULL && (result != self->result || !self->has_first_result))
    take_result(self, result);
  idpt_panes_complete(&scene.panes, &self->scene.panes);
  idpt_scene_clear(&self->scene);
  self->scene = scene;
  self->draft = scene.query;
  idpt_state_drop_problems(self, NULL);
  idpt_state_follow_scene(self);
  idpt_state_emit(self, IDPT_CHANGE_ALL & ~(IDPT_CHANGE_STYLE | IDPT_CHANGE_ROW));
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
  idpt_state_show_scene(self, idpt_scene_copy(&edit->scene), result);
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
  idpt_state_show_scene(self, idpt_scene_copy(scene), NULL);
}

bool idpt_state_can_go(IdptState *self, IdptHistoryWay way)
{
  return idpt_history_peek(&self->history, way) != NULL ||
         (way == IDPT_HISTORY_UNDO && self->has_first_result && idpt_state_is_waiting(self));
}

static void history_made(IdptState *self, const IdptEdit *edit, IdptResult *result,
                         G_GNUC_UNUSED const GError *refusal)
{
  const IdptHistoryWay way = (IdptHistoryWay)edit->number;
  const IdptHistoryStep *next = idpt_history_peek(&self->history, way);
  /* The user may have stopped the work, or typed in the lesson meanwhile, which is a newer step. */
  if (result == NULL || next == NULL || !idpt_query_equal(&next->scene.query, &edit->scene.query))
    return;
  const IdptHistoryStep step =
      idpt_history_go(&self->history, way, &(IdptHistoryStep){self->scene, self->place});
  idpt_lesson_place_clear(&self->place);
  self->place = step.place;
  IdptScene scene = step.scene;
  /* Undo does not open or close panes. */
  scene.panes = (IdptPaneOptions){.family = scene.panes.family};
  idpt_state_show_scene(self, scene, result);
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

static bool is_current_order(const IdptState *self, IdptOrder order)
{
  return order.key == self->scene.order.key && order.reverse == self->scene.order.reverse;
}

void idpt_state_apply_order(IdptState *self, const IdptEdit *edit)
{
  const IdptOrder order = edit->scene.order;
  if (is_current_order(self, order) || !idpt_query_can_sort(&self->scene.query, order.key))
    return;
  self->scene.order = order;
  idpt_state_follow_order(self);
  idpt_state_emit(self, IDPT_CHANGE_ORDER);
}

void idpt_state_set_order(IdptState *self, IdptOrder order)
{
  /* The table's headers report the order that they were given, too. */
  if (!is_current_order(self, order))
    idpt_state_submit(self, &(IdptEdit){idpt_state_apply_order, .scene.order = order});
}

void idpt_state_set_view(IdptState *self, const IdptView *view)
{
  self->scene.fit = view == NULL;
  if (view != NULL)
    self->scene.view = *view;
  idpt_state_emit(self, IDPT_CHANGE_VIEW);
}

void idpt_state_mark_view(IdptState *self)
{
  const MarkedView mark = {self->scene.fit, self->scene.view};
  g_queue_push_head(&self->marked_views, g_memdup2(&mark, sizeof mark));
  if (self->marked_views.length > MOST_MARKED_VIEWS)
    g_free(g_queue_pop_tail(&self->marked_views));
}

bool idpt_state_has_marked_view(IdptState *self)
{
  return self->marked_views.length > 0;
}

void idpt_state_go_back(IdptState *self)
{
  g_autofree MarkedView *mark = g_queue_pop_head(&self->marked_views);
  if (mark != NULL)
    idpt_state_set_view(self, mark->fit ? NULL : &mark->view);
}

void idpt_state_tell(IdptState *self, const char *message)
{
  g_signal_emit_by_name(self, "message", message);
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

static void finalize(GObject *object)
{
  IdptState *self = IDPT_STATE(object);
  idpt_work_cancel(self);
  idpt_state_drop_edits(self);
  idpt_scene_clear(&self->scene);
  idpt_scene_clear(&self->notified);
  g_hash_table_unref(self->wrong);
  g_clear_error(&self->refusal);
  idpt_lesson_place_clear(&self->place);
  idpt_history_clear(&self->history);
  g_queue_clear_full(&self->marked_views, g_free);
  g_clear_pointer(&self->result, idpt_result_unref);
  g_clear_pointer(&self->summarised, idpt_result_unref);
  g_clear_pointer(&self->chosen, idpt_big_triangle_unref);
  G_OBJECT_CLASS(idpt_state_parent_class)->finalize(object);
}

static void idpt_state_class_init(IdptStateClass *class)
{
  G_OBJECT_CLASS(class)->finalize = finalize;
  idpt_state_install_options(G_OBJECT_CLASS(class));
  g_signal_new("changed", IDPT_TYPE_STATE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
               G_TYPE_UINT);
  g_signal_new("message", IDPT_TYPE_STATE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
               G_TYPE_STRING);
  g_signal_new("failure", IDPT_TYPE_STATE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
               G_TYPE_STRING, G_TYPE_STRING);
}

static void idpt_state_init(IdptState *self)
{
  self->scene = self->notified = idpt_scene_default();
  self->draft = self->scene.query;
  self->result = idpt_result_new_empty();
  self->wrong = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_error_free);
}
