/* The result in force, and the summary and the count that workers make of it. */
#include "app/state/state-private.h"

#include <glib/gi18n.h>

typedef struct {
  IdptResult *result;
  IdptSummary summary;
  uint64_t count;
} Enquiry;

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

void idpt_state_take_result(IdptState *self, IdptResult *result)
{
  idpt_result_unref(self->result);
  self->result = idpt_result_ref(result);
  self->has_first_result = true;
  idpt_state_forget_views(self);
  start_enquiries(self);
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
