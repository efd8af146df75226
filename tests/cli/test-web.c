/* Lessons and worksheets as web pages, in a real browser. The right answers are worked out here,
 * from what a screen reader is told of each figure. */
#include "browser.h"
#include "read-back.h"
#include "shell.h"
#include "support.h"

#include <math.h>

#define FITS "document.documentElement.scrollWidth"
#define UNSAFE "</title></script><img src=x> &amp; \"'<!--"

/* A table with a question, a construction with a question, and words alone. */
static const char lesson[] = "[idpt]\ntitle=Week 3\n"
                             "[stop]\ntitle=Go on\ntext=a^2 + b^2 = c^2\npanes=table\n"
                             "a-max=41\nd=1\nhide=b,c\nselect=23,264,265\n"
                             "formula-columns=b+c, 1/(a-3)\n"
                             "[stop]\ntitle=Build it\nstep=3\nhide=c\nselect=48,55,73\n"
                             "[stop]\ntitle=The end\n";

static void open_lesson(const char *options, bool scripts)
{
  write_text("l.idpt", lesson);
  g_autofree char *line = g_strconcat("idpt handout l.idpt -o l.html ", options, NULL);
  assert_prints(line, "");
  browser_open("l.html", scripts);
}

static void assert_reads_part(const char *selector, const char *part)
{
  g_autofree char *text = browser_read(selector);
  assert_contains(text, part);
}

static void assert_spoken(const char *part, bool spoken)
{
  g_autofree char *tree = browser_read_aloud();
  if ((strstr(tree, part) != NULL) != spoken)
    g_error("“%s” is %s in:\n%s", part, spoken ? "missing" : "given away", tree);
}

static void test_keys(void)
{
  open_lesson("", true);
  browser_assert_reads("h2, p, #position",
                       "1 Go on|a² + b² = c²|b\u00a0=\u00a0?, c\u00a0=\u00a0?|1/3");
  assert_reads_part("tr[aria-current]", "23\t?\t?");
  assert_reads_part("table", "21\t220\t221");
  assert_reads_part("table", "b + c");
  assert_reads_part("table", "9\tundefined\n");
  assert_reads_part("table", "441\t1/18\n");
  assert_spoken("265", false);
  assert_spoken("529", false);

  browser_press("PageDown");
  browser_assert_reads("h2, .solution", "1 Go on|b\u00a0=\u00a0264, c\u00a0=\u00a0265");
  assert_reads_part("tr[aria-current]", "23\t264\t265");
  assert_reads_part("tr[aria-current]", "529\t1/20");
  assert_reads_part("#voice", "265");
  browser_press("ArrowRight");
  assert_reads_part("#voice", "2 Build it");
  static const char *const steps[] = {"Step 3 of 5", "Step 4 of 5", "Step 5 of 5"};
  for (size_t i = 0; i < G_N_ELEMENTS(steps); i++) {
    assert_reads_part("figcaption", steps[i]);
    assert_reads_part("#voice", steps[i]);
    assert_spoken("image: A right triangle with a = 48, b = 55 and c = ?", true);
    assert_spoken("73", false);
    browser_press("PageDown");
  }
  assert_spoken("c = 73", true);
  browser_press("PageDown");
  browser_press("PageDown");
  browser_assert_reads("h2, [aria-disabled=true]", "3 The end|Reveal|Next");

  browser_press("PageUp");
  assert_reads_part("figcaption", "Step 3 of 5");
  browser_reload();
  browser_assert_reads("h2, .solution", "2 Build it");
  browser_press("Home");
  browser_assert_reads("h2, [aria-disabled=true]", "1 Go on|Back");
  browser_press("End");
  browser_assert_reads("h2", "3 The end");
  browser_press("Tab");
  browser_press("Enter");
  browser_assert_reads("h2, :focus", "2 Build it|Back");
}

static void test_finger(void)
{
  open_lesson("", true);
  browser_tap("#reveal");
  assert_reads_part(".solution", "264");
  browser_tap("#back");
  browser_assert_reads("h2, .solution", "1 Go on");
  browser_tap("#next");
  browser_tap("#next");
  browser_tap("#reveal");
  browser_assert_reads("h2, .solution", "2 Build it|c\u00a0=\u00a073");
}

/* Neither stop selects a triangle. 4² + 6² = 4 × 13, and the second one's first row is (20, 21,
 * 29). */
static void test_no_selection(void)
{
  write_text("l.idpt", "[stop]\nfigure=plain\nlegs=4,6\nhide=c\n[picture]\ntitle=Find c^2\n"
                       "[stop]\nd=8\nc-max=100\nhide=b\npanes=table\n");
  assert_prints("idpt handout l.idpt -o l.html", "");
  browser_open("l.html", true);
  assert_reads_part("svg", "Find c²: A right triangle with a = 4, b = 6 and c = ?");
  browser_tap("#next");
  browser_assert_reads(".solution", "c\u00a0=\u00a02√13");
  browser_tap("#next");
  assert_reads_part("tr[aria-current]", "20\t?\t29");
  browser_tap("#next");
  browser_assert_reads(".solution", "b\u00a0=\u00a021");
}

static void test_languages(void)
{
  static const char *const cases[][2] = {{"de", "Weiter"}, {"nl", "Volgende"}, {"en", "Next"}};
  write_text("l.idpt", lesson);
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *line =
        g_strdup_printf(IN_LANGUAGE "%s idpt handout l.idpt -o l.html", cases[i][0]);
    assert_prints(line, "");
    browser_open("l.html", true);
    browser_assert("document.documentElement.lang", cases[i][0]);
    browser_assert_reads("#next", cases[i][1]);
    browser_assert("new Set([...document.querySelectorAll('button')].map(e => e.offsetTop)).size",
                   "1");
  }
}

static void test_plain_page(void)
{
  open_lesson("", false);
  browser_assert_reads("h2, summary, button, .solution",
                       "1 Go on|Reveal|2 Build it|Reveal|3 The end");
  assert_reads_part("figcaption", "Step 4 of 5");
  browser_tap("summary");
  assert_reads_part(".solution", "264");
}

static char *print(void)
{
  browser_print("printed.pdf");
  g_autoptr(Pdf) pdf = read_pdf("printed.pdf");
  GString *all = g_string_new(NULL);
  for (int i = 0; i < poppler_document_get_n_pages(pdf); i++) {
    g_autofree char *text = read_page_text("printed.pdf", i);
    g_string_append(all, text);
  }
  return g_string_free(all, FALSE);
}

static void test_lesson_in_print(void)
{
  open_lesson("", true);
  browser_tap("#reveal");
  g_autofree char *text = print();
  static const char *const printed[] = {"Name", "Week 3", "Go on", "221", "Step 5", "The end"};
  for (size_t i = 0; i < G_N_ELEMENTS(printed); i++)
    assert_contains(text, printed[i]);
  g_assert_null(strstr(text, "265"));
  g_assert_null(strstr(text, "Next"));
}

/* All that the page's elements say, whether they show or not. */
#define WORDS                                                                                      \
  "document.querySelector('main').textContent + "                                                  \
  "[...document.querySelectorAll('[aria-label]')].map(e => e.ariaLabel)"

static void test_lesson_without_key(void)
{
  open_lesson("", true);
  browser_assert("(" WORDS ").match(/265|73/g).length > 2", "true");
  open_lesson("--no-key", true);
  browser_assert("(" WORDS ").match(/265|73/g)", "null");
  browser_assert_reads("button", "Back|Next");
  browser_tap("#next");
  browser_assert_reads("h2", "2 Build it");
}

/* An id is used once, and each reference to one stays within its own picture. */
static void assert_pictures_apart(void)
{
  browser_assert("(ids => ids.length - new Set(ids).size)"
                 "([...document.querySelectorAll('[id]')].map(e => e.id))",
                 "0");
  browser_assert("[...document.querySelectorAll('svg')].every(svg => svg.ariaLabel &&"
                 "svg.outerHTML.match(/(?<=href=\"|url\\()#[^\")]+/g)"
                 ".every(id => svg.querySelector(id)))",
                 "true");
}

static void test_shipped_lessons(void)
{
  static const char *const names[] = {"tour.idpt", "grid.idpt", "family.idpt", "conjecture.idpt"};
  for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
    g_autofree char *file =
        read_text(g_test_get_filename(G_TEST_DIST, "..", "data", "lessons", names[i], NULL));
    write_text("l.idpt", file);
    assert_prints("idpt handout l.idpt --format html -o - >l.html", "");
    g_autofree char *html = read_text("l.html");
    g_assert_cmpuint(strlen(html), <, 3000000);
    browser_open("l.html", true);
    assert_pictures_apart();
    for (bool more = true; more; browser_press("PageDown")) {
      browser_assert(FITS, G_STRINGIFY(BROWSER_WIDTH));
      g_autofree char *next = browser_read("#next[aria-disabled=false]");
      more = *next != '\0';
    }
    g_auto(GStrv) pieces = g_strsplit(file, "\n[stop]", -1);
    g_autofree char *end = g_strdup_printf("%1$u/%1$u", g_strv_length(pieces) - 1);
    browser_assert_reads("#position", end);
  }
}

static void open_sheet(const char *options, bool scripts)
{
  g_autofree char *line = g_strconcat("idpt worksheet -o w.html ", options, NULL);
  assert_prints(line, "");
  browser_open("w.html", scripts);
  browser_assert(FITS, G_STRINGIFY(BROWSER_WIDTH));
}

/* The sides of a problem, counted from 1, with 0 for the one that it asks for. */
static void read_sides(unsigned problem, uint64_t sides[3])
{
  g_autofree char *selector = g_strdup_printf(".problem:nth-child(%u) svg", problem);
  g_autofree char *description = browser_read(selector);
  g_auto(GStrv) pieces = g_strsplit(description, "= ", -1);
  g_assert_cmpuint(g_strv_length(pieces), ==, 4);
  for (size_t i = 0; i < 3; i++)
    sides[i] = g_ascii_strtoull(pieces[i + 1], NULL, 10);
}

static uint64_t read_missing_square(unsigned problem)
{
  uint64_t sides[3];
  read_sides(problem, sides);
  const uint64_t legs = sides[0] * sides[0] + sides[1] * sides[1];
  return sides[2] == 0 ? legs : sides[2] * sides[2] - legs;
}

/* Types an answer, presses Enter, and expects a verdict with this in it. */
G_GNUC_PRINTF(3, 4)
static void try_answer(unsigned problem, const char *verdict, const char *format, ...)
{
  va_list values;
  va_start(values, format);
  g_autofree char *typed = g_strdup_vprintf(format, values);
  va_end(values);
  g_autofree char *field = g_strdup_printf(".problem:nth-child(%u) input", problem),
                  *line = g_strdup_printf(".problem:nth-child(%u) .verdict", problem);
  browser_type(field, typed);
  browser_assert_reads(line, "");
  browser_press("Enter");
  g_autofree char *said = browser_read(line);
  if (strstr(said, verdict) == NULL)
    g_error("“%s” is judged “%s”, not “%s”", typed, said, verdict);
}

static void test_whole_answers(void)
{
  static const char *const cases[][2] = {
      {"1013", "✓"},       {" c = 1013 cm", "✓"},   {"1013CM", "✓"},      {"1013,0", "✓"},
      {"1,013", "✓"},      {"1.013", "✓"},          {"1 013", "✓"},       {"１０１３", "✓"},
      {"1012", "✗"},       {"101.3", "✗"},          {"10130", "✗"},       {"1013.01", "✗"},
      {"0", "✗"},          {"√1026169", "simplif"}, {"-1013", "number"},  {"10 13", "number"},
      {"1013x", "number"}, {".", "number"},         {"1013 m", "number"}, {" ", "missing"},
      {"101³", "number"},  {"01.013", "✗"},         {"1.013,0", "✓"}};
  open_sheet("--a 45 --d 1 --kinds hypotenuse --problems 1 --unit cm", true);
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
    try_answer(1, cases[i][1], "%s", cases[i][0]);

  /* A double cannot tell these apart. */
  open_sheet("--a 1000000001 --d 1 --kinds hypotenuse --problems 1", true);
  try_answer(1, "✓", "500000001000000001");
  try_answer(1, "✗", "500000001000000000");
}

static void test_decimal_answers(void)
{
  open_sheet("--level easy --kinds hypotenuse,leg --answers decimal --problems 4", true);
  for (unsigned problem = 1; problem <= 4; problem++) {
    const long tenths = lround(10 * sqrt((double)read_missing_square(problem)));
    try_answer(problem, "✓", "%ld.%ld", tenths / 10, tenths % 10);
    try_answer(problem, "✓", "%ld,%ld", tenths / 10, tenths % 10);
    try_answer(problem, "✗", "%ld", tenths);
    if (problem == 4)
      try_answer(problem, "✗", "%ld.%ld", (tenths + 1) / 10, (tenths + 1) % 10);
    else
      try_answer(problem, "✓", "%ld,%ld0", tenths / 10, tenths % 10);
  }
  browser_tap(".bar button");
  browser_assert_reads("#score", "3 of 4 right");
  browser_assert("document.querySelectorAll('[aria-invalid=true]').length", "1");
}

static void test_root_answers(void)
{
  open_sheet("--level easy --kinds hypotenuse,leg --answers root --problems 6", true);
  assert_pictures_apart();
  unsigned n_simplified = 0;
  for (unsigned problem = 1; problem <= 6; problem++) {
    const uint64_t square = read_missing_square(problem);
    uint64_t k = (uint64_t)sqrt((double)square);
    while (square % (k * k) != 0)
      k--;
    const uint64_t m = square / (k * k);
    try_answer(problem, "✓", "%lu√%lu", k, m);
    try_answer(problem, "✓", "%lu sqrt %lu", k, m);
    try_answer(problem, "✓", "%lu*Sqrt(%lu)", k, m);
    try_answer(problem, k > 1 ? "simplified" : "✓", "sqrt(%lu)", square);
    try_answer(problem, "✗", "%lu√%lu", k + 1, m);
    try_answer(problem, "✗", "%.1f", sqrt((double)square));
    try_answer(problem, "5 sqrt 7", "%lu√", k);
    n_simplified += k > 1;
  }
  g_assert_cmpuint(n_simplified, >, 0);
  browser_type("input", "2");
  browser_tap(".problem button");
  browser_assert("document.activeElement.value", "2√");
}

static void test_other_kinds(void)
{
  open_sheet("--level easy --kinds right-angled --problems 4", true);
  for (unsigned problem = 1; problem <= 4; problem++) {
    uint64_t sides[3];
    read_sides(problem, sides);
    const bool right = sides[0] * sides[0] + sides[1] * sides[1] == sides[2] * sides[2];
    g_autofree char *choice = g_strdup_printf(".problem:nth-child(%u) label:nth-child(%d)", problem,
                                              right == (problem != 2) ? 1 : 2);
    if (problem != 4)
      browser_tap(choice);
  }
  browser_tap(".bar button");
  browser_assert_reads(".verdict, #score",
                       "✓ Right|✗ Not right yet|✓ Right|An answer is missing.|2 of 4 right");

  /* (20, 21, 29) has d = 8, m = 12 and n = 6. */
  open_sheet("--c 29 --kinds d-m-n --problems 1", true);
  assert_spoken("textbox: m =", true);
  try_answer(1, "missing", "8");
  browser_type(".reply + .reply input", "12");
  browser_type(".reply + .reply + .reply input", "6");
  browser_press("Enter");
  browser_assert_reads(".verdict", "✓ Right");
}

static void test_sheet_key(void)
{
  open_sheet("--a 45 --d 1 --kinds hypotenuse --problems 1", false);
  browser_assert_reads("button, li", "");
  browser_tap("summary");
  assert_reads_part("li", "√1026169 = 1013");
  g_autofree char *text = print();
  assert_contains(text, "Name");
  assert_contains(text, "Find the hypotenuse.");
  g_assert_null(strstr(text, "1013"));

  open_sheet("--c 1013 --kinds hypotenuse --problems 1 --no-key", true);
  browser_assert("(" WORDS ").match(/1013/)", "null");
  browser_assert("document.querySelector('[data-answer], details, .bar')", "null");
  browser_type("input", "1013");
  browser_press("Enter");
  browser_assert("document.activeElement.value", "1013");
}

static void test_words_stay_text(void)
{
  write_text("l.idpt", "[idpt]\ntitle=" UNSAFE "\n[stop]\ntitle=" UNSAFE "\ntext=" UNSAFE
                       "\ntext=%s second line\n");
  assert_prints("idpt handout l.idpt -o l.html", "");
  browser_open("l.html", true);
  browser_assert("document.title", UNSAFE);
  browser_assert_reads("h1, h2, p, img", UNSAFE "|1 " UNSAFE "|" UNSAFE "\n%s second line");

  write_text("title", UNSAFE);
  open_sheet("--c 5 --kinds hypotenuse --problems 1 --title \"$(cat title)\" --unit '\"><b>'",
             true);
  browser_assert_reads("h1, label > [dir], img", UNSAFE "|\"><b>");
  try_answer(1, "✓", "5 \"><b>");
}

static void test_command_line(void)
{
  write_text("l.idpt", lesson);
  assert_prints("idpt handout l.idpt -o a.HTML; idpt handout l.idpt --format html -o b.txt;"
                "cmp a.HTML b.txt && head -n 1 b.txt",
                "<!DOCTYPE html>");
  assert_prints("idpt handout l.idpt --format pdf -o a.html; head -c 4 a.html; echo", "%PDF");
  assert_says("idpt handout l.idpt --paper letter -o a.html", 0, "--paper has no effect");
  assert_says("idpt worksheet --level easy --per-page 2 -o a.html", 0, "--per-page has no effect");
  assert_says("idpt worksheet --c 5 -o a.html", 0, "repeat");
  assert_says("idpt worksheet --c 4 -o none.html", 2, "triangle");
  g_assert_false(g_file_test("none.html", G_FILE_TEST_EXISTS));
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_scratch_test("/web/lesson/keys", test_keys);
  add_scratch_test("/web/lesson/finger", test_finger);
  add_scratch_test("/web/lesson/no-selection", test_no_selection);
  add_scratch_test("/web/lesson/languages", test_languages);
  add_scratch_test("/web/lesson/plain-page", test_plain_page);
  add_scratch_test("/web/lesson/in-print", test_lesson_in_print);
  add_scratch_test("/web/lesson/without-key", test_lesson_without_key);
  add_scratch_test("/web/lesson/shipped", test_shipped_lessons);
  add_scratch_test("/web/worksheet/whole", test_whole_answers);
  add_scratch_test("/web/worksheet/decimal", test_decimal_answers);
  add_scratch_test("/web/worksheet/root", test_root_answers);
  add_scratch_test("/web/worksheet/other-kinds", test_other_kinds);
  add_scratch_test("/web/worksheet/key", test_sheet_key);
  add_scratch_test("/web/words-stay-text", test_words_stay_text);
  add_scratch_test("/web/command-line", test_command_line);
  browser_start();
  const int status = g_test_run();
  browser_stop();
  return status;
}
