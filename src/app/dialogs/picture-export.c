#include "app/dialogs/picture-export.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/picture-details.h"
#include "app/dialogs/preview.h"
#include "app/dialogs/size-chooser.h"
#include "app/widgets.h"
#include "base/choice.h"

#include <glib/gi18n.h>

/* On a screen that has the room. */
enum {
  PREVIEW_WIDTH = 520,
  PREVIEW_HEIGHT = 390,
};

struct _IdptPictureExport {
  IdptPane parent;
  IdptPreview *preview;
  GtkDropDown *format, *theme;
  IdptSizeChooser *size;
  IdptPictureDetails *details;
  GtkEntry *title, *dpi;
  GtkCheckButton *transparent, *svg_text;
  GtkLabel *problem, *measures, *font_note;
  GtkWidget *raster_note, *copy;

  IdptPictureOutput output; /* with the last choices that were good */
  IdptScene scene;          /* likewise; the output points to it */
  bool size_chosen;         /* so it stays when the format changes */
  IdptWorker previewer;
};

G_DEFINE_FINAL_TYPE(IdptPictureExport, idpt_picture_export, IDPT_TYPE_PANE)

static void preview_done(void *owner, const IdptPicturePreview *preview, const GError *error)
{
  const IdptPictureExport *self = owner;
  if (error != NULL) {
    idpt_label_show(self->problem, error->message);
    return;
  }
  idpt_preview_show(self->preview, preview->image,
                    self->output.settings.options.theme == IDPT_THEME_DARK);
  gtk_widget_set_visible(self->raster_note, preview->raster_layer);
  idpt_label_show(self->font_note, preview->font_note);
}

static bool read_settings(IdptPictureExport *self, GError **error)
{
  IdptImageOptions options = {
      .format = gtk_drop_down_get_selected(self->format),
      .theme = gtk_drop_down_get_selected(self->theme),
      .transparent = gtk_check_button_get_active(self->transparent),
      .svg_text = gtk_check_button_get_active(self->svg_text),
  };
  const bool sized = idpt_size_chooser_read(self->size, &options.size, error);
  const bool physical = options.size.unit != IDPT_UNIT_PIXEL;
  gtk_widget_set_visible(GTK_WIDGET(self->dpi), physical);
  gtk_widget_set_visible(GTK_WIDGET(self->svg_text), options.format == IDPT_IMAGE_SVG);
  uint64_t dpi = 0;
  if (!sized || (physical && !idpt_entry_read(self->dpi, IDPT_MIN_DPI, IDPT_MAX_DPI, &dpi, error)))
    return false;
  options.dpi = (unsigned)dpi;
  IdptPictureSettings settings = {.options = options};
  g_auto(IdptScene) scene = idpt_scene_copy(idpt_pane_get_scene(IDPT_PANE(self)));
  if (!idpt_image_options_check(&options, error) ||
      !idpt_picture_details_read(self->details, &settings, &scene, error))
    return false;
  self->output.settings = settings;
  idpt_scene_clear(&self->scene);
  self->scene = idpt_scene_copy(&scene);
  return true;
}

/* What the size comes to in the file, where that is not what was typed; or NULL. */
static char *describe_measures(const IdptPictureOutput *output)
{
  const IdptImageOptions *options = &output->settings.options;
  const bool physical = options->size.unit != IDPT_UNIT_PIXEL;
  if (options->crop)
    return NULL;
  if (physical && options->format == IDPT_IMAGE_PNG) {
    const IdptSize pixels = idpt_image_options_get_pixels(options);
    return g_strdup_printf(_("%.0f × %.0f pixels"), pixels.width, pixels.height);
  }
  if (physical || options->format != IDPT_IMAGE_PDF)
    return NULL;
  const IdptImageSize page =
      idpt_image_size_convert(options->size, IDPT_UNIT_CM, IDPT_POINTS_PER_INCH);
  return g_strdup_printf(_("The page is %.1f × %.1f cm"), page.width, page.height);
}

static void update(IdptPictureExport *self)
{
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  g_autoptr(GError) error = NULL;
  const bool ready = read_settings(self, &error) && idpt_picture_output_is_ready(&self->output);
  g_autofree char *measures = ready ? describe_measures(&self->output) : NULL;
  idpt_label_show(self->measures, measures);
  const bool awaits_tally = !ready && idpt_picture_output_is_chart(&self->output);
  idpt_label_show(self->problem, error != NULL ? error->message
                                 : awaits_tally
                                     ? _("The chart can be exported once its tally is complete.")
                                     : NULL);
  idpt_dialog_set_ready(IDPT_PANE(self), ready);
  gtk_widget_set_sensitive(self->copy, ready);
  if (!ready)
    return;

  idpt_picture_output_preview(&self->output, idpt_preview_begin(self->preview), &self->previewer,
                              self, preview_done);
}

static void on_size(IdptPictureExport *self)
{
  self->size_chosen = true;
  update(self);
}

static void on_format(IdptPictureExport *self)
{
  if (!self->size_chosen)
    idpt_size_chooser_set(
        self->size, idpt_picture_settings_load_size(gtk_drop_down_get_selected(self->format)));
  update(self);
}

static void on_title(IdptPictureExport *self)
{
  idpt_picture_output_set_title(&self->output, gtk_editable_get_text(GTK_EDITABLE(self->title)));
}

/* The window takes on ranges that were typed, so that the next export and a saved view have them.
 */
static void remember(IdptPictureExport *self)
{
  IdptState *state = self->output.state;
  const IdptScene *shown = idpt_state_get_scene(state);
  const IdptView view = self->scene.view;
  idpt_picture_settings_store(&self->output.settings, self->output.subject);
  if (!self->scene.fit && (shown->fit || !idpt_view_equal(&shown->view, &view))) {
    idpt_state_keep_view(state);
    idpt_state_set_view(state, &view);
  }
}

static void on_copy(IdptPictureExport *self)
{
  remember(self);
  idpt_picture_output_copy(&self->output);
  gtk_window_destroy(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))));
}

static char *suggest_name(IdptPane *pane, const char **extension)
{
  const IdptPictureOutput *output = &IDPT_PICTURE_EXPORT(pane)->output;
  *extension = idpt_image_format_names[output->settings.options.format];
  return idpt_picture_output_get_name(output);
}

static void save(IdptPane *pane, GFile *file)
{
  IdptPictureExport *self = IDPT_PICTURE_EXPORT(pane);
  /* A name typed with another picture's extension means that format. If the size is too large for
   * it, the saving says so. */
  g_autofree char *name = idpt_file_get_name(file);
  IdptImageFormat format = self->output.settings.options.format;
  idpt_choice_from_extension(name, idpt_image_format_names, &format);
  gtk_drop_down_set_selected(self->format, format);
  remember(self);
  self->output.settings.options.format = format;
  idpt_picture_output_save(&self->output, file);
}

static void print(IdptPane *pane, GtkWindow *parent)
{
  IdptPictureExport *self = IDPT_PICTURE_EXPORT(pane);
  remember(self);
  idpt_picture_output_print(&self->output, parent);
}

static void show_settings(IdptPictureExport *self)
{
  const IdptImageOptions *options = &self->output.settings.options;
  gtk_editable_set_text(GTK_EDITABLE(self->title), idpt_picture_output_get_title(&self->output));
  gtk_drop_down_set_selected(self->format, options->format);
  gtk_drop_down_set_selected(self->theme, options->theme);
  idpt_size_chooser_set(self->size, options->size);
  idpt_entry_write(self->dpi, options->dpi);
  gtk_check_button_set_active(self->transparent, options->transparent);
  gtk_check_button_set_active(self->svg_text, options->svg_text);
  idpt_picture_details_set(self->details, &self->output);
}

void idpt_picture_export_show(GtkWindow *parent, IdptState *state, IdptExportSubject subject)
{
  static const IdptDialogTask tasks[] = {
      [IDPT_SUBJECT_PLOT] = {N_("Export Plot"), suggest_name, save, idpt_image_format_names, print},
      [IDPT_SUBJECT_FIGURE] = {N_("Export Figure"), suggest_name, save, idpt_image_format_names,
                               print},
  };
  static const IdptDialogTask chart_task = {N_("Export Chart"), suggest_name, save,
                                            idpt_image_format_names, print};
  IdptPictureExport *self = g_object_new(IDPT_TYPE_PICTURE_EXPORT, "state", state, NULL);
  self->scene = idpt_scene_copy(idpt_state_get_scene(state));
  self->output =
      (IdptPictureOutput){state, subject, idpt_picture_settings_load(subject), &self->scene};
  show_settings(self);
  g_signal_connect_object(self->title, "changed", G_CALLBACK(on_title), self, G_CONNECT_SWAPPED);
  idpt_dialog_show(parent, IDPT_PANE(self),
                   idpt_picture_output_is_chart(&self->output) ? &chart_task : &tasks[subject]);
  gtk_widget_grab_focus(GTK_WIDGET(self->title));
}

static void changed(IdptPane *pane, IdptChange changes)
{
  if (changes & (IDPT_CHANGE_SUMMARY | IDPT_CHANGE_SELECTION | IDPT_CHANGE_VIEW | IDPT_CHANGE_PLOT |
                 IDPT_CHANGE_FIGURE | IDPT_CHANGE_TALLY))
    update(IDPT_PICTURE_EXPORT(pane));
}

static void finalize(GObject *object)
{
  idpt_scene_clear(&IDPT_PICTURE_EXPORT(object)->scene);
  G_OBJECT_CLASS(idpt_picture_export_parent_class)->finalize(object);
}

static void idpt_picture_export_class_init(IdptPictureExportClass *class)
{
  G_OBJECT_CLASS(class)->finalize = finalize;
  IDPT_PANE_CLASS(class)->changed = changed;
  g_type_ensure(IDPT_TYPE_PICTURE_DETAILS);
  g_type_ensure(IDPT_TYPE_PREVIEW);
  g_type_ensure(IDPT_TYPE_SIZE_CHOOSER);
  IDPT_SET_TEMPLATE(
      class, IdptPictureExport, "picture-export", IDPT_CHILD(preview), IDPT_CHILD(format),
      IDPT_CHILD(theme), IDPT_CHILD(size), IDPT_CHILD(title), IDPT_CHILD(dpi),
      IDPT_CHILD(transparent), IDPT_CHILD(details), IDPT_CHILD(font_note), IDPT_CHILD(svg_text),
      IDPT_CHILD(problem), IDPT_CHILD(measures), IDPT_CHILD(raster_note), IDPT_CHILD(copy),
      IDPT_HANDLER(update), IDPT_HANDLER(on_size), IDPT_HANDLER(on_format), IDPT_HANDLER(on_copy));
}

static void idpt_picture_export_init(IdptPictureExport *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  idpt_preview_set_room(self->preview, PREVIEW_WIDTH, PREVIEW_HEIGHT);
}
