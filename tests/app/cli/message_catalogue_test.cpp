#include "app/cli/message_catalogue.h"
#include "app/qt_common/translations.h"
#include "tests/support/suite.h"
#include "widgets/painting/language.h"
#include "widgets/painting/theme.h"
#include "widgets/plain/formats.h"

#include <QFile>
#include <QTest>
#include <QXmlStreamReader>

#include <algorithm>

namespace derivo::testing {
namespace {

/// The English singular and plural of each message of the core.
std::vector<std::pair<std::string, std::string>> englishMessages() {
    std::vector<std::pair<std::string, std::string>> messages;
    QFile file(DERIVO_SOURCE_FOLDER "/translations/derivo_pl.ts");
    QString context;
    for (QXmlStreamReader xml(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray()); !xml.atEnd();) {
        const QString element = xml.readNext() == QXmlStreamReader::StartElement ? xml.name().toString() : "";
        if (element == "name") {
            context = xml.readElementText();
        } else if (element == "source" && context == "derivo::Text") {
            messages.emplace_back(xml.readElementText().toStdString(), "");
        } else if (element == "comment" && context == "derivo::Text") {
            messages.back().second = xml.readElementText().toStdString();
        }
    }
    return messages;
}

class MessageCatalogueTest : public QObject {
    Q_OBJECT

private slots:
    static void everyMessageIsTranslatedAsByQt() {
        const auto messages = englishMessages();
        QVERIFY(messages.size() > 1000);
        for (const char* language : {"el", "pl", "ro"}) {
            const Translations translations(language);
            const Translator ours = translatorFor(language);
            for (const auto& [one, many] : messages) {
                for (std::size_t count = 0; count < (many.empty() ? 1U : 130U); ++count) {
                    const Text text = many.empty() ? Text::tr(one.c_str(), 1U, 2U, 3U, 4U, 5U, 6U, 7U, 8U, 9U)
                                                   : Text::plural(one.c_str(), many.c_str(), count, 1U, 2U, 3U, 4U, 5U,
                                                                  6U, 7U, 8U, 9U);
                    QCOMPARE(QString::fromStdString(plainText(text, ours)), toQString(text));
                }
            }
        }
    }

    static void theThemesOnOfferAreThoseThatExist() {
        std::vector<std::string> names;
        std::ranges::transform(allThemes(), std::back_inserter(names), &NamedTheme::name);
        QCOMPARE(themeNames(), names);
    }
};

} // namespace

DERIVO_SUITE(MessageCatalogueTest)

} // namespace derivo::testing

#include "message_catalogue_test.moc"
