#include "core/lessons/kit/request/source_input.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/formats/pattern_text.h>
#include <derivo/internal/formats/source_reader.h>
#include <derivo/internal/formats/word_reader.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo::lessons {
namespace {

ReadInput readTerminalNames(const Request& request, const std::string& text) {
    return {readWord(request.grammar, text, request.notation.endMarker, request.reading->aliases)};
}

bool listsTerminals(const std::string& text) {
    return text.starts_with(terminalsMark) &&
           (text.size() == terminalsMark.size() || text[terminalsMark.size()] == ' ');
}

ReadInput readAsSource(const Request& request, const std::string& text) {
    SourceInput source{.text = toCodePoints(text), .lexemes = {}};
    auto read = readSource(*request.reading->lexicon, source.text, request.budget);
    if (const auto* error = std::get_if<Diagnostic>(&read)) {
        if (text == request.notation.emptyWord || text == Notation().emptyWord) {
            return {};
        }
        throw InputError(error->range, error->message);
    }
    auto& [word, scanned] = std::get<ScannedWord>(read);
    source.lexemes.reserve(word.size());
    for (const auto& token : scanned.tokens) {
        source.lexemes.push_back({token.offset, token.length});
    }
    for (std::size_t at = source.text.find(U'\n'); at != std::u32string::npos; at = source.text.find(U'\n', at + 1)) {
        source.lineStarts.push_back(at + 1);
    }
    return {std::move(word), std::make_shared<const SourceInput>(std::move(source))};
}

/// None if it cannot be read that way.
std::optional<ReadInput> tryReading(ReadInput (*read)(const Request&, const std::string&), const Request& request,
                                    const std::string& text) {
    try {
        return read(request, text);
    } catch (const InputError&) {
        return std::nullopt;
    } catch (const LimitReached&) {
        return std::nullopt;
    }
}

/// None if no text is scanned into the word, or if the scanner is too large to be built.
std::optional<std::string> trySourceFor(const Request& request, WordView word) {
    std::vector<std::string> terminals(word.size());
    std::ranges::transform(word, terminals.begin(), [&](Symbol symbol) { return request.grammar.name(symbol); });
    try {
        return writeSource(*request.reading->lexicon, terminals, request.budget);
    } catch (const LimitReached&) {
        return std::nullopt;
    }
}

} // namespace

std::string SourceInput::textOf(std::size_t position) const {
    return toUtf8(std::u32string_view(text).substr(lexemes[position].offset, lexemes[position].length));
}

std::size_t SourceInput::offsetOf(std::size_t position) const {
    if (position < lexemes.size()) {
        return lexemes[position].offset;
    }
    return lexemes.empty() ? 0 : lexemes.back().offset + lexemes.back().length;
}

SourceRange SourceInput::rangeOf(std::size_t position) const {
    const auto placeOf = [this](std::size_t offset) {
        const auto next = std::ranges::upper_bound(lineStarts, offset);
        return Position{static_cast<std::size_t>(next - lineStarts.begin()), offset - *std::prev(next) + 1};
    };
    const std::size_t begin = offsetOf(position);
    return {placeOf(begin), placeOf(begin + (position < lexemes.size() ? lexemes[position].length : 0))};
}

ReadInput readInput(const Request& request, const std::string& text) {
    const Lexicon* lexicon = request.reading->lexicon.get();
    if (lexicon == nullptr || text.empty()) {
        return readTerminalNames(request, text);
    }
    if (listsTerminals(text)) {
        return readTerminalNames(request, std::string(terminalsMark.size(), ' ') + text.substr(terminalsMark.size()));
    }
    const std::optional<ReadInput> named =
        lexicon->prefersNames ? tryReading(readTerminalNames, request, text) : std::nullopt;
    if (!named) {
        return readAsSource(request, text);
    }
    const std::optional<ReadInput> scanned = tryReading(readAsSource, request, text);
    return scanned && scanned->word == named->word ? *scanned : *named;
}

std::vector<std::string> splitInputList(const Request& request, const std::string& text) {
    const Lexicon* lexicon = request.reading->lexicon.get();
    return lexicon == nullptr || lexicon->prefersNames ? splitWordList(request.grammar, text)
                                                       : splitSourceList(*lexicon, text, request.budget);
}

std::string inputFor(const Request& request, WordView word) {
    const Lexicon* lexicon = request.reading ? request.reading->lexicon.get() : nullptr;
    std::string named = word.empty() ? Notation().emptyWord : writeWord(request.grammar, word);
    if (request.source && std::ranges::equal(word, request.input)) {
        return request.option(inputOption);
    }
    // A real language has thousands of conflicts with a word each, and too large a scanner to write them all out.
    constexpr std::size_t mostTerminalsToWriteOut = 60;
    if (lexicon == nullptr || (lexicon->prefersNames && request.grammar.terminals().size() > mostTerminalsToWriteOut)) {
        return named;
    }
    const std::optional<std::string> text = word.empty() ? named : trySourceFor(request, word);
    const std::optional<ReadInput> back = text ? tryReading(readInput, request, *text) : std::nullopt;
    if (lexicon->prefersNames) {
        return text && back && back->source && back->word.size() == word.size() ? *text : named;
    }
    return text && back && back->word.size() == word.size() ? *text : std::string(terminalsMark) + ' ' + named;
}

Text sourceExcerpt(std::u32string_view text, std::size_t longest) {
    std::string shown;
    for (const char32_t c : text.substr(0, text.size() > longest ? longest - 1 : longest)) {
        shown += c == U' ' ? " " : visibleText({&c, 1});
    }
    return Text::verbatim(text.size() > longest ? shown + "…" : shown, Role::Terminal);
}

Text tokenText(const Request& request, std::size_t position) {
    constexpr std::size_t longestLexeme = 16;
    const Symbol terminal = request.input[position];
    if (!request.source || request.source->textOf(position) == request.grammar.name(terminal)) {
        return request.text(terminal);
    }
    const auto [offset, length] = request.source->lexemes[position];
    return applied(request.text(terminal),
                   sourceExcerpt(std::u32string_view(request.source->text).substr(offset, length), longestLexeme));
}

} // namespace derivo::lessons
