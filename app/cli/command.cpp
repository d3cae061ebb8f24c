#include "app/cli/command.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>

#include <iterator>
#include "app/cli/output.hpp"
#include "app/os/system.hpp"
#include "core/text/number.hpp"
#include "core/words/failure.hpp"

namespace kmpviz {
namespace {

constexpr int kUnusableInput = 1;
constexpr int kWrongCall = 2;

using Arguments = std::vector<std::string>;

bool runs_a_program(const Command& command) {
  return std::ranges::count(command.options, std::string(kProgramArguments), &OptionSpec::name) > 0;
}

// Cuts off another program's command line, which kmpviz must not read for options of its own.
Arguments take_program(std::span<const Command> commands, Arguments& arguments) {
  const auto dashes = std::ranges::find(arguments, "--");
  const auto is_named = [&](const Command& command) {
    return runs_a_program(command) && std::find(arguments.begin(), dashes, command.name) != dashes;
  };
  if (dashes == arguments.end() || std::ranges::none_of(commands, is_named)) return {};
  Arguments program(dashes + 1, arguments.end());
  arguments.erase(dashes, arguments.end());
  return program;
}

// The help is worded before the call is parsed, so the language is looked for first.
Language language_of(const std::vector<std::string>& arguments) {
  Language language = system_language();
  for (std::size_t k = 0; k < arguments.size(); k++) {
    const bool split = arguments[k] == "--lang" && k + 1 < arguments.size();
    const std::string argument = split ? "--lang=" + arguments[k + 1] : arguments[k];
    for (const Language named : kLanguageNames.values()) {
      if (argument == "--lang=" + kLanguageNames[named]) language = named;
    }
  }
  return language;
}

void declare(CLI::App& app, const Command& command, const Words& words) {
  const std::string group = words("cli.options");
  app.allow_extras();
  app.option_defaults()->group(group);
  app.set_help_flag("-h,--help", words("cli.help"))->group(group);
  app.set_version_flag("--version", "kmpviz " KMPVIZ_VERSION, words("cli.version"))->group(group);
  std::vector<OptionSpec> options = command.options;
  options.push_back({"--lang", kLanguageNames.joined("|"), "cli.lang"});
  for (const OptionSpec& option : options) {
    const std::string help = words(option.help);
    if (option.name == kProgramArguments) {
      app.footer(help);
    } else if (option.value.empty()) {
      app.add_flag(option.name, help)->disable_flag_override();
    } else {
      CLI::Option* added = app.add_option(option.name, help)->type_name(option.value)->expected(1);
      if (option.repeats) added->take_all();
    }
  }
}

bool takes_value(const std::string& argument, std::span<const Command> commands) {
  const auto is_named = [&](const OptionSpec& option) {
    return !option.value.empty() &&
           (option.name == argument || std::string_view(option.name).ends_with("," + argument));
  };
  return argument.starts_with("--") && std::ranges::any_of(commands, [&](const Command& command) {
           return std::ranges::any_of(command.options, is_named);
         });
}

// CLI11 would read the empty value in --pattern= from the argument after it.
std::vector<std::string> in_parser_order(const Arguments& arguments,
                                         std::span<const Command> commands) {
  std::vector<std::string> reversed;
  bool is_value = false;
  for (const std::string& argument : arguments) {
    if (!is_value && argument.starts_with("--") && argument.find('=') == argument.size() - 1) {
      reversed.insert(reversed.end(), {argument.substr(0, argument.size() - 1), ""});
    } else {
      reversed.push_back(argument);
    }
    is_value = !is_value && takes_value(argument, commands);
  }
  std::ranges::reverse(reversed);
  return reversed;
}

// Options may stand before the subcommand as well as after it.
Call::Values collect(const CLI::App& top, const CLI::App& chosen, const Command& command) {
  const auto unexpected = [&](const std::string& argument) {
    const bool lacks_dashes = runs_a_program(command) && !argument.starts_with('-');
    return UsageError(lacks_dashes ? "judge.usage_command" : "usage.unexpected",
                      {{"argument", printable(argument)}});
  };
  if (const auto extras = top.remaining(/*recurse=*/true); !extras.empty())
    throw unexpected(extras.front());
  Call::Values values;
  for (const CLI::App* app : &top == &chosen ? std::vector{&top} : std::vector{&top, &chosen}) {
    for (const CLI::Option* option : app->get_options()) {
      if (option->count() == 0) continue;
      const std::string name = option->get_name();
      if (chosen.get_option_no_throw(name) == nullptr) {
        throw unexpected(option->get_positional() ? option->results().back() : name);
      }
      std::ranges::copy(option->results(), std::back_inserter(values[name]));
    }
  }
  return values;
}

void parse_and_run(std::span<const Command> commands, const Arguments& arguments,
                   const Arguments& program, const Words& words) {
  CLI::App app(words(commands.front().help), "kmpviz");
  app.get_formatter()->label("Usage", words("cli.usage"));
  app.get_formatter()->label("Positionals", words("cli.positionals"));
  app.require_subcommand(0, 1);
  declare(app, commands.front(), words);
  for (const Command& command : commands.subspan(1)) {
    CLI::App* subcommand = app.add_subcommand(command.name, words(command.help));
    declare(*subcommand->group(words("cli.subcommands")), command, words);
  }
  try {
    app.parse(in_parser_order(arguments, commands));
  } catch (const CLI::CallForHelp&) {
    return print(app.help());
  } catch (const CLI::CallForVersion& version) {
    return print(std::string(version.what()) + "\n");
  } catch (const CLI::ArgumentMismatch& error) {
    // CLI11's messages are in English only, but each starts with the option's name.
    const std::string detail = error.what();
    const std::string name = printable(detail.substr(0, detail.find_first_of(": ")));
    if (detail.find("override") != std::string::npos)
      throw UsageError("usage.no_value", {{"option", "--" + name}});
    throw UsageError("usage.one_value", {{"option", name}});
  } catch (const CLI::ParseError& error) {
    throw UsageError("usage.malformed", {{"detail", printable(error.what())}});
  }
  const CLI::App& chosen = app.get_subcommands().empty() ? app : *app.get_subcommands().front();
  const auto named = std::ranges::find(commands, chosen.get_name(), &Command::name);
  const Command& command = named == commands.end() ? commands.front() : *named;
  Call::Values values = collect(app, chosen, command);
  if (!program.empty()) {
    if (!runs_a_program(command))
      throw UsageError("usage.unexpected", {{"argument", printable(program.front())}});
    values[kProgramArguments] = program;
  }
  const Call call(std::move(values), words.language());
  call.choice("--lang", kLanguageNames, words.language());
  command.run(call);
}

}  // namespace

int parse_number(const std::string& option, const std::string& text, int least, int most) {
  if (const auto value = whole_number(text, least, most)) return *value;
  throw UsageError(
      "usage.number",
      {{"option", option}, {"least", least}, {"most", most}, {"value", printable(text)}});
}

int Call::number(const std::string& option, int least, int most, int fallback) const {
  return has(option) ? parse_number(option, text(option), least, most) : fallback;
}

std::string Call::choice(const std::string& option, const std::vector<std::string>& names,
                         const std::string& fallback) const {
  if (!has(option)) return fallback;
  if (std::ranges::find(names, text(option)) != names.end()) return text(option);
  throw UsageError(
      "usage.choice",
      {{"option", option}, {"choices", joined(names, ", ")}, {"value", printable(text(option))}});
}

int run_command_line(std::span<const Command> commands, std::vector<std::string> arguments) {
  const Arguments program = take_program(commands, arguments);
  const Words words(language_of(arguments));
  try {
    parse_and_run(commands, arguments, program, words);
    return 0;
  } catch (const OutputClosed&) {
    return 0;
  } catch (const UsageError& error) {
    report_failure(error.say(words) + "\n" + words("cli.see_help"));
    return kWrongCall;
  } catch (const UndecodableError& error) {
    report_failure(error.say(words) + " " + words("cli.name_encoding"));
  } catch (const std::exception& failure) {
    report_failure(as_input_error(failure).say(words));
  }
  return kUnusableInput;
}

}  // namespace kmpviz
