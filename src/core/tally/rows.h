/* From a result's groups to a tally's rows: those that the options keep, in their order. */
#pragma once

#include "core/tally/groups.h"

/* Passes on up to `limit` rows. A visitor that stops with no error is no failure. */
bool idpt_groups_visit_rows(IdptGroups *groups, const IdptTallyOptions *options, uint64_t limit,
                            IdptGroupVisitor visit, void *data, IdptJob *job, GError **error);
