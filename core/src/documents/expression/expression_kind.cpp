// A regular expression as a kind of document.
#include "core/src/documents/expression/expression_jflap.h"
#include "core/src/documents/summary.h"
#include "core/src/formats/readers.h"

#include <derivo/automata/linear_grammars.h>
#include <derivo/internal/documents/document.h>
#include <derivo/internal/documents/document_kind.h>

namespace derivo {
namespace {

class ExpressionKind final : public DocumentKind {
public:
    [[nodiscard]] bool recognises(const DocumentText& text) const override { return looksLikeExpression(text.scanned); }

    void read(const DocumentText& text, Reading& reading) const override {
        readExpressionLines(text.scanned, text.plus, reading);
    }

    [[nodiscard]] std::string write(const Reading& reading) const override {
        return writeExpression(*reading.as<Regex>());
    }

    [[nodiscard]] Text summary(const Reading& reading) const override {
        return summaryOf({Text::tr("Read as an expression"), alphabetSummary(reading.as<Regex>()->alphabet)});
    }

    [[nodiscard]] Grammar symbols(const Reading& reading) const override {
        return grammarOver(reading.as<Regex>()->alphabet);
    }

    [[nodiscard]] Grammar words(const Reading& reading, const Conversion& conversion,
                                const Budget& budget) const override {
        return toGrammar(toNfa(*reading.as<Regex>(), conversion.construction, {}, budget)).grammar;
    }

    [[nodiscard]] bool isRegular(const Reading& /*reading*/) const override { return true; }

    [[nodiscard]] const char* firstLesson() const override { return "nfa"; }

    [[nodiscard]] WordLesson lessonFor(const Text& word) const override { return {"run", Text::tr("Run %1", word)}; }

    [[nodiscard]] Text objectionTo(Subject subject) const override {
        if (subject == Subject::SetNotation) {
            return needsSetNotation();
        }
        if (subject == Subject::RegularLanguage || subject == Subject::AnyLanguage) {
            return {};
        }
        return Text::tr(
            "This text is read as a regular expression, and the lesson needs a grammar. Write rules with an "
            "arrow, as in S → aSb | ab, or let the lesson regular-grammar make them.");
    }

    [[nodiscard]] const char* jflapType() const override { return "re"; }

    [[nodiscard]] std::string fromJflap(JflapSource& file) const override { return expressionFromJflap(file); }

    void toJflap(const Reading& reading, JflapTarget& file) const override { writeJflap(*reading.as<Regex>(), file); }
};

} // namespace

template <> const DocumentKind& kindOf<Regex>() {
    static const ExpressionKind kind;
    return kind;
}

} // namespace derivo
