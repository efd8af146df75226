/* The grid figure's squared paper: how large it is, and which legs belong to a point on it. The
 * triangle has one corner at the paper's bottom left, and the right angle on its bottom edge. */
#pragma once

#include "figure/chart/chart.h"

#define IDPT_GRID_LEAST_CANVAS                                                                     \
  {                                                                                                \
    260, 230                                                                                       \
  }

typedef struct {
  IdptVec origin;
  double cell; /* the side of a square, in the sketch's units */
  unsigned columns, rows;
  mpz_t square; /* the length that this side stands for */
} IdptSquaredPaper;

/* The legs that the grid shows: those of its options, or else the selection's. */
IdptLegs *idpt_grid_get_legs(const IdptBigTriangle *triangle, const IdptFigureOptions *options);
/* The longest legs that the paper must hold: those, and the hits that fit on unit squares. */
IdptLegs *idpt_grid_get_reach(const IdptBigTriangle *triangle, const IdptFigureOptions *options);

/* The smallest paper that goes past `reach`, in a chart's whole room. */
void idpt_squared_paper_init(IdptSquaredPaper *paper, const IdptLegs *reach, IdptRect room);
void idpt_squared_paper_clear(IdptSquaredPaper *paper);
/* Where these legs put the top corner. False if that is off the paper. */
bool idpt_squared_paper_locate(const IdptSquaredPaper *paper, const mpz_t across, const mpz_t up,
                               IdptVec *corner);

/* The legs whose top corner is nearest to a position on the canvas, while `options->held` is set.
 * Where whole numbers are too close together to aim at, a hit nearby is taken. */
IdptLegs *idpt_squared_paper_snap(const IdptFigureOptions *options, const IdptStyle *style,
                                  IdptSize canvas, IdptVec position);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IdptSquaredPaper, idpt_squared_paper_clear)
