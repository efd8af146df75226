/* Columns that are Euclid's numbers or formulas, as a script sees them. */
#include "shell.h"

#define TWO "idpt list --c-max 13 "

static void test_euclid(void)
{
  assert_prints("idpt list --side 20 --multiples --sort c --columns a,b,u,v",
                "a,b,u,v\n12,16,2,1\n15,20,2,1\n20,21,5,2\n20,48,3,2\n20,99,10,1");
  /* An odd a with d = 1 has u = (a + 1)/2 and v = (a − 1)/2. */
  assert_prints("idpt find 2000000011 --columns u,v", "u,v\n1000000006,1000000005");
  assert_prints("idpt find 4000000022 --multiples --columns u,v", "u,v\n1000000006,1000000005");
}

static void test_formats(void)
{
  assert_prints(TWO "--columns 'a,c mod 4,gcd(a, 6),a/b,a-b'",
                "a,c mod 4,\"gcd(a, 6)\",a/b,a - b\n3,1,3,3/4,-1\n5,1,1,5/12,-7");
  assert_prints(TWO "--columns 'gcd[a, 6],c'", "\"gcd(a, 6)\",c\n3,5\n1,13");
  assert_prints(TWO "--columns 'a/b,b/2,a-b' --format json",
                "[\n  {\"a/b\": \"3/4\", \"b/2\": 2, \"a - b\": -1},\n"
                "  {\"a/b\": \"5/12\", \"b/2\": 6, \"a - b\": -7}\n]");
  assert_prints(TWO "--columns 'a/b,c' --format table", " a/b   c\n 3/4   5\n5/12  13");
  assert_prints(TWO "--columns 'a/b,c' --separator /", "\"a/b\"/c\n\"3/4\"/5\n\"5/12\"/13");
  assert_prints(TWO "--columns 'angle,2a' --separator ';' --limit 1", "angle;2*a\n36,86989765;6");
  assert_prints(TWO "--columns 'a^2,a-b' --format latex-fragment | grep -F '&'",
                "\\texttt{a\\^{}2} & \\texttt{a - b} \\\\\n9 & $-1$ \\\\\n25 & $-7$ \\\\");
}

static void test_spreadsheets(void)
{
  assert_prints(TWO "--columns=-a --format tsv", "(-a)\n-3\n-5");
  assert_says(TWO "--columns a/b -o /dev/null", 0, "for a date");
  assert_says(TWO "--columns c^20 -o /dev/null", 0, "15 digits");
}

static void test_any_size(void)
{
  assert_prints(TWO "--columns 'c^60/3' --limit 1",
                "c^60/3\n867361737988403547205962240695953369140625/3");
  assert_prints("idpt find 2000000011 --columns 'b + c - a^2, 1/(c - b + 1)'",
                "b + c - a^2,1/(c - b + 1)\n0,1/2");
  assert_prints("idpt family 2 --limit 2 --columns 'a,abc/60'", "a,a*b*c/60\n8,34\n12,259");
}

/* Across many of the stream's buffers, each value stays with its row. OEIS A101931 has the count.
 */
static void test_many_rows(void)
{
  assert_prints("idpt list --c-max 1e6 --columns 'a,b,c,a+2b-c,u^2+v^2' | awk -F, "
                "'NR > 1 && $4 == $1 + 2 * $2 - $3 && $5 == $3 { n++ } END { print n }'",
                "159139");
}

static void test_refusals(void)
{
  assert_says("idpt list --c-max 30 --columns 'a,1/(a-5)' >/dev/null", 2, "(5, 12, 13)");
  assert_says("idpt family 1 --columns '1/(a-7)' --format table", 2, "(7, 24, 25)");
  assert_says(TWO "--columns 'c mod 1,000'", 2, "only a number");
  assert_says(TWO "--columns '2a,2*a'", 2, "twice");
  assert_says(TWO "--columns 'a,(a)'", 2, "twice");
  assert_says(TWO "--columns 2a,3a,4a,5a,6a,7a,8a,9a,10a", 2, "at most 8");
  assert_says(TWO "--columns 'gcd(a, b'", 2, "--columns");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/columns/euclid", test_euclid);
  g_test_add_func("/columns/formats", test_formats);
  g_test_add_func("/columns/spreadsheets", test_spreadsheets);
  g_test_add_func("/columns/any-size", test_any_size);
  g_test_add_func("/columns/many-rows", test_many_rows);
  g_test_add_func("/columns/refusals", test_refusals);
  return g_test_run();
}
