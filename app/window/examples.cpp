#include "app/window/examples.h"

#include "app/common/files.h"
#include "widgets/painting/language.h"

namespace derivo {

std::string BundledExample::text() const {
    return readTextFile(":/examples/" + name + ".derivo").text;
}

std::vector<BundledExample> bundledExamples() {
    const auto example = [](const char* name, const Text& topic, const Text& title) {
        return BundledExample{name, toQString(topic), toQString(title)};
    };
    const Text sets = Text::tr("Sets");
    const Text topDown = Text::tr("Top-down");
    const Text bottomUp = Text::tr("Bottom-up");
    const Text conflicts = Text::tr("Conflicts and errors");
    return {example("sets", sets, Text::tr("FIRST, FOLLOW and EFF of expressions")),
            example("ll-expressions", topDown, Text::tr("LL(1) table: id+id*id")),
            example("ll-lists", topDown, Text::tr("LL(1) table with pop rows: a(a*)*")),
            example("bcaa", topDown, Text::tr("LL(3) automaton: bcaa#")),
            example("zeros-then-one", topDown, Text::tr("LL(1) automaton: 001#")),
            example("nested-k1", topDown, Text::tr("One symbol of lookahead is too little: 0011")),
            example("nested-k2", topDown, Text::tr("LL(2) automaton: 0011")),
            example("lalr-merge", bottomUp, Text::tr("LALR(1) by merging states: abab")),
            example("lr-expressions", bottomUp, Text::tr("SLR(1) expressions: id*(id+id)")),
            example("aiiib", bottomUp, Text::tr("Simple precedence: aiiib")),
            example("operator-precedence", conflicts, Text::tr("Precedence settles four conflicts: n+n*n+n")),
            example("dangling-else", conflicts, Text::tr("The dangling else")),
            example("lr1-not-lalr", conflicts, Text::tr("LR(1) but not LALR(1)")),
            example("recovery", conflicts, Text::tr("Error recovery: n+*n"))};
}

BundledExample firstExample() {
    const std::vector<BundledExample> examples = bundledExamples();
    return *std::ranges::find(examples, "bcaa", &BundledExample::name);
}

} // namespace derivo
