/* The plot under Wayland at several scales. The compositor's screenshot is compared, pixel for
 * pixel, with triangles from Euclid's formula. */
#include "rig.h"

#include "app/plot/plot-view.h"

#include <math.h>

enum {
  C_MAX = 300000,
  A_END = 220000, /* the view runs from 0 to this, and up to C_MAX */
  LEAST_CHROMA = 48,
};

typedef struct {
  int x, y, width, height;
} Pixels;

static void run(const char *command)
{
  int status;
  g_assert_true(g_spawn_command_line_sync(command, NULL, NULL, &status, NULL));
  g_assert_cmpint(status, ==, 0);
}

static GtkWidget *get_plot(Rig *rig)
{
  return rig_find_type(rig->window, IDPT_TYPE_PLOT_VIEW);
}

/* The window fills the screen. */
static Pixels find_area(Rig *rig, double scale)
{
  const IdptRect area = rig_get_frame(rig).area;
  graphene_rect_t widget;
  g_assert_true(gtk_widget_compute_bounds(get_plot(rig), GTK_WIDGET(rig->window), &widget));
  const int left = (int)lround(area.x * scale), top = (int)lround(area.y * scale);
  return (Pixels){(int)lround((double)widget.origin.x * scale) + left,
                  (int)lround((double)widget.origin.y * scale) + top,
                  (int)lround((area.x + area.width) * scale) - left,
                  (int)lround((area.y + area.height) * scale) - top};
}

static int64_t gcd(int64_t one, int64_t other)
{
  return other == 0 ? one : gcd(other, one % other);
}

/* For each pixel of the area, from the top left: whether a triangle falls on it. */
static bool *place_triangles(Pixels area)
{
  bool *held = g_new0(bool, (size_t)area.width *(size_t)area.height);
  for (int64_t u = 2; u * u < C_MAX; u++)
    for (int64_t v = 1 + u % 2; v < u && u * u + v * v <= C_MAX; v += 2) {
      const int64_t odd = u * u - v * v, even = 2 * u * v;
      const int64_t x = MIN(odd, even) * area.width / A_END;
      const int64_t y = area.height - 1 - MAX(odd, even) * area.height / C_MAX;
      held[y * area.width + x] |= gcd(u, v) == 1;
    }
  return held;
}

/* The paper, the grid and the axes are grey. */
static bool is_ink(cairo_surface_t *screen, int x, int y)
{
  const uint32_t *pixels = (const uint32_t *)cairo_image_surface_get_data(screen);
  const uint32_t pixel = pixels[y * (cairo_image_surface_get_stride(screen) / 4) + x];
  const int red = pixel >> 16 & 0xff, green = pixel >> 8 & 0xff, blue = pixel & 0xff;
  return MAX(red, MAX(green, blue)) - MIN(red, MIN(green, blue)) >= LEAST_CHROMA;
}

static bool screen_is_exact(Rig *rig, double scale)
{
  rig_settle(rig);
  g_autofree char *path = g_build_filename(rig->folder, "screen.png", NULL);
  g_autofree char *command = g_strdup_printf("grim -l 0 '%s'", path);
  run(command);
  g_autoptr(cairo_surface_t) screen = cairo_image_surface_create_from_png(path);
  const int width = cairo_image_surface_get_width(screen);
  if (lround(gtk_widget_get_width(GTK_WIDGET(rig->window)) * scale) != width)
    return false;

  const Pixels area = find_area(rig, scale);
  g_autofree bool *held = place_triangles(area);
  unsigned n_held = 0, n_lost = 0, n_false = 0;
  for (int i = 0; i < area.width * area.height; i++) {
    const bool inked = is_ink(screen, area.x + i % area.width, area.y + i / area.width);
    n_held += held[i];
    n_lost += held[i] && !inked;
    n_false += inked && !held[i];
  }
  g_test_message("At scale %g, of %u pixels with a triangle %u are bare, and %u others are inked",
                 scale, n_held, n_lost, n_false);
  g_assert_cmpuint(n_held, >, 10000);
  return n_lost + n_false == 0;
}

/* The compositor shows a frame some time after the window has drawn it. */
static void await_exact_screen(Rig *rig, double scale)
{
  RIG_AWAIT(screen_is_exact(rig, scale));
}

static void set_scale(Rig *rig, double scale)
{
  char number[G_ASCII_DTOSTR_BUF_SIZE];
  g_autofree char *command = g_strconcat("swaymsg -q output HEADLESS-1 scale ",
                                         g_ascii_dtostr(number, sizeof number, scale), NULL);
  run(command);
  await_exact_screen(rig, scale);
}

/* An older GTK draws at the next whole scale, and leaves the compositor to shrink the window. */
static bool has_fractional_scales(void)
{
  return gtk_check_version(4, 14, 0) == NULL;
}

static void show_triangles(Rig *rig)
{
  g_object_set(rig->state, "a-max", "", "c-max", "300000", "point-size", "0.25", NULL);
  rig_settle(rig);
  /* The selection is out of sight, so that nothing covers the points. */
  g_object_set(rig->state, "view", "0:220000,0:300000", "select", "1001,501000,501001", "curve",
               FALSE, NULL);
}

static void test_change_of_scale(Rig *rig)
{
  static const double scales[] = {1.25, 2, 1, 1.5, 1.75, 2, 1.25, 1};
  show_triangles(rig);
  for (size_t i = 0; i < G_N_ELEMENTS(scales); i++)
    if (has_fractional_scales() || scales[i] == floor(scales[i]))
      set_scale(rig, scales[i]);
}

/* At 125% the plot's corner comes to lie at each quarter of a pixel. Its size stays the same. */
static void test_moved_plot(Rig *rig)
{
  const double scale = has_fractional_scales() ? 1.25 : 2;
  show_triangles(rig);
  set_scale(rig, scale);
  for (int i = 0; i < 4; i++) {
    g_object_set(get_plot(rig), "margin-start", i, "margin-end", 3 - i, "margin-top", 3 - i,
                 "margin-bottom", i, NULL);
    await_exact_screen(rig, scale);
  }
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/scale/change-of-scale", test_change_of_scale);
  rig_add("/scale/moved-plot", test_moved_plot);
  return g_test_run();
}
