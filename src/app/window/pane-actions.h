/* The actions that open and fold away panes. The scene says which are open, and the layout which of
 * those are on the screen. */
#pragma once

#include "app/state/state.h"
#include "app/window/layout.h"

/* It borrows the first three members. */
typedef struct {
  GActionMap *window;
  IdptState *state;
  IdptWindowLayout *layout;
  IdptExplanation closed_explanation; /* that closed with the figure */
} IdptPaneActions;

/* To the window, which must have the state's actions already, and to the application. */
void idpt_pane_actions_add(IdptPaneActions *self);
/* From the application, which outlives the window. */
void idpt_pane_actions_remove(IdptPaneActions *self);

/* Opens the pane, and makes room for it. Returns false if it was on the screen already. */
bool idpt_pane_actions_show(IdptPaneActions *self, IdptPaneId pane);
