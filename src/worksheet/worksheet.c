/* The pages are laid out in points for A4 or Letter, and scaled to any other paper. */
#include "worksheet/worksheet.h"

#include "render/fonts.h"
#include "render/typed-text.h"
#include "worksheet/choose.h"
#include "worksheet/heading.h"
#include "worksheet/problem-box.h"
#include "worksheet/writing.h"

#include <glib/gi18n.h>

#define MARGIN 46.0
#define GUTTER 12.0
#define FOOTER 10.0
#define BODY IDPT_SHEET_TEXT_SIZE
#define SMALL 8.5
#define FIRST_HEADING 19.0
#define LATER_HEADING 12.0
#define LEAST_HEADING 1.0
#define MOST_HEADING_LINES 2.7 /* its height, in units of its type's full size */

enum {
  MOST_IN_ONE_COLUMN = 3,
};

typedef struct {
  const IdptWorksheetOptions *options;
  const GArray *problems;
  IdptPages *pages;
  cairo_t *cr; /* of the present page */
} Sheet;

/* A long heading wraps, and then shrinks. Returns its height. */
static double write_heading(cairo_t *cr, const char *text, double size, IdptVec at, double width)
{
  g_autofree char *plain = idpt_typed_text_to_markup(text);
  g_autofree char *markup = g_strconcat("<b>", plain, "</b>", NULL);
  const double most = MOST_HEADING_LINES * size;
  for (;;) {
    g_autoptr(PangoLayout) heading = idpt_sheet_new_paragraph(markup, size, width);
    pango_layout_set_auto_dir(heading, TRUE);
    const double height = idpt_text_measure(heading).height;
    if (height <= most || size < LEAST_HEADING) {
      idpt_text_draw(cr, heading, at.x, at.y, 0, 0);
      return height;
    }
    size *= 0.9;
  }
}

/* Draws the heading, the small print under it and the page's number, and returns the space that is
 * left. */
static IdptRect start_page(Sheet *sheet, const char *heading, const char *origin, double size)
{
  g_clear_pointer(&sheet->cr, cairo_destroy);
  cairo_t *cr = sheet->cr = idpt_pages_add(sheet->pages);
  const IdptSize paper = idpt_pages_get_paper(sheet->pages);
  const IdptRect ink = idpt_pages_get_printable(sheet->pages);
  const double zoom = fmin(paper.width / idpt_paper_sizes[IDPT_PAPER_A4].width,
                           paper.height / idpt_paper_sizes[IDPT_PAPER_LETTER].height);
  cairo_scale(cr, zoom, zoom);
  idpt_style_set_ink(&idpt_sheet_style, cr, IDPT_INK_TEXT);
  const double left = fmax(MARGIN, ink.x / zoom), top = fmax(MARGIN - 6, ink.y / zoom);
  const double width = fmin(paper.width / zoom - MARGIN, (ink.x + ink.width) / zoom) - left;
  const double foot = fmin(paper.height / zoom - MARGIN, (ink.y + ink.height) / zoom - 2 * FOOTER);

  g_autofree char *number = g_strdup_printf("%u", idpt_pages_get_count(sheet->pages));
  g_autoptr(PangoLayout) page_number = idpt_text_new(NULL, number, SMALL);
  idpt_text_draw(cr, page_number, left + width / 2, foot + FOOTER, 0.5, 0);

  g_autofree char *origin_markup = g_markup_escape_text(origin, -1);
  IdptVec at = {left, top};
  at.y += write_heading(cr, heading, size, at, width) + 2;
  at.y += idpt_sheet_write(cr, origin_markup, SMALL, at, width).height + GUTTER;
  return (IdptRect){left, at.y, width, foot - at.y};
}

static IdptRect start_problem_page(Sheet *sheet, bool is_first)
{
  g_autofree char *title = idpt_heading_write_title(sheet->options);
  g_autofree char *origin = idpt_heading_identify(sheet->options, sheet->problems);
  IdptRect body = start_page(sheet, title, origin, is_first ? FIRST_HEADING : LATER_HEADING);
  if (!is_first)
    return body;
  const double height = 30;
  idpt_sheet_draw_name_line(sheet->cr, (IdptVec){body.x, body.y + 4}, body.width);
  body.y += height;
  body.height -= height;
  return body;
}

static bool draw_problems(Sheet *sheet, IdptJob *job, GError **error)
{
  const GArray *problems = sheet->problems;
  const unsigned per_page = sheet->options->per_page;
  const unsigned columns = per_page <= MOST_IN_ONE_COLUMN ? 1 : 2;
  const unsigned rows = (per_page + columns - 1) / columns;
  IdptRect body = {0};
  for (unsigned i = 0; i < problems->len; i++) {
    if (!idpt_job_check(job, error))
      return false;
    const unsigned place = i % per_page, column = place % columns, row = place / columns;
    if (place == 0)
      body = start_problem_page(sheet, i == 0);
    const IdptSize pitch = {(body.width + GUTTER) / columns, (body.height + GUTTER) / rows};
    if (idpt_pages_is_kept(sheet->pages))
      idpt_problem_draw_box(sheet->cr, &g_array_index(problems, IdptProblem, i), i + 1,
                            sheet->options,
                            (IdptRect){body.x + column * pitch.width, body.y + row * pitch.height,
                                       pitch.width - GUTTER, pitch.height - GUTTER});
    idpt_job_set_progress(job, (i + 1.0) / problems->len);
  }
  return true;
}

/* The back of the last sheet, where a printer that uses both sides would otherwise put the key. */
static void draw_spare_page(Sheet *sheet)
{
  IdptRect body = start_problem_page(sheet, false);
  g_autofree char *caption = g_markup_escape_text(_("Room to work"), -1);
  const double height =
      idpt_sheet_write(sheet->cr, caption, BODY, (IdptVec){body.x, body.y}, body.width).height;
  idpt_sheet_draw_lines(sheet->cr,
                        (IdptRect){body.x, body.y + height, body.width, body.height - height});
}

/* Draws a bar over each number that follows a root sign. Frees the markup. */
static char *overline_roots(char *markup)
{
  g_autoptr(GRegex) root = g_regex_new("√([0-9]+)", 0, 0, NULL);
  char *overlined = g_regex_replace(root, markup, -1, 0, IDPT_RADICAL("\\1"), 0, NULL);
  g_free(markup);
  return overlined;
}

/* The answer alone, to mark by. */
static char *write_answer(const IdptProblem *problem, const char *unit)
{
  const IdptAnswer answer = idpt_problem_get_answer(problem);
  GString *markup = g_string_new(NULL);
  for (unsigned i = 0; i < answer.n_parts; i++) {
    g_autofree char *text = idpt_answer_part_format(&answer.parts[i]);
    g_autofree char *escaped = g_markup_escape_text(text, -1);
    g_string_append_printf(markup, "%s<b>%s</b>%s", i > 0 ? "\n" : "", escaped,
                           answer.parts[i].form == IDPT_ANSWER_YES_NO ? "" : unit);
  }
  return overline_roots(g_string_free(markup, FALSE));
}

static char *write_working(const IdptProblem *problem, const char *unit, bool lettered)
{
  g_auto(GStrv) lines = idpt_problem_list_working(problem, IDPT_NOTATION_PRINT, unit, lettered);
  return overline_roots(g_strjoinv("\n", lines));
}

/* Each row has the problem's number, its answer and its working. */
static void draw_key(Sheet *sheet)
{
  static const double answer_x = 32, working_x = 140;
  const IdptWorksheetOptions *options = sheet->options;
  g_autofree char *heading = idpt_heading_write_key_title(options);
  g_autofree char *origin = idpt_heading_identify_key(options, sheet->problems);
  g_autofree char *unit = idpt_sheet_format_unit(options->unit);
  IdptRect body = start_page(sheet, heading, origin, FIRST_HEADING);
  double y = body.y + GUTTER / 2;
  for (unsigned i = 0; i < sheet->problems->len; i++) {
    const IdptProblem *problem = &g_array_index(sheet->problems, IdptProblem, i);
    g_autofree char *result = write_answer(problem, unit);
    g_autofree char *lines = write_working(problem, unit, !options->turn);
    g_autoptr(PangoLayout) answer =
        idpt_sheet_new_paragraph(result, BODY, working_x - answer_x - GUTTER);
    g_autoptr(PangoLayout) working = idpt_sheet_new_paragraph(lines, BODY, body.width - working_x);
    pango_layout_set_spacing(answer, 2 * PANGO_SCALE);
    pango_layout_set_spacing(working, 2 * PANGO_SCALE);
    const double height = fmax(idpt_text_measure(answer).height, idpt_text_measure(working).height);
    if (y + height > body.y + body.height) {
      body = start_page(sheet, heading, origin, LATER_HEADING);
      y = body.y;
    }
    g_autofree char *number = g_strdup_printf("%u.", i + 1);
    idpt_sheet_write(sheet->cr, number, BODY, (IdptVec){body.x, y}, answer_x);
    idpt_text_draw(sheet->cr, answer, body.x + answer_x, y, 0, 0);
    idpt_text_draw(sheet->cr, working, body.x + working_x, y, 0, 0);
    y += height + BODY;
  }
}

bool idpt_worksheet_draw(const IdptWorksheetOptions *options, IdptPages *pages, IdptJob *job,
                         char **note, GError **error)
{
  g_autoptr(GArray) problems = idpt_problems_choose(options, job, error);
  if (problems == NULL || !idpt_fonts_check(error))
    return false;
  Sheet sheet = {options, problems, pages, NULL};
  const bool drawn = draw_problems(&sheet, job, error);
  if (drawn && options->key) {
    if (idpt_pages_get_count(pages) % 2 == 1)
      draw_spare_page(&sheet);
    draw_key(&sheet);
  }
  g_clear_pointer(&sheet.cr, cairo_destroy);
  if (drawn && note != NULL)
    *note = idpt_problems_note_repeats(problems);
  return drawn;
}
