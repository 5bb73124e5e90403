#include "core/lessons/request.h"

#include "core/formats/documents/document.h"
#include "core/formats/word_reader.h"
#include "core/lessons/notation_settings.h"

namespace derivo {
namespace {

bool isFree(const Grammar& grammar, const std::string& name) {
    return !name.empty() && !grammar.findTerminal(name) && !grammar.findNonterminal(name);
}

/// A grammar that has the wanted marker as a terminal is shown with another.
std::string freeEndMarker(const Grammar& grammar, const std::string& wanted) {
    for (const std::string& marker : std::vector<std::string>{wanted, "#", "$", "⊣", "EOF"}) {
        if (isFree(grammar, marker)) {
            return marker;
        }
    }
    return grammar.name(grammar.endMarker());
}

void requireContextFree(const Grammar& grammar, const GrammarText& text, const SourceMap& map) {
    for (const ProductionId id : grammar.productions()) {
        if (grammar[id].lhs.size() > 1) {
            throw Unsuitable(
                map.productions[id],
                Text::tr("This lesson needs a context-free grammar, but %1 has several symbols on its left. "
                         "If %2 is one name, write it in angle brackets.",
                         text.numbered(id), text(grammar[id].lhs)),
                {{Text::tr("Open the overview"), "grammar", {}, {}, {}, Offer::lastStep},
                 {Text::tr("Derive a word in it"), "derive"}});
        }
    }
}

OptionValues checked(const LessonInfo& info, const OptionValues& values) {
    OptionValues own;
    for (const OptionSpec& spec : info.options) {
        if (const auto given = values.find(spec.name); given != values.end()) {
            if (const Text objection = spec.objectionTo(given->second); !objection.empty()) {
                throw OptionError(spec.name, {}, objection);
            }
            own[spec.name] = given->second;
        } else if (spec.fallback) {
            own[spec.name] = *spec.fallback;
        }
    }
    return own;
}

void requireKind(const LessonInfo& info, DocumentKind kind) {
    if (info.takes(kind)) {
        return;
    }
    if (kind == DocumentKind::Pushdown) {
        throw Unsuitable({}, Text::tr("This is a pushdown automaton. The lessons for it are pda, words and compare."),
                         {});
    }
    if (kind == DocumentKind::Expression) {
        throw Unsuitable(
            {},
            Text::tr("This text is read as a regular expression, and the lesson needs a grammar. Write rules with an "
                     "arrow, as in S → aSb | ab, or let the lesson regular-grammar make them."),
            {});
    }
    throw Unsuitable(
        {}, Text::tr("This lesson needs a grammar. The lesson regular-grammar makes one from an automaton."), {});
}

Grammar grammarOrAlphabet(const Reading& reading) {
    if (const std::optional<Grammar> grammar = reading.grammar) {
        return *grammar;
    }
    if (!reading.isWhole()) {
        throw std::invalid_argument("the text has errors");
    }
    if (reading.expression) {
        return grammarOver(reading.expression->alphabet);
    }
    return grammarOver(reading.automaton ? reading.automaton->alphabet : reading.pushdown->alphabet);
}

std::shared_ptr<const Reading> readSecond(const std::string& text, const Limits& limits) {
    if (text.empty()) {
        return nullptr;
    }
    auto reading = std::make_shared<const Reading>(readDocument(text, PlusMeaning::Guess, limits));
    for (const Diagnostic& diagnostic : reading->diagnostics) {
        if (diagnostic.severity == Severity::Error) {
            throw OptionError(secondOption, diagnostic.range, diagnostic.message);
        }
    }
    return reading;
}

} // namespace

std::string Request::option(std::string_view name) const {
    const auto found = options.find(name);
    return found == options.end() ? std::string() : found->second;
}

const char* homeLessonOf(DocumentKind kind) {
    constexpr std::array lessons{"grammar", "run", "nfa", "pda"};
    return lessons.at(static_cast<std::size_t>(kind));
}

Request makeRequest(const LessonType& type, std::shared_ptr<const Reading> reading, const OptionValues& values,
                    Budget budget, const OptionValues& notationGiven) {
    requireKind(type.info, reading->kind);
    const Grammar grammar = grammarOrAlphabet(*reading);
    Notation notation = notationFrom(notationValues(reading->settings, notationGiven));
    notation.endMarker = freeEndMarker(grammar, notation.endMarker);
    notation.emptyWord = isFree(grammar, notation.emptyWord) ? notation.emptyWord : Notation().emptyWord;
    Request request{
        grammar,          GrammarText(grammar, notation), std::move(reading), checked(type.info, values), false, {},
        std::move(budget)};
    request.notation = notation;
    if (type.info.subject == Subject::ContextFreeGrammar || type.info.subject == Subject::PushdownLanguage) {
        requireContextFree(grammar, request.text, request.reading->map);
    }
    request.second = readSecond(request.option(secondOption), request.budget.limits());
    request.hasInput = request.options.contains(inputOption);
    try {
        request.input = readWord(grammar, request.option(inputOption), notation.endMarker, request.reading->aliases);
    } catch (const InputError& error) {
        throw OptionError(inputOption, error.diagnostic().range, error.diagnostic().message);
    }
    return request;
}

Text titleOf(const Reading& reading, const LessonInfo& info) {
    return reading.settings.title.empty() ? info.title : Text::verbatim(reading.settings.title);
}

Request withGrammar(Request request, const Grammar& grammar) {
    request.grammar = grammar;
    request.text = GrammarText(grammar, request.notation);
    return request;
}

Request withinLimit(Request request, Limit limit, std::size_t most) {
    Limits limits = request.budget.limits();
    limits.set(limit, std::min(limits.of(limit), most));
    request.budget = request.budget.with(limits);
    return request;
}

Offer showing(const Request& request, WordView word) {
    const std::string typed = word.empty() ? Notation().emptyWord : writeWord(request.grammar, word);
    const DocumentKind kind = request.reading->kind;
    const Text shown = request.text.shortened(word);
    const char* runner = kind == DocumentKind::Pushdown ? "pda" : "run";
    return {kind == DocumentKind::Grammar ? Text::tr("Derive %1", shown) : Text::tr("Run %1", shown),
            kind == DocumentKind::Grammar ? "derive" : runner,
            {{inputOption, typed}},
            {},
            parseChapter,
            Offer::lastStep};
}

} // namespace derivo
