#include "core/formula.h"

#include "base/error.h"
#include "core/formula/batch.h"
#include "core/formula/exact.h"
#include "core/formula/parser.h"
#include "core/formula/printer.h"

enum {
  LONG_DIGITS = 200,
  POINTED_CONTEXT = 36 /* the most characters that are shown on either side of a mistake's start */
};

struct IdptFormula {
  GPtrArray *nodes;
  const IdptNode *root;
  char *text, *reading;
  bool has_long_numbers; /* with which one row can take a good part of a second */
};

static bool check_length(const char *text, IdptTextRange *mistake, GError **error)
{
  const unsigned length = (unsigned)g_utf8_strlen(text, -1);
  if (length <= IDPT_MAX_FORMULA_LENGTH)
    return true;
  *mistake = (IdptTextRange){IDPT_MAX_FORMULA_LENGTH, length};
  g_set_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
              _("A formula can have at most %d characters, with all its signs written out"),
              IDPT_MAX_FORMULA_LENGTH);
  return false;
}

static GPtrArray *parse_tree(const char *text, IdptFormulaKind kind, const IdptNode **root,
                             IdptTextRange *mistake, GError **error)
{
  return check_length(text, mistake, error) ? idpt_tree_parse(text, kind, root, mistake, error)
                                            : NULL;
}

static bool has_long_numbers(const GPtrArray *nodes)
{
  for (guint i = 0; i < nodes->len; i++)
    if (((const IdptNode *)nodes->pdata[i])->numerator_digits > LONG_DIGITS)
      return true;
  return false;
}

IdptFormula *idpt_formula_parse(const char *text, IdptFormulaKind kind, IdptTextRange *mistake,
                                GError **error)
{
  IdptTextRange ignored;
  mistake = mistake != NULL ? mistake : &ignored;
  g_autofree char *valid = g_utf8_make_valid(text, -1);
  const IdptNode *root;
  g_autoptr(GPtrArray) typed = parse_tree(valid, kind, &root, mistake, error);
  if (typed == NULL)
    return NULL;

  /* Files hold the printed text, whose added signs and brackets must not take it past a limit. */
  g_autofree char *printed = idpt_tree_print(root, IDPT_PRINT_ASCII);
  GPtrArray *nodes = parse_tree(printed, kind, &root, mistake, error);
  if (nodes == NULL) {
    *mistake = (IdptTextRange){0, (unsigned)g_utf8_strlen(valid, -1)};
    return NULL;
  }
  IdptFormula *formula = g_atomic_rc_box_new(IdptFormula);
  *formula = (IdptFormula){nodes, root, g_steal_pointer(&printed),
                           idpt_tree_print(root, IDPT_PRINT_READING), has_long_numbers(nodes)};
  return formula;
}

/* Two lines: the text around the mistake, and marks under it. */
static char *point_at(const char *text, IdptTextRange mistake)
{
  g_autofree char *valid = g_utf8_make_valid(text, -1);
  glong length;
  g_autofree gunichar *characters = g_utf8_to_ucs4_fast(valid, -1, &length);
  const unsigned first = mistake.start - MIN(mistake.start, POINTED_CONTEXT);
  const unsigned end = MIN(mistake.start + POINTED_CONTEXT, (unsigned)length);
  GString *line = g_string_new(first > 0 ? " …" : "  ");
  g_autoptr(GString) marks = g_string_new("  ");
  for (unsigned i = first; i < end; i++) {
    const gunichar shown = g_unichar_isprint(characters[i]) ? characters[i] : ' ';
    const int width = g_unichar_iszerowidth(shown) ? 0 : g_unichar_iswide(shown) ? 2 : 1;
    g_string_append_unichar(line, shown);
    if (i < mistake.end)
      g_string_append_len(marks, i < mistake.start ? "  " : "^^", width);
  }
  g_string_append_printf(line, "%s\n%s%s", end < length ? "…" : "", marks->str,
                         mistake.start == mistake.end ? "^" : "");
  return g_string_free(line, FALSE);
}

IdptFormula *idpt_formula_parse_and_point(const char *text, IdptFormulaKind kind, GError **error)
{
  IdptTextRange mistake;
  g_autoptr(GError) cause = NULL;
  IdptFormula *formula = idpt_formula_parse(text, kind, &mistake, &cause);
  if (formula == NULL) {
    g_autofree char *lines = point_at(text, mistake);
    g_set_error(error, cause->domain, cause->code, "%s\n%s", cause->message, lines);
  }
  return formula;
}

IdptFormula *idpt_formula_join(const IdptFormula *one, const IdptFormula *other, GError **error)
{
  const bool first_is_or = one->root->op == IDPT_OP_OR,
             second_is_or = other->root->op == IDPT_OP_OR;
  g_autofree char *text =
      g_strconcat(first_is_or ? "(" : "", one->text, first_is_or ? ")" : "", " and ",
                  second_is_or ? "(" : "", other->text, second_is_or ? ")" : "", NULL);
  return idpt_formula_parse(text, IDPT_FORMULA_CONDITION, NULL, error);
}

IdptFormula *idpt_formula_ref(IdptFormula *formula)
{
  return g_atomic_rc_box_acquire(formula);
}

static void clear_formula(void *data)
{
  IdptFormula *formula = data;
  g_ptr_array_unref(formula->nodes);
  g_free(formula->text);
  g_free(formula->reading);
}

void idpt_formula_unref(IdptFormula *formula)
{
  g_atomic_rc_box_release_full(formula, clear_formula);
}

const char *idpt_formula_get_text(const IdptFormula *formula)
{
  return formula->text;
}

const char *idpt_formula_get_reading(const IdptFormula *formula)
{
  return formula->reading;
}

bool idpt_formula_is_quantity(const IdptFormula *formula, IdptQuantity *quantity)
{
  *quantity = formula->root->quantity;
  return formula->root->op == IDPT_OP_QUANTITY;
}

bool idpt_formula_evaluate(const IdptFormula *formula, const mpz_t a, const mpz_t b, const mpz_t c,
                           mpq_t value, GError **error)
{
  return idpt_exact_try(formula->root, &(IdptSides){a, b, c}, value, error);
}

bool idpt_formula_evaluate_row(const IdptFormula *formula, const IdptTriangle *row, mpq_t value,
                               GError **error)
{
  return idpt_exact_try_row(formula->root, row, value, error);
}

void idpt_formula_evaluate_rows(const IdptFormula *formula, const IdptTriangle *rows, size_t n_rows,
                                IdptFraction *values)
{
  for (size_t i = 0; i < n_rows; i += IDPT_FORMULA_BATCH)
    idpt_batch_evaluate(formula->root, rows + i, MIN(n_rows - i, IDPT_FORMULA_BATCH), values + i);
}

bool idpt_formula_test_rows(const IdptFormula *condition, const IdptTriangle *rows, size_t n_rows,
                            IdptJob *job, bool *holds, GError **error)
{
  const size_t step = condition->has_long_numbers ? 1 : IDPT_FORMULA_BATCH;
  for (size_t i = 0; i < n_rows; i += step)
    if (!idpt_job_check(job, error) ||
        !idpt_batch_test(condition->root, rows + i, MIN(n_rows - i, step), holds + i, error))
      return false;
  return true;
}

bool idpt_formula_holds(const IdptFormula *condition, const IdptTriangle *row, GError **error)
{
  bool holds;
  return idpt_batch_test(condition->root, row, 1, &holds, error) && holds;
}

size_t idpt_rows_keep(IdptTriangle *rows, const bool *holds, size_t n_rows)
{
  size_t n_kept = 0;
  for (size_t i = 0; i < n_rows; i++) {
    rows[n_kept] = rows[i];
    n_kept += holds[i];
  }
  return n_kept;
}
