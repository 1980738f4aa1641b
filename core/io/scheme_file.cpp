#include "core/io/scheme_file.h"

#include "core/io/toml_file.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace logos::io {
namespace {

constexpr int kSchemeVersion = 1;
constexpr std::array<Choice<Truth>, 7> kRoles{{
    {Truth::Road, "road", ""},
    {Truth::Positive, "positive", ""},
    {Truth::SecondPositive, "second-positive", ""},
    {Truth::Negative, "negative", ""},
    {Truth::Obstacle, "unsigned", ""},
    {Truth::Unlabelled, "not-scored", ""},
    {Truth::Unlabelled, "unlabelled", ""},
}};

using WrittenIds = std::array<std::optional<ClassId>, kTruthCount>;

[[noreturn]] void failUnknownKey(const TomlEntry& entry, const QString& keys) {
    entry.fail(Core::tr("\"%1\" is not known here. The keys are: %2.").arg(excerpt(entry.key), keys));
}

std::string nameIn(const TomlEntry& entry) {
    const QString name = toQString(entry.value.value_or(std::string_view())).simplified();
    if (name.isEmpty()) {
        entry.fail(Core::tr("%1 needs text in quotes.").arg(toQString(entry.key)));
    }
    if (name.contains(QChar::ReplacementCharacter)) {
        entry.fail(Core::tr("The text is not UTF-8. Save the file as UTF-8."));
    }
    return name.toStdString();
}

ClassId idIn(const TomlEntry& entry) {
    const double id = entry.numberIn(entry.value);
    if (!(std::abs(id) <= std::numeric_limits<ClassId>::max()) || id != std::floor(id)) {
        entry.fail(Core::tr("%1 needs a whole number.").arg(toQString(entry.key)));
    }
    return static_cast<ClassId>(id);
}

std::uint32_t colourIn(const TomlEntry& entry) {
    static const QRegularExpression hex("^#[0-9a-fA-F]{6}$");
    const QString text = toQString(entry.value.value_or(std::string_view())).trimmed();
    if (!hex.match(text).hasMatch()) {
        entry.fail(Core::tr("A colour is written like \"#ff8000\"."));
    }
    return text.mid(1).toUInt(nullptr, 16);
}

template <typename Take>
void forEachEntry(const TomlEntry& parent, const Take& take) {
    if (!parent.value.is_table()) {
        parent.fail(Core::tr("%1 needs keys with values.").arg(toQString(parent.key)));
    }
    for (const auto& [key, value] : *parent.value.as_table()) {
        take(TomlEntry{parent.input, fileKey(key.str()), value});
    }
}

SchemeClass classIn(const TomlEntry& item) {
    SchemeClass read{kNoClass, {}, {}};
    bool hasRole = false;
    forEachEntry(item, [&](const TomlEntry& entry) {
        if (entry.key == "id") {
            read.id = idIn(entry);
        } else if (entry.key == "name") {
            read.name = nameIn(entry);
        } else if (entry.key == "colour" || entry.key == "color") {
            read.colour = colourIn(entry);
        } else if (entry.key == "role") {
            read.role = entry.choice<Truth>(kRoles);
            read.isVoid = lowered(nameIn(entry)) == kRoles.back().key;
            hasRole = true;
        } else if (entry.key == "paint") {
            read.isPaintable = entry.boolean();
        } else {
            failUnknownKey(entry, "id, name, colour, role, paint");
        }
    });
    if (read.id == kNoClass || read.name.empty() || !hasRole) {
        item.fail(Core::tr("A class needs an id, a name and a role."));
    }
    return read;
}

void takeClasses(const TomlEntry& list, Scheme& scheme) {
    if (!list.value.is_array()) {
        list.fail(Core::tr("classes needs a list of classes."));
    }
    for (const toml::node& node : *list.value.as_array()) {
        const TomlEntry item{list.input, list.key, node};
        SchemeClass read = classIn(item);
        if (std::ranges::count(scheme.classes, read.id, &SchemeClass::id) > 0) {
            item.fail(Core::tr("Two classes have the id %1.").arg(read.id));
        }
        scheme.classes.push_back(std::move(read));
    }
}

void takeWrittenIds(const TomlEntry& table, const Scheme& scheme, WrittenIds& ids) {
    forEachEntry(table, [&](const TomlEntry& entry) {
        const auto* role =
            std::ranges::find(kRoles, entry.key, [](const Choice<Truth>& one) { return fileKey(one.key); });
        if (role == kRoles.end()) {
            failUnknownKey(entry, "road, positive, second-positive, negative, unsigned, unlabelled");
        }
        const ClassId id = idIn(entry);
        if (std::ranges::count(scheme.classes, id, &SchemeClass::id) == 0) {
            entry.fail(Core::tr("No class has the id %1.").arg(id));
        }
        ids.at(static_cast<std::size_t>(role->value)) = id;
    });
}

/// A role with no id of its own is written as its first class, or else as the nearest role that has one.
ClassId writtenIdOf(Truth truth, const Scheme& scheme, const WrittenIds& stated) {
    using enum Truth;
    const bool isObstacle = truth != Road && truth != Unlabelled;
    for (const Truth role : isObstacle ? std::vector{truth, isPositive(truth) ? Positive : Obstacle, Obstacle, Positive,
                                                     Negative, SecondPositive}
                                       : std::vector{truth}) {
        if (const std::optional<ClassId> id = stated.at(static_cast<std::size_t>(role))) {
            return *id;
        }
        for (const SchemeClass& listed : scheme.classes) {
            if (listed.role == role && listed.isPaintable) {
                return listed.id;
            }
        }
    }
    return kNoClass;
}

} // namespace

Scheme readScheme(Input& input) {
    const toml::table table = readToml(input, kSchemeVersion);
    Scheme scheme{QFileInfo(input.path()).completeBaseName().toStdString(), {}};
    std::optional<TomlEntry> write;
    forEachEntry({input, {}, table}, [&](const TomlEntry& entry) {
        if (entry.key == "name") {
            scheme.name = nameIn(entry);
        } else if (entry.key == "classes") {
            takeClasses(entry, scheme);
        } else if (entry.key == "others") {
            scheme.others = entry.choice<Truth>(kRoles);
        } else if (entry.key == "instances") {
            scheme.hasInstances = entry.boolean();
        } else if (entry.key == "write") {
            write.emplace(entry);
        } else if (entry.key != "format_version") {
            failUnknownKey(entry, "name, classes, others, instances, write");
        }
    });
    if (std::ranges::count(scheme.classes, Truth::Road, &SchemeClass::role) == 0) {
        input.fail(Core::tr("The scheme has no class with the role \"road\"."));
    }
    WrittenIds stated;
    if (write) {
        takeWrittenIds(*write, scheme, stated);
    }
    for (std::size_t truth = 0; truth < kTruthCount; ++truth) {
        scheme.written.at(truth) = writtenIdOf(static_cast<Truth>(truth), scheme, stated);
    }
    std::ranges::sort(scheme.classes, {}, &SchemeClass::id);
    if (scheme.hasInstances &&
        std::ranges::any_of(scheme.classes, [&](const SchemeClass& one) { return scheme.idOf(one.id) != one.id; })) {
        input.fail(Core::tr("With instances, an id must lie between 0 and 65535."));
    }
    return scheme;
}

} // namespace logos::io
