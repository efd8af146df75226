#include "figure/chart/family-colours.h"

#include "plot/model/palette.h"

#include <glib/gi18n.h>

#define SWATCH 8.0
#define SWATCH_GAP 3.0
#define ENTRY_GAP 9.0
enum {
  KEY_ROWS = 2
};
#define ROW (IDPT_KEY_HEIGHT / KEY_ROWS)

typedef struct {
  const IdptText *text;
  IdptColour colour; /* of its swatch; 0 for none */
  unsigned row;
  double x; /* from the start of the row */
} Entry;

static int compare_families(const void *one, const void *other)
{
  return mpz_cmp(*(const mpz_srcptr *)one, *(const mpz_srcptr *)other);
}

void idpt_families_sort(GPtrArray *families)
{
  g_ptr_array_sort(families, compare_families);
  for (unsigned i = families->len; i-- > 1;)
    if (mpz_cmp(families->pdata[i], families->pdata[i - 1]) == 0)
      g_ptr_array_remove_index(families, i);
}

/* NULL without a plot, and beside one that has no families. */
static const IdptColourScale *get_plot_scale(const IdptChart *chart)
{
  const IdptColourScale *scale = &chart->canvas->options->colours;
  return scale->n_values > 0 || scale->scheme == IDPT_SCHEME_CYCLE ? scale : NULL;
}

static unsigned get_slot(const IdptColourScale *scale, const mpz_t d)
{
  if (mpz_cmp_ui(d, IDPT_MAX_SIDE) <= 0)
    return idpt_colour_scale_slot(scale, mpz_get_ui(d));
  return scale->open ? idpt_colour_scale_slot(scale, UINT64_MAX) : IDPT_SLOT_OTHER;
}

/* A few families get the colours that a plot of them would have. Others go along the ramp by rank,
 * which works at any size; so do greys, which in a list would need shapes to tell them apart. */
static IdptColour fit_colour(const IdptStyle *style, const GPtrArray *families, const mpz_t d)
{
  unsigned rank = 0;
  while (rank + 1 < families->len && mpz_cmp(families->pdata[rank], d) < 0)
    rank++;
  const mpz_srcptr greatest = families->pdata[families->len - 1];
  if (families->len > IDPT_SUMMARY_FAMILIES || style->theme == IDPT_THEME_PRINT ||
      mpz_cmp_ui(greatest, IDPT_MAX_SIDE) > 0)
    return idpt_palette_ramp(style, rank / fmax(families->len - 1, 1));
  IdptColourScale list = {.scheme = IDPT_SCHEME_LIST};
  for (unsigned i = 0; i < families->len; i++)
    list.d[list.n_values++] = mpz_get_ui(families->pdata[i]);
  return idpt_palette_slot(&list, style, rank);
}

/* To a pen 0 is no colour, so black gives way to its neighbour. */
static IdptColour for_pen(IdptColour colour)
{
  return colour ?: 0x010101;
}

IdptColour idpt_chart_family_colour(const IdptChart *chart, const GPtrArray *families,
                                    const mpz_t d)
{
  const IdptStyle *style = chart->canvas->style;
  const IdptColourScale *scale = get_plot_scale(chart);
  return for_pen(scale != NULL ? idpt_palette_slot(scale, style, get_slot(scale, d))
                               : fit_colour(style, families, d));
}

static double get_entry_width(const Entry *entry)
{
  return entry->text->size.width + (entry->colour != 0 ? SWATCH + SWATCH_GAP : 0);
}

/* Puts it after the last entry, or at the start of a new row. */
static void append_entry(IdptChart *chart, GArray *entries, const char *markup, IdptColour colour)
{
  Entry entry = {idpt_sketch_text(chart->sketch, "<small>%s</small>", markup), .colour = colour};
  if (entries->len > 0) {
    const Entry *last = &g_array_index(entries, Entry, entries->len - 1);
    const double x = last->x + get_entry_width(last) + ENTRY_GAP;
    const bool fits = x + get_entry_width(&entry) <= chart->room.width;
    entry.row = last->row + !fits;
    entry.x = fits ? x : 0;
  }
  g_array_append_val(entries, entry);
}

/* Lists up to `most` of the families that have a colour of their own. Returns the rows it needs. */
static unsigned list_entries(IdptChart *chart, const GPtrArray *families, unsigned most,
                             GArray *entries)
{
  const IdptColourScale *scale = get_plot_scale(chart);
  g_autoptr(GPtrArray) covered = g_ptr_array_new();
  IdptColour other = 0;
  for (unsigned i = 0; i < families->len; i++) {
    if (scale != NULL && get_slot(scale, families->pdata[i]) == IDPT_SLOT_OTHER)
      other = idpt_chart_family_colour(chart, families, families->pdata[i]);
    else
      g_ptr_array_add(covered, families->pdata[i]);
  }

  g_array_set_size(entries, 0);
  const unsigned count = MIN(most, covered->len);
  /* Translators: it starts a key to colours that names only some of the families. */
  append_entry(chart, entries, count < covered->len ? _("Some <i>d</i>:") : "<i>d</i>:", 0);
  for (unsigned i = 0; i < count; i++) {
    const mpz_srcptr d = covered->pdata[i * (covered->len - 1) / MAX(count - 1, 1)];
    append_entry(chart, entries, idpt_chart_number(chart, d, 0, IDPT_LABEL_DIGITS),
                 idpt_chart_family_colour(chart, families, d));
  }
  if (other != 0)
    /* Translators: in a key to colours, the families that are grey. */
    append_entry(chart, entries, _("no colour in the plot"), other);
  return g_array_index(entries, Entry, entries->len - 1).row + 1;
}

void idpt_chart_add_family_key(IdptChart *chart, const GPtrArray *families)
{
  if (idpt_hidden_given_away_by(chart->canvas->options->hidden, IDPT_QUANTITY_D))
    return;
  g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(Entry));
  unsigned most = families->len, n_rows;
  do
    n_rows = list_entries(chart, families, most, entries);
  while (n_rows > KEY_ROWS && --most > 0);

  IdptRect *room = &chart->room;
  room->height -= n_rows * ROW;
  double left = 0;
  for (unsigned i = entries->len; i-- > 0;) {
    const Entry *entry = &g_array_index(entries, Entry, i);
    if (i + 1 == entries->len || entry[1].row != entry->row)
      left = room->x + (room->width - entry->x - get_entry_width(entry)) / 2;
    const IdptVec at = {left + entry->x, room->y + room->height + (entry->row + 0.5) * ROW + 3};
    idpt_sketch_add_label(chart->sketch, entry->text, IDPT_INK_MUTED,
                          (IdptVec){at.x + get_entry_width(entry), at.y}, 1);
    if (entry->colour != 0)
      idpt_sketch_add_polygon(
          chart->sketch, (IdptPen){IDPT_INK_TEXT, .opacity = 1, .colour = entry->colour},
          idpt_rect_to_polygon((IdptRect){at.x, at.y - SWATCH / 2, SWATCH, SWATCH}));
  }
}
