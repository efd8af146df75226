/* What a derivation says, line by line. An IDPT is built up from d and r by theorem 5, and a
 * multiple from d and n by formula [27]. */
#include "explain/working.h"

#include "explain/big-integer.h"
#include "explain/derivation.h"

#include <glib/gi18n.h>

typedef struct {
  GPtrArray *lines;
  const IdptFacts *facts;
  const IdptBigTriangle *triple;
  const char *heading; /* for the next line */
} Working;

static void free_line(void *data)
{
  IdptDerivationLine *line = data;
  g_free(line->heading);
  g_free(line->left);
  g_free(line->right);
  g_free(line->note);
  g_free(line);
}

GPtrArray *idpt_lines_new(void)
{
  return g_ptr_array_new_with_free_func(free_line);
}

/* `right` is a format with GMP's conversions. */
static void add(Working *working, const char *note, const char *left, const char *right, ...)
{
  IdptDerivationLine *line = g_new(IdptDerivationLine, 1);
  line->heading = g_strdup(working->heading);
  line->left = g_strdup(left);
  line->note = g_strdup(note);
  va_list arguments;
  va_start(arguments, right);
  line->right = idpt_strdup_big_valist(right, arguments);
  va_end(arguments);
  g_ptr_array_add(working->lines, line);
  working->heading = NULL;
}

static void add_d(Working *working)
{
  const IdptBigTriangle *triple = working->triple;
  const IdptFactors *factors = working->facts->factors;
  add(working, NULL, "d", "c − b = %Zd − %Zd = %Zd", triple->c, triple->b, triple->d);
  if (mpz_cmp_ui(triple->d, 1) == 0)
    return;
  g_autofree char *product = idpt_factors_to_formula(factors);
  const char *caveat = idpt_factors_get_caveat(factors);
  add(working, caveat != NULL ? caveat : _("in prime factors"), "d", "%s", product);
}

/* d = f·∏ p^2k, so k is half the exponent of p, after f has taken one 2. */
static void add_exponents(Working *working)
{
  const IdptFactors *factors = working->facts->factors;
  g_autoptr(GString) primes = g_string_new(NULL);
  g_autoptr(GString) exponents = g_string_new(NULL);
  for (unsigned i = 0; i < factors->primes->len; i++) {
    const IdptPower *power = &g_array_index(factors->primes, IdptPower, i);
    idpt_string_append_big(primes, "%s%Zd", i > 0 ? ", " : "", power->base);
    g_string_append_printf(exponents, "%s%lu", i > 0 ? ", " : "", power->exponent / 2);
  }
  if (factors->primes->len == 0)
    return;
  add(working,
      idpt_factors_are_complete(factors) ? _("the primes in $d$") : _("the primes that were found"),
      "p", "%s", primes->str);
  add(working, _("how often each $p$ divides $s$"), "k", "%s", exponents->str);
}

static void add_family(Working *working)
{
  const IdptBigTriangle *triple = working->triple;
  working->heading = _("Its family");
  add_d(working);
  add(working, triple->f == 1 ? _("since $d$ is odd") : _("since $d$ is even"), "f", "%u",
      triple->f);
  add(working, NULL, "s", "√(d/f) = %Zd", triple->s);
  add_exponents(working);
  add(working, _("the least $r$ that makes $a < b$"), "r_min", "⌈√(f·d/2)⌉ = %Zd",
      working->facts->least_r);
}

/* `term` is the formula for b − 2n. */
static void add_sides(Working *working, const char *term)
{
  const IdptBigTriangle *triple = working->triple;
  IDPT_BIG(rest);
  mpz_sub(rest, triple->b, triple->m);
  add(working, NULL, "a", "2n + d = %Zd + %Zd = %Zd", triple->m, triple->d, triple->a);
  add(working, NULL, "b", "2n + %s = %Zd + %Zd = %Zd", term, triple->m, rest, triple->b);
  add(working, NULL, "c", "b + d = %Zd + %Zd = %Zd", triple->b, triple->d, triple->c);
}

static void add_theorem_5(Working *working)
{
  const IdptBigTriangle *triple = working->triple;
  add_family(working);
  working->heading = _("By theorem 5");
  add(working, _("any $r ≥ r_min$ that shares no prime with $d$ will do"), "r", "%Zd", triple->r);
  add(working, _("the radius of the incircle"), "n", "s × r = %Zd × %Zd = %Zd", triple->s,
      triple->r, triple->n);
  add(working, NULL, "m", "2n = %Zd", triple->m);
  add_sides(working, "2r^2/f");
}

static void add_formula_27(Working *working)
{
  const IdptBigTriangle *triple = working->triple;
  working->heading = _("By the paper’s formula [27]");
  add_d(working);
  add(working, NULL, "m", "a − d = %Zd − %Zd = %Zd", triple->a, triple->d, triple->m);
  add(working, _("the radius of the incircle"), "n", "m/2 = %Zd", triple->n);
  add_sides(working, "2n^2/d");
}

static void add_check(Working *working)
{
  const IdptBigTriangle *triple = working->triple;
  IDPT_BIG(a_squared);
  IDPT_BIG(b_squared);
  IDPT_BIG(value);
  working->heading = _("Check");
  mpz_mul(a_squared, triple->a, triple->a);
  mpz_mul(b_squared, triple->b, triple->b);
  mpz_add(value, a_squared, b_squared);
  add(working, NULL, "a^2 + b^2", "%Zd + %Zd = %Zd", a_squared, b_squared, value);
  mpz_mul(value, triple->c, triple->c);
  add(working, NULL, "c^2", "%Zd^2 = %Zd", triple->c, value);
  if (triple->kind != IDPT_KIND_NONE)
    add(working, NULL, "g", "gcd(a, b, c) = %Zd", triple->gcd);
}

static void add_angles(Working *working)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  const double degrees = idpt_facts_get_degrees(working->facts);
  if (degrees < 0.01) {
    /* Four decimals would make a needle's angles 0° and 90°. */
    const IdptAngle angle = idpt_facts_get_small_angle(working->facts, 4);
    g_ascii_formatd(digits, sizeof digits, "%.3f", angle.significand);
    add(working, NULL, "∠A", "arctan(a/b) ≈ (%s × 10^%ld)°", digits, angle.exponent);
    add(working, NULL, "∠B", "90° − ∠A");
    return;
  }
  add(working, NULL, "∠A", "arctan(a/b) ≈ %s°",
      g_ascii_formatd(digits, sizeof digits, "%.4f", degrees));
  add(working, NULL, "∠B", "90° − ∠A ≈ %s°",
      g_ascii_formatd(digits, sizeof digits, "%.4f", 90 - degrees));
}

static void add_measures(Working *working)
{
  IDPT_BIG(value);
  working->heading = _("Measures");
  add_angles(working);
  idpt_big_triangle_get(working->triple, IDPT_QUANTITY_PERIMETER, value);
  add(working, _("the perimeter"), "a + b + c", "%Zd", value);
  idpt_big_triangle_get(working->triple, IDPT_QUANTITY_AREA, value);
  add(working, _("the area"), "a·b/2", "%Zd", value);
}

static void add_euclid(Working *working)
{
  const IdptFacts *facts = working->facts;
  const IdptBigTriangle *triple = working->triple;
  const bool scaled = triple->kind == IDPT_KIND_DPT, a_is_odd = mpz_odd_p(facts->reduced->a);
  const char *odd = scaled ? "g·(u^2 − v^2)" : "u^2 − v^2", *even = scaled ? "g·2u·v" : "2u·v";
  working->heading = _("By Euclid’s formula");
  add(working, NULL, "u", "%Zd", facts->u);
  add(working, NULL, "v", "%Zd", facts->v);
  add(working, NULL, "a", "%s = %Zd", a_is_odd ? odd : even, triple->a);
  add(working, NULL, "b", "%s = %Zd", a_is_odd ? even : odd, triple->b);
  add(working, NULL, "c", "%s = %Zd", scaled ? "g·(u^2 + v^2)" : "u^2 + v^2", triple->c);
}

GPtrArray *idpt_working_new(const IdptFacts *facts)
{
  Working working = {idpt_lines_new(), facts, facts->triple, NULL};
  g_autofree char *verdict = idpt_big_triangle_judge(facts->triple);
  add(&working, NULL, NULL, "%s", verdict);
  if (facts->triple->kind == IDPT_KIND_IDPT)
    add_theorem_5(&working);
  else if (facts->triple->kind == IDPT_KIND_DPT)
    add_formula_27(&working);
  add_check(&working);
  if (facts->triple->kind != IDPT_KIND_NONE) {
    add_measures(&working);
    add_euclid(&working);
  }
  return working.lines;
}
