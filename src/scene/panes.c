#include "scene/panes.h"

static unsigned complete_set(unsigned set, unsigned present)
{
  return ((set ?: present) & ~IDPT_SET_EMPTY) ?: IDPT_SET_EMPTY;
}

void idpt_panes_complete(IdptPaneOptions *panes, const IdptPaneOptions *present)
{
  panes->explanation = panes->explanation ?: present->explanation ?: IDPT_EXPLANATION_NONE;
  panes->extra_columns = complete_set(panes->extra_columns, present->extra_columns);
  unsigned open = panes->open ?: present->open;
  if (panes->content == IDPT_CONTENT_FIGURE && panes->open == 0)
    open |= IDPT_PANES_FIGURE;
  panes->content = IDPT_CONTENT_QUERY;
  if (!(open & (IDPT_PANES_PLOT | IDPT_PANES_TABLE | IDPT_PANES_FIGURE)) &&
      panes->explanation == IDPT_EXPLANATION_NONE)
    open |= IDPT_PANES_PLOT;
  panes->open = complete_set(open, 0);
}

bool idpt_panes_have_column(const IdptPaneOptions *panes, IdptQuantity measure)
{
  return panes->extra_columns >> (1 + measure) & 1;
}
