#include "render/text.h"

static const cairo_user_data_key_t sink_key;

/* Pango's objects belong to one thread, so each thread keeps a context of its own. */
static PangoContext *thread_context(void)
{
  static GPrivate key = G_PRIVATE_INIT(g_object_unref);
  PangoContext *context = g_private_get(&key);
  if (context != NULL)
    return context;

  context = pango_font_map_create_context(pango_cairo_font_map_get_default());
  cairo_font_options_t *options = cairo_font_options_create();
  cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options(context, options);
  cairo_font_options_destroy(options);
  pango_context_set_round_glyph_positions(context, FALSE);
  g_private_set(&key, context);
  return context;
}

PangoLayout *idpt_text_new(const char *font, const char *markup, double size)
{
  PangoLayout *text = pango_layout_new(thread_context());
  g_autoptr(PangoFontDescription) description = pango_font_description_new();
  pango_font_description_set_family(description, font ?: "Sans");
  pango_font_description_set_absolute_size(description, size * PANGO_SCALE);
  pango_layout_set_font_description(text, description);
  pango_layout_set_markup(text, markup, -1);
  return text;
}

IdptSize idpt_text_measure(PangoLayout *text)
{
  int width, height;
  pango_layout_get_size(text, &width, &height);
  return (IdptSize){pango_units_to_double(width), pango_units_to_double(height)};
}

void idpt_text_set_sink(cairo_surface_t *surface, IdptTextSink *sink)
{
  cairo_surface_set_user_data(surface, &sink_key, sink, NULL);
}

void idpt_text_draw(cairo_t *cr, PangoLayout *text, double x, double y, double x_align,
                    double y_align)
{
  const IdptSize size = idpt_text_measure(text);
  const IdptVec corner = {x - x_align * size.width, y - y_align * size.height};
  cairo_new_path(cr);
  cairo_move_to(cr, corner.x, corner.y);
  IdptTextSink *sink = cairo_surface_get_user_data(cairo_get_target(cr), &sink_key);
  const cairo_surface_type_t target = cairo_surface_get_type(cairo_get_target(cr));
  if (sink != NULL) {
    cairo_new_path(cr);
    sink->take(sink, cr, text, corner, x_align);
  } else if (target == CAIRO_SURFACE_TYPE_PDF || target == CAIRO_SURFACE_TYPE_SVG) {
    pango_cairo_show_layout(cr, text);
  } else {
    /* Cairo 1.16 moves each glyph to a whole pixel, which makes slanted labels wobble and closes
     * the thin spaces between groups of digits. Outlines stay where they are put. */
    pango_cairo_layout_path(cr, text);
    cairo_fill(cr);
  }
  cairo_new_path(cr);
}

void idpt_text_draw_turned(cairo_t *cr, PangoLayout *text, IdptColour colour, IdptVec at,
                           IdptVec align, double angle)
{
  cairo_save(cr);
  idpt_colour_set_source(cr, colour, 1);
  cairo_translate(cr, at.x, at.y);
  cairo_rotate(cr, angle);
  idpt_text_draw(cr, text, 0, 0, align.x, align.y);
  cairo_restore(cr);
}
