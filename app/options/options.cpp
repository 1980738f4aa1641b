#include "app/options/options.h"

#include "core/io/parameter_file.h"
#include "core/io/parse/numbers.h"
#include "core/io/parse/words.h"
#include "core/language/text.h"

namespace logos::options {
namespace {

QString longName(const std::string& names) {
    return toQString(names).section(',', -1);
}

double parse(const std::string& names, const QString& value) {
    const std::optional<double> number = io::parseNumber(value.trimmed().toStdString());
    if (!number) {
        throw UsageError(
            Core::tr("%1 needs a number, not \"%2\".").arg(longName(names), io::excerpt(value.toStdString())));
    }
    return *number;
}

void refuseIf(const QString& problem) {
    if (!problem.isEmpty()) {
        throw UsageError(problem);
    }
}

} // namespace

Option& Options::add(std::string names, std::string valueName, std::string help,
                     std::function<void(const QString&)> take) {
    m_options.push_back({std::move(names), std::move(valueName), std::move(help), std::move(take), m_group});
    return m_options.back();
}

Option& Options::flag(std::string names, std::string help, bool& target) {
    return add(std::move(names), "", std::move(help), [&target](const QString&) { target = true; });
}

Option& Options::text(std::string names, std::string valueName, std::string help, QString& target) {
    return add(std::move(names), std::move(valueName), std::move(help),
               [&target](const QString& value) { target = value; });
}

Option& Options::texts(std::string names, std::string valueName, std::string help, QStringList& target) {
    Option& option = add(std::move(names), std::move(valueName), std::move(help),
                         [&target](const QString& value) { target.append(value); });
    option.isRepeated = true;
    return option;
}

Option& Options::box(const std::string& names, std::string help, std::optional<Box2>& target) {
    return add(names, "XMIN,XMAX,YMIN,YMAX", std::move(help), [names, &target](const QString& value) {
        const QStringList sides = value.split(',');
        if (sides.size() != 4) {
            throw UsageError(Core::tr("%1 needs four numbers: XMIN,XMAX,YMIN,YMAX.").arg(longName(names)));
        }
        target = Box2{parse(names, sides[0]), parse(names, sides[1]), parse(names, sides[2]), parse(names, sides[3])};
        refuseIf(io::findBoxProblem(longName(names), *target));
    });
}

double Options::toNumber(const std::string& names, const QString& value, double min, double max) {
    const double number = parse(names, value);
    refuseIf(io::findRangeProblem(longName(names), number, min, max, false));
    return number;
}

int Options::toInteger(const std::string& names, const QString& value, int min, int max) {
    const double number = parse(names, value);
    refuseIf(io::findRangeProblem(longName(names), number, min, max, true));
    return static_cast<int>(number);
}

std::size_t Options::toIndex(const std::string& names, const QString& value, const QStringList& keys) {
    const qsizetype index = keys.indexOf(value.toLower());
    if (index < 0) {
        throw UsageError(Core::tr("%1 must be one of %2, not \"%3\".")
                             .arg(longName(names), keys.join(", "), io::excerpt(value.toStdString())));
    }
    return index;
}

} // namespace logos::options
