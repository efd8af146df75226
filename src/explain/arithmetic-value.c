#include "explain/arithmetic-value.h"

#include "base/error.h"
#include "base/fraction.h"
#include "base/number-parse.h"
#include "core/formula.h"

bool idpt_text_has_arithmetic(const char *text)
{
  return g_regex_match_simple("[0-9)] *([*^+]|×|·|⋅) *[0-9(]", text, G_REGEX_RAW, 0);
}

/* The only letter that a number can have is the e of "1e6". */
static bool is_calculation(const char *text)
{
  return g_regex_match_simple("^([-0-9+*/^() ,.'_]|×|·|⋅|(?<=[0-9])e)+$", text, G_REGEX_RAW, 0) &&
         g_regex_match_simple("[0-9)] *([-+*/^(]|×|·|⋅)", text, G_REGEX_RAW, 0);
}

static bool calculate(const char *text, mpz_t value, GError **error)
{
  static const IdptTriangle any_triangle = {3, 4, 5};
  g_autoptr(IdptFormula) formula = idpt_formula_parse(text, IDPT_FORMULA_NUMBER, NULL, error);
  if (formula == NULL)
    return false;
  IDPT_FRACTION(exact);
  const bool whole = idpt_formula_evaluate_row(formula, &any_triangle, exact, NULL) &&
                     idpt_fraction_is_whole(exact);
  mpz_set(value, mpq_numref(exact));
  g_autofree char *quoted = idpt_error_quote(text);
  if (!whole)
    return idpt_refuse(error, _("“%s” is not a whole number"), quoted);
  if (mpz_sgn(value) < 0)
    return idpt_refuse(error, _("“%s” is negative"), quoted);
  if (idpt_number_count_digits(value) <= IDPT_MAX_DIGITS)
    return true;
  g_set_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE, _("“%s” has more than %d digits"), quoted,
              IDPT_MAX_DIGITS);
  return false;
}

bool idpt_arithmetic_parse(const char *text, mpz_t value, GError **error)
{
  g_autoptr(GError) cause = NULL;
  if (idpt_number_parse(text, value, &cause))
    return true;
  g_autofree char *tidy = idpt_number_tidy(text);
  if (cause->code == IDPT_ERROR_INPUT && is_calculation(tidy))
    return calculate(tidy, value, error);
  g_propagate_error(error, g_steal_pointer(&cause));
  return false;
}
