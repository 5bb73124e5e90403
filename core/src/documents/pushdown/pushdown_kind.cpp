// A pushdown automaton as a kind of document.
#include "core/src/documents/pushdown/pushdown_jflap.h"
#include "core/src/documents/summary.h"
#include "core/src/formats/readers.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/documents/document_kind.h>
#include <derivo/pushdown/pushdown_runs.h>

namespace derivo {
namespace {

class PushdownKind final : public DocumentKind {
public:
    [[nodiscard]] bool recognises(const DocumentText& text) const override {
        return looksLikeAutomaton(text.scanned) && usesStack(text.scanned);
    }

    void read(const DocumentText& text, Reading& reading) const override { readAutomaton(text.scanned, reading); }

    [[nodiscard]] std::string write(const Reading& reading) const override {
        return reading.isForeign() ? writePushdown(*reading.as<Pushdown>()) : reading.source;
    }

    [[nodiscard]] Text summary(const Reading& reading) const override {
        return summaryOf({reading.isForeign() ? reading.format : Text::tr("Read as a pushdown automaton"),
                          alphabetSummary(reading.as<Pushdown>()->alphabet)});
    }

    [[nodiscard]] Grammar symbols(const Reading& reading) const override {
        return grammarOver(reading.as<Pushdown>()->alphabet);
    }

    [[nodiscard]] Grammar words(const Reading& reading, const Conversion& conversion,
                                const Budget& budget) const override {
        const Pushdown& automaton = *reading.as<Pushdown>();
        requireStartState(automaton.states);
        return toGrammar(automaton, conversion.acceptance.value_or(automaton.likelyAcceptance()), budget);
    }

    [[nodiscard]] bool isRegular(const Reading& /*reading*/) const override { return false; }

    [[nodiscard]] const char* firstLesson() const override { return "pda"; }

    [[nodiscard]] WordLesson lessonFor(const Text& word) const override { return {"pda", Text::tr("Run %1", word)}; }

    [[nodiscard]] Text objectionTo(Subject subject) const override {
        if (subject == Subject::SetNotation) {
            return needsSetNotation();
        }
        if (subject == Subject::PushdownLanguage || subject == Subject::AnyLanguage) {
            return {};
        }
        return Text::tr("This is a pushdown automaton. The lessons for it are pda, words and compare.");
    }

    [[nodiscard]] const char* jflapType() const override { return "pda"; }

    [[nodiscard]] std::string fromJflap(JflapSource& file) const override { return pushdownFromJflap(file); }

    void toJflap(const Reading& reading, JflapTarget& file) const override {
        writeJflap(*reading.as<Pushdown>(), file);
    }
};

} // namespace

template <> const DocumentKind& kindOf<Pushdown>() {
    static const PushdownKind kind;
    return kind;
}

} // namespace derivo
