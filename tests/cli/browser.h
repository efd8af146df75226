/* Debian's Chromium, headless, worked as a pupil would: by keys and by a finger, on a screen as
 * wide as a phone's. It opens only local files. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define BROWSER_WIDTH 360

/* One browser serves a whole test program, since it takes seconds to start. */
void browser_start(void);
void browser_stop(void);

/* Opens a file of the current folder, and waits until it has loaded. From then on a test fails if
 * the page throws an exception, logs an error or asks for another file. */
void browser_open(const char *name, bool scripts);
void browser_reload(void);

/* The value of a JavaScript expression, as a string. */
char *browser_get(const char *expression);
void browser_assert(const char *expression, const char *expected);
/* The text that shows in the elements that match a CSS selector, with "|" between them. */
char *browser_read(const char *selector);
void browser_assert_reads(const char *selector, const char *expected);
/* A line "role: name" for each thing that a screen reader is given. */
char *browser_read_aloud(void);

/* Each acts on the first element that matches and shows. Typing replaces a field's text. */
void browser_tap(const char *selector);
void browser_type(const char *selector, const char *text);
/* By a KeyboardEvent's key, such as "PageDown". */
void browser_press(const char *key);

void browser_print(const char *pdf_name);
