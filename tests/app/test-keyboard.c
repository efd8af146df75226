/* Shortcuts on keyboards whose letters are not Latin. */
#include "rig.h"

/* X11's codes for the keys that bear these letters on a US keyboard. */
#define KEY_A "38"
#define KEY_B "56"
#define KEY_C "54"
#define KEY_D "40"
#define KEY_L "46"
#define KEY_S "39"
#define KEY_0 "19"

/* The first layout is in use. Desktops keep a Latin one beside it, where GTK looks shortcuts up. */
static void set_layouts(const char *layouts)
{
  g_autofree char *command = g_strconcat("setxkbmap -layout ", layouts, NULL);
  int status;
  g_assert_true(g_spawn_command_line_sync(command, NULL, NULL, &status, NULL));
  g_assert_true(g_spawn_check_wait_status(status, NULL));
  rig_catch_up();
}

static void check_shortcuts(Rig *rig, const char *layouts, const char *typed)
{
  const IdptScene *scene = idpt_state_get_scene(rig->state);
  set_layouts(layouts);
  rig_keys("ctrl+" KEY_L " ctrl+shift+" KEY_D);
  g_assert_true(scene->plot.log);
  g_assert_cmpint(scene->panes.explanation, ==, IDPT_EXPLANATION_FAMILIES);
  rig_keys("ctrl+" KEY_A " " KEY_C);
  g_assert_cmpstr(
      gtk_editable_get_text(GTK_EDITABLE(gtk_window_get_focus(GTK_WINDOW(rig->window)))), ==,
      typed);

  rig_click(rig_find_type(rig_find_id(rig->window, "table"), GTK_TYPE_INSCRIPTION));
  rig_keys("ctrl+" KEY_A " ctrl+" KEY_C);
  RIG_AWAIT(rig_shows(rig->window, "Copied 100 rows"));

  rig_keys("F11 " KEY_B " " KEY_B " shift+" KEY_B " " KEY_S);
  g_assert_cmpuint(scene->figure.hidden, ==, IDPT_HIDE_B);
  g_assert_cmpuint(scene->figure.step, ==, 1);
  set_layouts("us");
}

static void test_russian(Rig *rig)
{
  check_shortcuts(rig, "ru,us", "с");
}

static void test_greek(Rig *rig)
{
  check_shortcuts(rig, "gr,us", "ψ");
}

/* A Persian keyboard has its own digits too. */
static void test_persian(Rig *rig)
{
  set_layouts("ir,us");
  rig_activate(rig, "zoom-in");
  RIG_AWAIT(!idpt_state_get_scene(rig->state)->fit);
  rig_keys(KEY_0);
  RIG_AWAIT(idpt_state_get_scene(rig->state)->fit);
  check_shortcuts(rig, "ir,us", "ز");
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/keyboard/russian", test_russian);
  rig_add("/keyboard/greek", test_greek);
  rig_add("/keyboard/persian", test_persian);
  return g_test_run();
}
