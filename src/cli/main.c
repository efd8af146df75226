/* idpt: picks the command, runs it, and turns its outcome into an exit status. */
#include "base/choice.h"
#include "base/error.h"
#include "base/setup.h"
#include "cli/arguments.h"
#include "cli/terminal.h"
#include "config.h"

#include <glib/gi18n.h>

enum {
  EXIT_BAD_INPUT = 2,
  MAX_THREADS = 256,
};

static const IdptCommand *const commands[] = {
    &idpt_command_list,    &idpt_command_count,  &idpt_command_check,     &idpt_command_tally,
    &idpt_command_plot,    &idpt_command_draw,   &idpt_command_find,      &idpt_command_family,
    &idpt_command_explain, &idpt_command_verify, &idpt_command_worksheet, &idpt_command_handout,
};

static bool print_overview(GError **error)
{
  g_autoptr(GString) text = g_string_new(NULL);
  g_string_printf(
      text, "%s\n  idpt COMMAND [OPTION…]\n  idpt --help | --version\n\n%s\n\n%s\n", _("Usage:"),
      _("Primitive Pythagorean triples (IDPTs), family by family from d = c − b."), _("Commands:"));
  for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
    g_string_append_printf(text, "  %-11s%s\n", commands[i]->name, _(commands[i]->summary));
  g_string_append_printf(text, "\n%s\n", _("Examples:"));
  for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
    g_string_append_len(text, commands[i]->examples,
                        (gssize)strcspn(commands[i]->examples, "\n") + 1);
  g_string_append_printf(text, "\n%s\n", _("“idpt COMMAND --help” lists a command’s options."));
  return idpt_terminal_print(text->str, error);
}

static bool run_command(const IdptCommand *command, char **argv, IdptJob *job, GError **error)
{
  g_autofree char *name = g_strconcat("idpt ", command->name, NULL);
  g_set_prgname(name);
  g_autoptr(IdptArguments) arguments = idpt_arguments_parse(command, argv, error);
  if (arguments == NULL)
    return false;
  if (idpt_arguments_get(arguments, "help") != NULL) {
    g_autofree char *help = idpt_arguments_help(arguments);
    return idpt_terminal_print(help, error);
  }
  uint64_t threads = idpt_job_get_threads(job);
  if (!idpt_arguments_number(arguments, "threads", 1, MAX_THREADS, &threads, error))
    return false;
  idpt_job_set_threads(job, (unsigned)threads);
  return command->run(arguments, job, error);
}

static bool run(char **argv, IdptJob *job, GError **error)
{
  if (argv[0] == NULL)
    return idpt_refuse(error, _("Name a command; “idpt --help” lists them"));
  if (g_str_equal(argv[0], "help") && argv[1] != NULL)
    return run((char *[]){argv[1], (char[]){"--help"}, NULL}, job, error);
  if (g_strv_contains((const char *[]){"--help", "-h", "help", NULL}, argv[0]))
    return print_overview(error);
  if (g_str_equal(argv[0], "--version"))
    return idpt_terminal_print("idpt " IDPT_VERSION, error);
  for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
    if (g_str_equal(argv[0], commands[i]->name))
      return run_command(commands[i], argv, job, error);
  g_autofree char *excerpt = idpt_error_quote(argv[0]);
  const char *names[G_N_ELEMENTS(commands) + 3] = {"--help", "--version"};
  for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
    names[i + 2] = commands[i]->name;
  idpt_refuse(error, _("“%s” is not a command; “idpt --help” lists them"), excerpt);
  return idpt_choice_suggest(argv[0], names, error);
}

int main(int argc, char **argv)
{
  idpt_locale_init();
  g_autoptr(IdptJob) job = idpt_job_new();
  g_autoptr(GError) error = NULL;
  idpt_terminal_open(job);
  const bool succeeded = run(argv + MIN(argc, 1), job, &error);
  idpt_terminal_close();
  if (error == NULL)
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
  idpt_terminal_say(error->message);
  return error->domain == IDPT_ERROR || error->domain == G_OPTION_ERROR ? EXIT_BAD_INPUT
                                                                        : EXIT_FAILURE;
}
