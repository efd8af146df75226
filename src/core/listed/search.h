/* The searches for the triangles in which one quantity has a given value. */
#pragma once

#include "core/enumerate/constraints.h"

typedef struct {
  IdptQuantity quantity;
  IdptWide value;
  bool multiples;
  IdptInterval d; /* holds every triangle that is wanted; others may be offered too */
  /* Takes a triangle with a < b. Returning false ends the search. */
  bool (*offer)(IdptWide a, IdptWide b, IdptWide c, void *data);
  void *data;
  bool *complete; /* cleared if the value could not be factorised in full */
} IdptSearch;

/* A quantity's `listed` says which is for it. Each returns false if it was ended. */
bool idpt_search_divisors(const IdptSearch *search);
bool idpt_search_hypotenuse(const IdptSearch *search);
bool idpt_search_area(const IdptSearch *search);
