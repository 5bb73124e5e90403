// Everything to the right of the editor: the option bar, the panes, the caption and the player.
#pragma once

#include "widgets/controls/blank_page.h"
#include "widgets/controls/caption_bar.h"
#include "widgets/controls/option_bar.h"
#include "widgets/controls/player_bar.h"
#include "widgets/panes/exporter.h"
#include "widgets/panes/pane_area.h"
#include "widgets/practice/practice_bar.h"

namespace derivo::widgets {

class LessonView : public QWidget {
    Q_OBJECT

public:
    enum class Content : std::uint8_t {
        Lesson,
        /// The playback has another lesson or another document's, so there are only the options and the problem.
        Options,
        /// Nothing has been typed yet that could be read.
        BlankPage,
    };

    LessonView(Playback& playback, PracticeController& practiceController, const TextRenderer& renderer,
               LayoutCache& layouts, QWidget* parent = nullptr);

    [[nodiscard]] OptionBar& options() const { return *m_options; }
    [[nodiscard]] BlankPage& blankPage() const { return *m_blankPage; }
    [[nodiscard]] PaneArea& panes() const { return *m_panes; }

    [[nodiscard]] PlayerBar& player() const { return *m_player; }
    [[nodiscard]] Exporter& exporter() const { return *m_exporter; }

    [[nodiscard]] PracticeBar& practice() const { return *m_practice; }

    /// Dims the last good result and says why there is no new one. An empty text ends that.
    void setProblem(const Text& problem, bool isWait, const std::vector<lessons::Offer>& remedies);

    void setContent(Content content);
    /// Gives the keyboard to the answer box, if there is a question.
    void goToAnswer();

signals:
    /// From the caption, a pane or the banner.
    void offerTaken(const derivo::lessons::Offer& offer);
    void diagramEdited(const derivo::lessons::DiagramEdit& edit);
    void sampleChosen(const std::string& text);

protected:
    bool event(QEvent* event) override;

private:
    void arrange();
    void fillPlayerRow();
    void followPractice();
    [[nodiscard]] bool takesAnswers() const;
    [[nodiscard]] bool isKeyboardInUse() const;

    PracticeController& m_practiceController;
    Content m_content = Content::Lesson;
    BlankPage* m_blankPage;
    OptionBar* m_options;
    QFrame* m_banner;
    TextLabel* m_problem;
    OfferRow* m_remedies;
    PaneArea* m_panes;
    CaptionBar* m_caption;
    PlayerBar* m_player;
    PracticeBar* m_practice;
    QWidget* m_playerRow;
    QPushButton* m_return;
    QPushButton* m_practise;
    Exporter* m_exporter;
};

} // namespace derivo::widgets
