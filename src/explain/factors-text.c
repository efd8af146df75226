#include "explain/factors-text.h"

#include "explain/big-integer.h"

#include <glib/gi18n.h>

static void append_power(GString *formula, const IdptPower *power)
{
  idpt_string_append_big(formula, formula->len > 0 ? " × %Zd" : "%Zd", power->base);
  if (power->exponent > 1)
    g_string_append_printf(formula, "^%lu", power->exponent);
}

char *idpt_factors_to_formula(const IdptFactors *factors)
{
  GString *formula = g_string_new(NULL);
  for (unsigned i = 0; i < factors->primes->len; i++)
    append_power(formula, &g_array_index(factors->primes, IdptPower, i));
  if (formula->len == 0 || !idpt_factors_are_complete(factors))
    append_power(formula, &factors->rest);
  return g_string_free(formula, FALSE);
}

const char *idpt_factors_get_caveat(const IdptFactors *factors)
{
  const GArray *primes = factors->primes;
  if (!idpt_factors_are_complete(factors))
    return _("the last factor was too large to factorise");
  if (primes->len > 0 && !idpt_power_is_proven(&g_array_index(primes, IdptPower, primes->len - 1)))
    return _("the last factor is probably prime, but that is not proven");
  return NULL;
}
