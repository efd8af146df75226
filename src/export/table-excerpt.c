#include "export/table-excerpt.h"

#include "scene/columns.h"
#include "scene/formula-columns.h"

enum {
  MOST_ROWS = 8,
  ROWS_BEFORE_JUMP = 4, /* the first rows, when the selected one is not among MOST_ROWS */
  ROWS_AROUND = 5,      /* the selected row and two on each side; the last shows that more follow */
  SHOWN_AROUND = 3,     /* the selected row and its neighbours */
};

static void clear_row(void *row)
{
  g_strfreev(((IdptExcerptRow *)row)->cells);
}

/* A lone letter is a variable. */
static char *new_title(const char *label)
{
  return g_markup_printf_escaped(g_utf8_strlen(label, -1) == 1 ? "<i>%s</i>" : "%s", label);
}

static char *new_cell(const IdptTriangle *triangle, IdptQuantity quantity, IdptHidden hidden)
{
  if (idpt_hidden_given_away_by(hidden, quantity))
    return g_strdup("?");
  const IdptWide value = idpt_triangle_get(triangle, quantity);
  /* A multiple has no r. */
  return quantity == IDPT_QUANTITY_R && value == 0
             ? g_strdup("–")
             : idpt_quantity_format(quantity, value, IDPT_DIGITS_PLAIN);
}

/* A formula may depend on any side. */
static char *new_formula_cell(const IdptTriangle *triangle, const IdptFormula *formula,
                              IdptHidden hidden)
{
  return hidden != 0 ? g_strdup("?")
                     : idpt_formula_columns_show(formula, triangle, IDPT_DIGITS_PLAIN, NULL);
}

/* The triangle's cell in each of the scene's columns, or for NULL their titles. */
static GStrv new_line(const IdptScene *scene, const IdptTriangle *triangle)
{
  const GPtrArray *formulas = scene->panes.formulas;
  const IdptHidden hidden = triangle != NULL ? idpt_scene_hidden_in(scene, triangle) : 0;
  GPtrArray *cells = g_ptr_array_new();
  for (size_t i = 0; i < IDPT_N_QUANTITIES; i++) {
    const IdptQuantity quantity = idpt_column_quantity(i);
    if (idpt_scene_shows_column(scene, quantity))
      g_ptr_array_add(cells, triangle != NULL ? new_cell(triangle, quantity, hidden)
                                              : new_title(idpt_quantity_label(quantity)));
  }
  for (unsigned i = 0; i < idpt_formula_columns_count(formulas); i++)
    g_ptr_array_add(cells, triangle != NULL
                               ? new_formula_cell(triangle, formulas->pdata[i], hidden)
                               : new_title(idpt_formula_get_reading(formulas->pdata[i])));
  g_ptr_array_add(cells, NULL);
  return (GStrv)g_ptr_array_free(cells, FALSE);
}

/* Adds the first n_shown of these triangles, and a line for the rest if there are more. */
static void add_rows(GArray *rows, const IdptScene *scene, const IdptTriangle *selected,
                     const IdptTriangle *triangles, size_t n_triangles, size_t n_shown)
{
  for (size_t i = 0; i < MIN(n_triangles, n_shown); i++) {
    const IdptExcerptRow row = {new_line(scene, &triangles[i]),
                                idpt_triangle_equal(&triangles[i], selected)};
    g_array_append_val(rows, row);
  }
  if (n_triangles > n_shown)
    g_array_append_vals(rows, &(IdptExcerptRow){0}, 1);
}

/* n_triangles if it is not among them. */
static size_t find(const IdptTriangle *wanted, const IdptTriangle *triangles, size_t n_triangles)
{
  size_t i = 0;
  while (i < n_triangles && !idpt_triangle_equal(&triangles[i], wanted))
    i++;
  return i;
}

IdptTableExcerpt *idpt_table_excerpt_new(const IdptScene *scene, IdptResult *result, IdptJob *job,
                                         GError **error)
{
  IdptTriangle selected = {0}, head[MOST_ROWS + 1], around[ROWS_AROUND];
  size_t n_head = 0, n_around = 0;
  if (!idpt_result_get_rows(result, scene->order, 0, G_N_ELEMENTS(head), job, head, &n_head, error))
    return NULL;
  const bool jumps =
      scene->selected != NULL && idpt_big_triangle_to_small(scene->selected, &selected) &&
      idpt_result_contains(result, &selected) && find(&selected, head, n_head) >= MOST_ROWS;
  if (jumps && !idpt_result_get_rows_around(result, scene->order, &selected, ROWS_AROUND, job,
                                            around, &n_around, error))
    return NULL;

  IdptTableExcerpt *excerpt = g_new(IdptTableExcerpt, 1);
  *excerpt =
      (IdptTableExcerpt){new_line(scene, NULL), g_array_new(FALSE, FALSE, sizeof(IdptExcerptRow))};
  g_array_set_clear_func(excerpt->rows, clear_row);
  add_rows(excerpt->rows, scene, &selected, head, n_head, jumps ? ROWS_BEFORE_JUMP : MOST_ROWS);
  if (jumps) {
    const size_t before = find(&selected, around, n_around) - 1;
    add_rows(excerpt->rows, scene, &selected, around + before, n_around - before, SHOWN_AROUND);
  }
  return excerpt;
}

void idpt_table_excerpt_free(IdptTableExcerpt *excerpt)
{
  g_strfreev(excerpt->titles);
  g_array_unref(excerpt->rows);
  g_free(excerpt);
}
