/* The legs of a right triangle, whose hypotenuse need not be whole. Immutable, and so
 * free to share between threads. */
#pragma once

#include "explain/big-triangle.h"

#include <stdbool.h>

typedef struct {
  mpz_t across, up; /* positive */
} IdptLegs;

IdptLegs *idpt_legs_new(const mpz_t across, const mpz_t up);
/* Each leg longer by so much, but no shorter than 1. */
IdptLegs *idpt_legs_new_moved(const IdptLegs *legs, int across, int up);
IdptLegs *idpt_legs_ref(IdptLegs *legs);
void idpt_legs_unref(IdptLegs *legs);

/* Two numbers, such as "7, 2". */
IdptLegs *idpt_legs_parse(const char *text, GError **error);
bool idpt_legs_equal(const IdptLegs *one, const IdptLegs *other);
char *idpt_legs_format(const IdptLegs *legs);

/* c², the sum of their squares. */
void idpt_legs_get_square(const IdptLegs *legs, mpz_t square);
/* c = factor·√radicand, with a radicand of 1 if c is whole. No square divides the radicand, unless
 * that is past 64 bits and so too slow to factorise. */
void idpt_legs_get_hypotenuse(const IdptLegs *legs, mpz_t factor, mpz_t radicand);
/* NULL unless c is whole. */
IdptBigTriangle *idpt_legs_to_triangle(const IdptLegs *legs);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptLegs, idpt_legs_unref)
