/* GtkPrintOperation would turn the pages into PDF on the main thread, which takes a while for a
 * dense plot. Here a worker makes the whole PDF, and a GtkPrintJob only passes it on. */
#include "app/dialogs/printing.h"

#include "app/dialogs/unfinished.h"
#include "app/state/worker.h"
#include "base/error.h"
#include "base/output.h"
#include "export/vector-file.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <gtk/gtkunixprint.h>
#include <sys/mman.h>

typedef struct {
  IdptState *state;
  char *name;
  const IdptPrintable *printable;
  void *data;

  GtkPrintJob *job;
  IdptUnfinished *unfinished;
  bool sent;
  /* For the worker, which fills the file. */
  IdptSize paper;
  IdptRect area;
  unsigned turns; /* see idpt_pages_set_turns() */
  GArray *wanted;
  int file;
} Printing;

/* The last choices, for as long as the program runs. */
static GtkPrintSettings *last_settings;
static GtkPageSetup *last_setup;

static void clear_printing(void *data)
{
  Printing *printing = data;
  printing->printable->free(printing->data);
  g_object_unref(printing->state);
  g_free(printing->name);
  g_clear_pointer(&printing->wanted, g_array_unref);
  if (printing->file >= 0)
    close(printing->file);
  if (printing->unfinished != NULL)
    idpt_unfinished_end(printing->unfinished, printing->sent);
  g_clear_object(&printing->job);
}

static void release_printing(void *printing)
{
  g_rc_box_release_full(printing, clear_printing);
}

static bool write_file(Printing *printing, const GString *bytes, IdptJob *job, GError **error)
{
  printing->file = memfd_create("idpt-print", MFD_CLOEXEC);
  if (printing->file < 0) {
    const int cause = errno;
    g_set_error_literal(error, G_IO_ERROR, (int)g_io_error_from_errno(cause), g_strerror(cause));
    return false;
  }
  g_autofree char *path = g_strdup_printf("/dev/fd/%d", printing->file);
  g_autoptr(IdptOutput) output = idpt_output_open(path, job, error);
  return output != NULL && idpt_output_write(output, bytes->str, bytes->len, error) &&
         idpt_output_finish(output, error);
}

static bool run_draw(void *data, IdptJob *job, GError **error)
{
  Printing *printing = data;
  const IdptSize paper = printing->paper;
  const IdptSize sheet = printing->turns % 2 ? (IdptSize){paper.height, paper.width} : paper;
  g_autoptr(IdptVectorFile) vector = idpt_vector_file_new(
      &(IdptImageOptions){.format = IDPT_IMAGE_PDF}, sheet.width, sheet.height);
  g_autoptr(IdptPages) pages =
      idpt_pages_new(vector->surface, printing->paper, printing->area, printing->wanted);
  idpt_pages_set_turns(pages, printing->turns);
  if (!printing->printable->draw(printing->data, pages, job, error))
    return false;
  if (idpt_pages_finish(pages) == 0)
    return idpt_refuse(error, _("There is no such page"));
  return idpt_vector_file_finish(vector, printing->name, NULL, error) &&
         write_file(printing, vector->bytes, job, error);
}

static void report(Printing *printing, const GError *error)
{
  printing->sent = error == NULL;
  if (error == NULL)
    idpt_state_tell(printing->state, _("Sent to the printer"));
  else if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    idpt_state_tell(printing->state, _("Cancelled: nothing was printed"));
  else
    idpt_state_report(printing->state, _("Could not print"), error);
}

static void on_sent(G_GNUC_UNUSED GtkPrintJob *job, void *printing, const GError *error)
{
  report(printing, error);
}

static void draw_done(G_GNUC_UNUSED void *state, void *data, const GError *error)
{
  Printing *printing = data;
  g_autoptr(GError) refusal = NULL;
  if (error != NULL || !gtk_print_job_set_source_fd(printing->job, printing->file, &refusal))
    report(printing, error != NULL ? error : refusal);
  else
    gtk_print_job_send(printing->job, on_sent, g_rc_box_acquire(printing), release_printing);
}

/* GTK leaves it to the program to drop the pages that are not asked for. */
static GArray *find_wanted(GtkPrintJob *job)
{
  if (gtk_print_job_get_pages(job) != GTK_PRINT_PAGES_RANGES)
    return NULL;
  int n_ranges;
  const GtkPageRange *ranges = gtk_print_job_get_page_ranges(job, &n_ranges);
  GArray *wanted = g_array_new(FALSE, FALSE, sizeof(IdptInterval));
  for (int i = 0; i < n_ranges; i++) {
    /* An open end is -1, and so becomes the greatest number. */
    const IdptInterval range = {(uint64_t)ranges[i].start, (uint64_t)ranges[i].end};
    g_array_append_val(wanted, range);
  }
  return wanted;
}

/* A real printer takes its sheets upright, and asks the program to turn the pages onto them. */
static unsigned count_turns(GtkPrintJob *job, GtkPageSetup *setup)
{
  static const unsigned turns[] = {[GTK_PAGE_ORIENTATION_PORTRAIT] = 0,
                                   [GTK_PAGE_ORIENTATION_LANDSCAPE] = 1,
                                   [GTK_PAGE_ORIENTATION_REVERSE_PORTRAIT] = 2,
                                   [GTK_PAGE_ORIENTATION_REVERSE_LANDSCAPE] = 3};
  return gtk_print_job_get_rotate(job) ? turns[gtk_page_setup_get_orientation(setup)] : 0;
}

static void start(Printing *printing, GtkPrintUnixDialog *dialog)
{
  static const IdptWork work = {N_("Printing"), run_draw, draw_done, release_printing};
  GtkPageSetup *setup = gtk_print_unix_dialog_get_page_setup(dialog);
  g_set_object(&last_setup, setup);
  g_clear_object(&last_settings);
  last_settings = gtk_print_unix_dialog_get_settings(dialog);

  printing->job = gtk_print_job_new(
      printing->name, gtk_print_unix_dialog_get_selected_printer(dialog), last_settings, setup);
  printing->wanted = find_wanted(printing->job);
  printing->turns = count_turns(printing->job, setup);
  printing->paper = (IdptSize){gtk_page_setup_get_paper_width(setup, GTK_UNIT_POINTS),
                               gtk_page_setup_get_paper_height(setup, GTK_UNIT_POINTS)};
  printing->area = (IdptRect){gtk_page_setup_get_left_margin(setup, GTK_UNIT_POINTS),
                              gtk_page_setup_get_top_margin(setup, GTK_UNIT_POINTS),
                              gtk_page_setup_get_page_width(setup, GTK_UNIT_POINTS),
                              gtk_page_setup_get_page_height(setup, GTK_UNIT_POINTS)};
  printing->unfinished = idpt_unfinished_begin(_("Pages are still being made for the printer."));
  idpt_worker_start(NULL, &work, printing->state, g_rc_box_acquire(printing));
}

static void on_response(GtkPrintUnixDialog *dialog, int response, void *printing)
{
  if (response == GTK_RESPONSE_OK)
    start(printing, dialog);
  g_object_set_data(G_OBJECT(dialog), "printing", NULL);
  gtk_window_destroy(GTK_WINDOW(dialog));
}

/* GTK's dialog is larger than a small screen, which would leave its buttons out of reach. */
static void let_scroll(GtkDialog *dialog)
{
  GtkBox *area = GTK_BOX(gtk_dialog_get_content_area(dialog));
  g_autoptr(GtkWidget) content = g_object_ref(gtk_widget_get_first_child(GTK_WIDGET(area)));
  gtk_box_remove(area, content);
  gtk_box_prepend(area,
                  g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", content, "overlay-scrolling",
                               FALSE, "hexpand", TRUE, "vexpand", TRUE, "propagate-natural-width",
                               TRUE, "propagate-natural-height", TRUE, NULL));
}

void idpt_print(GtkWindow *parent, IdptState *state, const char *name,
                const IdptPrintable *printable, void *data)
{
  Printing *printing = g_rc_box_new(Printing);
  *printing = (Printing){g_object_ref(state), g_strdup(name), printable, data, .file = -1};
  GtkPrintUnixDialog *dialog = g_object_new(
      GTK_TYPE_PRINT_UNIX_DIALOG, "title", _("Print"), "transient-for", parent, "modal", TRUE,
      "use-header-bar", TRUE, "destroy-with-parent", TRUE, "embed-page-setup", TRUE,
      "manual-capabilities", GTK_PRINT_CAPABILITY_GENERATE_PDF, NULL);
  let_scroll(GTK_DIALOG(dialog));
  if (last_settings != NULL) {
    /* Which pages, and how many copies, were choices for the last job only. */
    gtk_print_settings_set_print_pages(last_settings, GTK_PRINT_PAGES_ALL);
    gtk_print_settings_set_page_set(last_settings, GTK_PAGE_SET_ALL);
    gtk_print_settings_set_n_copies(last_settings, 1);
    gtk_print_unix_dialog_set_settings(dialog, last_settings);
    gtk_print_unix_dialog_set_page_setup(dialog, last_setup);
  }
  g_object_set_data_full(G_OBJECT(dialog), "printing", printing, release_printing);
  g_signal_connect(dialog, "response", G_CALLBACK(on_response), printing);
  gtk_window_present(GTK_WINDOW(dialog));
}
