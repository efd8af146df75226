#include "base/error.h"
#include "explain/big-integer.h"
#include "explain/find.h"
#include "samples.h"

#define THREE(a, b, c) "Read as three sides: " #a ", " #b " and " #c
#define TWO(a, b) "Read as two sides: " #a " and " #b
#define ONE(a) "Read as one side: " #a

static void test_readings(void)
{
  static const char *const cases[][2] = {
      {"(3, 4, 5)", THREE(3, 4, 5)},
      {"3-4-5", THREE(3, 4, 5)},
      {"3–4–5", THREE(3, 4, 5)},
      {"3 - 4 - 5", THREE(3, 4, 5)},
      {"3\t4\t5\r\n", THREE(3, 4, 5)},
      {"3;4;5", THREE(3, 4, 5)},
      {"3:4:5", THREE(3, 4, 5)},
      {"3/4/5", THREE(3, 4, 5)},
      {"3 4 5", THREE(3, 4, 5)},
      {"[3,4,5],", THREE(3, 4, 5)},
      {"3, 4 and 5.", THREE(3, 4, 5)},
      {"\"3\",\"4\",\"5\"", THREE(3, 4, 5)},
      {"a=3, b=4, c=5", THREE(a = 3, b = 4, c = 5)},
      {"a = 3 B = 4 c: 5", THREE(a = 3, b = 4, c = 5)},
      {"a:b:c = 3:4:5", THREE(a = 3, b = 4, c = 5)},
      {"1.5 2 2.5", THREE(1.5, 2, 2.5)},
      {"1,5; 2; 2,50", THREE(1.5, 2, 2.5)},
      {"1.5,2,2.5", THREE(1.5, 2, 2.5)},
      {"1,000.5 0.05", TWO(1000.5, 0.05)},
      {"4,5 6", TWO(4.5, 6)},
      {"4,5,6", THREE(4, 5, 6)},
      {"（３，４，５）", THREE(3, 4, 5)},
      {"03 04 05", THREE(3, 4, 5)},
      {"4, 5, 3", THREE(4, 5, 3)},
      {"119,120,169", THREE(119, 120, 169)},
      {"119 120 169", THREE(119, 120, 169)},
      {"5,12,130", THREE(5, 12, 130)},
      {"3e6,4e6,5e6", THREE(3000000, 4000000, 5000000)},
      {"3,000,4,000,5,000", THREE(3000, 4000, 5000)},
      {"12,709 13,500 18,541", THREE(12709, 13500, 18541)},
      {"12 709,13 500,18 541", THREE(12709, 13500, 18541)},
      {"12 709 13 500 18 541", THREE(12709, 13500, 18541)},
      {"628,047,131,628,050,540,888,195,181", THREE(628047131, 628050540, 888195181)},
      {"20,21", TWO(20, 21)},
      {"119,120", TWO(119, 120)},
      {"1,000, 2,000", TWO(1000, 2000)},
      {"1, 105", TWO(1, 105)},
      {"1,105", ONE(1105)},
      {"1 105", ONE(1105)},
      {"1\u202f105", ONE(1105)},
      {"1.105", ONE(1105)},
      {"1,000,000", ONE(1000000)},
      {"10,00,000", ONE(1000000)},
      {"119,120,170", ONE(119120170)},
      {"1e6", ONE(1000000)},
      {"2,5e6", ONE(2500000)},
      {"10⁶", ONE(1000000)},
      {"1e18", ONE(1000000000000000000)},
      {"1000000000000000001", ONE(1000000000000000001)},
      {"a=3 b=4", TWO(a = 3, b = 4)},
      {"c=5,a=3", TWO(c = 5, a = 3)},
      {"a=3 b=? c=5", TWO(a = 3, c = 5)},
      {"a= b=4 c=5", TWO(b = 4, c = 5)},
      {"a=4,5 b=6", TWO(a = 4.5, b = 6)},
      {"a=3 b=4,5", TWO(a = 3, b = 4.5)},
      {"a=119,120 b=169", TWO(a = 119120, b = 169)},
      {"(c=65)", ONE(c = 65)},
      {"a=119,120", TWO(a = 119, 120)},
      {"c=65", "Read as: c = 65"},
      {"area 210", "Read as: Area = 210"},
      {" AREA = 1,000", "Read as: Area = 1000"},
      {"Differenz 7", "Read as: Gap = 7"},
      {"verschil=7", "Read as: Gap = 7"},
      {"d=9", "Read as: d = 9"},
      {"d9", "Read as: d = 9"},
      {"Perimeter: 1.2e2", "Read as: Perimeter = 120"},
      {"leg 60", "Read as: Leg = 60"},
      {"any side 60", "Read as: Any side = 60"},
      {"30°", "Read as an angle: 30°"},
      {"angle=22,5", "Read as an angle: 22.5°"},
      {"45 º", "Read as an angle: 45°"},
      {"45.25°", "Read as an angle: 45.25°, so the other is 44.75°"},
      {"angle 6e1", "Read as an angle: 60°, so the other is 30°"},
      {"675E-1°", "Read as an angle: 67.5°, so the other is 22.5°"},
      {"Angle 60°", "Read as an angle: 60°, so the other is 30°"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(GError) error = NULL;
    g_autoptr(IdptFind) find = idpt_find_new(cases[i][0], &error);
    g_assert_no_error(error);
    g_assert_cmpstr(find->reading, ==, cases[i][1]);
  }
}

static void test_verdicts(void)
{
  static const struct {
    const char *text, *verdict;
    unsigned n_triangles;
  } cases[] = {
      {"4, 5, 3", "(3, 4, 5) is an IDPT", 1},
      {"628047131, 628050540, 888195181", "is an IDPT", 1},
      {"45 60 75", "15 times the IDPT (3, 4, 5)", 2},
      {"1, 1000000000, 1000000000", "exceeds c² by 1.", 1},
      {"3 4 6", "not right-angled: a² + b² falls short of c² by 11.", 1},
      {"1 2 3", "nor even a triangle", 1},
      {"20,21", "(20, 21, 29)", 1},
      {"29 20", "(20, 21, 29)", 1},
      {"6 8", "2 times", 1},
      {"5 5", "No whole number", 0},
      {"a=3 b=5", "legs, so c = √34,", 0},
      {"a=5 3", "legs, so c = √34,", 0},
      {"a=15 c=20", "hypotenuse, so b = √175,", 0},
      {"c=4 b=3", "hypotenuse, so a = √7,", 0},
      {"c=29 b=20", "(20, 21, 29)", 1},
      {"a=4 b=3 c=5", "(3, 4, 5) is an IDPT", 1},
      {"a=5 b=3 c=4", "must be the longest side. With other names", 0},
      {"a=5 3 4", "must be the longest side", 0},
      {"a=5 c=3", "must be the longest side", 0},
      {"a=5 c=5", "must be the longest side", 0},
      {"a=4,5 b=6", "(4.5, 6, 7.5) is right-angled, and 1.5 times the IDPT (3, 4, 5)", 1},
      {"1.5 2 2.5", "0.5 times the IDPT (3, 4, 5)", 1},
      {"0.05 0.13", "(0.05, 0.12, 0.13) is right-angled, and 0.01 times", 1},
      {"1.5 2 3", "a² + b² is 6.25, but c² is 9.", 0},
      {"a=0.5 b=1", "c = √1.25,", 0},
      {"a=1e30 b=2e30", "c = √(5×10⁶⁰),", 0},
      {"a=1e25 b=0.5", "c = √(1×10⁵⁰ + 0.25),", 0},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(IdptFind) find = idpt_find_new(cases[i].text, NULL);
    assert_contains(find->verdict, cases[i].verdict);
    g_assert_cmpuint(find->triangles->len, ==, cases[i].n_triangles);
  }
  g_autoptr(IdptFind) one = idpt_find_new("1,105", NULL);
  g_assert_cmpuint(one->n_numbers, ==, 1);
  g_assert_cmpuint(one->sought.quantities, ==, IDPT_ANY_SIDE);
  assert_big_is(one->sought.value, 1105);
}

static void assert_refused(const char *text, IdptError code, const char *cause)
{
  g_autoptr(GError) error = NULL;
  g_assert_null(idpt_find_new(text, &error));
  g_assert_error(error, IDPT_ERROR, (int)code);
  assert_contains(error->message, cause);
}

static void test_refusals(void)
{
  static const char *const cases[][2] = {
      {"-3, 4, 5", "-3"},
      {"−3, 4, 5", "3"},
      {"3 -4 5", "-4"},
      {"3,-4,5", "-4"},
      {"3--4-5", "-4"},
      {"0 5 5", "cannot be 0"},
      {"5,5,0", "be 0"},
      {"0", "cannot be 0"},
      {"", "no number"},
      {" (, ) ", "no number"},
      {"3,4,5,6", "more than three"},
      {"3; 4; five", "five"},
      {"1.5", "not a whole number"},
      {"a=3 a=4", "a is given twice"},
      {"a=b=5", "a="},
      {"9e1°", "between 0° and 90°"},
      {"a=3 b=-4", "“-4”"},
      {"area", "after “Area”"},
      {"area 1.5", "1.5"},
      {"areas 6", "areas"},
      {"d=0", "at least 1"},
      {"0°", "between 0° and 90°"},
      {"90°", "between 0° and 90°"},
      {"90.5°", "between 0° and 90°"},
      {"-30°", "not an angle"},
      {"60x°", "60x"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
    assert_refused(cases[i][0], IDPT_ERROR_INPUT, cases[i][1]);
  assert_refused("area 1e10000", IDPT_ERROR_TOO_LARGE, "digits");
  assert_refused("3, 4, 1e10000", IDPT_ERROR_TOO_LARGE, "digits");
  g_autofree char *flood = g_strnfill(1000000, '7');
  assert_refused(flood, IDPT_ERROR_TOO_LARGE, "digits");
}

static void test_triangle(void)
{
  g_autoptr(IdptBigTriangle) expected = sample_of(119, 120, 169);
  g_autoptr(IdptBigTriangle) found = idpt_find_triangle("169,119,120", NULL);
  g_assert_true(idpt_big_triangle_equal(found, expected));

  static const char *const cases[][2] = {{"119,120,170", "not right-angled"},
                                         {"3,4", "three sides"},
                                         {"0,5,5", "cannot be 0"},
                                         {"a=5 b=3 c=4", "longest side"},
                                         {"a=3,4 c=5", "“3,4” is not a whole number"},
                                         {"1.5 2 2.5", "“1.5” is not a whole number"}};
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(GError) error = NULL;
    g_assert_null(idpt_find_triangle(cases[i][0], &error));
    g_assert_error(error, IDPT_ERROR, IDPT_ERROR_INPUT);
    assert_contains(error->message, cases[i][1]);
  }
}

/* Every pair of named sides up to 40, against a search for the third. */
static void test_named_pairs(void)
{
  for (unsigned x = 1; x <= 40; x++)
    for (unsigned y = 1; y <= 40; y++) {
      bool as_legs = false, with_hypotenuse = false;
      for (unsigned z = 1; z < x + y; z++) {
        as_legs |= x * x + y * y == z * z;
        with_hypotenuse |= x * x + z * z == y * y;
      }
      g_autofree char *legs = g_strdup_printf("b=%u a=%u", x, y),
                      *other = g_strdup_printf("a=%u c=%u", x, y);
      g_autoptr(IdptFind) of_legs = idpt_find_new(legs, NULL),
                          of_other = idpt_find_new(other, NULL);
      g_assert_cmpuint(of_legs->triangles->len, ==, as_legs);
      g_assert_cmpuint(of_other->triangles->len, ==, with_hypotenuse);
    }
}

static void append_grouped(GString *text, const mpz_t value, const char *separator)
{
  g_autofree char *digits = idpt_number_format_big(value, IDPT_DIGITS_PLAIN);
  for (size_t i = 0, length = strlen(digits); i < length; i++)
    g_string_append_printf(text, "%s%c", i > 0 && (length - i) % 3 == 0 ? separator : "",
                           digits[i]);
}

/* Any two sides or all three, grouped and parted in the usual ways, give the triangle back. */
static void test_round_trip(void)
{
  static const char *const styles[][2] = {{"", ","},  {"", " "},   {",", ", "}, {",", " "},
                                          {" ", ","}, {".", "\t"}, {"'", "-"}};
  g_autoptr(GRand) random = g_rand_new_with_seed(SAMPLE_SEED);
  for (unsigned i = 0; i < 1400; i++) {
    g_autoptr(IdptBigTriangle) triangle = sample_random(random, i % 100 == 0 ? 16500 : 60);
    const mpz_srcptr sides[] = {triangle->a, triangle->b, triangle->c};
    const char *const *style = styles[i % G_N_ELEMENTS(styles)];
    const unsigned n_sides = 2 + i % 2;
    g_autoptr(GString) text = g_string_new(NULL);
    for (unsigned j = 0; j < n_sides; j++) {
      g_string_append(text, j > 0 ? style[1] : "");
      append_grouped(text, sides[(i + j) % 3], style[0]);
    }
    g_autoptr(IdptFind) find = idpt_find_new(text->str, NULL);
    g_assert_cmpuint(find->n_numbers, ==, n_sides);
    g_assert_true(idpt_big_triangle_equal(find->triangles->pdata[0], triangle));
  }
}

static void test_noise(void)
{
  static const char *const pieces[] = {"3",    "4", "5", "0", "120",  "000", ",",  " ", "-",
                                       ".",    "e", "^", "(", "a",    "=",   "\t", "–", "²",
                                       "\xff", "$", "°", "d", "area", "c=",  "b:", "?"};
  g_autoptr(GRand) random = g_rand_new_with_seed(SAMPLE_SEED);
  for (int i = 0; i < 20000; i++) {
    g_autoptr(GString) text = g_string_new(NULL);
    for (int j = g_rand_int_range(random, 0, 12); j > 0; j--)
      g_string_append(text, pieces[g_rand_int_range(random, 0, G_N_ELEMENTS(pieces))]);
    g_autoptr(GError) error = NULL;
    g_autoptr(IdptFind) find = idpt_find_new(text->str, &error);
    g_assert_true((find == NULL) != (error == NULL));
    g_assert_true(g_utf8_validate(find != NULL ? find->reading : error->message, -1, NULL));
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/find/readings", test_readings);
  g_test_add_func("/find/verdicts", test_verdicts);
  g_test_add_func("/find/refusals", test_refusals);
  g_test_add_func("/find/triangle", test_triangle);
  g_test_add_func("/find/named-pairs", test_named_pairs);
  g_test_add_func("/find/round-trip", test_round_trip);
  g_test_add_func("/find/noise", test_noise);
  return g_test_run();
}
