/* One problem of a worksheet: its prompt, its answer and the working that leads to it. With
 * idpt_problem_draw_figure() (problem-figure.h), that is all that it takes to set a problem.
 *
 * A `unit` follows each length as it is, so the caller spaces and escapes it. */
#pragma once

#include "explain/notation.h"
#include "figure/options.h"
#include "worksheet/options.h"

typedef struct {
  IdptProblemKinds kind; /* one of them */
  IdptTriangle source;   /* the row of the result that it is made from, if its sides are whole */
  IdptTriangle sides;    /* as drawn: perhaps scaled, reduced or no longer right-angled */
  IdptHidden missing;    /* the side that it asks for, if any */
  IdptAnswerForm form;   /* of that side. Unless it is whole, `sides` has it rounded down */

  /* How it lies on a sheet whose triangles are turned. */
  double turn; /* clockwise, in radians */
  bool flipped;
} IdptProblem;

typedef enum {
  IDPT_PROBLEM_FIGURE_UPRIGHT,
  IDPT_PROBLEM_FIGURE_TURNED,       /* and without letters */
  IDPT_PROBLEM_FIGURE_CONSTRUCTION, /* the paper's figure 2 */
} IdptProblemFigure;

/* The figure that suits it. A construction needs more room than a bare triangle. */
IdptProblemFigure idpt_problem_choose_figure(const IdptProblem *problem, bool turned,
                                             bool has_room);
/* What it asks beside that figure, as translated prose (see notation.h) of one or two lines. */
char *idpt_problem_write_prompt(const IdptProblem *problem, IdptProblemFigure figure);
/* What the figure shows, and no more, as translated plain text for a screen reader. */
char *idpt_problem_describe_figure(const IdptProblem *problem, IdptProblemFigure figure,
                                   const char *unit);
/* Whether its blanks are named by their letters. Beside a turned figure, a side's is not. */
bool idpt_problem_names_parts(const IdptProblem *problem, IdptProblemFigure figure);

IdptAnswer idpt_problem_get_answer(const IdptProblem *problem);
/* The lines of working, which end in the answer. Unless `lettered`, no side is named. */
GStrv idpt_problem_list_working(const IdptProblem *problem, IdptNotation notation, const char *unit,
                                bool lettered);

/* Whether the answer is "no". */
bool idpt_problem_is_denied(const IdptProblem *problem);
/* The exact square of one side of a problem that asks for a side. */
IdptWide idpt_problem_get_square(const IdptProblem *problem, IdptHidden side);
