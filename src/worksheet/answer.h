/* The answer to a problem, as exact numbers that can be printed or compared with a pupil's. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define IDPT_MAX_ANSWER_PARTS 3

typedef enum {
  IDPT_ANSWER_WHOLE,
  IDPT_ANSWER_DECIMAL, /* rounded to one decimal place */
  IDPT_ANSWER_ROOT,    /* k√m, where no square divides m */
  IDPT_ANSWER_YES_NO,
} IdptAnswerForm;

/* The forms that a length can take, by IdptAnswerForm. It ends with NULL. */
extern const char *const idpt_answer_form_names[];

/* What goes in one blank. */
typedef struct {
  IdptAnswerForm form;
  char letter;       /* the name of the length, such as 'c'; 0 for yes or no */
  uint64_t value;    /* the whole number; the decimal in tenths; k; or 1 for yes and 0 for no */
  uint64_t radicand; /* m; 1 in any other form */
} IdptAnswerPart;

typedef struct {
  unsigned n_parts;
  IdptAnswerPart parts[IDPT_MAX_ANSWER_PARTS];
} IdptAnswer;

/* The square root of a positive number, as a decimal or as a simplified root. */
IdptAnswerPart idpt_answer_part_from_square(char letter, uint64_t square, IdptAnswerForm form);
/* Plain text without the letter: "13", "7.2" with the language's decimal sign, "2√13", or a
 * translated "yes". */
char *idpt_answer_part_format(const IdptAnswerPart *part);
