/* The result that is in force, with the summary and the count that workers make of it. */
#pragma once

#include "app/state/change.h"
#include "app/state/worker.h"
#include "plot/plot.h"

typedef enum {
  IDPT_COUNT_RUNNING,
  IDPT_COUNT_STOPPED,
  IDPT_COUNT_KNOWN,
} IdptCountStatus;

typedef struct {
  IdptChanged changed;
  void *owner;

  IdptResult *result;     /* an empty one until the first is set */
  IdptResult *summarised; /* the newest to have been summarised, or NULL */
  IdptSummary summary;
  IdptColourScale colours; /* as the plot has fitted them; each summary resets them */
  IdptCountStatus count_status;
  uint64_t count;
  IdptWorker summariser, counter;
} IdptCurrentResult;

void idpt_current_result_init(IdptCurrentResult *self, IdptChanged changed, void *owner);
void idpt_current_result_clear(IdptCurrentResult *self);

/* Starts its summary and its count. */
void idpt_current_result_set(IdptCurrentResult *self, IdptResult *result);
/* Starts them again, after the user has stopped them. */
void idpt_current_result_resume(IdptCurrentResult *self);
