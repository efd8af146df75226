/* The teaching features, through the window. */
#include "rig.h"

#include "app/explain/figure-view.h"
#include "app/plot/plot-view.h"

static void find(Rig *rig, const char *text, const char *expected)
{
  rig_keys("ctrl+f");
  rig_type(text);
  RIG_AWAIT(rig_shows(rig_find_id(rig->window, "find"), expected));
  rig_settle(rig);
}

static void test_derivation(Rig *rig)
{
  rig_click(rig_find_text(rig->window, "Derivation"));
  rig_settle(rig);
  GtkWidget *explanations = rig_find_id(rig->window, "explanations");
  g_assert_true(rig_shows(explanations, "2809"));

  gtk_widget_activate(gtk_widget_get_parent(rig_find_text(explanations, "Copy as LaTeX")));
  RIG_AWAIT(rig_shows(rig->window, "Copied"));
  g_autofree char *latex = rig_read_clipboard(rig);
  g_assert_nonnull(strstr(latex, "\\begin{"));

  /* Its parent in Berggren's tree. */
  gtk_widget_grab_focus(gtk_widget_get_parent(rig_find_text(explanations, "(5, 12, 13)")));
  rig_keys("Return");
  RIG_AWAIT(rig_shows(explanations, "169"));
  rig_assert_selected(rig, "(5, 12, 13)");

  rig_keys("ctrl+d");
  g_assert_null(rig_find_id(rig->window, "explanations"));
}

static void test_families(Rig *rig)
{
  rig_keys("ctrl+shift+d");
  GtkWidget *explanations = rig_find_id(rig->window, "explanations");
  rig_fill(rig_find_id(explanations, "d"), "3");
  rig_settle(rig);
  g_assert_true(rig_shows(explanations, "prime factor 3"));
  g_assert_true(rig_shows(explanations, "2 and 8"));

  rig_click(rig_find_text(explanations, "Next family"));
  rig_click(rig_find_text(explanations, "Next family"));
  rig_settle(rig);
  /* Tables T3 and T4: for d = 9, r = 3 is struck out and r = 4 stands. */
  g_assert_true(rig_shows(explanations, "(27, 36, 45)"));
  g_assert_null(rig_find_text(explanations, "(27, 36, 45)"));
  g_assert_nonnull(rig_find_text(explanations, "(33, 56, 65)"));
  g_assert_true(rig_shows(explanations, "b = (a² − 81)/18"));

  rig_click(rig_find_id(explanations, "isolate"));
  rig_assert_count(rig, 8);
  rig_assert_selected(rig, "(33, 56, 65)");
}

static void point_at_legend(Rig *rig, uint64_t d)
{
  GtkWidget *plot = rig_find_id(rig->window, "plot");
  const IdptLegendList *list = &idpt_plot_view_get_painter(IDPT_PLOT_VIEW(plot))->layer->listed;
  IdptPlotCapture shown;
  idpt_plot_capture(IDPT_PANE(plot), &shown);
  const IdptRect *legend = &shown.frame.legend;
  int at = 0;
  const int width = (int)legend->width, end = width * (int)legend->height;
  while (at < end &&
         idpt_plot_legend_pick(&shown.plot, &shown.frame, &shown.style, list,
                               legend->x + at % width, legend->y + (int)(at / width)) != d)
    at++;
  rig_point_at(plot, legend->x + at % width + 4, legend->y + (int)(at / width) + 4);
}

static void assert_pins(Rig *rig, const char *expected)
{
  rig_settle(rig);
  rig_assert_text(idpt_pins_format(&idpt_state_get_scene(rig->state)->plot.pins), expected);
}

static void test_pins(Rig *rig)
{
  point_at_legend(rig, 9);
  rig_use_pointer("click 3");
  RIG_AWAIT(rig_find_text(rig->window, "Pin d = 9") != NULL);
  rig_click(rig_find_text(rig->window, "Pin d = 9"));
  assert_pins(rig, "9");
  rig_keys("ctrl+k");
  assert_pins(rig, "8, 9");
  rig_activate(rig, "colouring::pinned");
  rig_settle(rig);
  const IdptLayer *layer =
      idpt_plot_view_get_painter(IDPT_PLOT_VIEW(rig_find_id(rig->window, "plot")))->layer;
  g_assert_true(layer->listed.count == 2 && layer->listed.others);
  rig_keys("ctrl+k");
  assert_pins(rig, "9");
  rig_activate(rig, "clear-pins");
  assert_pins(rig, NULL);
}

static void test_offered_steps(Rig *rig)
{
  const IdptScene *scene = idpt_state_get_scene(rig->state);
  for (int i = 0; i < 30; i++) {
    rig_activate(rig, "zoom-out");
    rig_catch_up();
  }
  rig_settle(rig);
  /* b reaches 4900. */
  g_assert_true(scene->view.b.min > -10000 * (IdptCoord)IDPT_COORD_UNIT && scene->view.b.min < 0);

  g_object_set(rig->state, "view", "200:300,0:100", NULL);
  RIG_AWAIT(rig_shows(rig->window, "No triangles are in this view"));
  rig_click(rig_find_id(rig->window, "notice_button"));
  RIG_AWAIT(scene->fit);
  g_object_set(rig->state, "a-max", "1e6", "mirror", TRUE, NULL);
  RIG_AWAIT(rig_find_text(rig->window, "Use Log Axes") != NULL);
  rig_click(rig_find_id(rig->window, "notice_button"));
  RIG_AWAIT(scene->plot.log && rig_find_id(rig->window, "notice_button") == NULL);
}

static void test_legend(Rig *rig)
{
  for (int visit = 0; visit < 2; visit++) {
    point_at_legend(rig, 2);
    const IdptPlot before = idpt_state_get_plot(rig->state);
    const IdptStyle style = idpt_pane_get_style(IDPT_PANE(rig_find_id(rig->window, "plot")));
    const IdptColour colour = idpt_plot_family_colour(&before, &style, 2);
    rig_use_pointer("click 1");
    rig_assert_count(rig, visit == 0 ? 24 : 100);
    const IdptPlot after = idpt_state_get_plot(rig->state);
    g_assert_cmphex(idpt_plot_family_colour(&after, &style, 2), ==, colour);
  }
}

static void test_any_size(Rig *rig)
{
  rig_keys("ctrl+shift+d");
  GtkWidget *explanations = rig_find_id(rig->window, "explanations");
  rig_fill(rig_find_id(explanations, "d"), "2e9000");
  rig_settle(rig);
  gtk_widget_activate(rig_find_type(rig_find_id(explanations, "candidates"), GTK_TYPE_BUTTON));
  RIG_AWAIT(rig_find_text(rig->window,
                          "The triangle drawn here is too large for the table and plot") != NULL);
  rig_keys("ctrl+d");
  rig_settle(rig);
  g_assert_true(rig_shows(explanations, "…"));

  rig_activate(rig, "copy-sides");
  g_autofree char *text = rig_read_clipboard(rig);
  mpz_t a, b, c;
  mpz_inits(a, b, c, NULL);
  g_assert_cmpint(gmp_sscanf(text, "(%Zd, %Zd, %Zd)", a, b, c), ==, 3);
  g_assert_cmpuint(mpz_sizeinbase(a, 10), >, 9000);
  mpz_mul(c, c, c);
  mpz_submul(c, a, a);
  mpz_submul(c, b, b);
  g_assert_cmpint(mpz_sgn(c), ==, 0);
  mpz_clears(a, b, c, NULL);
}

static void test_figures(Rig *rig)
{
  const IdptFigureOptions *options = &idpt_state_get_scene(rig->state)->figure;
  rig_click(rig_find_text(rig->window, "Step through the construction"));
  RIG_AWAIT(rig_shows(rig->window, "Step 1 of"));
  rig_keys("ctrl+period ctrl+period ctrl+comma");
  g_assert_true(rig_shows(rig->window, "Step 2 of"));

  gtk_drop_down_set_selected(GTK_DROP_DOWN(rig_find_id(rig->window, "kind")), IDPT_FIGURE_STRIPS);
  g_assert_cmpint(options->kind, ==, IDPT_FIGURE_STRIPS);
  g_assert_false(rig_shows(rig->window, "Step 2 of"));
  rig_activate(rig, "incircle");
  g_assert_true(options->incircle && options->kind == IDPT_FIGURE_2);
}

#define OUTSIDE "The triangle drawn here is outside the query"

static void widen_query(Rig *rig)
{
  rig_click(rig_find_text(rig->window, OUTSIDE));
  RIG_AWAIT(rig_find_text(rig->window, "Widen Query") != NULL);
  rig_click(rig_find_text(rig->window, "Widen Query"));
}

static void test_find(Rig *rig)
{
  find(rig, "12 13", "12");
  rig_assert_selected(rig, "(5, 12, 13)");
  find(rig, "1, 1000000000, 1000000000", "ot right-angled");
  find(rig, "-3, 4, 5", "negative");

  find(rig, "119,120,169", "169");
  rig_assert_selected(rig, "(119, 120, 169)");
  widen_query(rig);
  rig_settle(rig);
  g_autofree char *line = rig_read_selected_line(rig);
  g_assert_true(g_str_has_suffix(line, " 49 35 119 120 169 70 5"));
  g_assert_null(rig_find_text(rig->window, OUTSIDE));

  find(rig, "65", "List Its Triangles");
  rig_keys("Return");
  rig_assert_count(rig, 4);

  /* A multiple that only a query with a fixed side holds. */
  find(rig, "300000000, 400000000, 500000000", "times the IDPT");
  widen_query(rig);
  rig_settle(rig);
  g_assert_null(rig_find_text(rig->window, OUTSIDE));
}

static void test_multiples(Rig *rig)
{
  GtkWidget *controls = rig_find_id(rig->window, "controls");
  rig_activate(rig, "sort::r");
  rig_click(rig_find_id(controls, "multiples"));
  rig_click(rig_find_id(controls, "add_bound"));
  rig_settle(rig);
  rig_click(rig_find_text(controls, "The hypotenuse"));
  rig_settle(rig);
  rig_fill(rig_find_id(controls, "c-max"), "100");
  rig_assert_count(rig, 52);
  rig_activate(rig, "sort::c");
  rig_activate(rig, "mirror");
  rig_settle(rig);
  rig_assert_text(rig_read_line(rig, 1), "2 2 2 6 8 10 4  2");

  rig_point_at_triangle(rig, 96, 28);
  rig_use_pointer("click 1");
  rig_assert_selected(rig, "(28, 96, 100)");
}

static void test_presentation(Rig *rig)
{
  const IdptFigureOptions *options = &idpt_state_get_scene(rig->state)->figure;
  rig_keys("F11");
  RIG_AWAIT(gtk_window_is_fullscreen(GTK_WINDOW(rig->window)));
  rig_settle(rig);
  g_assert_cmpfloat(
      idpt_pane_get_style(IDPT_PANE(rig_find_type(rig->window, IDPT_TYPE_FIGURE_VIEW))).scale, >,
      1.5);

  rig_keys("Right");
  rig_assert_selected(rig, "(36, 77, 85)");
  rig_keys("c");
  g_assert_cmpint(options->hidden, ==, IDPT_HIDE_C);
  rig_keys("space");
  g_assert_cmpint(options->hidden, ==, 0);
  rig_keys("Left Left");
  rig_assert_selected(rig, "(20, 21, 29)");
  g_assert_cmpint(options->hidden, ==, IDPT_HIDE_C);

  rig_keys("2");
  g_assert_null(rig_find_type(rig->window, IDPT_TYPE_PLOT_VIEW));
  rig_keys("Escape");
  RIG_AWAIT(!gtk_window_is_fullscreen(GTK_WINDOW(rig->window)));
  rig_settle(rig);
  rig_assert_text(rig_read_selected_line(rig), "74 8 6 20 21 29 12 3");
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/teach/derivation", test_derivation);
  rig_add("/teach/families", test_families);
  rig_add("/teach/legend", test_legend);
  rig_add("/teach/pins", test_pins);
  rig_add("/teach/offered-steps", test_offered_steps);
  rig_add("/teach/any-size", test_any_size);
  rig_add("/teach/figures", test_figures);
  rig_add("/teach/find", test_find);
  rig_add("/teach/multiples", test_multiples);

  rig_add("/teach/presentation", test_presentation);
  return g_test_run();
}
