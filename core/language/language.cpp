#include "core/language/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace logos {
namespace {

constexpr const char* kTranslatorName = "logos-translator";

Language systemLanguage() {
    for (const QString& name : QLocale::system().uiLanguages()) {
        switch (QLocale(name).language()) {
        case QLocale::English: return Language::English;
        case QLocale::German: return Language::German;
        case QLocale::Chinese: return Language::Chinese;
        default: break;
        }
    }
    return Language::English;
}

void install(const QString& file, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    translator->setObjectName(kTranslatorName);
    if (translator->load(file, folder)) {
        QCoreApplication::installTranslator(translator);
    }
}

} // namespace

void installLanguage(Language language) {
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(kTranslatorName));
    const Language chosen = language == Language::System ? systemLanguage() : language;
    if (chosen != Language::English) {
        const QString code = chosen == Language::German ? "de" : "zh_CN";
        install("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
        install("logos_" + code, ":/translations");
    }
}

} // namespace logos
