#include "app/table/table-copy.h"

#include "base/error.h"
#include "export/table.h"

#include <glib/gi18n.h>
#include <langinfo.h>

enum {
  MOST_COPIED_ROWS = 100000
};

typedef struct {
  IdptResult *result; /* or NULL, to make that of the query */
  IdptQuery query;
  IdptTableOptions options;
  char *text;
} Copy;

static bool run_copy(void *data, IdptJob *job, GError **error)
{
  Copy *copy = data;
  if (copy->result == NULL)
    copy->result = idpt_result_new(&copy->query, error);
  if (copy->result != NULL)
    copy->text = idpt_table_to_string(copy->result, &copy->options, job, error);
  return copy->text != NULL;
}

static void copy_done(void *owner, void *data, const GError *error)
{
  const Copy *copy = data;
  if (g_error_matches(error, IDPT_ERROR, IDPT_ERROR_UNDEFINED))
    idpt_state_tell(idpt_pane_get_state(IDPT_PANE(owner)), error->message);
  if (error != NULL)
    return;
  gdk_clipboard_set_text(gtk_widget_get_clipboard(owner), copy->text);
  g_autofree char *number = idpt_number_format(copy->options.limit, IDPT_DIGITS_GROUPED);
  g_autofree char *message =
      g_strdup_printf(ngettext("Copied %s row", "Copied %s rows", copy->options.limit), number);
  idpt_state_tell(idpt_pane_get_state(IDPT_PANE(owner)), message);
}

static void free_copy(void *data)
{
  Copy *copy = data;
  g_clear_pointer(&copy->result, idpt_result_unref);
  idpt_table_options_clear(&copy->options);
  g_free(copy->text);
  g_free(copy);
}

/* A lone selection is copied through the query that holds just it, as its row may not be known. */
static IdptQuery query_of_selection(IdptState *state)
{
  const IdptTriangle selected = idpt_state_get_plot(state).selected;
  IdptQuery query = idpt_query_open();
  query.multiples = idpt_state_get_scene(state)->query.multiples;
  query.bounds[IDPT_QUANTITY_A] = (IdptWideInterval){selected.a, selected.a};
  query.bounds[IDPT_QUANTITY_D] =
      (IdptWideInterval){selected.c - selected.b, selected.c - selected.b};
  return query;
}

void idpt_copy_rows(IdptPane *pane, IdptWorker *worker, const IdptInterval *range)
{
  static const IdptWork work = {N_("Copying"), run_copy, copy_done, free_copy};
  IdptState *state = idpt_pane_get_state(pane);
  IdptInterval rows = range != NULL ? *range : (IdptInterval){0, 0};
  uint64_t count;
  if (idpt_state_get_count(state, &count) == IDPT_COUNT_KNOWN && count > 0)
    rows.max = MIN(rows.max, count - 1);

  if (range == NULL && !idpt_state_selection_matches(state)) {
    idpt_state_tell(state, _("No row is selected"));
  } else if (rows.max - rows.min >= MOST_COPIED_ROWS) {
    idpt_state_tell(state, _("Too many rows for the clipboard: export the table instead"));
  } else {
    Copy *copy = g_new0(Copy, 1);
    copy->result = range != NULL ? idpt_result_ref(idpt_state_get_result(state)) : NULL;
    copy->query = query_of_selection(state);
    copy->options = idpt_table_options_as_shown(idpt_state_get_scene(state), IDPT_TABLE_TSV);
    /* A spreadsheet reads what is pasted as if it were typed. */
    copy->options.decimal_comma = *nl_langinfo(RADIXCHAR) == ',';
    copy->options.skip = rows.min;
    copy->options.limit = rows.max - rows.min + 1;
    idpt_worker_start(worker, &work, pane, copy);
  }
}
