// Holds one submission against a model answer.
#pragma once
#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/verdicts/requirements.h"

namespace derivo::lessons {

/// --max-length and --require.
std::vector<OptionSpec> gradingOptions();
/// Lower than the usual ones where those are left as they are, so that no submission takes more than a moment.
Limits gradingLimits(Limits limits);

struct Grade {
    std::string file;
    /// None where only a bounded search agrees, and after an error.
    std::optional<bool> isEquivalent{};
    /// A shortest word that it gets wrong, by the names of its symbols.
    std::optional<std::vector<std::string>> witness{};
    bool acceptsWitness = false;
    /// None if nothing is required.
    std::optional<bool> meetsRequirement{};
    Text error{};

    [[nodiscard]] bool passes() const {
        return error.empty() && isEquivalent.value_or(true) && meetsRequirement.value_or(true);
    }
};

/// Any thread may use it.
class Grader {
public:
    /// A model that poses a task stands for its language and its forms.
    /// Throws OptionError, and whatever keeps the model from being compared with itself.
    Grader(const std::shared_ptr<const Reading>& model, const OptionValues& options, const Budget& budget);

    /// `read` gives the submission's text. Whatever goes wrong ends up in the grade, except for Cancelled.
    [[nodiscard]] Grade grade(std::string file, const std::function<std::string()>& read) const;

    [[nodiscard]] Text verdictOn(const Grade& grade) const;
    [[nodiscard]] Text reasonFor(const Grade& grade) const;
    [[nodiscard]] std::string report(const std::vector<Grade>& grades) const;

    [[nodiscard]] const Limits& limits() const { return m_request.budget.limits(); }

private:
    void compare(const std::shared_ptr<const Reading>& submission, Grade& grade) const;

    LessonType m_comparison;
    Request m_request;
    /// The model's token rules, by which a word is also told as source text.
    std::shared_ptr<const Lexicon> m_lexicon;
    std::vector<Requirement> m_requirements;
};

} // namespace derivo::lessons
