#include "core/io/parameter_file.h"

#include "core/io/parse/numbers.h"
#include "core/io/parse/words.h"
#include "core/io/toml_file.h"
#include "core/language/text.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <set>

namespace logos::io {
namespace {

constexpr int kFormatVersion = 1;

double numberFor(const TomlEntry& entry, const segment::NumberSpec& spec) {
    const double result = entry.numberIn(entry.value);
    if (const QString problem = findRangeProblem(toQString(entry.key), result, spec.min, spec.max, spec.decimals == 0);
        !problem.isEmpty()) {
        entry.fail(problem);
    }
    return result;
}

Box2 boxIn(const TomlEntry& entry) {
    const toml::array* sides = entry.value.as_array();
    if (sides == nullptr || sides->size() != 4) {
        entry.fail(Core::tr("%1 needs four numbers: XMIN,XMAX,YMIN,YMAX.").arg(toQString(entry.key)));
    }
    const Box2 result{entry.numberIn((*sides)[0]), entry.numberIn((*sides)[1]), entry.numberIn((*sides)[2]),
                      entry.numberIn((*sides)[3])};
    if (const QString problem = findBoxProblem(toQString(entry.key), result); !problem.isEmpty()) {
        entry.fail(problem);
    }
    return result;
}

void take(const TomlEntry& entry, ParameterChoices& choices) {
    QStringList known{"preset", "method", "roi"};
    for (const segment::NumberSpec& spec : segment::numberSpecs()) {
        if (entry.key == fileKey(spec.key)) {
            choices.numbers[spec.key] = numberFor(entry, spec);
            return;
        }
        known.append(toQString(fileKey(spec.key)));
    }
    for (const segment::SwitchSpec& spec : segment::switchSpecs()) {
        if (entry.key == fileKey(spec.key)) {
            choices.switches[spec.key] = entry.boolean();
            return;
        }
        known.append(toQString(fileKey(spec.key)));
    }
    if (entry.key == "preset") {
        choices.preset = entry.choice(segment::presetChoices());
    } else if (entry.key == "method") {
        choices.method = entry.choice(segment::methodChoices());
    } else if (entry.key == "roi") {
        choices.roi = boxIn(entry);
    } else if (entry.key != "format_version") {
        entry.fail(Core::tr("\"%1\" is not a parameter. The keys are: %2.").arg(excerpt(entry.key), known.join(", ")));
    }
}

} // namespace

ParameterChoices ParameterChoices::over(const ParameterChoices& weaker) const {
    ParameterChoices both{preset ? preset : weaker.preset, method ? method : weaker.method, numbers, switches,
                          roi ? roi : weaker.roi};
    both.numbers.insert(weaker.numbers.begin(), weaker.numbers.end());
    both.switches.insert(weaker.switches.begin(), weaker.switches.end());
    return both;
}

segment::Parameters ParameterChoices::resolve(segment::Preset unlessStated) const {
    segment::Parameters parameters = segment::presetParameters(preset.value_or(unlessStated));
    parameters.method = method.value_or(parameters.method);
    parameters.roi = roi;
    for (const segment::NumberSpec& spec : segment::numberSpecs()) {
        if (const auto stated = numbers.find(spec.key); stated != numbers.end()) {
            spec.set(parameters, stated->second);
        }
    }
    for (const segment::SwitchSpec& spec : segment::switchSpecs()) {
        if (const auto stated = switches.find(spec.key); stated != switches.end()) {
            parameters.*spec.member = stated->second;
        }
    }
    if (numbers.contains("window") && !numbers.contains("stride")) {
        parameters.stride = parameters.window / 2;
    }
    return parameters;
}

ParameterChoices readParameters(Input& input) {
    const toml::table table = readToml(input, kFormatVersion);
    if (table.empty()) {
        input.fail(Core::tr("The file is empty: it states no parameter."));
    }

    ParameterChoices choices;
    std::set<std::string> seen;
    for (const auto& [key, value] : table) {
        const TomlEntry entry{input, fileKey(key.str()), value};
        if (!seen.insert(entry.key).second) {
            entry.fail(Core::tr("%1 is stated twice.").arg(excerpt(entry.key)));
        }
        take(entry, choices);
    }
    return choices;
}

ParameterChoices readParameters(const QString& path) {
    Input input(path);
    return readParameters(input);
}

QByteArray encodeParameters(const segment::Parameters& parameters) {
    // toml++ would sort the keys and print 0.05 with seventeen digits. These values read alike in JSON and TOML.
    std::string text = "format_version = " + std::to_string(kFormatVersion) + '\n';
    const Json values = toJson(parameters);
    for (const auto& [key, value] : values.items()) {
        if (!value.is_null()) {
            text.append(key).append(" = ").append(value.dump()).push_back('\n');
        }
    }
    return QByteArray::fromStdString(text);
}

Json toJson(const segment::Parameters& parameters) {
    Json json{{"preset", keyOf(parameters.preset)}, {"method", keyOf(parameters.method)}};
    for (const segment::NumberSpec& spec : segment::numberSpecs()) {
        const double value = spec.get(parameters);
        json[fileKey(spec.key)] = spec.decimals == 0 ? Json(std::llround(value)) : Json(value);
    }
    for (const segment::SwitchSpec& spec : segment::switchSpecs()) {
        json[fileKey(spec.key)] = parameters.*spec.member;
    }
    const std::optional<Box2>& roi = parameters.roi;
    json["roi"] = roi ? Json{roi->xMin, roi->xMax, roi->yMin, roi->yMax} : Json();
    return json;
}

QString findRangeProblem(const QString& name, double value, double min, double max, bool isWhole) {
    if (value >= min && value <= max && (!isWhole || value == std::floor(value))) {
        return {};
    }
    const QString sentence = isWhole ? Core::tr("%1 must be a whole number from %2 to %3, not %4.")
                                     : Core::tr("%1 must lie between %2 and %3, not at %4.");
    return sentence.arg(name, toQString(formatNumber(min)), toQString(formatNumber(max)),
                        toQString(formatNumber(value)));
}

QString findBoxProblem(const QString& name, const Box2& box) {
    const bool isFinite = std::isfinite(box.xMax - box.xMin) && std::isfinite(box.yMax - box.yMin);
    return isFinite && box.xMin < box.xMax && box.yMin < box.yMax
               ? QString()
               : Core::tr("%1 is XMIN,XMAX,YMIN,YMAX, with each minimum below its maximum.").arg(name);
}

QString describeProblem(const segment::ParameterProblem& problem) {
    QString sentence = translated(problem.message);
    for (const std::string& argument : problem.arguments) {
        sentence = sentence.arg(toQString(argument));
    }
    return sentence;
}

} // namespace logos::io
