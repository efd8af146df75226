/* GLib makes a table for 2048 quarks as it is loaded, and leaks it on purpose when that is full.
 * The stack is too short for a suppression, so this keeps the table's address. */
#include <stddef.h>

#ifdef __SANITIZE_ADDRESS__
__attribute__((visibility("default"))) void __sanitizer_malloc_hook(void *block, size_t size);
void __sanitizer_malloc_hook(void *block, size_t size)
{
  static void *volatile first_quarks;
  if (size == 2048 * sizeof(char *) && first_quarks == NULL)
    first_quarks = block;
}
#endif
