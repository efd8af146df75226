#include "core/grouping.h"

#include "base/error.h"
#include "base/number-parse.h"

#include <glib/gi18n.h>

enum {
  SHOWN_DIGITS = 36, /* which any area fits in */
  LEAST_SHOWN_POWER = 9,
};

static bool read_subject(IdptGrouping *grouping, const char *text, GError **error)
{
  /* The angle is no formula, and the window's columns have translated titles. */
  g_autofree char *tidy = idpt_number_tidy(text);
  for (grouping->quantity = 0; grouping->quantity < IDPT_N_QUANTITIES; grouping->quantity++)
    if (g_ascii_strcasecmp(tidy, idpt_quantity_name(grouping->quantity)) == 0 ||
        g_ascii_strcasecmp(tidy, idpt_quantity_label(grouping->quantity)) == 0)
      return true;
  grouping->quantity = 0;
  grouping->formula = idpt_formula_parse_and_point(text, IDPT_FORMULA_NUMBER, error);
  if (grouping->formula == NULL)
    return false;
  if (idpt_formula_is_quantity(grouping->formula, &grouping->quantity))
    g_clear_pointer(&grouping->formula, idpt_formula_unref);
  return true;
}

bool idpt_grouping_parse_width(const char *text, mpq_t width, GError **error)
{
  g_autoptr(GString) number = g_string_new(text);
  g_string_replace(number, "°", "", 1);
  return idpt_fraction_parse(number->str, width, error) &&
         (mpq_sgn(width) > 0 || idpt_refuse(error, _("The width of a bin must be above 0")));
}

/* Counted in the units of a query's bounds. */
static void to_units(const IdptGrouping *grouping, const mpq_t value, mpq_t units)
{
  idpt_fraction_set_wide(units, idpt_grouping_is_by_angle(grouping) ? IDPT_DEGREE : 1);
  mpq_mul(units, units, value);
}

static bool check_quantity_width(const IdptGrouping *grouping, GError **error)
{
  const IdptQuantity quantity = grouping->quantity;
  IDPT_FRACTION(units);
  IDPT_FRACTION(limit);
  to_units(grouping, grouping->width, units);
  if (!idpt_fraction_is_whole(units))
    return idpt_grouping_is_by_angle(grouping)
               ? idpt_refuse(error, _("The width of a bin of angles can have up to 24 decimals"))
               /* Translators: %s is a quantity, such as c. */
               : idpt_refuse(error,
                             _("%s is a whole number, so the width of a bin must be one too"),
                             idpt_quantity_label(quantity));
  idpt_fraction_set_wide(limit, idpt_quantity_limit(quantity));
  if (mpq_cmp(units, limit) <= 0)
    return true;
  g_autofree char *most =
      idpt_quantity_format_bound(quantity, idpt_quantity_limit(quantity), IDPT_DIGITS_PLAIN);
  return idpt_refuse(error, _("The width of a bin can be at most %s"), most);
}

bool idpt_grouping_init(IdptGrouping *grouping, const char *subject, const char *width,
                        GError **error)
{
  grouping->formula = NULL;
  mpq_init(grouping->width);
  return read_subject(grouping, subject, error) &&
         (width == NULL || idpt_grouping_parse_width(width, grouping->width, error)) &&
         (grouping->formula != NULL || check_quantity_width(grouping, error));
}

void idpt_grouping_clear(IdptGrouping *grouping)
{
  g_clear_pointer(&grouping->formula, idpt_formula_unref);
  mpq_clear(grouping->width);
}

const char *idpt_grouping_get_name(const IdptGrouping *grouping)
{
  return grouping->formula != NULL ? idpt_formula_get_text(grouping->formula)
                                   : idpt_quantity_name(grouping->quantity);
}

const char *idpt_grouping_get_label(const IdptGrouping *grouping)
{
  return grouping->formula != NULL ? idpt_formula_get_reading(grouping->formula)
                                   : idpt_quantity_label(grouping->quantity);
}

/* All edges end in the zeros of the width. If those are many, they become a power: "20×10¹⁵". */
static char *format_whole_edge(const IdptGrouping *grouping, const mpq_t edge, IdptDigits digits)
{
  IDPT_FRACTION(factor);
  IDPT_BIG(rest);
  mpq_set_ui(factor, 1000, 1);
  const long power = 3 * (long)mpz_remove(rest, mpq_numref(grouping->width), mpq_numref(factor));
  idpt_fraction_set_power_of_ten(factor, power);
  mpq_div(factor, edge, factor);
  if (power < LEAST_SHOWN_POWER || mpq_sgn(edge) == 0 || !idpt_fraction_is_whole(factor))
    return idpt_fraction_format(edge, digits, SHOWN_DIGITS);
  g_autofree char *number = idpt_fraction_format(factor, digits, SHOWN_DIGITS);
  g_autofree char *raised = idpt_number_raise(power);
  return g_strconcat(number, "×10", raised, NULL);
}

char *idpt_grouping_format(const IdptGrouping *grouping, const mpq_t group, IdptDigits digits)
{
  const bool bins = idpt_grouping_has_bins(grouping);
  if (bins && !idpt_fraction_is_whole(group))
    return idpt_fraction_format_decimal(group, digits);
  if (digits == IDPT_DIGITS_PLAIN)
    return idpt_fraction_format(group, digits, SIZE_MAX);
  return bins ? format_whole_edge(grouping, group, digits)
              : idpt_fraction_format(group, digits, SHOWN_DIGITS);
}

static char *format_in_relation(const IdptGrouping *grouping, const mpq_t value, IdptDigits digits)
{
  const bool angle = idpt_grouping_is_by_angle(grouping);
  if (digits == IDPT_DIGITS_PLAIN && !angle)
    return idpt_fraction_format(value, digits, SIZE_MAX);
  g_autofree char *number = idpt_grouping_format(grouping, value, digits);
  return g_strconcat(number, angle && digits != IDPT_DIGITS_PLAIN ? "°" : "", NULL);
}

char *idpt_grouping_describe(const IdptGrouping *grouping, const mpq_t group, bool with_earlier,
                             IdptDigits digits)
{
  const char *name = digits == IDPT_DIGITS_PLAIN ? idpt_grouping_get_name(grouping)
                                                 : idpt_grouping_get_label(grouping);
  g_autofree char *from = format_in_relation(grouping, group, digits);
  if (!idpt_grouping_has_bins(grouping))
    return g_strdup_printf("%s %s %s", name, with_earlier ? "≤" : "=", from);
  IDPT_FRACTION(end);
  mpq_add(end, group, grouping->width);
  /* A condition cannot name a greater angle. */
  if (idpt_grouping_is_by_angle(grouping) && mpq_cmp_ui(end, 45, 1) > 0)
    mpq_set_ui(end, 45, 1);
  g_autofree char *to = format_in_relation(grouping, end, digits);
  return with_earlier ? g_strdup_printf("%s < %s", name, to)
                      : g_strdup_printf("%s ≤ %s < %s", from, name, to);
}

IdptWide idpt_grouping_to_bound(const IdptGrouping *grouping, const mpq_t value)
{
  IDPT_FRACTION(units);
  to_units(grouping, value, units);
  return idpt_big_get_wide(mpq_numref(units));
}

bool idpt_grouping_bound(const IdptGrouping *grouping, const mpq_t group, bool with_earlier,
                         IdptQuery *query)
{
  /* A lower bound would change which members of a family are its first. */
  if (grouping->formula != NULL || !idpt_quantity_is_bound(grouping->quantity) ||
      (query->per_family != 0 && grouping->quantity != IDPT_QUANTITY_D))
    return false;
  const IdptWide from = idpt_grouping_to_bound(grouping, group);
  const IdptWide width = MAX(idpt_grouping_to_bound(grouping, grouping->width), 1);
  /* No triangle has the very angle of an edge, so that bound can be the round number. */
  const IdptWide last = from + width - (idpt_grouping_is_by_angle(grouping) ? 0 : 1);
  IdptWideInterval *bound = &query->bounds[grouping->quantity];
  bound->min = MAX(bound->min, with_earlier ? 0 : from);
  if (last <= idpt_quantity_limit(grouping->quantity))
    bound->max = MIN(bound->max, last);
  return true;
}
