#include "core/lessons/kit/writing/moves.h"

namespace derivo::lessons {

Fact ruleFact(const GrammarText& text, const Grammar& grammar, ProductionId id) {
    Fact fact{{text(id), text.numbered(id), text(grammar[id].rhs)}};
    // Where 1 is a terminal, it means a right side.
    if (!grammar.findTerminal(std::to_string(id.index()))) {
        fact.spellings.push_back(Text::number(id.index()));
    }
    return fact;
}

Fact reductionFact(const GrammarText& text, ProductionId id) {
    Fact fact{{Text::tr("reduce %1", text(id)), text(id), text.numbered(id)}};
    for (const Text& rule : {Text::number(id.index()), text(id), text.numbered(id)}) {
        fact.spellings.insert(fact.spellings.end(), {Text::tr("reduce %1", rule), Text::tr("reduce by %1", rule),
                                                     Text::join({Text::verbatim("r"), rule})});
    }
    return fact;
}

std::vector<Answer> anyRuleOf(const GrammarText& text, const Grammar& grammar, ProductionId chosen,
                              std::span<const ProductionId> rules) {
    std::vector<Answer> answers{{ruleFact(text, grammar, chosen)}};
    for (const ProductionId id : rules) {
        if (id != chosen) {
            answers.push_back({ruleFact(text, grammar, id)});
        }
    }
    return answers;
}

Fact readingFact(const Text& terminal) {
    return {{Text::tr("read %1", terminal), Text::tr("pop %1", terminal), Text::tr("match %1", terminal),
             Text::tr("expect %1", terminal), Text::tr("read"), Text::tr("match")}};
}

std::vector<Text> withRules(std::vector<Text> moves, const Grammar& grammar,
                            const std::function<Text(ProductionId)>& label) {
    constexpr std::size_t mostChoices = 16;
    if (moves.size() + grammar.productions().size() > mostChoices) {
        return {};
    }
    std::ranges::transform(grammar.productions(), std::back_inserter(moves), label);
    return moves;
}

Question yesOrNo(Text prompt, bool isYes, Text principle) {
    const std::vector<Text> choices{Text::tr("yes"), Text::tr("no")};
    return {std::move(prompt), {allOf({isYes ? choices.front() : choices.back()})}, choices, std::move(principle)};
}

} // namespace derivo::lessons
