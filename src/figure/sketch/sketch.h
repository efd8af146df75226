/* A figure as a list of elements and labels, so that it can be measured and checked before it is
 * painted. Lengths are in units in which body text is IDPT_TEXT_SIZE high, and y runs down. */
#pragma once

#include "figure/values.h"
#include "render/text.h"

typedef struct {
  IdptInk ink;
  double width;   /* of a stroke; 0 fills the shape */
  double opacity; /* from 0 to 1 */
  bool dashed;
  bool behind_labels; /* it may run through labels, and is left out where it does */
  IdptColour colour;  /* in place of the ink's, unless it is 0 */
} IdptPen;

static inline IdptPen idpt_pen_stroke(IdptInk ink, double width)
{
  return (IdptPen){.ink = ink, .width = width, .opacity = 1};
}

static inline IdptPen idpt_pen_fill(IdptInk ink, double opacity)
{
  return (IdptPen){.ink = ink, .opacity = opacity};
}

typedef enum {
  IDPT_ELEMENT_POLYGON, /* the path itself */
  IDPT_ELEMENT_ARC,     /* clockwise around the path's one point */
  IDPT_ELEMENT_GRID,    /* ruled within a square path */
} IdptElementKind;

typedef struct {
  IdptElementKind kind;
  IdptPen pen;
  unsigned step;
  IdptPolygon path;
  double radius, from_angle, to_angle; /* of an arc */
  unsigned cells;                      /* along each side of a grid */
} IdptSketchElement;

/* Text that Pango has shaped and measured. */
typedef struct {
  const char *markup;
  PangoLayout *layout;
  IdptSize size;
} IdptText;

typedef struct {
  const IdptText *text;
  IdptInk ink;
  unsigned step;
  IdptVec centre;
  IdptVec along; /* the unit vector in which it reads */
} IdptLabel;

/* Where the pointer finds a term, or with IDPT_N_TERMS the triangle itself. */
typedef struct {
  IdptTerm term;
  unsigned step;
  IdptPolygon outline;
} IdptSketchPart;

typedef struct {
  GArray *elements, *labels, *parts;
  const char *font;
  GHashTable *texts; /* by markup: shaping is slow, and every layout that is tried needs the same */
  unsigned step;     /* of the construction, given to whatever is added next */
  double zoom;       /* a point p lands on the canvas at zoom · (p + shift) */
  IdptVec shift;
} IdptSketch;

/* The family of its text is borrowed, or NULL for the default. */
IdptSketch *idpt_sketch_new(const char *font);
void idpt_sketch_free(IdptSketch *sketch);
/* Removes the elements, labels and parts. */
void idpt_sketch_clear(IdptSketch *sketch);

void idpt_sketch_add_line(IdptSketch *sketch, IdptPen pen, IdptVec from, IdptVec to);
void idpt_sketch_add_polygon(IdptSketch *sketch, IdptPen pen, IdptPolygon polygon);
void idpt_sketch_add_arc(IdptSketch *sketch, IdptPen pen, IdptVec centre, double radius,
                         double from_angle, double to_angle);
void idpt_sketch_add_dot(IdptSketch *sketch, IdptInk ink, IdptVec centre, double radius);
void idpt_sketch_add_grid(IdptSketch *sketch, IdptPen pen, IdptPolygon square, unsigned cells);
void idpt_sketch_add_part(IdptSketch *sketch, IdptTerm term, IdptPolygon outline);

/* Pango markup from a format, measured. The sketch owns it. */
const IdptText *idpt_sketch_text(IdptSketch *sketch, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* The same text, in smaller type if it is wider than this. */
const IdptText *idpt_sketch_fit_text(IdptSketch *sketch, const IdptText *text, double width);
/* An upright label. `x_align` says which point of it lands on `at`: 0 its left, 1 its right. */
void idpt_sketch_add_label(IdptSketch *sketch, const IdptText *text, IdptInk ink, IdptVec at,
                           double x_align);
void idpt_sketch_add_turned_label(IdptSketch *sketch, const IdptText *text, IdptInk ink,
                                  IdptVec centre, IdptVec along);
IdptPolygon idpt_label_get_box(const IdptLabel *label);

IdptRect idpt_sketch_get_bounds(const IdptSketch *sketch);
/* The greatest x of anything between these heights, or −∞. */
double idpt_sketch_get_right_edge(const IdptSketch *sketch, double top, double bottom);
/* True if no label touches another label or a stroke. */
bool idpt_sketch_is_clear(const IdptSketch *sketch);
/* The same of one more label, if it were added. */
bool idpt_sketch_has_room(const IdptSketch *sketch, const IdptLabel *label);

/* Paints what belongs to the steps up to `last_step`. */
void idpt_sketch_paint(const IdptSketch *sketch, cairo_t *cr, const IdptStyle *style,
                       unsigned last_step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptSketch, idpt_sketch_free)
