/* Any d with its values of r, and the paper's classes of families. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_FAMILIES_PANE (idpt_families_pane_get_type())
G_DECLARE_FINAL_TYPE(IdptFamiliesPane, idpt_families_pane, IDPT, FAMILIES_PANE, IdptPane)
