/* Plays the lesson, and writes down all that a class would see. The positions that Next goes
 * through are numbered from 0. Each part of the page names the first and the last at which it
 * shows, so data/web/lesson.js has only to hide the other parts. */
#include "export/lesson-page.h"

#include "export/stop-content.h"
#include "export/web-page.h"
#include "render/typed-text.h"
#include "scene/player.h"

#include <glib/gi18n.h>

/* In CSS pixels and points. The type is still legible when a phone shrinks the picture by a third.
 */
#define PICTURE_WIDTH 480
#define PICTURE_HEIGHT 380
#define TYPE_SIZE 11.5

enum {
  MAX_PLOT_BYTES = 400000, /* of dots as shapes */
};

typedef struct {
  const IdptLesson *lesson;
  IdptTheme theme;
  bool key;
  IdptWebPage *page;
  IdptJob *job;
  unsigned position; /* the first of the stop that is being written */
} Writer;

/* Starts an element that shows at so many positions. */
static void start_part(const Writer *writer, const char *tag, const char *class, unsigned first,
                       unsigned count)
{
  idpt_web_page_add(writer->page, "<%s class=\"%s\" data-first=\"%u\" data-last=\"%u\"", tag, class,
                    first, first + count - 1);
}

/* The picture's title, its kind and its own description, of which the first two may be NULL. */
static char *describe_picture(const IdptPicture *picture, const char *title, const char *kind)
{
  g_autofree char *shown = title != NULL ? idpt_typed_text_set_maths(title) : NULL;
  g_autofree char *subject = idpt_picture_describe(picture);
  const char *const parts[] = {shown, kind, subject};
  GString *text = g_string_new(NULL);
  for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
    if (parts[i] != NULL && *parts[i] != '\0')
      g_string_append_printf(text, "%s%s", text->len > 0 ? ": " : "", parts[i]);
  return g_string_free(text, FALSE);
}

static bool add_picture(const Writer *writer, const IdptPicture *picture, const char *title,
                        const char *kind, GError **error)
{
  const IdptImageOptions options = {.format = IDPT_IMAGE_SVG,
                                    .size = {PICTURE_WIDTH, PICTURE_HEIGHT, IDPT_UNIT_PIXEL},
                                    .theme = writer->theme,
                                    .type_size = TYPE_SIZE};
  g_autofree char *svg = idpt_picture_to_svg(picture, &options, MAX_PLOT_BYTES, writer->job, error);
  if (svg == NULL)
    return false;
  g_autofree char *description = describe_picture(picture, title, kind);
  idpt_web_page_add_picture(writer->page, svg, description);
  return true;
}

static void add_paragraph(IdptWebPage *page, const char *tag, const char *class, const char *markup)
{
  if (markup == NULL)
    return;
  idpt_web_page_add(page, "<%s class=\"%s\">", tag, class);
  idpt_web_page_add_markup(page, markup);
  idpt_web_page_add(page, "</%s>\n", tag);
}

static bool add_figure(const Writer *writer, const IdptPlayer *player, unsigned position,
                       GError **error)
{
  g_auto(IdptScene) scene = idpt_player_get_scene(player);
  g_autoptr(IdptPicture) figure = idpt_picture_new_figure(&scene);
  g_autofree char *step = idpt_stop_explain_step(&scene);
  start_part(writer, "figure", "figure", position, 1);
  idpt_web_page_add(writer->page, ">");
  if (!add_picture(writer, figure, scene.title, NULL, error))
    return false;
  add_paragraph(writer->page, "figcaption", "news", step);
  idpt_web_page_add(writer->page, "</figure>\n");
  return true;
}

/* A wide table scrolls by itself, so the keyboard must be able to reach it. */
static void add_table(IdptWebPage *page, const IdptTableExcerpt *table)
{
  idpt_web_page_add(page,
                    "<div class=\"table\" role=\"group\" aria-label=\"%s\" tabindex=\"0\">"
                    "<table>\n<tr>",
                    _("Table"));
  for (char **title = table->titles; *title != NULL; title++) {
    idpt_web_page_add(page, "<th scope=\"col\">");
    idpt_web_page_add_markup(page, *title);
    idpt_web_page_add(page, "</th>");
  }
  for (unsigned i = 0; i < table->rows->len; i++) {
    const IdptExcerptRow *row = &g_array_index(table->rows, IdptExcerptRow, i);
    idpt_web_page_add(page, row->selected ? "</tr>\n<tr aria-current=\"true\">" : "</tr>\n<tr>");
    for (size_t k = 0; table->titles[k] != NULL; k++)
      idpt_web_page_add(page, "<td>%s</td>", row->cells != NULL ? row->cells[k] : "⋮");
  }
  idpt_web_page_add(page, "</tr>\n</table></div>\n");
}

/* What shows at consecutive positions that differ only in their step of the construction. */
static bool add_view(const Writer *writer, const IdptPlayer *players, unsigned first,
                     unsigned count, GError **error)
{
  IdptWebPage *page = writer->page;
  g_auto(IdptScene) scene = idpt_player_get_scene(&players[0]);
  g_autoptr(IdptStopContent) content = idpt_stop_content_new(&scene, writer->job, error);
  if (content == NULL)
    return false;
  idpt_web_page_add(page, "<div class=\"panes\">\n");
  if (content->plot != NULL) {
    idpt_web_page_add(page, "<figure>");
    if (!add_picture(writer, content->plot, scene.title, _("Plot"), error))
      return false;
    idpt_web_page_add(page, "</figure>\n");
  }
  for (unsigned i = 0; content->figure != NULL && i < count; i++)
    if (!add_figure(writer, &players[i], first + i, error))
      return false;
  if (content->table != NULL)
    add_table(page, content->table);
  idpt_web_page_add(page, "</div>\n");
  add_paragraph(page, "p", "lines explanation", content->explanation);
  return true;
}

/* Without the script, the answer opens under its question. */
static bool add_answer(const Writer *writer, const IdptPlayer *revealed, unsigned position,
                       GError **error)
{
  g_autofree char *answer =
      idpt_stop_write_hidden_sides(idpt_lesson_get_stop(revealed->lesson, revealed->stop), true);
  start_part(writer, "details", "answer", position, 1);
  idpt_web_page_add(writer->page, "><summary>%s</summary>\n", _("Reveal"));
  add_paragraph(writer->page, "p", "solution news", answer);
  if (!add_view(writer, revealed, position, 1, error))
    return false;
  idpt_web_page_add(writer->page, "</details>\n");
  return true;
}

/* The IdptPlayers at each of a stop's positions. Only the last can have the answer revealed. */
static GArray *play_stop(const Writer *writer, unsigned index)
{
  GArray *players = g_array_new(FALSE, FALSE, sizeof(IdptPlayer));
  IdptPlayer player = idpt_player_at_stop(writer->lesson, index);
  IdptMove move = IDPT_MOVE_STEP;
  while (move == IDPT_MOVE_STEP || (move == IDPT_MOVE_ANSWER && writer->key)) {
    g_array_append_val(players, player);
    move = idpt_player_next(&player);
  }
  return players;
}

static bool add_stop(Writer *writer, unsigned index, GError **error)
{
  IdptWebPage *page = writer->page;
  const IdptStop *stop = idpt_lesson_get_stop(writer->lesson, index);
  g_autoptr(GArray) played = play_stop(writer, index);
  const IdptPlayer *players = &g_array_index(played, IdptPlayer, 0);
  const unsigned first = writer->position,
                 n_steps = played->len - players[played->len - 1].revealed;
  g_auto(IdptLessonWords) words = idpt_lesson_words_set_maths(&stop->words);
  g_autofree char *question = idpt_stop_write_hidden_sides(stop, false);

  start_part(writer, "section", "stop", first, played->len);
  idpt_web_page_add(page,
                    " id=\"stop-%u\">\n<h2 class=\"news\" dir=\"auto\">"
                    "<span class=\"muted\">%u</span> %s</h2>\n",
                    index + 1, index + 1, words.title);
  if (*words.text != '\0')
    idpt_web_page_add(page, "<p class=\"lines news\" dir=\"auto\">%s</p>\n", words.text);
  start_part(writer, "div", "question", first, n_steps);
  idpt_web_page_add(page, ">\n");
  add_paragraph(page, "p", "asked", question);
  if (!add_view(writer, players, first, n_steps, error))
    return false;
  idpt_web_page_add(page, "</div>\n");
  if (n_steps < played->len && !add_answer(writer, &players[n_steps], first + n_steps, error))
    return false;
  if (idpt_stop_asks(stop))
    idpt_web_page_add_room(page, IDPT_LINES_TO_WORK);
  idpt_web_page_add(page, "</section>\n");
  writer->position += played->len;
  return true;
}

bool idpt_lesson_page_save(const IdptHandout *handout, const char *path, IdptJob *job,
                           GError **error)
{
  g_autoptr(IdptLesson) lesson = idpt_stops_select_triangles(handout->lesson, job, error);
  if (lesson == NULL)
    return false;
  g_auto(IdptLessonWords) words = idpt_lesson_words_set_maths(&lesson->words);
  const char *heading = *words.title != '\0' ? words.title : _("Lesson");
  g_autoptr(IdptWebPage) page = idpt_web_page_new(heading);
  Writer writer = {lesson, handout->theme, handout->key, page, job, 0};
  idpt_web_page_add(page, "<main>\n");
  idpt_web_page_add_name_line(page);
  idpt_web_page_add(page, "<h1 dir=\"auto\">%s</h1>\n", heading);
  for (unsigned i = 0; i < lesson->stops->len; i++) {
    if (!add_stop(&writer, i, error))
      return idpt_stop_blame(i, error);
    idpt_job_set_progress(job, (i + 1.0) / lesson->stops->len);
  }
  idpt_web_page_add(page,
                    "</main>\n<nav class=\"bar\" hidden>\n"
                    "<button id=\"back\">%s</button>\n<span id=\"position\"></span>\n"
                    "<button id=\"reveal\">%s</button>\n"
                    "<button id=\"next\" class=\"main\">%s</button>\n"
                    "<div id=\"voice\" class=\"spoken\" aria-live=\"polite\"></div>\n</nav>\n",
                    _("Back"), _("Reveal"), _("Next"));
  return idpt_web_page_save(page, "lesson.js", path, job, error);
}
