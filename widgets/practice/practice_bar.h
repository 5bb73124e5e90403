// Where a student answers. The question and what is said of the answer stand in the caption above it.
#pragma once

#include "widgets/practice/practice_controller.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QGridLayout;
class QLabel;
class QLineEdit;
class QPushButton;
namespace derivo::widgets {

class PracticeBar : public QWidget {
    Q_OBJECT

public:
    explicit PracticeBar(PracticeController& practiceController, QWidget* parent = nullptr);

    /// For a key that was pressed elsewhere, but can only be meant as part of an answer.
    void takeKey(QKeyEvent& press);

    /// For a parent without a layout: puts the choices into rows of that width, and tells the height that all then
    /// takes.
    int arrangeFor(int room);

signals:
    void anotherWanted();

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QPushButton* addButton(QBoxLayout& row, const char* name, const QString& text, const QKeySequence& keys,
                           const std::function<void()>& action);
    void addButtons(QBoxLayout& row);
    void act(PracticeAction::Kind kind);
    void write(const QString& text);
    void follow();
    void showAnswer(const lessons::Practice& practice);
    void selectForRetyping();
    void showChoices(const std::vector<Text>& choices);
    void wrapChoices(int room);
    void choose(const QString& choice);

    PracticeController& m_practiceController;
    QComboBox* m_mode;
    QLineEdit* m_answer;
    QLabel* m_progress;
    QLabel* m_howToType;
    QGridLayout* m_choices;
    QStringList m_choicesShown;
    /// The question that the box is for.
    QuestionKey m_question;
    QPushButton* m_check = nullptr;
    QPushButton* m_hint = nullptr;
    QPushButton* m_skip = nullptr;
    QPushButton* m_finish = nullptr;
    QPushButton* m_again = nullptr;
};

} // namespace derivo::widgets
