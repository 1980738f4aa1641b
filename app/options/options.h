#pragma once

#include "core/segment/parameters.h"

#include <QString>
#include <QStringList>

#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

namespace logos::options {

/// A wrong flag or flag value, as one translated line. The programs exit with status 2.
class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

struct Option {
    std::string names;     ///< "--json", "-o,--output", or "INPUT" for an argument that is known by its place.
    std::string valueName; ///< Empty for a flag.
    std::string help;
    std::function<void(const QString&)> take; ///< Called for each value given; throws `UsageError`.
    std::string group;
    bool isRequired = false;
    bool isRepeated = false;

    void require() { isRequired = true; }
};

/// Declares what a command accepts. Targets keep their values unless the option is given, and may be `std::optional`.
class Options {
public:
    /// The heading in --help of the options that follow.
    void startGroup(std::string title) { m_group = std::move(title); }

    /// The reference lasts until the next option is declared.
    Option& add(std::string names, std::string valueName, std::string help, std::function<void(const QString&)> take);

    Option& flag(std::string names, std::string help, bool& target);
    Option& text(std::string names, std::string valueName, std::string help, QString& target);
    Option& texts(std::string names, std::string valueName, std::string help, QStringList& target);
    Option& box(const std::string& names, std::string help, std::optional<Box2>& target);

    template <typename Target>
    Option& number(const std::string& names, std::string valueName, std::string help, Target& target, double min,
                   double max) {
        return add(names, std::move(valueName), std::move(help),
                   [=, &target](const QString& value) { target = toNumber(names, value, min, max); });
    }

    template <typename Target>
    Option& integer(const std::string& names, std::string valueName, std::string help, Target& target, int min,
                    int max) {
        return add(names, std::move(valueName), std::move(help),
                   [=, &target](const QString& value) { target = toInteger(names, value, min, max); });
    }

    /// `choices` must outlive the parsing.
    template <typename Enum, typename Target>
    Option& choice(const std::string& names, const std::string& help, Target& target,
                   std::span<const Choice<Enum>> choices) {
        QStringList keys;
        for (const Choice<Enum>& candidate : choices) {
            keys.append(QString::fromUtf8(candidate.key));
        }
        return add(names, "NAME", help + ": " + keys.join(", ").toStdString(),
                   [=, &target](const QString& value) { target = choices[toIndex(names, value, keys)].value; });
    }

    const std::vector<Option>& all() const { return m_options; }

    // For options of your own. Each throws `UsageError`.
    static double toNumber(const std::string& names, const QString& value, double min, double max);
    static int toInteger(const std::string& names, const QString& value, int min, int max);
    static std::size_t toIndex(const std::string& names, const QString& value, const QStringList& keys);

private:
    std::vector<Option> m_options;
    std::string m_group = "Options";
};

} // namespace logos::options
