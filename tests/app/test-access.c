/* The program as a screen reader meets it: started as a process of its own, worked from the
 * keyboard, and read over AT-SPI. */
#include <atspi/atspi.h>
#include <gio/gio.h>
#include <stdbool.h>

enum {
  HANG_SECONDS = 60,
  POLL_MS = 50,
};

typedef struct {
  GString *outline; /* a line "role|name|description" for each node */
  GString *nameless;
} Reading;

static void clear_reading(Reading *reading)
{
  if (reading->outline != NULL) {
    g_string_free(reading->outline, TRUE);
    g_string_free(reading->nameless, TRUE);
  }
  *reading = (Reading){0};
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reading, clear_reading)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AtspiAccessible, g_object_unref)

static bool needs_name(AtspiRole role)
{
  static const AtspiRole roles[] = {
      ATSPI_ROLE_PUSH_BUTTON,
      ATSPI_ROLE_TOGGLE_BUTTON,
      ATSPI_ROLE_CHECK_BOX,
      ATSPI_ROLE_RADIO_BUTTON,
      ATSPI_ROLE_TEXT,
      ATSPI_ROLE_ENTRY,
      ATSPI_ROLE_COMBO_BOX,
      ATSPI_ROLE_SLIDER,
      ATSPI_ROLE_MENU_ITEM,
      ATSPI_ROLE_CHECK_MENU_ITEM,
      ATSPI_ROLE_RADIO_MENU_ITEM,
      ATSPI_ROLE_PROGRESS_BAR,
      ATSPI_ROLE_TREE_TABLE,
      ATSPI_ROLE_TABLE,
      ATSPI_ROLE_FRAME,
      ATSPI_ROLE_TABLE_ROW,
      ATSPI_ROLE_STATUS_BAR,
      ATSPI_ROLE_ALERT,
  };
  for (size_t i = 0; i < G_N_ELEMENTS(roles); i++)
    if (role == roles[i])
      return true;
  return false;
}

/* GTK reads an unlabelled widget out as its type. */
static bool is_a_name(const char *name)
{
  return name != NULL && *name != '\0' && !g_regex_match_simple("^(Gtk|Adw|Idpt)[A-Z]", name, 0, 0);
}

static void walk(AtspiAccessible *node, const char *within, Reading *reading)
{
  const AtspiRole role = atspi_accessible_get_role(node, NULL);
  g_autofree char *kind = atspi_role_get_name(role);
  g_autofree char *name = atspi_accessible_get_name(node, NULL);
  g_autofree char *description =
      role == ATSPI_ROLE_IMAGE ? atspi_accessible_get_description(node, NULL) : g_strdup("");
  g_string_append_printf(reading->outline, "%s|%s|%s\n", kind, name, description);
  if (needs_name(role) && !is_a_name(name))
    g_string_append_printf(reading->nameless, "%s “%s” in “%s”; ", kind, name, within);

  /* A row's cells hold no controls. */
  const int n_children =
      role != ATSPI_ROLE_TABLE_ROW ? atspi_accessible_get_child_count(node, NULL) : 0;
  for (int i = 0; i < n_children; i++) {
    g_autoptr(AtspiAccessible) child = atspi_accessible_get_child_at_index(node, i, NULL);
    if (child != NULL)
      walk(child, is_a_name(name) ? name : within, reading);
  }
}

/* libatspi caches nothing as long as its own main loop is not running. */
static void read_screen(Reading *reading)
{
  clear_reading(reading);
  *reading = (Reading){g_string_new(NULL), g_string_new(NULL)};
  while (g_main_context_iteration(NULL, FALSE))
    continue;
  g_autoptr(AtspiAccessible) desktop = atspi_get_desktop(0);
  walk(desktop, "", reading);
}

static void press(const char *keys)
{
  g_autofree char *command = g_strconcat("xdotool key ", keys, NULL);
  int status = 0;
  g_assert_true(g_spawn_command_line_sync(command, NULL, NULL, &status, NULL));
  g_assert_cmpint(status, ==, 0);
}

/* A key goes to whichever window is active, so wait until that is the right one. */
static void await_window(const char *title)
{
  const int64_t deadline = g_get_monotonic_time() + HANG_SECONDS * G_TIME_SPAN_SECOND;
  for (;;) {
    g_autofree char *active = NULL;
    g_autofree char *complaint = NULL;
    g_assert_true(g_spawn_command_line_sync("xdotool getwindowfocus getwindowname", &active,
                                            &complaint, NULL, NULL));
    if (g_str_has_suffix(g_strchomp(active), title))
      return;
    g_assert_cmpint(g_get_monotonic_time(), <, deadline);
    g_usleep(POLL_MS * G_TIME_SPAN_MILLISECOND);
  }
}

/* Waits until the tree holds a line that matches, and checks every name in it. */
static void await(const char *pattern, Reading *reading)
{
  const int64_t deadline = g_get_monotonic_time() + HANG_SECONDS * G_TIME_SPAN_SECOND;
  for (read_screen(reading);
       !g_regex_match_simple(pattern, reading->outline->str, G_REGEX_MULTILINE, 0);
       read_screen(reading)) {
    if (g_get_monotonic_time() > deadline)
      g_error("Never heard %s in\n%s", pattern, reading->outline->str);
    g_usleep(POLL_MS * G_TIME_SPAN_MILLISECOND);
  }
  g_assert_cmpstr(reading->nameless->str, ==, "");
}

/* libatspi asks a new program for its cache, which GTK 4.8 offers only a moment later. */
static gboolean is_fatal(G_GNUC_UNUSED const char *domain, G_GNUC_UNUSED GLogLevelFlags level,
                         const char *message, G_GNUC_UNUSED void *data)
{
  return strstr(message, "Error in GetItems") == NULL;
}

static void log_if_fatal(const char *domain, GLogLevelFlags level, const char *message, void *data)
{
  if (is_fatal(domain, level, message, data))
    g_log_default_handler(domain, level, message, data);
}

static GSubprocess *start(Reading *reading)
{
  const char *program = g_test_get_filename(G_TEST_BUILT, "app", "idpt-explorer", NULL);
  g_test_log_set_fatal_handler(is_fatal, NULL);
  GSubprocess *process = g_subprocess_new(G_SUBPROCESS_FLAGS_NONE, NULL, program, "--c-max", "1e3",
                                          "--select", "21,29,20", NULL);
  await("\\|158 triangles", reading);
  return process;
}

/* As Ctrl-C does. Any warning or leak in the program shows in its status. */
static void stop(GSubprocess *process)
{
  g_subprocess_send_signal(process, SIGINT);
  g_assert_true(g_subprocess_wait_check(process, NULL, NULL));
  g_object_unref(process);
}

static void test_names(void)
{
  static const char main_window[] = "IDPT Explorer";
  static const struct {
    const char *keys, *line;
    const char *escape_from; /* the title of the window in which Escape closes it, or NULL */
  } screens[] = {
      {"ctrl+d", "\\|Copy as LaTeX\\|", NULL},
      {"ctrl+shift+d", "\\|Any value of d\\|", NULL},
      {"ctrl+a x", "^alert\\|“x” is not a number", NULL},
      {"ctrl+period", "\\|Next step\\|", NULL},
      {"ctrl+f 6 5", "\\|List Its Triangles\\|", main_window},
      {"ctrl+g", "\\|Row number\\|", main_window},
      {"F10", "\\|Keyboard Shortcuts\\|", main_window},
      {"ctrl+e", "\\|Copy to Clipboard\\|", "Export Plot"},
      {"ctrl+t", "\\|Rows, at most\\|", "Export Table"},
      {"ctrl+p", "\\|Another seed\\|", "Make Worksheet"},
      {"ctrl+question", "\\|Select all rows\\|", "Keyboard Shortcuts"},
      {"ctrl+h", "^image\\|.*\\(20, 21, 29\\).*\\|.*20.*21.*29", "Help"},
      {"F1", "\\|Close the lesson\\|", NULL},
      {"F11", "\\|Leave the presentation\\|", NULL},
  };
  g_auto(Reading) reading = {0};
  GSubprocess *process = start(&reading);
  await("^image\\|Plot\\|.*c ≤ 1000", &reading);
  await("^image\\|Figure\\|.*20.*21.*29", &reading);
  for (size_t i = 0; i < G_N_ELEMENTS(screens); i++) {
    await_window(main_window);
    press(screens[i].keys);
    await(screens[i].line, &reading);
    if (screens[i].escape_from != NULL) {
      await_window(screens[i].escape_from);
      press("Escape");
    }
  }
  stop(process);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_log_set_handler("dbind", G_LOG_LEVEL_WARNING | G_LOG_FLAG_FATAL, log_if_fatal, NULL);
  g_assert_cmpint(atspi_init(), ==, 0);
  g_test_add_func("/access/names", test_names);

  return g_test_run();
}
