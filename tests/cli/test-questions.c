/* Questions that people ask, with answers from Euclid's formula, PARI/GP and the OEIS. */
#include "shell.h"

#define SIDES " --columns a,b,c | tail -n +2 | xargs"

static void test_area(void)
{
  /* OEIS A093536 */
  assert_prints("idpt list --area 210" SIDES, "12,35,37 20,21,29");
  assert_prints("idpt list --area 840 --multiples" SIDES, "15,112,113 24,70,74 40,42,58");
  assert_prints("idpt count --area-max 1e6", "501");
}

static void test_gap(void)
{
  /* OEIS A001652 */
  assert_prints("idpt count --gap 1 --c-max 1e18", "23");
  assert_prints("idpt list --gap 1 --c-max 1e18 --columns a | tail -n 1", "244566641436218639");
  assert_prints("idpt list --gap 7 --sort c --limit 4" SIDES, "5,12,13 8,15,17 48,55,73 65,72,97");
  assert_prints("idpt list --gap 2 --c-max 1e6", "d,n,a,b,c");
  assert_says("idpt count --gap 1", 2, "Infinitely many");
}

static void test_angle(void)
{
  assert_prints("idpt list --angle-min 29.99 --angle-max 30,01° --sort c --limit 1" SIDES,
                "1680,2911,3361");
  assert_prints("idpt count --angle-min 30 --c-max 1e6", "53047");
  assert_says("idpt count --angle-min 60 --c-max 1e6", 2, "at most 45°");
}

static void test_fixed_sides(void)
{
  assert_prints("idpt list --leg 60 --sort c" SIDES, "11,60,61 60,91,109 60,221,229 60,899,901");
  /* OEIS A006339 */
  assert_prints("idpt count --c 6103515625 --multiples", "14");
  assert_prints("idpt count --c 1e9 --multiples", "9");
  /* Project Euler 176 */
  assert_prints("idpt count --c 96818198400000 --multiples", "5");
  assert_says("idpt count --leg 96818198400000 --multiples", 2, "--c-max 1e18");
}

static void test_columns(void)
{
  assert_prints(
      "idpt list --c-max 17 --multiples --sort angle --columns a,gap,angle --format table",
      "a  gap        angle\n5    7  22.61986495\n8    7  28.07248694\n"
      "3    1  36.86989765\n6    2  36.86989765\n9    3  36.86989765");
  assert_prints("idpt list --c 5 --columns gap,angle --format json",
                "[\n  {\"gap\": 1, \"angle\": 36.86989765}\n]");
  assert_prints("idpt family 1 --limit 6 --columns gap,angle --format table | sed -n '2p;$p'",
                "  1  36.86989765\n 71   8.79741071");
  assert_prints("idpt family 2e100 --limit 1 --columns angle", "angle\n45.00000000");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/questions/area", test_area);
  g_test_add_func("/questions/gap", test_gap);
  g_test_add_func("/questions/angle", test_angle);
  g_test_add_func("/questions/fixed-sides", test_fixed_sides);
  g_test_add_func("/questions/columns", test_columns);
  return g_test_run();
}
