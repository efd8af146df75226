/* The command that answers as the window's Find does. */
#include "explain/find.h"
#include "base/error.h"
#include "cli/rows.h"
#include "cli/terminal.h"
#include "explain/matches.h"

#include <glib/gi18n.h>

enum {
  WHERE_C_MAX = 10000 /* the notes name this number */
};

static const IdptOption find_options[] = {
    {"multiples", .help = N_("Include the multiples of IDPTs")},
    {0},
};

/* A condition has to visit each triangle, and here there is no query to say which. */
static IdptMatches *match_where(const IdptFormula *where, bool multiples, IdptJob *job,
                                GError **error)
{
  IdptQuery query = idpt_query_open();
  query.bounds[IDPT_QUANTITY_C].max = WHERE_C_MAX;
  g_strlcpy(query.where, idpt_formula_get_text(where), sizeof query.where);
  IdptMatches *matches = idpt_matches_new_within(&query, multiples, job, error);
  if (matches == NULL)
    return NULL;
  g_free(matches->note);
  matches->note = g_strdup(
      matches->empty ? _("There is none with c ≤ 10⁴. For other bounds, use “idpt list --where”.")
                     : _("The triangles with c ≤ 10⁴. For other bounds, use “idpt list --where”."));
  return matches;
}

static bool answer_with_rows(const IdptArguments *arguments, const IdptFind *find,
                             const IdptTableOptions *options, IdptJob *job, GError **error)
{
  const bool multiples = g_strcmp0(idpt_arguments_get(arguments, "multiples"), "true") == 0;
  g_autoptr(IdptMatches) matches = find->kind == IDPT_FIND_WHERE
                                       ? match_where(find->where, multiples, job, error)
                                       : idpt_matches_new_for(find, multiples, job, error);
  if (matches == NULL ||
      !(matches->result != NULL
            ? idpt_rows_write_result(arguments, matches->result, options, job, error)
            : idpt_rows_write_list(arguments, matches->list, options, job, error)))
    return false;
  if (matches->note != NULL)
    idpt_terminal_say(matches->note);
  return true;
}

static bool asks_for_rows(const IdptArguments *arguments)
{
  for (const IdptOption *option = idpt_row_options; option->name != NULL; option++)
    if (idpt_arguments_get(arguments, option->name) != NULL)
      return true;
  return idpt_arguments_get(arguments, "output") != NULL;
}

/* The verdict is the output, with its numbers whole, unless an option asks for rows. */
static bool answer_sides(const IdptArguments *arguments, const IdptFind *find,
                         const IdptTableOptions *options, IdptJob *job, GError **error)
{
  const IdptBigTriangle *triangle = find->triangles->len > 0 ? find->triangles->pdata[0] : NULL;
  const bool is_right = triangle != NULL && triangle->kind != IDPT_KIND_NONE;
  if (!asks_for_rows(arguments))
    return idpt_terminal_print(find->full_verdict, error) && is_right;
  idpt_terminal_say(find->verdict);
  if (!is_right)
    return false;
  g_autoptr(IdptBigList) list = idpt_big_list_new();
  idpt_big_list_add(list, triangle->a, triangle->b, triangle->c);
  return idpt_rows_write_list(arguments, list, options, job, error);
}

static bool run_find(const IdptArguments *arguments, IdptJob *job, GError **error)
{
  if (idpt_arguments_operands(arguments)[0] == NULL)
    return idpt_refuse(error, _("Say what to find, as in “idpt find 65” or “idpt find area 210”"));
  g_autofree char *text = idpt_arguments_join_operands(arguments);
  g_autoptr(IdptFind) find = idpt_find_new(text, error);
  g_auto(IdptTableOptions) options = {0};
  if (find == NULL || !idpt_rows_read_options(arguments, IDPT_ALL_ROWS, &options, error))
    return false;
  options.order = (IdptOrder){.key = IDPT_QUANTITY_D};
  /* Bare digits can be read in one way only. */
  if (text[strspn(text, "0123456789")] != '\0')
    idpt_terminal_say(find->reading);
  return (find->kind == IDPT_FIND_TRIANGLE ? answer_sides : answer_with_rows)(arguments, find,
                                                                              &options, job, error);
}

const IdptCommand idpt_command_find = {
    .name = "find",
    .operands = "TEXT",
    .summary = N_("Find the triangles with a side or another value, at any size"),
    .examples = "  idpt find 2000000011\n"
                "  idpt find area 840 --multiples\n"
                "  idpt find 30° --columns a,b,c,angle\n"
                "  idpt find 20 21\n"
                "  idpt find u=10 v=1\n"
                "  idpt find 'area = perimeter' --multiples\n",
    .options = {find_options, idpt_row_options},
    .writes = true,
    .run = run_find,
};
