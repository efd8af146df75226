/* Each lane's caps are the leaves of a tree in which a node holds the greater of its children. */
#include "core/caps.h"

#include "core/parallel.h"
#include "core/sweep.h"

enum {
  MOST_LEAVES = 1 << 20
};

typedef struct {
  uint64_t first, length; /* of the leaves */
  uint32_t *nodes;        /* the children of i are 2i and 2i + 1; the leaves start at `length` */
} Tree;

struct IdptCaps {
  unsigned shift; /* from a family's index to its leaf */
  Tree trees[2];  /* odd, even */
};

typedef struct {
  IdptCaps *caps;
  IdptChunks chunks;
  IdptJob *job;
} Build;

static bool find_caps(size_t index, void *data)
{
  const Build *build = data;
  g_auto(IdptScan) scan;
  idpt_chunks_scan(&build->chunks, index, build->job, &scan);
  for (IdptRun run; idpt_scan_next(&scan, &run);) {
    const Tree *tree = &build->caps->trees[scan.lane == IDPT_LANE_EVEN];
    uint64_t leaf = idpt_lane_index(scan.lane, run.d) >> build->caps->shift;
    idpt_raise_shared(&tree->nodes[tree->length + leaf - tree->first], (uint32_t)run.last);
  }
  return true;
}

IdptCaps *idpt_caps_new(const IdptScope *scope, IdptInterval d, IdptJob *job)
{
  IdptCaps *caps = g_new0(IdptCaps, 1);
  while (idpt_lanes_count(IDPT_LANE_EVEN, d) >> caps->shift > MOST_LEAVES)
    caps->shift++;
  for (size_t even = 0; even < 2; even++) {
    IdptInterval indices = idpt_lane_indices(even ? IDPT_LANE_EVEN : IDPT_LANE_ODD, d);
    uint64_t first = indices.min >> caps->shift, length = (indices.max >> caps->shift) + 1 - first;
    caps->trees[even] = (Tree){first, length, g_new0(uint32_t, 2 * length)};
  }

  IdptOutline outline;
  idpt_outline_init(&outline, scope);
  outline.d = d;
  Build build = {caps, idpt_chunks_new(&outline, 1), job};
  idpt_run_tasks(job, build.chunks.n_chunks, true, find_caps, &build);

  for (const Tree *tree = caps->trees; tree < caps->trees + 2; tree++)
    for (uint64_t i = tree->length; i-- > 1;)
      tree->nodes[i] = MAX(tree->nodes[2 * i], tree->nodes[2 * i + 1]);
  return caps;
}

void idpt_caps_free(IdptCaps *caps)
{
  g_free(caps->trees[0].nodes);
  g_free(caps->trees[1].nodes);
  g_free(caps);
}

bool idpt_caps_are_exact(const IdptCaps *caps)
{
  return caps->shift == 0;
}

uint32_t idpt_caps_get_greatest(const IdptCaps *caps, IdptLane lane, uint64_t first, uint64_t last)
{
  const Tree *tree = &caps->trees[lane == IDPT_LANE_EVEN];
  uint64_t end = tree->first + tree->length;
  uint64_t low = CLAMP(first >> caps->shift, tree->first, end) - tree->first + tree->length;
  uint64_t high = CLAMP((last >> caps->shift) + 1, tree->first, end) - tree->first + tree->length;
  uint32_t greatest = 0;
  /* Both ends lie within the range at every level, so neither needs a test. */
  for (; low < high; low = (low + 1) / 2, high /= 2)
    greatest = MAX(greatest, MAX(tree->nodes[low], tree->nodes[high - 1]));
  return greatest;
}
