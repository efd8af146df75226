/* The rig's keyboard and pointer. */
#include "rig.h"

#include <gdk/x11/gdkx.h>
#include <sys/wait.h>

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
  /* With open descriptors GLib needs no fork(), which is slow in a process as large as this. */
  const GSpawnFlags flags =
      G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_LEAVE_DESCRIPTORS_OPEN;
  g_assert_true(g_spawn_async(NULL, argv, NULL, flags, NULL, NULL, &child, NULL));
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
  rig_catch_up();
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
  rig_catch_up();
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
  rig_catch_up();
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
