#pragma once

#include "core/segment/parameters.h"

#include <QByteArray>
#include <QStringList>

#include <variant>
#include <vector>

namespace logos::report {

/// Empty where there is no figure.
using Value = std::variant<std::monostate, QString, double, std::size_t, bool>;

inline Value toValue(std::optional<double> number) {
    return number ? Value(*number) : Value();
}

struct Entry {
    std::string_view key; ///< A literal: the JSON key and the CSV column.
    Value value;
};

using Record = std::vector<Entry>;

/// One table of a report.
struct Sheet {
    std::string_view key;
    QString title;
    std::vector<Record> records{};
    std::vector<std::string_view> details{}; ///< Columns that go into JSON and CSV, but not before people.
    std::vector<std::string_view> header{};  ///< Columns that it has even without records.

    /// The keys of all records, in the order in which they first appear.
    std::vector<std::string_view> columns() const;
    /// The columns for people that hold a figure.
    std::vector<std::string_view> shownColumns() const;
    bool holdsText(std::string_view column) const;
};

/// Empty for a key that the record does not have.
const Value& valueOf(const Record& record, std::string_view key);

/// For people: three decimals, and a dash for no figure.
QString displayText(const Value& value);

/// Such as "road: logos-robust, ε_d 0.05 m, ...".
QString displayText(const segment::Parameters& parameters);
QString displayText(const Box2& box);

/// What a command has found, before it is given a format.
struct Report {
    Record facts;
    std::vector<segment::Parameters> parameters; ///< One set for each preset in use.
    std::vector<Sheet> sheets;
    QStringList notes;
    QStringList problems;
};

enum class ReportFormat : std::uint8_t { AsText, AsJson, AsCsv };

/// Text has the parameters, sheets and notes. CSV has only the sheets: several share one header, and a first column
/// `table` tells them apart. JSON has everything.
QByteArray encodeReport(const Report& report, ReportFormat format);

} // namespace logos::report
