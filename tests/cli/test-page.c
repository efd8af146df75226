/* Pictures and tables in other documents, as librsvg, Poppler and pdflatex read them. */
#include "read-back.h"
#include "shell.h"
#include "support.h"

#include <png.h>

#define POINTS_PER_CM (72 / 2.54)
#define AWKWARD "<b>R&D</b> \"x\" id=\"y\" url(#z) 100% \\n (é"

static void assert_pixels(const char *path, int width, int height)
{
  g_autoptr(cairo_surface_t) image = read_picture(path);
  g_assert_cmpint(cairo_image_surface_get_width(image), ==, width);
  g_assert_cmpint(cairo_image_surface_get_height(image), ==, height);
}

static void assert_page(const char *size, double width, double height)
{
  g_autofree char *line = g_strdup_printf("idpt draw 3 4 5 --size '%s' -o f.pdf", size);
  assert_prints(line, "");
  const IdptSize page = read_page_size("f.pdf");
  g_assert_cmpfloat_with_epsilon(page.width, width, 0.01);
  g_assert_cmpfloat_with_epsilon(page.height, height, 0.01);
}

static void test_sizes(void)
{
  assert_page("16cmx12cm", 16 * POINTS_PER_CM, 12 * POINTS_PER_CM);
  assert_page("8,5 × 6 CM", 8.5 * POINTS_PER_CM, 6 * POINTS_PER_CM);
  assert_page("2inx50.8mm", 144, 144);
  assert_page("300ptx200", 300, 200);
  assert_page("300pxx200px", 300, 200);
  assert_page("A4", 595.276, 841.89);
  assert_page("letter", 612, 792);
  assert_prints("idpt draw 3 4 5 --size 4x3in -o f.svg; idpt draw 3 4 5 --size 4x3in -o f.png", "");
  assert_pixels("f.svg", 4 * 96, 3 * 96);
  assert_pixels("f.png", 1200, 900);

  assert_says("idpt draw 3 4 5 --size 4x3ft -o no.png", 2, "--size: “ft” is not one of");
  assert_says("idpt draw 3 4 5 --size 400pxx3cm -o no.png", 2, "both sides in pixels");
  assert_says("idpt draw 3 4 5 --size 0x3cm -o no.png", 2, "is not a length");
  assert_says("idpt draw 3 4 5 --size a3 -o no.png", 2, "a4, letter, slide, column");
  assert_says("idpt draw 3 4 5 --size 200x10in -o no.pdf", 2, "At 300 dpi that is 60000 × 3000");
  assert_says("idpt draw 3 4 5 --dpi 0 -o no.png", 2, "--dpi");
  assert_folder("f.pdf f.png f.svg");
}

/* In pixels to the metre, as libpng reads it; 0 for none. It also checks the colour space. */
static uint32_t read_resolution(const char *path)
{
  FILE *file = fopen(path, "rbe");
  g_assert_nonnull(file);
  png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
  png_infop info = png_create_info_struct(png);
  png_init_io(png, file);
  png_read_info(png, info);
  g_assert_true(png_get_valid(png, info, PNG_INFO_sRGB));
  const uint32_t resolution = png_get_pixels_per_meter(png, info);
  png_destroy_read_struct(&png, &info, NULL);
  g_assert_no_errno(fclose(file));
  return resolution;
}

static void test_resolution(void)
{
  assert_prints("p() { idpt plot --c-max 100 \"$@\"; }; p --size 2x1in -o usual.png;"
                "p --size 2x1in --dpi 127 -o given.png; p --size 200x100 -o bare.png;"
                "p --size 200x100 --dpi 254 -o pixels.png",
                "");
  g_assert_cmpuint(read_resolution("usual.png"), ==, 11811);
  g_assert_cmpuint(read_resolution("given.png"), ==, 5000);
  g_assert_cmpuint(read_resolution("bare.png"), ==, 0);
  g_assert_cmpuint(read_resolution("pixels.png"), ==, 10000);
  assert_pixels("given.png", 254, 127);
  assert_pixels("pixels.png", 200, 100);
}

static void test_true_points(void)
{
  assert_prints("idpt draw 20 21 29 --size 16x12cm -o page.pdf;"
                "idpt draw 20 21 29 --size a4 --dpi 72 -o a4.pdf",
                "");
  g_assert_cmpfloat_with_epsilon(read_type_size("page.pdf", "29"), 10, 0.05);
  g_assert_cmpfloat_with_epsilon(read_type_size("a4.pdf", "29"), 10, 0.05);
}

static void test_title(void)
{
  assert_prints("t='" AWKWARD "'; idpt plot --c-max 100 --title \"$t\" -o p.pdf;"
                "idpt draw 3 4 5 --title \"$t\" --svg-text -o f.svg;"
                "xmllint --xpath 'string(//*[local-name()=\"title\"])' f.svg;"
                "xmllint --xpath 'string((//*[local-name()=\"text\"])[last()])' f.svg",
                AWKWARD "\n" AWKWARD);
  g_autofree char *text = read_page_text("p.pdf", 0);
  assert_contains(text, AWKWARD);
  g_autoptr(Pdf) pdf = read_pdf("p.pdf");
  g_autofree char *title = poppler_document_get_title(pdf);
  g_assert_cmpstr(title, ==, AWKWARD);

  assert_prints("idpt draw 3 4 5 --title $'a\\001b\\nc' --svg-text -o f.svg; xmllint --noout f.svg;"
                "idpt draw 3 4 5 --title \"$(seq -s ' ' 300) end\" --size column -o long.pdf",
                "");
  g_autofree char *all = read_page_text("long.pdf", 0);
  assert_contains(all, "1 2 3");
  assert_contains(all, "end");
  assert_prints(
      "printf '[idpt]\\nversion=1\\n[query]\\nc-max=9\\n[picture]\\ntitle=Kept\\n[end]' >v;"
      "idpt draw 3 4 5 --open v -o f.svg; grep '<title' f.svg",
      "<title>Kept</title>");
  assert_says("idpt draw 3 4 5 --title $'\\xff' -o f.svg", 2, "--title");
}

/* The most that is blank along any edge, and the ink's darkness summed. */
static int measure_margin(const char *path, uint64_t *ink)
{
  g_autoptr(cairo_surface_t) image = read_picture(path);
  const int width = cairo_image_surface_get_width(image);
  const int height = cairo_image_surface_get_height(image);
  int left = width, right = width, top = height, bottom = height;
  *ink = 0;
  for (int y = 0; y < height; y++) {
    for (int x = 0; x < width; x++) {
      const uint32_t darkness = 0xff - (pixel_at(image, x, y) & 0xff);
      *ink += darkness;
      if (darkness == 0)
        continue;
      left = MIN(left, x);
      right = MIN(right, width - 1 - x);
      top = MIN(top, y);
      bottom = MIN(bottom, height - 1 - y);
    }
  }
  return MAX(MAX(left, right), MAX(top, bottom));
}

static void test_crop(void)
{
  static const char *const figures[] = {"3 4 5", "11 60 61 --figure 1", "3 4 5 --figure squares"};
  for (size_t i = 0; i < G_N_ELEMENTS(figures); i++) {
    g_autofree char *line =
        g_strdup_printf("d() { idpt draw %s --size 1200x600 \"$@\"; }; d -o whole.png;"
                        "for e in png svg pdf; do d --crop -o f.$e; done",
                        figures[i]);
    assert_prints(line, "");
    uint64_t whole, kept;
    g_assert_cmpint(measure_margin("whole.png", &whole), >, 100);
    g_assert_cmpint(measure_margin("f.svg", &kept), <=, 5);
    g_assert_cmpint(measure_margin("f.pdf", &kept), <=, 5);
    g_assert_cmpint(measure_margin("f.png", &kept), <=, 5);
    g_assert_cmpfloat_with_epsilon((double)kept / (double)whole, 1, 0.001);
  }
}

static void test_points_show_on_paper(void)
{
  assert_prints("p() { idpt plot --c-max 2e5 --size slide --no-axes \"$@\"; }; p -o usual.png;"
                "p --point-size 1 -o pixels.png",
                "");
  uint64_t usual, pixels;
  measure_margin("usual.png", &usual);
  measure_margin("pixels.png", &pixels);
  g_assert_cmpuint(usual, >, 3 * pixels);
}

static void test_print_theme(void)
{
  assert_prints("idpt plot --a-max 60 --theme print --size 400x300 -o p.png", "");
  g_autoptr(cairo_surface_t) image = read_picture("p.png");
  for (int y = 0; y < 300; y++)
    for (int x = 0; x < 400; x++)
      g_assert_cmphex(pixel_at(image, x, y) & 0xffffff, ==,
                      (pixel_at(image, x, y) & 0xff) * 0x010101);
}

/* The second covers the first, so the page must look like the second alone. */
static void test_inlined_svgs(void)
{
  static const char *const pairs[] = {"d 20 21 29 -o one.svg; d 8 15 17 -o two.svg",
                                      "p --c-max 1e6 -o one.svg; p --a-max 1e4 -o two.svg"};
  for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++) {
    g_autofree char *line = g_strdup_printf(
        "d() { idpt draw --size 400x300 \"$@\"; }; p() { idpt plot --size 400x300 \"$@\" 2>log; };"
        "%1$s; mv two.svg again.svg; %1$s; cmp two.svg again.svg;"
        "{ echo '<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"400\" height=\"300\">';"
        "sed -s 1d one.svg two.svg; echo '</svg>'; } >page.svg;"
        "grep -o ' id=\"[^\"]*\"' page.svg | sort | uniq -d",
        pairs[i]);
    assert_prints(line, "");
    g_autoptr(cairo_surface_t) page = read_picture("page.svg"), two = read_picture("two.svg");
    g_assert_cmpfloat(image_difference(page, two), <, 0.01);
  }
}

static void test_svg_text(void)
{
  static const char *const commands[] = {"draw 20 21 29 --incircle", "draw 3 4 5 --figure squares",
                                         "plot --a-max 30 --log --size 16x12cm"};
  for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
    g_autofree char *line =
        g_strdup_printf("run() { idpt %s --title $'Two\\nlines' \"$@\"; }; run -o outlines.svg;"
                        "run --svg-text -o text.svg; sed 's|<text.*</text>||' text.svg >none.svg",
                        commands[i]);
    assert_prints(line, "");
    g_autofree char *svg = read_text("text.svg");
    assert_contains(svg, ">lines<");
    g_assert_null(strstr(svg, "<use"));
    /* LibreOffice garbles a centred line of several runs. */
    g_assert_false(g_regex_match_simple("middle[^>]*><tspan[^<]*</tspan><tspan", svg, 0, 0));
    g_autoptr(cairo_surface_t) outlines = read_picture("outlines.svg");
    g_autoptr(cairo_surface_t) text = read_picture("text.svg"), none = read_picture("none.svg");
    g_assert_cmpfloat(image_difference(text, outlines), <, image_difference(none, outlines) / 2);
  }
  /* With the text gone, the bar of the root is the only ink above the grid. */
  assert_prints("idpt draw 3 4 5 --figure grid --size 800x600 --svg-text -o text.svg;"
                "sed 's|<text.*</text>||' text.svg >none.svg",
                "");
  g_autoptr(cairo_surface_t) grid = read_picture("none.svg");
  int n_inked = 0;
  for (int i = 0; i < 800 * 30; i++)
    n_inked += pixel_at(grid, i % 800, i / 800) != 0xffffffff;
  g_assert_cmpint(n_inked, >, 50);
  assert_says("idpt draw 3 4 5 --svg-text -o f.png", 2, "--svg-text");
}

/* Sets t.tex in two columns, where nothing may stick out, and returns the text of every page. */
static char *typeset(const char *list)
{
  g_autofree char *line = g_strdup_printf(
      "idpt %s --format latex-fragment -o t.tex; pdflatex -halt-on-error -jobname page "
      "'\\documentclass[twocolumn,12pt]{article}\\begin{document}\\input{t}"
      "\\end{document}' >out; grep Overfull page.log || true",
      list);
  assert_prints(line, "");
  g_autoptr(Pdf) pdf = read_pdf("page.pdf");
  GString *all = g_string_new(NULL);
  for (int i = 0; i < poppler_document_get_n_pages(pdf); i++) {
    g_autofree char *text = read_page_text("page.pdf", i);
    g_string_append(all, text);
  }
  return g_string_free(all, FALSE);
}

static void test_latex_fragment(void)
{
  assert_prints("idpt list --c 5 --columns a,b --format latex-fragment",
                "\\noindent\\begin{tabular}{rr}\n\\hline\n$a$ & $b$ \\\\\n\\hline\n"
                "3 & 4 \\\\\n\\hline\n\\end{tabular}");
  g_autofree char *wide = typeset("list --c 985 --columns d,n,a,b,c,m,r,perimeter,area");
  assert_contains(wide, "242556");
  /* In family 1, c = 2n² + 2n + 1. */
  static const char *const long_tables[] = {"list --d 1 --limit 150", "family 1 --limit 150"};
  for (size_t i = 0; i < G_N_ELEMENTS(long_tables); i++) {
    g_autofree char *text = typeset(long_tables[i]);
    for (unsigned n = 1; n <= 150; n++) {
      g_autofree char *c = g_strdup_printf("%u", 2 * n * n + 2 * n + 1);
      assert_contains(text, c);
    }
  }
}

static void test_latex_document(void)
{
  assert_prints("idpt list --c-max 1000 -o t.tex; pdflatex -halt-on-error t >out", "");
  g_autofree char *text = read_page_text("t.pdf", 0);
  assert_contains(text, "925");
}

static void test_separator(void)
{
  assert_prints("idpt list --c 5 --separator ';'", "d;n;a;b;c\n1;1;3;4;5");
  assert_prints("idpt list --c 10 --multiples --columns a,r,area --separator '|'",
                "a|r|area\n6||24");
  assert_prints("idpt family 8 --limit 1 --columns a,b --separator tab", "a\tb\n20\t21");
  /* arctan(3/4) */
  assert_prints("idpt list --c 5 --columns a,angle --separator ';' -o t.csv; cat t.csv;"
                "idpt family 1 --limit 1 --columns angle --separator ';'",
                "a;angle\n3;36,86989765\nangle\n36,86989765");
  assert_says("idpt list --c 5 --separator 7", 2, "--separator");
  assert_says("idpt list --c 5 --separator ''", 2, "--separator");
  assert_says("idpt list --c 5 --separator ';;'", 2, "--separator");
  assert_says("idpt list --c 5 --separator ';' -o t.json", 2, "only a CSV");
}

/* In family 1, c = (a² + 1) / 2, which passes 10¹⁵ between these two. */
static void test_long_numbers(void)
{
  assert_prints("idpt list --d 1 --a 44721359 -o t.csv", "");
  assert_says("idpt list --d 1 --a 44721361 -o t.csv", 0, "more than 15 digits");
  assert_says("idpt list --d 1 --a 44721359 --columns area -o t.tsv", 0, "more than 15 digits");
  assert_says("idpt family 2e20 -o t.csv", 0, "more than 15 digits");
  assert_prints("idpt list --d 1 --a 44721361 --columns a -o t.csv; idpt family 2 -o t.csv;"
                "idpt family 2e20 -o t.json; idpt family 2e20 >t.csv",
                "");
}

static void test_foreign_extension(void)
{
  assert_says("idpt plot --c 5 -o p.jpg", 2, "end the name with .png, .svg or .pdf");
  assert_says("idpt worksheet --c 5 -o w.svg", 2, "end the name with .pdf");
  assert_folder("");

  static const struct {
    const char *command, *name, *note, *start;
  } written[] = {
      {"list --c 5", "a.xls", "ends in .xls, but the format inside is csv", "d,n,"},
      {"list --c 5", "a.html", "ends in .html, but the format inside is csv", "d,n,"},
      {"family 1", "a.PNG", "ends in .PNG, but the format inside is csv", "d,n,"},
      {"find 5", "a.db", "ends in .db, but the format inside is csv", "d,n,"},
      {"explain 3 4 5", "a.csv", "ends in .csv, but the format inside is text", NULL},
      {"worksheet --c-max 99", "a.docx", "ends in .docx, but the format inside is pdf", "%PDF"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(written); i++) {
    g_autofree char *line = g_strdup_printf("idpt %s -o %s", written[i].command, written[i].name);
    assert_says(line, 0, written[i].note);
    if (written[i].start == NULL)
      continue;
    g_autofree char *head = g_strdup_printf("head -c 4 %s; echo", written[i].name);
    assert_prints(head, written[i].start);
  }
  assert_prints("idpt explain 3 4 5 | cmp - a.csv", "");
  assert_prints("idpt list --c 5 -o t.xlsx --format csv; idpt list --c 5 -o rows.2; cmp t.* rows.2;"
                "idpt worksheet --level easy -o w.docx --format pdf; head -c 4 w.docx; echo",
                "%PDF");
}

static void test_legs_need_no_sides(void)
{
  assert_prints("idpt draw --figure grid --legs 2,3 -o x.svg;"
                "idpt draw 20 21 29 --figure grid --legs 2,3 -o y.svg; cmp x.svg y.svg",
                "");
  assert_prints("idpt draw --figure plain --legs 4,7 -o p.pdf", "");
  g_autofree char *plain = read_page_text("p.pdf", 0);
  assert_contains(plain, "65");
  assert_says("idpt draw --figure grid -o z.png", 2, "three sides");
  assert_says("idpt draw --legs 2,3 -o z.png", 2, "three sides");
}

/* The view is twice as tall as wide, so the page is upright and no tick lies outside the view. */
static void test_crop_plot(void)
{
  assert_prints(
      "p() { idpt plot --c-max 500 --view 0:200,0:400 --equal-scales --size 800x600 \"$@\"; };"
      "p --crop --no-axes -o bare.png; p --crop --no-legend -o p.pdf",
      "");
  g_autoptr(cairo_surface_t) bare = read_picture("bare.png");
  g_assert_cmpint(cairo_image_surface_get_width(bare), ==, 300);
  g_assert_cmpint(cairo_image_surface_get_height(bare), ==, 600);
  g_assert_cmpfloat(read_page_size("p.pdf").width, <, 380);
  g_autofree char *text = read_page_text("p.pdf", 0);
  g_assert_null(strstr(text, "−"));
}

static void test_sharp_points(void)
{
  assert_prints("idpt plot --c-max 1e6 --size 800x600 -o p.svg 2>/dev/null;"
                "grep -c '<image [^>]*image-rendering:pixelated' p.svg",
                "1");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_scratch_test("/page/sizes", test_sizes);
  add_scratch_test("/page/resolution", test_resolution);
  add_scratch_test("/page/true-points", test_true_points);
  add_scratch_test("/page/title", test_title);
  add_scratch_test("/page/legs-need-no-sides", test_legs_need_no_sides);
  add_scratch_test("/page/crop", test_crop);
  add_scratch_test("/page/crop-plot", test_crop_plot);
  add_scratch_test("/page/sharp-points", test_sharp_points);
  add_scratch_test("/page/points-show-on-paper", test_points_show_on_paper);
  add_scratch_test("/page/print-theme", test_print_theme);
  add_scratch_test("/page/inlined-svgs", test_inlined_svgs);
  add_scratch_test("/page/svg-text", test_svg_text);
  add_scratch_test("/page/latex-fragment", test_latex_fragment);
  add_scratch_test("/page/latex-document", test_latex_document);
  add_scratch_test("/page/separator", test_separator);
  add_scratch_test("/page/long-numbers", test_long_numbers);
  add_scratch_test("/page/foreign-extension", test_foreign_extension);
  return g_test_run();
}
