// Tests one word against set notation, and shows the values of the variables.
#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/kit/writing/parse_story.h"
#include "core/lessons/kit/writing/set_text.h"
#include "core/lessons/topics/language/language_lessons.h"
#include "core/lessons/topics/language/word_source.h"

#include <derivo/internal/formats/set_writer.h>
#include <derivo/languages/set_words.h>

#include <algorithm>
#include <optional>
#include <set>
#include <vector>

namespace derivo::lessons {
namespace {

std::optional<PatternFit> fitOfInput(const Request& request, const Observer<MembershipStep>& observer = {}) {
    try {
        return findFit(*request.reading->as<SetLanguage>(), request.input, observer, request.budget);
    } catch (const UndecidedVariable& undecided) {
        throw errorFor(undecided, *request.reading);
    }
}

Text equation(const Request& request, const std::string& name, const Text& value) {
    return Text::join({setText(*request.reading->as<SetLanguage>(), name), Text::sign(" = "), value});
}

/// n = 2, w = ab, |w| = 2
Text valuesOf(const Request& request, const PatternFit& fit) {
    const PatternSet& set = request.reading->as<SetLanguage>()->sets[fit.set];
    std::vector<Text> values;
    for (const VariableId id : fit.values.ids()) {
        const auto* word = std::get_if<Word>(&fit.values[id]);
        values.push_back(equation(request, set.variables[id].name,
                                  word == nullptr
                                      ? Text::number(static_cast<std::size_t>(std::get<std::int64_t>(fit.values[id])))
                                      : request.text.shortened(*word)));
    }
    const SetSpellings spellings(request.reading->as<SetLanguage>()->alphabet, set);
    std::set<std::string> named;
    for (const auto& [measure, value] : fit.measures) {
        if (named.insert(spellings[measure]).second) {
            values.push_back(equation(request, spellings[measure], Text::number(static_cast<std::size_t>(value))));
        }
    }
    return Text::list(std::move(values));
}

Verdict verdictOnMembership(const Request& request, const std::optional<PatternFit>& fit) {
    if (!fit) {
        return {Tone::Bad, {}, Text::tr("%1 is not in the language.", shortWord(request))};
    }
    return {Tone::Good,
            {},
            fit->values.empty()
                ? Text::tr("%1 is in the language.", shortWord(request))
                : Text::tr("%1 is in the language, with %2.", shortWord(request), valuesOf(request, *fit))};
}

class MembershipNarrator {
public:
    MembershipNarrator(LessonBuilder& lesson, const Request& request)
        : m_lesson(lesson), m_request(request), m_language(*request.reading->as<SetLanguage>()),
          m_table(lesson, "splits", Text::tr("Ways to split the word"), Table::Style::Rows) {
        for (const PatternSet& set : m_language.sets) {
            m_spellings.add(SetSpellings(m_language.alphabet, set));
        }
        m_table.content().hasOptionalTitles = true;
        m_table.addColumn({Text::tr("Pieces"), Table::Align::Left, Table::Join::Paragraphs});
        m_table.addColumn({Text::tr("Values"), Table::Align::Left, Table::Join::Paragraphs});
        m_result = m_table.addColumn({Text::tr("Result"), Table::Align::Left, Table::Join::Paragraphs});
        lesson.show({{m_table.id()}});
        lesson.assign({.pane = m_table.id(),
                       .instruction = Text::tr(
                           "Split the word %1 as the pattern says, in each way until one meets the conditions.",
                           wordToParse(request)),
                       .question = Text::tr("Is %1 in the language?", shortWord(request)),
                       .rows = Assignment::Rows::ToFind});
    }

    void tell(const PatternFails& event) {
        const Text pattern = patternOf(event.set);
        const WordView word = m_request.input;
        if (std::ranges::any_of(m_language.sets[event.set].variables, &Variable::isWord)) {
            m_lesson.step(Text::tr("However we split %1, the pieces do not have the form %2, with each variable one "
                                   "and the same word from its set.",
                                   shortWord(m_request), pattern));
        } else if (event.symbolsMatched == word.size()) {
            m_lesson.step(Text::tr("%1 ends before the pattern %2 is complete.", shortWord(m_request), pattern));
        } else if (event.symbolsMatched == 0) {
            m_lesson.step(Text::tr("No word of the form %1 starts with %2.", pattern, m_request.text(word.front())));
        } else {
            m_lesson.step(Text::tr("In a word of the form %1, no %2 can come after %3.", pattern,
                                   m_request.text(word[event.symbolsMatched]),
                                   m_request.text.shortened(word.first(event.symbolsMatched))));
        }
        finishRow({pattern, {}, Text::tr("does not fit")}, m_split, Tone::Bad);
    }

    void tell(const CountsClash& event) {
        if (hasRoom()) {
            m_lesson.step(
                Text::tr("We split the word into %1, but no values of the variables give all these pieces at once.",
                         piecesOf(event.fit)));
            finishRow({piecesOf(event.fit), {}, Text::tr("no values give these")}, m_solve, Tone::Bad);
        }
    }

    void tell(const RequirementFails& event) {
        if (hasRoom()) {
            const Text condition = setText(m_language, m_spellings[event.fit.set][event.requirement]);
            const Text values = valuesOf(m_request, event.fit);
            m_lesson.step(Text::tr("The pattern %1 fits with %2, but then %3 does not hold.", patternOf(event.fit.set),
                                   values, condition));
            finishRow({piecesOf(event.fit), values, Text::tr("%1 fails", condition)}, m_check, Tone::Bad);
        }
    }

    void tell(const WordFits& event) {
        m_lesson.step(Text::tr("We split the word into %1, and all conditions hold.", piecesOf(event.fit)));
        finishRow({piecesOf(event.fit), valuesOf(m_request, event.fit), Text::tr("fits")}, m_check, Tone::Good);
    }

    [[nodiscard]] Text remarkOnTheRest() const {
        return m_failures > mostFailuresShown
                   ? Text::plural("%n more way to split it fails too.", "%n more ways to split it fail too.",
                                  m_failures - mostFailuresShown)
                   : Text();
    }

private:
    static constexpr std::size_t mostFailuresShown = 8;

    bool hasRoom() { return ++m_failures <= mostFailuresShown; }
    [[nodiscard]] Text patternOf(SetId set) const {
        return setText(m_language, m_spellings[set][m_language.sets[set].pattern]);
    }

    /// aⁿ = aa, bᵐ = b. A plain symbol speaks for itself.
    [[nodiscard]] Text piecesOf(const PatternFit& fit) const {
        const PatternSet& set = m_language.sets[fit.set];
        std::vector<Text> pieces;
        for (std::size_t i = 0; i < fit.pieces.size(); ++i) {
            const PatternId part = set.patterns[set.pattern].parts[i];
            const Text piece = m_request.text.shortened(fit.pieces[i]);
            pieces.push_back(set.patterns[part].kind == Pattern::Kind::Letter
                                 ? piece
                                 : equation(m_request, m_spellings[fit.set][part], piece));
        }
        return pieces.empty() ? m_request.text.emptyWord() : Text::list(std::move(pieces));
    }

    void finishRow(std::vector<Text> cells, PrincipleId principle, Tone tone) {
        m_table.flag(m_table.addRow(Text::number(m_table.content().rows.size() + 1), std::move(cells)), m_result, tone);
        m_lesson.follows(principle);
        m_lesson.endGroup();
    }

    LessonBuilder& m_lesson;
    const Request& m_request;
    const SetLanguage& m_language;
    IdVector<SetId, SetSpellings> m_spellings;
    TableWriter m_table;
    ColumnId m_result;
    std::size_t m_failures = 0;
    PrincipleId m_split =
        m_lesson.addPrinciple(Text::tr("Split the word into one piece for each part of the pattern."));
    PrincipleId m_solve = m_lesson.addPrinciple(
        Text::tr("Find values of the variables that give those pieces. A variable has the same value everywhere."));
    PrincipleId m_check =
        m_lesson.addPrinciple(Text::tr("The word belongs if, for some split, the values meet all conditions."));
};

Lesson narrateMembership(const Request& request) {
    requireInput(request);
    LessonBuilder lesson(request);
    lesson.chapter(
        parseChapter, Text::tr("Test"),
        Text::tr("Is %1 in the language? We look for values of the variables that give it.", shortWord(request)));
    lesson.entitle(Text::tr("Is %1 in the set?", shortWord(request)));
    MembershipNarrator narrator(lesson, request);
    Verdict verdict = verdictOnMembership(request, fitOfInput(request, tellingTo(narrator)));
    verdict.full = Text::sentences({narrator.remarkOnTheRest(), verdict.full});
    lesson.conclude(verdict);
    return lesson.finish();
}

Verdict reportMembership(const Request& request, Json& json) {
    requireInput(request);
    const std::optional<PatternFit> fit = fitOfInput(request);
    Json& parse = json["parse"] = {{"accepted", fit.has_value()}, {"set", nullptr}, {"values", nullptr}};
    if (fit) {
        const PatternSet& set = request.reading->as<SetLanguage>()->sets[fit->set];
        parse["set"] = fit->set.index() + 1;
        parse["values"] = Json::object();
        for (const VariableId id : fit->values.ids()) {
            const auto* word = std::get_if<Word>(&fit->values[id]);
            parse["values"][set.variables[id].name] =
                word == nullptr ? Json(std::get<std::int64_t>(fit->values[id])) : toJson(request.grammar, *word);
        }
    }
    return verdictOnMembership(request, fit);
}

} // namespace

LessonType memberLesson() {
    return {{.name = "member",
             .group = Text::tr("Language"),
             .title = Text::tr("Test a word"),
             .summary = Text::tr("Whether a word is in a set, with the values of the variables"),
             .options = {inputSpec()},
             .subject = Subject::SetNotation,
             .opensAtEnd = true},
            noSidebarVerdict,
            reportMembership,
            narrateMembership};
}

} // namespace derivo::lessons
