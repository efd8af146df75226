/* The numbers that a figure shows, as text: written once, however many layouts are tried. */
#pragma once

#include "explain/big-triangle.h"
#include "figure/options.h"
#include "render/style.h"

/* A length or an area that a figure can label. */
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

typedef struct {
  const char *symbol; /* Pango markup */
  IdptInk ink;
  IdptStep step; /* at which figure 2's construction first shows it */
} IdptTermInfo;

extern const IdptTermInfo idpt_terms[IDPT_N_TERMS];

/* A set of terms. */
#define IDPT_TERM_BIT(term) (1U << (term))
enum {
  IDPT_TERMS_SIDES = 7U << IDPT_TERM_A,
  IDPT_TERMS_D_M_N = 7U << IDPT_TERM_D,
  IDPT_TERMS_SQUARES = 7U << IDPT_TERM_A_SQUARED,
  IDPT_TERMS_ALL = IDPT_TERM_BIT(IDPT_N_TERMS) - 1,
};

typedef struct {
  const IdptBigTriangle *triangle;
  const IdptFigureOptions *options;
  IdptDigits digits;
  double slope;             /* a / b; 0 if that is too small for a double */
  unsigned terms;           /* those that the figure gives a value, or a "?" */
  unsigned hidden;          /* those that it gives a "?" */
  char *text[IDPT_N_TERMS]; /* NULL outside `terms` */
} IdptFigureValues;

IdptFigureValues *idpt_figure_values_new(const IdptBigTriangle *triangle,
                                         const IdptFigureOptions *options, unsigned terms,
                                         IdptDigits digits);
void idpt_figure_values_free(IdptFigureValues *values);

bool idpt_figure_values_hide(const IdptFigureValues *values, IdptTerm term);

/* Any other number for a description, or "?" if one of the sides that it `reveals` is hidden. */
char *idpt_figure_values_say(const IdptFigureValues *values, const mpz_t number,
                             IdptHidden reveals);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptFigureValues, idpt_figure_values_free)
