/* Saved views: as written, as other editors save them, and damaged. */
#include "base/error.h"
#include "scene/saved-view.h"
#include "support.h"

#include <locale.h>

static const char *fixture_path(void)
{
  return g_test_get_filename(G_TEST_DIST, "scene", "version-1.idpt", NULL);
}

static IdptScene parse(const char *bytes, size_t size)
{
  g_autoptr(GError) error = NULL;
  g_auto(IdptSavedView) view = {0};
  idpt_saved_view_parse(bytes, size, &view, &error);
  g_assert_no_error(error);
  g_assert_true(view.lesson == NULL && view.note == NULL);
  return idpt_scene_copy(&view.scene);
}

static void assert_is_fixture(const char *bytes, size_t size)
{
  IdptQuery query = idpt_query_open();
  const IdptWideInterval bounds[] = {{3, 5000}, {4, 6000}, {5, 7000},
                                     {2, 800},  {1, 900},  {12, 3 * IDPT_MAX_SIDE}};
  memcpy(query.bounds, bounds, sizeof bounds);
  query.per_family = 40;
  query.side = 120;
  query.multiples = true;
  const IdptView view = {{10500000, 200000000}, {20000000, 4000000000}};
  g_autoptr(IdptBigTriangle) selected = idpt_big_triangle_new_small(&(IdptTriangle){119, 120, 169});
  g_auto(IdptScene) scene = parse(bytes, size);
  g_assert_true(idpt_query_equal(&scene.query, &query));
  g_assert_true(scene.order.key == IDPT_QUANTITY_AREA && scene.order.reverse);
  g_assert_true(!scene.fit && idpt_view_equal(&scene.view, &view));
  g_assert_true(scene.plot.log && scene.plot.equal_scales && scene.plot.mirror);
  g_assert_true(!scene.plot.axes && !scene.plot.curve);
  g_assert_true(scene.plot.colouring == IDPT_COLOURING_CYCLE && scene.plot.point_size == 2.5);
  g_assert_true(scene.figure.kind == IDPT_FIGURE_STRIPS && scene.figure.incircle);
  g_assert_true(scene.figure.step == 2 && scene.figure.hidden == (IDPT_HIDE_A | IDPT_HIDE_C));
  g_assert_true(idpt_big_triangle_equal(scene.selected, selected));
}

static void test_version_1(void)
{
  g_auto(IdptSavedView) view = {0};
  g_assert_true(idpt_saved_view_load(fixture_path(), &view, NULL));
  g_autofree char *text = idpt_scene_to_text(&view.scene);
  g_assert_true(g_file_set_contents("copy.idpt", text, -1, NULL));
  g_autofree char *original = read_text(fixture_path());
  g_autofree char *copy = read_text("copy.idpt");
  assert_is_fixture(original, strlen(original));
  assert_is_fixture(copy, strlen(copy));
  g_autoptr(GKeyFile) keys = g_key_file_new();
  g_assert_true(g_key_file_load_from_file(keys, "copy.idpt", G_KEY_FILE_NONE, NULL));
}

static void test_comma_locale(void)
{
  g_setenv("LOCPATH", g_test_get_filename(G_TEST_BUILT, "data", "locales", NULL), TRUE);
  g_assert_nonnull(setlocale(LC_NUMERIC, "de_DE.UTF-8"));
  test_version_1();
  g_autofree char *text = read_text("copy.idpt");
  assert_contains(text, "\nview=10.5");
  assert_contains(text, "\npoint-size=2.5\n");
  assert_contains(text, "\nperimeter-max=3000000000000000000\n");
  g_assert_nonnull(setlocale(LC_NUMERIC, "C"));
}

/* The window keeps its view when the axes turn logarithmic, and then shows it from 1 on. */
static void test_log_view_from_below_zero(void)
{
  g_auto(IdptScene) scene = idpt_scene_default();
  scene.query.bounds[IDPT_QUANTITY_A].max = 100;
  scene.fit = false;
  scene.plot.log = true;
  scene.view = (IdptView){{-54000000, 156000000}, {0, 7656000000}};
  g_autofree char *text = idpt_scene_to_text(&scene);
  g_auto(IdptScene) read = parse(text, strlen(text));
  const IdptView shown = {{1000000, 156000000}, {1000000, 7656000000}};
  g_assert_true(read.plot.log && !read.fit && idpt_view_equal(&read.view, &shown));
}

static void test_extremes(void)
{
  g_auto(IdptScene) scene = idpt_scene_default();
  scene.query.bounds[IDPT_QUANTITY_A].max = 100;
  const IdptCoord edge = (IdptCoord)IDPT_MAX_SIDE * IDPT_COORD_UNIT;
  scene.view = (IdptView){{edge - 30000001, edge}, {1, edge - 1}};
  scene.plot.point_size = 10.0 / 3;
  scene.selected = idpt_big_triangle_parse_sides("3e9999", "4e9999", "5e9999", NULL);
  g_autofree char *text = idpt_scene_to_text(&scene);
  g_auto(IdptScene) read = parse(text, strlen(text));
  g_assert_true(idpt_query_equal(&read.query, &scene.query));
  g_assert_true(read.fit && idpt_view_equal(&read.view, &scene.view));
  g_assert_cmpfloat(read.plot.point_size, ==, 10.0 / 3);
  g_assert_true(idpt_big_triangle_equal(read.selected, scene.selected));
}

static void test_missing_keys(void)
{
  const char text[] = "[idpt]\nversion=1\n[query]\nc-max=50\n[plot]\nview=0:9,0:9\n[end]";
  g_auto(IdptScene) scene = parse(text, strlen(text));
  g_assert_true(scene.query.bounds[IDPT_QUANTITY_A].max == IDPT_UNBOUNDED);
  g_assert_false(scene.fit);
  g_assert_null(scene.selected);
}

static char *edit_fixture(const char *old, const char *replacement)
{
  g_autofree char *original = read_text(fixture_path());
  GString *text = g_string_new(original);
  g_assert_cmpuint(g_string_replace(text, old, replacement, 0), >, 0);
  return g_string_free(text, FALSE);
}

static void test_other_editors(void)
{
  static const char *const edits[][2] = {
      {"\n", "\r\n"},
      {"\n", "\r"},
      {"\n", " \t\n\n  "},
      {"=", "\u00a0= "},
      {"[plot]", "[ Plot ]"},
      {"sort=area", "SORT=Area"},
      {"true", "TRUE"},
      {"5000", "5,000"},
      {"6000", "6e3"},
      {"2.5", "2,5"},
      {"side=120", "side=120\nside=0120"},
      {"# A file", "; caf\xe9"},
      {"side=120", "side=120 # a comment"},
      {"[plot]", "[plot] # zoomed"},
      {"true", "yes"},
      {"true", "On"},
      {"true", "1"},
      {"false", "no"},
      {"5000", "\"5000\""},
      {"area", "“area”"},
      {"a-max=", "a-max: "},
      {"view=", "view : "},
      {"a-max", "a_max"},
      {"a-max", "--A max"},
      {"colouring", "coloring"},
      {"version=1", ""},
      {"version=1", "version=2"},
      {"version=1", "version=3"},
      {"hide=a, c", "hide=a\nhide=c"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(edits); i++) {
    g_autofree char *text = edit_fixture(edits[i][0], edits[i][1]);
    assert_is_fixture(text, strlen(text));
  }

  static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
  for (size_t i = 0; i < 2 * G_N_ELEMENTS(encodings); i++) {
    g_autofree char *text = edit_fixture("# A", i % 2 ? "\ufeff# A" : "# A");
    gsize size;
    g_autofree char *bytes = g_convert(text, -1, encodings[i / 2], "UTF-8", NULL, &size, NULL);
    assert_is_fixture(bytes, size);
  }
}

static void assert_refused(const char *bytes, size_t size, const char *cause)
{
  IdptSavedView view = {.scene.query.side = 77};
  g_autoptr(GError) error = NULL;
  g_assert_false(idpt_saved_view_parse(bytes, size, &view, &error));
  g_assert_cmpuint(error->domain, ==, IDPT_ERROR);
  assert_contains(error->message, cause);
  g_assert_true(view.scene.query.side == 77 && view.scene.selected == NULL);
}

static void test_damaged(void)
{
  static const char *const edits[][3] = {
      {"version=1", "version=4\nnew=key", "newer"},
      {"version=1", "version=one", "Line 3 (version)"},
      {"version=1", "version=1\ntitle=Mine", "no “[stop]”"},
      {"[table]", "[tabel]", "Line 22 (tabel)"},
      {"[table]", "", "Line 23 (sort)"},
      {"a-max", "a-mx", "Line 7 (a-mx)"},
      {"a-max=", "a-max ", "Line 7 (a-max 5000)"},
      {"side=120", "side=120\nSide=121", "another value"},
      {"a-max", "amax", "“a-max”?"},
      {"[table]", "[tabel]", "“table”?"},
      {"[table]", "", "under “[table]”"},
      {"a-max=5000", "a-max=1e19", "too large"},
      {"a-max=5000", "a-max=-5", "negative"},
      {"log=true", "log=perhaps", "false, true"},
      {"sort=area", "sort=r", "no r"},
      {"10.5:200", "0:200", "above 0"},
      {"view=", "#", "needs a view"},
      {"2.5", "nan", "point-size"},
      {"step=2", "step=99", "step"},
      {"169", "0", "select"},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(edits); i++) {
    g_autofree char *text = edit_fixture(edits[i][0], edits[i][1]);
    assert_refused(text, strlen(text), edits[i][2]);
  }

  g_autofree char *text = read_text(fixture_path());
  const size_t size = strlen(text), frame = (size_t)(strstr(text, "\n\n[query]") - text);
  for (size_t cut = 0; cut < size - 1; cut++)
    assert_refused(text, cut, cut >= frame ? "cut short" : "");
  text[size / 2] = '\0';
  assert_refused(text, size, "not text");
}

static void test_by_hand(void)
{
  const char text[] = "[query]\nd=8\na-max=\nc-max=100\n";
  g_auto(IdptScene) scene = parse(text, strlen(text));
  IdptQuery query = idpt_query_open();
  query.bounds[IDPT_QUANTITY_D] = (IdptWideInterval){8, 8};
  query.bounds[IDPT_QUANTITY_C].max = 100;
  g_assert_true(idpt_query_equal(&scene.query, &query));
  g_auto(IdptScene) no_heading = parse(text + strlen("[query]"), strlen(text) - strlen("[query]"));
  g_assert_true(idpt_query_equal(&no_heading.query, &query));

  const char ambiguous[] = "view=0:100.125,0:200";
  g_auto(IdptSavedView) view = {0};
  g_assert_true(idpt_saved_view_parse(ambiguous, strlen(ambiguous), &view, NULL));
  assert_contains(view.note, "0:100125,0:200");
  assert_refused("Dear all,\n", strlen("Dear all,\n"), "not a saved view");
}

static void test_unusable(void)
{
  g_autoptr(GError) too_large = NULL, missing = NULL;
  IdptSavedView view;
  g_assert_false(idpt_saved_view_load("/dev/zero", &view, &too_large));
  g_assert_error(too_large, IDPT_ERROR, IDPT_ERROR_TOO_LARGE);
  g_assert_false(idpt_saved_view_load("missing.idpt", &view, &missing));
  g_assert_error(missing, G_IO_ERROR, G_IO_ERROR_NOT_FOUND);
  assert_contains(missing->message, "missing.idpt");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_scratch_test("/scene/version-1", test_version_1);
  add_scratch_test("/scene/comma-locale", test_comma_locale);
  g_test_add_func("/scene/log-view-from-below-zero", test_log_view_from_below_zero);
  g_test_add_func("/scene/extremes", test_extremes);
  g_test_add_func("/scene/missing-keys", test_missing_keys);
  g_test_add_func("/scene/other-editors", test_other_editors);
  g_test_add_func("/scene/damaged", test_damaged);
  g_test_add_func("/scene/by-hand", test_by_hand);
  add_scratch_test("/scene/unusable", test_unusable);
  return g_test_run();
}
