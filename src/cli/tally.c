/* The command tally, which writes a table or draws a chart. */
#include "base/choice.h"
#include "base/error.h"
#include "cli/pictures.h"
#include "cli/rows.h"
#include "scene/formula-columns.h"

#include <glib/gi18n.h>

static const char *const formats[] = {"csv",   "tsv", "json", "latex", "latex-fragment",
                                      "table", "png", "svg",  "pdf",   NULL};
static const IdptOption tally_options[] = {
    {"limit", .value_name = "N", .help = N_("Stop after N rows")},
    {"format", .value_name = "FORMAT", .help = N_("Format"), .choices = formats},
    {"separator", .value_name = "CHAR",
     .help = N_("Between the columns of a CSV, a comma unless given")},
    {"grid", .type = &idpt_type_switch, .negated = true, .help = N_("Leave out the grid")},
    {0},
};

static bool read_subject(const IdptArguments *arguments, IdptScene *scene, GError **error)
{
  if (idpt_arguments_operands(arguments)[0] == NULL)
    return scene->tally.subject != NULL ||
           idpt_refuse(error, _("Name a quantity or a formula, as in “idpt tally c --c-max 100”"));
  if (idpt_arguments_get(arguments, "tally") != NULL)
    return idpt_refuse(error, _("--tally: the quantity or formula is already given"));
  g_autofree char *subject = idpt_arguments_join_operands(arguments);
  return idpt_scene_set(scene, idpt_option_find("tally"), subject, error);
}

/* The subject has been read, so any fault is the width's. */
static bool check_width(const IdptArguments *arguments, IdptScene *scene, GError **error)
{
  const IdptTallyOptions *tally = &scene->tally;
  if (tally->group == IDPT_GROUP_VALUES && idpt_arguments_get(arguments, "group") != NULL) {
    if (idpt_arguments_get(arguments, "bin-width") != NULL)
      return idpt_refuse(error, _("--bin-width: single values have no bins"));
    idpt_scene_set(scene, idpt_option_find("bin-width"), NULL, NULL);
  }
  g_auto(IdptGrouping) grouping;
  return idpt_grouping_init(&grouping, tally->subject, tally->width, error) ||
         idpt_command_line_blame("bin-width", error);
}

static bool wants_chart(const IdptArguments *arguments, bool *chart, GError **error)
{
  unsigned format = 0;
  idpt_choice_from_extension(idpt_arguments_get(arguments, "output"), formats, &format);
  if (!idpt_arguments_choice(arguments, "format", formats, &format, error))
    return false;
  *chart = g_strv_contains(idpt_image_format_names, formats[format]);
  return true;
}

static bool refuse_for_table(const IdptArguments *arguments, const char *name, GError **error)
{
  return idpt_arguments_get(arguments, name) == NULL ||
         /* Translators: %s is the name of an option. */
         idpt_refuse(error, _("--%s: only a chart has this choice; add “-o chart.png”"), name);
}

static bool write_table(const IdptArguments *arguments, const IdptScene *scene, IdptResult *result,
                        IdptJob *job, GError **error)
{
  for (const IdptOption *option = idpt_image_options; option->name != NULL; option++)
    if (!refuse_for_table(arguments, option->name, error))
      return false;
  const IdptTallyOptions *tally = &scene->tally;
  if (g_str_equal(tally->subject, idpt_quantity_name(IDPT_QUANTITY_ANGLE)) &&
      tally->width == NULL && tally->group != IDPT_GROUP_BINS)
    return idpt_refuse(
        error,
        _("The angle is tallied in bins; add their width in degrees, as in “--bin-width 5”"));
  g_auto(IdptTableOptions) options = {0};
  if (!refuse_for_table(arguments, "title", error) || !refuse_for_table(arguments, "grid", error) ||
      !idpt_rows_read_options(arguments, IDPT_ALL_ROWS, &options, error))
    return false;
  /* A formula's single values are a column like any other, which may need a note on fractions. */
  if (tally->width == NULL && tally->group != IDPT_GROUP_BINS)
    idpt_formula_columns_add(&options.formulas, tally->subject, NULL);
  return idpt_rows_write_tally(arguments, result, tally, &options, job, error);
}

static bool draw_chart(const IdptArguments *arguments, IdptScene *scene, IdptResult *result,
                       IdptJob *job, GError **error)
{
  if (idpt_arguments_get(arguments, "separator") != NULL)
    return idpt_refuse(error, _("--separator: only a CSV has this choice"));
  IdptImageOptions options;
  uint64_t limit = IDPT_ALL_ROWS;
  if (!idpt_pictures_read_options(arguments, &options, error) ||
      !idpt_arguments_number(arguments, "limit", 0, IDPT_MAX_SIDE, &limit, error))
    return false;
  const char *grid = idpt_arguments_get(arguments, "grid");
  if (grid != NULL)
    scene->plot.grid = g_str_equal(grid, "true");
  g_autoptr(IdptTally) tally = idpt_tally_new_exact(result, &scene->tally, limit, job, error);
  g_autoptr(IdptPicture) picture = tally != NULL ? idpt_picture_new_chart(scene, tally) : NULL;
  return picture != NULL && idpt_pictures_save(arguments, scene, picture, &options, job, error);
}

static bool run_tally(const IdptArguments *arguments, IdptJob *job, GError **error)
{
  g_auto(IdptScene) scene = {0};
  bool chart;
  g_autoptr(IdptResult) result = idpt_arguments_result(arguments, &scene, error);
  if (result == NULL || !read_subject(arguments, &scene, error) ||
      !check_width(arguments, &scene, error) || !wants_chart(arguments, &chart, error))
    return false;
  return chart ? draw_chart(arguments, &scene, result, job, error)
               : write_table(arguments, &scene, result, job, error);
}

const IdptCommand idpt_command_tally = {
    .name = "tally",
    .operands = "Q",
    .summary = N_("Count the triangles for each value of a quantity or formula, or in bins"),
    .examples = "  idpt tally c --c-max 200 --at-least 2\n"
                "  idpt tally 'c mod 12' --c-max 1e5\n"
                "  idpt tally angle --c-max 1e12 --bin-width 5\n"
                "  idpt tally a --c-max 1e12 -o chart.pdf\n",
    .sections = IDPT_SECTION_QUERY | IDPT_SECTION_TALLY | IDPT_SECTION_PICTURE,
    .options = {tally_options, idpt_image_options},
    .writes = true,
    .run = run_tally,
};
