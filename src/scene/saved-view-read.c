/* Reads an .idpt file as the program writes it, or as a person would. Each version only adds
 * sections and keys to the one before, so one reader serves all. */
#include "scene/saved-view.h"

#include "base/choice.h"
#include "base/error.h"
#include "base/number-parse.h"
#include "core/limits.h"
#include "scene/typed-words.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

enum {
  MOST_NOTES = 5
};

/* The lines of one stop, or those before the first. */
typedef struct {
  IdptKeyLine *first, *end;
} Part;

/* What the lines of a part have said so far. */
typedef struct {
  GArray *assignments; /* of IdptAssignment, for all options but lists */
  GHashTable
      *values; /* maps each option's name to a GString of its value, as it would be written */
} Options;

static bool blame(const IdptKeyLine *line, GError **error)
{
  if (line->may_continue && error != NULL) {
    g_autofree char *cause = (*error)->message;
    /* Translators: %s says why a line was refused. */
    (*error)->message = g_strdup_printf(
        _("%s\nIf this line continues the words above it, start it with a few spaces."), cause);
  }
  return idpt_key_line_blame(line, error);
}

static bool is_in(const IdptKeyLine *line, const char *section)
{
  return g_strcmp0(line->group, section) == 0;
}

static bool is_version(const IdptKeyLine *line)
{
  return line->kind == IDPT_LINE_ENTRY && is_in(line, "idpt") && g_str_equal(line->key, "version");
}

/* A lesson's title, or a stop's title or text, perhaps in one language as in "title[de]". */
static bool is_words(const IdptKeyLine *line)
{
  return line->kind == IDPT_LINE_ENTRY &&
         ((is_in(line, "stop") && g_str_equal(line->key, "text")) ||
          ((is_in(line, "stop") || is_in(line, "idpt")) && g_str_equal(line->key, "title")));
}

/* Comes before all else, since a newer file may hold anything. */
static bool check_version(Part all, bool *versioned, GError **error)
{
  bool ended = false, has_entry = false;
  for (IdptKeyLine *line = all.first; line < all.end; line++) {
    ended |= is_in(line, "end");
    has_entry |= line->kind == IDPT_LINE_ENTRY;
    if (!is_version(line))
      continue;
    while (idpt_key_line_cut_at_semicolon(line))
      continue;
    uint64_t version;
    if (!idpt_number_parse_u64(line->value, 1, UINT64_MAX, &version, error))
      return blame(line, error);
    if (version > IDPT_FILE_VERSION)
      return idpt_refuse(error, _("The view was saved by a newer version of IDPT Explorer"));
    *versioned = true;
  }
  if (!has_entry)
    return idpt_refuse(error, _("This is not a saved view: it has no line such as “c-max=100”"));
  /* Translators: keep "[end]" as it is. */
  return ended || !*versioned || idpt_refuse(error, _("The file is cut short: it has no “[end]”"));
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

/* A key before the first heading, or right under "[stop]", may be of any section. */
static const IdptOption *find_option(const IdptKeyLine *line, GError **error)
{
  const IdptOption *option = line->language == NULL ? idpt_option_find(line->key) : NULL;
  const bool any_section = line->group == NULL || (is_in(line, "stop") && !line->may_continue);
  if (option != NULL && (any_section || is_in(line, idpt_section_name(option->section))))
    return option;
  if (option != NULL || g_str_equal(line->key, "text")) {
    /* Translators: %s is the name of a section. */
    idpt_refuse(error, _("This key belongs under “[%s]”"),
                option != NULL ? idpt_section_name(option->section) : "stop");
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

static const char *get_value(const IdptKeyLine *line, const IdptOption *option)
{
  const char *text = option->type == &idpt_type_text ? line->text : line->value;
  return *text != '\0' ? text : NULL;
}

/* Sets the option in a scene of its own. If the value is refused, it may end in a comment. */
static bool read_value(IdptKeyLine *line, const IdptOption *option, IdptScene *alone,
                       GError **error)
{
  g_autoptr(GError) cause = NULL;
  while (!idpt_scene_set(alone, option, get_value(line, option), &cause)) {
    if (!idpt_key_line_cut_at_semicolon(line)) {
      g_propagate_error(error, g_steal_pointer(&cause));
      return false;
    }
    g_clear_error(&cause);
  }
  return true;
}

static bool read_entry(IdptKeyLine *line, Options *options, GError **error)
{
  const IdptOption *option = find_option(line, error);
  g_auto(IdptScene) alone = idpt_scene_default();
  if (option == NULL || !read_value(line, option, &alone, error))
    return false;
  g_autofree char *value = idpt_scene_get(&alone, option);
  GString *earlier = g_hash_table_lookup(options->values, option->name);
  if (earlier == NULL)
    g_hash_table_insert(options->values, g_strdup(option->name), g_string_new(value));
  else if (!idpt_option_is_list(option) && option->type != &idpt_type_condition &&
           !g_str_equal(earlier->str, value ?: ""))
    return idpt_refuse(error, _("An earlier line gives another value"));
  else if (idpt_option_is_list(option) && value != NULL)
    g_string_append_printf(earlier, "%s%s", earlier->len > 0 ? ", " : "", value);

  const IdptAssignment assignment = {option, get_value(line, option)};
  if (assignment.text != NULL && !idpt_option_is_list(option))
    g_array_append_val(options->assignments, assignment);
  return true;
}

static bool read_line(IdptKeyLine *line, Options *options, GError **error)
{
  switch (line->kind) {
  case IDPT_LINE_HEADING:
    return check_heading(line->group, error);
  case IDPT_LINE_ENTRY:
    return is_words(line) || is_version(line) || read_entry(line, options, error);
  case IDPT_LINE_OTHER:
    return idpt_refuse(error, _("Expected “key=value” or “[section]”"));
  case IDPT_LINE_COMMENT:
  case IDPT_LINE_CONTINUATION:
    break;
  }
  return true;
}

static void free_string(void *string)
{
  g_string_free(string, TRUE);
}

/* Adds the part's options to the scene. */
static bool read_scene(Part part, IdptScene *scene, GPtrArray *notes, GError **error)
{
  g_autoptr(GHashTable) values =
      g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_string);
  g_autoptr(GArray) assignments = g_array_new(FALSE, FALSE, sizeof(IdptAssignment));
  for (IdptKeyLine *line = part.first; line < part.end; line++)
    if (!read_line(line, &(Options){assignments, values}, error))
      return blame(line, error);
  /* A list is assigned once for all its lines, since each assignment copies what came before. */
  IDPT_FOR_EACH_OPTION (option) {
    const GString *list =
        idpt_option_is_list(option) ? g_hash_table_lookup(values, option->name) : NULL;
    if (list != NULL && list->len > 0)
      g_array_append_vals(assignments, &(IdptAssignment){option, list->str}, 1);
  }
  if (idpt_scene_assign(scene, assignments, error) != NULL)
    return false;
  char *note = idpt_scene_note_reading(scene, assignments);
  if (note != NULL)
    g_ptr_array_add(notes, note);
  return idpt_scene_check(scene, error);
}

static const IdptOption *option_of(const IdptKeyLine *line)
{
  return line->kind == IDPT_LINE_ENTRY && !is_words(line) ? idpt_option_find(line->key) : NULL;
}

/* The part's first line that gives the option a value; NULL if there is none. */
static const IdptKeyLine *find_entry(Part part, const char *name)
{
  for (const IdptKeyLine *line = part.first; line < part.end; line++)
    if (line->kind == IDPT_LINE_ENTRY && g_str_equal(line->key, name) && *line->value != '\0')
      return line;
  return NULL;
}

/* "c=65" before the first stop sets both ends of a bound, and a stop's "c-max=100" replaces only
 * one. `fixed` is the first of those options. */
static void note_half_replaced(Part stop, const IdptOption *fixed, const IdptScene *common,
                               const IdptScene *scene, GPtrArray *notes)
{
  g_autofree char *value = idpt_scene_get(common, fixed);
  if (value == NULL || idpt_scene_same_value(common, scene, fixed))
    return;
  g_autofree char *min_name = g_strconcat(fixed->name, "-min", NULL),
                  *max_name = g_strconcat(fixed->name, "-max", NULL);
  const IdptKeyLine *min = find_entry(stop, min_name), *max = find_entry(stop, max_name);
  if ((min == NULL) == (max == NULL) || find_entry(stop, fixed->name) != NULL)
    return;
  g_autofree char *low = idpt_scene_get(scene, idpt_option_find(min_name)),
                  *high = idpt_scene_get(scene, idpt_option_find(max_name));
  /* Translators: as in: Read as 65 ≤ c ≤ 100, since “c=65” holds … Add “c-min” … */
  idpt_key_line_note(min ?: max, notes,
                     _("Read as %s ≤ %s ≤ %s, since “%s=%s” stands before the first stop. Add “%s” "
                       "to this stop to change the other end too."),
                     low ?: "0", fixed->name, high, fixed->name, value,
                     min != NULL ? max_name : min_name);
}

/* Says where an option from before the first stop holds though the stop seems to replace it. */
static void note_inherited(Part stop, const IdptScene *common, const IdptScene *scene,
                           GPtrArray *notes)
{
  IDPT_FOR_EACH_OPTION (option)
    if (option->shorthand)
      note_half_replaced(stop, option, common, scene, notes);
  const IdptScene defaults = idpt_scene_default();
  for (const IdptKeyLine *line = stop.first; line < stop.end; line++) {
    const IdptOption *option = option_of(line);
    if (option != NULL && get_value(line, option) == NULL &&
        idpt_scene_same_value(scene, common, option) &&
        !idpt_scene_same_value(scene, &defaults, option))
      idpt_key_line_note(line, notes, _("An empty value keeps the one before the first stop."));
  }
}

/* Whether the stop has no finite query, and does not ask for a plot or a table either. */
static bool needs_stand_in(const IdptScene *scene, const IdptScene *common)
{
  IDPT_FOR_EACH_OPTION (option)
    if (option->section & IDPT_RESULT_SECTIONS && !idpt_scene_equal_value(scene, common, option))
      return false;
  const IdptPanes own = scene->panes.open != common->panes.open ? scene->panes.open : 0;
  return !(own & (IDPT_PANES_PLOT | IDPT_PANES_TABLE)) && idpt_query_is_endless(&scene->query);
}

static IdptLessonWords read_words(Part part)
{
  g_autoptr(GPtrArray) entries = g_ptr_array_new();
  for (IdptKeyLine *line = part.first; line < part.end; line++)
    if (is_words(line))
      g_ptr_array_add(entries, line);
  IdptLessonWords words = idpt_lesson_words_read(entries);
  words.comments = idpt_comments_collect(part.first, part.end);
  return words;
}

/* The first heading of a stop from this line on, or the end. */
static IdptKeyLine *find_stop(IdptKeyLine *line, const IdptKeyLine *end)
{
  while (line < end && !(is_in(line, "stop") && line->kind == IDPT_LINE_HEADING))
    line++;
  return line;
}

/* Where the stop with this heading starts. The comments above the heading are its own, but for
 * those that open the file, or that follow the part before and have a blank line after them. */
static IdptKeyLine *find_start(IdptKeyLine *heading, Part all)
{
  if (heading == all.end)
    return heading;
  IdptKeyLine *start = heading;
  while (start > all.first && start[-1].kind == IDPT_LINE_COMMENT)
    start--;
  if (start == all.first)
    return heading;
  for (IdptKeyLine *line = start; line <= heading; line++)
    if (line[-1].number + 1 < line->number)
      return line;
  return start;
}

/* The options before the first stop hold for every stop that does not give its own. */
static bool read_stop(Part part, IdptLesson *lesson, GPtrArray *notes, GError **error)
{
  g_auto(IdptScene) scene = idpt_scene_copy(&lesson->common);
  if (!read_scene(part, &scene, notes, error))
    return false;
  note_inherited(part, &lesson->common, &scene, notes);
  if (needs_stand_in(&scene, &lesson->common))
    idpt_scene_add_stand_in(&scene);
  g_auto(IdptLessonWords) words = read_words(part);
  return idpt_lesson_insert(lesson, lesson->stops->len, &(IdptStop){words, scene}, error);
}

/* The view has the options of the head so far. */
static bool read_lesson(Part head, Part all, IdptSavedView *view, GPtrArray *notes, GError **error)
{
  IdptLesson *lesson = view->lesson = idpt_lesson_new();
  idpt_lesson_words_clear(&lesson->words);
  lesson->words = read_words(head);
  lesson->common = idpt_scene_copy(&view->scene);
  for (Part part = head; part.end < all.end;) {
    IdptKeyLine *heading = find_stop(part.end, all.end);
    part = (Part){part.end, find_start(find_stop(heading + 1, all.end), all)};
    if (!read_stop(part, lesson, notes, error)) {
      /* Translators: the number of a stop; what is wrong with it follows. */
      g_prefix_error(error, _("Stop %u: "), lesson->stops->len + 1);
      return false;
    }
  }
  idpt_scene_clear(&view->scene);
  view->scene = idpt_scene_copy(&idpt_lesson_get_stop(lesson, 0)->scene);
  return true;
}

static bool check_no_words(Part view, GError **error)
{
  for (const IdptKeyLine *line = view.first; line < view.end; line++)
    if (is_words(line))
      /* Translators: keep "[stop]" as it is. */
      return idpt_refuse(error,
                         _("Only a lesson has a title here, and this file has no “[stop]”")) ||
             blame(line, error);
  return true;
}

/* NULL if there are none. */
static char *join_notes(const GPtrArray *notes)
{
  GString *text = g_string_new(NULL);
  for (unsigned i = 0; i < MIN(notes->len, MOST_NOTES); i++)
    g_string_append_printf(text, "%s%s", i > 0 ? "\n" : "", (const char *)notes->pdata[i]);
  if (notes->len > MOST_NOTES) {
    const unsigned more = notes->len - MOST_NOTES;
    g_string_append_c(text, '\n');
    g_string_append_printf(
        text, ngettext("There is %u more such note.", "There are %u more such notes.", more), more);
  }
  return g_string_free(text, text->len == 0);
}

bool idpt_saved_view_parse(const char *bytes, size_t size, IdptSavedView *view, GError **error)
{
  g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(GArray) lines = idpt_key_text_split(bytes, size, notes, error);
  if (lines == NULL)
    return false;
  IdptKeyLine *first = (IdptKeyLine *)lines->data;
  const Part all = {first, first + lines->len};
  bool versioned = false;
  if (!check_version(all, &versioned, error))
    return false;
  /* The program always states the version, and a person need not. */
  idpt_typed_words_read(lines, versioned, notes);
  const Part head = {first, find_start(find_stop(first, all.end), all)};
  g_auto(IdptSavedView) read = {.scene = idpt_scene_default()};
  if (!read_scene(head, &read.scene, notes, error) ||
      !(head.end < all.end ? read_lesson(head, all, &read, notes, error)
                           : check_no_words(all, error)))
    return false;
  *view = (IdptSavedView){
      idpt_scene_copy(&read.scene), g_steal_pointer(&read.lesson), join_notes(notes),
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
