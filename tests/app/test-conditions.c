/* The condition's field. The counts are from Euclid's formula. */
#include "rig.h"

static void *field(Rig *rig, const char *id)
{
  return rig_find_id(rig_find_id(rig->window, "condition"), id);
}

static void bound_c(Rig *rig, uint64_t c_max)
{
  IdptQuery query = idpt_query_open();
  query.bounds[IDPT_QUANTITY_C].max = c_max;
  idpt_state_try_query(rig->state, &query);
  rig_settle(rig);
}

static void test_conjecture(Rig *rig)
{
  bound_c(rig, 100);
  g_assert_null(field(rig, "examples"));
  rig_click(field(rig, "entry"));
  rig_settle(rig);
  rig_click(rig_find_text(field(rig, "examples"), "c prime"));
  rig_assert_count(rig, 11);
  g_assert_true(rig_shows(rig->window, "Read as: c is prime"));
  g_assert_true(rig_shows(rig->window, "Holds for 11 of 16."));
  rig_assert_fits(rig->window);

  g_assert_true(rig_shows(field(rig, "witness"), "Fails first at (7, 24, 25)"));
  rig_click(field(rig, "witness"));
  rig_assert_selected(rig, "(7, 24, 25)");
  g_object_set(rig->state, "hide", "c", NULL);
  RIG_AWAIT(rig_shows(field(rig, "witness"), "(7, 24, ?)"));
  g_object_set(rig->state, "hide", "", NULL);
  rig_click(field(rig, "show_rest"));
  RIG_AWAIT(idpt_state_get_scene(rig->state)->plot.show_rest);

  rig_fill(field(rig, "entry"), "60|abc");
  rig_assert_count(rig, 16);
  g_assert_true(rig_shows(rig->window, "Holds for all 16."));
  g_assert_null(field(rig, "witness"));
  rig_fill(field(rig, "entry"), "");
  rig_settle(rig);
  g_assert_null(field(rig, "findings"));

  /* A change from elsewhere is written into the field, and Undo takes it back. */
  g_object_set(rig->state, "where", "5|c", NULL);
  bound_c(rig, 30);
  g_assert_cmpstr(gtk_editable_get_text(field(rig, "entry")), ==, "");
  rig_activate(rig, "undo");
  rig_assert_count(rig, 6);
  g_assert_cmpstr(gtk_editable_get_text(field(rig, "entry")), ==, "5 | c");
}

static void test_mistakes(Rig *rig)
{
  bound_c(rig, 100);
  rig_fill(field(rig, "entry"), "a < hyp");
  RIG_AWAIT(rig_shows(rig->window, "“hyp” is not known"));
  g_assert_nonnull(strstr(gtk_label_get_label(field(rig, "reading")), ">hyp</span>"));
  g_assert_null(field(rig, "findings"));

  rig_fill(field(rig, "entry"), "a/(d-2) > 1");
  RIG_AWAIT(rig_shows(rig_find_id(rig->window, "condition"), "divides by zero at (8, 15, 17)"));
  rig_settle(rig);
  rig_click(field(rig, "witness"));
  rig_assert_selected(rig, "(8, 15, 17)");
}

/* This test would take hours, so whatever is awaited comes while it runs. */
static void test_long_test(Rig *rig)
{
  bound_c(rig, 100000000000000);
  g_object_set(rig->state, "where", "c != 25", NULL);
  RIG_AWAIT(field(rig, "narrow") != NULL &&
            rig_shows(rig_find_id(rig->window, "condition"), " left"));
  g_assert_true(rig_shows(rig_find_id(rig->window, "condition"), "Fails first at (7, 24, 25)"));
  RIG_AWAIT(idpt_state_get_scene(rig->state)->selected != NULL);
  rig_click(rig_find_text(field(rig, "findings"), "Stop testing"));
  RIG_AWAIT(field(rig, "testing") == NULL);
  g_assert_true(rig_shows(rig_find_id(rig->window, "condition"), "tested so far"));

  /* OEIS A101931 has 1,591,579 up to 10⁷. */
  rig_click(field(rig, "narrow"));
  rig_assert_count(rig, 1591578);
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/conditions/conjecture", test_conjecture);
  rig_add("/conditions/mistakes", test_mistakes);
  rig_add("/conditions/long-test", test_long_test);
  return g_test_run();
}
