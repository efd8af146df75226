#include "render/style.h"

/* The hues of d, m and n are Okabe and Ito's vermilion, blue and bluish green, darkened or
 * lightened until text in them has a contrast of 4.5 : 1 with the paper. */
static const IdptColour inks[][IDPT_N_THEMES] = {
    [IDPT_INK_PAPER] = {0xffffff, 0x1e1e1e, 0xffffff},
    [IDPT_INK_TEXT] = {0x1f2328, 0xf0f0f0, 0x000000},
    [IDPT_INK_MUTED] = {0x626a73, 0xa8adb4, 0x505050},
    [IDPT_INK_GRID] = {0xe6e8eb, 0x36383b, 0xdedede},
    [IDPT_INK_FILL] = {0xf1f3f8, 0x2b2e35, 0xf2f2f2},
    [IDPT_INK_D] = {0xbf4f00, 0xff9147, 0x000000},
    [IDPT_INK_M] = {0x0069b0, 0x62b8f2, 0x404040},
    [IDPT_INK_N] = {0x007f5c, 0x3fd0a0, 0x686868},
    [IDPT_INK_LEG] = {0xb07d00, 0xf0c850, 0x747474},
    [IDPT_INK_HYPOTENUSE] = {0x7444b8, 0xb79af0, 0x282828},
};

IdptColour idpt_style_colour(const IdptStyle *style, IdptInk ink)
{
  const bool dark = style->theme == IDPT_THEME_DARK;
  if (style->high_contrast && (ink == IDPT_INK_TEXT || ink == IDPT_INK_MUTED))
    return dark ? 0xffffff : 0x000000;
  if (style->high_contrast && ink == IDPT_INK_GRID)
    return dark ? 0x606060 : 0xb8b8b8;
  return inks[ink][style->theme];
}

void idpt_style_set_ink(const IdptStyle *style, cairo_t *cr, IdptInk ink)
{
  idpt_colour_set_source(cr, idpt_style_colour(style, ink), 1);
}

void idpt_style_paint_background(const IdptStyle *style, cairo_t *cr)
{
  if (style->transparent)
    return;
  idpt_style_set_ink(style, cr, IDPT_INK_PAPER);
  cairo_paint(cr);
}

void idpt_colour_set_source(cairo_t *cr, IdptColour colour, double alpha)
{
  cairo_set_source_rgba(cr, (colour >> 16 & 0xff) / 255.0, (colour >> 8 & 0xff) / 255.0,
                        (colour & 0xff) / 255.0, alpha);
}

char *idpt_colour_format(IdptColour colour)
{
  return g_strdup_printf("#%06x", colour);
}
