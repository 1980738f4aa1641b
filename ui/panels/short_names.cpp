#include "ui/panels/short_names.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace logos::ui {
namespace {

constexpr QChar kEllipsis(0x2026);
constexpr qsizetype kDigitsKept = 4;

/// Each with the separators that follow it.
QStringList wordsOf(const QString& name) {
    static const QRegularExpression word(R"([^-_./ ]*[-_./ ]+|[^-_./ ]+)");
    QStringList words;
    for (const QRegularExpressionMatch& match : word.globalMatch(name)) {
        words.append(match.captured());
    }
    return words;
}

QStringList withoutCommonWords(const QStringList& names) {
    std::vector<QStringList> split;
    std::ranges::transform(names, std::back_inserter(split), wordsOf);
    const auto isCommon = [&](const QStringList& words, qsizetype place) {
        const qsizetype fromEnd = words.size() - place;
        return std::ranges::all_of(split,
                                   [&](const QStringList& other) { return other.value(place) == words[place]; }) ||
               std::ranges::all_of(split, [&](const QStringList& other) {
                   return other.value(other.size() - fromEnd) == words[place];
               });
    };
    QHash<std::pair<qsizetype, qsizetype>, bool> known; // By the number of words and the place among them.
    QStringList shortened;
    for (const QStringList& words : split) {
        QString name;
        for (qsizetype place = 0; place < words.size(); ++place) {
            if (!known.contains({words.size(), place})) {
                known[{words.size(), place}] = isCommon(words, place);
            }
            name += !known[{words.size(), place}] ? words[place] : name.endsWith(kEllipsis) ? QString() : kEllipsis;
        }
        shortened.append(name);
    }
    return shortened;
}

bool staysApart(const QStringList& shortened, const QStringList& names) {
    return QSet(shortened.begin(), shortened.end()).size() == QSet(names.begin(), names.end()).size();
}

} // namespace

QStringList shortNames(const QStringList& names) {
    if (names.size() < 2) {
        return names;
    }
    QStringList byWords = withoutCommonWords(names);
    if (!staysApart(byWords, names)) {
        byWords = names;
    }
    for (qsizetype digits = kDigitsKept; digits <= 4 * kDigitsKept; digits += 2) {
        QStringList byDigits = byWords;
        byDigits.replaceInStrings(QRegularExpression(QString(R"(…?\d{2,}(\d{%1})(?!\d))").arg(digits)), "…\\1");
        if (staysApart(byDigits, names)) {
            return byDigits;
        }
    }
    return byWords;
}

} // namespace logos::ui
