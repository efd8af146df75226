/* The command that prints a lesson, or makes a web page of it. */
#include "cli/arguments.h"

#include "base/error.h"
#include "cli/terminal.h"
#include "export/handout.h"
#include "export/lesson-page.h"

#include <glib/gi18n.h>

static const char *const themes[] = {
    [IDPT_THEME_LIGHT] = "light", [IDPT_THEME_DARK] = "", [IDPT_THEME_PRINT] = "print", NULL};
static const IdptOption handout_options[] = {
    {"paper", .value_name = "NAME", .help = N_("Size of the pages"), .choices = idpt_paper_names},
    {"theme", .value_name = "NAME", .help = N_("Colours of ink and paper"), .choices = themes},
    {"no-key", .help = N_("Leave out the answers")},
    {"format", .value_name = "FORMAT", .help = N_("Format"), .choices = idpt_sheet_format_names},
    {0},
};

static bool run_handout(const IdptArguments *arguments, IdptJob *job, GError **error)
{
  char *const *files = idpt_arguments_operands(arguments);
  if (files[0] == NULL || files[1] != NULL)
    return idpt_refuse(error, _("Give one lesson, as in “idpt handout lesson.idpt -o lesson.pdf”"));
  IdptHandout handout = {.key = idpt_arguments_get(arguments, "no-key") == NULL};
  IdptSheetFormat format;
  g_auto(IdptSavedView) view = {0};
  if (!idpt_arguments_sheet_output(arguments, "lesson.pdf", &format, error) ||
      !idpt_arguments_choice(arguments, "paper", idpt_paper_names, &handout.paper, error) ||
      !idpt_arguments_choice(arguments, "theme", themes, &handout.theme, error) ||
      !idpt_arguments_open(files[0], &view, error))
    return false;
  /* A plain view is a lesson of one stop without words. */
  if (view.lesson == NULL) {
    g_auto(IdptLessonWords) none = idpt_lesson_words_new("", "");
    view.lesson = idpt_lesson_new();
    idpt_lesson_insert(view.lesson, 0, &(IdptStop){none, view.scene}, NULL);
  }
  handout.lesson = view.lesson;
  const char *path = idpt_arguments_get(arguments, "output");
  if (format == IDPT_SHEET_HTML)
    return idpt_lesson_page_save(&handout, path, job, error);
  if (!idpt_handout_save(&handout, path, job, error))
    return false;
  idpt_terminal_take_note(idpt_handout_note_fonts(view.lesson));
  return true;
}

const IdptCommand idpt_command_handout = {
    .name = "handout",
    .operands = "FILE",
    .summary = N_("Make a PDF or a web page of a lesson’s stops"),
    .examples = "  idpt handout lesson.idpt -o lesson.pdf\n"
                "  idpt handout lesson.idpt --no-key -o lesson.html\n",
    .options = {handout_options},
    .writes = true,
    .run = run_handout,
};
