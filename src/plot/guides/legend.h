/* What the colours and shapes stand for. */
#pragma once

#include "plot/model/frame.h"
#include "plot/model/palette.h"

/* What a legend that lists families has to list, for one view. */
typedef struct {
  unsigned count;
  uint64_t d[IDPT_SCALE_VALUES]; /* rising: those of the colour scale that have ink in view */
  bool others;                   /* a family that the scale lacks has ink, which is grey */
  bool covered;                  /* some family is in view, but wholly under the ink of others */
} IdptLegendList;

/* The width of the legend, in whole units, or 0 if there is none or it does not fit the room. */
double idpt_legend_width(const IdptPlot *plot, const IdptStyle *style, IdptSize room);
void idpt_legend_draw(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                      const IdptStyle *style, const IdptLegendList *list, bool dense);
/* How many families can be told apart, and listed in the colour bar's place, if none has a
 * greater d than this. */
unsigned idpt_legend_count_room(const IdptFrame *frame, const IdptStyle *style, uint64_t d_max);
/* Above the area, if there is room: tells IDPTs from multiples if the plot has both, or else gives
 * the equation of its only family. Returns the x at which that starts. */
double idpt_legend_draw_heading(cairo_t *cr, const IdptPlot *plot, const IdptFrame *frame,
                                const IdptStyle *style, bool dense);
/* The d whose legend entry, or place on the colour bar, is at (x, y); 0 if none. */
uint64_t idpt_plot_legend_pick(const IdptPlot *plot, const IdptFrame *frame, const IdptStyle *style,
                               const IdptLegendList *list, double x, double y);
