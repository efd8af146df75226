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

static char *fold(const char *start, const char *end)
{
  return g_strstrip(g_ascii_strdown(start, end - start));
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

static void add_line(GArray *lines, const char *raw, unsigned number)
{
  g_autofree char *text = idpt_number_tidy(raw);
  if (*text == '\0' || *text == '#' || *text == ';')
    return;
  IdptKeyLine line = {.line = number};
  const char *last = text + strlen(text) - 1, *equals = strchr(text, '=');
  if (*text == '[' && *last == ']') {
    g_autofree char *group = fold(text + 1, last);
    line.group = g_ref_string_new(group);
  } else {
    char *group = lines->len > 0 ? g_array_index(lines, IdptKeyLine, lines->len - 1).group : NULL;
    line.group = group != NULL ? g_ref_string_acquire(group) : NULL;
    line.key = equals != NULL ? fold(text, equals) : NULL;
    line.value = g_strstrip(g_strdup(equals != NULL ? equals + 1 : text));
    line.text = unescape(strchr(raw, '=') != NULL ? strchr(raw, '=') + 1 : line.value);
  }
  g_array_append_val(lines, line);
}

static void clear_line(void *data)
{
  IdptKeyLine *line = data;
  g_clear_pointer(&line->group, g_ref_string_release);
  g_free(line->key);
  g_free(line->value);
  g_free(line->text);
}

GArray *idpt_key_text_split(const char *bytes, size_t size, GError **error)
{
  g_autofree char *text = decode(bytes, size, error);
  if (text == NULL)
    return NULL;
  GArray *lines = g_array_new(FALSE, FALSE, sizeof(IdptKeyLine));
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
