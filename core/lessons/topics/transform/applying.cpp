#include "core/lessons/topics/transform/applying.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/formats/grammar_writer.h>
#include <derivo/internal/formats/source_text.h>

namespace derivo::lessons {

Offer applying(const Reading& style, const Grammar& result) {
    const bool isYacc = style.mode == ReadingMode::Yacc;
    const std::string text = isYacc ? writeYacc(result) : rewriteGrammar(style, result);
    const Text label =
        style.isForeign() ? Text::tr("Replace the whole text with these rules") : Text::tr("Apply to my grammar");
    return {isYacc ? Text::tr("Apply, without the file's code and comments") : label,
            {},
            {{"at", ""}, {"order", ""}},
            {SourceText(style.source).changeTo(text)},
            transformChapter,
            Offer::lastStep};
}

} // namespace derivo::lessons
