#include "core/lessons/practice/diagnosis.h"

#include <algorithm>
#include <cstdint>
#include <map>

namespace derivo::lessons {
namespace {

/// An entry and one of its tags or none, each in its usual spelling.
using EntryKey = std::pair<std::string, std::string>;

EntryKey keyOf(const Text& entry, const Text& tag = {}) {
    return {plainText(entry), plainText(tag)};
}

Place cellOf(const TypedAnswer& written) {
    return written.task->cell.value_or(Mark()).place;
}

/// One answer, as its guide understands it.
struct Understood {
    struct Part {
        Text entry;
        Text tag;
        Assessment assessment;
    };

    /// Of all that is typed or is right.
    std::map<EntryKey, Assessment> assessments{};
    std::set<EntryKey> said{};
    /// In the order typed.
    std::vector<Part> wrong{};
    std::vector<std::string> unread{};

    void note(const Proposal& proposal, const Utterance::Said& typed) {
        const Text& entry = proposal.fact.spellings.front();
        const bool isWrong = !proposal.assessment.objection.empty();
        if (said.insert(keyOf(entry)).second && isWrong) {
            wrong.push_back({Text::sign(typed.text), {}, proposal.assessment});
        }
        for (const std::size_t tag : typed.tags) {
            const bool isNew = said.insert(keyOf(entry, proposal.fact.tags[tag])).second;
            if (isNew && !isWrong && tag < proposal.ofTags.size() && !proposal.ofTags[tag].objection.empty()) {
                wrong.push_back({entry, proposal.fact.tags[tag], proposal.ofTags[tag]});
            }
        }
    }
};

enum class EntryIs : std::uint8_t { Lacking, Said };

class Diagnostician {
public:
    Diagnostician(const std::vector<TypedAnswer>& table, const Vocabulary& vocabulary, const Translator& translator)
        : m_table(table), m_vocabulary(vocabulary), m_translator(translator) {
        for (std::size_t i = 0; i < table.size(); ++i) {
            m_turns[cellOf(table[i])] = i;
        }
    }

    [[nodiscard]] Understood understand(const TypedAnswer& written) const {
        // The right facts come first, so that the student has the benefit of any doubt.
        std::vector<Proposal> proposals;
        std::string looked = written.typed;
        for (const Answer& answer : written.task->question.answers) {
            for (const Fact& fact : answer) {
                proposals.push_back({fact});
                looked += ", " + plainText(shown(fact));
            }
        }
        const std::u32string text = normalisedAnswer(looked);
        Understood result;
        for (Proposal& proposal : written.task->question.guide().proposals(
                 [&](const Fact& fact) { return isMentioned(fact, text, m_vocabulary, m_translator); })) {
            const Text& entry = proposal.fact.spellings.front();
            result.assessments.try_emplace(keyOf(entry), proposal.assessment);
            for (std::size_t tag = 0; tag < proposal.ofTags.size(); ++tag) {
                result.assessments.try_emplace(keyOf(entry, proposal.fact.tags[tag]), proposal.ofTags[tag]);
            }
            proposals.push_back(std::move(proposal));
        }
        std::vector<Fact> facts(proposals.size());
        std::ranges::transform(proposals, facts.begin(), &Proposal::fact);
        Utterance utterance = utteranceOf(facts, written.typed, m_vocabulary, m_translator);
        for (const Utterance::Said& said : utterance.said) {
            result.note(proposals[said.fact], said);
        }
        result.unread = std::move(utterance.unread);
        return result;
    }

    /// Cells that feed each other would each blame the other. There the mistake is that of the one begun first.
    std::optional<Place> sourceOfFault(Place own, const Assessment& assessment) {
        for (const Place source : causesOf(own, assessment, EntryIs::Said)) {
            if (m_turns.at(source) < m_turns.at(own) || !restsOn(source, own)) {
                return source;
            }
        }
        return std::nullopt;
    }

    std::optional<Place> sourceOfLack(Place own, const Understood& understood, const Judgement::Lack& lack) {
        const Text& entry = lack.fact.spellings.front();
        const auto found = understood.assessments.find(keyOf(entry, lack.tags.empty() ? Text() : lack.tags.front()));
        const std::vector<Place> causes = found == understood.assessments.end()
                                              ? std::vector<Place>()
                                              : causesOf(own, found->second, EntryIs::Lacking);
        return causes.empty() ? std::nullopt : std::optional(causes.front());
    }

private:
    const Understood& understoodAt(Place cell) {
        if (!m_understood.contains(cell)) {
            m_understood[cell] = understand(m_table[m_turns.at(cell)]);
        }
        return m_understood.at(cell);
    }

    /// With `mended` put right. Notes the other cells in which a premise is not as it should be.
    bool follows(Place own, const Assessment& assessment, std::optional<Place> mended, std::set<Place>& astray) {
        return assessment.follows([&](const Premise& premise) {
            const Place cell = Place::of(premise.cell.first, premise.cell.second);
            if (cell == mended || !m_turns.contains(cell)) {
                return premise.isTrue;
            }
            const bool isSaid = understoodAt(cell).said.contains(keyOf(premise.entry, premise.tag));
            if (cell == own) {
                // A wrong entry cannot vouch for itself.
                return isSaid && premise.isTrue;
            }
            if (isSaid != premise.isTrue) {
                astray.insert(cell);
            }
            return isSaid;
        });
    }

    /// The cells whose mistakes make the method give the entry, or fail to. Any that does so alone is preferred.
    std::vector<Place> causesOf(Place own, const Assessment& assessment, EntryIs entryIs) {
        const bool isSaid = entryIs == EntryIs::Said;
        std::set<Place> astray;
        if (!assessment.follows || !m_turns.contains(own) || follows(own, assessment, {}, astray) != isSaid) {
            return {};
        }
        std::vector<Place> decisive;
        std::ranges::copy_if(astray, std::back_inserter(decisive), [&](Place cell) {
            std::set<Place> unused;
            return follows(own, assessment, cell, unused) != isSaid;
        });
        return decisive.empty() && isSaid ? std::vector(astray.begin(), astray.end()) : decisive;
    }

    /// Whether a chain of wrong entries leads from `origin` to `cell`.
    bool restsOn(Place cell, Place origin) {
        std::set<Place> seen{cell};
        std::vector<Place> open{cell};
        while (!open.empty() && !seen.contains(origin)) {
            const Place next = open.back();
            open.pop_back();
            for (const Understood::Part& part : understoodAt(next).wrong) {
                std::ranges::copy_if(causesOf(next, part.assessment, EntryIs::Said), std::back_inserter(open),
                                     [&](Place cause) { return seen.insert(cause).second; });
            }
        }
        return seen.contains(origin);
    }

    const std::vector<TypedAnswer>& m_table;
    const Vocabulary& m_vocabulary;
    const Translator& m_translator;
    std::map<Place, std::size_t> m_turns;
    std::map<Place, Understood> m_understood;
};

} // namespace

Diagnosis diagnose(const TypedAnswer& answer, const Judgement& judgement, const std::vector<TypedAnswer>& table,
                   const Vocabulary& vocabulary, const Translator& translator) {
    const Guide& guide = answer.task->question.guide;
    if (!guide || !guide().proposals) {
        return {};
    }
    Diagnostician diagnostician(table, vocabulary, translator);
    const Understood understood = diagnostician.understand(answer);
    Diagnosis diagnosis{.isGuided = true};
    const bool isProposed = understood.unread.empty() && understood.said.size() == 1;
    if (const Text otherwise = guide().otherwise; !otherwise.empty() && !isProposed && !judgement.extras.empty()) {
        diagnosis.faults.push_back({Text::sign(answer.typed), {}, otherwise});
    } else if (!judgement.extras.empty()) {
        diagnosis.unread = understood.unread;
        for (const Understood::Part& part : understood.wrong) {
            diagnosis.faults.push_back({part.entry, part.tag, part.assessment.objection,
                                        diagnostician.sourceOfFault(cellOf(answer), part.assessment)});
        }
    }
    for (const Judgement::Lack& lack : judgement.lacks) {
        if (!diagnosis.sourceOfLack) {
            diagnosis.sourceOfLack = diagnostician.sourceOfLack(cellOf(answer), understood, lack);
        }
    }
    return diagnosis;
}

} // namespace derivo::lessons
