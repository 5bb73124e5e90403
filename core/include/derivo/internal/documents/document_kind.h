// All that differs between the kinds of document. A kind is an alternative of DocumentContent and a class that
// describes it, in a folder of core/src/documents.
#pragma once

#include <derivo/automata/regex_to_nfa.h>
#include <derivo/formats/parse_automaton.h>
#include <derivo/internal/documents/subject.h>
#include <derivo/internal/formats/reading.h>

namespace derivo {

struct ScannedText;
class JflapSource;
class JflapTarget;

/// What a kind's reader is given.
struct DocumentText {
    std::string_view text;
    const ScannedText& scanned;
    PlusMeaning plus;
    const Budget& budget;
};

/// The user's choices in going from a document to a grammar.
struct Conversion {
    NfaConstruction construction = NfaConstruction::Thompson;
    /// Without one, the automaton's own marks decide.
    std::optional<Acceptance> acceptance{};
};

/// A reading that is given to it must be whole and of this kind, except in `read`.
class DocumentKind {
public:
    DocumentKind() = default;
    DocumentKind(const DocumentKind&) = delete;
    DocumentKind& operator=(const DocumentKind&) = delete;
    virtual ~DocumentKind() = default;

    /// Asked only if no kind before it has taken the text.
    [[nodiscard]] virtual bool recognises(const DocumentText& text) const = 0;
    /// Sets the content unless there is an error, which it reports or throws as InputError.
    virtual void read(const DocumentText& text, Reading& reading) const = 0;
    /// In Derivo's own notation.
    [[nodiscard]] virtual std::string write(const Reading& reading) const = 0;
    /// One line on how it was read.
    [[nodiscard]] virtual Text summary(const Reading& reading) const = 0;

    /// For reading and writing words: a grammar with its symbols, and with rules only if it has some.
    [[nodiscard]] virtual Grammar symbols(const Reading& reading) const = 0;
    /// A grammar of its words, whose terminals have the numbers of `symbols`. Throws InputError and LimitReached.
    [[nodiscard]] virtual Grammar words(const Reading& reading, const Conversion& conversion,
                                        const Budget& budget) const = 0;
    /// By its form alone.
    [[nodiscard]] virtual bool isRegular(const Reading& reading) const = 0;

    /// The lesson that it opens on.
    [[nodiscard]] virtual const char* firstLesson() const = 0;
    struct WordLesson {
        const char* name;
        /// For the button that opens it.
        Text label;
    };
    /// The lesson that shows why this word is in the language.
    [[nodiscard]] virtual WordLesson lessonFor(const Text& word) const = 0;
    /// Why a lesson on that subject cannot take it; empty if it can.
    [[nodiscard]] virtual Text objectionTo(Subject subject) const = 0;
    [[nodiscard]] bool serves(Subject subject) const { return objectionTo(subject).empty(); }

    /// What <type> says in its JFLAP file. A kind that JFLAP lacks leaves these three as they are, and then throws.
    [[nodiscard]] virtual const char* jflapType() const { return "none"; }
    /// As Derivo's own text. Throws InputError and TextError.
    [[nodiscard]] virtual std::string fromJflap(JflapSource& file) const;
    /// Throws TextError.
    virtual void toJflap(const Reading& reading, JflapTarget& file) const;
};

/// An alternative of DocumentContent that has no line here does not compile.
template <class Content> const DocumentKind& kindOf() = delete;
template <> const DocumentKind& kindOf<Unanswered>();
template <> const DocumentKind& kindOf<SetLanguage>();
template <> const DocumentKind& kindOf<Pushdown>();
template <> const DocumentKind& kindOf<Automaton>();
template <> const DocumentKind& kindOf<Regex>();
template <> const DocumentKind& kindOf<Grammar>();

/// In the order of DocumentContent.
std::vector<const DocumentKind*> documentKinds();

/// Throws InputError unless one of the states is a start state.
void requireStartState(const IdVector<StateId, State>& states);

/// For `objectionTo`, of the kinds that are no set.
Text needsSetNotation();

} // namespace derivo
