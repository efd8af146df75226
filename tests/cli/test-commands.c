/* What each command of idpt gives. */
#include "config.h"
#include "read-back.h"
#include "shell.h"
#include "support.h"

static void test_list(void)
{
  assert_prints("idpt list --a-max 8",
                "d,n,a,b,c\n1,1,3,4,5\n1,2,5,12,13\n1,3,7,24,25\n2,3,8,15,17");
  assert_prints("idpt list --c-max 4", "d,n,a,b,c");
  assert_prints("idpt list --limit 0", "d,n,a,b,c");
  /* OEIS A020882 and A096033; Project Euler 39 */
  assert_prints("idpt list --sort c --skip 8 --limit 4 --columns c | xargs", "c 61 65 65 73");
  assert_prints("idpt list --d-max 50 --per-family 1 --columns d --reverse | xargs",
                "d 50 49 32 25 18 9 8 2 1");
  assert_prints("idpt list --perimeter 120 --multiples --sort A --columns 'a, r,gcd' --format=tsv",
                "a\tr\tgcd\n20\t\t4\n24\t\t3\n30\t\t10");
  assert_prints("idpt list --c 65 --c-min 60 --columns a | xargs", "a 16 33");
}

static void test_format_follows_extension(void)
{
  assert_prints("for e in csv TSV json tex txt dat; do idpt list --c 5 --columns a,b -o t.$e; "
                "head -n 1 t.$e; done; idpt list --c 5 -o t.json --format csv; head -n 1 t.json",
                "a,b\na\tb\n[\n\\documentclass{article}\na  b\na,b\nd,n,a,b,c");
  assert_prints("idpt draw 3 4 5 -o - | head -c 4 | tail -c 3 || true; echo", "PNG");
  assert_prints("idpt draw 3 4 5 -o /dev/stdout --format svg | tail -n 1", "</svg>");
}

static void test_count_and_verify(void)
{
  /* OEIS A101931 and A101930 */
  assert_prints("idpt count --c-max 1e10", "1591549475");
  assert_prints("idpt count --c-max 1,000,000 --multiples", "1980642");
  assert_prints("idpt count --a-min 10 --a-max 5", "0");
  assert_prints("idpt verify --c-max 1e5",
                "Theorem 5 and Euclid’s formula agree on 15919 triangles.");
}

static void test_family(void)
{
  assert_prints("idpt family 2 --limit 1", "d,n,a,b,c\n2,3,8,15,17");
  assert_prints("diff <(idpt family 225) <(idpt list --d 225 --limit 10)", "");
  assert_prints("idpt family 2e9998 --limit 1 --columns d | tail -n 1 | wc -c", "10000");
  assert_says("idpt family 3", 1, "d = 2 and d = 8");
}

static void test_explain(void)
{
  assert_prints("idpt explain 888195181 628047131 628050540 --format json | grep -cw 260144641",
                "1");
  assert_prints("diff <(idpt explain 4 5 3) <(idpt explain '(3, 4, 5)')", "");
  assert_says("idpt explain 1 1e9 1e9 -o no.json", 1, "");
  g_autofree char *json = read_text("no.json");
  assert_contains(json, "\"none\"");
}

/* A pixel is 100 wide and 100 high, and its edges lie between whole numbers. */
static void test_bare_plot_is_exact(void)
{
  enum {
    WIDTH = 700,
    HEIGHT = 900
  };
  assert_prints("idpt plot --c-max 2e5 --no-axes --point-size 1 --size 700x900 "
                "--view 999.5:70999.5,39999.5:129999.5 -o plot.png",
                "");
  g_autofree bool *inked = g_new0(bool, WIDTH *HEIGHT);
  g_autoptr(GArray) triangles = euclid_triangles(200000, false);
  for (unsigned i = 0; i < triangles->len; i++) {
    const IdptTriangle *t = &g_array_index(triangles, IdptTriangle, i);
    if (t->a >= 1000 && t->a < 71000 && t->b >= 40000 && t->b < 130000)
      inked[(129999 - t->b) / 100 * WIDTH + (t->a - 1000) / 100] = true;
  }
  g_autoptr(cairo_surface_t) image = read_picture("plot.png");
  for (int y = 0; y < HEIGHT; y++)
    for (int x = 0; x < WIDTH; x++)
      g_assert_cmpint(pixel_at(image, x, y) != 0xffffffff, ==, inked[y * WIDTH + x]);
}

static void test_point_size_is_in_pixels(void)
{
  assert_prints("idpt plot --c 5 --no-axes --view 0:6,0:8 --point-size 40 --size 2400x1800 "
                "--transparent -o plot.png",
                "");
  g_autoptr(cairo_surface_t) image = read_picture("plot.png");
  double width = 0;
  for (int x = 0; x < 2400; x++)
    width += (pixel_at(image, x, 900) >> 24) / 255.0;
  g_assert_cmpfloat_with_epsilon(width, 40, 1);
}

static void assert_each_option_shows(const char *command, const char *const *options)
{
  for (; *options != NULL; options++) {
    g_autofree char *line =
        g_strdup_printf("draw() { idpt %s --size 400x300 \"$@\"; }; [ -f plain ] || draw -o plain; "
                        "draw %s -o changed; ! cmp -s plain changed",
                        command, *options);
    assert_prints(line, "");
  }
}

static void test_plot_options(void)
{
  assert_each_option_shows("plot --c-max 2000 --select 3,4,5",
                           (const char *[]){"--log", "--mirror", "--equal-scales", "--no-axes",
                                            "--colouring cycle", "--point-size 9", "--theme dark",
                                            "--transparent", "--no-curve", "--view 0:50,0:50",
                                            "--multiples", NULL});
  assert_each_option_shows("plot --c-max 2000",
                           (const char *[]){"--select 20,21,29", "--mark 20,21,29", NULL});
  assert_each_option_shows("plot --c-max 2000 --mark 3,4,5",
                           (const char *[]){"--mark 20,21,29", NULL});
  assert_says("idpt plot --c-max 100 --mark 3,4,5 --mark 119,120,169 -o far.png", 0,
              "(119, 120, 169) lies outside");
  assert_says("idpt plot --c-max 100 --mark 4,5,6 -o wrong.png", 2, "--mark");
  assert_says("idpt plot --c-max 1e7 --size 400x300 -o dense.svg", 0, "raster");
  assert_says("idpt plot --d 3 -o empty.png", 0, "idpt: ");
}

/* Nearly as many rings as stay shapes, with the longest coordinates. */
static void test_largest_svg(void)
{
  assert_says("idpt plot --c-max 15200 --multiples --size 32767x32767 -o rings.svg", 0, "");
  g_autofree char *svg = read_text("rings.svg");
  g_assert_cmpuint(strlen(svg), <, 10000000);
  g_assert_cmpint(strstr(svg, "<image") != NULL, ==, strstr(svg, "<desc>") != NULL);
}

static void test_draw_options(void)
{
  assert_each_option_shows("draw 29 20 21",
                           (const char *[]){"--figure 1", "--figure squares", "--figure strips",
                                            "--incircle", "--step 1", "--hide a,c", NULL});
  assert_prints("idpt draw 3e9999 4e9999 5e9999 -o huge.pdf", "");
}

static void test_open(void)
{
  write_text("v.idpt", "[idpt]\nversion=1\n[query]\na-max=100\n[table]\nsort=c\nreverse=true\n"
                       "[plot]\nlog=true\nview=1:200,2:9000\n[figure]\nfigure=1\n"
                       "[selection]\nselect=20,21,29\n[end]\n");
  assert_prints("idpt count --open v.idpt; idpt count --open v.idpt --a-max 10", "100\n5");
  assert_prints("idpt list --open v.idpt --limit 1 --columns a,b,c", "a,b,c\n99,4900,4901");
  assert_prints("cmp <(idpt plot --open v.idpt -o -) "
                "<(idpt plot --a-max 100 --log --view 1:200,2:9000 --select 20,21,29 -o -)",
                "");
  assert_prints("cmp <(idpt plot --open v.idpt --no-log --fit --select 3,4,5 -o -) "
                "<(idpt plot --a-max 100 --select 3,4,5 -o -)",
                "");
  assert_prints("cmp <(idpt draw --open v.idpt -o -) <(idpt draw 20 21 29 --figure 1 -o -)", "");
}

static void test_worksheet(void)
{
  assert_prints("sheet() { idpt worksheet --c-max 200 --paper letter --problems 5 \"$@\"; }; "
                "sheet --seed 7 -o a.pdf; sheet --seed 7 -o b.pdf; cmp a.pdf b.pdf; "
                "sheet --seed 7 --kinds d-m-n -o b.pdf; if cmp -s a.pdf b.pdf; then exit 1; fi; "
                "sheet --seed 8 -o b.pdf; ! cmp -s a.pdf b.pdf",
                "");
  g_autoptr(cairo_surface_t) page = read_picture("a.pdf");
  g_assert_cmpint(cairo_image_surface_get_width(page), ==, 612);
  g_assert_cmpint(cairo_image_surface_get_height(page), ==, 792);
}

static const char *const writers[] = {
    "list --c-max 2e6 --sort area --format json",
    "list --c-max 1e5 --multiples --format latex",
    "plot --c-max 1e9 --size 500x400",
    "plot --c-max 1e6 --log --size 500x400 --format pdf",
    "plot --c-max 5e4 --point-size 2.5 --view 0.5:30000,0:50000 --format svg",
    "draw 12709 13500 18541 --format svg",
    "explain 12709 13500 18541 --format json",
    "worksheet --c-min 1e4 --c-max 1e5 --seed 1",
};

static void assert_same_output(const char *setting, const char *option)
{
  for (size_t i = 0; i < G_N_ELEMENTS(writers); i++) {
    g_autofree char *line = g_strdup_printf("idpt %s --threads 1 -o one; %s idpt %s %s -o other",
                                            writers[i], setting, writers[i], option);
    assert_says(line, 0, "");
    assert_same_bytes("one", "other");
  }
}

static void test_threads_do_not_show(void)
{
  assert_same_output("", "--threads 5");
}

static void test_locale_does_not_show(void)
{
  const char *german = IN_LANGUAGE "en";
  g_autofree char *probe = g_strconcat(german, " locale decimal_point", NULL);
  assert_prints(probe, ",");
  assert_same_output(german, "");
  assert_prints("LC_ALL=C idpt count --c-max 10⁶", "159139");
  assert_says("LC_ALL=C idpt count --c-max ½", 2, "“½”");
  assert_prints("LC_ALL=C idpt count --help | grep -c 'c ≤ N'", "2");
}

static void test_help(void)
{
  assert_prints("idpt --version", "idpt " IDPT_VERSION);
  assert_prints("diff <(idpt help plot) <(idpt plot -h)", "");
  assert_prints("idpt --help | grep -cE '^  idpt [a-z]+ '", "12");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/commands/list", test_list);
  add_scratch_test("/commands/format-follows-extension", test_format_follows_extension);
  g_test_add_func("/commands/count-and-verify", test_count_and_verify);
  g_test_add_func("/commands/family", test_family);
  add_scratch_test("/commands/explain", test_explain);
  add_scratch_test("/commands/bare-plot-is-exact", test_bare_plot_is_exact);
  add_scratch_test("/commands/point-size-is-in-pixels", test_point_size_is_in_pixels);
  add_scratch_test("/commands/plot-options", test_plot_options);
  add_scratch_test("/commands/largest-svg", test_largest_svg);
  add_scratch_test("/commands/draw-options", test_draw_options);
  add_scratch_test("/commands/open", test_open);
  add_scratch_test("/commands/worksheet", test_worksheet);
  add_scratch_test("/commands/threads-do-not-show", test_threads_do_not_show);
  add_scratch_test("/commands/locale-does-not-show", test_locale_does_not_show);
  g_test_add_func("/commands/help", test_help);
  return g_test_run();
}
