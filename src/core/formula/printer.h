/* From a tree back to text, which parses to the same tree. */
#pragma once

#include "core/formula/tree.h"

typedef enum {
  IDPT_PRINT_ASCII,
  IDPT_PRINT_READING,
} IdptPrintStyle;

char *idpt_tree_print(const IdptNode *root, IdptPrintStyle style);
