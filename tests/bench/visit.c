/* Counts a query's matches by visiting every family, on all processors: the baseline for a search
 * that has to do the same.
 *
 *   visit OPTION=VALUE… */
#include "base/parallel.h"
#include "core/enumerate/parallel-count.h"
#include "core/result-private.h"
#include "scene/scene.h"

#include <inttypes.h>
#include <stdatomic.h>

typedef struct {
  IdptChunks chunks;
  _Atomic uint64_t count;
} Visit;

static bool visit_chunk(size_t index, void *data)
{
  Visit *visit = data;
  const IdptBoundCurves *curves = visit->chunks.curves;
  g_auto(IdptFamilyIter) iter;
  idpt_family_iter_init(&iter, curves, curves->sequences, idpt_chunks_get(&visit->chunks, index),
                        NULL);
  uint64_t count = 0;
  for (IdptFamilyInterval interval; idpt_family_iter_next(&iter, &interval);)
    count += idpt_family_interval_count(&interval);
  visit->count += count;
  return true;
}

int main(int argc, char **argv)
{
  g_auto(IdptScene) scene = {.query = idpt_query_open()};
  for (int i = 1; i < argc; i++) {
    g_auto(GStrv) parts = g_strsplit(argv[i], "=", 2);
    const IdptOption *option = g_strv_length(parts) == 2 ? idpt_option_find(parts[0]) : NULL;
    if (option == NULL || !idpt_scene_set(&scene, option, parts[1], NULL)) {
      g_printerr("Cannot read %s\n", argv[i]);
      return 2;
    }
  }
  g_autoptr(IdptResult) result = idpt_result_new(&scene.query, NULL);
  IdptBoundCurves curves;
  if (result == NULL || !idpt_bound_curves_init_narrowed(&curves, &result->constraints)) {
    g_printerr("The query is refused, or empty\n");
    return 2;
  }
  Visit visit = {idpt_chunks_new(&curves, 1), 0};
  idpt_parallel_for(NULL, visit.chunks.n_chunks, false, visit_chunk, &visit);
  g_print("%" PRIu64 "\n", (uint64_t)visit.count);
  return 0;
}
