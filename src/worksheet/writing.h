/* Text and lines on a worksheet or handout, in points and in the current source. On a worksheet
 * that is black throughout, since greys photocopy badly. */
#pragma once

#include "render/text.h"

#define IDPT_SHEET_TEXT_SIZE 10.5
#define IDPT_SHEET_LINE 20.0 /* 7 mm, for handwriting */

extern const IdptStyle idpt_sheet_style;

/* Markup that wraps at this width. */
PangoLayout *idpt_sheet_new_paragraph(const char *markup, double size, double width);
/* From its top left corner, within a width. Returns the room that it took. */
IdptSize idpt_sheet_write(cairo_t *cr, const char *markup, double size, IdptVec at, double width);
/* A line to write on, with markup before and after it, which together fill the width. Returns its
 * height. */
double idpt_sheet_draw_blank(cairo_t *cr, const char *before, const char *after, IdptVec at,
                             double width);
/* Lines for a pupil's name and the date. Returns their height. */
double idpt_sheet_draw_name_line(cairo_t *cr, IdptVec at, double width);
/* Dotted lines to work on, from the bottom of the area up. */
void idpt_sheet_draw_lines(cairo_t *cr, IdptRect area);
void idpt_sheet_stroke(cairo_t *cr, double width);
/* What follows a length: the user's unit as markup, after a space; or "". */
char *idpt_sheet_format_unit(const char *unit);
