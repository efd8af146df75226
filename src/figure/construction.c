#include "figure/construction.h"

#include "figure/values.h"

#include <glib/gi18n.h>

unsigned idpt_figure_count_steps(void)
{
  return IDPT_STEP_N;
}

IdptStep idpt_figure_last_step(const IdptFigureOptions *options)
{
  if (options->kind != IDPT_FIGURE_2 || options->step == 0)
    return IDPT_STEP_N;
  return MIN(options->step, IDPT_STEP_N);
}

static char *write_step(const IdptBigTriangle *triangle, const IdptFigureOptions *options)
{
  if (triangle->kind == IDPT_KIND_NONE)
    return g_strdup(_("This construction needs a right angle."));
  g_autoptr(IdptFigureValues) values =
      idpt_figure_values_new(triangle, options, IDPT_TERMS_ALL, IDPT_DIGITS_GROUPED);
  char *const *numbers = values->text;
  switch ((IdptStep)options->step) {
  case IDPT_STEP_TRIANGLE:
    return g_strdup_printf(
        _("Start with the right triangle (<i>a</i> = %s, <i>b</i> = %s and <i>c</i> = %s)."),
        numbers[IDPT_TERM_A], numbers[IDPT_TERM_B], numbers[IDPT_TERM_C]);
  case IDPT_STEP_ARC_AROUND_A:
    return g_strdup_printf(_("An arc around A carries <i>b</i> onto the hypotenuse. That leaves "
                             "PB = <i>d</i> = <i>c</i> − <i>b</i> = %s."),
                           numbers[IDPT_TERM_D]);
  case IDPT_STEP_ARC_AROUND_B:
    return g_strdup_printf(_("An arc around B carries <i>d</i> onto the base: QB = %s."),
                           numbers[IDPT_TERM_D]);
  case IDPT_STEP_M:
    return g_strdup_printf(_("The rest of the base is CQ = <i>m</i> = <i>a</i> − <i>d</i> = %s."),
                           numbers[IDPT_TERM_M]);
  case IDPT_STEP_N:
    break;
  }
  return g_strdup_printf(_("<i>m</i> is always even. Its half, <i>n</i> = %s, is the radius of "
                           "the incircle."),
                         numbers[IDPT_TERM_N]);
}

/* No line breaks within an equation, except before a number so long that it may need to. */
char *idpt_figure_explain_step(const IdptBigTriangle *triangle, const IdptFigureOptions *options)
{
  g_autofree char *markup = write_step(triangle, options);
  g_autoptr(GRegex) equation =
      g_regex_new("\\S+( [=−] (<i>.</i>|[^\\s<]{1,9}(?!\\S)))+", 0, 0, NULL);
  return g_regex_replace(equation, markup, -1, 0, "<span allow_breaks=\"false\">\\0</span>", 0,
                         NULL);
}

void idpt_figure_settle_edit(IdptFigureOptions *edited, const IdptFigureOptions *before)
{
  if (edited->kind != before->kind) {
    edited->step = 0;
    edited->returns = false;
  } else if (edited->incircle != before->incircle) {
    edited->kind = IDPT_FIGURE_2;
  } else if (edited->step != before->step && edited->step == 0) {
    edited->kind = before->returns ? before->return_to : before->kind;
    edited->returns = false;
  } else if (edited->step != before->step && before->kind != IDPT_FIGURE_2) {
    edited->kind = IDPT_FIGURE_2;
    edited->returns = true;
    edited->return_to = before->kind;
  }
}
