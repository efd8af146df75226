/* Does what `berggren walk N` does, by theorem 5 on one thread: prints how many IDPTs have c ≤ N,
 * and the sum of a ^ b ^ c over them. */
#include "core/stream.h"

#include <stdio.h>

typedef struct {
  uint64_t count, checksum;
} Totals;

static size_t add_rows(const IdptTriangle *rows, size_t n_rows, G_GNUC_UNUSED uint64_t index,
                       G_GNUC_UNUSED char *bytes, void *data)
{
  uint64_t checksum = 0;
#pragma GCC unroll 4
  for (size_t i = 0; i < n_rows; i++)
    checksum += rows[i].a ^ rows[i].b ^ rows[i].c;
  Totals *totals = data;
  totals->count += n_rows;
  totals->checksum += checksum;
  return 0;
}

int main(int argc, char **argv)
{
  double c_max = argc == 2 ? g_ascii_strtod(argv[1], NULL) : 0;
  if (!(c_max >= 5 && c_max <= 1e12)) {
    g_printerr("usage: enumerate N, with 5 <= N <= 1e12\n");
    return 2;
  }
  IdptQuery query = idpt_query_open();
  query.bounds[IDPT_QUANTITY_C].max = (uint64_t)c_max;
  g_autoptr(IdptResult) result = idpt_result_new(&query, NULL);
  g_autoptr(IdptJob) job = idpt_job_new();
  idpt_job_set_threads(job, 1);
  Totals totals = {0};
  idpt_result_stream(result, (IdptOrder){.key = IDPT_QUANTITY_D}, 0, IDPT_ALL_ROWS,
                     &(IdptSink){.encode = add_rows, .data = &totals}, job, NULL);
  printf("%" G_GUINT64_FORMAT " %" G_GINT64_MODIFIER "x\n", totals.count, totals.checksum);
  return 0;
}
