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

static void test_roots(void)
{
  assert_prints("idpt worksheet --a 4 --b 6 --kinds hypotenuse --answers root --problems 1 "
                "--title 'a^2 + b^2' -o w.pdf",
                "");
  g_autofree char *sheet = read_page_text("w.pdf", 0), *key = read_page_text("w.pdf", 2);
  assert_contains(sheet, "a² + b²");
  assert_contains(sheet, "simplified root");
  assert_contains(key, "2√13");
}

static void test_no_fonts(void)
{
  write_text("fonts.conf", "<fontconfig><cachedir>cache</cachedir></fontconfig>");
  assert_says("FONTCONFIG_FILE=$PWD/fonts.conf idpt worksheet --level easy -o w.pdf", 1,
              "No font is installed");
  g_assert_false(g_file_test("w.pdf", G_FILE_TEST_EXISTS));
}

static void test_refusals(void)
{
  static const char *const cases[][2] = {
      {"", "--level easy"},
      {"--d 1", "--c-max"},
      {"--level simple", "--level"},
      {"--level hard --c-max 100", "of this level"},
      {"--level easy --no-multiples", "--no-multiples"},
      {"--level easy --answers surd", "--answers"},
      {"--level easy --answers root --kinds d-m-n", "asks for a side"},
      {"--c-max 100 --d 1 --answers root", "only bound a, b and c"},
      {"--c 65 --kinds hypotenuse,leg --answers decimal", "“Find the hypotenuse” has no"},
      {"--a-min 2e9 --kinds leg --answers root", "10⁹"},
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
  add_scratch_test("/worksheets/roots", test_roots);
  add_scratch_test("/worksheets/no-fonts", test_no_fonts);
  add_scratch_test("/worksheets/refusals", test_refusals);
  return g_test_run();
}
