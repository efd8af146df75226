/* A formula is refused clearly, or it reads back from both its printed forms, and the quick
 * evaluation agrees with the exact one. */
#include "core/formula.h"
#include "fuzz.h"

static const IdptTriangle rows[] = {
    {3, 4, 5},
    {6, 8, 10},
    {20, 21, 29},
    {1414213561, 999999998058150360, 999999998058150361},
};

static void assert_reads_back(const char *printed, const IdptFormula *formula, IdptFormulaKind kind)
{
  g_autoptr(IdptFormula) again = idpt_formula_parse(printed, kind, NULL, NULL);
  g_assert_nonnull(again);
  g_assert_cmpstr(idpt_formula_get_text(again), ==, idpt_formula_get_text(formula));
}

static void assert_agrees(const IdptFormula *formula, IdptFormulaKind kind, const IdptTriangle *row)
{
  g_autoptr(GError) error = NULL;
  mpq_t exact;
  mpq_init(exact);
  const bool is_defined = idpt_formula_evaluate_row(formula, row, exact, &error);
  if (!is_defined)
    assert_clear_refusal(error);
  if (kind == IDPT_FORMULA_CONDITION) {
    bool holds;
    g_assert_cmpint(idpt_formula_test_rows(formula, row, 1, NULL, &holds, NULL), ==, is_defined);
    g_assert_true(!is_defined || holds == (mpq_sgn(exact) != 0));
  } else {
    IdptFraction quick;
    idpt_formula_evaluate_rows(formula, row, 1, &quick);
    if (quick.denominator != 0) {
      g_assert_true(is_defined);
      g_assert_cmpuint((uint64_t)ABS(quick.numerator), ==, mpz_get_ui(mpq_numref(exact)));
      g_assert_cmpuint((uint64_t)quick.denominator, ==, mpz_get_ui(mpq_denref(exact)));
      g_assert_cmpint(quick.numerator < 0, ==, mpq_sgn(exact) < 0);
    }
  }
  mpq_clear(exact);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
  g_autofree char *text = input_text(bytes, size);
  for (IdptFormulaKind kind = IDPT_FORMULA_NUMBER; kind <= IDPT_FORMULA_CONDITION; kind++) {
    g_autoptr(GError) error = NULL;
    g_autoptr(IdptFormula) formula = idpt_formula_parse_and_point(text, kind, &error);
    if (formula == NULL) {
      assert_clear_refusal(error);
      continue;
    }
    assert_reads_back(idpt_formula_get_text(formula), formula, kind);
    const char *reading = idpt_formula_get_reading(formula);
    /* A reading has more words and brackets, which can take a long one past a limit. */
    if (strlen(reading) < 2 * (size_t)IDPT_MAX_FORMULA_DEPTH)
      assert_reads_back(reading, formula, kind);
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++)
      assert_agrees(formula, kind, &rows[i]);
  }
  return 0;
}
