#include "scene/panes.h"

static const unsigned all_algorithm_columns =
    2U << IDPT_QUANTITY_D | 2U << IDPT_QUANTITY_N | 2U << IDPT_QUANTITY_M | 2U << IDPT_QUANTITY_R;

static unsigned complete_set(unsigned set, unsigned present)
{
  return ((set ?: present) & ~IDPT_SET_EMPTY) ?: IDPT_SET_EMPTY;
}

void idpt_panes_complete(IdptPaneOptions *panes, const IdptPaneOptions *present)
{
  panes->explanation = panes->explanation ?: present->explanation ?: IDPT_EXPLANATION_NONE;
  panes->extra_columns = complete_set(panes->extra_columns, present->extra_columns);
  panes->algorithm_columns =
      complete_set(panes->algorithm_columns, present->algorithm_columns ?: all_algorithm_columns);
  unsigned open = panes->open ?: present->open;
  if (panes->content == IDPT_CONTENT_FIGURE && panes->open == 0)
    open |= IDPT_PANES_FIGURE;
  panes->content = IDPT_CONTENT_QUERY;
  if (!(open & (IDPT_PANES_PLOT | IDPT_PANES_TABLE | IDPT_PANES_FIGURE)) &&
      panes->explanation == IDPT_EXPLANATION_NONE)
    open |= IDPT_PANES_PLOT;
  panes->open = complete_set(open, 0);
}

bool idpt_column_is_of_algorithm(IdptQuantity quantity)
{
  return all_algorithm_columns >> (1 + quantity) & 1;
}

bool idpt_column_is_extra(IdptQuantity quantity)
{
  return idpt_quantity_is_measure(quantity) || idpt_quantities[quantity].rule == IDPT_RULE_EUCLID;
}

bool idpt_panes_have_column(const IdptPaneOptions *panes, IdptQuantity quantity)
{
  const unsigned on = panes->extra_columns | (panes->algorithm_columns ?: all_algorithm_columns);
  return on >> (1 + quantity) & 1;
}
