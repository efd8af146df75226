/* Angles as text, as table entries and as exact bounds. */
#include "reference.h"

#include "base/big.h"
#include "core/euclid.h"

#include <mpfr.h>

static void test_text(void)
{
  static const char *const cases[][2] = {
      {"30", "30"},         {"0", "0"},
      {"45°", "45"},        {" 29,990 ° ", "29.99"},
      {".5", "0.5"},        {"10.", "10"},
      {"30º", "30"},        {"1e-6", "0.000001"},
      {"2.25E1", "22.5"},   {"020.050", "20.05"},
      {"１０", "10"},       {"1e-24", "0.000000000000000000000001"},
      {"", NULL},           {"°", NULL},
      {".", NULL},          {"-1", NULL},
      {"45.0000001", NULL}, {"1e99", NULL},
      {"1e-25", NULL},      {"1.2.3", NULL},
      {"3 0", NULL},        {"thirty", NULL},
      {"30°°", NULL},       {"\xff", NULL},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    IdptWide angle;
    g_autoptr(GError) error = NULL;
    const bool read = idpt_angle_parse(cases[i][0], &angle, &error);
    g_autofree char *text = read ? idpt_angle_format(angle, IDPT_DIGITS_PLAIN) : NULL;
    g_assert_cmpstr(text, ==, cases[i][1]);
    g_assert_true(read == (error == NULL));
  }
}

static void test_shown(void)
{
  g_autoptr(GArray) all = reference_generate(400000, false);
  const IdptWide step = IDPT_DEGREE / 100000000;
  for (guint i = 0; i < all->len; i++) {
    const IdptWide exact = reference_value(&TRIANGLE(all, i), IDPT_QUANTITY_ANGLE);
    g_assert_true(idpt_triangle_get(&TRIANGLE(all, i), IDPT_QUANTITY_ANGLE) ==
                  (exact + step / 2) / step * step);
  }
  g_autofree char *text = idpt_angle_format_shown(idpt_angle_from_legs(3, 4), IDPT_DIGITS_PLAIN);
  g_assert_cmpstr(text, ==, "36.86989765");
}

/* The angle rounded down, from its sine. */
static IdptWide angle_below(const IdptTriangle *triangle)
{
  MPFR_DECL_INIT(angle, 300);
  IDPT_BIG(whole);
  mpfr_set_ui(angle, triangle->a, MPFR_RNDN);
  mpfr_div_ui(angle, angle, triangle->c, MPFR_RNDN);
  mpfr_asinu(angle, angle, 360, MPFR_RNDN);
  idpt_big_set_wide(whole, IDPT_DEGREE);
  mpfr_mul_z(angle, angle, whole, MPFR_RNDN);
  mpfr_get_z(whole, angle, MPFR_RNDD);
  return idpt_big_get_wide(whole);
}

/* A bound that misses a triangle by less than 10⁻²⁴ degrees falls on the right side of it. */
static void test_closest_bounds(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(13);
  for (int i = 0; i < 300; i++) {
    const uint64_t u = 1 + random_size(random, 700000000), v = random_size(random, u - 1);
    if (idpt_gcd(u, v) != 1 || (u + v) % 2 == 0)
      continue;
    const uint64_t odd = u * u - v * v, even = 2 * u * v;
    const IdptTriangle triangle = {MIN(odd, even), MAX(odd, even), u * u + v * v};
    const IdptWide below = angle_below(&triangle);
    const IdptWideInterval bounds[] = {{below, below + 1}, {0, below}, {below + 1, IDPT_UNBOUNDED}};
    for (size_t k = 0; k < G_N_ELEMENTS(bounds); k++) {
      IdptQuery query = parse_query("c=..1e18");
      query.bounds[IDPT_QUANTITY_ANGLE] = bounds[k];
      g_autoptr(IdptResult) result = open_result(&query);
      g_assert_true(idpt_result_contains(result, &triangle) == (k == 0));
      g_assert_true(idpt_euclid_admits(&query, &triangle) == (k == 0));
    }
  }
}

/* Here the angles of neighbouring rows differ by about 10⁻¹⁶ degrees. */
static void test_deepest_order(void)
{
  g_autoptr(IdptResult) result = parse_result("c=..1e18 angle=29..30");
  g_autoptr(GArray) rows = page_result(result, (IdptOrder){IDPT_QUANTITY_ANGLE, true}, 0, 100);
  g_assert_cmpuint(rows->len, ==, 100);
  g_assert_true(angle_below(&TRIANGLE(rows, 0)) < 30 * IDPT_DEGREE);
  for (guint i = 1; i < rows->len; i++)
    g_assert_true(angle_below(&TRIANGLE(rows, i)) < angle_below(&TRIANGLE(rows, i - 1)));
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/angle/text", test_text);
  g_test_add_func("/angle/shown", test_shown);
  g_test_add_func("/angle/closest-bounds", test_closest_bounds);
  g_test_add_func("/angle/deepest-order", test_deepest_order);
  return g_test_run();
}
