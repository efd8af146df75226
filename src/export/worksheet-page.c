/* Writes the form that data/web/worksheet.js checks. */
#include "export/worksheet-page.h"

#include "export/vector-file.h"
#include "export/web-page.h"
#include "render/fonts.h"
#include "render/typed-text.h"
#include "worksheet/choose.h"
#include "worksheet/heading.h"
#include "worksheet/problem-figure.h"
#include "worksheet/writing.h"

#include <glib/gi18n.h>

/* In points, at which a figure's type is that of a printed sheet. The page enlarges it. */
#define FIGURE_WIDTH 220.0
#define FIGURE_HEIGHT 130.0

enum {
  LINES_TO_WORK = 2,
};

typedef struct {
  const IdptWorksheetOptions *options;
  const GArray *problems;
  IdptWebPage *page;
  char *unit;        /* plain text; "" for none */
  char *unit_markup; /* after a space */
} Sheet;

static bool add_figure(const Sheet *sheet, const IdptProblem *problem, IdptProblemFigure figure,
                       GError **error)
{
  const IdptRect area = {0, 0, FIGURE_WIDTH,
                         figure == IDPT_PROBLEM_FIGURE_CONSTRUCTION ? IDPT_CONSTRUCTION_HEIGHT
                                                                    : FIGURE_HEIGHT};
  g_autoptr(IdptVectorFile) svg =
      idpt_vector_file_new(&(IdptImageOptions){.format = IDPT_IMAGE_SVG}, area.width, area.height);
  g_autoptr(cairo_t) cr = cairo_create(svg->surface);
  idpt_problem_draw_figure(cr, problem, figure, sheet->unit_markup, area, false);
  if (!idpt_painting_check(cairo_status(cr), error) ||
      !idpt_vector_file_finish(svg, NULL, NULL, error))
    return false;
  g_autofree char *unit = g_strconcat(*sheet->unit != '\0' ? " " : "", sheet->unit, NULL);
  g_autofree char *description = idpt_problem_describe_figure(problem, figure, unit);
  idpt_web_page_add_picture(sheet->page, svg->bytes->str, description);
  return true;
}

/* Ends the tag of a field. The script knows only the point and the comma as decimal signs. */
static void add_answer(const Sheet *sheet, const IdptAnswerPart *part)
{
  g_autofree char *answer = part->form == IDPT_ANSWER_DECIMAL
                                ? g_strdup_printf("%lu.%lu", part->value / 10, part->value % 10)
                                : idpt_answer_part_format(part);
  if (sheet->options->key)
    idpt_web_page_add(sheet->page, " data-answer=\"%s\"", answer);
  idpt_web_page_add(sheet->page, ">");
}

static void add_choices(const Sheet *sheet, unsigned number, const IdptAnswerPart *part)
{
  const char *const words[] = {_("yes"), _("no")};
  for (size_t i = 0; i < G_N_ELEMENTS(words); i++) {
    idpt_web_page_add(sheet->page, "<label><input type=\"radio\" name=\"answer-%u\" value=\"%s\"",
                      number, words[i]);
    add_answer(sheet, part);
    idpt_web_page_add(sheet->page, "%s</label>", words[i]);
  }
}

/* A phone's keyboard of digits has no letters for "sqrt", so a root has a button for its sign. */
static void add_blank(const Sheet *sheet, const IdptAnswerPart *part, bool named)
{
  IdptWebPage *page = sheet->page;
  if (named)
    idpt_web_page_add(page, "<label><span><i>%c</i> %s</span>", part->letter,
                      part->form == IDPT_ANSWER_DECIMAL ? "≈" : "=");
  else
    idpt_web_page_add(page, "<label><span>%s</span>", _("Answer:"));
  idpt_web_page_add(page,
                    "<input type=\"text\" inputmode=\"%s\" autocomplete=\"off\" "
                    "autocapitalize=\"off\" spellcheck=\"false\"",
                    part->form == IDPT_ANSWER_ROOT ? "text" : "decimal");
  add_answer(sheet, part);
  if (*sheet->unit != '\0')
    idpt_web_page_add(page, "<span dir=\"auto\">%s</span>", sheet->unit);
  idpt_web_page_add(page, "</label>");
  if (part->form == IDPT_ANSWER_ROOT)
    idpt_web_page_add(page, "<button type=\"button\" aria-label=\"%s\" hidden>√</button>",
                      _("Type a root sign"));
}

static bool add_problem(const Sheet *sheet, unsigned number, GError **error)
{
  IdptWebPage *page = sheet->page;
  const IdptProblem *problem = &g_array_index(sheet->problems, IdptProblem, number - 1);
  const IdptProblemFigure figure = idpt_problem_choose_figure(problem, sheet->options->turn, true);
  g_autofree char *prompt = idpt_problem_write_prompt(problem, figure);
  g_autofree char *question = idpt_typeset_prose(prompt, IDPT_NOTATION_PRINT, NULL);
  idpt_web_page_add(page,
                    "<div class=\"problem\" role=\"group\" aria-labelledby=\"problem-%u\">\n"
                    "<h2 id=\"problem-%u\"><b>%u.</b> ",
                    number, number, number);
  idpt_web_page_add_markup(page, question);
  idpt_web_page_add(page, "</h2>\n");
  if (!add_figure(sheet, problem, figure, error))
    return false;
  idpt_web_page_add_room(page, LINES_TO_WORK);
  const IdptAnswer answer = idpt_problem_get_answer(problem);
  for (unsigned i = 0; i < answer.n_parts; i++) {
    idpt_web_page_add(page, "<div class=\"reply\">");
    if (answer.parts[i].form == IDPT_ANSWER_YES_NO)
      add_choices(sheet, number, &answer.parts[i]);
    else
      add_blank(sheet, &answer.parts[i], idpt_problem_names_parts(problem, figure));
    idpt_web_page_add(page, "</div>\n");
  }
  if (sheet->options->key)
    idpt_web_page_add(page, "<p class=\"verdict\" aria-live=\"polite\"></p>\n");
  idpt_web_page_add(page, "</div>\n");
  return true;
}

/* The form carries the script's sentences, since it is here that they are translated. */
static void start_form(const Sheet *sheet)
{
  /* Translators: # stands for how many of a worksheet's problems a pupil has right. */
  g_autofree char *score = g_strdup_printf(_("# of %u right"), sheet->problems->len);
  idpt_web_page_add(sheet->page,
                    "<form data-unit=\"%s\" data-score=\"%s\" data-right=\"✓ %s\" "
                    "data-wrong=\"✗ %s\" data-unsimplified=\"%s\" data-unreadable=\"%s\" "
                    "data-empty=\"%s\">\n",
                    sheet->unit, score, C_("answer", "Right"), _("Not right yet"),
                    _("The value is right, but it can be simplified."),
                    sheet->options->answers == IDPT_ANSWER_ROOT
                        ? _("Type a root such as 5√7 or 5 sqrt 7.")
                        : _("Type one number."),
                    _("An answer is missing."));
}

static void add_key(const Sheet *sheet)
{
  IdptWebPage *page = sheet->page;
  idpt_web_page_add(page,
                    "<div class=\"bar\" hidden><button class=\"main\">%s</button>"
                    "<span id=\"score\" role=\"status\"></span></div>\n"
                    "<details class=\"answer\"><summary>%s</summary>\n<ol>\n",
                    _("Check Answers"), _("Answer key"));
  for (unsigned i = 0; i < sheet->problems->len; i++) {
    g_auto(GStrv) lines =
        idpt_problem_list_working(&g_array_index(sheet->problems, IdptProblem, i),
                                  IDPT_NOTATION_PRINT, sheet->unit_markup, !sheet->options->turn);
    g_autofree char *working = g_strjoinv("\n", lines);
    idpt_web_page_add(page, "<li><p class=\"lines\">");
    idpt_web_page_add_markup(page, working);
    idpt_web_page_add(page, "</p></li>\n");
  }
  idpt_web_page_add(page, "</ol>\n</details>\n");
}

bool idpt_worksheet_page_save(const IdptWorksheetOptions *options, const char *path, IdptJob *job,
                              char **note, GError **error)
{
  g_autoptr(GArray) problems = idpt_problems_choose(options, job, error);
  if (problems == NULL || !idpt_fonts_check(error))
    return false;
  g_autofree char *heading = idpt_heading_write_title(options);
  g_autofree char *title = idpt_typed_text_clean(heading);
  g_autofree char *origin = idpt_heading_identify(options, problems);
  g_autofree char *unit = idpt_typed_text_clean(options->unit != NULL ? options->unit : "");
  g_autofree char *unit_markup = idpt_sheet_format_unit(options->unit);
  g_autoptr(IdptWebPage) page = idpt_web_page_new(title);
  const Sheet sheet = {options, problems, page, unit, unit_markup};

  idpt_web_page_add(page, "<main>\n");
  idpt_web_page_add_name_line(page);
  idpt_web_page_add(page, "<h1 dir=\"auto\">%s</h1>\n<p class=\"muted\">%s</p>\n", title, origin);
  start_form(&sheet);
  idpt_web_page_add(page, "<div class=\"problems\">\n");
  for (unsigned number = 1; number <= problems->len; number++) {
    if (!idpt_job_check(job, error) || !add_problem(&sheet, number, error))
      return false;
    idpt_job_set_progress(job, (double)number / problems->len);
  }
  idpt_web_page_add(page, "</div>\n");
  if (options->key)
    add_key(&sheet);
  idpt_web_page_add(page, "</form>\n</main>\n");
  if (!idpt_web_page_save(page, "worksheet.js", path, job, error))
    return false;
  if (note != NULL)
    *note = idpt_problems_note_repeats(problems);
  return true;
}
