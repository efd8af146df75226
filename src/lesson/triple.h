/* Three positive whole numbers of any size, judged as the sides of a triangle. Immutable, and so
 * free to share between threads. */
#pragma once

#include "core/triangle.h"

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
} IdptTriple;

/* Positive sides in any order. */
IdptTriple *idpt_triple_new(const mpz_t x, const mpz_t y, const mpz_t z);
IdptTriple *idpt_triple_new_small(const IdptTriangle *triangle);
/* The triple divided by its gcd: for a multiple, its IDPT. */
IdptTriple *idpt_triple_new_reduced(const IdptTriple *triple);
/* One typed side. Refuses zero, and what idpt_number_parse() refuses. */
bool idpt_triple_parse_side(const char *text, mpz_t side, GError **error);
/* Three typed sides in any order. */
IdptTriple *idpt_triple_parse_sides(const char *x, const char *y, const char *z, GError **error);
IdptTriple *idpt_triple_ref(IdptTriple *triple);
void idpt_triple_unref(IdptTriple *triple);

/* Either may be NULL. */
bool idpt_triple_equal(const IdptTriple *one, const IdptTriple *other);
/* False unless right-angled with c ≤ IDPT_MAX_SIDE. */
bool idpt_triple_to_small(const IdptTriple *triple, IdptTriangle *triangle);
/* The quantity of a right-angled triple. r is 0 for a multiple. */
void idpt_triple_get(const IdptTriple *triple, IdptQuantity quantity, mpz_t value);
/* a² + b² − c², which is 0 for a right angle. */
void idpt_triple_get_excess(const IdptTriple *triple, mpz_t excess);
/* "(3, 4, 5)", in plain digits, each side shortened past max_digits. */
char *idpt_triple_format(const IdptTriple *triple, size_t max_digits);
/* Translated prose (see notation.h): an IDPT, so many times an IDPT, or how far from right-angled.
 */
char *idpt_triple_judge(const IdptTriple *triple);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptTriple, idpt_triple_unref)
