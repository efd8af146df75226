#include "export/stop-content.h"

#include "base/number-parse.h"
#include "explain/big-integer.h"
#include "explain/derivation.h"
#include "explain/family-report.h"
#include "figure/figure.h"
#include "figure/values.h"

#include <glib/gi18n.h>

enum {
  SHOWN_DIGITS = 20,
  SHORT_EQUATION = 80, /* in an IdptDerivationLine's width: one this short stays on one line */
};

static bool select_triangle(IdptScene *scene, IdptJob *job, GError **error)
{
  if (scene->selected != NULL || scene->panes.content == IDPT_CONTENT_WORDS ||
      (scene->figure.hidden == 0 && !idpt_figure_kind_takes_legs(scene->figure.kind)))
    return true;
  g_autoptr(IdptResult) result = idpt_result_new(&scene->query, error);
  IdptTriangle first;
  size_t n_rows = 0;
  if (result == NULL ||
      !idpt_result_get_rows(result, scene->order, 0, 1, job, &first, &n_rows, error))
    return false;
  scene->selected = n_rows > 0 ? idpt_big_triangle_new_small(&first) : NULL;
  return true;
}

IdptLesson *idpt_stops_select_triangles(const IdptLesson *lesson, IdptJob *job, GError **error)
{
  g_autoptr(IdptLesson) copy = idpt_lesson_copy(lesson);
  for (unsigned i = 0; i < copy->stops->len; i++)
    if (!select_triangle(&g_array_index(copy->stops, IdptStop, i).scene, job, error)) {
      idpt_stop_blame(i, error);
      return NULL;
    }
  return g_steal_pointer(&copy);
}

/* A stop that names no panes has its plot and figure. The plot keeps a hidden side back by itself,
 * but a tally's chart in its place could name that value. */
static bool shows_pane(const IdptScene *scene, IdptPanes pane)
{
  const IdptPanes open =
      scene->panes.open != 0 ? scene->panes.open : IDPT_PANES_PLOT | IDPT_PANES_FIGURE;
  if (pane == IDPT_PANES_FIGURE)
    return open & pane && scene->selected != NULL;
  return open & pane && scene->panes.content == IDPT_CONTENT_QUERY &&
         (pane != IDPT_PANES_PLOT || scene->figure.hidden == 0 || scene->tally.subject == NULL);
}

/* Starts a line of the markup, with a heading unless that is NULL. */
static void start_line(GString *markup, const char *heading)
{
  if (markup->len > 0)
    g_string_append_c(markup, '\n');
  if (heading == NULL)
    return;
  g_autofree char *bold = g_markup_printf_escaped("<b>%s:</b> ", heading);
  g_string_append(markup, bold);
}

/* A line to each section, without the notes. */
static bool append_derivation(GString *markup, IdptBigTriangle *triangle, IdptJob *job,
                              GError **error)
{
  g_autoptr(IdptDerivation) derivation = idpt_derivation_new(triangle, job, error);
  if (derivation == NULL)
    return false;
  g_autoptr(GPtrArray) lines = idpt_derivation_to_lines(derivation, NULL);
  bool after_equation = false;
  for (unsigned i = 0; i < lines->len; i++) {
    const IdptDerivationLine *line = lines->pdata[i];
    if (line->heading == NULL && line->left != NULL && after_equation)
      g_string_append(markup, ";  ");
    else
      start_line(markup, line->heading);
    after_equation = line->left != NULL;
    g_autofree char *equation =
        after_equation ? g_strdup_printf("%s = %s", line->left, line->right) : NULL;
    g_string_append_printf(markup,
                           after_equation && line->width <= SHORT_EQUATION
                               ? "<span allow_breaks='false'>%s</span>"
                               : "%s",
                           after_equation ? equation : line->right);
  }
  return true;
}

/* The d that the Families pane shows. */
static bool get_family(const IdptScene *scene, mpz_t d, GError **error)
{
  if (scene->panes.family != NULL)
    return idpt_number_parse(scene->panes.family, d, error);
  if (scene->selected != NULL && scene->selected->kind != IDPT_KIND_NONE)
    mpz_set(d, scene->selected->d);
  else
    mpz_set_ui(d, (uint64_t)MAX(scene->query.bounds[IDPT_QUANTITY_D].min, 1));
  return true;
}

static bool append_family(GString *markup, const IdptScene *scene, IdptJob *job, GError **error)
{
  IDPT_BIG(d);
  g_autoptr(IdptFamilyReport) report =
      get_family(scene, d, error) ? idpt_family_report_new(d, 0, job, error) : NULL;
  if (report == NULL)
    return false;
  g_autofree char *summary = g_markup_escape_text(report->summary, -1);
  start_line(markup, idpt_family_class_name(report->family_class));
  g_string_append_printf(markup, "<i>d</i> = %s\n", report->factorisation);
  if (report->family_class != IDPT_CLASS_NONE) {
    g_autofree char *equation = idpt_family_equation(d, IDPT_DIGITS_GROUPED);
    g_string_append_printf(markup, "%s\n", equation);
  }
  g_string_append(markup, summary);
  if (report->family_class == IDPT_CLASS_NONE) {
    g_autofree char *below = idpt_number_shorten(report->below, IDPT_DIGITS_PLAIN, SHOWN_DIGITS);
    g_autofree char *above = idpt_number_shorten(report->above, IDPT_DIGITS_PLAIN, SHOWN_DIGITS);
    g_autofree char *nearest = idpt_family_name_nearest(below, above);
    g_string_append_printf(markup, " %s", nearest);
  }
  return true;
}

/* What the open explanation says, unless that would give a hidden side away. */
static bool append_explanation(GString *markup, const IdptScene *scene, IdptJob *job,
                               GError **error)
{
  if (scene->figure.hidden != 0)
    return true;
  g_autoptr(IdptBigTriangle) drawn = idpt_figure_get_triangle(scene->selected, &scene->figure);
  switch (scene->panes.explanation) {
  case IDPT_EXPLANATION_DERIVATION:
    return drawn == NULL || append_derivation(markup, drawn, job, error);
  case IDPT_EXPLANATION_FAMILIES:
    return append_family(markup, scene, job, error);
  case IDPT_EXPLANATION_UNSET:
  case IDPT_EXPLANATION_NONE:
    break;
  }
  return true;
}

char *idpt_stop_explain_step(const IdptScene *scene)
{
  const IdptFigureOptions *figure = &scene->figure;
  if (!shows_pane(scene, IDPT_PANES_FIGURE) || figure->kind != IDPT_FIGURE_2 || figure->step == 0)
    return NULL;
  g_autofree char *number =
      g_strdup_printf(_("Step %u of %u"), figure->step, idpt_figure_count_steps());
  g_autofree char *sentence = idpt_figure_explain_step(scene->selected, figure);
  GString *markup = g_string_new(NULL);
  start_line(markup, number);
  return g_string_free(g_string_append(markup, sentence), FALSE);
}

static bool add_plot_and_table(IdptStopContent *content, const IdptScene *scene, IdptJob *job,
                               GError **error)
{
  const bool plot = shows_pane(scene, IDPT_PANES_PLOT), table = shows_pane(scene, IDPT_PANES_TABLE);
  if (!plot && !table)
    return true;
  g_autoptr(IdptResult) result = idpt_result_new(&scene->query, error);
  if (result != NULL && plot)
    content->plot = idpt_picture_new_for_result(scene, result, job, error);
  if (result == NULL || (plot && content->plot == NULL))
    return false;
  content->table = table ? idpt_table_excerpt_new(scene, result, job, error) : NULL;
  return !table || content->table != NULL;
}

IdptStopContent *idpt_stop_content_new(const IdptScene *scene, IdptJob *job, GError **error)
{
  g_autoptr(IdptStopContent) content = g_new0(IdptStopContent, 1);
  g_autoptr(GString) explanation = g_string_new(NULL);
  if (!idpt_job_check(job, error) || !add_plot_and_table(content, scene, job, error) ||
      !append_explanation(explanation, scene, job, error))
    return NULL;
  content->figure = shows_pane(scene, IDPT_PANES_FIGURE) ? idpt_picture_new_figure(scene) : NULL;
  content->step = idpt_stop_explain_step(scene);
  content->explanation = explanation->len > 0 ? g_strdup(explanation->str) : NULL;
  return g_steal_pointer(&content);
}

void idpt_stop_content_free(IdptStopContent *content)
{
  g_clear_pointer(&content->plot, idpt_picture_free);
  g_clear_pointer(&content->figure, idpt_picture_free);
  g_clear_pointer(&content->table, idpt_table_excerpt_free);
  g_free(content->step);
  g_free(content->explanation);
  g_free(content);
}

static bool has_answer(const IdptStop *stop)
{
  return stop->scene.figure.hidden != 0 && stop->scene.selected != NULL;
}

bool idpt_stop_asks(const IdptStop *stop)
{
  return has_answer(stop) || strchr(stop->words.text, '?') != NULL;
}

char *idpt_stop_write_hidden_sides(const IdptStop *stop, bool revealed)
{
  if (!has_answer(stop))
    return NULL;
  const IdptScene *scene = &stop->scene;
  IdptFigureOptions figure = scene->figure;
  if (revealed)
    figure.hidden = 0;
  g_autoptr(IdptFigureValues) values =
      idpt_figure_values_new(scene->selected, &figure, IDPT_TERMS_SIDES, IDPT_DIGITS_PLAIN);
  GString *markup = g_string_new(NULL);
  for (unsigned side = 0; side < 3; side++)
    if (scene->figure.hidden >> side & 1)
      g_string_append_printf(markup, "%s<i>%c</i>\u00a0=\u00a0%s", markup->len > 0 ? ", " : "",
                             (int)('a' + side), values->text[IDPT_TERM_A + side]);
  return g_string_free(markup, FALSE);
}

bool idpt_stop_blame(unsigned index, GError **error)
{
  /* Translators: the number of a stop; what is wrong with it follows. */
  g_prefix_error(error, _("Stop %u: "), index + 1);
  return false;
}
