/* The table formats: their names, headers and punctuation. */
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
};

const char *const idpt_table_format_names[] = {"csv", "tsv", "json", "latex", "table", NULL};

const char *const idpt_table_format_extensions[] = {"csv", "tsv", "json", "tex", "txt", NULL};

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

/* A whole document, whose table breaks across pages and whose paper widens to hold it. With
 * the widths of its columns given, it needs only one run of LaTeX. */
static bool lay_out_latex(IdptTableLayout *layout, const IdptTableOptions *options,
                          const size_t *digits, GError **error)
{
  g_autoptr(GString) headings = g_string_new(NULL);
  g_autoptr(GString) columns = g_string_new(NULL);
  size_t paper_width = MARGINS;
  for (size_t i = 0; i < options->n_columns; i++) {
    g_autofree char *heading = latex_heading(options->columns[i]);
    layout->before[i] = g_strdup(i > 0 ? " & " : "");
    g_string_append_printf(headings, "%s%s", layout->before[i], heading);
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
                                   "\\hline\n%s \\\\\n\\hline\n\\endhead\n"
                                   "\\hline\n\\endfoot\n",
                                   paper, columns->str, headings->str);
  layout->after = " \\\\\n";
  layout->footer = "\\end{longtable}\n\\end{document}\n";
  return true;
}

bool idpt_table_layout_needs_digits(IdptTableFormat format)
{
  return format == IDPT_TABLE_ALIGNED || format == IDPT_TABLE_LATEX;
}

IdptTableLayout *idpt_table_layout_new(const IdptTableOptions *options, const size_t *digits,
                                       GError **error)
{
  g_autoptr(IdptTableLayout) layout = g_new(IdptTableLayout, 1);
  *layout = (IdptTableLayout){.absent = "", .after = "\n", .between = "", .footer = ""};
  switch (options->format) {
  case IDPT_TABLE_CSV:
    lay_out_text(layout, options, ",", NULL);
    break;
  case IDPT_TABLE_TSV:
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
  }
  return g_steal_pointer(&layout);
}

void idpt_table_layout_free(IdptTableLayout *layout)
{
  g_free(layout->header);
  for (size_t i = 0; i < G_N_ELEMENTS(layout->before); i++)
    g_free(layout->before[i]);
  g_free(layout);
}
