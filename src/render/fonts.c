#include "render/fonts.h"

#include "base/error.h"
#include "render/text.h"
#include "render/typed-text.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

enum {
  MOST_QUOTED = 8, /* characters */
};

static bool is_installed(PangoContext *context, const char *font)
{
  g_autofree PangoFontFamily **families = NULL;
  int n_families;
  pango_context_list_families(context, &families, &n_families);
  for (int i = 0; i < n_families; i++)
    if (g_ascii_strcasecmp(pango_font_family_get_name(families[i]), font) == 0)
      return true;
  return g_ascii_strcasecmp(font, "sans-serif") == 0;
}

bool idpt_fonts_check(GError **error)
{
  g_autoptr(PangoLayout) text = idpt_text_new(NULL, "", IDPT_TEXT_SIZE);
  g_autoptr(PangoFont) font = pango_context_load_font(pango_layout_get_context(text),
                                                      pango_layout_get_font_description(text));
  if (font == NULL)
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND,
                        _("No font is installed, so no text can be drawn. Install one such as "
                          "DejaVu Sans"));
  return font != NULL;
}

char *idpt_fonts_note_family(const char *font)
{
  if (font == NULL)
    return NULL;
  g_autoptr(PangoLayout) text = idpt_text_new(font, "", IDPT_TEXT_SIZE);
  if (is_installed(pango_layout_get_context(text), font))
    return NULL;
  g_autoptr(PangoFontDescription) used = idpt_text_describe_font(text);
  g_autofree char *excerpt = idpt_error_quote(font);
  return g_strdup_printf(_("The font “%s” is not installed, so “%s” takes its place"), excerpt,
                         pango_font_description_get_family(used));
}

static const char *suggest_font(gunichar c)
{
  /* The wide characters are the emoji, and those of Chinese, Japanese and Korean. */
  if (!g_unichar_iswide(c))
    return "Noto";
  return g_unichar_type(c) == G_UNICODE_OTHER_SYMBOL ? "Noto Color Emoji" : "Noto Sans CJK";
}

/* Pango looks through all fonts for a character, so the chosen family makes no difference. */
char *idpt_fonts_note_characters(const char *typed)
{
  g_autofree char *clean = idpt_typed_text_clean(typed != NULL ? typed : "");
  g_autoptr(PangoLayout) text = idpt_text_new(NULL, "", IDPT_TEXT_SIZE);
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  g_autoptr(GString) missing = g_string_new(NULL);
  unsigned n_missing = 0;
  for (const char *at = clean; *at != '\0' && n_missing <= MOST_QUOTED; at = g_utf8_next_char(at)) {
    const gunichar c = g_utf8_get_char(at);
    if (c < 0x80 || !g_hash_table_add(seen, GUINT_TO_POINTER(c)))
      continue;
    pango_layout_set_text(text, at, g_unichar_to_utf8(c, NULL));
    if (pango_layout_get_unknown_glyphs_count(text) > 0)
      g_string_append_unichar(missing, ++n_missing <= MOST_QUOTED ? c : U'…');
  }
  if (n_missing == 0)
    return NULL;
  return g_strdup_printf(
      /* Translators: some characters, and the name of a font. */
      _("No installed font has “%s”, so boxes are drawn instead. Install a font such as %s"),
      missing->str, suggest_font(g_utf8_get_char(missing->str)));
}
