/* Pictures and worksheets, read back from their files. */
#include "base/error.h"
#include "export/picture.h"
#include "export/worksheet-file.h"
#include "read-back.h"
#include "support.h"

#include <cairo-pdf.h>
#include <stdio.h>
#include <sys/stat.h>

static const char *const paths[] = {"picture.png", "picture.svg", "picture.pdf"};

static IdptPicture *new_plot(uint64_t c_max, IdptColouring colouring)
{
  g_autoptr(IdptResult) result = result_up_to(c_max, false);
  IdptScene scene = idpt_scene_default();
  scene.plot.colouring = colouring;
  IdptSummary summary;
  g_assert_true(idpt_result_summarise(result, NULL, &summary, NULL));
  return idpt_picture_new_plot(&scene, result, &summary);
}

static IdptPicture *new_figure(void)
{
  g_auto(IdptScene) scene = idpt_scene_default();
  scene.selected = idpt_big_triangle_new_small(&(IdptTriangle){20, 21, 29});
  return idpt_picture_new_figure(&scene);
}

/* Returns whether the points were embedded as an image. */
static bool save(const IdptPicture *picture, const IdptImageOptions *options)
{
  g_autoptr(GError) error = NULL;
  IdptPictureOutcome outcome = {0};
  idpt_picture_save(picture, options, paths[options->format], NULL, &outcome, &error);
  g_assert_no_error(error);
  return outcome.raster_layer;
}

static void assert_file_shows_preview(const IdptPicture *picture, const IdptImageOptions *options)
{
  g_assert_false(save(picture, options));
  g_autoptr(cairo_surface_t) file = read_picture(paths[options->format]);
  g_autoptr(cairo_surface_t) preview =
      idpt_picture_render(picture, options, NULL, NULL, NULL, NULL);
  g_assert_cmpfloat(cairo_image_surface_get_width(file), ==, options->size.width);
  g_assert_cmpfloat(cairo_image_surface_get_height(file), ==, options->size.height);
  const uint32_t paper = options->transparent                ? 0
                         : options->theme == IDPT_THEME_DARK ? 0xff1e1e1e
                                                             : 0xffffffff;
  g_assert_cmphex(pixel_at(file, 0, 0), ==, paper);

  /* Other renderers smooth edges in their own way, but differ far less than blank paper does. */
  g_autoptr(cairo_surface_t) blank = cairo_image_surface_create(
      CAIRO_FORMAT_ARGB32, (int)options->size.width, (int)options->size.height);
  g_autoptr(cairo_t) cr = cairo_create(blank);
  idpt_style_paint_background(
      &(IdptStyle){.theme = options->theme, .transparent = options->transparent}, cr);
  const double ink = image_difference(preview, blank);
  g_assert_cmpfloat(image_difference(file, preview), <,
                    ink * (options->format == IDPT_IMAGE_PNG ? 0.01 : 0.3));
}

static void test_read_back(void)
{
  g_autoptr(IdptPicture) plot = new_plot(2000, IDPT_COLOURING_AUTO);
  g_autoptr(IdptPicture) figure = new_figure();
  for (IdptImageFormat format = 0; format <= IDPT_IMAGE_PDF; format++) {
    for (int look = 0; look < 3; look++) {
      const IdptImageOptions options = {.format = format,
                                        .size = {801, 599, IDPT_UNIT_PIXEL},
                                        .theme = look == 1 ? IDPT_THEME_DARK : IDPT_THEME_LIGHT,
                                        .transparent = look == 2};
      assert_file_shows_preview(plot, &options);
      assert_file_shows_preview(figure, &options);
    }
  }
  g_autofree char *svg = read_text("picture.svg");
  g_assert_null(strstr(svg, "<image"));
}

static void test_png_in_bands(void)
{
  g_autoptr(IdptPicture) plot = new_plot(2000, IDPT_COLOURING_AUTO);
  assert_file_shows_preview(plot, &(IdptImageOptions){.format = IDPT_IMAGE_PNG,
                                                      .size = {3000, 3300, IDPT_UNIT_PIXEL},
                                                      .transparent = true});
}

static void test_type_grows(void)
{
  g_autoptr(IdptPicture) figure = new_figure();
  const IdptImageOptions small = {
      .format = IDPT_IMAGE_PNG, .size = {800, 600, IDPT_UNIT_PIXEL}, .transparent = true};
  const IdptImageOptions large = {
      .format = IDPT_IMAGE_PNG, .size = {3200, 2400, IDPT_UNIT_PIXEL}, .transparent = true};
  g_autoptr(cairo_surface_t) one = idpt_picture_render(figure, &small, NULL, NULL, NULL, NULL);
  g_autoptr(cairo_surface_t) other =
      idpt_picture_render(figure, &large, &(IdptSize){800, 600}, NULL, NULL, NULL);
  g_assert_cmpfloat(image_difference(one, other), <, 0.3);
}

/* An embedded raster is finer than the picture's pixels. One renderer then averages it where
 * another picks from it, so only the means of blocks can be compared. */
static cairo_surface_t *read_averaged(const char *path)
{
  const int block = 8;
  g_autoptr(cairo_surface_t) image = read_picture(path);
  cairo_surface_t *means =
      cairo_image_surface_create(CAIRO_FORMAT_ARGB32, cairo_image_surface_get_width(image) / block,
                                 cairo_image_surface_get_height(image) / block);
  g_autoptr(cairo_t) cr = cairo_create(means);
  cairo_scale(cr, 1.0 / block, 1.0 / block);
  cairo_set_source_surface(cr, image, 0, 0);
  cairo_paint(cr);
  cairo_surface_flush(means);
  return means;
}

static void test_dense_vectors(void)
{
  g_autoptr(IdptPicture) plot = new_plot(20000000, IDPT_COLOURING_CYCLE);
  const uint32_t sides[] = {IDPT_MAX_IMAGE_SIDE, 1000};
  for (size_t i = 0; i < G_N_ELEMENTS(sides); i++) {
    for (IdptImageFormat format = IDPT_IMAGE_SVG; format <= IDPT_IMAGE_PDF; format++) {
      g_assert_true(save(plot, &(IdptImageOptions){.format = format,
                                                   .size = {sides[i], sides[i], IDPT_UNIT_PIXEL}}));
      struct stat file;
      g_assert_no_errno(stat(paths[format], &file));
      g_assert_cmpint(file.st_size, <, 10000000);
    }
  }

  g_autofree char *svg = read_text("picture.svg");
  assert_contains(svg, idpt_picture_raster_notice());
  assert_contains(svg, "<image");
  g_assert_null(strstr(strstr(svg, "<image") + 1, "<image"));
  g_autoptr(Pdf) pdf = read_pdf("picture.pdf");
  g_autofree char *subject = poppler_document_get_subject(pdf);
  g_assert_cmpstr(subject, ==, idpt_picture_raster_notice());
  g_autoptr(cairo_surface_t) from_svg = read_averaged("picture.svg");
  g_autoptr(cairo_surface_t) from_pdf = read_averaged("picture.pdf");
  g_assert_cmpfloat(image_difference(from_svg, from_pdf), <, 5);

  bool foretold = false;
  g_autoptr(cairo_surface_t) preview = idpt_picture_render(
      plot, &(IdptImageOptions){.format = IDPT_IMAGE_SVG, .size = {1000, 1000, IDPT_UNIT_PIXEL}},
      &(IdptSize){200, 300}, NULL, &foretold, NULL);
  g_assert_true(foretold);
  g_assert_cmpint(cairo_image_surface_get_width(preview), ==, 200);
}

static void test_sizes(void)
{
  static const struct {
    IdptImageOptions options;
    bool allowed;
  } cases[] = {
      {{.size = {16000, 16000, IDPT_UNIT_PIXEL}}, true},
      {{.size = {16001, 16000, IDPT_UNIT_PIXEL}}, false},
      {{.format = IDPT_IMAGE_PDF, .size = {16001, 16000, IDPT_UNIT_PIXEL}}, true},
      {{.size = {32768, 1, IDPT_UNIT_PIXEL}}, false},
      {{.size = {800, 0, IDPT_UNIT_PIXEL}}, false},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
    g_assert_cmpint(idpt_image_options_check(&cases[i].options, NULL), ==, cases[i].allowed);

  g_autoptr(IdptPicture) plot = new_plot(2000, IDPT_COLOURING_AUTO);
  g_autoptr(IdptPicture) figure = new_figure();
  const double odd[][2] = {{1, 1}, {1, IDPT_MAX_IMAGE_SIDE}, {IDPT_MAX_IMAGE_SIDE, 2}, {40, 30}};
  for (size_t i = 0; i < 2 * G_N_ELEMENTS(odd); i++) {
    const double *size = odd[i / 2];
    save(i % 2 ? plot : figure, &(IdptImageOptions){.size = {size[0], size[1], IDPT_UNIT_PIXEL}});
    g_autoptr(cairo_surface_t) image = read_picture("picture.png");
    g_assert_cmpfloat(cairo_image_surface_get_height(image), ==, size[1]);
  }
}

static void test_failures(void)
{
  g_autoptr(IdptPicture) plot = new_plot(100000, IDPT_COLOURING_AUTO);
  g_autoptr(IdptJob) job = idpt_job_new();
  g_cancellable_cancel(G_CANCELLABLE(job));
  write_text("old", "old");
  for (IdptImageFormat format = 0; format <= IDPT_IMAGE_PDF; format++) {
    const IdptImageOptions options = {.format = format, .size = {400, 300, IDPT_UNIT_PIXEL}};
    g_autoptr(GError) full = NULL, cancelled = NULL;
    g_assert_false(idpt_picture_save(plot, &options, "/dev/full", NULL, NULL, &full));
    g_assert_error(full, G_IO_ERROR, G_IO_ERROR_NO_SPACE);
    g_assert_false(idpt_picture_save(plot, &options, "old", job, NULL, &cancelled));
    g_assert_error(cancelled, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  }
  assert_text("old", "old");
  assert_folder("old");
}

static void test_paint_into_a_page(void)
{
  g_autoptr(IdptPicture) figure = new_figure();
  g_autoptr(cairo_surface_t) pdf = cairo_pdf_surface_create("page.pdf", 400, 400);
  g_autoptr(cairo_t) cr = cairo_create(pdf);
  cairo_set_source_rgb(cr, 1, 0, 0);
  cairo_paint(cr);
  g_assert_true(idpt_picture_paint(figure, cr, (IdptRect){50, 100, 300, 250},
                                   &(IdptImageOptions){.type_size = 8}, NULL, NULL));
  cairo_surface_finish(pdf);

  g_assert_cmpfloat_with_epsilon(read_type_size("page.pdf", "29"), 8, 0.05);
  g_autoptr(cairo_surface_t) page = read_picture("page.pdf");
  g_assert_cmphex(pixel_at(page, 51, 101), ==, 0xffffffff);
  g_assert_cmphex(pixel_at(page, 348, 348), ==, 0xffffffff);
  g_assert_cmphex(pixel_at(page, 48, 98), ==, 0xffff0000);
  g_assert_cmphex(pixel_at(page, 351, 351), ==, 0xffff0000);
}

/* Cairo numbers an image by how many the process has made. */
static void test_same_bytes_again(void)
{
  g_autoptr(IdptPicture) plot = new_plot(1000000, IDPT_COLOURING_AUTO);
  const IdptImageOptions options = {.format = IDPT_IMAGE_SVG, .size = {300, 200, IDPT_UNIT_PIXEL}};
  g_assert_true(save(plot, &options));
  g_assert_no_errno(rename("picture.svg", "first.svg"));
  save(plot, &options);
  assert_same_bytes("first.svg", "picture.svg");
}

static void test_worksheet(void)
{
  IdptWorksheetOptions options = idpt_worksheet_default_options();
  options.level = IDPT_LEVEL_EASY;
  g_assert_true(idpt_worksheet_save(&options, "sheet.pdf", NULL, NULL, NULL));

  options.query.bounds[IDPT_QUANTITY_C].max = 4;
  g_autoptr(GError) error = NULL;
  g_assert_false(idpt_worksheet_save(&options, "sheet.pdf", NULL, NULL, &error));
  g_assert_error(error, IDPT_ERROR, IDPT_ERROR_INPUT);

  g_autoptr(Pdf) pdf = read_pdf("sheet.pdf");
  g_assert_cmpint(poppler_document_get_n_pages(pdf), >=, 2);
  g_assert_cmpint(poppler_document_get_creation_date(pdf), ==, -1);
}

/* The plot of c ≤ 101, whose bound is the hypotenuse of (20, 99, 101). */
static void save_question(IdptTriangle selected, IdptHidden hidden, const char *path)
{
  g_autoptr(IdptResult) result = result_up_to(101, false);
  g_auto(IdptScene) scene = idpt_scene_default();
  scene.query = *idpt_result_get_query(result);
  scene.selected = idpt_big_triangle_new_small(&selected);
  scene.figure.hidden = hidden;
  IdptSummary summary;
  g_assert_true(idpt_result_summarise(result, NULL, &summary, NULL));
  g_autoptr(IdptPicture) picture = idpt_picture_new_plot(&scene, result, &summary);
  const IdptImageOptions options = {.format = g_str_has_suffix(path, ".svg") ? IDPT_IMAGE_SVG
                                                                             : IDPT_IMAGE_PNG,
                                    .size = {.width = 400, .height = 300}};
  g_assert_true(idpt_picture_save(picture, &options, path, NULL, &(IdptPictureOutcome){0}, NULL));
}

static double compare_selections(IdptHidden hidden)
{
  save_question((IdptTriangle){20, 99, 101}, hidden, "one.png");
  save_question((IdptTriangle){20, 21, 29}, hidden, "other.png");
  g_autoptr(cairo_surface_t) one = read_picture("one.png"), other = read_picture("other.png");
  return image_difference(one, other);
}

/* A plot that is the same for every selection cannot give one away. */
static void test_hidden_side(void)
{
  g_assert_cmpfloat(compare_selections(0), >, 0);
  g_assert_cmpfloat(compare_selections(IDPT_HIDE_B), ==, 0);
  g_assert_cmpfloat(compare_selections(IDPT_HIDE_C), ==, 0);
  for (IdptHidden hidden = 0; hidden <= IDPT_HIDE_C; hidden += IDPT_HIDE_C) {
    save_question((IdptTriangle){20, 99, 101}, hidden, "plot.svg");
    g_autofree char *svg = read_text("plot.svg");
    g_assert_cmpint(strstr(svg, "≤ 101") != NULL, ==, hidden == 0);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_scratch_test("/picture/read-back", test_read_back);
  add_scratch_test("/picture/png-in-bands", test_png_in_bands);
  g_test_add_func("/picture/type-grows", test_type_grows);
  add_scratch_test("/picture/dense-vectors", test_dense_vectors);
  add_scratch_test("/picture/hidden-side", test_hidden_side);
  add_scratch_test("/picture/sizes", test_sizes);
  add_scratch_test("/picture/failures", test_failures);
  add_scratch_test("/picture/paint-into-a-page", test_paint_into_a_page);
  add_scratch_test("/picture/same-bytes-again", test_same_bytes_again);
  add_scratch_test("/picture/worksheet", test_worksheet);
  return g_test_run();
}
