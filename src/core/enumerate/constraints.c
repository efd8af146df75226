#include "core/enumerate/constraints.h"

#include "base/primes.h"

static bool holds_family(IdptWideInterval d)
{
  uint64_t min = (uint64_t)d.min, max = (uint64_t)d.max;
  return d.max > UINT64_MAX || idpt_family_exists(max) ||
         idpt_family_index(max) > idpt_family_index(min);
}

/* By [C5b] the gap is 2r² − s² or r² − 2s², with r and s coprime. The odd numbers of that form are
 * those whose primes are all 1 or 7 modulo 8, and each is the gap of infinitely many IDPTs. */
static bool is_idpt_gap(uint64_t gap)
{
  if (gap % 8 != 1 && gap % 8 != 7)
    return false;
  const IdptPrimePowers factors = idpt_factorise(gap);
  for (size_t i = 0; i < factors.n; i++)
    if (factors.items[i].prime % 8 != 1 && factors.items[i].prime % 8 != 7)
      return false;
  return true;
}

bool idpt_bound_holds_gap(IdptWideInterval gap)
{
  /* At any size about one number in twenty is a gap, so this ends soon. */
  for (IdptWide value = gap.min; value <= gap.max; value++)
    if (value > UINT64_MAX || is_idpt_gap((uint64_t)value))
      return true;
  return false;
}

static bool is_plainly_empty(const IdptQuery *query)
{
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++)
    if (query->bounds[quantity].min > query->bounds[quantity].max ||
        query->bounds[quantity].max == 0)
      return true;
  const IdptWideInterval angle = query->bounds[IDPT_QUANTITY_ANGLE];
  return angle.min >= MIN(angle.max, IDPT_MAX_ANGLE) ||
         (!query->multiples && (!holds_family(query->bounds[IDPT_QUANTITY_D]) ||
                                !idpt_bound_holds_gap(query->bounds[IDPT_QUANTITY_GAP])));
}

IdptConstraints idpt_constraints_from_query(const IdptQuery *query)
{
  IdptConstraints constraints = {.per_family = query->per_family, .multiples = query->multiples};
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    IdptWideInterval given = idpt_quantity_keys(quantity, query->bounds[quantity]);
    bool is_length = idpt_quantity_limit(quantity) < IDPT_MAX_LENGTH_BOUND;
    IdptWide most = is_length ? IDPT_MAX_LENGTH_BOUND : idpt_square(IDPT_MAX_LENGTH_BOUND);
    IdptWideInterval kept = {MIN(given.min, most), given.max <= most ? given.max : IDPT_WIDE_MAX};
    constraints.bounds[quantity] = kept;
    constraints.origin[quantity] = idpt_quantity_falls_with_r(quantity) ? kept.max : kept.min;
  }
  if (is_plainly_empty(query))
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
