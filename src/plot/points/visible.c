#include "plot/points/visible.h"

#include "plot/points/scatter.h"

/* Of a dot's radius: how far from its centre a spot still has its full colour. */
#define INNER 0.6
/* Likewise how far some ink of a dot of any shape may reach. */
#define OUTER 1.2

/* Whether a dot that is drawn later has ink at this spot. Those of the same kind have
 * rising y. Of the later kinds only the raised are left, and they are too few to hide a family. */
static bool is_covered(const GArray *dots, guint index, IdptVec spot, double radius)
{
  for (guint i = index + 1; i < dots->len; i++) {
    const IdptDot *later = &g_array_index(dots, IdptDot, i);
    if (later->y - spot.y > OUTER * radius || later->hollow)
      break;
    if (idpt_vec_distance(spot, (IdptVec){later->x, later->y}) < OUTER * radius)
      return true;
  }
  return false;
}

/* A ring lets what is under it show, and is itself larger than what could cover it. */
static bool shows(const GArray *dots, guint index, double radius)
{
  static const IdptVec spots[] = {{0, 0}, {0, -1}, {1, 0}, {-1, 0}, {0.7, -0.7}, {-0.7, -0.7}};
  const IdptDot *dot = &g_array_index(dots, IdptDot, index);
  for (size_t i = 0; i < G_N_ELEMENTS(spots); i++)
    if (dot->hollow ||
        !is_covered(dots, index, idpt_vec_move((IdptVec){dot->x, dot->y}, spots[i], INNER * radius),
                    radius))
      return true;
  return false;
}

/* `shown` is by slot of the scale. */
static IdptLegendList make_list(const IdptColourScale *scale, const bool shown[IDPT_N_SLOTS])
{
  IdptLegendList list = {.others = shown[IDPT_SLOT_OTHER]};
  for (unsigned slot = 0; slot < scale->n_values; slot++)
    if (shown[slot])
      list.d[list.count++] = scale->d[slot];
  return list;
}

IdptLegendList idpt_visible_in_dots(const GArray *dots, double diameter,
                                    const IdptColourScale *scale)
{
  bool present[IDPT_N_SLOTS] = {false}, shown[IDPT_N_SLOTS] = {false};
  for (guint i = dots->len; i-- > 0;) {
    const unsigned slot = idpt_colour_scale_slot(scale, g_array_index(dots, IdptDot, i).d);
    present[slot] = true;
    shown[slot] = shown[slot] || shows(dots, i, diameter / 2);
  }
  IdptLegendList list = make_list(scale, shown);
  for (unsigned slot = 0; slot < IDPT_N_SLOTS; slot++)
    list.covered |= present[slot] && !shown[slot];
  return list;
}

bool idpt_visible_in_raster(const IdptInkSample *sample, const IdptColourScale *scale,
                            const IdptPlot *plot, const IdptView *view, IdptJob *job,
                            IdptLegendList *list, GError **error)
{
  bool shown[IDPT_N_SLOTS] = {false};
  for (unsigned i = 0; i < sample->n_families; i++)
    shown[idpt_colour_scale_slot(scale, sample->families[i])] = true;
  /* A pinned family has ink wherever it is in view. So may any other, for all that a sample can
   * tell once it has stopped naming families. */
  const bool unsure = idpt_plot_greys_out_rest(plot) || sample->n_families == IDPT_SCALE_VALUES;
  for (unsigned slot = 0; unsure && slot < scale->n_values; slot++) {
    bool found = false;
    if (!shown[slot] &&
        !idpt_scatter_has_families(plot, view, (IdptInterval){scale->d[slot], scale->d[slot]}, job,
                                   &found, error))
      return false;
    shown[slot] |= found;
  }
  *list = make_list(scale, shown);

  /* With grey ink in view, the legend already says that there are others. */
  for (unsigned i = 0; i <= list->count && !list->others && !list->covered; i++) {
    const IdptInterval between = {i > 0 ? list->d[i - 1] + 1 : 1,
                                  i < list->count ? list->d[i] - 1 : IDPT_MAX_SIDE};
    if (!idpt_scatter_has_families(plot, view, between, job, &list->covered, error))
      return false;
  }
  return true;
}
