#include "core/lessons/kit/request/request.h"

#include "core/lessons/kit/request/notation_settings.h"
#include "core/lessons/kit/request/source_input.h"

#include <derivo/internal/documents/document.h>

namespace derivo::lessons {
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
                {{.label = Text::tr("Open the overview"), .lesson = "grammar", .step = Offer::lastStep},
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

std::shared_ptr<const Reading> readSecond(const std::string& text, const Limits& limits) {
    if (text.empty()) {
        return nullptr;
    }
    auto reading = std::make_shared<const Reading>(readDocument(text, PlusMeaning::Guess, limits));
    if (const Diagnostic* error = reading->firstError()) {
        throw OptionError(secondOption, error->range, error->message);
    }
    return reading;
}

} // namespace

std::string Request::option(std::string_view name) const {
    const auto found = options.find(name);
    return found == options.end() ? std::string() : found->second;
}

Request makeRequest(const LessonType& type, std::shared_ptr<const Reading> reading, const OptionValues& values,
                    Budget budget, const OptionValues& notationGiven) {
    if (!reading->isWhole()) {
        throw std::invalid_argument("the text has errors");
    }
    if (const Text objection = reading->kind->objectionTo(type.info.subject); !objection.empty()) {
        throw Unsuitable({}, objection, {});
    }
    const Grammar grammar = reading->kind->symbols(*reading);
    Notation notation = notationFrom(notationValues(reading->settings, notationGiven));
    notation.endMarker = freeEndMarker(grammar, notation.endMarker);
    notation.emptyWord = isFree(grammar, notation.emptyWord) ? notation.emptyWord : Notation().emptyWord;
    Request request{.grammar = grammar,
                    .text = GrammarText(grammar, notation),
                    .reading = std::move(reading),
                    .options = checked(type.info, values),
                    .budget = std::move(budget),
                    .notation = notation};
    if (type.info.subject == Subject::ContextFreeGrammar || type.info.subject == Subject::PushdownLanguage) {
        requireContextFree(grammar, request.text, request.reading->map);
    }
    request.second = readSecond(request.option(secondOption), request.budget.limits());
    request.hasInput = request.options.contains(inputOption);
    try {
        ReadInput input = type.readsOwnInput ? ReadInput() : readInput(request, request.option(inputOption));
        request.input = std::move(input.word);
        request.source = std::move(input.source);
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
    const std::string typed = inputFor(request, word);
    const auto [lesson, label] = request.reading->kind->lessonFor(request.text.shortened(word));
    return {.label = label,
            .lesson = lesson,
            .options = {{inputOption, typed}},
            .chapter = parseChapter,
            .step = Offer::lastStep};
}

} // namespace derivo::lessons
