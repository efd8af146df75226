#include "figure/values.h"

#include "explain/big-integer.h"

const IdptTermInfo idpt_terms[IDPT_N_TERMS] = {
    [IDPT_TERM_A] = {"<i>a</i>", IDPT_INK_TEXT, IDPT_STEP_TRIANGLE},
    [IDPT_TERM_B] = {"<i>b</i>", IDPT_INK_TEXT, IDPT_STEP_TRIANGLE},
    [IDPT_TERM_C] = {"<i>c</i>", IDPT_INK_TEXT, IDPT_STEP_TRIANGLE},
    [IDPT_TERM_D] = {"<i>d</i>", IDPT_INK_D, IDPT_STEP_ARC_AROUND_A},
    [IDPT_TERM_M] = {"<i>m</i>", IDPT_INK_M, IDPT_STEP_M},
    [IDPT_TERM_N] = {"<i>n</i>", IDPT_INK_N, IDPT_STEP_N},
    [IDPT_TERM_A_SQUARED] = {"<i>a</i>²", IDPT_INK_TEXT, IDPT_STEP_TRIANGLE},
    [IDPT_TERM_B_SQUARED] = {"<i>b</i>²", IDPT_INK_TEXT, IDPT_STEP_TRIANGLE},
    [IDPT_TERM_C_SQUARED] = {"<i>c</i>²", IDPT_INK_TEXT, IDPT_STEP_TRIANGLE},
};

/* The hidden sides, and the terms from which they could be worked out. */
static unsigned hidden_terms(IdptHidden sides)
{
  static const IdptQuantity quantities[IDPT_N_TERMS] = {
      [IDPT_TERM_A] = IDPT_QUANTITY_A, [IDPT_TERM_A_SQUARED] = IDPT_QUANTITY_A,
      [IDPT_TERM_B] = IDPT_QUANTITY_B, [IDPT_TERM_B_SQUARED] = IDPT_QUANTITY_B,
      [IDPT_TERM_C] = IDPT_QUANTITY_C, [IDPT_TERM_C_SQUARED] = IDPT_QUANTITY_C,
      [IDPT_TERM_D] = IDPT_QUANTITY_D, [IDPT_TERM_M] = IDPT_QUANTITY_M,
      [IDPT_TERM_N] = IDPT_QUANTITY_N,
  };
  unsigned terms = 0;
  for (IdptTerm term = 0; term < IDPT_N_TERMS; term++)
    if (idpt_hidden_given_away_by(sides, quantities[term]))
      terms |= IDPT_TERM_BIT(term);
  return terms;
}

static void write_value(IdptFigureValues *values, IdptTerm term)
{
  if (idpt_figure_values_hide(values, term)) {
    values->text[term] = g_strdup("?");
    return;
  }
  const IdptBigTriangle *triangle = values->triangle;
  const mpz_srcptr lengths[] = {triangle->a, triangle->b, triangle->c,
                                triangle->d, triangle->m, triangle->n};
  IDPT_BIG(value);
  if (term >= IDPT_TERM_A_SQUARED)
    mpz_pow_ui(value, lengths[term - IDPT_TERM_A_SQUARED], 2);
  else
    mpz_set(value, lengths[term]);
  values->text[term] = idpt_big_abridge(value, values->digits);
}

/* "13", "√13" or "2√13". */
static char *write_hypotenuse(const IdptLegs *legs, IdptDigits digits)
{
  IDPT_BIG(factor);
  IDPT_BIG(radicand);
  idpt_legs_get_hypotenuse(legs, factor, radicand);
  g_autofree char *outside = idpt_big_abridge(factor, digits);
  if (mpz_cmp_ui(radicand, 1) == 0)
    return g_steal_pointer(&outside);
  g_autofree char *number = idpt_big_abridge(radicand, digits);
  g_autofree char *inside = idpt_number_bracket(number);
  return g_strconcat(mpz_cmp_ui(factor, 1) > 0 ? outside : "", "√", inside, NULL);
}

/* Such a triangle has no d, m and n. As everywhere, a is the shorter leg. */
static void write_own_legs(IdptFigureValues *values, const IdptLegs *legs)
{
  const bool lying = mpz_cmp(legs->across, legs->up) > 0;
  const mpz_srcptr a = lying ? legs->up : legs->across, b = lying ? legs->across : legs->up;
  values->terms = IDPT_TERMS_SIDES;
  values->slope = idpt_big_ratio(a, b);
  values->text[IDPT_TERM_A] = idpt_figure_values_say(values, a, IDPT_HIDE_A);
  values->text[IDPT_TERM_B] = idpt_figure_values_say(values, b, IDPT_HIDE_B);
  values->text[IDPT_TERM_C] = idpt_figure_values_hide(values, IDPT_TERM_C)
                                  ? g_strdup("?")
                                  : write_hypotenuse(legs, values->digits);
}

IdptFigureValues *idpt_figure_values_new(const IdptBigTriangle *triangle,
                                         const IdptFigureOptions *options, unsigned terms,
                                         IdptDigits digits)
{
  IdptFigureValues *values = g_new(IdptFigureValues, 1);
  *values = (IdptFigureValues){triangle, options, digits, .terms = terms};
  values->slope = idpt_big_ratio(triangle->a, triangle->b);
  values->hidden = hidden_terms(options->hidden);
  if (idpt_figure_has_own_legs(options)) {
    write_own_legs(values, options->legs);
    return values;
  }
  for (IdptTerm term = 0; term < IDPT_N_TERMS; term++)
    if (terms & IDPT_TERM_BIT(term))
      write_value(values, term);
  return values;
}

void idpt_figure_values_free(IdptFigureValues *values)
{
  for (IdptTerm term = 0; term < IDPT_N_TERMS; term++)
    g_free(values->text[term]);
  g_free(values);
}

bool idpt_figure_values_hide(const IdptFigureValues *values, IdptTerm term)
{
  return (values->hidden & IDPT_TERM_BIT(term)) != 0;
}

char *idpt_figure_values_say(const IdptFigureValues *values, const mpz_t number, IdptHidden reveals)
{
  return values->options->hidden & reveals ? g_strdup("?")
                                           : idpt_big_abridge(number, values->digits);
}
