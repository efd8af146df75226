/* A query as a value, and written in symbols. */
#include "core/query.h"

#include <glib/gi18n.h>

IdptQuery idpt_query_open(void)
{
  IdptQuery query = {0};
  for (size_t i = 0; i < IDPT_N_QUANTITIES; i++)
    query.bounds[i].max = IDPT_UNBOUNDED;
  return query;
}

bool idpt_query_equal(const IdptQuery *one, const IdptQuery *other)
{
  return memcmp(one->bounds, other->bounds, sizeof one->bounds) == 0 &&
         one->per_family == other->per_family && one->side == other->side &&
         one->leg == other->leg && one->multiples == other->multiples &&
         g_str_equal(one->where, other->where);
}

bool idpt_query_has_condition(const IdptQuery *query)
{
  return query->where[0] != '\0';
}

IdptFormula *idpt_query_parse_condition(const IdptQuery *query)
{
  return idpt_query_has_condition(query)
             ? idpt_formula_parse(query->where, IDPT_FORMULA_CONDITION, NULL, NULL)
             : NULL;
}

bool idpt_query_add_condition(IdptQuery *query, const char *text, GError **error)
{
  g_autoptr(IdptFormula) condition =
      idpt_formula_parse_and_point(text, IDPT_FORMULA_CONDITION, error);
  if (condition != NULL && idpt_query_has_condition(query)) {
    g_autoptr(IdptFormula) earlier = idpt_query_parse_condition(query);
    g_autoptr(IdptFormula) later = g_steal_pointer(&condition);
    condition = idpt_formula_join(earlier, later, error);
  }
  if (condition != NULL)
    g_strlcpy(query->where, idpt_formula_get_text(condition), sizeof query->where);
  return condition != NULL;
}

IdptQuery idpt_query_without_condition(const IdptQuery *query)
{
  IdptQuery whole = *query;
  memset(whole.where, 0, sizeof whole.where);
  return whole;
}

bool idpt_query_can_sort(const IdptQuery *query, IdptQuantity key)
{
  return idpt_quantity_is_sort_key(key) && !(key == IDPT_QUANTITY_R && query->multiples);
}

bool idpt_query_admits_sides(const IdptQuery *query, IdptWide a, IdptWide b, IdptWide c)
{
  return (query->side == 0 || query->side == a || query->side == b || query->side == c) &&
         (query->leg == 0 || query->leg == a || query->leg == b);
}

IdptWide idpt_query_get_fixed(const IdptQuery *query, IdptQuantity *quantity)
{
  *quantity = IDPT_QUANTITY_A;
  if (query->side != 0 || query->leg != 0)
    return query->side != 0 ? query->side : query->leg;
  for (IdptQuantity i = 0; i < IDPT_N_QUANTITIES; i++) {
    const IdptWideInterval bound = query->bounds[i];
    if (idpt_quantities[i].listed != IDPT_LISTED_NEVER && bound.min == bound.max &&
        bound.min != 0 && bound.max <= idpt_quantity_limit(i)) {
      *quantity = i;
      return bound.max;
    }
  }
  return 0;
}

bool idpt_query_is_fixed(const IdptQuery *query)
{
  IdptQuantity quantity;
  return idpt_query_get_fixed(query, &quantity) != 0;
}

static char *describe_bound(IdptQuantity quantity, IdptWideInterval bound, IdptDigits digits)
{
  const char *name = idpt_quantity_symbol(quantity);
  g_autofree char *min = idpt_quantity_format_bound(quantity, bound.min, digits);
  g_autofree char *max = idpt_quantity_format_bound(quantity, bound.max, digits);
  if (bound.max == IDPT_UNBOUNDED)
    return g_strdup_printf("%s ≥ %s", name, min);
  if (bound.min == bound.max)
    return g_strdup_printf("%s = %s", name, max);
  if (bound.min == 0)
    return g_strdup_printf("%s ≤ %s", name, max);
  return g_strdup_printf("%s ≤ %s ≤ %s", min, name, max);
}

char *idpt_query_describe(const IdptQuery *query, IdptDigits digits)
{
  g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func(g_free);
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    IdptWideInterval bound = query->bounds[quantity];
    if (bound.min != 0 || bound.max != IDPT_UNBOUNDED)
      g_ptr_array_add(parts, describe_bound(quantity, bound, digits));
  }
  if (query->side != 0) {
    g_autofree char *side = idpt_number_format_round(query->side, digits);
    /* Translators: part of a caption; %s is the length that a, b or c must have. */
    g_ptr_array_add(parts, g_strdup_printf(_("one side = %s"), side));
  }
  if (query->leg != 0) {
    g_autofree char *leg = idpt_number_format_round(query->leg, digits);
    /* Translators: part of a caption; %s is the length that a or b must have. */
    g_ptr_array_add(parts, g_strdup_printf(_("one leg = %s"), leg));
  }
  if (query->per_family != 0) {
    g_autofree char *most = idpt_number_format_round(query->per_family, digits);
    /* Translators: part of a caption; %s is a number of triangles. */
    g_ptr_array_add(parts, g_strdup_printf(_("at most %s per family"), most));
  }
  if (query->multiples)
    /* Translators: part of a caption. */
    g_ptr_array_add(parts, g_strdup(_("with multiples")));
  g_autoptr(IdptFormula) condition = idpt_query_parse_condition(query);
  if (condition != NULL)
    g_ptr_array_add(parts, g_strdup(idpt_formula_get_reading(condition)));
  g_ptr_array_add(parts, NULL);
  return g_strjoinv(", ", (char **)parts->pdata);
}
