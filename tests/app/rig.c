#include "rig.h"

#include "app/application.h"
#include "app/plot/plot-view-private.h"
#include "app/settings.h"
#include "app/table/table-view-private.h"
#include "base/setup.h"

#include <gdk/x11/gdkx.h>
#include <glib/gstdio.h>
#include <sys/wait.h>

enum {
  HANG_SECONDS = 60
};

static AdwApplication *application;

/* The widgets whose answer GTK is holding back on a timer: a button pressed from the keyboard is
 * clicked a moment later, and a search entry waits for a pause in the typing. */
static GHashTable *delayed;

static gboolean note_delay(G_GNUC_UNUSED GSignalInvocationHint *hint,
                           G_GNUC_UNUSED unsigned n_values, const GValue *values,
                           G_GNUC_UNUSED void *data)
{
  void *widget = g_value_get_object(values);
  if (GTK_IS_WIDGET(widget) && gtk_widget_get_mapped(widget) &&
      (GTK_IS_BUTTON(widget) ||
       (GTK_IS_SEARCH_ENTRY(widget) && *gtk_editable_get_text(widget) != '\0')))
    g_hash_table_add(delayed, widget);
  return TRUE;
}

static gboolean end_delay(G_GNUC_UNUSED GSignalInvocationHint *hint,
                          G_GNUC_UNUSED unsigned n_values, const GValue *values,
                          G_GNUC_UNUSED void *data)
{
  g_hash_table_remove(delayed, g_value_get_object(values));
  return TRUE;
}

static void watch_delays(void)
{
  const struct {
    GType type;
    const char *signal;
    GSignalEmissionHook hook;
  } hooks[] = {
      {GTK_TYPE_BUTTON, "activate", note_delay},
      {GTK_TYPE_BUTTON, "clicked", end_delay},
      {GTK_TYPE_SEARCH_ENTRY, "changed", note_delay},
      {GTK_TYPE_SEARCH_ENTRY, "search-changed", end_delay},
      {GTK_TYPE_BUTTON, "unrealize", end_delay},
  };
  delayed = g_hash_table_new(NULL, NULL);
  for (size_t i = 0; i < G_N_ELEMENTS(hooks); i++) {
    g_type_class_ref(hooks[i].type); /* which makes its signals */
    g_signal_add_emission_hook(g_signal_lookup(hooks[i].signal, hooks[i].type), 0, hooks[i].hook,
                               NULL, NULL);
  }
}

void rig_init(int *argc, char ***argv)
{
  g_test_init(argc, argv, NULL);
  idpt_locale_init();
  g_assert_true(idpt_settings_open(NULL));
  application = idpt_application_new();
  g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
  g_object_set(gtk_settings_get_default(), "gtk-double-click-time", 1, "gtk-enable-animations",
               FALSE, "gtk-cursor-blink", FALSE, NULL);
  watch_delays();
}

static gboolean keep_waking(G_GNUC_UNUSED void *data)
{
  return G_SOURCE_CONTINUE;
}

void rig_spin(int64_t since, const char *awaited)
{
  if (g_get_monotonic_time() - since > HANG_SECONDS * G_TIME_SPAN_SECOND)
    g_error("Never happened: %s", awaited);
  const unsigned alarm = g_timeout_add(5, keep_waking, NULL);
  g_main_context_iteration(NULL, TRUE);
  g_source_remove(alarm);
}

static void await_frame(void *widget)
{
  g_autoptr(GtkWidget) held = g_object_ref(widget);
  g_autoptr(GdkFrameClock) clock = g_object_ref(gtk_widget_get_frame_clock(widget));
  const int64_t frame = gdk_frame_clock_get_frame_counter(clock);
  gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_PAINT);
  RIG_AWAIT(gdk_frame_clock_get_frame_counter(clock) > frame || !gtk_widget_get_mapped(held));
}

static void set_flag(void *flag)
{
  *(bool *)flag = true;
}

/* Until every event that the X server has made so far is handled, with the idle callbacks that
 * follow from it, and each window has been laid out and drawn. */
static void catch_up(void)
{
  GdkDisplay *display = gdk_display_get_default();
  gdk_display_sync(display);
  RIG_AWAIT(XPending(gdk_x11_display_get_xdisplay(display)) == 0);

  g_autolist(GtkWidget) windows = gtk_window_list_toplevels();
  for (const GList *link = windows; link != NULL; link = link->next)
    g_object_ref(link->data);
  for (const GList *link = windows; link != NULL; link = link->next)
    if (gtk_widget_get_mapped(link->data))
      await_frame(link->data);

  bool idle = false;
  g_idle_add_once(set_flag, &idle);
  RIG_AWAIT(idle);
}

static void count_start(unsigned *starts)
{
  (*starts)++;
}

void rig_settle(G_GNUC_UNUSED Rig *rig)
{
  unsigned starts = 1;
  const unsigned long handler = g_signal_connect_swapped(idpt_work_monitor_get(), "started",
                                                         G_CALLBACK(count_start), &starts);
  while (starts > 0) {
    RIG_AWAIT(idpt_work_is_idle() && g_hash_table_size(delayed) == 0);
    starts = 0;
    /* Twice, since an idle callback may change the layout, and drawing may start work. */
    catch_up();
    catch_up();
  }
  g_signal_handler_disconnect(idpt_work_monitor_get(), handler);
}

void rig_open(Rig *rig)
{
  rig->window = idpt_window_new(GTK_APPLICATION(application), NULL);
  rig->state = idpt_window_get_state(rig->window);
  gtk_window_present(GTK_WINDOW(rig->window));
  RIG_AWAIT(gtk_window_is_active(GTK_WINDOW(rig->window)));
  rig_settle(rig);
}

void rig_close(Rig *rig)
{
  g_object_add_weak_pointer(G_OBJECT(rig->window), (void **)&rig->window);
  g_object_add_weak_pointer(G_OBJECT(rig->state), (void **)&rig->state);
  gtk_window_close(GTK_WINDOW(rig->window));
  RIG_AWAIT(idpt_work_is_idle());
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

static void run_test(const void *test)
{
  reset_settings();
  Rig rig = {.folder = g_dir_make_tmp("idpt-XXXXXX", NULL)};
  rig_open(&rig);
  (*(const RigTest *)test)(&rig);
  if (rig.window != NULL)
    rig_close(&rig);

  g_autoptr(GDir) dir = g_dir_open(rig.folder, 0, NULL);
  for (const char *name; (name = g_dir_read_name(dir)) != NULL;) {
    g_autofree char *path = g_build_filename(rig.folder, name, NULL);
    g_assert_no_errno(g_remove(path));
  }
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
    if (!IDPT_IS_WINDOW(link->data) && gtk_window_is_active(link->data) &&
        (g_strcmp0(gtk_window_get_title(link->data), title) == 0 || rig_shows(link->data, title)))
      return link->data;
  return NULL;
}

GtkWindow *rig_await_dialog(const char *title)
{
  RIG_AWAIT(find_dialog(title) != NULL);
  GtkWindow *dialog = find_dialog(title);
  await_frame(dialog);
  return dialog;
}

static void note_exit(G_GNUC_UNUSED GPid child, int status, void *exited)
{
  g_assert_true(g_spawn_check_wait_status(status, NULL));
  *(bool *)exited = true;
}

static GPid start_xdotool(const char *commands)
{
  g_autofree char *line = g_strconcat("xdotool ", commands, NULL);
  g_auto(GStrv) argv = NULL;
  GPid child;
  g_assert_true(g_shell_parse_argv(line, NULL, &argv, NULL));
  g_assert_true(g_spawn_async(NULL, argv, NULL, G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD,
                              NULL, NULL, &child, NULL));
  return child;
}

void rig_xdotool(const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *words = g_strdup_vprintf(format, arguments);
  va_end(arguments);

  bool exited = false;
  g_child_watch_add(start_xdotool(words), note_exit, &exited);
  RIG_AWAIT(exited);
  catch_up();
}

/* The window manager moves the keyboard some time after a dialog opens or closes. */
static bool keyboard_is_in_place(void)
{
  g_autoptr(GList) windows = gtk_window_list_toplevels();
  bool taken = false;
  for (const GList *link = windows; link != NULL; link = link->next) {
    GtkWindow *parent = gtk_window_get_transient_for(link->data);
    if (!gtk_widget_get_visible(link->data))
      continue;
    if (parent != NULL && gtk_window_is_active(parent))
      return false;
    taken |= gtk_window_is_active(link->data);
  }
  return taken;
}

void rig_keys(const char *keys)
{
  g_auto(GStrv) strokes = g_strsplit(keys, " ", 0);
  for (char **stroke = strokes; *stroke != NULL; stroke++) {
    RIG_AWAIT(keyboard_is_in_place());
    rig_xdotool("key --delay 0 %s", *stroke);
  }
}

void rig_type(const char *text)
{
  g_autofree char *quoted = g_shell_quote(text);
  RIG_AWAIT(keyboard_is_in_place());
  rig_xdotool("type -- %s", quoted);
}

/* The xdotool command that moves the pointer to this point of the widget. */
static char *format_move(void *widget, double x, double y)
{
  GtkNative *native = gtk_widget_get_native(widget);
  double shadow_x, shadow_y;
  gtk_native_get_surface_transform(native, &shadow_x, &shadow_y);
  g_assert_true(gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), x, y, &x, &y));
  return g_strdup_printf("mousemove --window %lu %d %d",
                         gdk_x11_surface_get_xid(gtk_native_get_surface(native)),
                         (int)(x + shadow_x), (int)(y + shadow_y));
}

void rig_point_at(void *widget, double x, double y)
{
  g_assert_nonnull(widget);
  g_autofree char *move = format_move(widget, x, y);
  rig_xdotool("%s", move);
}

/* The main loop stands still until the events are all queued. After a change of layout GDK makes up
 * a motion event, with the buttons as the X server has them at that instant, and handles it ahead
 * of the queue. If the server has just seen the release, the gesture meets a motion with no button
 * down, cancels itself, and then ignores the release. Events that are already queued when the loop
 * resumes are handled before GDK makes up any. */
void rig_use_pointer(const char *commands)
{
  int status;
  g_assert_no_errno(waitpid(start_xdotool(commands), &status, 0));
  g_assert_true(g_spawn_check_wait_status(status, NULL));
  catch_up();
}

void rig_drag(int button, int dx, int dy)
{
  g_autofree char *release = g_strdup_printf("mouseup %d", button);
  rig_xdotool("mousedown %d", button);
  rig_xdotool("mousemove_relative -- %d %d", dx / 2, dy / 2);
  rig_xdotool("mousemove_relative -- %d %d", dx - dx / 2, dy - dy / 2);
  rig_use_pointer(release);
}

/* Whether the widget has been given a place, is sensitive, and is not covered at its centre. */
static bool is_within_reach(GtkWidget *widget)
{
  GtkWidget *native = GTK_WIDGET(gtk_widget_get_native(widget));
  double x = gtk_widget_get_width(widget) / 2.0, y = gtk_widget_get_height(widget) / 2.0;
  if (x == 0 || !gtk_widget_translate_coordinates(widget, native, x, y, &x, &y))
    return false;
  GtkWidget *picked = gtk_widget_pick(native, x, y, GTK_PICK_DEFAULT);
  return picked == widget || (picked != NULL && gtk_widget_is_ancestor(picked, widget));
}

void rig_click(void *widget)
{
  g_assert_nonnull(widget);
  catch_up();
  RIG_AWAIT(is_within_reach(widget));
  /* In one go, so that the widget cannot move from under the pointer. */
  g_autofree char *move =
      format_move(widget, gtk_widget_get_width(widget) / 2.0, gtk_widget_get_height(widget) / 2.0);
  g_autofree char *commands = g_strconcat(move, " mousedown 1 mouseup 1", NULL);
  rig_use_pointer(commands);
}

void rig_fill(void *entry, const char *text)
{
  g_assert_true(gtk_widget_grab_focus(entry));
  rig_keys("ctrl+a");
  if (*text == '\0')
    rig_keys("BackSpace");
  else
    rig_type(text);
}

void rig_activate(Rig *rig, const char *detailed_action)
{
  g_autofree char *name = NULL;
  g_autoptr(GVariant) target = NULL;
  g_assert_true(g_action_parse_detailed_name(detailed_action, &name, &target, NULL));
  g_assert_true(g_action_group_get_action_enabled(G_ACTION_GROUP(rig->window), name));
  g_action_group_activate_action(G_ACTION_GROUP(rig->window), name, target);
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
  RIG_AWAIT(chooser == NULL || find_dialog("already exists") != NULL);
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
  return idpt_table_view_get_line(IDPT_TABLE_VIEW(rig_find_type(rig->window, IDPT_TYPE_TABLE_VIEW)),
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
  IdptPlotTask task;
  g_assert_true(idpt_plot_view_capture(
      IDPT_PLOT_VIEW(rig_find_type(rig->window, IDPT_TYPE_PLOT_VIEW)), &task));
  return task.frame;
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
