/* The selected triangle worked out from theorem 5. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_DERIVATION_PANE (idpt_derivation_pane_get_type())
G_DECLARE_FINAL_TYPE(IdptDerivationPane, idpt_derivation_pane, IDPT, DERIVATION_PANE, IdptPane)
