/* Presenting keeps the screen on. A thread plays GNOME's session manager on the test's own bus. */
#include "rig.h"

#include <stdatomic.h>

#define NAME "org.gnome.SessionManager"

static const char interface[] =
    "<node><interface name='" NAME "'>"
    "<method name='Inhibit'><arg type='s'/><arg type='u'/><arg type='s'/><arg type='u'/>"
    "<arg type='u' direction='out'/></method>"
    "<method name='Uninhibit'><arg type='u'/></method>"
    "</interface></node>";

static atomic_uint inhibited; /* GtkApplicationInhibitFlags */

static void on_call(G_GNUC_UNUSED GDBusConnection *bus, G_GNUC_UNUSED const char *sender,
                    G_GNUC_UNUSED const char *path, G_GNUC_UNUSED const char *name,
                    const char *method, GVariant *arguments, GDBusMethodInvocation *call,
                    G_GNUC_UNUSED void *data)
{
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

int main(int argc, char **argv)
{
  g_autoptr(GAsyncQueue) ready = g_async_queue_new();
  g_thread_unref(g_thread_new("session-manager", serve, ready));
  g_async_queue_pop(ready);
  rig_init(&argc, &argv);
  rig_add("/screen-saver/presenting", test_presenting);
  return g_test_run();
}
