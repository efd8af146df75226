/* A saved view is refused clearly, or can be shown, and is the same when saved and opened again. */
#include "fuzz.h"
#include "scene/saved-view.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
  g_autoptr(GError) error = NULL;
  g_auto(IdptScene) scene = {0};
  if (!idpt_scene_parse((const char *)bytes, size, &scene, &error)) {
    assert_clear_refusal(error);
    g_assert_null(scene.selected);
    return 0;
  }
  g_autoptr(IdptResult) result = idpt_result_new(&scene.query, NULL);
  g_assert_nonnull(result);
  g_assert_true(idpt_query_can_sort(&scene.query, scene.order.key));

  g_autofree char *text = idpt_scene_to_text(&scene);
  g_auto(IdptScene) again = {0};
  idpt_scene_parse(text, strlen(text), &again, &error);
  g_assert_no_error(error);
  g_autofree char *text_again = idpt_scene_to_text(&again);
  g_assert_cmpstr(text, ==, text_again);
  g_assert_true(idpt_query_equal(&scene.query, &again.query));
  g_assert_true(idpt_view_equal(&scene.view, &again.view));
  g_assert_true(idpt_big_triangle_equal(scene.selected, again.selected));
  return 0;
}
