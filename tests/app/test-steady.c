/* The window keeps out of the way: typing costs nothing, panes stay put, and work comes to an end.
 */
#include "rig.h"

static const IdptView zoomed = {{10, 60}, {20, 200}};

static void zoom_in_on_family_9(Rig *rig)
{
  g_object_set(rig->state, "d", "9", NULL);
  rig_settle(rig);
  idpt_state_step(rig->state, 1);
  rig_assert_selected(rig, "(39, 80, 89)");
  idpt_state_set_view(rig->state, &zoomed);
  gtk_widget_grab_focus(rig_find_id(rig->window, "a_max"));
  rig_keys("ctrl+a");
}

static void assert_nothing_lost(Rig *rig)
{
  const IdptScene *scene = idpt_state_get_scene(rig->state);
  rig_assert_selected(rig, "(39, 80, 89)");
  g_assert_true(scene->query.bounds[IDPT_QUANTITY_A].max == 100);
  g_assert_false(scene->fit);
  g_assert_true(scene->view.a.max == zoomed.a.max && scene->view.b.max == zoomed.b.max);
}

/* No turn of the main loop comes between the keys, so none of them is followed by a pause. */
static void test_quick_typing(Rig *rig)
{
  zoom_in_on_family_9(rig);
  IdptResult *result = idpt_state_get_result(rig->state);
  GtkEditable *entry = GTK_EDITABLE(rig_find_id(rig->window, "a_max"));
  gtk_editable_delete_selection(entry);
  for (int position = 0; position < 4;)
    gtk_editable_insert_text(entry, &"1e12"[position], 1, &position);
  g_assert_true(idpt_state_awaits_pause(rig->state));
  assert_nothing_lost(rig);
  g_assert_true(idpt_state_get_result(rig->state) == result);
  g_assert_true(gtk_widget_has_css_class(GTK_WIDGET(entry), "error"));
}

static void test_slow_typing(Rig *rig)
{
  zoom_in_on_family_9(rig);
  rig_type("1");
  rig_assert_count(rig, 0);
  rig_type("e");
  assert_nothing_lost(rig);
  rig_type("1");
  rig_assert_count(rig, 0);
  rig_type("2");
  assert_nothing_lost(rig);
  g_assert_cmpstr(gtk_editable_get_text(GTK_EDITABLE(rig_find_id(rig->window, "a_max"))), ==,
                  "1e12");
  rig_keys("BackSpace BackSpace 3");
  rig_assert_selected(rig, "(39, 80, 89)");
  g_assert_true(idpt_state_get_scene(rig->state)->query.bounds[IDPT_QUANTITY_A].max == 1000);
}

static void test_edit_follows_typing(Rig *rig)
{
  idpt_state_type(rig->state, idpt_option_find("a-max"), "40");
  idpt_state_isolate(rig->state, 9);
  g_assert_false(idpt_state_awaits_pause(rig->state));
  /* (33, 56, 65) and (39, 80, 89). */
  rig_assert_count(rig, 2);
}

static gboolean draw_without_end(G_GNUC_UNUSED void *data)
{
  g_usleep(1000);
  return G_SOURCE_CONTINUE;
}

static void test_count_while_drawing(Rig *rig)
{
  const unsigned renderer = g_idle_add_full(GDK_PRIORITY_REDRAW, draw_without_end, NULL, NULL);
  g_object_set(rig->state, "a-max", "", "c-max", "1e9", NULL);
  g_autofree char *count = idpt_number_format(159154994, IDPT_DIGITS_GROUPED); /* OEIS A101931 */
  RIG_AWAIT(rig_shows(rig->window, count));
  g_source_remove(renderer);
}

static void test_find_keeps_panes(Rig *rig)
{
  gtk_window_set_default_size(GTK_WINDOW(rig->window), 1270, 700);
  RIG_AWAIT(gtk_widget_get_height(GTK_WIDGET(rig->window)) <= 700);
  rig_keys("ctrl+shift+d");
  static const char *const texts[] = {"30", "angle 30"};
  for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
    rig_keys("ctrl+f");
    rig_type(texts[i]);
    rig_settle(rig);
    g_assert_null(rig_find_id(rig->window, "page_bar"));
    rig_assert_fits(rig->window);
  }
  g_assert_true(rig_shows(rig->window, "29.99015"));
}

static void test_find_says_it_is_searching(Rig *rig)
{
  rig_keys("ctrl+f");
  GtkWidget *bar = rig_find_id(rig->window, "find"), *entry = rig_find_id(bar, "entry");
  gtk_editable_set_text(GTK_EDITABLE(entry), "gap 7");
  g_signal_emit_by_name(entry, "search-changed");
  g_assert_true(rig_shows(bar, "Searching…"));
  rig_settle(rig);
  g_assert_false(rig_shows(bar, "Searching…"));
}

static void test_no_inspector(Rig *rig)
{
  rig_keys("ctrl+t");
  GtkWindow *dialog = rig_await_dialog("Export Table");
  const unsigned n_windows = g_list_model_get_n_items(gtk_window_get_toplevels());
  rig_keys("ctrl+shift+d ctrl+shift+i");
  rig_settle(rig);
  g_assert_cmpuint(g_list_model_get_n_items(gtk_window_get_toplevels()), ==, n_windows);
  gtk_window_destroy(dialog);
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/steady/quick-typing", test_quick_typing);
  rig_add("/steady/slow-typing", test_slow_typing);
  rig_add("/steady/edit-follows-typing", test_edit_follows_typing);
  rig_add("/steady/count-while-drawing", test_count_while_drawing);
  rig_add("/steady/find-keeps-panes", test_find_keeps_panes);
  rig_add("/steady/find-says-it-is-searching", test_find_says_it_is_searching);
  rig_add("/steady/no-inspector", test_no_inspector);
  return g_test_run();
}
