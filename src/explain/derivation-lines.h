/* What a derivation says, line by line. */
#pragma once

#include "explain/facts.h"
#include "explain/notation.h"

/* A line is an equation, shown as `left = right` so that a column of them aligns on the signs. */
typedef struct {
  char *heading;      /* translated plain text if the line opens a section, else NULL */
  char *left, *right; /* `left` is NULL for a line that is a sentence */
  char *note;         /* translated: a few words on why; or NULL */
  long width;         /* roughly, of `right` and `note`: their characters before typesetting */
} IdptDerivationLine;

/* IdptDerivationLines, typeset in this notation. The array owns them. */
GPtrArray *idpt_derivation_lines_new(const IdptFacts *facts, IdptNotation notation,
                                     const IdptLetterColours *colours);
