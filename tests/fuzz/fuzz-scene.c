/* A saved view is refused clearly, or is the same when saved and opened again. */
#include "fuzz.h"
#include "scene/saved-view.h"

static char *write_back(const IdptSavedView *view)
{
  return view->lesson != NULL ? idpt_lesson_to_text(view->lesson)
                              : idpt_scene_to_text(&view->scene);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
  g_autoptr(GError) error = NULL;
  g_auto(IdptSavedView) view = {0};
  if (!idpt_saved_view_parse((const char *)bytes, size, &view, &error)) {
    assert_clear_refusal(error);
    g_assert_true(view.scene.selected == NULL && view.lesson == NULL);
    return 0;
  }
  const IdptScene *scene = &view.scene;
  g_autoptr(IdptResult) result = idpt_result_new(&scene->query, &error);
  if (result == NULL)
    assert_clear_refusal(error);
  g_assert_true(idpt_query_can_sort(&scene->query, scene->order.key));

  g_autofree char *text = write_back(&view);
  g_auto(IdptSavedView) again = {0};
  g_clear_error(&error);
  idpt_saved_view_parse(text, strlen(text), &again, &error);
  g_assert_no_error(error);
  g_autofree char *text_again = write_back(&again);
  g_assert_cmpstr(text, ==, text_again);
  /* A stop of words alone shows no query, and so need not keep one. */
  const bool shows_query =
      scene->panes.content == IDPT_CONTENT_QUERY && again.scene.panes.content == IDPT_CONTENT_QUERY;
  g_assert_true(!shows_query || idpt_query_equal(&scene->query, &again.scene.query));
  g_assert_true(!shows_query || (view.lesson != NULL && scene->fit) ||
                idpt_view_equal(&scene->view, &again.scene.view));
  g_assert_true(idpt_big_triangle_equal(scene->selected, again.scene.selected));
  return 0;
}
