/* The figures by name, on a canvas and in words. */
#include "figure/figure.h"

#include "figure/class.h"

#include <glib/gi18n.h>

#define ADDRESS(constant, class) &(class),
static const IdptFigureClass *const classes[] = {IDPT_FIGURES(ADDRESS)};

const char *idpt_figure_kind_name(IdptFigureKind kind)
{
  return classes[kind]->name;
}

const char *idpt_figure_kind_title(IdptFigureKind kind)
{
  return _(classes[kind]->title);
}

const char *idpt_figure_kind_tooltip(IdptFigureKind kind)
{
  return _(classes[kind]->tooltip);
}

bool idpt_figure_kind_colours_families(IdptFigureKind kind)
{
  return classes[kind]->colours_families;
}

IdptFigureOptions idpt_figure_default_options(void)
{
  return (IdptFigureOptions){.kind = IDPT_FIGURE_2};
}

static const IdptFigureClass *class_for(const IdptBigTriangle *triangle,
                                        const IdptFigureOptions *options)
{
  return triangle->kind == IDPT_KIND_NONE && !idpt_figure_has_own_legs(options)
             ? &idpt_figure_oblique
             : classes[options->kind];
}

IdptBigTriangle *idpt_figure_get_triangle(IdptBigTriangle *selected,
                                          const IdptFigureOptions *options)
{
  if (idpt_figure_has_own_legs(options))
    return idpt_legs_to_triangle(options->legs);
  return selected != NULL ? idpt_big_triangle_ref(selected) : NULL;
}

bool idpt_figure_shows_selection(IdptBigTriangle *selected, const IdptFigureOptions *options)
{
  g_autoptr(IdptBigTriangle) shown = idpt_figure_get_triangle(selected, options);
  return idpt_big_triangle_equal(shown, selected);
}

bool idpt_figure_is_grid(const IdptBigTriangle *triangle, const IdptFigureOptions *options)
{
  return class_for(triangle, options) == &idpt_figure_grid;
}

void idpt_figure_draw(cairo_t *cr, const IdptBigTriangle *triangle,
                      const IdptFigureOptions *options, const IdptStyle *style, double width,
                      double height, GArray *parts)
{
  const IdptFigureClass *class = class_for(triangle, options);
  cairo_save(cr);
  cairo_rectangle(cr, 0, 0, width, height);
  cairo_clip(cr);
  idpt_style_paint_background(style, cr);
  if (width >= 1 && height >= 1)
    class->draw(&(IdptFigureCanvas){
        cr, {width, height}, style, triangle, options, parts, class->drawing, class->chart});
  cairo_restore(cr);
}

char *idpt_figure_describe(const IdptBigTriangle *triangle, const IdptFigureOptions *options)
{
  /* A screen reader would read the groups of a number as several numbers. */
  g_autoptr(IdptFigureValues) values =
      idpt_figure_values_new(triangle, options, IDPT_TERMS_ALL, IDPT_DIGITS_PLAIN);
  const IdptFigureClass *class = class_for(triangle, options);
  if (class->describes_sides)
    return class->describe(values);
  char *const *numbers = values->text;
  g_autofree char *sides =
      g_strdup_printf(_("A right triangle with a = %s, b = %s and c = %s."), numbers[IDPT_TERM_A],
                      numbers[IDPT_TERM_B], numbers[IDPT_TERM_C]);
  g_autofree char *rest = class->describe != NULL ? class->describe(values) : NULL;
  return g_strjoin(" ", sides, rest, NULL);
}
