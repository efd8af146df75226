#include "worksheet/problem.h"

#include <glib/gi18n.h>

bool idpt_problem_is_denied(const IdptProblem *problem)
{
  const IdptTriangle *sides = &problem->sides;
  if (problem->kind == IDPT_PROBLEM_RIGHT_ANGLED)
    return !idpt_triangle_equal(sides, &problem->source);
  return problem->kind == IDPT_PROBLEM_IRREDUCIBLE && idpt_gcd(sides->a, sides->b) > 1;
}

/* Frees the formula. */
static char *write_length(char *formula, IdptNotation notation, const char *unit)
{
  g_autofree char *typeset = idpt_typeset_formula(formula, notation, NULL);
  g_free(formula);
  return g_strconcat(typeset, unit, NULL);
}

static char *solve_missing_side(const IdptTriangle *t, IdptHidden missing, bool lettered)
{
  if (missing == IDPT_HIDE_C)
    return g_strdup_printf("%s√(%lu^2 + %lu^2) = %lu", lettered ? "c = " : "", t->a, t->b, t->c);
  const bool is_a = missing == IDPT_HIDE_A;
  const char *name = is_a ? "a = " : "b = ";
  return g_strdup_printf("%s√(%lu^2 − %lu^2) = %lu", lettered ? name : "", t->c, is_a ? t->b : t->a,
                         is_a ? t->a : t->b);
}

static char *solve_d_m_n(const IdptTriangle *t, IdptNotation notation, const char *unit)
{
  const uint64_t d = t->c - t->b, m = t->a - d;
  g_autofree char *find_d =
      write_length(g_strdup_printf("d = %lu − %lu = %lu", t->c, t->b, d), notation, unit);
  g_autofree char *find_m =
      write_length(g_strdup_printf("m = %lu − %lu = %lu", t->a, d, m), notation, unit);
  g_autofree char *find_n =
      write_length(g_strdup_printf("n = %lu/2 = %lu", m, m / 2), notation, unit);
  return g_strjoin(";  ", find_d, find_m, find_n, NULL);
}

static char *compare_squares(const IdptTriangle *t)
{
  g_autofree char *legs =
      idpt_number_format(idpt_square(t->a) + idpt_square(t->b), IDPT_DIGITS_PLAIN);
  g_autofree char *c_squared = idpt_number_format(idpt_square(t->c), IDPT_DIGITS_PLAIN);
  return g_str_equal(legs, c_squared)
             ? g_strdup_printf("%lu^2 + %lu^2 = %s = %lu^2", t->a, t->b, legs, t->c)
             : g_strdup_printf("%lu^2 + %lu^2 = %s ≠ %s = %lu^2", t->a, t->b, legs, c_squared,
                               t->c);
}

char *idpt_problem_solve(const IdptProblem *problem, IdptNotation notation, const char *unit,
                         bool lettered)
{
  const IdptTriangle *t = &problem->sides;
  if (problem->kind == IDPT_PROBLEM_MISSING_SIDE)
    return write_length(solve_missing_side(t, problem->missing, lettered), notation, unit);
  if (problem->kind == IDPT_PROBLEM_D_M_N)
    return solve_d_m_n(t, notation, unit);
  g_autofree char *reason =
      problem->kind == IDPT_PROBLEM_RIGHT_ANGLED
          ? compare_squares(t)
          : g_strdup_printf("gcd(%lu, %lu, %lu) = %lu", t->a, t->b, t->c, idpt_gcd(t->a, t->b));
  g_autofree char *prose = g_strdup_printf(
      /* Translators: an answer in a worksheet's key; %s is the calculation that shows it. */
      idpt_problem_is_denied(problem) ? _("No: $%s$") : _("Yes: $%s$"), reason);
  return idpt_typeset_prose(prose, notation, NULL);
}
