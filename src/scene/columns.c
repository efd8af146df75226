#include "scene/columns.h"

/* The paper's letters come first, in the order of its algorithm, then Euclid's, and then the
 * measures. */
IdptQuantity idpt_column_quantity(size_t index)
{
  static const IdptQuantity letters[] = {
      IDPT_QUANTITY_D, IDPT_QUANTITY_N, IDPT_QUANTITY_A,   IDPT_QUANTITY_B, IDPT_QUANTITY_C,
      IDPT_QUANTITY_M, IDPT_QUANTITY_R, IDPT_QUANTITY_GCD, IDPT_QUANTITY_U, IDPT_QUANTITY_V};
  if (index < G_N_ELEMENTS(letters))
    return letters[index];
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++)
    if (idpt_quantity_is_measure(quantity) && index-- == G_N_ELEMENTS(letters))
      return quantity;
  g_assert_not_reached();
}

bool idpt_scene_exports_column(const IdptScene *scene, IdptQuantity quantity)
{
  if (quantity == IDPT_QUANTITY_GCD)
    return scene->query.multiples;
  if (idpt_column_is_of_algorithm(quantity))
    return idpt_panes_have_column(&scene->panes, quantity);
  return !idpt_column_is_extra(quantity) || scene->order.key == quantity ||
         idpt_panes_have_column(&scene->panes, quantity);
}

bool idpt_scene_shows_column(const IdptScene *scene, IdptQuantity quantity)
{
  const IdptWideInterval bound = scene->query.bounds[quantity];
  return idpt_scene_exports_column(scene, quantity) ||
         (idpt_quantity_is_measure(quantity) && (bound.min > 0 || bound.max != IDPT_UNBOUNDED));
}
