#include "core/lessons/topics/transform/theorems.h"

#include "core/lessons/kit/verdicts/method_names.h"
#include "core/lessons/topics/transform/applying.h"

namespace derivo::lessons {

std::vector<TheoremInfo> theorems() {
    return {
        {Theorem::LlRemoveEpsilon, "ll-remove-epsilon", Text::tr("LL(k) to LL(k+1) without ε"),
         Text::tr("Every LL(k) grammar can be rid of its ε-rules, and is then LL(k+1). The usual removal does not "
                  "promise that."),
         Text::tr("Each nullable symbol is tied to the symbol before it. Such a piece cannot vanish, and becomes a "
                  "nonterminal."),
         Text::tr("Remove the empty rules so that an LL(k) grammar becomes LL(k+1). Write [XB] for X with the nullable "
                  "B tied to it, and A⁺ for an A that does not vanish.")},
        {Theorem::LlLowerK, "ll-lower-k", Text::tr("ε-free LL(k+1) to LL(k)"),
         Text::tr("Every LL(k+1) grammar without ε-rules has an equivalent LL(k) grammar, if k is at least 1."),
         Text::tr("Each nonterminal reads its first terminal, and only then chooses a rule. From there, less "
                  "lookahead sees just as far."),
         Text::tr("Construct an equivalent grammar that needs one symbol less of lookahead. Write [A,a] for what is "
                  "left of A after a first a.")},
        {Theorem::ToLr1, "to-lr1", Text::tr("LR(k) to LR(1)"),
         Text::tr("Every LR(k) grammar has an equivalent LR(1) grammar."),
         Text::tr("The new grammar reads ahead of the old one, so each reduction waits until one symbol decides it. In "
                  "[x,X,y], x is read already, and y follows X."),
         Text::tr("Construct an equivalent LR(1) grammar. Write [x,X,y] for X followed by y, of which x is read "
                  "already.")}};
}

std::optional<TheoremInfo> theoremOf(const Request& request) {
    const std::vector<TheoremInfo> all = theorems();
    const auto found = std::ranges::find(all, request.option("op"), &TheoremInfo::name);
    return found == all.end() ? std::nullopt : std::optional(*found);
}

Offer offering(Theorem theorem, Text label) {
    const std::vector<TheoremInfo> all = theorems();
    return {std::move(label),
            {},
            {{"op", std::ranges::find(all, theorem, &TheoremInfo::theorem)->name}},
            {},
            transformChapter};
}

Text classNameOf(Theorem theorem, std::size_t k) {
    return theorem == Theorem::ToLr1 ? lrName(k) : Text::tr("LL(%1)", k);
}

std::size_t promisedK(Theorem theorem, std::size_t k) {
    if (theorem == Theorem::ToLr1) {
        return 1;
    }
    return theorem == Theorem::LlLowerK ? k - 1 : k + 1;
}

} // namespace derivo::lessons
