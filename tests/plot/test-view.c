/* Views: their text, and how they pan, zoom and fly. */
#include "support.h"

#include "base/error.h"
#include "plot/model/axis.h"

#include <math.h>
#include <string.h>

static void assert_view(IdptView view, const char *expected)
{
  g_autofree char *text = idpt_view_format(&view);
  g_assert_cmpstr(text, ==, expected);
}

static IdptView random_view(GRand *rand, bool log)
{
  return (IdptView){random_interval(rand, log, 4), random_interval(rand, log, 4)};
}

static IdptView zoom(IdptView view, bool log, IdptPlace at, double factor)
{
  const IdptPlace from = {at.x * (1 - factor), at.y * (1 - factor)};
  return idpt_view_crop(&view, log, from, (IdptPlace){from.x + factor, from.y + factor});
}

static IdptView pan(IdptView view, bool log, double x, double y)
{
  return idpt_view_crop(&view, log, (IdptPlace){x, y}, (IdptPlace){1 + x, 1 + y});
}

static void assert_in_plane(IdptView view, bool log)
{
  const IdptCoordInterval plane = idpt_axis_limits(log);
  g_assert_true(plane.min <= view.a.min && view.a.min < view.a.max && view.a.max <= plane.max);
  g_assert_true(plane.min <= view.b.min && view.b.min < view.b.max && view.b.max <= plane.max);
}

static void test_parse(void)
{
  static const char *const cases[][2] = {
      {"0:1e6,0:10^6", "0:1000000,0:1000000"},
      {"0:1,000,0:2,000", "0:1000,0:2000"},
      {"0:1,000,500:2,000", "0:1000,500:2000"},
      {"0:1,500, 600:900,000", "0:1500,600:900000"},
      {"0:1.000,0:12.345", "0:1000,0:12345"},
      {"0.125:1.5,1234.567:2.5e6", "0.125000:1.500000,1234.567000:2500000"},
      {" −5 : 5 , -0.25 : 10⁶ ", "-5:5,-0.250000:1000000"},
      {"1.000000:12.345000,0:1", "1:12.345000,0:1"},
      {"999999999999999901:1e18,0:1", "999999999999999901:1000000000000000000,0:1"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
    assert_view(view_of(cases[i][0]), cases[i][1]);
}

static void test_refusals(void)
{
  static const char *const cases[][2] = {
      {"", "A0:A1,B0:B1"},
      {"0:1", "A0:A1,B0:B1"},
      {"0:1:2", "A0:A1,B0:B1"},
      {"0:1,0:1,0:1", "A0:A1,B0:B1"},
      {"5:5,0:1", "smaller a"},
      {"0:1,9:3", "smaller b"},
      {"0:ten,0:1", "ten"},
      {"0:1e19,0:1", "too far out"},
      {"0:1,-5e18:1", "too far out"},
      {"0:1.1234567,0:1", "1.1234567"},
      {"0:1,500,600:900,000", "more than one way"},
      {"0:1,00:\xff", "�"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(GError) error = NULL;
    IdptView view = view_of("1:2,3:4");
    g_assert_false(idpt_view_parse(cases[i][0], &view, &error));
    g_test_message("%s", error->message);
    g_assert_true(error->domain == IDPT_ERROR);
    g_assert_nonnull(strstr(error->message, cases[i][1]));
    assert_view(view, "1:2,3:4");
  }
}

static void test_round_trip(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(1);
  for (int i = 0; i < 2000; i++) {
    const IdptView view = random_view(rand, false);
    g_autofree char *text = idpt_view_format(&view);
    const IdptView back = view_of(text);
    g_assert_true(idpt_view_equal(&view, &back));
  }
}

static void test_crop(void)
{
  const IdptView view = view_of("0:100,1000:3000"), decades = view_of("1:10000,10:1000");
  const IdptPlace low = {0.25, 0.5}, high = {0.75, 1};
  assert_view(idpt_view_crop(&view, false, low, high), "25:75,2000:3000");
  assert_view(idpt_view_crop(&view, false, high, low), "25:75,2000:3000");
  assert_view(idpt_view_crop(&view, false, low, (IdptPlace){NAN, 1}), "0:100,1000:3000");
  assert_view(idpt_view_crop(&decades, true, low, high), "10:1000,100:1000");
  assert_view(pan(view_of("999999999999999900:1e18,0:8"), false, -0.03, 0.5),
              "999999999999999897:999999999999999997,4:12");
}

static void test_pan_keeps_interval(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(2);
  for (int i = 0; i < 5000; i++) {
    const bool log = g_rand_boolean(rand);
    const IdptView view = random_view(rand, log), still = pan(view, log, 0, 0);
    g_assert_true(idpt_view_equal(&view, &still));

    const double reach = i % 2 == 0 ? 0.5 : 50;
    const IdptView moved = pan(view, log, g_rand_double_range(rand, -reach, reach), 0.1);
    assert_in_plane(moved, log);
    if (log)
      g_assert_cmpfloat_with_epsilon(
          idpt_axis_length(moved.a, true) / idpt_axis_length(view.a, true), 1, 1e-4);
    else
      g_assert_true(moved.a.max - moved.a.min == view.a.max - view.a.min);
  }
}

static void test_zoom_to_the_end(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(3);
  for (int i = 0; i < 200; i++) {
    const bool log = i % 2 == 0;
    const IdptPlace at = {g_rand_double(rand), g_rand_double(rand)};
    IdptView view = random_view(rand, log);
    for (int step = 0; step < 220; step++) {
      const IdptCoord under = idpt_axis_at(view.a, log, at.x);
      view = zoom(view, log, at, 0.8);
      g_assert_cmpfloat_with_epsilon(idpt_axis_place(view.a, log, under), at.x, 1e-5);
    }
    const IdptView again = zoom(view, log, at, 0.8);
    g_assert_true(idpt_view_equal(&view, &again));
    const double units = idpt_axis_length(view.a, false) / IDPT_COORD_UNIT;
    g_assert_true(units >= 1 && units <= 40);

    for (int step = 0; step < 80; step++) {
      view = zoom(view, log, at, 2);
      assert_in_plane(view, log);
    }
    g_assert_true(view.a.min < IDPT_COORD_UNIT &&
                  view.a.max > idpt_coord_from_whole(IDPT_MAX_SIDE));
  }
}

static void test_zoom_stops_in_shape(void)
{
  const IdptPlace middle = {0.5, 0.5};
  assert_view(zoom(view_of("0:200,0:100"), false, middle, 1e-3), "96:104,48:52");
  /* A view that is narrow one way can still close in the other way. */
  assert_view(zoom(view_of("0:4,0:1000"), false, middle, 0.5), "0:4,250:750");
}

/* A small step in time is a small change of the picture, from the first frame to the last. */
static void test_flight_is_smooth(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(4);
  const int n_steps = 600;
  for (int i = 0; i < 200; i++) {
    const bool log = i % 2 == 0;
    const IdptView from = random_view(rand, log), to = random_view(rand, log);
    IdptView before = from;
    for (int step = 0; step <= n_steps; step++) {
      const IdptView now = idpt_view_fly(&from, &to, log, (double)step / n_steps);
      assert_in_plane(now, log);
      g_assert_cmpfloat_with_epsilon(idpt_axis_place(before.a, log, now.a.min), 0, 0.2);
      g_assert_cmpfloat_with_epsilon(idpt_axis_place(before.a, log, now.a.max), 1, 0.2);
      before = now;
    }
    g_assert_true(idpt_view_equal(&before, &to));
  }
}

static void test_flight_pulls_back(void)
{
  const IdptView from = view_of("0:10,0:10"), to = view_of("1000000:1000010,0:10");
  const IdptView top = idpt_view_fly(&from, &to, false, 0.5);
  g_assert_true(top.a.min <= from.a.max && top.a.max >= to.a.min);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/view/parse", test_parse);
  g_test_add_func("/view/refusals", test_refusals);
  g_test_add_func("/view/round-trip", test_round_trip);
  g_test_add_func("/view/crop", test_crop);
  g_test_add_func("/view/pan-keeps-interval", test_pan_keeps_interval);
  g_test_add_func("/view/zoom-to-the-end", test_zoom_to_the_end);
  g_test_add_func("/view/zoom-stops-in-shape", test_zoom_stops_in_shape);
  g_test_add_func("/view/flight-is-smooth", test_flight_is_smooth);
  g_test_add_func("/view/flight-pulls-back", test_flight_pulls_back);
  return g_test_run();
}
