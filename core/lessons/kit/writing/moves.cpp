#include "core/lessons/kit/writing/moves.h"

#include "core/lessons/model/guidance.h"

namespace derivo::lessons {
namespace {

constexpr std::size_t mostInRemark = 4;

} // namespace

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

Fact acceptingFact() {
    return {{Text::tr("accept"), Text::tr("accepted"), Text::verbatim("acc")}};
}

Fact rejectingFact() {
    return {{Text::tr("reject"), Text::tr("rejected"), Text::tr("error")}};
}

std::vector<Text> withRules(std::vector<Text> moves, const Grammar& grammar,
                            const std::function<Text(ProductionId)>& label) {
    constexpr std::size_t mostChoices = 100;
    if (moves.size() + grammar.productions().size() > mostChoices) {
        return {};
    }
    std::ranges::transform(grammar.productions(), std::back_inserter(moves), label);
    return moves;
}

Text firstFew(std::vector<Text> texts, const Text& separator) {
    if (texts.size() > mostInRemark) {
        texts.resize(mostInRemark);
        texts.push_back(Text::sign("…"));
    }
    return Text::join(std::move(texts), separator);
}

Text firstFewRules(const GrammarText& text, std::span<const ProductionId> rules) {
    // One more than is shown, for the ellipsis.
    rules = rules.first(std::min(rules.size(), mostInRemark + 1));
    std::vector<Text> texts(rules.size());
    std::ranges::transform(rules, texts.begin(), [&](ProductionId id) { return text.numbered(id); });
    return firstFew(std::move(texts));
}

Text equation(const Text& name, const Text& value) {
    return Text::join({name, Text::sign(" = "), value});
}

Question yesOrNo(Text prompt, bool isYes, Text principle) {
    const std::vector<Text> choices{Text::tr("yes"), Text::tr("no")};
    return {std::move(prompt), {allOf({isYes ? choices.front() : choices.back()})}, choices, std::move(principle)};
}

Question acceptOrReject(bool isAccepted, Text where, Text rule, Text objection) {
    const Proposal wrong{isAccepted ? rejectingFact() : acceptingFact(), {std::move(objection)}};
    Guidance guidance{.where = std::move(where),
                      .rule = std::move(rule),
                      .form = Text::tr("Say “accept” or “reject”."),
                      .proposals = [wrong](const Mentions&) { return std::vector{wrong}; }};
    return {.prompt = Text::tr("Is the word accepted or rejected?"),
            .answers = {{isAccepted ? acceptingFact() : rejectingFact()}},
            .choices = {Text::tr("accept"), Text::tr("reject")},
            .guide = fixedGuide(std::move(guidance))};
}

} // namespace derivo::lessons
