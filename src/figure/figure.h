/* One right triangle, drawn as the paper's figures or as one of the teaching figures. */
#pragma once

#include "figure/construction.h"
#include "figure/parts.h"
#include "render/style.h"

/* The fixed name used by options and files, such as "2" or "squares". */
const char *idpt_figure_kind_name(IdptFigureKind kind);
/* Translated: a few words for a list to choose from, and a line on what the figure shows. */
const char *idpt_figure_kind_title(IdptFigureKind kind);
const char *idpt_figure_kind_tooltip(IdptFigureKind kind);
/* Whether it uses the `colours` of its options. */
bool idpt_figure_kind_colours_families(IdptFigureKind kind);

IdptFigureOptions idpt_figure_default_options(void);

/* The triangle that the figure shows while this one, which may be NULL, is selected. NULL if it
 * shows none, or one whose hypotenuse is not whole. The caller unrefs it. */
IdptBigTriangle *idpt_figure_get_triangle(IdptBigTriangle *selected,
                                          const IdptFigureOptions *options);
/* Whether that is the selected one. */
bool idpt_figure_shows_selection(IdptBigTriangle *selected, const IdptFigureOptions *options);
/* Whether what is drawn is the grid. */
bool idpt_figure_is_grid(const IdptBigTriangle *triangle, const IdptFigureOptions *options);

/* Paints the background, and the triangle within (0, 0) to (width, height). Quick. Sides that are
 * not right-angled are drawn with their true angle, whatever the kind of figure. Unless `parts` is
 * NULL, adds to it what the pointer can find in this picture (see parts.h). */
void idpt_figure_draw(cairo_t *cr, const IdptBigTriangle *triangle,
                      const IdptFigureOptions *options, const IdptStyle *style, double width,
                      double height, GArray *parts);

/* The figure in translated words for a screen reader, with a, b and c unless hidden. */
char *idpt_figure_describe(const IdptBigTriangle *triangle, const IdptFigureOptions *options);
