/* The types of value that an option can have. */
#include "scene/option.h"

#include "base/choice.h"
#include "base/error.h"
#include "base/number-parse.h"
#include "core/grouping.h"
#include "explain/find.h"
#include "figure/legs.h"
#include "plot/model/colour-scale.h"
#include "plot/model/pins.h"
#include "plot/model/view.h"
#include "scene/formula-columns.h"

#include <glib/gi18n.h>

/* The heads of a type's two functions. */
#define PARSE(name)                                                                                \
  static bool parse_##name(G_GNUC_UNUSED const IdptOption *option, const char *text, void *value,  \
                           G_GNUC_UNUSED GError **error)
#define FORMAT(name)                                                                               \
  static char *format_##name(G_GNUC_UNUSED const IdptOption *option, const void *value)

static const char *const truths[] = {"false", "true", "no", "yes", "off", "on", "0", "1", NULL};

PARSE(switch)
{
  unsigned index;
  if (!idpt_choice_parse(text, truths, &index, error))
    return false;
  *(bool *)value = index % 2 != 0;
  return true;
}

FORMAT(switch)
{
  return g_strdup(truths[*(const bool *)value]);
}

PARSE(choice)
{
  return idpt_choice_parse(text, option->choices, value, error);
}

FORMAT(choice)
{
  const char *name = option->choices[*(const unsigned *)value];
  return *name != '\0' ? g_strdup(name) : NULL;
}

PARSE(choices)
{
  unsigned set;
  if (!idpt_choice_parse_set(text, option->choices, &set, error))
    return false;
  *(unsigned *)value |= set;
  return true;
}

FORMAT(choices)
{
  const unsigned set = *(const unsigned *)value;
  return set != 0 ? idpt_choice_format_set(option->choices, set) : NULL;
}

static char *format_number(IdptWide number, IdptWide unset)
{
  return number != unset ? idpt_number_format(number, IDPT_DIGITS_PLAIN) : NULL;
}

PARSE(count)
{
  uint64_t count;
  if (!idpt_number_parse_u64(text, 0, (uint64_t)option->limit, &count, error))
    return false;
  *(unsigned *)value = (unsigned)count;
  return true;
}

FORMAT(count)
{
  return format_number(*(const unsigned *)value, 0);
}

PARSE(positive)
{
  return idpt_number_parse_u64(text, 1, (uint64_t)option->limit, value, error);
}

FORMAT(positive)
{
  return format_number(*(const uint64_t *)value, 0);
}

PARSE(bound)
{
  return idpt_number_parse_wide(text, 0, option->limit, value, error);
}

FORMAT(min)
{
  return format_number(*(const IdptWide *)value, 0);
}

FORMAT(max)
{
  return format_number(*(const IdptWide *)value, IDPT_WIDE_MAX);
}

PARSE(angle)
{
  return idpt_angle_parse(text, value, error);
}

static char *format_angle(IdptWide angle, IdptWide unset)
{
  return angle != unset ? idpt_angle_format(angle, IDPT_DIGITS_PLAIN) : NULL;
}

FORMAT(min_angle)
{
  return format_angle(*(const IdptWide *)value, 0);
}

FORMAT(max_angle)
{
  return format_angle(*(const IdptWide *)value, IDPT_WIDE_MAX);
}

PARSE(equal)
{
  IdptWideInterval *bound = value;
  IdptWide number;
  if (!parse_bound(option, text, &number, error))
    return false;
  *bound = (IdptWideInterval){MAX(bound->min, number), MIN(bound->max, number)};
  return true;
}

FORMAT(equal)
{
  const IdptWideInterval *bound = value;
  return bound->min == bound->max ? idpt_number_format(bound->min, IDPT_DIGITS_PLAIN) : NULL;
}

/* A size need not be whole, so a point or a comma in it is a decimal sign. */
PARSE(size)
{
  g_autofree char *tidy = g_strdelimit(idpt_number_tidy(text), ",", '.');
  char *end;
  const double size = g_ascii_strtod(tidy, &end);
  const bool decimal = strspn(tidy, "0123456789.eE+-") == strlen(tidy) && *end == '\0';
  if (g_ascii_strcasecmp(tidy, "auto") == 0 ||
      (decimal && size > 0 && size <= (double)option->limit)) {
    *(double *)value = size;
    return true;
  }
  g_autofree char *excerpt = idpt_error_quote(text), *limit = format_number(option->limit, 0);
  /* Translators: keep "auto" as it is. */
  return idpt_refuse(error, _("“%s” is not “auto” or a size above 0 and up to %s"), excerpt, limit);
}

FORMAT(size)
{
  const double size = *(const double *)value;
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  if (g_ascii_strtod(g_ascii_formatd(text, sizeof text, "%g", size), NULL) != size)
    g_ascii_dtostr(text, sizeof text, size);
  return g_strdup(size > 0 ? text : "auto");
}

PARSE(view)
{
  return idpt_view_parse(text, value, error);
}

FORMAT(view)
{
  const IdptView *view = value;
  return view->a.min < view->a.max && view->b.min < view->b.max ? idpt_view_format(view) : NULL;
}

PARSE(colour_scale)
{
  return idpt_colour_scale_parse(text, value, error);
}

FORMAT(colour_scale)
{
  return idpt_colour_scale_format(value);
}

/* Takes over the new pointer, unless that is NULL. */
static bool replace(const IdptOption *option, void **value, void *pointer)
{
  if (pointer == NULL)
    return false;
  g_clear_pointer(value, option->type->unref);
  *value = pointer;
  return true;
}

PARSE(text)
{
  if (!g_utf8_validate(text, -1, NULL))
    return idpt_refuse(error, _("The text is not in UTF-8"));
  return replace(option, value, g_ref_string_new(text));
}

FORMAT(text)
{
  const char *text = *(const char *const *)value;
  return text != NULL && *text != '\0' ? g_strdup(text) : NULL;
}

PARSE(big_positive)
{
  mpz_t number;
  mpz_init(number);
  const bool read = idpt_number_parse(text, number, error), zero = mpz_sgn(number) == 0;
  mpz_clear(number);
  uint64_t refused; /* 0 gets the same error as it does for any positive number */
  if (!read || zero)
    return read && idpt_number_parse_u64(text, 1, UINT64_MAX, &refused, error);
  g_autofree char *tidy = idpt_number_tidy(text);
  return parse_text(option, g_strdelimit(tidy, "\t\r\n", ' '), value, error);
}

PARSE(subject)
{
  g_auto(IdptGrouping) grouping;
  return idpt_grouping_init(&grouping, text, NULL, error) &&
         parse_text(option, idpt_grouping_get_name(&grouping), value, error);
}

PARSE(width)
{
  IDPT_FRACTION(width);
  if (!idpt_grouping_parse_width(text, width, error))
    return false;
  /* Three decimals could be read back as a group of digits, so they get a fourth. */
  g_autofree char *plain = idpt_fraction_format_decimal(width, IDPT_DIGITS_PLAIN);
  g_autofree char *clear =
      g_strconcat(plain, g_regex_match_simple("^[1-9].*\\.\\d{3}$", plain, 0, 0) ? "0" : "", NULL);
  return parse_text(option, clear, value, error);
}

/* A second condition adds to the first. */
PARSE(condition)
{
  IdptQuery query = idpt_query_open();
  memcpy(query.where, value, sizeof query.where);
  if (!idpt_query_add_condition(&query, text, error))
    return false;
  memcpy(value, query.where, sizeof query.where);
  return true;
}

FORMAT(condition)
{
  return *(const char *)value != '\0' ? g_strdup(value) : NULL;
}

PARSE(pins)
{
  return idpt_pins_parse(text, value, error);
}

FORMAT(pins)
{
  return idpt_pins_format(value);
}

PARSE(legs)
{
  return replace(option, value, idpt_legs_parse(text, error));
}

FORMAT(legs)
{
  const IdptLegs *legs = *(const IdptLegs *const *)value;
  return legs != NULL ? idpt_legs_format(legs) : NULL;
}

PARSE(triangle)
{
  return replace(option, value, idpt_find_sides(text, error));
}

FORMAT(triangle)
{
  const IdptBigTriangle *triangle = *(const IdptBigTriangle *const *)value;
  return triangle != NULL ? idpt_big_triangle_format(triangle, SIZE_MAX) : NULL;
}

PARSE(triangles)
{
  const GPtrArray *old = *(const GPtrArray **)value;
  g_autoptr(GPtrArray) list = g_ptr_array_new_with_free_func(idpt_type_triangle.unref);
  for (unsigned i = 0; old != NULL && i < old->len; i++)
    g_ptr_array_add(list, idpt_big_triangle_ref(old->pdata[i]));
  /* GLib drops what follows a separator of no length, so none is left empty. */
  g_autoptr(GString) spaced = g_string_new(text);
  g_string_replace(spaced, ")(", ") (", 0);
  g_auto(GStrv) parts =
      g_regex_split_simple("(?<=\\))\\s*,?\\s*(?=\\()", spaced->str, G_REGEX_RAW, 0);
  for (char **part = parts; *part != NULL; part++) {
    IdptBigTriangle *triangle = idpt_find_triangle(*part, error);
    if (triangle == NULL)
      return false;
    g_ptr_array_add(list, triangle);
  }
  return replace(option, value, g_steal_pointer(&list));
}

FORMAT(triangles)
{
  const GPtrArray *list = *(const GPtrArray *const *)value;
  GString *text = g_string_new(NULL);
  for (unsigned i = 0; list != NULL && i < list->len; i++) {
    g_autofree char *sides = format_triangle(option, &list->pdata[i]);
    g_string_append_printf(text, "%s%s", i > 0 ? ", " : "", sides);
  }
  return g_string_free(text, text->len == 0);
}

PARSE(formulas)
{
  if (*text == '\0' || g_ascii_strcasecmp(text, "none") == 0) {
    g_clear_pointer((GPtrArray **)value, g_ptr_array_unref);
    return true;
  }
  g_auto(GStrv) parts = idpt_columns_split(text);
  for (char **part = parts; *part != NULL; part++)
    if (!idpt_formula_columns_add(value, *part, error))
      return false;
  return true;
}

FORMAT(formulas)
{
  const GPtrArray *list = *(const GPtrArray *const *)value;
  return list != NULL ? idpt_formula_columns_format(list, NULL) : NULL;
}

#define PLAIN(c_type, parse, format)                                                               \
  {                                                                                                \
    sizeof(c_type), parse, format, NULL, NULL                                                      \
  }
#define SHARED(parse, format, ref, unref)                                                          \
  {                                                                                                \
    sizeof(void *), parse, format, (void *(*)(void *))(ref), (GDestroyNotify)(unref)               \
  }

const IdptValueType idpt_type_switch = PLAIN(bool, parse_switch, format_switch);
const IdptValueType idpt_type_choice = PLAIN(unsigned, parse_choice, format_choice);
const IdptValueType idpt_type_choices = PLAIN(unsigned, parse_choices, format_choices);
const IdptValueType idpt_type_count = PLAIN(unsigned, parse_count, format_count);
const IdptValueType idpt_type_positive = PLAIN(uint64_t, parse_positive, format_positive);
const IdptValueType idpt_type_min = PLAIN(IdptWide, parse_bound, format_min);
const IdptValueType idpt_type_max = PLAIN(IdptWide, parse_bound, format_max);
const IdptValueType idpt_type_min_angle = PLAIN(IdptWide, parse_angle, format_min_angle);
const IdptValueType idpt_type_max_angle = PLAIN(IdptWide, parse_angle, format_max_angle);
const IdptValueType idpt_type_equal = PLAIN(IdptWideInterval, parse_equal, format_equal);
const IdptValueType idpt_type_size = PLAIN(double, parse_size, format_size);
const IdptValueType idpt_type_view = PLAIN(IdptView, parse_view, format_view);
const IdptValueType idpt_type_colour_scale =
    PLAIN(IdptColourScale, parse_colour_scale, format_colour_scale);
const IdptValueType idpt_type_condition =
    PLAIN(char[IDPT_MAX_FORMULA_LENGTH + 1], parse_condition, format_condition);
const IdptValueType idpt_type_pins = PLAIN(IdptPins, parse_pins, format_pins);
const IdptValueType idpt_type_text =
    SHARED(parse_text, format_text, g_ref_string_acquire, g_ref_string_release);
const IdptValueType idpt_type_big_positive =
    SHARED(parse_big_positive, format_text, g_ref_string_acquire, g_ref_string_release);
const IdptValueType idpt_type_formulas =
    SHARED(parse_formulas, format_formulas, g_ptr_array_ref, g_ptr_array_unref);
const IdptValueType idpt_type_subject =
    SHARED(parse_subject, format_text, g_ref_string_acquire, g_ref_string_release);
const IdptValueType idpt_type_width =
    SHARED(parse_width, format_text, g_ref_string_acquire, g_ref_string_release);
const IdptValueType idpt_type_legs =
    SHARED(parse_legs, format_legs, idpt_legs_ref, idpt_legs_unref);
const IdptValueType idpt_type_triangle =
    SHARED(parse_triangle, format_triangle, idpt_big_triangle_ref, idpt_big_triangle_unref);
const IdptValueType idpt_type_triangles =
    SHARED(parse_triangles, format_triangles, g_ptr_array_ref, g_ptr_array_unref);

bool idpt_option_is_list(const IdptOption *option)
{
  return option->type == &idpt_type_choices || option->type == &idpt_type_triangles ||
         option->type == &idpt_type_pins || option->type == &idpt_type_formulas;
}
