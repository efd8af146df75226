/* Each way in which a lesson could be lost, in the window. tests/document has the real kills. */
#include "rig.h"

#include "app/dialogs/unfinished.h"
#include "app/settings.h"
#include "app/state/state-lesson.h"
#include "document/draft.h"

#include <glib/gstdio.h>

static void click(void *root, const char *text)
{
  RIG_AWAIT(rig_find_text(root, text) != NULL);
  rig_click(rig_find_text(root, text));
}

static void answer(Rig *rig, const char *question, const char *button)
{
  click(rig_await_dialog(question), button);
  rig_settle(rig);
}

static char *write_lesson(Rig *rig, const char *name, const char *title)
{
  char *path = g_build_filename(rig->folder, name, NULL);
  g_autofree char *text = g_strdup_printf("# mine\n[stop]\ntitle = %s\n[query]\nc-max=30\n", title);
  g_assert_true(g_file_set_contents(path, text, -1, NULL));
  return path;
}

static void assert_holds(const char *path, const char *part)
{
  g_autofree char *text = rig_read_file(path);
  g_assert_nonnull(strstr(text, part));
}

static void assert_title(Rig *rig, const char *expected)
{
  rig_settle(rig);
  g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(rig->window)), ==, expected);
}

static void retitle(Rig *rig, const char *title)
{
  idpt_state_set_words(rig->state, IDPT_STOP_TITLE, title);
}

static void start_lesson(Rig *rig, const char *title)
{
  rig_activate(rig, "add-stop");
  rig_settle(rig);
  retitle(rig, title);
}

static unsigned count_drafts(void)
{
  g_auto(GStrv) names = idpt_draft_list();
  return g_strv_length(names);
}

static void restart(Rig *rig)
{
  rig_close(rig);
  rig_open(rig);
}

/* Asks the window to close as the user would. Its pointer becomes NULL once it has. */
static void quit(Rig *rig)
{
  g_object_add_weak_pointer(G_OBJECT(rig->window), (void **)&rig->window);
  gtk_window_close(GTK_WINDOW(rig->window));
}

/* The folder that was last chosen from has nothing to do with it. */
static void test_save_in_place(Rig *rig)
{
  g_settings_set_string(idpt_settings_get(), "export-folder", "file:///");
  g_autofree char *path = write_lesson(rig, "week2.idpt", "A");
  rig_open_file(rig, path);
  assert_title(rig, "week2.idpt – IDPT Explorer");
  rig_keys("ctrl+s");
  RIG_AWAIT(rig_shows(rig->window, "Saved “week2.idpt”"));
  assert_holds(path, "title = A\n");

  retitle(rig, "B");
  assert_title(rig, "• week2.idpt – IDPT Explorer");
  RIG_AWAIT(count_drafts() == 1);
  rig_keys("ctrl+s");
  assert_title(rig, "week2.idpt – IDPT Explorer");
  assert_holds(path, "title=B\n");
  g_assert_cmpuint(count_drafts(), ==, 0);

  retitle(rig, "C");
  retitle(rig, "B");
  assert_title(rig, "week2.idpt – IDPT Explorer");

  rig_activate(rig, "add-stop");
  rig_activate(rig, "log");
  rig_keys("ctrl+s");
  RIG_AWAIT(rig_shows(rig->window, "Saved, with this stop’s earlier view"));

  rig_keys("ctrl+shift+s");
  g_autoptr(GFile) folder =
      gtk_file_chooser_get_current_folder(GTK_FILE_CHOOSER(rig_await_dialog("Save As")));
  g_assert_cmpstr(g_file_peek_path(folder), ==, rig->folder);
  g_autofree char *copy = rig_choose_file(rig, "Save As", "week3.idpt");
  assert_title(rig, "week3.idpt – IDPT Explorer");
  assert_holds(copy, "title=B\n");
}

static void test_undo_keeps_the_file(Rig *rig)
{
  g_autofree char *a = write_lesson(rig, "a.idpt", "A"), *b = write_lesson(rig, "b.idpt", "B");
  rig_open_file(rig, a);
  rig_open_file(rig, b);
  rig_keys("ctrl+z");
  assert_title(rig, "a.idpt – IDPT Explorer");
  retitle(rig, "A2");
  rig_keys("ctrl+s");
  rig_settle(rig);
  assert_holds(a, "title=A2\n");
  assert_holds(b, "title = B\n");
}

static void test_changed_outside(Rig *rig)
{
  static const char warning[] = "“a.idpt” has changed on the disk";
  g_autofree char *path = write_lesson(rig, "a.idpt", "A");
  rig_open_file(rig, path);
  g_free(write_lesson(rig, "a.idpt", "T"));
  retitle(rig, "Mine");
  rig_keys("ctrl+s");
  answer(rig, warning, "Cancel");
  assert_holds(path, "title = T\n");
  assert_title(rig, "• a.idpt – IDPT Explorer");

  rig_keys("ctrl+s");
  answer(rig, warning, "Save As…");
  g_autofree char *other = rig_choose_file(rig, "Save As", "b.idpt");
  assert_title(rig, "b.idpt – IDPT Explorer");
  assert_holds(path, "title = T\n");
  assert_holds(other, "title=Mine\n");

  g_free(write_lesson(rig, "b.idpt", "U"));
  rig_keys("ctrl+s");
  answer(rig, "“b.idpt” has changed on the disk", "Replace");
  assert_holds(other, "title=Mine\n");
}

static void test_discard_and_undo(Rig *rig)
{
  start_lesson(rig, "A");
  rig_activate(rig, "tour");
  answer(rig, "Save the lesson?", "Cancel");
  assert_title(rig, "• Untitled Lesson – IDPT Explorer");
  RIG_AWAIT(count_drafts() == 1);
  rig_activate(rig, "close-lesson");
  answer(rig, "Save the lesson?", "Discard");
  assert_title(rig, "IDPT Explorer");
  g_assert_cmpuint(count_drafts(), ==, 0);
  rig_activate(rig, "undo");
  RIG_AWAIT(count_drafts() == 1);
  g_assert_cmpstr(idpt_state_get_words(rig->state, IDPT_STOP_TITLE), ==, "A");
}

static void test_save_and_quit(Rig *rig)
{
  start_lesson(rig, "A");
  quit(rig);
  answer(rig, "Save the lesson?", "Save…");
  g_autofree char *path = rig_choose_file(rig, "Save As", "kept.idpt");
  RIG_AWAIT(rig->window == NULL && !idpt_documents_are_writing());
  assert_holds(path, "[stop]\ntitle=A\n");
  g_assert_cmpuint(count_drafts(), ==, 0);

  /* A save that is under way leaves nothing to ask about. */
  rig_open(rig);
  rig_open_file(rig, path);
  retitle(rig, "B");
  rig_activate(rig, "save");
  quit(rig);
  RIG_AWAIT(rig->window == NULL && !idpt_documents_are_writing());
  assert_holds(path, "title=B\n");
}

static void test_quitting_called_off(Rig *rig)
{
  start_lesson(rig, "A");
  IdptUnfinished *export = idpt_unfinished_begin("An export is being saved.");
  quit(rig);
  answer(rig, "Save the lesson?", "Discard");
  answer(rig, "Quit now?", "Cancel");
  assert_title(rig, "• Untitled Lesson – IDPT Explorer");
  RIG_AWAIT(count_drafts() == 1);

  gtk_window_close(GTK_WINDOW(rig->window));
  answer(rig, "Save the lesson?", "Discard");
  rig_await_dialog("Quit now?");
  idpt_unfinished_end(export, true);
  RIG_AWAIT(rig->window == NULL && !idpt_documents_are_writing());
  g_assert_cmpuint(count_drafts(), ==, 0);
}

static void test_offered_until_answered(Rig *rig)
{
  g_autofree char *path = write_lesson(rig, "a.idpt", "A"),
                  *other = write_lesson(rig, "b.idpt", "B");
  rig_open_file(rig, path);
  retitle(rig, "Mine");
  restart(rig);
  g_assert_true(rig_shows(rig->window, "“a.idpt” (1 stop) has changes that were never saved."));
  rig_open_file(rig, other);
  retitle(rig, "Also mine");
  click(rig->window, "Restore");
  answer(rig, "Save the lesson?", "Cancel");
  click(rig->window, "Ask again at the next start");
  g_assert_null(rig_find_id(rig->window, "draft_bar"));

  restart(rig);
  g_assert_true(rig_shows(rig->window, "“b.idpt” (1 stop) has changes that were never saved. So "
                                       "has 1 more lesson."));
  rig_assert_fits(rig->window);
  click(rig->window, "Discard…");
  answer(rig, "Discard the changes?", "Discard");
  click(rig->window, "Restore");
  assert_title(rig, "• a.idpt – IDPT Explorer");
  g_assert_null(rig_find_id(rig->window, "draft_bar"));
  g_assert_false(g_action_group_get_action_enabled(G_ACTION_GROUP(rig->window), "undo"));
  rig_keys("ctrl+s");
  rig_settle(rig);
  assert_holds(path, "title=Mine\n");
  assert_holds(other, "title = B\n");
  g_assert_cmpuint(count_drafts(), ==, 0);
}

static void test_setting_of_release_1_1(Rig *rig)
{
  g_autoptr(GKeyFile) stored = g_key_file_new();
  g_assert_true(g_key_file_load_from_file(
      stored, g_test_get_filename(G_TEST_DIST, "compat/1.1.0/unsaved-lesson.ini", NULL), 0, NULL));
  g_autofree char *printed =
      g_key_file_get_value(stored, "org/idpt/Explorer", "unsaved-lesson", NULL);
  g_autoptr(GVariant) text = g_variant_parse(G_VARIANT_TYPE_STRING, printed, NULL, NULL, NULL);
  g_settings_set_value(idpt_settings_get(), "unsaved-lesson", text);
  restart(rig);
  rig_assert_text(g_settings_get_string(idpt_settings_get(), "unsaved-lesson"), "");

  restart(rig);
  g_assert_cmpuint(count_drafts(), ==, 1);
  click(rig->window, "Restore");
  rig_settle(rig);
  g_auto(IdptSavedView) released = {0};
  g_assert_true(idpt_saved_view_load(
      g_test_get_filename(G_TEST_DIST, "compat/1.1.0/lesson.idpt", NULL), &released, NULL));
  g_assert_true(idpt_lesson_equal(idpt_state_get_lesson(rig->state)->lesson, released.lesson));
}

static void test_no_room_for_drafts(Rig *rig)
{
  g_autofree char *folder = idpt_draft_get_folder(), *parent = g_path_get_dirname(folder);
  g_rmdir(folder);
  g_assert_no_errno(g_mkdir_with_parents(parent, 0700));
  g_assert_true(g_file_set_contents(folder, "", 0, NULL));
  start_lesson(rig, "A");
  RIG_AWAIT(rig_shows(rig->window, "Save the lesson soon"));
  g_assert_no_errno(g_remove(folder));
  retitle(rig, "B");
  RIG_AWAIT(count_drafts() == 1);
}

static void test_notes_on_reading(Rig *rig)
{
  g_autofree char *path = g_build_filename(rig->folder, "notepad.idpt", NULL);
  g_assert_true(
      g_file_set_contents(path, "c=65\n[stop]\ntitle=caf\xe9\n[query]\nc-max=100\n", -1, NULL));
  rig_open_file(rig, path);
  click(rig->window, "Details");
  GtkWindow *notes = rig_await_dialog("How the file was read");
  g_assert_true(rig_shows(notes, "Windows-1252") && rig_shows(notes, "65 ≤ c ≤ 100"));
  rig_keys("Escape");
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/documents/save-in-place", test_save_in_place);
  rig_add("/documents/undo-keeps-the-file", test_undo_keeps_the_file);
  rig_add("/documents/changed-outside", test_changed_outside);
  rig_add("/documents/discard-and-undo", test_discard_and_undo);
  rig_add("/documents/save-and-quit", test_save_and_quit);
  rig_add("/documents/quitting-called-off", test_quitting_called_off);
  rig_add("/documents/offered-until-answered", test_offered_until_answered);
  rig_add("/documents/setting-of-release-1.1", test_setting_of_release_1_1);
  rig_add("/documents/no-room-for-drafts", test_no_room_for_drafts);
  rig_add("/documents/notes-on-reading", test_notes_on_reading);
  return g_test_run();
}
