/* An option: a named value that is given as text. A saved view's keys, the programs' arguments and
 * the window's properties are all options, and so accept the same texts. */
#pragma once

#include "base/wide.h"

#include <glib.h>
#include <stdbool.h>

typedef struct IdptOption IdptOption;

/* How one type of value is read, written and owned. */
typedef struct {
  size_t size;
  bool (*parse)(const IdptOption *option, const char *text, void *value, GError **error);
  /* NULL for a value that is not set. */
  char *(*format)(const IdptOption *option, const void *value);
  /* For a value that is a pointer. What it points to never changes and has an atomic reference
   * count, so a copy is cheap and any thread may hold one. */
  void *(*ref)(void *pointer);
  void (*unref)(void *pointer);
} IdptValueType;

/* The sections of a saved view. A command takes the options of some of them. */
typedef enum {
  IDPT_SECTION_QUERY = 1 << 0,
  IDPT_SECTION_TABLE = 1 << 1,
  IDPT_SECTION_PLOT = 1 << 2,
  IDPT_SECTION_FIGURE = 1 << 3,
  IDPT_SECTION_SELECTION = 1 << 4,
  IDPT_SECTION_WINDOW = 1 << 5,
  IDPT_SECTION_PICTURE = 1 << 6, /* what an exported plot and figure share */
  IDPT_SECTION_TALLY = 1 << 7,
} IdptSection;

struct IdptOption {
  const char *name;
  IdptSection section; /* 0 for a command's own option, which is no part of a scene */
  const IdptValueType *type;
  size_t offset; /* of the value in an IdptScene */

  const char *value_name; /* in the help, such as "N"; NULL for a switch, which takes no value */
  const char *help;       /* untranslated */
  char letter;            /* as in -o */
  bool negated;           /* the help is that of --no-NAME */

  const char *const *choices; /* ends with NULL */
  IdptWide limit;             /* of a number */
  const char *advice;         /* untranslated; for a command line with a number past the limit */

  bool shorthand; /* it sets what other options hold, so it is read after them and never saved */
  bool undo_step; /* a change to it in the window is a step for Undo */
};

extern const IdptValueType idpt_type_switch, /* bool */
    idpt_type_choice,                        /* an enum, with a name for each value in `choices` */
    idpt_type_choices,                       /* flags, with bit i for choices[i] */
    idpt_type_count,                         /* unsigned, where 0 is none */
    idpt_type_positive,                      /* uint64_t, where 0 is none */
    idpt_type_min,                           /* IdptWide, the lower end of a bound */
    idpt_type_max,                           /* IdptWide, the upper end */
    idpt_type_min_angle,                     /* the same two for an angle in degrees */
    idpt_type_max_angle,                     /* (see core/angle.h) */
    idpt_type_equal,                         /* IdptWideInterval, narrowed to one value */
    idpt_type_size,                          /* double, where 0 is "auto" */
    idpt_type_view,                          /* IdptView */
    idpt_type_colour_scale,                  /* IdptColourScale */
    idpt_type_pins,                          /* IdptPins */
    idpt_type_condition,                     /* the text of IdptQuery's `where` */
    idpt_type_text,                          /* a GRefString, or NULL */
    idpt_type_big_positive, /* a GRefString of a number of any size as it was typed, or NULL */
    idpt_type_formulas,     /* a list as in formula-columns.h */
    idpt_type_subject,      /* a GRefString of a quantity's name or a formula, or NULL */
    idpt_type_width,        /* a GRefString of a positive fraction, or NULL */
    idpt_type_legs,         /* IdptLegs, or NULL */
    idpt_type_triangle,     /* an IdptBigTriangle, right-angled or not, or NULL */
    idpt_type_triangles;    /* a GPtrArray of right-angled ones, or NULL */

/* Whether a second text adds to the value, and does not replace it. */
bool idpt_option_is_list(const IdptOption *option);
