/* Lengths are in points. A stop starts a new page unless all of it fits on this one. */
#include "export/handout.h"

#include "export/stop-content.h"
#include "export/vector-file.h"
#include "render/fonts.h"
#include "render/text.h"
#include "render/typed-text.h"
#include "worksheet/writing.h"

#include <glib/gi18n.h>
#include <math.h>

#define MARGIN 52.0
#define GAP 10.0
#define BODY IDPT_SHEET_TEXT_SIZE
#define SMALL 8.5
#define PICTURE_HEIGHT 168.0
#define RULE 0.4
#define BOLD "weight='bold'"

enum {
  PIECE_BYTES = 2000, /* of a text that are laid out at once, which is several lines */
};

typedef struct {
  const IdptLesson *lesson;
  IdptPages *pages;
  IdptStyle style;
  IdptRect body;
  cairo_t *cr;
  unsigned page;
  double y;
} Sheet;

static PangoLayout *new_wrapped(const Sheet *sheet, const char *markup, double size)
{
  PangoLayout *paragraph = idpt_text_new(NULL, markup, size);
  pango_layout_set_width(paragraph, pango_units_from_double(sheet->body.width));
  pango_layout_set_wrap(paragraph, PANGO_WRAP_WORD_CHAR);
  return paragraph;
}

/* The start of a clean text, in the style that `format` gives as Pango's attributes. Pango's time
 * grows with the square of a long word's length or of the number of lines, so it gets no more than
 * PIECE_BYTES. */
static PangoLayout *new_piece(const Sheet *sheet, const char *format, const char *text, double size)
{
  const char *end = text + strnlen(text, PIECE_BYTES);
  if (*end != '\0')
    end = g_utf8_find_prev_char(text, end + 1);
  g_autofree char *piece = g_strndup(text, (size_t)(end - text)),
                  *typed = idpt_typed_text_to_markup(piece);
  g_autofree char *markup = g_strconcat("<span ", format, ">", typed, "</span>", NULL);
  return new_wrapped(sheet, markup, size);
}

/* For a text of several pieces, an estimate from the first. */
static double measure_words(const Sheet *sheet, const char *format, const char *typed, double size)
{
  g_autofree char *text = idpt_typed_text_clean(typed);
  g_autoptr(PangoLayout) piece = new_piece(sheet, format, text, size);
  return idpt_text_measure(piece).height * fmax(1, (double)strlen(text) / PIECE_BYTES);
}

static void start_page(Sheet *sheet)
{
  const IdptRect *body = &sheet->body;
  g_clear_pointer(&sheet->cr, cairo_destroy);
  sheet->cr = idpt_pages_add(sheet->pages);
  sheet->y = body->y;
  g_autofree char *number = idpt_number_format(++sheet->page, IDPT_DIGITS_PLAIN);
  g_autoptr(PangoLayout) text = idpt_text_new(NULL, number, SMALL);
  idpt_style_set_ink(&sheet->style, sheet->cr, IDPT_INK_MUTED);
  idpt_text_draw(sheet->cr, text, body->x + body->width / 2, body->y + body->height + GAP, 0.5, 0);
}

/* Starts a page if there is less room than this. */
static void make_room(Sheet *sheet, double height)
{
  const IdptRect *body = &sheet->body;
  if (sheet->y + height > body->y + body->height && sheet->y != body->y)
    start_page(sheet);
}

/* Line by line, so that a long paragraph can run over the end of a page. */
static void write_lines(Sheet *sheet, PangoLayout *paragraph, int n_lines)
{
  g_autoptr(PangoLayoutIter) line = pango_layout_get_iter(paragraph);
  do {
    PangoRectangle box;
    pango_layout_iter_get_line_extents(line, NULL, &box);
    make_room(sheet, pango_units_to_double(box.height));
    idpt_style_set_ink(&sheet->style, sheet->cr, IDPT_INK_TEXT);
    cairo_move_to(sheet->cr, sheet->body.x + pango_units_to_double(box.x),
                  sheet->y + pango_units_to_double(pango_layout_iter_get_baseline(line) - box.y));
    pango_cairo_show_layout_line(sheet->cr, pango_layout_iter_get_line_readonly(line));
    sheet->y += pango_units_to_double(box.height);
  } while (--n_lines > 0 && pango_layout_iter_next_line(line));
}

static void write_paragraph(Sheet *sheet, PangoLayout *paragraph)
{
  if (*pango_layout_get_text(paragraph) == '\0')
    return;
  write_lines(sheet, paragraph, pango_layout_get_line_count(paragraph));
  sheet->y += GAP / 2;
}

/* A piece's last line is cut short, so the next piece starts with that line. */
static void write_words(Sheet *sheet, const char *format, const char *typed, double size)
{
  g_autofree char *text = idpt_typed_text_clean(typed);
  for (const char *rest = text;;) {
    g_autoptr(PangoLayout) piece = new_piece(sheet, format, rest, size);
    const size_t length = strlen(pango_layout_get_text(piece));
    if (rest[length] == '\0') {
      write_paragraph(sheet, piece);
      return;
    }
    const int last = pango_layout_get_line_count(piece) - 1;
    write_lines(sheet, piece, MAX(last, 1));
    rest += last > 0 ? (size_t)pango_layout_get_line_readonly(piece, last)->start_index : length;
  }
}

/* The program's own markup, or NULL for nothing. */
static void write_markup(Sheet *sheet, const char *markup, double size)
{
  g_autoptr(PangoLayout) paragraph = new_wrapped(sheet, markup != NULL ? markup : "", size);
  write_paragraph(sheet, paragraph);
}

static double measure_markup(const Sheet *sheet, const char *markup, double size)
{
  if (markup == NULL)
    return 0;
  g_autoptr(PangoLayout) paragraph = new_wrapped(sheet, markup, size);
  return idpt_text_measure(paragraph).height + GAP / 2;
}

static void draw_rule(const Sheet *sheet, IdptInk ink, double x, double y, double width)
{
  idpt_style_set_ink(&sheet->style, sheet->cr, ink);
  cairo_rectangle(sheet->cr, x, y, width, RULE);
  cairo_fill(sheet->cr);
}

static void write_name_line(Sheet *sheet)
{
  const IdptVec at = {sheet->body.x, sheet->y};
  idpt_style_set_ink(&sheet->style, sheet->cr, IDPT_INK_TEXT);
  sheet->y += idpt_sheet_draw_name_line(sheet->cr, at, sheet->body.width) + 1.5 * GAP;
}

static void write_room(Sheet *sheet, unsigned n_lines)
{
  for (unsigned i = 0; i < n_lines; i++) {
    make_room(sheet, IDPT_SHEET_LINE);
    sheet->y += IDPT_SHEET_LINE;
    draw_rule(sheet, IDPT_INK_MUTED, sheet->body.x, sheet->y - RULE, sheet->body.width);
  }
}

static PangoLayout *new_cells(const char *markup)
{
  PangoLayout *cells = idpt_text_new(NULL, markup, SMALL);
  pango_layout_set_alignment(cells, PANGO_ALIGN_RIGHT);
  pango_layout_set_line_spacing(cells, 1.15F);
  return cells;
}

/* A column's title and cells, a line each. */
static PangoLayout *new_column(const IdptTableExcerpt *table, size_t index)
{
  g_autoptr(GString) markup = g_string_new(table->titles[index]);
  for (unsigned i = 0; i < table->rows->len; i++) {
    const IdptExcerptRow *row = &g_array_index(table->rows, IdptExcerptRow, i);
    g_autofree char *cell = g_markup_escape_text(row->cells != NULL ? row->cells[index] : "⋮", -1);
    g_string_append_printf(markup, row->selected ? "\n<b>%s</b>" : "\n%s", cell);
  }
  return new_cells(markup->str);
}

static double measure_table(const IdptTableExcerpt *table)
{
  g_autoptr(PangoLayout) column = new_column(table, 0);
  return GAP / 2 + idpt_text_measure(column).height;
}

/* It shrinks if it is wider than its place. */
static void paint_table(const Sheet *sheet, const IdptTableExcerpt *table, IdptRect place)
{
  g_autoptr(GPtrArray) columns = g_ptr_array_new_with_free_func(g_object_unref);
  double width = 0;
  for (size_t i = 0; table->titles[i] != NULL; i++) {
    g_ptr_array_add(columns, new_column(table, i));
    width += idpt_text_measure(columns->pdata[i]).width + 1.5 * GAP;
  }

  cairo_t *cr = sheet->cr;
  const double scale = fmin(1, place.width / width);
  cairo_save(cr);
  cairo_translate(cr, place.x + (place.width - scale * width) / 2, place.y + GAP / 2);
  cairo_scale(cr, scale, scale);
  g_autoptr(PangoLayout) title = new_cells("d");
  draw_rule(sheet, IDPT_INK_TEXT, 0, idpt_text_measure(title).height, width);
  double x = 0.75 * GAP;
  for (unsigned i = 0; i < columns->len; i++) {
    idpt_text_draw(cr, columns->pdata[i], x, 0, 0, 0);
    x += idpt_text_measure(columns->pdata[i]).width + 1.5 * GAP;
  }
  cairo_restore(cr);
}

/* One or two panes side by side: pictures, and then perhaps the table. */
typedef struct {
  const IdptPicture *pictures[2];
  size_t n_pictures;
  const IdptTableExcerpt *table;
} Row;

/* The table goes under two pictures, and otherwise beside the one that there is. */
static void arrange_panes(const IdptStopContent *content, Row rows[2])
{
  rows[0] = rows[1] = (Row){0};
  if (content->plot != NULL)
    rows[0].pictures[rows[0].n_pictures++] = content->plot;
  if (content->figure != NULL)
    rows[0].pictures[rows[0].n_pictures++] = content->figure;
  rows[rows[0].n_pictures == 2].table = content->table;
}

static double measure_row(const Row *row)
{
  return fmax(row->n_pictures > 0 ? PICTURE_HEIGHT + GAP : 0,
              row->table != NULL ? measure_table(row->table) + GAP : 0);
}

static bool write_row(Sheet *sheet, const Row *row, IdptJob *job, GError **error)
{
  const double height = measure_row(row), whole = sheet->body.width;
  const bool shared = row->n_pictures + (row->table != NULL) == 2;
  make_room(sheet, height);
  IdptRect place = {sheet->body.x, sheet->y, shared ? (whole - GAP) / 2 : whole, PICTURE_HEIGHT};
  const IdptImageOptions look = {.theme = sheet->style.theme, .type_size = SMALL};
  for (size_t i = 0; i < row->n_pictures; i++) {
    if (!idpt_picture_paint(row->pictures[i], sheet->cr, place, &look, job, error))
      return false;
    place.x += place.width + GAP;
  }
  if (row->table != NULL)
    paint_table(sheet, row->table, place);
  sheet->y += height;
  return true;
}

/* The panes stand between the stop's words and the program's. */
static bool write_stop(Sheet *sheet, unsigned index, IdptJob *job, GError **error)
{
  const IdptStop *stop = idpt_lesson_get_stop(sheet->lesson, index);
  g_autoptr(IdptStopContent) content = idpt_stop_content_new(&stop->scene, job, error);
  if (content == NULL)
    return false;
  Row rows[2];
  arrange_panes(content, rows);
  g_auto(IdptLessonWords) words = idpt_lesson_words_set_maths(&stop->words);
  g_autofree char *title = g_strdup_printf("%u  %s", index + 1, words.title);
  const unsigned n_lines = idpt_stop_asks(stop) ? IDPT_LINES_TO_WORK : 0;
  const double height = measure_words(sheet, BOLD, title, 1.2 * BODY) +
                        measure_words(sheet, "", words.text, BODY) + GAP + measure_row(&rows[0]) +
                        measure_row(&rows[1]) + measure_markup(sheet, content->step, 0.9 * BODY) +
                        measure_markup(sheet, content->explanation, 0.9 * BODY) +
                        n_lines * IDPT_SHEET_LINE;
  sheet->y += 1.5 * GAP;
  make_room(sheet, height <= sheet->body.height ? height : 4 * BODY);
  write_words(sheet, BOLD, title, 1.2 * BODY);
  write_words(sheet, "", words.text, BODY);
  if (!write_row(sheet, &rows[0], job, error) || !write_row(sheet, &rows[1], job, error))
    return false;
  write_markup(sheet, content->step, 0.9 * BODY);
  write_markup(sheet, content->explanation, 0.9 * BODY);
  write_room(sheet, n_lines);
  return idpt_job_check(job, error);
}

/* A printer that uses both sides would put the key on the back of the pupil's last page, if that is
 * an odd one. So such a page is followed by one to work on. */
static void start_key(Sheet *sheet)
{
  if (sheet->page % 2 == 1) {
    start_page(sheet);
    write_words(sheet, "", _("Room to work"), BODY);
    write_room(sheet,
               (unsigned)((sheet->body.y + sheet->body.height - sheet->y) / IDPT_SHEET_LINE));
  }
  start_page(sheet);
  write_words(sheet, BOLD, _("Answer key"), 1.7 * BODY);
}

/* A lesson that hides no side has no key. */
static void write_key(Sheet *sheet)
{
  const IdptLesson *lesson = sheet->lesson;
  bool started = false;
  for (unsigned i = 0; i < lesson->stops->len; i++) {
    g_autofree char *answer = idpt_stop_write_hidden_sides(idpt_lesson_get_stop(lesson, i), true);
    if (answer == NULL)
      continue;
    if (!started)
      start_key(sheet);
    started = true;
    g_autofree char *line = g_strdup_printf("<b>%u</b>   %s", i + 1, answer);
    sheet->y += GAP / 2;
    write_markup(sheet, line, BODY);
  }
}

bool idpt_handout_draw(const IdptHandout *handout, IdptPages *pages, IdptJob *job, GError **error)
{
  g_autoptr(IdptLesson) lesson = idpt_stops_select_triangles(handout->lesson, job, error);
  if (lesson == NULL)
    return false;
  const IdptSize paper = idpt_pages_get_paper(pages);
  g_auto(IdptLessonWords) words = idpt_lesson_words_set_maths(&handout->lesson->words);
  Sheet sheet = {lesson,
                 pages,
                 {.theme = handout->theme},
                 .body = {MARGIN, MARGIN, paper.width - 2 * MARGIN, paper.height - 2 * MARGIN}};
  start_page(&sheet);
  write_name_line(&sheet);
  write_words(&sheet, BOLD, words.title, 1.7 * BODY);
  bool drawn = true;
  for (unsigned i = 0; drawn && i < lesson->stops->len; i++)
    drawn = write_stop(&sheet, i, job, error) || idpt_stop_blame(i, error);
  if (drawn && handout->key)
    write_key(&sheet);
  g_clear_pointer(&sheet.cr, cairo_destroy);
  return drawn;
}

char *idpt_handout_note_fonts(const IdptLesson *lesson)
{
  g_autoptr(GString) words = g_string_new(lesson->words.title);
  for (unsigned i = 0; i < lesson->stops->len; i++) {
    const IdptStop *stop = idpt_lesson_get_stop(lesson, i);
    g_string_append_printf(words, "%s%s%s", stop->words.title, stop->words.text,
                           stop->scene.title != NULL ? stop->scene.title : "");
  }
  return idpt_fonts_note_characters(words->str);
}

static bool draw_pages(const void *handout, IdptPages *pages, IdptJob *job, GError **error)
{
  return idpt_handout_draw(handout, pages, job, error);
}

bool idpt_handout_save(const IdptHandout *handout, const char *path, IdptJob *job, GError **error)
{
  g_auto(IdptLessonWords) words = idpt_lesson_words_set_maths(&handout->lesson->words);
  g_autofree char *title = idpt_typed_text_clean(words.title);
  return idpt_vector_file_save_pages(draw_pages, handout, handout->paper, title, path, job, error);
}
