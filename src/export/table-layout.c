/* The table formats: their headers and punctuation. */
#include "export/table-layout.h"

#include "base/error.h"

#include <glib/gi18n.h>

/* In TeX's points, for its ten-point type. */
enum {
  DIGIT_WIDTH = 5,
  LETTER_WIDTH = 6,
  COLUMN_GAP = 12,
  MARGINS = 120,
  A4_WIDTH = 597,
  MAX_PAPER_WIDTH = 14400,
  EM = 10,
  NARROW_GAP = 6,
  NARROWEST_COLUMN = 180, /* of two, in a standard class at twelve points, scaled to ten */
};

enum {
  PART_ROWS = 35, /* fit on a page of a standard class at twelve points */
};

/* A spreadsheet would take a heading that starts with a sign for a formula of its own. */
static char *text_heading(const char *name, const char *separator)
{
  g_autofree char *safe =
      *name == '-' || *name == '+' ? g_strdup_printf("(%s)", name) : g_strdup(name);
  return strstr(safe, separator) != NULL ? g_strdup_printf("\"%s\"", safe) : g_strdup(safe);
}

/* `digits` is NULL for columns that do not line up. */
static void lay_out_text(IdptTableLayout *layout, const IdptTableHeadings *columns,
                         const char *separator, const size_t *digits)
{
  GString *header = g_string_new(NULL);
  for (size_t i = 0; i < columns->n; i++) {
    g_autofree char *name = text_heading(columns->items[i].name, separator);
    layout->before[i] = g_strdup(i > 0 ? separator : "");
    layout->widths[i] = digits != NULL ? MAX(digits[i], strlen(name)) : 0;
    g_string_append_printf(header, "%s%*s", layout->before[i], (int)layout->widths[i], name);
  }
  layout->header = g_string_free(g_string_append_c(header, '\n'), FALSE);
}

static void lay_out_json(IdptTableLayout *layout, const IdptTableHeadings *columns)
{
  for (size_t i = 0; i < columns->n; i++)
    layout->before[i] =
        g_strdup_printf("%s\"%s\": ", i > 0 ? ", " : "\n  {", columns->items[i].name);
  layout->header = g_strdup("[");
  layout->absent = "null";
  layout->after = "}";
  layout->between = ",";
  layout->footer = "\n]\n";
}

/* Of the signs in a formula, only ^ means something else to LaTeX. */
static char *latex_heading(IdptTableHeading heading)
{
  if (heading.label != NULL)
    return g_strdup(heading.label);
  if (strlen(heading.name) == 1)
    return g_strdup_printf("$%s$", heading.name);
  GString *typed = g_string_new(heading.name);
  g_string_replace(typed, "^", "\\^{}", 0);
  return g_string_free(g_string_append_c(g_string_prepend(typed, "\\texttt{"), '}'), FALSE);
}

/* Starts the layout of either LaTeX format, and returns the headings. */
static char *lay_out_cells(IdptTableLayout *layout, const IdptTableHeadings *columns)
{
  GString *headings = g_string_new("\\hline\n");
  for (size_t i = 0; i < columns->n; i++) {
    g_autofree char *heading = latex_heading(columns->items[i]);
    layout->before[i] = g_strdup(i > 0 ? " & " : "");
    g_string_append_printf(headings, "%s%s", layout->before[i], heading);
  }
  layout->after = " \\\\\n";
  return g_string_free(g_string_append(headings, " \\\\\n\\hline\n"), FALSE);
}

/* A whole document, whose table breaks across pages and whose paper widens to hold it. With
 * the widths of its columns given, it needs only one run of LaTeX. */
static bool lay_out_latex(IdptTableLayout *layout, const IdptTableHeadings *columns,
                          const size_t *digits, GError **error)
{
  g_autofree char *headings = lay_out_cells(layout, columns);
  g_autoptr(GString) shapes = g_string_new(NULL);
  size_t paper_width = MARGINS;
  for (size_t i = 0; i < columns->n; i++) {
    g_autofree char *heading = latex_heading(columns->items[i]);
    const size_t width = MAX(DIGIT_WIDTH * digits[i], LETTER_WIDTH * strlen(heading));
    g_string_append_printf(shapes, "w{r}{%zupt}", width);
    paper_width += width + COLUMN_GAP;
  }
  if (paper_width > MAX_PAPER_WIDTH) {
    g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
                        _("These numbers are too long for a LaTeX table; choose another format"));
    return false;
  }

  g_autofree char *paper =
      paper_width > A4_WIDTH ? g_strdup_printf(",paperwidth=%zupt", paper_width) : g_strdup("");
  layout->header = g_strdup_printf("\\documentclass{article}\n"
                                   "\\usepackage[a4paper%s,margin=2cm]{geometry}\n"
                                   "\\usepackage{array,longtable}\n"
                                   "\\begin{document}\n"
                                   "\\begin{longtable}{%s}\n"
                                   "%s\\endhead\n"
                                   "\\hline\n\\endfoot\n",
                                   paper, shapes->str, headings);
  layout->footer = "\\end{longtable}\n\\end{document}\n";
  return true;
}

/* Rounded up, and no more than TeX can compare. */
static size_t in_ems(size_t points)
{
  return MIN((points + EM - 1) / EM, 500);
}

/* A tabular needs no package and, unlike a longtable, works in two columns. But it cannot break,
 * so a long table is several. One that may be too wide for the line closes its gaps there, and
 * then takes smaller type. */
static void lay_out_fragment(IdptTableLayout *layout, const IdptTableHeadings *columns,
                             const size_t *digits)
{
  size_t width = 0;
  g_autofree char *headings = lay_out_cells(layout, columns);
  for (size_t i = 0; i < columns->n; i++)
    width +=
        1 + DIGIT_WIDTH * MAX(digits[i], strlen(columns->items[i].label ?: columns->items[i].name));
  const size_t spacious = width + COLUMN_GAP * columns->n;
  const size_t narrow = width + NARROW_GAP * columns->n;
  g_autofree char *shapes = g_strnfill(columns->n, 'r');
  g_autofree char *start = g_strdup_printf("\\noindent\\begin{tabular}{%s}\n%s", shapes, headings);

  layout->part_rows = PART_ROWS;
  layout->between_parts = g_strconcat("\\hline\n\\end{tabular}\\par\\medskip\n", start, NULL);
  if (spacious <= NARROWEST_COLUMN) {
    layout->header = g_steal_pointer(&start);
    layout->footer = "\\hline\n\\end{tabular}\n";
    return;
  }
  layout->header =
      g_strdup_printf("\\begingroup\n"
                      "\\ifdim\\linewidth<%zuem \\tabcolsep=0.3em \\fi\n"
                      "\\ifdim\\linewidth<%zuem \\footnotesize\\tabcolsep=0.3em \\fi\n"
                      "\\ifdim\\linewidth<%zuem \\scriptsize\\tabcolsep=0.3em \\fi\n%s",
                      in_ems(spacious), in_ems(narrow), in_ems(narrow), start);
  layout->footer = "\\hline\n\\end{tabular}\\endgroup\n";
}

bool idpt_table_layout_needs_digits(IdptTableFormat format)
{
  return format == IDPT_TABLE_ALIGNED || format == IDPT_TABLE_LATEX ||
         format == IDPT_TABLE_LATEX_FRAGMENT;
}

IdptTableHeading idpt_table_heading_of(IdptQuantity quantity)
{
  return (IdptTableHeading){idpt_quantity_name(quantity), idpt_quantities[quantity].label != NULL
                                                              ? idpt_quantity_label(quantity)
                                                              : NULL};
}

IdptTableLayout *idpt_table_layout_new(const IdptTableOptions *options, const size_t *digits,
                                       GError **error)
{
  IdptTableHeadings columns = {.n = options->n_columns};
  for (size_t i = 0; i < columns.n; i++) {
    const IdptFormula *formula = idpt_table_options_get_formula(options, i);
    columns.items[i] = formula != NULL ? (IdptTableHeading){idpt_formula_get_text(formula), NULL}
                                       : idpt_table_heading_of(options->columns[i]);
  }
  return idpt_table_layout_new_headed(options, &columns, digits, error);
}

IdptTableLayout *idpt_table_layout_new_headed(const IdptTableOptions *options,
                                              const IdptTableHeadings *columns,
                                              const size_t *digits, GError **error)
{
  g_autoptr(IdptTableLayout) layout = g_new(IdptTableLayout, 1);
  *layout = (IdptTableLayout){.format = options->format,
                              .absent = "",
                              .decimal_mark = '.',
                              .after = "\n",
                              .between = "",
                              .footer = ""};
  switch (options->format) {
  case IDPT_TABLE_CSV:
    /* A spreadsheet that expects semicolons would take 36.87 for a text or a date. */
    if (options->separator == ';')
      layout->decimal_mark = ',';
    layout->separator = options->separator != 0 ? options->separator : ',';
    lay_out_text(layout, columns, (char[]){layout->separator, 0}, NULL);
    break;
  case IDPT_TABLE_TSV:
    if (options->decimal_comma)
      layout->decimal_mark = ',';
    lay_out_text(layout, columns, "\t", NULL);
    break;
  case IDPT_TABLE_ALIGNED:
    lay_out_text(layout, columns, "  ", digits);
    break;
  case IDPT_TABLE_JSON:
    lay_out_json(layout, columns);
    break;
  case IDPT_TABLE_LATEX:
    if (!lay_out_latex(layout, columns, digits, error))
      return NULL;
    break;
  case IDPT_TABLE_LATEX_FRAGMENT:
    lay_out_fragment(layout, columns, digits);
    break;
  }
  return g_steal_pointer(&layout);
}

/* What goes on both sides of a value that is more than digits. */
static const char *choose_quote(const IdptTableLayout *layout, const char *value)
{
  if (layout->format == IDPT_TABLE_JSON)
    return strchr(value, '/') != NULL ? "\"" : "";
  if (layout->format == IDPT_TABLE_LATEX || layout->format == IDPT_TABLE_LATEX_FRAGMENT)
    return *value == '-' ? "$" : "";
  return layout->separator != 0 && strchr(value, layout->separator) != NULL ? "\"" : "";
}

bool idpt_table_layout_append(const IdptTableLayout *layout, GString *text, size_t index,
                              const char *value)
{
  const char *cell = value != NULL ? value : layout->absent;
  const size_t length = strlen(cell);
  g_string_append(text, layout->before[index]);
  for (size_t filled = length; filled < layout->widths[index]; filled++)
    g_string_append_c(text, ' ');
  const char *quote = choose_quote(layout, cell), *point = strchr(cell, '.');
  if (*quote != '\0')
    g_string_append(text, quote);
  g_string_append_len(text, cell, (gssize)length);
  if (point != NULL)
    text->str[text->len - strlen(point)] = layout->decimal_mark;
  if (*quote != '\0')
    g_string_append(text, quote);
  return length - (*cell == '-') > IDPT_SPREADSHEET_DIGITS;
}

void idpt_table_layout_free(IdptTableLayout *layout)
{
  g_free(layout->header);
  g_free(layout->between_parts);
  for (size_t i = 0; i < G_N_ELEMENTS(layout->before); i++)
    g_free(layout->before[i]);
  g_free(layout);
}
