#include "core/enumerate/chunks.h"

enum {
  CHUNK_FAMILIES = 1 << 14,
  MOST_CHUNKS = 1 << 11,
};

uint64_t idpt_bound_curves_count_families(const IdptBoundCurves *curves)
{
  if (curves->sequences == IDPT_SEQUENCE_LISTED)
    return curves->constraints->listed->len;
  return idpt_sequences_count(curves->sequences, curves->d);
}

IdptChunks idpt_chunks_new(const IdptBoundCurves *curves, size_t least)
{
  if (curves->sequences == IDPT_SEQUENCE_LISTED)
    return (IdptChunks){curves, 1};
  uint64_t families = idpt_bound_curves_count_families(curves);
  uint64_t n_chunks = MAX(MIN(families / CHUNK_FAMILIES, MOST_CHUNKS), MIN(least, families / 4));
  return (IdptChunks){curves, (size_t)MAX(n_chunks, 1)};
}

/* The last d before the chunk. Chunks divide the sequence with the most families evenly. */
static uint64_t chunk_boundary(const IdptChunks *chunks, size_t index)
{
  IdptInterval d = chunks->curves->d;
  if (index == 0 || index == chunks->n_chunks)
    return index == 0 ? d.min - 1 : d.max;
  IdptSequence sequence =
      chunks->curves->sequences == IDPT_SEQUENCE_ANY ? IDPT_SEQUENCE_ANY : IDPT_SEQUENCE_EVEN;
  IdptInterval indices = idpt_sequence_indices(sequence, d);
  return idpt_sequence_d(sequence,
                         indices.min + (indices.max - indices.min) * index / chunks->n_chunks);
}

IdptInterval idpt_chunks_get(const IdptChunks *chunks, size_t index)
{
  return (IdptInterval){chunk_boundary(chunks, index) + 1, chunk_boundary(chunks, index + 1)};
}
