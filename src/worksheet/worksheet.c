/* The pages of a worksheet, in points: six problems to a page, then the key. */
#include "worksheet/worksheet.h"

#include "explain/notation.h"
#include "figure/values.h"
#include "render/text.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>

#define MARGIN 46.0
#define GUTTER 12.0
#define PADDING 9.0
#define FOOTER 10.0
#define BODY 10.5
#define SMALL 8.5

enum {
  COLUMNS = 2,
  ROWS = 3,
};

static const IdptStyle style = {.transparent = true, .scale = BODY / IDPT_TEXT_SIZE};

typedef struct {
  cairo_t *cr;
  IdptSize paper;
  const char *origin; /* markup: the query and the seed, from which the sheet can be made again */
  unsigned page;
} Sheet;

IdptWorksheetOptions idpt_worksheet_default_options(void)
{
  return (IdptWorksheetOptions){2 * COLUMNS * ROWS, 1, IDPT_PAPER_A4, IDPT_PROBLEM_ALL};
}

static PangoLayout *new_paragraph(const char *markup, double size, double width)
{
  PangoLayout *text = idpt_text_new(markup, size);
  pango_layout_set_width(text, pango_units_from_double(width));
  pango_layout_set_wrap(text, PANGO_WRAP_WORD_CHAR);
  return text;
}

/* From its top left corner, within a width. Returns the room that it took. */
static IdptSize write_text(const Sheet *sheet, const char *markup, double size, IdptInk ink,
                           IdptVec at, double width)
{
  g_autoptr(PangoLayout) text = new_paragraph(markup, size, width);
  idpt_style_set_ink(&style, sheet->cr, ink);
  idpt_text_draw(sheet->cr, text, at.x, at.y, 0, 0);
  return idpt_text_measure(text);
}

static void stroke(const Sheet *sheet, IdptInk ink, double width)
{
  idpt_style_set_ink(&style, sheet->cr, ink);
  cairo_set_line_width(sheet->cr, width);
  cairo_stroke(sheet->cr);
}

/* A caption and a line to write on, filling the width. */
static void draw_blank(const Sheet *sheet, const char *caption, IdptVec at, double width)
{
  const IdptSize size = write_text(sheet, caption, BODY, IDPT_INK_TEXT, at, width);
  cairo_move_to(sheet->cr, at.x + size.width + 4, at.y + size.height - 1);
  cairo_line_to(sheet->cr, at.x + width, at.y + size.height - 1);
  stroke(sheet, IDPT_INK_MUTED, 0.5);
}

/* A box to tick. Returns where the next can start. */
static double draw_choice(const Sheet *sheet, const char *word, IdptVec at, double width)
{
  cairo_rectangle(sheet->cr, at.x, at.y + 1, BODY, BODY);
  stroke(sheet, IDPT_INK_TEXT, 0.7);
  g_autofree char *markup = g_markup_escape_text(word, -1);
  at.x += BODY + 5;
  return at.x + write_text(sheet, markup, BODY, IDPT_INK_TEXT, at, width).width + 2 * BODY;
}

static void draw_answer_space(const Sheet *sheet, const IdptProblem *problem, IdptVec at,
                              double width)
{
  static const char *const parts[] = {"<i>d</i> =", "<i>m</i> =", "<i>n</i> ="};
  if (problem->kind == IDPT_PROBLEM_MISSING_SIDE) {
    const IdptTerm side = (IdptTerm)g_bit_nth_lsf(problem->missing, -1);
    g_autofree char *caption = g_strconcat(idpt_terms[side].symbol, " =", NULL);
    draw_blank(sheet, caption, at, width);
  } else if (problem->kind == IDPT_PROBLEM_D_M_N) {
    for (int i = 0; i < 3; i++)
      draw_blank(sheet, parts[i], (IdptVec){at.x + i * (width + 8) / 3, at.y}, (width - 16) / 3);
  } else {
    at.x = draw_choice(sheet, _("yes"), at, width / 2);
    draw_choice(sheet, _("no"), at, width / 2);
  }
}

static void draw_frame(const Sheet *sheet, IdptRect cell)
{
  static const double radius = 6;
  for (int corner = 0; corner < 4; corner++) {
    const double x = corner == 0 || corner == 3 ? cell.x + cell.width - radius : cell.x + radius;
    const double y = corner < 2 ? cell.y + cell.height - radius : cell.y + radius;
    cairo_arc(sheet->cr, x, y, radius, corner * G_PI_2, (corner + 1) * G_PI_2);
  }
  cairo_close_path(sheet->cr);
  stroke(sheet, IDPT_INK_MUTED, 0.4);
}

static void draw_problem(const Sheet *sheet, const IdptProblem *problem, unsigned number,
                         IdptRect cell)
{
  const double x = cell.x + PADDING, width = cell.width - 2 * PADDING;
  g_autofree char *question =
      idpt_typeset_prose(idpt_problem_get_question(problem), IDPT_NOTATION_PRINT, NULL);
  g_autofree char *heading = g_strdup_printf("<b>%u.</b>  %s", number, question);
  draw_frame(sheet, cell);
  const IdptVec corner = {x, cell.y + PADDING};
  const double top =
      corner.y + write_text(sheet, heading, BODY, IDPT_INK_TEXT, corner, width).height;
  const double bottom = cell.y + cell.height - PADDING - 1.25 * BODY;
  idpt_problem_draw(sheet->cr, problem, &style,
                    (IdptRect){cell.x, top, cell.width, bottom - top - 3});
  draw_answer_space(sheet, problem, (IdptVec){x, bottom}, width);
}

/* Draws the title and the page's number, and returns the space that is left. */
static IdptRect start_page(Sheet *sheet, const char *title, double size)
{
  const double width = sheet->paper.width - 2 * MARGIN, foot = sheet->paper.height - MARGIN;
  g_autofree char *number = g_strdup_printf("%u", ++sheet->page);
  g_autoptr(PangoLayout) page_number = idpt_text_new(number, SMALL);
  idpt_style_set_ink(&style, sheet->cr, IDPT_INK_MUTED);
  idpt_text_draw(sheet->cr, page_number, sheet->paper.width / 2, foot + FOOTER, 0.5, 0);

  g_autofree char *heading = g_markup_printf_escaped("<b>%s</b>", title);
  IdptVec at = {MARGIN, MARGIN - 6};
  at.y += write_text(sheet, heading, size, IDPT_INK_TEXT, at, width).height + 2;
  at.y += write_text(sheet, sheet->origin, SMALL, IDPT_INK_MUTED, at, width).height + GUTTER;
  return (IdptRect){MARGIN, at.y, width, foot - at.y};
}

static IdptRect start_problem_page(Sheet *sheet, const char *title)
{
  const bool is_first = sheet->page == 0;
  IdptRect body = start_page(sheet, title, is_first ? 19 : 12);
  if (!is_first)
    return body;
  g_autofree char *name = g_markup_escape_text(_("Name"), -1);
  g_autofree char *date = g_markup_escape_text(_("Date"), -1);
  const double split = 0.68 * body.width, height = 30;
  draw_blank(sheet, name, (IdptVec){body.x, body.y + 4}, split - GUTTER);
  draw_blank(sheet, date, (IdptVec){body.x + split, body.y + 4}, body.width - split);
  body.y += height;
  body.height -= height;
  return body;
}

static bool draw_problems(Sheet *sheet, const char *title, const GArray *problems, IdptJob *job,
                          GError **error)
{
  IdptRect body = {0};
  for (unsigned i = 0; i < problems->len; i++) {
    if (!idpt_job_check(job, error))
      return false;
    const unsigned place = i % (COLUMNS * ROWS), column = place % COLUMNS, row = place / COLUMNS;
    if (place == 0)
      body = start_problem_page(sheet, title);
    const IdptSize pitch = {(body.width + GUTTER) / COLUMNS, (body.height + GUTTER) / ROWS};
    draw_problem(sheet, &g_array_index(problems, IdptProblem, i), i + 1,
                 (IdptRect){body.x + column * pitch.width, body.y + row * pitch.height,
                            pitch.width - GUTTER, pitch.height - GUTTER});
    if (place + 1 == COLUMNS * ROWS || i + 1 == problems->len)
      cairo_show_page(sheet->cr);
    idpt_job_set_progress(job, (i + 1.0) / problems->len);
  }
  return true;
}

static void draw_key(Sheet *sheet, const GArray *problems)
{
  static const double indent = 32;
  /* Translators: the title of the page of a worksheet that has the answers. */
  const char *title = _("Answer key");
  IdptRect body = start_page(sheet, title, 19);
  double y = body.y + GUTTER / 2;
  for (unsigned i = 0; i < problems->len; i++) {
    g_autofree char *prose = idpt_problem_solve(&g_array_index(problems, IdptProblem, i));
    g_autofree char *markup = idpt_typeset_prose(prose, IDPT_NOTATION_PRINT, NULL);
    g_autoptr(PangoLayout) answer = new_paragraph(markup, BODY, body.width - indent);
    const double height = idpt_text_measure(answer).height;
    if (y + height > body.y + body.height) {
      cairo_show_page(sheet->cr);
      body = start_page(sheet, title, 12);
      y = body.y;
    }
    g_autofree char *number = g_strdup_printf("<b>%u.</b>", i + 1);
    write_text(sheet, number, BODY, IDPT_INK_TEXT, (IdptVec){body.x, y}, indent);
    idpt_text_draw(sheet->cr, answer, body.x + indent, y, 0, 0);
    y += height + 0.9 * BODY;
  }
  cairo_show_page(sheet->cr);
}

bool idpt_worksheet_draw(cairo_surface_t *pdf, IdptResult *result,
                         const IdptWorksheetOptions *options, IdptJob *job, GError **error)
{
  g_autoptr(GArray) problems = idpt_problems_choose(result, options, job, error);
  if (problems == NULL)
    return false;

  const char *title = _("Pythagorean triangles");
  g_autofree char *query = idpt_query_describe(idpt_result_get_query(result), IDPT_DIGITS_PLAIN);
  g_autofree char *seed = idpt_number_format(options->seed, IDPT_DIGITS_PLAIN);
  /* Translators: a query such as "a ≤ 100", and the number that fixes the random choices. */
  g_autofree char *origin = g_strdup_printf(_("%s  ·  seed %s"), query, seed);
  g_autofree char *origin_markup = g_markup_escape_text(origin, -1);

  const IdptSize paper = idpt_paper_sizes[options->paper];
  cairo_pdf_surface_set_size(pdf, paper.width, paper.height);
  cairo_pdf_surface_set_metadata(pdf, CAIRO_PDF_METADATA_TITLE, title);
  g_autoptr(cairo_t) cr = cairo_create(pdf);
  Sheet sheet = {cr, paper, origin_markup, 0};
  if (!draw_problems(&sheet, title, problems, job, error))
    return false;
  draw_key(&sheet, problems);
  return true;
}
