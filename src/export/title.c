#include "export/title.h"

#include "render/typed-text.h"

/* At scale 1. */
#define TITLE_SIZE (1.2 * IDPT_TEXT_SIZE)
#define MARGIN 6.0

#define MOST_SHARE 0.3 /* of the page's height */
#define SHRINK 0.85
#define LEAST_SIZE 2.0

IdptTitle idpt_title_new(const char *typed, const IdptStyle *style, IdptSize page)
{
  IdptTitle title = {0};
  if (typed == NULL || *typed == '\0')
    return title;
  g_autofree char *clean = idpt_typed_text_clean(typed);
  title.text = idpt_typed_text_set_maths(clean);
  g_autofree char *markup = idpt_typed_text_to_markup(title.text);
  const double margin = MARGIN * style->scale, most = MOST_SHARE * page.height;
  double size = TITLE_SIZE * style->scale;
  IdptSize text;
  do {
    g_clear_object(&title.layout);
    title.layout = idpt_text_new(style->font, markup, size);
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
