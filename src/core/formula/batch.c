/* Each operation runs over all the rows before the next starts, in plain 64-bit arithmetic. A
 * column of values carries a bound on their size, so one check tells that a whole loop cannot
 * overflow. Where that check fails, or a fraction is calculated with, the rows go one by one to
 * fractions.c, and from there if need be to GMP. */
#include "core/formula/batch.h"

#include "base/primes.h"
#include "core/formula/exact.h"
#include "core/formula/fractions.h"

/* Well below 2⁶³, which leaves room for the rounding of the bounds. */
#define LARGEST 0x1p62

typedef struct {
  const IdptTriangle *rows;
  size_t n_rows;
} Batch;

/* A constant and a side are read where they are; only what is computed goes into `store`. */
typedef struct {
  const char *first;
  size_t stride; /* in bytes; 0 for a constant */
  double size;   /* no value is further from 0 */
  bool may_be_negative;
  int64_t store[IDPT_FORMULA_BATCH];
} Column;

/* Runs the statement for each row, with `i` its number and `x` and `y` the columns' values. */
#define FOR_EACH_ROW(batch, x_column, y_column, statement)                                         \
  G_STMT_START                                                                                     \
  {                                                                                                \
    const char *x_at = (x_column)->first, *y_at = (y_column)->first;                               \
    const size_t x_stride = (x_column)->stride, y_stride = (y_column)->stride;                     \
    for (size_t i = 0, n = (batch)->n_rows; i < n; i++, x_at += x_stride, y_at += y_stride) {      \
      G_GNUC_UNUSED const int64_t x = *(const int64_t *)x_at, y = *(const int64_t *)y_at;          \
      statement;                                                                                   \
    }                                                                                              \
  }                                                                                                \
  G_STMT_END

static void use_store(Column *column)
{
  column->first = (const char *)column->store;
  column->stride = sizeof *column->store;
}

static void set_constant(Column *column, int64_t value)
{
  column->store[0] = value;
  column->first = (const char *)column->store;
  column->stride = 0;
  column->size = fabs((double)value);
  column->may_be_negative = value < 0;
}

static bool is_whole_constant(const IdptNode *node)
{
  return node->is_constant && node->small.denominator == 1 &&
         ABS(node->small.numerator) < (int64_t)LARGEST;
}

static bool load_quantity(IdptQuantity quantity, const Batch *batch, Column *column)
{
  const IdptTriangle *rows = batch->rows;
  column->may_be_negative = false;
  if (quantity == IDPT_QUANTITY_A || quantity == IDPT_QUANTITY_B || quantity == IDPT_QUANTITY_C) {
    column->first = (const char *)(quantity == IDPT_QUANTITY_A   ? &rows->a
                                   : quantity == IDPT_QUANTITY_B ? &rows->b
                                                                 : &rows->c);
    column->stride = sizeof *rows;
    column->size = IDPT_MAX_SIDE;
    return true;
  }
  const IdptQuantityInfo info = idpt_quantities[quantity];
  use_store(column);
  if (info.rule == IDPT_RULE_SUM) {
    for (size_t i = 0; i < batch->n_rows; i++)
      column->store[i] = (int64_t)idpt_triangle_sum(&rows[i], info.weights);
    column->size = (double)info.limit;
    return true;
  }
  for (size_t i = 0; i < batch->n_rows; i++) {
    const IdptWide value = idpt_triangle_get(&rows[i], quantity);
    /* Only the r of a multiple is 0. */
    if (value == 0 || value >= (uint64_t)LARGEST)
      return false;
    column->store[i] = (int64_t)value;
  }
  column->size = MIN((double)info.limit, LARGEST);
  return true;
}

/* Replaces a column's bound by the size of its greatest value. */
static void tighten(const Batch *batch, Column *column)
{
  int64_t greatest = 0;
  FOR_EACH_ROW(batch, column, column, greatest = MAX(greatest, ABS(x)));
  column->size = (double)greatest;
}

static bool has_zero(const Batch *batch, const Column *column)
{
  bool found = false;
  FOR_EACH_ROW(batch, column, column, found |= x == 0);
  return found;
}

static inline int64_t modulo(int64_t x, int64_t y)
{
  const int64_t rest = x % y;
  return rest != 0 && (rest < 0) != (y < 0) ? rest + y : rest;
}

static inline int64_t power(int64_t base, int64_t exponent)
{
  int64_t product = 1;
  while (exponent-- > 0)
    product *= base;
  return product;
}

static double bound_result(IdptOp op, const Column *left, const Column *right)
{
  switch (op) {
  case IDPT_OP_ADD:
  case IDPT_OP_SUBTRACT:
    return left->size + right->size;
  case IDPT_OP_MULTIPLY:
    return left->size * right->size;
  case IDPT_OP_POWER:
    return right->may_be_negative ? INFINITY : pow(MAX(left->size, 2), right->size);
  case IDPT_OP_MOD:
    return right->size;
  default:
    return MAX(left->size, right->size);
  }
}

/* Returns false if the values might not all be whole numbers of 64 bits. */
static bool compute(const IdptNode *node, const Batch *batch, Column *column)
{
  if (node->is_constant) {
    set_constant(column, (int64_t)node->small.numerator);
    return is_whole_constant(node);
  }
  if (node->op == IDPT_OP_QUANTITY)
    return load_quantity(node->quantity, batch, column);

  Column left, second;
  Column *right = node->right != NULL ? &second : &left;
  if (node->op == IDPT_OP_DIVIDE || !compute(node->left, batch, &left) ||
      (node->right != NULL && !compute(node->right, batch, right)))
    return false;
  if (bound_result(node->op, &left, right) > LARGEST) {
    tighten(batch, &left);
    tighten(batch, right);
  }
  column->size = bound_result(node->op, &left, right);
  if (column->size > LARGEST)
    return false;
  column->may_be_negative = left.may_be_negative || right->may_be_negative ||
                            node->op == IDPT_OP_NEGATE || node->op == IDPT_OP_SUBTRACT;
  use_store(column);
  int64_t *out = column->store;
  switch (node->op) {
  case IDPT_OP_NEGATE:
    FOR_EACH_ROW(batch, &left, right, out[i] = -x);
    return true;
  case IDPT_OP_ABS:
    FOR_EACH_ROW(batch, &left, right, out[i] = ABS(x));
    return true;
  case IDPT_OP_ADD:
    FOR_EACH_ROW(batch, &left, right, out[i] = x + y);
    return true;
  case IDPT_OP_SUBTRACT:
    FOR_EACH_ROW(batch, &left, right, out[i] = x - y);
    return true;
  case IDPT_OP_MULTIPLY:
    FOR_EACH_ROW(batch, &left, right, out[i] = x * y);
    return true;
  case IDPT_OP_MOD:
    if (has_zero(batch, right))
      return false;
    FOR_EACH_ROW(batch, &left, right, out[i] = modulo(x, y));
    return true;
  case IDPT_OP_POWER:
    FOR_EACH_ROW(batch, &left, right, out[i] = power(x, y));
    return true;
  case IDPT_OP_GCD:
    FOR_EACH_ROW(batch, &left, right,
                 out[i] = (int64_t)idpt_gcd((uint64_t)ABS(x), (uint64_t)ABS(y)));
    return true;
  default:
    g_assert_not_reached();
  }
}

void idpt_batch_evaluate(const IdptNode *node, const IdptTriangle *rows, size_t n_rows,
                         IdptFraction *values)
{
  const Batch batch = {rows, n_rows};
  Column column;
  if (compute(node, &batch, &column))
    FOR_EACH_ROW(&batch, &column, &column, values[i] = ((IdptFraction){x, 1}));
  else
    for (size_t i = 0; i < n_rows; i++)
      values[i] = idpt_fraction_evaluate(node, &rows[i]);
}

/* Like compute(), but the values need only be right modulo m. So a product such as abc, which is
 * too large for 64 bits, can be made from the remainders of its factors. */
static bool compute_congruent(const IdptNode *node, int64_t m, const Batch *batch, Column *column)
{
  if (compute(node, batch, column))
    return true;
  const IdptOp op = node->op;
  Column left, right;
  if ((op != IDPT_OP_ADD && op != IDPT_OP_SUBTRACT && op != IDPT_OP_MULTIPLY) || m > INT32_MAX ||
      !compute_congruent(node->left, m, batch, &left) ||
      !compute_congruent(node->right, m, batch, &right))
    return false;
  use_store(column);
  int64_t *out = column->store;
  if (op == IDPT_OP_MULTIPLY)
    FOR_EACH_ROW(batch, &left, &right, out[i] = x % m * (y % m));
  else
    FOR_EACH_ROW(batch, &left, &right, out[i] = x % m + (op == IDPT_OP_ADD ? y % m : -(y % m)));
  return true;
}

/* Whether each value leaves this remainder, with no division. Multiplying by the inverse of an odd
 * m modulo 2⁶⁴ takes the multiples of m to 0, 1, 2, …, and so everything else above those. For an
 * even m, a rotation brings any low bits that should be 0 to the top. */
static bool test_remainder(const IdptNode *node, int64_t modulus, int64_t remainder,
                           const Batch *batch, bool *holds)
{
  Column column;
  if (modulus <= 0 || remainder < 0 || remainder >= modulus ||
      !compute_congruent(node, modulus, batch, &column))
    return false;
  const uint64_t m = (uint64_t)modulus, greatest = UINT64_MAX / m;
  const int twos = __builtin_ctzll(m);
  const uint64_t inverse = idpt_inverse_mod_2_64(m >> twos);
  /* A multiple of m is added first, which makes every value positive. */
  const uint64_t shift = ((uint64_t)LARGEST / m + 2) * m - (uint64_t)remainder;
  FOR_EACH_ROW(batch, &column, &column, {
    const uint64_t product = ((uint64_t)x + shift) * inverse;
    holds[i] = (product >> twos | product << (-twos & 63)) <= greatest;
  });
  return true;
}

/* Whether the node is a quotient or a constant fraction, which compute() has no way to hold. */
static bool is_quotient(const IdptNode *node)
{
  return node->is_constant ? node->small.denominator != 1 : node->op == IDPT_OP_DIVIDE;
}

/* The node as a numerator and a positive denominator. */
static bool compute_quotient(const IdptNode *node, const Batch *batch, Column *top, Column *bottom)
{
  if (!is_quotient(node)) {
    set_constant(bottom, 1);
    return compute(node, batch, top);
  }
  if (!node->is_constant)
    return compute(node->left, batch, top) && compute(node->right, batch, bottom) &&
           !bottom->may_be_negative && !has_zero(batch, bottom);
  const IdptFraction value = node->small;
  set_constant(top, (int64_t)value.numerator);
  set_constant(bottom, (int64_t)value.denominator);
  return value.denominator != 0 && MAX(ABS(value.numerator), value.denominator) < (int64_t)LARGEST;
}

/* By multiplying out, in 128 bits. */
static bool compare_quotients(const IdptNode *node, const Batch *batch, const bool *by_sign,
                              bool *holds)
{
  g_assert(node->left != NULL && node->right != NULL);
  Column left_top, left_bottom, right_top, right_bottom;
  if (!compute_quotient(node->left, batch, &left_top, &left_bottom) ||
      !compute_quotient(node->right, batch, &right_top, &right_bottom))
    return false;
  IdptSignedWide left[IDPT_FORMULA_BATCH];
  FOR_EACH_ROW(batch, &left_top, &right_bottom, left[i] = (IdptSignedWide)x * y);
  FOR_EACH_ROW(batch, &right_top, &left_bottom, {
    const IdptSignedWide right = (IdptSignedWide)x * y;
    holds[i] = by_sign[(left[i] >= right) + (left[i] > right)];
  });
  return true;
}

/* Returns false, as compute() does, if the rows have to be tested one by one. */
static bool test_columns(const IdptNode *node, const Batch *batch, bool *holds)
{
  const IdptOp op = node->op;
  const IdptNode *one = node->left, *other = node->right != NULL ? node->right : one;
  if (op == IDPT_OP_ODD || op == IDPT_OP_EVEN)
    return test_remainder(one, 2, op == IDPT_OP_ODD, batch, holds);
  if (op == IDPT_OP_DIVIDES && is_whole_constant(one))
    return test_remainder(other, (int64_t)one->small.numerator, 0, batch, holds);
  if (op == IDPT_OP_EQUAL && one->op == IDPT_OP_MOD && is_whole_constant(one->right) &&
      is_whole_constant(other))
    return test_remainder(one->left, (int64_t)one->right->small.numerator,
                          (int64_t)other->small.numerator, batch, holds);

  if (idpt_node_get_degrees(node) != NULL)
    return false;
  const bool by_sign[] = {idpt_op_accepts(op, -1), idpt_op_accepts(op, 0), idpt_op_accepts(op, 1)};
  if (idpt_op_is_comparison(op) && (is_quotient(one) || is_quotient(other)))
    return compare_quotients(node, batch, by_sign, holds);

  Column left, second;
  const Column *right = other != one ? &second : &left;
  if (!compute(one, batch, &left) || (other != one && !compute(other, batch, &second)))
    return false;
  if (op == IDPT_OP_PRIME)
    FOR_EACH_ROW(batch, &left, right, holds[i] = x > 0 && idpt_is_prime((uint64_t)x));
  else if (op == IDPT_OP_SQUARE)
    FOR_EACH_ROW(batch, &left, right,
                 holds[i] = x >= 0 && idpt_square(idpt_root((uint64_t)x)) == (uint64_t)x);
  else if (op == IDPT_OP_DIVIDES)
    FOR_EACH_ROW(batch, &left, right, holds[i] = (x != 0 ? y % x : y) == 0);
  else
    FOR_EACH_ROW(batch, &left, right, holds[i] = by_sign[(x >= y) + (x > y)]);
  return true;
}

static bool test_row(const IdptNode *node, const IdptTriangle *row, bool *holds, GError **error)
{
  if (idpt_fraction_test(node, row, holds))
    return true;
  mpq_t value;
  mpq_init(value);
  const bool is_defined = idpt_exact_try_row(node, row, value, error);
  *holds = mpq_sgn(value) != 0;
  mpq_clear(value);
  return is_defined;
}

/* Tests the right side of an `and` or an `or`, on just the rows that its left side leaves open. */
static bool test_open_rows(const IdptNode *node, const Batch *batch, bool *holds, GError **error)
{
  const bool open = node->op != IDPT_OP_OR;
  IdptTriangle rows[IDPT_FORMULA_BATCH];
  uint16_t places[IDPT_FORMULA_BATCH];
  size_t n_rows = 0;
  for (size_t i = 0; i < batch->n_rows; i++) {
    rows[n_rows] = batch->rows[i];
    places[n_rows] = (uint16_t)i;
    n_rows += holds[i] == open;
  }
  bool answers[IDPT_FORMULA_BATCH];
  if (n_rows > 0 && !idpt_batch_test(node->right, rows, n_rows, answers, error))
    return false;
  for (size_t i = 0; i < n_rows; i++)
    holds[places[i]] = answers[i];
  return true;
}

bool idpt_batch_test(const IdptNode *node, const IdptTriangle *rows, size_t n_rows, bool *holds,
                     GError **error)
{
  const Batch batch = {rows, n_rows};
  if (node->op >= IDPT_OP_NOT) {
    if (!idpt_batch_test(node->left, rows, n_rows, holds, error))
      return false;
    if (node->op != IDPT_OP_NOT)
      return test_open_rows(node, &batch, holds, error);
    for (size_t i = 0; i < n_rows; i++)
      holds[i] = !holds[i];
  } else if (!test_columns(node, &batch, holds)) {
    for (size_t i = 0; i < n_rows; i++)
      if (!test_row(node, &rows[i], &holds[i], error))
        return false;
  }
  return true;
}
