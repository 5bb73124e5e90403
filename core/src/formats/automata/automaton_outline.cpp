#include "core/src/formats/automata/automaton_outline.h"

#include "core/src/formats/automata/clause_cutting.h"
#include "core/src/formats/automata/state_ranges.h"

#include <derivo/internal/formats/regex_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <iterator>
#include <set>
#include <utility>

namespace derivo {
namespace {

std::ptrdiff_t countOfSign(LexemeView lexemes, std::u32string_view sign) {
    return std::ranges::count_if(lexemes, [&](const Lexeme& each) { return each.is(sign); });
}

/// `q0 ∈ Q` and `F ⊆ Q` hold for any automaton.
bool saysWhatHolds(LexemeView lexemes) {
    return lexemes.size() > 2 && lexemes.size() < 5 &&
           (lexemes[1].is(U"∈") || lexemes[1].is(U"⊆") || lexemes[1].is(U"⊂")) &&
           (lexemes[2].text == U"Q" || lexemes[2].text == U"Γ");
}

AutomatonClause moveClauseAt(LexemeView& rest) {
    const LexemeView own = rest.first(clauseLength(rest, false));
    const LexemeView content = withoutTerminator(own, false);
    rest = rest.subspan(own.size());
    return {.range = rangeOf(own), .content = {content.begin(), content.end()}};
}

/// As in `q0 is the start state`.
std::optional<PartHeading> headingSaidOf(LexemeView lexemes) {
    const bool isSentence = lexemes.size() > 3 && lexemes[1].text == U"is" && lexemes[2].text == U"the";
    const std::optional<PartHeading> heading = isSentence ? partHeadingOf(lexemes.subspan(2)) : std::nullopt;
    return heading && heading->keyword != Keyword::Moves ? std::optional(PartHeading{.keyword = heading->keyword})
                                                         : std::nullopt;
}

/// The place of the bracket in `M = (Q, …`, `Let M = ({p, q}, …` or `(Q, Σ, …`.
std::optional<std::size_t> tupleOpenerIn(LexemeView lexemes) {
    constexpr std::size_t mostWords = 8;
    std::size_t at = 0;
    while (at < std::min(lexemes.size(), mostWords) && lexemes[at].kind == Lexeme::Kind::Name &&
           !namesMoves(lexemes[at])) {
        ++at;
    }
    const bool isNamed = at > 0 && at < lexemes.size() && (lexemes[at].is(U"=") || lexemes[at].is(U":="));
    const LexemeView rest = lexemes.subspan(isNamed ? at + 1 : 0);
    if (rest.empty()) {
        return std::nullopt;
    }
    const bool isAngled = rest[0].kind == Lexeme::Kind::Angled && std::ranges::count(rest[0].text, U',') > 3;
    const bool startsList = rest.size() == 1 ? isNamed
                                             : rest[1].is(U"{") || (rest.size() > 3 && rest[2].is(U",") &&
                                                                    (isNamed || partLetterOf(rest[3]) == U"Σ"));
    const bool opens = (rest[0].is(U"(") || rest[0].is(U"<")) && startsList;
    return isAngled || opens ? std::optional(lexemes.size() - rest.size()) : std::nullopt;
}

/// Without Markdown's marks, and without a bullet or number before a heading or δ.
Lexemes undecorated(const Lexemes& line) {
    Lexemes plain = line;
    for (const std::u32string_view mark : {U"`", U"**", U"$"}) {
        const auto isMark = [&](const Lexeme& each) { return each.is(mark); };
        const bool frames =
            mark == U"$"
                ? isMark(line.front()) && isMark(line.back())
                : std::ranges::any_of(LexemeView(line).first(std::min<std::size_t>(line.size(), 3)), isMark) &&
                      (line[0].kind == Lexeme::Kind::Sign || (line.size() > 1 && line[1].is(U".") && line[1].gap == 0));
        if (frames && countOfSign(line, mark) > 1) {
            std::erase_if(plain, isMark);
        }
    }
    if (plain.size() > 3) {
        const bool isNumbered = !plain[0].text.empty() && isDigit(plain[0].text[0]) && plain[1].gap == 0 &&
                                (plain[1].is(U".") || plain[1].is(U")"));
        const bool isBullet = plain[0].is(U"-") || plain[0].is(U"*") || plain[0].is(U"•");
        const LexemeView rest = LexemeView(plain).subspan(isNumbered ? 2 : 1);
        if ((isNumbered || isBullet) &&
            (startsFunctionMove(rest) || partHeadingOf(rest).value_or(PartHeading()).hasSign)) {
            return {rest.begin(), rest.end()};
        }
    }
    return plain;
}

class AutomatonOutliner {
public:
    explicit AutomatonOutliner(const std::vector<Lexemes>& lines) {
        for (const Lexemes& line : lines) {
            survey(line);
        }
        for (const Lexemes& line : lines) {
            const std::size_t before = m_outline.clauses.size();
            const Lexemes plain = undecorated(line);
            const bool isFence = countOfSign(line, U"`") == 3 && plain.size() < 2;
            for (LexemeView rest = isFence ? LexemeView() : plain; !rest.empty();) {
                m_depth > 0 ? continueClause(rest) : takeClause(rest, rest.size() == plain.size());
            }
            m_outline.isFree =
                m_outline.isFree || plain.size() != line.size() || m_outline.clauses.size() != before + 1;
        }
    }

    AutomatonOutline finish() { return std::move(m_outline); }

private:
    void survey(const Lexemes& line) {
        const std::optional<PartHeading> heading = partHeadingOf(undecorated(line));
        m_outline.hasMovesHeading = m_outline.hasMovesHeading || (heading && heading->keyword == Keyword::Moves);
        if (heading && heading->isOwn) {
            m_hasOwnStart = m_hasOwnStart || heading->keyword == Keyword::Start;
            if (heading->keyword != Keyword::Symbols && heading->keyword != Keyword::Stack) {
                std::ranges::move(namesAmong(LexemeView(line).subspan(std::min(heading->length, line.size()))),
                                  std::inserter(m_states, m_states.end()));
            }
        } else if (line.size() > 2) {
            m_states.insert(line[line.size() - (line.back().is(U")") || line.back().is(U"}") ? 2 : 1)].text);
        }
    }

    /// In Derivo's notation, `q0 = q1` is a move on the sign. `F = {q}` never is.
    [[nodiscard]] bool isMoveOnSign(const PartHeading& heading, LexemeView rest) const {
        if (heading.isOwn || heading.length != 2 || rest.size() < 3 || !m_hasOwnStart ||
            !m_states.contains(rest[0].text)) {
            return false;
        }
        const bool isSet = rest[2].is(U"{");
        return !(isSet && heading.keyword && heading.keyword != Keyword::Start) &&
               (isSet || rest.size() == 3 || !heading.keyword);
    }

    void takeClause(LexemeView& rest, bool startsLine) {
        const bool isLink = isLinkingWord(rest[0]) && (rest.size() < 3 || !startsLine ||
                                                       partHeadingOf(rest.subspan(1)).value_or(PartHeading()).hasSign);
        const bool isEnd = rest.size() == 1 && m_outline.hasMovesHeading && lowered(rest[0].text) == U"end";
        const bool isPunctuation = rest[0].is(U",") || rest[0].is(U";") || rest[0].is(U".") || rest[0].is(U":");
        const bool isBrace = m_section == Keyword::Moves &&
                             (rest[0].is(U"}") || (rest[0].is(U"{") && (rest.size() == 1 || rest[1].is(U"("))));
        if (isLink || isEnd || isBrace || (isPunctuation && (!startsLine || rest.size() == 1))) {
            m_outline.isFree = true;
            rest = rest.subspan(1);
        } else if (rest[0].is(startsLine ? U";" : U"#") || saysWhatHolds(rest)) {
            takeRemark(std::exchange(rest, {}));
        } else if (const std::optional<std::size_t> opener = tupleOpenerIn(rest)) {
            takeTuple(rest, *opener);
        } else if (const auto heading = partHeadingOf(rest); heading && !isMoveOnSign(*heading, rest)) {
            takeHeading(rest, *heading);
        } else {
            takeMove(rest);
        }
    }

    void takeRemark(LexemeView lexemes) {
        m_outline.remarks.push_back(rangeOf(lexemes));
        m_outline.isFree = true;
    }

    void takeTuple(LexemeView& rest, std::size_t opener) {
        AutomatonClause& tuple =
            m_outline.clauses.emplace_back(AutomatonClause{.range = rangeOf(rest), .isTuple = true});
        m_outline.isFree = true;
        m_section.reset();
        if (const Lexeme& first = rest[opener]; first.kind == Lexeme::Kind::Angled) {
            Reading unused;
            tuple.content =
                scanArguments({{}, {first.range.begin, first.range.begin}, U'(' + first.text + U')'}, unused);
            rest = rest.subspan(opener + 1);
        } else {
            tuple.content = {first};
            m_depth = 1;
            rest = rest.subspan(opener + 1);
        }
    }

    /// Up to the bracket that closes the last clause.
    void continueClause(LexemeView& rest) {
        AutomatonClause& clause = m_outline.clauses.back();
        if (!clause.isTuple && partHeadingOf(rest).value_or(PartHeading()).hasSign) {
            m_depth = 0;
        }
        while (m_depth > 0 && !rest.empty()) {
            const Lexeme& lexeme = clause.content.emplace_back(rest.front());
            const bool closesTuple = m_depth == 1 && (lexeme.is(U")") || lexeme.is(U">"));
            m_depth += (lexeme.is(U"{") ? 1 : 0) - (lexeme.is(U"}") || (clause.isTuple && closesTuple) ? 1 : 0);
            rest = rest.subspan(1);
        }
    }

    void takeHeading(LexemeView& rest, const PartHeading& heading) {
        const LexemeView whole = rest;
        rest = rest.subspan(heading.length);
        m_outline.isFree = m_outline.isFree || !heading.isOwn;
        const bool listsMoves =
            rest.size() > 1 && rest[0].is(U"{") && (rest[1].is(U"(") || startsFunctionMove(rest.subspan(1)));
        if (heading.keyword == Keyword::Moves || (listsMoves && !heading.keyword)) {
            m_section = Keyword::Moves;
            // δ: Q × Σ → Q says nothing of this automaton.
            if (rest.size() > 1 &&
                (rest[1].is(U"×") || rest[1].is(U"*") || (rest[0].text == U"Q" && lowered(rest[1].text) == U"x"))) {
                takeRemark(whole);
                rest = {};
            }
            return;
        }
        const bool listsSymbols = heading.keyword == Keyword::Symbols || heading.keyword == Keyword::Stack ||
                                  heading.keyword == Keyword::StackSymbols;
        const std::size_t length = rest.empty() ? 0 : clauseLength(rest, listsSymbols);
        LexemeView content = withoutTerminator(rest.first(length), listsSymbols);
        rest = rest.subspan(length);
        if (!content.empty() && content[0].is(U"{")) {
            const auto close = std::ranges::find_if(content, [](const Lexeme& each) { return each.is(U"}"); });
            m_depth = close == content.end() ? 1 : 0;
            // As in `Q = {p, q} is the set of states`.
            if (content.end() - close > 1 && countOfSign(content, U"{") == 1 &&
                (!heading.isOwn || (close + 1)->is(U"#"))) {
                takeRemark({close + 1, content.end()});
                content = {content.begin(), close + 1};
            }
        }
        m_section = content.empty() ? heading.keyword : std::nullopt;
        m_outline.clauses.push_back(
            {rangeOf(whole.first(heading.length + length)), heading, {content.begin(), content.end()}});
    }

    /// Whether it lists what the heading above it announces. Three names could be a move as well.
    [[nodiscard]] bool continuesSection(LexemeView content) const {
        if (!m_section || m_section == Keyword::Moves || startsFunctionMove(content)) {
            return false;
        }
        const AutomatonClause& headed = m_outline.clauses.back();
        if (m_outline.hasMovesHeading || (content.size() == 1 && (headed.heading.hasSign || !headed.heading.isOwn))) {
            return true;
        }
        if (std::ranges::any_of(content, isMoveArrow) || !headed.content.empty() ||
            (headed.heading.isOwn && !headed.heading.hasSign)) {
            return false;
        }
        const std::vector<std::u32string> names = namesAmong(content);
        const bool areAlike = names.size() > 1 && names[1].size() > 1 && names[0].starts_with(names[1][0]);
        return m_section != Keyword::Accept || content[0].is(U"{") || areAlike ||
               (names.size() == 2 && content.size() == 2);
    }

    void takeMove(LexemeView& rest) {
        AutomatonClause clause = moveClauseAt(rest);
        Lexemes& content = clause.content;
        if (continuesSection(content)) {
            extendSection(content);
            return;
        }
        if (m_section != Keyword::Moves) {
            m_section.reset();
        } else if (content.size() > 1 && content.back().is(U"}") &&
                   countOfSign(content, U"}") > countOfSign(content, U"{")) {
            content.pop_back();
            content.resize(withoutTerminator(content, false).size());
        }
        if (const std::optional<PartHeading> said = headingSaidOf(content)) {
            m_outline.isFree = true;
            m_outline.clauses.push_back({clause.range, *said, {content[0]}});
            return;
        }
        const bool isProse =
            content.size() > 1 && content.back().is(U":") && namesAmong(content).size() + 1 == content.size();
        if (isProse) {
            takeRemark(content);
        } else {
            m_outline.clauses.push_back(std::move(clause));
        }
    }

    /// Under `States:`, the lines `p, S` and `q, F` mark a start state and a final one.
    void extendSection(const Lexemes& content) {
        const auto isMark = [](const Lexeme& each) { return each.is(U",") || each.text == U"S" || each.text == U"F"; };
        const bool isMarked = m_section == Keyword::States && content.size() > 2 && content[1].is(U",") &&
                              (content[0].text.size() != 1 || !isCapital(content[0].text[0])) &&
                              std::ranges::all_of(LexemeView(content).subspan(1), isMark);
        const bool isBulleted = content.size() == 2 && content[0].is(U"-") && content[1].kind != Lexeme::Kind::Sign;
        const LexemeView names =
            isMarked ? LexemeView(content).first(1) : LexemeView(content).subspan(isBulleted ? 1 : 0);
        std::ranges::copy(names, std::back_inserter(m_outline.clauses.back().content));
        for (const Lexeme& mark : isMarked ? LexemeView(content).subspan(1) : LexemeView()) {
            if (!mark.is(U",")) {
                const Keyword keyword = mark.text == U"S" ? Keyword::Start : Keyword::Accept;
                m_outline.clauses.push_back({rangeOf(content), {.keyword = keyword}, {content[0]}});
                std::swap(m_outline.clauses.back(), *(m_outline.clauses.end() - 2));
            }
        }
    }

    AutomatonOutline m_outline;
    /// The heading that the next line stands under.
    std::optional<Keyword> m_section;
    /// How many brackets of the last clause are open.
    int m_depth = 0;
    bool m_hasOwnStart = false;
    /// The names that are states if the text is in Derivo's notation.
    std::set<std::u32string> m_states;
};

/// As in `{a-z}`.
bool isBareRangeAt(LexemeView rest) {
    const auto isEnd = [](const Lexeme& each) {
        return each.kind == Lexeme::Kind::Name && each.text.size() == 1 && each.text[0] <= U'z';
    };
    return rest.size() > 2 && isEnd(rest[0]) && rest[1].is(U"-") && rest[1].gap == 0 && isEnd(rest[2]) &&
           rest[0].text < rest[2].text;
}

} // namespace

std::vector<std::u32string> namesAmong(LexemeView lexemes) {
    std::vector<std::u32string> names;
    for (const Lexeme& lexeme : lexemes) {
        if (lexeme.kind != Lexeme::Kind::Sign) {
            names.push_back(lexeme.text);
        }
    }
    return names;
}

Mentions declaredNames(Keyword keyword, const AutomatonClause& clause) {
    LexemeView rest = clause.content;
    const bool isOwn = clause.heading.isOwn;
    if (keyword == Keyword::Start || keyword == Keyword::Accept || keyword == Keyword::States) {
        const bool isBracketed = rest.size() > 1 && rest[0].is(U"[") && rest.back().is(U"]");
        return statesAndRangesIn(isBracketed ? rest.subspan(1, rest.size() - 2) : rest);
    }
    if (!isOwn && keyword == Keyword::Symbols && rest.size() == 1) {
        return lettersIn(rest);
    }
    if (rest.size() > 2 && rest[0].is(U"[") && rest.back().is(U"]") && !rest[2].is(U"-")) {
        rest = rest.subspan(1, rest.size() - 2);
    }
    Mentions names;
    while (!rest.empty()) {
        std::size_t length = rest[0].is(U"[") && rest.size() > 4 && rest[2].is(U"-") ? 5 : 1;
        if (!isOwn && isBareRangeAt(rest)) {
            length = 3;
            for (std::string& name : charactersBetween(rest[0].text[0], rest[2].text[0])) {
                names.push_back({std::move(name), rangeOf(rest.first(length))});
            }
        } else if (!rest[0].is(U",") && !rest[0].is(U"{") && !rest[0].is(U"}") && !meansEmptyWord(rest[0])) {
            std::ranges::move(symbolsIn(rest.first(length)), std::back_inserter(names));
        }
        rest = rest.subspan(length);
    }
    return names;
}

std::vector<AutomatonClause> moveClausesIn(LexemeView lexemes) {
    std::vector<AutomatonClause> clauses;
    while (!lexemes.empty()) {
        clauses.push_back(moveClauseAt(lexemes));
    }
    return clauses;
}

AutomatonOutline outlineOfAutomaton(const std::vector<Lexemes>& lines) {
    AutomatonOutline outline = AutomatonOutliner(lines).finish();
    resolvePartLetters(outline);
    resolveBareHeaders(outline);
    return outline;
}

} // namespace derivo
