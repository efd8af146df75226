/* The options of “idpt worksheet”. */
#include "read-back.h"
#include "shell.h"
#include "support.h"

static void test_options(void)
{
  assert_prints("idpt worksheet --level medium --title 'Class 7 <B>' --unit mm --turn --no-key "
                "--problems 5 --per-page 2 --kinds missing-side -o w.pdf",
                "");
  g_autoptr(Pdf) pdf = read_pdf("w.pdf");
  g_assert_cmpint(poppler_document_get_n_pages(pdf), ==, 3);
  g_autofree char *text = read_page_text("w.pdf", 0);
  assert_contains(text, "Class 7 <B>");
  assert_contains(text, "Medium");
  assert_contains(text, "mm");
  g_assert_null(strchr(text, '='));
}

/* At the easy level, d = 1 leaves 3, 4, 5 and 5, 12, 13 and 7, 24, 25. */
static void test_too_few(void)
{
  assert_prints("idpt worksheet --c-max 30 --problems 15 --seed 7 --kinds missing-side -o w.pdf",
                "");
  assert_says("idpt worksheet --c-max 30 --problems 16 --seed 7 --kinds missing-side -o w.pdf", 0,
              "Only 15 different");
  assert_says("idpt worksheet --level easy --d 1 --kinds d-m-n -o w.pdf", 0, "Only 3 different");
}

static void test_refusals(void)
{
  static const char *const cases[][2] = {
      {"", "--level easy"},
      {"--d 1", "--c-max"},
      {"--level simple", "--level"},
      {"--level hard --c-max 100", "of this level"},
      {"--level easy --no-multiples", "--no-multiples"},
      {"--level easy --per-page 9", "--per-page"},
      {"--level easy --unit centimetres-long", "--unit"},
      {"--level easy --title $(printf %0201d 0)", "--title"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *line = g_strconcat("idpt worksheet -o w.pdf ", cases[i][0], NULL);
    assert_says(line, 2, cases[i][1]);
  }
  assert_folder("");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_scratch_test("/worksheets/options", test_options);
  add_scratch_test("/worksheets/too-few", test_too_few);
  add_scratch_test("/worksheets/refusals", test_refusals);
  return g_test_run();
}
