/* A tally as a chart of bars, drawn on any cairo_t from (0, 0). */
#pragma once

#include "core/tally.h"
#include "render/style.h"

#define IDPT_NO_BAR SIZE_MAX

typedef struct {
  const IdptTally *tally;
  IdptSize size;
  bool grid;
  size_t pointed; /* the row to pick out and describe, or IDPT_NO_BAR */
} IdptBarChart;

void idpt_bar_chart_draw(cairo_t *cr, const IdptBarChart *chart, const IdptStyle *style);
/* The row whose bar is at or near this position, at any height; or IDPT_NO_BAR. */
size_t idpt_bar_chart_pick(const IdptBarChart *chart, const IdptStyle *style, IdptVec position);
/* The middle of the foot of a row's bar. */
IdptVec idpt_bar_chart_locate(const IdptBarChart *chart, const IdptStyle *style, size_t row);
