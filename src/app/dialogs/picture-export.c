#include "app/dialogs/picture-export.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/saving.h"
#include "app/settings.h"
#include "app/widgets.h"
#include "base/choice.h"
#include "export/picture.h"

#include <glib/gi18n.h>
#include <math.h>

/* As in the template. */
enum {
  PREVIEW_WIDTH = 520,
  PREVIEW_HEIGHT = 390,
};

/* In the order of the template's list, whose last item is for any other size. */
static const uint32_t sizes[][2] = {
    {800, 600}, {1600, 1200}, {1920, 1080}, {2000, 2000}, {4000, 3000}};

struct _IdptPictureExport {
  IdptPane parent;
  GtkPicture *preview;
  GtkDropDown *format, *size;
  GtkEntry *width, *height;
  GtkCheckButton *dark, *transparent, *selection;
  GtkLabel *problem;
  GtkWidget *raster_note, *copy;

  IdptExportSubject subject;
  IdptImageOptions options;

  IdptWorker previewer;
};

typedef struct {
  IdptState *state;
  IdptPicture *picture;
  IdptImageOptions options;
  double zoom;
  cairo_surface_t *image;
  bool raster_layer;
} Rendering;

G_DEFINE_FINAL_TYPE(IdptPictureExport, idpt_picture_export, IDPT_TYPE_PANE)

static Rendering *new_rendering(IdptPictureExport *self, double zoom)
{
  IdptState *state = idpt_pane_get_state(self);
  g_auto(IdptScene) scene = idpt_scene_copy(idpt_state_get_scene(state));
  const IdptPlot plot = idpt_state_get_plot(state);
  if (self->subject == IDPT_SUBJECT_PLOT && !gtk_check_button_get_active(self->selection))
    g_clear_pointer(&scene.selected, idpt_big_triangle_unref);
  const Rendering rendering = {
      .state = g_object_ref(state),
      .picture = self->subject == IDPT_SUBJECT_PLOT
                     ? idpt_picture_new_plot(&scene, plot.result, &plot.summary)
                     : idpt_picture_new_figure(&scene),
      .options = self->options,
      .zoom = zoom,
  };
  return g_memdup2(&rendering, sizeof rendering);
}

static void free_rendering(void *data)
{
  Rendering *rendering = data;
  g_object_unref(rendering->state);
  idpt_picture_free(rendering->picture);
  g_clear_pointer(&rendering->image, cairo_surface_destroy);
  g_free(rendering);
}

static bool run_render(void *data, IdptJob *job, GError **error)
{
  Rendering *rendering = data;
  rendering->image = idpt_picture_render(rendering->picture, &rendering->options, rendering->zoom,
                                         job, &rendering->raster_layer, error);
  return rendering->image != NULL;
}

static GdkTexture *to_texture(cairo_surface_t *image)
{
  const int height = cairo_image_surface_get_height(image);
  const size_t stride = (size_t)cairo_image_surface_get_stride(image);
  cairo_surface_flush(image);
  g_autoptr(GBytes) pixels = g_bytes_new_with_free_func(
      cairo_image_surface_get_data(image), stride * (size_t)height,
      (GDestroyNotify)cairo_surface_destroy, cairo_surface_reference(image));
  return gdk_memory_texture_new(cairo_image_surface_get_width(image), height, GDK_MEMORY_DEFAULT,
                                pixels, stride);
}

static void preview_done(void *owner, void *data, const GError *error)
{
  const IdptPictureExport *self = owner;
  const Rendering *rendering = data;
  if (error != NULL) {
    idpt_label_show(self->problem, error->message);
    return;
  }
  g_autoptr(GdkTexture) texture = to_texture(rendering->image);

  gtk_picture_set_paintable(self->preview, GDK_PAINTABLE(texture));
  const int density = gtk_widget_get_scale_factor(owner);
  const int spare_x = MAX(PREVIEW_WIDTH - gdk_texture_get_width(texture) / density, 0);
  const int spare_y = MAX(PREVIEW_HEIGHT - gdk_texture_get_height(texture) / density, 0);
  g_object_set(self->preview, "margin-start", spare_x / 2, "margin-end", (spare_x + 1) / 2,
               "margin-top", spare_y / 2, "margin-bottom", (spare_y + 1) / 2, NULL);
  gtk_widget_remove_css_class(GTK_WIDGET(self->preview), "stale");
  idpt_widget_set_class(self->preview, "dark", rendering->options.dark);
  gtk_widget_set_visible(self->raster_note,
                         rendering->raster_layer && rendering->options.format != IDPT_IMAGE_PNG);
}

static bool read_options(IdptPictureExport *self, GError **error)
{
  uint64_t width = 0, height = 0;
  const bool good_width = idpt_entry_read(self->width, 1, UINT32_MAX, &width, error);
  const bool good_height =
      idpt_entry_read(self->height, 1, UINT32_MAX, &height, good_width ? error : NULL);
  const IdptImageOptions options = {
      .format = gtk_drop_down_get_selected(self->format),
      .width = (uint32_t)width,
      .height = (uint32_t)height,
      .dark = gtk_check_button_get_active(self->dark),
      .transparent = gtk_check_button_get_active(self->transparent),
  };
  if (!good_width || !good_height || !idpt_image_options_check(&options, error))
    return false;
  self->options = options;
  return true;
}

static void remember_options(const IdptPictureExport *self)
{
  const IdptImageOptions *options = &self->options;
  GSettings *settings = idpt_settings_get();
  g_settings_set_string(settings, "image-format", idpt_image_format_names[options->format]);
  g_settings_set(settings, "image-size", "(uu)", options->width, options->height);
  g_settings_set_boolean(settings, "image-selection", gtk_check_button_get_active(self->selection));
  g_settings_set_boolean(settings, "image-dark", options->dark);
  g_settings_set_boolean(settings, "image-transparent", options->transparent);
}

/* Its place in the list. */
static unsigned find_size(const IdptPictureExport *self)
{
  unsigned i = 0;
  while (i < G_N_ELEMENTS(sizes) &&
         (sizes[i][0] != self->options.width || sizes[i][1] != self->options.height))
    i++;
  return i;
}

static void update(IdptPictureExport *self)
{
  static const IdptWork work = {NULL, run_render, preview_done, free_rendering};
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  IdptState *state = idpt_pane_get_state(self);
  g_autoptr(GError) error = NULL;
  const bool ready =
      read_options(self, &error) &&
      (self->subject == IDPT_SUBJECT_PLOT ? idpt_state_is_summarised(state)
                                          : idpt_state_get_scene(state)->selected != NULL);
  idpt_label_show(self->problem, error != NULL ? error->message : NULL);
  idpt_dialog_set_ready(self, ready);
  gtk_widget_set_sensitive(self->copy, ready);
  if (!ready)
    return;

  gtk_drop_down_set_selected(self->size, find_size(self));
  const double zoom = fmin((double)PREVIEW_WIDTH / self->options.width,
                           (double)PREVIEW_HEIGHT / self->options.height);
  gtk_widget_add_css_class(GTK_WIDGET(self->preview), "stale");
  idpt_worker_start(&self->previewer, &work, self,
                    new_rendering(self, zoom * gtk_widget_get_scale_factor(GTK_WIDGET(self))));
}

static void write_size(IdptPictureExport *self, uint32_t width, uint32_t height)
{
  idpt_entry_write(self->width, width);
  idpt_entry_write(self->height, height);
}

static void on_size(IdptPictureExport *self)
{
  const unsigned i = gtk_drop_down_get_selected(self->size);
  if (i < G_N_ELEMENTS(sizes) && i != find_size(self))
    write_size(self, sizes[i][0], sizes[i][1]);
}

static void copy_done(void *state, void *data, const GError *error)
{
  const Rendering *rendering = data;
  if (error != NULL) {
    idpt_state_tell(state, error->message);
    return;
  }
  g_autoptr(GdkTexture) texture = to_texture(rendering->image);
  gdk_clipboard_set_texture(gdk_display_get_clipboard(gdk_display_get_default()), texture);
  idpt_state_tell(state, _("Copied"));
}

static void on_copy(IdptPictureExport *self)
{
  static const IdptWork work = {N_("Copying"), run_render, copy_done, free_rendering};
  remember_options(self);
  Rendering *rendering = new_rendering(self, 1);
  rendering->options.format = IDPT_IMAGE_PNG;
  idpt_worker_start(NULL, &work, rendering->state, rendering);
  gtk_window_destroy(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))));
}

static char *suggest_name(IdptPane *pane, const char **extension)
{
  const IdptPictureExport *self = IDPT_PICTURE_EXPORT(pane);
  const IdptTriangle t = idpt_state_get_plot(idpt_pane_get_state(pane)).selected;
  *extension = idpt_image_format_names[self->options.format];
  if (self->subject == IDPT_SUBJECT_PLOT || t.a == 0)
    /* Translators: names to suggest for files. */
    return g_strdup(self->subject == IDPT_SUBJECT_PLOT ? _("plot") : _("triangle"));
  return g_strdup_printf("%s-%lu-%lu-%lu", _("triangle"), t.a, t.b, t.c);
}

static bool write_picture(void *data, const char *path, IdptJob *job, GError **error)
{
  Rendering *rendering = data;
  /* A name typed with another picture's extension means that format. */
  idpt_choice_from_extension(path, idpt_image_format_names, &rendering->options.format);
  return idpt_picture_save(rendering->picture, &rendering->options, path, job, NULL, error);
}

static void save(IdptPane *pane, GFile *file)
{
  static const IdptWriter writer = {write_picture, NULL, free_rendering};
  IdptPictureExport *self = IDPT_PICTURE_EXPORT(pane);
  remember_options(self);
  idpt_save(idpt_pane_get_state(self), file, &writer, new_rendering(self, 1));
}

void idpt_picture_export_show(GtkWindow *parent, IdptState *state, IdptExportSubject subject)
{
  static const IdptDialogTask tasks[] = {
      [IDPT_SUBJECT_PLOT] = {N_("Export Plot"), suggest_name, save},
      [IDPT_SUBJECT_FIGURE] = {N_("Export Figure"), suggest_name, save},
  };
  IdptPictureExport *self = g_object_new(IDPT_TYPE_PICTURE_EXPORT, "state", state, NULL);
  self->subject = subject;
  gtk_widget_set_visible(GTK_WIDGET(self->selection), subject == IDPT_SUBJECT_PLOT);
  idpt_dialog_show(parent, self, &tasks[subject]);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  if (changes & (IDPT_CHANGE_SUMMARY | IDPT_CHANGE_SELECTION | IDPT_CHANGE_VIEW))
    update(IDPT_PICTURE_EXPORT(pane));
}

static void idpt_picture_export_class_init(IdptPictureExportClass *class)
{

  IDPT_PANE_CLASS(class)->changed = changed;
  IDPT_SET_TEMPLATE(class, IdptPictureExport, "picture-export", IDPT_CHILD(preview),
                    IDPT_CHILD(format), IDPT_CHILD(size), IDPT_CHILD(width), IDPT_CHILD(height),
                    IDPT_CHILD(dark), IDPT_CHILD(transparent), IDPT_CHILD(selection),
                    IDPT_CHILD(problem), IDPT_CHILD(raster_note), IDPT_CHILD(copy),
                    IDPT_HANDLER(update), IDPT_HANDLER(on_size), IDPT_HANDLER(on_copy));
}

static void idpt_picture_export_init(IdptPictureExport *self)
{
  GSettings *settings = idpt_settings_get();
  IdptImageOptions *options = &self->options;
  options->format = idpt_settings_get_choice("image-format", idpt_image_format_names);
  g_settings_get(settings, "image-size", "(uu)", &options->width, &options->height);

  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_drop_down_set_selected(self->format, options->format);
  gtk_check_button_set_active(self->selection, g_settings_get_boolean(settings, "image-selection"));
  gtk_check_button_set_active(self->dark, g_settings_get_boolean(settings, "image-dark"));
  gtk_check_button_set_active(self->transparent,
                              g_settings_get_boolean(settings, "image-transparent"));
  write_size(self, options->width, options->height);
}
