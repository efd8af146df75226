/* In place of each text Cairo draws a placeholder: a stroke whose mitre limit is the text's number.
 * The stroke's element is then swapped for the text, which so keeps its turn, its clip and its
 * transform. */
#include "export/svg-text.h"

enum {
  FIRST_PLACEHOLDER = 7000000,
};

/* Cairo 1.16 writes the limit within a style, and 1.18 as an attribute. */
#define PLACEHOLDER_PATTERN                                                                        \
  "<path [^>]*?stroke-miterlimit[:=\"]+(7\\d{6})\\b[^>]*?( transform=\"[^\"]*\")?\\s*/>"

struct IdptSvgText {
  IdptTextSink sink;
  GPtrArray *texts; /* the <text> elements of each, about its top left corner */
};

static void append_length(GString *svg, const char *name, int pango_units)
{
  char number[G_ASCII_DTOSTR_BUF_SIZE];
  g_ascii_formatd(number, sizeof number, "%.6g", pango_units_to_double(pango_units));
  g_string_append_printf(svg, " %s=\"%s\"", name, number);
}

static void append_colour(GString *svg, double red, double green, double blue)
{
  g_string_append_printf(svg, " fill=\"#%02lx%02lx%02lx\"", lround(255 * red), lround(255 * green),
                         lround(255 * blue));
}

/* `rise` is that of the run before. */
static void append_run(GString *svg, const char *text, const PangoGlyphItem *run, int base_size,
                       int rise)
{
  const PangoAnalysis *analysis = &run->item->analysis;
  g_string_append(svg, "<tspan");
  if (run->y_offset != rise)
    append_length(svg, "dy", rise - run->y_offset);
  if (analysis->font != NULL) {
    g_autoptr(PangoFontDescription) font = pango_font_describe_with_absolute_size(analysis->font);
    if (pango_font_description_get_size(font) != base_size)
      append_length(svg, "font-size", pango_font_description_get_size(font));
    if (pango_font_description_get_style(font) != PANGO_STYLE_NORMAL)
      g_string_append(svg, " font-style=\"italic\"");
    if (pango_font_description_get_weight(font) >= PANGO_WEIGHT_SEMIBOLD)
      g_string_append(svg, " font-weight=\"bold\"");
  }
  for (const GSList *link = analysis->extra_attrs; link != NULL; link = link->next) {
    const PangoAttrColor *attribute = link->data;
    if (attribute->attr.klass->type == PANGO_ATTR_FOREGROUND)
      append_colour(svg, attribute->color.red / 65535.0, attribute->color.green / 65535.0,
                    attribute->color.blue / 65535.0);
  }
  g_autofree char *escaped = g_markup_escape_text(text + run->item->offset, run->item->length);
  /* The space at which a line wraps takes no room. */
  if (run->glyphs->num_glyphs > 0 &&
      run->glyphs->glyphs[run->glyphs->num_glyphs - 1].geometry.width == 0)
    g_strchomp(escaped);
  g_string_append_printf(svg, ">%s</tspan>", escaped);
}

static int in_reading_order(const void *one, const void *other)
{
  const PangoGlyphItem *p = one, *q = other;
  return p->item->offset - q->item->offset;
}

/* A line is anchored as it is aligned, so that it stays in place when edited or in another font.
 * But LibreOffice would anchor each of several runs by itself, and so pile them up. */
static void append_line(GString *svg, PangoLayoutIter *iter, const PangoFontDescription *font,
                        double x_align)
{
  static const char *const anchors[] = {"start", "middle", "end"};
  const PangoLayoutLine *line = pango_layout_iter_get_line_readonly(iter);
  const bool leftward = line->resolved_dir == PANGO_DIRECTION_RTL;
  const int halves =
      g_slist_length(line->runs) > 1 ? 2 * leftward : (int)CLAMP(lround(2 * x_align), 0, 2);
  const int size = pango_font_description_get_size(font);
  PangoRectangle box;
  pango_layout_iter_get_line_extents(iter, NULL, &box);

  /* CSS wants quotes around a name such as "Source Sans 3". */
  const char *family = pango_font_description_get_family(font);
  const char *quote = family[strspn(family, G_CSET_A_2_Z G_CSET_a_2_z " ")] != '\0' ? "\"" : "";
  g_autofree char *start = g_markup_printf_escaped(
      "<text xml:space=\"preserve\" font-family=\"%s%s%s, sans-serif\" text-anchor=\"%s\"", quote,
      family, quote, anchors[leftward ? 2 - halves : halves]);
  g_string_append(svg, start);
  if (leftward)
    g_string_append(svg, " direction=\"rtl\"");
  append_length(svg, "font-size", size);
  append_length(svg, "x", box.x + box.width * halves / 2);
  append_length(svg, "y", pango_layout_iter_get_baseline(iter));
  g_string_append_c(svg, '>');

  g_autoptr(GSList) runs = g_slist_sort(g_slist_copy(line->runs), in_reading_order);
  int rise = 0;
  for (const GSList *link = runs; link != NULL; link = link->next) {
    const PangoGlyphItem *run = link->data;
    append_run(svg, pango_layout_get_text(line->layout), run, size, rise);
    rise = run->y_offset;
  }
  g_string_append(svg, "</text>");
}

/* The attributes of a group, the end of its tag, and its lines. */
static char *describe(cairo_t *cr, PangoLayout *text, double x_align)
{
  GString *svg = g_string_new(NULL);
  double red = 0, green = 0, blue = 0, alpha = 1;
  cairo_pattern_get_rgba(cairo_get_source(cr), &red, &green, &blue, &alpha);
  append_colour(svg, red, green, blue);
  if (alpha < 1)
    append_length(svg, "fill-opacity", pango_units_from_double(alpha));
  g_string_append_c(svg, '>');

  g_autoptr(PangoFontDescription) font = idpt_text_describe_font(text);
  if (pango_layout_get_line_count(text) > 1)
    x_align = (int)pango_layout_get_alignment(text) / 2.0;
  g_autoptr(PangoLayoutIter) iter = pango_layout_get_iter(text);
  do
    append_line(svg, iter, font, x_align);
  while (pango_layout_iter_next_line(iter));
  return g_string_free(svg, FALSE);
}

static void collect(IdptTextSink *sink, cairo_t *cr, PangoLayout *text, IdptVec corner,
                    double x_align)
{
  const IdptSvgText *self = (IdptSvgText *)sink;
  const IdptSize size = idpt_text_measure(text);
  cairo_save(cr);
  cairo_translate(cr, corner.x, corner.y);
  /* Cairo leaves out a stroke that cannot be seen, so this one crosses the whole text. */
  cairo_move_to(cr, 0, 0);
  cairo_line_to(cr, size.width, size.height);
  cairo_set_line_width(cr, size.height);
  cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_miter_limit(cr, FIRST_PLACEHOLDER + self->texts->len);
  cairo_stroke(cr);
  cairo_restore(cr);
  g_ptr_array_add(self->texts, describe(cr, text, x_align));
}

IdptSvgText *idpt_svg_text_new(cairo_surface_t *surface)
{
  IdptSvgText *self = g_new(IdptSvgText, 1);
  *self = (IdptSvgText){{collect}, g_ptr_array_new_with_free_func(g_free)};
  idpt_text_set_sink(surface, &self->sink);
  return self;
}

static gboolean swap_placeholder(const GMatchInfo *match, GString *result, void *data)
{
  const GPtrArray *texts = data;
  g_autofree char *number = g_match_info_fetch(match, 1), *transform = g_match_info_fetch(match, 2);
  const char *text = texts->pdata[g_ascii_strtoull(number, NULL, 10) - FIRST_PLACEHOLDER];
  g_string_append_printf(result, "<g%s%s</g>", transform != NULL ? transform : "", text);
  return FALSE;
}

void idpt_svg_text_insert(const IdptSvgText *self, GString *svg)
{
  g_autoptr(GRegex) placeholders = g_regex_new(PLACEHOLDER_PATTERN, G_REGEX_RAW, 0, NULL);
  g_autofree char *swapped = g_regex_replace_eval(placeholders, svg->str, (gssize)svg->len, 0, 0,
                                                  swap_placeholder, self->texts, NULL);
  g_string_assign(svg, swapped);
}

void idpt_svg_text_free(IdptSvgText *self)
{
  g_ptr_array_unref(self->texts);
  g_free(self);
}
