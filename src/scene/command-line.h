/* Options as the arguments of either program. Their values stay bytes until they are read, so that
 * "10⁶" means the same in every locale. An error names its option. */
#pragma once

#include "scene/scene.h"

typedef struct IdptCommandLine IdptCommandLine;

/* Takes the scene's options in these sections. It becomes the main group of the context, which owns
 * it and fills it in when it parses. */
IdptCommandLine *idpt_command_line_new(GOptionContext *context, IdptSection sections);
/* A static option of the program's own. Only its name and the fields for the help are used. */
void idpt_command_line_add(IdptCommandLine *line, const IdptOption *option);
/* Before GOption parses the arguments, which `argv` owns: mends spellings such as --c_max, and
 * refuses an option that it would misread or does not know. Those in `others` are the context's
 * own. */
bool idpt_command_line_prepare(const IdptCommandLine *line, char **argv, const char *const *others,
                               GError **error);
/* A translated note for each value that a later one replaced, then NULL. */
const char *const *idpt_command_line_get_repeats(const IdptCommandLine *line);
/* See idpt_scene_note_reading(). */
char *idpt_command_line_note_reading(const IdptCommandLine *line, const IdptScene *scene);

/* NULL unless the option was given; a switch gives "true" or "false". */
const char *idpt_command_line_get(const IdptCommandLine *line, const char *name);
bool idpt_command_line_has(const IdptCommandLine *line, IdptSection sections);
/* Changes only the options that were given. */
bool idpt_command_line_apply(const IdptCommandLine *line, IdptScene *scene, GError **error);

/* Puts the option's name before the error, and returns false. */
bool idpt_command_line_blame(const char *name, GError **error);
/* Adds the way out, in terms of options, to an error from idpt_result_new() on this query. */
void idpt_command_line_advise(const IdptQuery *query, GError **error);
