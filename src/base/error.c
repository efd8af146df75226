#include "base/error.h"

/* G_DEFINE_QUARK takes the name unquoted, and clang-format would space its hyphens as minus signs.
 */
GQuark idpt_error_quark(void)
{
  return g_quark_from_static_string("idpt-error-quark");
}

enum {
  MAX_EXCERPT = 40
};

char *idpt_error_quote(const char *text)
{
  g_autofree char *valid = g_strstrip(g_utf8_make_valid(text, -1));
  GString *excerpt = g_string_new(NULL);
  const char *at = valid;
  for (int i = 0; i < MAX_EXCERPT && *at != '\0'; i++, at = g_utf8_next_char(at)) {
    const gunichar character = g_utf8_get_char(at);
    g_string_append_unichar(excerpt, g_unichar_iscntrl(character) ? ' ' : character);
  }
  if (*at != '\0')
    g_string_append(excerpt, "…");
  return g_string_free(excerpt, FALSE);
}

bool idpt_refuse(GError **error, const char *format, ...)
{
  va_list values;
  va_start(values, format);
  g_propagate_error(error, g_error_new_valist(IDPT_ERROR, IDPT_ERROR_INPUT, format, values));
  va_end(values);
  return false;
}

char *idpt_error_get_cause(const GError *error)
{
  return error != NULL ? g_strndup(error->message, strcspn(error->message, "\n")) : NULL;
}
