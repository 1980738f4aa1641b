#include "core/report/html.h"

#include "core/language/text.h"

namespace logos::report {
namespace {

constexpr const char* kHead = R"(<!DOCTYPE html>
<html><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>
body { font: 15px/1.45 system-ui, sans-serif; color: #1d2329; background: #fff; max-width: 1040px; margin: 2em auto;
       padding: 0 1em; }
h1 { font-size: 1.6em; overflow-wrap: anywhere; }
h2 { font-size: 1.15em; margin-top: 2.2em; }
.notes { background: #fff6e0; border-left: 4px solid #e69f00; padding: .6em 1em .6em 2em; }
.sheet { overflow-x: auto; }
table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
th, td { padding: .25em .6em; text-align: right; white-space: nowrap; border-bottom: 1px solid #e2e5e8; }
th { border-bottom: 2px solid #1d2329; }
.text { text-align: left; }
.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(420px, 100%), 1fr)); gap: 0 2.5em; }
figure { margin: 1.4em 0 0; break-inside: avoid; }
figcaption { font-weight: 600; font-size: 14px; margin-bottom: .4em; overflow-wrap: anywhere; }
</style>
)";

QString element(const QString& tag, const QString& text, const QString& attributes = {}) {
    return '<' + tag + attributes + '>' + text.toHtmlEscaped() + "</" + tag + '>';
}

QString listOf(const QStringList& lines, const QString& attributes = {}) {
    QString items;
    for (const QString& line : lines) {
        items += element("li", line);
    }
    return lines.isEmpty() ? QString() : "<ul" + attributes + '>' + items + "</ul>\n";
}

QString tableOf(const Sheet& sheet) {
    QStringList rows(std::ssize(sheet.records) + 1);
    for (const std::string_view column : sheet.shownColumns()) {
        const QString attributes = sheet.holdsText(column) ? R"( class="text")" : "";
        rows.front() += element("th", toQString(column), attributes);
        for (qsizetype row = 1; const Record& record : sheet.records) {
            rows[row++] += element("td", displayText(valueOf(record, column)), attributes);
        }
    }
    return R"(<div class="sheet"><table><tr>)" + rows.join("</tr>\n<tr>") + "</tr></table></div>\n";
}

} // namespace

QByteArray encodeHtml(const QString& title, const Report& report, std::span<const Figure> figures) {
    QStringList parameters;
    for (const segment::Parameters& set : report.parameters) {
        parameters.append(displayText(set));
    }
    QString page = kHead + element("title", title) + "</head><body>\n" + element("h1", title) + listOf(parameters) +
                   listOf(report.notes, R"( class="notes")");
    for (const Sheet& sheet : report.sheets) {
        page += element("h2", sheet.title) + tableOf(sheet) + R"(<div class="figures">)";
        for (const Figure& figure : figures) {
            if (figure.sheet == sheet.key) {
                page += "<figure>" + element("figcaption", figure.caption) + figure.svg + "</figure>\n";
            }
        }
        page += "</div>\n";
    }
    if (!report.problems.isEmpty()) {
        page += element("h2", Core::tr("Frames left out")) + listOf(report.problems);
    }
    return (page + "</body></html>\n").toUtf8();
}

} // namespace logos::report
