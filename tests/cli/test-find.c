/* idpt find, as a script sees it. */
#include "shell.h"

#define SIDES " --columns a,b,c 2>/dev/null"

static void test_questions(void)
{
  assert_prints("idpt find 2000000011 --columns a,b,c",
                "a,b,c\n2000000011,2000000022000000060,2000000022000000061");
  assert_prints("idpt find 96818198400000 --multiples --columns c | awk 'NR > 1 "
                "{ n[$0 == \"96818198400000\"]++ } END { print n[0], n[1] }'",
                "47547 5");
  assert_prints("idpt find area 210" SIDES, "a,b,c\n12,35,37\n20,21,29");
  assert_prints("idpt find area=840 --multiples" SIDES, "a,b,c\n15,112,113\n24,70,74\n40,42,58");
  assert_prints("idpt find 'leg 60'" SIDES, "a,b,c\n11,60,61\n60,899,901\n60,221,229\n60,91,109");
  assert_prints("idpt find perimeter 120 --multiples" SIDES, "a,b,c\n20,48,52\n24,45,51\n30,40,50");
  assert_prints("idpt find d=9 --limit 2" SIDES, "a,b,c\n33,56,65\n39,80,89");
  assert_prints("idpt find gap 7 --limit 2" SIDES, "a,b,c\n5,12,13\n8,15,17");
  assert_prints("idpt find gap 1 --columns a 2>/dev/null | sed -n '24,$p'", "244566641436218639");
  assert_prints("idpt find m 6" SIDES, "a,b,c\n7,24,25\n8,15,17");
  assert_prints("idpt find gcd 3 --limit 2" SIDES, "a,b,c\n9,12,15\n15,36,39");
  assert_prints("idpt find 60° --limit 3" SIDES, "a,b,c\n33,56,65\n451,780,901\n1680,2911,3361");
}

static void test_formats(void)
{
  assert_prints("idpt find 2000000011 --columns d,angle --separator ';'", "d;angle\n1;0,00000006");
  assert_prints("idpt find 4000000022 --multiples --columns r,gcd --format json",
                "[\n  {\"r\": null, \"gcd\": 2}\n]");
  assert_prints("idpt find 96818198400000 --multiples --format table | awk '{ print length }' | "
                "sort -u | wc -l",
                "1");
  assert_prints("idpt find 2000000011 --limit 0", "d,n,a,b,c");
}

static void test_notes(void)
{
  assert_says("idpt find 1,105 >/dev/null", 0, "Read as one side: 1105");
  assert_says("idpt find perimeter 120 >/dev/null", 0, "but multiples do");
  assert_says("idpt find d=3 >/dev/null", 0, "The nearest are 2 and 8");
  /* RSA-100 */
  assert_says("idpt find 15226050279225333605356183781326374297180681149613806886579084945801229632"
              "58952897654000350692006139 >/dev/null",
              0, "may be incomplete");
  /* 6 (10¹⁵ + 37) (10¹⁵ + 91) */
  assert_says("idpt find area 6000000000000768000000000020202 >/dev/null", 0, "may be incomplete");
  assert_says("idpt list --area 6000000000000768000000000020202 >/dev/null", 0, "be incomplete");
  assert_says("idpt count --area 6000000000000768000000000020202 >/dev/null", 0, "be incomplete");
  assert_says("idpt find 1e9999 --multiples", 2, "Too many to list");
  assert_says("idpt find", 2, "Say what to find");
}

static void test_sides(void)
{
  assert_prints("idpt find 20 21 2>/dev/null",
                "(20, 21, 29) is an IDPT: right-angled and irreducible.");
  assert_prints("idpt find a=8 b=6" SIDES, "a,b,c\n6,8,10");
  assert_prints("idpt find 5 5 2>/dev/null || echo $?",
                "No whole number completes these to a right triangle.\n1");
  assert_says("idpt find 5 6 8 --format csv", 1, "falls short of c² by 3");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/find/questions", test_questions);
  g_test_add_func("/find/formats", test_formats);
  g_test_add_func("/find/notes", test_notes);
  g_test_add_func("/find/sides", test_sides);
  return g_test_run();
}
