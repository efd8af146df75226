/* From the text of a formula to its tree. */
#pragma once

#include "core/formula/tree.h"

/* The text is valid UTF-8. Returns the array that owns every IdptNode; `root` is one of them. */
GPtrArray *idpt_tree_parse(const char *text, IdptFormulaKind kind, const IdptNode **root,
                           IdptTextRange *mistake, GError **error);
