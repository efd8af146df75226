/* The search for a match past the limits ends at once if the bounds do not reach that far, and
 * nearly always within the first few families if they do.
 *
 * Bounds that lie close together can cross more families than there is time to try. The query is
 * then refused as undecided, since a result is never shortened silently. */
#include "core/limits.h"

#include "base/big.h"
#include "base/error.h"
#include "core/enumerate/family-iter.h"
#include "core/listed/listed.h"

enum {
  MOST_STEPS = 1 << 17
};

typedef enum {
  NO_MATCH,
  MATCH,
  OUT_OF_REACH, /* the bounds reach further than the search can */
  UNDECIDED,    /* the search ran out of steps */
} Outcome;

static bool bounds_size(const IdptWideInterval *bounds)
{
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++)
    if (idpt_quantities[quantity].trend == IDPT_TREND_LARGE &&
        bounds[quantity].max != IDPT_UNBOUNDED)
      return true;
  return false;
}

bool idpt_query_is_endless(const IdptQuery *query)
{
  const IdptWideInterval *bounds = query->bounds, angle = bounds[IDPT_QUANTITY_ANGLE];
  const bool gap_ends = bounds[IDPT_QUANTITY_GAP].max != IDPT_UNBOUNDED;
  /* Ever larger triangles with a small gap come ever closer to 45°. */
  const bool families_end =
      bounds[IDPT_QUANTITY_D].max != IDPT_UNBOUNDED || (gap_ends && angle.max < IDPT_MAX_ANGLE);
  const bool each_family_ends = query->per_family != 0 || gap_ends || angle.min > 0;
  return !bounds_size(bounds) && !(families_end && each_family_ends) &&
         !idpt_query_is_fixed(query) &&
         idpt_constraints_from_query(query).bounds[IDPT_QUANTITY_D].max != 0;
}

/* n/d for a triangle whose angle has this key. */
static double n_over_d(IdptWide key)
{
  return (0x1p64 / (double)key - 1) / 2;
}

/* A large d with a small angle, or a large gap with an angle near 45°, can put every match beyond
 * the reach of the search. The gap is 2n²/d − d. */
static bool starts_out_of_reach(const IdptWideInterval *bounds)
{
  const IdptWideInterval angle = bounds[IDPT_QUANTITY_ANGLE], d = bounds[IDPT_QUANTITY_D];
  if (bounds_size(bounds) || d.min > d.max || angle.min > angle.max)
    return false;
  const double thinnest = n_over_d(MAX(angle.min, 1)), fattest = n_over_d(angle.max);
  const double by_d = (double)MAX(d.min, 1) * fattest;
  const double by_gap =
      (double)bounds[IDPT_QUANTITY_GAP].min / MAX(2 * thinnest - 1 / thinnest, 1e-15);
  return MAX(by_d, by_gap) > (double)IDPT_MAX_LENGTH_BOUND;
}

/* Upper bounds on the gap and on the angle together bound c. Near 45° their two curves are too
 * close for the search's floating point to tell where they cross, so c is bounded here, exactly.
 *
 * With t = tan(A/2) = d/a, c = gap·(1 + t²)/(1 − 2t − t²). That rises with the gap and with t, and
 * t is below (key + 1)/2⁶⁴. */
static void bound_c_by_gap_and_angle(IdptConstraints *constraints)
{
  const IdptWide gap = constraints->bounds[IDPT_QUANTITY_GAP].max,
                 key = constraints->bounds[IDPT_QUANTITY_ANGLE].max;
  if (gap == IDPT_WIDE_MAX || key == IDPT_WIDE_MAX)
    return;
  /* t = p/q, so c = gap·(q² + p²)/(2q² − (q + p)²). */
  IDPT_BIG(p);
  IDPT_BIG(q);
  IDPT_BIG(c);
  IDPT_BIG(divisor);
  idpt_big_set_wide(p, key + 1);
  mpz_setbit(q, 64);
  mpz_mul(c, q, q);
  mpz_mul_2exp(divisor, c, 1);
  mpz_addmul(c, p, p);
  mpz_mul_ui(c, c, (uint64_t)gap);
  mpz_add(p, p, q);
  mpz_submul(divisor, p, p);
  if (mpz_sgn(divisor) <= 0)
    return;
  mpz_fdiv_q(c, c, divisor);
  if (mpz_cmp_ui(c, IDPT_MAX_LENGTH_BOUND) <= 0)
    idpt_constraints_narrow(constraints, IDPT_QUANTITY_C, 0, mpz_get_ui(c));
}

/* The constraints must have an upper bound on a length. */
static Outcome search(const IdptConstraints *constraints)
{
  IdptBoundCurves curves;
  if (!idpt_bound_curves_init_narrowed(&curves, constraints))
    return NO_MATCH;
  /* The sieve for multiples ends at 32 bits. */
  if (constraints->multiples && curves.d.max > UINT32_MAX)
    return OUT_OF_REACH;

  g_auto(IdptFamilyIter) iter;
  idpt_family_iter_init(&iter, &curves, curves.sequences, curves.d, NULL);
  iter.first_only = true;
  iter.most_steps = MOST_STEPS;
  IdptFamilyInterval interval;
  if (idpt_family_iter_next(&iter, &interval))
    return MATCH;
  return iter.stopped ? UNDECIDED : NO_MATCH;
}

/* For a match whose quantity is above `limit`, in a query that fixes no value. */
static Outcome search_past(IdptConstraints beyond, IdptQuantity quantity, uint64_t limit)
{
  bound_c_by_gap_and_angle(&beyond);
  if (starts_out_of_reach(beyond.bounds))
    return OUT_OF_REACH;
  idpt_constraints_narrow(&beyond, quantity, limit + 1, IDPT_WIDE_MAX);
  /* The search needs an upper bound. This one is well above every lower bound, so if there are
   * matches above it there are some below. */
  idpt_constraints_narrow(&beyond, IDPT_QUANTITY_N, 0,
                          IDPT_MAX_LENGTH_BOUND + IDPT_MAX_LENGTH_BOUND / 4);
  return search(&beyond);
}

static Outcome search_past_limit(IdptConstraints constraints)
{
  return constraints.multiples ? search_past(constraints, IDPT_QUANTITY_A, IDPT_MAX_MULTIPLES_A)
                               : search_past(constraints, IDPT_QUANTITY_C, IDPT_MAX_SIDE);
}

bool idpt_query_can_count_multiples(const IdptQuery *query)
{
  /* The first members of a family are not the multiples of the first members of others. */
  if (query->per_family != 0)
    return false;
  IdptConstraints constraints = idpt_constraints_from_query(query);
  if (search_past(constraints, IDPT_QUANTITY_A, IDPT_MAX_COUNTED_MULTIPLES_A) != NO_MATCH)
    return false;
  idpt_constraints_narrow(&constraints, IDPT_QUANTITY_A, 0, IDPT_MAX_COUNTED_MULTIPLES_A);
  return search_past(constraints, IDPT_QUANTITY_C, IDPT_MAX_SIDE) == NO_MATCH;
}

bool idpt_query_passes_limit(const IdptQuery *query, const IdptConstraints *part)
{
  if (!idpt_query_is_fixed(query))
    return search_past_limit(*part) != NO_MATCH;
  return !idpt_list_matches(query, part, NULL, &(IdptListedMatches){0});
}

bool idpt_query_is_seen_to_match(const IdptQuery *query)
{
  const IdptConstraints constraints = idpt_constraints_from_query(query);
  return search(&constraints) == MATCH;
}

void idpt_set_limit_error(const IdptQuery *query, GError **error)
{
  if (error == NULL)
    return;
  const bool fixed = idpt_query_is_fixed(query);
  const bool certain = fixed || idpt_query_is_endless(query) ||
                       search_past_limit(idpt_constraints_from_query(query)) != UNDECIDED;
  if (query->multiples && !fixed)
    g_set_error_literal(
        error, IDPT_ERROR, IDPT_ERROR_MULTIPLES_LIMIT,
        certain ? _("With multiples a can be at most 10⁸, and these bounds reach past that.")
                : _("With multiples a can be at most 10⁸, and it would take too long to check "
                    "that no match has a larger one."));
  else
    g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_SIDE_LIMIT,
                        certain ? _("A side can be at most 10¹⁸, and these bounds reach past that.")
                                : _("A side can be at most 10¹⁸, and it would take too long to "
                                    "check that no match has a larger one."));
}
