/* Families of any size, by theorem 5. Whether d = f·s² is one square root, and whether an r meets
 * [C5r] is one comparison and one gcd. The factorisation serves only to explain. */
#include "explain/family-report.h"

#include "core/theorem5.h"
#include "explain/big-theorem5.h"
#include "explain/factors-text.h"
#include "explain/notation.h"

#include <glib/gi18n.h>

enum {
  SHOWN_UNDER_R_MIN = 2
};

static void free_candidate(void *data)
{
  IdptCandidate *candidate = data;
  mpz_clears(candidate->r, candidate->n, candidate->a, candidate->b, candidate->c, NULL);
  g_free(candidate->rejection);
  idpt_big_triangle_unref(candidate->triangle);
  g_free(candidate);
}

static IdptCandidate *new_candidate(const mpz_t d, const mpz_t r)
{
  IdptCandidate *candidate = g_new0(IdptCandidate, 1);
  mpz_inits(candidate->r, candidate->n, candidate->a, candidate->b, candidate->c, NULL);
  mpz_set(candidate->r, r);
  idpt_big_sides(d, r, candidate->n, candidate->a, candidate->b, candidate->c);
  return candidate;
}

/* The IDPT of the first r from `start` on that is coprime to d ([C5r](3)). */
static IdptBigTriangle *first_triangle_from(const mpz_t d, const mpz_t start)
{
  IDPT_BIG(r);
  IDPT_BIG(shared);
  mpz_sub_ui(r, start, 1);
  do {
    mpz_add_ui(r, r, 1);
    mpz_gcd(shared, r, d);
  } while (mpz_cmp_ui(shared, 1) != 0);
  IdptCandidate *candidate = new_candidate(d, r);
  IdptBigTriangle *triangle = idpt_big_triangle_new(candidate->a, candidate->b, candidate->c);
  free_candidate(candidate);
  return triangle;
}

IdptBigTriangle *idpt_family_first_triangle(const mpz_t d)
{
  IDPT_BIG(r);
  idpt_big_r_min(d, r);
  return first_triangle_from(d, r);
}

IdptBigTriangle *idpt_family_next_triangle(const IdptBigTriangle *triangle)
{
  IDPT_BIG(r);
  mpz_add_ui(r, triangle->r, 1);
  return first_triangle_from(triangle->d, r);
}

char *idpt_family_name_nearest(const char *below, const char *above)
{
  /* Translators: both are values of d. */
  return g_strdup_printf(_("The nearest that work are %s and %s."), below, above);
}

char *idpt_family_equation(const mpz_t d, IdptDigits digits)
{
  IDPT_BIG(value);
  mpz_mul(value, d, d);
  g_autofree char *square = idpt_big_abridge(value, digits);
  mpz_mul_ui(value, d, 2);
  g_autofree char *twice = idpt_big_abridge(value, digits);
  g_autofree char *divisor = idpt_number_bracket(twice);
  return g_strdup_printf("<i>b</i> = (<i>a</i>² − %s)/%s", square, divisor);
}

static const struct {
  const char *name, *form;
} classes[] = {
    [IDPT_CLASS_NONE] = {N_("No family"), "<i>d</i> ≠ <i>f</i>·<i>s</i>²"},
    [IDPT_CLASS_FIRST] = {N_("First family"), "<i>d</i> = 1"},
    [IDPT_CLASS_SECOND] = {N_("Second family"), "<i>d</i> = 2"},
    [IDPT_CLASS_EXTENDED_FIRST] = {N_("Extended first family"),
                                   "<i>d</i> = <i>p</i><sup>2<i>k</i></sup>, <i>p</i> &gt; 2"},
    [IDPT_CLASS_EXTENDED_SECOND] = {N_("Extended second family"),
                                    "<i>d</i> = 2·2<sup>2<i>k</i></sup>"},
    [IDPT_CLASS_GENERAL] = {N_("General case"),
                            "<i>d</i> = <i>f</i>·∏ <i>p</i><sup>2<i>k</i></sup>"},
};

const char *idpt_family_class_name(IdptFamilyClass family_class)
{
  return _(classes[family_class].name);
}

const char *idpt_family_class_form(IdptFamilyClass family_class)
{
  return classes[family_class].form;
}

/* A d that resists factorising counts as general, which is true of every d that has a family. */
static IdptFamilyClass classify(const mpz_t d, const IdptFactors *factors)
{
  IDPT_BIG(s);
  if (!idpt_big_s(d, s))
    return IDPT_CLASS_NONE;
  if (mpz_cmp_ui(d, 2) <= 0)
    return mpz_odd_p(d) ? IDPT_CLASS_FIRST : IDPT_CLASS_SECOND;
  if (factors->primes->len != 1 || !idpt_factors_are_complete(factors))
    return IDPT_CLASS_GENERAL;
  return mpz_odd_p(d) ? IDPT_CLASS_EXTENDED_FIRST : IDPT_CLASS_EXTENDED_SECOND;
}

static IdptFamilyClass classify_small(uint64_t value)
{
  IDPT_BIG(d);
  mpz_set_ui(d, value);
  g_autoptr(IdptFactors) factors = idpt_factors_new(d, NULL, NULL);
  return classify(d, factors);
}

size_t idpt_family_class_members(IdptFamilyClass family_class, uint64_t *members, size_t capacity)
{
  if (family_class == IDPT_CLASS_FIRST || family_class == IDPT_CLASS_SECOND)
    capacity = MIN(capacity, 1);
  size_t count = 0;
  for (uint64_t d = 1; count < capacity && d <= IDPT_MAX_SIDE;) {
    if (classify_small(d) == family_class)
      members[count++] = d;
    d = family_class == IDPT_CLASS_NONE              ? d + 1
        : family_class == IDPT_CLASS_EXTENDED_SECOND ? 2 * d
                                                     : idpt_family_next(d);
  }
  return count;
}

/* Theorem 1: the exponent of 2 must be odd or zero, and every other even. */
static char *name_wrong_factor(const IdptFactors *factors)
{
  for (unsigned i = 0; i < factors->primes->len; i++) {
    const IdptPower *power = &g_array_index(factors->primes, IdptPower, i);
    const bool is_two = mpz_even_p(power->base);
    if (is_two == (power->exponent % 2 == 1))
      continue;
    if (is_two)
      return g_strdup(_("The prime factor 2 occurs an even number of times."));
    g_autofree char *prime = idpt_big_abridge(power->base, IDPT_DIGITS_GROUPED);
    return g_strdup_printf(_("The prime factor %s occurs an odd number of times."), prime);
  }
  return g_strdup(_("Its last factor is not a square."));
}

static char *explain_no_family(const IdptFactors *factors)
{
  g_autofree char *reason = name_wrong_factor(factors);
  return g_strdup_printf("%s %s",
                         _("No IDPT has this d: it is neither an odd square (1, 9, 25, …) nor "
                           "twice a square (2, 8, 18, …)."),
                         reason);
}

static char *explain_rule(const mpz_t d)
{
  if (mpz_cmp_ui(d, 1) == 0)
    return g_strdup(_("Every r gives an IDPT, with n = r."));
  IDPT_BIG(value);
  idpt_big_r_min(d, value);
  g_autofree char *least = idpt_big_abridge(value, IDPT_DIGITS_GROUPED);
  idpt_big_s(d, value);
  g_autofree char *s = idpt_big_abridge(value, IDPT_DIGITS_GROUPED);
  return g_strdup_printf(
      _("Every r from %s on that shares no prime with d gives an IDPT, with n = %s × r."), least,
      s);
}

static char *find_rejection(const IdptCandidate *candidate, const mpz_t d,
                            const IdptFactors *factors)
{
  if (mpz_cmp(candidate->a, candidate->b) > 0)
    return g_strdup("a > b");
  IDPT_BIG(shared);
  mpz_gcd(shared, candidate->r, d);
  if (mpz_cmp_ui(shared, 1) == 0)
    return NULL;
  /* Name the least known prime that divides both; once that is chosen, no later one divides it. */
  for (unsigned i = 0; i < factors->primes->len; i++) {
    const IdptPower *power = &g_array_index(factors->primes, IdptPower, i);
    if (mpz_divisible_p(shared, power->base))
      mpz_set(shared, power->base);
  }
  g_autofree char *factor = idpt_big_abridge(shared, IDPT_DIGITS_GROUPED);
  /* Translators: why a value of r is struck out. */
  return g_strdup_printf(_("%s divides r and d"), factor);
}

static bool add_candidates(IdptFamilyReport *report, const IdptFactors *factors, size_t count,
                           IdptJob *job, GError **error)
{
  IDPT_BIG(r);
  idpt_big_r_min(report->d, r);
  mpz_sub_ui(r, r, SHOWN_UNDER_R_MIN);
  if (mpz_sgn(r) <= 0)
    mpz_set_ui(r, 1);
  for (size_t i = 0; i < count; i++, mpz_add_ui(r, r, 1)) {
    if (!idpt_job_check(job, error))
      return false;
    IdptCandidate *candidate = new_candidate(report->d, r);
    candidate->rejection = find_rejection(candidate, report->d, factors);
    if (candidate->rejection == NULL)
      candidate->triangle = idpt_big_triangle_new(candidate->a, candidate->b, candidate->c);
    g_ptr_array_add(report->candidates, candidate);
  }
  return true;
}

static char *typeset_factorisation(const IdptFactors *factors)
{
  g_autofree char *formula = idpt_factors_to_formula(factors);
  g_autofree char *markup = idpt_typeset_formula(formula, IDPT_NOTATION_MARKUP, NULL);
  const char *caveat = idpt_factors_get_caveat(factors);
  if (caveat == NULL)
    return g_steal_pointer(&markup);
  g_autofree char *escaped = g_markup_escape_text(caveat, -1);
  return g_strdup_printf("%s <small>(%s)</small>", markup, escaped);
}

IdptFamilyReport *idpt_family_report_new(const mpz_t d, size_t n_candidates, IdptJob *job,
                                         GError **error)
{
  g_autoptr(IdptFactors) factors = idpt_factors_new(d, job, error);
  if (factors == NULL)
    return NULL;

  g_autoptr(IdptFamilyReport) report = g_new0(IdptFamilyReport, 1);
  mpz_inits(report->d, report->below, report->above, NULL);
  mpz_set(report->d, d);
  report->family_class = classify(d, factors);
  report->factorisation = typeset_factorisation(factors);
  report->candidates = g_ptr_array_new_with_free_func(free_candidate);
  idpt_big_neighbour_families(report->d, report->below, report->above);
  if (report->family_class == IDPT_CLASS_NONE) {
    report->summary = explain_no_family(factors);
    return g_steal_pointer(&report);
  }
  report->summary = explain_rule(d);
  return add_candidates(report, factors, n_candidates, job, error) ? g_steal_pointer(&report)
                                                                   : NULL;
}

void idpt_family_report_free(IdptFamilyReport *report)
{
  mpz_clears(report->d, report->below, report->above, NULL);
  g_free(report->factorisation);
  g_free(report->summary);
  g_ptr_array_unref(report->candidates);
  g_free(report);
}
