/* A baseline. Counts the primitive triples with c <= N in about N^(2/5) steps, on one thread and
 * untuned.
 *
 *   hull 1e18
 *
 * Such a triple is a coprime pair u > v of opposite parity with u² + v² <= N. Lattice points under
 * the circle are counted along their convex hull, and the coprime ones follow from
 * all(n) = sum over k of coprime(n / k²). */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
  int64_t x, y;
} Step;

static int64_t root(int64_t n)
{
  int64_t r = (int64_t)sqrt((double)n);
  while (r * r > n)
    r--;
  while ((r + 1) * (r + 1) <= n)
    r++;
  return r;
}

/* The points with x, y >= 1 and x² + y² <= n. Walks the octant x <= y, taking the hull's edges from
 * a stack of Stern-Brocot neighbours. */
static int64_t count_all(int64_t n)
{
  static Step stack[1 << 20];
  const int64_t half = root(n / 2);
  int64_t x = 0, y = root(n), sum = 0, top = 0;
#define INSIDE(s)                                                                                  \
  (x + (s).x <= half && (s).y <= y && (x + (s).x) * (x + (s).x) + (y - (s).y) * (y - (s).y) <= n)
  stack[top++] = (Step){0, 1};
  stack[top++] = (Step){1, 0};
  while (n >= 4000) {
    Step flat = stack[--top];
    for (; INSIDE(flat); x += flat.x, y -= flat.y)
      sum += flat.x * (y - flat.y) + (flat.y ? (flat.x - 1) * (flat.y - 1) / 2 : 0);
    while (top > 0 && !INSIDE(stack[top - 1]))
      flat = stack[--top];
    if (x >= half || top == 0)
      break;
    for (Step steep = stack[top - 1];;) {
      const Step middle = {flat.x + steep.x, flat.y + steep.y};
      if (INSIDE(middle))
        stack[top++] = steep = middle;
      else if (x + middle.x > half || (x + middle.x) * steep.x >= (y - middle.y) * steep.y)
        break;
      else
        flat = middle;
    }
  }
  for (x++; x <= half; x++)
    sum += root(n - x * x);
  return 2 * sum - half * half;
}

/* The coprime points for every n up to `size`. */
static int32_t *tabulate(int64_t size)
{
  int32_t *small = calloc((size_t)size + 1, sizeof *small);
  for (int64_t x = 1; x * x < size; x++)
    for (int64_t y = 1; x * x + y * y <= size; y++)
      small[x * x + y * y]++;
  for (int64_t n = 1; 4 * n <= size; n++)
    for (int64_t k = 2; small[n] && n * k * k <= size; k++)
      small[n * k * k] -= small[n];
  for (int64_t n = 1; n <= size; n++)
    small[n] += small[n - 1];
  return small;
}

/* coprime(top) + coprime(top / 4) + coprime(top / 16) + ... */
static int64_t sum_quarters(int64_t top, const int32_t *small, int64_t size)
{
  const int64_t last = root(top / size);
  int64_t *large = calloc((size_t)last + 1, sizeof *large),
          sum = 0; /* large[k] = coprime(top / k²) */
  for (int64_t k = last; k >= 1; k--) {
    const int64_t n = top / (k * k), split = (int64_t)cbrt((double)n);
    int64_t count = count_all(n);
    for (int64_t j = 2; j <= split; j++)
      count -= k * j > last ? small[n / (j * j)] : large[k * j];
    for (int64_t m = n / ((split + 1) * (split + 1)); m >= 2; m--)
      if (small[m] != small[m - 1])
        count -= (small[m] - small[m - 1]) * (root(n / m) - split);
    large[k] = count;
  }
  for (int64_t k = 1; top / k / k >= 2; k *= 2)
    sum += k > last ? small[top / k / k] : large[k];
  free(large);
  return sum;
}

int main(int argc, char **argv)
{
  const long double typed = argc == 2 ? strtold(argv[1], NULL) : 0;
  if (!(typed >= 1 && typed <= 1e18L)) {
    (void)fputs("usage: hull N, with N from 1 to 1e18\n", stderr);
    return 2;
  }
  const int64_t top = (int64_t)typed, size = (int64_t)pow((double)top, 0.4) + 100;
  int32_t *small = tabulate(size);
  /* The pairs of two odd numbers up to n match those of opposite parity up to n / 2. */
  printf("%" PRId64 "\n",
         (sum_quarters(top, small, size) - sum_quarters(top / 2, small, size)) / 2);
  free(small);
  return 0;
}
