#include "worksheet/problem-box.h"

#include "figure/values.h"
#include "worksheet/problem-figure.h"
#include "worksheet/writing.h"

#include <glib/gi18n.h>

#define BODY IDPT_SHEET_TEXT_SIZE
#define PADDING 9.0
#define LINE 20.0 /* 7 mm, for handwriting */
#define LEAST_LINE_LENGTH 50.0
#define LEAST_WIDE_BOX 450.0
/* Of the room between the question and the answer. */
#define FIGURE_SHARE 0.52
#define LEAST_FIGURE_HEIGHT 82.0
#define LEAST_CONSTRUCTION_HEIGHT 155.0
#define CONSTRUCTION_HEIGHT 190.0 /* at which its type has its full size */

static const char *get_question(const IdptProblem *problem, IdptProblemFigure figure)
{
  switch (problem->kind) {
  case IDPT_PROBLEM_MISSING_SIDE:
    return _("Find the missing side.");
  case IDPT_PROBLEM_D_M_N:
    return figure == IDPT_PROBLEM_FIGURE_CONSTRUCTION
               ? _("Find $d$, $m$ and $n$.")
               : _("The sides are $a < b < c$. Find $d = c − b$, $m = a − d$ and $n = m/2$.");
  case IDPT_PROBLEM_RIGHT_ANGLED:
    return _("Is it right-angled?");
  case IDPT_PROBLEM_IRREDUCIBLE:
  case IDPT_PROBLEM_ALL:
    break;
  }
  return _("Is it irreducible (no common factor)?");
}

/* A box to tick. Returns where the next can start. */
static double draw_choice(cairo_t *cr, const char *word, IdptVec at, double width)
{
  cairo_rectangle(cr, at.x, at.y + 1, BODY, BODY);
  idpt_sheet_stroke(cr, 0.7);
  g_autofree char *markup = g_markup_escape_text(word, -1);
  at.x += BODY + 5;
  return at.x + idpt_sheet_write(cr, markup, BODY, at, width).width + 2 * BODY;
}

static void draw_term_blank(cairo_t *cr, IdptTerm term, const char *unit, IdptVec at, double width)
{
  g_autofree char *caption = g_strconcat(idpt_terms[term].symbol, " =", NULL);
  /* A long unit would leave nowhere to write. */
  g_autoptr(PangoLayout) measured = idpt_text_new(NULL, unit, BODY);
  idpt_sheet_draw_blank(cr, caption, idpt_text_measure(measured).width < width / 3 ? unit : "", at,
                        width);
}

static void draw_answer_space(cairo_t *cr, const IdptProblem *problem, bool lettered,
                              const char *unit, IdptVec at, double width)
{
  if (problem->kind == IDPT_PROBLEM_MISSING_SIDE && lettered) {
    draw_term_blank(cr, (IdptTerm)g_bit_nth_lsf(problem->missing, -1), unit, at, width);
  } else if (problem->kind == IDPT_PROBLEM_MISSING_SIDE) {
    g_autofree char *caption = g_markup_escape_text(_("Answer:"), -1);
    idpt_sheet_draw_blank(cr, caption, unit, at, width);
  } else if (problem->kind == IDPT_PROBLEM_D_M_N) {
    for (unsigned i = 0; i < 3; i++)
      draw_term_blank(cr, IDPT_TERM_D + i, unit, (IdptVec){at.x + i * (width + 8) / 3, at.y},
                      (width - 16) / 3);
  } else {
    at.x = draw_choice(cr, _("yes"), at, width / 2);
    draw_choice(cr, _("no"), at, width / 2);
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

/* Dotted lines to work on, from the bottom of the area up. */
static void draw_lines(cairo_t *cr, IdptRect area)
{
  const unsigned n_lines = area.width >= LEAST_LINE_LENGTH ? (unsigned)(area.height / LINE) : 0;
  cairo_save(cr);
  cairo_set_dash(cr, (const double[]){0.6, 2.4}, 2, 0);
  for (unsigned i = 0; i < n_lines; i++) {
    cairo_move_to(cr, area.x, area.y + area.height - i * LINE);
    cairo_rel_line_to(cr, area.width, 0);
  }
  idpt_sheet_stroke(cr, 0.5);
  cairo_restore(cr);
}

/* The figure, and lines to work on. They go below it, unless the area is wide or the figure needs
 * all of its height. */
static void draw_middle(cairo_t *cr, const IdptProblem *problem, IdptProblemFigure figure,
                        const char *unit, IdptRect area)
{
  const double least =
      figure == IDPT_PROBLEM_FIGURE_CONSTRUCTION ? CONSTRUCTION_HEIGHT : LEAST_FIGURE_HEIGHT;
  const double spare = area.height - fmax(FIGURE_SHARE * area.height, least);
  const bool wide = area.width > LEAST_WIDE_BOX && area.width > area.height;
  IdptRect picture = area, work = area;
  if (wide || spare < LINE) {
    picture.width /= wide ? 2 : 1;
    const double edge = idpt_problem_draw_figure(cr, problem, figure, unit, picture, !wide);
    work.x = wide ? area.x + picture.width : edge + PADDING;
    work.width -= work.x - area.x;
  } else {
    /* The first line's writing may reach into the figure's margin. */
    picture.height -= floor(spare / LINE) * LINE - LINE / 4;
    idpt_problem_draw_figure(cr, problem, figure, unit, picture, false);
    work.y += area.height - spare;
    work.height = spare;
  }
  draw_lines(cr, work);
}

void idpt_problem_draw_box(cairo_t *cr, const IdptProblem *problem, unsigned number,
                           const IdptWorksheetOptions *options, IdptRect box)
{
  const IdptVec corner = {box.x + PADDING, box.y + PADDING};
  const double width = box.width - 2 * PADDING;
  const double answer_top = box.y + box.height - PADDING - 1.25 * BODY;
  IdptProblemFigure figure =
      options->turn ? IDPT_PROBLEM_FIGURE_TURNED : IDPT_PROBLEM_FIGURE_UPRIGHT;
  if (problem->kind == IDPT_PROBLEM_D_M_N && !options->turn &&
      answer_top - corner.y >= LEAST_CONSTRUCTION_HEIGHT)
    figure = IDPT_PROBLEM_FIGURE_CONSTRUCTION;

  draw_frame(cr, box);
  g_autofree char *question =
      idpt_typeset_prose(get_question(problem, figure), IDPT_NOTATION_PRINT, NULL);
  g_autofree char *heading = g_strdup_printf("<b>%u.</b>  %s", number, question);
  const double top = corner.y + idpt_sheet_write(cr, heading, BODY, corner, width).height;

  g_autofree char *unit = idpt_sheet_format_unit(options->unit);
  draw_middle(cr, problem, figure, unit, (IdptRect){corner.x, top, width, answer_top - 4 - top});
  draw_answer_space(cr, problem, !options->turn, unit, (IdptVec){corner.x, answer_top}, width);
}
