/* idpt tally, with answers from Euclid's formula and Project Euler. */
#include "shell.h"

#define LINE " | xargs"

static void test_values(void)
{
  assert_prints("idpt tally d --a-max 100" LINE, "d,count 1,49 2,24 8,11 9,8 18,4 25,3 32,1");
  assert_prints("idpt tally c --c-max 200 --at-least 2" LINE, "c,count 65,2 85,2 145,2 185,2");
  assert_prints("idpt tally perimeter --perimeter-max 4000 --at-least 2" LINE,
                "perimeter,count 1716,2 2652,2 3876,2 3960,2");
  assert_prints("idpt tally area --c-max 1e5 --at-least 3" LINE, "area,count 13123110,3");
  assert_prints("idpt tally perimeter --perimeter-max 1000 --multiples --most --limit 1" LINE,
                "perimeter,count 840,8");
  assert_prints("idpt tally d --a-max 100 --at-most 4 --cumulative" LINE, "d,count 18,4 25,7 32,8");
  assert_prints("idpt tally c mod 12 --c-max 1e5", "c mod 12,count\n1,7960\n5,7959");
  assert_prints("idpt tally c --c-max 1e18 --limit 2" LINE, "c,count 5,1 13,1");
  assert_prints("idpt tally c --c-max 1e5 --where 'c prime' --bin-width 1e6" LINE,
                "from,to,count 0,1000000,4783");
  assert_prints("idpt tally c --c-max 4", "c,count");
}

static void test_bins(void)
{
  assert_prints("idpt tally angle --c-max 1e6 --bin-width 5 | cut -d, -f3" LINE,
                "count 17677 17693 17682 17685 17680 17675 17688 17674 17685");
  assert_prints("idpt tally c --c-max 30 --bin-width 5" LINE,
                "from,to,count 5,10,1 10,15,1 15,20,1 20,25,0 25,30,2");
  assert_prints("idpt tally a/b --c-max 17 --bin-width 0,25" LINE,
                "from,to,count 0.25,0.5,1 0.5,0.75,1 0.75,1,1");
  /* 36.8698976458…° */
  assert_prints("idpt tally angle --c 5 --bin-width 0.0000000001 --separator ';' | tail -n 1",
                "36,8698976458;36,8698976459;1");
}

static void test_formats(void)
{
  assert_prints("idpt tally 'gcd(a, 2)' --c 5", "\"gcd(a, 2)\",count\n1,1");
  assert_prints("idpt tally --c 5 -- -a", "(-a),count\n-3,1");
  assert_prints("idpt tally a/b --c 5 --format json", "[\n  {\"a/b\": \"3/4\", \"count\": 1}\n]");
  assert_prints("idpt tally c --c 65 --format table", " c  count\n65      2");
  assert_prints("idpt tally a^2 --c 5 --format latex-fragment | grep '&'",
                "\\texttt{a\\^{}2} & Triangles \\\\\n9 & 1 \\\\");
}

static void test_chart(void)
{
  assert_prints("idpt tally d --a-max 100 --format svg --svg-text --title Families -o - | grep -oE "
                "'>(49|Families|Triangles)<' | sort -u" LINE,
                ">49< >Families< >Triangles<");
  assert_prints("idpt tally area --c-max 1e15 --bin-width 5e28 --format svg --svg-text -o - | grep "
                "-o 'in units of 10²⁷'",
                "in units of 10²⁷");
  assert_prints("idpt tally c --c-max 1e4 --most --at-least 2 --format svg --svg-text -o - | grep "
                "-o 'Only.*' | sed 's/<[^>]*>//g'",
                "Only the top 30. Only counts ≥ 2");
  assert_prints("idpt tally c --c-max 4 --format svg --svg-text -o - | grep -o 'Nothing to tally'",
                "Nothing to tally");
}

static void test_refusals(void)
{
  assert_says("idpt tally --c-max 100", 2, "Name a quantity");
  assert_says("idpt tally c", 2, "Infinitely many");
  assert_says("idpt tally angle --c-max 100", 2, "--bin-width 5");
  assert_says("idpt tally c --c-max 100 --bin-width 0", 2, "above 0");
  assert_says("idpt tally c --c-max 100 --bin-width 2.5", 2, "whole number");
  assert_says("idpt tally c --c-max 100 --bin-width 5 --group values", 2, "no bins");
  assert_says("idpt tally c --c-max 100 --theme dark", 2, "only a chart");
  assert_says("idpt tally r --c-max 100 --multiples", 2, "no r");
  assert_says("idpt tally '1/(d - 1)' --c-max 100", 2, "(3, 4, 5)");
  assert_says("idpt tally a/b --c-max 7e6", 2, "a million different values");
  assert_says("idpt tally c --c-max 1e7 --group values --format png -o -", 2, "100,000 bars");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/tallies/values", test_values);
  g_test_add_func("/tallies/bins", test_bins);
  g_test_add_func("/tallies/formats", test_formats);
  g_test_add_func("/tallies/chart", test_chart);
  g_test_add_func("/tallies/refusals", test_refusals);
  return g_test_run();
}
