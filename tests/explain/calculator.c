/* Recursive descent over whole numbers. A division or a root must come out even, except between
 * ⌈ and ⌉, where each rounds up; for a root of a quotient that is the same as rounding once. */
#include "calculator.h"

#include "explain/big-integer.h"

struct Calculator {
  mpz_t values[26];
  bool known[26];
  const char *at;
  bool rounding_up;
};

Calculator *calculator_new(void)
{
  Calculator *calculator = g_new0(Calculator, 1);
  for (size_t i = 0; i < G_N_ELEMENTS(calculator->values); i++)
    mpz_init(calculator->values[i]);
  return calculator;
}

void calculator_free(Calculator *calculator)
{
  for (size_t i = 0; i < G_N_ELEMENTS(calculator->values); i++)
    mpz_clear(calculator->values[i]);
  g_free(calculator);
}

void calculator_set(Calculator *calculator, char letter, const mpz_t value)
{
  mpz_set(calculator->values[letter - 'a'], value);
  calculator->known[letter - 'a'] = true;
}

mpz_srcptr calculator_get(const Calculator *calculator, char letter)
{
  g_assert_true(g_ascii_islower(letter) && calculator->known[letter - 'a']);
  return calculator->values[letter - 'a'];
}

static bool take(Calculator *calculator, const char *token)
{
  if (strncmp(calculator->at, token, strlen(token)) != 0)
    return false;
  calculator->at += strlen(token);
  return true;
}

static void read_sum(Calculator *calculator, mpz_t value);

static void read_bracket(Calculator *calculator, const char *closing, mpz_t value)
{
  read_sum(calculator, value);
  g_assert_true(take(calculator, closing));
}

static void read_atom(Calculator *calculator, mpz_t value)
{
  IDPT_BIG(other);
  if (take(calculator, "(")) {
    read_bracket(calculator, ")", value);
  } else if (take(calculator, "⌈")) {
    calculator->rounding_up = true;
    read_bracket(calculator, "⌉", value);
    calculator->rounding_up = false;
  } else if (take(calculator, "√(")) {
    read_bracket(calculator, ")", other);
    const bool exact = mpz_root(value, other, 2);
    g_assert_true(exact || calculator->rounding_up);
    mpz_add_ui(value, value, !exact);
  } else if (take(calculator, "gcd(")) {
    mpz_set_ui(value, 0);
    for (int i = 0; i < 3; i++) {
      read_bracket(calculator, i < 2 ? ", " : ")", other);
      mpz_gcd(value, value, other);
    }
  } else if (g_ascii_isdigit(*calculator->at)) {
    g_autofree char *digits = g_strndup(calculator->at, strspn(calculator->at, "0123456789"));
    mpz_set_str(value, digits, 10);
    calculator->at += strlen(digits);
  } else {
    mpz_set(value, calculator_get(calculator, *calculator->at++));
  }
}

static void read_power(Calculator *calculator, mpz_t value)
{
  static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  read_atom(calculator, value);
  unsigned long exponent = 0;
  for (unsigned digit = 0; digit < 10;)
    if (take(calculator, raised[digit])) {
      exponent = 10 * exponent + digit;
      digit = 0;
    } else {
      digit++;
    }
  if (exponent > 0)
    mpz_pow_ui(value, value, exponent);
}

static void read_product(Calculator *calculator, mpz_t value)
{
  IDPT_BIG(other);
  read_power(calculator, value);
  for (;;)
    if (take(calculator, "/")) {
      read_power(calculator, other);
      g_assert_true(mpz_divisible_p(value, other) || calculator->rounding_up);
      mpz_cdiv_q(value, value, other);
    } else if (take(calculator, " × ") || take(calculator, "·") ||
               g_ascii_islower(*calculator->at)) {
      read_power(calculator, other);
      mpz_mul(value, value, other);
    } else {
      return;
    }
}

static void read_sum(Calculator *calculator, mpz_t value)
{
  IDPT_BIG(other);
  read_product(calculator, value);
  for (bool plus; (plus = take(calculator, " + ")) || take(calculator, " − ");) {
    read_product(calculator, other);
    (plus ? mpz_add : mpz_sub)(value, value, other);
  }
}

const char *calculator_check(Calculator *calculator, const char *chain)
{
  IDPT_BIG(left);
  IDPT_BIG(right);
  const bool defines = g_ascii_islower(*chain) && !calculator->known[*chain - 'a'] &&
                       strncmp(chain + 1, " = ", 3) == 0;
  calculator->at = defines ? chain + 4 : chain;
  read_sum(calculator, left);
  if (defines)
    calculator_set(calculator, *chain, left);
  unsigned n_links = defines;
  for (bool equal; (equal = take(calculator, " = ")) || take(calculator, " ≠ "); n_links++) {
    read_sum(calculator, right);
    if ((mpz_cmp(left, right) == 0) != equal)
      g_error("This is false: %s", chain);
    mpz_swap(left, right);
  }
  g_assert_cmpuint(n_links, >, 0);
  return calculator->at;
}
