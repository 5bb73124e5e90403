#include "core/src/formats/doubts/doubts.h"

#include "core/src/formats/doubts/suspects.h"

namespace derivo {

void doubtRules(PlainRules rules, const SymbolHints& hints, Reading& reading, const Budget& budget) {
    using namespace doubts;
    Suspects suspects(std::move(rules), hints, reading);
    // Each sets aside what it has explained, so those that explain most come first.
    for (const auto doubt : {doubtComments, doubtEllipses, doubtWeights, doubtForgottenTerminator, doubtOtherTerminator,
                             doubtLongerArrow, doubtInnerArrows, doubtOtherBars, doubtSlashes, doubtContinuedLines,
                             doubtEmptyWords, doubtDoubleBars, doubtEbnfSigns, doubtUnpairedBrackets, doubtLookAlikes,
                             doubtGluedWords, doubtAngledNames, doubtMisspeltNames, doubtRulelessNames}) {
        budget.poll();
        doubt(suspects);
    }
}

} // namespace derivo
