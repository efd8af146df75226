/* Offers the unsaved lessons that earlier runs left behind, one at a time. Hidden without any.
 * It emits "restore" (IdptDocument), and goes on offering that lesson until the state has it. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_DRAFT_BAR (idpt_draft_bar_get_type())
G_DECLARE_FINAL_TYPE(IdptDraftBar, idpt_draft_bar, IDPT, DRAFT_BAR, IdptPane)
