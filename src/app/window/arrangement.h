/* Which of the open panes get a place on the screen, and how they stand.
 *
 * From the left come the controls, the plot with the table, and the figure with its explanation.
 * Each pair is stacked if the height allows, and else stands side by side. The panes that were
 * asked for last are placed first, and one that no longer fits is folded until it is asked for
 * again. */
#pragma once

#include <stdbool.h>

typedef enum {
  IDPT_PANE_CONTROLS,
  IDPT_PANE_PLOT,
  IDPT_PANE_TABLE,
  IDPT_PANE_FIGURE,
  IDPT_PANE_EXPLANATION,
} IdptPaneId;

enum {
  IDPT_N_PANES = IDPT_PANE_EXPLANATION + 1
};

/* A set of panes is an unsigned with these bits. */
#define IDPT_PANE_BIT(pane) (1U << (pane))

typedef struct {
  int width, height;
} IdptExtent;

typedef struct {
  IdptExtent room;
  IdptExtent needs[IDPT_N_PANES]; /* the least in which each pane is of use */
  unsigned open;
  IdptPaneId order[IDPT_N_PANES]; /* the last one asked for comes first */
} IdptPaneRequest;

typedef struct {
  unsigned shown; /* never empty, even if the first pane does not fit */
  bool narrow;    /* three columns do not fit */
  bool paged;     /* the usual layout does not fit, so the window needs a bar to choose panes */
} IdptArrangement;

IdptArrangement idpt_arrange(const IdptPaneRequest *request);
/* For the pair that starts with the plot or the figure. */
bool idpt_pair_is_stacked(const IdptPaneRequest *request, IdptPaneId first);
int idpt_pair_width(const IdptPaneRequest *request, IdptPaneId first, unsigned shown);

/* Puts the pane first in the order. The plot and the table take turns, like pages, whereas an
 * explanation brings the figure with it. */
void idpt_pane_request_prefer(IdptPaneRequest *request, IdptPaneId pane);
