/* The plot's text, and its thin lines, called rules. Sizes named here are at scale 1. */
#pragma once

#include "render/text.h"

#define IDPT_LABEL_SIZE 12.0
#define IDPT_TITLE_SIZE 14.0
/* The room kept for a tick's label, and for a line of text. */
#define IDPT_LABEL_WIDTH 44.0
#define IDPT_LINE_HEIGHT 17.0
#define IDPT_TICK_LENGTH 4.0
/* From an axis to its labels. */
#define IDPT_LABEL_GAP 7.0
/* From the canvas's edge to the nearest text. */
#define IDPT_PADDING 6.0

typedef enum {
  IDPT_LABEL_TICK,    /* a number on an axis or a colour bar */
  IDPT_LABEL_ENTRY,   /* in a legend */
  IDPT_LABEL_CAPTION, /* like an entry, but reading upwards */
  IDPT_LABEL_TITLE,
} IdptLabelRole;

/* `align` is as for idpt_text_draw(). Text wider than `room` is set smaller. */
void idpt_label_draw(cairo_t *cr, const IdptStyle *style, IdptLabelRole role, const char *markup,
                     IdptVec at, IdptVec align, double room);
double idpt_label_width(const IdptStyle *style, const char *markup, double size);

/* For a number too long to read in plain digits, even in a file. */
IdptDigits idpt_label_long_digits(IdptDigits digits);

/* The thickness of axes and grid lines: whole units, so that they are sharp. */
double idpt_rule_width(const IdptStyle *style);
/* The near edge of a rule that is centred on a position, to the nearest unit. */
double idpt_rule_edge(const IdptStyle *style, double centre);
/* Strokes the path in the colour of text, edged with paper so that it shows on any background. */
void idpt_stroke_with_halo(cairo_t *cr, const IdptStyle *style, double width);
