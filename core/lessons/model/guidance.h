// What a tutor has to say about one question: the hints, and why each entry that a student might write is wrong.
#pragma once

#include "core/lessons/model/lesson.h"

namespace derivo::lessons {

/// That a cell of the table being filled holds an entry.
struct Premise {
    Table::Exercise::Cell cell;
    /// In its usual spelling.
    Text entry;
    bool isTrue = false;
    /// If there is one, the entry must have it.
    Text tag{};
};

/// Whether the student holds a premise. Of a cell that they have not written in, they hold what is true.
using Belief = std::function<bool(const Premise&)>;

struct Assessment {
    /// Whole sentences on why it does not belong, which do not tell what does. Empty if it belongs.
    Text objection{};
    /// Whether the method gives it from the other cells as the student has them. Null if it rests on none.
    std::function<bool(const Belief&)> follows{};
};

/// Something that a student might write, right or wrong.
struct Proposal {
    Fact fact;
    Assessment assessment{};
    /// One for each tag of the fact.
    std::vector<Assessment> ofTags{};
};

/// Whether one of a fact's spellings stands anywhere in what is looked at.
using Mentions = std::function<bool(const Fact&)>;

/// It may refer to what its guide owns, and so must not outlive that.
struct Guidance {
    /// The first hint. It does not point at the answer.
    Text where{};
    /// The second hint: the rule, with the symbols of this question.
    Text rule{};
    /// One line on how to type an answer. Its examples are made up.
    Text form{};
    /// What the question is about, such as a state. It is lit from the start, and so kept in view.
    std::vector<std::pair<PaneId, Place>> subject{};
    /// At least all that are mentioned. Of two that are spelled alike, the first is taken to be meant.
    std::function<std::vector<Proposal>(const Mentions&)> proposals{};
    /// For a cell, to click: all that could stand in such a cell, whatever does. So they give nothing away.
    std::vector<Text> choices{};
    /// For an answer that is one value out of too many to propose: the objection to any that is not proposed.
    Text otherwise{};
};

/// More are quicker typed than found, and none are offered then.
constexpr std::size_t mostCellChoices = 16;

/// One choice for each of `all`, or none if they are too many.
std::vector<Text> cellChoices(const auto& all, const auto& textOf) {
    std::vector<Text> choices;
    for (const auto& each : all) {
        if (choices.size() == mostCellChoices) {
            return {};
        }
        choices.push_back(textOf(each));
    }
    return choices;
}

/// For guidance that costs little to make.
inline Guide fixedGuide(Guidance guidance) {
    return [guidance = std::move(guidance)] { return guidance; };
}

/// Gathers proposals, and assesses only those that are mentioned.
class ProposalList {
public:
    explicit ProposalList(const Mentions& mentions) : m_mentions(mentions) {}

    /// `assess` gives an Assessment, or just an objection. Returns whether the fact is mentioned.
    bool add(Fact fact, const std::invocable auto& assess) {
        const bool isMentioned = m_mentions(fact);
        if (isMentioned) {
            m_proposals.push_back({std::move(fact), Assessment{assess()}});
        }
        return isMentioned;
    }
    /// Gives the proposal that was added last one more tag.
    void addTag(Text tag, Assessment assessment) {
        m_proposals.back().fact.tags.push_back(std::move(tag));
        m_proposals.back().ofTags.push_back(std::move(assessment));
    }
    [[nodiscard]] bool mentions(const Text& text) const { return m_mentions({{text}}); }
    [[nodiscard]] std::vector<Proposal> take() { return std::move(m_proposals); }

private:
    const Mentions& m_mentions;
    std::vector<Proposal> m_proposals;
};

} // namespace derivo::lessons
