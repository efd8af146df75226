/* The figures by name, on a canvas and in words. */
#include "figure/figure.h"

#include "figure/layout.h"

#include <glib/gi18n.h>

static const struct {
  const char *name, *title, *tooltip;
} kinds[] = {
    [IDPT_FIGURE_1] = {"1", N_("Figure 1"), N_("The sides, and d on the hypotenuse")},
    [IDPT_FIGURE_2] = {"2", N_("Figure 2"), N_("The sides, with a divided into d and m = 2n")},
    [IDPT_FIGURE_SQUARES] = {"squares", N_("Squares"), N_("The squares on the three sides")},
    [IDPT_FIGURE_STRIPS] = {"strips", N_("Strips"),
                            N_("The d strips between the squares on b and c")},
};

const char *idpt_figure_kind_name(IdptFigureKind kind)
{
  return kinds[kind].name;
}

const char *idpt_figure_kind_title(IdptFigureKind kind)
{
  return _(kinds[kind].title);
}

const char *idpt_figure_kind_tooltip(IdptFigureKind kind)
{
  return _(kinds[kind].tooltip);
}

IdptFigureOptions idpt_figure_default_options(void)
{
  return (IdptFigureOptions){.kind = IDPT_FIGURE_2};
}

unsigned idpt_figure_count_steps(void)
{
  return IDPT_STEP_N;
}

static IdptStep last_step(const IdptFigureOptions *options)
{
  if (options->kind != IDPT_FIGURE_2 || options->step == 0)
    return IDPT_STEP_N;
  return MIN(options->step, IDPT_STEP_N);
}

void idpt_figure_draw(cairo_t *cr, const IdptBigTriangle *triple, const IdptFigureOptions *options,
                      const IdptStyle *style, double width, double height)
{
  cairo_save(cr);
  cairo_rectangle(cr, 0, 0, width, height);
  cairo_clip(cr);
  idpt_style_paint_background(style, cr);
  if (width >= 1 && height >= 1) {
    const IdptLayoutRequest request = idpt_layout_request(triple, options);
    g_autoptr(IdptSketch) sketch = idpt_layout(&request, style, width, height, NULL);
    idpt_sketch_paint(sketch, cr, style, last_step(options));
  }
  cairo_restore(cr);
}

/* Every value as a sentence gives it, by IdptTerm. */
static GStrv spell_values(const IdptBigTriangle *triple, const IdptFigureOptions *options,
                          IdptDigits digits)
{
  g_autoptr(IdptSubject) subject =
      idpt_subject_new(triple, options, IDPT_TERM_BIT(IDPT_N_TERMS) - 1, digits);
  GStrv values = g_new0(char *, IDPT_N_TERMS + 1);
  for (IdptTerm term = 0; term < IDPT_N_TERMS; term++)
    values[term] = idpt_subject_spell(subject, term);
  return values;
}

static char *describe_additions(const IdptFigureOptions *options, GStrv values)
{
  if (options->kind == IDPT_FIGURE_SQUARES)
    return g_strdup_printf(_("The squares on its sides have the areas %s, %s and %s."),
                           values[IDPT_TERM_A_SQUARED], values[IDPT_TERM_B_SQUARED],
                           values[IDPT_TERM_C_SQUARED]);
  if (options->kind == IDPT_FIGURE_STRIPS)
    return g_strdup_printf(
        _("The L-shaped strips between the squares on b and c, d = %s of them, add up to a² = %s."),
        values[IDPT_TERM_D], values[IDPT_TERM_A_SQUARED]);
  if (last_step(options) == IDPT_STEP_TRIANGLE)
    return NULL;
  if (options->kind == IDPT_FIGURE_1 || last_step(options) < IDPT_STEP_N)
    return g_strdup_printf(_("An arc marks off d = %s on the hypotenuse."), values[IDPT_TERM_D]);
  return g_strdup_printf(_("Arcs divide a into d = %s and m = %s, which is twice n = %s."),
                         values[IDPT_TERM_D], values[IDPT_TERM_M], values[IDPT_TERM_N]);
}

static bool shows_incircle(const IdptFigureOptions *options)
{
  return options->kind == IDPT_FIGURE_2 && options->incircle && last_step(options) == IDPT_STEP_N;
}

char *idpt_figure_describe(const IdptBigTriangle *triple, const IdptFigureOptions *options)
{
  /* A screen reader would read the groups of a number as several numbers. */
  g_auto(GStrv) values = spell_values(triple, options, IDPT_DIGITS_PLAIN);
  g_autofree char *sides =
      g_strdup_printf(_("A right triangle with a = %s, b = %s and c = %s."), values[IDPT_TERM_A],
                      values[IDPT_TERM_B], values[IDPT_TERM_C]);
  g_autofree char *additions = describe_additions(options, values);
  return g_strjoin(" ", sides, additions,
                   shows_incircle(options) ? _("The incircle has radius n.") : NULL, NULL);
}

char *idpt_figure_explain_step(const IdptBigTriangle *triple, const IdptFigureOptions *options)
{
  g_auto(GStrv) values = spell_values(triple, options, IDPT_DIGITS_GROUPED);
  switch (options->step) {
  case IDPT_STEP_TRIANGLE:
    return g_strdup_printf(
        _("Start with the right triangle: <i>a</i> = %s, <i>b</i> = %s and <i>c</i> = %s."),
        values[IDPT_TERM_A], values[IDPT_TERM_B], values[IDPT_TERM_C]);
  case IDPT_STEP_ARC_AROUND_A:
    return g_strdup_printf(_("An arc around A carries <i>b</i> onto the hypotenuse. That leaves "
                             "PB = <i>d</i> = <i>c</i> − <i>b</i> = %s."),
                           values[IDPT_TERM_D]);
  case IDPT_STEP_ARC_AROUND_B:
    return g_strdup_printf(_("An arc around B carries <i>d</i> onto the base: QB = %s."),
                           values[IDPT_TERM_D]);
  case IDPT_STEP_M:
    return g_strdup_printf(_("The rest of the base is CQ = <i>m</i> = <i>a</i> − <i>d</i> = %s."),
                           values[IDPT_TERM_M]);
  default:
    return g_strdup_printf(_("<i>m</i> is always even. Its half, <i>n</i> = %s, is the radius of "
                             "the incircle."),
                           values[IDPT_TERM_N]);
  }
}
