/* Every number is kept below 2¹²⁶ in size, so a sum cannot overflow before it is checked.
 * Fractions are brought to lowest terms only at the end, since a gcd costs more than all the rest.
 */
#include "core/formula/fractions.h"

#include "base/big.h"
#include "base/primes.h"

enum {
  BITS = 126
};

static IdptWide size_of(IdptSignedWide x)
{
  return (IdptWide)(x < 0 ? -x : x);
}

static bool fits_64_bits(IdptSignedWide x)
{
  return x == (int64_t)x;
}

static inline bool multiply(IdptSignedWide x, IdptSignedWide y, IdptSignedWide *product)
{
  IdptWide size;
  if (__builtin_mul_overflow(size_of(x), size_of(y), &size) || size >> BITS != 0)
    return false;
  *product = (x < 0) != (y < 0) ? -(IdptSignedWide)size : (IdptSignedWide)size;
  return true;
}

static IdptSignedWide modulo(IdptSignedWide x, IdptSignedWide y)
{
  const IdptSignedWide rest = x % y;
  return rest != 0 && (rest < 0) != (y < 0) ? rest + y : rest;
}

static IdptSignedWide common_divisor(IdptSignedWide x, IdptSignedWide y)
{
  while (y != 0 && !(fits_64_bits(x) && fits_64_bits(y))) {
    const IdptSignedWide rest = x % y;
    x = y;
    y = rest;
  }
  return y == 0 ? (IdptSignedWide)size_of(x) : idpt_gcd((uint64_t)size_of(x), (uint64_t)size_of(y));
}

static void to_lowest_terms(IdptFraction *x)
{
  if (x->denominator == 1)
    return;
  const IdptSignedWide divisor = common_divisor(x->numerator, x->denominator);
  x->numerator /= divisor;
  x->denominator /= divisor;
}

/* Gives both the same denominator. */
static inline bool align(IdptFraction *x, IdptFraction *y)
{
  if (x->denominator == y->denominator)
    return true;
  if (!multiply(x->numerator, y->denominator, &x->numerator) ||
      !multiply(y->numerator, x->denominator, &y->numerator) ||
      !multiply(x->denominator, y->denominator, &x->denominator))
    return false;
  y->denominator = x->denominator;
  return true;
}

static inline bool scale(IdptFraction *x, const IdptFraction *factor)
{
  return multiply(x->numerator, factor->numerator, &x->numerator) &&
         (factor->denominator == 1 ||
          multiply(x->denominator, factor->denominator, &x->denominator));
}

static bool invert(IdptFraction *x)
{
  *x = (IdptFraction){x->numerator < 0 ? -x->denominator : x->denominator,
                      (IdptSignedWide)size_of(x->numerator)};
  return x->denominator != 0;
}

static bool raise_to(IdptFraction *x, IdptFraction exponent)
{
  to_lowest_terms(&exponent);
  IdptFraction base = *x;
  if (exponent.denominator != 1 || (exponent.numerator < 0 && !invert(&base)))
    return false;
  *x = (IdptFraction){1, 1};
  for (IdptWide rest = size_of(exponent.numerator); rest != 0; rest /= 2) {
    const IdptFraction factor = base;
    if ((rest % 2 != 0 && !scale(x, &factor)) || (rest > 1 && !scale(&base, &factor)))
      return false;
  }
  return true;
}

static bool evaluate(const IdptNode *node, const IdptTriangle *row, IdptFraction *x)
{
  if (node->is_constant) {
    *x = node->small;
    return x->denominator != 0;
  }
  if (node->op == IDPT_OP_QUANTITY) {
    *x = (IdptFraction){(IdptSignedWide)idpt_triangle_get(row, node->quantity), 1};
    return x->numerator != 0; /* only the r of a multiple is 0 */
  }
  IdptFraction y = {0, 1};
  if (!evaluate(node->left, row, x) || (node->right != NULL && !evaluate(node->right, row, &y)))
    return false;
  switch (node->op) {
  case IDPT_OP_NEGATE:
    x->numerator = -x->numerator;
    return true;
  case IDPT_OP_ABS:
    x->numerator = (IdptSignedWide)size_of(x->numerator);
    return true;
  case IDPT_OP_ADD:
  case IDPT_OP_SUBTRACT:
    if (!align(x, &y))
      return false;
    x->numerator += node->op == IDPT_OP_ADD ? y.numerator : -y.numerator;
    return size_of(x->numerator) >> BITS == 0;
  case IDPT_OP_MULTIPLY:
    return scale(x, &y);
  case IDPT_OP_DIVIDE:
    return invert(&y) && scale(x, &y);
  case IDPT_OP_MOD:
    if (!align(x, &y) || y.numerator == 0)
      return false;
    x->numerator = modulo(x->numerator, y.numerator);
    return true;
  case IDPT_OP_POWER:
    return raise_to(x, y);
  case IDPT_OP_GCD:
    if (!align(x, &y))
      return false;
    x->numerator = common_divisor(x->numerator, y.numerator);
    return true;
  default:
    g_assert_not_reached();
  }
}

IdptFraction idpt_fraction_from_big(const mpq_t value)
{
  mpz_srcptr top = mpq_numref(value), bottom = mpq_denref(value);
  if (mpz_sizeinbase(top, 2) > BITS || mpz_sizeinbase(bottom, 2) > BITS)
    return (IdptFraction){0, 0};
  return (IdptFraction){mpz_sgn(top) * (IdptSignedWide)idpt_big_get_wide(top),
                        (IdptSignedWide)idpt_big_get_wide(bottom)};
}

IdptFraction idpt_fraction_evaluate(const IdptNode *node, const IdptTriangle *row)
{
  IdptFraction value;
  if (!evaluate(node, row, &value))
    return (IdptFraction){0, 0};
  to_lowest_terms(&value);
  return value;
}

static bool test_property(IdptOp op, IdptFraction x, bool *holds)
{
  to_lowest_terms(&x);
  const IdptSignedWide whole = x.numerator;
  if (x.denominator != 1)
    *holds = false;
  else if (op == IDPT_OP_SQUARE)
    *holds = whole >= 0 && idpt_square(idpt_wide_root((IdptWide)whole)) == (IdptWide)whole;
  else if (op != IDPT_OP_PRIME)
    *holds = (whole % 2 != 0) == (op == IDPT_OP_ODD);
  else if (whole <= UINT64_MAX)
    *holds = whole > 0 && idpt_is_prime((uint64_t)whole);
  else
    return false;
  return true;
}

bool idpt_fraction_test(const IdptNode *node, const IdptTriangle *row, bool *holds)
{
  const IdptNode *degrees = idpt_node_get_degrees(node);
  if (degrees != NULL) {
    /* The key is ⌊2⁶⁴·d/a⌋, and this asks without a division whether it is at most the last. */
    const bool is_less = (IdptWide)(row->c - row->b) << 64 < (degrees->last_key + 1) * row->a;
    *holds = idpt_node_accepts_angle(node, is_less && degrees->angle > 0);
    return true;
  }
  IdptFraction x, y;
  if (!evaluate(node->left, row, &x))
    return false;
  if (idpt_op_is_property(node->op))
    return test_property(node->op, x, holds);
  if (!evaluate(node->right, row, &y) || !align(&x, &y))
    return false;
  if (node->op == IDPT_OP_DIVIDES)
    *holds = (x.numerator != 0 ? y.numerator % x.numerator : y.numerator) == 0;
  else
    *holds = idpt_op_accepts(node->op, (x.numerator > y.numerator) - (x.numerator < y.numerator));
  return true;
}
