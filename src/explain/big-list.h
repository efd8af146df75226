/* Right triangles of any size, for an answer that no query can hold. Each is kept as its d and a
 * alone, and made whole when it is asked for. */
#pragma once

#include "explain/big-triangle.h"

typedef struct {
  GArray *entries, *limbs; /* two blocks, so that even a long list is freed at once */
  unsigned len;
} IdptBigList;

IdptBigList *idpt_big_list_new(void);
void idpt_big_list_free(IdptBigList *list);
/* a < b < c. */
void idpt_big_list_add(IdptBigList *list, const mpz_t a, const mpz_t b, const mpz_t c);
/* By d, then a, as a result is unless another order is asked for. */
void idpt_big_list_sort(IdptBigList *list);
IdptBigTriangle *idpt_big_list_get(const IdptBigList *list, unsigned index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptBigList, idpt_big_list_free)
