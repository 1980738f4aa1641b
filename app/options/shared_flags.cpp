#include "app/options/shared_flags.h"

#include "core/io/bin.h"
#include "core/io/numbers.h"
#include "core/io/placement_advice.h"
#include "core/io/text.h"

namespace logos {
namespace {

void declareNumber(Options& options, const NumberSpec& spec, ParameterChoices& stated) {
    const std::string name = "--" + std::string(spec.key);
    const std::string help =
        std::string(spec.help) + " (road " + formatNumber(spec.road) + ", offroad " + formatNumber(spec.offroad) + ")";
    options.add(name, spec.unit == "m" ? "M" : "N", help, [name, &spec, &stated](const QString& value) {
        stated.numbers[spec.key] =
            spec.decimals == 0 ? Options::toInteger(name, value, static_cast<int>(spec.min), static_cast<int>(spec.max))
                               : Options::toNumber(name, value, spec.min, spec.max);
    });
}

void declareSwitch(Options& options, const SwitchSpec& spec, ParameterChoices& stated) {
    const std::string name = "--" + std::string(spec.key);
    options.add(name, "on|off", spec.help, [name, &spec, &stated](const QString& value) {
        stated.switches[spec.key] = Options::toIndex(name, value, {"on", "off"}) == 0;
    });
}

} // namespace

void declareLoadFlags(Options& options, LoadOptions& load) {
    options.startGroup("Reading");
    options.add("--up", "AXIS", "The axis that points at the sky: z, -z, y, -y, x, -x", [&load](const QString& value) {
        QStringList keys;
        for (int axis = 0; axis <= static_cast<int>(UpAxis::MinusX); ++axis) {
            keys.append(toQString(keyOf(static_cast<UpAxis>(axis))));
        }
        load.placement.up = static_cast<UpAxis>(Options::toIndex("--up", value, keys));
    });
    options.number("--scale", "M", "Metres in one unit of the file, such as 0.001 for millimetres",
                   load.placement.scale, 1e-6, 1e6);
    options.integer("--bin-floats", "N", "Floats for each point of a .bin file; by default, 4 or 5 by its content",
                    load.read.binFloats, kMinBinFloats, kMaxBinFloats);
    options.choice("--label-scheme", "What a cloud's own label field means", load.scheme, schemeChoices());
}

void SharedFlags::declare(Options& options) {
    options.startGroup("Parameters (flags beat --config, which beats the preset)");
    options.choice("--preset", "Starting values; by default offroad where the dataset's name says so", stated.preset,
                   presetChoices());
    options.choice("--method", "The first is the default", stated.method, methodChoices());
    options.text("--config", "FILE.toml", "Parameters saved by the Studio or beside an earlier output", configPath);
    for (const NumberSpec& spec : numberSpecs()) {
        declareNumber(options, spec, stated);
    }
    for (const SwitchSpec& spec : switchSpecs()) {
        declareSwitch(options, spec, stated);
    }
    options.box("--roi", "Segment only inside this box, in vehicle coordinates", stated.roi);
    options.flag("--hints", "Honour the road and not-road hints saved with each frame", useHints);
    options.integer("--threads", "N", "0, the default, takes all", threads, 0, 1024);
    declareLoadFlags(options, load);
    options.startGroup("Options");
}

ParameterChoices SharedFlags::choices() const {
    return configPath.isEmpty() ? stated : stated.over(readParameters(configPath));
}

} // namespace logos
