/* A triangle as a link: following it selects the triangle. */
#pragma once

#include "app/state/state.h"

#include <gtk/gtk.h>

/* It shows "(a, b, c)", with long sides shortened. */
GtkWidget *idpt_triangle_link_new(IdptBigTriangle *triangle, IdptState *state);
