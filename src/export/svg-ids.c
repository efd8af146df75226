/* Cairo calls the first glyph of every file glyph0-0, so a page that inlines two files shows the
 * digits of the first in the second. It also numbers images by how many the process has made. So
 * the ids are first numbered afresh, and the digest of that text then goes before each number. */
#include "export/svg-ids.h"

enum {
  DIGEST_LENGTH = 10, /* hexadecimal digits */
};

/* An id within a tag. Text between the tags may look the same, but has no bare > after it. */
#define ID_PATTERN "(?: id=\"|href=\"#|url\\(#)\\K[^\")<>]++(?=[^<>]*+>)"

typedef struct {
  const char *prefix;
  GHashTable *numbers; /* by the old id, from 1 */
} Renaming;

static gboolean rename_id(const GMatchInfo *match, GString *result, void *data)
{
  const Renaming *renaming = data;
  g_autofree char *id = g_match_info_fetch(match, 0);
  unsigned number = GPOINTER_TO_UINT(g_hash_table_lookup(renaming->numbers, id));
  if (number == 0) {
    number = g_hash_table_size(renaming->numbers) + 1;
    g_hash_table_insert(renaming->numbers, g_steal_pointer(&id), GUINT_TO_POINTER(number));
  }
  g_string_append_printf(result, "%s%u", renaming->prefix, number);
  return FALSE;
}

void idpt_svg_number_ids(GString *svg, const char *prefix)
{
  g_autoptr(GRegex) ids = g_regex_new(ID_PATTERN, G_REGEX_RAW, 0, NULL);
  g_autoptr(GHashTable) numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  g_autofree char *renamed = g_regex_replace_eval(ids, svg->str, (gssize)svg->len, 0, 0, rename_id,
                                                  &(Renaming){prefix, numbers}, NULL);
  g_string_assign(svg, renamed);
}

void idpt_svg_rename_ids(GString *svg)
{
  idpt_svg_number_ids(svg, "");
  g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_MD5, svg->str, -1);
  g_autofree char *prefix = g_strdup_printf("idpt%.*s-", DIGEST_LENGTH, digest);
  idpt_svg_number_ids(svg, prefix);
}
