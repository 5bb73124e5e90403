// The languages that Derivo speaks. Their .ts files are in translations/.
#pragma once

#include <QTranslator>

#include <string>
#include <vector>
namespace derivo {

struct Language {
    /// For --language and the settings.
    std::string code;
    /// In that language itself.
    QString name;
};

std::vector<Language> languages();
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

} // namespace derivo
