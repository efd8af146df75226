#include "app/window/arrangement.h"

#include <glib.h>

/* With the line beside it. */
static int width_of(const IdptPaneRequest *request, IdptPaneId pane, unsigned shown)
{
  return shown & IDPT_PANE_BIT(pane) ? request->needs[pane].width + 1 : 0;
}

bool idpt_pair_is_stacked(const IdptPaneRequest *request, IdptPaneId first)
{
  return request->needs[first].height + request->needs[first + 1].height < request->room.height;
}

int idpt_pair_width(const IdptPaneRequest *request, IdptPaneId first, unsigned shown)
{
  const int one = width_of(request, first, shown), other = width_of(request, first + 1, shown);
  return idpt_pair_is_stacked(request, first) ? MAX(one, other) : one + other;
}

static bool fits(const IdptPaneRequest *request, unsigned shown)
{
  return width_of(request, IDPT_PANE_CONTROLS, shown) +
             idpt_pair_width(request, IDPT_PANE_PLOT, shown) +
             idpt_pair_width(request, IDPT_PANE_FIGURE, shown) <=
         request->room.width;
}

IdptArrangement idpt_arrange(const IdptPaneRequest *request)
{
  IdptArrangement result = {0};
  for (size_t i = 0; i < IDPT_N_PANES; i++) {
    const unsigned bit = IDPT_PANE_BIT(request->order[i]) & request->open;
    if (result.shown == 0 || fits(request, result.shown | bit))
      result.shown |= bit;
  }
  result.narrow =
      !fits(request, IDPT_PANE_BIT(IDPT_PANE_CONTROLS) | IDPT_PANE_BIT(IDPT_PANE_TABLE) |
                         IDPT_PANE_BIT(IDPT_PANE_FIGURE));
  result.paged = result.narrow || result.shown != request->open ||
                 !idpt_pair_is_stacked(request, IDPT_PANE_PLOT) ||
                 (request->open & IDPT_PANE_BIT(IDPT_PANE_EXPLANATION) &&
                  !idpt_pair_is_stacked(request, IDPT_PANE_FIGURE));
  return result;
}

static void move(IdptPaneRequest *request, IdptPaneId pane, size_t to)
{
  IdptPaneId *order = request->order;
  size_t at = 0;
  while (order[at] != pane)
    at++;
  for (; at > to; at--)
    order[at] = order[at - 1];
  for (; at < to; at++)
    order[at] = order[at + 1];
  order[to] = pane;
}

void idpt_pane_request_prefer(IdptPaneRequest *request, IdptPaneId pane)
{
  if (pane == IDPT_PANE_EXPLANATION)
    move(request, IDPT_PANE_FIGURE, 0);
  else if (pane == IDPT_PANE_PLOT || pane == IDPT_PANE_TABLE)
    move(request, pane == IDPT_PANE_PLOT ? IDPT_PANE_TABLE : IDPT_PANE_PLOT, IDPT_N_PANES - 1);
  move(request, pane, 0);
}
