// A language in set notation as a kind of document.
#include "core/src/documents/summary.h"
#include "core/src/formats/plain/directives.h"
#include "core/src/formats/readers.h"

#include <derivo/internal/documents/document_kind.h>
#include <derivo/internal/formats/set_writer.h>

namespace derivo {
namespace {

class SetNotationKind final : public DocumentKind {
public:
    [[nodiscard]] bool recognises(const DocumentText& text) const override {
        return looksLikeSet(text.text, text.scanned);
    }

    void read(const DocumentText& text, Reading& reading) const override {
        readSettingsOnly(text.scanned.directives, reading);
        readSetNotation(text.text, reading);
    }

    [[nodiscard]] std::string write(const Reading& reading) const override { return reading.source; }

    [[nodiscard]] Text summary(const Reading& reading) const override {
        constexpr std::size_t longestQuoted = 120;
        const std::string written = writeSetLanguage(*reading.as<SetLanguage>());
        return summaryOf({written.size() > longestQuoted ? Text::tr("Read as set notation")
                                                         : Text::tr("Read as the set %1", written),
                          alphabetSummary(reading.as<SetLanguage>()->alphabet)});
    }

    [[nodiscard]] Grammar symbols(const Reading& reading) const override {
        return grammarOver(reading.as<SetLanguage>()->alphabet);
    }

    [[nodiscard]] Grammar words(const Reading& /*reading*/, const Conversion& /*conversion*/,
                                const Budget& /*budget*/) const override {
        throw InputError({}, objectionTo(Subject::AnyGrammar));
    }

    [[nodiscard]] bool isRegular(const Reading& /*reading*/) const override { return false; }
    [[nodiscard]] const char* firstLesson() const override { return "words"; }
    [[nodiscard]] WordLesson lessonFor(const Text& word) const override {
        return {"member", Text::tr("Test %1", word)};
    }

    [[nodiscard]] Text objectionTo(Subject subject) const override {
        if (subject == Subject::SetNotation || subject == Subject::AnyLanguage) {
            return {};
        }
        return Text::tr("This text is read as set notation, from which Derivo cannot make a grammar or an automaton. "
                        "The lessons for it are words, member and compare.");
    }
};

} // namespace

template <> const DocumentKind& kindOf<SetLanguage>() {
    static const SetNotationKind kind;
    return kind;
}

} // namespace derivo
