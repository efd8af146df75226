/* The base of every widget that observes the state, which it takes as its "state" property.
 * Work that a pane owns ends with it. */
#pragma once

#include "app/state/bindings.h"
#include "app/state/worker.h"

#include <adwaita.h>

#define IDPT_TYPE_PANE (idpt_pane_get_type())
G_DECLARE_DERIVABLE_TYPE(IdptPane, idpt_pane, IDPT, PANE, AdwBin)

struct _IdptPaneClass {
  AdwBinClass parent_class;
  /* Called once, when the pane is given its state. */
  void (*bind)(IdptPane *pane, IdptState *state);
  /* Called only while the pane is on screen; what it missed is delivered when it returns. */
  void (*changed)(IdptPane *pane, IdptChange changes);
  /* For a bar that shows and hides itself: `changed` is called off the screen too. */
  bool hears_when_hidden;
};

IdptState *idpt_pane_get_state(IdptPane *pane);
const IdptScene *idpt_pane_get_scene(IdptPane *pane);

/* Whether it is within a widget of the style class "board". A class reads such a pane, so it keeps
 * the program's advice to itself. */
bool idpt_pane_is_projected(IdptPane *pane);
/* The desktop's colours and text size, for drawing in the pane. If that is projected, the text
 * grows with the pane, to be read from the back of a room. */
IdptStyle idpt_pane_get_style(IdptPane *pane);
/* Enlarges that style once the pane is larger than in a window of the usual size. */
void idpt_pane_set_growing(IdptPane *pane);
