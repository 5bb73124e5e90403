// A finite automaton as a kind of document.
#include "core/src/documents/automaton/automaton_jflap.h"
#include "core/src/documents/summary.h"
#include "core/src/formats/readers.h"

#include <derivo/automata/linear_grammars.h>
#include <derivo/formats/writers.h>
#include <derivo/internal/documents/document_kind.h>

namespace derivo {
namespace {

class AutomatonKind final : public DocumentKind {
public:
    [[nodiscard]] bool recognises(const DocumentText& text) const override { return looksLikeAutomaton(text.scanned); }

    void read(const DocumentText& text, Reading& reading) const override { readAutomaton(text.scanned, reading); }

    [[nodiscard]] std::string write(const Reading& reading) const override {
        return reading.isForeign() ? writeAutomaton(*reading.as<Automaton>()) : reading.source;
    }

    [[nodiscard]] Text summary(const Reading& reading) const override {
        return summaryOf({reading.isForeign() ? reading.format : Text::tr("Read as a finite automaton"),
                          alphabetSummary(reading.as<Automaton>()->alphabet)});
    }

    [[nodiscard]] Grammar symbols(const Reading& reading) const override {
        return grammarOver(reading.as<Automaton>()->alphabet);
    }

    [[nodiscard]] Grammar words(const Reading& reading, const Conversion& /*conversion*/,
                                const Budget& /*budget*/) const override {
        requireStartState(reading.as<Automaton>()->states);
        return toGrammar(*reading.as<Automaton>()).grammar;
    }

    [[nodiscard]] bool isRegular(const Reading& /*reading*/) const override { return true; }

    [[nodiscard]] const char* firstLesson() const override { return "run"; }

    [[nodiscard]] WordLesson lessonFor(const Text& word) const override { return {"run", Text::tr("Run %1", word)}; }

    [[nodiscard]] Text objectionTo(Subject subject) const override {
        if (subject == Subject::SetNotation) {
            return needsSetNotation();
        }
        if (subject == Subject::RegularLanguage || subject == Subject::AnyLanguage) {
            return {};
        }
        return Text::tr("This lesson needs a grammar. The lesson regular-grammar makes one from an automaton.");
    }

    [[nodiscard]] const char* jflapType() const override { return "fa"; }

    [[nodiscard]] std::string fromJflap(JflapSource& file) const override { return automatonFromJflap(file); }

    void toJflap(const Reading& reading, JflapTarget& file) const override {
        writeJflap(*reading.as<Automaton>(), file);
    }
};

} // namespace

template <> const DocumentKind& kindOf<Automaton>() {
    static const AutomatonKind kind;
    return kind;
}

} // namespace derivo
