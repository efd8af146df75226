#include "core/formula/printer.h"

/* How tightly an operation binds. An operand that binds less than its place asks gets brackets.
 * People disagree about `mod`, so it ranks lower here than it does in the parser, and asks more. */
typedef enum {
  BINDS_OR,
  BINDS_AND,
  BINDS_NOT,
  BINDS_TEST,
  BINDS_MOD,
  BINDS_SUM,
  BINDS_QUOTIENT,
  BINDS_PRODUCT,
  BINDS_POWER,
  BINDS_OPERAND,
} Binding;

typedef struct {
  const char *ascii, *reading; /* NULL for the same as `ascii` */
  Binding own, left, right;
} Form;

static const Form forms[] = {
    [IDPT_OP_NUMBER] = {.own = BINDS_OPERAND},
    [IDPT_OP_QUANTITY] = {.own = BINDS_OPERAND},
    [IDPT_OP_NEGATE] = {"-", "−", BINDS_SUM, .left = BINDS_POWER},
    [IDPT_OP_ABS] = {"abs", .own = BINDS_OPERAND},
    [IDPT_OP_ADD] = {" + ", NULL, BINDS_SUM, BINDS_SUM, BINDS_QUOTIENT},
    [IDPT_OP_SUBTRACT] = {" - ", " − ", BINDS_SUM, BINDS_SUM, BINDS_QUOTIENT},
    [IDPT_OP_MULTIPLY] = {"*", "·", BINDS_PRODUCT, BINDS_PRODUCT, BINDS_POWER},
    [IDPT_OP_DIVIDE] = {"/", NULL, BINDS_QUOTIENT, BINDS_PRODUCT, BINDS_POWER},
    [IDPT_OP_MOD] = {" mod ", NULL, BINDS_MOD, BINDS_POWER, BINDS_POWER},
    [IDPT_OP_POWER] = {"^", NULL, BINDS_POWER, BINDS_OPERAND, BINDS_OPERAND},
    [IDPT_OP_GCD] = {"gcd", .own = BINDS_OPERAND},
    [IDPT_OP_EQUAL] = {" = ", NULL, BINDS_TEST, BINDS_MOD, BINDS_SUM},
    [IDPT_OP_UNEQUAL] = {" != ", " ≠ ", BINDS_TEST, BINDS_MOD, BINDS_SUM},
    [IDPT_OP_LESS] = {" < ", NULL, BINDS_TEST, BINDS_MOD, BINDS_SUM},
    [IDPT_OP_AT_MOST] = {" <= ", " ≤ ", BINDS_TEST, BINDS_MOD, BINDS_SUM},
    [IDPT_OP_GREATER] = {" > ", NULL, BINDS_TEST, BINDS_MOD, BINDS_SUM},
    [IDPT_OP_AT_LEAST] = {" >= ", " ≥ ", BINDS_TEST, BINDS_MOD, BINDS_SUM},
    [IDPT_OP_DIVIDES] = {" | ", " divides ", BINDS_TEST, BINDS_SUM, BINDS_SUM},
    [IDPT_OP_PRIME] = {"prime", NULL, BINDS_TEST, .left = BINDS_POWER},
    [IDPT_OP_SQUARE] = {"square", "a square", BINDS_TEST, .left = BINDS_POWER},
    [IDPT_OP_ODD] = {"odd", NULL, BINDS_TEST, .left = BINDS_POWER},
    [IDPT_OP_EVEN] = {"even", NULL, BINDS_TEST, .left = BINDS_POWER},
    [IDPT_OP_NOT] = {"not ", NULL, BINDS_NOT, .left = BINDS_OPERAND},
    [IDPT_OP_AND] = {" and ", NULL, BINDS_AND, BINDS_AND, BINDS_NOT},
    [IDPT_OP_CHAIN] = {.own = BINDS_TEST},
    [IDPT_OP_OR] = {" or ", NULL, BINDS_OR, BINDS_NOT, BINDS_NOT},
};

typedef struct {
  GString *text;
  bool for_reading;
} Printer;

static void print(const Printer *printer, const IdptNode *node, Binding least);

static void print_sign(const Printer *printer, IdptOp op)
{
  const Form *form = &forms[op];
  g_string_append(printer->text,
                  printer->for_reading && form->reading != NULL ? form->reading : form->ascii);
}

static void print_call(const Printer *printer, const IdptNode *node)
{
  g_string_append_printf(printer->text, "%s(", forms[node->op].ascii);
  print(printer, node->left, BINDS_OR);
  if (node->right != NULL) {
    g_string_append(printer->text, ", ");
    print(printer, node->right, BINDS_OR);
  }
  g_string_append_c(printer->text, ')');
}

static void print_property(const Printer *printer, const IdptNode *node, bool negated)
{
  if (!printer->for_reading) {
    g_string_append(printer->text, negated ? "not " : "");
    print_call(printer, node);
    return;
  }
  print(printer, node->left, forms[node->op].left);
  g_string_append(printer->text, negated ? " is not " : " is ");
  print_sign(printer, node->op);
}

/* The sign of an operation and its right operand. */
static void print_right(const Printer *printer, const IdptNode *node)
{
  static const gunichar raised[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
  const char *digits = node->right->digits;
  if (printer->for_reading && node->op == IDPT_OP_POWER && digits != NULL &&
      strpbrk(digits, ".e") == NULL) {
    for (; *digits != '\0'; digits++)
      g_string_append_unichar(printer->text, raised[*digits - '0']);
    return;
  }
  print_sign(printer, node->op);
  print(printer, node->right, forms[node->op].right);
}

static void print_bare(const Printer *printer, const IdptNode *node)
{
  const IdptOp op = node->op;
  if (op == IDPT_OP_NUMBER) {
    g_string_append(printer->text, node->digits);
    g_string_append(printer->text,
                    node->in_degrees && !node->is_plain && printer->for_reading ? "°" : "");
  } else if (op == IDPT_OP_QUANTITY) {
    g_string_append(printer->text, idpt_quantity_name(node->quantity));
  } else if (op == IDPT_OP_ABS || op == IDPT_OP_GCD) {
    print_call(printer, node);
  } else if (idpt_op_is_property(op)) {
    print_property(printer, node, false);
  } else if (op == IDPT_OP_NOT && idpt_op_is_property(node->left->op)) {
    print_property(printer, node->left, true);
  } else if (node->right == NULL) {
    print_sign(printer, op);
    print(printer, node->left, forms[op].left);
  } else {
    /* An `and` within an `or` gets brackets, though a series of `or` needs none. */
    const bool continues = op == IDPT_OP_OR && node->left->op == op;
    print(printer, node->left, continues ? BINDS_OR : forms[op].left);
    print_right(printer, op == IDPT_OP_CHAIN ? node->right : node);
  }
}

static void print(const Printer *printer, const IdptNode *node, Binding least)
{
  const bool bracketed = forms[node->op].own < least;
  g_string_append(printer->text, bracketed ? "(" : "");
  print_bare(printer, node);
  g_string_append(printer->text, bracketed ? ")" : "");
}

char *idpt_tree_print(const IdptNode *root, IdptPrintStyle style)
{
  const Printer printer = {g_string_new(NULL), style == IDPT_PRINT_READING};
  print_bare(&printer, root);
  return g_string_free(printer.text, FALSE);
}
