/* Berggren's tree, which holds every IDPT once, with (3, 4, 5) as its root. Each function takes an
 * IDPT. */
#pragma once

#include "explain/big-triangle.h"

enum {
  IDPT_N_CHILDREN = 3
};

/* Euclid's parameters: the odd leg is u² − v², and c is u² + v². */
void idpt_euclid_parameters(const IdptBigTriangle *idpt, mpz_t u, mpz_t v);

/* NULL for the root. */
IdptBigTriangle *idpt_berggren_new_parent(const IdptBigTriangle *idpt);
IdptBigTriangle *idpt_berggren_new_child(const IdptBigTriangle *idpt, unsigned index);
/* Quick, even where they are far too many to visit. */
void idpt_berggren_count_ancestors(const IdptBigTriangle *idpt, mpz_t count);
