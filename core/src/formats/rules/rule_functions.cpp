#include "core/src/formats/rules/rule_functions.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

std::u32string foldedFunctionName(const RuleToken& name) {
    std::u32string folded = lowered(name.text);
    std::erase(folded, U'_');
    return folded;
}

/// One letter added, dropped or swapped with its neighbour. A changed one makes other words, such as point.
bool isSlipFor(std::u32string_view typed, std::u32string_view meant) {
    const auto same = static_cast<std::size_t>(std::ranges::mismatch(typed, meant).in1 - typed.begin());
    typed.remove_prefix(same);
    meant.remove_prefix(same);
    const bool isSwap = typed.size() > 1 && typed.size() == meant.size() && typed[0] == meant[1] &&
                        typed[1] == meant[0] && typed.substr(2) == meant.substr(2);
    return isSwap || (!typed.empty() && typed.substr(1) == meant) || (!meant.empty() && typed == meant.substr(1));
}

} // namespace

Operation functionNamed(const RuleToken& name, bool followsNew) {
    const std::u32string folded = (followsNew ? U"new" : U"") + foldedFunctionName(name);
    if (name.kind != RuleToken::Kind::Name) {
        return Operation::Build;
    }
    if (folded == U"newtemp" || folded == U"newlabel") {
        return folded == U"newtemp" ? Operation::NewTemporary : Operation::NewLabel;
    }
    // With a capital, Max, Pow and Print may be nodes of a syntax tree.
    if (name.text == U"max" || name.text == U"min") {
        return name.text == U"max" ? Operation::Maximum : Operation::Minimum;
    }
    if (name.text == U"pow") {
        return Operation::Power;
    }
    return name.text == U"print" ? Operation::Sequence : Operation::Build;
}

bool takesPieces(const RuleToken& name) {
    const std::u32string folded = foldedFunctionName(name);
    return folded == U"print" || folded.starts_with(U"gen") || folded.starts_with(U"emit");
}

bool writesInstruction(const RuleToken& name) {
    return name.isWord(U"gen") || name.isWord(U"gencode") || name.isWord(U"emit");
}

std::string functionMeantBy(const RuleToken& name) {
    const std::u32string folded = foldedFunctionName(name);
    for (const std::u32string_view known : {U"print", U"newtemp", U"newlabel"}) {
        if (folded == known || isSlipFor(folded, known) || (known == U"print" && folded == U"println")) {
            return toUtf8(known);
        }
    }
    return {};
}

} // namespace derivo
