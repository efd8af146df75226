/* A line after a title or text continues it, unless the line could be a key or a heading, even a
 * misspelt one. Then it is read as that, so that a slip gets its message and does not vanish into
 * the words. Indenting the line settles the doubt the other way. */
#include "scene/typed-words.h"

#include "base/error.h"
#include "scene/escapes.h"
#include "scene/scene.h"

#include <glib/gi18n.h>

static bool has_words(const IdptKeyLine *line)
{
  return line->kind == IDPT_LINE_ENTRY &&
         (g_str_equal(line->key, "title") || g_str_equal(line->key, "text"));
}

static bool accepts(const IdptOption *option, const char *value)
{
  g_auto(IdptScene) scene = idpt_scene_default();
  return option != NULL && idpt_scene_set(&scene, option, value, NULL);
}

/* As "c-max 100", "[query" and "stop" do. */
static bool lacks_only_a_sign(const IdptKeyLine *line)
{
  const size_t length = strcspn(line->typed, " \t");
  g_autofree char *first = g_strndup(line->typed, length), *name = idpt_key_text_fold(first);
  const IdptOption *option = idpt_option_find(name);
  return (*name == '[' && g_ascii_isalpha(name[1])) ||
         (g_str_equal(name, "stop") && line->typed[length] == '\0') ||
         (option != NULL && !option->shorthand && accepts(option, line->typed + length));
}

/* One word before the sign may be any key. Two may be one if they start or end as one does. */
static bool may_be_misspelt_key(const IdptKeyLine *line)
{
  const char *typed = line->typed;
  while (g_ascii_isalpha(*typed) || *typed == '-' || *typed == '_')
    typed++;
  typed += strspn(typed, " \t");
  if (*line->key != '\0' && *typed != '\0' && strchr("=:[", *typed) != NULL)
    return true;
  /* The keys of several words, such as "c-max" and "point-size", all have two. */
  const char *dash = strchr(line->key, '-');
  if (dash == NULL || strchr(dash + 1, '-') != NULL)
    return false;
  const size_t first_length = (size_t)(dash - line->key) + 1;
  IDPT_FOR_EACH_OPTION (option)
    if (strncmp(option->name, line->key, first_length) == 0 &&
        option->name[first_length] == dash[1])
      return true;
  return g_str_equal(dash, "-max") || g_str_equal(dash, "-min");
}

static bool ends_sentence(const GString *text)
{
  return text->len == 0 || strchr(".?!", text->str[text->len - 1]) != NULL;
}

typedef enum {
  CONTINUES_NO,
  CONTINUES_PERHAPS,
  CONTINUES_YES,
} Continues;

/* `text` is what the entry `words` holds so far. */
static Continues continues(const IdptKeyLine *line, const IdptKeyLine *words, const GString *text)
{
  if (line->kind == IDPT_LINE_HEADING || has_words(line))
    return CONTINUES_NO;
  const bool indented = line->indent > words->indent;
  if (line->kind == IDPT_LINE_OTHER)
    return indented || !lacks_only_a_sign(line) ? CONTINUES_YES : CONTINUES_PERHAPS;
  if (g_str_equal(line->key, "version"))
    return CONTINUES_NO;
  const IdptOption *option = idpt_option_find(line->key);
  if (option == NULL)
    return indented || !may_be_misspelt_key(line) ? CONTINUES_YES : CONTINUES_PERHAPS;
  /* Only keys such as "c" and "area" also read as an equation in a sentence. */
  if (!option->shorthand || !g_str_equal(words->key, "text"))
    return CONTINUES_NO;
  const bool is_prose = strchr(line->value, ' ') != NULL && strchr(line->value, ';') == NULL &&
                        !accepts(option, line->value);
  if (indented || is_prose)
    return CONTINUES_YES;
  return ends_sentence(text) ? CONTINUES_NO : CONTINUES_PERHAPS;
}

static void append_words(GString *text, const IdptKeyLine *line, const char *value,
                         bool from_program, GPtrArray *notes)
{
  const char *doubtful;
  g_autofree char *words = idpt_escapes_read(value, from_program, &doubtful);
  g_string_append(text, words);
  if (doubtful == NULL)
    return;
  g_autofree char *word = g_strndup(doubtful, strcspn(doubtful, " "));
  g_autofree char *excerpt = idpt_error_quote(word);
  const char *meaning = doubtful[1] == '\\'  ? _("one backslash")
                        : doubtful[1] == 't' ? _("a tab")
                        : doubtful[1] == 's' ? _("a space")
                                             : _("a new line");
  /* Translators: as in: The “\t” of “\times” was read as a tab. */
  idpt_key_line_note(line, notes,
                     _("The “%.2s” of “%s” was read as %s. To keep a backslash, type it twice."),
                     doubtful, excerpt, meaning);
}

/* As "- one" and "2. two" do. */
static bool starts_list_item(const char *typed)
{
  const size_t digits = strspn(typed, "0123456789");
  return g_str_has_prefix(typed, "- ") || g_str_has_prefix(typed, "* ") ||
         g_str_has_prefix(typed, "• ") ||
         (digits == 1 && (g_str_has_prefix(typed + 1, ". ") || g_str_has_prefix(typed + 1, ") ")));
}

/* Ends the text so far with what belongs between it and the line. */
static void append_joint(GString *text, const IdptKeyLine *line)
{
  /* Other formats ask for a backslash at the end of a line that goes on. */
  if (text->len >= 2 && g_str_equal(text->str + text->len - 2, " \\"))
    g_string_truncate(text, text->len - 2);
  if (text->len == 0 || text->str[text->len - 1] == '\n')
    return;
  const bool after_blank_line = line[-1].number + 1 < line->number;
  g_string_append(text, after_blank_line ? "\n\n" : starts_list_item(line->typed) ? "\n" : " ");
}

static void read_entry(IdptKeyLine *words, const IdptKeyLine *end, bool from_program,
                       GPtrArray *notes)
{
  GString *text = g_string_new(NULL);
  append_words(text, words, words->text, from_program, notes);
  g_clear_pointer(&words->comment, g_free); /* a # in the words is one of them */
  for (IdptKeyLine *line = words + 1; line < end; line++) {
    if (line->kind == IDPT_LINE_COMMENT)
      continue;
    const Continues verdict = continues(line, words, text);
    line->may_continue = verdict == CONTINUES_PERHAPS;
    if (verdict != CONTINUES_YES)
      break;
    line->kind = IDPT_LINE_CONTINUATION;
    g_clear_pointer(&line->comment, g_free);
    append_joint(text, line);
    append_words(text, line, line->typed, false, notes);
  }
  g_free(words->text);
  words->text = g_string_free(text, FALSE);
}

void idpt_typed_words_read(GArray *lines, bool from_program, GPtrArray *notes)
{
  IdptKeyLine *first = (IdptKeyLine *)lines->data, *end = first + lines->len;
  for (IdptKeyLine *line = first; line < end; line++)
    if (has_words(line))
      read_entry(line, end, from_program, notes);
}
