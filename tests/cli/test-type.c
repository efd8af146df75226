/* Text in exports: its font, size and script, and the mathematics in a title. */
#include "read-back.h"
#include "render/text.h"
#include "render/typed-text.h"
#include "shell.h"
#include "support.h"

/* For commands with FONTCONFIG_FILE=$PWD/fonts.conf: "Sans" is this family, and only the fonts in
 * this folder of the system's are installed. */
static void choose_fonts(const char *sans, const char *folder)
{
  g_autofree char *text = g_strdup_printf(
      "<fontconfig><match><test name='family'><string>Sans</string></test>"
      "<edit name='family' mode='assign' binding='strong'><string>%s</string></edit></match>"
      "<dir>/usr/share/fonts/%s</dir><cachedir>/var/cache/fontconfig</cachedir></fontconfig>",
      sans, folder);
  write_text("fonts.conf", text);
}

static void test_maths(void)
{
  static const char *const cases[][2] = {
      {"a^2 + b^2 = c^2", "a² + b² = c²"},
      {"c ≤ 10^12, (a+b)^2, x^-1, x^(10), x^{3}.", "c ≤ 10¹², (a+b)², x⁻¹, x¹⁰, x³."},
      {"sqrt(13), 2sqrt(x), √(5), sqrt(a^2+b^2)", "√13, 2√x, √5, √(a²+b²)"},
      {"sqrt(2)3, sqrt(2)^2", "√(2)3, √(2)²"},
      {"A = 1/2 ab, 3/4 × c", "A = ½ ab, ¾ × c"},
      {"a^n, 2^3^2, x^2.5, x^1/2, ^2, ^_^, isqrt(4), sqrt", NULL},
      {"Sheet 1/2, class 3/4, 1/2/2026, x = 1/25, x = 1/2a, 11/2 = y", NULL},
      {"<b>&amp; $x$", NULL},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *text = idpt_typed_text_set_maths(cases[i][0]);
    g_assert_cmpstr(text, ==, cases[i][1] ?: cases[i][0]);
  }
  assert_prints("idpt plot --c-max 50 --title 'b = (a^2 - 81)/18' -o p.pdf", "");
  g_autofree char *page = read_page_text("p.pdf", 0);
  assert_contains(page, "(a² - 81)/18");
}

static void test_font(void)
{
  assert_prints(
      "for c in 'plot --c-max 100 --mark 3,4,5' 'draw 3 4 5' 'draw 3 4 5 --figure tree'; do"
      " idpt $c --title T --font 'dejavu serif' --svg-text -o p.svg;"
      " grep -o 'font-family=\"[^,]*' p.svg; done | sort -u",
      "font-family=\"DejaVu Serif");
  assert_says("idpt draw 3 4 5 --font Nonesuch -o f.png", 0, "“Nonesuch” is not installed");
  assert_says("idpt draw 3 4 5 --font '' -o f.png", 2, "--font");
}

static void test_type_size(void)
{
  static const struct {
    const char *options;
    double points;
  } cases[] = {{"--size column", 8},
               {"--size 80x70mm", 8},
               {"--size column --type-size 6,5", 6.5},
               {"--size 800x600 --type-size 21pt", 21}};
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *line = g_strdup_printf("idpt draw 20 21 29 %s -o f.pdf", cases[i].options);
    assert_prints(line, "");
    g_assert_cmpfloat_with_epsilon(read_type_size("f.pdf", "29"), cases[i].points, 0.05);
  }
  assert_says("idpt draw 3 4 5 --type-size 0 -o f.png", 2, "--type-size: “0” is not a type size");
}

static void test_missing_characters(void)
{
  choose_fonts("DejaVu Sans", "truetype/dejavu");
  write_text("l.idpt", "[stop]\ntext=Lunch 🎉\n");
  static const char *const cases[][2] = {
      {"plot --c-max 50 --title 勾股 -o p.png", "“勾股”"},
      {"draw 3 4 5 --title 🎉 -o p.svg", "Noto Color Emoji"},
      {"worksheet --level easy --title 勾股定理 -o w.pdf", "Noto Sans CJK"},
      {"worksheet --level easy --unit 米 -o w.pdf", "“米”"},
      {"handout l.idpt -o h.pdf", "“🎉”"}};
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *line =
        g_strconcat("export FONTCONFIG_FILE=$PWD/fonts.conf; idpt ", cases[i][0], NULL);
    assert_says(line, 0, cases[i][1]);
  }
}

static void test_emoji(void)
{
  assert_prints("for f in png svg pdf; do"
                " idpt draw 3 4 5 --size 800x600 --theme print --title 'Lunch 🍎' -o f.$f; done",
                "");
  static const char *const paths[] = {"f.png", "f.svg", "f.pdf"};
  for (size_t i = 0; i < G_N_ELEMENTS(paths); i++) {
    g_autoptr(cairo_surface_t) image = read_picture(paths[i]);
    int n_red = 0;
    for (int y = 0; y < 50; y++)
      for (int x = 400; x < 480; x++)
        n_red += (pixel_at(image, x, y) >> 16 & 0xff) > (pixel_at(image, x, y) & 0xff) + 100;
    g_assert_cmpint(n_red, >, 100);
  }
}

static cairo_surface_t *draw_markup(const char *font, const char *markup)
{
  cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 300, 200);
  g_autoptr(cairo_t) cr = cairo_create(image);
  g_autoptr(PangoLayout) text = idpt_text_new(font, markup, 100);
  idpt_text_draw(cr, text, 10, 10, 0, 0);
  return image;
}

/* The first row with ink in these columns, or the image's height. */
static int find_top(cairo_surface_t *image, int left, int right)
{
  int y = 0;
  for (; y < cairo_image_surface_get_height(image); y++)
    for (int x = left; x < right; x++)
      if (pixel_at(image, x, y) >> 24 > 128)
        return y;
  return y;
}

static void test_root_bar(void)
{
  static const char *const fonts[] = {"DejaVu Sans", "Noto Sans"};
  for (size_t i = 0; i < G_N_ELEMENTS(fonts); i++) {
    g_autoptr(cairo_surface_t) bare = draw_markup(fonts[i], "√13");
    g_autoptr(cairo_surface_t) barred = draw_markup(fonts[i], "√<span overline='single'>13</span>");
    const int sign = find_top(bare, 0, 300);
    for (int x = 75; x < 170; x++)
      g_assert_cmpint(ABS(find_top(barred, x, x + 1) - sign), <=, 1);
  }
}

/* Poppler's y runs up. */
static PopplerRectangle find(PopplerPage *page, const char *text)
{
  GList *places = poppler_page_find_text(page, text);
  g_assert_nonnull(places);
  const PopplerRectangle place = *(PopplerRectangle *)places->data;
  g_list_free_full(places, (GDestroyNotify)poppler_rectangle_free);
  return place;
}

static void test_handout_table(void)
{
  write_text("d.idpt", "[stop]\nc-max=500\npanes=table\nexplanation=families\n");
  static const char *const fonts[] = {"DejaVu Sans", "Noto Sans"};
  for (size_t i = 0; i < G_N_ELEMENTS(fonts); i++) {
    choose_fonts(fonts[i], "truetype");
    assert_prints("export FONTCONFIG_FILE=$PWD/fonts.conf; idpt handout d.idpt -o h.pdf", "");
    g_autoptr(Pdf) pdf = read_pdf("h.pdf");
    PopplerPage *page = poppler_document_get_page(pdf, 0);
    g_assert_cmpfloat(find(page, "⋮").y1, >, find(page, "First family").y2);
    g_object_unref(page);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_scratch_test("/type/maths", test_maths);
  add_scratch_test("/type/font", test_font);
  add_scratch_test("/type/size", test_type_size);
  add_scratch_test("/type/missing-characters", test_missing_characters);
  add_scratch_test("/type/emoji", test_emoji);
  add_scratch_test("/type/root-bar", test_root_bar);
  add_scratch_test("/type/handout-table", test_handout_table);
  return g_test_run();
}
