/* A note names a family in 32 bits, and is never 0. It is greater for an IDPT than for a multiple.
 */
#pragma once

#include "core/lane.h"
#include "core/run.h"

#define IDPT_NOTE_PRIMITIVE (UINT32_C(1) << 31)

static inline uint32_t idpt_note_for_idpt(uint64_t s, bool odd)
{
  return ~(uint32_t)(2 * s + odd);
}

static inline uint32_t idpt_note_for_multiple(uint64_t d)
{
  return IDPT_NOTE_PRIMITIVE - (uint32_t)d;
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
  uint64_t s = ~note / 2;
  return idpt_note_is_multiple(note) ? IDPT_NOTE_PRIMITIVE - note : s * s << (note % 2);
}
