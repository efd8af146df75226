/* A file has a heading with the version, the options that are set, and a last heading whose absence
 * shows that it was cut short. In a lesson, each stop's words come before its options. */
#include "scene/saved-view.h"

#include "base/error.h"
#include "plot/model/axis.h"
#include "scene/key-text.h"

#include <glib/gi18n.h>

static void append_entry(GString *file, const char *key, const char *text)
{
  g_autofree char *value = idpt_key_text_escape(text);
  g_string_append_printf(file, "%s=%s\n", key, value);
}

/* Leaves out the options that are not set, or that have the same value in `usual`, if given. */
static void append_section(GString *file, const IdptScene *scene, IdptSection section,
                           const IdptScene *usual)
{
  bool headed = false;
  IDPT_FOR_EACH_OPTION (option) {
    if (option->section != section || option->shorthand ||
        (usual != NULL && idpt_scene_same_value(scene, usual, option)))
      continue;
    g_autofree char *text = idpt_scene_get(scene, option);
    if (text == NULL)
      continue;
    if (!headed)
      g_string_append_printf(file, "%s[%s]\n", usual != NULL ? "" : "\n",
                             idpt_section_name(section));
    headed = true;
    append_entry(file, option->name, text);
  }
}

/* `brief` leaves out what is at its default, and a view that is not shown. */
static void append_scene(GString *file, const IdptScene *scene, bool brief)
{
  /* The view is written as it is shown: logarithmic axes leave out what lies at or below 0. */
  IdptScene shown = *scene;
  if (!shown.fit)
    shown.view = (IdptView){idpt_axis_make_valid(shown.view.a, shown.plot.log),
                            idpt_axis_make_valid(shown.view.b, shown.plot.log)};
  else if (brief)
    shown.view = (IdptView){0};

  const IdptScene defaults = idpt_scene_default();
  IdptSection written = 0;
  IDPT_FOR_EACH_OPTION (option) {
    if (!(written & option->section))
      append_section(file, &shown, option->section, brief ? &defaults : NULL);
    written |= option->section;
  }
}

static void append_words(GString *file, const IdptLessonWords *words)
{
  if (words->translations != NULL) {
    g_string_append(file, words->translations);
    return;
  }
  if (*words->title != '\0')
    append_entry(file, "title", words->title);
  if (*words->text != '\0')
    append_entry(file, "text", words->text);
}

static GString *begin_file(void)
{
  return g_string_new("[idpt]\nversion=" G_STRINGIFY(IDPT_FILE_VERSION) "\n");
}

static char *end_file(GString *file)
{
  return g_string_free(g_string_append(file, "\n[end]\n"), FALSE);
}

char *idpt_scene_to_text(const IdptScene *scene)
{
  GString *file = begin_file();
  append_scene(file, scene, false);
  return end_file(file);
}

char *idpt_lesson_to_text(const IdptLesson *lesson)
{
  GString *file = begin_file();
  append_words(file, &lesson->words);
  for (unsigned i = 0; i < lesson->stops->len; i++) {
    const IdptStop *stop = idpt_lesson_get_stop(lesson, i);
    g_string_append(file, "\n[stop]\n");
    append_words(file, &stop->words);
    append_scene(file, &stop->scene, true);
  }
  return end_file(file);
}

bool idpt_saved_view_check_size(const char *text, GError **error)
{
  if (strlen(text) <= IDPT_MAX_FILE_SIZE)
    return true;
  g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
                      _("A lesson cannot be larger than 1 MB; split it in two"));
  return false;
}
