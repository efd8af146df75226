/* What needs no knowledge of the paper comes first: a² + b² = c², then d, m and n from the sides.
 * After that an IDPT is built up from d and r by theorem 5, in the order of core/theorem5.h, and a
 * multiple from d and n by formula [27]. The numbers are read from the triangle. */
#include "explain/derivation-lines.h"

#include "explain/big-integer.h"
#include "explain/factors-text.h"

#include <glib/gi18n.h>

typedef struct {
  GPtrArray *lines;
  const IdptFacts *facts;
  const IdptBigTriangle *triangle;
  IdptNotation notation;
  const IdptLetterColours *colours;
  const char *heading; /* for the next line */
} Writer;

static void free_line(void *data)
{
  IdptDerivationLine *line = data;
  g_free(line->heading);
  g_free(line->left);
  g_free(line->right);
  g_free(line->note);
  g_free(line);
}

/* `left` and `format` are formulas, or `format` is prose if `left` is NULL (see notation.h).
 * `format` takes GMP's conversions. */
static void add(Writer *writer, const char *note, const char *left, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *right = idpt_strdup_big_valist(format, arguments);
  va_end(arguments);

  const IdptNotation notation = writer->notation;
  const IdptLetterColours *colours = writer->colours;
  IdptDerivationLine *line = g_new(IdptDerivationLine, 1);
  line->heading = g_strdup(writer->heading);
  line->left = left != NULL ? idpt_typeset_formula(left, notation, colours) : NULL;
  line->right =
      (left != NULL ? idpt_typeset_formula : idpt_typeset_prose)(right, notation, colours);
  line->note = note != NULL ? idpt_typeset_prose(note, notation, colours) : NULL;
  line->width = g_utf8_strlen(right, -1) + (note != NULL ? g_utf8_strlen(note, -1) : 0);
  g_ptr_array_add(writer->lines, line);
  writer->heading = NULL;
}

static void add_pythagoras(Writer *writer)
{
  const IdptBigTriangle *triangle = writer->triangle;
  IDPT_BIG(a_squared);
  IDPT_BIG(b_squared);
  IDPT_BIG(value);
  writer->heading = _("Pythagoras’ theorem");
  if (triangle->kind != IDPT_KIND_NONE)
    add(writer, _("true exactly when the triangle has a right angle"), "a^2 + b^2", "c^2");
  mpz_mul(a_squared, triangle->a, triangle->a);
  mpz_mul(b_squared, triangle->b, triangle->b);
  mpz_add(value, a_squared, b_squared);
  add(writer, NULL, "a^2 + b^2", "%Zd + %Zd = %Zd", a_squared, b_squared, value);
  mpz_mul(value, triangle->c, triangle->c);
  add(writer, NULL, "c^2", "%Zd^2 = %Zd", triangle->c, value);
  if (triangle->kind != IDPT_KIND_NONE)
    add(writer, _("the greatest factor that the sides share"), "g", "gcd(a, b, c) = %Zd",
        triangle->gcd);
}

static void add_d_m_n(Writer *writer)
{
  const IdptBigTriangle *triangle = writer->triangle;
  writer->heading = _("The lengths d, m and n");
  add(writer, _("how much longer $c$ is than $b$"), "d", "c − b = %Zd − %Zd = %Zd", triangle->c,
      triangle->b, triangle->d);
  add(writer, _("what is left of $a$"), "m", "a − d = %Zd − %Zd = %Zd", triangle->a, triangle->d,
      triangle->m);
  add(writer, _("the radius of the incircle"), "n", "m/2 = %Zd", triangle->n);
}

static void add_factors_of_d(Writer *writer)
{
  const IdptFactors *factors = writer->facts->factors;
  if (mpz_cmp_ui(writer->triangle->d, 1) == 0)
    return;
  g_autofree char *product = idpt_factors_to_formula(factors);
  const char *caveat = idpt_factors_get_caveat(factors);
  add(writer, caveat != NULL ? caveat : _("in prime factors"), "d", "%s", product);
}

/* d = f·∏ p^2k, so k is half the exponent of p, after f has taken one 2. */
static void add_exponents(Writer *writer)
{
  const IdptFactors *factors = writer->facts->factors;
  g_autoptr(GString) primes = g_string_new(NULL);
  g_autoptr(GString) exponents = g_string_new(NULL);
  for (unsigned i = 0; i < factors->primes->len; i++) {
    const IdptPower *power = &g_array_index(factors->primes, IdptPower, i);
    idpt_string_append_big(primes, "%s%Zd", i > 0 ? ", " : "", power->base);
    g_string_append_printf(exponents, "%s%lu", i > 0 ? ", " : "", power->exponent / 2);
  }
  if (factors->primes->len == 0)
    return;
  add(writer,
      idpt_factors_are_complete(factors) ? _("the primes in $d$") : _("the primes that were found"),
      "p", "%s", primes->str);
  add(writer, _("how often each $p$ divides $s$"), "k", "%s", exponents->str);
}

static void add_family(Writer *writer)
{
  const IdptBigTriangle *triangle = writer->triangle;
  writer->heading = _("Its family");
  add_factors_of_d(writer);
  add(writer, triangle->f == 1 ? _("since $d$ is odd") : _("since $d$ is even"), "f", "%u",
      triangle->f);
  add(writer, _("every $n$ in this family is a multiple of $s$"), "s", "√(d/f) = %Zd", triangle->s);
  add_exponents(writer);
  add(writer, _("the least $r$ that makes $a < b$"), "r_min", "⌈√(f·d/2)⌉ = %Zd",
      writer->facts->r_min);
}

/* `term` is the formula for b − 2n. */
static void add_sides(Writer *writer, const char *term)
{
  const IdptBigTriangle *triangle = writer->triangle;
  IDPT_BIG(rest);
  mpz_sub(rest, triangle->b, triangle->m);
  add(writer, NULL, "a", "2n + d = %Zd + %Zd = %Zd", triangle->m, triangle->d, triangle->a);
  add(writer, NULL, "b", "2n + %s = %Zd + %Zd = %Zd", term, triangle->m, rest, triangle->b);
  add(writer, NULL, "c", "b + d = %Zd + %Zd = %Zd", triangle->b, triangle->d, triangle->c);
}

static void add_theorem_5(Writer *writer)
{
  const IdptBigTriangle *triangle = writer->triangle;
  add_family(writer);
  writer->heading = _("By theorem 5");
  add(writer, _("any $r ≥ r_min$ that shares no prime with $d$ will do"), "r", "%Zd", triangle->r);
  add(writer, NULL, "n", "s × r = %Zd × %Zd = %Zd", triangle->s, triangle->r, triangle->n);
  add(writer, NULL, "m", "2n = %Zd", triangle->m);
  add_sides(writer, "2r^2/f");
}

static void add_formula_27(Writer *writer)
{
  writer->heading = _("By the paper’s formula [27]");
  add_factors_of_d(writer);
  add_sides(writer, "2n^2/d");
}

static void add_angles(Writer *writer)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  const double degrees = idpt_facts_get_degrees(writer->facts);
  if (degrees < 0.01) {
    /* Four decimals would make a thin triangle's angles 0° and 90°. */
    const IdptAngle angle = idpt_facts_get_small_angle(writer->facts, 4);
    g_ascii_formatd(digits, sizeof digits, "%.3f", angle.significand);
    add(writer, NULL, "∠A", "arctan(a/b) ≈ (%s × 10^%ld)°", digits, angle.exponent);
    add(writer, NULL, "∠B", "90° − ∠A");
    return;
  }
  add(writer, NULL, "∠A", "arctan(a/b) ≈ %s°",
      g_ascii_formatd(digits, sizeof digits, "%.4f", degrees));
  add(writer, NULL, "∠B", "90° − ∠A ≈ %s°",
      g_ascii_formatd(digits, sizeof digits, "%.4f", 90 - degrees));
}

static void add_measures(Writer *writer)
{
  IDPT_BIG(value);
  writer->heading = _("Measures");
  add_angles(writer);
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++)
    if (idpt_quantity_is_derived(quantity)) {
      idpt_big_triangle_get(writer->triangle, quantity, value);
      add(writer, _(idpt_quantities[quantity].phrase), idpt_quantity_symbol(quantity), "%Zd",
          value);
    }
}

static void add_euclid(Writer *writer)
{
  const IdptFacts *facts = writer->facts;
  const IdptBigTriangle *triangle = writer->triangle;
  const bool scaled = triangle->kind == IDPT_KIND_DPT, a_is_odd = mpz_odd_p(facts->reduced->a);
  const char *odd = scaled ? "g·(u^2 − v^2)" : "u^2 − v^2", *even = scaled ? "g·2u·v" : "2u·v";
  writer->heading = _("By Euclid’s formula");
  add(writer, NULL, "u", "%Zd", facts->u);
  add(writer, NULL, "v", "%Zd", facts->v);
  add(writer, NULL, "a", "%s = %Zd", a_is_odd ? odd : even, triangle->a);
  add(writer, NULL, "b", "%s = %Zd", a_is_odd ? even : odd, triangle->b);
  add(writer, NULL, "c", "%s = %Zd", scaled ? "g·(u^2 + v^2)" : "u^2 + v^2", triangle->c);
}

GPtrArray *idpt_derivation_lines_new(const IdptFacts *facts, IdptNotation notation,
                                     const IdptLetterColours *colours)
{
  GPtrArray *lines = g_ptr_array_new_with_free_func(free_line);
  Writer writer = {lines, facts, facts->triangle, notation, colours, NULL};
  g_autofree char *verdict = idpt_big_triangle_judge(facts->triangle);
  add(&writer, NULL, NULL, "%s", verdict);
  add_pythagoras(&writer);
  if (facts->triangle->kind == IDPT_KIND_NONE)
    return lines;
  add_d_m_n(&writer);
  if (facts->triangle->kind == IDPT_KIND_IDPT)
    add_theorem_5(&writer);
  else
    add_formula_27(&writer);
  add_measures(&writer);
  add_euclid(&writer);
  return lines;
}
