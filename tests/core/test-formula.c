/* Formulas: how they are read, what is refused, and their values against GMP. */
#include "base/big.h"
#include "base/error.h"
#include "base/primes.h"
#include "core/formula.h"
#include "reference.h"

static IdptFormula *parse(const char *text, IdptFormulaKind kind)
{
  g_autoptr(GError) error = NULL;
  IdptFormula *formula = idpt_formula_parse_and_point(text, kind, &error);
  g_assert_no_error(error);
  return formula;
}

static void test_readings(void)
{
  static const char *const cases[][3] = {
      {"c prime", "prime(c)", "c is prime"},
      {"C is Prime", "prime(c)", "c is prime"},
      {"a+b is not a square", "not square(a + b)", "(a + b) is not a square"},
      {"a odd && !even(n)", "odd(a) and not even(n)", "a is odd and n is not even"},
      {"60|abc", "60 | a*b*c", "60 divides a·b·c"},
      {"5 ∤ c", "not (5 | c)", "not (5 divides c)"},
      {"a²≤2ab×3", "a^2 <= 2*a*b*3", "a² ≤ 2·a·b·3"},
      {"a%3==0", "a mod 3 = 0", "a mod 3 = 0"},
      {"10<a<20", "10 < a < 20", "10 < a < 20"},
      {"a+b mod 4 <> 1", "a + (b mod 4) != 1", "a + (b mod 4) ≠ 1"},
      {"a/2b > a/2*b", "a/(2*b) > (a/2)*b", "a/(2·b) > (a/2)·b"},
      {"-a^2 < 2^3^2 − b⁻¹", "-a^2 < 2^(3^2) - b^(-1)", "−a² < 2^(3²) − b^(−1)"},
      {"c ≡ 1 (mod 4)", "c mod 4 = 1", "c mod 4 = 1"},
      {"c = 1 mod 4", "c mod 4 = 1", "c mod 4 = 1"},
      {"a = b (mod 7)", "7 | a - b", "7 divides a − b"},
      {"a=3 or a=5 and b=12", "a = 3 or (a = 5 and b = 12)", "a = 3 or (a = 5 and b = 12)"},
      {"|a-b| = gcd(a,b,6) gcd", "abs(a - b) = gcd(gcd(a, b), 6)*gcd",
       "abs(a − b) = gcd(gcd(a, b), 6)·gcd"},
      {"1,000 < c < 1 000 000", "1000 < c < 1000000", "1000 < c < 1000000"},
      {"a<30<angle<40", "a < 30 < angle < 40", "a < 30 < angle < 40°"},
      {"22.5 < angle <= 30°", "22.5 < angle <= 30", "22.5° < angle ≤ 30°"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
    for (size_t form = 0; form < 3; form++) {
      g_autoptr(IdptFormula) formula = parse(cases[i][form], IDPT_FORMULA_CONDITION);
      g_assert_cmpstr(idpt_formula_get_text(formula), ==, cases[i][1]);
      g_assert_cmpstr(idpt_formula_get_reading(formula), ==, cases[i][2]);
    }
}

static void assert_refused(const char *text, IdptTextRange place, const char *cause)
{
  g_test_message("%s", text);
  g_autoptr(GError) error = NULL;
  IdptTextRange mistake;
  g_assert_null(idpt_formula_parse(text, IDPT_FORMULA_CONDITION, &mistake, &error));
  g_assert_nonnull(strstr(error->message, cause));
  g_assert_cmpuint(mistake.start, ==, place.start);
  g_assert_cmpuint(mistake.end, ==, place.end);
}

static void test_mistakes(void)
{
  static const struct {
    const char *text;
    IdptTextRange place;
    const char *cause;
  } cases[] = {
      {"", {0, 0}, "missing at the end"},
      {"a² <", {4, 4}, "missing at the end"},
      {"a² ≤ hyp", {5, 8}, "“hyp” is not known"},
      {"a + * b", {4, 5}, "missing before “*”"},
      {"(a < b", {0, 1}, "never closed"},
      {"a < b)", {5, 6}, "never opened"},
      {"a2 = 9", {1, 2}, "* or ^"},
      {"c mod 4", {0, 7}, "not a condition"},
      {"a = 3 or 5", {9, 10}, "not a condition"},
      {"(a < b) + 1 = 2", {0, 7}, "not a number"},
      {"c is big", {5, 8}, "not known"},
      {"c is 5", {5, 6}, "prime, square"},
      {"angle < a", {0, 5}, "compared with a number"},
      {"2angle < 60", {1, 6}, "compared with a number"},
      {"a < 30°", {4, 7}, "degrees"},
      {"a/(2-2) = 1", {2, 7}, "zero"},
      {"a^0.5 = 3", {2, 5}, "whole"},
      {"c < 1.500", {4, 9}, "thousands"},
      {"a/b < 0,75", {7, 8}, "comma"},
      {"a $ b", {2, 3}, "no meaning"},
      {"2^a > 1", {0, 3}, "2000 digits"},
      {"1 < (a^20)^20", {4, 13}, "2000 digits"},
      {"9^9^9 = 1", {0, 5}, "2000 digits"},
      {"a < 1e99999999999999999999", {4, 26}, "2000 digits"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
    assert_refused(cases[i].text, cases[i].place, cases[i].cause);

  g_autofree char *deep = g_strnfill(40, '('), *lengthy = g_strnfill(600, 'a');
  assert_refused(deep, (IdptTextRange){32, 33}, "32 deep");
  assert_refused(lengthy, (IdptTextRange){500, 600}, "500 characters");

  g_autoptr(GError) error = NULL;
  g_assert_null(idpt_formula_parse_and_point("a² ≤ hyp + 1", IDPT_FORMULA_CONDITION, &error));
  g_assert_true(g_str_has_suffix(error->message, "\n  a² ≤ hyp + 1\n       ^^^"));
}

static void test_undefined(void)
{
  const IdptTriangle rows[] = {{8, 15, 17}, {5, 12, 13}, {6, 8, 10}};
  static const char *const cases[][2] = {
      {"a/(d - 1) > 1", "The formula divides by zero at (5, 12, 13)"},
      {"a mod (d - 1) = 1", "The formula divides by zero at (5, 12, 13)"},
      {"r > 1", "(6, 8, 10) is a multiple, and so has no r"},
      {"d > 1 and a/(d - 1) > 1", NULL},
      {"gcd > 1 or r > 1", NULL},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(IdptFormula) condition = parse(cases[i][0], IDPT_FORMULA_CONDITION);
    g_autoptr(GError) error = NULL;
    bool holds[G_N_ELEMENTS(rows)];
    idpt_formula_test_rows(condition, rows, G_N_ELEMENTS(rows), NULL, holds, &error);
    g_assert_cmpstr(error != NULL ? error->message : NULL, ==, cases[i][1]);
  }
}

/* Euclid's triangle for u = 10⁵⁰ and v = 1 has a = 2u, d = 2 and an angle of about 10⁻⁴⁸ degrees.
 */
static void test_any_size(void)
{
  IDPT_BIG(a);
  IDPT_BIG(b);
  IDPT_BIG(c);
  mpz_ui_pow_ui(a, 10, 50);
  mpz_mul(b, a, a);
  mpz_add_ui(c, b, 1);
  mpz_sub_ui(b, b, 1);
  mpz_mul_ui(a, a, 2);
  g_autoptr(IdptFormula) condition =
      parse("a² + b² = c² and d = 2 and r = n = 1e50 - 1 and area/perimeter = n/2 and "
            "0 < angle < 1e-24 and (-1)^b = -1 and c - 1 square and a/2 + 151 prime",
            IDPT_FORMULA_CONDITION);
  mpq_t value;
  mpq_init(value);
  g_assert_true(idpt_formula_evaluate(condition, a, b, c, value, NULL));
  g_assert_cmpint(mpq_cmp_ui(value, 1, 1), ==, 0);
  mpq_clear(value);
}

/* The angle of (3, 4, 5) is 36.869897645844021296855612559…°. */
static void test_angle(void)
{
  const IdptTriangle row = {3, 4, 5};
  g_autoptr(IdptFormula) condition =
      parse("36.869897645844021296855612 < angle < 36.869897645844021296855613 and angle != 30 "
            "and 0 < angle < 90",
            IDPT_FORMULA_CONDITION);
  bool holds;
  g_assert_true(idpt_formula_test_rows(condition, &row, 1, NULL, &holds, NULL));
  g_assert_true(holds);
  mpq_t exact;
  mpq_init(exact);
  g_assert_true(idpt_formula_evaluate_row(condition, &row, exact, NULL));
  g_assert_cmpint(mpq_sgn(exact), ==, 1);
  mpq_clear(exact);
}

static void test_primes(void)
{
  /* Composites that pass the rounds for the first few primes, and the greatest prime of 64 bits. */
  static const uint64_t hard[] = {3215031751, 4759123141, 341550071728321, 3825123056546413051,
                                  UINT64_MAX - 58};
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  IDPT_BIG(big);
  for (uint64_t i = 0; i < 60000; i++) {
    const uint64_t n = i < 20000                        ? i
                       : i < 20000 + G_N_ELEMENTS(hard) ? hard[i - 20000]
                                                        : random_size(random, UINT64_MAX / 2) | 1;
    mpz_set_ui(big, n);
    g_assert_cmpint(idpt_is_prime(n), ==, mpz_probab_prime_p(big, 24) != 0);
  }
}

/* A random formula is written and worked out together, so its values owe nothing to the parser. */

enum {
  N_ROWS = 6
};

typedef struct {
  GString *text;
  mpq_t values[N_ROWS];
  bool undefined[N_ROWS];
} Sample;

static void sample_clear(Sample *sample)
{
  g_string_free(sample->text, TRUE);
  for (size_t i = 0; i < N_ROWS; i++)
    mpq_clear(sample->values[i]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sample, sample_clear)

static IdptWide value_in_idpt(const IdptTriangle *row, IdptQuantity quantity)
{
  const uint64_t odd_leg = row->a % 2 != 0 ? row->a : row->b;
  if (quantity == IDPT_QUANTITY_U || quantity == IDPT_QUANTITY_V)
    return idpt_root((quantity == IDPT_QUANTITY_U ? row->c + odd_leg : row->c - odd_leg) / 2);
  return quantity == IDPT_QUANTITY_GCD ? 1 : reference_value(row, quantity);
}

static Sample random_operand(GRand *random, const IdptTriangle *rows)
{
  Sample sample = {.text = g_string_new(NULL)};
  const IdptQuantity quantity = (IdptQuantity)random_below(random, IDPT_N_QUANTITIES);
  const bool is_number = quantity == IDPT_QUANTITY_ANGLE || random_below(random, 3) == 0;
  const uint64_t number = random_size(random, g_rand_boolean(random) ? 12 : UINT64_MAX / 2);
  if (is_number)
    g_string_printf(sample.text, "%" G_GUINT64_FORMAT, number);
  else
    g_string_assign(sample.text, idpt_quantity_name(quantity));
  for (size_t i = 0; i < N_ROWS; i++) {
    mpq_init(sample.values[i]);
    idpt_big_set_wide(mpq_numref(sample.values[i]),
                      is_number ? number : value_in_idpt(&rows[i], quantity));
  }
  return sample;
}

static void take_remainder(mpq_t x, const mpq_t y)
{
  mpq_t times;
  mpq_init(times);
  mpq_div(times, x, y);
  mpz_fdiv_q(mpq_numref(times), mpq_numref(times), mpq_denref(times));
  mpz_set_ui(mpq_denref(times), 1);
  mpq_mul(times, times, y);
  mpq_sub(x, x, times);
  mpq_clear(times);
}

/* Replaces x by the result. Returns false if there is none. */
static bool calculate(char op, mpq_t x, mpq_t y, int exponent)
{
  if (((op == '/' || op == '%') && mpq_sgn(y) == 0) ||
      (op == '^' && exponent < 0 && mpq_sgn(x) == 0))
    return false;
  if (op == '%') {
    take_remainder(x, y);
  } else if (op == '^') {
    mpq_set(y, x);
    mpq_set_ui(x, 1, 1);
    for (int i = 0; i < ABS(exponent); i++)
      (exponent < 0 ? mpq_div : mpq_mul)(x, x, y);
  } else if (op == 'g') {
    for (; mpq_sgn(y) != 0; mpq_swap(x, y))
      take_remainder(x, y);
    mpq_abs(x, x);
  } else if (op == 'a') {
    mpq_abs(x, x);
  } else if (op == 'n') {
    mpq_neg(x, x);
  } else {
    (op == '+' ? mpq_add : op == '-' ? mpq_sub : op == '*' ? mpq_mul : mpq_div)(x, x, y);
  }
  return true;
}

static Sample random_formula(GRand *random, const IdptTriangle *rows, int depth)
{
  if (depth == 0 || random_below(random, 5) == 0)
    return random_operand(random, rows);
  const char op = "++--**/%%^gan"[random_below(random, 13)];
  const int exponent = g_rand_int_range(random, -1, 4);
  const bool is_binary = strchr("^an", op) == NULL;
  Sample x = random_formula(random, rows, depth - 1);
  g_auto(Sample) y = random_formula(random, rows, is_binary ? depth - 1 : 0);
  g_string_prepend(x.text, op == 'g' ? "gcd(" : op == 'a' ? "abs(" : op == 'n' ? "(-" : "(");
  if (op == '^')
    g_string_append_printf(x.text, "^%d", exponent);
  else if (is_binary)
    g_string_append_printf(x.text, "%c %s", op == 'g' ? ',' : op, y.text->str);
  g_string_append_c(x.text, ')');
  for (size_t i = 0; i < N_ROWS; i++)
    x.undefined[i] |= y.undefined[i] || !calculate(op, x.values[i], y.values[i], exponent);
  return x;
}

static void random_rows(GRand *random, IdptTriangle *rows)
{
  const uint64_t greatest = 2 + random_size(random, 700000000);
  for (size_t i = 0; i < N_ROWS;) {
    const uint64_t u = 2 + random_below(random, greatest), v = 1 + random_below(random, u - 1);
    const uint64_t odd = u * u - v * v, even = 2 * u * v;
    if (idpt_gcd(odd, even) == 1)
      rows[i++] = (IdptTriangle){MIN(odd, even), MAX(odd, even), u * u + v * v};
  }
}

/* NULL for a formula that is refused since it divides by zero whatever the triangle. */
static IdptFormula *parse_sample(const Sample *sample, IdptFormulaKind kind)
{
  g_autoptr(GError) error = NULL;
  IdptFormula *formula = idpt_formula_parse(sample->text->str, kind, NULL, &error);
  if (formula == NULL && !sample->undefined[0])
    g_error("%s: %s", sample->text->str, error->message);
  return formula;
}

static void assert_exact(const IdptFormula *formula, const Sample *sample, const IdptTriangle *rows)
{
  mpq_t value;
  mpq_init(value);
  for (size_t i = 0; i < N_ROWS; i++)
    if (idpt_formula_evaluate_row(formula, &rows[i], value, NULL) == sample->undefined[i] ||
        (!sample->undefined[i] && !mpq_equal(value, sample->values[i])))
      g_error("%s is wrong at c = %" G_GUINT64_FORMAT, sample->text->str, rows[i].c);
  mpq_clear(value);
}

static void test_random_values(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(18);
  unsigned n_quick = 0;
  for (int round = 0; round < 8000; round++) {
    IdptTriangle rows[N_ROWS];
    random_rows(random, rows);
    g_auto(Sample) sample = random_formula(random, rows, 3);
    g_autoptr(IdptFormula) formula = parse_sample(&sample, IDPT_FORMULA_NUMBER);
    if (formula == NULL)
      continue;
    assert_exact(formula, &sample, rows);
    IdptFraction quick[N_ROWS];
    idpt_formula_evaluate_rows(formula, rows, N_ROWS, quick);
    for (size_t i = 0; i < N_ROWS; i++) {
      if (quick[i].denominator == 0)
        continue;
      n_quick++;
      mpz_srcptr top = mpq_numref(sample.values[i]), bottom = mpq_denref(sample.values[i]);
      if (sample.undefined[i] || mpz_size(top) > 2 || mpz_size(bottom) > 2 ||
          quick[i].numerator != mpz_sgn(top) * (IdptSignedWide)idpt_big_get_wide(top) ||
          quick[i].denominator != (IdptSignedWide)idpt_big_get_wide(bottom))
        g_error("%s is wrong at c = %" G_GUINT64_FORMAT, sample.text->str, rows[i].c);
    }
  }
  g_assert_cmpuint(n_quick, >, 30000);
}

static bool decide(size_t test, mpq_t x, mpq_t y)
{
  const bool is_whole = mpz_cmp_ui(mpq_denref(x), 1) == 0;
  const int sign = mpq_cmp(x, y);
  if (mpq_sgn(x) != 0)
    take_remainder(y, x);
  const bool answers[] = {
      sign == 0,
      sign != 0,
      (sign < 0),
      sign <= 0,
      (sign > 0),
      sign >= 0,
      mpq_sgn(y) == 0,
      is_whole && mpq_sgn(x) > 0 && mpz_probab_prime_p(mpq_numref(x), 24) != 0,
      is_whole && mpz_perfect_square_p(mpq_numref(x)),
      is_whole && mpz_fdiv_ui(mpq_numref(x), 2) == 1,
      is_whole && mpz_fdiv_ui(mpq_numref(x), 2) == 0,
  };
  return answers[test];
}

static Sample random_condition(GRand *random, const IdptTriangle *rows, int depth)
{
  static const char *const tests[] = {
      "=", "!=", "<", "<=", ">", ">=", "|", "prime", "square", "odd", "even"};
  if (depth > 0 && g_rand_boolean(random)) {
    const bool is_or = g_rand_boolean(random), negated = g_rand_boolean(random);
    Sample x = random_condition(random, rows, depth - 1);
    g_auto(Sample) y = random_condition(random, rows, depth - 1);
    g_string_append_printf(x.text, " %s %s %s", is_or ? "or" : "and", negated ? "not" : "",
                           y.text->str);
    for (size_t i = 0; i < N_ROWS; i++)
      if (!x.undefined[i] && (mpq_sgn(x.values[i]) != 0) != is_or) {
        x.undefined[i] = y.undefined[i];
        mpq_set_ui(x.values[i], (mpq_sgn(y.values[i]) != 0) != negated, 1);
      }
    return x;
  }
  const size_t test = random_below(random, G_N_ELEMENTS(tests));
  const bool is_binary = test < 7;
  /* A plain number that divides a long formula takes a quick way of its own. */
  const int left_depth = (int)random_below(random, 3);
  Sample x = random_formula(random, rows, left_depth);
  g_auto(Sample) y = random_formula(random, rows, is_binary ? 2 - left_depth / 2 : 0);
  g_string_append_printf(x.text, " %s %s", tests[test], is_binary ? y.text->str : "");
  for (size_t i = 0; i < N_ROWS; i++) {
    x.undefined[i] |= y.undefined[i];
    mpq_set_ui(x.values[i], decide(test, x.values[i], y.values[i]), 1);
  }
  return x;
}

static void test_random_conditions(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(19);
  unsigned n_tested = 0;
  for (int round = 0; round < 8000; round++) {
    IdptTriangle rows[N_ROWS];
    random_rows(random, rows);
    g_auto(Sample) sample = random_condition(random, rows, 1);
    g_autoptr(IdptFormula) condition =
        idpt_formula_parse(sample.text->str, IDPT_FORMULA_CONDITION, NULL, NULL);
    if (condition == NULL)
      continue;
    n_tested++;
    assert_exact(condition, &sample, rows);
    bool holds[N_ROWS];
    const bool is_defined = memchr(sample.undefined, true, N_ROWS) == NULL;
    g_assert_cmpint(idpt_formula_test_rows(condition, rows, N_ROWS, NULL, holds, NULL), ==,
                    is_defined);
    for (size_t i = 0; is_defined && i < N_ROWS; i++)
      if (holds[i] != (mpq_sgn(sample.values[i]) != 0))
        g_error("%s is wrong at c = %" G_GUINT64_FORMAT, sample.text->str, rows[i].c);
  }
  /* The others divide by a constant 0. */
  g_assert_cmpuint(n_tested, >, 7900);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/formula/readings", test_readings);
  g_test_add_func("/formula/mistakes", test_mistakes);
  g_test_add_func("/formula/undefined", test_undefined);
  g_test_add_func("/formula/any-size", test_any_size);
  g_test_add_func("/formula/angle", test_angle);
  g_test_add_func("/formula/primes", test_primes);
  g_test_add_func("/formula/random-values", test_random_values);
  g_test_add_func("/formula/random-conditions", test_random_conditions);
  return g_test_run();
}
