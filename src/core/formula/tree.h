/* A formula as a tree of operations, which the parser makes and the other files here read. */
#pragma once

#include "core/formula.h"

typedef enum {
  /* These have a value. */
  IDPT_OP_NUMBER,
  IDPT_OP_QUANTITY,
  IDPT_OP_NEGATE,
  IDPT_OP_ABS,
  IDPT_OP_ADD,
  IDPT_OP_SUBTRACT,
  IDPT_OP_MULTIPLY,
  IDPT_OP_DIVIDE,
  IDPT_OP_MOD, /* has the sign of the divisor */
  IDPT_OP_POWER,
  IDPT_OP_GCD,
  /* These compare two values. */
  IDPT_OP_EQUAL,
  IDPT_OP_UNEQUAL,
  IDPT_OP_LESS,
  IDPT_OP_AT_MOST,
  IDPT_OP_GREATER,
  IDPT_OP_AT_LEAST,
  /* These test values in other ways. A fraction has none of the last four properties. */
  IDPT_OP_DIVIDES,
  IDPT_OP_PRIME,
  IDPT_OP_SQUARE,
  IDPT_OP_ODD,
  IDPT_OP_EVEN,
  /* These join conditions. */
  IDPT_OP_NOT,
  IDPT_OP_AND,
  IDPT_OP_CHAIN, /* an `and` of comparisons that share an operand: 10 < a < 20 */
  IDPT_OP_OR,
} IdptOp;

typedef struct IdptNode IdptNode;
struct IdptNode {
  IdptOp op;
  IdptNode *left, *right; /* an operation with one operand has only `left` */
  IdptQuantity quantity;

  bool is_constant;   /* a value that uses no quantity; the parser has worked it out */
  mpq_t value;        /* of a constant */
  IdptFraction small; /* the same, or a denominator of 0 if it is too large for fractions.h */
  char *digits;       /* of a number, as it is printed */
  bool in_degrees;    /* a number that the angle is compared with */
  IdptWide angle;     /* that number in the units of angle.h, and at most IDPT_MAX_ANGLE */
  IdptWide last_key;  /* idpt_angle_last_key() of it */
  bool is_plain;      /* a number that something else is compared with, as in a < 30 < angle */

  double numerator_digits, denominator_digits; /* upper bounds on their common logarithms */

  /* Only the parser uses the rest. */
  IdptTextRange place;
  bool is_bracketed, has_degree_sign;
};

static inline bool idpt_op_is_condition(IdptOp op)
{
  return op >= IDPT_OP_EQUAL;
}

static inline bool idpt_op_is_comparison(IdptOp op)
{
  return op >= IDPT_OP_EQUAL && op <= IDPT_OP_AT_LEAST;
}

static inline bool idpt_op_is_property(IdptOp op)
{
  return op >= IDPT_OP_PRIME && op <= IDPT_OP_EVEN;
}

/* Whether a comparison holds, given the sign of its left side minus its right. */
static inline bool idpt_op_accepts(IdptOp op, int sign)
{
  if (sign < 0)
    return op == IDPT_OP_LESS || op == IDPT_OP_AT_MOST || op == IDPT_OP_UNEQUAL;
  if (sign > 0)
    return op == IDPT_OP_GREATER || op == IDPT_OP_AT_LEAST || op == IDPT_OP_UNEQUAL;
  return op == IDPT_OP_EQUAL || op == IDPT_OP_AT_MOST || op == IDPT_OP_AT_LEAST;
}

static inline bool idpt_node_is_angle(const IdptNode *node)
{
  return node->op == IDPT_OP_QUANTITY && node->quantity == IDPT_QUANTITY_ANGLE;
}

/* The number that a node compares the angle with, or NULL if it does something else. */
static inline const IdptNode *idpt_node_get_degrees(const IdptNode *node)
{
  if (!idpt_op_is_comparison(node->op))
    return NULL;
  g_assert(node->left != NULL && node->right != NULL);
  if (idpt_node_is_angle(node->left))
    return node->right;
  return idpt_node_is_angle(node->right) ? node->left : NULL;
}

/* Whether such a comparison holds. The two are never equal (see angle.h). */
static inline bool idpt_node_accepts_angle(const IdptNode *node, bool angle_is_less)
{
  return idpt_op_accepts(node->op, angle_is_less == idpt_node_is_angle(node->left) ? -1 : 1);
}
