/* The real window, in this process, worked with real pointer and key events from xdotool. */
#pragma once

#include "app/window/window.h"

#include <stdbool.h>

typedef struct {
  IdptWindow *window;
  IdptState *state;
  char *folder;          /* empty at first, and removed afterwards */
  bool state_may_remain; /* after the window has been freed */
} Rig;

typedef void (*RigTest)(Rig *rig);

/* Starts GLib's test framework and the application. */
void rig_init(int *argc, char ***argv);
/* The test gets a window as on a first start, but for the welcome. It fails if the window is not
 * freed afterwards. */
void rig_add(const char *path, RigTest test);
void rig_open(Rig *rig);
/* The first half of that: a window that is not yet shown. The scene may be NULL. */
void rig_new_window(Rig *rig, const IdptScene *scene);
/* As SIGTERM does: with no question, and keeping the draft of a lesson that has changes. */
void rig_close(Rig *rig);
/* As Open does once a file is chosen. */
void rig_open_file(Rig *rig, const char *path);
/* Of its files, if it exists. */
void rig_empty_folder(const char *path);

/* Runs the main loop for a moment. Past a deadline that only a hang would reach, it fails. */
void rig_spin(int64_t since, const char *awaited);
#define RIG_AWAIT(condition)                                                                       \
  do {                                                                                             \
    const int64_t rig_since = g_get_monotonic_time();                                              \
    while (!(condition))                                                                           \
      rig_spin(rig_since, G_STRLOC ": " #condition);                                               \
  } while (false)
/* Until every event that the X server has made so far is handled, with the idle callbacks that
 * follow from it, and each window has been laid out and drawn. */
void rig_catch_up(void);
/* Until the workers are idle, GTK has delivered its delayed clicks and searches, and the screen is
 * up to date. For anything on a timer of the program's own, await its effect. */
void rig_settle(Rig *rig);
/* Starts noting those delays. For rig_init(). */
void rig_watch_delays(void);

/* The widget on the screen that has this template id, type, or text or tooltip; else NULL. */
GtkWidget *rig_find_id(void *root, const char *id);
GtkWidget *rig_find_type(void *root, GType type);
GtkWidget *rig_find_text(void *root, const char *text);
/* Whether a label on the screen contains the text. */
bool rig_shows(void *root, const char *text);
/* Waits for a window other than the main one that has this title to take the keyboard. */
GtkWindow *rig_await_dialog(const char *title);

/* Runs xdotool while the window runs, and handles the events that it made. A click made this way
 * can be lost: see rig_use_pointer(). */
void rig_xdotool(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* Keys in xdotool's spelling, with spaces between. Each is handled before the next is pressed. */
void rig_keys(const char *keys);
void rig_type(const char *text);
void rig_point_at(void *widget, double x, double y);
/* For xdotool commands that release a button. The window stands still until they are done. */
void rig_use_pointer(const char *commands);
/* From where the pointer is, with frames on the way. */
void rig_drag(int button, int dx, int dy);
/* Waits until the widget is sensitive and nothing covers its centre, and clicks there. */
void rig_click(void *widget);
/* Replaces an entry's text by typing. */
void rig_fill(void *entry, const char *text);
void rig_activate(Rig *rig, const char *detailed_action);
/* For an action such as "pane-table", which would close a pane that is on the screen. */
void rig_show_pane(Rig *rig, const char *action);
/* Answers the file chooser that has this title with a name in the rig's folder, and waits until it
 * closes or asks whether to replace the file. Returns the path. */
char *rig_choose_file(Rig *rig, const char *title, const char *name);

/* Always with the same seed, unless IDPT_RANDOM_SEED gives another. */
GRand *rig_new_random(void);
/* Works controls, actions, keys and the pointer. Now and then it checks that the opening view still
 * gives its own answer. */
void rig_use_at_random(Rig *rig, GRand *random, unsigned n_actions);

typedef enum {
  RIG_TOUCH_DOWN,
  RIG_TOUCH_MOVE,
  RIG_TOUCH_UP,
} RigTouchPhase;

/* Before rig_init(): the window gets a touch screen, and no keyboard or pointer. */
void rig_use_touch_screen(void);
/* One event, at a point of a widget in the main window. Fingers count from 1. For a long press,
 * await its effect between down and up. */
void rig_touch(void *widget, unsigned finger, RigTouchPhase phase, double x, double y);
void rig_tap(void *widget, double x, double y);
/* A swipe comes to rest before the finger lifts, and a flick does not. */
void rig_swipe(void *widget, double x, double y, double dx, double dy);
void rig_flick(void *widget, double x, double y, double dx, double dy);

/* The table's line at this position as "row d n a b c m r", in plain digits; NULL if none.
 * It fails if a number is cut short. */
char *rig_read_line(Rig *rig, unsigned position);
/* The same for the first highlighted line. */
char *rig_read_selected_line(Rig *rig);
char *rig_read_clipboard(Rig *rig);
char *rig_read_file(const char *path);
/* Where the plot draws the point. */
void rig_point_at_triangle(Rig *rig, uint64_t a, uint64_t b);
IdptFrame rig_get_frame(Rig *rig);

/* That the window and its open menus fit the screen, and that nothing in them is cut off. */
void rig_assert_fits(void *window);
void rig_assert_selected(Rig *rig, const char *sides);
void rig_assert_count(Rig *rig, uint64_t expected);
/* Frees the text. */
void rig_assert_text(char *text, const char *expected);
