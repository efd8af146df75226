#include "explain/typed-bounds.h"

#include "base/big.h"
#include "base/number-parse.h"
#include "explain/arithmetic-value.h"
#include "explain/sought.h"

static bool read_value(const char *text, IdptQuantity quantity, IdptWide *value)
{
  if (quantity == IDPT_QUANTITY_ANGLE)
    return idpt_angle_parse(text, value, NULL);
  IDPT_BIG(number);
  if (!idpt_arithmetic_parse(text, number, NULL) || mpz_size(number) > 2)
    return false;
  *value = idpt_big_get_wide(number);
  return *value <= idpt_quantity_limit(quantity);
}

/* One comparison, with the quantity on either side of its sign. */
static bool add_bound(const char *left, const char *sign, const char *right, IdptQuery *query)
{
  IdptQuantity quantity;
  IdptWide value;
  const bool named_first = idpt_quantity_from_words(left, &quantity);
  if ((!named_first && !idpt_quantity_from_words(right, &quantity)) ||
      !idpt_quantity_is_bound(quantity) ||
      !read_value(named_first ? right : left, quantity, &value))
    return false;
  const bool is_less = strchr(sign, '<') != NULL || g_str_equal(sign, "≤");
  /* No triangle has an angle that can be typed, so there < and ≤ are the same. */
  const bool strict = strlen(sign) == 1 && quantity != IDPT_QUANTITY_ANGLE;
  IdptWideInterval *bound = &query->bounds[quantity];
  if (is_less == named_first && strict && value == 0)
    return false; /* a bound cannot be negative, but a condition can say this */
  if (is_less == named_first)
    bound->max = MIN(bound->max, value - strict);
  else
    bound->min = MAX(bound->min, value + strict);
  return bound->min <= idpt_quantity_limit(quantity);
}

/* "c < 100", or "10 < c < 100". */
static bool add_chain(const char *text, IdptQuery *query)
{
  g_auto(GStrv) parts = g_regex_split_simple(" *([<>]=|=[<>]|[<>]|≤|≥) *", text, 0, 0);
  const unsigned n_parts = g_strv_length(parts);
  return (n_parts == 3 || n_parts == 5) && add_bound(parts[0], parts[1], parts[2], query) &&
         (n_parts == 3 || add_bound(parts[2], parts[3], parts[4], query));
}

bool idpt_typed_bounds_parse(const char *text, IdptQuery *query)
{
  g_autofree char *tidy = idpt_number_tidy(text);
  g_auto(GStrv) chains =
      g_regex_split_simple(" (?:and|und|en) +| *(?:&&?|;|, ) *", tidy, G_REGEX_CASELESS, 0);
  *query = idpt_query_open();
  for (char **chain = chains; *chain != NULL; chain++)
    if (!add_chain(g_strstrip(*chain), query))
      return false;
  return chains[0] != NULL;
}
