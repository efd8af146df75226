#include "scene/comments.h"

#include "scene/options.h"

typedef struct {
  char *place; /* a GRefString such as "[query]", "c-max" or "text[de]"; "" for the end */
  char *text;
  bool trailing; /* it stood on the line of its place, and not above it */
} Comment;

struct IdptComments {
  GArray *all; /* of Comment, in the file's order */
};

static void clear_comment(void *data)
{
  Comment *comment = data;
  g_ref_string_release(comment->place);
  g_free(comment->text);
}

static const Comment *comment_at(const IdptComments *comments, unsigned index)
{
  return &g_array_index(comments->all, Comment, index);
}

/* How the program starts its own line for this one. It writes "c=65" as "c-min" and "c-max". */
static char *name_place(const IdptKeyLine *line)
{
  if (line->kind == IDPT_LINE_HEADING)
    return g_strdup_printf("[%s]", line->group);
  if (line->kind != IDPT_LINE_ENTRY)
    return g_strdup("");
  if (line->language != NULL)
    return g_strdup_printf("%s[%s]", line->key, line->language);
  const IdptOption *option = idpt_option_find(line->key);
  return g_strconcat(line->key, option != NULL && option->shorthand ? "-min" : "", NULL);
}

/* Adds the comments of the lines from `first` up to `end`. */
static void add(GArray *all, const IdptKeyLine *first, const IdptKeyLine *end, const char *name)
{
  char *place = g_ref_string_new(name);
  for (const IdptKeyLine *line = first; line < end; line++) {
    if (line->comment == NULL)
      continue;
    Comment comment = {g_ref_string_acquire(place), g_strdup(line->comment),
                       line->kind != IDPT_LINE_COMMENT};
    /* After a value, only a # is sure to be read as the start of a comment. */
    if (comment.trailing && *comment.text == ';')
      *comment.text = '#';
    g_array_append_val(all, comment);
  }
  g_ref_string_release(place);
}

IdptComments *idpt_comments_collect(const IdptKeyLine *first, const IdptKeyLine *end)
{
  g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(Comment));
  g_array_set_clear_func(all, clear_comment);
  const IdptKeyLine *above = first;
  for (const IdptKeyLine *line = first; line < end; line++) {
    if (line->kind == IDPT_LINE_COMMENT || line->kind == IDPT_LINE_CONTINUATION)
      continue;
    /* What opens the file stays at its top, though the program adds lines there. */
    if (above == first && line > first && first->group == NULL &&
        g_strcmp0(line->group, "stop") != 0) {
      add(all, above, line, "[idpt]");
      above = line;
    }
    g_autofree char *place = name_place(line);
    add(all, above, line + 1, place);
    above = line + 1;
  }
  add(all, above, end, above == first ? "[idpt]" : "");
  if (all->len == 0)
    return NULL;
  IdptComments *comments = g_atomic_rc_box_new(IdptComments);
  comments->all = g_steal_pointer(&all);
  return comments;
}

IdptComments *idpt_comments_ref(IdptComments *comments)
{
  return comments != NULL ? g_atomic_rc_box_acquire(comments) : NULL;
}

static void clear_comments(void *data)
{
  g_array_unref(((IdptComments *)data)->all);
}

void idpt_comments_unref(IdptComments *comments)
{
  g_atomic_rc_box_release_full(comments, clear_comments);
}

bool idpt_comments_equal(const IdptComments *one, const IdptComments *other)
{
  if (one == other || one == NULL || other == NULL)
    return one == other;
  bool equal = one->all->len == other->all->len;
  for (unsigned i = 0; equal && i < one->all->len; i++) {
    const Comment *first = comment_at(one, i), *second = comment_at(other, i);
    equal = g_str_equal(first->place, second->place) && g_str_equal(first->text, second->text) &&
            first->trailing == second->trailing;
  }
  return equal;
}

/* Maps each place to a GPtrArray of its Comments. */
static GHashTable *group_by_place(const IdptComments *comments)
{
  GHashTable *places =
      g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
  for (unsigned i = 0; i < comments->all->len; i++) {
    Comment *comment = &g_array_index(comments->all, Comment, i);
    if (!g_hash_table_contains(places, comment->place))
      g_hash_table_insert(places, comment->place, g_ptr_array_new());
    g_ptr_array_add(g_hash_table_lookup(places, comment->place), comment);
  }
  return places;
}

static void write_line(GString *file, const char *line, size_t length, const GPtrArray *comments)
{
  const Comment *last = comments != NULL ? comments->pdata[comments->len - 1] : NULL;
  const bool trailing = last != NULL && last->trailing;
  for (unsigned i = 0; last != NULL && i + trailing < comments->len; i++)
    g_string_append_printf(file, "%s\n", ((const Comment *)comments->pdata[i])->text);
  g_string_append_len(file, line, (gssize)length);
  if (trailing)
    g_string_append_printf(file, " %s", last->text);
  g_string_append_c(file, '\n');
}

void idpt_comments_write(const IdptComments *comments, const char *lines, GString *file)
{
  if (comments == NULL) {
    g_string_append(file, lines);
    return;
  }
  g_autoptr(GHashTable) unwritten = group_by_place(comments);
  for (const char *line = lines; *line != '\0';) {
    const size_t length = strcspn(line, "\n");
    g_autofree char *place = g_strndup(line, strcspn(line, "=\n"));
    write_line(file, line, length, g_hash_table_lookup(unwritten, place));
    g_hash_table_remove(unwritten, place);
    line += length + 1;
  }
  for (unsigned i = 0; i < comments->all->len; i++)
    if (g_hash_table_contains(unwritten, comment_at(comments, i)->place))
      g_string_append_printf(file, "%s\n", comment_at(comments, i)->text);
}
