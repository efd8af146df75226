/* A scene is all that the window shows. Each of its values is an option. */
#pragma once

#include "core/tally-options.h"
#include "figure/figure.h"
#include "plot/plot.h"
#include "scene/option.h"
#include "scene/panes.h"

typedef struct {
  IdptQuery query;
  IdptOrder order;
  IdptPlotOptions plot;
  bool fit; /* show the whole result, whatever `view` holds */
  IdptView view;
  IdptTallyOptions tally; /* its chart takes the plot's place */
  IdptFigureOptions figure;
  char *title; /* above an exported plot or figure */
  IdptBigTriangle *selected;
  IdptPaneOptions panes;
} IdptScene;

/* In the order of a saved view and of the help, then one with no name. */
const IdptOption *idpt_options(void);
/* NULL if there is none. */
const IdptOption *idpt_option_find(const char *name);
const char *idpt_section_name(IdptSection section);

/* By IdptQuantity, then NULL: the choices for a column. idpt_options() fills it in. */
extern const char *idpt_quantity_names[];

#define IDPT_FOR_EACH_OPTION(option)                                                               \
  for (const IdptOption *(option) = idpt_options(); (option)->name != NULL; (option)++)
