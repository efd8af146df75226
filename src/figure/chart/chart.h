/* A figure that fills its canvas, and shows more where there is more room. Its class adds lines and
 * labels to a sketch, in the sketch's units, so type and lines follow the style's scale by
 * themselves. */
#pragma once

#include "figure/class.h"
#include "figure/sketch/sketch.h"

/* The height of a line of caption. */
#define IDPT_CHART_LINE 19.0
/* The most digits that a label, a caption and the note on a part write in full. */
enum {
  IDPT_LABEL_DIGITS = 8,
  IDPT_CAPTION_DIGITS = 13,
  IDPT_NOTE_DIGITS = 20,
};

typedef struct {
  const IdptFigureCanvas *canvas;
  IdptSketch *sketch;
  IdptRect room; /* what the margins and captions leave */
  GStringChunk *strings;
} IdptChart;

struct IdptChartClass {
  void (*add)(IdptChart *chart);
  IdptSize least; /* on a smaller canvas the type shrinks */
};

/* The `draw` of such a figure. */
void idpt_chart_draw(const IdptFigureCanvas *canvas);
/* Its sketch, unpainted. */
IdptSketch *idpt_chart_build(const IdptFigureCanvas *canvas);

/* How many units of the canvas make one of the sketch, and the room at that zoom. */
double idpt_chart_get_zoom(IdptSize canvas, IdptSize least, const IdptStyle *style);
IdptRect idpt_chart_get_room(IdptSize canvas, double zoom);
/* Makes everything smaller, and so the room larger. Only before anything is added. */
void idpt_chart_shrink(IdptChart *chart, double factor);

/* Gives up the room that is not needed, above and below alike, so that captions stay near. */
void idpt_chart_limit_height(IdptChart *chart, double height);

/* The chart owns these strings. A number is "?" if any of the sides that it `reveals` is hidden. */
const char *idpt_chart_printf(IdptChart *chart, const char *format, ...) G_GNUC_PRINTF(2, 3);
const char *idpt_chart_number(IdptChart *chart, const mpz_t value, IdptHidden reveals,
                              size_t digits);
/* The same for a label's divisor or base, where a shortened number needs brackets. */
const char *idpt_chart_operand(IdptChart *chart, const mpz_t value, IdptHidden reveals);
/* Any triangle's "(3, 4, 5)", and its d. Only the selected one has "?" for what is hidden. */
const char *idpt_chart_sides(IdptChart *chart, const IdptBigTriangle *triangle, size_t digits);
const char *idpt_chart_family(IdptChart *chart, const IdptBigTriangle *triangle, size_t digits);

/* A line of markup, which takes its height from the top of the room, or from the bottom. */
void idpt_chart_add_caption(IdptChart *chart, IdptInk ink, const char *markup);
void idpt_chart_add_bottom_line(IdptChart *chart, IdptInk ink, const char *markup);
/* A bottom line in small grey type. */
void idpt_chart_add_footnote(IdptChart *chart, const char *markup);
/* If the selection is a multiple, a footnote on how it comes from this, its IDPT. */
void idpt_chart_note_multiple(IdptChart *chart, const IdptBigTriangle *idpt);

/* Adds a label `gap` away from a point in a direction of length 1, unless it would leave the room
 * or touch a stroke or a label that is already there. */
bool idpt_chart_try_label(IdptChart *chart, const char *markup, IdptInk ink, IdptVec point,
                          IdptVec direction, double gap);
/* A dot that labels keep clear of. */
void idpt_chart_add_dot(IdptChart *chart, IdptPen pen, IdptVec centre, double radius);
void idpt_chart_add_ring(IdptChart *chart, IdptInk ink, IdptVec centre, double radius);

/* In the sketch's units. It copies the markup and refs the triangle; either may be NULL. */
void idpt_chart_add_part(IdptChart *chart, IdptPartRole role, IdptPolygon outline, double margin,
                         const char *markup, IdptBigTriangle *triangle);
/* A place for the pointer and the arrow keys, named by its triangle's sides and d. */
void idpt_chart_add_place(IdptChart *chart, IdptPolygon outline, double margin,
                          IdptBigTriangle *triangle, bool selected);
