/* What the files behind result.h, region.h, stream.h, summary.h and verify.h share. */
#pragma once

#include "core/memory.h"
#include "core/result.h"

struct IdptResult {
  IdptQuery query;
  IdptScope scope; /* within the limits */
  GArray *listed;  /* owns scope.listed */
  IdptMemory *memory;
};

/* The ruler of an order, and a mark on it shortly before the row, or at the end. */
bool idpt_result_seek(IdptResult *result, IdptOrder order, uint64_t row, IdptJob *job,
                      IdptRuler *ruler, IdptRulerMark *mark, GError **error);
