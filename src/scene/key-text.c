/* Decodes a key file, and splits it into headings and entries. */
#include "scene/key-text.h"

#include "base/error.h"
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

/* Bytes of a legacy code page pass: they do no harm in a comment, and no value accepts them. */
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

static const char plain[] = "\\\n\r\t ", escaped[] = "\\nrts";

char *idpt_key_text_escape(const char *text)
{
  GString *value = g_string_new(NULL);
  for (const char *c = text; *c != '\0'; c++) {
    const char *special = strchr(plain, *c);
    if (special != NULL && (*c != ' ' || c == text || c[1] == '\0'))
      g_string_append_printf(value, "\\%c", escaped[special - plain]);
    else
      g_string_append_c(value, *c);
  }
  return g_string_free(value, FALSE);
}

/* A backslash before any other character stands for itself. */
static char *unescape(const char *value)
{
  char *text = g_strstrip(g_strdup(value)), *end = text;
  for (const char *c = text; *c != '\0'; c++) {
    const char *special = c[0] == '\\' && c[1] != '\0' ? strchr(escaped, c[1]) : NULL;
    *end++ = *(special != NULL ? &plain[special - escaped] : c);
    c += special != NULL;
  }
  *end = '\0';
  return text;
}

/* Splits "key=value" or "key: value", where the key may end in a language in brackets. */
static void split_entry(IdptKeyLine *line, char *tidy, const char *raw)
{
  char *sign = strpbrk(tidy, "=:");
  line->value = unquote(sign != NULL ? sign + 1 : tidy);
  line->text = unescape(strpbrk(raw, "=:") != NULL ? strpbrk(raw, "=:") + 1 : line->value);
  if (sign == NULL)
    return;
  *sign = '\0';
  char *bracket = strchr(tidy, '[');
  if (bracket != NULL && g_str_has_suffix(g_strchomp(tidy), "]")) {
    line->language = g_strndup(bracket + 1, strlen(bracket + 1) - 1);
    *bracket = '\0';
  }
  line->key = idpt_key_text_fold(tidy);
}

static void add_line(GArray *lines, const char *raw, unsigned number)
{
  g_autofree char *tidy = idpt_number_tidy(raw);
  tidy[strcspn(tidy, "#")] = '\0';
  if (*g_strchomp(tidy) == '\0' || *tidy == ';')
    return;
  IdptKeyLine line = {.line = number};
  if (*tidy == '[' && g_str_has_suffix(tidy, "]")) {
    tidy[strlen(tidy) - 1] = '\0';
    g_autofree char *group = idpt_key_text_fold(tidy + 1);
    line.group = g_ref_string_new(group);
  } else {
    char *group = lines->len > 0 ? g_array_index(lines, IdptKeyLine, lines->len - 1).group : NULL;
    line.group = group != NULL ? g_ref_string_acquire(group) : NULL;
    split_entry(&line, tidy, raw);
  }
  g_array_append_val(lines, line);
}

static void clear_line(void *data)
{
  IdptKeyLine *line = data;
  g_clear_pointer(&line->group, g_ref_string_release);
  g_free(line->key);
  g_free(line->language);
  g_free(line->value);
  g_free(line->text);
}

GArray *idpt_key_text_split(const char *bytes, size_t size, GError **error)
{
  g_autofree char *text = decode(bytes, size, error);
  if (text == NULL)
    return NULL;
  /* Zero-terminated, so that even an empty array has an address to count from. */
  GArray *lines = g_array_new(TRUE, FALSE, sizeof(IdptKeyLine));
  g_array_set_clear_func(lines, clear_line);
  const char *at = text;
  for (unsigned number = 1; *at != '\0'; number++) {
    const size_t length = strcspn(at, "\r\n");
    g_autofree char *raw = g_strndup(at, length);
    add_line(lines, raw, number);
    at += length;
    at += *at == '\r';
    at += *at == '\n';
  }
  return lines;
}
