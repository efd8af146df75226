/* The list of figures, each with a line on what it shows. */
#pragma once

#include "app/state/state.h"

#include <gtk/gtk.h>

/* Fills the drop-down, and binds it to the state's figure. */
void idpt_figure_chooser_bind(GtkDropDown *chooser, IdptState *state);
