/* Euclid's two numbers as they are typed into Find: "u=10 v=1", or with a textbook's letters,
 * "m=2, n=1". */
#pragma once

#include "explain/big-triangle.h"

typedef struct {
  char letters[2]; /* as typed, for u and for v */
  mpz_t u, v;      /* positive, with u ≥ v */
  bool swapped;    /* the smaller number was typed for u */
} IdptEuclidPair;

/* If the text does not have that form, it returns NULL and sets no error. */
IdptEuclidPair *idpt_euclid_pair_parse(const char *text, GError **error);
void idpt_euclid_pair_free(IdptEuclidPair *pair);

/* NULL if u = v. */
IdptBigTriangle *idpt_euclid_pair_make_triangle(const IdptEuclidPair *pair);
/* A translated line on how the text was read. */
char *idpt_euclid_pair_describe(const IdptEuclidPair *pair);
/* Translated prose (see notation.h) on the triangle, and on why it is a multiple if it is one. */
char *idpt_euclid_pair_judge(const IdptEuclidPair *pair);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptEuclidPair, idpt_euclid_pair_free)
