#include "app/window/answer_file.h"

#include "widgets/export/export.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

namespace {

constexpr int answersVersion = 1;

QDir answersFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/answers"};
}

/// In the order of PracticeAction::Kind.
QStringList actionNames() {
    return {"write", "enter", "check", "give-way", "hint", "finish", "up", "down", "left", "right", "click"};
}

/// In the order of PracticeMove::Kind.
QStringList clickNames() {
    return {"cell", "mistake", "score"};
}

/// In the order of PracticeMode.
QStringList modeNames() {
    return {"next-step", "fill-in"};
}

QJsonArray jsonOfAction(const PracticeAction& action) {
    QJsonArray json{actionNames().value(static_cast<int>(action.kind))};
    if (action.kind == PracticeAction::Kind::Write) {
        json.append(QString::fromStdString(action.text));
        json.append(QString::fromStdString(action.english));
    } else if (action.kind == PracticeAction::Kind::Click) {
        json.append(clickNames().value(static_cast<int>(action.click.kind)));
        json.append(static_cast<qint64>(action.click.task));
    }
    return json;
}

QJsonObject jsonOfSheet(const AnswerSheet& sheet) {
    const PracticeIdentity& identity = sheet.identity;
    QJsonObject options;
    for (const auto& [name, value] : identity.place.options) {
        options[QString::fromStdString(name)] = QString::fromStdString(value);
    }
    QJsonArray actions;
    for (const PracticeAction& action : sheet.actions) {
        actions.append(jsonOfAction(action));
    }
    return {{"lesson", QString::fromStdString(identity.place.lesson)},
            {"options", options},
            {"chapter", QString::fromStdString(identity.place.chapter)},
            {"mode", modeNames().value(static_cast<int>(identity.mode))},
            {"questions", static_cast<qint64>(identity.questions)},
            {"digest", QString::fromStdString(identity.digest)},
            {"answers", static_cast<qint64>(sheet.answers)},
            {"finished", sheet.isFinished},
            {"actions", actions}};
}

/// Takes values out of JSON, and remembers whether any was not what it should be.
class AnswersReader {
public:
    [[nodiscard]] bool isDamaged() const { return m_isDamaged; }

    KeptAnswers answersIn(const QJsonObject& object) {
        require(object["version"].toInt() == answersVersion && object["sheets"].isArray());
        KeptAnswers answers{object["name"].toString(), object["origin"].toString(), textIn(object["text"]),
                            textIn(object["grammar"])};
        for (const auto& sheet : object["sheets"].toArray()) {
            answers.book->putOnTop(std::make_shared<AnswerSheet>(sheetIn(sheet.toObject())));
        }
        require(answers.book->answers() > 0);
        return answers;
    }

private:
    void require(bool holds) { m_isDamaged = m_isDamaged || !holds; }

    std::string textIn(const QJsonValue& json) {
        require(json.isString());
        return json.toString().toStdString();
    }

    std::size_t countIn(const QJsonValue& json) {
        require(json.toInt(-1) >= 0);
        return static_cast<std::size_t>(std::max(json.toInt(), 0));
    }

    template <class Enum> Enum oneOf(const QStringList& names, const QJsonValue& json) {
        const qsizetype index = names.indexOf(json.toString());
        require(index >= 0);
        return static_cast<Enum>(std::max<qsizetype>(index, 0));
    }

    PracticeAction actionIn(const QJsonArray& json) {
        PracticeAction action{oneOf<PracticeAction::Kind>(actionNames(), json.at(0))};
        if (action.kind == PracticeAction::Kind::Write) {
            action.text = textIn(json.at(1));
            action.english = textIn(json.at(2));
        } else if (action.kind == PracticeAction::Kind::Click) {
            action.click = {oneOf<PracticeMove::Kind>(clickNames(), json.at(1)), countIn(json.at(2))};
        }
        return action;
    }

    AnswerSheet sheetIn(const QJsonObject& object) {
        AnswerSheet sheet{.identity = {{textIn(object["lesson"]), {}, textIn(object["chapter"])},
                                       oneOf<PracticeMode>(modeNames(), object["mode"]),
                                       countIn(object["questions"]),
                                       textIn(object["digest"])},
                          .answers = countIn(object["answers"]),
                          .isFinished = object["finished"].toBool()};
        const QJsonObject options = object["options"].toObject();
        for (const QString& name : options.keys()) {
            sheet.identity.place.options[name.toStdString()] = textIn(options[name]);
        }
        require(object["actions"].isArray());
        for (const auto& action : object["actions"].toArray()) {
            sheet.actions.push_back(actionIn(action.toArray()));
        }
        return sheet;
    }

    bool m_isDamaged = false;
};

} // namespace

AnswerFile::AnswerFile() : AnswerFile(answersFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json")) {}

AnswerFile::AnswerFile(QString path) : m_path(std::move(path)), m_lock(m_path + ".lock") {
    m_lock.setStaleLockTime(0);
}

QStringList AnswerFile::leftBehind() {
    constexpr qsizetype mostKept = 50;
    QStringList paths;
    for (const QFileInfo& info : answersFolder().entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        if (AnswerFile file(info.filePath()); file.claim()) {
            paths.size() < mostKept ? paths.append(info.filePath()) : file.remove();
        }
    }
    return paths;
}

std::optional<KeptAnswers> AnswerFile::read(const QString& path) {
    QFile file(path);
    AnswersReader reader;
    KeptAnswers answers = reader.answersIn(
        file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readAll()).object() : QJsonObject());
    return reader.isDamaged() ? std::nullopt : std::optional(std::move(answers));
}

bool AnswerFile::claim() {
    return m_lock.isLocked() || m_lock.tryLock();
}

void AnswerFile::write(const KeptAnswers& answers) {
    QJsonArray sheets;
    for (const auto& sheet : answers.book->sheets()) {
        sheets.append(jsonOfSheet(*sheet));
    }
    if (answersFolder().mkpath(".")) {
        claim();
    }
    saveFile(m_path, QJsonDocument(QJsonObject{{"version", answersVersion},
                                               {"name", answers.name},
                                               {"origin", answers.origin},
                                               {"text", QString::fromStdString(answers.text)},
                                               {"grammar", QString::fromStdString(answers.grammar)},
                                               {"sheets", sheets}})
                         .toJson(QJsonDocument::Compact));
}

void AnswerFile::remove() {
    QFile::remove(m_path);
    m_lock.unlock();
}

} // namespace derivo::app
