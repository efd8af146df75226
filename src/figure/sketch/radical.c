#include "figure/sketch/radical.h"

/* An en space, which is half as wide as the type is high. */
#define SIGN_ROOM "\u2002"

char *idpt_radicals_make_room(const char *markup)
{
  GString *text = g_string_new(markup);
  g_string_replace(text, "√<span overline", SIGN_ROOM "<span overline", 0);
  return g_string_free(text, FALSE);
}

static double get_x(PangoLayout *layout, unsigned index)
{
  PangoRectangle place;
  pango_layout_index_to_pos(layout, (int)index, &place);
  return pango_units_to_double(place.x);
}

static void draw_sign(cairo_t *cr, PangoLayout *layout, const PangoAttribute *radicand)
{
  /* In heights of the type, rightwards from the sign's start and up from the baseline. */
  static const IdptVec corners[] = {{0, 0.36}, {0.1, 0.43}, {0.26, -0.04}, {0.46, 0.93}};
  const IdptSize size = idpt_text_measure(layout);
  const double start = get_x(layout, radicand->start_index - (unsigned)strlen(SIGN_ROOM));
  const double type = 2 * (get_x(layout, radicand->start_index) - start);
  const double baseline =
      pango_units_to_double(pango_layout_get_baseline(layout)) - size.height / 2;
  double y = 0;
  for (size_t i = 0; i < G_N_ELEMENTS(corners); i++) {
    y = baseline - corners[i].y * type;
    cairo_line_to(cr, start - size.width / 2 + corners[i].x * type, y);
  }
  cairo_line_to(cr, get_x(layout, radicand->end_index) - size.width / 2, y);
  cairo_set_line_width(cr, type / 16);
  cairo_stroke(cr);
}

void idpt_radicals_draw(cairo_t *cr, PangoLayout *layout)
{
  PangoAttrList *list = pango_layout_get_attributes(layout);
  GSList *attributes = list != NULL ? pango_attr_list_get_attributes(list) : NULL;
  for (const GSList *link = attributes; link != NULL; link = link->next) {
    const PangoAttribute *attribute = link->data;
    if (idpt_text_marks_radicand(attribute))
      draw_sign(cr, layout, attribute);
  }
  g_slist_free_full(attributes, (GDestroyNotify)pango_attribute_destroy);
}
