/* The extent of a result, found without counting it. A plot chooses its view and colours by it. */
#pragma once

#include "core/grid.h"
#include "core/result.h"

enum {
  IDPT_SUMMARY_FAMILIES = 12
};

typedef struct {
  /* Every match lies within these. They are exact unless the families are too many to visit in a
   * moment, and then close. */
  IdptInterval a, b, c, d;
  /* 0 for an empty result; IDPT_SUMMARY_FAMILIES + 1 stands for any greater number. */
  unsigned n_families;
  uint64_t families[IDPT_SUMMARY_FAMILIES]; /* the least values of d that have a match */
  double estimate;                          /* of the count */
  IdptBox whole;                            /* `a` and `b` as they would be without a condition */
} IdptSummary;

/* Fails only when cancelled. If the matches of a condition cannot be kept, it sums up the whole. */
bool idpt_result_summarise(IdptResult *result, IdptJob *job, IdptSummary *summary, GError **error);
