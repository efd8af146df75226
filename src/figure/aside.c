/* A block beside the drawing has to clear it only at its own height, which
 * puts the empty corner above the hypotenuse to use. */
#include "figure/aside.h"

#include "figure/extent.h"

#include <glib/gi18n.h>

#define LINE 18.0
#define GAP 14.0

static const IdptWords *small_words(IdptSketch *sketch, const char *text)
{
  g_autofree char *escaped = g_markup_escape_text(text, -1);
  return idpt_sketch_words(sketch, "<small>%s</small>", escaped);
}

/* A value must not appear in the key before the construction reaches it. */
static IdptStep step_of(IdptTerm term)
{
  switch (term) {
  case IDPT_TERM_D:
    return IDPT_STEP_ARC_AROUND_A;
  case IDPT_TERM_M:
    return IDPT_STEP_M;
  case IDPT_TERM_N:
    return IDPT_STEP_N;
  default:
    return IDPT_STEP_TRIANGLE;
  }
}

typedef struct {
  IdptTerm terms[IDPT_N_TERMS];
  const IdptWords *symbols[IDPT_N_TERMS], *values[IDPT_N_TERMS], *lengths[IDPT_N_TERMS];
  unsigned n_lines;
  double symbol_width, value_width;
} Key;

static Key measure_key(IdptSketch *sketch, const IdptSubject *subject, unsigned terms)
{
  Key key = {0};
  for (IdptTerm term = 0; term < IDPT_N_TERMS; term++) {
    if (!(terms & IDPT_TERM_BIT(term)))
      continue;
    const unsigned i = key.n_lines++;
    key.terms[i] = term;
    key.symbols[i] = idpt_sketch_words(sketch, "%s", idpt_term_symbol(term));
    key.values[i] = idpt_sketch_words(sketch, "= %s", subject->values[term]);
    key.symbol_width = MAX(key.symbol_width, key.symbols[i]->size.width + 4);
    double width = key.values[i]->size.width;
    if (subject->lengths[term] != NULL) {
      key.lengths[i] = small_words(sketch, subject->lengths[term]);
      width += GAP / 2 + key.lengths[i]->size.width;
    }
    key.value_width = MAX(key.value_width, width);
  }
  return key;
}

static void add_key(IdptSketch *sketch, const Key *key, IdptVec corner)
{
  const double equals = corner.x + key->symbol_width;
  for (unsigned i = 0; i < key->n_lines; i++) {
    const double y = corner.y + (i + 0.5) * LINE;
    const IdptInk ink = idpt_term_ink(key->terms[i]);
    sketch->step = step_of(key->terms[i]);
    idpt_sketch_add_label(sketch, key->symbols[i], ink, (IdptVec){equals - 4, y}, 1);
    idpt_sketch_add_label(sketch, key->values[i], ink, (IdptVec){equals, y}, 0);
    if (key->lengths[i] != NULL)
      idpt_sketch_add_label(sketch, key->lengths[i], IDPT_INK_MUTED,
                            (IdptVec){equals + key->values[i]->size.width + GAP / 2, y + 0.7}, 0);
  }
  sketch->step = 0;
}

/* `foot` is the middle of the outline's base. The thinnest needles come out as one stroke. */
static void add_outline(IdptSketch *sketch, const IdptSubject *subject, const IdptWords *caption,
                        IdptVec foot, double height)
{
  const double half = subject->slope * height / 2;
  const IdptVec corners[] = {
      {foot.x - half, foot.y}, {foot.x + half, foot.y}, {foot.x - half, foot.y - height}};
  idpt_sketch_add_polygon(sketch, idpt_pen_fill(IDPT_INK_FILL, 1), corners, 3);
  idpt_sketch_add_polygon(sketch, idpt_pen_stroke(IDPT_INK_TEXT, 0.8), corners, 3);
  idpt_sketch_add_label(sketch, caption, IDPT_INK_MUTED, (IdptVec){foot.x, foot.y + 10}, 0.5);
}

/* The left edge for a block beside the drawing: flush with its right edge if that leaves a gap. */
static double beside(const IdptSketch *sketch, const IdptRect *drawing, double top, IdptSize block)
{
  const double taken =
      idpt_sketch_get_right_edge(sketch, top - GAP / 2, top + block.height + GAP / 2);
  return MAX(taken + 1.6 * GAP, drawing->x + drawing->width - block.width);
}

void idpt_aside_add(IdptSketch *sketch, const IdptDrawing *drawing, const IdptSubject *subject,
                    const IdptPlan *plan)
{
  const IdptRect bounds = idpt_sketch_get_bounds(sketch);
  const double middle = bounds.x + bounds.width / 2;
  double bottom = bounds.y + bounds.height, next = bounds.y;
  sketch->step = 0;
  if (plan->schematic) {
    const IdptWords *warning = small_words(sketch, _("not to scale"));
    idpt_sketch_add_label(sketch, warning, IDPT_INK_MUTED, (IdptVec){middle, bottom + 10}, 0.5);
    bottom += LINE;
  }

  const Key key = measure_key(sketch, subject, plan->keyed);
  const IdptSize size = {key.symbol_width + key.value_width, key.n_lines * LINE};
  if (plan->key_under) {
    add_key(sketch, &key, (IdptVec){middle - size.width / 2, bottom + GAP / 2});
  } else if (key.n_lines > 0) {
    add_key(sketch, &key, (IdptVec){beside(sketch, &bounds, next, size), next});
    next += size.height + GAP;
  }

  if (plan->schematic && drawing->outline) {
    /* Translators: the caption of a small outline of the triangle beside a distorted drawing. */
    const IdptWords *caption = small_words(sketch, _("true shape"));
    const double height = CLAMP(plan->size / 3, 48, 160);
    const double width = MAX(caption->size.width, subject->slope * height);
    const double left = beside(sketch, &bounds, next, (IdptSize){width, height + LINE});
    add_outline(sketch, subject, caption, (IdptVec){left + width / 2, next + height}, height);
  }
}
