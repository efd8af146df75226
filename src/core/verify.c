/* The triangles from each of the two methods are reduced to their number and the sum of a 128-bit
 * hash of each, which does not depend on their order. The result's count, which lists nothing, must
 * match too. Only if they differ are both listed again, to look for a triangle that the other does
 * not have. */
#include "core/verify.h"

#include "core/euclid.h"
#include "core/stream.h"

#include <stdatomic.h>

typedef struct {
  _Atomic uint64_t count, sums[2];
} Digest;

static void add_to_digest(const IdptTriangle *triangles, size_t n_triangles, void *data)
{
  uint64_t first = 0, second = 0;
  for (size_t i = 0; i < n_triangles; i++) {
    uint64_t a = idpt_mix(triangles[i].a), c = idpt_mix(triangles[i].c);
    first += idpt_mix(idpt_mix(a + triangles[i].b) + triangles[i].c);
    second += idpt_mix(idpt_mix(c + triangles[i].b) + triangles[i].a);
  }
  Digest *digest = data;
  digest->count += n_triangles;
  digest->sums[0] += first;
  digest->sums[1] += second;
}

typedef struct {
  IdptEuclidVisit visit;
  void *data;
} Visitor;

static size_t encode_nothing(const IdptTriangle *rows, size_t n_rows, G_GNUC_UNUSED uint64_t index,
                             G_GNUC_UNUSED char *bytes, void *data)
{
  const Visitor *visitor = data;
  visitor->visit(rows, n_rows, visitor->data);
  return 0;
}

/* With no bytes to write, the sink needs no writer. */
static bool visit_result(IdptResult *result, IdptEuclidVisit visit, void *data, IdptJob *job,
                         GError **error)
{
  const IdptSink sink = {.encode = encode_nothing, .data = &(Visitor){visit, data}};
  return idpt_result_stream(result, (IdptOrder){.key = IDPT_QUANTITY_D}, 0, IDPT_ALL_ROWS, &sink,
                            job, error);
}

typedef struct {
  const IdptFormula *condition;
  Visitor visitor;
} Picker;

static void visit_if_holds(const IdptTriangle *triangles, size_t n_triangles, void *data)
{
  const Picker *picker = data;
  for (size_t i = 0; i < n_triangles; i++)
    if (idpt_formula_holds(picker->condition, &triangles[i], NULL))
      picker->visitor.visit(&triangles[i], 1, picker->visitor.data);
}

/* Euclid's side knows only the bounds, so any condition is tested here. */
static bool visit_euclid(const IdptQuery *query, IdptEuclidVisit visit, void *data, IdptJob *job,
                         GError **error)
{
  g_autoptr(IdptFormula) condition = idpt_query_parse_condition(query);
  if (condition == NULL)
    return idpt_euclid_visit(query, visit, data, job, error);
  return idpt_euclid_visit(query, visit_if_holds, &(Picker){condition, {visit, data}}, job, error);
}

typedef struct {
  const IdptResult *result;
  const IdptQuery *query;
  atomic_bool found;
  IdptTriangle witness;
} WitnessSearch;

static void look_for_witness(const IdptTriangle *triangles, size_t n_triangles, void *data)
{
  WitnessSearch *search = data;
  for (size_t i = 0; i < n_triangles && !search->found; i++)
    if ((!idpt_euclid_admits(search->query, &triangles[i]) ||
         !idpt_result_contains(search->result, &triangles[i])) &&
        !atomic_exchange(&search->found, true))
      search->witness = triangles[i];
}

bool idpt_result_verify_against(IdptResult *result, const IdptQuery *query, IdptJob *job,
                                IdptVerdict *verdict, GError **error)
{
  Digest theorem = {0}, euclid = {0};
  uint64_t count;
  if (!idpt_result_count(result, job, &count, error) ||
      !visit_result(result, add_to_digest, &theorem, job, error) ||
      !visit_euclid(query, add_to_digest, &euclid, job, error))
    return false;
  *verdict = (IdptVerdict){
      .by_theorem = theorem.count == euclid.count ? count : theorem.count,
      .by_euclid = euclid.count,
      .agree = count == euclid.count && theorem.count == euclid.count &&
               theorem.sums[0] == euclid.sums[0] && theorem.sums[1] == euclid.sums[1],
  };
  if (verdict->agree)
    return true;

  WitnessSearch search = {.result = result, .query = query};
  if (!visit_result(result, look_for_witness, &search, job, error) ||
      (!search.found && !visit_euclid(query, look_for_witness, &search, job, error)))
    return false;
  verdict->witness = search.witness;
  return true;
}

bool idpt_result_verify(IdptResult *result, IdptJob *job, IdptVerdict *verdict, GError **error)
{
  return idpt_result_verify_against(result, idpt_result_get_query(result), job, verdict, error);
}
