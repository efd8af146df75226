#include "app/dialogs/preview.h"

#include "app/widgets.h"

struct _IdptPreview {
  AdwBin parent;
  GtkPicture *room, *preview_image;
  GtkAspectFrame *shape;
};

G_DEFINE_FINAL_TYPE(IdptPreview, idpt_preview, ADW_TYPE_BIN)

static void take_shape(IdptPreview *self, GdkPaintable *image)
{
  gtk_aspect_frame_set_ratio(self->shape, (float)gdk_paintable_get_intrinsic_aspect_ratio(image));
}

void idpt_preview_set_room(IdptPreview *self, int width, int height)
{
  /* An empty picture asks for the room, and gives way on a small screen. */
  g_autoptr(GdkPaintable) room = gdk_paintable_new_empty(width, height);
  gtk_picture_set_paintable(self->room, room);
  take_shape(self, room);
}

IdptSize idpt_preview_begin(IdptPreview *self)
{
  gtk_widget_add_css_class(GTK_WIDGET(self->preview_image), "stale");
  GdkPaintable *room = gtk_picture_get_paintable(self->room);
  const int density = gtk_widget_get_scale_factor(GTK_WIDGET(self));
  return (IdptSize){gdk_paintable_get_intrinsic_width(room) * density,
                    gdk_paintable_get_intrinsic_height(room) * density};
}

void idpt_preview_show(IdptPreview *self, GdkTexture *image, bool dark)
{
  gtk_picture_set_paintable(self->preview_image, GDK_PAINTABLE(image));
  take_shape(self, GDK_PAINTABLE(image));
  gtk_widget_remove_css_class(GTK_WIDGET(self->preview_image), "stale");
  idpt_widget_set_class(self->preview_image, "dark", dark);
}

static void idpt_preview_class_init(IdptPreviewClass *class)
{
  IDPT_SET_TEMPLATE(class, IdptPreview, "preview", IDPT_CHILD(room), IDPT_CHILD(preview_image),
                    IDPT_CHILD(shape));
}

static void idpt_preview_init(IdptPreview *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
