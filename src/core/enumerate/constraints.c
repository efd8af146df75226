#include "core/enumerate/constraints.h"

static bool holds_family(IdptWideInterval d)
{
  uint64_t min = (uint64_t)d.min, max = (uint64_t)d.max;
  return d.max > UINT64_MAX || idpt_family_exists(max) ||
         idpt_family_index(max) > idpt_family_index(min);
}

IdptConstraints idpt_constraints_from_query(const IdptQuery *query)
{
  IdptConstraints constraints = {.per_family = query->per_family, .multiples = query->multiples};
  bool empty = !query->multiples && !holds_family(query->bounds[IDPT_QUANTITY_D]);
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    IdptWideInterval given = query->bounds[quantity];
    bool is_length = idpt_quantity_limit(quantity) < IDPT_MAX_LENGTH_BOUND;
    IdptWide most = is_length ? IDPT_MAX_LENGTH_BOUND : idpt_square(IDPT_MAX_LENGTH_BOUND);
    empty |= given.min > given.max || given.max == 0;
    constraints.bounds[quantity].min = constraints.origin[quantity] = MIN(given.min, most);
    constraints.bounds[quantity].max = given.max <= most ? given.max : IDPT_WIDE_MAX;
  }
  if (empty)
    constraints.bounds[IDPT_QUANTITY_D] = (IdptWideInterval){1, 0};
  return constraints;
}

void idpt_constraints_keep_before(IdptConstraints *constraints, IdptQuantity quantity,
                                  IdptWide value, bool reverse)
{
  idpt_constraints_narrow(constraints, quantity, reverse ? value + 1 : 0,
                          reverse ? IDPT_WIDE_MAX : value - 1);
}

IdptConstraints idpt_constraints_in_box(const IdptConstraints *constraints, const IdptBox *box)
{
  IdptConstraints part = *constraints;
  idpt_constraints_narrow(&part, IDPT_QUANTITY_A, box->a.min, box->a.max);
  idpt_constraints_narrow(&part, IDPT_QUANTITY_B, box->b.min, box->b.max);
  return part;
}

bool idpt_bounds_admit(const IdptWideInterval *bounds, IdptWide a, IdptWide b, IdptWide c)
{
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    if (bounds[quantity].min == 0 && bounds[quantity].max == IDPT_UNBOUNDED)
      continue;
    IdptWide value = idpt_quantity_of_terms(quantity, (uint64_t)(c - b), (a + b - c) / 2, c - a);
    if (value < bounds[quantity].min || value > bounds[quantity].max)
      return false;
  }
  return true;
}
