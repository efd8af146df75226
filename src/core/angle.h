/* The smallest angle A, opposite a. People give it in degrees. The core works with its key,
 * ⌊2⁶⁴·tan(A/2)⌋, which is a whole number that needs no rounding, because tan(A/2) = d/a.
 *
 * In lowest terms d/a has a denominator below 2³², and two such fractions differ by more than 2⁻⁶⁴.
 * So two triangles share a key only if they have the same shape. */
#pragma once

#include "base/number-format.h"

#include <stdbool.h>

/* An angle is a whole number of 10⁻²⁴ degrees. */
#define IDPT_DEGREE ((IdptWide)1000000000000 * 1000000000000)
#define IDPT_MAX_ANGLE (45 * IDPT_DEGREE)

static inline IdptWide idpt_angle_key(uint64_t d, IdptWide a)
{
  /* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): a side is never 0 */
  return ((IdptWide)d << 64) / a;
}

/* A triangle's angle is below this one just if its key is at most the answer. The two are never
 * equal: by Niven's theorem, no triangle has a rational number of degrees. */
IdptWide idpt_angle_last_key(IdptWide angle);

/* The angle opposite leg a, correctly rounded to the eight decimals that are shown. With those, no
 * triangle within the limits shows 0. */
IdptWide idpt_angle_from_legs(uint64_t a, uint64_t b);
IdptWide idpt_angle_from_big_legs(const mpz_t a, const mpz_t b);
/* Whether the angle opposite leg a, unrounded, is below one of at most 45°. */
bool idpt_angle_is_below(const mpz_t a, const mpz_t b, IdptWide angle);

/* Degrees from 0 to 45, with a point or a comma, and with or without °: "30", "29,99°", "1e-6". */
bool idpt_angle_parse(const char *text, IdptWide *angle, GError **error);
/* Without °. Plain digits have a point, and grouped ones the locale's decimal sign. The first gives
 * the shown decimals, and the second as many as it takes. */
char *idpt_angle_format_shown(IdptWide angle, IdptDigits digits);
char *idpt_angle_format(IdptWide angle, IdptDigits digits);
