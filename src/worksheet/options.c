#include "worksheet/options.h"

#include "base/error.h"

#include <glib/gi18n.h>

/* A thinner triangle is a needle: hard to label, and its hypotenuse looks like its longer leg. */
#define LEAST_ANGLE (15 * IDPT_DEGREE)

enum {
  MAX_TITLE_LENGTH = 200,
  MAX_UNIT_LENGTH = 12,
};

const char *const idpt_level_names[] = {"easy", "medium", "hard", NULL};
const char *const idpt_problem_kind_names[] = {
    "missing-side", "d-m-n", "right-angled", "irreducible", "hypotenuse", "leg", NULL};
static const char *const kind_labels[IDPT_N_PROBLEM_KINDS] = {
    N_("Find any side"),      N_("Find d, m and n"),     N_("Is it right-angled?"),
    N_("Is it irreducible?"), N_("Find the hypotenuse"), N_("Find a leg")};

/* Teachers reprint a key from its level and seed, so these bounds stay as they are. */
static const struct {
  const char *label;
  IdptInterval c;
} levels[] = {
    [IDPT_LEVEL_EASY] = {N_("Easy"), {0, 50}},
    [IDPT_LEVEL_MEDIUM] = {N_("Medium"), {51, 100}},
    [IDPT_LEVEL_HARD] = {N_("Hard"), {101, 200}},
};

IdptWorksheetOptions idpt_worksheet_default_options(void)
{
  return (IdptWorksheetOptions){.query = idpt_query_open(),
                                .level = IDPT_LEVEL_NONE,
                                .kinds = IDPT_PROBLEMS_DEFAULT,
                                .n_problems = 12,
                                .seed = 1,
                                .per_page = 6,
                                .key = true};
}

static bool check_text(const char *text, GError **error)
{
  return g_utf8_validate(text, -1, NULL) || idpt_refuse(error, _("The text is not in UTF-8"));
}

bool idpt_worksheet_check_title(const char *title, GError **error)
{
  return title == NULL || (check_text(title, error) &&
                           (g_utf8_strlen(title, -1) <= MAX_TITLE_LENGTH ||
                            idpt_refuse(error, _("A worksheet’s title has at most %d characters"),
                                        MAX_TITLE_LENGTH)));
}

bool idpt_worksheet_check_unit(const char *unit, GError **error)
{
  return unit == NULL ||
         (check_text(unit, error) &&
          ((g_utf8_strlen(unit, -1) <= MAX_UNIT_LENGTH && strchr(unit, '\n') == NULL) ||
           idpt_refuse(error, _("A unit has at most %d characters, on one line"),
                       MAX_UNIT_LENGTH)));
}

bool idpt_worksheet_options_check(const IdptWorksheetOptions *options, GError **error)
{
  if (options->n_problems < 1 || options->n_problems > IDPT_MAX_PROBLEMS)
    return idpt_refuse(error, _("A worksheet has from 1 to %s problems"),
                       G_STRINGIFY(IDPT_MAX_PROBLEMS));
  if (options->per_page < 1 || options->per_page > IDPT_MAX_PER_PAGE)
    return idpt_refuse(error, _("A page has from 1 to %d problems"), IDPT_MAX_PER_PAGE);
  if ((options->kinds & IDPT_PROBLEMS_ALL) == 0)
    return idpt_refuse(error, _("A worksheet needs at least one kind of problem"));
  return idpt_worksheet_check_title(options->title, error) &&
         idpt_worksheet_check_unit(options->unit, error);
}

IdptQuery idpt_worksheet_options_get_query(const IdptWorksheetOptions *options)
{
  IdptQuery query = options->query;
  if (options->level == IDPT_LEVEL_NONE)
    return query;
  IdptWideInterval *c = &query.bounds[IDPT_QUANTITY_C], *angle = &query.bounds[IDPT_QUANTITY_ANGLE];
  c->min = MAX(c->min, levels[options->level].c.min);
  c->max = MIN(c->max, levels[options->level].c.max);
  angle->min = MAX(angle->min, LEAST_ANGLE);
  query.multiples = true;
  return query;
}

const char *idpt_level_get_label(IdptLevel level)
{
  return _(levels[level].label);
}

const char *idpt_problem_kind_get_label(IdptProblemKinds kind)
{
  return _(kind_labels[g_bit_nth_lsf(kind, -1)]);
}

bool idpt_level_admits(IdptLevel level, const IdptTriangle *sides)
{
  return level == IDPT_LEVEL_NONE ||
         (levels[level].c.min <= sides->c && sides->c <= levels[level].c.max &&
          idpt_angle_from_legs(sides->a, sides->b) >= LEAST_ANGLE);
}
