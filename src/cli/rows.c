/* The commands that write rows: list and family. */
#include "cli/rows.h"

#include "base/choice.h"
#include "base/error.h"
#include "base/number-parse.h"
#include "cli/terminal.h"
#include "explain/family-report.h"
#include "export/big-table.h"
#include "export/tally-table.h"

#include <glib/gi18n.h>
#include <pango/pango.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
  FAMILY_ROWS = 10,
  SHOWN_DIGITS = 60,
};

static const IdptOption list_options[] = {
    {"skip", .value_name = "K", .help = N_("Leave out the first K rows")},
    {0},
};
const IdptOption idpt_row_options[] = {
    {"limit", .value_name = "N", .help = N_("Stop after N rows")},
    {"columns", .value_name = "LIST", .help = N_("Formulas or these, d,n,a,b,c unless given"),
     .choices = idpt_quantity_names},
    {"format", .value_name = "FORMAT", .help = N_("Format"), .choices = idpt_table_format_names},
    {"separator", .value_name = "CHAR",
     .help = N_("Between the columns of a CSV, a comma unless given")},
    {0},
};

static const char *output_path(const IdptArguments *arguments)
{
  const char *path = idpt_arguments_get(arguments, "output");
  return path != NULL ? path : "-";
}

static bool is_terminal(const char *path)
{
  struct stat named, standard;
  return isatty(STDOUT_FILENO) &&
         (g_str_equal(path, "-") ||
          (stat(path, &named) == 0 && fstat(STDOUT_FILENO, &standard) == 0 &&
           S_ISCHR(named.st_mode) && named.st_rdev == standard.st_rdev));
}

/* Only a formula or its value is ever quoted, so a separator must be something that no other
 * number or name holds. */
static bool read_separator(const IdptArguments *arguments, IdptTableOptions *options,
                           GError **error)
{
  const char *text = idpt_arguments_get(arguments, "separator");
  if (text == NULL)
    return true;
  if (options->format != IDPT_TABLE_CSV)
    return idpt_refuse(error, _("--separator: only a CSV has this choice"));
  if (g_str_equal(text, "tab") || g_str_equal(text, "\\t"))
    text = "\t";
  options->separator = *text;
  if (strlen(text) == 1 && strchr(".\"", *text) == NULL &&
      (g_ascii_ispunct(*text) || *text == ' ' || *text == '\t'))
    return true;
  g_autofree char *excerpt = idpt_error_quote(text);
  /* Translators: keep "tab" as it is. */
  return idpt_refuse(
      error,
      _("--separator: “%s” cannot stand between numbers; give one sign such as “;”, or “tab”"),
      excerpt);
}

bool idpt_rows_read_options(const IdptArguments *arguments, uint64_t limit,
                            IdptTableOptions *options, GError **error)
{
  const bool terminal = is_terminal(output_path(arguments));
  const bool aligned = terminal && idpt_arguments_get(arguments, "separator") == NULL;
  *options =
      (IdptTableOptions){.format = aligned ? IDPT_TABLE_ALIGNED : IDPT_TABLE_CSV, .limit = limit};
  const char *columns = idpt_arguments_get(arguments, "columns");
  if (!idpt_table_options_add_columns(options, columns != NULL ? columns : "d,n,a,b,c", error))
    return idpt_command_line_blame("columns", error);
  return idpt_arguments_format(arguments, idpt_table_format_names, idpt_table_format_extensions,
                               &options->format, error) &&
         read_separator(arguments, options, error) &&
         idpt_arguments_number(arguments, "skip", 0, IDPT_MAX_SIDE, &options->skip, error) &&
         idpt_arguments_number(arguments, "limit", 0, IDPT_MAX_SIDE, &options->limit, error);
}

/* Rows that go down a pipe in a script are for a program, and not for a spreadsheet. */
static void warn_of_spreadsheets(const IdptArguments *arguments, const IdptTableOptions *options,
                                 bool long_numbers)
{
  if (!idpt_table_format_is_spreadsheet(options->format) ||
      (!isatty(STDERR_FILENO) && g_str_equal(output_path(arguments), "-")))
    return;
  const char *notice =
      long_numbers ? idpt_table_long_numbers_notice() : idpt_table_fractions_notice(options);
  if (notice != NULL)
    idpt_terminal_say(notice);
}

bool idpt_rows_write_result(const IdptArguments *arguments, IdptResult *result,
                            const IdptTableOptions *options, IdptJob *job, GError **error)
{
  bool long_numbers;
  if (!idpt_table_save(result, options, output_path(arguments), job, &long_numbers, error))
    return false;
  warn_of_spreadsheets(arguments, options, long_numbers);
  return true;
}

bool idpt_rows_write_tally(const IdptArguments *arguments, IdptResult *result,
                           const IdptTallyOptions *tally, const IdptTableOptions *options,
                           IdptJob *job, GError **error)
{
  bool long_numbers;
  if (!idpt_tally_table_save(result, tally, options, output_path(arguments), job, &long_numbers,
                             error))
    return false;
  warn_of_spreadsheets(arguments, options, long_numbers);
  return true;
}

bool idpt_rows_write_list(const IdptArguments *arguments, const IdptBigList *list,
                          const IdptTableOptions *options, IdptJob *job, GError **error)
{
  bool long_numbers;
  if (!idpt_big_list_save(list, options, output_path(arguments), job, &long_numbers, error))
    return false;
  warn_of_spreadsheets(arguments, options, long_numbers);
  return true;
}

/* For a person, not for a script, and never at the cost of a count. */
static void explain_if_empty(IdptResult *result, IdptOrder order, IdptJob *job)
{
  IdptTriangle first;
  size_t found;
  if (!isatty(STDERR_FILENO) ||
      !idpt_result_get_rows(result, order, 0, 1, job, &first, &found, NULL) || found > 0)
    return;
  g_autofree char *why = idpt_query_explain_empty(idpt_result_get_query(result));
  idpt_terminal_say(why);
}

static bool run_list(const IdptArguments *arguments, IdptJob *job, GError **error)
{
  g_auto(IdptScene) scene = {0};
  g_auto(IdptTableOptions) options = {0};
  if (!idpt_arguments_scene(arguments, &scene, error) ||
      !idpt_rows_read_options(arguments, IDPT_ALL_ROWS, &options, error))
    return false;
  options.order = scene.order;

  g_autoptr(IdptResult) result =
      options.limit == IDPT_ALL_ROWS
          ? idpt_result_new_in_job(&scene.query, job, error)
          : idpt_result_new_head(&scene.query, scene.order, MAX(options.skip + options.limit, 1),
                                 job, error);
  if (result == NULL) {
    idpt_command_line_advise(&scene.query, error);
    return false;
  }
  if (!idpt_rows_write_result(arguments, result, &options, job, error))
    return false;
  idpt_arguments_say_notice(result);
  explain_if_empty(result, scene.order, job);
  return true;
}

static void say_why_none(const IdptFamilyReport *report)
{
  g_autofree char *below = idpt_number_shorten(report->below, IDPT_DIGITS_PLAIN, SHOWN_DIGITS);
  g_autofree char *above = idpt_number_shorten(report->above, IDPT_DIGITS_PLAIN, SHOWN_DIGITS);
  g_autofree char *nearest =
      g_strdup_printf(_("The nearest families are d = %s and d = %s."), below, above);
  g_autofree char *message = g_strconcat(report->summary, "\n", nearest, NULL);
  idpt_terminal_say(message);
}

/* Only for a reader at a terminal: what a program gets is the rows alone. */
static bool print_equation(const mpz_t d, GError **error)
{
  g_autofree char *markup = idpt_family_equation(d, IDPT_DIGITS_PLAIN), *text = NULL;
  return pango_parse_markup(markup, -1, 0, NULL, &text, NULL, error) &&
         idpt_terminal_print(text, error);
}

static bool write_family(const IdptArguments *arguments, const mpz_t d, IdptJob *job,
                         GError **error)
{
  if (mpz_sgn(d) == 0)
    return idpt_refuse(error, _("d must be at least 1"));
  g_auto(IdptTableOptions) options = {0};
  if (!idpt_rows_read_options(arguments, FAMILY_ROWS, &options, error))
    return false;
  g_autoptr(IdptFamilyReport) report = idpt_family_report_new(d, 0, job, error);
  if (report == NULL)
    return false;
  if (report->family_class == IDPT_CLASS_NONE) {
    say_why_none(report);
    return false;
  }
  if (options.format == IDPT_TABLE_ALIGNED && is_terminal(output_path(arguments)) &&
      !print_equation(d, error))
    return false;
  bool long_numbers;
  if (!idpt_family_table_save(d, &options, output_path(arguments), job, &long_numbers, error))
    return false;
  warn_of_spreadsheets(arguments, &options, long_numbers);
  return true;
}

static bool run_family(const IdptArguments *arguments, IdptJob *job, GError **error)
{
  char *const *operands = idpt_arguments_operands(arguments);
  if (operands[0] == NULL || operands[1] != NULL)
    return idpt_refuse(error, _("Give one value of d, as in “idpt family 8”"));
  mpz_t d;
  mpz_init(d);
  const bool written =
      idpt_number_parse(operands[0], d, error) && write_family(arguments, d, job, error);
  mpz_clear(d);
  return written;
}

const IdptCommand idpt_command_list = {
    .name = "list",
    .summary = N_("List the triangles that match a query"),
    .examples = "  idpt list --a-max 100\n"
                "  idpt list --c-max 1e12 --sort c --skip 1e11 --limit 50\n"
                "  idpt list --c-max 100 --columns 'a,b,c,c mod 4,a*b*c/60'\n"
                "  idpt list --side 65 --multiples --columns a,b,c,gcd -o 65.csv\n",
    .sections = IDPT_SECTION_QUERY | IDPT_SECTION_TABLE,
    .options = {list_options, idpt_row_options},
    .writes = true,
    .run = run_list,
};

const IdptCommand idpt_command_family = {
    .name = "family",
    .operands = "D",
    .summary = N_("List the first triangles of one d, or say why it has none"),
    .examples = "  idpt family 8\n"
                "  idpt family 2e100 --limit 3 --columns r,a,b,c\n",
    .options = {idpt_row_options},
    .writes = true,
    .run = run_family,
};
