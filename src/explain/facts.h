/* What a derivation knows about a triangle beyond theorem 5's own numbers. */
#pragma once

#include "base/factors.h"
#include "explain/berggren.h"

typedef struct {
  IdptBigTriangle *triangle;
  /* The rest is for a right-angled triangle. */
  IdptBigTriangle *reduced;
  IdptFactors *factors; /* of d */
  mpz_t u, v;           /* Euclid's parameters of the reduced triangle */
  /* And these for an IDPT: its neighbours in Berggren's tree, whose root has no parent. */
  IdptBigTriangle *parent, *children[IDPT_N_CHILDREN];
  mpz_t r_min;
} IdptFacts;

/* Fails only when cancelled. */
IdptFacts *idpt_facts_new(IdptBigTriangle *triangle, IdptJob *job, GError **error);
void idpt_facts_free(IdptFacts *facts);

/* The angle opposite a, in degrees: significand · 10^exponent, however thin the triangle is. */
typedef struct {
  double significand; /* from 1 to under 10 */
  long exponent;
} IdptAngle;

/* Rounded to so many significant digits, at most 15. */
IdptAngle idpt_facts_get_small_angle(const IdptFacts *facts, size_t n_digits);
/* The same angle as a double, which is 0 for the thinnest triangles. */
double idpt_facts_get_degrees(const IdptFacts *facts);

/* The facts as a JSON object. */
char *idpt_facts_to_json(const IdptFacts *facts);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptFacts, idpt_facts_free)
