/* A tally's chart and table, with their controls. */
#pragma once

#include "app/state/pane.h"

#define IDPT_TYPE_TALLY_PANE (idpt_tally_pane_get_type())
G_DECLARE_FINAL_TYPE(IdptTallyPane, idpt_tally_pane, IDPT, TALLY_PANE, IdptPane)

/* Whenever the scene has a tally, a pane for it replaces all that is in the GtkBox around this
 * plot. The pane is made when it is first needed. */
void idpt_tally_pane_stand_in_for(GtkWidget *plot, IdptState *state);
