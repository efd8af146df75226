#include "app/state/current-result.h"

#include <glib/gi18n.h>

typedef struct {
  IdptResult *result;
  IdptSummary summary;
  uint64_t count;
} Enquiry;

static Enquiry *new_enquiry(IdptCurrentResult *self)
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
  IdptCurrentResult *self = owner;
  const Enquiry *enquiry = data;
  if (error == NULL) {
    g_clear_pointer(&self->summarised, idpt_result_unref);
    self->summarised = idpt_result_ref(enquiry->result);
    self->summary = enquiry->summary;
    self->colours = (IdptColourScale){0};
    self->changed(self->owner, IDPT_CHANGE_SUMMARY);
  } else {
    idpt_worker_cancel(&self->counter);
    self->count_status = IDPT_COUNT_STOPPED;
    self->changed(self->owner, IDPT_CHANGE_COUNT);
  }
}

static bool run_count(void *data, IdptJob *job, GError **error)
{
  Enquiry *enquiry = data;
  /* The plot needs a condition's matches, and one test of it can serve both. If they cannot be
   * kept, they can still be counted. */
  idpt_result_keep_matches(enquiry->result, job, NULL);
  return idpt_result_count(enquiry->result, job, &enquiry->count, error);
}

static void count_done(void *owner, void *data, const GError *error)
{
  IdptCurrentResult *self = owner;
  const Enquiry *enquiry = data;
  self->count_status = error == NULL ? IDPT_COUNT_KNOWN : IDPT_COUNT_STOPPED;
  self->count = enquiry->count;
  self->changed(self->owner, IDPT_CHANGE_COUNT);
}

void idpt_current_result_resume(IdptCurrentResult *self)
{
  static const IdptWork summary = {N_("Searching"), run_summary, summary_done,
                                   idpt_work_free_with_result};
  static const IdptWork count = {N_("Counting"), run_count, count_done, idpt_work_free_with_result};
  if (self->summarised != self->result)
    idpt_worker_start(&self->summariser, &summary, self, new_enquiry(self));
  self->count_status = IDPT_COUNT_RUNNING;
  idpt_worker_start_in_background(&self->counter, &count, self, new_enquiry(self));
}

void idpt_current_result_set(IdptCurrentResult *self, IdptResult *result)
{
  IdptResult *old = self->result;
  self->result = idpt_result_ref(result);
  idpt_result_unref(old);
  idpt_current_result_resume(self);
}

void idpt_current_result_init(IdptCurrentResult *self, IdptChanged changed, void *owner)
{
  *self = (IdptCurrentResult){changed, owner, .result = idpt_result_new_empty()};
}

void idpt_current_result_clear(IdptCurrentResult *self)
{
  idpt_worker_cancel(&self->summariser);
  idpt_worker_cancel(&self->counter);
  g_clear_pointer(&self->result, idpt_result_unref);
  g_clear_pointer(&self->summarised, idpt_result_unref);
}
