/* The bounds that are not always on show: a row for each that is in use, and a button that lists
 * the others. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_ADDED_BOUNDS (idpt_added_bounds_get_type())
G_DECLARE_FINAL_TYPE(IdptAddedBounds, idpt_added_bounds, IDPT, ADDED_BOUNDS, IdptPane)

/* Every row's entries, for the caller to bind. Each is named after its option. */
const GPtrArray *idpt_added_bounds_get_entries(IdptAddedBounds *self);
