/* Problems that ask for the hypotenuse or a leg, with whole, decimal and root answers. */
#include "worksheet/choose.h"

static IdptWorksheetOptions school_options(IdptLevel level, IdptAnswerForm answers)
{
  IdptWorksheetOptions options = idpt_worksheet_default_options();
  options.kinds = IDPT_PROBLEMS_SCHOOL;
  options.level = level;
  options.answers = answers;
  return options;
}

/* The squares of a, b and c, from the two sides that the problem gives. */
static void find_squares(const IdptProblem *problem, IdptWide squares[3])
{
  const IdptWide a = problem->sides.a, b = problem->sides.b, c = problem->sides.c;
  squares[0] = problem->missing == IDPT_HIDE_A ? c * c - b * b : a * a;
  squares[1] = problem->missing == IDPT_HIDE_B ? c * c - a * a : b * b;
  squares[2] = squares[0] + squares[1];
}

static void check_part(const IdptAnswerPart *part, IdptWide square)
{
  const IdptWide value = part->value;
  if (part->form == IDPT_ANSWER_DECIMAL) {
    /* It is less than half a tenth from the root. */
    g_assert_true((2 * value - 1) * (2 * value - 1) < 400 * square);
    g_assert_true((2 * value + 1) * (2 * value + 1) > 400 * square);
    return;
  }
  g_assert_true(value * value * part->radicand == square);
  g_assert_cmpint(part->radicand > 1, ==, part->form == IDPT_ANSWER_ROOT);
  for (uint64_t i = 2; i <= 1000; i++)
    g_assert_cmpuint(part->radicand % (i * i), !=, 0);
}

static void check_problem(const IdptProblem *problem, const IdptWorksheetOptions *options)
{
  IdptWide squares[3];
  find_squares(problem, squares);
  g_assert_true(0 < squares[0] && squares[0] <= squares[1]);
  for (IdptQuantity side = IDPT_QUANTITY_A; side <= IDPT_QUANTITY_C; side++) {
    const IdptWideInterval bound = options->query.bounds[side];
    g_assert_true(squares[side] >= bound.min * bound.min);
    g_assert_true(bound.max == IDPT_UNBOUNDED || squares[side] <= bound.max * bound.max);
  }
  const int side = g_bit_nth_lsf(problem->missing, -1);
  const IdptAnswer answer = idpt_problem_get_answer(problem);
  g_assert_cmpint(problem->kind, ==, side == 2 ? IDPT_PROBLEM_HYPOTENUSE : IDPT_PROBLEM_LEG);
  g_assert_cmpuint(answer.n_parts, ==, 1);
  g_assert_cmpint(answer.parts[0].letter, ==, "abc"[side]);
  g_assert_cmpint(answer.parts[0].form, ==, options->answers);
  check_part(&answer.parts[0], squares[side]);
}

static void test_levels(void)
{
  static const uint64_t ends[2][4] = {{0, 50, 100, 200}, {0, 15, 30, 60}};
  for (IdptAnswerForm form = IDPT_ANSWER_WHOLE; form <= IDPT_ANSWER_ROOT; form++)
    for (IdptLevel level = IDPT_LEVEL_EASY; level < IDPT_LEVEL_NONE; level++) {
      IdptWorksheetOptions options = school_options(level, form);
      options.n_problems = 30;
      g_autoptr(GArray) problems = idpt_problems_choose(&options, NULL, NULL);
      g_assert_cmpuint(idpt_problems_count_different(problems), ==, 30);
      unsigned n_hypotenuses = 0, n_simplified = 0;
      for (unsigned i = 0; i < problems->len; i++) {
        const IdptProblem *problem = &g_array_index(problems, IdptProblem, i);
        check_problem(problem, &options);
        IdptWide squares[3];
        find_squares(problem, squares);
        const uint64_t *end = &ends[form != IDPT_ANSWER_WHOLE][level];
        g_assert_true(idpt_square(end[0]) < squares[2] && squares[2] <= idpt_square(end[1]));
        g_assert_true(14 * squares[0] > squares[1]); /* tan² 15° = 1/13.93 */
        n_hypotenuses += problem->missing == IDPT_HIDE_C;
        n_simplified += idpt_problem_get_answer(problem).parts[0].value > 1;
      }
      g_assert_cmpuint(n_hypotenuses, ==, 15);
      g_assert_true(form != IDPT_ANSWER_ROOT || n_simplified == 20);
    }
}

static void test_bounds(void)
{
  static const struct {
    IdptQuantity quantity;
    IdptWideInterval bound;
  } cases[] = {
      {IDPT_QUANTITY_C, {0, 4}},       {IDPT_QUANTITY_C, {0, IDPT_MAX_SIDE}},
      {IDPT_QUANTITY_C, {1000, 1001}}, {IDPT_QUANTITY_C, {500, IDPT_UNBOUNDED}},
      {IDPT_QUANTITY_A, {0, 100}},     {IDPT_QUANTITY_A, {7, 7}},
      {IDPT_QUANTITY_B, {20, 30}},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    IdptWorksheetOptions options =
        school_options(IDPT_LEVEL_NONE, i % 2 ? IDPT_ANSWER_DECIMAL : IDPT_ANSWER_ROOT);
    options.query.bounds[cases[i].quantity] = cases[i].bound;
    options.n_problems = 40;
    g_autoptr(GArray) problems = idpt_problems_choose(&options, NULL, NULL);
    for (unsigned j = 0; j < problems->len; j++)
      check_problem(&g_array_index(problems, IdptProblem, j), &options);
    /* c ≤ 4 has legs 1 and 1, 2 or 3, 2 and 2 or 3; and a leg under a hypotenuse of 2, 3 or 4. */
    g_assert_cmpuint(idpt_problems_count_different(problems), ==, i == 0 ? 5 + 6 : 40);
  }
}

static void test_answers(void)
{
  static const struct {
    uint64_t square;
    const char *decimal, *root;
  } cases[] = {
      {2, "1.4", "√2"},
      {13, "3.6", "√13"},
      {72, "8.5", "6√2"},
      {99, "9.9", "3√11"},
      {101, "10.0", "√101"},
      /* These are (10⁹ + 0.05)² rounded down and up, which a double cannot tell apart. */
      {UINT64_C(1000000000100000000), "1000000000.0", "10000√10000000001"},
      {UINT64_C(1000000000100000001), "1000000000.1", NULL},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    IdptAnswerPart part = idpt_answer_part_from_square('c', cases[i].square, IDPT_ANSWER_DECIMAL);
    g_autofree char *decimal = idpt_answer_part_format(&part);
    g_assert_cmpstr(decimal, ==, cases[i].decimal);
    part = idpt_answer_part_from_square('c', cases[i].square, IDPT_ANSWER_ROOT);
    g_autofree char *root = idpt_answer_part_format(&part);
    if (cases[i].root != NULL)
      g_assert_cmpstr(root, ==, cases[i].root);
  }
}

static void test_working(void)
{
  static const struct {
    IdptTriangle sides;
    IdptHidden missing;
    IdptAnswerForm form;
    bool lettered;
    const char *working;
  } cases[] = {
      {{4, 6, 7},
       IDPT_HIDE_C,
       IDPT_ANSWER_ROOT,
       true,
       "c² = a² + b² = 4² + 6² = 16 + 36 = 52|c = √52 = √4 × √13 = 2√13 cm"},
      {{2, 3, 3}, IDPT_HIDE_C, IDPT_ANSWER_ROOT, false, "2² + 3² = 4 + 9 = 13|√13 cm"},
      {{4, 5, 7},
       IDPT_HIDE_B,
       IDPT_ANSWER_DECIMAL,
       true,
       "b² = c² − a² = 7² − 4² = 49 − 16 = 33|b = √33 ≈ 5.7 cm"},
      {{5, 12, 13},
       IDPT_HIDE_A,
       IDPT_ANSWER_WHOLE,
       true,
       "a² = c² − b² = 13² − 12² = 169 − 144 = 25|a = √25 = 5 cm"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    const IdptProblem problem = {
        cases[i].missing == IDPT_HIDE_C ? IDPT_PROBLEM_HYPOTENUSE : IDPT_PROBLEM_LEG,
        .sides = cases[i].sides, .missing = cases[i].missing, .form = cases[i].form};
    g_auto(GStrv) lines =
        idpt_problem_list_working(&problem, IDPT_NOTATION_TEXT, " cm", cases[i].lettered);
    g_autofree char *working = g_strjoinv("|", lines);
    g_assert_cmpstr(working, ==, cases[i].working);
  }
}

static void test_words_give_nothing_away(void)
{
  const IdptProblem problem = {IDPT_PROBLEM_HYPOTENUSE, .sides = {3, 4, 5}, .missing = IDPT_HIDE_C};
  g_autofree char *figure =
      idpt_problem_describe_figure(&problem, IDPT_PROBLEM_FIGURE_TURNED, " m");
  g_assert_cmpstr(figure, ==, "A right triangle. Legs: 3 m and 4 m. Hypotenuse: unknown.");
  g_autofree char *prompt = idpt_problem_write_prompt(&problem, IDPT_PROBLEM_FIGURE_TURNED);
  g_assert_cmpstr(prompt, ==, "Find the missing side.");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/school/levels", test_levels);
  g_test_add_func("/school/bounds", test_bounds);
  g_test_add_func("/school/answers", test_answers);
  g_test_add_func("/school/working", test_working);
  g_test_add_func("/school/words-give-nothing-away", test_words_give_nothing_away);
  return g_test_run();
}
