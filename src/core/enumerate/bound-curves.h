/* Constraints drawn in the plane of x = √d and y = √(c − a), where a family is a vertical line and
 * each bound is a curve. The answers here are in floating point. They only ever rule families out,
 * with a margin for rounding, and the families that remain are decided in integers. */
#pragma once

#include "core/enumerate/constraints.h"
#include "core/enumerate/family-sequence.h"

/* A curve's y is good to a few parts in 10¹⁶ of x + |y|, and a chord combines five such errors. */
#define IDPT_CURVE_ROUNDING 1e-14

/* One bound. It separates the values up to `value` from those above. */
typedef struct {
  IdptWide value;
  double level; /* the same, rounded */
  IdptQuantity quantity;
  bool falls; /* the greater values lie below the curve */
} IdptBound;

typedef struct {
  size_t n;
  IdptBound items[IDPT_N_QUANTITIES];
} IdptBoundList;

typedef struct {
  const IdptConstraints *constraints;
  IdptSequence sequences;
  IdptInterval d;             /* holds every match; starts above 0 */
  IdptBoundList upper, lower; /* the matches lie on or below the first, and above the second */
  IdptBoundList origin;       /* the lower curves from which per_family counts */
  double r_needed[2];         /* at most how many r hold that many members, for odd and even d */
} IdptBoundCurves;

/* The constraints have an upper bound on a sum of IDPT_TREND_LARGE, and outlive the curves. */
void idpt_bound_curves_init(IdptBoundCurves *curves, const IdptConstraints *constraints);
/* The same, with `d` narrowed to the families that pass between the curves. False if none does. */
bool idpt_bound_curves_init_narrowed(IdptBoundCurves *curves, const IdptConstraints *constraints);

/* A straight, slanted strip that holds every match from one index of a sequence to another. */
typedef struct {
  double top[2]; /* the y of its upper side at both ends */
  double width;  /* below 0 if there can be no match */
  double bend;   /* the part of the width that is due to curvature */
  double gap;    /* the true gap between the curves at the first end; may be below 0 */
} IdptStrip;

IdptStrip idpt_bound_curves_strip(const IdptBoundCurves *curves, IdptSequence sequence,
                                  uint64_t first, uint64_t last);
/* A y above which per_family leaves no match between two values of x. */
double idpt_bound_curves_per_family_top(const IdptBoundCurves *curves, IdptSequence sequence,
                                        double x0, double x1);

/* What per_family does to all the families from one index of a sequence of IDPTs to another. */
typedef enum {
  IDPT_PER_FAMILY_UNSURE,      /* a lower bound may take away some of the members that it counts */
  IDPT_PER_FAMILY_FULL,        /* each has just that many matches */
  IDPT_PER_FAMILY_MOSTLY_FULL, /* most have, and the others keep all their members */
  IDPT_PER_FAMILY_SELDOM_FULL, /* few have, likewise */
  IDPT_PER_FAMILY_NO_EFFECT,   /* it takes no match away */
} IdptPerFamilyEffect;

IdptPerFamilyEffect idpt_bound_curves_judge_per_family(const IdptBoundCurves *curves,
                                                       IdptSequence sequence, uint64_t first,
                                                       uint64_t last);

/* An interval that holds the quantity for every match, and little more. False if none matches. */
bool idpt_constraints_extent(const IdptConstraints *constraints, IdptQuantity quantity,
                             IdptWideInterval *extent);
