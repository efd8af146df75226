/* Help with a query that leaves out what the user wants: why it is empty, and how to widen it. */
#include "core/query.h"

#include "base/error.h"
#include "core/result.h"

static char *format(IdptWide value)
{
  return idpt_number_format(value, IDPT_DIGITS_GROUPED);
}

static char *explain_contradiction(const IdptQuery *query)
{
  for (size_t i = 0; i < IDPT_N_QUANTITIES; i++)
    if (query->bounds[i].min > query->bounds[i].max) {
      g_autofree char *min = format(query->bounds[i].min);
      g_autofree char *max = format(query->bounds[i].max);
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

static char *explain_side(const IdptQuery *query)
{
  if (query->side > 2 && query->side % 4 == 2 && !query->multiples)
    return g_strdup(_("An even side of an IDPT is divisible by 4. Only multiples have this side."));
  return NULL;
}

static char *explain_low_bound(const IdptQuery *query)
{
  static const IdptTriangle smallest = {3, 4, 5};
  bool too_low = query->side == 1 || query->side == 2;
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++)
    too_low |= query->bounds[quantity].max < idpt_triangle_get(&smallest, quantity);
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
      explain_contradiction, explain_missing_family, explain_side,
      explain_low_bound,     explain_large_d,
  };
  for (size_t i = 0; i < G_N_ELEMENTS(explanations); i++) {
    char *text = explanations[i](query);
    if (text != NULL)
      return text;
  }
  return g_strdup(_("No triangle meets all of these conditions."));
}

static void lower_max(IdptQuery *query, IdptQuantity quantity, uint64_t max)
{
  query->bounds[quantity].max = MIN(query->bounds[quantity].max, max);
}

/* The triangle's place among the matches of its family, from 1. */
static uint64_t place_in_family(IdptQuery query, const IdptTriangle *triangle)
{
  uint64_t d = triangle->c - triangle->b, place = 0;
  query.per_family = 0;
  query.bounds[IDPT_QUANTITY_D] = (IdptWideInterval){d, d};
  lower_max(&query, IDPT_QUANTITY_A, triangle->a);
  g_autoptr(IdptResult) result = idpt_result_new(&query, NULL);
  idpt_result_count(result, NULL, &place, NULL);
  return place;
}

static void keep_within_limits(IdptQuery *query, const IdptTriangle *triangle)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(IdptResult) result = idpt_result_new(query, &error);
  if (g_error_matches(error, IDPT_ERROR, IDPT_ERROR_ENDLESS))
    lower_max(query, IDPT_QUANTITY_C, triangle->c);
  if (result == NULL && query->multiples)
    lower_max(query, IDPT_QUANTITY_A, IDPT_MAX_MULTIPLES_A);
  else if (result == NULL)
    lower_max(query, IDPT_QUANTITY_C, IDPT_MAX_SIDE);
}

bool idpt_query_can_hold(const IdptTriangle *triangle)
{
  return idpt_triangle_is_valid(triangle) &&
         (triangle->a <= IDPT_MAX_MULTIPLES_A || idpt_gcd(triangle->a, triangle->b) == 1);
}

bool idpt_query_widen(IdptQuery *query, const IdptTriangle *triangle)
{
  uint64_t a = triangle->a, b = triangle->b, c = triangle->c;
  if (!idpt_query_can_hold(triangle))
    return false;
  bool multiple = idpt_gcd(a, b) > 1;
  query->multiples = (query->multiples || multiple) && a <= IDPT_MAX_MULTIPLES_A;

  /* The triangles with a given side all have a up to that. */
  if (query->side != 0 && query->side != a && query->side != b && query->side != c) {
    lower_max(query, IDPT_QUANTITY_A, MIN(query->side, IDPT_MAX_SIDE));
    query->side = 0;
  }
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    IdptWide value = idpt_triangle_get(triangle, quantity);
    IdptWideInterval *bound = &query->bounds[quantity];
    *bound = (IdptWideInterval){MIN(bound->min, value), MAX(bound->max, value)};
  }
  if (query->per_family != 0) {
    uint64_t place = place_in_family(*query, triangle);
    query->per_family = MAX(query->per_family, place);
  }
  keep_within_limits(query, triangle);
  return true;
}
