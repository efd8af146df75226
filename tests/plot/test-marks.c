/* Marks: where their labels go, and what they say. */
#include "support.h"

#include "explain/big-triangle.h"
#include "plot/guides/marks.h"

#include <pango/pango.h>

/* Plimpton 322, with its scribal errors corrected (after David Joyce). */
static const IdptTriangle plimpton[] = {
    {119, 120, 169}, {3367, 3456, 4825}, {4601, 4800, 6649}, {12709, 13500, 18541},
    {65, 72, 97},    {319, 360, 481},    {2291, 2700, 3541}, {799, 960, 1249},
    {481, 600, 769}, {4961, 6480, 8161}, {45, 60, 75},       {1679, 2400, 2929},
    {161, 240, 289}, {1771, 2700, 3229}, {56, 90, 106},
};

static GPtrArray *list_of(const IdptTriangle *triangles, size_t count)
{
  GPtrArray *list = g_ptr_array_new_with_free_func((GDestroyNotify)idpt_big_triangle_unref);
  for (size_t i = 0; i < count; i++)
    g_ptr_array_add(list, idpt_big_triangle_new_small(&triangles[i]));
  return list;
}

static bool holds(IdptRect box, IdptVec point)
{
  return point.x > box.x && point.x < box.x + box.width && point.y > box.y &&
         point.y < box.y + box.height;
}

/* Checks what holds of any arrangement, and returns it. */
static IdptMarkLabels arrange(const IdptPlot *plot, double width, double height)
{
  const IdptFrame frame = idpt_plot_frame(plot, &plain_style, width, height);
  g_autoptr(IdptLayer) layer = layer_of(plot, &frame, &plain_style, 1);
  const IdptMarkLabels labels = idpt_marks_arrange(plot, &frame, &plain_style, 4, &layer->ink);
  const IdptCallout *end = labels.callouts + labels.count;
  for (const IdptCallout *one = labels.callouts; one < end; one++) {
    const IdptRect box = one->box;
    if (!one->placed)
      continue;
    g_assert_true(holds(frame.area, (IdptVec){box.x, box.y}));
    g_assert_true(holds(frame.area, (IdptVec){box.x + box.width, box.y + box.height}));
    for (const IdptCallout *other = labels.callouts; other < end; other++) {
      g_assert_false(holds(box, other->point));
      g_assert_true(other == one || !other->placed || other->box.x > box.x + box.width ||
                    other->box.y > box.y + box.height || box.x > other->box.x + other->box.width ||
                    box.y > other->box.y + other->box.height);
    }
  }
  return labels;
}

static size_t count_placed(const IdptMarkLabels *labels)
{
  size_t count = 0;
  for (size_t i = 0; i < labels->count; i++)
    count += labels->callouts[i].placed ? labels->groups[i].count : 0;
  return count;
}

static void assert_no_leader_under_a_label(const IdptMarkLabels *labels)
{
  const IdptCallout *end = labels->callouts + labels->count;
  for (const IdptCallout *one = labels->callouts; one < end; one++) {
    const IdptVec leader = idpt_vec_between(one->point, idpt_callout_joint(one));
    for (int step = 0; step < 200; step++)
      for (const IdptCallout *other = labels->callouts; other < end; other++)
        g_assert_false(holds(other->box, idpt_vec_move(one->point, leader, step / 200.0)));
  }
}

static void test_plimpton(void)
{
  static const IdptSize sizes[] = {{560, 340}, {800, 600}, {1366, 700}, {1600, 1200}};
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, 18541));
  g_autoptr(GPtrArray) marks = list_of(plimpton, G_N_ELEMENTS(plimpton));
  plot.options.marks = marks;
  for (int log = 0; log <= 1; log++)
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
      plot.options.log = log;
      const IdptMarkLabels labels = arrange(&plot, sizes[i].width, sizes[i].height);
      g_assert_cmpuint(count_placed(&labels), ==, 15);
      g_assert_cmpuint(labels.unlabelled, ==, 0);
      assert_no_leader_under_a_label(&labels);
    }
}

static void test_long_sides(void)
{
  IdptTriangle triangles[8];
  for (uint64_t i = 0; i < G_N_ELEMENTS(triangles); i++) {
    const uint64_t u = 800000000, v = 200000001 + 2 * i;
    triangles[i] = (IdptTriangle){2 * u * v, u * u - v * v, u * u + v * v};
  }
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, IDPT_MAX_SIDE));
  g_autoptr(GPtrArray) marks = list_of(triangles, G_N_ELEMENTS(triangles));
  plot.options.marks = marks;
  const IdptMarkLabels labels = arrange(&plot, 800, 600);
  g_assert_cmpuint(count_placed(&labels), ==, G_N_ELEMENTS(triangles));
}

static void test_every_mark_is_accounted_for(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(322);
  g_autoptr(GArray) all = euclid_triangles(2000, false);
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, 2000));
  size_t n_crowded = 0;
  for (int i = 0; i < 40; i++) {
    const size_t count = (size_t)g_rand_int_range(rand, 1, 2 * IDPT_MOST_LABELLED);
    g_autoptr(GPtrArray) marks =
        list_of(&g_array_index(all, IdptTriangle, g_rand_int_range(rand, 0, 200)), count);
    plot.options.marks = marks;
    plot.options.log = g_rand_boolean(rand);
    const IdptMarkLabels labels =
        arrange(&plot, g_rand_int_range(rand, 20, 900), g_rand_int_range(rand, 20, 700));
    g_assert_cmpuint(count_placed(&labels) + labels.unlabelled, ==, count);
    n_crowded += count_placed(&labels) < MIN(count, IDPT_MOST_LABELLED);
  }
  g_assert_cmpuint(n_crowded, >, 0);
}

static void test_only_once_and_in_view(void)
{
  static const IdptTriangle triangles[] = {{3, 4, 5}, {5, 12, 13}, {3, 4, 5}, {20, 21, 29}};
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_C, 5));
  g_autoptr(GPtrArray) marks = list_of(triangles, G_N_ELEMENTS(triangles));
  plot.options.marks = marks;
  plot_set_view(&plot, "0:15,0:10");
  const IdptMarkLabels labels = arrange(&plot, 400, 300);
  g_assert_cmpuint(count_placed(&labels), ==, 1);
  plot.options.mirror = true;
  g_assert_cmpuint(arrange(&plot, 400, 300).count, ==, 2);
}

static size_t count_hidden(const IdptPlot *plot, const IdptLayer *layer, const IdptInkMap *ink)
{
  const IdptMarkLabels labels = idpt_marks_arrange(plot, &layer->frame, &plain_style, 4, ink);
  g_assert_cmpuint(count_placed(&labels), ==, 1);
  g_autoptr(GArray) all = euclid_triangles(5000, false);
  size_t count = 0;
  for (guint i = 0; i < all->len; i++) {
    const IdptTriangle t = g_array_index(all, IdptTriangle, i);
    IdptVec at;
    idpt_frame_locate(&layer->frame, t.a, t.b, &at.x, &at.y);
    count += t.a <= 100 && holds(labels.callouts[0].box, at);
  }
  return count;
}

/* At the size of a column, among dots and among pixels. */
static void test_off_the_points(void)
{
  g_auto(IdptPlot) plot = plot_of(query_up_to(IDPT_QUANTITY_A, 100));
  g_autoptr(GPtrArray) marks = list_of(&(IdptTriangle){20, 21, 29}, 1);
  plot.options.marks = marks;
  const IdptFrame frame = idpt_plot_frame(&plot, &plain_style, 295, 221);
  for (int size = 0; size <= 1; size++) {
    plot.options.point_size = size;
    g_autoptr(IdptLayer) layer = layer_of(&plot, &frame, &plain_style, 1);
    g_assert_cmpuint(count_hidden(&plot, layer, NULL), >, 5);
    g_assert_cmpuint(count_hidden(&plot, layer, &layer->ink), ==, 0);
  }
}

static void assert_named(const IdptTriangle *triangle, unsigned hidden, const char *expected)
{
  g_autofree char *markup = idpt_plot_name_triangle(
      &(IdptPlot){.selected = *triangle, .hidden = hidden}, &plain_style, triangle, true);
  g_autofree char *text = NULL;
  g_assert_true(pango_parse_markup(markup, -1, 0, NULL, &text, NULL, NULL));
  g_assert_cmpstr(text, ==, expected);
}

static void test_hidden_sides(void)
{
  assert_named(&plimpton[0], 0, "(119, 120, 169)\nd = 49");
  assert_named(&plimpton[0], 1 << 2, "(119, 120, ?)\nd = ?");
  assert_named(&(IdptTriangle){2001, 2002000, 2002001}, 1 << 0 | 1 << 1,
               "a = ?\nb = ?\nc = 2\u202f002\u202f001\nd = ?");
  const IdptPlot asking = {.selected = plimpton[1], .hidden = IDPT_HIDE_ANY};
  g_autofree char *other = idpt_plot_name_triangle(&asking, &plain_style, &plimpton[0], false);
  g_assert_cmpstr(other, ==, "(119, 120, 169)");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/marks/plimpton", test_plimpton);
  g_test_add_func("/marks/long-sides", test_long_sides);
  g_test_add_func("/marks/every-mark-is-accounted-for", test_every_mark_is_accounted_for);
  g_test_add_func("/marks/only-once-and-in-view", test_only_once_and_in_view);
  g_test_add_func("/marks/off-the-points", test_off_the_points);
  g_test_add_func("/marks/hidden-sides", test_hidden_sides);
  return g_test_run();
}
