/* The program's dealings with whoever runs it: messages, progress and Ctrl-C. */
#pragma once

#include "base/job.h"

/* From now on a signal to stop cancels the job. Its progress shows if standard error is a
 * terminal. */
void idpt_terminal_open(IdptJob *job);
/* For good: an answer that goes down a pipe may reach the terminal through another program. */
void idpt_terminal_hide_progress(void);
/* If a signal cancelled the job, this ends the process by that signal, as the shell expects. */
void idpt_terminal_close(void);

/* On standard error, after the program's name, in UTF-8 whatever the locale. */
void idpt_terminal_say(const char *message);
/* The same for a note, which it frees. NULL is none. */
void idpt_terminal_take_note(char *note);
/* On standard output, with a line end. */
bool idpt_terminal_print(const char *text, GError **error);
