/* The worksheet dialog: its preview, its choices and what it remembers. */
#include "read-back.h"
#include "rig.h"

#include "app/settings.h"
#include "export/sheet-format.h"
#include "worksheet/options.h"

static GtkWindow *open_dialog(Rig *rig)
{
  rig_activate(rig, "worksheet");
  GtkWindow *dialog = rig_await_dialog("Make Worksheet");
  rig_settle(rig);
  return dialog;
}

static GtkDropDown *find_list(GtkWindow *dialog, const char *id)
{
  return GTK_DROP_DOWN(rig_find_id(dialog, id));
}

static GBytes *read_preview(Rig *rig, GtkWindow *dialog)
{
  rig_settle(rig);
  GtkPicture *preview = GTK_PICTURE(rig_find_id(dialog, "preview_image"));
  return gdk_texture_save_to_png_bytes(GDK_TEXTURE(gtk_picture_get_paintable(preview)));
}

static void test_preview(Rig *rig)
{
  GtkWindow *dialog = open_dialog(rig);
  g_assert_true(rig_shows(dialog, "Page 1 of 3"));
  g_autoptr(GBytes) upright = read_preview(rig, dialog);
  rig_click(rig_find_id(dialog, "turn"));
  g_autoptr(GBytes) turned = read_preview(rig, dialog);
  g_assert_false(g_bytes_equal(upright, turned));
  rig_click(rig_find_id(dialog, "turn"));
  g_autoptr(GBytes) again = read_preview(rig, dialog);
  g_assert_true(g_bytes_equal(upright, again));

  rig_click(rig_find_id(dialog, "next"));
  RIG_AWAIT(rig_shows(dialog, "Page 2 of 3"));
  rig_click(rig_find_id(dialog, "next"));
  RIG_AWAIT(rig_shows(dialog, "Page 3 of 3"));
  rig_click(rig_find_id(dialog, "key"));
  RIG_AWAIT(rig_shows(dialog, "Page 2 of 2"));
  g_assert_false(gtk_widget_get_sensitive(rig_find_id(dialog, "next")));
}

static void test_present_query(Rig *rig)
{
  g_object_set(rig->state, "c-max", "4", NULL);
  rig_settle(rig);
  GtkWindow *dialog = open_dialog(rig);
  GtkWidget *save = rig_find_id(dialog, "save");
  g_assert_true(gtk_widget_get_sensitive(save));
  gtk_drop_down_set_selected(find_list(dialog, "level"), IDPT_LEVEL_NONE);
  RIG_AWAIT(rig_shows(dialog, "No triangle matches"));
  g_assert_false(gtk_widget_get_sensitive(save));

  g_object_set(rig->state, "c-max", "5", NULL);
  RIG_AWAIT(rig_shows(dialog, "Only 3 different"));
  g_assert_true(gtk_widget_get_sensitive(save));
}

static void test_saved_and_remembered(Rig *rig)
{
  GtkWindow *dialog = open_dialog(rig);
  g_assert_cmpuint(gtk_drop_down_get_selected(find_list(dialog, "level")), ==, IDPT_LEVEL_EASY);
  gtk_drop_down_set_selected(find_list(dialog, "level"), IDPT_LEVEL_HARD);
  gtk_drop_down_set_selected(find_list(dialog, "per_page"), 2);
  rig_fill(rig_find_id(dialog, "title"), "Homework");
  rig_fill(rig_find_id(dialog, "unit"), "km");
  rig_click(rig_find_id(dialog, "key"));
  rig_click(rig_find_id(dialog, "save"));
  g_autofree char *path = rig_choose_file(rig, "Save As", "sheet.pdf");
  RIG_AWAIT(rig_shows(rig->window, "Saved “sheet.pdf”"));
  g_autofree char *text = read_page_text(path, 3);
  g_assert_true(strstr(text, "Homework") && strstr(text, "Hard") && strstr(text, "km"));

  dialog = open_dialog(rig);
  g_assert_true(rig_shows(dialog, "Page 1 of 4"));
  g_assert_cmpstr(gtk_editable_get_text(GTK_EDITABLE(rig_find_id(dialog, "unit"))), ==, "km");
  g_assert_cmpuint(gtk_drop_down_get_selected(find_list(dialog, "level")), ==, IDPT_LEVEL_EASY);
}

/* The text of the file that a dialog saves under a name, to which it may add an extension. */
static char *save_as(Rig *rig, GtkWindow *dialog, const char *name, const char *added)
{
  rig_click(rig_find_id(dialog, "save"));
  g_autofree char *typed = rig_choose_file(rig, "Save As", name);
  g_autofree char *path = g_strconcat(typed, added, NULL);
  char *text = NULL;
  RIG_AWAIT(g_file_test(path, G_FILE_TEST_EXISTS));
  g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
  return text;
}

static void test_web_pages(Rig *rig)
{
  GtkWindow *dialog = open_dialog(rig);
  gtk_drop_down_set_selected(find_list(dialog, "format"), IDPT_SHEET_HTML);
  g_autofree char *sheet = save_as(rig, dialog, "sheet", ".html");
  g_assert_nonnull(strstr(sheet, "data-answer=\""));

  g_autofree char *lesson =
      g_test_build_filename(G_TEST_DIST, "..", "data", "lessons", "family.idpt", NULL);
  rig_open_file(rig, lesson);
  for (int with_key = 0; with_key <= 1; with_key++) {
    rig_activate(rig, "handout");
    dialog = rig_await_dialog("Make Handout");
    if (!with_key)
      rig_click(rig_find_id(dialog, "key"));
    g_autofree char *page = save_as(rig, dialog, with_key ? "key.html" : "no-key.html", "");
    g_assert_true(g_str_has_prefix(page, "<!DOCTYPE html>"));
    g_assert_cmpint(strstr(page, "<details") != NULL, ==, with_key);
  }
}

static bool is_ticked(GtkWindow *dialog, const char *id)
{
  GtkMenuButton *kinds = GTK_MENU_BUTTON(rig_find_id(dialog, "kinds_button"));
  GtkWidget *box = gtk_popover_get_child(gtk_menu_button_get_popover(kinds));
  GtkWidget *child = gtk_widget_get_first_child(box);
  while (g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(child)), id) != 0)
    child = gtk_widget_get_next_sibling(child);
  return gtk_check_button_get_active(GTK_CHECK_BUTTON(child));
}

static void test_first_sheet_is_for_school(Rig *rig)
{
  GtkWindow *dialog = open_dialog(rig);
  gtk_drop_down_set_selected(find_list(dialog, "answers"), IDPT_ANSWER_ROOT);
  rig_click(rig_find_id(dialog, "save"));
  g_autofree char *path = rig_choose_file(rig, "Save As", "roots.pdf");
  RIG_AWAIT(rig_shows(rig->window, "Saved “roots.pdf”"));
  g_autofree char *text = read_page_text(path, 0);
  g_auto(GStrv) hypotenuses = g_strsplit(text, "Find the hypotenuse", -1);
  g_auto(GStrv) legs = g_strsplit(text, "Find the missing leg", -1);
  g_assert_cmpuint(g_strv_length(hypotenuses) - 1, ==, 3);
  g_assert_cmpuint(g_strv_length(legs) - 1, ==, 3);
  g_assert_nonnull(strstr(text, "simplified"));

  dialog = open_dialog(rig);
  g_assert_cmpuint(gtk_drop_down_get_selected(find_list(dialog, "answers")), ==, IDPT_ANSWER_ROOT);
}

static void test_kinds_of_an_earlier_release(Rig *rig)
{
  g_settings_set_uint(idpt_settings_get(), "worksheet-kinds", IDPT_PROBLEM_D_M_N);
  GtkWindow *dialog = open_dialog(rig);
  g_assert_true(is_ticked(dialog, "d_m_n"));
  g_assert_false(is_ticked(dialog, "hypotenuse"));
  g_assert_false(gtk_widget_get_sensitive(rig_find_id(dialog, "answers")));
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/worksheets/preview", test_preview);
  rig_add("/worksheets/present-query", test_present_query);
  rig_add("/worksheets/saved-and-remembered", test_saved_and_remembered);
  rig_add("/worksheets/web-pages", test_web_pages);
  rig_add("/worksheets/first-sheet-is-for-school", test_first_sheet_is_for_school);
  rig_add("/worksheets/kinds-of-an-earlier-release", test_kinds_of_an_earlier_release);
  return g_test_run();
}
