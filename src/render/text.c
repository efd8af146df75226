#include "render/text.h"

/* Of the image that stands for an emoji in an SVG; about that of a colour font's own. */
#define EMOJI_HEIGHT 128.0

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

static gboolean is_overline(PangoAttribute *attribute, G_GNUC_UNUSED void *data)
{
  return attribute->klass->type == PANGO_ATTR_OVERLINE;
}

/* Pango would draw an overline at the top of the line, which in many fonts is well above the root
 * sign. An overline's colour, which draws nothing, takes its place to tell draw_root_bars() where.
 */
static void replace_overlines(PangoAttrList *attributes)
{
  g_autoptr(PangoAttrList) taken = pango_attr_list_filter(attributes, is_overline, NULL);
  GSList *overlines = taken != NULL ? pango_attr_list_get_attributes(taken) : NULL;
  for (const GSList *link = overlines; link != NULL; link = link->next) {
    const PangoAttribute *overline = link->data;
    PangoAttribute *mark = pango_attr_overline_color_new(0, 0, 0);
    mark->start_index = overline->start_index;
    mark->end_index = overline->end_index;
    pango_attr_list_insert(attributes, mark);
  }
  g_slist_free_full(overlines, (GDestroyNotify)pango_attribute_destroy);
}

bool idpt_text_marks_radicand(const PangoAttribute *attribute)
{
  return attribute->klass->type == PANGO_ATTR_OVERLINE_COLOR;
}

PangoLayout *idpt_text_new(const char *font, const char *markup, double size)
{
  PangoLayout *text = pango_layout_new(thread_context());
  g_autoptr(PangoFontDescription) description = pango_font_description_new();
  pango_font_description_set_family(description, font ?: "Sans");
  pango_font_description_set_absolute_size(description, size * PANGO_SCALE);
  pango_layout_set_font_description(text, description);
  pango_layout_set_markup(text, markup, -1);
  PangoAttrList *attributes = pango_layout_get_attributes(text);
  if (attributes != NULL)
    replace_overlines(attributes);
  return text;
}

IdptSize idpt_text_measure(PangoLayout *text)
{
  int width, height;
  pango_layout_get_size(text, &width, &height);
  return (IdptSize){pango_units_to_double(width), pango_units_to_double(height)};
}

PangoFontDescription *idpt_text_describe_font(PangoLayout *text)
{
  const PangoFontDescription *wanted = pango_layout_get_font_description(text);
  g_autoptr(PangoFont) font = pango_context_load_font(pango_layout_get_context(text), wanted);
  return font != NULL ? pango_font_describe_with_absolute_size(font)
                      : pango_font_description_copy(wanted);
}

void idpt_text_set_sink(cairo_surface_t *surface, IdptTextSink *sink)
{
  cairo_surface_set_user_data(surface, &sink_key, sink, NULL);
}

static IdptRect to_rect(PangoRectangle box, IdptVec corner)
{
  return (IdptRect){corner.x + pango_units_to_double(box.x),
                    corner.y + pango_units_to_double(box.y), pango_units_to_double(box.width),
                    pango_units_to_double(box.height)};
}

static bool is_radicand(const PangoGlyphItem *run)
{
  for (const GSList *link = run->item->analysis.extra_attrs; link != NULL; link = link->next)
    if (idpt_text_marks_radicand(link->data))
      return true;
  return false;
}

/* A bar starts at the top right of the ink of the glyph before it. */
static void draw_root_bars(cairo_t *cr, PangoLayout *text, IdptVec corner)
{
  g_autoptr(PangoLayoutIter) iter = pango_layout_get_iter(text);
  IdptRect sign = {0};
  do {
    const PangoGlyphItem *run = pango_layout_iter_get_run_readonly(iter);
    if (run == NULL)
      continue;
    PangoRectangle ink, box;
    if (!is_radicand(run)) {
      pango_layout_iter_get_cluster_extents(iter, &ink, NULL);
      sign = to_rect(ink, corner);
      continue;
    }
    pango_layout_iter_get_cluster_extents(iter, NULL, &box);
    const IdptRect digit = to_rect(box, corner);
    const double thickness = sign.height / 18, left = sign.x + sign.width - thickness;
    cairo_rectangle(cr, left, sign.y, digit.x + digit.width - left, thickness);
  } while (pango_layout_iter_next_cluster(iter));
  cairo_fill(cr);
}

static bool has_colour_glyphs(const PangoGlyphString *glyphs)
{
  for (int i = 0; i < glyphs->num_glyphs; i++)
    if (glyphs->glyphs[i].attr.is_color)
      return true;
  return false;
}

/* Emoji have no outlines, and Cairo writes them into an SVG without their colours. So they are
 * painted as an image that fills their box. */
static void draw_emoji(cairo_t *cr, const PangoGlyphItem *run, IdptRect box, double baseline)
{
  const double zoom = EMOJI_HEIGHT / box.height;
  double x = box.x;
  for (int i = 0; i < run->glyphs->num_glyphs; i++) {
    PangoGlyphString glyph = {.num_glyphs = 1, .glyphs = &run->glyphs->glyphs[i]};
    const double width = pango_units_to_double(glyph.glyphs->geometry.width);
    g_autoptr(cairo_surface_t) image = cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, (int)ceil(fmax(width * zoom, 1)), (int)EMOJI_HEIGHT);
    g_autoptr(cairo_t) painter = cairo_create(image);
    cairo_set_source(painter, cairo_get_source(cr));
    cairo_scale(painter, zoom, zoom);
    cairo_move_to(painter, 0, baseline - box.y);
    pango_cairo_show_glyph_string(painter, run->item->analysis.font, &glyph);
    cairo_save(cr);
    cairo_translate(cr, x, box.y);
    cairo_scale(cr, 1 / zoom, 1 / zoom);
    cairo_set_source_surface(cr, image, 0, 0);
    cairo_paint(cr);
    cairo_restore(cr);
    x += width;
  }
}

static bool has_emoji(PangoLayout *text)
{
  for (const GSList *line = pango_layout_get_lines_readonly(text); line != NULL; line = line->next)
    for (const GSList *run = ((PangoLayoutLine *)line->data)->runs; run != NULL; run = run->next)
      if (has_colour_glyphs(((const PangoGlyphItem *)run->data)->glyphs))
        return true;
  return false;
}

/* Cairo 1.16 moves each glyph to a whole pixel, which makes slanted labels wobble and closes the
 * thin spaces between groups of digits. Outlines stay where they are put. */
static void draw_outlines(cairo_t *cr, PangoLayout *text, IdptVec corner)
{
  g_autoptr(PangoLayoutIter) iter = pango_layout_get_iter(text);
  do {
    const PangoGlyphItem *run = pango_layout_iter_get_run_readonly(iter);
    if (run == NULL)
      continue;
    PangoRectangle extents;
    pango_layout_iter_get_run_extents(iter, NULL, &extents);
    const IdptRect box = to_rect(extents, corner);
    const double baseline =
        corner.y + pango_units_to_double(pango_layout_iter_get_run_baseline(iter));
    if (has_colour_glyphs(run->glyphs) && box.height > 0) {
      draw_emoji(cr, run, box, baseline);
      continue;
    }
    cairo_move_to(cr, box.x + pango_units_to_double(run->start_x_offset), baseline);
    pango_cairo_glyph_string_path(cr, run->item->analysis.font, run->glyphs);
    cairo_fill(cr);
  } while (pango_layout_iter_next_run(iter));
}

void idpt_text_draw(cairo_t *cr, PangoLayout *text, double x, double y, double x_align,
                    double y_align)
{
  const IdptSize size = idpt_text_measure(text);
  const IdptVec corner = {x - x_align * size.width, y - y_align * size.height};
  cairo_new_path(cr);
  if (strstr(pango_layout_get_text(text), "√") != NULL)
    draw_root_bars(cr, text, corner);
  IdptTextSink *sink = cairo_surface_get_user_data(cairo_get_target(cr), &sink_key);
  const cairo_surface_type_t target = cairo_surface_get_type(cairo_get_target(cr));
  if (sink != NULL) {
    sink->take(sink, cr, text, corner, x_align);
  } else if (target == CAIRO_SURFACE_TYPE_PDF ||
             (target == CAIRO_SURFACE_TYPE_SVG && !has_emoji(text))) {
    cairo_move_to(cr, corner.x, corner.y);
    pango_cairo_show_layout(cr, text);
  } else {
    draw_outlines(cr, text, corner);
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
