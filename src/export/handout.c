/* Lengths are in points. A stop starts a new page unless all of it fits on this one. */
#include "export/handout.h"

#include "base/number-parse.h"
#include "explain/big-integer.h"
#include "explain/derivation.h"
#include "explain/family-report.h"
#include "export/picture.h"
#include "export/table.h"
#include "export/vector-file.h"
#include "figure/construction.h"
#include "render/fonts.h"
#include "render/text.h"
#include "render/typed-text.h"

#include <glib/gi18n.h>
#include <math.h>

#define MARGIN 52.0
#define GAP 10.0
#define BODY 10.5
#define SMALL 8.5
#define PICTURE_HEIGHT 168.0
#define BOLD "weight='bold'"

enum {
  MOST_ROWS = 6,
  SHOWN_DIGITS = 20,
  PIECE_BYTES = 2000,  /* of a text that are laid out at once, which is several lines */
  SHORT_EQUATION = 80, /* in an IdptDerivationLine's width: one this short stays on one line */
};

typedef struct {
  const IdptHandout *handout;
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

/* Starts a page if there is less room than this. */
static void make_room(Sheet *sheet, double height)
{
  const IdptRect *body = &sheet->body;
  if (sheet->cr != NULL && (sheet->y + height <= body->y + body->height || sheet->y == body->y))
    return;
  g_clear_pointer(&sheet->cr, cairo_destroy);
  sheet->cr = idpt_pages_add(sheet->pages);
  sheet->y = body->y;
  g_autofree char *number = idpt_number_format(++sheet->page, IDPT_DIGITS_PLAIN);
  g_autoptr(PangoLayout) text = idpt_text_new(NULL, number, SMALL);
  idpt_style_set_ink(&sheet->style, sheet->cr, IDPT_INK_MUTED);
  idpt_text_draw(sheet->cr, text, body->x + body->width / 2, body->y + body->height + GAP, 0.5, 0);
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

/* The first rows, as cells; one more than is shown, to tell whether the table goes on. */
static GPtrArray *fetch_rows(IdptResult *result, const IdptTableOptions *options, IdptJob *job,
                             GError **error)
{
  g_autofree char *text = idpt_table_to_string(result, options, job, error);
  if (text == NULL)
    return NULL;
  g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
  GPtrArray *rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
  for (char **line = lines + 1; **line != '\0'; line++)
    g_ptr_array_add(rows, g_strsplit(*line, "\t", -1));
  return rows;
}

static PangoLayout *new_cells(const char *markup)
{
  PangoLayout *cells = idpt_text_new(NULL, markup, SMALL);
  pango_layout_set_alignment(cells, PANGO_ALIGN_RIGHT);
  pango_layout_set_line_spacing(cells, 1.15F);
  return cells;
}

/* With its titles and every row, in the font that this system has. */
static double measure_table(void)
{
  g_autoptr(GString) markup = g_string_new("<i>d</i>");
  for (unsigned row = 0; row <= MOST_ROWS; row++)
    g_string_append(markup, row < MOST_ROWS ? "\n0" : "\n⋮");
  g_autoptr(PangoLayout) cells = new_cells(markup->str);
  return GAP / 2 + idpt_text_measure(cells).height;
}

/* A column's title and cells, a line each. */
static PangoLayout *new_column(const GPtrArray *rows, size_t index, IdptQuantity quantity,
                               IdptHidden hidden)
{
  const char *label = idpt_quantity_label(quantity);
  g_autofree char *title =
      g_markup_printf_escaped(g_utf8_strlen(label, -1) == 1 ? "<i>%s</i>" : "%s", label);
  g_autoptr(GString) markup = g_string_new(title);
  for (unsigned row = 0; row < rows->len; row++)
    g_string_append_printf(markup, "\n%s",
                           row == MOST_ROWS ? "⋮"
                           : idpt_hidden_given_away_by(hidden, quantity)
                               ? "?"
                               : ((char **)rows->pdata[row])[index]);
  return new_cells(markup->str);
}

/* It shrinks if it is wider than its place. */
static bool paint_table(const Sheet *sheet, const IdptScene *scene, IdptResult *result,
                        IdptRect place, IdptJob *job, GError **error)
{
  IdptTableOptions options = idpt_table_options_as_shown(scene, IDPT_TABLE_TSV);
  options.limit = MOST_ROWS + 1;
  g_autoptr(GPtrArray) rows = fetch_rows(result, &options, job, error);
  if (rows == NULL)
    return false;
  g_autoptr(GPtrArray) columns = g_ptr_array_new_with_free_func(g_object_unref);
  double width = 0;
  for (size_t i = 0; i < options.n_columns; i++) {
    g_ptr_array_add(columns, new_column(rows, i, options.columns[i], scene->figure.hidden));
    width += idpt_text_measure(columns->pdata[i]).width + 1.5 * GAP;
  }

  cairo_t *cr = sheet->cr;
  const double scale = fmin(1, place.width / width);
  cairo_save(cr);
  cairo_translate(cr, place.x + (place.width - scale * width) / 2, place.y + GAP / 2);
  cairo_scale(cr, scale, scale);
  idpt_style_set_ink(&sheet->style, cr, IDPT_INK_TEXT);
  g_autoptr(PangoLayout) title = new_cells("d");
  cairo_rectangle(cr, 0, idpt_text_measure(title).height, width, 0.4);
  cairo_fill(cr);
  double x = 0.75 * GAP;
  for (unsigned i = 0; i < columns->len; i++) {
    idpt_text_draw(cr, columns->pdata[i], x, 0, 0, 0);
    x += idpt_text_measure(columns->pdata[i]).width + 1.5 * GAP;
  }
  cairo_restore(cr);
  return true;
}

static bool paint_pane(const Sheet *sheet, const IdptScene *scene, IdptResult *result,
                       IdptPanes pane, IdptRect place, IdptJob *job, GError **error)
{
  if (pane == IDPT_PANES_TABLE)
    return paint_table(sheet, scene, result, place, job, error);
  IdptSummary summary;
  if (pane == IDPT_PANES_PLOT && !idpt_result_summarise(result, job, &summary, error))
    return false;
  g_autoptr(IdptPicture) picture = pane == IDPT_PANES_PLOT
                                       ? idpt_picture_new_plot(scene, result, &summary)
                                       : idpt_picture_new_figure(scene);
  const IdptImageOptions look = {.theme = sheet->handout->theme, .type_size = SMALL};
  return idpt_picture_paint(picture, sheet->cr, place, &look, job, error);
}

/* A stop that names no panes has its plot and figure. A plot would give a hidden side away, by a
 * point's place or by its colour in the legend. */
static bool prints_pane(const IdptScene *scene, IdptPanes pane)
{
  const IdptPanes open =
      scene->panes.open != 0 ? scene->panes.open : IDPT_PANES_PLOT | IDPT_PANES_FIGURE;
  if (pane == IDPT_PANES_FIGURE)
    return open & pane && scene->selected != NULL;
  return open & pane && scene->panes.content == IDPT_CONTENT_QUERY &&
         (pane != IDPT_PANES_PLOT || scene->figure.hidden == 0);
}

/* The panes to print, in their order. */
static size_t list_panes(const IdptScene *scene, IdptPanes *panes)
{
  static const IdptPanes all[] = {IDPT_PANES_PLOT, IDPT_PANES_FIGURE, IDPT_PANES_TABLE};
  size_t n_panes = 0;
  for (size_t i = 0; i < G_N_ELEMENTS(all); i++)
    if (prints_pane(scene, all[i]))
      panes[n_panes++] = all[i];
  return n_panes;
}

static double row_height(IdptPanes first)
{
  return (first == IDPT_PANES_TABLE ? measure_table() : PICTURE_HEIGHT) + GAP;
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

static void append_step(GString *markup, const IdptScene *scene)
{
  const IdptFigureOptions *figure = &scene->figure;
  if (!prints_pane(scene, IDPT_PANES_FIGURE) || figure->kind != IDPT_FIGURE_2 || figure->step == 0)
    return;
  g_autofree char *number =
      g_strdup_printf(_("Step %u of %u"), figure->step, idpt_figure_count_steps());
  g_autofree char *sentence = idpt_figure_explain_step(scene->selected, figure);
  start_line(markup, number);
  g_string_append(markup, sentence);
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
    g_string_append_c(markup, ' ');
    g_string_append_printf(markup, _("The nearest that work are %s and %s."), below, above);
  }
  return true;
}

/* What the open explanation says, unless that would give a hidden side away. */
static bool append_explanation(GString *markup, const IdptScene *scene, IdptJob *job,
                               GError **error)
{
  if (scene->figure.hidden != 0)
    return true;
  switch (scene->panes.explanation) {
  case IDPT_EXPLANATION_DERIVATION:
    return scene->selected == NULL || append_derivation(markup, scene->selected, job, error);
  case IDPT_EXPLANATION_FAMILIES:
    return append_family(markup, scene, job, error);
  case IDPT_EXPLANATION_UNSET:
  case IDPT_EXPLANATION_NONE:
    break;
  }
  return true;
}

/* The panes stand two to a row, between the stop's words and the program's. */
static bool write_stop(Sheet *sheet, unsigned index, IdptJob *job, GError **error)
{
  const IdptStop *stop = idpt_lesson_get_stop(sheet->handout->lesson, index);
  const IdptScene *scene = &stop->scene;
  IdptPanes panes[3];
  const size_t n_panes = list_panes(scene, panes);
  g_autofree char *numbered = g_strdup_printf("%u  %s", index + 1, stop->words.title);
  g_autoptr(GString) markup = g_string_new(NULL);
  append_step(markup, scene);
  if (!append_explanation(markup, scene, job, error))
    return false;
  g_autoptr(PangoLayout) explanation = new_wrapped(sheet, markup->str, 0.9 * BODY);
  double height = measure_words(sheet, BOLD, numbered, 1.2 * BODY) +
                  measure_words(sheet, "", stop->words.text, BODY) + GAP;
  height += markup->len > 0 ? idpt_text_measure(explanation).height : 0;
  for (size_t i = 0; i < n_panes; i += 2)
    height += row_height(panes[i]);
  sheet->y += 1.5 * GAP;
  make_room(sheet, height <= sheet->body.height ? height : 4 * BODY);
  write_words(sheet, BOLD, numbered, 1.2 * BODY);
  write_words(sheet, "", stop->words.text, BODY);

  g_autoptr(IdptResult) result = NULL;
  for (size_t i = 0; i < n_panes; i++) {
    if (panes[i] != IDPT_PANES_FIGURE && result == NULL)
      result = idpt_result_new(&scene->query, error);
    if (panes[i] != IDPT_PANES_FIGURE && result == NULL)
      return false;
    const bool first = i % 2 == 0, alone = first && i + 1 == n_panes;
    const double row = row_height(panes[i - !first]),
                 width = alone ? sheet->body.width : (sheet->body.width - GAP) / 2;
    if (first)
      make_room(sheet, row);
    const IdptRect place = {sheet->body.x + (first ? 0 : width + GAP), sheet->y, width, row - GAP};
    if (!paint_pane(sheet, scene, result, panes[i], place, job, error))
      return false;
    sheet->y += first && !alone ? 0 : row;
  }
  write_paragraph(sheet, explanation);
  return idpt_job_check(job, error);
}

bool idpt_handout_draw(const IdptHandout *handout, IdptPages *pages, IdptJob *job, GError **error)
{
  const IdptSize paper = idpt_pages_get_paper(pages);
  Sheet sheet = {handout,
                 pages,
                 {.theme = handout->theme},
                 .body = {MARGIN, MARGIN, paper.width - 2 * MARGIN, paper.height - 2 * MARGIN}};
  write_words(&sheet, BOLD, handout->lesson->words.title, 1.7 * BODY);
  const unsigned n_stops = handout->lesson->stops->len;
  unsigned done = 0;
  while (done < n_stops && write_stop(&sheet, done, job, error))
    done++;
  g_clear_pointer(&sheet.cr, cairo_destroy);
  if (done < n_stops)
    /* Translators: the number of a stop; what is wrong with it follows. */
    g_prefix_error(error, _("Stop %u: "), done + 1);
  return done == n_stops;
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
  g_autofree char *title = idpt_typed_text_clean(handout->lesson->words.title);
  return idpt_vector_file_save_pages(draw_pages, handout, handout->paper, title, path, job, error);
}
