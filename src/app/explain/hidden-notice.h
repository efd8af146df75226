/* Visible while a side is hidden, to stand in for a pane that would give the side away. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_HIDDEN_NOTICE (idpt_hidden_notice_get_type())
G_DECLARE_FINAL_TYPE(IdptHiddenNotice, idpt_hidden_notice, IDPT, HIDDEN_NOTICE, IdptPane)
