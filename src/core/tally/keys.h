/* What the tallies of quantities and of formulas have in common. Both sort the matches by a key:
 * the value itself, or the number of its bin, which is the bin's lower edge over the width. */
#pragma once

#include "base/fraction.h"

/* Takes the keys that occur in rising order, each with its count. It returns as an
 * IdptGroupVisitor does. A function that calls one returns false as soon as that does. */
typedef bool (*IdptKeyVisitor)(const mpq_t key, uint64_t count, void *data, GError **error);

/* The least and the greatest value of any match. Angles are good to seven decimals. */
typedef struct {
  bool found; /* false for an empty result */
  bool whole; /* every value is a whole number */
  mpq_t min, max;
} IdptValueRange;
