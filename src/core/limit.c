/* A query passes a limit when it has a match beyond it, so this searches for one. The search ends
 * at once if the bounds do not reach that far, and nearly always within the first few families if
 * they do.
 *
 * Bounds that lie close together can cross more families than there is time to try. The search then
 * gives up and the query is refused: its bounds do reach past the limit, and a result is never
 * shortened silently. */
#include "core/limit.h"

#include "base/error.h"
#include "core/enumerate/family-iter.h"
#include "core/enumerate/fixed-side.h"

enum {
  MOST_STEPS = 1 << 17
};

bool idpt_query_is_endless(const IdptQuery *query)
{
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    bool ends_it = quantity != IDPT_QUANTITY_D || query->per_family != 0;
    if (ends_it && query->bounds[quantity].max != IDPT_UNBOUNDED)
      return false;
  }
  return query->side == 0 && idpt_constraints_from_query(query).bounds[IDPT_QUANTITY_D].max != 0;
}

bool idpt_query_passes_limit(const IdptQuery *query, const IdptConstraints *part)
{
  if (idpt_query_fixes_side(query)) {
    g_autoptr(GArray) matches = idpt_fixed_side_list(query, part);
    return matches == NULL;
  }

  IdptConstraints beyond = *part;
  if (query->multiples)
    idpt_constraints_narrow(&beyond, IDPT_QUANTITY_A, IDPT_MAX_MULTIPLES_A + 1, IDPT_WIDE_MAX);
  else
    idpt_constraints_narrow(&beyond, IDPT_QUANTITY_C, IDPT_MAX_SIDE + 1, IDPT_WIDE_MAX);
  /* The search needs an upper bound. This one is well above every lower bound, so if there are
   * matches above it there are some below. */
  idpt_constraints_narrow(&beyond, IDPT_QUANTITY_N, 0,
                          IDPT_MAX_LENGTH_BOUND + IDPT_MAX_LENGTH_BOUND / 4);

  IdptBoundCurves curves;
  if (!idpt_bound_curves_init_narrowed(&curves, &beyond))
    return false;
  /* The sieve for multiples ends at 32 bits. */
  if (query->multiples && curves.d.max > UINT32_MAX)
    return true;

  g_auto(IdptFamilyIter) iter;
  idpt_family_iter_init(&iter, &curves, curves.sequences, curves.d, NULL);
  iter.first_only = true;
  iter.most_steps = MOST_STEPS;
  IdptFamilyInterval interval;
  return idpt_family_iter_next(&iter, &interval) || iter.stopped;
}

void idpt_set_limit_error(const IdptQuery *query, GError **error)
{
  if (query->multiples)
    g_set_error_literal(
        error, IDPT_ERROR, IDPT_ERROR_MULTIPLES_LIMIT,
        _("With multiples a can be at most 10⁸, and these bounds reach past that."));
  else
    g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_SIDE_LIMIT,
                        _("A side can be at most 10¹⁸, and these bounds reach past that."));
}
