/* What a figure says about a triangle: its numbers as text, worked out once however many layouts
 * are tried. */
#pragma once

#include "figure/figure.h"

typedef enum {
  IDPT_TERM_A,
  IDPT_TERM_B,
  IDPT_TERM_C,
  IDPT_TERM_D,
  IDPT_TERM_M,
  IDPT_TERM_N,
  IDPT_TERM_A_SQUARED,
  IDPT_TERM_B_SQUARED,
  IDPT_TERM_C_SQUARED,
  IDPT_N_TERMS,
} IdptTerm;

/* A set of terms. */
#define IDPT_TERM_BIT(term) (1U << (term))
enum {
  IDPT_TERMS_SIDES = 7U << IDPT_TERM_A,
  IDPT_TERMS_PARTS = 7U << IDPT_TERM_D,
  IDPT_TERMS_SQUARES = 7U << IDPT_TERM_A_SQUARED,
};

typedef struct {
  const IdptBigTriangle *triple;
  IdptFigureOptions options;
  IdptDigits digits;
  double slope;                /* a / b; 0 for a needle beyond a double's range */
  unsigned terms;              /* those that the figure gives a value, or a "?" */
  unsigned hidden;             /* those that it gives a "?" */
  char *values[IDPT_N_TERMS];  /* plain text; NULL outside `terms` */
  char *lengths[IDPT_N_TERMS]; /* "40 digits" for a value that is shortened, else NULL */
} IdptSubject;

IdptSubject *idpt_subject_new(const IdptBigTriangle *triple, const IdptFigureOptions *options,
                              unsigned terms, IdptDigits digits);
void idpt_subject_free(IdptSubject *subject);

bool idpt_subject_hides(const IdptSubject *subject, IdptTerm term);
/* The value, followed by its length if it is shortened: for a sentence. */
char *idpt_subject_spell(const IdptSubject *subject, IdptTerm term);

/* Pango markup. */
const char *idpt_term_symbol(IdptTerm term);
IdptInk idpt_term_ink(IdptTerm term);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptSubject, idpt_subject_free)
