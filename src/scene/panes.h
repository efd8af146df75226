/* Which of the window's panes are open, and what they show. Options that are left at zero are not
 * set: a scene with those leaves the window's panes as they are. */
#pragma once

#include "core/quantity.h"

/* In a set that is set but empty. */
#define IDPT_SET_EMPTY 1U

typedef enum {
  IDPT_PANES_CONTROLS = 1 << 1,
  IDPT_PANES_PLOT = 1 << 2,
  IDPT_PANES_TABLE = 1 << 3,
  IDPT_PANES_FIGURE = 1 << 4,
} IdptPanes;

/* The pane that explains a triangle or a family. One is open at a time. */
typedef enum {
  IDPT_EXPLANATION_UNSET,
  IDPT_EXPLANATION_NONE,
  IDPT_EXPLANATION_DERIVATION,
  IDPT_EXPLANATION_FAMILIES,
} IdptExplanation;

/* What a lesson's stop has to show. One that asks for no triangles has no plot or table. */
typedef enum {
  IDPT_CONTENT_QUERY,
  IDPT_CONTENT_FIGURE,
  IDPT_CONTENT_WORDS,
} IdptContent;

typedef struct {
  IdptContent content; /* see idpt_scene_add_stand_in() */
  IdptPanes open;
  IdptExplanation explanation;
  unsigned extra_columns;     /* bit 1 + q for the measure q, and for u and v */
  unsigned algorithm_columns; /* likewise for d, n, m and r */
  GPtrArray
      *formulas; /* see formula-columns.h; unlike the others, NULL means that there are none */
  char *family;  /* the d in Families, as it was typed; NULL for the selection's */
} IdptPaneOptions;

/* Sets what is not set, from options that are. If only the controls would be open, so is the plot.
 * The result is a window's own, so its content is a query, whatever that came from. */
void idpt_panes_complete(IdptPaneOptions *panes, const IdptPaneOptions *present);
/* Whether the quantity is d, n, m or r. Their columns are there unless they are turned off. */
bool idpt_column_is_of_algorithm(IdptQuantity quantity);
/* Whether it is a measure, u or v. Their columns are there only if they are turned on. */
bool idpt_column_is_extra(IdptQuantity quantity);
/* Whether a column of either kind is turned on. */
bool idpt_panes_have_column(const IdptPaneOptions *panes, IdptQuantity quantity);
