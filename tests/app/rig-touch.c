/* The rig's fingers. X11 tools cannot make touch events, but GTK's Broadway server passes on those
 * of a web browser. So this starts one, on sockets in a scratch folder, and acts as its browser. */
#include "rig.h"

#include <gio/gunixsocketaddress.h>
#include <signal.h>
#include <sys/prctl.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

/* The numbers of Broadway's protocol. */
enum {
  OP_GRAB = 0,
  OP_UNGRAB = 1,
  OP_SHOW = 3,
  OP_HIDE = 4,
  OP_MOVE_RESIZE = 8,
  OP_UPLOAD_TEXTURE = 13,
  OP_SET_NODES = 15,
  OP_ROUNDTRIP = 16,
  EVENT_TOUCH = 5,
  EVENT_GRAB = 9,
  EVENT_UNGRAB = 10,
  EVENT_SCREEN_SIZE = 12,
  EVENT_ROUNDTRIP = 14,
};

enum {
  MOST_WORDS = 12,
  FRAME_MS = 16,
  REST_MS = 500,
  SWIPE_STEPS = 6,
};

static GSocketConnection *connection;
static GMutex sending;
static int serial, main_surface; /* atomic */
static int clock_ms = 1; /* atomic; the events' own time, so that a flick's speed is fixed */
static unsigned n_delivered;

/* One WebSocket frame. */
static void send_event(uint32_t type, const uint32_t *arguments, size_t n_arguments)
{
  uint32_t words[MOST_WORDS] = {type, (uint32_t)g_atomic_int_get(&serial),
                                (uint32_t)g_atomic_int_get(&clock_ms)};
  for (size_t i = 0; i < n_arguments; i++)
    words[3 + i] = arguments[i];
  for (size_t i = 0; i < MOST_WORDS; i++)
    words[i] = GUINT32_TO_BE(words[i]);
  /* Binary, and masked with zeros. */
  uint8_t frame[6 + sizeof words] = {0x82, 0x80 | sizeof words};
  memcpy(frame + 6, words, sizeof words);
  g_mutex_lock(&sending);
  g_assert_true(g_output_stream_write_all(g_io_stream_get_output_stream(G_IO_STREAM(connection)),
                                          frame, sizeof frame, NULL, NULL, NULL));
  g_mutex_unlock(&sending);
}

static uint32_t read_little_endian(const uint8_t *bytes, size_t size)
{
  return size == 0 ? 0 : *bytes | read_little_endian(bytes + 1, size - 1) << 8;
}

/* Answers one of the server's commands, and returns its length. */
static size_t answer(const uint8_t *command)
{
  static const uint8_t sizes[] = {3, 0, 10, 2, 2, 2, 2, 2, 3, 4, 0, 0, 2, 8, 4, 6, 6};
  const uint8_t op = *command, *body = command + 5;
  g_assert_cmpuint(op, <, G_N_ELEMENTS(sizes));
  size_t size = sizes[op];
  const uint32_t surface = read_little_endian(body, MIN(size, 2));
  g_atomic_int_set(&serial, (int)read_little_endian(command + 1, 4));
  if (op == OP_GRAB || op == OP_UNGRAB)
    send_event(op == OP_GRAB ? EVENT_GRAB : EVENT_UNGRAB, NULL, 0);
  else if (op == OP_ROUNDTRIP) /* which ends each frame */
    send_event(EVENT_ROUNDTRIP, (uint32_t[]){surface, read_little_endian(body + 2, 4)}, 2);
  else if (op == OP_SHOW)
    g_atomic_int_compare_and_exchange(&main_surface, 0, (int)surface);
  else if (op == OP_HIDE)
    g_atomic_int_compare_and_exchange(&main_surface, (int)surface, 0);
  else if (op == OP_MOVE_RESIZE)
    size += (body[2] & 1U) * 4U + (body[2] & 2U) * 2U;
  else if (op == OP_UPLOAD_TEXTURE)
    size += read_little_endian(body + 4, 4);
  else if (op == OP_SET_NODES)
    size += (size_t)4 * read_little_endian(body + 2, 4);
  return 5 + size;
}

/* On a thread, as the window waits for the server, and the server for its browser to read. */
static void *browse(void *stream)
{
  for (;;) {
    size_t size = g_data_input_stream_read_uint16(stream, NULL, NULL) & 0x7f;
    size = size == 126   ? g_data_input_stream_read_uint16(stream, NULL, NULL)
           : size == 127 ? g_data_input_stream_read_uint64(stream, NULL, NULL)
                         : size;
    g_assert_cmpuint(size, >, 0);
    g_autofree uint8_t *commands = g_malloc(size);
    g_assert_true(g_input_stream_read_all(stream, commands, size, NULL, NULL, NULL));
    for (size_t at = 0; at < size;)
      at += answer(commands + at);
  }
  return NULL;
}

static void end_with_parent(G_GNUC_UNUSED void *data)
{
  prctl(PR_SET_PDEATHSIG, SIGKILL);
}

#ifdef __SANITIZE_ADDRESS__
static gboolean note_painting(G_GNUC_UNUSED GSignalInvocationHint *hint,
                              G_GNUC_UNUSED unsigned n_values, G_GNUC_UNUSED const GValue *values,
                              void *begins)
{
  static bool painting;
  if (begins != NULL && !painting)
    __lsan_disable();
  else if (begins == NULL && painting)
    __lsan_enable();
  painting = begins != NULL;
  return TRUE;
}
#endif

/* Broadway's renderer leaks the images that it makes of text and icons, and each window's last
 * frame; with Cairo's renderer the server aborts. The stacks are too short for a suppression, so
 * what is allocated while a frame is painted is exempt. The other tests check our own painting. */
static void ignore_renderer_leaks(void)
{
#ifdef __SANITIZE_ADDRESS__
  g_type_class_ref(GDK_TYPE_FRAME_CLOCK); /* which makes its signals */
  g_signal_add_emission_hook(g_signal_lookup("paint", GDK_TYPE_FRAME_CLOCK), 0, note_painting,
                             GINT_TO_POINTER(true), NULL);
  g_signal_add_emission_hook(g_signal_lookup("after-paint", GDK_TYPE_FRAME_CLOCK), 0, note_painting,
                             NULL, NULL);
#endif
}

void rig_use_touch_screen(void)
{
  ignore_renderer_leaks();
  g_autofree char *folder = g_build_filename(g_getenv("XDG_RUNTIME_DIR"), "touch-XXXXXX", NULL);
  g_assert_nonnull(g_mkdtemp(folder));
  g_setenv("XDG_RUNTIME_DIR", folder, TRUE);
  g_setenv("GDK_BACKEND", "broadway", TRUE);
  g_setenv("GSK_RENDERER", "broadway", TRUE);
  g_setenv("BROADWAY_DISPLAY", ":0", TRUE);
  g_autofree char *path = g_build_filename(folder, "browser", NULL);
  g_auto(GStrv) argv = g_strsplit("gtk4-broadwayd -u browser :0", " ", 0);
  g_assert_true(
      g_spawn_async(folder, argv, NULL,
                    G_SPAWN_SEARCH_PATH | G_SPAWN_STDOUT_TO_DEV_NULL | G_SPAWN_DO_NOT_REAP_CHILD,
                    end_with_parent, NULL, NULL, NULL));

  g_autoptr(GSocketClient) client = g_socket_client_new();
  g_autoptr(GSocketAddress) address = g_unix_socket_address_new(path);
  RIG_AWAIT((connection = g_socket_client_connect(client, G_SOCKET_CONNECTABLE(address), NULL,
                                                  NULL)) != NULL);
  static const char request[] = "GET /socket HTTP/1.1\r\nHost: localhost\r\n"
                                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n";
  g_assert_true(g_output_stream_write_all(g_io_stream_get_output_stream(G_IO_STREAM(connection)),
                                          request, strlen(request), NULL, NULL, NULL));
  GDataInputStream *stream =
      g_data_input_stream_new(g_io_stream_get_input_stream(G_IO_STREAM(connection)));
  for (bool ended = false; !ended;) {
    g_autofree char *line = g_data_input_stream_read_line(stream, NULL, NULL, NULL);
    ended = g_str_equal(line, "\r");
  }
  send_event(EVENT_SCREEN_SIZE, (uint32_t[]){1366, 900, 1}, 3);
  g_thread_unref(g_thread_new("browser", browse, stream));
}

static gboolean count_touch(G_GNUC_UNUSED GSignalInvocationHint *hint,
                            G_GNUC_UNUSED unsigned n_values, const GValue *values,
                            G_GNUC_UNUSED void *data)
{
  const GdkEventType type = gdk_event_get_event_type(g_value_peek_pointer(&values[1]));
  n_delivered += type == GDK_TOUCH_BEGIN || type == GDK_TOUCH_UPDATE || type == GDK_TOUCH_END;
  return TRUE;
}

void rig_touch(void *widget, unsigned finger, RigTouchPhase phase, double x, double y)
{
  GtkNative *native = gtk_widget_get_native(widget);
  g_assert_true(IDPT_IS_WINDOW(native));
  double shadow_x, shadow_y;
  gtk_native_get_surface_transform(native, &shadow_x, &shadow_y);
  g_assert_true(gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), x, y, &x, &y));
  const uint32_t at_x = (uint32_t)(x + shadow_x), at_y = (uint32_t)(y + shadow_y);

  const unsigned signal = g_signal_lookup("event", GDK_TYPE_SURFACE), before = n_delivered;
  const unsigned long hook = g_signal_add_emission_hook(signal, 0, count_touch, NULL, NULL);
  g_atomic_int_add(&clock_ms, FRAME_MS);
  send_event(EVENT_TOUCH,
             (uint32_t[]){phase, (uint32_t)g_atomic_int_get(&main_surface), finger, finger == 1,
                          at_x, at_y, at_x, at_y, 0},
             9);
  RIG_AWAIT(n_delivered > before);
  g_signal_remove_emission_hook(signal, hook);
}

/* Whatever the machine's load, the finger is never down long enough for a long press. */
static void stroke(void *widget, double x, double y, double dx, double dy, int rest_ms)
{
  g_object_set(gtk_settings_get_default(), "gtk-long-press-time", 3600000U, NULL);
  rig_touch(widget, 1, RIG_TOUCH_DOWN, x, y);
  for (int step = 1; step <= SWIPE_STEPS && (dx != 0 || dy != 0); step++)
    rig_touch(widget, 1, RIG_TOUCH_MOVE, x + dx * step / SWIPE_STEPS, y + dy * step / SWIPE_STEPS);
  for (int i = 0; i < 2 && rest_ms > 0; i++) {
    g_atomic_int_add(&clock_ms, rest_ms);
    rig_touch(widget, 1, RIG_TOUCH_MOVE, x + dx, y + dy);
  }
  rig_touch(widget, 1, RIG_TOUCH_UP, x + dx, y + dy);
  gtk_settings_reset_property(gtk_settings_get_default(), "gtk-long-press-time");
  rig_catch_up();
}

void rig_tap(void *widget, double x, double y)
{
  stroke(widget, x, y, 0, 0, 0);
}

void rig_swipe(void *widget, double x, double y, double dx, double dy)
{
  stroke(widget, x, y, dx, dy, REST_MS);
}

void rig_flick(void *widget, double x, double y, double dx, double dy)
{
  stroke(widget, x, y, dx, dy, 0);
}
