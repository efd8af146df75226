/* Three positive whole numbers of any size, judged as the sides of a triangle. Immutable, and so
 * free to share between threads. */
#pragma once

#include "core/quantity.h"

#include <glib.h>
#include <gmp.h>

typedef enum {
  IDPT_KIND_NONE, /* not right-angled */
  IDPT_KIND_DPT,  /* a multiple of an IDPT */
  IDPT_KIND_IDPT,
} IdptKind;

typedef struct {
  IdptKind kind;
  mpz_t a, b, c; /* in rising order */
  mpz_t gcd;
  mpz_t d, m, n; /* 0 unless right-angled */
  mpz_t s, r;    /* 0 unless an IDPT, as is f */
  unsigned f;
} IdptBigTriangle;

/* Positive sides in any order. */
IdptBigTriangle *idpt_big_triangle_new(const mpz_t x, const mpz_t y, const mpz_t z);
IdptBigTriangle *idpt_big_triangle_new_small(const IdptTriangle *triangle);
/* Euclid's formula: the legs |u² − v²| and 2uv, for two different positive numbers. */
IdptBigTriangle *idpt_big_triangle_new_euclid(const mpz_t u, const mpz_t v);
/* The triangle divided by its gcd: for a multiple, its IDPT. */
IdptBigTriangle *idpt_big_triangle_new_reduced(const IdptBigTriangle *triangle);
/* One typed side. Refuses zero, and what idpt_number_parse() refuses. */
bool idpt_big_triangle_parse_side(const char *text, mpz_t side, GError **error);
/* Three typed sides in any order. */
IdptBigTriangle *idpt_big_triangle_parse_sides(const char *x, const char *y, const char *z,
                                               GError **error);
IdptBigTriangle *idpt_big_triangle_ref(IdptBigTriangle *triangle);
void idpt_big_triangle_unref(IdptBigTriangle *triangle);

/* Either may be NULL. */
bool idpt_big_triangle_equal(const IdptBigTriangle *one, const IdptBigTriangle *other);
/* False unless right-angled with c ≤ IDPT_MAX_SIDE. */
bool idpt_big_triangle_to_small(const IdptBigTriangle *triangle, IdptTriangle *small);
/* The quantity of a right-angled triangle. r is 0 for a multiple. */
void idpt_big_triangle_get(const IdptBigTriangle *triangle, IdptQuantity quantity, mpz_t value);
/* a² + b² − c², which is 0 for a right angle. */
void idpt_big_triangle_get_excess(const IdptBigTriangle *triangle, mpz_t excess);
/* "(3, 4, 5)", in plain digits, each side shortened past max_digits. */
char *idpt_big_triangle_format(const IdptBigTriangle *triangle, size_t max_digits);
/* Translated prose (see notation.h): an IDPT, a multiple of one, or how far from right-angled. */
char *idpt_big_triangle_judge(const IdptBigTriangle *triangle);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptBigTriangle, idpt_big_triangle_unref)
