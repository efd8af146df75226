/* The groups of a quantity, in memory that does not grow with the result. */
#pragma once

#include "core/grouping.h"
#include "core/result.h"
#include "core/tally/keys.h"

/* Bins that are best counted one by one: the numbers of the first and last that hold a match. */
typedef struct {
  IdptWide first;
  uint64_t length; /* 0 if a pass over the matches is the better way */
} IdptCountedBins;

typedef struct {
  IdptResult *result;
  const IdptGrouping *grouping;
  bool searched;         /* for the extent */
  IdptWideInterval keys; /* of the matches, as in quantity.h; empty if there are none */
} IdptQuantityGroups;

bool idpt_quantity_groups_find_range(IdptQuantityGroups *groups, IdptValueRange *range,
                                     IdptJob *job, GError **error);
/* Once the grouping has its width. */
bool idpt_quantity_groups_plan(IdptQuantityGroups *groups, IdptCountedBins *bins, IdptJob *job,
                               GError **error);
bool idpt_quantity_groups_count(const IdptQuantityGroups *groups, IdptWide bin, uint64_t *count,
                                IdptJob *job, GError **error);
uint64_t idpt_quantity_groups_estimate(const IdptQuantityGroups *groups, IdptWide bin);
/* By a pass over the matches. */
bool idpt_quantity_groups_scan(const IdptQuantityGroups *groups, IdptKeyVisitor visit, void *data,
                               IdptJob *job, GError **error);
