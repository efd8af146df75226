/* The export dialogs' choices, printing, and what guards a file or an export from being lost. */
#include "read-back.h"
#include "rig.h"

#include "app/dialogs/printing.h"
#include "app/settings.h"
#include "app/state/worker.h"
#include "render/text.h"
#include "scene/saved-view.h"

#include <gtk/gtkunixprint.h>
#include <sys/stat.h>

#define POINTS_PER_CM (72 / 2.54)

static void choose(void *dialog, const char *id, unsigned position)
{
  gtk_drop_down_set_selected(GTK_DROP_DOWN(rig_find_id(dialog, id)), position);
}

static void assert_size(void *dialog, const char *width, const char *height)
{
  g_assert_cmpstr(gtk_editable_get_text(GTK_EDITABLE(rig_find_id(dialog, "width"))), ==, width);
  g_assert_cmpstr(gtk_editable_get_text(GTK_EDITABLE(rig_find_id(dialog, "height"))), ==, height);
}

static GtkWindow *open_dialog(const char *keys, const char *title)
{
  rig_keys(keys);
  return rig_await_dialog(title);
}

static char *save_as(Rig *rig, GtkWindow *dialog, const char *name)
{
  rig_click(rig_find_id(dialog, "save"));
  char *path = rig_choose_file(rig, "Save As", name);
  g_autofree char *message = g_strdup_printf("Saved “%s”", name);
  RIG_AWAIT(rig_shows(rig->window, message) && gtk_window_is_active(GTK_WINDOW(rig->window)));
  return path;
}

static void show_details(Rig *rig, GtkWindow *dialog)
{
  rig_click(rig_find_text(dialog, "Details"));
  rig_settle(rig);
}

static void choose_font(GtkWindow *dialog, const char *name)
{
  GListModel *names = gtk_drop_down_get_model(GTK_DROP_DOWN(rig_find_id(dialog, "font")));
  unsigned i = 0;
  while (!g_str_equal(gtk_string_list_get_string(GTK_STRING_LIST(names), i), name))
    i++;
  choose(dialog, "font", i);
}

static void test_pdf_fits_a_page(Rig *rig)
{
  GtkWindow *dialog = open_dialog("ctrl+shift+f", "Export Figure");
  assert_size(dialog, "1600", "1200");
  rig_fill(rig_find_id(dialog, "title"), "R&D <i>");
  choose(dialog, "format", 2);
  assert_size(dialog, "16", "12");
  choose(dialog, "unit", 2);
  assert_size(dialog, "160", "120");
  g_autofree char *path = save_as(rig, dialog, "figure.pdf");
  g_assert_cmpfloat_with_epsilon(read_page_size(path).width, 16 * POINTS_PER_CM, 0.01);
  g_assert_cmpfloat_with_epsilon(read_type_size(path, "5"), 10, 0.05);
  g_autofree char *text = read_page_text(path, 0);
  g_assert_nonnull(strstr(text, "R&D <i>"));
  g_autofree char *view = idpt_scene_to_text(idpt_state_get_scene(rig->state));
  g_assert_nonnull(strstr(view, "title=R&D <i>\n"));

  dialog = open_dialog("ctrl+e", "Export Plot");
  assert_size(dialog, "160", "120");
  choose(dialog, "format", 0);
  assert_size(dialog, "1600", "1200");
  g_autofree char *named = save_as(rig, dialog, "by-name.pdf");
  g_assert_cmpfloat_with_epsilon(read_page_size(named).width, 16 * POINTS_PER_CM, 0.01);
}

static void test_choices_remembered(Rig *rig)
{
  GtkWindow *dialog = open_dialog("ctrl+shift+f", "Export Figure");
  choose(dialog, "preset", 1);
  rig_settle(rig);
  g_assert_true(rig_shows(dialog, "945 × 709 pixels"));
  choose(dialog, "format", 1);
  assert_size(dialog, "8", "6");
  choose(dialog, "theme", IDPT_THEME_PRINT);
  rig_settle(rig);
  rig_click(rig_find_id(dialog, "svg_text"));
  show_details(rig, dialog);
  rig_click(rig_find_id(dialog, "crop"));
  rig_fill(rig_find_id(dialog, "type_size"), "7");
  choose_font(dialog, "DejaVu Serif");
  g_autofree char *first = save_as(rig, dialog, "first.svg");
  g_autofree char *svg = rig_read_file(first);
  g_assert_nonnull(strstr(svg, "fill=\"#000000\"><text"));
  g_assert_nonnull(strstr(svg, "font-family=\"DejaVu Serif"));
  g_autoptr(cairo_surface_t) image = read_picture(first);
  g_assert_cmpint(cairo_image_surface_get_width(image), <, 280); /* 8 cm is 302 */

  g_autofree char *second =
      save_as(rig, open_dialog("ctrl+shift+f", "Export Figure"), "second.svg");
  rig_assert_text(rig_read_file(second), svg);
}

static void test_plot_details(Rig *rig)
{
  GtkWindow *dialog = open_dialog("ctrl+e", "Export Plot");
  choose(dialog, "format", 2);
  show_details(rig, dialog);
  rig_click(rig_find_id(dialog, "legend"));
  rig_fill(rig_find_id(dialog, "type_size"), "14");
  rig_fill(rig_find_id(dialog, "a_from"), "7000");
  g_assert_nonnull(rig_find_id(dialog, "problem"));
  g_assert_false(gtk_widget_get_sensitive(rig_find_id(dialog, "save")));
  rig_fill(rig_find_id(dialog, "a_to"), "7500");
  g_assert_true(idpt_state_get_scene(rig->state)->fit);
  g_autofree char *path = save_as(rig, dialog, "plot.pdf");
  g_assert_cmpfloat(read_type_size(path, "200"), >, 11); /* a tick, as in 7,200 */
  g_autofree char *view = idpt_scene_to_text(idpt_state_get_scene(rig->state));
  g_assert_nonnull(strstr(view, "view=7000:7500,"));
  g_assert_nonnull(strstr(view, "legend=false"));
}

static void retitle(Rig *rig, bool plot, const char *expected, const char *title)
{
  GtkWindow *dialog = open_dialog(plot ? "ctrl+e" : "ctrl+shift+f", "Export ");
  GtkWidget *entry = rig_find_id(dialog, "title");
  g_assert_cmpstr(gtk_editable_get_text(GTK_EDITABLE(entry)), ==, expected);
  rig_fill(entry, title);
  rig_keys("Escape");
  RIG_AWAIT(gtk_window_is_active(GTK_WINDOW(rig->window)));
}

static void test_titles(Rig *rig)
{
  retitle(rig, true, "", "Rays");
  retitle(rig, false, "", "Legs");
  retitle(rig, true, "Rays", "Arcs");
  g_object_set(rig->state, "title", "Both", NULL);
  retitle(rig, false, "Both", "Legs");

  /* Unicode has no such character, so no font has. */
  g_object_set(rig->state, "title", "\U00050000", NULL);
  GtkWindow *dialog = open_dialog("ctrl+e", "Export Plot");
  RIG_AWAIT(rig_shows(dialog, "No installed font has"));
  rig_keys("Escape");
}

static void on_written(GObject *content, GAsyncResult *result, void *done)
{
  g_assert_true(
      gdk_content_provider_write_mime_type_finish(GDK_CONTENT_PROVIDER(content), result, NULL));
  *(bool *)done = true;
}

static void test_copy_has_a_size(Rig *rig)
{
  GtkWindow *dialog = open_dialog("ctrl+e", "Export Plot");
  choose(dialog, "preset", 1);
  rig_click(rig_find_id(dialog, "copy"));
  RIG_AWAIT(rig_shows(rig->window, "Copied"));
  GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(rig->window));
  g_autoptr(GOutputStream) stream = g_memory_output_stream_new_resizable();
  bool done = false;
  gdk_content_provider_write_mime_type_async(gdk_clipboard_get_content(clipboard), "image/png",
                                             stream, G_PRIORITY_DEFAULT, NULL, on_written, &done);
  RIG_AWAIT(done);
  static const char resolution[] = "pHYs\0\0\x2e\x23\0\0\x2e\x23\1"; /* 11811 to the metre */
  GMemoryOutputStream *png = G_MEMORY_OUTPUT_STREAM(stream);
  g_assert_nonnull(memmem(g_memory_output_stream_get_data(png),
                          g_memory_output_stream_get_data_size(png), resolution,
                          sizeof resolution - 1));
}

/* The file manager is a command that leaves a file in the folder that it is given. */
static void test_open_folder(Rig *rig)
{
  g_autoptr(GAppInfo) manager = g_app_info_create_from_commandline(
      "sh -c 'touch \"$0/opened\"'", "Files", G_APP_INFO_CREATE_NONE, NULL);
  g_assert_true(g_app_info_set_as_default_for_type(manager, "inode/directory", NULL));
  g_free(save_as(rig, open_dialog("ctrl+e", "Export Plot"), "plot.png"));
  rig_click(rig_find_text(rig->window, "Open Folder"));
  g_autofree char *trace = g_build_filename(rig->folder, "opened", NULL);
  RIG_AWAIT(g_file_test(trace, G_FILE_TEST_EXISTS));
}

/* Release 1.0.0 stored one size, in pixels, for every format. */
static void test_stored_pdf_size(Rig *rig)
{
  g_settings_set_string(idpt_settings_get(), "image-format", "pdf");
  assert_size(open_dialog("ctrl+e", "Export Plot"), "16", "12");
  rig_keys("Escape");
  RIG_AWAIT(gtk_window_is_active(GTK_WINDOW(rig->window)));
  g_settings_set(idpt_settings_get(), "image-size", "(uu)", 720, 360);
  GtkWindow *dialog = open_dialog("ctrl+e", "Export Plot");
  assert_size(dialog, "720", "360");
  RIG_AWAIT(rig_shows(dialog, "25.4 × 12.7 cm"));
  rig_keys("Escape");
}

static void test_tables(Rig *rig)
{
  g_object_set(rig->state, "a-max", "3", NULL);
  GtkWindow *dialog = open_dialog("ctrl+t", "Export Table");
  rig_click(rig_find_id(dialog, "semicolons"));
  rig_settle(rig);
  g_assert_false(rig_shows(dialog, "15 digits"));
  g_autofree char *csv = save_as(rig, dialog, "t.csv");
  rig_assert_text(rig_read_file(csv), "d;n;a;b;c;m;r\n1;1;3;4;5;2;1\n");

  g_object_set(rig->state, "d", "1", "a", "44721361", NULL);
  dialog = open_dialog("ctrl+t", "Export Table");
  RIG_AWAIT(rig_shows(dialog, "15 digits"));
  choose(dialog, "format", 4);
  g_autofree char *path = save_as(rig, dialog, "t.tex");
  g_autofree char *tex = rig_read_file(path);
  g_assert_nonnull(strstr(tex, "\\begin{tabular}"));
}

static void test_name_without_extension(Rig *rig)
{
  g_autofree char *path = g_build_filename(rig->folder, "plot.png", NULL);
  g_assert_true(g_file_set_contents(path, "precious", -1, NULL));
  rig_click(rig_find_id(open_dialog("ctrl+e", "Export Plot"), "save"));
  g_autofree char *bare = rig_choose_file(rig, "Save As", "plot");
  rig_await_dialog("Replace “plot.png”?");
  rig_keys("Escape");

  g_free(rig_choose_file(rig, "Save As", "plot"));
  rig_assert_text(rig_read_file(path), "precious");
  rig_click(rig_find_text(rig_await_dialog("Replace “plot.png”?"), "Replace"));
  RIG_AWAIT(rig_shows(rig->window, "Saved “plot.png”"));
  g_autoptr(cairo_surface_t) image = read_picture(path);
  g_assert_cmpint(cairo_image_surface_get_width(image), ==, 1600);
  g_assert_false(g_file_test(bare, G_FILE_TEST_EXISTS));
}

static void test_foreign_extension(Rig *rig)
{
  rig_click(rig_find_id(open_dialog("ctrl+t", "Export Table"), "save"));
  g_autofree char *refused = rig_choose_file(rig, "Save As", "t.xlsx");
  g_assert_true(rig_shows(rig_await_dialog("Choose another name"), "as .xlsx"));
  rig_keys("Escape");
  g_free(rig_choose_file(rig, "Save As", "lesson 1.2"));
  RIG_AWAIT(rig_shows(rig->window, "Saved “lesson 1.2.csv”"));
  g_assert_false(g_file_test(refused, G_FILE_TEST_EXISTS));
}

/* Saves the view to a FIFO, which takes until that has a reader. */
static char *start_slow_save(Rig *rig)
{
  g_autofree char *fifo = g_build_filename(rig->folder, "slow.idpt", NULL);
  g_assert_no_errno(mkfifo(fifo, 0600));
  rig_keys("ctrl+s");
  char *path = rig_choose_file(rig, "Save As", "slow.idpt");
  rig_keys("alt+r");
  RIG_AWAIT(rig_find_text(rig->window, "Saving") != NULL &&
            gtk_window_is_active(GTK_WINDOW(rig->window)));
  return path;
}

static void test_cancel_saving_a_view(Rig *rig)
{
  g_free(start_slow_save(rig));
  rig_click(rig_find_text(rig->window, "Cancel"));
  RIG_AWAIT(rig_shows(rig->window, "“slow.idpt” was not written"));
}

static void test_quit_anyway(Rig *rig)
{
  g_free(start_slow_save(rig));
  g_assert_true(rig_shows(open_dialog("ctrl+q", "Quit now?"), "“slow.idpt” is still being saved"));
  rig_keys("Escape");
  RIG_AWAIT(gtk_window_is_active(GTK_WINDOW(rig->window)));
  g_assert_false(idpt_work_is_idle());

  g_object_add_weak_pointer(G_OBJECT(rig->window), (void **)&rig->window);
  rig_click(rig_find_text(open_dialog("ctrl+q", "Quit now?"), "Quit Anyway"));
  RIG_AWAIT(rig->window == NULL && idpt_work_is_idle());
}

static void test_quit_when_saved(Rig *rig)
{
  g_autofree char *fifo = start_slow_save(rig);
  g_object_add_weak_pointer(G_OBJECT(rig->window), (void **)&rig->window);
  open_dialog("ctrl+q", "Quit now?");
  g_autofree char *view = rig_read_file(fifo);
  g_assert_true(g_str_has_suffix(view, "[end]\n"));
  RIG_AWAIT(rig->window == NULL);
}

/* Answers the print dialog, whose only printer makes a file. */
static char *print_to_file(Rig *rig, GtkPageRange *pages)
{
  GtkPrintUnixDialog *dialog = GTK_PRINT_UNIX_DIALOG(rig_await_dialog("Print to File"));
  char *path = g_build_filename(rig->folder, "printed.pdf", NULL);
  g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
  g_autoptr(GtkPrintSettings) settings = gtk_print_settings_new();
  gtk_print_settings_set(settings, GTK_PRINT_SETTINGS_OUTPUT_URI, uri);
  gtk_print_settings_set_printer(settings, "Print to File");
  /* Every job asks for a class's copies, as of a real printer, and none may inherit them. */
  gtk_print_unix_dialog_set_manual_capabilities(
      dialog, gtk_print_unix_dialog_get_manual_capabilities(dialog) | GTK_PRINT_CAPABILITY_COPIES);
  g_autoptr(GtkPrintSettings) offered = gtk_print_unix_dialog_get_settings(dialog);
  g_assert_cmpint(gtk_print_settings_get_n_copies(offered), ==, 1);
  gtk_print_settings_set_n_copies(settings, 30);
  if (pages != NULL) {
    gtk_print_settings_set_print_pages(settings, GTK_PRINT_PAGES_RANGES);
    gtk_print_settings_set_page_ranges(settings, pages, 1);
  }
  gtk_print_unix_dialog_set_settings(dialog, settings);
  rig_click(gtk_dialog_get_widget_for_response(GTK_DIALOG(dialog), GTK_RESPONSE_OK));
  return path;
}

static void check_print_figure(Rig *rig)
{
  g_object_set(rig->state, "title", "On paper", NULL);
  rig_click(rig_find_id(open_dialog("ctrl+shift+f", "Export Figure"), "print"));
  g_autofree char *path = print_to_file(rig, NULL);
  RIG_AWAIT(rig_shows(rig->window, "Sent to the printer"));
  g_assert_cmpfloat(read_page_size(path).height, >=, 792); /* A4 or Letter */
  g_assert_cmpfloat_with_epsilon(read_type_size(path, "5"), 10, 0.05);
  g_autofree char *text = read_page_text(path, 0);
  g_assert_nonnull(strstr(text, "On paper"));
}

static void check_print_plot(Rig *rig)
{
  g_settings_set_boolean(idpt_settings_get(), "image-dark", TRUE);
  rig_keys("ctrl+shift+p");
  g_autofree char *path = print_to_file(rig, NULL);
  RIG_AWAIT(rig_shows(rig->window, "Sent to the printer"));
  g_autoptr(cairo_surface_t) page = read_picture(path);
  const int y = cairo_image_surface_get_height(page) / 2;
  int n_white = 0;
  for (int x = 0; x < cairo_image_surface_get_width(page); x++)
    n_white += pixel_at(page, x, y + 165) == 0xffffffff;
  g_assert_cmpint(n_white, >, 400);
}

static void check_print_worksheet(Rig *rig)
{
  GtkWindow *dialog = open_dialog("ctrl+p", "Make Worksheet");
  rig_fill(rig_find_id(dialog, "title"), "Homework");
  rig_click(rig_find_id(dialog, "print"));
  g_autofree char *path = print_to_file(rig, &(GtkPageRange){2, 2});
  RIG_AWAIT(rig_shows(rig->window, "Sent to the printer"));
  g_autofree char *text = read_page_text(path, 0);
  g_assert_nonnull(strstr(text, "Answer key: Homework"));
}

static bool draw_three_pages(void *main_thread, IdptPages *pages, G_GNUC_UNUSED IdptJob *job,
                             G_GNUC_UNUSED GError **error)
{
  g_assert_true(g_thread_self() != main_thread);
  static const char *const words[] = {"one", "two", "three"};
  for (size_t i = 0; i < G_N_ELEMENTS(words); i++) {
    g_autoptr(cairo_t) cr = idpt_pages_add(pages);
    g_autoptr(PangoLayout) text = idpt_text_new(NULL, words[i], 10);
    idpt_text_draw(cr, text, 100, 100, 0, 0);
  }
  return true;
}

static char *print_pages(Rig *rig, GtkPageRange range)
{
  static const IdptPrintable printable = {draw_three_pages, (GDestroyNotify)g_thread_unref};
  idpt_print(GTK_WINDOW(rig->window), rig->state, "pages", &printable,
             g_thread_ref(g_thread_self()));
  return print_to_file(rig, &range);
}

static void check_print_some_pages(Rig *rig)
{
  g_free(print_pages(rig, (GtkPageRange){5, 6}));
  g_assert_true(rig_shows(rig_await_dialog("Could not print"), "no such page"));
  rig_keys("Escape");

  g_autofree char *path = print_pages(rig, (GtkPageRange){1, 2});
  RIG_AWAIT(rig_shows(rig->window, "Sent to the printer"));
  g_autoptr(Pdf) pdf = read_pdf(path);
  g_assert_cmpint(poppler_document_get_n_pages(pdf), ==, 2);
  rig_assert_text(read_page_text(path, 0), "two");
  rig_assert_text(read_page_text(path, 1), "three");
}

/* For PostScript, GTK's file backend asks for turned pages as a real printer does. The program
 * still writes its PDF. */
static void check_print_turned(Rig *rig)
{
  static const IdptPrintable printable = {draw_three_pages, (GDestroyNotify)g_thread_unref};
  idpt_print(GTK_WINDOW(rig->window), rig->state, "pages", &printable,
             g_thread_ref(g_thread_self()));
  GtkPrintUnixDialog *dialog = GTK_PRINT_UNIX_DIALOG(rig_await_dialog("Print to File"));
  g_autofree char *path = g_build_filename(rig->folder, "turned.ps", NULL);
  g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
  g_autoptr(GtkPrintSettings) settings = gtk_print_settings_new();
  gtk_print_settings_set(settings, GTK_PRINT_SETTINGS_OUTPUT_URI, uri);
  gtk_print_settings_set(settings, GTK_PRINT_SETTINGS_OUTPUT_FILE_FORMAT, "ps");
  gtk_print_settings_set_printer(settings, "Print to File");
  gtk_print_unix_dialog_set_settings(dialog, settings);
  gtk_print_unix_dialog_set_manual_capabilities(dialog, GTK_PRINT_CAPABILITY_GENERATE_PDF |
                                                            GTK_PRINT_CAPABILITY_GENERATE_PS);
  g_autoptr(GtkPageSetup) setup = gtk_page_setup_new();
  gtk_page_setup_set_orientation(setup, GTK_PAGE_ORIENTATION_LANDSCAPE);
  gtk_print_unix_dialog_set_page_setup(dialog, setup);
  rig_click(gtk_dialog_get_widget_for_response(GTK_DIALOG(dialog), GTK_RESPONSE_OK));
  RIG_AWAIT(rig_shows(rig->window, "Sent to the printer"));
  g_assert_cmpfloat(read_page_size(path).width, <, read_page_size(path).height);
}

/* One test, since the print dialog remembers its file for as long as the program runs. */
static void test_print(Rig *rig)
{
  static const RigTest checks[] = {check_print_figure, check_print_plot, check_print_worksheet,
                                   check_print_some_pages};
  g_autofree char *path = g_build_filename(rig->folder, "printed.pdf", NULL);
  for (size_t i = 0; i < G_N_ELEMENTS(checks); i++) {
    checks[i](rig);
    g_assert_no_errno(unlink(path));
    rig_close(rig);
    rig_open(rig);
  }
  check_print_turned(rig);
}

/* The hypotenuses 65 and 85 are the first that two triangles share. */
static void test_tally(Rig *rig)
{
  g_object_set(rig->state, "c-max", "100", "tally", "c", "at-least", "2", NULL);
  rig_settle(rig);
  rig_activate(rig, "export-tally");
  g_autofree char *table = rig_choose_file(rig, "Save As", "shared.tsv");
  rig_settle(rig);
  rig_assert_text(rig_read_file(table), "c\tcount\n65\t2\n85\t2\n");

  rig_activate(rig, "export-plot");
  GtkWindow *dialog = rig_await_dialog("Export Chart");
  rig_click(rig_find_text(dialog, "Save…"));
  g_autofree char *chart = rig_choose_file(rig, "Save As", "shared.pdf");
  rig_settle(rig);
  g_autofree char *text = read_page_text(chart, 0);
  g_assert_nonnull(strstr(text, "85"));
  g_assert_nonnull(strstr(text, "Only counts"));
}

int main(int argc, char **argv)
{
  rig_init(&argc, &argv);
  rig_add("/exporting/pdf-fits-a-page", test_pdf_fits_a_page);
  rig_add("/exporting/choices-remembered", test_choices_remembered);
  rig_add("/exporting/plot-details", test_plot_details);
  rig_add("/exporting/titles", test_titles);
  rig_add("/exporting/copy-has-a-size", test_copy_has_a_size);
  rig_add("/exporting/open-folder", test_open_folder);
  rig_add("/exporting/stored-pdf-size", test_stored_pdf_size);
  rig_add("/exporting/tables", test_tables);
  rig_add("/exporting/name-without-extension", test_name_without_extension);
  rig_add("/exporting/foreign-extension", test_foreign_extension);
  rig_add("/exporting/cancel-saving-a-view", test_cancel_saving_a_view);
  rig_add("/exporting/quit-anyway", test_quit_anyway);
  rig_add("/exporting/quit-when-saved", test_quit_when_saved);
  rig_add("/exporting/print", test_print);
  rig_add("/exporting/tally", test_tally);
  return g_test_run();
}
