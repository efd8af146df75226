/* The table of figures, in the order in which they are offered. Each line gives a constant, and the
 * IdptFigureClass (class.h) that a file in kinds/ defines. Every other list is made from this. */
#pragma once

#define IDPT_FIGURES(FIGURE)                                                                       \
  FIGURE(IDPT_FIGURE_PLAIN, idpt_figure_plain)                                                     \
  FIGURE(IDPT_FIGURE_1, idpt_figure_1)                                                             \
  FIGURE(IDPT_FIGURE_2, idpt_figure_2)                                                             \
  FIGURE(IDPT_FIGURE_SQUARES, idpt_figure_squares)                                                 \
  FIGURE(IDPT_FIGURE_STRIPS, idpt_figure_strips)                                                   \
  FIGURE(IDPT_FIGURE_LATTICE, idpt_figure_lattice)                                                 \
  FIGURE(IDPT_FIGURE_TREE, idpt_figure_tree)                                                       \
  FIGURE(IDPT_FIGURE_CIRCLE, idpt_figure_circle)                                                   \
  FIGURE(IDPT_FIGURE_GRID, idpt_figure_grid)

#define IDPT_FIGURE_CONSTANT(constant, class) constant,
typedef enum {
  IDPT_FIGURES(IDPT_FIGURE_CONSTANT) IDPT_N_FIGURES
} IdptFigureKind;
