/* Scrolling with a finger, for a widget that scrolls up and down by itself. A swipe keeps to the
 * direction in which it starts, and one up or down glides on after a flick. */
#pragma once

#include <adwaita.h>
#include <stdbool.h>

/* Starts zeroed but for the first four members. */
typedef struct {
  GtkWidget *widget;
  GtkAdjustment *across;             /* is moved by a sideways swipe */
  void (*landed)(GtkWidget *widget); /* a finger has come down */
  /* The content should now lie this many pixels lower than when the finger came down. */
  void (*moved)(GtkWidget *widget, double pixels);

  double left, pixels; /* where `across` was at first, and how far the finger has moved down */
  bool moving, sideways;
  AdwAnimation *glide;
} IdptSwipe;

/* Takes the swipes that start on `area`, before its children see them. */
void idpt_swipe_attach(IdptSwipe *swipe, GtkWidget *area);
/* Ends any glide, and frees it. */
void idpt_swipe_stop(IdptSwipe *swipe);
