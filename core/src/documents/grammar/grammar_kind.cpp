// A grammar as a kind of document.
#include "core/src/documents/grammar/grammar_jflap.h"
#include "core/src/documents/summary.h"
#include "core/src/formats/readers.h"

#include <derivo/formats/token_rule_text.h>
#include <derivo/formats/writers.h>
#include <derivo/grammar/chomsky_type.h>
#include <derivo/internal/documents/document_kind.h>
#include <derivo/internal/formats/lexicon.h>

namespace derivo {
namespace {

class GrammarKind final : public DocumentKind {
public:
    [[nodiscard]] bool recognises(const DocumentText& /*text*/)
        const override { // It is the last to be asked, and has the best messages for a text that is nothing else.
        return true;
    }

    void read(const DocumentText& text, Reading& reading) const override {
        reading = readGrammar(text.text, text.budget);
    }

    [[nodiscard]] std::string write(const Reading& reading) const override {
        return reading.isForeign()
                   ? writeGrammar(*reading.as<Grammar>(), reading.lexicon ? reading.lexicon->rules : TokenRules())
                   : reading.source;
    }

    [[nodiscard]] Text summary(const Reading& reading) const override {
        const Grammar& grammar = *reading.as<Grammar>();
        const std::size_t count = grammar.terminals().size();
        const Text plain =
            reading.mode == ReadingMode::Letters ? Text::tr("Read letter by letter") : Text::tr("Read word by word");
        return summaryOf({reading.isForeign() ? reading.format : plain,
                          Text::tr("start %1", Text::verbatim(grammar.name(grammar.start()), Role::Nonterminal)),
                          count == 0 || count > mostSymbolsListed
                              ? Text::plural("%n terminal", "%n terminals", count)
                              : Text::tr("terminals %1", symbolList(alphabetOf(grammar)))});
    }

    [[nodiscard]] Grammar symbols(const Reading& reading) const override { return *reading.as<Grammar>(); }

    [[nodiscard]] Grammar words(const Reading& reading, const Conversion& /*conversion*/,
                                const Budget& /*budget*/) const override {
        return *reading.as<Grammar>();
    }

    [[nodiscard]] bool isRegular(const Reading& reading) const override {
        return chomskyTypeOf(*reading.as<Grammar>()).number() == 3;
    }

    [[nodiscard]] const char* firstLesson() const override { return "grammar"; }

    [[nodiscard]] WordLesson lessonFor(const Text& word) const override {
        return {"derive", Text::tr("Derive %1", word)};
    }

    [[nodiscard]] Text objectionTo(Subject subject)
        const override { // It may still be of the wrong type, which the lesson says with the rule at fault.
        return subject == Subject::SetNotation ? needsSetNotation() : Text();
    }

    [[nodiscard]] const char* jflapType() const override { return "grammar"; }

    [[nodiscard]] std::string fromJflap(JflapSource& file) const override { return grammarFromJflap(file); }

    void toJflap(const Reading& reading, JflapTarget& file) const override { writeJflap(*reading.as<Grammar>(), file); }
};

} // namespace

template <> const DocumentKind& kindOf<Grammar>() {
    static const GrammarKind kind;
    return kind;
}

} // namespace derivo
