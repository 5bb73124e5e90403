#include "widgets/export/moodle.h"

#include "widgets/export/cloze.h"
#include "widgets/export/markup.h"
#include "widgets/export/moodle_page.h"
#include "widgets/painting/language.h"

#include <QXmlStreamWriter>

#include <algorithm>

namespace derivo::widgets {

using namespace lessons;

namespace {

/// One task of the sheet, in every variant that has it.
struct BankTask {
    std::string name;
    std::vector<std::pair<const SheetPlan*, QuizQuestion>> variants{};
};

std::vector<BankTask> bankOf(const std::vector<SheetPlan>& plans) {
    std::vector<BankTask> tasks;
    for (const SheetPlan& plan : plans) {
        for (QuizQuestion& question : quizOf(plan).questions) {
            const auto known = std::ranges::find(tasks, question.item->name, &BankTask::name);
            BankTask& task = known == tasks.end() ? tasks.emplace_back(BankTask{question.item->name}) : *known;
            task.variants.emplace_back(&plan, std::move(question));
        }
    }
    return tasks;
}

/// Moodle strips what looks like a tag from a name, and cuts it at 255 characters.
QString moodleName(const Text& text) {
    constexpr qsizetype longest = 100;
    QString name = toQString(text).simplified();
    if (name.size() > longest) {
        name = name.left(name[longest - 1].isHighSurrogate() ? longest - 1 : longest) + u'…';
    }
    return xmlEscaped(shielded(name)).replace("&quot;", "\"");
}

/// A slash would start another category.
QString categoryName(const Text& text) {
    return moodleName(text).replace('/', u'∕');
}

/// What the variants' titles have in common, up to a comma.
Text bankTitle(const std::vector<SheetPlan>& plans) {
    const QString first = toQString(plans.front().title);
    const QString shared = first.section(',', 0, -2);
    const bool isShared = plans.size() > 1 && !shared.isEmpty() && toQString(plans.back().title).startsWith(shared);
    return verbatim(isShared ? shared : first);
}

/// The import takes the sum of the gaps' weights for the mark, so the name tells the lecturer what to set in the quiz.
Text taskName(std::size_t number, const SheetItem& item) {
    return Text::plural("%1. %2 (%n mark)", "%1. %2 (%n marks)", item.marks, number, item.title);
}

class MoodleXmlWriter {
public:
    explicit MoodleXmlWriter(QByteArray& bytes) : m_xml(&bytes) {
        m_xml.setAutoFormatting(true);
        m_xml.setAutoFormattingIndent(2);
        m_xml.writeStartDocument();
        m_xml.writeStartElement("quiz");
    }

    void addCategory(const QString& path) {
        startQuestion("category");
        addText("category", "$course$/top/" + path);
        m_xml.writeEndElement();
    }

    void addCloze(const QString& name, const MoodlePage& question, const MoodlePage& feedback) {
        startQuestion("cloze");
        addText("name", name);
        addPage("questiontext", question);
        addPage("generalfeedback", feedback);
        m_xml.writeTextElement("penalty", "0.3333333");
        m_xml.writeEndElement();
    }

    void finish() { m_xml.writeEndDocument(); }

private:
    void startQuestion(const QString& type) {
        m_xml.writeStartElement("question");
        m_xml.writeAttribute("type", type);
    }

    void addText(const QString& element, const QString& text) {
        m_xml.writeStartElement(element);
        m_xml.writeTextElement("text", text);
        m_xml.writeEndElement();
    }

    void addPage(const QString& element, const MoodlePage& page) {
        m_xml.writeStartElement(element);
        m_xml.writeAttribute("format", "html");
        m_xml.writeStartElement("text");
        m_xml.writeCDATA(page.html);
        m_xml.writeEndElement();
        for (const auto& [name, png] : page.pictures) {
            m_xml.writeStartElement("file");
            m_xml.writeAttribute("name", name);
            m_xml.writeAttribute("path", "/");
            m_xml.writeAttribute("encoding", "base64");
            m_xml.writeCharacters(QString::fromLatin1(png.toBase64()));
            m_xml.writeEndElement();
        }
        m_xml.writeEndElement();
    }

    QXmlStreamWriter m_xml;
};

} // namespace

QByteArray writeMoodle(const std::vector<SheetPlan>& plans, const Theme& theme, LayoutCache& layouts) {
    // Moodle's pages are light.
    Theme onPage = theme.isDark() ? Theme::light() : theme;
    onPage.isTransparent = false;

    QByteArray bytes;
    MoodleXmlWriter xml(bytes);
    std::size_t number = 0;
    for (const BankTask& task : bankOf(plans)) {
        const Text name = taskName(++number, *task.variants.front().second.item);
        const QString sheet = categoryName(bankTitle(plans));
        if (plans.size() > 1) {
            xml.addCategory(sheet + '/' + categoryName(name));
        } else if (number == 1) {
            xml.addCategory(sheet);
        }
        for (const auto& [plan, question] : task.variants) {
            xml.addCloze(moodleName(name) + " – " + moodleName(plan->title),
                         questionPage(*plan->lesson, question, onPage, layouts),
                         feedbackPage(*plan->lesson, question, onPage, layouts));
        }
    }
    xml.finish();
    return bytes;
}

} // namespace derivo::widgets
