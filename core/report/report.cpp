#include "core/report/report.h"

#include "core/io/parameter_file.h"
#include "core/io/parse/numbers.h"
#include "core/io/text/csv.h"
#include "core/language/text.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace logos::report {
namespace {

constexpr int kReportVersion = 1;

void addOnce(std::vector<std::string_view>& keys, std::string_view key) {
    if (std::ranges::find(keys, key) == keys.end()) {
        keys.push_back(key);
    }
}

QString alignedTable(const Sheet& sheet) {
    QStringList lines(std::ssize(sheet.records) + 1);
    for (const std::string_view column : sheet.shownColumns()) {
        QStringList cells{toQString(column)};
        for (const Record& record : sheet.records) {
            cells.append(printable(displayText(valueOf(record, column))));
        }
        const qsizetype width = std::ranges::max(cells, {}, &QString::size).size();
        const bool isText = sheet.holdsText(column);
        for (qsizetype line = 0; line < lines.size(); ++line) {
            lines[line] += "  " + (isText ? cells[line].leftJustified(width) : cells[line].rightJustified(width));
        }
    }
    return sheet.records.empty() ? "  " + Core::tr("None.") : lines.join('\n');
}

QByteArray encodeAsText(const Report& report) {
    QStringList heading;
    for (const segment::Parameters& parameters : report.parameters) {
        heading.append(displayText(parameters));
    }
    QStringList blocks{heading.join('\n')};
    for (const Sheet& sheet : report.sheets) {
        blocks.append(sheet.title + '\n' + alignedTable(sheet));
    }
    blocks.append(report.notes.join('\n'));
    blocks.removeAll(QString());
    return (blocks.join("\n\n") + '\n').toUtf8();
}

io::Json jsonOf(const Value& value) {
    return std::visit(
        []<typename T>(const T& held) {
            if constexpr (std::is_same_v<T, std::monostate>) {
                return io::Json();
            } else if constexpr (std::is_same_v<T, QString>) {
                return io::Json(held.toStdString());
            } else {
                return io::Json(held);
            }
        },
        value);
}

io::Json jsonOf(const QStringList& lines) {
    io::Json json = io::Json::array();
    for (const QString& line : lines) {
        json.push_back(line.toStdString());
    }
    return json;
}

QByteArray encodeAsJson(const Report& report) {
    io::Json json{{"version", kReportVersion}};
    for (const auto& [key, value] : report.facts) {
        json[std::string(key)] = jsonOf(value);
    }
    json["parameters"] = io::Json::object();
    for (const segment::Parameters& parameters : report.parameters) {
        json["parameters"][std::string(keyOf(parameters.preset))] = io::toJson(parameters);
    }
    for (const Sheet& sheet : report.sheets) {
        io::Json records = io::Json::array();
        for (const Record& record : sheet.records) {
            io::Json& object = records.emplace_back();
            for (const auto& [key, value] : record) {
                object[std::string(key)] = jsonOf(value);
            }
        }
        json[std::string(sheet.key)] = std::move(records);
    }
    json["notes"] = jsonOf(report.notes);
    json["problems"] = jsonOf(report.problems);
    return io::encodeJson(json);
}

QByteArray csvOf(const Value& value) {
    if (const auto* text = std::get_if<QString>(&value)) {
        return io::csvCell(*text);
    }
    return std::holds_alternative<std::monostate>(value) ? QByteArray()
                                                         : QByteArray::fromStdString(jsonOf(value).dump());
}

QByteArray encodeAsCsv(std::span<const Sheet> sheets) {
    constexpr std::string_view tableColumn = "table";
    std::vector<std::string_view> columns(sheets.size() > 1 ? 1 : 0, tableColumn);
    for (const Sheet& sheet : sheets) {
        for (const std::string_view column : sheet.columns()) {
            addOnce(columns, column);
        }
    }
    const auto line = [&](auto cellOf) {
        QByteArrayList cells;
        std::ranges::transform(columns, std::back_inserter(cells), cellOf);
        return cells.join(',') + '\n';
    };
    QByteArray csv = line([](std::string_view column) { return toQString(column).toUtf8(); });
    for (const Sheet& sheet : sheets) {
        for (const Record& record : sheet.records) {
            csv += line([&](std::string_view column) {
                return csvOf(column == tableColumn ? Value(toQString(sheet.key)) : valueOf(record, column));
            });
        }
    }
    return csv;
}

} // namespace

std::vector<std::string_view> Sheet::columns() const {
    std::vector<std::string_view> keys = header;
    for (const Record& record : records) {
        for (const Entry& entry : record) {
            addOnce(keys, entry.key);
        }
    }
    return keys;
}

std::vector<std::string_view> Sheet::shownColumns() const {
    std::vector<std::string_view> keys = columns();
    std::erase_if(keys, [&](std::string_view column) {
        const auto isEmpty = [&](const Record& record) {
            return std::holds_alternative<std::monostate>(valueOf(record, column));
        };
        return std::ranges::find(details, column) != details.end() || std::ranges::all_of(records, isEmpty);
    });
    return keys;
}

bool Sheet::holdsText(std::string_view column) const {
    return std::ranges::any_of(
        records, [&](const Record& record) { return std::holds_alternative<QString>(valueOf(record, column)); });
}

const Value& valueOf(const Record& record, std::string_view key) {
    static const Value none;
    const auto found = std::ranges::find(record, key, &Entry::key);
    return found == record.end() ? none : found->value;
}

QString displayText(const Value& value) {
    if (const auto* text = std::get_if<QString>(&value)) {
        return *text;
    }
    if (const auto* number = std::get_if<double>(&value)) {
        return QString::number(*number, 'f', 3);
    }
    if (const auto* count = std::get_if<std::size_t>(&value)) {
        return QString::number(*count);
    }
    if (const auto* flag = std::get_if<bool>(&value)) {
        return *flag ? Core::tr("yes") : Core::tr("no");
    }
    return "-";
}

QString displayText(const segment::Parameters& parameters) {
    QStringList parts{toQString(keyOf(parameters.method))};
    for (const segment::NumberSpec& spec : segment::numberSpecs()) {
        const QString number = QString::number(spec.get(parameters));
        parts.append((toQString(spec.symbol) + ' ' + number + ' ' + toQString(spec.unit)).trimmed());
    }
    for (const segment::SwitchSpec& spec : segment::switchSpecs()) {
        if (!(parameters.*spec.member)) {
            parts.append(toQString(spec.key) + " off");
        }
    }
    if (parameters.roi) {
        parts.append("ROI " + displayText(*parameters.roi));
    }
    return toQString(keyOf(parameters.preset)) + ": " + parts.join(", ");
}

QString displayText(const Box2& box) {
    const auto text = [](double side) { return toQString(io::formatNumber(side)); };
    return QString("x %1..%2 m, y %3..%4 m").arg(text(box.xMin), text(box.xMax), text(box.yMin), text(box.yMax));
}

QByteArray encodeReport(const Report& report, ReportFormat format) {
    switch (format) {
    case ReportFormat::AsJson: return encodeAsJson(report);
    case ReportFormat::AsCsv: return encodeAsCsv(report.sheets);
    case ReportFormat::AsText: break;
    }
    return encodeAsText(report);
}

} // namespace logos::report
