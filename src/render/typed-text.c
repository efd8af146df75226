#include "render/typed-text.h"

#include <glib.h>
#include <stdbool.h>

/* XML has no way to write most control characters, nor the last two of the basic plane. */
char *idpt_typed_text_clean(const char *typed)
{
  GString *text = g_string_new(NULL);
  for (const char *at = typed; *at != '\0'; at = g_utf8_next_char(at)) {
    const gunichar c = g_utf8_get_char(at);
    const bool unfit = (g_unichar_iscntrl(c) && c != '\n') || c == 0xfffe || c == 0xffff;
    g_string_append_unichar(text, unfit ? ' ' : c);
  }
  return g_string_free(text, FALSE);
}

char *idpt_typed_text_to_markup(const char *typed)
{
  g_autofree char *text = idpt_typed_text_clean(typed);
  /* A hyphen where a long word is broken would be a character that nobody typed. */
  return g_markup_printf_escaped("<span insert_hyphens='false'>%s</span>", text);
}
