/* What a change to the state has touched, so that a widget can pass over the rest. */
#pragma once

typedef enum {
  IDPT_CHANGE_QUERY = 1 << 0,
  IDPT_CHANGE_SUMMARY = 1 << 1,
  IDPT_CHANGE_COUNT = 1 << 2,
  IDPT_CHANGE_ORDER = 1 << 3,
  IDPT_CHANGE_VIEW = 1 << 4,
  IDPT_CHANGE_PLOT = 1 << 5,   /* its options */
  IDPT_CHANGE_FIGURE = 1 << 6, /* its options */
  IDPT_CHANGE_SELECTION = 1 << 7,
  IDPT_CHANGE_ROW = 1 << 8,          /* the selection's row has been found */
  IDPT_CHANGE_STYLE = 1 << 9,        /* dark, high contrast or text size; from the desktop */
  IDPT_CHANGE_TYPED_QUERY = 1 << 10, /* replaced as a whole, and not through a property */
  IDPT_CHANGE_PROBLEM = 1 << 11,
  IDPT_CHANGE_PANES = 1 << 12, /* which are open, and what they show */
  IDPT_CHANGE_MARKS = 1 << 13,
  IDPT_CHANGE_COLOURS = 1 << 14, /* the plot has fitted them to its view */
  IDPT_CHANGE_LESSON = 1 << 15,  /* or its stop, or its document */
  IDPT_CHANGE_TALLY = 1 << 16,   /* its options, or its rows */
  IDPT_CHANGE_ALL = (1 << 17) - 1,
} IdptChange;

/* How a part of the state reports a change that a worker has brought. */
typedef void (*IdptChanged)(void *owner, IdptChange changes);
