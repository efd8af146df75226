#include "app/dialogs/picture-output.h"

#include "app/dialogs/printing.h"
#include "app/dialogs/saving.h"
#include "app/dialogs/texture.h"
#include "export/picture.h"
#include "export/png-file.h"
#include "plot/model/palette.h"
#include "render/fonts.h"

#include <glib/gi18n.h>

/* Of a printed page, in points, where the printer itself needs less. */
#define LEAST_MARGIN 36.0

typedef struct {
  IdptState *state;
  IdptPicture *picture;
  IdptImageOptions options;
  char *title;

  IdptPreviewDone done; /* for a preview, as is the box */
  IdptSize box;
  cairo_surface_t *image;
  bool raster_layer;
  char *font_note;
  GBytes *png; /* for the clipboard */
} Rendering;

/* The last title that was typed in a dialog. The state holds it, under this key. */
#define TYPED_TITLE "idpt-typed-title"
typedef struct {
  IdptExportSubject subject;
  char *title, *other_title; /* of that subject, and of the other */
} TypedTitle;

bool idpt_picture_output_is_chart(const IdptPictureOutput *output)
{
  return output->subject == IDPT_SUBJECT_PLOT &&
         idpt_state_get_scene(output->state)->tally.subject != NULL;
}

static IdptTally *get_tally(const IdptPictureOutput *output)
{
  return idpt_current_tally_get_exact(idpt_state_get_tally(output->state));
}

bool idpt_picture_output_is_ready(const IdptPictureOutput *output)
{
  if (idpt_picture_output_is_chart(output))
    return get_tally(output) != NULL;
  return output->subject == IDPT_SUBJECT_PLOT
             ? idpt_state_is_summarised(output->state)
             : idpt_state_get_scene(output->state)->selected != NULL;
}

char *idpt_picture_output_get_name(const IdptPictureOutput *output)
{
  if (idpt_picture_output_is_chart(output))
    return g_strdup(_("tally"));
  const IdptTriangle t = idpt_state_get_plot(output->state).selected;
  if (output->subject == IDPT_SUBJECT_PLOT || t.a == 0 ||
      idpt_state_get_scene(output->state)->figure.hidden != 0)
    /* Translators: names to suggest for files. */
    return g_strdup(output->subject == IDPT_SUBJECT_PLOT ? _("plot") : _("triangle"));
  return g_strdup_printf("%s-%lu-%lu-%lu", _("triangle"), t.a, t.b, t.c);
}

static void free_typed_title(void *data)
{
  TypedTitle *typed = data;
  g_free(typed->title);
  g_free(typed->other_title);
  g_free(typed);
}

static const char *get_title(IdptState *state, IdptExportSubject subject)
{
  const TypedTitle *typed = g_object_get_data(G_OBJECT(state), TYPED_TITLE);
  const char *title = idpt_state_get_scene(state)->title ?: "";
  return typed != NULL && typed->subject != subject && g_str_equal(typed->title, title)
             ? typed->other_title
             : title;
}

const char *idpt_picture_output_get_title(const IdptPictureOutput *output)
{
  return get_title(output->state, output->subject);
}

void idpt_picture_output_set_title(const IdptPictureOutput *output, const char *title)
{
  const IdptExportSubject other =
      output->subject == IDPT_SUBJECT_PLOT ? IDPT_SUBJECT_FIGURE : IDPT_SUBJECT_PLOT;
  const TypedTitle typed = {output->subject, g_strdup(title),
                            g_strdup(get_title(output->state, other))};
  g_object_set_data_full(G_OBJECT(output->state), TYPED_TITLE, g_memdup2(&typed, sizeof typed),
                         free_typed_title);
  g_object_set(output->state, "title", title, NULL);
}

static Rendering *new_rendering(const IdptPictureOutput *output)
{
  g_auto(IdptScene) scene = idpt_scene_copy(output->scene ?: idpt_state_get_scene(output->state));
  const char *title = idpt_picture_output_get_title(output);
  idpt_scene_set(&scene, idpt_option_find("title"), title, NULL);
  const IdptPlot plot = idpt_state_get_plot(output->state);
  scene.figure.colours = idpt_plot_colours(&plot);
  if (output->subject == IDPT_SUBJECT_PLOT && !output->settings.selection)
    g_clear_pointer(&scene.selected, idpt_big_triangle_unref);
  const Rendering rendering = {
      .state = g_object_ref(output->state),
      .picture = idpt_picture_output_is_chart(output)
                     ? idpt_picture_new_chart(&scene, get_tally(output))
                 : output->subject == IDPT_SUBJECT_PLOT
                     ? idpt_picture_new_plot(&scene, plot.result, &plot.summary)
                     : idpt_picture_new_figure(&scene),
      .options = output->settings.options,
      .title = g_strdup(title),
  };
  return g_memdup2(&rendering, sizeof rendering);
}

static void free_rendering(void *data)
{
  Rendering *rendering = data;
  g_object_unref(rendering->state);
  idpt_picture_free(rendering->picture);
  g_clear_pointer(&rendering->image, cairo_surface_destroy);
  g_clear_pointer(&rendering->png, g_bytes_unref);
  g_free(rendering->font_note);
  g_free(rendering->title);
  g_free(rendering);
}

static bool render(Rendering *rendering, IdptJob *job, GError **error)
{
  rendering->image = idpt_picture_render(rendering->picture, &rendering->options,
                                         rendering->done != NULL ? &rendering->box : NULL, job,
                                         &rendering->raster_layer, error);
  return rendering->image != NULL;
}

static bool run_preview(void *data, IdptJob *job, GError **error)
{
  Rendering *rendering = data;
  rendering->font_note = idpt_fonts_note_characters(rendering->title)
                             ?: idpt_fonts_note_family(rendering->options.font);
  return render(rendering, job, error);
}

static void preview_done(void *owner, void *data, const GError *error)
{
  const Rendering *rendering = data;
  g_autoptr(GdkTexture) texture = error == NULL ? idpt_texture_new(rendering->image) : NULL;
  rendering->done(
      owner, &(IdptPicturePreview){texture, rendering->raster_layer, rendering->font_note}, error);
}

void idpt_picture_output_preview(const IdptPictureOutput *output, IdptSize box, IdptWorker *worker,
                                 void *owner, IdptPreviewDone done)
{
  static const IdptWork work = {.run = run_preview, .done = preview_done, .free = free_rendering};
  Rendering *rendering = new_rendering(output);
  rendering->done = done;
  rendering->box = box;
  idpt_worker_start(worker, &work, owner, rendering);
}

static bool run_copy(void *data, IdptJob *job, GError **error)
{
  Rendering *rendering = data;
  if (render(rendering, job, error))
    rendering->png = idpt_png_encode(rendering->image, &rendering->options, job, error);
  return rendering->png != NULL;
}

/* The PNG that GTK would make of the texture has no resolution, and so no physical size. */
static void copy_done(void *state, void *data, const GError *error)
{
  const Rendering *rendering = data;
  if (error != NULL) {
    idpt_state_tell(state, error->message);
    return;
  }
  g_autoptr(GdkTexture) texture = idpt_texture_new(rendering->image);
  GdkContentProvider *forms[] = {gdk_content_provider_new_for_bytes("image/png", rendering->png),
                                 gdk_content_provider_new_typed(GDK_TYPE_TEXTURE, texture)};
  g_autoptr(GdkContentProvider) content =
      gdk_content_provider_new_union(forms, G_N_ELEMENTS(forms));
  gdk_clipboard_set_content(gdk_display_get_clipboard(gdk_display_get_default()), content);
  idpt_state_tell(state, _("Copied"));
}

void idpt_picture_output_copy(const IdptPictureOutput *output)
{
  static const IdptWork work = {N_("Copying"), run_copy, copy_done, free_rendering};
  Rendering *rendering = new_rendering(output);
  /* A point is a pixel in a PDF of a bare size, and not in a PNG. */
  const bool bare_pdf = rendering->options.format == IDPT_IMAGE_PDF &&
                        rendering->options.size.unit == IDPT_UNIT_PIXEL;
  if (bare_pdf)
    rendering->options.dpi = (unsigned)IDPT_POINTS_PER_INCH;
  rendering->options.format = IDPT_IMAGE_PNG;
  idpt_worker_start(NULL, &work, rendering->state, rendering);
}

static bool write_picture(void *data, const char *path, IdptJob *job, GError **error)
{
  const Rendering *rendering = data;
  return idpt_picture_save(rendering->picture, &rendering->options, path, job, NULL, error);
}

void idpt_picture_output_save(const IdptPictureOutput *output, GFile *file)
{
  static const IdptWriter writer = {write_picture, NULL, free_rendering};
  idpt_save(output->state, file, &writer, new_rendering(output));
}

/* In the middle of the paper. A physical size is kept if it fits; pixels give only the shape. */
static IdptRect place_on_paper(IdptImageSize size, const IdptPages *pages)
{
  const IdptSize paper = idpt_pages_get_paper(pages);
  const IdptRect area = idpt_pages_get_printable(pages);
  const double side = fmax(fmax(area.x, paper.width - area.x - area.width), LEAST_MARGIN);
  const double end = fmax(fmax(area.y, paper.height - area.y - area.height), LEAST_MARGIN);
  const IdptImageSize points = idpt_image_size_convert(size, IDPT_UNIT_POINT, IDPT_DEFAULT_DPI);
  const double most =
      fmin((paper.width - 2 * side) / points.width, (paper.height - 2 * end) / points.height);
  const double zoom = size.unit == IDPT_UNIT_PIXEL ? most : fmin(most, 1);
  const double width = points.width * zoom, height = points.height * zoom;
  return (IdptRect){(paper.width - width) / 2, (paper.height - height) / 2, width, height};
}

static bool draw_page(void *data, IdptPages *pages, IdptJob *job, GError **error)
{
  const Rendering *rendering = data;
  g_autoptr(cairo_t) cr = idpt_pages_add(pages);
  return idpt_picture_paint(rendering->picture, cr, place_on_paper(rendering->options.size, pages),
                            &rendering->options, job, error);
}

void idpt_picture_output_print(const IdptPictureOutput *output, GtkWindow *parent)
{
  static const IdptPrintable printable = {draw_page, free_rendering};
  g_autofree char *name = idpt_picture_output_get_name(output);
  idpt_print(parent, output->state, name, &printable, new_rendering(output));
}

void idpt_picture_print(GtkWindow *parent, IdptState *state, IdptExportSubject subject)
{
  IdptPictureOutput output = {state, subject, .settings = idpt_picture_settings_load(subject)};
  IdptImageOptions *options = &output.settings.options;
  options->size = idpt_picture_settings_load_size(IDPT_IMAGE_PDF);
  if (options->theme == IDPT_THEME_DARK)
    options->theme = IDPT_THEME_LIGHT;
  idpt_picture_output_print(&output, parent);
}
