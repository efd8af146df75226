/* A note names a family in 32 bits, and is never 0. It is greater for an IDPT than for a multiple.
 *
 * A cell keeps its greatest note. If that were always its first family, or the same family all
 * along a curve, cycling colours would show patterns that are not there. So the 30 bits between the
 * top and the bottom one are shuffled, and each cell flips its own choice of them. */
#pragma once

#include "core/lane.h"
#include "core/run.h"

#define IDPT_NOTE_PRIMITIVE (UINT32_C(1) << 31)
#define IDPT_NOTE_NAMES (UINT32_C(1) << 30)

/* Inverses modulo 2³². */
#define IDPT_NOTE_SHUFFLE UINT32_C(0x9e3779b1)
#define IDPT_NOTE_UNSHUFFLE UINT32_C(0x0e8b2f51)

static inline uint32_t idpt_note_shuffle(uint32_t bits, uint32_t factor)
{
  bits = bits * factor % IDPT_NOTE_NAMES;
  return (bits ^ bits >> 15) * factor % IDPT_NOTE_NAMES;
}

/* Turns a note into what this cell stores, and back. */
static inline uint32_t idpt_note_flip(uint32_t note, size_t cell)
{
  return note ^ idpt_note_shuffle((uint32_t)cell, IDPT_NOTE_SHUFFLE) << 1;
}

static inline uint32_t idpt_note_for_multiple(uint64_t d)
{
  return idpt_note_shuffle((uint32_t)d, IDPT_NOTE_SHUFFLE) << 1 | 1;
}

/* Named by s for an odd d, and by 2s for an even one. */
static inline uint32_t idpt_note_for_idpt(uint64_t s, bool odd)
{
  return IDPT_NOTE_PRIMITIVE | idpt_note_shuffle((uint32_t)s << !odd, IDPT_NOTE_SHUFFLE) << 1 | 1;
}

static inline uint32_t idpt_note_for_run(const IdptRun *run, IdptLane lane)
{
  /* A listed triangle has e = c − a, which an IDPT's d shares no prime with. */
  if (lane == IDPT_LANE_ANY || (lane == IDPT_LANE_LISTED && idpt_gcd(run->d, run->e) > 1))
    return idpt_note_for_multiple(run->d);
  bool odd = run->d % 2 != 0;
  return idpt_note_for_idpt(lane == IDPT_LANE_LISTED ? idpt_root(run->d >> !odd) : run->step, odd);
}

static inline bool idpt_note_is_multiple(uint32_t note)
{
  return note < IDPT_NOTE_PRIMITIVE;
}

static inline uint64_t idpt_note_get_d(uint32_t note)
{
  uint64_t name = idpt_note_shuffle(note >> 1, IDPT_NOTE_UNSHUFFLE);
  return idpt_note_is_multiple(note) ? name : name * name >> (1 - name % 2);
}
