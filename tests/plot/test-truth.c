/* What any plot must get right, over random queries, views, sizes, options and two fonts. The text
 * and the pixels are read from the picture, and the triangles come from Euclid's formula. */
#include "support.h"

#include "plot/advice.h"
#include "plot/zoom.h"
#include "render/text.h"

enum {
  N_PLOTS = 160,
  KNOWN_C = 4000, /* up to which Euclid's triangles are at hand */
  DENSITY = 2,    /* so that even a small dot has a pixel of its full colour */
};

/* At scale 1, where ordinary labels have 12. */
#define LEAST_TYPE 8.0

typedef struct {
  char *text;
  IdptRect ink;
  double size;
} Label;

typedef struct {
  IdptTextSink sink;
  GArray *labels;
} Reader;

static void clear_label(void *label)
{
  g_free(((Label *)label)->text);
}

static void take_label(IdptTextSink *sink, cairo_t *cr, PangoLayout *text, IdptVec corner,
                       G_GNUC_UNUSED double x_align)
{
  PangoRectangle ink;
  pango_layout_get_extents(text, &ink, NULL);
  IdptVec from = {corner.x + pango_units_to_double(ink.x), corner.y + pango_units_to_double(ink.y)};
  IdptVec to = {from.x + pango_units_to_double(ink.width),
                from.y + pango_units_to_double(ink.height)};
  cairo_user_to_device(cr, &from.x, &from.y);
  cairo_user_to_device(cr, &to.x, &to.y);
  const Label label = {
      g_strdup(pango_layout_get_text(text)),
      {fmin(from.x, to.x), fmin(from.y, to.y), fabs(to.x - from.x), fabs(to.y - from.y)},
      pango_units_to_double(
          pango_font_description_get_size(pango_layout_get_font_description(text)))};
  g_array_append_val(((Reader *)sink)->labels, label);
}

typedef struct {
  IdptPlot plot; /* with the layer's colours */
  IdptStyle style;
  IdptLayer *layer;
  cairo_surface_t *image;
  GArray *labels;
} Picture;

static Picture take_picture(const IdptPlot *plot, IdptStyle style, int width, int height)
{
  const IdptFrame frame = idpt_plot_frame(plot, &style, width, height);
  Picture picture = {*plot, style, .layer = layer_of(plot, &frame, &style, DENSITY)};
  picture.plot.colours = picture.layer->colours;
  picture.image = draw_image(plot, &frame, picture.layer, &style, DENSITY);

  Reader reader = {{take_label}, g_array_new(FALSE, FALSE, sizeof(Label))};
  g_array_set_clear_func(reader.labels, clear_label);
  g_autoptr(cairo_surface_t) surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 1, 1);
  idpt_text_set_sink(surface, &reader.sink);
  g_autoptr(cairo_t) cr = cairo_create(surface);
  idpt_plot_draw(cr, plot, &frame, picture.layer, &style);
  picture.labels = reader.labels;
  return picture;
}

static void clear_picture(Picture *picture)
{
  idpt_layer_free(picture->layer);
  cairo_surface_destroy(picture->image);
  g_array_unref(picture->labels);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Picture, clear_picture)

#define EACH_LABEL(label, picture)                                                                 \
  for (const Label *(label) = (const Label *)(picture)->labels->data;                              \
       (label) < (const Label *)(picture)->labels->data + (picture)->labels->len; (label)++)

static bool is_near(uint32_t pixel, IdptColour colour)
{
  bool near = true;
  for (int shift = 0; shift < 24; shift += 8)
    near &= ABS((int)(pixel >> shift & 0xff) - (int)(colour >> shift & 0xff)) <= 24;
  return near;
}

/* How many pixels of the box have the family's colour, as an IDPT or as a multiple. */
static int count_ink(const Picture *picture, IdptRect box, uint64_t d)
{
  const IdptColour colour = idpt_plot_family_colour(&picture->plot, &picture->style, d);
  const IdptColour faded = idpt_palette_fade(&picture->style, colour);
  const bool multiples = idpt_result_get_query(picture->plot.result)->multiples;
  int count = 0;
  for (int y = MAX((int)(box.y * DENSITY), 0);
       y < MIN((box.y + box.height) * DENSITY, cairo_image_surface_get_height(picture->image)); y++)
    for (int x = MAX((int)(box.x * DENSITY), 0);
         x < MIN((box.x + box.width) * DENSITY, cairo_image_surface_get_width(picture->image));
         x++) {
      const uint32_t pixel = pixel_at(picture->image, x, y);
      count += is_near(pixel, colour) || (multiples && is_near(pixel, faded));
    }
  return count;
}

static bool is_entry(const Picture *picture, const Label *label)
{
  const IdptRect legend = picture->layer->frame.legend;
  return legend.width > 0 && picture->plot.colours.scheme == IDPT_SCHEME_LIST &&
         label->ink.x >= legend.x && label->ink.y >= legend.y;
}

static bool lists(const Picture *picture, const char *text)
{
  EACH_LABEL (label, picture)
    if (is_entry(picture, label) && g_str_equal(label->text, text))
      return true;
  return false;
}

static bool lists_family(const Picture *picture, uint64_t d)
{
  g_autofree char *number = g_strdup_printf("%" G_GUINT64_FORMAT, d);
  return lists(picture, number);
}

static int check_entries_have_ink(const Picture *picture)
{
  const IdptRect area = idpt_rect_grow(picture->layer->frame.area, 4 * picture->style.scale);
  int n_checked = 0;
  EACH_LABEL (label, picture) {
    guint64 d;
    if (!is_entry(picture, label) ||
        !g_ascii_string_to_unsigned(label->text, 10, 1, UINT64_MAX, &d, NULL))
      continue;
    if (count_ink(picture, area, d) == 0)
      g_error("The legend lists d = %s, which has no ink", label->text);
    n_checked++;
  }
  return n_checked;
}

static void check_text(const Picture *picture)
{
  const IdptFrame *frame = &picture->layer->frame;
  EACH_LABEL (label, picture) {
    const IdptRect one = label->ink;
    if (label->size < LEAST_TYPE * picture->style.scale)
      g_error("“%s” is set at %.1f", label->text, label->size / picture->style.scale);
    if (one.x < 0 || one.y < 0 || one.x + one.width > frame->width ||
        one.y + one.height > frame->height)
      g_error("“%s” is cut off", label->text);
    for (const Label *other = (const Label *)picture->labels->data; other < label; other++)
      if (one.x < other->ink.x + other->ink.width && other->ink.x < one.x + one.width &&
          one.y < other->ink.y + other->ink.height && other->ink.y < one.y + one.height)
        g_error("“%s” overlaps “%s”", label->text, other->text);
  }
}

typedef struct {
  IdptVec at;
  uint64_t d;
} Point;

static GArray *list_points(const Picture *picture, const GArray *triangles)
{
  GArray *points = g_array_new(FALSE, FALSE, sizeof(Point));
  for (guint i = 0; i < triangles->len; i++)
    for (int mirrored = 0; mirrored <= picture->plot.options.mirror; mirrored++) {
      const IdptTriangle *t = &g_array_index(triangles, IdptTriangle, i);
      Point point = {.d = t->c - t->b};
      if (idpt_result_contains(picture->plot.result, t) &&
          idpt_frame_locate(&picture->layer->frame, mirrored ? t->b : t->a, mirrored ? t->a : t->b,
                            &point.at.x, &point.at.y))
        g_array_append_val(points, point);
    }
  return points;
}

static bool is_under_label(const Picture *picture, IdptVec at)
{
  EACH_LABEL (label, picture)
    if (idpt_vec_distance(at, idpt_rect_nearest(label->ink, at)) < 8 * picture->style.scale)
      return true;
  return false;
}

/* Each family in view is in the list, unless that says it is not whole. Each triangle with room
 * around it has ink of its colour. Returns how many of those there were. */
static int check_triangles(const Picture *picture, const GArray *triangles)
{
  g_autoptr(GArray) all = list_points(picture, triangles);
  const Point *points = (const Point *)all->data;
  const bool claims_all = picture->layer->frame.legend.width > 0 &&
                          picture->plot.colours.scheme == IDPT_SCHEME_LIST &&
                          !lists(picture, "+ more") && !lists(picture, "other");
  const double room = 12 * picture->style.scale;
  int n_lone = 0;
  for (guint i = 0; i < all->len; i++) {
    g_assert_true(!claims_all || lists_family(picture, points[i].d));
    bool lone = !is_under_label(picture, points[i].at);
    for (guint k = 0; lone && k < all->len; k++)
      lone = k == i || fabs(points[i].at.x - points[k].at.x) > room ||
             fabs(points[i].at.y - points[k].at.y) > room;
    if (lone)
      g_assert_cmpint(count_ink(picture, idpt_rect_around(points[i].at, room / 2), points[i].d), >=,
                      4);
    n_lone += lone;
  }
  return n_lone;
}

static IdptPlot random_plot(GRand *rand, bool small)
{
  static const uint64_t families[] = {1, 2, 8, 9, 18, 25, 49, 200};
  uint64_t c_max = (uint64_t)g_rand_int_range(rand, 30, KNOWN_C);
  for (int digits = small ? 0 : g_rand_int_range(rand, 1, 15); digits > 0; digits--)
    c_max *= 10;
  IdptQuery query = query_up_to(IDPT_QUANTITY_C, c_max);
  const int kind = g_rand_int_range(rand, 0, 6);
  if (kind == 0)
    query.bounds[IDPT_QUANTITY_D].max = families[g_rand_int_range(rand, 0, G_N_ELEMENTS(families))];
  else if (kind == 1)
    query.bounds[IDPT_QUANTITY_GAP].max = 7;
  else if (kind == 2)
    query.bounds[IDPT_QUANTITY_A].max = MIN(c_max / 10 + 3, 1000000);
  query.multiples = kind == 3 && c_max < 1000000;

  IdptPlot plot = plot_of(query);
  plot.options.log = g_rand_int_range(rand, 0, 4) == 0;
  plot.options.mirror = g_rand_int_range(rand, 0, 4) == 0;
  plot.options.equal_scales = g_rand_int_range(rand, 0, 5) == 0;
  plot.options.colouring =
      g_rand_int_range(rand, 0, 3) == 0 ? IDPT_COLOURING_PINNED : IDPT_COLOURING_AUTO;
  for (int pins = g_rand_int_range(rand, -4, 4); pins > 0; pins--)
    idpt_pins_add(&plot.options.pins, families[g_rand_int_range(rand, 0, G_N_ELEMENTS(families))],
                  NULL);
  if (g_rand_boolean(rand)) {
    const IdptView whole = idpt_plot_frame(&plot, &plain_style, 600, 400).view;
    const double x = g_rand_double(rand) / 2;
    const IdptZoom zoom = {whole, plot.options.log, {x, g_rand_double_range(rand, x, 1)}, 1, 1};
    plot.fit = false;
    plot.view = idpt_zoom_get_view(
        &zoom, g_rand_double_range(rand, 0, log((double)c_max) / (small ? 3 : 1.2)));
  }
  return plot;
}

static void test_random_plots(void)
{
  static const char *const fonts[] = {"DejaVu Sans", "Noto Sans"};
  for (size_t i = 0; i < G_N_ELEMENTS(fonts); i++)
    g_assert_nonnull(pango_font_map_get_family(pango_cairo_font_map_get_default(), fonts[i]));
  g_autoptr(GRand) rand = g_rand_new_with_seed(g_test_thorough() ? (guint32)g_test_rand_int() : 16);
  g_autoptr(GArray) triangles = euclid_triangles(KNOWN_C, true);
  int n_entries = 0, n_lone = 0;
  for (int i = 0; i < N_PLOTS; i++) {
    const bool small = i % 4 < 2;
    g_auto(IdptPlot) plot = random_plot(rand, small);
    IdptStyle style = plain_style;
    style.font = fonts[i % 2];
    style.theme = g_rand_boolean(rand) ? IDPT_THEME_LIGHT : IDPT_THEME_DARK;
    style.scale = g_rand_double_range(rand, 1, 1.4);
    const int width = (int)(style.scale * g_rand_int_range(rand, 300, 560)),
              height = (int)(style.scale * g_rand_int_range(rand, 200, 400));
    g_autofree char *query =
        idpt_query_describe(idpt_result_get_query(plot.result), IDPT_DIGITS_PLAIN);
    g_autofree char *view = plot.fit ? g_strdup("fitted") : idpt_view_format(&plot.view);
    g_test_message("%d: %s, %s, %d × %d", i, query, view, width, height);
    g_auto(Picture) picture = take_picture(&plot, style, width, height);
    check_text(&picture);
    n_entries += check_entries_have_ink(&picture);
    if (small)
      n_lone += check_triangles(&picture, triangles);
  }
  g_assert_cmpint(n_entries, >, N_PLOTS / 2);
  g_assert_cmpint(n_lone, >, N_PLOTS);
}

/* The parabola of the selection lies on the family's own ink. */
static void test_family_under_its_parabola(void)
{
  IdptQuery query = query_up_to(IDPT_QUANTITY_A, 1000000);
  query.bounds[IDPT_QUANTITY_D] = (IdptWideInterval){9, 9};
  g_auto(IdptPlot) plot = plot_of(query);
  g_auto(Picture) plain = take_picture(&plot, plain_style, 600, 400);
  plot.selected = (IdptTriangle){33, 56, 65};
  g_auto(Picture) selected = take_picture(&plot, plain_style, 600, 400);
  const IdptRect area = plain.layer->frame.area;
  g_assert_cmpint(100 * count_ink(&selected, area, 9), >, 95 * count_ink(&plain, area, 9));
  bool has_equation = false;
  EACH_LABEL (label, &plain)
    has_equation |= g_str_equal(label->text, "b = (a² − 81)/18");
  g_assert_true(has_equation);
}

static void test_legend_of_a_view(void)
{
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_A, 100));
  plot_set_view(&plot, "0:30,100:500");
  g_auto(Picture) picture = take_picture(&plot, plain_style, 600, 400);
  g_assert_cmpint(check_entries_have_ink(&picture), ==, 2);
  g_assert_true(lists_family(&picture, 1) && lists_family(&picture, 2) &&
                !lists(&picture, "+ more"));
}

/* Thousands of families share one column of pixels. */
static void test_covered_families(void)
{
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_A, 1000000));
  plot.options.equal_scales = true;
  g_auto(Picture) picture = take_picture(&plot, plain_style, 400, 300);
  g_assert_true(lists(&picture, "+ more"));
  g_assert_cmpint(idpt_plot_advise(&plot, picture.layer), ==, IDPT_ADVICE_LOG);
}

static void test_lone_beside_dense(void)
{
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, 1000000));
  plot.options.log = true;
  g_auto(Picture) picture = take_picture(&plot, plain_style, 600, 400);
  IdptVec at;
  g_assert_true(idpt_layer_is_raster(picture.layer));
  g_assert_true(idpt_frame_locate(&picture.layer->frame, 3, 4, &at.x, &at.y));
  /* A dot 3 units across has 28 pixels, of which those at its edge are paler. */
  g_assert_cmpint(count_ink(&picture, idpt_rect_around(at, 4), 1), >=, 20);
}

/* (2k + 1, 2k² + 2k) is in family 1, and in a dense picture shares its pixel with others. */
static void test_pinned_over_the_rest(void)
{
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, 100000000));
  plot.options.colouring = IDPT_COLOURING_PINNED;
  g_assert_true(idpt_pins_parse("1; 1,250", &plot.options.pins, NULL));
  g_assert_true(plot.options.pins.count == 2 && plot.options.pins.d[1] == 1250);
  idpt_pins_remove(&plot.options.pins, 1250);
  g_auto(Picture) picture = take_picture(&plot, plain_style, 600, 400);
  for (uint64_t k = 1000; k < 7000; k += 1000) {
    IdptVec at;
    g_assert_true(
        idpt_frame_locate(&picture.layer->frame, 2 * k + 1, 2 * k * k + 2 * k, &at.x, &at.y));
    g_assert_cmpint(count_ink(&picture, idpt_rect_around(at, 1), 1), >=, 8);
  }
  g_assert_true(lists_family(&picture, 1) && lists(&picture, "other"));
}

static IdptPlotAdvice advise(IdptQuery query, const char *view)
{
  g_auto(IdptPlot) plot = plot_of(query);
  if (view != NULL)
    plot_set_view(&plot, view);
  g_auto(Picture) picture = take_picture(&plot, plain_style, 600, 400);
  check_text(&picture);
  return idpt_plot_advise(&plot, picture.layer);
}

static void test_advice(void)
{
  const IdptQuery hundred = query_up_to(IDPT_QUANTITY_A, 100);
  IdptQuery twins = query_up_to(IDPT_QUANTITY_C, IDPT_MAX_SIDE);
  twins.bounds[IDPT_QUANTITY_GAP].max = 1;
  g_assert_cmpint(advise(twins, NULL), ==, IDPT_ADVICE_LOG);
  g_assert_cmpint(advise(hundred, NULL), ==, IDPT_ADVICE_NONE);
  g_assert_cmpint(advise(query_up_to(IDPT_QUANTITY_A, 1000000), NULL), ==, IDPT_ADVICE_NONE);
  g_assert_cmpint(advise(hundred, "200:300,0:100"), ==, IDPT_ADVICE_EMPTY);
  g_assert_cmpint(advise(hundred, "0:1e6,0:1e8"), ==, IDPT_ADVICE_TOO_FAR);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/truth/family-under-its-parabola", test_family_under_its_parabola);
  g_test_add_func("/truth/legend-of-a-view", test_legend_of_a_view);
  g_test_add_func("/truth/covered-families", test_covered_families);
  g_test_add_func("/truth/lone-beside-dense", test_lone_beside_dense);
  g_test_add_func("/truth/pinned-over-the-rest", test_pinned_over_the_rest);
  g_test_add_func("/truth/advice", test_advice);
  g_test_add_func("/truth/random-plots", test_random_plots);
  return g_test_run();
}
