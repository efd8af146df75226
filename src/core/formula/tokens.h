/* The words, numbers and signs of a formula, whichever way each was written. */
#pragma once

#include "core/formula/tree.h"

typedef enum {
  IDPT_TOKEN_END,
  IDPT_TOKEN_OP, /* anything that stands for an IdptOp, numbers and quantities included */
  IDPT_TOKEN_OPEN,
  IDPT_TOKEN_CLOSE,
  IDPT_TOKEN_COMMA,
  IDPT_TOKEN_IS,
  IDPT_TOKEN_DEGREES,
  IDPT_TOKEN_DOES_NOT_DIVIDE,
} IdptTokenKind;

typedef struct {
  IdptTokenKind kind;
  IdptOp op;
  IdptQuantity quantity;
  char *digits; /* of a number, with no separators: "1000", "0.75", "2.5e6" */
  IdptTextRange place;
} IdptToken;

/* An array of IdptToken that ends with IDPT_TOKEN_END. The text is valid UTF-8. */
GArray *idpt_tokens_read(const char *text, IdptTextRange *mistake, GError **error);
/* A part of the text, fit for a message. */
char *idpt_text_range_quote(const char *text, IdptTextRange range);
