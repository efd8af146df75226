/* What a command is, and the commands that there are. */
#pragma once

#include "base/job.h"
#include "scene/option.h"

typedef struct IdptArguments IdptArguments;

typedef struct {
  const char *name;
  const char *operands; /* for the help, such as "A B C"; NULL if it takes none */
  const char *summary;  /* to be translated */
  const char *examples; /* a line each */
  IdptSection sections; /* of the scene's options, which bring --open with them */
  const IdptOption
      *options[2]; /* lists of its own options, each ending with one that has no name */
  bool writes;     /* it takes --output */
  /* False without an error is the answer "no". */
  bool (*run)(const IdptArguments *arguments, IdptJob *job, GError **error);
} IdptCommand;

extern const IdptCommand idpt_command_list, idpt_command_count, idpt_command_verify;
extern const IdptCommand idpt_command_check;
extern const IdptCommand idpt_command_tally;
extern const IdptCommand idpt_command_find, idpt_command_family, idpt_command_explain;
extern const IdptCommand idpt_command_plot, idpt_command_draw, idpt_command_worksheet,
    idpt_command_handout;
