/* Reads an .idpt file as the program writes it, or as a person would. Version 2 only adds sections
 * and keys to version 1, so one reader serves both. */
#include "scene/saved-view.h"

#include "base/choice.h"
#include "base/error.h"
#include "base/number-parse.h"
#include "scene/key-text.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

/* The lines from one "[stop]" up to the next, or those before the first. */
typedef struct {
  const IdptKeyLine *first, *end;
} Part;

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

static bool is_in(const IdptKeyLine *line, const char *section)
{
  return g_strcmp0(line->group, section) == 0;
}

static bool is_version(const IdptKeyLine *line)
{
  return is_in(line, "idpt") && g_strcmp0(line->key, "version") == 0;
}

/* A lesson's title, or a stop's title or text, perhaps in one language as in "title[de]". */
static bool is_words(const IdptKeyLine *line)
{
  return line->key != NULL &&
         ((is_in(line, "stop") && g_str_equal(line->key, "text")) ||
          ((is_in(line, "stop") || is_in(line, "idpt")) && g_str_equal(line->key, "title")));
}

/* Comes before all else, since a newer file may hold anything. */
static bool check_version(Part all, GError **error)
{
  bool versioned = false, ended = false, has_entry = false;
  for (const IdptKeyLine *line = all.first; line < all.end; line++) {
    ended |= is_in(line, "end");
    has_entry |= line->key != NULL;
    if (!is_version(line))
      continue;
    uint64_t version;
    if (!idpt_number_parse_u64(line->value, 1, UINT64_MAX, &version, error))
      return blame(line, error);
    if (version > IDPT_FILE_VERSION)
      return idpt_refuse(error, _("The view was saved by a newer version of IDPT Explorer"));
    versioned = true;
  }
  if (!has_entry)
    return idpt_refuse(error, _("This is not a saved view: it has no line such as “c-max=100”"));
  /* Translators: keep "[end]" as it is. */
  return ended || !versioned || idpt_refuse(error, _("The file is cut short: it has no “[end]”"));
}

static bool check_heading(const char *section, GError **error)
{
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
  g_strv_builder_add_many(builder, "idpt", "stop", "end", NULL);
  IDPT_FOR_EACH_OPTION (option)
    g_strv_builder_add(builder, idpt_section_name(option->section));
  g_auto(GStrv) known = g_strv_builder_end(builder);
  if (g_strv_contains((const char *const *)known, section))
    return true;
  idpt_refuse(error, _("A saved view has no such section"));
  return idpt_choice_suggest(section, (const char *const *)known, error);
}

/* A key before the first heading may be of any section. */
static const IdptOption *find_option(const IdptKeyLine *line, GError **error)
{
  const IdptOption *option = line->language == NULL ? idpt_option_find(line->key) : NULL;
  if (option != NULL && (line->group == NULL || is_in(line, idpt_section_name(option->section))))
    return option;
  if (option != NULL) {
    /* Translators: %s is the name of a section. */
    idpt_refuse(error, _("This key belongs under “[%s]”"), idpt_section_name(option->section));
    return NULL;
  }
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
  g_strv_builder_add_many(builder, "version", "text", NULL);
  IDPT_FOR_EACH_OPTION (each)
    g_strv_builder_add(builder, each->name);
  g_auto(GStrv) known = g_strv_builder_end(builder);
  idpt_refuse(error, _("This section has no such key"));
  idpt_choice_suggest(line->key, (const char *const *)known, error);
  return NULL;
}

/* `seen` maps each option read so far to its value, as it would be written. */
static bool read_line(const IdptKeyLine *line, GArray *assignments, GHashTable *seen,
                      GError **error)
{
  if (line->value == NULL)
    return check_heading(line->group, error);
  if (line->key == NULL)
    return idpt_refuse(error, _("Expected “key=value” or “[section]”"));
  if (is_words(line))
    return g_utf8_validate(line->text, -1, NULL) ||
           idpt_refuse(error, _("The text is not in UTF-8"));
  if (is_version(line))
    return true;
  const IdptOption *option = find_option(line, error);
  if (option == NULL)
    return false;

  const char *text = option->type == &idpt_type_text ? line->text : line->value;
  const IdptAssignment assignment = {option, *text != '\0' ? text : NULL};
  g_auto(IdptScene) alone = idpt_scene_default();
  if (!idpt_scene_set(&alone, option, assignment.text, error))
    return false;
  if (assignment.text != NULL)
    g_array_append_val(assignments, assignment);
  char *value = idpt_scene_get(&alone, option);
  const bool differs = !idpt_option_is_list(option) && g_hash_table_contains(seen, option->name) &&
                       g_strcmp0(g_hash_table_lookup(seen, option->name), value) != 0;
  g_hash_table_insert(seen, g_strdup(option->name), value);
  return !differs || idpt_refuse(error, _("An earlier line gives another value"));
}

/* Adds the part's options to the scene. */
static bool read_scene(Part part, IdptScene *scene, char **note, GError **error)
{
  g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr(GArray) assignments = g_array_new(FALSE, FALSE, sizeof(IdptAssignment));
  for (const IdptKeyLine *line = part.first; line < part.end; line++)
    if (!read_line(line, assignments, seen, error))
      return blame(line, error);
  if (idpt_scene_assign(scene, assignments, error) != NULL)
    return false;
  if (*note == NULL)
    *note = idpt_scene_note_reading(scene, assignments);
  return idpt_scene_check(scene, error);
}

/* The key's text in the first of the user's languages that has it. Each repeat adds a line. */
static char *read_text(Part part, const char *key)
{
  GString *text = g_string_new(NULL);
  bool found = false;
  /* The list ends with "C", which stands for the key with no language. */
  for (const char *const *name = g_get_language_names(); *name != NULL && !found; name++)
    for (const IdptKeyLine *line = part.first; line < part.end; line++)
      if (is_words(line) && g_str_equal(line->key, key) &&
          g_ascii_strcasecmp(line->language != NULL ? line->language : "C", *name) == 0) {
        g_string_append_printf(text, "%s%s", found ? "\n" : "", line->text);
        found = true;
      }
  return g_string_free(text, FALSE);
}

static IdptLessonWords read_words(Part part)
{
  g_autofree char *title = read_text(part, "title"), *text = read_text(part, "text");
  IdptLessonWords words = idpt_lesson_words_new(title, text);
  g_autoptr(GString) lines = g_string_new(NULL);
  bool translated = false;
  for (const IdptKeyLine *line = part.first; line < part.end; line++) {
    if (!is_words(line))
      continue;
    g_autofree char *value = idpt_key_text_escape(line->text);
    translated |= line->language != NULL;
    if (line->language != NULL)
      g_string_append_printf(lines, "%s[%s]=%s\n", line->key, line->language, value);
    else
      g_string_append_printf(lines, "%s=%s\n", line->key, value);
  }
  words.translations = translated ? g_ref_string_new(lines->str) : NULL;
  return words;
}

/* The first heading of a stop from this line on, or the end. */
static const IdptKeyLine *find_stop(const IdptKeyLine *line, const IdptKeyLine *end)
{
  while (line < end && !(is_in(line, "stop") && line->value == NULL))
    line++;
  return line;
}

/* The options before the first stop hold for every stop that does not give its own. */
static bool read_stops(Part rest, IdptSavedView *view, GError **error)
{
  for (Part part = {.end = rest.first}; part.end < rest.end;) {
    part = (Part){part.end, find_stop(part.end + 1, rest.end)};
    g_auto(IdptScene) scene = idpt_scene_copy(&view->scene);
    g_auto(IdptLessonWords) words = read_words(part);
    const unsigned index = view->lesson->stops->len;
    if (!read_scene(part, &scene, &view->note, error) ||
        !idpt_lesson_insert(view->lesson, index, &(IdptStop){words, scene}, error)) {
      /* Translators: the number of a stop; what is wrong with it follows. */
      g_prefix_error(error, _("Stop %u: "), index + 1);
      return false;
    }
  }
  idpt_scene_clear(&view->scene);
  view->scene = idpt_scene_copy(&idpt_lesson_get_stop(view->lesson, 0)->scene);
  return true;
}

bool idpt_saved_view_parse(const char *bytes, size_t size, IdptSavedView *view, GError **error)
{
  g_autoptr(GArray) lines = idpt_key_text_split(bytes, size, error);
  if (lines == NULL)
    return false;
  const IdptKeyLine *first = (const IdptKeyLine *)lines->data;
  const Part all = {first, first + lines->len}, head = {first, find_stop(first, all.end)};
  g_auto(IdptSavedView) read = {.scene = idpt_scene_default()};
  if (!check_version(all, error) || !read_scene(head, &read.scene, &read.note, error))
    return false;
  if (head.end < all.end) {
    read.lesson = idpt_lesson_new();
    idpt_lesson_words_clear(&read.lesson->words);
    read.lesson->words = read_words(head);
    if (!read_stops((Part){head.end, all.end}, &read, error))
      return false;
  }
  for (const IdptKeyLine *line = first; line < all.end && read.lesson == NULL; line++)
    if (is_words(line))
      /* Translators: keep "[stop]" as it is. */
      return idpt_refuse(error,
                         _("Only a lesson has a title here, and this file has no “[stop]”")) ||
             blame(line, error);
  *view = (IdptSavedView){
      idpt_scene_copy(&read.scene), g_steal_pointer(&read.lesson), g_steal_pointer(&read.note),
      g_compute_checksum_for_data(G_CHECKSUM_SHA256, (const guchar *)bytes, size)};
  return true;
}

/* Reads one byte past the limit and no more, whatever the path leads to. */
static bool read_start(const char *path, char *bytes, size_t *size, GError **error)
{
  FILE *file = fopen(path, "rbe");
  *size = file != NULL ? fread(bytes, 1, IDPT_MAX_FILE_SIZE + 1, file) : 0;
  const int cause = errno;
  const bool failed = file == NULL || ferror(file);
  if (file != NULL)
    (void)fclose(file);
  if (failed)
    g_set_error_literal(error, G_IO_ERROR, (int)g_io_error_from_errno(cause), g_strerror(cause));
  else if (*size > IDPT_MAX_FILE_SIZE)
    g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
                        _("A saved view cannot be larger than 1 MB"));
  return !failed && *size <= IDPT_MAX_FILE_SIZE;
}

bool idpt_saved_view_load(const char *path, IdptSavedView *view, GError **error)
{
  g_autofree char *bytes = g_malloc(IDPT_MAX_FILE_SIZE + 1);
  size_t size;
  if (read_start(path, bytes, &size, error) && idpt_saved_view_parse(bytes, size, view, error))
    return true;
  g_autofree char *shown = g_filename_display_name(path);
  /* Translators: %s is a file's name; the reason follows. */
  g_prefix_error(error, _("Cannot open “%s”: "), shown);
  return false;
}

void idpt_saved_view_clear(IdptSavedView *view)
{
  idpt_scene_clear(&view->scene);
  g_clear_pointer(&view->lesson, idpt_lesson_unref);
  g_clear_pointer(&view->note, g_free);
  g_clear_pointer(&view->digest, g_free);
}
