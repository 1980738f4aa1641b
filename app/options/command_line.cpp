#include "app/options/command_line.h"

#include "core/io/parse/words.h"
#include "core/language/text.h"

// The only file that includes CLI11, which is slow to compile.
#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace logos::options {
namespace {

bool isPositional(const Option& option) {
    return !option.names.starts_with('-');
}

CLI::Option* declare(CLI::App& app, const Option& option) {
    if (option.valueName.empty() && !isPositional(option)) {
        return app.add_flag(option.names, option.help)->disable_flag_override()->group(option.group);
    }
    CLI::Option* declared =
        app.add_option(option.names, CLI::callback_t(), option.help + (option.isRequired ? " (required)" : ""));
    if (isPositional(option)) {
        return option.isRepeated ? declared->expected(1, -1)->allow_extra_args()->option_text(" ") : declared;
    }
    return declared->type_name(option.valueName)->group(option.group)->take_all();
}

/// A usage with its counterpart in CLI11, which only splits the words: values are checked by the options.
class Binding {
public:
    Binding(CLI::App& app, const Usage& usage) : m_app(&app), m_usage(&usage) {
        std::string footer = usage.examples.empty() ? "" : "Examples:";
        for (const std::string& example : usage.examples) {
            footer += "\n  " + example;
        }
        app.footer(footer)->allow_extras();
        for (const Option& option : usage.options.all()) {
            m_declared.push_back(declare(app, option));
        }
    }

    bool wasChosen() const { return m_app->parsed(); }

    void refuseLeftovers() const {
        for (const std::string& word : m_app->remaining()) {
            if (word != "--") {
                throw UsageError(Core::tr("\"%1\" is not a command or option that is known here. See: %2")
                                     .arg(io::excerpt(word), helpCommand()));
            }
        }
    }

    const Usage* takeValues() const {
        refuseLeftovers();
        for (std::size_t index = 0; index < m_declared.size(); ++index) {
            const Option& option = m_usage->options.all()[index];
            const std::vector<std::string>& values = m_declared[index]->results();
            if ((option.isRequired && values.empty()) || std::ranges::count(values, "") > 0) {
                throw UsageError(Core::tr("%1 needs a value. See: %2").arg(toQString(option.names), helpCommand()));
            }
            for (const std::string& value : values) {
                option.take(toQString(value));
            }
        }
        return m_usage;
    }

    QString helpCommand() const {
        const CLI::App* parent = m_app->get_parent();
        return toQString((parent != nullptr ? parent->get_name() + ' ' : "") + m_usage->name + " --help");
    }

private:
    CLI::App* m_app;
    const Usage* m_usage;
    std::vector<CLI::Option*> m_declared;
};

} // namespace

const Usage* parseCommandLine(const QStringList& arguments, const Usage& program, std::span<const Usage> subcommands) {
    CLI::App app(program.summary, program.name);
    app.get_formatter()->column_width(28);
    app.set_version_flag("--version", program.name + " " LOGOS_VERSION);
    app.require_subcommand(0, 1);
    std::vector<Binding> bindings{{app, program}};
    for (const Usage& subcommand : subcommands) {
        bindings.emplace_back(*app.add_subcommand(subcommand.name, subcommand.summary), subcommand);
    }

    std::vector<std::string> lastFirst;
    for (qsizetype index = arguments.size() - 1; index > 0; --index) {
        lastFirst.push_back(arguments[index].toStdString());
    }
    try {
        app.parse(lastFirst);
    } catch (const CLI::Success& request) {
        app.exit(request);
        return nullptr;
    } catch (const CLI::ParseError& error) {
        throw UsageError(Core::tr("The command line is wrong: %1").arg(toQString(error.what())));
    }

    const Usage* chosen = bindings.front().takeValues();
    for (const Binding& binding : std::span(bindings).subspan(1)) {
        if (binding.wasChosen()) {
            return binding.takeValues();
        }
    }
    if (!subcommands.empty()) {
        throw UsageError(Core::tr("A command is missing. See: %1").arg(bindings.front().helpCommand()));
    }
    return chosen;
}

} // namespace logos::options
