/* Speaks Chromium's DevTools protocol over a pair of pipes, so no port is opened. Each message is a
 * JSON object that ends with a zero byte. */
#include "browser.h"

#include <gio/gio.h>
#include <gio/gunixinputstream.h>
#include <gio/gunixoutputstream.h>
#include <glib-unix.h>
#include <json-glib/json-glib.h>

/* The JavaScript for the elements that match a quoted selector and show. */
#define SHOWING "[...document.querySelectorAll(%s)].filter(e => e.checkVisibility())"

static struct {
  GSubprocess *process;
  GOutputStream *commands;
  GDataInputStream *replies;
  char *profile, *session;
  unsigned last_id;
  bool loaded;
} browser;

static char *quote(const char *text)
{
  g_autoptr(JsonNode) node = json_node_init_string(json_node_alloc(), text);
  return json_to_string(node, FALSE);
}

static void hear_event(const char *method, JsonObject *parameters, const char *message)
{
  if (g_str_equal(method, "Page.loadEventFired"))
    browser.loaded = true;
  if (g_str_equal(method, "Runtime.exceptionThrown") ||
      (g_str_equal(method, "Log.entryAdded") && strstr(message, "\"level\":\"error\"") != NULL))
    g_error("The page has a fault: %s", message);
  if (!g_str_equal(method, "Network.requestWillBeSent"))
    return;
  const char *url =
      json_object_get_string_member(json_object_get_object_member(parameters, "request"), "url");
  if (!g_str_has_prefix(url, "data:") && strstr(message, "\"type\":\"Document\"") == NULL)
    g_error("The page asks for %s", url);
}

/* The result of the last command, or NULL if the next message is an event. */
static JsonObject *receive(void)
{
  g_autofree char *text = g_data_input_stream_read_upto(browser.replies, "", 1, NULL, NULL, NULL);
  if (text == NULL)
    g_error("Chromium has ended");
  g_data_input_stream_read_byte(browser.replies, NULL, NULL);
  g_autoptr(JsonNode) node = json_from_string(text, NULL);
  JsonObject *message = json_node_get_object(node);
  if (json_object_has_member(message, "method")) {
    hear_event(json_object_get_string_member(message, "method"),
               json_object_get_object_member(message, "params"), text);
    return NULL;
  }
  if (!json_object_has_member(message, "result") || strstr(text, "\"exceptionDetails\":") != NULL)
    g_error("Chromium refused a command: %s", text);
  return json_object_ref(json_object_get_object_member(message, "result"));
}

/* `parameters` are the members of a JSON object. */
static JsonObject *ask(const char *method, const char *parameters)
{
  g_autoptr(GString) message = g_string_new(NULL);
  g_string_printf(message, "{\"id\":%u,\"method\":\"%s\",\"params\":{%s}", ++browser.last_id,
                  method, parameters);
  if (browser.session != NULL)
    g_string_append_printf(message, ",\"sessionId\":\"%s\"", browser.session);
  g_string_append_c(message, '}');
  g_assert_true(g_output_stream_write_all(browser.commands, message->str, message->len + 1, NULL,
                                          NULL, NULL));
  JsonObject *result = NULL;
  while (result == NULL)
    result = receive();
  return result;
}

G_GNUC_PRINTF(2, 3) static void tell(const char *method, const char *format, ...)
{
  va_list values;
  va_start(values, format);
  g_autofree char *parameters = g_strdup_vprintf(format, values);
  va_end(values);
  json_object_unref(ask(method, parameters));
}

/* Chromium's sandbox works neither for root nor in a chroot, and the pages are the tests' own. No
 * name resolves, in case some part of it still tries the network. */
static void launch(void)
{
  int commands[2], replies[2];
  g_assert_true(g_unix_open_pipe(commands, FD_CLOEXEC, NULL));
  g_assert_true(g_unix_open_pipe(replies, FD_CLOEXEC, NULL));
  browser.profile = g_dir_make_tmp("idpt-browser-XXXXXX", NULL);
  g_autofree char *profile = g_strconcat("--user-data-dir=", browser.profile, NULL);
  g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(
      G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_STDERR_SILENCE);
  g_subprocess_launcher_take_fd(launcher, commands[0], 3);
  g_subprocess_launcher_take_fd(launcher, replies[1], 4);
  g_subprocess_launcher_setenv(launcher, "HOME", browser.profile, TRUE);
  g_subprocess_launcher_setenv(launcher, "DBUS_SESSION_BUS_ADDRESS", "disabled:", TRUE);
  g_subprocess_launcher_setenv(launcher, "DBUS_SYSTEM_BUS_ADDRESS", "disabled:", TRUE);
  g_subprocess_launcher_unsetenv(launcher, "G_DEBUG");
  g_autoptr(GError) error = NULL;
  browser.process = g_subprocess_launcher_spawn(
      launcher, &error, "chromium", "--headless", "--remote-debugging-pipe", profile,
      "--no-sandbox", "--no-first-run", "--disable-gpu", "--disable-dev-shm-usage",
      "--disable-background-networking", "--disable-component-update", "--disable-extensions",
      "--disable-sync", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND",
      "--password-store=basic", "about:blank", NULL);
  g_assert_no_error(error);
  browser.commands = g_unix_output_stream_new(commands[1], TRUE);
  g_autoptr(GInputStream) input = g_unix_input_stream_new(replies[0], TRUE);
  browser.replies = g_data_input_stream_new(input);
}

void browser_start(void)
{
  launch();
  g_autoptr(JsonObject) tab = ask("Target.createTarget", "\"url\":\"about:blank\"");
  g_autofree char *target = g_strdup_printf("\"targetId\":\"%s\",\"flatten\":true",
                                            json_object_get_string_member(tab, "targetId"));
  g_autoptr(JsonObject) attached = ask("Target.attachToTarget", target);
  browser.session = g_strdup(json_object_get_string_member(attached, "sessionId"));
  static const char *const domains[] = {"Page.enable", "Runtime.enable", "Log.enable",
                                        "Network.enable"};
  for (size_t i = 0; i < G_N_ELEMENTS(domains); i++)
    json_object_unref(ask(domains[i], ""));
  tell("Emulation.setDeviceMetricsOverride",
       "\"width\":%d,\"height\":640,\"deviceScaleFactor\":1,\"mobile\":true", BROWSER_WIDTH);
  tell("Emulation.setTouchEmulationEnabled", "\"enabled\":true");
  tell("Emulation.setFocusEmulationEnabled", "\"enabled\":true");
}

/* Chromium ends when its pipe of commands is closed. */
void browser_stop(void)
{
  g_clear_object(&browser.commands);
  g_assert_true(g_subprocess_wait(browser.process, NULL, NULL));
  g_clear_object(&browser.replies);
  g_clear_object(&browser.process);
  g_autoptr(GSubprocess) remover =
      g_subprocess_new(G_SUBPROCESS_FLAGS_NONE, NULL, "rm", "-rf", browser.profile, NULL);
  g_subprocess_wait(remover, NULL, NULL);
  g_clear_pointer(&browser.profile, g_free);
  g_clear_pointer(&browser.session, g_free);
}

static void load(const char *method, const char *parameters)
{
  browser.loaded = false;
  json_object_unref(ask(method, parameters));
  while (!browser.loaded)
    g_assert_null(receive());
}

void browser_open(const char *name, bool scripts)
{
  g_autoptr(GFile) file = g_file_new_for_path(name);
  g_autofree char *uri = g_file_get_uri(file);
  g_autofree char *address = g_strdup_printf("\"url\":\"%s\"", uri);
  tell("Emulation.setScriptExecutionDisabled", "\"value\":%s", scripts ? "false" : "true");
  load("Page.navigate", address);
}

void browser_reload(void)
{
  load("Page.reload", "");
}

char *browser_get(const char *expression)
{
  g_autofree char *code = g_strdup_printf("String(%s)", expression), *quoted = quote(code);
  g_autofree char *parameters = g_strconcat("\"expression\":", quoted, NULL);
  g_autoptr(JsonObject) reply = ask("Runtime.evaluate", parameters);
  return g_strdup(
      json_object_get_string_member(json_object_get_object_member(reply, "result"), "value"));
}

void browser_assert(const char *expression, const char *expected)
{
  g_autofree char *value = browser_get(expression);
  if (!g_str_equal(value, expected))
    g_error("%s is “%s”, not “%s”", expression, value, expected);
}

/* The value of a function of the array of the elements that match and show. */
static char *apply(const char *function, const char *selector)
{
  g_autofree char *quoted = quote(selector);
  g_autofree char *expression = g_strdup_printf("(%s)(" SHOWING ")", function, quoted);
  return browser_get(expression);
}

char *browser_read(const char *selector)
{
  return apply("all => all.map(e => e.innerText ?? e.ariaLabel).join('|')", selector);
}

void browser_assert_reads(const char *selector, const char *expected)
{
  g_autofree char *text = browser_read(selector);
  if (!g_str_equal(text, expected))
    g_error("%s reads “%s”, not “%s”", selector, text, expected);
}

static const char *get_property(JsonObject *node, const char *name)
{
  return json_object_has_member(node, name)
             ? json_object_get_string_member(json_object_get_object_member(node, name), "value")
             : "";
}

char *browser_read_aloud(void)
{
  g_autoptr(JsonObject) tree = ask("Accessibility.getFullAXTree", "");
  JsonArray *nodes = json_object_get_array_member(tree, "nodes");
  GString *lines = g_string_new(NULL);
  for (unsigned i = 0; i < json_array_get_length(nodes); i++) {
    JsonObject *node = json_array_get_object_element(nodes, i);
    if (!json_object_get_boolean_member(node, "ignored"))
      g_string_append_printf(lines, "%s: %s\n", get_property(node, "role"),
                             get_property(node, "name"));
  }
  return g_string_free(lines, FALSE);
}

/* The finger lands on the middle of the element, so it misses one that something else covers. */
void browser_tap(const char *selector)
{
  g_autofree char *point = apply("([e]) => { e.scrollIntoView({block: 'nearest'});"
                                 "const box = e.getBoundingClientRect();"
                                 "return `\"x\":${box.x + box.width / 2},"
                                 "\"y\":${box.y + box.height / 2}`; }",
                                 selector);
  tell("Input.dispatchTouchEvent", "\"type\":\"touchStart\",\"touchPoints\":[{%s}]", point);
  tell("Input.dispatchTouchEvent", "\"type\":\"touchEnd\",\"touchPoints\":[]");
  /* The click comes after that reply. Input is handled in order, so it is over once a key is. */
  tell("Input.dispatchKeyEvent", "\"type\":\"keyUp\",\"key\":\"Shift\"");
}

void browser_type(const char *selector, const char *text)
{
  g_free(apply("([e]) => { e.focus(); e.select(); }", selector));
  g_autofree char *quoted = quote(text);
  tell("Input.insertText", "\"text\":%s", quoted);
}

void browser_press(const char *key)
{
  /* The browser's own keys go by their codes, and Enter by its character too. */
  const char *more = g_str_equal(key, "Enter") ? ",\"windowsVirtualKeyCode\":13,\"text\":\"\\r\""
                     : g_str_equal(key, "Tab") ? ",\"windowsVirtualKeyCode\":9"
                                               : "";
  tell("Input.dispatchKeyEvent", "\"type\":\"keyDown\",\"key\":\"%s\"%s", key, more);
  tell("Input.dispatchKeyEvent", "\"type\":\"keyUp\",\"key\":\"%s\"", key);
}

void browser_print(const char *pdf_name)
{
  g_autoptr(JsonObject) reply = ask("Page.printToPDF", "");
  gsize size;
  g_autofree guchar *pdf = g_base64_decode(json_object_get_string_member(reply, "data"), &size);
  g_assert_true(g_file_set_contents(pdf_name, (const char *)pdf, (gssize)size, NULL));
}
