/* A command's arguments, and their values as the library's types. An error names its option. */
#pragma once

#include "cli/command.h"
#include "export/sheet-format.h"
#include "scene/command-line.h"
#include "scene/saved-view.h"

/* argv[0] is the command's name. */
IdptArguments *idpt_arguments_parse(const IdptCommand *command, char **argv, GError **error);
void idpt_arguments_free(IdptArguments *arguments);
char *idpt_arguments_help(const IdptArguments *arguments);

/* NULL unless the option was given; a flag gives "true" or "false". */
const char *idpt_arguments_get(const IdptArguments *arguments, const char *name);
/* The arguments that are not options, which end with NULL. */
char *const *idpt_arguments_operands(const IdptArguments *arguments);
/* The same as one text, with spaces between them. */
char *idpt_arguments_join_operands(const IdptArguments *arguments);

/* These leave the value as it is if the option was not given. */
bool idpt_arguments_number(const IdptArguments *arguments, const char *name, uint64_t min,
                           uint64_t max, uint64_t *value, GError **error);
bool idpt_arguments_choice(const IdptArguments *arguments, const char *name,
                           const char *const *choices, unsigned *index, GError **error);
/* --format, or else the extension of --output, if that is one of `extensions` or `names`. Else
 * `index` stays as it is; if it is one of the formats, and the extension is that of another
 * well-known format, a note says which is written. */
bool idpt_arguments_format(const IdptArguments *arguments, const char *const *names,
                           const char *const *extensions, unsigned *index, GError **error);

/* These refuse a command line with no --output, and give the example of a name. */
bool idpt_arguments_require_output(const IdptArguments *arguments, const char *example,
                                   GError **error);
bool idpt_arguments_sheet_output(const IdptArguments *arguments, const char *example,
                                 IdptSheetFormat *format, GError **error);

bool idpt_arguments_open(const char *path, IdptSavedView *view, GError **error);
/* The saved view or an open query, changed by the options. The caller clears it in any case. */
bool idpt_arguments_scene(const IdptArguments *arguments, IdptScene *scene, GError **error);
/* Passes on the notice of a result that has one. The result may be NULL. */
void idpt_arguments_say_notice(const IdptResult *result);
/* The result of that scene's query. Its notice is passed on. */
IdptResult *idpt_arguments_result(const IdptArguments *arguments, IdptScene *scene, GError **error);
/* The same for a plot, whose view bounds a query that would be refused without it. */
IdptResult *idpt_arguments_plot_result(IdptScene *scene, double aspect, GError **error);
/* The operands as three sides, or in any way that Find reads two or three. */
IdptBigTriangle *idpt_arguments_sides(const IdptArguments *arguments, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptArguments, idpt_arguments_free)
