#pragma once

#include <QCoreApplication>
#include <QString>

#include <algorithm>
#include <string_view>

namespace logos {

/// `Core::tr("...")` translates a message of the core.
class Core {
    Q_DECLARE_TR_FUNCTIONS(Core)
};

/// Translates text that was marked with LOGOS_TRANSLATABLE.
inline QString translated(const char* text) {
    return QCoreApplication::translate("Core", text);
}

inline QString toQString(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

/// For one-line messages and terminals: a name may hold line ends or control codes.
inline QString printable(QString text) {
    std::ranges::replace_if(text, [](QChar c) { return c.category() == QChar::Other_Control; }, QChar('?'));
    return text;
}

} // namespace logos
