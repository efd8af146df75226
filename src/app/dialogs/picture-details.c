#include "app/dialogs/picture-details.h"

#include "app/state/bindings.h"
#include "app/widgets.h"
#include "plot/fit.h"

#include <glib/gi18n.h>

enum {
  N_ENDS = 4, /* of the two ranges */
  END_CHARS = 8,
  FONT_NAME_CHARS = 12,
};

struct _IdptPictureDetails {
  AdwBin parent;
  GtkDropDown *font;
  GtkEntry *type_size, *point_size, *a_from, *a_to, *b_from, *b_to;
  GtkCheckButton *grid, *legend, *selection, *crop;
  IdptState *state;
};

G_DEFINE_FINAL_TYPE(IdptPictureDetails, idpt_picture_details, ADW_TYPE_BIN)

static const char *get_text(GtkEntry *entry)
{
  return gtk_editable_get_text(GTK_EDITABLE(entry));
}

/* Takes over the cause, which is NULL if the entry is right. The first cause becomes the error. */
static void show_problem(GtkEntry *entry, GError *cause, GError **first)
{
  idpt_entry_show_problem(entry, cause != NULL ? cause->message : NULL);
  if (cause != NULL)
    g_propagate_error(*first == NULL ? first : NULL, cause);
}

static void read_type(IdptPictureDetails *self, IdptImageOptions *options, GError **error)
{
  const char *font = gtk_string_object_get_string(gtk_drop_down_get_selected_item(self->font));
  options->font = gtk_drop_down_get_selected(self->font) > 0 ? g_intern_string(font) : NULL;
  g_autofree char *usual = g_strdup_printf("%.3g", idpt_image_options_get_type_size(options));
  gtk_entry_set_placeholder_text(self->type_size, usual);
  GError *cause = NULL;
  if (!idpt_entry_is_blank(self->type_size))
    idpt_type_size_parse(get_text(self->type_size), &options->type_size, &cause);
  show_problem(self->type_size, cause, error);
}

static void read_point_size(IdptPictureDetails *self, IdptScene *scene, GError **error)
{
  const IdptOption *option = idpt_option_find("point-size");
  g_autofree char *usual = idpt_scene_get(scene, option);
  gtk_entry_set_placeholder_text(self->point_size, usual);
  GError *cause = NULL;
  if (!idpt_entry_is_blank(self->point_size))
    idpt_scene_set(scene, option, get_text(self->point_size), &cause);
  show_problem(self->point_size, cause, error);
}

/* Without the zeros that end its decimals, and rounded if it would widen the dialog. */
static void show_end(GtkEntry *entry, const char *end)
{
  size_t length = strlen(end);
  while (strchr(end, '.') != NULL && end[length - 1] == '0')
    length--;
  g_autofree char *text = length <= END_CHARS ? g_strndup(end, length)
                                              : g_strdup_printf("%.3g", g_ascii_strtod(end, NULL));
  gtk_entry_set_placeholder_text(entry, text);
}

/* An end that is not typed stays as the window has it. */
static void read_ranges(IdptPictureDetails *self, IdptScene *scene, GError **error)
{
  const IdptPlot plot = idpt_state_get_plot(self->state);
  const IdptView view = scene->fit ? idpt_fit_result(&plot) : scene->view;
  g_autofree char *shown = idpt_view_format(&view);
  g_auto(GStrv) usual = g_strsplit_set(shown, ":,", N_ENDS);
  GtkEntry *const entries[N_ENDS] = {self->a_from, self->a_to, self->b_from, self->b_to};
  const char *ends[N_ENDS];
  bool typed = false;
  for (int i = 0; i < N_ENDS; i++) {
    show_end(entries[i], usual[i]);
    ends[i] = idpt_entry_is_blank(entries[i]) ? usual[i] : get_text(entries[i]);
    typed |= ends[i] != usual[i];
  }
  g_autofree char *text = g_strdup_printf("%s:%s,%s:%s", ends[0], ends[1], ends[2], ends[3]);
  g_autoptr(GError) cause = NULL;
  if (typed && idpt_view_parse(text, &scene->view, &cause)) {
    scene->fit = false;
    idpt_scene_check(scene, &cause);
  }
  for (int i = 0; i < N_ENDS; i++)
    show_problem(entries[i], cause != NULL && ends[i] != usual[i] ? g_error_copy(cause) : NULL,
                 error);
}

bool idpt_picture_details_read(IdptPictureDetails *self, IdptPictureSettings *settings,
                               IdptScene *scene, GError **error)
{
  settings->selection = gtk_check_button_get_active(self->selection);
  settings->options.crop = gtk_check_button_get_active(self->crop);
  GError *first = NULL;
  read_type(self, &settings->options, &first);
  read_point_size(self, scene, &first);
  read_ranges(self, scene, &first);
  if (first != NULL)
    g_propagate_error(error, first);
  return first == NULL;
}

static int compare_families(const void *one, const void *other)
{
  return g_utf8_collate(pango_font_family_get_name(*(PangoFontFamily *const *)one),
                        pango_font_family_get_name(*(PangoFontFamily *const *)other));
}

/* The default comes first. A chosen font that is no longer installed comes last. */
static void list_fonts(IdptPictureDetails *self, const char *chosen)
{
  g_autofree PangoFontFamily **families = NULL;
  int n_families;
  pango_context_list_families(gtk_widget_get_pango_context(GTK_WIDGET(self)), &families,
                              &n_families);
  qsort(families, (size_t)n_families, sizeof(PangoFontFamily *), compare_families);
  g_autoptr(GtkStringList) names = gtk_string_list_new((const char *[]){_("Default"), NULL});
  unsigned position = 0;
  for (unsigned i = 0; i < (unsigned)n_families; i++) {
    gtk_string_list_append(names, pango_font_family_get_name(families[i]));
    if (g_strcmp0(pango_font_family_get_name(families[i]), chosen) == 0)
      position = i + 1;
  }
  if (chosen != NULL && position == 0) {
    gtk_string_list_append(names, chosen);
    position = (unsigned)n_families + 1;
  }
  gtk_drop_down_set_model(self->font, G_LIST_MODEL(names));
  gtk_drop_down_set_selected(self->font, position);
}

void idpt_picture_details_set(IdptPictureDetails *self, const IdptPictureOutput *output)
{
  const IdptImageOptions *options = &output->settings.options;
  self->state = output->state;
  list_fonts(self, options->font);
  g_autofree char *type_size = g_strdup_printf("%g", options->type_size);
  gtk_editable_set_text(GTK_EDITABLE(self->type_size), options->type_size > 0 ? type_size : "");
  gtk_check_button_set_active(self->selection, output->settings.selection);
  gtk_check_button_set_active(self->crop, options->crop);
  g_object_bind_property(self->state, "grid", self->grid, "active", IDPT_BIND_BOTH_WAYS);
  g_object_bind_property(self->state, "legend", self->legend, "active", IDPT_BIND_BOTH_WAYS);
  gtk_widget_set_visible(GTK_WIDGET(self->grid), output->subject == IDPT_SUBJECT_PLOT);
  /* The template shows all else that only a plot has along with this. */
  gtk_widget_set_visible(GTK_WIDGET(self->selection), output->subject == IDPT_SUBJECT_PLOT &&
                                                          !idpt_picture_output_is_chart(output));
}

static void on_changed(IdptPictureDetails *self)
{
  g_signal_emit_by_name(self, "changed");
}

/* A long name must not widen the dialog. */
static void on_setup_name(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                             PANGO_ELLIPSIZE_MIDDLE, "max-width-chars",
                                             FONT_NAME_CHARS, NULL));
}

static void on_setup_row(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, NULL));
}

static void on_bind_name(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)),
                     gtk_string_object_get_string(gtk_list_item_get_item(item)));
}

static void idpt_picture_details_class_init(IdptPictureDetailsClass *class)
{
  g_signal_new("changed", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
               G_TYPE_NONE, 0);
  IDPT_SET_TEMPLATE(class, IdptPictureDetails, "picture-details", IDPT_CHILD(font),
                    IDPT_CHILD(type_size), IDPT_CHILD(point_size), IDPT_CHILD(a_from),
                    IDPT_CHILD(a_to), IDPT_CHILD(b_from), IDPT_CHILD(b_to), IDPT_CHILD(grid),
                    IDPT_CHILD(legend), IDPT_CHILD(selection), IDPT_CHILD(crop),
                    IDPT_HANDLER(on_changed), IDPT_HANDLER(on_setup_name),
                    IDPT_HANDLER(on_setup_row), IDPT_HANDLER(on_bind_name));
}

static void idpt_picture_details_init(IdptPictureDetails *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
