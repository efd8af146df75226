/* With x = √d and y = √t, formula [27] has n = xy/√2, and a < b is y > x. Within a family, n = s·r
 * and t = e·r². So a sum is a conic in x and y, and a quadratic in r. */
#include "core/quantity.h"

#include "base/big.h"

const char *idpt_quantity_name(IdptQuantity quantity)
{
  return idpt_quantities[quantity].name;
}

const char *idpt_quantity_symbol(IdptQuantity quantity)
{
  const IdptQuantityInfo *info = &idpt_quantities[quantity];
  return info->symbol != NULL ? info->symbol : info->name;
}

const char *idpt_quantity_label(IdptQuantity quantity)
{
  const IdptQuantityInfo *info = &idpt_quantities[quantity];
  return info->label != NULL ? _(info->label) : info->name;
}

const char *idpt_quantity_describe(IdptQuantity quantity)
{
  return _(idpt_quantities[quantity].description);
}

bool idpt_quantity_is_measure(IdptQuantity quantity)
{
  return idpt_quantities[quantity].symbol != NULL;
}

bool idpt_quantity_is_derived(IdptQuantity quantity)
{
  return idpt_quantities[quantity].phrase != NULL;
}

bool idpt_quantity_is_bound(IdptQuantity quantity)
{
  return idpt_quantities[quantity].use >= IDPT_USE_BOUND;
}

bool idpt_quantity_is_sort_key(IdptQuantity quantity)
{
  return idpt_quantities[quantity].use >= IDPT_USE_SORT_KEY;
}

IdptWide idpt_quantity_limit(IdptQuantity quantity)
{
  return idpt_quantities[quantity].limit;
}

char *idpt_quantity_format(IdptQuantity quantity, IdptWide value, IdptDigits digits)
{
  if (quantity == IDPT_QUANTITY_ANGLE)
    return idpt_angle_format_shown(value, digits);
  return idpt_number_format(value, digits);
}

char *idpt_quantity_format_bound(IdptQuantity quantity, IdptWide value, IdptDigits digits)
{
  if (quantity != IDPT_QUANTITY_ANGLE)
    return idpt_number_format_round(value, digits);
  g_autofree char *degrees = idpt_angle_format(value, digits);
  return g_strconcat(degrees, "°", NULL);
}

IdptWideInterval idpt_quantity_keys(IdptQuantity quantity, IdptWideInterval bound)
{
  if (quantity != IDPT_QUANTITY_ANGLE)
    return bound;
  return (IdptWideInterval){bound.min > 0 ? idpt_angle_last_key(bound.min) + 1 : 0,
                            bound.max < IDPT_MAX_ANGLE ? idpt_angle_last_key(bound.max)
                                                       : IDPT_WIDE_MAX};
}

/* An IDPT has c = u² + v², and its odd leg is u² − v². */
static uint64_t get_euclid_number(const IdptTriangle *triangle, IdptQuantity quantity)
{
  const uint64_t gcd = idpt_gcd(triangle->a, triangle->b), a = triangle->a / gcd;
  const uint64_t odd_leg = a % 2 != 0 ? a : triangle->b / gcd, c = triangle->c / gcd;
  return idpt_root((quantity == IDPT_QUANTITY_U ? c + odd_leg : c - odd_leg) / 2);
}

static void get_big_euclid_number(IdptQuantity quantity, const mpz_t a, const mpz_t b,
                                  const mpz_t c, mpz_t value)
{
  IDPT_BIG(gcd);
  mpz_gcd(gcd, a, b);
  /* The leg that is odd in the IDPT has the fewer factors of 2 in any multiple. */
  const mpz_srcptr odd_leg = mpz_scan1(a, 0) < mpz_scan1(b, 0) ? a : b;
  (quantity == IDPT_QUANTITY_U ? mpz_add : mpz_sub)(value, c, odd_leg);
  mpz_divexact(value, value, gcd);
  mpz_fdiv_q_2exp(value, value, 1);
  mpz_sqrt(value, value);
}

IdptWide idpt_triangle_get_key(const IdptTriangle *triangle, IdptQuantity quantity)
{
  switch (idpt_quantities[quantity].rule) {
  case IDPT_RULE_SUM:
    return idpt_triangle_sum(triangle, idpt_quantities[quantity].weights);
  case IDPT_RULE_AREA:
    return (IdptWide)triangle->a * triangle->b / 2;
  case IDPT_RULE_GAP:
    return triangle->b - triangle->a;
  case IDPT_RULE_ANGLE:
    return idpt_angle_key(triangle->c - triangle->b, triangle->a);
  case IDPT_RULE_R:
    /* By [C5c], c − a = 2r²/f. */
    return idpt_root((triangle->c - triangle->a) * idpt_f(triangle->c - triangle->b) / 2);
  case IDPT_RULE_GCD:
    return idpt_gcd(triangle->a, triangle->b);
  case IDPT_RULE_EUCLID:
    return get_euclid_number(triangle, quantity);
  }
  g_assert_not_reached();
}

IdptWide idpt_triangle_get(const IdptTriangle *triangle, IdptQuantity quantity)
{
  if (quantity == IDPT_QUANTITY_R && idpt_gcd(triangle->a, triangle->b) != 1)
    return 0;
  if (quantity == IDPT_QUANTITY_ANGLE)
    return idpt_angle_from_legs(triangle->a, triangle->b);
  return idpt_triangle_get_key(triangle, quantity);
}

IdptWide idpt_quantity_of_terms(IdptQuantity quantity, uint64_t d, IdptWide n, IdptWide t)
{
  const IdptWeights weights = idpt_quantities[quantity].weights;
  IdptWide product;
  switch (idpt_quantities[quantity].rule) {
  case IDPT_RULE_SUM:
    return (IdptWide)weights.d * d + weights.n * n + weights.t * t;
  case IDPT_RULE_AREA:
    return __builtin_mul_overflow(2 * n + d, 2 * n + t, &product) ? IDPT_WIDE_MAX : product / 2;
  case IDPT_RULE_GAP:
    return t - d;
  case IDPT_RULE_ANGLE:
    return idpt_angle_key(d, 2 * n + d);
  case IDPT_RULE_R:
    return idpt_wide_root(MIN(t * idpt_f(d) / 2, IDPT_WIDE_MAX >> 4));
  case IDPT_RULE_GCD:
  case IDPT_RULE_EUCLID:
    break;
  }
  g_assert_not_reached();
}

void idpt_quantity_measure(IdptQuantity quantity, const mpz_t a, const mpz_t b, const mpz_t c,
                           mpz_t value)
{
  const IdptWeights weights = idpt_quantities[quantity].weights;
  switch (idpt_quantities[quantity].rule) {
  case IDPT_RULE_SUM:
    /* Twice the sum, with d = c − b, 2n = a + b − c and t = c − a. */
    mpz_add(value, a, b);
    mpz_sub(value, value, c);
    mpz_mul_ui(value, value, weights.n);
    mpz_addmul_ui(value, c, 2UL * (weights.d + weights.t));
    mpz_submul_ui(value, b, 2UL * weights.d);
    mpz_submul_ui(value, a, 2UL * weights.t);
    break;
  case IDPT_RULE_AREA:
    mpz_mul(value, a, b);
    break;
  case IDPT_RULE_GAP:
    mpz_sub(value, b, a);
    return;
  case IDPT_RULE_ANGLE:
    idpt_big_set_wide(value, idpt_angle_from_big_legs(a, b));
    return;
  case IDPT_RULE_EUCLID:
    get_big_euclid_number(quantity, a, b, c, value);
    return;
  case IDPT_RULE_R:
  case IDPT_RULE_GCD:
    g_assert_not_reached();
  }
  mpz_fdiv_q_2exp(value, value, 1);
}

double idpt_quantity_estimate(IdptQuantity quantity, double a, double b, double c)
{
  const IdptWeights weights = idpt_quantities[quantity].weights;
  switch (idpt_quantities[quantity].rule) {
  case IDPT_RULE_SUM:
    /* d, n and t, in forms that lose no digits to a subtraction. */
    return weights.d * a * a / (c + b) + weights.n * a * b / (a + b + c) +
           weights.t * b * b / (c + a);
  case IDPT_RULE_AREA:
    return a * b / 2;
  case IDPT_RULE_GAP:
    return b - a;
  case IDPT_RULE_ANGLE:
    /* A key is rounded down, so it is above a whole number once this is. */
    return 0x1p64 * a / (b + c) - 1;
  case IDPT_RULE_R:
  case IDPT_RULE_GCD:
  case IDPT_RULE_EUCLID:
    break;
  }
  g_assert_not_reached();
}

/* The greatest r with square·r² + linear·r + constant ≤ bound, or 0. The bound is below 2⁶³. */
static uint64_t solve_quadratic(uint64_t square, uint64_t linear, uint64_t constant, uint64_t bound)
{
  if (bound <= constant)
    return 0;
  uint64_t room = bound - constant;
  if (square == 0)
    return room / linear;
  double half = (double)(int64_t)linear / 2, rest = (double)(int64_t)room;
  double guess = rest / (half + sqrt(half * half + (double)(int64_t)square * rest));
  /* The guess is good to 10⁻⁶, so this is the answer or one more. */
  uint64_t r = (uint64_t)(int64_t)(guess + 1e-3);
  return r - (r * (square * r + linear) > room);
}

/* For a formula with no simple inverse. Its curve gives the answer or one more. */
G_NO_INLINE static uint64_t solve_by_curve(IdptQuantity quantity, const IdptFamily *family,
                                           IdptWide value)
{
  double y = idpt_quantity_curve(quantity, (double)value, 0, sqrt((double)family->d));
  uint64_t r = (uint64_t)(MAX(y, 0) / sqrt((double)family->e) + 0.01);
  return r - (idpt_quantity_at(quantity, family, r) > value);
}

/* The key is above a value while a ≤ 2⁶⁴·d/(value + 1). The answer stops far past the limits, where
 * the other quantities still fit 128 bits. */
static uint64_t solve_angle(const IdptFamily *family, IdptWide value)
{
  const IdptWide a = ((IdptWide)family->d << 64) / (value + 1);
  return a > family->d ? (uint64_t)MIN((a - family->d) / 2, UINT64_C(3) << 61) / family->s : 0;
}

uint64_t idpt_quantity_solve(IdptQuantity quantity, const IdptFamily *family, IdptWide value)
{
  const IdptWeights weights = idpt_quantities[quantity].weights;
  switch (idpt_quantities[quantity].rule) {
  case IDPT_RULE_SUM:
    return solve_quadratic(weights.t * family->e, weights.n * family->s, weights.d * family->d,
                           (uint64_t)value);
  case IDPT_RULE_AREA:
    return solve_by_curve(quantity, family, value);
  case IDPT_RULE_GAP:
    return idpt_root(((uint64_t)value + family->d) / family->e);
  case IDPT_RULE_ANGLE:
    return solve_angle(family, value);
  case IDPT_RULE_R:
    return (uint64_t)value;
  case IDPT_RULE_GCD:
  case IDPT_RULE_EUCLID:
    break;
  }
  g_assert_not_reached();
}

/* By [29], n > d/√2 > 2d/3, and so t > d. A sum is thus more than so many thirds of d. Most are
 * above 2d, which is close enough and saves a division. */
IdptWide idpt_quantity_max_d(IdptQuantity quantity, IdptWide value)
{
  const IdptWeights weights = idpt_quantities[quantity].weights;
  if (idpt_quantities[quantity].rule != IDPT_RULE_SUM)
    return IDPT_WIDE_MAX;
  uint32_t thirds = 3 * weights.d + 2 * weights.n + 3 * weights.t;
  return thirds >= 6 ? value / 2 : 3 * value / thirds;
}

/* d·x² + n·xy/√2 + t·y² = level, where d, n and t are the weights. An ellipse ends not far past y =
 * x, so from there it is continued by its tangent. */
static double sum_curve(IdptWeights weights, double level, double x)
{
  double d = weights.d, half_n = weights.n * (M_SQRT1_2 / 2), t = weights.t;
  if (weights.t == 0)
    return (level / x - d * x) / (2 * half_n);
  double discriminant = half_n * half_n - d * t, total = d + 2 * half_n + t;
  if (discriminant < 0 && x * x * total > level)
    return (total * sqrt(level / total) - (d + half_n) * x) / (t + half_n);
  return (sqrt(t * level + discriminant * x * x) - half_n * x) / t;
}

/* With w = y/x + 1/√2, the area is x⁴·(w³ − w/2)/√2, and Cardano's formula gives w. That fails not
 * far past y = x, so from there the curve is continued by its tangent. */
G_NO_INLINE static double area_curve(double area, double x)
{
  if (x * x * x * x * (1.5 + M_SQRT2) > area)
    return 2 * sqrt(sqrt(area / (1.5 + M_SQRT2))) - x;
  double half = M_SQRT1_2 * area / (x * x * x * x);
  double u = cbrt(half + sqrt(half * half - 1.0 / 216));
  return x * (u + 1 / (6 * u) - M_SQRT1_2);
}

double idpt_quantity_curve(IdptQuantity quantity, double level, double r_spacing, double x)
{
  switch (idpt_quantities[quantity].rule) {
  case IDPT_RULE_SUM:
    return sum_curve(idpt_quantities[quantity].weights, level, x);
  case IDPT_RULE_AREA:
    return area_curve(level, x);
  case IDPT_RULE_GAP:
    return sqrt(level + x * x);
  case IDPT_RULE_ANGLE:
    /* a/d = 1 + √2·y/x, so this is a straight line. The key passes a level at the next one. */
    return (0x1p64 / (level + 1) - 1) * M_SQRT1_2 * x;
  case IDPT_RULE_R:
    return r_spacing * level;
  case IDPT_RULE_GCD:
  case IDPT_RULE_EUCLID:
    break;
  }
  g_assert_not_reached();
}
