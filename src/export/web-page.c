#include "export/web-page.h"

#include "base/output.h"
#include "config.h"
#include "data/web-resources.h"
#include "export/svg-ids.h"

#include <glib/gi18n.h>

struct IdptWebPage {
  GString *html;
  unsigned n_pictures;
};

void idpt_web_page_add(IdptWebPage *page, const char *format, ...)
{
  va_list texts;
  va_start(texts, format);
  g_autofree char *html = g_markup_vprintf_escaped(format, texts);
  va_end(texts);
  g_string_append(page->html, html);
}

static void add_resource(IdptWebPage *page, const char *name)
{
  g_autofree char *path = g_strconcat("/org/idpt/Explorer/web/", name, NULL);
  g_autoptr(GBytes) bytes =
      g_resource_lookup_data(idpt_web_get_resource(), path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  g_string_append_len(page->html, g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes));
}

IdptWebPage *idpt_web_page_new(const char *title)
{
  IdptWebPage *page = g_new(IdptWebPage, 1);
  *page = (IdptWebPage){.html = g_string_new(NULL)};
  idpt_web_page_add(page,
                    "<!DOCTYPE html>\n<html lang=\"%s\">\n<head>\n<meta charset=\"utf-8\">\n"
                    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                    "<meta name=\"generator\" content=\"IDPT Explorer " IDPT_VERSION "\">\n"
                    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                    "img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
                    "<title>%s</title>\n<style>\n",
                    /* Translators: the code of your language, by which a screen reader chooses
                     * its voice for a web page. */
                    C_("language code", "en"), title);
  add_resource(page, "page.css");
  idpt_web_page_add(page, "</style>\n</head>\n<body>\n");
  return page;
}

void idpt_web_page_free(IdptWebPage *page)
{
  g_string_free(page->html, TRUE);
  g_free(page);
}

/* Pango's b, i, sub and sup are HTML's too. Of a span's attributes only one matters here. */
void idpt_web_page_add_markup(IdptWebPage *page, const char *markup)
{
  g_autoptr(GRegex) unbroken = g_regex_new("<span [^>]*allow_breaks=.false[^>]*>", 0, 0, NULL);
  g_autoptr(GRegex) other = g_regex_new("<span (?!class=)[^>]*>", 0, 0, NULL);
  g_autofree char *marked =
      g_regex_replace_literal(unbroken, markup, -1, 0, "<span class=\"equation\">", 0, NULL);
  g_autofree char *html = g_regex_replace_literal(other, marked, -1, 0, "<span>", 0, NULL);
  g_string_append(page->html, html);
}

/* Each picture gets ids of its own, even if it is the same as another: a browser takes the first
 * element with an id, and does not draw a clip or a gradient whose picture is hidden. The file's
 * title goes, since the page would show it as a tooltip. */
void idpt_web_page_add_picture(IdptWebPage *page, const char *svg, const char *description)
{
  g_autoptr(GRegex) titles = g_regex_new("\n<(title|desc)>[^<]*</\\1>", G_REGEX_RAW, 0, NULL);
  g_autofree char *untitled =
      g_regex_replace_literal(titles, strstr(svg, "<svg") + strlen("<svg"), -1, 0, "", 0, NULL);
  g_autoptr(GString) rest = g_string_new(untitled);
  g_autofree char *prefix = g_strdup_printf("p%u-", ++page->n_pictures);
  idpt_svg_number_ids(rest, prefix);
  idpt_web_page_add(page, "<svg role=\"img\" aria-label=\"%s\"", description);
  g_string_append(page->html, rest->str);
}

void idpt_web_page_add_name_line(IdptWebPage *page)
{
  idpt_web_page_add(page, "<p class=\"name on-paper\">%s<span></span>%s<span></span></p>\n",
                    _("Name"), _("Date"));
}

void idpt_web_page_add_room(IdptWebPage *page, unsigned n_lines)
{
  idpt_web_page_add(page, "<div class=\"room on-paper\">");
  for (unsigned i = 0; i < n_lines; i++)
    idpt_web_page_add(page, "<div></div>");
  idpt_web_page_add(page, "</div>\n");
}

/* As a module the script runs in strict mode, and its names stay its own. */
bool idpt_web_page_save(IdptWebPage *page, const char *script, const char *path, IdptJob *job,
                        GError **error)
{
  idpt_web_page_add(page, "<script type=\"module\">\n");
  add_resource(page, script);
  idpt_web_page_add(page, "</script>\n</body>\n</html>\n");
  return idpt_output_save_text(path, page->html->str, job, error);
}
