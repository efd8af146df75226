/* A result's groups by rising value, whether of a quantity or of a formula. */
#pragma once

#include "core/tally-options.h"
#include "core/tally/quantity-groups.h"

typedef struct {
  IdptResult *result;
  const IdptGrouping *grouping;
  IdptQuantityGroups of_quantity;
  IdptCountedBins counted;
  GPtrArray *of_formula; /* of IdptKeyCount, once it has been scanned */
} IdptGroups;

/* Settles whether there are bins, their width and how they are counted. For IDPT_GROUP_AUTO it
 * chooses as for a chart. The groups borrow the result and the grouping, and are cleared in any
 * case. */
bool idpt_groups_init(IdptGroups *groups, IdptResult *result, IdptGrouping *grouping,
                      IdptGroupKind kind, IdptJob *job, GError **error);
void idpt_groups_clear(IdptGroups *groups);

/* Visits the groups, and `with_empty` also the bins between them that hold no match. False if the
 * visitor ended it, even with no error. */
bool idpt_groups_scan(IdptGroups *groups, bool with_empty, IdptGroupVisitor visit, void *data,
                      IdptJob *job, GError **error);
/* For bins that are counted one by one. The count is the job's share of all of them. */
void idpt_groups_get_edge(const IdptGroups *groups, uint64_t index, mpq_t edge);
bool idpt_groups_count(const IdptGroups *groups, uint64_t index, uint64_t *count, IdptJob *job,
                       GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IdptGroups, idpt_groups_clear)
