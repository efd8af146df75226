/* Ticks for an axis whose values are fractions of any size, as a tally's are. ticks.h is for sides.
 */
#pragma once

#include "base/fraction.h"
#include "render/style.h"

typedef struct {
  mpq_srcptr first, last; /* first < last */
  mpq_srcptr unit;        /* every tick is a multiple of this; NULL for any */
  double length;          /* from first to last, in drawing units */
  const char *suffix;     /* of each label, such as "°" */
} IdptValueAxis;

typedef struct {
  double place; /* 0 at the first value and 1 at the last */
  char *label;
} IdptValueTick;

/* The IdptValueTicks, whose labels keep clear of one another. They give the value over 10^power. */
GArray *idpt_value_ticks_choose(const IdptValueAxis *axis, const IdptStyle *style, int *power);
