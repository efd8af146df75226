/* A layout is found by trial. Layouts are tried from the best down: to scale before schematic, and
 * values on the drawing before values in a key. Each is made as large as the canvas allows, and the
 * first that is legible and has every label clear is taken. If none is, the type shrinks and the
 * trial starts again; that ends, since smaller type is the same as a larger canvas. So labels stay
 * apart whatever the font, the language or the numbers. */
#include "figure/sketch/layout.h"

#include "figure/construction.h"
#include "figure/sketch/annotations.h"

#define LEAST_MARGIN 9.0
#define MARGIN_SHARE 0.028 /* of the canvas's shorter side */
#define SHRINK 0.92
#define MOST_SHRINKS 30
#define POINTER_MARGIN 6.0 /* how near to a line the pointer must come */
#define LEAST_WIDTH 270.0  /* with less room the type shrinks at once */

typedef struct {
  IdptSketch *sketch;
  const IdptDrawingClass *class;
  const IdptFigureValues *values;
  double margin;
  IdptSize room; /* within the margins */
} Trial;

typedef struct {
  bool legible, fits;
} Outcome;

static Outcome build(const Trial *trial, const IdptDrawingLayout *layout)
{
  idpt_sketch_clear(trial->sketch);
  IdptDrawing drawing = {trial->sketch, trial->values, *layout, true, trial->class};
  trial->class->add(&drawing);
  idpt_annotations_add(&drawing, trial->class->shows_true_shape);
  const IdptRect bounds = idpt_sketch_get_bounds(trial->sketch);
  return (Outcome){drawing.legible,
                   bounds.width <= trial->room.width && bounds.height <= trial->room.height};
}

/* Sets the layout's size to the largest that fits, by bisection. False if it is not legible. */
static bool enlarge(const Trial *trial, IdptDrawingLayout *layout)
{
  double low = 0, high = trial->room.height;
  layout->size = high;
  while (high - low > 1 + high / 400) {
    const Outcome outcome = build(trial, layout);
    if (!outcome.fits && !outcome.legible)
      return false; /* smaller is no more legible */
    *(outcome.fits ? &low : &high) = layout->size;
    layout->size = (low + high) / 2;
  }
  layout->size = low;
  return low > 0 && build(trial, layout).legible && idpt_sketch_is_clear(trial->sketch);
}

/* The key goes wherever it leaves the drawing larger. */
static bool place_key(const Trial *trial, IdptDrawingLayout *layout)
{
  IdptDrawingLayout below = *layout;
  below.key_below = true;
  const bool beside_works = enlarge(trial, layout);
  if (layout->in_key == 0 || !enlarge(trial, &below) ||
      (beside_works && layout->size >= below.size))
    return beside_works;
  *layout = below;
  return true;
}

static bool choose_layout(const Trial *trial, IdptDrawingLayout *layout)
{
  const IdptFigureValues *values = trial->values;
  const unsigned keys[] = {0, values->terms & ~(unsigned)IDPT_TERMS_SIDES, values->terms};
  /* A triangle that is nearly as wide as the schematic one gains nothing from being distorted. */
  const bool may_distort =
      values->slope < 0.8 * IDPT_SCHEMATIC_SLOPE || trial->class->schematic_at_any_slope;
  for (int schematic = 0; schematic <= may_distort; schematic++)
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
      *layout = (IdptDrawingLayout){.schematic = schematic, .in_key = keys[i]};
      const bool skip = i > 0 && keys[i] == keys[i - 1];
      if (!skip && place_key(trial, layout))
        return true;
    }
  return false;
}

static void fit(Trial *trial, const IdptFigureCanvas *canvas, IdptDrawingLayout *layout)
{
  const double width = canvas->size.width, height = canvas->size.height;
  double zoom =
      MIN(canvas->style->scale, MIN(width / LEAST_WIDTH, height / trial->class->least_height));
  for (int i = 0;; i++) {
    trial->margin = MAX(LEAST_MARGIN, MARGIN_SHARE * MIN(width, height) / zoom);
    trial->room = (IdptSize){width / zoom - 2 * trial->margin, height / zoom - 2 * trial->margin};
    if (choose_layout(trial, layout) || i == MOST_SHRINKS)
      break;
    zoom *= SHRINK;
  }
  build(trial, layout);
  const IdptRect bounds = idpt_sketch_get_bounds(trial->sketch);
  trial->sketch->zoom = zoom;
  trial->sketch->shift = (IdptVec){(width / zoom - bounds.width) / 2 - bounds.x,
                                   (height / zoom - bounds.height) / 2 - bounds.y};
}

/* Whether the layout also suits the trial's new values, without moving the sketch. */
static bool still_fits(const Trial *trial, const IdptDrawingLayout *layout)
{
  if (!build(trial, layout).legible || !idpt_sketch_is_clear(trial->sketch))
    return false;
  const IdptRect bounds = idpt_sketch_get_bounds(trial->sketch);
  const IdptVec corner = idpt_vec_move(trial->sketch->shift, (IdptVec){bounds.x, bounds.y}, 1);
  return MIN(corner.x, corner.y) >= trial->margin / 2 &&
         corner.x + bounds.width <= trial->room.width + 1.5 * trial->margin &&
         corner.y + bounds.height <= trial->room.height + 1.5 * trial->margin;
}

static IdptFigureValues *new_values(const IdptFigureCanvas *canvas,
                                    const IdptFigureOptions *options)
{
  IdptFigureValues *values = idpt_figure_values_new(canvas->triangle, options,
                                                    canvas->drawing->terms, canvas->style->digits);
  if (canvas->drawing->amend != NULL)
    canvas->drawing->amend(canvas->drawing, values);
  for (IdptTerm term = 0; canvas->drawing->unit != NULL && term < IDPT_N_TERMS; term++)
    if (values->terms & ~values->hidden & IDPT_TERM_BIT(term)) {
      g_autofree char *number = values->text[term];
      values->text[term] = g_strconcat(number, canvas->drawing->unit, NULL);
    }
  return values;
}

IdptSketch *idpt_layout_fit(const IdptFigureCanvas *canvas, IdptDrawingLayout *layout)
{
  /* The layout is chosen with every side shown, so that revealing one moves nothing. */
  IdptFigureOptions options = *canvas->options;
  options.hidden = 0;
  g_autoptr(IdptFigureValues) all_shown = new_values(canvas, &options);
  Trial trial = {.sketch = idpt_sketch_new(canvas->style->font),
                 .class = canvas->drawing,
                 .values = all_shown};
  IdptDrawingLayout chosen;
  fit(&trial, canvas, &chosen);

  if (canvas->options->hidden != 0) {
    g_autoptr(IdptFigureValues) some_hidden = new_values(canvas, canvas->options);
    trial.values = some_hidden;
    if (!still_fits(&trial, &chosen))
      fit(&trial, canvas, &chosen);
  }
  if (layout != NULL)
    *layout = chosen;
  return trial.sketch;
}

/* The part in the canvas's coordinates, with its value. */
static IdptFigurePart place_part(const IdptSketch *sketch, const IdptSketchPart *source,
                                 const IdptFigureValues *values)
{
  IdptFigurePart part = {.outline = source->outline};
  for (IdptVec *p = part.outline.points; p < part.outline.points + part.outline.n_points; p++)
    *p =
        (IdptVec){sketch->zoom * (p->x + sketch->shift.x), sketch->zoom * (p->y + sketch->shift.y)};
  part.margin = part.outline.n_points <= 2 ? POINTER_MARGIN * sketch->zoom : 0;
  char *const *numbers = values->text;
  if (source->term == IDPT_N_TERMS) {
    part.markup = g_markup_printf_escaped("(%s, %s, %s)", numbers[IDPT_TERM_A],
                                          numbers[IDPT_TERM_B], numbers[IDPT_TERM_C]);
    part.triangle =
        idpt_big_triangle_new(values->triangle->a, values->triangle->b, values->triangle->c);
  } else {
    g_autofree char *number = g_markup_escape_text(numbers[source->term], -1);
    part.markup = g_strdup_printf("%s = %s", idpt_terms[source->term].symbol, number);
  }
  return part;
}

void idpt_layout_draw(const IdptFigureCanvas *canvas)
{
  const IdptStep last_step = idpt_figure_last_step(canvas->options);
  g_autoptr(IdptSketch) sketch = idpt_layout_fit(canvas, NULL);
  idpt_sketch_paint(sketch, canvas->cr, canvas->style, last_step);
  if (canvas->parts == NULL)
    return;
  g_autoptr(IdptFigureValues) values =
      idpt_figure_values_new(canvas->triangle, canvas->options, IDPT_TERMS_ALL, IDPT_DIGITS_PLAIN);
  for (unsigned i = 0; i < sketch->parts->len; i++) {
    const IdptSketchPart *part = &g_array_index(sketch->parts, IdptSketchPart, i);
    if (part->step <= last_step)
      idpt_figure_parts_add(canvas->parts, place_part(sketch, part, values));
  }
}
