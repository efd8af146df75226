/* Mathematics written once and typeset for the screen, a terminal or LaTeX.
 *
 * A formula is text such as "r_min = ⌈√(f·d/2)⌉" or "2^3 × 5", with every number whole. A lone
 * letter is a variable, a word is a function, and ^ and _ take the run of letters or digits after
 * them. Prose is a sentence with formulas between dollar signs. */
#pragma once

/* "#rrggbb" for each letter that the figure colours. */
typedef struct {
  const char *d, *m, *n;
} IdptLetterColours;

typedef enum {
  IDPT_NOTATION_TEXT,   /* plain text, numbers whole */
  IDPT_NOTATION_LATEX,  /* numbers whole */
  IDPT_NOTATION_BRIEF,  /* plain text, numbers grouped and shortened */
  IDPT_NOTATION_MARKUP, /* Pango markup, numbers grouped and shortened */
  IDPT_NOTATION_PRINT,  /* Pango markup, numbers whole */
} IdptNotation;

/* `colours` is for markup, and may be NULL. */
char *idpt_typeset_formula(const char *formula, IdptNotation notation,
                           const IdptLetterColours *colours);
char *idpt_typeset_prose(const char *prose, IdptNotation notation,
                         const IdptLetterColours *colours);

/* Plain text as Pango markup, in which no line breaks within a shortened number. */
char *idpt_typeset_unbroken(const char *text);

/* LaTeX hands its long numbers to this macro, which lets a line break after any digit. */
#define IDPT_LATEX_DIGITS "\\idptdigits"
#define IDPT_LATEX_DIGITS_DEFINITION                                                               \
  "\\def" IDPT_LATEX_DIGITS "#1{\\ifx\\relax#1\\else#1\\allowbreak\\expandafter" IDPT_LATEX_DIGITS \
  "\\fi}"
