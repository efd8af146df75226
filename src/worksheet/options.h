/* What a teacher can choose about a worksheet. */
#pragma once

#include "core/query.h"
#include "render/pages.h"
#include "worksheet/answer.h"

#define IDPT_MAX_PROBLEMS 200
#define IDPT_MAX_PER_PAGE 8

typedef enum {
  IDPT_LEVEL_EASY,
  IDPT_LEVEL_MEDIUM,
  IDPT_LEVEL_HARD,
  IDPT_LEVEL_NONE, /* the query alone picks the triangles */
} IdptLevel;

typedef enum {
  IDPT_PROBLEM_MISSING_SIDE = 1 << 0,
  IDPT_PROBLEM_D_M_N = 1 << 1,
  IDPT_PROBLEM_RIGHT_ANGLED = 1 << 2,
  IDPT_PROBLEM_IRREDUCIBLE = 1 << 3,
  IDPT_PROBLEM_HYPOTENUSE = 1 << 4,
  IDPT_PROBLEM_LEG = 1 << 5,

  IDPT_PROBLEMS_ALL = (1 << 6) - 1,
  IDPT_PROBLEMS_DEFAULT = (1 << 4) - 1, /* those of release 1.0.0, on which its seeds depend */
  IDPT_PROBLEMS_SCHOOL = IDPT_PROBLEM_HYPOTENUSE | IDPT_PROBLEM_LEG,
  IDPT_PROBLEMS_SIDE = IDPT_PROBLEM_MISSING_SIDE | IDPT_PROBLEMS_SCHOOL, /* that ask for one */
} IdptProblemKinds;
#define IDPT_N_PROBLEM_KINDS 6

/* By IdptLevel, and by the bits of IdptProblemKinds. Each ends with NULL. */
extern const char *const idpt_level_names[];
extern const char *const idpt_problem_kind_names[];

typedef struct {
  /* These fix the problems. */
  IdptQuery query; /* a level narrows it further */
  IdptLevel level;
  IdptProblemKinds kinds;
  IdptAnswerForm answers; /* of the problems that ask for a side */
  unsigned n_problems;
  uint64_t seed;

  /* These only change how they are set. */
  const char *title, *unit; /* plain text, not owned; NULL or empty for none */
  unsigned per_page;
  IdptPaperSize paper; /* of a file; a printer has its own */
  bool turn;           /* triangles are turned and flipped, and their sides have no letters */
  bool key;
} IdptWorksheetOptions;

/* They have an open query and no level, so one of the two has still to be set. */
IdptWorksheetOptions idpt_worksheet_default_options(void);
/* All but the query. An error is IDPT_ERROR_INPUT. */
bool idpt_worksheet_options_check(const IdptWorksheetOptions *options, GError **error);
bool idpt_worksheet_check_title(const char *title, GError **error);
bool idpt_worksheet_check_unit(const char *unit, GError **error);

/* The query within the level's bounds. */
IdptQuery idpt_worksheet_options_get_query(const IdptWorksheetOptions *options);

/* Translated. */
const char *idpt_level_get_label(IdptLevel level);
const char *idpt_problem_kind_get_label(IdptProblemKinds kind);

/* Whether these sides, right-angled or not, have the size and shape that the level asks for. */
bool idpt_level_admits(IdptLevel level, const IdptTriangle *sides);
