/* One right triangle, drawn as the paper's figures or as one of the teaching figures. */
#pragma once

#include "explain/big-triangle.h"
#include "render/style.h"

typedef enum {
  IDPT_FIGURE_1,       /* a, b, c and d */
  IDPT_FIGURE_2,       /* also m, and n twice */
  IDPT_FIGURE_SQUARES, /* the squares on the three sides */
  IDPT_FIGURE_STRIPS,  /* property 1 */
  IDPT_N_FIGURES,
} IdptFigureKind;

typedef enum {
  IDPT_HIDE_A = 1 << 0,
  IDPT_HIDE_B = 1 << 1,
  IDPT_HIDE_C = 1 << 2,
} IdptHidden;

typedef struct {
  IdptFigureKind kind;
  bool incircle;     /* on figure 2 */
  unsigned step;     /* figure 2's construction up to this step, from 1; 0 for the whole figure */
  IdptHidden hidden; /* sides shown as "?", as is every value that would give them away */
} IdptFigureOptions;

/* The fixed names used by options and files: "1", "2", "squares", "strips". */
const char *idpt_figure_kind_name(IdptFigureKind kind);
/* Translated: a word or two for a list to choose from, and a line on what the figure shows. */
const char *idpt_figure_kind_title(IdptFigureKind kind);
const char *idpt_figure_kind_tooltip(IdptFigureKind kind);

IdptFigureOptions idpt_figure_default_options(void);

/* Paints the background, and a right-angled triple within (0, 0) to (width, height). Quick. */
void idpt_figure_draw(cairo_t *cr, const IdptBigTriangle *triple, const IdptFigureOptions *options,
                      const IdptStyle *style, double width, double height);

/* The figure in translated words for a screen reader, with a, b and c unless hidden. */
char *idpt_figure_describe(const IdptBigTriangle *triple, const IdptFigureOptions *options);

unsigned idpt_figure_count_steps(void);
/* A translated line of Pango markup that explains options->step in the triple's own numbers. */
char *idpt_figure_explain_step(const IdptBigTriangle *triple, const IdptFigureOptions *options);
