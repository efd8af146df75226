/* A worksheet's pages, read back from the PDF. */
#include "base/error.h"
#include "export/worksheet-file.h"
#include "samples.h"
#include "worksheet/choose.h"

#include <cairo-pdf.h>
#include <poppler.h>

/* Only some versions of Poppler declare cleanups for its types, so these have names of their own.
 */
typedef PopplerDocument Document;
typedef PopplerPage Page;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Document, g_object_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Page, g_object_unref)

static cairo_status_t append_bytes(void *bytes, const unsigned char *data, unsigned size)
{
  g_byte_array_append(bytes, data, size);
  return CAIRO_STATUS_SUCCESS;
}

static Document *print(const IdptWorksheetOptions *options, IdptJob *job, GError **error)
{
  const IdptSize paper = idpt_paper_sizes[options->paper];
  GByteArray *written = g_byte_array_new();
  cairo_surface_t *pdf =
      cairo_pdf_surface_create_for_stream(append_bytes, written, paper.width, paper.height);
  IdptPages *pages = idpt_pages_new(pdf, paper, (IdptRect){0, 0, paper.width, paper.height}, NULL);
  const bool drawn = idpt_worksheet_draw(options, pages, job, NULL, error);
  idpt_pages_finish(pages);
  idpt_pages_free(pages);
  cairo_surface_destroy(pdf);
  g_autoptr(GBytes) bytes = g_byte_array_free_to_bytes(written);
  return drawn ? poppler_document_new_from_bytes(bytes, NULL, error) : NULL;
}

/* Without spaces, which a PDF does not keep. */
static char *squeeze(const char *text)
{
  g_autoptr(GRegex) spaces = g_regex_new("\\s+", 0, 0, NULL);
  return g_regex_replace_literal(spaces, text, -1, 0, "", 0, NULL);
}

static char *read_page(Document *document, int index)
{
  g_autoptr(Page) page = poppler_document_get_page(document, index);
  g_autofree char *text = poppler_page_get_text(page);
  return squeeze(text);
}

static IdptWorksheetOptions easy_options(void)
{
  IdptWorksheetOptions options = idpt_worksheet_default_options();
  options.level = IDPT_LEVEL_EASY;
  return options;
}

static void test_pages(void)
{
  IdptWorksheetOptions options = idpt_worksheet_default_options();
  options.query.bounds[IDPT_QUANTITY_A].max = 100;
  options.n_problems = 7;
  options.seed = 42;
  g_autoptr(Document) document = print(&options, NULL, NULL);
  g_assert_cmpint(poppler_document_get_n_pages(document), ==, 3);
  g_autofree char *first = read_page(document, 0);
  g_autofree char *key = read_page(document, 2);
  assert_contains(first, "seed42");
  assert_contains(key, "a≤100");
  assert_contains(first, "Name");
  assert_contains(key, "Answerkey");
  g_assert_null(strstr(key, "=?"));
  g_autoptr(GArray) problems = idpt_problems_choose(&options, NULL, NULL);
  for (unsigned i = 0; i < problems->len; i++) {
    const IdptProblem *problem = &g_array_index(problems, IdptProblem, i);
    g_auto(GStrv) lines = idpt_problem_list_working(problem, IDPT_NOTATION_TEXT, "", true);
    for (size_t j = 0; lines[j] != NULL; j++) {
      g_autofree char *squeezed = squeeze(lines[j]);
      assert_contains(key, squeezed);
    }
    g_autofree char *questions = read_page(document, (int)i / 6);
    g_autofree char *a = g_strdup_printf("a=%lu", problem->sides.a);
    assert_contains(questions, problem->missing == IDPT_HIDE_A ? "a=?" : a);
  }
}

/* Sheets of paper hold pages 0 and 1, 2 and 3, and so on. */
static void test_key_is_on_no_pupils_sheet(void)
{
  IdptWorksheetOptions options = easy_options();
  options.per_page = 1;
  for (options.n_problems = 1; options.n_problems <= 4; options.n_problems++) {
    g_autoptr(Document) document = print(&options, NULL, NULL);
    const int key = options.n_problems <= 2 ? 2 : 4;
    g_assert_cmpint(poppler_document_get_n_pages(document), ==, key + 1);
    for (int i = 0; i <= key; i++) {
      g_autofree char *page = read_page(document, i);
      g_assert_cmpint(strstr(page, "Answerkey") != NULL, ==, i == key);
    }
  }
}

static void test_heading_gives_nothing_away(void)
{
  IdptWorksheetOptions options = idpt_worksheet_default_options();
  options.query.bounds[IDPT_QUANTITY_C] = (IdptWideInterval){65, 65};
  options.query.multiples = true;
  options.kinds = IDPT_PROBLEM_HYPOTENUSE;
  options.n_problems = 4;
  g_autoptr(Document) document = print(&options, NULL, NULL);
  for (int i = 0; i <= 2; i++) {
    g_autofree char *page = read_page(document, i);
    g_assert_cmpint(strstr(page, "65") != NULL, ==, i == 2);
  }
}

static char *read_code(const IdptWorksheetOptions *options)
{
  g_autoptr(Document) document = print(options, NULL, NULL);
  g_autofree char *first = read_page(document, 0);
  g_autofree char *key = read_page(document, poppler_document_get_n_pages(document) - 1);
  char *code = g_strndup(strstr(first, "·sheet"), strlen("·sheetBCDF"));
  assert_contains(key, code);
  return code;
}

static void test_other_problems_have_another_heading(void)
{
  IdptWorksheetOptions cases[6];
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    cases[i] = easy_options();
    cases[i].n_problems = 2;
  }
  cases[1].turn = true;
  cases[2].kinds = cases[3].kinds = cases[4].kinds = IDPT_PROBLEMS_SCHOOL;
  cases[3].answers = IDPT_ANSWER_DECIMAL;
  cases[4].answers = IDPT_ANSWER_ROOT;
  cases[5].n_problems = 3;
  g_autoptr(GHashTable) codes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
    g_assert_cmpint(g_hash_table_add(codes, read_code(&cases[i])), ==, i != 1);
}

static void test_seed(void)
{
  static const uint64_t seeds[] = {5, 5, 5 + (UINT64_C(1) << 32)};
  g_auto(GStrv) answers = g_new0(char *, G_N_ELEMENTS(seeds) + 1);
  for (size_t i = 0; i < G_N_ELEMENTS(seeds); i++) {
    IdptWorksheetOptions options = easy_options();
    options.seed = seeds[i];
    g_autoptr(Document) document = print(&options, NULL, NULL);
    g_autofree char *key = read_page(document, 2);
    answers[i] = g_strdup(strstr(key, "1."));
  }
  g_assert_cmpstr(answers[0], ==, answers[1]);
  g_assert_cmpstr(answers[0], !=, answers[2]);
}

static void test_per_page_without_key(void)
{
  IdptWorksheetOptions options = easy_options();
  options.key = false;
  options.n_problems = 9;
  options.kinds = IDPT_PROBLEM_MISSING_SIDE;
  static const int n_pages[IDPT_MAX_PER_PAGE] = {9, 5, 3, 3, 2, 2, 2, 2};
  for (options.per_page = 1; options.per_page <= IDPT_MAX_PER_PAGE; options.per_page++) {
    g_autoptr(Document) document = print(&options, NULL, NULL);
    g_assert_cmpint(poppler_document_get_n_pages(document), ==, n_pages[options.per_page - 1]);
    g_autofree char *page = read_page(document, 0);
    g_auto(GStrv) pieces = g_strsplit(page, "Findthemissingside", -1);
    g_assert_cmpuint(g_strv_length(pieces) - 1, ==, options.per_page);
  }
}

/* Also where the numbers are so long that a figure would list them under their letters. */
static void test_turned_sides_have_no_letters(void)
{
  IdptWorksheetOptions cases[] = {easy_options(), idpt_worksheet_default_options()};
  cases[1].query.bounds[IDPT_QUANTITY_A] = (IdptWideInterval){1000000000, 1000000020};
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    cases[i].turn = true;
    cases[i].unit = "cm";
    cases[i].n_problems = 6;
    cases[i].kinds = IDPT_PROBLEMS_ALL & ~IDPT_PROBLEM_D_M_N;
    g_autoptr(Document) document = print(&cases[i], NULL, NULL);
    g_autofree char *page = read_page(document, 0), *key = read_page(document, 2);
    g_assert_null(strchr(page, '='));
    g_assert_false(g_regex_match_simple("[abc]=", key, 0, 0));
    g_autoptr(GArray) problems = idpt_problems_choose(&cases[i], NULL, NULL);
    for (unsigned j = 0; j < problems->len; j++) {
      const IdptProblem *problem = &g_array_index(problems, IdptProblem, j);
      g_autofree char *c = g_strdup_printf("%lucm", problem->sides.c);
      assert_contains(problem->missing == IDPT_HIDE_C ? key : page, c);
    }
  }
}

static void test_text_stays_text(void)
{
  IdptWorksheetOptions options = easy_options();
  options.title = "<b>7B</b> & $x^2$ %s\001Я";
  options.unit = "<$&%n";
  options.n_problems = 4;
  g_autoptr(Document) document = print(&options, NULL, NULL);
  for (int i = 0; i <= 2; i += 2) {
    g_autofree char *page = read_page(document, i);
    assert_contains(page, "<b>7B</b>&$x²$%sЯ");
    assert_contains(page, options.unit);
  }
}

/* Grey comes only from the smoothing of edges, so it never fills a patch. */
static void test_image_is_black_on_white(void)
{
  const IdptWorksheetOptions options = easy_options();
  unsigned n_pages, n_black = 0, n_grey = 0;
  g_autoptr(cairo_surface_t) image =
      idpt_worksheet_render(&options, 1, 3508, NULL, &n_pages, NULL, NULL);
  g_assert_cmpuint(n_pages, ==, 3);
  g_assert_cmpint(cairo_image_surface_get_width(image), ==, 2480); /* A4 at 300 dpi */
  cairo_surface_flush(image);
  const uint32_t *pixels = (const void *)cairo_image_surface_get_data(image);
  for (int i = 0; i < 2480 * (3508 - 4); i++) {
    bool is_patch = true;
    for (int j = 1; j < 9 && is_patch; j++)
      is_patch = pixels[i + j / 3 * 2480 + j % 3] == pixels[i];
    n_black += is_patch && pixels[i] == 0xff000000;
    n_grey += is_patch && pixels[i] != 0xff000000 && pixels[i] != 0xffffffff;
  }
  g_assert_cmpuint(n_black, >, 0);
  g_assert_cmpuint(n_grey, ==, 0);
}

/* After one turn anticlockwise, the top left corner of a page lies at the bottom left. */
static void test_turned_pages(void)
{
  static const int corners[4][2] = {{0, 0}, {0, 2}, {2, 1}, {1, 0}};
  for (unsigned turns = 0; turns < 4; turns++) {
    g_autoptr(cairo_surface_t) image =
        cairo_image_surface_create(CAIRO_FORMAT_A8, turns % 2 ? 2 : 3, turns % 2 ? 3 : 2);
    g_autoptr(IdptPages) pages =
        idpt_pages_new(image, (IdptSize){3, 2}, (IdptRect){0, 0, 3, 2}, NULL);
    idpt_pages_set_turns(pages, turns);
    g_autoptr(cairo_t) cr = idpt_pages_add(pages);
    cairo_rectangle(cr, 0, 0, 1, 1);
    cairo_fill(cr);
    cairo_surface_flush(image);
    const int at = corners[turns][1] * cairo_image_surface_get_stride(image) + corners[turns][0];
    g_assert_cmpuint(cairo_image_surface_get_data(image)[at], ==, 255);
  }
}

static void test_refusals(void)
{
  IdptWorksheetOptions cases[8];
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
    cases[i] = easy_options();
  cases[0].query.bounds[IDPT_QUANTITY_C].max = 4;
  cases[1].n_problems = 0;
  cases[2].n_problems = IDPT_MAX_PROBLEMS + 1;
  cases[3].kinds = 0;
  cases[4].per_page = 0;
  cases[5].per_page = IDPT_MAX_PER_PAGE + 1;
  cases[6].title = "\xff";
  cases[7].unit = "c\nm";
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(GError) error = NULL;
    g_assert_null(print(&cases[i], NULL, &error));
    g_assert_error(error, IDPT_ERROR, IDPT_ERROR_INPUT);
  }

  const IdptWorksheetOptions options = easy_options();
  g_autoptr(IdptJob) job = idpt_job_new();
  g_autoptr(GError) error = NULL;
  g_cancellable_cancel(G_CANCELLABLE(job));
  g_assert_null(print(&options, job, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/worksheet/pages", test_pages);
  g_test_add_func("/worksheet/key-is-on-no-pupils-sheet", test_key_is_on_no_pupils_sheet);
  g_test_add_func("/worksheet/heading-gives-nothing-away", test_heading_gives_nothing_away);
  g_test_add_func("/worksheet/other-problems-have-another-heading",
                  test_other_problems_have_another_heading);
  g_test_add_func("/worksheet/seed", test_seed);
  g_test_add_func("/worksheet/per-page-without-key", test_per_page_without_key);
  g_test_add_func("/worksheet/turned-sides-have-no-letters", test_turned_sides_have_no_letters);
  g_test_add_func("/worksheet/text-stays-text", test_text_stays_text);
  g_test_add_func("/worksheet/image-is-black-on-white", test_image_is_black_on_white);
  g_test_add_func("/worksheet/turned-pages", test_turned_pages);
  g_test_add_func("/worksheet/refusals", test_refusals);
  return g_test_run();
}
