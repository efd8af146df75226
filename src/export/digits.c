/* The table behind digits.h, and numbers of more than eight digits. */
#include "export/digits.h"

const uint32_t *idpt_digits_table(void)
{
  static uint32_t table[10000];
  static gsize filled;
  if (g_once_init_enter(&filled)) {
    for (uint32_t i = 0; i < G_N_ELEMENTS(table); i++)
      table[i] = ('0' + i / 1000) | ('0' + i / 100 % 10) << 8 | ('0' + i / 10 % 10) << 16 |
                 ('0' + i % 10) << 24;
    g_once_init_leave(&filled, 1);
  }
  return table;
}

char *idpt_digits_put_long(const uint32_t *table, char *at, IdptWide value)
{
  /* Dividing 128 bits is a slow call, and only an area needs it. */
  const IdptWide head = value <= UINT64_MAX ? (uint64_t)value / 100000000 : value / 100000000;
  at = idpt_digits_put(table, at, head);
  return idpt_digits_put_fixed(table, at, (uint32_t)(value - head * 100000000), 8);
}
