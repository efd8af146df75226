/* What the window writes, reads and remembers. */
#include "rig.h"

#include "app/settings.h"
#include "app/state/worker.h"
#include "scene/saved-view.h"

#include <poppler.h>

static char *describe_scene(Rig *rig)
{
  rig_settle(rig);
  return idpt_scene_to_text(idpt_state_get_scene(rig->state));
}

static void prepare_lesson(Rig *rig)
{
  static const char *const actions[] = {
      "preset::parabolas", "sort::area", "reverse",       "log",
      "incircle",          "hide-b",     "next-triangle", "zoom-in"};
  for (size_t i = 0; i < G_N_ELEMENTS(actions); i++) {
    rig_activate(rig, actions[i]);
    rig_settle(rig);
  }
}

static void test_bound_to_file(Rig *rig)
{
  rig_fill(rig_find_id(rig->window, "a_max"), "1,000");
  rig_assert_count(rig, 1457);

  GtkWidget *header = rig_find_text(rig_find_id(rig->window, "columns"), "c");
  rig_click(header);
  rig_settle(rig);
  rig_assert_text(rig_read_line(rig, 2), "3 2 3 8 15 17 6 3");
  rig_click(header);
  rig_settle(rig);
  rig_assert_text(rig_read_line(rig, 0), "1 1 499 999 499000 499001 998 499");

  rig_keys("ctrl+g");
  rig_type("1456");
  rig_keys("Return");
  rig_assert_selected(rig, "(5, 12, 13)");
  rig_keys("Up");
  rig_assert_selected(rig, "(8, 15, 17)");

  rig_keys("ctrl+t");
  GtkWindow *dialog = rig_await_dialog("Export Table");
  rig_fill(rig_find_id(dialog, "limit"), "2");
  RIG_AWAIT(rig_shows(dialog, "2 rows, about"));
  rig_click(rig_find_id(dialog, "save"));
  g_autofree char *path = rig_choose_file(rig, "Save As", "two.tsv");
  RIG_AWAIT(rig_shows(rig->window, "Saved “two.tsv”"));
  rig_assert_text(rig_read_file(path),
                  "d\tn\ta\tb\tc\tm\tr\n1\t499\t999\t499000\t499001\t998\t499\n"
                  "1\t498\t997\t497004\t497005\t996\t498\n");
}

static void test_picture(Rig *rig)
{
  g_settings_set_string(idpt_settings_get(), "colour-scheme", "dark");
  rig_keys("ctrl+e");
  GtkWindow *dialog = rig_await_dialog("Export Plot");
  rig_fill(rig_find_id(dialog, "width"), "40000");
  g_assert_false(gtk_widget_get_sensitive(rig_find_id(dialog, "save")));
  g_assert_nonnull(rig_find_id(dialog, "problem"));
  rig_fill(rig_find_id(dialog, "width"), "900");
  rig_settle(rig);
  g_assert_nonnull(gtk_picture_get_paintable(GTK_PICTURE(rig_find_id(dialog, "preview_image"))));
  rig_keys("Return");
  g_autofree char *path = rig_choose_file(rig, "Save As", "a <b> & c.png");
  RIG_AWAIT(rig_shows(rig->window, "Saved “a <b> & c.png”"));

  g_autoptr(cairo_surface_t) image = cairo_image_surface_create_from_png(path);
  g_assert_cmpint(cairo_image_surface_get_width(image), ==, 900);
  g_assert_cmpint(cairo_image_surface_get_height(image), ==, 1200);
  /* Light, although the window is dark. */
  g_assert_cmphex(*(const uint32_t *)cairo_image_surface_get_data(image) & 0xffffff, ==, 0xffffff);
}

static void take_texture(GObject *clipboard, GAsyncResult *result, void *texture)
{
  *(GdkTexture **)texture =
      gdk_clipboard_read_texture_finish(GDK_CLIPBOARD(clipboard), result, NULL);
}

static void test_clipboard(Rig *rig)
{
  g_settings_set(idpt_settings_get(), "image-size", "(uu)", 640, 480);
  rig_keys("ctrl+shift+f");
  rig_click(rig_find_id(rig_await_dialog("Export Figure"), "copy"));
  RIG_AWAIT(rig_shows(rig->window, "Copied"));
  g_autoptr(GdkTexture) texture = NULL;
  gdk_clipboard_read_texture_async(gtk_widget_get_clipboard(GTK_WIDGET(rig->window)), NULL,
                                   take_texture, &texture);
  RIG_AWAIT(texture != NULL);
  g_assert_cmpint(gdk_texture_get_width(texture), ==, 640);
}

static void test_raster_note(Rig *rig)
{
  g_settings_set_string(idpt_settings_get(), "image-format", "svg");
  rig_activate(rig, "preset::trillion");
  rig_keys("ctrl+e");
  GtkWindow *dialog = rig_await_dialog("Export Plot");
  RIG_AWAIT(rig_shows(dialog, "one raster image"));
  rig_keys("Escape");
}

static void test_huge_table_cancelled(Rig *rig)
{
  rig_activate(rig, "preset::trillion");
  rig_keys("ctrl+t");
  GtkWindow *dialog = rig_await_dialog("Export Table");
  RIG_AWAIT(rig_shows(dialog, "TB"));
  /* Sorting makes it slow enough to leave the disk alone. */
  rig_activate(rig, "sort::area");
  rig_settle(rig);
  rig_click(rig_find_id(dialog, "save"));

  g_autofree char *path = rig_choose_file(rig, "Save As", "huge.csv");
  g_assert_true(g_file_set_contents(path, "precious", -1, NULL));
  RIG_AWAIT(rig_find_text(rig->window, "Saving") != NULL);
  rig_click(rig_find_text(rig->window, "Cancel"));
  RIG_AWAIT(rig_shows(rig->window, "“huge.csv” was not written"));
  rig_assert_text(rig_read_file(path), "precious");
}

static void test_failed_write(Rig *rig)
{
  g_autofree char *link = g_build_filename(rig->folder, "full.idpt", NULL);
  g_assert_no_errno(symlink("missing/folder/view.idpt", link));
  rig_keys("ctrl+s");
  g_free(rig_choose_file(rig, "Save As", "full.idpt"));
  rig_keys("alt+r");
  g_assert_true(rig_shows(rig_await_dialog("Could not save “full.idpt”"), "No such file"));
  rig_keys("Escape");
}

static void test_worksheet(Rig *rig)
{
  rig_keys("ctrl+p");
  GtkWindow *dialog = rig_await_dialog("Make Worksheet");
  rig_fill(rig_find_id(dialog, "problems"), "4");
  gtk_drop_down_set_selected(GTK_DROP_DOWN(rig_find_id(dialog, "paper")), 1);
  rig_keys("Return");
  g_autofree char *path = rig_choose_file(rig, "Save As", "sheet.pdf");
  RIG_AWAIT(rig_shows(rig->window, "Saved “sheet.pdf”"));

  g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
  PopplerDocument *sheet = poppler_document_new_from_file(uri, NULL, NULL);
  g_assert_cmpint(poppler_document_get_n_pages(sheet), ==, 3);
  PopplerPage *page = poppler_document_get_page(sheet, 0);
  double width;
  poppler_page_get_size(page, &width, NULL);
  g_assert_cmpfloat(width, ==, 8.5 * 72);
  g_object_unref(page);
  g_object_unref(sheet);
}

static void drop_file(Rig *rig, GFile *file)
{
  g_auto(GValue) value = G_VALUE_INIT;
  g_value_set_object(g_value_init(&value, G_TYPE_FILE), file);
  g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(rig->window));
  gboolean taken = FALSE;
  for (unsigned i = 0; i < g_list_model_get_n_items(controllers); i++) {
    g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
    if (GTK_IS_DROP_TARGET(controller))
      g_signal_emit_by_name(controller, "drop", &value, 0.0, 0.0, &taken);
  }
  g_assert_true(taken);
}

static void test_saved_view(Rig *rig)
{
  prepare_lesson(rig);
  g_autofree char *lesson = describe_scene(rig);
  rig_keys("ctrl+s");
  g_autofree char *typed = rig_choose_file(rig, "Save As", "my_lesson");
  g_autofree char *path = g_strconcat(typed, ".idpt", NULL);
  RIG_AWAIT(rig_shows(rig->window, "Saved"));

  rig_activate(rig, "preset::start");
  rig_keys("ctrl+o");
  g_free(rig_choose_file(rig, "Open a View or Lesson", "my_lesson.idpt"));
  rig_assert_text(describe_scene(rig), lesson);

  rig_activate(rig, "preset::start");
  g_autoptr(GFile) file = g_file_new_for_path(path);
  drop_file(rig, file);
  rig_assert_text(describe_scene(rig), lesson);

  rig_activate(rig, "preset::start");
  rig_keys("F10");
  rig_click(rig_find_text(rig->window, "Open Recent"));
  GtkWidget *menu = rig_find_type(rig->window, GTK_TYPE_POPOVER);
  RIG_AWAIT(rig_find_text(menu, "my_lesson.idpt") != NULL);
  /* The list announces a change a while after each file is added. That can fall within a click. */
  GtkWidget *item = rig_find_text(menu, "my_lesson.idpt");
  rig_catch_up();
  rig_point_at(item, 10, gtk_widget_get_height(item) / 2.0);
  rig_xdotool("mousedown 1");
  g_signal_emit_by_name(gtk_recent_manager_get_default(), "changed");
  rig_use_pointer("mouseup 1");
  rig_assert_text(describe_scene(rig), lesson);
}

static void test_damaged_view(Rig *rig)
{
  g_autofree char *before = describe_scene(rig);
  g_autofree char *path = g_build_filename(rig->folder, "<b>.idpt", NULL);
  g_assert_true(g_file_set_contents(path, "not a view", -1, NULL));
  g_autoptr(GFile) file = g_file_new_for_path(path);
  drop_file(rig, file);
  g_assert_true(rig_shows(rig_await_dialog("Could not open the view"), "<b>.idpt"));
  rig_keys("Escape");
  rig_assert_text(describe_scene(rig), before);
}

static void test_memory(Rig *rig)
{
  prepare_lesson(rig);
  rig_keys("F9");
  gtk_paned_set_position(GTK_PANED(rig_find_id(rig->window, "side_split")), 500);
  g_autofree char *lesson = describe_scene(rig);
  rig_close(rig);

  rig_open(rig);
  rig_assert_text(describe_scene(rig), lesson);
  g_assert_null(rig_find_id(rig->window, "controls"));
  g_assert_cmpint(
      ABS(gtk_paned_get_position(GTK_PANED(rig_find_id(rig->window, "side_split"))) - 500), <, 8);
}

/* Another program with the same settings has folded a pane since this one last changed any. */
static void test_memory_of_one_window(Rig *rig)
{
  g_settings_set_boolean(idpt_settings_get(), "show-table", FALSE);
  rig_close(rig);
  rig_open(rig);
  g_assert_nonnull(rig_find_id(rig->window, "table"));
}

static void test_bad_settings(Rig *rig)
{
  rig_close(rig);
  GSettings *settings = idpt_settings_get();
  g_settings_set_string(settings, "last-view", "[View]\nversion=banana");
  g_settings_set(settings, "window-size", "(ii)", G_MAXINT, G_MININT);
  g_settings_set(settings, "image-size", "(uu)", 0, G_MAXUINT);
  g_settings_set_string(settings, "export-folder", "file:///no/such/folder");
  g_settings_set_double(settings, "plot-split", 1);

  rig_open(rig);
  rig_assert_count(rig, 100);
  rig_keys("ctrl+e");
  g_assert_nonnull(rig_find_id(rig_await_dialog("Export Plot"), "problem"));
  rig_keys("Escape");
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/files/bound-to-file", test_bound_to_file);
  rig_add("/files/picture", test_picture);
  rig_add("/files/clipboard", test_clipboard);
  rig_add("/files/raster-note", test_raster_note);
  rig_add("/files/huge-table-cancelled", test_huge_table_cancelled);
  rig_add("/files/failed-write", test_failed_write);
  rig_add("/files/worksheet", test_worksheet);
  rig_add("/files/saved-view", test_saved_view);
  rig_add("/files/damaged-view", test_damaged_view);
  rig_add("/files/memory", test_memory);
  rig_add("/files/memory-of-one-window", test_memory_of_one_window);
  rig_add("/files/bad-settings", test_bad_settings);
  return g_test_run();
}
