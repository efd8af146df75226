#include "render/typed-text.h"

#include <glib/gi18n.h>
#include <stdbool.h>

/* Unicode keeps these for a program's own use, and Cairo refuses a text that has one. */
static bool is_noncharacter(gunichar c)
{
  return (c & 0xfffe) == 0xfffe || (c >= 0xfdd0 && c <= 0xfdef);
}

/* XML has no way to write most control characters. */
char *idpt_typed_text_clean(const char *typed)
{
  GString *text = g_string_new(NULL);
  for (const char *at = typed; *at != '\0'; at = g_utf8_next_char(at)) {
    const gunichar c = g_utf8_get_char(at);
    const bool unfit = (g_unichar_iscntrl(c) && c != '\n') || is_noncharacter(c);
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

enum {
  LONGEST_WORD = 80,        /* in characters, as are the next two */
  LONGEST_PARAGRAPH = 1000, /* it is broken at the next space */
  LONGEST_LABEL = 25000,
  MOST_LABEL_LINES = 400,
};

char *idpt_typed_text_for_label(const char *typed)
{
  GString *text = g_string_new(NULL);
  unsigned word = 0, paragraph = 0, lines = 0;
  const char *at = typed;
  for (unsigned n = 0; *at != '\0' && n < LONGEST_LABEL && lines < MOST_LABEL_LINES; n++) {
    const gunichar c = g_utf8_get_char(at);
    const bool breaks = c == '\n' || (c == ' ' && paragraph >= LONGEST_PARAGRAPH);
    /* Scripts without spaces wrap anywhere by themselves, so they count only as paragraphs. */
    if (!breaks && c != ' ' && (word >= LONGEST_WORD || paragraph >= 2 * LONGEST_PARAGRAPH)) {
      g_string_append_c(text, '\n');
      word = paragraph = 0;
      lines++;
    }
    g_string_append_unichar(text, breaks ? '\n' : c);
    word = breaks || c == ' ' || c >= 0x80 ? 0 : word + 1;
    paragraph = breaks ? 0 : paragraph + 1;
    lines += breaks;
    at = g_utf8_next_char(at);
  }
  if (*at != '\0')
    g_string_append_printf(text, "\n%s", _("… The rest is too long to show here."));
  return g_string_free(text, FALSE);
}
