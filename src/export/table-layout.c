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

/* `digits` is NULL for columns that do not line up. */
static void lay_out_text(IdptTableLayout *layout, const IdptTableOptions *options,
                         const char *separator, const size_t *digits)
{
  GString *header = g_string_new(NULL);
  for (size_t i = 0; i < options->n_columns; i++) {
    const char *name = idpt_quantity_name(options->columns[i]);
    layout->before[i] = g_strdup(i > 0 ? separator : "");
    layout->widths[i] = digits != NULL ? MAX(digits[i], strlen(name)) : 0;
    g_string_append_printf(header, "%s%*s", layout->before[i], (int)layout->widths[i], name);
  }
  layout->header = g_string_free(g_string_append_c(header, '\n'), FALSE);
}

static void lay_out_json(IdptTableLayout *layout, const IdptTableOptions *options)
{
  for (size_t i = 0; i < options->n_columns; i++)
    layout->before[i] = g_strdup_printf("%s\"%s\": ", i > 0 ? ", " : "\n  {",
                                        idpt_quantity_name(options->columns[i]));
  layout->header = g_strdup("[");
  layout->absent = "null";
  layout->after = "}";
  layout->between = ",";
  layout->footer = "\n]\n";
}

static char *latex_heading(IdptQuantity quantity)
{
  const bool letter = idpt_quantities[quantity].label == NULL;
  return g_strdup_printf(letter ? "$%s$" : "%s", idpt_quantity_label(quantity));
}

/* Starts the layout of either LaTeX format, and returns the headings. */
static char *lay_out_cells(IdptTableLayout *layout, const IdptTableOptions *options)
{
  GString *headings = g_string_new("\\hline\n");
  for (size_t i = 0; i < options->n_columns; i++) {
    g_autofree char *heading = latex_heading(options->columns[i]);
    layout->before[i] = g_strdup(i > 0 ? " & " : "");
    g_string_append_printf(headings, "%s%s", layout->before[i], heading);
  }
  layout->after = " \\\\\n";
  return g_string_free(g_string_append(headings, " \\\\\n\\hline\n"), FALSE);
}

/* A whole document, whose table breaks across pages and whose paper widens to hold it. With
 * the widths of its columns given, it needs only one run of LaTeX. */
static bool lay_out_latex(IdptTableLayout *layout, const IdptTableOptions *options,
                          const size_t *digits, GError **error)
{
  g_autofree char *headings = lay_out_cells(layout, options);
  g_autoptr(GString) columns = g_string_new(NULL);
  size_t paper_width = MARGINS;
  for (size_t i = 0; i < options->n_columns; i++) {
    g_autofree char *heading = latex_heading(options->columns[i]);
    const size_t width = MAX(DIGIT_WIDTH * digits[i], LETTER_WIDTH * strlen(heading));
    g_string_append_printf(columns, "w{r}{%zupt}", width);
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
                                   paper, columns->str, headings);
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
static void lay_out_fragment(IdptTableLayout *layout, const IdptTableOptions *options,
                             const size_t *digits)
{
  size_t width = 0;
  g_autofree char *headings = lay_out_cells(layout, options);
  for (size_t i = 0; i < options->n_columns; i++)
    width += 1 + DIGIT_WIDTH * MAX(digits[i], strlen(idpt_quantity_label(options->columns[i])));
  const size_t spacious = width + COLUMN_GAP * options->n_columns;
  const size_t narrow = width + NARROW_GAP * options->n_columns;
  g_autofree char *columns = g_strnfill(options->n_columns, 'r');
  g_autofree char *start = g_strdup_printf("\\noindent\\begin{tabular}{%s}\n%s", columns, headings);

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

IdptTableLayout *idpt_table_layout_new(const IdptTableOptions *options, const size_t *digits,
                                       GError **error)
{
  g_autoptr(IdptTableLayout) layout = g_new(IdptTableLayout, 1);
  *layout = (IdptTableLayout){
      .absent = "", .decimal_mark = '.', .after = "\n", .between = "", .footer = ""};
  switch (options->format) {
  case IDPT_TABLE_CSV:
    /* A spreadsheet that expects semicolons would take 36.87 for a text or a date. */
    if (options->separator == ';')
      layout->decimal_mark = ',';
    lay_out_text(layout, options, (char[]){options->separator != 0 ? options->separator : ',', 0},
                 NULL);
    break;
  case IDPT_TABLE_TSV:
    if (options->decimal_comma)
      layout->decimal_mark = ',';
    lay_out_text(layout, options, "\t", NULL);
    break;
  case IDPT_TABLE_ALIGNED:
    lay_out_text(layout, options, "  ", digits);
    break;
  case IDPT_TABLE_JSON:
    lay_out_json(layout, options);
    break;
  case IDPT_TABLE_LATEX:
    if (!lay_out_latex(layout, options, digits, error))
      return NULL;
    break;
  case IDPT_TABLE_LATEX_FRAGMENT:
    lay_out_fragment(layout, options, digits);
    break;
  }
  return g_steal_pointer(&layout);
}

void idpt_table_layout_free(IdptTableLayout *layout)
{
  g_free(layout->header);
  g_free(layout->between_parts);
  for (size_t i = 0; i < G_N_ELEMENTS(layout->before); i++)
    g_free(layout->before[i]);
  g_free(layout);
}
