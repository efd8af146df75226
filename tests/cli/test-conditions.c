/* --where and check, with answers from Euclid's formula. */
#include "shell.h"

#define SIDES " --columns a,b,c | tail -n +2 | xargs"

static void test_where(void)
{
  assert_prints("idpt count --c-max 1e5 --where 'c prime'", "4783");
  assert_prints("idpt count --c-max 1e5 --where 'a mod 3 = 0'", "7955");
  assert_prints("idpt count --c-max 1e5 --where 'a/b < 3/4'", "13041");
  assert_prints("idpt list --c-max 1000 --multiples --where 'area = perimeter'" SIDES,
                "5,12,13 6,8,10");
  assert_prints("idpt count --c 65 --multiples --where 'gcd > 1'", "2");
  assert_prints("idpt verify --c-max 1e5 --where 'c prime'",
                "Theorem 5 and Euclid’s formula agree on 4783 triangles.");
}

static void test_with_other_options(void)
{
  assert_prints("idpt list --c-max 30 --where 'd = 1 or d = 2' --where 'c > 13'" SIDES,
                "7,24,25 8,15,17");
  assert_prints("idpt list --d-max 2 --per-family 2 --where 'a > 4'" SIDES,
                "5,12,13 8,15,17 12,35,37");
  assert_prints("idpt list --where 'c square' --sort c --limit 3" SIDES,
                "7,24,25 119,120,169 161,240,289");
  assert_prints("printf '[idpt]\\nversion=3\\n[query]\\nc-max=30\\nwhere=c prime\\nwhere=a even\\n"
                "[end]\\n' > where.idpt && idpt list --open where.idpt" SIDES " && rm where.idpt",
                "8,15,17 20,21,29");
}

static void test_check(void)
{
  assert_prints("idpt check '60 | abc' --c-max 1e5", "60 divides a·b·c\nHolds for all 15919.");
  assert_prints("idpt check 'c prime' --c-max 1e5 || echo $?",
                "c is prime\nHolds for 4783 of 15919.\nFails first at (7, 24, 25).\n1");
  assert_prints("idpt check 'c mod 4 = 1' --c-max 1e5 --where 'c prime' | tail -n 1",
                "Holds for all 4783.");
  assert_says("idpt check --c-max 100", 2, "Give a condition");
  assert_says("idpt check 'c prime'", 2, "Infinitely many");
}

static void test_refusals(void)
{
  assert_says("idpt count --c-max 100 --where 'c < hyp'", 2, "  c < hyp\n");
  assert_says("idpt count --c-max 100 --where '2^a > c'", 2, "2000 digits");
  assert_says("idpt count --c-max 100 --where 'a/(d - 2) > 1'", 2, "by zero at (8, 15, 17)");
  assert_says("idpt list --c-max 100 --where 'a/(d - 2) > 1' -o /dev/null", 2,
              "by zero at (8, 15, 17)");
  assert_says("idpt plot --c-max 1e12 --where 'c odd' -o - --format png", 2, "c ≤ 10⁷");
  assert_says("idpt count --multiples --c-max 1e10 --where 'c odd'", 2, "10⁸");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/conditions/where", test_where);
  g_test_add_func("/conditions/with-other-options", test_with_other_options);
  g_test_add_func("/conditions/check", test_check);
  g_test_add_func("/conditions/refusals", test_refusals);
  return g_test_run();
}
