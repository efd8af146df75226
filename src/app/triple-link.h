/* A triangle as a link: following it selects the triangle. */
#pragma once

#include "app/state.h"

#include <gtk/gtk.h>

/* It shows "(a, b, c)", with long sides shortened. */
GtkWidget *idpt_triple_link_new(IdptTriple *triple, IdptState *state);
