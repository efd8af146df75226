/* A lesson as a web page, with Next, Back and Reveal. */
#pragma once

#include "export/handout.h"

/* The handout's paper does not apply. Without its key, the file holds no hidden side. */
bool idpt_lesson_page_save(const IdptHandout *handout, const char *path, IdptJob *job,
                           GError **error);
