// The chapters and options of the current lesson, made from its description. An option that holds a document is
// left to an editor.
#pragma once

#include "widgets/controls/playback.h"

#include <QWidget>

class QHBoxLayout;
class QLineEdit;
class QMenu;

namespace derivo::widgets {

class SourceBox;

class OptionBar : public QWidget {
    Q_OBJECT

public:
    explicit OptionBar(Playback& playback, QWidget* parent = nullptr);

    void showOptions(const lessons::LessonInfo& info, const lessons::OptionValues& values);
    /// Source text may have several lines, which the field shows with ↵ between them, and a box of its own as they are.
    void takeSourceText(bool takes);
    /// While the playback still has another lesson's.
    void hideChapters(bool hides);
    /// Marks the field of that option and no other; none if the name is empty.
    void pointAt(const std::string& option, SourceRange range);

    /// Gives the keyboard to a line of text, if the lesson has that one.
    void goTo(const std::string& option);

signals:
    /// An empty value turns a flag off.
    void optionChanged(const std::string& name, const std::string& value);
    void chapterChosen();
    /// Enter was pressed in a field.
    void done();

private:
    using Setter = std::function<void(const std::string&)>;

    void showChapters();
    void addChapter(const std::string& name, const QString& label);
    void build(const lessons::LessonInfo& info);
    QWidget* makeCount(const lessons::OptionSpec& spec);
    QWidget* makeChoice(const lessons::OptionSpec& spec);
    QWidget* makeLine(const lessons::OptionSpec& spec);
    QWidget* makeLinesButton(QLineEdit& line);
    [[nodiscard]] QString valueIn(const QLineEdit& line) const;
    QWidget* makeFlag(const lessons::OptionSpec& spec);
    void addToBar(const lessons::OptionSpec& spec);
    void addToMenu(QMenu& menu, const lessons::OptionSpec& spec);

    Playback& m_playback;
    QWidget* m_chapterRow;
    QHBoxLayout* m_chapters;
    /// Their names and labels.
    std::vector<std::pair<std::string, QString>> m_chaptersShown;
    QHBoxLayout* m_options;
    std::string m_lesson;
    bool m_takesSource = false;
    /// Made when it is first opened.
    SourceBox* m_sourceBox = nullptr;
    /// Null if the lesson takes no input.
    QWidget* m_linesButton = nullptr;
    std::optional<SourceRange> m_inputError;
    std::map<std::string, Setter> m_setters;
    std::map<std::string, QLineEdit*> m_lines;
    std::vector<std::pair<QWidget*, lessons::OptionSpec::Condition>> m_conditions;
};

} // namespace derivo::widgets
