#include "worksheet/problem-box.h"

#include "worksheet/problem-figure.h"
#include "worksheet/writing.h"

#include <glib/gi18n.h>

#define BODY IDPT_SHEET_TEXT_SIZE
#define PADDING 9.0
#define LEAST_WIDE_BOX 450.0
/* Of the room between the question and the answer. */
#define FIGURE_SHARE 0.52
#define LEAST_FIGURE_HEIGHT 82.0
#define LEAST_CONSTRUCTION_HEIGHT 155.0

/* A box to tick. Returns where the next can start. */
static double draw_choice(cairo_t *cr, const char *word, IdptVec at, double width)
{
  cairo_rectangle(cr, at.x, at.y + 1, BODY, BODY);
  idpt_sheet_stroke(cr, 0.7);
  g_autofree char *markup = g_markup_escape_text(word, -1);
  at.x += BODY + 5;
  return at.x + idpt_sheet_write(cr, markup, BODY, at, width).width + 2 * BODY;
}

static void draw_answer_space(cairo_t *cr, const IdptProblem *problem, IdptProblemFigure figure,
                              const char *unit, IdptVec at, double width)
{
  static const double gap = 8;
  const IdptAnswer answer = idpt_problem_get_answer(problem);
  if (answer.parts[0].form == IDPT_ANSWER_YES_NO) {
    at.x = draw_choice(cr, _("yes"), at, width / 2);
    draw_choice(cr, _("no"), at, width / 2);
    return;
  }
  const double pitch = (width + gap) / answer.n_parts;
  /* A long unit would leave nowhere to write. */
  g_autoptr(PangoLayout) measured = idpt_text_new(NULL, unit, BODY);
  const char *after = idpt_text_measure(measured).width < (pitch - gap) / 3 ? unit : "";
  for (unsigned i = 0; i < answer.n_parts; i++) {
    const IdptAnswerPart *part = &answer.parts[i];
    g_autofree char *caption = idpt_problem_names_parts(problem, figure)
                                   ? g_strdup_printf("<i>%c</i> %s", part->letter,
                                                     part->form == IDPT_ANSWER_DECIMAL ? "≈" : "=")
                                   : g_markup_escape_text(_("Answer:"), -1);
    idpt_sheet_draw_blank(cr, caption, after, (IdptVec){at.x + i * pitch, at.y}, pitch - gap);
  }
}

static void draw_frame(cairo_t *cr, IdptRect box)
{
  static const double radius = 6;
  for (int corner = 0; corner < 4; corner++) {
    const double x = corner == 0 || corner == 3 ? box.x + box.width - radius : box.x + radius;
    const double y = corner < 2 ? box.y + box.height - radius : box.y + radius;
    cairo_arc(cr, x, y, radius, corner * G_PI_2, (corner + 1) * G_PI_2);
  }
  cairo_close_path(cr);
  idpt_sheet_stroke(cr, 0.5);
}

/* The figure, and lines to work on. They go below it, unless the area is wide or the figure needs
 * all of its height. */
static void draw_middle(cairo_t *cr, const IdptProblem *problem, IdptProblemFigure figure,
                        const char *unit, IdptRect area)
{
  const double least =
      figure == IDPT_PROBLEM_FIGURE_CONSTRUCTION ? IDPT_CONSTRUCTION_HEIGHT : LEAST_FIGURE_HEIGHT;
  const double spare = area.height - fmax(FIGURE_SHARE * area.height, least);
  const bool wide = area.width > LEAST_WIDE_BOX && area.width > area.height;
  IdptRect picture = area, work = area;
  if (wide || spare < IDPT_SHEET_LINE) {
    picture.width /= wide ? 2 : 1;
    const double edge = idpt_problem_draw_figure(cr, problem, figure, unit, picture, !wide);
    work.x = wide ? area.x + picture.width : edge + PADDING;
    work.width -= work.x - area.x;
  } else {
    /* The first line's writing may reach into the figure's margin. */
    picture.height -= (floor(spare / IDPT_SHEET_LINE) - 0.25) * IDPT_SHEET_LINE;
    idpt_problem_draw_figure(cr, problem, figure, unit, picture, false);
    work.y += area.height - spare;
    work.height = spare;
  }
  idpt_sheet_draw_lines(cr, work);
}

void idpt_problem_draw_box(cairo_t *cr, const IdptProblem *problem, unsigned number,
                           const IdptWorksheetOptions *options, IdptRect box)
{
  const IdptVec corner = {box.x + PADDING, box.y + PADDING};
  const double width = box.width - 2 * PADDING;
  const double answer_top = box.y + box.height - PADDING - 1.25 * BODY;
  const IdptProblemFigure figure = idpt_problem_choose_figure(
      problem, options->turn, answer_top - corner.y >= LEAST_CONSTRUCTION_HEIGHT);

  draw_frame(cr, box);
  g_autofree char *prompt = idpt_problem_write_prompt(problem, figure);
  g_autofree char *question = idpt_typeset_prose(prompt, IDPT_NOTATION_PRINT, NULL);
  g_autofree char *heading = g_strdup_printf("<b>%u.</b>  %s", number, question);
  const double top = corner.y + idpt_sheet_write(cr, heading, BODY, corner, width).height;

  g_autofree char *unit = idpt_sheet_format_unit(options->unit);
  draw_middle(cr, problem, figure, unit, (IdptRect){corner.x, top, width, answer_top - 4 - top});
  draw_answer_space(cr, problem, figure, unit, (IdptVec){corner.x, answer_top}, width);
}
