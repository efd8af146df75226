/* The command that makes a worksheet. */
#include "base/choice.h"
#include "base/error.h"
#include "cli/arguments.h"
#include "cli/terminal.h"
#include "export/worksheet-file.h"
#include "export/worksheet-page.h"

#include <glib/gi18n.h>

static const IdptOption worksheet_options[] = {
    {"level", .value_name = "NAME", .help = N_("A level, which needs no query"),
     .choices = idpt_level_names},
    {"kinds", .type = &idpt_type_choices, .value_name = "LIST", .help = N_("Kinds of problem"),
     .choices = idpt_problem_kind_names},
    {"answers", .value_name = "FORM", .help = N_("The form of a missing side"),
     .choices = idpt_answer_form_names},
    {"problems", .value_name = "N", .help = N_("How many problems")},
    {"seed", .value_name = "S", .help = N_("The same seed gives the same sheet")},
    {"title", .value_name = "TEXT", .help = N_("A title above the problems")},
    {"unit", .value_name = "TEXT", .help = N_("A unit for the lengths, such as cm")},
    {"turn", .help = N_("Turn and flip the triangles, and leave their sides unlettered")},
    {"per-page", .value_name = "N", .help = N_("Problems to a page, from 1 to 8 (default 6)")},
    {"no-key", .help = N_("Leave out the answers")},
    {"paper", .value_name = "NAME", .help = N_("Size of the pages"), .choices = idpt_paper_names},
    {"format", .value_name = "FORMAT", .help = N_("Format"), .choices = idpt_sheet_format_names},
    {0},
};

static bool read_options(const IdptArguments *arguments, IdptWorksheetOptions *options,
                         GError **error)
{
  uint64_t n_problems = options->n_problems, per_page = options->per_page;
  if (!idpt_arguments_choice(arguments, "level", idpt_level_names, &options->level, error) ||
      !idpt_arguments_choice(arguments, "answers", idpt_answer_form_names, &options->answers,
                             error) ||
      !idpt_arguments_number(arguments, "problems", 1, IDPT_MAX_PROBLEMS, &n_problems, error) ||
      !idpt_arguments_number(arguments, "per-page", 1, IDPT_MAX_PER_PAGE, &per_page, error) ||
      !idpt_arguments_number(arguments, "seed", 0, UINT64_MAX, &options->seed, error) ||
      !idpt_arguments_choice(arguments, "paper", idpt_paper_names, &options->paper, error))
    return false;
  options->n_problems = (unsigned)n_problems;
  options->per_page = (unsigned)per_page;
  options->title = idpt_arguments_get(arguments, "title");
  options->unit = idpt_arguments_get(arguments, "unit");
  options->turn = idpt_arguments_get(arguments, "turn") != NULL;
  options->key = idpt_arguments_get(arguments, "no-key") == NULL;
  if (!idpt_worksheet_check_title(options->title, error))
    return idpt_command_line_blame("title", error);
  if (!idpt_worksheet_check_unit(options->unit, error))
    return idpt_command_line_blame("unit", error);
  if (options->level != IDPT_LEVEL_NONE &&
      g_strcmp0(idpt_arguments_get(arguments, "multiples"), "false") == 0)
    return idpt_refuse(error, _("--no-multiples: a level always includes multiples"));
  const char *kinds = idpt_arguments_get(arguments, "kinds");
  if (kinds != NULL &&
      !idpt_choice_parse_set(kinds, idpt_problem_kind_names, &options->kinds, error))
    return idpt_command_line_blame("kinds", error);
  return options->answers == IDPT_ANSWER_WHOLE || (options->kinds & IDPT_PROBLEMS_SIDE) != 0 ||
         idpt_refuse(error, _("--answers: none of these kinds of problem asks for a side"));
}

static bool run_worksheet(const IdptArguments *arguments, IdptJob *job, GError **error)
{
  g_auto(IdptScene) scene = {0};
  IdptWorksheetOptions options = idpt_worksheet_default_options();
  IdptSheetFormat format;
  if (!idpt_arguments_scene(arguments, &scene, error) ||
      !read_options(arguments, &options, error) ||
      !idpt_arguments_sheet_output(arguments, "worksheet.pdf", &format, error))
    return false;
  if (options.level == IDPT_LEVEL_NONE && idpt_query_equal(&scene.query, &options.query))
    return idpt_refuse(error,
                       _("Give a level such as --level easy, or a bound such as --c-max 100"));
  options.query = scene.query;
  g_autofree char *note = NULL;
  const char *path = idpt_arguments_get(arguments, "output");
  if (!(format == IDPT_SHEET_HTML ? idpt_worksheet_page_save(&options, path, job, &note, error)
                                  : idpt_worksheet_save(&options, path, job, &note, error))) {
    idpt_command_line_advise(&scene.query, error);
    return false;
  }
  if (note != NULL)
    idpt_terminal_say(note);
  if (format == IDPT_SHEET_PDF)
    idpt_terminal_take_note(idpt_worksheet_note_fonts(&options));
  return true;
}

const IdptCommand idpt_command_worksheet = {
    .name = "worksheet",
    .summary = N_("Make a PDF or a web page of problems, with their key"),
    .examples = "  idpt worksheet --level easy --turn --unit cm -o sheet.pdf\n"
                "  idpt worksheet --level easy --kinds hypotenuse,leg --answers root -o sheet.pdf\n"
                "  idpt worksheet --c-max 100 --problems 12 --seed 7 -o sheet.html\n",
    .sections = IDPT_SECTION_QUERY,
    .options = {worksheet_options},
    .writes = true,
    .run = run_worksheet,
};
