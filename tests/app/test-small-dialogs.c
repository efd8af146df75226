/* The export dialogs and the help in German, on a screen of 640 × 480. */
#include "rig.h"

#include "app/settings.h"

enum {
  WIDTH = 640,
  HEIGHT = 480,
};

/* Returns the dialog's scrolled window. */
static GtkScrolledWindow *assert_fits(Rig *rig, GtkWindow *dialog)
{
  rig_settle(rig);
  GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(dialog));
  g_assert_cmpint(gdk_surface_get_width(surface), <=, WIDTH);
  g_assert_cmpint(gdk_surface_get_height(surface), <=, HEIGHT);
  return GTK_SCROLLED_WINDOW(rig_find_type(dialog, GTK_TYPE_SCROLLED_WINDOW));
}

static void assert_shown_whole(Rig *rig, GtkWindow *dialog)
{
  GtkScrolledWindow *scroller = assert_fits(rig, dialog);
  GtkAdjustment *ways[] = {gtk_scrolled_window_get_hadjustment(scroller),
                           gtk_scrolled_window_get_vadjustment(scroller)};
  for (size_t i = 0; i < G_N_ELEMENTS(ways); i++)
    g_assert_cmpfloat(gtk_adjustment_get_upper(ways[i]), <=, gtk_adjustment_get_page_size(ways[i]));
}

/* With every row and note that they can have. */
static void test_pictures(Rig *rig)
{
  g_settings_set_string(idpt_settings_get(), "image-format", "svg");
  g_settings_set_string(idpt_settings_get(), "image-physical-size", "16x12cm");
  rig_activate(rig, "preset::trillion");
  rig_settle(rig);
  static const char *const actions[] = {"export-plot", "export-figure"};
  for (size_t i = 0; i < G_N_ELEMENTS(actions); i++) {
    rig_activate(rig, actions[i]);
    GtkWindow *dialog = rig_await_dialog("exportieren");
    assert_shown_whole(rig, dialog);
    g_assert_cmpint(gtk_widget_get_width(rig_find_id(dialog, "room")), >=, 240);
    rig_fill(rig_find_id(dialog, "width"), "9999");
    g_assert_nonnull(rig_find_id(dialog, "problem"));
    assert_shown_whole(rig, dialog);
    rig_click(rig_find_text(dialog, "Details"));
    assert_shown_whole(rig, dialog);
    g_assert_nonnull(rig_find_id(dialog, "font"));
    gtk_window_destroy(dialog);
  }
}

static void test_table(Rig *rig)
{
  g_object_set(rig->state, "d", "1", "a", "44721361", NULL);
  rig_activate(rig, "export-table");
  GtkWindow *dialog = rig_await_dialog("exportieren");
  RIG_AWAIT(rig_find_id(dialog, "long_note") != NULL);
  assert_shown_whole(rig, dialog);
}

static void test_worksheet(Rig *rig)
{
  rig_activate(rig, "worksheet");
  GtkWindow *dialog = rig_await_dialog("Arbeitsblatt");
  assert_shown_whole(rig, dialog);
  g_assert_cmpint(gtk_widget_get_width(rig_find_id(dialog, "preview_image")), >=, 200);
  gtk_drop_down_set_selected(GTK_DROP_DOWN(rig_find_id(dialog, "level")), 3);
  rig_fill(rig_find_id(dialog, "seed"), "x");
  g_assert_nonnull(rig_find_id(dialog, "problem"));
  assert_shown_whole(rig, dialog);
}

static void test_print(Rig *rig)
{
  rig_activate(rig, "print-plot");
  assert_fits(rig, rig_await_dialog("Drucken"));
}

static void test_help(Rig *rig)
{
  rig_keys("ctrl+h");
  GtkWindow *help = rig_await_dialog("Hilfe");
  assert_fits(rig, help);
  rig_assert_fits(help);
  g_assert_true(rig_shows(help, "Familie"));
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/small-dialogs/pictures", test_pictures);
  rig_add("/small-dialogs/table", test_table);
  rig_add("/small-dialogs/worksheet", test_worksheet);
  rig_add("/small-dialogs/print", test_print);
  rig_add("/small-dialogs/help", test_help);
  return g_test_run();
}
