/* The command that prints a lesson. */
#include "cli/arguments.h"

#include "base/error.h"
#include "cli/terminal.h"
#include "export/handout.h"

#include <glib/gi18n.h>

static const char *const themes[] = {
    [IDPT_THEME_LIGHT] = "light", [IDPT_THEME_DARK] = "", [IDPT_THEME_PRINT] = "print", NULL};
static const IdptOption handout_options[] = {
    {"paper", .value_name = "NAME", .help = N_("Size of the pages"), .choices = idpt_paper_names},
    {"theme", .value_name = "NAME", .help = N_("Colours of ink and paper"), .choices = themes},
    {0},
};

static bool run_handout(const IdptArguments *arguments, IdptJob *job, GError **error)
{
  char *const *files = idpt_arguments_operands(arguments);
  if (files[0] == NULL || files[1] != NULL)
    return idpt_refuse(error, _("Give one lesson, as in “idpt handout lesson.idpt -o lesson.pdf”"));
  IdptHandout handout = {0};
  g_auto(IdptSavedView) view = {0};
  if (!idpt_arguments_pdf_output(arguments, "lesson.pdf", error) ||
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
  if (!idpt_handout_save(&handout, idpt_arguments_get(arguments, "output"), job, error))
    return false;
  idpt_terminal_take_note(idpt_handout_note_fonts(view.lesson));
  return true;
}

const IdptCommand idpt_command_handout = {
    .name = "handout",
    .operands = "FILE",
    .summary = N_("Make a PDF of a lesson’s stops, with their words and pictures"),
    .examples = "  idpt handout lesson.idpt -o lesson.pdf\n",
    .options = {handout_options},
    .writes = true,
    .run = run_handout,
};
