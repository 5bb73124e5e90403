#include "app/qt_common/translations.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>

namespace derivo::app {

std::string systemLanguage() {
    for (const QString& wanted : QLocale::system().uiLanguages()) {
        if (std::string code = wanted.section('-', 0, 0).toStdString();
            std::ranges::count(languages(), code, &Language::code) > 0) {
            return code;
        }
    }
    return languages().front().code;
}

void Translations::use(const std::string& code) {
    for (const auto& [translator, name] : {std::pair(&m_own, "derivo"), std::pair(&m_qt, "qt")}) {
        QCoreApplication::removeTranslator(translator);
        if (translator->load(QString(":/translations/%1_%2.qm").arg(name, QString::fromStdString(code)))) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

} // namespace derivo::app
