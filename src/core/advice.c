/* Help with a query that leaves out what the user wants: why it is empty, how to widen it, and
 * which bound makes it acceptable. */
#include "core/query.h"

#include "base/error.h"
#include "core/enumerate/constraints.h"
#include "core/limits.h"
#include "core/result.h"

static char *format(IdptWide value)
{
  return idpt_number_format(value, IDPT_DIGITS_GROUPED);
}

static char *explain_contradiction(const IdptQuery *query)
{
  for (IdptQuantity i = 0; i < IDPT_N_QUANTITIES; i++)
    if (query->bounds[i].min > query->bounds[i].max) {
      g_autofree char *min =
          idpt_quantity_format_bound(i, query->bounds[i].min, IDPT_DIGITS_GROUPED);
      g_autofree char *max =
          idpt_quantity_format_bound(i, query->bounds[i].max, IDPT_DIGITS_GROUPED);
      /* Translators: both are numbers. */
      return g_strdup_printf(_("The lower bound %s is above the upper bound %s."), min, max);
    }
  return NULL;
}

static char *explain_missing_family(const IdptQuery *query)
{
  IdptWideInterval d = query->bounds[IDPT_QUANTITY_D];
  if (query->multiples || d.min == 0 || d.max > IDPT_MAX_SIDE ||
      idpt_family_next((uint64_t)d.min - 1) <= d.max)
    return NULL;
  g_autofree char *below = format(idpt_family_previous((uint64_t)d.min));
  g_autofree char *above = format(idpt_family_next((uint64_t)d.max));
  /* Translators: both are values of d. */
  return g_strdup_printf(_("No IDPT has such a d: it must be an odd square or twice a square. The "
                           "nearest are %s and %s."),
                         below, above);
}

static bool is_side_of_multiples(uint64_t side)
{
  return side > 2 && side % 4 == 2;
}

static char *explain_side(const IdptQuery *query)
{
  if (!query->multiples && (is_side_of_multiples(query->side) || is_side_of_multiples(query->leg)))
    return g_strdup(_("An even side of an IDPT is divisible by 4. Only multiples have this side."));
  return NULL;
}

static char *explain_gap(const IdptQuery *query)
{
  const IdptWideInterval gap = query->bounds[IDPT_QUANTITY_GAP];
  if (gap.max == 0)
    return g_strdup(_("The legs are never equal, because √2 is not a fraction."));
  if (query->multiples || idpt_bound_holds_gap(gap))
    return NULL;
  return g_strdup(_("The gap of an IDPT is odd, and each of its primes is next to a multiple of 8: "
                    "1, 7, 17, 23, 31, … Only multiples have this gap."));
}

static char *explain_angle(const IdptQuery *query)
{
  const IdptWideInterval angle = query->bounds[IDPT_QUANTITY_ANGLE];
  if (angle.min >= IDPT_MAX_ANGLE || angle.max == 0)
    return g_strdup(_("The smallest angle is always more than 0° and less than 45°."));
  if (angle.min < angle.max)
    return NULL;
  return g_strdup(
      _("No triangle with whole sides has exactly this angle. Give a range around it."));
}

static char *explain_area(const IdptQuery *query)
{
  const IdptWideInterval area = query->bounds[IDPT_QUANTITY_AREA];
  return area.max / 6 * 6 < area.min ? g_strdup(_("Every area is divisible by 6.")) : NULL;
}

static char *explain_low_bound(const IdptQuery *query)
{
  static const IdptTriangle smallest = {3, 4, 5};
  bool too_low = query->side == 1 || query->side == 2 || query->leg == 1 || query->leg == 2;
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++)
    too_low |= quantity != IDPT_QUANTITY_ANGLE &&
               query->bounds[quantity].max < idpt_triangle_get(&smallest, quantity);
  return too_low ? g_strdup(_("The smallest triangle is (3, 4, 5).")) : NULL;
}

/* Every triangle has a > (1 + √2)·d, that is (a − d)² > 2d². */
static char *explain_large_d(const IdptQuery *query)
{
  IdptWide d = query->bounds[IDPT_QUANTITY_D].min, a = IDPT_UNBOUNDED;
  for (IdptQuantity side = IDPT_QUANTITY_A; side <= IDPT_QUANTITY_C; side++)
    a = MIN(a, query->bounds[side].max);
  if (d > IDPT_MAX_SIDE)
    return NULL;
  IdptWide least = d + idpt_wide_root(2 * d * d) + 1;
  if (a >= least)
    return NULL;
  g_autofree char *d_text = format(d);
  g_autofree char *a_text = format(least);
  /* Translators: a value of d, then a length. */
  return g_strdup_printf(_("With d of %s or more, every side is at least %s."), d_text, a_text);
}

char *idpt_query_explain_empty(const IdptQuery *query)
{
  static char *(*const explanations[])(const IdptQuery *) = {
      explain_contradiction, explain_missing_family, explain_side, explain_gap,
      explain_angle,         explain_low_bound,      explain_area, explain_large_d,
  };
  for (size_t i = 0; i < G_N_ELEMENTS(explanations); i++) {
    char *text = explanations[i](query);
    if (text != NULL)
      return text;
  }
  if (idpt_query_has_condition(query))
    return g_strdup(_("No triangle within the bounds meets the condition."));
  return g_strdup(_("No triangle meets all of these conditions."));
}

bool idpt_query_needs_multiples(const IdptQuery *query)
{
  const IdptWideInterval d = query->bounds[IDPT_QUANTITY_D], gap = query->bounds[IDPT_QUANTITY_GAP];
  return !query->multiples &&
         (is_side_of_multiples(query->side) || is_side_of_multiples(query->leg) ||
          (d.min == d.max && d.min > 0 && !idpt_family_exists((uint64_t)d.min)) ||
          (gap.min <= gap.max && gap.max > 0 && !idpt_bound_holds_gap(gap)));
}

static void lower_max(IdptQuery *query, IdptQuantity quantity, uint64_t max)
{
  query->bounds[quantity].max = MIN(query->bounds[quantity].max, max);
}

IdptUpperBound idpt_query_bound_at_limit(const IdptQuery *query)
{
  return query->multiples && !idpt_query_is_fixed(query)
             ? (IdptUpperBound){IDPT_QUANTITY_A, IDPT_MAX_MULTIPLES_A}
             : (IdptUpperBound){IDPT_QUANTITY_C, IDPT_MAX_SIDE};
}

IdptUpperBound idpt_query_bound_near_start(const IdptQuery *query)
{
  const IdptUpperBound at_limit = idpt_query_bound_at_limit(query);
  IdptQuery ended = *query;
  for (uint64_t c = 1000; c < at_limit.max; c *= 10) {
    ended.bounds[IDPT_QUANTITY_C].max = c;
    if (idpt_query_is_seen_to_match(&ended))
      return (IdptUpperBound){IDPT_QUANTITY_C, c};
  }
  return at_limit;
}

/* The triangle's place among the matches of its family, from 1. */
static uint64_t place_in_family(IdptQuery query, const IdptTriangle *triangle)
{
  uint64_t d = triangle->c - triangle->b, place = 0;
  query = idpt_query_without_condition(&query);
  query.per_family = 0;
  query.bounds[IDPT_QUANTITY_D] = (IdptWideInterval){d, d};
  lower_max(&query, IDPT_QUANTITY_A, triangle->a);
  g_autoptr(IdptResult) result = idpt_result_new(&query, NULL);
  idpt_result_count(result, NULL, &place, NULL);
  return place;
}

static void keep_within_limits(IdptQuery *query, const IdptTriangle *triangle)
{
  for (;;) {
    g_autoptr(GError) error = NULL;
    g_autoptr(IdptResult) result = idpt_result_new(query, &error);
    if (result != NULL)
      return;
    if (error->code == IDPT_ERROR_ENDLESS)
      lower_max(query, IDPT_QUANTITY_C, triangle->c);
    else if (error->code == IDPT_ERROR_SIDE_LIMIT)
      lower_max(query, IDPT_QUANTITY_C, IDPT_MAX_SIDE);
    else
      lower_max(query, IDPT_QUANTITY_A, IDPT_MAX_MULTIPLES_A);
  }
}

/* The triangles with a given side all have a up to that. */
static void drop_side(IdptQuery *query, uint64_t *side)
{
  lower_max(query, IDPT_QUANTITY_A, MIN(*side, IDPT_MAX_SIDE));
  *side = 0;
}

/* A bound on the angle moves in hundredths of a degree. */
static void widen_angle(IdptWideInterval *bound, const IdptTriangle *triangle)
{
  const IdptWide step = IDPT_DEGREE / 100,
                 key = idpt_triangle_get_key(triangle, IDPT_QUANTITY_ANGLE),
                 shown = idpt_triangle_get(triangle, IDPT_QUANTITY_ANGLE);
  const IdptWideInterval keys = idpt_quantity_keys(IDPT_QUANTITY_ANGLE, *bound);
  if (key < keys.min)
    bound->min = (shown - 1) / step * step;
  if (key > keys.max)
    bound->max = MIN((shown / step + 1) * step, IDPT_MAX_ANGLE);
}

bool idpt_query_widen(IdptQuery *query, const IdptTriangle *triangle)
{
  uint64_t a = triangle->a, b = triangle->b, c = triangle->c;
  if (!idpt_triangle_is_valid(triangle))
    return false;
  bool multiple = idpt_gcd(a, b) > 1;
  query->multiples |= multiple;
  g_autoptr(IdptFormula) condition = idpt_query_parse_condition(query);
  if (condition != NULL && !idpt_formula_holds(condition, triangle, NULL))
    *query = idpt_query_without_condition(query);
  if (query->side != 0 && query->side != a && query->side != b && query->side != c)
    drop_side(query, &query->side);
  if (query->leg != 0 && query->leg != a && query->leg != b)
    drop_side(query, &query->leg);
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    IdptWide value = idpt_triangle_get(triangle, quantity);
    IdptWideInterval *bound = &query->bounds[quantity];
    if (quantity == IDPT_QUANTITY_ANGLE)
      widen_angle(bound, triangle);
    else
      *bound = (IdptWideInterval){MIN(bound->min, value), MAX(bound->max, value)};
  }
  /* Only a fixed query holds so large a multiple. Of the sides, c has the fewest triangles, and
   * none of them is past the limit. */
  if (multiple && a > IDPT_MAX_MULTIPLES_A && !idpt_query_is_fixed(query))
    query->bounds[IDPT_QUANTITY_C] = (IdptWideInterval){c, c};
  query->multiples &= a <= IDPT_MAX_MULTIPLES_A || idpt_query_is_fixed(query);
  if (query->per_family != 0) {
    uint64_t place = place_in_family(*query, triangle);
    query->per_family = MAX(query->per_family, place);
  }
  keep_within_limits(query, triangle);
  return true;
}
