// A task without an answer as a kind of document. Its language is empty.
#include "core/src/formats/plain/directives.h"

#include <derivo/internal/documents/document_kind.h>

#include <algorithm>

namespace derivo {
namespace {

class UnansweredKind final : public DocumentKind {
public:
    [[nodiscard]] bool recognises(const DocumentText& text) const override {
        const auto has = [&](std::u32string_view keyword) {
            return std::ranges::count(text.scanned.directives, keyword, &DirectiveLine::keyword) > 0;
        };
        return text.scanned.lines.empty() && has(U"%task") && !has(U"%regex");
    }

    void read(const DocumentText& text, Reading& reading) const override {
        // A line such as %start may be the beginning of the answer.
        GrammarDraft unused;
        readDirectives(text.scanned.directives, unused, reading);
        if (!reading.hasErrors()) {
            reading.content = Unanswered();
        }
    }

    [[nodiscard]] std::string write(const Reading& reading) const override { return reading.source; }
    [[nodiscard]] Text summary(const Reading& /*reading*/) const override {
        return Text::tr("A task. Type your answer below its lines.");
    }
    [[nodiscard]] Grammar symbols(const Reading& /*reading*/) const override { return grammarOver({}); }

    [[nodiscard]] Grammar words(const Reading& reading, const Conversion& /*conversion*/,
                                const Budget& /*budget*/) const override {
        return symbols(reading);
    }

    [[nodiscard]] bool isRegular(const Reading& /*reading*/) const override { return false; }
    [[nodiscard]] const char* firstLesson() const override { return "task"; }
    [[nodiscard]] WordLesson lessonFor(const Text& word) const override { return {"task", word}; }

    [[nodiscard]] Text objectionTo(Subject subject) const override {
        return subject == Subject::AnyLanguage ? Text()
                                               : Text::tr("The task has no answer yet. Type one below its lines.");
    }
};

} // namespace

template <> const DocumentKind& kindOf<Unanswered>() {
    static const UnansweredKind kind;
    return kind;
}

} // namespace derivo
