// What a student has done in the practices on one grammar. Only the actions are kept: doing them again to a fresh
// practice brings back its cells, hints and score.
#pragma once

#include "core/lessons/practice/practice.h"

namespace derivo::widgets {

struct PracticeAction {
    enum class Kind : std::uint8_t { Write, Enter, Check, GiveWay, Hint, Finish, Up, Down, Left, Right, Click };

    Kind kind;
    /// For Write.
    std::string text{};
    /// For Click.
    lessons::PracticeMove click{};
    /// Of a text that is one of the question's choices. It is understood whatever the window's language is by then.
    std::string english{};
};

/// Where in the window a practice is.
struct PracticePlace {
    std::string lesson;
    lessons::OptionValues options;
    std::string chapter;

    bool operator==(const PracticePlace&) const = default;

    /// What leads there.
    [[nodiscard]] lessons::Offer offer() const { return {{}, lesson, options, {}, chapter}; }
};

/// What tells one practice from another.
struct PracticeIdentity {
    PracticePlace place;
    lessons::PracticeMode mode = lessons::PracticeMode::NextStep;
    std::size_t questions = 0;
    /// Of the questions and their right answers.
    std::string digest;
};

struct AnswerSheet {
    PracticeIdentity identity;
    std::vector<PracticeAction> actions{};
    /// How many questions have something written.
    std::size_t answers = 0;
    bool isFinished = false;

    [[nodiscard]] bool isUnderWay() const { return answers > 0 && !isFinished; }
};

class AnswerBook {
public:
    /// The one that was worked on last comes last.
    [[nodiscard]] const std::vector<std::shared_ptr<AnswerSheet>>& sheets() const { return m_sheets; }
    [[nodiscard]] std::size_t answers() const;
    /// The last one with answers that is not finished, in that lesson if one is named. Null if there is none.
    [[nodiscard]] std::shared_ptr<const AnswerSheet> underWay(std::string_view lesson = {}) const;

    /// A blank one if that practice has none. It is not in the book until it is put on top.
    [[nodiscard]] std::shared_ptr<AnswerSheet> sheetFor(const PracticeIdentity& identity) const;
    void putOnTop(const std::shared_ptr<AnswerSheet>& sheet);

private:
    std::vector<std::shared_ptr<AnswerSheet>> m_sheets;
};

} // namespace derivo::widgets
