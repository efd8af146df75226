/* Decodes a key file, and splits it into headings and entries. */
#include "scene/key-text.h"

#include "base/error.h"
#include "base/number-format.h"
#include "base/number-parse.h"

#include <glib/gi18n.h>

/* By the byte-order mark, or else by where the first character, which is ASCII, has zeros. */
static const char *wide_encoding(const char *bytes, size_t size)
{
  if (size < 4)
    return NULL;
  if (bytes[2] == 0 && bytes[3] == 0)
    return "UTF-32LE";
  if (bytes[0] == 0 && bytes[1] == 0)
    return "UTF-32BE";
  if (bytes[1] == 0 || memcmp(bytes, "\xff\xfe", 2) == 0)
    return "UTF-16LE";
  if (bytes[0] == 0 || memcmp(bytes, "\xfe\xff", 2) == 0)
    return "UTF-16BE";
  return NULL;
}

static char *decode(const char *bytes, size_t size, GError **error)
{
  const char *encoding = wide_encoding(bytes, size);
  gsize length = size;
  g_autofree char *text =
      encoding != NULL ? g_convert(bytes, (gssize)size, "UTF-8", encoding, NULL, &length, NULL)
                       : g_strndup(size > 0 ? bytes : "", size);
  if (text != NULL && strlen(text) == length)
    return g_steal_pointer(&text);
  g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_INPUT,
                      _("The file is damaged, or is not text"));
  return NULL;
}

/* Windows-1252 has Unicode's own numbers, except for the 32 bytes from 0x80 on. */
static char *from_windows_1252(const char *bytes)
{
  static const gunichar from_0x80[] = U"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd"
                                      U"\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
  GString *text = g_string_new(NULL);
  for (const guchar *byte = (const guchar *)bytes; *byte != '\0'; byte++)
    g_string_append_unichar(text, *byte >= 0x80 && *byte < 0xa0 ? from_0x80[*byte - 0x80] : *byte);
  return g_string_free(text, FALSE);
}

char *idpt_key_text_fold(const char *name)
{
  g_autofree char *lower = g_strdelimit(g_strstrip(g_ascii_strdown(name, -1)), "_ ", '-');
  GString *folded = g_string_new(lower + strspn(lower, "-"));
  g_string_replace(folded, "color", "colour", 0);
  return g_string_free(folded, FALSE);
}

static char *unquote(const char *value)
{
  static const char *const pairs[][2] = {{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"„", "“"}};
  char *bare = g_strstrip(g_strdup(value));
  for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++) {
    const size_t opening = strlen(pairs[i][0]);
    if (!g_str_has_prefix(bare, pairs[i][0]) || !g_str_has_suffix(bare + opening, pairs[i][1]))
      continue;
    g_autofree char *quoted = bare;
    return g_strndup(quoted + opening, strlen(quoted + opening) - strlen(pairs[i][1]));
  }
  return bare;
}

/* The first of these ASCII signs, or of their full-width forms; else the end of the text. */
static const char *find_sign(const char *text, const char *signs)
{
  for (; *text != '\0'; text = g_utf8_next_char(text)) {
    const gunichar c = g_utf8_get_char(text);
    const gunichar narrow = c >= U'！' && c <= U'～' ? c - U'！' + '!' : c;
    if (narrow < 0x80 && strchr(signs, (int)narrow) != NULL)
      break;
  }
  return text;
}

static char *tidy_up_to(const char *start, const char *end)
{
  g_autofree char *part = g_strndup(start, (size_t)(end - start));
  return idpt_number_tidy(part);
}

/* The comment starts at `end`, unless the line ends there. */
static void set_comment(IdptKeyLine *line, const char *end)
{
  g_free(line->comment);
  line->comment = *end != '\0' ? g_strdup(end) : NULL;
}

static void end_value_at(IdptKeyLine *line, const char *end)
{
  g_autofree char *tidy = tidy_up_to(line->text, end);
  g_free(line->value);
  line->value = unquote(tidy);
  set_comment(line, end);
}

/* Splits "key=value" or "key: value", where the key may end in a language in brackets. */
static void split_entry(IdptKeyLine *line, const char *sign)
{
  g_autofree char *key = tidy_up_to(line->typed, sign);
  char *bracket = strchr(key, '[');
  if (bracket != NULL && g_str_has_suffix(key, "]")) {
    line->language = g_strndup(bracket + 1, strlen(bracket + 1) - 1);
    *bracket = '\0';
  }
  line->key = idpt_key_text_fold(key);
  line->text = g_strchug(g_strdup(g_utf8_next_char(sign)));
  end_value_at(line, find_sign(line->text, "#"));
}

/* Sets the line's kind and parts. False for a blank line. */
static bool split_line(IdptKeyLine *line)
{
  const char *comment = find_sign(line->typed, "#;"), *sign = find_sign(line->typed, "=:");
  g_autofree char *start = tidy_up_to(line->typed, comment);
  if (*start == '\0') {
    line->kind = IDPT_LINE_COMMENT;
    set_comment(line, comment);
    return line->comment != NULL;
  }
  /* "[3, 4, 5]" is no heading, but may be a line of a text. */
  if (*start == '[' && g_str_has_suffix(start, "]") && !g_ascii_isdigit(start[1])) {
    line->kind = IDPT_LINE_HEADING;
    start[strlen(start) - 1] = '\0';
    g_autofree char *group = idpt_key_text_fold(start + 1);
    line->group = g_ref_string_new(group);
    set_comment(line, comment);
  } else if (sign < comment) {
    line->kind = IDPT_LINE_ENTRY;
    split_entry(line, sign);
  } else {
    line->kind = IDPT_LINE_OTHER;
  }
  return true;
}

static void clear_line(void *data)
{
  IdptKeyLine *line = data;
  g_clear_pointer(&line->group, g_ref_string_release);
  g_free(line->typed);
  g_free(line->comment);
  g_free(line->key);
  g_free(line->language);
  g_free(line->value);
  g_free(line->text);
}

/* Each line's encoding is judged alone, since a file in UTF-8 may have had a line added in an older
 * editor. Returns whether more than a comment was read as Windows-1252. */
static bool add_line(GArray *lines, const char *raw, unsigned number)
{
  const bool is_utf8 = g_utf8_validate(raw, -1, NULL);
  IdptKeyLine line = {.number = number,
                      .indent = strspn(raw, " \t"),
                      .typed = g_strstrip(is_utf8 ? g_strdup(raw) : from_windows_1252(raw))};
  if (!split_line(&line)) {
    clear_line(&line);
    return false;
  }
  char *group = lines->len > 0 ? g_array_index(lines, IdptKeyLine, lines->len - 1).group : NULL;
  if (line.group == NULL && group != NULL)
    line.group = g_ref_string_acquire(group);
  g_array_append_val(lines, line);
  return !is_utf8 && line.kind != IDPT_LINE_COMMENT;
}

GArray *idpt_key_text_split(const char *bytes, size_t size, GPtrArray *notes, GError **error)
{
  g_autofree char *text = decode(bytes, size, error);
  if (text == NULL)
    return NULL;
  /* Zero-terminated, so that even an empty array has an address to count from. */
  GArray *lines = g_array_new(TRUE, FALSE, sizeof(IdptKeyLine));
  g_array_set_clear_func(lines, clear_line);
  const char *at = text;
  bool noted = false;
  for (unsigned number = 1; *at != '\0'; number++) {
    const size_t length = strcspn(at, "\r\n");
    g_autofree char *raw = g_strndup(at, length);
    if (add_line(lines, raw, number) && !noted) {
      idpt_key_line_note(&g_array_index(lines, IdptKeyLine, lines->len - 1), notes,
                         _("The file is not in UTF-8, and was read as Windows-1252. If a letter "
                           "looks wrong, save the file as UTF-8."));
      noted = true;
    }
    at += length;
    at += *at == '\r';
    at += *at == '\n';
  }
  return lines;
}

/* "100 ; easy" and "100;easy" may end in a comment, but "100;200" does not. */
static bool may_start_comment(const char *value, const char *semicolon)
{
  const char *next = semicolon + 1 + strspn(semicolon + 1, " \t");
  return semicolon == value || g_ascii_isspace(semicolon[-1]) ||
         (!g_ascii_isalpha(semicolon[-1]) && !g_ascii_isdigit(*next));
}

bool idpt_key_line_cut_at_semicolon(IdptKeyLine *line)
{
  /* The value is read again after each cut, so the cuts are kept few. Three sides need two. */
  enum {
    MOST_SEMICOLONS = 8
  };
  const size_t length = strlen(line->text) - (line->comment != NULL ? strlen(line->comment) : 0);
  const char *last = NULL;
  for (size_t i = 0, found = 0; i < length && found < MOST_SEMICOLONS; i++)
    if (line->text[i] == ';' && may_start_comment(line->text, line->text + i)) {
      last = line->text + i;
      found++;
    }
  if (last != NULL)
    end_value_at(line, last);
  return last != NULL;
}

static char *introduce(const IdptKeyLine *line)
{
  g_autofree char *number = idpt_number_format(line->number, IDPT_DIGITS_PLAIN);
  g_autofree char *excerpt = idpt_error_quote(line->kind == IDPT_LINE_ENTRY     ? line->key
                                              : line->kind == IDPT_LINE_HEADING ? line->group
                                                                                : line->typed);
  /* Translators: a line's number and its first words; what is wrong with it follows. */
  return g_strdup_printf(_("Line %s (%s): "), number, excerpt);
}

bool idpt_key_line_blame(const IdptKeyLine *line, GError **error)
{
  g_autofree char *introduction = introduce(line);
  g_prefix_error_literal(error, introduction);
  return false;
}

void idpt_key_line_note(const IdptKeyLine *line, GPtrArray *notes, const char *format, ...)
{
  va_list values;
  va_start(values, format);
  g_autofree char *note = g_strdup_vprintf(format, values);
  va_end(values);
  g_autofree char *introduction = introduce(line);
  g_ptr_array_add(notes, g_strconcat(introduction, note, NULL));
}
