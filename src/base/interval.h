/* Intervals of whole numbers. Both ends belong to one, and it is empty when min > max. */
#pragma once

#include "base/wide.h"

typedef struct {
  uint64_t min, max;
} IdptInterval;

typedef struct {
  IdptWide min, max;
} IdptWideInterval;
