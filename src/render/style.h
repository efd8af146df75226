/* The look that every picture shares, on the screen and in files. */
#pragma once

#include "base/number-format.h"
#include "render/geometry.h"

#include <cairo.h>
#include <stdbool.h>

typedef enum {
  IDPT_THEME_LIGHT,
  IDPT_THEME_DARK,
  IDPT_THEME_PRINT, /* black, white and greys, for a photocopier */
} IdptTheme;
#define IDPT_N_THEMES (IDPT_THEME_PRINT + 1)

typedef struct {
  IdptTheme theme;
  bool high_contrast;
  bool transparent;   /* leave the background unpainted */
  double scale;       /* of type, lines and dots: at 1, body text is IDPT_TEXT_SIZE units high */
  double least_point; /* the diameter of a plot's crowded points, if more than a pixel */
  IdptDigits digits;
  const char *font; /* the family of all text, or NULL for the default; borrowed */
} IdptStyle;

typedef enum {
  IDPT_INK_PAPER,
  IDPT_INK_TEXT,
  IDPT_INK_MUTED, /* secondary text and construction lines */
  IDPT_INK_GRID,
  IDPT_INK_FILL, /* the inside of a shape */
  IDPT_INK_D,
  IDPT_INK_M,
  IDPT_INK_N,
  IDPT_INK_LEG, /* the squares on the sides */
  IDPT_INK_HYPOTENUSE,
} IdptInk;

/* 0xRRGGBB */
typedef uint32_t IdptColour;

IdptColour idpt_style_colour(const IdptStyle *style, IdptInk ink);
void idpt_style_set_ink(const IdptStyle *style, cairo_t *cr, IdptInk ink);
/* Paints the paper, unless the style is transparent. */
void idpt_style_paint_background(const IdptStyle *style, cairo_t *cr);

void idpt_colour_set_source(cairo_t *cr, IdptColour colour, double alpha);
/* "#rrggbb" */
char *idpt_colour_format(IdptColour colour);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_t, cairo_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)
