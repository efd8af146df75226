/* Every option other than those of a query. */
#pragma once

#include "cli/command.h"

typedef enum {
  IDPT_OPTION_VALUE,
  IDPT_OPTION_FLAG,
  IDPT_OPTION_SWITCH,    /* a flag that --no-NAME turns off, to override a saved view */
  IDPT_OPTION_SWITCH_ON, /* the same, but the help shows it as --no-NAME */
} IdptOptionKind;

/* One with the name of a field in scene/scene-fields.h sets that field. */
typedef struct {
  const char *name;
  IdptTakes set; /* 0 for one that every command takes */
  IdptOptionKind kind;
  const char *value, *description; /* for the help */
  char letter;
} IdptOption;

/* The last has no name. */
extern const IdptOption idpt_options[];
