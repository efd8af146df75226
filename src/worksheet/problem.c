/* Each kind of problem is a row of the table `kinds`. */
#include "worksheet/problem.h"

#include <glib/gi18n.h>

/* Lines of working, as they are written. */
typedef struct {
  GStrvBuilder *lines;
  IdptNotation notation;
  const char *unit;
  bool lettered;
} Working;

typedef struct {
  const char *prompt;
  const char *turned_prompt;       /* if it differs beside a turned figure */
  const char *construction_prompt; /* only for a kind that the construction illustrates */
  IdptAnswer (*answer)(const IdptProblem *problem);
  void (*work)(const IdptProblem *problem, const Working *working);
} Kind;

/* Frees the formula. */
static void add_line(const Working *working, char *formula, const char *unit)
{
  g_autofree char *typeset = idpt_typeset_formula(formula, working->notation, NULL);
  g_autofree char *line = g_strconcat(typeset, unit, NULL);
  g_strv_builder_add(working->lines, line);
  g_free(formula);
}

static uint64_t get_side(const IdptTriangle *sides, IdptHidden side)
{
  return side == IDPT_HIDE_A ? sides->a : side == IDPT_HIDE_B ? sides->b : sides->c;
}

static char get_letter(IdptHidden side)
{
  return "abc"[g_bit_nth_lsf(side, -1)];
}

/* The square of a side is that of `first`, plus or minus that of `second`. */
typedef struct {
  IdptHidden first, second;
  const char *sign;
} Rearrangement;

static Rearrangement rearrange_for(IdptHidden side)
{
  if (side == IDPT_HIDE_C)
    return (Rearrangement){IDPT_HIDE_A, IDPT_HIDE_B, "+"};
  return (Rearrangement){IDPT_HIDE_C, side == IDPT_HIDE_A ? IDPT_HIDE_B : IDPT_HIDE_A, "−"};
}

IdptWide idpt_problem_get_square(const IdptProblem *problem, IdptHidden side)
{
  if (side != problem->missing)
    return idpt_square(get_side(&problem->sides, side));
  const Rearrangement sum = rearrange_for(side);
  const IdptWide first = idpt_square(get_side(&problem->sides, sum.first));
  const IdptWide second = idpt_square(get_side(&problem->sides, sum.second));
  return side == IDPT_HIDE_C ? first + second : first - second;
}

static IdptAnswerPart whole_part(char letter, uint64_t value)
{
  return (IdptAnswerPart){IDPT_ANSWER_WHOLE, letter, value, 1};
}

static IdptAnswer answer_side(const IdptProblem *problem)
{
  const char letter = get_letter(problem->missing);
  if (problem->form == IDPT_ANSWER_WHOLE)
    return (IdptAnswer){1, {whole_part(letter, get_side(&problem->sides, problem->missing))}};
  const uint64_t square = (uint64_t)idpt_problem_get_square(problem, problem->missing);
  return (IdptAnswer){1, {idpt_answer_part_from_square(letter, square, problem->form)}};
}

static char *format_square(const IdptProblem *problem, IdptHidden side)
{
  return idpt_number_format(idpt_problem_get_square(problem, side), IDPT_DIGITS_PLAIN);
}

/* c² = a² + b² = 4² + 6² = 16 + 36 = 52 */
static void work_square(const IdptProblem *problem, const Working *working)
{
  const Rearrangement sum = rearrange_for(problem->missing);
  g_autofree char *first = format_square(problem, sum.first);
  g_autofree char *second = format_square(problem, sum.second);
  g_autofree char *square = format_square(problem, problem->missing);
  GString *line = g_string_new(NULL);
  if (working->lettered)
    g_string_printf(line, "%c^2 = %c^2 %s %c^2 = ", get_letter(problem->missing),
                    get_letter(sum.first), sum.sign, get_letter(sum.second));
  g_string_append_printf(line, "%lu^2 %s %lu^2 = %s %s %s = %s",
                         get_side(&problem->sides, sum.first), sum.sign,
                         get_side(&problem->sides, sum.second), first, sum.sign, second, square);
  add_line(working, g_string_free(line, FALSE), "");
}

static GString *start_side_line(const IdptProblem *problem, const Working *working)
{
  GString *line = g_string_new(NULL);
  if (working->lettered)
    g_string_printf(line, "%c = ", get_letter(problem->missing));
  return line;
}

/* The square, and then c = √52 = √4 × √13 = 2√13 */
static void work_side(const IdptProblem *problem, const Working *working)
{
  work_square(problem, working);
  const IdptAnswerPart side = answer_side(problem).parts[0];
  g_autofree char *square = format_square(problem, problem->missing);
  g_autofree char *result = idpt_answer_part_format(&side);
  GString *line = start_side_line(problem, working);
  g_string_append_printf(line, "√%s", square);
  if (side.form != IDPT_ANSWER_ROOT)
    g_string_append_printf(line, " %s %s", side.form == IDPT_ANSWER_DECIMAL ? "≈" : "=", result);
  else if (side.value > 1)
    g_string_append_printf(line, " = √%lu × √%lu = %s", side.value * side.value, side.radicand,
                           result);
  add_line(working, g_string_free(line, FALSE), working->unit);
}

/* A whole side in one line: c = √(3² + 4²) = 5 */
static void work_side_briefly(const IdptProblem *problem, const Working *working)
{
  if (problem->form != IDPT_ANSWER_WHOLE) {
    work_side(problem, working);
    return;
  }
  const IdptTriangle *sides = &problem->sides;
  const Rearrangement sum = rearrange_for(problem->missing);
  GString *line = start_side_line(problem, working);
  g_string_append_printf(line, "√(%lu^2 %s %lu^2) = %lu", get_side(sides, sum.first), sum.sign,
                         get_side(sides, sum.second), get_side(sides, problem->missing));
  add_line(working, g_string_free(line, FALSE), working->unit);
}

static IdptAnswer answer_d_m_n(const IdptProblem *problem)
{
  const uint64_t d = problem->sides.c - problem->sides.b, m = problem->sides.a - d;
  return (IdptAnswer){3, {whole_part('d', d), whole_part('m', m), whole_part('n', m / 2)}};
}

static void work_d_m_n(const IdptProblem *problem, const Working *working)
{
  const IdptTriangle *t = &problem->sides;
  const uint64_t d = t->c - t->b, m = t->a - d;
  add_line(working, g_strdup_printf("d = %lu − %lu = %lu", t->c, t->b, d), working->unit);
  add_line(working, g_strdup_printf("m = %lu − %lu = %lu", t->a, d, m), working->unit);
  add_line(working, g_strdup_printf("n = %lu/2 = %lu", m, m / 2), working->unit);
}

bool idpt_problem_is_denied(const IdptProblem *problem)
{
  const IdptTriangle *sides = &problem->sides;
  if (problem->kind == IDPT_PROBLEM_RIGHT_ANGLED)
    return !idpt_triangle_equal(sides, &problem->source);
  return problem->kind == IDPT_PROBLEM_IRREDUCIBLE && idpt_gcd(sides->a, sides->b) > 1;
}

static IdptAnswer answer_yes_or_no(const IdptProblem *problem)
{
  return (IdptAnswer){1, {{IDPT_ANSWER_YES_NO, 0, !idpt_problem_is_denied(problem), 1}}};
}

/* Frees the reason. */
static void add_verdict(const IdptProblem *problem, const Working *working, char *reason)
{
  g_autofree char *prose = g_strdup_printf(
      /* Translators: an answer in a worksheet's key; %s is the calculation that shows it. */
      idpt_problem_is_denied(problem) ? _("No: $%s$") : _("Yes: $%s$"), reason);
  g_autofree char *line = idpt_typeset_prose(prose, working->notation, NULL);
  g_strv_builder_add(working->lines, line);
  g_free(reason);
}

static void work_right_angled(const IdptProblem *problem, const Working *working)
{
  const IdptTriangle *t = &problem->sides;
  g_autofree char *legs =
      idpt_number_format(idpt_square(t->a) + idpt_square(t->b), IDPT_DIGITS_PLAIN);
  g_autofree char *c_squared = idpt_number_format(idpt_square(t->c), IDPT_DIGITS_PLAIN);
  add_verdict(
      problem, working,
      g_str_equal(legs, c_squared)
          ? g_strdup_printf("%lu^2 + %lu^2 = %s = %lu^2", t->a, t->b, legs, t->c)
          : g_strdup_printf("%lu^2 + %lu^2 = %s ≠ %s = %lu^2", t->a, t->b, legs, c_squared, t->c));
}

static void work_irreducible(const IdptProblem *problem, const Working *working)
{
  const IdptTriangle *t = &problem->sides;
  add_verdict(problem, working,
              g_strdup_printf("gcd(%lu, %lu, %lu) = %lu", t->a, t->b, t->c, idpt_gcd(t->a, t->b)));
}

/* By the bits of IdptProblemKinds. A turned figure leaves it to the pupil to see which side is the
 * hypotenuse, so its prompt does not say. */
static const Kind kinds[IDPT_N_PROBLEM_KINDS] = {
    {N_("Find the missing side."), .answer = answer_side, .work = work_side_briefly},
    {N_("The sides are $a < b < c$. Find $d = c − b$, $m = a − d$ and $n = m/2$."),
     .construction_prompt = N_("Find $d$, $m$ and $n$."), .answer = answer_d_m_n,
     .work = work_d_m_n},
    {N_("Is it right-angled?"), .answer = answer_yes_or_no, .work = work_right_angled},
    {N_("Is it irreducible (no common factor)?"), .answer = answer_yes_or_no,
     .work = work_irreducible},
    {N_("Find the hypotenuse."), N_("Find the missing side."), .answer = answer_side,
     .work = work_side},
    {N_("Find the missing leg."), N_("Find the missing side."), .answer = answer_side,
     .work = work_side},
};

static const Kind *get_kind(const IdptProblem *problem)
{
  return &kinds[g_bit_nth_lsf(problem->kind, -1)];
}

IdptProblemFigure idpt_problem_choose_figure(const IdptProblem *problem, bool turned, bool has_room)
{
  if (turned)
    return IDPT_PROBLEM_FIGURE_TURNED;
  return has_room && get_kind(problem)->construction_prompt != NULL
             ? IDPT_PROBLEM_FIGURE_CONSTRUCTION
             : IDPT_PROBLEM_FIGURE_UPRIGHT;
}

char *idpt_problem_write_prompt(const IdptProblem *problem, IdptProblemFigure figure)
{
  const Kind *kind = get_kind(problem);
  const char *prompt = figure == IDPT_PROBLEM_FIGURE_CONSTRUCTION ? kind->construction_prompt
                       : figure == IDPT_PROBLEM_FIGURE_TURNED     ? kind->turned_prompt
                                                                  : NULL;
  const char *form = problem->form == IDPT_ANSWER_DECIMAL ? _("Round to one decimal place.")
                     : problem->form == IDPT_ANSWER_ROOT  ? _("Give it as a simplified root.")
                                                          : NULL;
  return g_strjoin("\n", _(prompt ?: kind->prompt), form, NULL);
}

static char *say_side(const IdptProblem *problem, IdptHidden side, bool lettered, const char *unit)
{
  /* Translators: the length of a side that a pupil has to find. */
  g_autofree char *length = side == problem->missing
                                ? g_strdup(_("unknown"))
                                : g_strdup_printf("%lu%s", get_side(&problem->sides, side), unit);
  return lettered ? g_strdup_printf("%c = %s", get_letter(side), length) : g_steal_pointer(&length);
}

char *idpt_problem_describe_figure(const IdptProblem *problem, IdptProblemFigure figure,
                                   const char *unit)
{
  const bool lettered = figure != IDPT_PROBLEM_FIGURE_TURNED;
  g_autofree char *a = say_side(problem, IDPT_HIDE_A, lettered, unit);
  g_autofree char *b = say_side(problem, IDPT_HIDE_B, lettered, unit);
  g_autofree char *c = say_side(problem, IDPT_HIDE_C, lettered, unit);
  return g_strdup_printf(problem->kind == IDPT_PROBLEM_RIGHT_ANGLED
                             ? _("A triangle. Sides: %s, %s and %s.")
                             : _("A right triangle. Legs: %s and %s. Hypotenuse: %s."),
                         a, b, c);
}

bool idpt_problem_names_parts(const IdptProblem *problem, IdptProblemFigure figure)
{
  return problem->missing != 0 ? figure != IDPT_PROBLEM_FIGURE_TURNED
                               : problem->kind == IDPT_PROBLEM_D_M_N;
}

IdptAnswer idpt_problem_get_answer(const IdptProblem *problem)
{
  return get_kind(problem)->answer(problem);
}

GStrv idpt_problem_list_working(const IdptProblem *problem, IdptNotation notation, const char *unit,
                                bool lettered)
{
  g_autoptr(GStrvBuilder) lines = g_strv_builder_new();
  get_kind(problem)->work(problem, &(Working){lines, notation, unit, lettered});
  return g_strv_builder_end(lines);
}
