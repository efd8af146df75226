/* A file has a heading with the version, the options that are set, and a last heading whose absence
 * shows that it was cut short. In a lesson, each stop's words come before its options. */
#include "scene/saved-view.h"

#include "base/error.h"
#include "plot/model/axis.h"
#include "scene/escapes.h"

#include <glib/gi18n.h>

/* Leaves out the options that are not set, or that have the same value in `usual`, if given. */
static void append_section(GString *file, const IdptScene *scene, IdptSection section,
                           const IdptScene *usual)
{
  /* A view with no tally does not mention one. */
  const IdptScene defaults = idpt_scene_default();
  const IdptScene *implied = usual == NULL && section == IDPT_SECTION_TALLY ? &defaults : usual;
  bool headed = false;
  IDPT_FOR_EACH_OPTION (option) {
    if (option->section != section || option->shorthand ||
        (implied != NULL && idpt_scene_equal_value(scene, implied, option)))
      continue;
    g_autofree char *text = idpt_scene_get(scene, option);
    if (text == NULL)
      continue;
    if (!headed)
      g_string_append_printf(file, "%s[%s]\n", usual != NULL ? "" : "\n",
                             idpt_section_name(section));
    headed = true;
    g_autofree char *value = idpt_escapes_write(text);
    g_string_append_printf(file, "%s=%s\n", option->name, value);
  }
}

/* The view is written as it is shown: logarithmic axes leave out what lies at or below 0. The
 * result borrows from the scene. */
static IdptScene as_shown(const IdptScene *scene)
{
  IdptScene shown = *scene;
  if (!shown.fit)
    shown.view = (IdptView){idpt_axis_make_valid(shown.view.a, shown.plot.log),
                            idpt_axis_make_valid(shown.view.b, shown.plot.log)};
  return shown;
}

/* A lesson also leaves out a view that is not shown. */
static IdptScene as_in_lesson(const IdptScene *scene)
{
  IdptScene shown = as_shown(scene);
  if (shown.fit)
    shown.view = (IdptView){0};
  return shown;
}

static void append_scene(GString *file, const IdptScene *scene, const IdptScene *usual)
{
  IdptSection done = scene->panes.content != IDPT_CONTENT_QUERY ? IDPT_RESULT_SECTIONS : 0;
  IDPT_FOR_EACH_OPTION (option) {
    if (!(done & option->section))
      append_section(file, scene, option->section, usual);
    done |= option->section;
  }
}

static bool has_value(const IdptScene *scene, const IdptOption *option)
{
  g_autofree char *text = idpt_scene_get(scene, option);
  return text != NULL;
}

/* The options to write before the first stop. A stop can give one of those another value, but
 * cannot be without it, so an option that an edit has taken from some stop is left to each. */
static IdptScene find_common(const IdptLesson *lesson)
{
  const IdptScene shown = as_in_lesson(&lesson->common), defaults = idpt_scene_default();
  IdptScene common = idpt_scene_copy(&shown);
  IDPT_FOR_EACH_OPTION (option) {
    if (option->shorthand || idpt_scene_same_value(&common, &defaults, option))
      continue;
    for (unsigned i = 0; i < lesson->stops->len; i++) {
      const IdptScene *stop = &idpt_lesson_get_stop(lesson, i)->scene;
      if (!idpt_scene_same_value(stop, &common, option) && !has_value(stop, option))
        idpt_scene_set(&common, option, NULL, NULL);
    }
  }
  common.fit = !has_value(&common, idpt_option_find("view"));
  return common;
}

/* Appends the lesson's head or a stop to the file. `lines` has its heading, and gains the rest. */
static void append_part(GString *file, GString *lines, const IdptLessonWords *words,
                        const IdptScene *scene, const IdptScene *usual)
{
  const IdptScene shown = as_in_lesson(scene);
  idpt_lesson_words_write(words, lines);
  append_scene(lines, &shown, usual);
  idpt_comments_write(words->comments, lines->str, file);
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
  IdptScene shown = as_shown(scene);
  shown.panes.content = IDPT_CONTENT_QUERY; /* a plain view cannot do without its bounds */
  append_scene(file, &shown, NULL);
  return end_file(file);
}

char *idpt_lesson_to_text(const IdptLesson *lesson)
{
  GString *file = g_string_new(NULL);
  g_autoptr(GString) lines = begin_file();
  const IdptScene defaults = idpt_scene_default();
  g_auto(IdptScene) common = find_common(lesson);
  append_part(file, lines, &lesson->words, &common, &defaults);
  for (unsigned i = 0; i < lesson->stops->len; i++) {
    const IdptStop *stop = idpt_lesson_get_stop(lesson, i);
    g_string_append_c(file, '\n');
    append_part(file, g_string_assign(lines, "[stop]\n"), &stop->words, &stop->scene, &common);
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
