#include "core/io/parse/words.h"

#include "core/language/text.h"

#include <algorithm>

namespace logos::io {
namespace {

constexpr std::string_view kNoBreakSpace = "\xC2\xA0";

bool isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r') || c == '\x1A';
}

} // namespace

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && (isSpace(text.front()) || text.starts_with(kNoBreakSpace))) {
        text.remove_prefix(isSpace(text.front()) ? 1 : kNoBreakSpace.size());
    }
    while (!text.empty() && (isSpace(text.back()) || text.ends_with(kNoBreakSpace))) {
        text.remove_suffix(isSpace(text.back()) ? 1 : kNoBreakSpace.size());
    }
    return text;
}

std::string lowered(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return lower;
}

void splitWords(std::string_view line, Words& words, std::string_view separators) {
    words.clear();
    const auto separates = [&](char c) { return isSpace(c) || std::ranges::find(separators, c) != separators.end(); };
    for (auto start = line.begin(); (start = std::find_if_not(start, line.end(), separates)) != line.end();) {
        const auto end = std::find_if(start, line.end(), separates);
        if (const std::string_view word = trimmed({start, end}); !word.empty()) {
            words.push_back(word);
        }
        start = end;
    }
}

Words splitWords(std::string_view line) {
    Words words;
    splitWords(line, words);
    return words;
}

void splitNumbers(std::string_view line, Words& words) {
    splitWords(line, words, ";");
    if (line.find(',') == std::string_view::npos) {
        return;
    }
    const auto isList = [](std::string_view word) {
        return word.starts_with(',') || word.ends_with(',') || word.find(',') != word.rfind(',');
    };
    if (words.size() == 1 || std::ranges::any_of(words, isList)) {
        splitWords(line, words, ";,");
    }
}

QString excerpt(std::string_view text) {
    constexpr std::size_t longest = 40;
    QString shown = toQString(text.substr(0, longest));
    for (QChar& c : shown) {
        c = c.isPrint() ? c : QChar(c == '\t' ? ' ' : '?');
    }
    return text.size() > longest ? shown + "..." : shown;
}

} // namespace logos::io
