/* The choice of problems, and their keys worked out afresh. */
#include "base/choice.h"
#include "calculator.h"
#include "core/result.h"
#include "samples.h"
#include "worksheet/choose.h"

static IdptWorksheetOptions options_for(IdptQuantity quantity, uint64_t min, uint64_t max,
                                        bool multiples)
{
  IdptWorksheetOptions options = idpt_worksheet_default_options();
  options.query.bounds[quantity] = (IdptWideInterval){min, max};
  options.query.multiples = multiples;
  return options;
}

static GArray *choose(IdptWorksheetOptions options, unsigned n_problems, uint64_t seed,
                      IdptProblemKinds kinds)
{
  options.n_problems = n_problems;
  options.seed = seed;
  options.kinds = kinds;
  GArray *problems = idpt_problems_choose(&options, NULL, NULL);
  g_assert_cmpuint(problems->len, ==, n_problems);
  return problems;
}

static const IdptProblem *problem_at(const GArray *problems, unsigned index)
{
  return &g_array_index(problems, IdptProblem, index);
}

static char *read_answer(const IdptProblem *problem)
{
  g_auto(GStrv) lines = idpt_problem_list_working(problem, IDPT_NOTATION_TEXT, "", true);
  return g_strjoinv(";  ", lines);
}

/* Told apart by their lines in the key. */
static unsigned count_answers(const GArray *problems)
{
  g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (unsigned i = 0; i < problems->len; i++)
    g_hash_table_add(seen, read_answer(problem_at(problems, i)));
  g_assert_cmpuint(idpt_problems_count_different(problems), ==, g_hash_table_size(seen));
  return g_hash_table_size(seen);
}

static bool is_yes(const IdptProblem *problem)
{
  g_autofree char *answer = read_answer(problem);
  return g_str_has_prefix(answer, "Yes: ");
}

static void check_answer(const IdptProblem *problem)
{
  const uint64_t a = problem->sides.a, b = problem->sides.b, c = problem->sides.c;
  const bool is_right = (IdptWide)a * a + (IdptWide)b * b == (IdptWide)c * c;
  g_assert_true(a < b && b < c && a + b > c);
  g_assert_true(is_right || problem->kind == IDPT_PROBLEM_RIGHT_ANGLED);

  g_autofree char *answer = read_answer(problem);
  g_autoptr(Calculator) calculator = calculator_new();
  g_auto(GStrv) chains = g_strsplit_set(answer, ":;", -1);
  const bool is_yes_or_no = strchr(answer, ':') != NULL;
  for (size_t i = is_yes_or_no; chains[i] != NULL; i++)
    g_assert_cmpstr(calculator_check(calculator, g_strchug(chains[i])), ==, "");

  if (problem->kind == IDPT_PROBLEM_MISSING_SIDE) {
    const int side = g_bit_nth_lsf(problem->missing, -1);
    assert_big_is(calculator_get(calculator, "abc"[side]), ((uint64_t[]){a, b, c})[side]);
  } else if (problem->kind == IDPT_PROBLEM_D_M_N) {
    assert_big_is(calculator_get(calculator, 'd'), c - b);
    assert_big_is(calculator_get(calculator, 'm'), a + b - c);
    assert_big_is(calculator_get(calculator, 'n'), (uint64_t)((IdptWide)a * b / (a + b + c)));
  } else if (problem->kind == IDPT_PROBLEM_RIGHT_ANGLED) {
    g_assert_cmpint(is_yes(problem), ==, is_right);
  } else {
    g_assert_cmpint(is_yes(problem), ==, idpt_gcd(a, c) == 1);
  }
}

static void test_keys(void)
{
  static const struct {
    IdptQuantity quantity;
    bool multiples;
    uint64_t min, max;
  } queries[] = {
      {IDPT_QUANTITY_C, false, 0, 5},
      {IDPT_QUANTITY_A, false, 0, 100},
      {IDPT_QUANTITY_C, true, 0, 1000},
      {IDPT_QUANTITY_C, false, 0, IDPT_MAX_SIDE},
      {IDPT_QUANTITY_A, false, 1000000000, 1000000020},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(queries); i++) {
    const IdptWorksheetOptions options =
        options_for(queries[i].quantity, queries[i].min, queries[i].max, queries[i].multiples);
    g_autoptr(IdptResult) result = idpt_result_new(&options.query, NULL);
    g_autoptr(GArray) problems = choose(options, IDPT_MAX_PROBLEMS, i, IDPT_PROBLEMS_DEFAULT);
    for (unsigned j = 0; j < problems->len; j++) {
      g_assert_true(idpt_result_contains(result, &problem_at(problems, j)->source));
      check_answer(problem_at(problems, j));
    }
  }
}

/* a ≤ 100 has 100 IDPTs. */
static void test_no_row_repeats(void)
{
  const IdptWorksheetOptions options = options_for(IDPT_QUANTITY_A, 0, 100, false);
  for (unsigned count = 40; count <= 100; count += 60) {
    g_autoptr(GArray) problems = choose(options, count, 7, IDPT_PROBLEMS_DEFAULT);
    for (unsigned i = 0; i < count; i++)
      for (unsigned j = 0; j < i; j++)
        g_assert_false(idpt_triangle_equal(&problem_at(problems, i)->source,
                                           &problem_at(problems, j)->source));
  }
}

static void test_fair_mix(void)
{
  static const IdptProblemKinds kinds[] = {IDPT_PROBLEM_RIGHT_ANGLED, IDPT_PROBLEM_IRREDUCIBLE};
  for (unsigned i = 0; i < 4; i++) {
    const IdptWorksheetOptions options = options_for(IDPT_QUANTITY_C, 0, 500, i / 2);
    g_autoptr(GArray) problems = choose(options, 40, i, kinds[i % 2]);
    unsigned n_yes = 0;
    for (unsigned j = 0; j < problems->len; j++) {
      g_assert_cmpint(problem_at(problems, j)->kind, ==, kinds[i % 2]);
      n_yes += is_yes(problem_at(problems, j));
    }
    g_assert_cmpuint(n_yes, ==, 20);
  }
}

static void test_multiples_keep_to_the_bounds(void)
{
  const IdptWorksheetOptions options = options_for(IDPT_QUANTITY_C, 0, 500, false);
  g_autoptr(GArray) problems = choose(options, 20, 3, IDPT_PROBLEM_IRREDUCIBLE);
  for (unsigned i = 0; i < problems->len; i++)
    g_assert_cmpuint(problem_at(problems, i)->sides.c, <=, 500);
}

/* There are 5 IDPTs with c ≤ 30, and 11 triangles with their multiples. */
static void test_no_problem_repeats(void)
{
  static const struct {
    uint64_t c_max;
    bool multiples;
    IdptProblemKinds kinds;
    unsigned n_different;
  } cases[] = {
      {30, false, IDPT_PROBLEM_MISSING_SIDE, 15},
      {30, true, IDPT_PROBLEM_D_M_N, 11},
      {30, false, IDPT_PROBLEM_MISSING_SIDE | IDPT_PROBLEM_D_M_N, 20},
      {5, false, IDPT_PROBLEM_RIGHT_ANGLED, 2}, /* 3, 4, 5 and 3, 4, 6 */
      {5, false, IDPT_PROBLEM_IRREDUCIBLE, 5},  /* times 1, 2, 3, 5 and 7 */
      {5, false, IDPT_PROBLEMS_DEFAULT, 11},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
    for (unsigned count = 1; count <= 30; count++) {
      g_autoptr(GArray) problems =
          choose(options_for(IDPT_QUANTITY_C, 0, cases[i].c_max, cases[i].multiples), count, count,
                 cases[i].kinds);
      g_assert_cmpuint(count_answers(problems), ==, MIN(count, cases[i].n_different));
    }
}

static void test_levels(void)
{
  static const IdptInterval hypotenuses[] = {{5, 50}, {51, 100}, {101, 200}};
  IdptWorksheetOptions options = idpt_worksheet_default_options();
  for (options.level = 0; options.level < IDPT_LEVEL_NONE; options.level++)
    for (IdptProblemKinds kinds = 1; kinds <= IDPT_PROBLEMS_DEFAULT; kinds++) {
      g_autoptr(GArray) usual = choose(options, 18, kinds, kinds);
      g_assert_cmpuint(count_answers(usual), ==, 18);
      g_autoptr(GArray) problems = choose(options, IDPT_MAX_PROBLEMS, kinds, kinds);
      for (unsigned i = 0; i < problems->len; i++) {
        const IdptProblem *problem = problem_at(problems, i);
        check_answer(problem);
        g_assert_true(i >= usual->len ||
                      idpt_triangle_equal(&problem->sides, &problem_at(usual, i)->sides));
        g_assert_true(problem->kind & kinds);
        g_assert_cmpuint(problem->sides.c, >=, hypotenuses[options.level].min);
        g_assert_cmpuint(problem->sides.c, <=, hypotenuses[options.level].max);
        g_assert_cmpuint(1000 * problem->sides.a, >, 267 * problem->sides.b); /* tan 15° */
      }
    }
}

/* Of the 20 triangles with c ≤ 50, only 9, 40, 41 is a needle. No problem answers another. */
static void test_easy_uses_every_triangle(void)
{
  IdptWorksheetOptions options = idpt_worksheet_default_options();
  options.level = IDPT_LEVEL_EASY;
  g_autoptr(GArray) all = choose(options, 100, 1, IDPT_PROBLEM_MISSING_SIDE);
  g_assert_cmpuint(count_answers(all), ==, 57);
  for (unsigned i = 0; i < 19; i++)
    for (unsigned j = 0; j < i; j++)
      g_assert_false(idpt_triangle_equal(&problem_at(all, i)->sides, &problem_at(all, j)->sides));
}

static void test_turns(void)
{
  g_autoptr(GArray) problems =
      choose(options_for(IDPT_QUANTITY_C, 0, 500, false), 100, 1, IDPT_PROBLEMS_DEFAULT);
  unsigned seen = 0;
  for (unsigned i = 0; i < problems->len; i++) {
    const IdptProblem *problem = problem_at(problems, i);
    g_assert_cmpfloat(problem->turn, >, 0);
    seen |= 1U << (2 * (unsigned)(problem->turn / G_PI_2) + problem->flipped);
  }
  g_assert_cmphex(seen, ==, 0xff); /* each quadrant, both ways */
}

static void check_released_key(GKeyFile *record, const char *sheet)
{
  const IdptWorksheetOptions options =
      options_for(IDPT_QUANTITY_C, g_key_file_get_uint64(record, sheet, "c-min", NULL),
                  g_key_file_get_uint64(record, sheet, "c-max", NULL),
                  g_key_file_get_boolean(record, sheet, "multiples", NULL));
  g_autofree char *names = g_key_file_get_string(record, sheet, "kinds", NULL);
  unsigned kinds = IDPT_PROBLEMS_DEFAULT;
  g_assert_true(names == NULL ||
                idpt_choice_parse_set(names, idpt_problem_kind_names, &kinds, NULL));
  size_t length;
  g_auto(GStrv) released = g_key_file_get_string_list(record, sheet, "key", &length, NULL);
  g_autoptr(GArray) problems =
      choose(options, (unsigned)length, g_key_file_get_uint64(record, sheet, "seed", NULL), kinds);
  g_assert_cmpuint(count_answers(problems), ==, length);
  g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
  for (unsigned i = 0; i < length; i++) {
    g_autofree char *answer = read_answer(problem_at(problems, i));
    g_autoptr(GString) squeezed = g_string_new(answer);
    g_string_replace(squeezed, " ", "", 0);
    if (g_hash_table_add(seen, released[i]))
      g_assert_cmpstr(squeezed->str, ==, released[i]);
  }
}

static void test_released_keys(void)
{
  g_autoptr(GKeyFile) record = g_key_file_new();
  g_key_file_set_list_separator(record, '|');
  g_assert_true(g_key_file_load_from_file(record, RELEASED_KEYS, G_KEY_FILE_NONE, NULL));
  g_auto(GStrv) sheets = g_key_file_get_groups(record, NULL);
  g_assert_nonnull(sheets[0]);
  for (size_t i = 0; sheets[i] != NULL; i++)
    check_released_key(record, sheets[i]);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/problems/keys", test_keys);
  g_test_add_func("/problems/no-row-repeats", test_no_row_repeats);
  g_test_add_func("/problems/fair-mix", test_fair_mix);
  g_test_add_func("/problems/multiples-keep-to-the-bounds", test_multiples_keep_to_the_bounds);
  g_test_add_func("/problems/no-problem-repeats", test_no_problem_repeats);
  g_test_add_func("/problems/levels", test_levels);
  g_test_add_func("/problems/easy-uses-every-triangle", test_easy_uses_every_triangle);
  g_test_add_func("/problems/turns", test_turns);
  g_test_add_func("/problems/released-keys", test_released_keys);
  return g_test_run();
}
