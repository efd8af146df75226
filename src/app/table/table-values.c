#include "app/table/table-values.h"

struct IdptTableValues {
  size_t n_formulas;
  GPtrArray *texts; /* row by row */
  char *problem;
};

static char *format_value(IdptTableValues *values, const IdptFormula *formula,
                          const IdptTriangle *row)
{
  g_autoptr(GError) cause = NULL;
  char *text = idpt_formula_columns_show(formula, row, IDPT_DIGITS_GROUPED, &cause);
  if (cause != NULL && values->problem == NULL)
    values->problem = g_strdup(cause->message);
  return text;
}

IdptTableValues *idpt_table_values_new(const GPtrArray *formulas, const IdptTriangle *rows,
                                       size_t n_rows, IdptJob *job, GError **error)
{
  g_autoptr(IdptTableValues) values = g_atomic_rc_box_new0(IdptTableValues);
  values->n_formulas = formulas->len;
  values->texts = g_ptr_array_new_with_free_func(g_free);
  for (size_t k = 0; k < n_rows; k++) {
    if (!idpt_job_check(job, error))
      return NULL;
    for (unsigned i = 0; i < formulas->len; i++)
      g_ptr_array_add(values->texts, format_value(values, formulas->pdata[i], &rows[k]));
  }
  return g_steal_pointer(&values);
}

IdptTableValues *idpt_table_values_ref(IdptTableValues *values)
{
  return g_atomic_rc_box_acquire(values);
}

static void clear_values(void *data)
{
  IdptTableValues *values = data;
  g_ptr_array_unref(values->texts);
  g_free(values->problem);
}

void idpt_table_values_unref(IdptTableValues *values)
{
  g_atomic_rc_box_release_full(values, clear_values);
}

const char *const *idpt_table_values_get_row(const IdptTableValues *values, size_t index)
{
  return (const char *const *)&values->texts->pdata[index * values->n_formulas];
}

const char *idpt_table_values_get_problem(const IdptTableValues *values)
{
  return values->problem;
}
