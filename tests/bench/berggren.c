/* Speed baseline: every primitive triple with c <= N by a branch-free walk of Berggren's tree,
 * the usual fast method because it needs no gcd.
 *
 *   cc -O2 berggren.c -o berggren
 *   ./berggren walk N    prints the count and a checksum (the sum of a ^ b ^ c)
 *   ./berggren csv N     prints a,b,c rows with a < b, in tree order
 */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  uint64_t a, b, c;
} Triple;

static char buffer[1 << 16], *cursor = buffer, pairs[200];

static void flush(void)
{
  (void)fwrite(buffer, 1, (size_t)(cursor - buffer), stdout);
  cursor = buffer;
}

static inline void put(uint64_t value, char separator)
{
  char digits[48], *end = digits + 24, *first = end;
  for (; value >= 100; value /= 100)
    memcpy(first -= 2, pairs + 2 * (value % 100), 2);
  memcpy(first -= 2, pairs + 2 * value, 2);
  first += value < 10;
  memcpy(cursor, first, 24);
  cursor += end - first;
  *cursor++ = separator;
}

static inline __attribute__((always_inline)) void walk(uint64_t limit, bool csv)
{
  Triple *stack = malloc(sizeof *stack << 22), *top = stack;
  uint64_t a = 3, b = 4, c = 5, count = 0, checksum = 0;
  for (;;) {
    count++;
    checksum += a ^ b ^ c;
    if (csv) {
      put(a < b ? a : b, ',');
      put(a < b ? b : a, ',');
      put(c, '\n');
      if (cursor > buffer + sizeof buffer - 128)
        flush();
    }
    *top = (Triple){a - 2 * b + 2 * c, 2 * a - b + 2 * c, 2 * a - 2 * b + 3 * c};
    top += top->c <= limit;
    *top = (Triple){a + 2 * b + 2 * c, 2 * a + b + 2 * c, 2 * a + 2 * b + 3 * c};
    top += top->c <= limit;
    *top = (Triple){2 * b - a + 2 * c, b - 2 * a + 2 * c, 2 * b - 2 * a + 3 * c};
    top += top->c <= limit;
    if (top == stack)
      break;
    top--;
    a = top->a, b = top->b, c = top->c;
  }
  if (csv)
    flush();
  else
    printf("%" PRIu64 " %" PRIx64 "\n", count, checksum);
  free(stack);
}

int main(int argc, char **argv)
{
  double limit = argc == 3 ? strtod(argv[2], NULL) : 0;
  if (limit < 5 || limit > 1e12) {
    (void)fputs("usage: berggren walk|csv N, with 5 <= N <= 1e12\n", stderr);
    return 2;
  }
  for (int i = 0; i < 100; i++)
    pairs[2 * i] = (char)('0' + i / 10), pairs[2 * i + 1] = (char)('0' + i % 10);
  if (strcmp(argv[1], "csv") == 0)
    walk((uint64_t)limit, true);
  else
    walk((uint64_t)limit, false);
  return 0;
}
