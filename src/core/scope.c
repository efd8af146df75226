/* From a query to a scope. */
#include "core/scope.h"

#include "core/theorem5.h"

static bool holds_family(IdptWideInterval d)
{
  return idpt_family_exists((uint64_t)d.max) ||
         idpt_family_index((uint64_t)d.max) > idpt_family_index((uint64_t)d.min);
}

IdptScope idpt_scope_from_query(const IdptQuery *query)
{
  IdptScope scope = {.per_family = query->per_family, .multiples = query->multiples};
  for (size_t i = 0; i < IDPT_N_QUANTITIES; i++)
    scope.bounds[i].max = IDPT_WIDE_MAX;

  IdptWideInterval d = query->bounds[IDPT_QUANTITY_D];
  bool empty = d.max <= UINT64_MAX && !query->multiples && !holds_family(d);
  for (size_t i = 0; i < IDPT_N_QUANTITIES; i++) {
    IdptWideInterval range = query->bounds[i];
    empty |= range.min > range.max || range.max == 0;
    scope.bounds[i].min = scope.origin[i] = (uint64_t)MIN(range.min, IDPT_SCOPE_REACH);
    if (range.max <= IDPT_SCOPE_REACH)
      scope.bounds[i].max = range.max;
  }
  if (empty)
    scope.bounds[IDPT_QUANTITY_D] = (IdptWideInterval){1, 0};
  return scope;
}

bool idpt_scope_is_contradictory(const IdptScope *scope)
{
  for (size_t i = 0; i < IDPT_N_QUANTITIES; i++)
    if (scope->bounds[i].min > scope->bounds[i].max)
      return true;
  return false;
}

bool idpt_scope_admits(const IdptScope *scope, const IdptTriangle *triangle)
{
  for (IdptQuantity quantity = 0; quantity < G_N_ELEMENTS(scope->bounds); quantity++) {
    IdptWideInterval span = scope->bounds[quantity];
    if (span.min == 0 && span.max == IDPT_WIDE_MAX)
      continue;
    IdptWide value = idpt_triangle_get_key(triangle, quantity);
    if (value < span.min || value > span.max)
      return false;
  }
  return true;
}
