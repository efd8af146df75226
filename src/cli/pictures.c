/* The commands that draw: plot and draw. */
#include "cli/pictures.h"

#include "base/error.h"
#include "cli/terminal.h"
#include "export/crop.h"
#include "plot/guides/marks.h"
#include "plot/plot.h"
#include "render/fonts.h"

#include <glib/gi18n.h>

enum {
  DEFAULT_WIDTH = 1600,
  DEFAULT_HEIGHT = 1200,
  SHOWN_DIGITS = 30,
  NO_FORMAT = -1,
};

static const char *const themes[] = {"light", "dark", "print", NULL};
static const IdptOption format_option[] = {
    {"format", .value_name = "FORMAT", .help = N_("Format"), .choices = idpt_image_format_names},
    {0},
};
const IdptOption idpt_image_options[] = {
    {"size", .value_name = "WxH",
     .help =
         N_("In pixels (default 1600x1200), in cm, mm, in or pt, or a4, letter, slide or column")},
    {"dpi", .value_name = "N", .help = N_("Pixels to the inch, 300 unless the size is in pixels")},
    {"theme", .value_name = "NAME", .help = N_("Colours of ink and paper"), .choices = themes},
    {"transparent", .help = N_("Leave the background clear")},
    {"svg-text", .help = N_("Keep an SVG’s text editable")},
    {"font", .value_name = "NAME", .help = N_("The family of the text, such as Serif")},
    {"type-size", .value_name = "PT", .help = N_("The size of the text in points")},
    {"crop", .help = N_("Trim the page to the picture")},
    {0},
};

/* A name without an extension, such as /dev/stdout, gets a PNG. */
static bool read_image_format(const IdptArguments *arguments, IdptImageFormat *format,
                              GError **error)
{
  g_autofree char *name = g_path_get_basename(idpt_arguments_get(arguments, "output"));
  *format = strchr(name, '.') != NULL ? (IdptImageFormat)NO_FORMAT : IDPT_IMAGE_PNG;
  if (!idpt_arguments_format(arguments, idpt_image_format_names, idpt_image_format_names, format,
                             error))
    return false;
  return *format != (IdptImageFormat)NO_FORMAT ||
         idpt_refuse(error, _("-o: end the name with .png, .svg or .pdf, or give --format"));
}

static bool read_type(const IdptArguments *arguments, IdptImageOptions *options, GError **error)
{
  const char *size = idpt_arguments_get(arguments, "type-size");
  if (size != NULL && !idpt_type_size_parse(size, &options->type_size, error))
    return idpt_command_line_blame("type-size", error);
  const char *font = options->font = idpt_arguments_get(arguments, "font");
  return font == NULL || (*font != '\0' && g_utf8_validate(font, -1, NULL)) ||
         idpt_refuse(error, _("--font: give the name of a family, such as Serif"));
}

bool idpt_pictures_read_options(const IdptArguments *arguments, IdptImageOptions *options,
                                GError **error)
{
  *options = (IdptImageOptions){
      .size = {DEFAULT_WIDTH, DEFAULT_HEIGHT, IDPT_UNIT_PIXEL},
      .transparent = idpt_arguments_get(arguments, "transparent") != NULL,
      .crop = idpt_arguments_get(arguments, "crop") != NULL,
      .svg_text = idpt_arguments_get(arguments, "svg-text") != NULL,
  };
  uint64_t dpi = 0;
  if (!idpt_arguments_require_output(arguments, "triangles.png", error) ||
      !idpt_arguments_choice(arguments, "theme", themes, &options->theme, error) ||
      !idpt_arguments_number(arguments, "dpi", IDPT_MIN_DPI, IDPT_MAX_DPI, &dpi, error) ||
      !read_type(arguments, options, error) ||
      !read_image_format(arguments, &options->format, error))
    return false;
  options->dpi = (unsigned)dpi;
  if (options->svg_text && options->format != IDPT_IMAGE_SVG)
    return idpt_refuse(error, _("--svg-text: only an SVG has this choice"));
  const char *size = idpt_arguments_get(arguments, "size");
  return ((size == NULL || idpt_image_size_parse(size, &options->size, error)) &&
          idpt_image_options_check(options, error)) ||
         idpt_command_line_blame("size", error);
}

bool idpt_pictures_save(const IdptArguments *arguments, const IdptScene *scene,
                        const IdptPicture *picture, const IdptImageOptions *options, IdptJob *job,
                        GError **error)
{
  IdptPictureOutcome outcome;
  if (!idpt_picture_save(picture, options, idpt_arguments_get(arguments, "output"), job, &outcome,
                         error))
    return false;
  if (outcome.raster_layer)
    idpt_terminal_say(idpt_picture_raster_notice());
  if (outcome.advice != IDPT_ADVICE_NONE && scene->plot.axes)
    /* Translators: what is wrong with a plot, then an option. */
    idpt_terminal_take_note(g_strdup_printf(_("%s Try %s."),
                                            idpt_plot_advice_describe(outcome.advice),
                                            outcome.advice == IDPT_ADVICE_LOG ? "--log" : "--fit"));
  idpt_terminal_take_note(idpt_fonts_note_family(options->font));
  idpt_terminal_take_note(idpt_fonts_note_characters(scene->title));
  return true;
}

static void note_unseen_mark(const IdptPlot *plot, const IdptImageOptions *options)
{
  const IdptStyle style = idpt_image_options_get_style(options);
  IdptSize size = idpt_image_options_get_pixels(options);
  if (options->crop && plot->options.equal_scales)
    size = idpt_crop_to_view(plot, &style, size);
  const IdptFrame frame = idpt_plot_frame(plot, &style, size.width, size.height);
  const IdptBigTriangle *unseen = idpt_marks_find_out_of_view(plot, &frame);
  if (unseen == NULL)
    return;
  g_autofree char *sides = idpt_big_triangle_format(unseen, SHOWN_DIGITS);
  g_autofree char *note = g_strdup_printf(_("The mark on %s lies outside the view"), sides);
  idpt_terminal_say(note);
}

static bool run_plot(const IdptArguments *arguments, IdptJob *job, GError **error)
{
  g_auto(IdptScene) scene = {0};
  IdptImageOptions options;
  if (!idpt_arguments_scene(arguments, &scene, error) ||
      !idpt_pictures_read_options(arguments, &options, error))
    return false;
  /* A stop's plot is for a class. That of a saved view has to be the one that its options give, and
   * this command has no --hide. */
  if (idpt_arguments_get(arguments, "stop") == NULL)
    scene.figure.hidden = 0;
  const double shape = options.size.width / options.size.height;
  g_autoptr(IdptResult) result = idpt_arguments_plot_result(&scene, fmax(shape, 1 / shape), error);
  if (result == NULL)
    return false;
  /* A saved view may well select a triangle that only its figure can show. */
  const bool typed = idpt_arguments_get(arguments, "select") != NULL;
  IdptTriangle selected;
  if (typed && scene.selected->kind == IDPT_KIND_NONE)
    return idpt_refuse(error, _("--select: a plot shows only right triangles"));
  if (typed && !idpt_big_triangle_to_small(scene.selected, &selected))
    return idpt_refuse(error,
                       _("--select: a plot’s sides go up to 10¹⁸; “idpt draw” goes further"));
  IdptSummary summary;
  if (!idpt_result_summarise(result, job, &summary, error))
    return false;

  g_autoptr(IdptPicture) picture = idpt_picture_new_plot(&scene, result, &summary);
  if (!idpt_pictures_save(arguments, &scene, picture, &options, job, error))
    return false;
  const IdptPlot plot = idpt_scene_get_plot(&scene, result, &summary);
  if (idpt_arguments_get(arguments, "mark") != NULL)
    note_unseen_mark(&plot, &options);
  if (summary.n_families == 0) {
    g_autofree char *why = idpt_query_explain_empty(&scene.query);
    idpt_terminal_say(why);
  }
  return true;
}

static bool run_draw(const IdptArguments *arguments, IdptJob *job, GError **error)
{
  g_auto(IdptScene) scene = {0};
  if (!idpt_arguments_scene(arguments, &scene, error))
    return false;
  const bool sides_typed = idpt_arguments_operands(arguments)[0] != NULL;
  /* Every figure is given a triangle, but one with legs of its own does not show it. */
  if (!sides_typed && scene.selected == NULL && idpt_figure_has_own_legs(&scene.figure))
    scene.selected = idpt_big_triangle_new_small(&(IdptTriangle){3, 4, 5});
  const bool from_scene = scene.selected != NULL && !sides_typed;
  g_autoptr(IdptBigTriangle) triangle =
      from_scene ? idpt_big_triangle_ref(scene.selected) : idpt_arguments_sides(arguments, error);
  IdptImageOptions options;
  if (triangle == NULL || !idpt_pictures_read_options(arguments, &options, error))
    return false;
  if (triangle->kind == IDPT_KIND_NONE && !from_scene) {
    g_autofree char *sides = idpt_big_triangle_format(triangle, SHOWN_DIGITS);
    return idpt_refuse(error, _("%s is not right-angled; “idpt explain” shows by how much"), sides);
  }
  g_clear_pointer(&scene.selected, idpt_big_triangle_unref);
  scene.selected = g_steal_pointer(&triangle);
  /* The sides that were typed replace a saved view's legs. */
  if (!from_scene && idpt_arguments_get(arguments, "legs") == NULL)
    g_clear_pointer(&scene.figure.legs, idpt_legs_unref);
  g_autoptr(IdptPicture) picture = idpt_picture_new_figure(&scene);
  return idpt_pictures_save(arguments, &scene, picture, &options, job, error);
}

const IdptCommand idpt_command_plot = {
    .name = "plot",
    .summary = N_("Plot a query’s triangles, with a across and b up"),
    .examples =
        "  idpt plot --c-max 1e4 -o plot.png\n"
        "  idpt plot --c-max 5000 --multiples --mirror --equal-scales -o rays.svg\n"
        "  idpt plot --open lesson.idpt --theme dark -o lesson.pdf\n"
        "  idpt plot --a-max 100 --size 16x12cm --theme print --title Families -o page.pdf\n",
    .sections =
        IDPT_SECTION_QUERY | IDPT_SECTION_PLOT | IDPT_SECTION_PICTURE | IDPT_SECTION_SELECTION,
    .options = {format_option, idpt_image_options},
    .writes = true,
    .run = run_plot,
};

const IdptCommand idpt_command_draw = {
    .name = "draw",
    .operands = "A B C",
    .summary = N_("Draw one triangle"),
    .examples = "  idpt draw 20 21 29 --incircle -o figure.svg\n"
                "  idpt draw 3 4 5 --figure squares --hide c -o puzzle.png\n"
                "  idpt draw --figure plain --legs 4,7 -o triangle.svg\n",
    .sections = IDPT_SECTION_FIGURE | IDPT_SECTION_PICTURE,
    .options = {format_option, idpt_image_options},
    .writes = true,
    .run = run_draw,
};
