/* Reads and writes each part of a scene. */
#include "scene/scene-fields.h"

#include "base/choice.h"
#include "base/error.h"
#include "base/number-parse.h"
#include "explain/find.h"

#include <glib/gi18n.h>

#define MAX_POINT_SIZE 1000

static const char *const truth_names[] = {"false", "true", NULL};
static const char *const colouring_names[] = {"auto", "cycle", NULL};
static const char *const side_names[] = {"a", "b", "c", NULL};

static char *format_number(IdptWide value, IdptWide unset)
{
  return value != unset ? idpt_number_format(value, IDPT_DIGITS_PLAIN) : NULL;
}

/* For a bound, the detail is its quantity. */
static bool parse_min(const IdptField *field, const char *text, IdptScene *scene, GError **error)
{
  return idpt_number_parse_wide(text, 0, idpt_quantity_limit((IdptQuantity)field->detail),
                                &scene->query.bounds[field->detail].min, error);
}

static char *format_min(const IdptField *field, const IdptScene *scene)
{
  return format_number(scene->query.bounds[field->detail].min, 0);
}

static bool parse_max(const IdptField *field, const char *text, IdptScene *scene, GError **error)
{
  return idpt_number_parse_wide(text, 0, idpt_quantity_limit((IdptQuantity)field->detail),
                                &scene->query.bounds[field->detail].max, error);
}

static char *format_max(const IdptField *field, const IdptScene *scene)
{
  return format_number(scene->query.bounds[field->detail].max, IDPT_UNBOUNDED);
}

/* For a positive number or a flag, the detail is its offset in the scene. */
static bool parse_positive(const IdptField *field, const char *text, IdptScene *scene,
                           GError **error)
{
  return idpt_number_parse_u64(text, 1, IDPT_MAX_SIDE, G_STRUCT_MEMBER_P(scene, field->detail),
                               error);
}

static char *format_positive(const IdptField *field, const IdptScene *scene)
{
  return format_number(*(const uint64_t *)((const char *)scene + field->detail), 0);
}

static bool parse_flag(const IdptField *field, const char *text, IdptScene *scene, GError **error)
{
  unsigned index;
  if (!idpt_choice_parse(text, truth_names, &index, error))
    return false;
  G_STRUCT_MEMBER(bool, scene, field->detail) = index;
  return true;
}

static char *format_flag(const IdptField *field, const IdptScene *scene)
{
  return g_strdup(truth_names[*(const bool *)((const char *)scene + field->detail)]);
}

static bool parse_axes(const IdptField *field, const char *text, IdptScene *scene, GError **error)
{
  if (!parse_flag(field, text, scene, error))
    return false;
  scene->plot.bare = !scene->plot.bare;
  return true;
}

static char *format_axes(G_GNUC_UNUSED const IdptField *field, const IdptScene *scene)
{
  return g_strdup(truth_names[!scene->plot.bare]);
}

static bool parse_sort(G_GNUC_UNUSED const IdptField *field, const char *text, IdptScene *scene,
                       GError **error)
{
  const char *names[IDPT_QUANTITY_GCD + 1] = {NULL};
  for (IdptQuantity key = 0; key < IDPT_QUANTITY_GCD; key++)
    names[key] = idpt_quantity_name(key);
  return idpt_choice_parse(text, names, &scene->order.key, error);
}

static char *format_sort(G_GNUC_UNUSED const IdptField *field, const IdptScene *scene)
{
  return g_strdup(idpt_quantity_name(scene->order.key));
}

static bool parse_view(G_GNUC_UNUSED const IdptField *field, const char *text, IdptScene *scene,
                       GError **error)
{
  return idpt_view_parse(text, &scene->view, error);
}

static bool has_view(const IdptScene *scene)
{
  return scene->view.a.min < scene->view.a.max && scene->view.b.min < scene->view.b.max;
}

static char *format_view(G_GNUC_UNUSED const IdptField *field, const IdptScene *scene)
{
  return has_view(scene) ? idpt_view_format(&scene->view) : NULL;
}

static bool parse_colouring(G_GNUC_UNUSED const IdptField *field, const char *text,
                            IdptScene *scene, GError **error)
{
  return idpt_choice_parse(text, colouring_names, &scene->plot.colouring, error);
}

static char *format_colouring(G_GNUC_UNUSED const IdptField *field, const IdptScene *scene)
{
  return g_strdup(colouring_names[scene->plot.colouring]);
}

/* The one number that need not be whole, so a point or a comma in it is a decimal sign. */
static bool parse_point_size(G_GNUC_UNUSED const IdptField *field, const char *text,
                             IdptScene *scene, GError **error)
{
  g_autofree char *tidy = g_strdelimit(idpt_number_tidy(text), ",", '.');
  char *end;
  const double size = g_ascii_strtod(tidy, &end);
  const bool decimal = strspn(tidy, "0123456789.eE+-") == strlen(tidy) && *end == '\0';
  if (g_ascii_strcasecmp(tidy, "auto") == 0 || (decimal && size > 0 && size <= MAX_POINT_SIZE)) {
    scene->plot.point_size = size;
    return true;
  }
  g_autofree char *excerpt = idpt_error_quote(text);
  g_set_error(error, IDPT_ERROR, IDPT_ERROR_INPUT,
              /* Translators: keep "auto" as it is. */
              _("“%s” is not “auto” or a size above 0 and up to %s"), excerpt,
              G_STRINGIFY(MAX_POINT_SIZE));
  return false;
}

static char *format_point_size(G_GNUC_UNUSED const IdptField *field, const IdptScene *scene)
{
  const double size = scene->plot.point_size;
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  if (g_ascii_strtod(g_ascii_formatd(text, sizeof text, "%g", size), NULL) != size)
    g_ascii_dtostr(text, sizeof text, size);
  return g_strdup(size > 0 ? text : "auto");
}

static bool parse_figure(G_GNUC_UNUSED const IdptField *field, const char *text, IdptScene *scene,
                         GError **error)
{
  const char *names[IDPT_FIGURE_STRIPS + 2] = {NULL};
  for (IdptFigureKind kind = 0; kind <= IDPT_FIGURE_STRIPS; kind++)
    names[kind] = idpt_figure_kind_name(kind);
  return idpt_choice_parse(text, names, &scene->figure.kind, error);
}

static char *format_figure(G_GNUC_UNUSED const IdptField *field, const IdptScene *scene)
{
  return g_strdup(idpt_figure_kind_name(scene->figure.kind));
}

static bool parse_step(G_GNUC_UNUSED const IdptField *field, const char *text, IdptScene *scene,
                       GError **error)
{
  uint64_t step;
  if (!idpt_number_parse_u64(text, 0, idpt_figure_count_steps(), &step, error))
    return false;
  scene->figure.step = (unsigned)step;
  return true;
}

static char *format_step(G_GNUC_UNUSED const IdptField *field, const IdptScene *scene)
{
  return format_number(scene->figure.step, 0);
}

static bool parse_hidden(G_GNUC_UNUSED const IdptField *field, const char *text, IdptScene *scene,
                         GError **error)
{
  return idpt_choice_parse_set(text, side_names, &scene->figure.hidden, error);
}

static char *format_hidden(G_GNUC_UNUSED const IdptField *field, const IdptScene *scene)
{
  return scene->figure.hidden != 0 ? idpt_choice_format_set(side_names, scene->figure.hidden)
                                   : NULL;
}

static bool parse_selected(G_GNUC_UNUSED const IdptField *field, const char *text, IdptScene *scene,
                           GError **error)
{
  IdptBigTriangle *triple = idpt_find_triangle(text, error);
  if (triple == NULL)
    return false;
  g_clear_pointer(&scene->selected, idpt_big_triangle_unref);
  scene->selected = triple;
  return true;
}

static char *format_selected(G_GNUC_UNUSED const IdptField *field, const IdptScene *scene)
{
  return scene->selected != NULL ? idpt_big_triangle_format(scene->selected, SIZE_MAX) : NULL;
}

const IdptField idpt_fields[] = {
    {"query", "a-min", parse_min, format_min, IDPT_QUANTITY_A},
    {"query", "a-max", parse_max, format_max, IDPT_QUANTITY_A},
    {"query", "b-min", parse_min, format_min, IDPT_QUANTITY_B},
    {"query", "b-max", parse_max, format_max, IDPT_QUANTITY_B},
    {"query", "c-min", parse_min, format_min, IDPT_QUANTITY_C},
    {"query", "c-max", parse_max, format_max, IDPT_QUANTITY_C},
    {"query", "d-min", parse_min, format_min, IDPT_QUANTITY_D},
    {"query", "d-max", parse_max, format_max, IDPT_QUANTITY_D},
    {"query", "n-min", parse_min, format_min, IDPT_QUANTITY_N},
    {"query", "n-max", parse_max, format_max, IDPT_QUANTITY_N},
    {"query", "perimeter-min", parse_min, format_min, IDPT_QUANTITY_PERIMETER},
    {"query", "perimeter-max", parse_max, format_max, IDPT_QUANTITY_PERIMETER},
    {"query", "per-family", parse_positive, format_positive, offsetof(IdptScene, query.per_family)},
    {"query", "side", parse_positive, format_positive, offsetof(IdptScene, query.side)},
    {"query", "multiples", parse_flag, format_flag, offsetof(IdptScene, query.multiples)},
    {"table", "sort", parse_sort, format_sort, 0},
    {"table", "reverse", parse_flag, format_flag, offsetof(IdptScene, order.reverse)},
    {"plot", "fit", parse_flag, format_flag, offsetof(IdptScene, fit)},
    {"plot", "view", parse_view, format_view, 0},
    {"plot", "log", parse_flag, format_flag, offsetof(IdptScene, plot.log)},
    {"plot", "equal-scales", parse_flag, format_flag, offsetof(IdptScene, plot.equal_scales)},
    {"plot", "mirror", parse_flag, format_flag, offsetof(IdptScene, plot.mirror)},
    {"plot", "axes", parse_axes, format_axes, offsetof(IdptScene, plot.bare)},
    {"plot", "curve", parse_flag, format_flag, offsetof(IdptScene, plot.curve)},
    {"plot", "colouring", parse_colouring, format_colouring, 0},
    {"plot", "point-size", parse_point_size, format_point_size, 0},
    {"figure", "figure", parse_figure, format_figure, 0},
    {"figure", "incircle", parse_flag, format_flag, offsetof(IdptScene, figure.incircle)},
    {"figure", "step", parse_step, format_step, 0},
    {"figure", "hide", parse_hidden, format_hidden, 0},
    {"selection", "select", parse_selected, format_selected, 0},
    {0},
};

const IdptField *idpt_field_find(const char *key)
{
  for (const IdptField *field = idpt_fields; field->key != NULL; field++)
    if (g_str_equal(field->key, key))
      return field;
  return NULL;
}

bool idpt_scene_check(const IdptScene *scene, GError **error)
{
  const char *problem = NULL;
  if (!idpt_query_can_sort(&scene->query, scene->order.key))
    problem = _("A multiple has no r to sort by; choose another order");
  else if (!scene->fit && !has_view(scene))
    problem = _("A plot that is not fitted needs a view");
  else if (!scene->fit && scene->plot.log && MIN(scene->view.a.min, scene->view.b.min) <= 0)
    problem = _("A view on logarithmic axes must start above 0");
  if (problem != NULL)
    g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_INPUT, problem);
  return problem == NULL;
}
