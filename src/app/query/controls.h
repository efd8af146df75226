/* The fields that edit the query. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_CONTROLS (idpt_controls_get_type())
G_DECLARE_FINAL_TYPE(IdptControls, idpt_controls, IDPT, CONTROLS, IdptPane)
