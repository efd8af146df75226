/* A layout is found by trial. Plans are tried from the best down: to scale before schematic, and
 * values on the drawing before values in a key. Each is made as large as the canvas allows, and the
 * first that is legible and has every label clear is taken. If none is, the type shrinks and the
 * trial starts again; that ends, since smaller type is the same as a larger canvas. So labels stay
 * apart whatever the font, the language or the numbers. */
#include "figure/layout.h"

#include "figure/aside.h"
#include "figure/extent.h"

#define LEAST_MARGIN 9.0
#define MARGIN_SHARE 0.028 /* of the canvas's shorter side */
#define SHRINK 0.92

#define LEAST_WIDTH 270.0 /* with less room the type shrinks at once */

enum {
  MOST_SHRINKS = 30
};

typedef struct {
  IdptSketch *sketch;
  const IdptDrawing *drawing;
  const IdptSubject *subject;
  double margin;
  IdptSize room; /* within the margins */
} Trial;

typedef struct {
  bool legible, fits;
} Outcome;

static Outcome build(const Trial *trial, const IdptPlan *plan)
{
  idpt_sketch_clear(trial->sketch);
  const bool legible = trial->drawing->add(trial->sketch, trial->subject, plan);
  idpt_aside_add(trial->sketch, trial->drawing, trial->subject, plan);
  const IdptRect bounds = idpt_sketch_get_bounds(trial->sketch);
  return (Outcome){legible,
                   bounds.width <= trial->room.width && bounds.height <= trial->room.height};
}

/* Sets the plan's size to the largest that fits, by bisection. False if the plan will not do. */
static bool enlarge(const Trial *trial, IdptPlan *plan)
{
  double low = 0, high = trial->room.height;
  plan->size = high;
  while (high - low > 1 + high / 400) {
    const Outcome outcome = build(trial, plan);
    if (!outcome.fits && !outcome.legible)
      return false; /* smaller is no more legible */
    *(outcome.fits ? &low : &high) = plan->size;
    plan->size = (low + high) / 2;
  }
  plan->size = low;
  return low > 0 && build(trial, plan).legible && idpt_sketch_is_clear(trial->sketch);
}

/* The key goes wherever it leaves the drawing larger. */
static bool place_key(const Trial *trial, IdptPlan *plan)
{
  IdptPlan under = *plan;
  under.key_under = true;
  const bool beside_works = enlarge(trial, plan);
  if (plan->keyed == 0 || !enlarge(trial, &under) || (beside_works && plan->size >= under.size))
    return beside_works;
  *plan = under;
  return true;
}

static unsigned shortened_terms(const IdptSubject *subject)
{
  unsigned terms = 0;
  for (IdptTerm term = 0; term < IDPT_N_TERMS; term++)
    if (subject->lengths[term] != NULL)
      terms |= IDPT_TERM_BIT(term);
  return terms;
}

static bool choose_plan(const Trial *trial, IdptPlan *plan)
{
  const IdptSubject *subject = trial->subject;
  const unsigned keys[] = {0, subject->terms & ~(unsigned)IDPT_TERMS_SIDES, subject->terms};
  /* A triangle that is already stout gains nothing from a schematic, but its strips may. */
  const bool may_distort =
      subject->slope < 0.8 * IDPT_SCHEMATIC_SLOPE || trial->drawing == &idpt_drawing_strips;
  for (int schematic = 0; schematic <= may_distort; schematic++)
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
      *plan = (IdptPlan){.schematic = schematic, .keyed = keys[i]};
      /* Only the key has room to say how long a shortened number is. */
      const bool skip = shortened_terms(subject) & ~keys[i] || (i > 0 && keys[i] == keys[i - 1]);
      if (!skip && place_key(trial, plan))
        return true;
    }
  return false;
}

static void fit(Trial *trial, const IdptStyle *style, double width, double height, IdptPlan *plan)
{
  double zoom = MIN(style->scale, MIN(width / LEAST_WIDTH, height / trial->drawing->least_height));
  for (int i = 0;; i++) {
    trial->margin = MAX(LEAST_MARGIN, MARGIN_SHARE * MIN(width, height) / zoom);
    trial->room = (IdptSize){width / zoom - 2 * trial->margin, height / zoom - 2 * trial->margin};
    if (choose_plan(trial, plan) || i == MOST_SHRINKS)
      break;
    zoom *= SHRINK;
  }
  build(trial, plan);
  const IdptRect bounds = idpt_sketch_get_bounds(trial->sketch);
  trial->sketch->zoom = zoom;
  trial->sketch->shift = (IdptVec){(width / zoom - bounds.width) / 2 - bounds.x,
                                   (height / zoom - bounds.height) / 2 - bounds.y};
}

/* Whether the plan also suits the trial's subject without moving the sketch. */
static bool follow(const Trial *trial, const IdptPlan *plan)
{
  if (!build(trial, plan).legible || !idpt_sketch_is_clear(trial->sketch))
    return false;
  const IdptRect bounds = idpt_sketch_get_bounds(trial->sketch);
  const IdptVec corner = idpt_vec_move(trial->sketch->shift, (IdptVec){bounds.x, bounds.y}, 1);
  return MIN(corner.x, corner.y) >= trial->margin / 2 &&
         corner.x + bounds.width <= trial->room.width + 1.5 * trial->margin &&
         corner.y + bounds.height <= trial->room.height + 1.5 * trial->margin;
}

IdptLayoutRequest idpt_layout_request(const IdptBigTriangle *triple,
                                      const IdptFigureOptions *options)
{
  static const IdptDrawing *const drawings[] = {
      [IDPT_FIGURE_1] = &idpt_drawing_figure_1,
      [IDPT_FIGURE_2] = &idpt_drawing_figure_2,
      [IDPT_FIGURE_SQUARES] = &idpt_drawing_squares,
      [IDPT_FIGURE_STRIPS] = &idpt_drawing_strips,
  };
  return (IdptLayoutRequest){drawings[options->kind], triple, *options, 0};
}

IdptSketch *idpt_layout(const IdptLayoutRequest *request, const IdptStyle *style, double width,
                        double height, IdptPlan *plan)
{
  /* The plan is made with every side shown, so that revealing one moves nothing. */
  const unsigned terms = request->drawing->terms & ~request->unstated;
  IdptFigureOptions options = request->options;
  options.hidden = 0;
  g_autoptr(IdptSubject) shown = idpt_subject_new(request->triple, &options, terms, style->digits);
  Trial trial = {.sketch = idpt_sketch_new(), .drawing = request->drawing, .subject = shown};
  IdptPlan chosen;
  fit(&trial, style, width, height, &chosen);

  if (request->options.hidden != 0) {
    g_autoptr(IdptSubject) veiled =
        idpt_subject_new(request->triple, &request->options, terms, style->digits);
    trial.subject = veiled;
    if (!follow(&trial, &chosen))
      fit(&trial, style, width, height, &chosen);
  }
  if (plan != NULL)
    *plan = chosen;
  return trial.sketch;
}
