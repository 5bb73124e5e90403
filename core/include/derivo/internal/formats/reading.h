// Everything that reading a document's text gives.
#pragma once
#include <derivo/automata/regex.h>
#include <derivo/grammar/budget.h>
#include <derivo/grammar/grammar.h>
#include <derivo/internal/formats/source_map.h>
#include <derivo/languages/set_language.h>
#include <derivo/pushdown/pushdown.h>

#include <array>
#include <map>
#include <variant>

namespace derivo {

/// A % line whose meaning is left to whoever uses it.
struct SettingLine {
    /// What follows the keyword, parted by spaces that are not in double quotes.
    std::vector<std::string> words;
    SourceRange range;
};

/// What % lines say about how a document opens.
struct DocumentSettings {
    std::string title;
    std::optional<std::string> input;
    std::optional<std::string> tests;
    std::optional<std::string> endMarker;
    /// A lesson's name and options, as on the command line.
    std::vector<std::string> lesson;
    SourceRange lessonRange;
    /// Each is name=value.
    std::vector<std::string> notation;
    SourceRange notationRange;
    /// The %draw lines, which place the parts of a diagram.
    std::vector<SettingLine> drawing;
    /// Where the language of a task stands: what follows each %task.
    std::vector<SourceRange> task;
    /// The forms that its answer must have.
    std::vector<SettingLine> requirements;
    /// The task in the lecturer's words, to be shown in place of its language.
    std::string wording;
    /// Bison's `%define lr.type`, if it asks for another method than LALR(1). Its one word is ielr or canonical-lr.
    std::optional<SettingLine> lrType;
};

enum class ReadingMode : std::uint8_t { Letters, Words, Yacc };

class AttributeGrammar;
struct AutomatonDraft;
class DocumentKind;
struct Lexicon;

/// A document that poses a task, and has no answer yet.
struct Unanswered {};

/// One alternative for each kind of document, in the order in which they are tried on a text.
using DocumentContent = std::variant<Unanswered, SetLanguage, Pushdown, Automaton, Regex, Grammar>;

struct Reading {
    std::string source;
    /// The text was a JFLAP file, and `source` is what it became.
    bool isImported = false;
    /// Says which other tool's format it is in, as in "Read as a Yacc file". Empty for Derivo's own notations.
    Text format;
    /// What it was taken for, even if it has errors. `readDocument` and `readExpression` set it.
    const DocumentKind* kind = nullptr;
    /// None if there is an error.
    std::optional<DocumentContent> content;
    /// Where the parts of an automaton stand in its text.
    std::shared_ptr<const AutomatonDraft> automatonDraft;
    /// Where each variable of set notation is first used.
    IdVector<SetId, IdVector<VariableId, SourceRange>> variablePlaces;
    /// In the order of the text.
    std::vector<Diagnostic> diagnostics;
    ReadingMode mode = ReadingMode::Words;
    /// The other ways to cut the text into symbols.
    std::vector<Fix> otherReadings;
    SourceMap map;
    DocumentSettings settings;
    /// The language that the document's task asks for, if it poses one. The document itself is the answer.
    std::shared_ptr<const Reading> task;
    /// Other spellings of terminals, for input words.
    std::map<std::string, std::string> aliases;
    /// The token rules of a grammar, which make its inputs source text. Null if it has none.
    std::shared_ptr<const Lexicon> lexicon;
    /// The semantic rules of a grammar. Null if it has none.
    std::shared_ptr<const AttributeGrammar> attributes;

    /// How many there were of each severity, with those that were too many to keep.
    std::array<std::size_t, 3> reported{};

    void report(Severity severity, SourceRange range, Text message, std::optional<Fix> fix = {});
    [[nodiscard]] bool hasErrors() const;
    /// Derivo's % lines and edits would spoil such a text for the tool that it belongs to.
    [[nodiscard]] bool isForeign() const { return mode == ReadingMode::Yacc || !format.empty(); }
    [[nodiscard]] bool isWhole() const { return content.has_value(); }
    /// Throws std::invalid_argument if it has errors.
    [[nodiscard]] const DocumentContent& whole() const;
    /// Null if it is of another kind, or has errors.
    template <class Content> [[nodiscard]] const Content* as() const {
        return content ? std::get_if<Content>(&*content) : nullptr;
    }
    template <class Content> [[nodiscard]] bool is() const { return as<Content>() != nullptr; }
    /// Null if there is none.
    [[nodiscard]] const Diagnostic* firstError() const;
};

/// Throws LimitReached if this UTF-8 text is too long for a document.
void checkLength(std::string_view text, const Limits& limits);

/// For reading back what Derivo wrote, which other limits have bounded already.
Limits limitsForOwnText();

} // namespace derivo
