/* Work that quitting would throw away, such as an export, and the question that is then asked. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

typedef struct IdptUnfinished IdptUnfinished;

/* `sentence` is translated, and says what is going on. */
IdptUnfinished *idpt_unfinished_begin(const char *sentence);
/* If the question is showing, the window closes after all once everything has succeeded. */
void idpt_unfinished_end(IdptUnfinished *work, bool succeeded);

typedef void (*IdptCloseWindow)(GtkWindow *window);

/* For a window that is asked to close. Returns true if it has to stay while the user is asked;
 * `close` is then called if the user quits anyway, or waits for the work to succeed. */
bool idpt_unfinished_ask(GtkWindow *window, IdptCloseWindow close);
