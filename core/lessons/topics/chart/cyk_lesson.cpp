#include "core/lessons/topics/chart/cyk_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/request/source_input.h"
#include "core/lessons/kit/stories/derivation_story.h"
#include "core/lessons/kit/transform/transform_principles.h"
#include "core/lessons/kit/transform/transform_story.h"
#include "core/lessons/kit/writing/grammar_report.h"
#include "core/lessons/kit/writing/input_text.h"
#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/kit/writing/parse_story.h"
#include "core/lessons/kit/writing/tree_reveal.h"
#include "core/lessons/topics/chart/cyk_guide.h"

#include <derivo/chart/all_trees.h>
#include <derivo/chart/cyk.h>
#include <derivo/transform/transformations.h>

namespace derivo::lessons {
namespace {

Transformed convertForCyk(const Request& request, const Observer<TransformStep>& observer) {
    return toChomskyForm(request.grammar, EmptyRules::Allowed, observer, request.budget);
}

/// The terminals keep their numbers, so the input stays as it is.
Grammar normalFormOf(const Request& request) {
    return isInChomskyForm(request.grammar) ? request.grammar : convertForCyk(request, {}).numberedAsInSteps;
}

Text cykEnding(const Request& request, const CykTable& triangle) {
    const Text& start = request.text(request.grammar.start());
    if (request.input.empty()) {
        return triangle.tree ? Text::tr("The word is empty, and %1 has an empty right side, so it is accepted.", start)
                             : Text::tr("The word is empty, and %1 has no empty right side, so it is rejected.", start);
    }
    return triangle.tree ? Text::tr("The start symbol %1 is in the top cell, so the word %2 is accepted.", start,
                                    shortWord(request))
                         : Text::tr("The start symbol %1 is not in the top cell, so the word %2 is rejected.", start,
                                    shortWord(request));
}

/// The triangle has no place for an error, but the author of a source text needs one. Earley's method finds it.
std::optional<ParseResult> rejectionOfSource(const Request& request, const CykTable& triangle) {
    if (!request.source || triangle.tree) {
        return std::nullopt;
    }
    return parseEarley(request.grammar, request.input, {}, request.budget).result;
}

Text whereSourceGoesWrong(const Request& request, const ParseResult& rejection) {
    const std::size_t position = rejection.errors.front().position;
    const auto [line, column] = request.source->rangeOf(position).begin;
    return position < request.input.size()
               ? Text::tr("The triangle does not show where the error is. Read from the left, the text goes wrong at "
                          "line %1, column %2, where it has %3.",
                          line, column, tokenText(request, position))
               : Text::tr("The text ends too early, at line %1, column %2.", line, column);
}

struct CykPrinciples {
    PrincipleId single, split, accept;
};

CykPrinciples addCykPrinciples(LessonBuilder& lesson, const Text& empty) {
    return {.single = lesson.addPrinciple(Text::tr("A is in the cell of a single symbol a if there is a rule A → a.")),
            .split = lesson.addPrinciple(
                Text::tr("A is in the cell of a longer part if A → BC, and B and C are in the cells "
                         "of two pieces that make it up.")),
            .accept = lesson.addPrinciple(Text::tr(
                "The word is accepted if the start symbol S is in the top cell. The empty word needs S → %1.", empty))};
}

class CykNarrator {
public:
    CykNarrator(LessonBuilder& lesson, const Request& request)
        : m_lesson(lesson), m_request(request), m_text(request.text),
          m_triangle(lesson, "triangle", Text::tr("Triangle"), Table::Style::Grid, Text::tr("Length")),
          m_rules(lesson, request.grammar, m_text, Text::tr("Rules")) {
        m_triangle.exercise().hasHoles = true;
        m_triangle.exercise().prompt = [](const Text& row, const Text& column) {
            return Text::tr("Which nonterminals derive the part of length %1 that starts at symbol %2?", row, column);
        };
        for (std::size_t i = 0; i < request.input.size(); ++i) {
            m_triangle.addColumn({Text::join({Text::number(i + 1), Text::verbatim(": "), tokenText(request, i)}),
                                  Table::Align::Centre, Table::Join::Set});
            m_triangle.addRow(Text::number(request.input.size() - i));
        }
        m_triangle.content().isTriangle = true;
        lesson.entitle(parsingHeading(Text::tr("CYK"), request));
        lesson.show({{m_triangle.id()}, {m_rules.id(), PaneRole::Given}});
        lesson.assign({.pane = m_triangle.id(),
                       .instruction = Text::tr("Fill in the CYK triangle for the word %1.", wordToParse(request)),
                       .question = Text::tr("Is %1 in the language?", shortWord(request))});
    }

    [[nodiscard]] PaneId pane() const { return m_triangle.id(); }
    [[nodiscard]] PaneId rules() const { return m_rules.id(); }

    void tell(const CykEntryAdded& event) {
        const Substring whole = event.substring;
        const Production& rule = m_request.grammar[event.production];
        const Text numbered = m_text.numbered(event.production);
        const Substring left{whole.begin, event.split};
        const Substring right{whole.begin + event.split, whole.length - event.split};
        m_lesson.step(whole.length == 1 ? Text::tr("By %1, %2 derives symbol %3, which is %4.", numbered,
                                                   m_text(rule.head()), whole.begin + 1, partOf(whole))
                                        : Text::tr("%1 derives %2 and %3 derives %4, so by %5, %6 derives %7.",
                                                   m_text(rule.rhs.front()), partOf(left), m_text(rule.rhs.back()),
                                                   partOf(right), numbered, m_text(rule.head()), partOf(whole)),
                      event.production);
        m_lesson.follows(whole.length == 1 ? m_principles.single : m_principles.split);
        m_triangle.put(rowOf(whole), ColumnId(whole.begin), m_text(rule.head()));
        m_rules.readProduction(event.production);
        if (whole.length > 1) {
            read(left);
            read(right);
        }
        m_isCellEmpty = false;
    }

    void tell(const CykCellFinished& event) {
        const Substring whole = event.substring;
        if (std::exchange(m_isCellEmpty, true)) {
            m_lesson.step(whole.length == 1
                              ? Text::tr("No rule has the right side %1, so this cell stays empty.", partOf(whole))
                              : Text::tr("However %1 is split in two, no rule has a nonterminal of each part on its "
                                         "right, so this cell stays empty.",
                                         partOf(whole)));
            m_lesson.follows(whole.length == 1 ? m_principles.single : m_principles.split);
            m_triangle.put(rowOf(whole), ColumnId(whole.begin), {});
            for (std::size_t split = 1; split < whole.length && whole.length < mostSplitsMarked; ++split) {
                read({whole.begin, split});
                read({whole.begin + split, whole.length - split});
            }
        }
        if (whole.begin + whole.length == m_request.input.size()) {
            m_lesson.endGroup(Text::tr("The row for the parts of length %1 is done.", whole.length));
        }
    }

    void conclude(const CykTable& triangle) {
        m_lesson.conclude({Tone::Plain, {}, cykEnding(m_request, triangle)});
        m_lesson.follows(m_principles.accept);
        m_lesson.ask([&] { return questionOn(triangle); });
        if (!m_request.input.empty()) {
            m_triangle.flag(RowId(0), ColumnId(0), triangle.tree ? Tone::Good : Tone::Bad);
            m_triangle.read(RowId(0), ColumnId(0));
        }
    }

private:
    static constexpr std::size_t mostSplitsMarked = 20;

    [[nodiscard]] Question questionOn(const CykTable& triangle) const {
        const Text& start = m_text(m_request.grammar.start());
        if (m_request.input.empty()) {
            return acceptOrReject(triangle.tree.has_value(),
                                  Text::tr("Look at the rules of %1, and at how each right side starts.", start),
                                  Text::tr("The empty word is accepted only if %1 has an empty right side.", start),
                                  cykEnding(m_request, triangle));
        }
        return acceptOrReject(triangle.tree.has_value(), Text::tr("Look at the cell for the whole word."),
                              Text::tr("The word is accepted only if the start symbol %1 is in the top cell.", start),
                              cykEnding(m_request, triangle));
    }

    [[nodiscard]] RowId rowOf(Substring substring) const { return RowId(m_request.input.size() - substring.length); }
    [[nodiscard]] Text partOf(Substring substring) const {
        return m_text.shortened(WordView(m_request.input).subspan(substring.begin, substring.length));
    }
    void read(Substring substring) const { m_triangle.read(rowOf(substring), ColumnId(substring.begin)); }

    LessonBuilder& m_lesson;
    const Request& m_request;
    const GrammarText& m_text;

    TableWriter m_triangle;
    ProductionList m_rules;
    bool m_isCellEmpty = true;
    CykPrinciples m_principles = addCykPrinciples(m_lesson, m_text.emptyWord());
};

Lesson narrateCyk(const Request& request) {
    requireInput(request);
    LessonBuilder lesson(request);
    const bool isNormal = isInChomskyForm(request.grammar);
    if (!isNormal) {
        lesson.chapter(
            "normal-form", Text::tr("Normal form"),
            Text::tr("CYK needs Chomsky normal form, in which each right side is two nonterminals or one terminal."));
        lesson.entitle(Text::tr("%1: before and after", Text::tr("Chomsky normal form")));
        const TransformPrinciples principles = addChomskyFormPrinciples(lesson, request);
        const TransformPanes panes = narrateTransform(
            lesson, request, Recording(request, std::bind_front(convertForCyk, std::cref(request))), principles, false);
        panes.show(lesson);
        panes.assign(lesson, Text::tr("Bring the grammar into Chomsky normal form."));
        lesson.conclude({Tone::Good, {}, Text::tr("The grammar is in Chomsky normal form.")});
    }
    const Request normal = withGrammar(request, normalFormOf(request));
    lesson.chapter(
        parseChapter, Text::tr("Parse"),
        Text::sentences(
            {Text::tr("Is %1 in the language?", shortWord(request)), howInputIsRead(request),
             Text::tr("Each cell gets the nonterminals that derive one part of the word: the column says where "
                      "it starts, and the row how long it is.")}));
    CykNarrator narrator(lesson, normal);
    if (!isNormal) {
        lesson.takeProductionsFrom(narrator.rules());
    }
    const auto triangle =
        std::make_shared<const CykTable>(parseCyk(normal.grammar, normal.input, tellingTo(narrator), request.budget));
    narrator.conclude(*triangle);
    if (const std::optional<ParseResult> rejection = rejectionOfSource(request, *triangle)) {
        lesson.say(whereSourceGoesWrong(request, *rejection));
        lesson.pointAtInput(request.source->rangeOf(rejection->errors.front().position));
    }
    lesson.guide(narrator.pane(), guideToTriangle(normal, triangle));
    if (const std::optional<ParseTree>& tree = triangle->tree; tree) {
        narrateTreeFound(lesson, normal, *tree);
        if (!isNormal) {
            lesson.show({{narrator.rules(), PaneRole::Given}});
        }
    }
    return lesson.finish();
}

Verdict reportCyk(const Request& request, Json& json) {
    requireInput(request);
    const Request normal = withGrammar(request, normalFormOf(request));
    const CykTable triangle = parseCyk(normal.grammar, normal.input, {}, request.budget);
    const bool isNormal = isInChomskyForm(request.grammar);
    json["converted"] = !isNormal;
    json["parse"]["accepted"] = triangle.tree.has_value();
    if (!request.wantsSummary) {
        describeGrammar(normal.grammar, json["grammar"]);
        json["triangle"] = Json::array();
        for (const std::vector<SymbolSet>& row : triangle.rows) {
            Json cells = Json::array();
            for (const SymbolSet& cell : row) {
                cells.push_back(toJson(normal.grammar, cell));
            }
            json["triangle"].push_back(std::move(cells));
        }
    }
    if (triangle.tree && !request.wantsSummary) {
        // Production numbers always mean the user's rules, of which the triangle knows nothing.
        json["parse"]["productions"] =
            toJson(isNormal ? leftmostOf(*triangle.tree)
                            : parseEarley(request.grammar, request.input, {}, request.budget).result.productions);
    }
    if (const std::optional<ParseResult> rejection = rejectionOfSource(request, triangle)) {
        Verdict ofEarley;
        reportParse(request, *rejection, json, ofEarley);
        return {
            Tone::Bad, {}, Text::sentences({cykEnding(normal, triangle), whereSourceGoesWrong(request, *rejection)})};
    }
    return {triangle.tree ? Tone::Good : Tone::Bad, {}, cykEnding(normal, triangle)};
}

} // namespace

LessonType cykLesson() {
    return {{"cyk",
             Text::tr("Any context-free language"),
             Text::tr("CYK"),
             Text::tr("The triangle of Cocke, Younger and Kasami"),
             {inputSpec()}},
            noSidebarVerdict,
            reportCyk,
            narrateCyk};
}

} // namespace derivo::lessons
