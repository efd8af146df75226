#include "core/formula/exact.h"

#include "base/big.h"
#include "base/error.h"
#include "base/number-parse.h"

enum {
  QUOTED_DIGITS = 24, /* of each side in a message */
};

static bool is_whole(const mpq_t x)
{
  return mpz_cmp_ui(mpq_denref(x), 1) == 0;
}

static IdptExactStatus get_quantity(IdptQuantity quantity, const IdptSides *sides, mpq_t value)
{
  mpz_ptr whole = mpq_numref(value);
  mpz_set_ui(mpq_denref(value), 1);
  if (quantity != IDPT_QUANTITY_GCD && quantity != IDPT_QUANTITY_R) {
    idpt_quantity_measure(quantity, sides->a, sides->b, sides->c, whole);
    return IDPT_EXACT_OK;
  }
  mpz_gcd(whole, sides->a, sides->b);
  if (quantity == IDPT_QUANTITY_GCD)
    return IDPT_EXACT_OK;
  if (mpz_cmp_ui(whole, 1) != 0)
    return IDPT_EXACT_NO_R;
  /* By [C5c], c − a = 2r²/f, where f is 1 if d is odd. An IDPT's c is odd, so b is then even. */
  mpz_sub(whole, sides->c, sides->a);
  mpz_fdiv_q_2exp(whole, whole, mpz_even_p(sides->b) ? 1 : 0);
  mpz_sqrt(whole, whole);
  return IDPT_EXACT_OK;
}

static IdptExactStatus raise_to(mpq_t x, const mpq_t exponent)
{
  if (!is_whole(exponent))
    return IDPT_EXACT_FRACTIONAL_EXPONENT;
  if (mpq_sgn(exponent) < 0) {
    if (mpq_sgn(x) == 0)
      return IDPT_EXACT_DIVISION_BY_ZERO;
    mpq_inv(x, x);
  }
  /* The parser admits a large exponent only for a base of 0, 1 or −1, where its parity decides. */
  mpz_srcptr whole = mpq_numref(exponent);
  const unsigned long times =
      mpz_cmpabs_ui(whole, UINT16_MAX) <= 0 ? mpz_get_ui(whole) : 2 + mpz_get_ui(whole) % 2;
  mpz_pow_ui(mpq_numref(x), mpq_numref(x), times);
  mpz_pow_ui(mpq_denref(x), mpq_denref(x), times);
  return IDPT_EXACT_OK;
}

/* Replaces x by its remainder. */
static void reduce(mpq_t x, const mpq_t modulus)
{
  mpq_div(x, x, modulus);
  mpz_fdiv_r(mpq_numref(x), mpq_numref(x), mpq_denref(x));
  mpq_canonicalize(x);
  mpq_mul(x, x, modulus);
}

static IdptExactStatus answer(mpq_t x, bool holds)
{
  mpq_set_ui(x, holds, 1);
  return IDPT_EXACT_OK;
}

static IdptExactStatus test_prime(mpq_t x)
{
  if (!is_whole(x) || mpq_sgn(x) <= 0)
    return answer(x, false);
  if (mpz_sizeinbase(mpq_numref(x), 10) > IDPT_MAX_DIGITS + 1)
    return IDPT_EXACT_TOO_LARGE_FOR_PRIME;
  /* With so few rounds this is the Baillie–PSW test alone, which no composite is known to pass. */
  return answer(x, mpz_probab_prime_p(mpq_numref(x), 24) != 0);
}

/* Replaces the left operand by the result. */
static IdptExactStatus operate(IdptOp op, mpq_t x, mpq_t y)
{
  switch (op) {
  case IDPT_OP_NEGATE:
    mpq_neg(x, x);
    break;
  case IDPT_OP_ABS:
    mpq_abs(x, x);
    break;
  case IDPT_OP_ADD:
    mpq_add(x, x, y);
    break;
  case IDPT_OP_SUBTRACT:
    mpq_sub(x, x, y);
    break;
  case IDPT_OP_MULTIPLY:
    mpq_mul(x, x, y);
    break;
  case IDPT_OP_DIVIDE:
  case IDPT_OP_MOD:
    if (mpq_sgn(y) == 0)
      return IDPT_EXACT_DIVISION_BY_ZERO;
    if (op == IDPT_OP_DIVIDE)
      mpq_div(x, x, y);
    else
      reduce(x, y);
    break;
  case IDPT_OP_POWER:
    return raise_to(x, y);
  case IDPT_OP_GCD:
    /* The greatest fraction that goes into both a whole number of times. */
    mpz_gcd(mpq_numref(x), mpq_numref(x), mpq_numref(y));
    mpz_lcm(mpq_denref(x), mpq_denref(x), mpq_denref(y));
    break;
  case IDPT_OP_DIVIDES:
    if (mpq_sgn(x) != 0)
      reduce(y, x);
    return answer(x, mpq_sgn(y) == 0);
  case IDPT_OP_PRIME:
    return test_prime(x);
  case IDPT_OP_SQUARE:
    return answer(x, is_whole(x) && mpz_perfect_square_p(mpq_numref(x)));
  case IDPT_OP_ODD:
  case IDPT_OP_EVEN:
    return answer(x, is_whole(x) && (mpz_tstbit(mpq_numref(x), 0) == 1) == (op == IDPT_OP_ODD));
  case IDPT_OP_NOT:
    return answer(x, mpq_sgn(x) == 0);
  default:
    return answer(x, idpt_op_accepts(op, mpq_cmp(x, y)));
  }
  return IDPT_EXACT_OK;
}

IdptExactStatus idpt_exact_evaluate(const IdptNode *node, const IdptSides *sides, mpq_t value)
{
  if (node->is_constant) {
    mpq_set(value, node->value);
    return IDPT_EXACT_OK;
  }
  if (node->op == IDPT_OP_QUANTITY)
    return get_quantity(node->quantity, sides, value);
  const IdptNode *degrees = idpt_node_get_degrees(node);
  if (degrees != NULL) {
    const bool is_less = idpt_angle_is_below(sides->a, sides->b, degrees->angle);
    return answer(value, idpt_node_accepts_angle(node, is_less));
  }

  IdptExactStatus status = idpt_exact_evaluate(node->left, sides, value);
  if (status != IDPT_EXACT_OK)
    return status;
  if (node->op >= IDPT_OP_AND) {
    const bool is_settled = (mpq_sgn(value) != 0) == (node->op == IDPT_OP_OR);
    return is_settled ? status : idpt_exact_evaluate(node->right, sides, value);
  }
  mpq_t right;
  mpq_init(right);
  if (node->right != NULL)
    status = idpt_exact_evaluate(node->right, sides, right);
  if (status == IDPT_EXACT_OK)
    status = operate(node->op, value, right);
  mpq_clear(right);
  return status;
}

bool idpt_exact_try(const IdptNode *node, const IdptSides *sides, mpq_t value, GError **error)
{
  const IdptExactStatus status = idpt_exact_evaluate(node, sides, value);
  if (status == IDPT_EXACT_OK || error == NULL)
    return status == IDPT_EXACT_OK;

  g_autofree char *a = idpt_number_shorten(sides->a, IDPT_DIGITS_PLAIN, QUOTED_DIGITS);
  g_autofree char *b = idpt_number_shorten(sides->b, IDPT_DIGITS_PLAIN, QUOTED_DIGITS);
  g_autofree char *c = idpt_number_shorten(sides->c, IDPT_DIGITS_PLAIN, QUOTED_DIGITS);
  g_autofree char *triangle = g_strdup_printf("(%s, %s, %s)", a, b, c);
  if (status == IDPT_EXACT_DIVISION_BY_ZERO)
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_UNDEFINED, _("The formula divides by zero at %s"),
                triangle);
  else if (status == IDPT_EXACT_FRACTIONAL_EXPONENT)
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_UNDEFINED,
                _("An exponent is not a whole number at %s"), triangle);
  else if (status == IDPT_EXACT_NO_R)
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_UNDEFINED, _("%s is a multiple, and so has no r"),
                triangle);
  else
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_UNDEFINED,
                _("A number is too large to test for being prime at %s"), triangle);
  return false;
}

bool idpt_exact_try_row(const IdptNode *node, const IdptTriangle *row, mpq_t value, GError **error)
{
  const mp_limb_t limbs[] = {row->a, row->b, row->c};
  mpz_t a, b, c;
  const IdptSides sides = {mpz_roinit_n(a, limbs, 1), mpz_roinit_n(b, limbs + 1, 1),
                           mpz_roinit_n(c, limbs + 2, 1)};
  return idpt_exact_try(node, &sides, value, error);
}
