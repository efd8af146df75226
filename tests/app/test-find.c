/* Find's values and its own list, through the window. */
#include "rig.h"

static GtkWidget *find(Rig *rig, const char *text, const char *expected)
{
  rig_keys("ctrl+f");
  rig_type(text);
  GtkWidget *bar = rig_find_id(rig->window, "find");
  RIG_AWAIT(rig_shows(bar, expected));
  rig_settle(rig);
  return bar;
}

static void test_values(Rig *rig)
{
  find(rig, "area 210", "Area = 210");
  rig_keys("Return");
  rig_assert_count(rig, 2);
  find(rig, "d=9", "The first 100");
  rig_keys("Return");
  rig_assert_count(rig, 100);
  rig_click(rig_find_text(find(rig, "perimeter 120", "but multiples do"), "List the Multiples"));
  rig_assert_count(rig, 3);

  g_assert_null(rig_find_id(find(rig, "area 7", "divisible by 6"), "action"));
  rig_keys("Return");
  rig_settle(rig);
  rig_assert_count(rig, 3);
}

static void test_other_forms(Rig *rig)
{
  find(rig, "u=10 v=1", "is an IDPT");
  rig_assert_selected(rig, "(20, 99, 101)");
  find(rig, "c<100", "c ≤ 99");
  rig_keys("Return");
  rig_assert_count(rig, 16);
  /* The primes 4k + 1 below 100. */
  find(rig, "c prime", "c is prime");
  rig_keys("Return");
  rig_assert_count(rig, 11);
  find(rig, "hypotenuse 5*13*17*29", "c = 32045");
  rig_keys("Return");
  rig_assert_count(rig, 8);
}

static void test_angle(Rig *rig)
{
  GtkWidget *bar = find(rig, "angle 60", "the other is 30°");
  g_assert_true(rig_shows(bar, "29.99015"));
  rig_click(rig_find_text(bar, "(1680, 2911, 3361)"));
  rig_assert_selected(rig, "(1680, 2911, 3361)");
}

static void test_past_the_limits(Rig *rig)
{
  GtkWidget *bar = find(rig, "2000000011", "1 triangle");
  rig_click(rig_find_text(bar, "List Its Triangles"));
  rig_assert_selected(rig, "(2000000011, 2000000022000000060, 2000000022000000061)");
  g_assert_null(rig_find_id(bar, "number"));

  find(rig, "96818198400000", "16 triangles");
  g_object_set(rig->state, "multiples", TRUE, NULL);
  RIG_AWAIT(rig_shows(bar, "552 triangles"));
  rig_keys("Return");
  rig_assert_selected(rig, "(96818198400000, 2343440885355440639999999999, "
                           "2343440885355440640000000001)");
  rig_keys("Tab Tab Up Up Up");
  rig_assert_selected(rig, "(96818198400000, 585860221338860159999999996, "
                           "585860221338860160000000004)");
  gtk_spin_button_spin(GTK_SPIN_BUTTON(rig_find_id(bar, "number")), GTK_SPIN_END, 0);
  rig_settle(rig);
  g_assert_true(rig_shows(rig_find_id(bar, "numbers"), "552"));

  find(rig, "1e9999", "Too many to list");
  g_assert_null(rig_find_id(bar, "numbers"));
}

/* At no width may a line of the verdict end in an ellipsis. */
static void test_shortened_numbers(Rig *rig)
{
  GtkWidget *verdict =
      rig_find_id(find(rig, "3000000000000000000000000000003 4000000000000000000000000000004",
                       "times the IDPT"),
                  "verdict");
  g_autoptr(PangoLayout) layout = pango_layout_copy(gtk_label_get_layout(GTK_LABEL(verdict)));
  const char *text = pango_layout_get_text(layout);
  g_assert_nonnull(strstr(text, "3.00…0003×10³⁰"));
  for (int width = 150; width < 600; width += 5) {
    pango_layout_set_width(layout, width * PANGO_SCALE);
    for (int i = 1; i < pango_layout_get_line_count(layout); i++) {
      const char *start = text + pango_layout_get_line_readonly(layout, i)->start_index;
      g_assert_false(g_str_has_prefix(g_utf8_prev_char(start), "…"));
    }
  }
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/find/values", test_values);
  rig_add("/find/other-forms", test_other_forms);
  rig_add("/find/angle", test_angle);
  rig_add("/find/past-the-limits", test_past_the_limits);
  rig_add("/find/shortened-numbers", test_shortened_numbers);
  return g_test_run();
}
