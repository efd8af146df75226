/* A block beside the drawing need only clear what lies at its own height, so it can use the empty
 * corner above the hypotenuse. */
#include "figure/sketch/annotations.h"

#include <glib/gi18n.h>

#define LINE 18.0
#define GAP 14.0

static const IdptText *small_text(IdptSketch *sketch, const char *text)
{
  g_autofree char *escaped = g_markup_escape_text(text, -1);
  return idpt_sketch_text(sketch, "<small>%s</small>", escaped);
}

typedef struct {
  IdptTerm terms[IDPT_N_TERMS];
  const IdptText *symbols[IDPT_N_TERMS], *values[IDPT_N_TERMS];
  unsigned n_lines;
  double symbol_width, value_width;
} Key;

static Key measure_key(IdptSketch *sketch, const IdptFigureValues *values, unsigned terms)
{
  Key key = {0};
  for (IdptTerm term = 0; term < IDPT_N_TERMS; term++) {
    if (!(terms & IDPT_TERM_BIT(term)))
      continue;
    const unsigned i = key.n_lines++;
    key.terms[i] = term;
    key.symbols[i] = idpt_sketch_text(sketch, "%s", idpt_terms[term].symbol);
    key.values[i] = idpt_sketch_text(sketch, "= %s", values->text[term]);
    key.symbol_width = MAX(key.symbol_width, key.symbols[i]->size.width + 4);
    key.value_width = MAX(key.value_width, key.values[i]->size.width);
  }
  return key;
}

static void add_key(IdptSketch *sketch, const Key *key, IdptVec corner)
{
  const double equals = corner.x + key->symbol_width;
  for (unsigned i = 0; i < key->n_lines; i++) {
    const double y = corner.y + (i + 0.5) * LINE;
    const IdptInk ink = idpt_terms[key->terms[i]].ink;
    sketch->step = idpt_terms[key->terms[i]].step; /* no sooner than in the drawing */
    idpt_sketch_add_label(sketch, key->symbols[i], ink, (IdptVec){equals - 4, y}, 1);
    idpt_sketch_add_label(sketch, key->values[i], ink, (IdptVec){equals, y}, 0);
  }
  sketch->step = 0;
}

/* `foot` is the middle of the outline's base. A very thin triangle comes out as one stroke. */
static void add_outline(IdptSketch *sketch, const IdptFigureValues *values, const IdptText *caption,
                        IdptVec foot, double height)
{
  const double half = values->slope * height / 2;
  const IdptPolygon outline = {
      3, {{foot.x - half, foot.y}, {foot.x + half, foot.y}, {foot.x - half, foot.y - height}}};
  idpt_sketch_add_polygon(sketch, idpt_pen_fill(IDPT_INK_FILL, 1), outline);
  idpt_sketch_add_polygon(sketch, idpt_pen_stroke(IDPT_INK_TEXT, 0.8), outline);
  idpt_sketch_add_label(sketch, caption, IDPT_INK_MUTED, (IdptVec){foot.x, foot.y + 10}, 0.5);
}

/* The left edge for a block beside the drawing: flush with its right edge if that leaves a gap. */
static double beside(const IdptSketch *sketch, const IdptRect *drawing, double top, IdptSize block)
{
  const double taken =
      idpt_sketch_get_right_edge(sketch, top - GAP / 2, top + block.height + GAP / 2);
  return MAX(taken + 1.6 * GAP, drawing->x + drawing->width - block.width);
}

void idpt_annotations_add(const IdptDrawing *drawing, bool shows_true_shape)
{
  IdptSketch *sketch = drawing->sketch;
  const IdptFigureValues *values = drawing->values;
  const IdptDrawingLayout *layout = &drawing->layout;
  const IdptRect bounds = idpt_sketch_get_bounds(sketch);
  const double middle = bounds.x + bounds.width / 2;
  double bottom = bounds.y + bounds.height, next = bounds.y;
  sketch->step = 0;
  if (layout->schematic) {
    const IdptText *warning = small_text(sketch, _("not to scale"));
    idpt_sketch_add_label(sketch, warning, IDPT_INK_MUTED, (IdptVec){middle, bottom + 10}, 0.5);
    bottom += LINE;
  }

  const Key key = measure_key(sketch, values, layout->in_key);
  const IdptSize size = {key.symbol_width + key.value_width, key.n_lines * LINE};
  if (layout->key_below) {
    add_key(sketch, &key, (IdptVec){middle - size.width / 2, bottom + GAP / 2});
  } else if (key.n_lines > 0) {
    add_key(sketch, &key, (IdptVec){beside(sketch, &bounds, next, size), next});
    next += size.height + GAP;
  }

  if (layout->schematic && shows_true_shape) {
    /* Translators: the caption of a small outline of the triangle beside a distorted drawing. */
    const IdptText *caption = small_text(sketch, _("true shape"));
    const double height = CLAMP(layout->size / 3, 48, 160);
    const double width = MAX(caption->size.width, values->slope * height);
    const double left = beside(sketch, &bounds, next, (IdptSize){width, height + LINE});
    add_outline(sketch, values, caption, (IdptVec){left + width / 2, next + height}, height);
  }
}
