/* A tag names a family in 32 bits, and is never 0. It is greater for an IDPT than for a multiple.
 *
 * A pixel keeps its greatest tag. If that always meant its last family, or the same family all
 * along a curve, cycling colours would show patterns that are not there. So the 30 bits between the
 * top and the bottom one are shuffled, and each pixel flips its own choice of them. */
#pragma once

#include "core/enumerate/family-iter.h"

#define IDPT_TAG_PRIMITIVE (UINT32_C(1) << 31)
#define IDPT_TAG_NAMES (UINT32_C(1) << 30)

/* Inverses modulo 2³². */
#define IDPT_TAG_SHUFFLE UINT32_C(0x9e3779b1)
#define IDPT_TAG_UNSHUFFLE UINT32_C(0x0e8b2f51)

static inline uint32_t idpt_tag_shuffle(uint32_t bits, uint32_t factor)
{
  bits = bits * factor % IDPT_TAG_NAMES;
  return (bits ^ bits >> 15) * factor % IDPT_TAG_NAMES;
}

/* Turns a tag into what this pixel stores, and back. */
static inline uint32_t idpt_tag_flip(uint32_t tag, size_t pixel)
{
  return tag ^ idpt_tag_shuffle((uint32_t)pixel, IDPT_TAG_SHUFFLE) << 1;
}

static inline uint32_t idpt_tag_for_multiple(uint64_t d)
{
  return idpt_tag_shuffle((uint32_t)d, IDPT_TAG_SHUFFLE) << 1 | 1;
}

/* A family of IDPTs is named by f·s, whose parity tells f. */
static inline uint32_t idpt_tag_for_idpt(uint64_t f, uint64_t s)
{
  return IDPT_TAG_PRIMITIVE | idpt_tag_shuffle((uint32_t)(f * s), IDPT_TAG_SHUFFLE) << 1 | 1;
}

static inline uint32_t idpt_tag_for_family(const IdptFamily *family, IdptSequence sequence)
{
  return sequence == IDPT_SEQUENCE_ANY ? idpt_tag_for_multiple(family->d)
                                       : idpt_tag_for_idpt(idpt_f(family->d), family->s);
}

/* For the family that an iterator has just yielded. A listed multiple can have any d, so it is
 * named by its place in the list. */
static inline uint32_t idpt_tag_for_last(const IdptFamilyIter *iter, const IdptFamily *family)
{
  if (iter->sequence != IDPT_SEQUENCE_LISTED)
    return idpt_tag_for_family(family, iter->sequence);
  /* A listed triangle has e = c − a, which shares a prime with d only in a multiple. */
  if (idpt_gcd(family->d, family->e) > 1)
    return idpt_tag_for_multiple(iter->index - 2);
  uint64_t f = idpt_f(family->d);
  return idpt_tag_for_idpt(f, idpt_root(family->d / f));
}

static inline bool idpt_tag_is_multiple(uint32_t tag)
{
  return tag < IDPT_TAG_PRIMITIVE;
}

/* `listed` is that of the constraints. */
static inline uint64_t idpt_tag_get_d(uint32_t tag, const GArray *listed)
{
  uint64_t name = idpt_tag_shuffle(tag >> 1, IDPT_TAG_UNSHUFFLE);
  if (!idpt_tag_is_multiple(tag))
    return name * name >> (1 - name % 2);
  if (listed == NULL)
    return name;
  const IdptTriangle *triangle = &g_array_index(listed, IdptTriangle, name);
  return triangle->c - triangle->b;
}
