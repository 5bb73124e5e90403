#include "core/lessons/topics/sets/sets_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/stories/sets_guide.h"
#include "core/lessons/kit/stories/sets_table.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/topics/sets/sets_principles.h"

#include <derivo/internal/formats/word_reader.h>

namespace derivo::lessons {
namespace {

std::optional<Word> stringOf(const Request& request) {
    if (request.option("of").empty()) {
        return std::nullopt;
    }
    try {
        return readSentence(request.grammar, request.option("of"));
    } catch (const InputError& error) {
        throw OptionError("of", error.diagnostic().range, error.diagnostic().message);
    }
}

class SetsNarrator {
public:
    SetsNarrator(LessonBuilder& lesson, const Request& request)
        : m_lesson(lesson), m_request(request), m_text(request.text), m_k(request.count("k")),
          m_sets(open(SetKind::First), request, m_k, {SetKind::First, SetKind::Follow, SetKind::Eff}),
          m_passes(passTable()) {}

    void tell(const PassBegan& event) {
        if (event.kind != m_kind) {
            closeChapter();
            open(m_kind = event.kind);
            m_principles = addSetPrinciples(m_lesson, m_text, m_kind, m_k);
            m_passes = passTable();
        } else if (event.pass > 1) {
            m_lesson.endGroup(
                Text::plural("Pass %1 over the rules adds %n word. Something changed, so another pass must follow.",
                             "Pass %1 over the rules adds %n words. Something changed, so another pass must follow.",
                             m_added, m_pass));
        }
        m_pass = event.pass;
        m_added = 0;
        m_passes.addColumn({Text::tr("Pass %1", m_pass), Table::Align::Left, Table::Join::Commas});
    }

    void tell(const WordAdded& event) {
        m_lesson.step(Text::sentences({m_added++ == 0 ? Text::tr("Pass %1.", m_pass) : Text(), reasonFor(event)}),
                      event.production);
        m_lesson.follows(m_principles.of(event, m_request.grammar));
        m_sets.add(event.kind, event.nonterminal, event.word);
        m_passes.put(rowOf(m_request.grammar, event.nonterminal), ColumnId(m_pass - 1), m_text(event.word));
        readParts(event.because);
    }

    void closeChapter() {
        constexpr std::size_t mostPassesShown = 30;
        m_lesson.step(Text::tr("Pass %1 adds nothing, so the %2 sets are complete.", m_pass, setName(m_kind, m_k)));
        m_lesson.follows(m_principles.repeat);
        m_sets.closeColumn(m_kind);
        m_lesson.entitle(Text::tr("Computing the %1 sets", setName(m_kind, m_k)));
        m_lesson.show({{m_sets.id()}});
        if (m_pass <= mostPassesShown) {
            m_lesson.show({{m_passes.id(), PaneRole::Consulted}});
        }
    }

    [[nodiscard]] const SetsTable& table() const { return m_sets; }

    /// Returns the pane of the string's sets.
    PaneId tellString(const LookaheadSets& sets, const Word& symbols) {
        m_lesson.chapter(
            "string", Text::tr("String"),
            Text::tr(
                "For the string %1, take a word from the set of each symbol in turn, join them, and keep the first %2.",
                m_text(symbols), lengthText()));
        const StringSetPrinciples principles = addStringSetPrinciples(m_lesson, m_k);
        TableWriter table(m_lesson, "string", Text::tr("Sets of the string"), Table::Style::Grid);
        table.exercise().prompt = m_sets.exercise().prompt;
        const RowId row = table.addRow(m_text(symbols));
        for (const SetKind kind : {SetKind::First, SetKind::Eff}) {
            const ColumnId column = table.addColumn({setName(kind, m_k), Table::Align::Left, Table::Join::Set});
            const Text name = applied(setName(kind, m_k), m_text(symbols));
            const PrincipleId principle = kind == SetKind::First ? principles.first : principles.eff;
            const WordSet words = kind == SetKind::First ? sets.firstOf(symbols, {Word()}, m_request.budget)
                                                         : sets.effOf(symbols, m_request.budget);
            for (const Word& word : words) {
                const std::vector<Contribution> parts = sets.explain(kind, symbols, word);
                m_lesson.step(parts.empty()
                                  ? Text::tr("The empty string derives only %1, so %1 joins %2.", m_text(word), name)
                                  : Text::tr("Take %1. So %2 joins %3.", partsText(parts), m_text(word), name));
                m_lesson.follows(principle);
                table.put(row, column, m_text(word));
                readParts(parts);
            }
            if (words.empty()) {
                m_lesson.step(Text::tr("One of the sets that it needs is empty, so %1 is empty too.", name));
                m_lesson.follows(principle);
                table.put(row, column, {});
            }
            m_lesson.endGroup(Text::tr("%1 is %2.", name, m_text.set(words)));
        }
        m_lesson.entitle(Text::tr("The sets of the string %1", m_text.shortened(symbols)));
        m_lesson.show({{m_sets.id(), PaneRole::Consulted}, {table.id()}});
        m_lesson.assign(
            {table.id(), Text::tr("Compute %1 and %2.", applied(setName(SetKind::First, m_k), m_text(symbols)),
                                  applied(setName(SetKind::Eff, m_k), m_text(symbols)))});
        return table.id();
    }

private:
    LessonBuilder& open(SetKind kind) {
        const Text name = setName(kind, m_k);
        if (kind == SetKind::First) {
            m_lesson.chapter("first", name,
                             Text::tr("%1 of a nonterminal holds the first %2 of each word that it derives, or the "
                                      "whole word if that is shorter. We pass over the rules until nothing changes.",
                                      name, lengthText()));
        } else if (kind == SetKind::Follow) {
            m_lesson.chapter("follow", name,
                             Text::tr("%1 of a nonterminal holds the first %2 of what can come after it. We look at "
                                      "each place where it stands on a right side, until nothing changes.",
                                      name, lengthText()));
        } else {
            m_lesson.chapter("eff", name,
                             Text::tr("%1 is the part of %2 that can be derived without erasing a leading nonterminal. "
                                      "So rules for %3 add nothing here.",
                                      name, setName(SetKind::First, m_k), m_text.emptyWord()));
        }
        return m_lesson;
    }

    TableWriter passTable() {
        TableWriter table(m_lesson, "passes", Text::tr("What each pass adds to %1", setName(m_kind, m_k)),
                          Table::Style::Grid);
        table.exercise().isWithheld = true;
        for (const Symbol nonterminal : m_request.grammar.nonterminals()) {
            table.addRow(m_text(nonterminal));
        }
        return table;
    }

    [[nodiscard]] Text lengthText() const { return Text::plural("terminal", "%n terminals", m_k); }
    [[nodiscard]] Text nameOf(SetKind kind, Symbol symbol) const { return applied(setName(kind, m_k), m_text(symbol)); }

    void readParts(const std::vector<Contribution>& parts) const {
        for (const Contribution& part : parts) {
            m_sets.readSet(part.kind, part.symbol);
        }
    }

    [[nodiscard]] Text partsText(const std::vector<Contribution>& parts) const {
        std::vector<Text> texts;
        texts.reserve(parts.size());
        for (const Contribution& part : parts) {
            texts.push_back(m_request.grammar.isTerminal(part.symbol)
                                ? m_text(part.symbol)
                                : Text::tr("%1 from %2", m_text(part.word), nameOf(part.kind, part.symbol)));
        }
        return Text::list(std::move(texts));
    }

    [[nodiscard]] bool areTerminals(const std::vector<Contribution>& parts) const {
        return std::ranges::all_of(
            parts, [this](const Contribution& part) { return m_request.grammar.isTerminal(part.symbol); });
    }

    [[nodiscard]] Text reasonFor(const WordAdded& event) const {
        const Text rule = m_text.numbered(event.production);
        const Text word = m_text(event.word);
        const Text target = nameOf(event.kind, event.nonterminal);
        if (event.kind == SetKind::Follow) {
            return reasonToFollow(event, rule, word, target);
        }
        if (event.because.empty()) {
            return Text::tr("By %1, %2 can vanish, so %3 joins %4.", rule, m_text(event.nonterminal), word, target);
        }
        if (areTerminals(event.because)) {
            return Text::tr("The right side of %1 starts with %2, so %2 joins %3.", rule, word, target);
        }
        const Contribution& first = event.because.front();
        if (event.because.size() == 1) {
            return Text::tr("The right side of %1 starts with %2, and %3 is in %4. So %3 joins %5.", rule,
                            m_text(first.symbol), word, nameOf(first.kind, first.symbol), target);
        }
        return Text::tr("Along the right side of %1, take in turn %2. That starts with %3, which joins %4.", rule,
                        partsText(event.because), word, target);
    }

    [[nodiscard]] Text reasonToFollow(const WordAdded& event, const Text& rule, const Text& word,
                                      const Text& target) const {
        const Text& symbol = m_text(event.nonterminal);
        if (event.production == startProduction) {
            return Text::tr("%1 is the start symbol, and the input ends after it. So %2 joins %3.", symbol, word,
                            target);
        }
        if (areTerminals(event.because)) {
            return Text::tr("In %1, %2 stands right after %3. So %2 joins %4.", rule, word, symbol, target);
        }
        const Contribution& last = event.because.back();
        const Text source = nameOf(last.kind, last.symbol);
        const bool restVanishes = std::all_of(event.because.begin(), event.because.end() - 1,
                                              [](const Contribution& part) { return part.word.empty(); });
        if (last.kind == SetKind::Follow && restVanishes) {
            return event.because.size() == 1
                       ? Text::tr("%1 ends %2, so whatever follows %3 can follow %1. %4 is in %5, and joins %6.",
                                  symbol, rule, m_text(last.symbol), word, source, target)
                       : Text::tr("In %2, all that stands after %1 can vanish, so whatever follows %3 can follow %1. "
                                  "%4 is in %5, and joins %6.",
                                  symbol, rule, m_text(last.symbol), word, source, target);
        }
        if (event.because.size() == 1) {
            return Text::tr("In %1, %2 stands right after %3, and %4 is in %5. So %4 joins %6.", rule,
                            m_text(last.symbol), symbol, word, source, target);
        }
        return Text::tr("After %1 in %2, take in turn %3. That starts with %4, which joins %5.", symbol, rule,
                        partsText(event.because), word, target);
    }

    LessonBuilder& m_lesson;
    const Request& m_request;
    const GrammarText& m_text;
    std::size_t m_k;
    SetKind m_kind = SetKind::First;
    std::size_t m_pass = 0;
    std::size_t m_added = 0;
    SetsTable m_sets;
    TableWriter m_passes;
    SetPrinciples m_principles = addSetPrinciples(m_lesson, m_text, m_kind, m_k);
};

Lesson narrateSetsLesson(const Request& request) {
    const std::optional<Word> symbols = stringOf(request);
    LessonBuilder lesson(request);
    SetsNarrator narrator(lesson, request);
    const auto sets = std::make_shared<const LookaheadSets>(
        computeSets(request.grammar, request.count("k"), tellingTo(narrator), request.budget));
    narrator.closeChapter();
    narrator.table().assign(lesson, sets);
    if (symbols) {
        lesson.guide(narrator.tellString(*sets, *symbols), guideToSetsOf(request, sets, *symbols));
    }
    return lesson.finish();
}

Verdict reportSetsLesson(const Request& request, Json& json) {
    const Grammar& grammar = request.grammar;
    const std::optional<Word> symbols = stringOf(request);
    const LookaheadSets sets = computeSets(grammar, request.count("k"), {}, request.budget);
    json["k"] = sets.k;
    if (!request.wantsSummary) {
        json["first"] = byNonterminal(grammar, sets.first);
        json["follow"] = byNonterminal(grammar, sets.follow);
        json["eff"] = byNonterminal(grammar, sets.eff);
    }
    if (symbols) {
        json["of"] = {{"first", toJson(grammar, sets.firstOf(*symbols, {Word()}, request.budget))},
                      {"eff", toJson(grammar, sets.effOf(*symbols, request.budget))}};
    }
    return {Tone::Plain,
            {},
            Text::plural("The sets of %n nonterminal, with k = %1.", "The sets of %n nonterminals, with k = %1.",
                         grammar.nonterminals().size(), sets.k)};
}

} // namespace

LessonType setsLesson() {
    OptionSpec of{"of", OptionSpec::Kind::Line, Text::tr("Of the string"),
                  Text::tr("A string of terminals and nonterminals whose sets are wanted too")};
    of.chapter = "string";
    return {{"sets",
             Text::tr("Grammar"),
             Text::tr("FIRST, FOLLOW, EFF"),
             Text::tr("FIRST, FOLLOW and EFF sets for any k"),
             {lookaheadSpec(), of}},
            [](const Request&) { return Verdict(); },
            reportSetsLesson,
            narrateSetsLesson};
}

} // namespace derivo::lessons
