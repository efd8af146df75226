#include "base/error.h"
#include "explain/big-integer.h"
#include "samples.h"

static void test_paper_examples(void)
{
  g_autofree char *path = g_test_build_filename(G_TEST_DIST, "cases", "paper-examples.csv", NULL);
  g_autofree char *text = NULL;
  g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
  g_auto(GStrv) lines = g_strsplit(g_strchomp(text), "\n", -1);
  g_assert_cmpuint(g_strv_length(lines), ==, 1 + 64);
  for (size_t i = 1; lines[i] != NULL; i++) {
    g_auto(GStrv) cells = g_strsplit(lines[i], ",", -1);
    g_autoptr(IdptBigTriangle) triangle =
        idpt_big_triangle_parse_sides(cells[4], cells[2], cells[3], NULL);
    g_assert_cmpint(triangle->kind, ==, IDPT_KIND_IDPT);
    assert_big_is(triangle->d, g_ascii_strtoull(cells[0], NULL, 10));
    assert_big_is(triangle->n, g_ascii_strtoull(cells[1], NULL, 10));
    assert_big_is(triangle->a, g_ascii_strtoull(cells[2], NULL, 10));
  }
}

/* The window and the table read the same quantities from the two kinds of triangle. */
static void test_agrees_with_core(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(SAMPLE_SEED);
  IDPT_BIG(value);
  for (int i = 0; i < 2000; i++) {
    g_autoptr(IdptBigTriangle) triangle = sample_random(random, 26);
    IdptTriangle small;
    g_assert_true(idpt_big_triangle_to_small(triangle, &small));
    for (unsigned quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
      idpt_big_triangle_get(triangle, quantity, value);
      g_autofree char *big = idpt_number_format_big(value, IDPT_DIGITS_PLAIN);
      g_autofree char *expected =
          idpt_number_format(idpt_triangle_get(&small, quantity), IDPT_DIGITS_PLAIN);
      g_assert_cmpstr(big, ==, expected);
    }
  }
}

static void test_limits(void)
{
  IdptTriangle small;
  g_autoptr(IdptBigTriangle) largest = idpt_big_triangle_parse_sides("6e17", "8e17", "1e18", NULL);
  g_autoptr(IdptBigTriangle) huge =
      idpt_big_triangle_parse_sides("3e9999", "4e9999", "5e9999", NULL);
  g_autoptr(IdptBigTriangle) false_friend = sample_of(1, 1000000000, 1000000000);
  g_assert_true(idpt_big_triangle_to_small(largest, &small));
  g_assert_cmpint(huge->kind, ==, IDPT_KIND_DPT);
  g_assert_false(idpt_big_triangle_to_small(huge, &small));
  g_assert_cmpint(false_friend->kind, ==, IDPT_KIND_NONE);
  g_assert_false(idpt_big_triangle_to_small(false_friend, &small));

  g_autoptr(IdptBigTriangle) reduced = idpt_big_triangle_new_reduced(huge);
  g_autoptr(IdptBigTriangle) root = sample_of(4, 5, 3);
  g_autofree char *text = idpt_big_triangle_format(reduced, 10);
  g_assert_cmpstr(text, ==, "(3, 4, 5)");
  g_assert_true(idpt_big_triangle_equal(reduced, root));
  g_assert_false(idpt_big_triangle_equal(reduced, huge));
  g_assert_false(idpt_big_triangle_equal(reduced, NULL));
  g_assert_true(idpt_big_triangle_equal(NULL, NULL));
}

static void test_bad_sides(void)
{
  static const char *const sides[] = {"-3", "0", "", "1.5"};
  for (size_t i = 0; i < G_N_ELEMENTS(sides); i++) {
    g_autoptr(GError) error = NULL;
    g_assert_null(idpt_big_triangle_parse_sides("5", sides[i], "5", &error));
    g_assert_error(error, IDPT_ERROR, IDPT_ERROR_INPUT);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/triple/paper-examples", test_paper_examples);
  g_test_add_func("/triple/agrees-with-core", test_agrees_with_core);
  g_test_add_func("/triple/limits", test_limits);
  g_test_add_func("/triple/bad-sides", test_bad_sides);
  return g_test_run();
}
