#include "core/io/json.h"

#include "core/io/error.h"
#include "core/io/limits.h"
#include "core/io/parse/lines.h"
#include "core/io/parse/words.h"
#include "core/language/text.h"

#include <nlohmann/json.hpp>

#include <set>

namespace logos::io {
namespace {

constexpr std::size_t kMaxKeys = 10'000; // Keeping their order costs time in the square of their number.

/// A first pass that builds nothing, so that a bad document is refused before it takes memory or stack.
class Checker : public nlohmann::json_sax<Json> {
public:
    Checker(const Input& input, std::string_view text, std::size_t line) : m_input(input), m_text(text), m_line(line) {}

    bool null() override { return true; }
    bool boolean(bool) override { return true; }
    bool number_integer(number_integer_t) override { return true; }
    bool number_unsigned(number_unsigned_t) override { return true; }
    bool number_float(number_float_t, const string_t&) override { return true; }
    bool string(string_t&) override { return true; }
    bool binary(binary_t&) override { return true; }
    bool start_object(std::size_t) override { return enter(); }
    bool start_array(std::size_t) override { return enter(); }
    bool end_object() override { return leave(); }
    bool end_array() override { return leave(); }

    bool key(string_t& name) override {
        if (!m_keys.back().insert(name).second) {
            fail(Core::tr("The JSON is ambiguous: the key \"%1\" appears twice in one object.").arg(excerpt(name)));
        }
        if (m_keys.back().size() > kMaxKeys) {
            fail(Core::tr("A JSON object has more than the limit of %1 keys.").arg(kMaxKeys));
        }
        return true;
    }

    bool parse_error(std::size_t position, const std::string&, const Json::exception&) override {
        if (position > m_text.size()) {
            fail(Core::tr("The JSON is cut off."));
        }
        const std::string_view before = m_text.substr(0, position - 1);
        const QString line = QString::number(std::ranges::count(before, '\n') + std::max<std::size_t>(m_line, 1));
        if (toQString(m_text).toUtf8() != QByteArrayView(m_text)) {
            m_input.fail(Core::tr("Line %1: The text is not UTF-8. Save the file as UTF-8.").arg(line));
        }
        std::size_t start = std::max(before.rfind('\n') + 1, before.size() - std::min<std::size_t>(before.size(), 30));
        while (start > 0 && (static_cast<unsigned char>(m_text[start]) & 0xC0U) == 0x80U) { // Inside a character.
            --start;
        }
        const std::string_view near = m_text.substr(start, m_text.find('\n', start) - start);
        m_input.fail(Core::tr("Line %1: The JSON is broken near \"%2\".").arg(line, excerpt(trimmed(near))));
    }

private:
    [[noreturn]] void fail(const QString& cause) const {
        m_input.fail(m_line == 0 ? cause : Core::tr("Line %1: %2").arg(QString::number(m_line), cause));
    }

    bool enter() {
        if (m_keys.size() == kMaxJsonDepth) {
            fail(Core::tr("The JSON is nested deeper than the limit of %1 levels.").arg(kMaxJsonDepth));
        }
        m_keys.emplace_back();
        return true;
    }

    bool leave() {
        m_keys.pop_back();
        return true;
    }

    const Input& m_input;
    std::string_view m_text;
    std::size_t m_line; ///< 0 for a whole file.
    std::vector<std::set<std::string>> m_keys;
};

} // namespace

Json readJson(Input& input) {
    const std::string text = readText(input);
    if (trimmed(text).empty()) {
        input.fail(Core::tr("The file is empty."));
    }
    return readJsonLine(input, text, 0);
}

Json readJsonLine(const Input& input, std::string_view text, std::size_t line) {
    Checker checker(input, text, line);
    Json::sax_parse(text, &checker);
    return Json::parse(text);
}

QByteArray encodeJson(const Json& json, int indent) {
    return QByteArray::fromStdString(json.dump(indent, ' ', false, Json::error_handler_t::replace) + '\n');
}

Json parseQuietly(std::string_view text) {
    try {
        return readJsonLine(Input({}, {}), text, 0);
    } catch (const FileError&) {
        return nullptr;
    }
}

} // namespace logos::io
