/* Each sequence's limits are the leaves of a segment tree: a node holds the greater of its two. */
#include "core/enumerate/per-family-limits.h"

#include "base/parallel.h"

enum {
  MOST_LEAVES = 1 << 20
};

typedef struct {
  uint64_t first, length; /* of the leaves */
  uint32_t *nodes;        /* the children of i are 2i and 2i + 1; the leaves start at `length` */
} Tree;

struct IdptPerFamilyLimits {
  unsigned shift; /* from a family's index to its leaf */
  Tree trees[2];  /* odd, even */
};

IdptPerFamilyLimits *idpt_per_family_limits_new(IdptInterval d)
{
  IdptPerFamilyLimits *limits = g_new0(IdptPerFamilyLimits, 1);
  while (idpt_sequences_count(IDPT_SEQUENCE_EVEN, d) >> limits->shift > MOST_LEAVES)
    limits->shift++;
  for (size_t even = 0; even < 2; even++) {
    IdptInterval indices = idpt_sequence_indices(even ? IDPT_SEQUENCE_EVEN : IDPT_SEQUENCE_ODD, d);
    uint64_t first = indices.min >> limits->shift,
             length = (indices.max >> limits->shift) + 1 - first;
    limits->trees[even] = (Tree){first, length, g_new0(uint32_t, 2 * length)};
  }
  return limits;
}

void idpt_per_family_limits_set(IdptPerFamilyLimits *limits, IdptSequence sequence, uint64_t d,
                                uint32_t last_r)
{
  const Tree *tree = &limits->trees[sequence == IDPT_SEQUENCE_EVEN];
  uint64_t leaf = idpt_sequence_index(sequence, d) >> limits->shift;
  idpt_raise_shared(&tree->nodes[tree->length + leaf - tree->first], last_r);
}

void idpt_per_family_limits_finish(IdptPerFamilyLimits *limits)
{
  for (const Tree *tree = limits->trees; tree < limits->trees + 2; tree++)
    for (uint64_t i = tree->length; i-- > 1;)
      tree->nodes[i] = MAX(tree->nodes[2 * i], tree->nodes[2 * i + 1]);
}

void idpt_per_family_limits_free(IdptPerFamilyLimits *limits)
{
  g_free(limits->trees[0].nodes);
  g_free(limits->trees[1].nodes);
  g_free(limits);
}

bool idpt_per_family_limits_are_exact(const IdptPerFamilyLimits *limits)
{
  return limits->shift == 0;
}

uint32_t idpt_per_family_limits_get_greatest(const IdptPerFamilyLimits *limits,
                                             IdptSequence sequence, uint64_t first, uint64_t last)
{
  const Tree *tree = &limits->trees[sequence == IDPT_SEQUENCE_EVEN];
  uint64_t end = tree->first + tree->length;
  uint64_t low = CLAMP(first >> limits->shift, tree->first, end) - tree->first + tree->length;
  uint64_t high = CLAMP((last >> limits->shift) + 1, tree->first, end) - tree->first + tree->length;
  uint32_t greatest = 0;
  /* At every level both end nodes cover only leaves that were asked for, so both are taken. */
  for (; low < high; low = (low + 1) / 2, high /= 2)
    greatest = MAX(greatest, MAX(tree->nodes[low], tree->nodes[high - 1]));
  return greatest;
}
