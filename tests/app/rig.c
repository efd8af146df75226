#include "rig.h"

#include "app/application.h"
#include "app/heap.h"
#include "app/plot/plot-view.h"
#include "app/settings.h"
#include "app/table/table-columns.h"
#include "base/setup.h"
#include "document/draft.h"

#include <glib/gstdio.h>

static AdwApplication *application;

void rig_init(int *argc, char ***argv)
{
  idpt_heap_init();
  g_test_init(argc, argv, NULL);
  /* The tests delete drafts, which must never be a user's. */
  g_assert_true(g_str_has_prefix(g_get_user_data_dir(), g_get_tmp_dir()));
  idpt_locale_init();
  g_assert_true(idpt_settings_open(NULL));
  application = idpt_application_new();
  g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
  g_object_set(gtk_settings_get_default(), "gtk-double-click-time", 1, "gtk-enable-animations",
               FALSE, "gtk-cursor-blink", FALSE, NULL);
  /* No test reaches a real printer. */
  g_object_set(gtk_settings_get_default(), "gtk-print-backends", "file", NULL);
  /* GTK 4.8 leaks a date each time that it looks for recent files to forget. */
  g_object_set(gtk_settings_get_default(), "gtk-recent-files-max-age", -1, NULL);
  rig_watch_delays();
}

void rig_new_window(Rig *rig, const IdptScene *scene)
{
  rig->window = idpt_window_new(GTK_APPLICATION(application), scene, NULL);
  rig->state =
      IDPT_STATE(gtk_widget_get_template_child(GTK_WIDGET(rig->window), IDPT_TYPE_WINDOW, "state"));
}

void rig_open(Rig *rig)
{
  rig_new_window(rig, NULL);
  gtk_window_present(GTK_WINDOW(rig->window));
  RIG_AWAIT(gtk_window_is_active(GTK_WINDOW(rig->window)));
  rig_settle(rig);
}

void rig_close(Rig *rig)
{
  g_object_add_weak_pointer(G_OBJECT(rig->window), (void **)&rig->window);
  g_object_add_weak_pointer(G_OBJECT(rig->state), (void **)&rig->state);
  idpt_window_close_without_prompt(rig->window);
  RIG_AWAIT(idpt_work_is_idle() && !idpt_documents_are_writing());
  RIG_AWAIT(rig->window == NULL);
  RIG_AWAIT(rig->state == NULL || rig->state_may_remain);
}

static void reset_settings(void)
{
  g_autoptr(GSettingsSchema) schema = NULL;
  g_object_get(idpt_settings_get(), "settings-schema", &schema, NULL);
  g_auto(GStrv) keys = g_settings_schema_list_keys(schema);
  for (char **key = keys; *key != NULL; key++)
    g_settings_reset(idpt_settings_get(), *key);
}

void rig_empty_folder(const char *path)
{
  g_autoptr(GDir) dir = g_dir_open(path, 0, NULL);
  for (const char *name; dir != NULL && (name = g_dir_read_name(dir)) != NULL;) {
    g_autofree char *child = g_build_filename(path, name, NULL);
    g_assert_no_errno(g_remove(child));
  }
}

void rig_open_file(Rig *rig, const char *path)
{
  g_autoptr(GFile) file = g_file_new_for_path(path);
  idpt_files_open(idpt_window_get_files(rig->window), file);
  rig_settle(rig);
}

static void run_test(const void *test)
{
  reset_settings();
  g_settings_set_boolean(idpt_settings_get(), "welcome", FALSE);
  Rig rig = {.folder = g_dir_make_tmp("idpt-XXXXXX", NULL)};
  rig_open(&rig);
  (*(const RigTest *)test)(&rig);
  if (rig.window != NULL)
    rig_close(&rig);

  g_autofree char *drafts = idpt_draft_get_folder();
  rig_empty_folder(drafts);
  rig_empty_folder(rig.folder);
  g_assert_no_errno(g_rmdir(rig.folder));
  g_free(rig.folder);
}

void rig_add(const char *path, RigTest test)
{
  g_test_add_data_func_full(path, g_memdup2(&test, sizeof test), run_test, g_free);
}

typedef bool (*Match)(GtkWidget *widget, const void *wanted);

static GtkWidget *find(GtkWidget *widget, Match match, const void *wanted)
{
  if (!gtk_widget_get_mapped(widget))
    return NULL;
  GtkWidget *found = match(widget, wanted) ? widget : NULL;
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling(child))
    found = find(child, match, wanted);
  return found;
}

static bool has_id(GtkWidget *widget, const void *id)
{
  return g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget)), id) == 0 ||
         g_str_equal(gtk_widget_get_name(widget), id);
}

static bool has_type(GtkWidget *widget, const void *type)
{
  return G_TYPE_CHECK_INSTANCE_TYPE(widget, *(const GType *)type);
}

static bool has_text(GtkWidget *widget, const void *text)
{
  return g_strcmp0(gtk_widget_get_tooltip_text(widget), text) == 0 ||
         (GTK_IS_LABEL(widget) && g_str_equal(gtk_label_get_text(GTK_LABEL(widget)), text));
}

static bool contains_text(GtkWidget *widget, const void *text)
{
  return GTK_IS_LABEL(widget) && strstr(gtk_label_get_text(GTK_LABEL(widget)), text) != NULL;
}

GtkWidget *rig_find_id(void *root, const char *id)
{
  return find(root, has_id, id);
}

GtkWidget *rig_find_type(void *root, GType type)
{
  return find(root, has_type, &type);
}

GtkWidget *rig_find_text(void *root, const char *text)
{
  return find(root, has_text, text);
}

bool rig_shows(void *root, const char *text)
{
  return find(root, contains_text, text) != NULL;
}

static GtkWindow *find_dialog(const char *title)
{
  g_autoptr(GList) windows = gtk_window_list_toplevels();
  for (const GList *link = windows; link != NULL; link = link->next)
    if (!IDPT_IS_WINDOW(link->data) && gtk_widget_get_visible(link->data) &&
        gtk_window_is_active(link->data) &&
        (g_strcmp0(gtk_window_get_title(link->data), title) == 0 || rig_shows(link->data, title)))
      return link->data;
  return NULL;
}

GtkWindow *rig_await_dialog(const char *title)
{
  RIG_AWAIT(find_dialog(title) != NULL);
  rig_catch_up();
  return find_dialog(title);
}

void rig_activate(Rig *rig, const char *detailed_action)
{
  g_autofree char *name = NULL;
  g_autoptr(GVariant) target = NULL;
  g_assert_true(g_action_parse_detailed_name(detailed_action, &name, &target, NULL));
  g_assert_true(g_action_group_get_action_enabled(G_ACTION_GROUP(rig->window), name));
  g_action_group_activate_action(G_ACTION_GROUP(rig->window), name, target);
}

void rig_show_pane(Rig *rig, const char *action)
{
  g_action_group_change_action_state(G_ACTION_GROUP(rig->window), action,
                                     g_variant_new_boolean(TRUE));
}

char *rig_choose_file(Rig *rig, const char *title, const char *name)
{
  char *path = g_build_filename(rig->folder, name, NULL);
  GtkWindow *chooser = rig_await_dialog(title);
  if (gtk_file_chooser_get_action(GTK_FILE_CHOOSER(chooser)) == GTK_FILE_CHOOSER_ACTION_OPEN)
    rig_keys("ctrl+l");
  /* Typing would race with the entry's completion, which inserts text of its own. */
  gtk_editable_set_text(GTK_EDITABLE(gtk_window_get_focus(chooser)), path);
  g_object_add_weak_pointer(G_OBJECT(chooser), (void **)&chooser);
  rig_keys("Return");
  /* It answers only after asking about the file and its folder in the background. */
  RIG_AWAIT(chooser == NULL || !gtk_widget_get_visible(GTK_WIDGET(chooser)) ||
            find_dialog("already exists") != NULL);
  g_clear_weak_pointer(&chooser);
  return path;
}

static void append_cells(GtkWidget *widget, GString *text)
{
  if (!gtk_widget_get_mapped(widget))
    return;
  if (GTK_IS_INSCRIPTION(widget)) {
    const char *cell = gtk_inscription_get_text(GTK_INSCRIPTION(widget));
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, cell);
    int width;
    pango_layout_get_pixel_size(layout, &width, NULL);
    g_assert_cmpint(width, <=, gtk_widget_get_width(widget));
    g_string_append_printf(text, " %s", cell);
  }
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
       child = gtk_widget_get_next_sibling(child))
    append_cells(child, text);
}

static GtkWidget *get_line(Rig *rig, unsigned position)
{
  return idpt_columns_get_line(GTK_COLUMN_VIEW(rig_find_type(rig->window, GTK_TYPE_COLUMN_VIEW)),
                               position);
}

char *rig_read_line(Rig *rig, unsigned position)
{
  GtkWidget *line = get_line(rig, position);
  if (line == NULL)
    return NULL;
  GString *text = g_string_new(NULL);
  append_cells(line, text);
  g_string_replace(text, "\u202f", "", 0);
  return g_strchug(g_string_free(text, FALSE));
}

char *rig_read_selected_line(Rig *rig)
{
  unsigned position = 0;
  while (get_line(rig, position) != NULL &&
         !(gtk_widget_get_state_flags(get_line(rig, position)) & GTK_STATE_FLAG_SELECTED))
    position++;
  return rig_read_line(rig, position);
}

static void take_text(GObject *clipboard, GAsyncResult *result, void *text)
{
  *(char **)text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
}

char *rig_read_clipboard(Rig *rig)
{
  char *text = NULL;
  gdk_clipboard_read_text_async(gtk_widget_get_clipboard(GTK_WIDGET(rig->window)), NULL, take_text,
                                &text);
  RIG_AWAIT(text != NULL);
  return text;
}

char *rig_read_file(const char *path)
{
  char *text = NULL;
  g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
  return text;
}

IdptFrame rig_get_frame(Rig *rig)
{
  IdptPlotCapture shown;
  g_assert_true(
      idpt_plot_capture(IDPT_PANE(rig_find_type(rig->window, IDPT_TYPE_PLOT_VIEW)), &shown));
  return shown.frame;
}

void rig_point_at_triangle(Rig *rig, uint64_t a, uint64_t b)
{
  const IdptFrame frame = rig_get_frame(rig);
  double x, y;
  g_assert_true(idpt_frame_locate(&frame, a, b, &x, &y));
  rig_point_at(rig_find_type(rig->window, IDPT_TYPE_PLOT_VIEW), x, y);
}

void rig_assert_text(char *text, const char *expected)
{
  g_assert_cmpstr(text, ==, expected);
  g_free(text);
}

void rig_assert_selected(Rig *rig, const char *sides)
{
  rig_settle(rig);
  const IdptBigTriangle *selected = idpt_state_get_scene(rig->state)->selected;
  rig_assert_text(selected != NULL ? idpt_big_triangle_format(selected, SIZE_MAX) : NULL, sides);
}

void rig_assert_count(Rig *rig, uint64_t expected)
{
  rig_settle(rig);
  g_autofree char *number = idpt_number_format(expected, IDPT_DIGITS_GROUPED);
  g_autofree char *text = g_strconcat(number, expected == 1 ? " triangle" : " triangles", NULL);
  g_assert_cmpstr(gtk_label_get_text(GTK_LABEL(rig_find_id(rig->window, "count"))), ==, text);
}
