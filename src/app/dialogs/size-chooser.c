#include "app/dialogs/size-chooser.h"

#include "app/widgets.h"
#include "export/image-options.h"

#include <glib/gi18n.h>

/* Nobody wants a picture of fewer, so such a number was typed for another unit. */
#define LEAST_PIXELS 100

/* One with no title is shown as its pixels. */
static const struct {
  const char *size, *title;
} presets[] = {
    {"16x12cm", N_("Width of a page")},
    {"column", N_("One column")},
    {"slide", N_("Slide")},
    {"a4", "A4"},
    {"letter", "Letter"},
    {"800 × 600", NULL},
    {"1600 × 1200", NULL},
    {"1920 × 1080", NULL},
    {"2000 × 2000", NULL},
    {"4000 × 3000", NULL},
};

struct _IdptSizeChooser {
  AdwBin parent;
  GtkDropDown *preset, *unit;
  GtkEntry *width, *height;
  IdptUnit typed_unit; /* of the numbers in the fields */
  bool writing;
};

G_DEFINE_FINAL_TYPE(IdptSizeChooser, idpt_size_chooser, ADW_TYPE_BIN)

static IdptImageSize get_preset(unsigned i)
{
  IdptImageSize size;
  idpt_image_size_parse(presets[i].size, &size, NULL);
  return size;
}

static bool read_side(const IdptSizeChooser *self, GtkEntry *entry, double *side, GError **error)
{
  GError *cause = NULL;
  const bool good = idpt_image_side_parse(gtk_editable_get_text(GTK_EDITABLE(entry)),
                                          self->typed_unit, side, &cause);
  idpt_entry_show_problem(entry, good ? NULL : cause->message);
  if (!good)
    g_propagate_error(error, cause);
  return good;
}

bool idpt_size_chooser_read(IdptSizeChooser *self, IdptImageSize *size, GError **error)
{
  size->unit = self->typed_unit;
  const bool good_width = read_side(self, self->width, &size->width, error);
  return read_side(self, self->height, &size->height, good_width ? error : NULL) && good_width;
}

/* The list ends with an item for any other size. */
static void show_preset(IdptSizeChooser *self)
{
  IdptImageSize size;
  unsigned i = idpt_size_chooser_read(self, &size, NULL) ? 0 : G_N_ELEMENTS(presets);
  while (i < G_N_ELEMENTS(presets) && !idpt_image_size_equal(get_preset(i), size))
    i++;
  self->writing = true;
  gtk_drop_down_set_selected(self->preset, i);
  self->writing = false;
}

static void write_side(GtkEntry *entry, double side, IdptUnit unit)
{
  g_autofree char *text =
      g_strdup_printf("%.10g", unit == IDPT_UNIT_PIXEL ? round(side) : round(side * 1000) / 1000);
  gtk_editable_set_text(GTK_EDITABLE(entry), text);
}

void idpt_size_chooser_set(IdptSizeChooser *self, IdptImageSize size)
{
  self->writing = true;
  self->typed_unit = size.unit;
  gtk_drop_down_set_selected(self->unit, size.unit);
  write_side(self->width, size.width, size.unit);
  write_side(self->height, size.height, size.unit);
  show_preset(self);
}

static void on_typed(IdptSizeChooser *self)
{
  if (self->writing)
    return;
  show_preset(self);
  g_signal_emit_by_name(self, "changed");
}

static void on_preset(IdptSizeChooser *self)
{
  const unsigned i = gtk_drop_down_get_selected(self->preset);
  if (self->writing || i >= G_N_ELEMENTS(presets))
    return;
  idpt_size_chooser_set(self, get_preset(i));
  g_signal_emit_by_name(self, "changed");
}

/* The picture keeps its size, unless the numbers make sense only in the new unit. */
static void on_unit(IdptSizeChooser *self)
{
  if (self->writing)
    return;
  const IdptUnit unit = gtk_drop_down_get_selected(self->unit);
  IdptImageSize size;
  if (idpt_size_chooser_read(self, &size, NULL) &&
      (size.unit != IDPT_UNIT_PIXEL || fmin(size.width, size.height) >= LEAST_PIXELS))
    idpt_size_chooser_set(self, idpt_image_size_convert(size, unit, IDPT_DEFAULT_DPI));
  self->typed_unit = unit;
  on_typed(self);
}

static void idpt_size_chooser_class_init(IdptSizeChooserClass *class)
{
  g_signal_new("changed", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
               G_TYPE_NONE, 0);
  IDPT_SET_TEMPLATE(class, IdptSizeChooser, "size-chooser", IDPT_CHILD(preset), IDPT_CHILD(unit),
                    IDPT_CHILD(width), IDPT_CHILD(height), IDPT_HANDLER(on_typed),
                    IDPT_HANDLER(on_preset), IDPT_HANDLER(on_unit));
}

static void idpt_size_chooser_init(IdptSizeChooser *self)
{
  self->writing = true;
  gtk_widget_init_template(GTK_WIDGET(self));
  g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
  for (size_t i = 0; i < G_N_ELEMENTS(presets); i++)
    gtk_string_list_append(titles,
                           presets[i].title != NULL ? _(presets[i].title) : presets[i].size);
  gtk_string_list_append(titles, _("Other"));
  gtk_drop_down_set_model(self->preset, G_LIST_MODEL(titles));
  self->writing = false;
}
