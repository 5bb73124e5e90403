#include "core/lessons/topics/transform/applying.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/formats/grammar_writer.h>
#include <derivo/internal/formats/source_text.h>

namespace derivo::lessons {

Text warningOfDroppedRules(const Request& request, const Grammar& result) {
    return dropsSemanticRules(*request.reading, result)
               ? Text::tr("The semantic rules are dropped, since they do not fit the new productions.")
               : Text();
}

Offer applying(const Reading& style, const Grammar& result) {
    const bool isYacc = style.mode == ReadingMode::Yacc;
    const std::string text = isYacc ? writeYacc(result) : rewriteGrammar(style, result);
    const Text own =
        style.attributes ? Text::tr("Apply, and drop the semantic rules") : Text::tr("Apply to my grammar");
    const Text label = style.isForeign() ? Text::tr("Replace the whole text with these rules") : own;
    return {isYacc ? Text::tr("Apply, without the file's code and comments") : label,
            {},
            {{"at", ""}, {"order", ""}},
            {SourceText(style.source).changeTo(text)},
            transformChapter,
            Offer::lastStep};
}

} // namespace derivo::lessons
