/* The .idpt file: a heading with the version, the options that are set, and a last heading
 * whose absence shows that the file was cut short. */
#include "scene/saved-view.h"

#include "base/error.h"
#include "base/number-parse.h"
#include "plot/model/axis.h"
#include "scene/key-text.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

#define FIRST_GROUP "idpt"
#define LAST_GROUP "end"

enum {
  VERSION = 1,
  MAX_FILE_SIZE = 1000000,
};

char *idpt_scene_to_text(const IdptScene *scene)
{
  /* The view is written as it is shown: logarithmic axes leave out what lies at or below 0. */
  IdptScene shown = *scene;
  if (!shown.fit)
    shown.view = (IdptView){idpt_axis_make_valid(shown.view.a, shown.plot.log),
                            idpt_axis_make_valid(shown.view.b, shown.plot.log)};

  g_autoptr(GKeyFile) file = g_key_file_new();
  g_key_file_set_integer(file, FIRST_GROUP, "version", VERSION);
  IDPT_FOR_EACH_OPTION (option) {
    g_autofree char *text = option->shorthand ? NULL : idpt_scene_get(&shown, option);
    g_autofree char *value = text != NULL ? idpt_key_text_escape(text) : NULL;
    if (value != NULL)
      g_key_file_set_value(file, idpt_section_name(option->section), option->name, value);
  }
  g_autofree char *text = g_key_file_to_data(file, NULL, NULL);
  return g_strconcat(text, "\n[" LAST_GROUP "]\n", NULL);
}

/* Puts the line's number and key before the cause. */
static bool blame(const IdptKeyLine *line, GError **error)
{
  g_autofree char *number = idpt_number_format(line->line, IDPT_DIGITS_PLAIN);
  g_autofree char *excerpt = idpt_error_quote(line->key != NULL     ? line->key
                                              : line->value != NULL ? line->value
                                                                    : line->group);
  /* Translators: a line's number and its first words; what is wrong with it follows. */
  g_prefix_error(error, _("Line %s (%s): "), number, excerpt);
  return false;
}

static bool is_version(const IdptKeyLine *line)
{
  return g_strcmp0(line->group, FIRST_GROUP) == 0 && g_strcmp0(line->key, "version") == 0;
}

/* Comes before all else, since a newer file may hold anything. */
static bool check_frame(const GArray *lines, GError **error)
{
  bool versioned = false, ended = false;
  for (unsigned i = 0; i < lines->len; i++) {
    const IdptKeyLine *line = &g_array_index(lines, IdptKeyLine, i);
    ended = ended || g_strcmp0(line->group, LAST_GROUP) == 0;
    if (!is_version(line))
      continue;
    uint64_t version;
    if (!idpt_number_parse_u64(line->value, 1, UINT64_MAX, &version, error))
      return blame(line, error);
    if (version > VERSION)
      return idpt_refuse(error, _("The view was saved by a newer version of IDPT Explorer"));
    versioned = true;
  }
  if (!versioned)
    return idpt_refuse(error,
                       /* Translators: keep "version" and "[idpt]" as they are. */
                       _("This is not a saved view: it has no “version” under “[idpt]”"));
  /* Translators: keep "[end]" as it is. */
  return ended || idpt_refuse(error, _("The file is cut short: it has no “[end]”"));
}

static bool is_known_group(const char *group)
{
  IDPT_FOR_EACH_OPTION (option)
    if (g_str_equal(idpt_section_name(option->section), group))
      return true;
  return g_str_equal(group, FIRST_GROUP) || g_str_equal(group, LAST_GROUP);
}

/* `seen` maps each option read so far to its value, as it would be written. */
static bool read_line(const IdptKeyLine *line, GArray *assignments, GHashTable *seen,
                      GError **error)
{
  if (line->value == NULL)
    return is_known_group(line->group) || idpt_refuse(error, _("A saved view has no such section"));
  if (line->key == NULL)
    return idpt_refuse(error, _("Expected “key=value” or “[section]”"));
  if (is_version(line))
    return true;
  const IdptOption *option = idpt_option_find(line->key);
  if (option == NULL || g_strcmp0(idpt_section_name(option->section), line->group) != 0)
    return idpt_refuse(error, _("This section has no such key"));

  const IdptAssignment assignment = {option,
                                     option->type == &idpt_type_text ? line->text : line->value};
  g_array_append_val(assignments, assignment);
  g_auto(IdptScene) alone = idpt_scene_default();
  if (!idpt_scene_set(&alone, option, assignment.text, error))
    return false;
  char *value = idpt_scene_get(&alone, option);
  const bool differs = option->type != &idpt_type_triangles &&
                       g_hash_table_contains(seen, line->key) &&
                       g_strcmp0(g_hash_table_lookup(seen, line->key), value) != 0;
  g_hash_table_insert(seen, line->key, value);
  return !differs || idpt_refuse(error, _("An earlier line gives another value"));
}

static bool read_lines(const GArray *lines, IdptScene *scene, GError **error)
{
  g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
  g_autoptr(GArray) assignments = g_array_new(FALSE, FALSE, sizeof(IdptAssignment));
  for (unsigned i = 0; i < lines->len; i++) {
    const IdptKeyLine *line = &g_array_index(lines, IdptKeyLine, i);
    if (!read_line(line, assignments, seen, error))
      return blame(line, error);
  }
  return idpt_scene_assign(scene, assignments, error) == NULL;
}

bool idpt_scene_parse(const char *bytes, size_t size, IdptScene *scene, GError **error)
{
  if (size > MAX_FILE_SIZE) {
    g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
                        _("A saved view cannot be larger than 1 MB"));
    return false;
  }
  g_autoptr(GArray) lines = idpt_key_text_split(bytes, size, error);
  g_auto(IdptScene) read = idpt_scene_default();

  if (lines == NULL || !check_frame(lines, error) || !read_lines(lines, &read, error) ||
      !idpt_scene_check(&read, error))
    return false;
  g_autoptr(IdptResult) result = idpt_result_new(&read.query, error);
  if (result == NULL)
    return false;
  *scene = idpt_scene_copy(&read);
  return true;
}

/* Reads one byte past the limit and no more, whatever the path leads to. */
static bool read_start(const char *path, char *bytes, size_t *size, GError **error)
{
  FILE *file = fopen(path, "rbe");
  *size = file != NULL ? fread(bytes, 1, MAX_FILE_SIZE + 1, file) : 0;
  const int cause = errno;
  const bool failed = file == NULL || ferror(file);
  if (file != NULL)
    (void)fclose(file);
  if (failed)
    g_set_error_literal(error, G_IO_ERROR, (int)g_io_error_from_errno(cause), g_strerror(cause));
  return !failed;
}

bool idpt_scene_load(const char *path, IdptScene *scene, GError **error)
{
  g_autofree char *bytes = g_malloc(MAX_FILE_SIZE + 1);
  size_t size;
  if (read_start(path, bytes, &size, error) && idpt_scene_parse(bytes, size, scene, error))
    return true;
  g_autofree char *shown = g_filename_display_name(path);
  /* Translators: %s is a file's name; the reason follows. */
  g_prefix_error(error, _("Cannot open “%s”: "), shown);
  return false;
}
