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

static void test_textbook_words(void)
{
  assert_prints("idpt find hypotenuse 65" SIDES, "a,b,c\n16,63,65\n33,56,65");
  assert_prints("idpt find Inradius=6" SIDES, "a,b,c\n13,84,85\n20,21,29");
  assert_prints(IN_LANGUAGE "de idpt find Inkreisradius 1" SIDES, "a,b,c\n3,4,5");
  assert_prints(IN_LANGUAGE "nl idpt find schuine zijde 13" SIDES, "a,b,c\n5,12,13");
  assert_prints(IN_LANGUAGE "nl idpt find hypotenuse 13" SIDES, "a,b,c\n5,12,13");
  assert_prints("idpt find longer leg 12" SIDES, "a,b,c\n5,12,13");
}

static void test_calculations(void)
{
  /* Four primes 4k + 1 make 2³ IDPTs. */
  assert_prints("idpt find 'c=5*13*17*29' --columns c 2>/dev/null | uniq -c | xargs",
                "1 c 8 32045");
  assert_prints("idpt find 'c = 2^4 - 3'" SIDES, "a,b,c\n5,12,13");
  assert_prints("idpt find 'area 2×3×5'" SIDES, "a,b,c\n5,12,13");
  assert_says("idpt find '5 * 13' >/dev/null", 0, "one side: 65");
  assert_prints("idpt find 'a=3*7 b=4*7'" SIDES, "a,b,c\n21,28,35");
  assert_says("idpt find 'c=5*13/2'", 2, "not a whole number");
}

static void test_bounds(void)
{
  assert_prints("idpt find 'c<13'" SIDES, "a,b,c\n3,4,5");
  assert_prints("idpt find '13 ≥ hypotenuse'" SIDES, "a,b,c\n3,4,5\n5,12,13");
  assert_prints("idpt find '5 < c <= 17 and area > 30'" SIDES, "a,b,c\n8,15,17");
  assert_prints("idpt find 'area >= 30' --limit 1" SIDES, "a,b,c\n5,12,13");
  assert_says("idpt find 'area >= 30' >/dev/null", 0, "infinitely many");
  assert_says("idpt find 'c < 5' >/dev/null", 0, "There is none. The smallest");
  assert_says("idpt find 'c < 0' >/dev/null", 0, "c < 0");
  assert_prints("idpt find '<3, 4, 5>'" SIDES, "a,b,c\n3,4,5");
}

static void test_euclid(void)
{
  assert_prints("idpt find u=10 v=1" SIDES, "a,b,c\n20,99,101");
  assert_prints("idpt find 'v = 1, u = 10'" SIDES, "a,b,c\n20,99,101");
  assert_prints("idpt find '(u, v) = (10, 1)'" SIDES, "a,b,c\n20,99,101");
  assert_prints("idpt find u=3 v=1 2>/dev/null",
                "(6, 8, 10) is right-angled, and 2 times the IDPT (3, 4, 5). u and v are both odd, "
                "so every side is even.");
  assert_says("idpt find u=6 v=3 --columns a >/dev/null", 0, "share the factor 3");
  assert_says("idpt find u=1 v=2 >/dev/null", 0, "u is the greater");
  assert_says("idpt find u=2 v=2 --columns a", 1, "no triangle");
  assert_says("idpt find u=2.5 v=1", 2, "not a whole number");
  assert_says("idpt find u=2 v=0", 2, "v must be at least 1");
  assert_says("idpt find m=2 n=1 >/dev/null", 0, "m and n are called u and v here");
  assert_prints("idpt find m=3 n=2" SIDES, "a,b,c\n5,12,13");
  assert_prints("idpt find u=6" SIDES, "a,b,c\n12,35,37\n11,60,61");
  assert_prints("idpt find v=3 --limit 2" SIDES, "a,b,c\n7,24,25\n48,55,73");
}

static void test_none(void)
{
  static const char *const cases[][2] = {
      {"c=21", "No IDPT has that. Each prime"},
      {"c=21", "the factor 3 is not"},
      {"c=21 --multiples", "No triangle has that. A hypotenuse needs"},
      {"c=35", "but multiples do"},
      {"c=35", "the factor 7 is not"},
      {"'c=5^40*11'", "the factor 11 is not"},
      {"gap 35", "the factor 5 is not"},
      {"d=3e40", "odd square or twice a square"},
      {"area 5", "No IDPT has that. The smallest"},
      {"perimeter 10 --multiples", "No triangle has that. The smallest"},
      {"perimeter 31", "No IDPT has that. Every perimeter is even"},
      {"u=1", "No IDPT has that. The smallest"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *command = g_strdup_printf("idpt find %s >/dev/null", cases[i][0]);
    assert_says(command, 0, cases[i][1]);
  }
}

static void test_conditions(void)
{
  assert_prints("idpt find area = perimeter --multiples" SIDES, "a,b,c\n5,12,13\n6,8,10");
  /* Each prime 4k + 1 is the hypotenuse of one IDPT, and 609 are below 10⁴ (OEIS A091098). */
  assert_prints("idpt find c prime --columns c 2>/dev/null | tail -n +2 | wc -l", "609");
  assert_prints("idpt find d=8 n=10" SIDES, "a,b,c\n28,45,53");
  assert_says("idpt find 'c mod 4 = 3' >/dev/null", 0, "There is none with c ≤ 10⁴");
  assert_says("idpt find '1/(a - 5) > 0' >/dev/null", 2, "(5, 12, 13)");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/find/questions", test_questions);
  g_test_add_func("/find/formats", test_formats);
  g_test_add_func("/find/notes", test_notes);
  g_test_add_func("/find/sides", test_sides);
  g_test_add_func("/find/textbook-words", test_textbook_words);
  g_test_add_func("/find/calculations", test_calculations);
  g_test_add_func("/find/bounds", test_bounds);
  g_test_add_func("/find/euclid", test_euclid);
  g_test_add_func("/find/none", test_none);
  g_test_add_func("/find/conditions", test_conditions);
  return g_test_run();
}
