/* What a command is, and the commands that there are. */
#pragma once

#include "base/job.h"

/* Sets of options that a command can take. */
typedef enum {
  IDPT_TAKES_QUERY = 1 << 0,
  IDPT_TAKES_OPEN = 1 << 1,
  IDPT_TAKES_OUTPUT = 1 << 2,
  IDPT_TAKES_ORDER = 1 << 3,
  IDPT_TAKES_TABLE = 1 << 4,
  IDPT_TAKES_IMAGE = 1 << 5,
  IDPT_TAKES_PLOT = 1 << 6,
  IDPT_TAKES_FIGURE = 1 << 7,
  IDPT_TAKES_TEXT = 1 << 8,
  IDPT_TAKES_WORKSHEET = 1 << 9,
} IdptTakes;

typedef struct IdptArguments IdptArguments;

typedef struct {
  const char *name;
  const char *operands; /* for the help, such as "A B C"; NULL if it takes none */
  const char *summary;  /* to be translated */
  const char *examples; /* a line each */
  IdptTakes takes;
  /* False without an error is the answer "no". */
  bool (*run)(const IdptArguments *arguments, IdptJob *job, GError **error);
} IdptCommand;

extern const IdptCommand idpt_command_list, idpt_command_count, idpt_command_verify;
extern const IdptCommand idpt_command_family, idpt_command_explain;
extern const IdptCommand idpt_command_plot, idpt_command_draw, idpt_command_worksheet;
