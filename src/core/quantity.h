/* The quantities that are read off a triangle. Each is defined by one row of IDPT_QUANTITIES.
 * Options, controls and columns come from a loop over them, from 0 to IDPT_N_QUANTITIES. */
#pragma once

#include "base/interval.h"
#include "core/angle.h"
#include "core/theorem5.h"

#include <glib/gi18n.h>
#include <gmp.h>

/* What a quantity can be used as. Each use includes those before it. */
typedef enum {
  IDPT_USE_COLUMN,
  IDPT_USE_SORT_KEY,
  IDPT_USE_BOUND,
} IdptUse;

/* How it is computed. quantity.c has the value, the inverse and the curve of each rule. */
typedef enum {
  IDPT_RULE_SUM, /* of the three terms in formula [27], with the weights below */
  IDPT_RULE_AREA,
  IDPT_RULE_GAP,
  IDPT_RULE_ANGLE,
  IDPT_RULE_R,
  IDPT_RULE_GCD,
  IDPT_RULE_EUCLID, /* u or v */
} IdptRule;

/* What it grows with. Along a family the triangles get larger and thinner. */
typedef enum {
  IDPT_TREND_LARGE, /* with a, with b and with r, so that an upper bound leaves finitely many */
  IDPT_TREND_THIN,  /* with b and with r, and it falls as a grows */
  IDPT_TREND_FAT,   /* with a, and it falls as b grows; so it falls with r, unless it is d */
} IdptTrend;

/* Which search in core/listed finds the few triangles that have one value of it, from that value's
 * prime factors. */
typedef enum {
  IDPT_LISTED_NEVER,
  IDPT_LISTED_BY_DIVISORS,
  IDPT_LISTED_BY_HYPOTENUSE,
  IDPT_LISTED_BY_AREA,
} IdptListed;

/* A sum takes d so many times, n so many times, and t = 2n²/d = c − a so many times. */
typedef struct {
  uint32_t d, n, t;
} IdptWeights;

typedef struct {
  const char *name; /* in options and files */
  IdptUse use;
  IdptRule rule;
  IdptWeights weights;
  IdptTrend trend;
  IdptListed listed;
  IdptWide limit;
  const char *label;       /* untranslated; NULL for one of the paper's letters */
  const char *description; /* untranslated, for someone who has not read the paper */
  const char *symbol;      /* of a measure, as a formula */
  const char *phrase; /* untranslated, within a sentence; for a measure that derivations give */
} IdptQuantityInfo;

/* clang-format off */
#define IDPT_QUANTITIES(X) \
  X(IDPT_QUANTITY_A, "a", IDPT_USE_BOUND, IDPT_RULE_SUM, {1, 2, 0}, .limit = IDPT_MAX_SIDE, \
    .listed = IDPT_LISTED_BY_DIVISORS, \
    .description = N_("The shortest side")) \
  X(IDPT_QUANTITY_B, "b", IDPT_USE_BOUND, IDPT_RULE_SUM, {0, 2, 1}, .limit = IDPT_MAX_SIDE, \
    .listed = IDPT_LISTED_BY_DIVISORS, \
    .description = N_("The longer leg")) \
  X(IDPT_QUANTITY_C, "c", IDPT_USE_BOUND, IDPT_RULE_SUM, {1, 2, 1}, .limit = IDPT_MAX_SIDE, \
    .listed = IDPT_LISTED_BY_HYPOTENUSE, \
    .description = N_("The hypotenuse")) \
  X(IDPT_QUANTITY_D, "d", IDPT_USE_BOUND, IDPT_RULE_SUM, {1, 0, 0}, .limit = IDPT_MAX_SIDE, \
    .trend = IDPT_TREND_FAT, \
    .description = N_("c − b, the hypotenuse minus the longer leg. Triangles with the same d " \
                      "form a family")) \
  X(IDPT_QUANTITY_N, "n", IDPT_USE_BOUND, IDPT_RULE_SUM, {0, 1, 0}, .limit = IDPT_MAX_SIDE, \
    .listed = IDPT_LISTED_BY_DIVISORS, \
    .description = N_("Half of a − d, and the radius of the incircle")) \
  X(IDPT_QUANTITY_PERIMETER, "perimeter", IDPT_USE_BOUND, IDPT_RULE_SUM, {2, 6, 2}, \
    .limit = 3 * (IdptWide)IDPT_MAX_SIDE, \
    .label = N_("Perimeter"), .phrase = N_("the perimeter"), .symbol = "a + b + c", \
    .listed = IDPT_LISTED_BY_DIVISORS, \
    .description = N_("a + b + c, the three sides together")) \
  X(IDPT_QUANTITY_AREA, "area", IDPT_USE_BOUND, IDPT_RULE_AREA, \
    .limit = (IdptWide)IDPT_MAX_SIDE * IDPT_MAX_SIDE / 4, \
    .label = N_("Area"), .phrase = N_("the area"), .symbol = "a·b/2", \
    .listed = IDPT_LISTED_BY_AREA, \
    .description = N_("a·b/2, half the product of the legs")) \
  X(IDPT_QUANTITY_GAP, "gap", IDPT_USE_BOUND, IDPT_RULE_GAP, .limit = IDPT_MAX_SIDE, \
    .trend = IDPT_TREND_THIN, .symbol = "b − a", \
    .label = /* Translators: the difference b − a. */ N_("Gap"), \
    .description = N_("b − a, the difference between the legs")) \
  X(IDPT_QUANTITY_ANGLE, "angle", IDPT_USE_BOUND, IDPT_RULE_ANGLE, .limit = IDPT_MAX_ANGLE, \
    .trend = IDPT_TREND_FAT, .label = N_("Angle"), .symbol = "∠A", \
    .description = N_("The smallest angle, opposite a, in degrees from 0 to 45")) \
  X(IDPT_QUANTITY_M, "m", IDPT_USE_SORT_KEY, IDPT_RULE_SUM, {0, 2, 0}, .limit = IDPT_MAX_SIDE, \
    .description = N_("a − d, what is left of the shortest side when d is taken off")) \
  X(IDPT_QUANTITY_R, "r", IDPT_USE_SORT_KEY, IDPT_RULE_R, .limit = 1000000000, \
    .trend = IDPT_TREND_THIN, \
    .description = N_("Picks a triangle from its family: n is r times a step that depends on d. " \
                      "A multiple has no r")) \
  X(IDPT_QUANTITY_GCD, "gcd", IDPT_USE_COLUMN, IDPT_RULE_GCD, .limit = IDPT_MAX_SIDE, \
    .label = /* Translators: greatest common divisor. */ N_("gcd"), \
    .description = N_("The greatest common divisor of the sides, which is 1 for an IDPT")) \
  X(IDPT_QUANTITY_U, "u", IDPT_USE_COLUMN, IDPT_RULE_EUCLID, .limit = 1000000000, \
    .description = N_("The greater of Euclid’s two numbers: the legs are u² − v² and 2uv, and " \
                      "c = u² + v². A multiple has the u of its IDPT")) \
  X(IDPT_QUANTITY_V, "v", IDPT_USE_COLUMN, IDPT_RULE_EUCLID, .limit = 1000000000, \
    .description = N_("The smaller of Euclid’s two numbers: the legs are u² − v² and 2uv, and " \
                      "c = u² + v². A multiple has the v of its IDPT"))

#define IDPT_QUANTITY_ID(id, ...) id,
#define IDPT_QUANTITY_INFO(id, ...) {__VA_ARGS__},
typedef enum { IDPT_QUANTITIES(IDPT_QUANTITY_ID) } IdptQuantity;
/* clang-format on */

/* In the header, so that the compiler can work out a fixed quantity's formula in advance. */
static const IdptQuantityInfo idpt_quantities[] = {IDPT_QUANTITIES(IDPT_QUANTITY_INFO)};
#define IDPT_N_QUANTITIES ((IdptQuantity)G_N_ELEMENTS(idpt_quantities))

const char *idpt_quantity_name(IdptQuantity quantity);
/* How a formula writes it: "a", "a + b + c". */
const char *idpt_quantity_symbol(IdptQuantity quantity);
/* The translated title of a column or a control: "a", "Area". */
const char *idpt_quantity_label(IdptQuantity quantity);
/* What it is, in a translated sentence or two for a tooltip. */
const char *idpt_quantity_describe(IdptQuantity quantity);
/* Whether it measures the whole triangle, as the area does, and is no part of the algorithm. */
bool idpt_quantity_is_measure(IdptQuantity quantity);
/* Whether a derivation gives it among the measures. */
bool idpt_quantity_is_derived(IdptQuantity quantity);
bool idpt_quantity_is_bound(IdptQuantity quantity);
/* Whether IDPTs can be sorted by it. idpt_query_can_sort() also allows for multiples. */
bool idpt_quantity_is_sort_key(IdptQuantity quantity);
/* No triangle has a greater value, and no bound may be greater. */
IdptWide idpt_quantity_limit(IdptQuantity quantity);

/* As in a table: "1000000", "36.86989765". */
char *idpt_quantity_format(IdptQuantity quantity, IdptWide value, IdptDigits digits);
/* As in a caption or a field: "10⁶", "30°". */
char *idpt_quantity_format_bound(IdptQuantity quantity, IdptWide value, IdptDigits digits);

/* A query holds values, and constraints hold keys. The two are the same but for the angle (see
 * angle.h). This gives the keys of the triangles that are within a bound. */
IdptWideInterval idpt_quantity_keys(IdptQuantity quantity, IdptWideInterval bound);

static inline bool idpt_quantity_falls_with_r(IdptQuantity quantity)
{
  return idpt_quantities[quantity].trend == IDPT_TREND_FAT && quantity != IDPT_QUANTITY_D;
}

/* A quantity of IDPT_RULE_SUM. */
static inline uint64_t idpt_triangle_sum(const IdptTriangle *triangle, IdptWeights weights)
{
  uint64_t d = triangle->c - triangle->b, m = triangle->a - d, t = triangle->c - triangle->a;
  return weights.d * d + weights.n / 2 * m + weights.n % 2 * (m / 2) + weights.t * t;
}

/* The value. r is 0 for a multiple, which has none, and the angle is rounded as it is shown. */
IdptWide idpt_triangle_get(const IdptTriangle *triangle, IdptQuantity quantity);
/* The same of a measure, of u or of v, for sides of any size. */
void idpt_quantity_measure(IdptQuantity quantity, const mpz_t a, const mpz_t b, const mpz_t c,
                           mpz_t value);

/* The key, here and in all that follows. r is asked of IDPTs only, which saves a gcd. */
IdptWide idpt_triangle_get_key(const IdptTriangle *triangle, IdptQuantity quantity);
/* The same from the terms of formula [27], whose sides may pass 64 bits. A value past 128 bits is
 * IDPT_WIDE_MAX. Not for the gcd, u or v. */
IdptWide idpt_quantity_of_terms(IdptQuantity quantity, uint64_t d, IdptWide n, IdptWide t);

/* The same for member r of a family. */
static inline IdptWide idpt_quantity_at(IdptQuantity quantity, const IdptFamily *family, uint64_t r)
{
  return idpt_quantity_of_terms(quantity, family->d, (IdptWide)family->s * r,
                                idpt_square(r) * family->e);
}

/* To a few parts in 10¹⁶ of itself, or for the gap of b, for any right triangle with legs a and b.
 */
double idpt_quantity_estimate(IdptQuantity quantity, double a, double b, double c);

/* The inverse within a family: the greatest r at which the quantity is at most `value`, or 0. For
 * one that falls with r, at which it is above `value`. Not for d, which r does not change. */
uint64_t idpt_quantity_solve(IdptQuantity quantity, const IdptFamily *family, IdptWide value);
/* No triangle whose quantity is at most `value` has a greater d. */
IdptWide idpt_quantity_max_d(IdptQuantity quantity, IdptWide value);
/* The curve on which the quantity equals `level`, as y = √(c − a) against x = √d. Where it lies
 * below y = x, it only has to keep bending the same way. `r_spacing` is √e. Not for d. */
double idpt_quantity_curve(IdptQuantity quantity, double level, double r_spacing, double x);
