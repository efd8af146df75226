/* Recursive descent, from the loosest binding to the tightest:
 *
 *   or        and { "or" and }
 *   and       not { "and" not }
 *   not       "not" not | test
 *   test      sum [ { comparison sum } | "=" sum "(mod" sum ")" | "|" sum
 *                   | ["is"] ["not"] property ]
 *   sum       product { ("+" | "-") product }
 *   product   signed { ("*" | "/" | "mod") signed }
 *   signed    ("+" | "-") signed | power { power }
 *   power     operand [ "^" { "+" | "-" } power ]
 *   operand   number | quantity | "(" or ")" | "|" sum "|" | function "(" or { "," or } ")"
 *
 * A bracket can hold a value or a condition, so one grammar has both, and join() checks that each
 * operation gets the kind that it needs. Every function returns NULL once there is an error, and
 * join() passes that on. */
#include "core/formula/parser.h"

#include "base/big.h"
#include "base/error.h"
#include "core/formula/exact.h"
#include "core/formula/fractions.h"
#include "core/formula/tokens.h"

typedef struct {
  const char *text;
  const IdptToken *next;
  unsigned depth;
  GPtrArray *nodes;
  IdptTextRange mistake;
  GError *error;
} Parser;

static IdptNode *parse_or(Parser *parser);
static IdptNode *parse_sum(Parser *parser);

/* Only the first mistake is kept. */
G_GNUC_PRINTF(4, 5)
static IdptNode *fail(Parser *parser, IdptError code, IdptTextRange place, const char *format, ...)
{
  if (parser->error != NULL)
    return NULL;
  va_list values;
  va_start(values, format);
  parser->error = g_error_new_valist(IDPT_ERROR, (int)code, format, values);
  va_end(values);
  parser->mistake = place;
  return NULL;
}

static IdptNode *refuse(Parser *parser, IdptTextRange place, const char *message)
{
  return fail(parser, IDPT_ERROR_INPUT, place, "%s", message);
}

static IdptNode *refuse_size(Parser *parser, IdptTextRange place)
{
  g_autofree char *part = idpt_text_range_quote(parser->text, place);
  return fail(parser, IDPT_ERROR_TOO_LARGE, place, _("“%s” could have more than %d digits"), part,
              IDPT_MAX_FORMULA_DIGITS);
}

static bool is_op(const IdptToken *token, IdptOp op)
{
  return token->kind == IDPT_TOKEN_OP && token->op == op;
}

static bool is_property(const IdptToken *token)
{
  return token->kind == IDPT_TOKEN_OP && idpt_op_is_property(token->op);
}

/* For a token that stands where the formula, or a bracket, could have ended. */
static IdptNode *refuse_next(Parser *parser)
{
  const IdptToken *token = parser->next;
  g_autofree char *part = idpt_text_range_quote(parser->text, token->place);
  if (token->kind == IDPT_TOKEN_CLOSE)
    return refuse(parser, token->place, _("This bracket was never opened"));
  if (token->kind == IDPT_TOKEN_COMMA)
    return refuse(
        parser, token->place,
        _("A comma cannot stand here. Decimals have a point, and “and” joins conditions"));
  if (is_op(token, IDPT_OP_NUMBER))
    return fail(parser, IDPT_ERROR_INPUT, token->place,
                _("A sign such as * or ^ is missing before “%s”"), part);
  return fail(parser, IDPT_ERROR_INPUT, token->place, _("“%s” cannot stand here"), part);
}

static bool take(Parser *parser, IdptTokenKind kind)
{
  const bool taken = parser->error == NULL && parser->next->kind == kind;
  parser->next += taken;
  return taken;
}

static bool take_op(Parser *parser, IdptOp op)
{
  return is_op(parser->next, op) && take(parser, IDPT_TOKEN_OP);
}

/* Parses something that stands within something else, which is what the limit on depth counts. */
static IdptNode *descend(Parser *parser, IdptNode *(*parse)(Parser *))
{
  if (parser->depth == IDPT_MAX_FORMULA_DEPTH)
    return fail(parser, IDPT_ERROR_TOO_LARGE, parser->next[-1].place,
                _("A formula can be nested at most %d deep"), IDPT_MAX_FORMULA_DEPTH);
  parser->depth++;
  IdptNode *node = parse(parser);
  parser->depth--;
  return node;
}

/* Nodes. */

static void free_node(void *data)
{
  IdptNode *node = data;
  mpq_clear(node->value);
  g_free(node->digits);
  g_free(node);
}

static IdptNode *add_node(Parser *parser, IdptOp op, IdptTextRange place)
{
  IdptNode *node = g_new0(IdptNode, 1);
  node->op = op;
  node->place = place;
  mpq_init(node->value);
  g_ptr_array_add(parser->nodes, node);
  return node;
}

/* Widens a node's place to everything that was read from `first` on. */
static IdptNode *spanning(const Parser *parser, const IdptToken *first, IdptNode *node)
{
  if (node != NULL)
    node->place = (IdptTextRange){first->place.start, parser->next[-1].place.end};
  return node;
}

static double common_logarithm(const mpz_t number)
{
  long exponent;
  const double mantissa = fabs(mpz_get_d_2exp(&exponent, number));
  return mpz_cmpabs_ui(number, 1) <= 0 ? 0 : log10(mantissa) + (double)exponent * log10(2);
}

static void mark_constant(IdptNode *node)
{
  node->is_constant = true;
  node->small = idpt_fraction_from_big(node->value);
  node->numerator_digits = common_logarithm(mpq_numref(node->value));
  node->denominator_digits = common_logarithm(mpq_denref(node->value));
}

static void bound_digits(IdptNode *node)
{
  const IdptNode *x = node->left, *y = node->right;
  double top = x->numerator_digits, bottom = x->denominator_digits;
  if (y != NULL && node->op == IDPT_OP_POWER) {
    /* An exponent that may be negative can turn the fraction over. */
    if (!y->is_constant || mpq_sgn(y->value) < 0)
      top = bottom = MAX(top, bottom);
    const double exponent = pow(10, MIN(y->numerator_digits, 100));
    top *= exponent;
    bottom *= exponent;
  } else if (y != NULL && node->op == IDPT_OP_DIVIDE) {
    top += y->denominator_digits;
    bottom += y->numerator_digits;
  } else if (y != NULL) {
    /* The two numerators over their common denominator. */
    const double one = top + y->denominator_digits, other = y->numerator_digits + bottom;
    bottom += y->denominator_digits;
    top = node->op == IDPT_OP_MULTIPLY ? top + y->numerator_digits
          : node->op == IDPT_OP_MOD    ? other
          : node->op == IDPT_OP_GCD    ? MAX(one, other)
                                       : MAX(one, other) + log10(1 + pow(10, -fabs(one - other)));
  }
  node->numerator_digits = top;
  node->denominator_digits = bottom;
}

static IdptNode *check_size(Parser *parser, IdptNode *node)
{
  if (MAX(node->numerator_digits, node->denominator_digits) >= IDPT_MAX_FORMULA_DIGITS - 1e-9)
    return refuse_size(parser, node->place);
  return node;
}

/* Refuses what would fail for every triangle, and works out what is the same for all. */
static IdptNode *check_arithmetic(Parser *parser, IdptNode *node)
{
  const IdptNode *right = node->right;
  if (right != NULL && right->is_constant) {
    if ((node->op == IDPT_OP_DIVIDE || node->op == IDPT_OP_MOD) && mpq_sgn(right->value) == 0)
      return refuse(parser, right->place, _("This divides by zero"));
    if (node->op == IDPT_OP_POWER && mpz_cmp_ui(mpq_denref(right->value), 1) != 0)
      return refuse(parser, right->place, _("An exponent has to be a whole number"));
  }
  bound_digits(node);
  if (check_size(parser, node) == NULL)
    return NULL;
  if (node->left->is_constant && (right == NULL || right->is_constant)) {
    if (idpt_exact_evaluate(node, NULL, node->value) != IDPT_EXACT_OK)
      return refuse(parser, node->place, _("This divides by zero"));
    mark_constant(node);
  }
  return node;
}

static IdptNode *check_condition(Parser *parser, IdptNode *node)
{
  if (node == NULL || idpt_op_is_condition(node->op))
    return node;
  g_autofree char *part = idpt_text_range_quote(parser->text, node->place);
  return fail(parser, IDPT_ERROR_INPUT, node->place,
              _("“%s” is a number, not a condition. Compare it with something, using =, < or >"),
              part);
}

static IdptNode *check_value(Parser *parser, IdptNode *node)
{
  if (node == NULL)
    return NULL;
  if (idpt_node_is_angle(node))
    return refuse(parser, node->place,
                  _("The angle can only be compared with a number, as in angle < 30"));
  if (node->has_degree_sign)
    return refuse(parser, node->place, _("Only the angle can be compared with degrees"));
  node->is_plain = true;
  if (!idpt_op_is_condition(node->op))
    return node;
  g_autofree char *part = idpt_text_range_quote(parser->text, node->place);
  return fail(parser, IDPT_ERROR_INPUT, node->place, _("“%s” is a condition, not a number"), part);
}

static bool set_degrees(Parser *parser, IdptNode *number)
{
  IDPT_BIG(units);
  idpt_big_set_wide(units, IDPT_DEGREE);
  if (!mpz_divisible_p(units, mpq_denref(number->value))) {
    fail(parser, IDPT_ERROR_INPUT, number->place, _("“%s” has more than 24 decimals"),
         number->digits);
    return false;
  }
  mpz_divexact(units, units, mpq_denref(number->value));
  mpz_mul(units, units, mpq_numref(number->value));
  number->in_degrees = true;
  number->angle = mpq_cmp_ui(number->value, 45, 1) < 0 ? idpt_big_get_wide(units) : IDPT_MAX_ANGLE;
  number->last_key = idpt_angle_last_key(number->angle);
  return true;
}

/* An operation on two operands; for one operand, `left` and `right` are the same. */
static IdptNode *join(Parser *parser, IdptOp op, IdptNode *left, IdptNode *right)
{
  if (left == NULL || right == NULL)
    return NULL;
  IdptNode *node = add_node(parser, op, (IdptTextRange){left->place.start, right->place.end});
  node->left = left;
  node->right = right != left ? right : NULL;

  const IdptNode *degrees = idpt_node_get_degrees(node);
  if (degrees != NULL && degrees->op == IDPT_OP_NUMBER)
    return set_degrees(parser, degrees == left ? left : right) ? node : NULL;
  IdptNode *(*check)(Parser *, IdptNode *) = op >= IDPT_OP_NOT ? check_condition : check_value;
  if (check(parser, left) == NULL || check(parser, right) == NULL)
    return NULL;
  return idpt_op_is_condition(op) ? node : check_arithmetic(parser, node);
}

static IdptNode *apply(Parser *parser, IdptOp op, IdptNode *operand)
{
  return join(parser, op, operand, operand);
}

/* The grammar, from the tightest binding on. */

static IdptNode *parse_number(Parser *parser)
{
  const IdptToken *token = parser->next++;
  IdptNode *node = add_node(parser, IDPT_OP_NUMBER, token->place);
  node->digits = g_strdup(token->digits);
  node->has_degree_sign = take(parser, IDPT_TOKEN_DEGREES);

  g_auto(GStrv) scaled = g_strsplit(token->digits, "e", 2);
  g_auto(GStrv) parts = g_strsplit(scaled[0], ".", 2);
  g_autofree char *digits = g_strjoinv("", parts);
  int64_t exponent = scaled[1] != NULL ? g_ascii_strtoll(scaled[1], NULL, 10) : 0;
  if (exponent > IDPT_MAX_FORMULA_DIGITS || exponent < -IDPT_MAX_FORMULA_DIGITS)
    return refuse_size(parser, token->place);
  exponent -= parts[1] != NULL ? (int64_t)strlen(parts[1]) : 0;
  mpz_ptr top = mpq_numref(node->value), bottom = mpq_denref(node->value);
  mpz_set_str(top, digits, 10);
  mpz_ui_pow_ui(bottom, 10, (uint64_t)ABS(exponent));
  if (exponent > 0) {
    mpz_mul(top, top, bottom);
    mpz_set_ui(bottom, 1);
  }
  mpq_canonicalize(node->value);
  mark_constant(node);
  return check_size(parser, spanning(parser, token, node));
}

/* Takes the bracket that closes `open`, and passes `node` on. */
static IdptNode *close_bracket(Parser *parser, const IdptToken *open, IdptNode *node)
{
  if (node == NULL)
    return NULL;
  if (open->kind == IDPT_TOKEN_OPEN ? take(parser, IDPT_TOKEN_CLOSE)
                                    : take_op(parser, IDPT_OP_DIVIDES))
    return node;
  if (parser->next->kind == IDPT_TOKEN_END || open->kind != IDPT_TOKEN_OPEN)
    return refuse(parser, open->place, _("This bracket is never closed"));
  return refuse_next(parser);
}

static IdptNode *parse_function(Parser *parser, IdptOp op)
{
  const IdptToken *name = parser->next++, *open = parser->next;
  if (!take(parser, IDPT_TOKEN_OPEN)) {
    g_autofree char *part = idpt_text_range_quote(parser->text, name->place);
    /* Translators: both %s are the name of a function, such as "prime". */
    return fail(parser, IDPT_ERROR_INPUT, name->place, _("“%s” needs brackets, as in %s(c)"), part,
                part);
  }
  IdptNode *node = descend(parser, parse_or);
  if (op != IDPT_OP_GCD)
    return spanning(parser, name, apply(parser, op, close_bracket(parser, open, node)));
  if (parser->next->kind == IDPT_TOKEN_CLOSE)
    return refuse(parser, name->place, _("gcd needs two numbers, as in gcd(a, 6)"));
  while (take(parser, IDPT_TOKEN_COMMA))
    node = join(parser, op, node, descend(parser, parse_or));
  return spanning(parser, name, close_bracket(parser, open, node));
}

static IdptNode *parse_operand(Parser *parser)
{
  const IdptToken *token = parser->next;
  if (is_op(token, IDPT_OP_NUMBER))
    return parse_number(parser);
  if (is_op(token, IDPT_OP_ABS) || is_property(token))
    return parse_function(parser, token->op);
  if (is_op(token, IDPT_OP_QUANTITY) && token->quantity == IDPT_QUANTITY_GCD &&
      token[1].kind == IDPT_TOKEN_OPEN)
    return parse_function(parser, IDPT_OP_GCD);
  if (take_op(parser, IDPT_OP_QUANTITY)) {
    IdptNode *node = add_node(parser, IDPT_OP_QUANTITY, token->place);
    node->quantity = token->quantity;
    node->numerator_digits = log10((double)idpt_quantity_limit(token->quantity));
    return node;
  }
  if (take(parser, IDPT_TOKEN_OPEN)) {
    IdptNode *node = close_bracket(parser, token, descend(parser, parse_or));
    if (node != NULL)
      node->is_bracketed = true;
    return spanning(parser, token, node);
  }
  if (take_op(parser, IDPT_OP_DIVIDES)) {
    IdptNode *node = close_bracket(parser, token, descend(parser, parse_sum));
    return spanning(parser, token, apply(parser, IDPT_OP_ABS, node));
  }
  if (token->kind == IDPT_TOKEN_END)
    return refuse(parser, token->place, _("A number or a quantity is missing at the end"));
  g_autofree char *part = idpt_text_range_quote(parser->text, token->place);
  return fail(parser, IDPT_ERROR_INPUT, token->place,
              _("A number or a quantity is missing before “%s”"), part);
}

/* A sign, and after it whatever `parse` reads. */
static IdptNode *parse_after_sign(Parser *parser, IdptNode *(*parse)(Parser *))
{
  const IdptToken *sign = parser->next++;
  IdptNode *node = descend(parser, parse);
  return spanning(parser, sign,
                  sign->op == IDPT_OP_SUBTRACT ? apply(parser, IDPT_OP_NEGATE, node)
                                               : check_value(parser, node));
}

static bool sign_follows(const Parser *parser)
{
  return is_op(parser->next, IDPT_OP_ADD) || is_op(parser->next, IDPT_OP_SUBTRACT);
}

static IdptNode *parse_power(Parser *parser)
{
  /* Only an exponent starts with a sign, since parse_signed() takes any other. */
  if (sign_follows(parser))
    return parse_after_sign(parser, parse_power);
  IdptNode *base = parse_operand(parser);
  if (!take_op(parser, IDPT_OP_POWER))
    return base;
  return join(parser, IDPT_OP_POWER, base, descend(parser, parse_power));
}

static bool modulus_follows(const Parser *parser)
{
  return parser->next->kind == IDPT_TOKEN_OPEN && is_op(parser->next + 1, IDPT_OP_MOD);
}

/* Factors with no sign between them bind tighter than a division does: a/2b is a/(2b). */
static IdptNode *parse_signed(Parser *parser)
{
  if (sign_follows(parser))
    return parse_after_sign(parser, parse_signed);
  IdptNode *node = parse_power(parser);
  while (node != NULL &&
         (is_op(parser->next, IDPT_OP_QUANTITY) || is_op(parser->next, IDPT_OP_ABS) ||
          (parser->next->kind == IDPT_TOKEN_OPEN && !modulus_follows(parser))))
    node = join(parser, IDPT_OP_MULTIPLY, node, parse_power(parser));
  return node;
}

/* Operands joined, from the left, by any of the operations from `first` to `last`. */
static IdptNode *parse_series(Parser *parser, IdptOp first, IdptOp last,
                              IdptNode *(*parse)(Parser *))
{
  IdptNode *node = parse(parser);
  while (node != NULL && parser->next->kind == IDPT_TOKEN_OP && parser->next->op >= first &&
         parser->next->op <= last) {
    const IdptOp op = parser->next++->op;
    node = join(parser, op, node, parse(parser));
  }
  return node;
}

static IdptNode *parse_product(Parser *parser)
{
  return parse_series(parser, IDPT_OP_MULTIPLY, IDPT_OP_MOD, parse_signed);
}

static IdptNode *parse_sum(Parser *parser)
{
  return parse_series(parser, IDPT_OP_ADD, IDPT_OP_SUBTRACT, parse_product);
}

/* x ≡ y (mod n) becomes "x mod n = y" where y is plainly a remainder, and else "n | x − y". */
static IdptNode *join_congruent(Parser *parser, IdptOp op, IdptNode *x, IdptNode *y, IdptNode *n)
{
  if (n == NULL)
    return NULL;
  if (y->op == IDPT_OP_NUMBER && n->is_constant && mpq_cmp(y->value, n->value) < 0)
    return join(parser, op, join(parser, IDPT_OP_MOD, x, n), y);
  IdptNode *divides = join(parser, IDPT_OP_DIVIDES, n, join(parser, IDPT_OP_SUBTRACT, x, y));
  return op == IDPT_OP_EQUAL ? divides : apply(parser, IDPT_OP_NOT, divides);
}

static bool comparison_follows(const Parser *parser)
{
  return parser->next->kind == IDPT_TOKEN_OP && idpt_op_is_comparison(parser->next->op);
}

static IdptNode *parse_comparisons(Parser *parser, IdptNode *left)
{
  IdptOp op = parser->next++->op;
  IdptNode *right = parse_sum(parser);
  if (right != NULL && (op == IDPT_OP_EQUAL || op == IDPT_OP_UNEQUAL)) {
    if (modulus_follows(parser)) {
      const IdptToken *open = parser->next;
      parser->next += 2;
      return join_congruent(parser, op, left, right,
                            close_bracket(parser, open, parse_sum(parser)));
    }
    /* Whoever writes "c = 1 mod 4" does not mean c = 1. */
    if (right->op == IDPT_OP_MOD && !right->is_bracketed && right->left->is_constant &&
        left->op != IDPT_OP_MOD)
      return join_congruent(parser, op, left, right->left, right->right);
  }
  IdptNode *node = join(parser, op, left, right);
  while (node != NULL && comparison_follows(parser)) {
    op = parser->next++->op;
    left = right;
    right = parse_sum(parser);
    node = join(parser, IDPT_OP_CHAIN, node, join(parser, op, left, right));
  }
  return node;
}

/* What follows c in "c prime", "c is not odd" or "c is a square". */
static IdptNode *parse_property(Parser *parser, IdptNode *subject)
{
  take(parser, IDPT_TOKEN_IS);
  const bool negated = take_op(parser, IDPT_OP_NOT);
  if (is_op(parser->next, IDPT_OP_QUANTITY) && parser->next->quantity == IDPT_QUANTITY_A &&
      is_property(parser->next + 1))
    parser->next++;
  if (!is_property(parser->next))
    return refuse(parser, parser->next->place, _("Expected prime, square, odd or even here"));
  IdptNode *node = apply(parser, parser->next++->op, subject);
  return negated ? apply(parser, IDPT_OP_NOT, node) : node;
}

static IdptNode *parse_test(Parser *parser)
{
  const IdptToken *first = parser->next;
  IdptNode *node = parse_sum(parser);
  if (node == NULL)
    return NULL;
  if (comparison_follows(parser))
    node = parse_comparisons(parser, node);
  else if (take_op(parser, IDPT_OP_DIVIDES))
    node = join(parser, IDPT_OP_DIVIDES, node, parse_sum(parser));
  else if (take(parser, IDPT_TOKEN_DOES_NOT_DIVIDE))
    node = apply(parser, IDPT_OP_NOT, join(parser, IDPT_OP_DIVIDES, node, parse_sum(parser)));
  else if (parser->next->kind == IDPT_TOKEN_IS || is_property(parser->next) ||
           (is_op(parser->next, IDPT_OP_NOT) && !idpt_op_is_condition(node->op)))
    node = parse_property(parser, node);
  return spanning(parser, first, node);
}

static IdptNode *parse_not(Parser *parser)
{
  const IdptToken *first = parser->next;
  if (!take_op(parser, IDPT_OP_NOT))
    return parse_test(parser);
  return spanning(parser, first, apply(parser, IDPT_OP_NOT, descend(parser, parse_not)));
}

static IdptNode *parse_and(Parser *parser)
{
  return parse_series(parser, IDPT_OP_AND, IDPT_OP_AND, parse_not);
}

static IdptNode *parse_or(Parser *parser)
{
  return parse_series(parser, IDPT_OP_OR, IDPT_OP_OR, parse_and);
}

GPtrArray *idpt_tree_parse(const char *text, IdptFormulaKind kind, const IdptNode **root,
                           IdptTextRange *mistake, GError **error)
{
  g_autoptr(GArray) tokens = idpt_tokens_read(text, mistake, error);
  if (tokens == NULL)
    return NULL;
  g_autoptr(GPtrArray) nodes = g_ptr_array_new_with_free_func(free_node);
  Parser parser = {.text = text, .next = (const IdptToken *)tokens->data, .nodes = nodes};
  IdptNode *node = parse_or(&parser);
  if (node != NULL && parser.next->kind != IDPT_TOKEN_END)
    node = refuse_next(&parser);
  *root =
      kind == IDPT_FORMULA_CONDITION ? check_condition(&parser, node) : check_value(&parser, node);
  if (*root != NULL)
    return g_steal_pointer(&nodes);
  *mistake = parser.mistake;
  g_propagate_error(error, parser.error);
  return NULL;
}
