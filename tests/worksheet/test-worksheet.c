/* The choice of problems, their keys worked out afresh, and the PDF read back. */
#include "base/error.h"
#include "calculator.h"
#include "explain/big-integer.h"
#include "explain/notation.h"
#include "samples.h"
#include "worksheet/worksheet.h"

#include <cairo-pdf.h>
#include <poppler.h>

/* Only some versions of Poppler declare cleanups for its types, so these have names of their own.
 */
typedef PopplerDocument Document;
typedef PopplerPage Page;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Document, g_object_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Page, g_object_unref)

static IdptResult *result_of(IdptQuantity quantity, uint64_t min, uint64_t max, bool multiples)
{
  IdptQuery query = idpt_query_open();
  query.bounds[quantity] = (IdptWideInterval){min, max};
  query.multiples = multiples;
  g_autoptr(GError) error = NULL;
  IdptResult *result = idpt_result_new(&query, &error);
  g_assert_no_error(error);
  return result;
}

static GArray *choose(IdptResult *result, unsigned n_problems, uint64_t seed,
                      IdptProblemKinds kinds)
{
  const IdptWorksheetOptions options = {n_problems, seed, IDPT_PAPER_A4, kinds};
  GArray *problems = idpt_problems_choose(result, &options, NULL, NULL);
  g_assert_cmpuint(problems->len, ==, n_problems);
  return problems;
}

static const IdptProblem *problem_at(const GArray *problems, unsigned index)
{
  return &g_array_index(problems, IdptProblem, index);
}

static char *read_answer(const IdptProblem *problem)
{
  g_autofree char *prose = idpt_problem_solve(problem);
  return idpt_typeset_prose(prose, IDPT_NOTATION_TEXT, NULL);
}

static bool is_yes(const IdptProblem *problem)
{
  g_autofree char *answer = read_answer(problem);
  return g_str_has_prefix(answer, "Yes: ");
}

static void check_answer(const IdptProblem *problem)
{
  const uint64_t a = mpz_get_ui(problem->triple->a), b = mpz_get_ui(problem->triple->b),
                 c = mpz_get_ui(problem->triple->c);
  const bool is_right = (IdptWide)a * a + (IdptWide)b * b == (IdptWide)c * c;
  g_assert_true(a < b && b < c && a + b > c);
  g_assert_true(is_right || problem->kind == IDPT_PROBLEM_RIGHT_ANGLED);

  g_autofree char *answer = read_answer(problem);
  g_autoptr(Calculator) calculator = calculator_new();
  g_auto(GStrv) chains = g_strsplit_set(answer, ":;", -1);
  const bool is_yes_or_no = strchr(answer, ':') != NULL;
  for (size_t i = is_yes_or_no; chains[i] != NULL; i++)
    g_assert_cmpstr(calculator_check(calculator, g_strchug(chains[i])), ==, "");

  if (problem->kind == IDPT_PROBLEM_MISSING_SIDE) {
    const int side = g_bit_nth_lsf(problem->missing, -1);
    assert_big_is(calculator_get(calculator, "abc"[side]), ((uint64_t[]){a, b, c})[side]);
  } else if (problem->kind == IDPT_PROBLEM_D_M_N) {
    assert_big_is(calculator_get(calculator, 'd'), c - b);
    assert_big_is(calculator_get(calculator, 'm'), a + b - c);
    assert_big_is(calculator_get(calculator, 'n'), (uint64_t)((IdptWide)a * b / (a + b + c)));
  } else if (problem->kind == IDPT_PROBLEM_RIGHT_ANGLED) {
    g_assert_cmpint(is_yes(problem), ==, is_right);
  } else {
    g_assert_cmpint(is_yes(problem), ==, mpz_gcd_ui(NULL, problem->triple->a, b) == 1);
  }
}

static void test_keys(void)
{
  static const struct {
    IdptQuantity quantity;
    bool multiples;
    uint64_t min, max;
  } queries[] = {
      {IDPT_QUANTITY_C, false, 0, 5},
      {IDPT_QUANTITY_A, false, 0, 100},
      {IDPT_QUANTITY_C, true, 0, 1000},
      {IDPT_QUANTITY_C, false, 0, IDPT_MAX_SIDE},
      {IDPT_QUANTITY_A, false, 1000000000, 1000000020},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(queries); i++) {
    g_autoptr(IdptResult) result =
        result_of(queries[i].quantity, queries[i].min, queries[i].max, queries[i].multiples);
    g_autoptr(GArray) problems = choose(result, IDPT_MAX_PROBLEMS, i, IDPT_PROBLEM_ALL);
    for (unsigned j = 0; j < problems->len; j++) {
      g_assert_true(idpt_result_contains(result, &problem_at(problems, j)->source));
      check_answer(problem_at(problems, j));
    }
  }
}

/* a ≤ 100 has 100 IDPTs. */
static void test_no_repeats(void)
{
  g_autoptr(IdptResult) result = result_of(IDPT_QUANTITY_A, 0, 100, false);
  for (unsigned count = 40; count <= 100; count += 60) {
    g_autoptr(GArray) problems = choose(result, count, 7, IDPT_PROBLEM_ALL);
    for (unsigned i = 0; i < count; i++)
      for (unsigned j = 0; j < i; j++)
        g_assert_false(idpt_triangle_equal(&problem_at(problems, i)->source,
                                           &problem_at(problems, j)->source));
  }
}

static void test_fair_mix(void)
{
  static const IdptProblemKinds kinds[] = {IDPT_PROBLEM_RIGHT_ANGLED, IDPT_PROBLEM_IRREDUCIBLE};
  for (unsigned i = 0; i < 4; i++) {
    g_autoptr(IdptResult) result = result_of(IDPT_QUANTITY_C, 0, 500, i / 2);
    g_autoptr(GArray) problems = choose(result, 40, i, kinds[i % 2]);
    unsigned n_yes = 0;
    for (unsigned j = 0; j < problems->len; j++) {
      g_assert_cmpint(problem_at(problems, j)->kind, ==, kinds[i % 2]);
      n_yes += is_yes(problem_at(problems, j));
    }
    g_assert_cmpuint(n_yes, ==, 20);
  }
}

static void test_multiples_keep_to_the_bounds(void)
{
  g_autoptr(IdptResult) result = result_of(IDPT_QUANTITY_C, 0, 500, false);
  g_autoptr(GArray) problems = choose(result, 20, 3, IDPT_PROBLEM_IRREDUCIBLE);
  for (unsigned i = 0; i < problems->len; i++)
    g_assert_cmpuint(mpz_get_ui(problem_at(problems, i)->triple->c), <=, 500);
}

static cairo_status_t append_bytes(void *bytes, const unsigned char *data, unsigned size)
{
  g_byte_array_append(bytes, data, size);
  return CAIRO_STATUS_SUCCESS;
}

static Document *print(IdptResult *result, const IdptWorksheetOptions *options, IdptJob *job,
                       GError **error)
{
  GByteArray *written = g_byte_array_new();
  cairo_surface_t *pdf = cairo_pdf_surface_create_for_stream(append_bytes, written, 1, 1);
  const bool drawn = idpt_worksheet_draw(pdf, result, options, job, error);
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

static void test_pages(void)
{
  g_autoptr(IdptResult) result = result_of(IDPT_QUANTITY_A, 0, 100, false);
  const IdptWorksheetOptions options = {7, 42, IDPT_PAPER_LETTER, IDPT_PROBLEM_ALL};
  g_autoptr(Document) document = print(result, &options, NULL, NULL);
  g_assert_cmpint(poppler_document_get_n_pages(document), ==, 3);
  g_autoptr(Page) page = poppler_document_get_page(document, 0);
  double width, height;
  poppler_page_get_size(page, &width, &height);
  g_assert_true(width == 612 && height == 792);

  g_autofree char *first = read_page(document, 0);
  g_autofree char *key = read_page(document, 2);
  assert_contains(first, "a≤100·seed42");
  assert_contains(first, "Name");
  assert_contains(key, "Answerkey");
  g_assert_null(strstr(key, "?"));
  g_autoptr(GArray) problems = choose(result, 7, 42, IDPT_PROBLEM_ALL);
  for (unsigned i = 0; i < problems->len; i++) {
    const IdptProblem *problem = problem_at(problems, i);
    g_autofree char *answer = read_answer(problem);
    g_autofree char *squeezed = squeeze(answer);
    assert_contains(key, squeezed);
    g_autofree char *questions = read_page(document, (int)i / 6);
    g_autofree char *a =
        idpt_strdup_big(problem->missing == IDPT_HIDE_A ? "a=?" : "a=%Zd", problem->triple->a);
    assert_contains(questions, a);
  }
}

static void test_seed(void)
{
  static const uint64_t seeds[] = {5, 5, 5 + (UINT64_C(1) << 32)};
  g_auto(GStrv) answers = g_new0(char *, G_N_ELEMENTS(seeds) + 1);
  for (size_t i = 0; i < G_N_ELEMENTS(seeds); i++) {
    g_autoptr(IdptResult) result = result_of(IDPT_QUANTITY_C, 0, 10000, false);
    IdptWorksheetOptions options = idpt_worksheet_default_options();
    options.seed = seeds[i];
    g_autoptr(Document) document = print(result, &options, NULL, NULL);
    g_autofree char *key = read_page(document, 2);
    answers[i] = g_strdup(strstr(key, "1."));
  }
  g_assert_cmpstr(answers[0], ==, answers[1]);
  g_assert_cmpstr(answers[0], !=, answers[2]);
}

static void test_refusals(void)
{
  g_autoptr(IdptResult) empty = result_of(IDPT_QUANTITY_C, 0, 4, false);
  g_autoptr(IdptResult) result = result_of(IDPT_QUANTITY_C, 0, 100, false);
  const IdptWorksheetOptions cases[] = {{1, 1, IDPT_PAPER_A4, IDPT_PROBLEM_ALL},
                                        {0, 1, IDPT_PAPER_A4, IDPT_PROBLEM_ALL},
                                        {IDPT_MAX_PROBLEMS + 1, 1, IDPT_PAPER_A4, IDPT_PROBLEM_ALL},
                                        {1, 1, IDPT_PAPER_A4, 0}};
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(GError) error = NULL;
    g_assert_null(print(i == 0 ? empty : result, &cases[i], NULL, &error));
    g_assert_error(error, IDPT_ERROR, IDPT_ERROR_INPUT);
  }

  g_autoptr(IdptJob) job = idpt_job_new();
  g_autoptr(GError) error = NULL;
  g_cancellable_cancel(G_CANCELLABLE(job));
  g_assert_null(print(result, &cases[0], job, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/worksheet/keys", test_keys);
  g_test_add_func("/worksheet/no-repeats", test_no_repeats);
  g_test_add_func("/worksheet/fair-mix", test_fair_mix);
  g_test_add_func("/worksheet/multiples-keep-to-the-bounds", test_multiples_keep_to_the_bounds);
  g_test_add_func("/worksheet/pages", test_pages);
  g_test_add_func("/worksheet/seed", test_seed);
  g_test_add_func("/worksheet/refusals", test_refusals);
  return g_test_run();
}
