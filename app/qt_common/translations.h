// Puts the programs that use Qt into a language.
#pragma once

#include "app/common/languages.h"

#include <QTranslator>

namespace derivo::app {

/// The first of the user's own languages that Derivo has, or else English.
std::string systemLanguage();

/// Puts Derivo's and Qt's messages into one language for as long as it lives. It needs an application.
class Translations {
public:
    /// An unknown code gives English.
    explicit Translations(const std::string& code) { use(code); }

    void use(const std::string& code);

private:
    QTranslator m_own;
    QTranslator m_qt;
};

} // namespace derivo::app
