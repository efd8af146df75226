#include "explain/ruled-out.h"

#include "base/factors.h"
#include "explain/big-integer.h"
#include "explain/family-report.h"

/* Finds the least known prime factor that leaves none of the allowed remainders after division by
 * 8, which are given as bits. `only_such` says whether the value is known to have no other kind. */
static char *find_excluded_prime(const mpz_t value, unsigned allowed, IdptJob *job, bool *only_such)
{
  g_autoptr(IdptFactors) factors = idpt_factors_new(value, job, NULL);
  if (factors == NULL)
    return NULL;
  char *least = NULL;
  *only_such = idpt_factors_are_complete(factors);
  for (unsigned i = 0; i < factors->primes->len; i++) {
    const mpz_srcptr prime = g_array_index(factors->primes, IdptPower, i).base;
    if (allowed >> mpz_fdiv_ui(prime, 8) & 1)
      *only_such = false;
    else if (least == NULL)
      least = idpt_big_abridge(prime, IDPT_DIGITS_PLAIN);
  }
  return least;
}

static char *rule_out_hypotenuse(const mpz_t c, bool multiples, IdptJob *job)
{
  bool only_such = false;
  g_autofree char *prime = find_excluded_prime(c, 1U << 1 | 1U << 5, job, &only_such);
  if (prime == NULL || (multiples && !only_such))
    return NULL;
  if (multiples)
    return g_strdup_printf(_("A hypotenuse needs a prime factor that is 1 more than a multiple of "
                             "4. Neither its factor %s nor any other is."),
                           prime);
  return g_strdup_printf(_("Each prime factor of an IDPT’s hypotenuse is 1 more than a multiple of "
                           "4, and the factor %s is not."),
                         prime);
}

static char *rule_out_gap(const mpz_t gap, IdptJob *job)
{
  bool only_such;
  g_autofree char *prime = find_excluded_prime(gap, 1U << 1 | 1U << 7, job, &only_such);
  return prime == NULL ? NULL
                       : g_strdup_printf(_("Each prime factor of an IDPT’s gap is next to a "
                                           "multiple of 8, and the factor %s is not."),
                                         prime);
}

static char *rule_out_family(const mpz_t d, IdptJob *job)
{
  g_autoptr(IdptFamilyReport) report = idpt_family_report_new(d, 0, job, NULL);
  if (report == NULL || report->family_class != IDPT_CLASS_NONE)
    return NULL;
  g_autofree char *below = idpt_big_abridge(report->below, IDPT_DIGITS_GROUPED),
                  *above = idpt_big_abridge(report->above, IDPT_DIGITS_GROUPED);
  /* Translators: both are values of d. */
  return g_strdup_printf(_("d must be an odd square or twice a square. The nearest are %s and %s."),
                         below, above);
}

/* Whether even (3, 4, 5) has more, in each of the sought value's quantities. */
static bool is_too_small(const IdptSought *sought)
{
  static const IdptTriangle smallest = {3, 4, 5};
  const IdptQuantity least = idpt_sought_get_quantity(sought);
  return least != IDPT_QUANTITY_ANGLE &&
         mpz_cmp_ui(sought->value, (uint64_t)idpt_triangle_get(&smallest, least)) < 0;
}

char *idpt_explain_ruled_out(const IdptSought *sought, bool multiples, IdptJob *job)
{
  const IdptQuantity quantity = idpt_sought_get_quantity(sought);
  const mpz_srcptr value = sought->value;
  if (is_too_small(sought))
    return g_strdup(_("The smallest triangle is (3, 4, 5)."));
  if (quantity == IDPT_QUANTITY_C)
    return rule_out_hypotenuse(value, multiples, job);
  if (quantity == IDPT_QUANTITY_AREA && !mpz_divisible_ui_p(value, 6))
    return g_strdup(_("Every area is divisible by 6."));
  if (quantity == IDPT_QUANTITY_PERIMETER && mpz_odd_p(value))
    return g_strdup(_("Every perimeter is even."));
  if (multiples)
    return NULL;
  if (quantity <= IDPT_QUANTITY_B && mpz_fdiv_ui(value, 4) == 2)
    return g_strdup(_("An even side of an IDPT is divisible by 4."));
  if (quantity == IDPT_QUANTITY_GAP)
    return rule_out_gap(value, job);
  return quantity == IDPT_QUANTITY_D ? rule_out_family(value, job) : NULL;
}
