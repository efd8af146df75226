/* The families fall into sequences, each numbered by an index that rises with d. */
#pragma once

#include "base/interval.h"
#include "core/theorem5.h"

typedef enum {
  IDPT_SEQUENCE_ODD = 1 << 0,    /* IDPTs with d = s², at index (s + 1)/2 */
  IDPT_SEQUENCE_EVEN = 1 << 1,   /* IDPTs with d = 2s², at index s */
  IDPT_SEQUENCE_ANY = 1 << 2,    /* all DPTs, at index d */
  IDPT_SEQUENCE_LISTED = 1 << 3, /* the listed matches of a fixed value, each as a family of one */
  IDPT_SEQUENCES_IDPT = IDPT_SEQUENCE_ODD | IDPT_SEQUENCE_EVEN,
} IdptSequence;

/* The first of a set of sequences. */
static inline IdptSequence idpt_sequence_first(IdptSequence sequences)
{
  return sequences & -sequences;
}

/* The f of d = f·s², in a sequence of IDPTs. */
static inline uint64_t idpt_sequence_f(IdptSequence sequence)
{
  return sequence == IDPT_SEQUENCE_EVEN ? 2 : 1;
}

/* From one family's s to the next, in a sequence of IDPTs. */
static inline uint32_t idpt_sequence_s_step(IdptSequence sequence)
{
  return sequence == IDPT_SEQUENCE_ODD ? 2 : 1;
}

/* In a sequence of IDPTs. */
static inline IdptFamily idpt_sequence_family(IdptSequence sequence, uint64_t index)
{
  return sequence == IDPT_SEQUENCE_ODD ? idpt_family(1, 2 * index - 1) : idpt_family(2, index);
}

static inline uint64_t idpt_sequence_d(IdptSequence sequence, uint64_t index)
{
  return sequence == IDPT_SEQUENCE_ANY ? index : idpt_sequence_family(sequence, index).d;
}

/* The index of the sequence's last family up to d, or 0. */
static inline uint64_t idpt_sequence_index(IdptSequence sequence, uint64_t d)
{
  if (sequence == IDPT_SEQUENCE_ANY)
    return d;
  return sequence == IDPT_SEQUENCE_ODD ? (idpt_root(d) + 1) / 2 : idpt_root(d / 2);
}

/* The indices of its families within an interval of d that starts above 0. */
static inline IdptInterval idpt_sequence_indices(IdptSequence sequence, IdptInterval d)
{
  return (IdptInterval){idpt_sequence_index(sequence, d.min - 1) + 1,
                        idpt_sequence_index(sequence, d.max)};
}

static inline uint64_t idpt_sequences_count(IdptSequence sequences, IdptInterval d)
{
  uint64_t count = 0;
  for (; sequences != 0; sequences &= sequences - 1) {
    IdptInterval indices = idpt_sequence_indices(idpt_sequence_first(sequences), d);
    count += indices.max + 1 - indices.min;
  }
  return count;
}

/* √d, for the family at this index. */
static inline double idpt_sequence_x(IdptSequence sequence, uint64_t index)
{
  if (sequence == IDPT_SEQUENCE_ANY)
    return sqrt((double)index);
  return sequence == IDPT_SEQUENCE_ODD ? (double)(2 * index - 1) : M_SQRT2 * (double)index;
}

/* The inverse of that in a sequence of IDPTs, not rounded. */
static inline double idpt_sequence_index_at(IdptSequence sequence, double x)
{
  return sequence == IDPT_SEQUENCE_ODD ? (x + 1) / 2 : M_SQRT1_2 * x;
}

/* √e: how much y = √(c − a) grows from one r to the next, in a sequence of IDPTs. */
static inline double idpt_sequence_r_spacing(IdptSequence sequence)
{
  return sequence == IDPT_SEQUENCE_ODD ? M_SQRT2 : 1;
}
