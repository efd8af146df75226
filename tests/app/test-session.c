/* The screen saver, and logging out. A thread plays GNOME's session manager on the test's own bus.
 */
#include "rig.h"

#include <stdatomic.h>

#define NAME "org.gnome.SessionManager"
#define CLIENT "/org/gnome/SessionManager/Client1"

static const char interface[] =
    "<node><interface name='" NAME "'>"
    "<method name='Inhibit'><arg type='s'/><arg type='u'/><arg type='s'/><arg type='u'/>"
    "<arg type='u' direction='out'/></method>"
    "<method name='Uninhibit'><arg type='u'/></method>"
    "<method name='RegisterClient'><arg type='s'/><arg type='s'/>"
    "<arg type='o' direction='out'/></method>"
    "</interface></node>";

static atomic_uint inhibited; /* GtkApplicationInhibitFlags */

static void on_call(G_GNUC_UNUSED GDBusConnection *bus, G_GNUC_UNUSED const char *sender,
                    G_GNUC_UNUSED const char *path, G_GNUC_UNUSED const char *name,
                    const char *method, GVariant *arguments, GDBusMethodInvocation *call,
                    G_GNUC_UNUSED void *data)
{
  if (g_str_equal(method, "RegisterClient")) {
    g_dbus_method_invocation_return_value(call, g_variant_new("(o)", CLIENT));
    return;
  }
  const bool inhibit = g_str_equal(method, "Inhibit");
  unsigned flags = 0;
  if (inhibit)
    g_variant_get_child(arguments, 3, "u", &flags);
  inhibited = flags;
  g_dbus_method_invocation_return_value(call, inhibit ? g_variant_new("(u)", 1) : NULL);
}

static void on_name(G_GNUC_UNUSED GDBusConnection *bus, G_GNUC_UNUSED const char *name, void *ready)
{
  g_async_queue_push(ready, ready);
}

static void *serve(void *ready)
{
  static const GDBusInterfaceVTable table = {.method_call = on_call};
  g_autoptr(GMainContext) context = g_main_context_new();
  g_main_context_push_thread_default(context);
  g_autoptr(GDBusConnection) bus = g_bus_get_sync(G_BUS_TYPE_SESSION, NULL, NULL);
  g_autoptr(GDBusNodeInfo) node = g_dbus_node_info_new_for_xml(interface, NULL);
  g_dbus_connection_register_object(bus, "/org/gnome/SessionManager", node->interfaces[0], &table,
                                    NULL, NULL, NULL);
  g_bus_own_name_on_connection(bus, NAME, G_BUS_NAME_OWNER_FLAGS_NONE, on_name, NULL, ready, NULL);
  g_autoptr(GMainLoop) loop = g_main_loop_new(context, FALSE);
  g_main_loop_run(loop);
  return NULL;
}

static void test_presenting(Rig *rig)
{
  g_assert_cmpuint(inhibited, ==, 0);
  rig_activate(rig, "present");
  RIG_AWAIT(inhibited == GTK_APPLICATION_INHIBIT_IDLE);
  rig_activate(rig, "present");
  RIG_AWAIT(inhibited == 0);
}

static void note_writing(bool *writing)
{
  *writing = idpt_documents_are_writing();
}

/* The draft is started as soon as the session asks, and not after the usual delay. */
static void test_logging_out(Rig *rig)
{
  bool writing = false;
  GApplication *application = g_application_get_default();
  g_signal_connect_swapped(application, "query-end", G_CALLBACK(note_writing), &writing);
  rig_activate(rig, "add-stop");
  g_dbus_connection_emit_signal(g_application_get_dbus_connection(application), NULL, CLIENT,
                                NAME ".ClientPrivate", "QueryEndSession", g_variant_new("(u)", 0),
                                NULL);
  RIG_AWAIT(writing);
  g_signal_handlers_disconnect_by_data(application, &writing);
}

int main(int argc, char **argv)
{
  g_autoptr(GAsyncQueue) ready = g_async_queue_new();
  g_thread_unref(g_thread_new("session-manager", serve, ready));
  g_async_queue_pop(ready);
  rig_init(&argc, &argv);
  rig_add("/session/presenting", test_presenting);
  rig_add("/session/logging-out", test_logging_out);
  return g_test_run();
}
