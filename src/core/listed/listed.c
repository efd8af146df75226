/* A search offers every triangle that has the fixed value, and the query's other conditions are
 * tested on each. */
#include "core/listed/listed.h"

#include "core/enumerate/bound-curves.h"
#include "core/listed/search.h"

typedef struct {
  const IdptQuery *query;
  IdptConstraints constraints;
  const IdptConstraints *watched;
  GHashTable *taken; /* for per_family: how many matches each d has had */
  IdptJob *job;
  IdptListedMatches *matches;
} Listing;

static bool take_place_in_family(Listing *listing, uint64_t d)
{
  size_t taken = GPOINTER_TO_SIZE(g_hash_table_lookup(listing->taken, GSIZE_TO_POINTER(d)));
  if (taken >= listing->query->per_family)
    return false;
  g_hash_table_insert(listing->taken, GSIZE_TO_POINTER(d), GSIZE_TO_POINTER(taken + 1));
  return true;
}

static bool offer(IdptWide a, IdptWide b, IdptWide c, void *data)
{
  Listing *listing = data;
  const IdptQuery *query = listing->query;
  if (idpt_job_is_cancelled(listing->job))
    return false;
  if (!idpt_query_admits_sides(query, a, b, c) ||
      !idpt_bounds_admit(listing->constraints.bounds, a, b, c) ||
      (query->per_family != 0 && !take_place_in_family(listing, (uint64_t)(c - b))))
    return true;

  if (c > IDPT_MAX_SIDE)
    return listing->watched == NULL || !idpt_bounds_admit(listing->watched->bounds, a, b, c);
  const IdptTriangle triangle = {(uint64_t)a, (uint64_t)b, (uint64_t)c};
  if (listing->matches->triangles != NULL)
    g_array_append_val(listing->matches->triangles, triangle);
  listing->matches->count++;
  return true;
}

/* False if it found a watched match past the limits, or was cancelled. */
static bool search_value(Listing *listing, IdptQuantity quantity, IdptWide value)
{
  /* The curves tell which d can match. They need a bound on a length, and n is less than the root
   * of the area. */
  IdptConstraints fixed = listing->constraints;
  fixed.per_family = 0;
  idpt_constraints_narrow(&fixed, quantity, value, value);
  if (quantity == IDPT_QUANTITY_AREA)
    idpt_constraints_narrow(&fixed, IDPT_QUANTITY_N, 0, idpt_wide_root(value));
  IdptBoundCurves curves;
  if (!idpt_bound_curves_init_narrowed(&curves, &fixed))
    return true;

  const IdptSearch search = {
      quantity, value, fixed.multiples, curves.d, offer, listing, &listing->matches->complete};
  switch (idpt_quantities[quantity].listed) {
  case IDPT_LISTED_BY_DIVISORS:
    return idpt_search_divisors(&search);
  case IDPT_LISTED_BY_HYPOTENUSE:
    return idpt_search_hypotenuse(&search);
  case IDPT_LISTED_BY_AREA:
    return idpt_search_area(&search);
  case IDPT_LISTED_NEVER:
    break;
  }
  g_assert_not_reached();
}

bool idpt_list_matches(const IdptQuery *query, const IdptConstraints *watched, IdptJob *job,
                       IdptListedMatches *matches)
{
  g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
  Listing listing = {query, idpt_constraints_from_query(query), watched, taken, job, matches};
  matches->count = 0;
  matches->complete = true;
  IdptQuantity quantity;
  const IdptWide value = idpt_query_get_fixed(query, &quantity);
  /* As r grows, a family has a given length first as c, then as b, then as a. per_family needs the
   * matches in that order. */
  const bool as_c = query->side != 0, as_b = as_c || query->leg != 0;
  return (!as_c || search_value(&listing, IDPT_QUANTITY_C, value)) &&
         (!as_b || search_value(&listing, IDPT_QUANTITY_B, value)) &&
         search_value(&listing, quantity, value);
}

const char *idpt_listed_incomplete_notice(void)
{
  return _("The list may be incomplete: the number has a factor too large to factorise.");
}
