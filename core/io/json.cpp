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
    Checker(const Input& input, std::string_view text) : m_input(input), m_text(text) {}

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
            m_input.fail(
                Core::tr("The JSON is ambiguous: the key \"%1\" appears twice in one object.").arg(excerpt(name)));
        }
        if (m_keys.back().size() > kMaxKeys) {
            m_input.fail(Core::tr("A JSON object has more than the limit of %1 keys.").arg(kMaxKeys));
        }
        return true;
    }

    bool parse_error(std::size_t position, const std::string&, const Json::exception&) override {
        if (position > m_text.size()) {
            m_input.fail(Core::tr("The JSON is cut off."));
        }
        const std::string_view before = m_text.substr(0, position - 1);
        const QString line = QString::number(std::ranges::count(before, '\n') + 1);
        if (toQString(m_text).toUtf8() != QByteArrayView(m_text)) {
            m_input.fail(Core::tr("Line %1: The text is not UTF-8. Save the file as UTF-8.").arg(line));
        }
        const std::size_t start =
            std::max(before.rfind('\n') + 1, before.size() - std::min<std::size_t>(before.size(), 30));
        const std::string_view near = m_text.substr(start, m_text.find('\n', start) - start);
        m_input.fail(Core::tr("Line %1: The JSON is broken near \"%2\".").arg(line, excerpt(trimmed(near))));
    }

private:
    bool enter() {
        if (m_keys.size() == kMaxJsonDepth) {
            m_input.fail(Core::tr("The JSON is nested deeper than the limit of %1 levels.").arg(kMaxJsonDepth));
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
    std::vector<std::set<std::string>> m_keys;
};

} // namespace

Json readJson(Input& input) {
    const std::string text = readText(input);
    if (trimmed(text).empty()) {
        input.fail(Core::tr("The file is empty."));
    }
    Checker checker(input, text);
    Json::sax_parse(text, &checker);
    return Json::parse(text);
}

Json readJson(const QString& path) {
    Input input(path);
    return readJson(input);
}

QByteArray encodeJson(const Json& json, int indent) {
    return QByteArray::fromStdString(json.dump(indent, ' ', false, Json::error_handler_t::replace) + '\n');
}

Json parseQuietly(std::string_view text) {
    try {
        const Input unnamed({}, {});
        Checker checker(unnamed, text);
        Json::sax_parse(text, &checker);
        return Json::parse(text);
    } catch (const FileError&) {
        return nullptr;
    }
}

} // namespace logos::io
