/* The table comes from a sieve. Past it, the sum M follows from M(x) + M(x/3) + M(x/5) + … = 1,
 * which holds because μ adds up to 0 over the divisors of any number but 1. */
#include "core/enumerate/mertens.h"

#include "base/arithmetic.h"

enum {
  UNTOUCHED = 2 /* by the sieve so far, and so a prime when its turn comes */
};

IdptMertens idpt_mertens_new(uint32_t size)
{
  /* Entry i is that of 2i + 1. */
  const size_t length = (size + 1) / 2;
  g_autofree int8_t *mu = g_malloc(length);
  memset(mu, UNTOUCHED, length);
  mu[0] = 1;
  IdptMertens mertens = {size, g_new(int16_t, length + 1)};
  mertens.sums[0] = 0;
  for (size_t i = 0, p = 1; i < length; i++, p += 2) {
    if (mu[i] == UNTOUCHED) {
      for (size_t multiple = i; multiple < length; multiple += p)
        mu[multiple] = (int8_t)(mu[multiple] == UNTOUCHED ? -1 : -mu[multiple]);
      for (size_t multiple = p * p / 2; multiple < length; multiple += p * p)
        mu[multiple] = 0;
    }
    mertens.sums[i + 1] = (int16_t)(mertens.sums[i] + mu[i]);
  }
  return mertens;
}

void idpt_mertens_clear(IdptMertens *mertens)
{
  g_free(mertens->sums);
}

int32_t idpt_mertens_compute(const IdptMertens *mertens, uint32_t x)
{
  /* M(x/j) for each odd j that leaves the table, from the least value up. */
  const uint32_t most = x / (mertens->size + 1);
  g_autofree int32_t *large = g_new0(int32_t, most / 2 + 1);
  for (uint32_t place = (most + 1) / 2; place-- > 0;) {
    const uint32_t j = 2 * place + 1, y = x / j;
    const uint32_t root = (uint32_t)idpt_root(y), split = (uint32_t)(y / (root + UINT64_C(1)));
    int64_t sum = 1;
    for (uint32_t i = 3; i <= split; i += 2)
      sum -= i * j <= most ? large[i * j / 2] : mertens->sums[(y / i + 1) / 2];
    /* The other terms hold only μ(k) up to the root, each once for every odd i up to y/k. */
    const uint32_t done = (MAX(split, 1) + 1) / 2;
    for (uint32_t k = 1; k <= root; k += 2)
      sum -= idpt_mertens_get_term(mertens, k) * (int64_t)((y / k + 1) / 2 - done);
    large[place] = (int32_t)sum;
  }
  return large[0];
}
