#include "core/lessons/practice/quiz_gaps.h"

#include "core/lessons/model/guidance.h"
#include "core/lessons/practice/judging.h"

#include <derivo/internal/text/typesetting.h>

#include <algorithm>

namespace derivo::lessons {

namespace {

/// More could not be read through.
constexpr std::size_t mostTickBoxes = 60;
constexpr std::size_t mostListed = 200;
constexpr std::size_t mostOptionsInFamily = 8000;

/// Tells the terminal “pop” from the move.
using TextIdentity = std::vector<std::pair<Role, std::string>>;

TextIdentity identityOf(const Text& text) {
    TextIdentity identity;
    for (const Span& span : typeset(text)) {
        identity.emplace_back(span.role, span.text);
    }
    return identity;
}

Text labelOf(const Fact& fact) {
    return fact.tags.empty() ? fact.spellings.front() : shown(fact);
}

std::set<TextIdentity> identitiesOf(const Fact& fact) {
    std::set<TextIdentity> identities{identityOf(labelOf(fact))};
    if (fact.tags.empty()) {
        std::ranges::transform(fact.spellings, std::inserter(identities, identities.end()), identityOf);
    }
    return identities;
}

/// So that s4 comes before s11.
std::string withPaddedNumbers(const std::string& text) {
    constexpr std::size_t width = 9;
    std::string padded;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t digits = std::min(text.find_first_not_of("0123456789", at), text.size()) - at;
        padded.append(digits == 0 ? 0 : width - std::min(digits, width), '0');
        padded.append(text, at, std::max<std::size_t>(digits, 1));
        at += std::max<std::size_t>(digits, 1);
    }
    return padded;
}

std::size_t requiredIn(const Answer& answer) {
    return static_cast<std::size_t>(std::ranges::count(answer, false, &Fact::isOptional));
}

Text reasonAt(const Lesson& lesson, const Task& task, StepId step) {
    const StepId own = step.isValid() ? step : task.step;
    // What a chapter starts with has no step of its own.
    if (task.cell && own == lesson.chapterOf(own).first) {
        return task.question.guide ? task.question.guide().rule : Text();
    }
    // A step that ends a run says two things, and each has its own task.
    if (const auto ending = lesson.endings.find(own); ending != lesson.endings.end() && !task.cell) {
        return task.isEnding ? ending->second.caption : ending->second.captionBefore;
    }
    return lesson.steps[own].caption;
}

/// Two rules may be written alike.
std::vector<Text> ownChoicesOf(const Task& task) {
    const Question& question = task.question;
    return withoutRepeats(task.cell && question.guide ? question.guide().choices : question.choices);
}

bool holdsAnswer(const std::vector<Text>& options, const Answer& answer) {
    std::set<TextIdentity> offered;
    std::ranges::transform(options, std::inserter(offered, offered.end()), identityOf);
    return !options.empty() && std::ranges::all_of(answer, [&](const Fact& fact) {
        return fact.isOptional || std::ranges::any_of(identitiesOf(fact),
                                                      [&](const TextIdentity& each) { return offered.contains(each); });
    });
}

std::vector<std::vector<Text>> optionsFor(const GapFamily& family) {
    std::vector<std::vector<Text>> options;
    options.reserve(family.tasks.size());
    for (const Task& task : family.tasks) {
        if (!holdsAnswer(options.emplace_back(ownChoicesOf(task)), task.question.answers.front())) {
            return {family.tasks.size(), family.range};
        }
    }
    return options;
}

class GapMaker {
public:
    GapMaker(const Lesson& lesson, const Task& task, Gap::Kind kind)
        : m_lesson(lesson), m_task(task), m_kind(kind), m_required(requiredIn(task.question.answers.front())) {
        // A cell's other answers say the same in other words, but a step's are other ways to go on.
        const bool hasAlternatives = kind == Gap::Kind::ChooseOne && !task.cell;
        for (const Answer& answer : task.question.answers) {
            if (&answer == &task.question.answers.front() || (hasAlternatives && requiredIn(answer) == 1)) {
                learn(answer);
            }
        }
    }

    [[nodiscard]] Gap make(const std::vector<Text>& labels, bool offersNothing) const {
        const std::map<TextIdentity, Text> objections = objectionsTo(labels);
        Gap gap{m_kind};
        gap.options.reserve(labels.size() + 1);
        for (const Text& label : labels) {
            gap.options.push_back(optionFor(label, objections));
        }
        if (offersNothing) {
            gap.options.insert(m_kind == Gap::Kind::ChooseOne ? gap.options.begin() : gap.options.end(), nothing());
        }
        return gap;
    }

private:
    void learn(const Answer& answer) {
        for (const Fact& fact : answer) {
            for (const TextIdentity& identity : identitiesOf(fact)) {
                const Fact*& known = m_facts[identity];
                known = known == nullptr || known->isOptional ? &fact : known;
            }
        }
    }

    [[nodiscard]] std::map<TextIdentity, Text> objectionsTo(const std::vector<Text>& labels) const {
        const Guidance guidance = m_task.question.guide ? m_task.question.guide() : Guidance();
        if (!guidance.proposals) {
            return {};
        }
        const std::string all = plainText(Text::list(labels));
        const auto mentions = [&](const Fact& fact) {
            return std::ranges::any_of(
                fact.spellings, [&](const Text& text) { return all.find(plainText(text)) != std::string::npos; });
        };
        std::map<TextIdentity, Text> objections;
        for (const Proposal& proposal : guidance.proposals(mentions)) {
            for (const Text& spelling : proposal.fact.spellings) {
                objections.try_emplace(identityOf(spelling), proposal.assessment.objection);
            }
        }
        return objections;
    }

    [[nodiscard]] Gap::Option optionFor(const Text& label, const std::map<TextIdentity, Text>& objections) const {
        const TextIdentity identity = identityOf(label);
        if (const auto known = m_facts.find(identity); known != m_facts.end()) {
            const Fact& fact = *known->second;
            return {label, fact.isOptional ? 0 : Gap::fullShare, reasonAt(m_lesson, m_task, fact.step)};
        }
        const auto found = objections.find(identity);
        const Text objection = found == objections.end() ? Text() : found->second;
        if (m_kind == Gap::Kind::ChooseOne) {
            return {label, 0, objection.empty() ? reasons() : objection};
        }
        // A wrong tick cancels a right one.
        const int right = static_cast<int>(std::max<std::size_t>(m_required, 1));
        return {label, -((Gap::fullShare + right - 1) / right), objection};
    }

    /// As a tick it cancels all others, so that ticking every box earns nothing.
    [[nodiscard]] Gap::Option nothing() const {
        const bool isList = m_kind == Gap::Kind::ChooseOne;
        const int penalty = isList ? 0 : -Gap::fullShare;
        return {.label = isList ? Text::sign("–") : Text::tr("(none)"),
                .share = m_required == 0 ? Gap::fullShare : penalty,
                .feedback = reasons(),
                .isNothing = true};
    }

    [[nodiscard]] Text reasons() const { return Text::sentences(reasonsFor(m_lesson, m_task)); }

    const Lesson& m_lesson;
    const Task& m_task;
    Gap::Kind m_kind;
    std::size_t m_required;
    std::map<TextIdentity, const Fact*> m_facts;
};

} // namespace

std::optional<std::vector<Gap>> gapsFor(const Lesson& lesson, const GapFamily& family) {
    bool isTicked = family.asksForSets;
    bool offersNothing = family.offersNothing;
    for (const Task& task : family.tasks) {
        const std::size_t required = requiredIn(task.question.answers.front());
        isTicked = isTicked || task.question.asksForSet || required > 1;
        offersNothing = offersNothing || required == 0;
    }
    offersNothing = offersNothing || isTicked;

    const std::vector<std::vector<Text>> options = optionsFor(family);
    std::size_t count = 0;
    for (const std::vector<Text>& each : options) {
        count += each.size();
        if (each.size() < (offersNothing ? 1U : 2U) || each.size() > (isTicked ? mostTickBoxes : mostListed) ||
            count > mostOptionsInFamily) {
            return std::nullopt;
        }
    }
    std::vector<Gap> gaps;
    gaps.reserve(options.size());
    for (std::size_t i = 0; i < options.size(); ++i) {
        const GapMaker maker(lesson, family.tasks[i], isTicked ? Gap::Kind::TickAll : Gap::Kind::ChooseOne);
        gaps.push_back(maker.make(options[i], offersNothing));
    }
    return gaps;
}

std::vector<Text> entriesAmong(const std::vector<Task>& tasks) {
    std::map<std::pair<std::string, TextIdentity>, Text> sorted;
    for (const Task& task : tasks) {
        for (const Fact& fact : task.question.answers.front()) {
            if (const Text label = labelOf(fact); !fact.isOptional) {
                sorted.try_emplace({withPaddedNumbers(plainText(label)), identityOf(label)}, label);
            }
        }
    }
    std::vector<Text> entries(sorted.size());
    std::ranges::transform(sorted, entries.begin(), [](const auto& entry) { return entry.second; });
    return entries;
}

std::vector<Text> withoutRepeats(std::vector<Text> texts) {
    std::set<TextIdentity> seen;
    std::erase_if(texts, [&](const Text& text) { return !seen.insert(identityOf(text)).second; });
    return texts;
}

bool areAmong(const std::vector<Text>& texts, const std::vector<Text>& range) {
    return holdsAnswer(range, allOf(texts));
}

std::vector<Text> reasonsFor(const Lesson& lesson, const Task& task) {
    std::set<StepId> steps;
    for (const Fact& fact : task.question.answers.front()) {
        if (task.cell || !fact.isOptional) {
            steps.insert(fact.step.isValid() ? fact.step : task.step);
        }
    }
    // No step is about a cell that stays empty.
    if (steps.empty() && !task.cell) {
        steps.insert(task.step);
    }
    std::vector<Text> reasons(steps.size());
    std::ranges::transform(steps, reasons.begin(), [&](StepId step) { return reasonAt(lesson, task, step); });
    return reasons;
}

bool discourageNothing(const std::vector<Gap*>& gaps) {
    // A slip must not cost more than a few cells.
    constexpr int mostPenalty = 3 * Gap::fullShare;
    constexpr int toleratedShare = Gap::fullShare / 4;
    int excess = 0;
    std::vector<Gap::Option*> wrong;
    for (Gap* gap : gaps) {
        const auto nothing = std::ranges::find(gap->options, true, &Gap::Option::isNothing);
        // Moodle lets no set of ticks score below 0.
        if (gap->kind == Gap::Kind::ChooseOne && nothing != gap->options.end()) {
            excess += nothing->share - toleratedShare;
            if (nothing->share == 0) {
                wrong.push_back(&*nothing);
            }
        }
    }
    if (excess <= 0 || wrong.empty()) {
        return false;
    }
    const int count = static_cast<int>(wrong.size());
    for (Gap::Option* option : wrong) {
        option->share = -std::min((excess + count - 1) / count, mostPenalty);
    }
    return true;
}

} // namespace derivo::lessons
