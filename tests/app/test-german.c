/* The window in its wordiest language, under a comma locale, on a screen of 1024 × 768. */
#include "rig.h"

static void assert_fits(Rig *rig, GtkWidget *window)
{
  int width, height;
  rig_settle(rig);
  gtk_widget_measure(window, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
  g_assert_cmpint(width, <=, 1024);
  gtk_widget_measure(window, GTK_ORIENTATION_VERTICAL, 1024, &height, NULL, NULL, NULL);
  g_assert_cmpint(height, <=, 768);
}

static void test_window(Rig *rig)
{
  static const char *const actions[] = {
      "find", "lesson::derivation", "next-step", "preset::trillion",
      "tour", "lesson::families",   "next-step", "present"};
  g_assert_true(rig_shows(rig->window, "100 Dreiecke"));
  for (size_t i = 0; i < G_N_ELEMENTS(actions); i++) {
    rig_activate(rig, actions[i]);
    assert_fits(rig, GTK_WIDGET(rig->window));
  }
}

static void test_numbers(Rig *rig)
{
  GtkWidget *a_max = rig_find_id(rig->window, "a_max");
  rig_fill(a_max, "10.000");
  rig_settle(rig);
  g_assert_true(rig_shows(rig->window, "19.271 Dreiecke"));
  rig_fill(a_max, "3");
  rig_settle(rig);
  g_assert_nonnull(rig_find_text(rig->window, "1 Dreieck"));
}

static void test_copied_angle(Rig *rig)
{
  g_object_set(rig->state, "algorithm-columns", "none", "show-angle", TRUE, "select", "3,4,5",
               NULL);
  rig_settle(rig);
  rig_activate(rig, "copy-rows");
  rig_settle(rig);
  rig_assert_text(rig_read_clipboard(rig), "a\tb\tc\tangle\n3\t4\t5\t36,86989765\n");
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/german/window", test_window);
  rig_add("/german/numbers", test_numbers);
  rig_add("/german/copied-angle", test_copied_angle);
  return g_test_run();
}
