#include "export/title.h"

/* At scale 1. */
#define TITLE_SIZE (1.2 * IDPT_TEXT_SIZE)
#define MARGIN 6.0

#define MOST_SHARE 0.3 /* of the page's height */
#define SHRINK 0.85
#define LEAST_SIZE 2.0

/* XML has no way to write most control characters, nor the last two of the basic plane. */
static char *without_controls(const char *typed)
{
  GString *text = g_string_new(NULL);
  for (const char *at = typed; *at != '\0'; at = g_utf8_next_char(at)) {
    const gunichar c = g_utf8_get_char(at);
    const bool unfit = (g_unichar_iscntrl(c) && c != '\n') || c == 0xfffe || c == 0xffff;
    g_string_append_unichar(text, unfit ? ' ' : c);
  }
  return g_string_free(text, FALSE);
}

IdptTitle idpt_title_new(const char *typed, const IdptStyle *style, IdptSize page)
{
  IdptTitle title = {0};
  if (typed == NULL || *typed == '\0')
    return title;
  title.text = without_controls(typed);
  /* A hyphen where a long word is broken would be a character that nobody typed. */
  g_autofree char *markup =
      g_markup_printf_escaped("<span insert_hyphens='false'>%s</span>", title.text);
  const double margin = MARGIN * style->scale, most = MOST_SHARE * page.height;
  double size = TITLE_SIZE * style->scale;
  IdptSize text;
  do {
    g_clear_object(&title.layout);
    title.layout = idpt_text_new(markup, size);
    pango_layout_set_width(title.layout, pango_units_from_double(fmax(page.width - 2 * margin, 1)));
    pango_layout_set_wrap(title.layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_alignment(title.layout, PANGO_ALIGN_CENTER);
    text = idpt_text_measure(title.layout);
    size *= fmin(SHRINK, sqrt(most / text.height));
  } while (text.height > most && size >= LEAST_SIZE);
  /* Centred lines start where the layout's width puts them, so that must be the longest line's. */
  pango_layout_set_width(title.layout, pango_units_from_double(text.width) + 1);
  title.size = (IdptSize){ceil(fmin(text.width + 2 * margin, page.width)),
                          floor(fmin(text.height + margin, page.height / 2))};
  return title;
}

void idpt_title_clear(IdptTitle *title)
{
  g_clear_pointer(&title->text, g_free);
  g_clear_object(&title->layout);
}

void idpt_title_draw(cairo_t *cr, const IdptTitle *title, const IdptStyle *style, double width)
{
  if (title->layout == NULL)
    return;
  idpt_style_set_ink(style, cr, IDPT_INK_TEXT);
  idpt_text_draw(cr, title->layout, width / 2, title->size.height, 0.5, 1);
}
