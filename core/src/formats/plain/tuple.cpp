#include "core/src/formats/plain/declarations.h"
#include "core/src/formats/plain/labels.h"
#include "core/src/formats/plain/several_grammars.h"

#include <derivo/internal/text/unicode.h>

namespace derivo {
namespace {

enum class TuplePart : std::uint8_t { Nonterminals, Terminals, Rules, Start, Whole };

/// The name of a part, up to its = or colon.
struct PartName {
    TuplePart part;
    /// With the sign, if it has one.
    std::size_t length;
    bool isWord;
};

std::optional<TuplePart> partNamed(std::u32string name) {
    const std::array<std::u32string_view, 5> names{
        U" vn n v nt nonterminal nonterminals nonterminalsymbols variables neterminale nieterminale ",
        U" vt t e Σ σ sigma terminal terminals terminalsymbols alphabet tokens terminale ",
        U" p r productions productionrules rules productii producții produkcje ",
        U" s start startsymbol startingsymbol startvariable axiom axioma initial ", U" g "};
    name.erase(name.starts_with(U'g') ? name.find_last_not_of(U"0123456789'") + 1 : name.size());
    const auto* const found = std::ranges::find_if(
        names, [&](std::u32string_view list) { return list.find(U' ' + name + U' ') != std::u32string_view::npos; });
    return found == names.end() ? std::nullopt : std::optional(static_cast<TuplePart>(found - names.begin()));
}

/// `line` runs to the end of a line. A word may be a heading, without a sign.
std::optional<PartName> partNameIn(LexemeView line) {
    // Room for a heading of several words.
    constexpr std::size_t mostLexemes = 6;
    std::u32string name;
    std::size_t length = line.size() > 1 && isBullet(line.front()) ? 1 : 0;
    for (; length < std::min(line.size(), mostLexemes) &&
           (line[length].kind == Lexeme::Kind::Name || line[length].is(U"-"));
         ++length) {
        name += lowered(line[length].text);
    }
    std::erase_if(name, [](char32_t c) { return c == U'_' || c == U'-'; });
    // G[S], or Terminals (T)
    const bool hasAside = length + 2 < line.size() && (line[length].is(U"[") || line[length].is(U"(")) &&
                          (line[length + 2].is(U"]") || line[length + 2].is(U")"));
    length += hasAside ? 3 : 0;
    const bool hasSign = length < line.size() && (line[length].is(U"=") || line[length].is(U":"));
    const std::optional<TuplePart> part = partNamed(name);
    // The letters of a tuple have at most an index, as in VN.
    const bool isWord = name.size() > 2;
    if (!part || (!hasSign && (!isWord || length < line.size()))) {
        return std::nullopt;
    }
    return PartName{*part, length + (hasSign ? 1 : 0), isWord};
}

class TupleReader {
public:
    TupleReader(std::vector<Lexemes> lines, Declarations& declarations, Reading& reading)
        : m_declarations(declarations), m_reading(reading) {
        std::vector<Lexemes> ruleLines;
        for (Lexemes& line : lines) {
            const std::optional<PartName> name = partNameIn(line);
            m_named += name ? 1 : 0;
            if (std::ranges::any_of(line, name ? Arrow::isReal : Arrow::isAny)) {
                ruleLines.emplace_back(name ? std::ranges::find_if(line, Arrow::isReal) : line.begin(), line.end());
            }
            m_lineEnds.insert(m_lineEnds.end(), line.size(), m_all.size() + line.size());
            std::ranges::move(line, std::back_inserter(m_all));
        }
        m_arrow = ruleLines.empty() ? std::nullopt : std::optional(Arrow::of(ruleLines));
        m_isTaken.resize(m_all.size());
    }

    std::vector<Lexemes> run() {
        for (std::size_t at = 0; at < m_all.size();) {
            const std::size_t next = readPart(at);
            m_hasRules = m_hasRules || (next == at && hasArrow(at, m_lineEnds[at]));
            at = next == at ? m_lineEnds[at] : takePunctuation(next);
        }
        std::vector<Lexemes> lines;
        for (std::size_t at = 0; at < m_all.size(); ++at) {
            if (m_isTaken[at]) {
                continue;
            }
            if (at == 0 || m_isTaken[at - 1] || m_lineEnds[at - 1] == at) {
                lines.emplace_back();
                m_all[at].gap = std::max<std::size_t>(m_all[at].gap, 2);
            }
            lines.back().push_back(std::move(m_all[at]));
        }
        return lines;
    }

    /// The names in G = (…) that may be the start symbol, the likeliest last.
    Lexemes candidates;
    std::vector<Lexemes> unnamedSets;

private:
    [[nodiscard]] LexemeView between(std::size_t from, std::size_t to) const {
        return LexemeView(m_all).subspan(from, to - from);
    }
    [[nodiscard]] bool isAt(std::size_t at, std::u32string_view sign) const {
        return at < m_all.size() && m_all[at].is(sign);
    }
    [[nodiscard]] bool startsLine(std::size_t at) const { return at >= m_all.size() || m_lineEnds[at - 1] == at; }
    [[nodiscard]] bool isArrow(const Lexeme& lexeme) const { return m_arrow && m_arrow->matches(lexeme); }
    [[nodiscard]] bool hasArrow(std::size_t from, std::size_t to) const {
        return std::ranges::any_of(between(from, to), [this](const Lexeme& each) { return isArrow(each); });
    }
    [[nodiscard]] bool mayEndPart(std::size_t at) const {
        return startsLine(at) || isAt(at, U",") || isAt(at, U";") || isAt(at, U".") || isAt(at, U")") ||
               partNameIn(between(at, m_lineEnds[at]));
    }

    std::size_t take(std::size_t from, std::size_t to) {
        for (std::size_t at = from; at < to; ++at) {
            m_isTaken[at] = true;
            m_reading.map.pieces.push_back({m_all[at].range, SourceMap::Kind::Remark});
            m_declarations.isAny = true;
        }
        return to;
    }

    std::size_t takePunctuation(std::size_t at) {
        const std::set<std::u32string> joiners{U",",    U";",   U".",    U":",     U"where",
                                               U"with", U"and", U"unde", U"gdzie", U"όπου"};
        while (!startsLine(at) && joiners.contains(m_all[at].text)) {
            at = take(at, at + 1);
        }
        return at;
    }

    /// Where rules are written with = or a colon, S = … is a rule.
    [[nodiscard]] bool isDeclared(const PartName& name, std::size_t value) const {
        const bool isBraced = isAt(value, U"{") || (name.part == TuplePart::Whole && isAt(value, U"("));
        const bool namesStart = name.part == TuplePart::Whole && isAt(value - 2, U"]");
        const bool isHeadOfRule = startsLine(value) && value < m_all.size() && isArrow(m_all[value]);
        if (!m_arrow || isHeadOfRule || (name.part == TuplePart::Whole && !isBraced && !namesStart)) {
            return false;
        }
        if (isArrow(m_all[value - 1])) {
            return name.isWord && name.part != TuplePart::Start && startsLine(value) && !m_hasRules;
        }
        return isBraced || namesStart || name.isWord || m_named > 1 || name.part == TuplePart::Start ||
               name.part == TuplePart::Rules;
    }

    /// Returns where it ends; `at` if there is none.
    std::size_t readPart(std::size_t at) {
        const std::optional<PartName> name = partNameIn(between(at, m_lineEnds[at]));
        if (!name || !isDeclared(*name, at + name->length)) {
            return at;
        }
        const std::size_t value = at + name->length;
        if (!m_seen.insert(name->part).second && m_hasRules) {
            warnOfSecondGrammar(between(at, m_all.size()), m_reading);
            return take(at, m_all.size());
        }
        std::size_t end = 0;
        if (name->part == TuplePart::Whole) {
            end = readWhole(value);
        } else if (name->part == TuplePart::Rules) {
            end = isAt(value, U"{") ? readRules(value) : value;
        } else if (name->part != TuplePart::Start) {
            end = readList(value,
                           name->part == TuplePart::Terminals ? m_declarations.terminals : m_declarations.nonterminals);
        } else if (end = readStart(value); end == value) {
            return at;
        }
        take(at, value);
        return end;
    }

    std::size_t readStart(std::size_t at) {
        const std::size_t braces = isAt(at, U"{") && isAt(at + 2, U"}") ? 1 : 0;
        if (at >= m_all.size() || m_all[at + braces].kind == Lexeme::Kind::Sign || !mayEndPart(at + 1 + (2 * braces))) {
            return at;
        }
        m_declarations.start = m_all[at + braces];
        return take(at, at + 1 + (2 * braces));
    }

    /// Takes out the braces only.
    std::size_t readRules(std::size_t open) {
        m_hasRules = true;
        take(open, open + 1);
        std::size_t depth = 0;
        for (std::size_t at = open + 1; at < m_all.size(); ++at) {
            if (isAt(at, U"}") && depth == 0 && mayEndPart(at + 1)) {
                return take(at, at + 1);
            }
            depth += (isAt(at, U"{") ? 1 : 0) - (isAt(at, U"}") && depth > 0 ? 1 : 0);
        }
        m_reading.report(Severity::Warning, m_all[open].range, Text::tr("This brace is never closed."));
        return m_all.size();
    }

    /// The closing brace of a list, in which a brace may be a symbol. Past the end if a rule comes first.
    std::size_t closerOf(std::size_t open) {
        std::size_t at = std::max(open + 1, m_searchedInVain);
        for (; at < m_all.size() && !Arrow::isReal(m_all[at]); ++at) {
            if (isAt(at, U"}") &&
                (startsLine(at + 1) || (!isAt(at - 1, U",") && mayEndPart(at + 1)) || isAt(at + 1, U"{"))) {
                return at;
            }
        }
        m_searchedInVain = at;
        return m_all.size();
    }

    std::size_t readList(std::size_t at, std::optional<Lexemes>& symbols) {
        if (const std::size_t close = isAt(at, U"{") ? closerOf(at) : m_all.size(); close < m_all.size()) {
            symbols = listedSymbols(between(at + 1, close));
            return take(at, close + 1);
        }
        std::size_t end = startsLine(at) ? at : m_lineEnds[at];
        while (startsLine(at) && end < m_all.size() && !hasArrow(end, m_lineEnds[end]) &&
               !partNameIn(between(end, m_lineEnds[end]))) {
            end = m_lineEnds[end];
        }
        symbols = listedSymbols(between(at, end));
        return take(at, end);
    }

    std::size_t readWhole(std::size_t open) {
        const std::u32string_view closer = isAt(open, U"(") ? U")" : U"}";
        if (isAt(open - 2, U"]")) {
            m_declarations.start = m_all[open - 3];
        }
        if (!isAt(open, U"(") && !isAt(open, U"{")) {
            return open;
        }
        std::size_t at = take(open, open + 1);
        for (std::size_t commas = 0; at < m_all.size() && !isAt(at, closer) &&
                                     (!startsLine(at) || !hasArrow(at, m_lineEnds[at]) || isAt(at, U"{"));) {
            if (const std::size_t close = isAt(at, U"{") ? closerOf(at) : at; close == m_all.size()) {
                at = readRules(at);
            } else if (close > at) {
                unnamedSets.push_back(listedSymbols(between(at + 1, close)));
                at = take(at, close + 1);
            } else {
                commas += isAt(at, U",") ? 1 : 0;
                candidates.insert(candidates.end(), commas < 2 ? 0 : 1, m_all[at]);
                at = take(at, at + 1);
            }
        }
        return take(at, at + (isAt(at, closer) ? 1 : 0));
    }

    Declarations& m_declarations;
    Reading& m_reading;
    Lexemes m_all;
    /// For each lexeme, where its line ends.
    std::vector<std::size_t> m_lineEnds;
    std::vector<bool> m_isTaken;
    std::optional<Arrow> m_arrow;
    std::set<TuplePart> m_seen;
    /// No list closes before here, so that many unclosed ones cost linear time.
    std::size_t m_searchedInVain = 0;
    std::size_t m_named = 0;
    bool m_hasRules = false;
};

} // namespace

void keepListedHashes(std::vector<Lexemes>& lines) {
    bool isInList = false;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        Lexemes& line = lines[i];
        const std::optional<PartName> name = partNameIn(line);
        isInList = name ? name->part == TuplePart::Terminals && name->isWord && name->length == line.size()
                        : isInList && line.size() == 1;
        // Otherwise it is the blank first line of a comment.
        if (isInList && line.front().is(U"#") && (i + 1 == lines.size() || !lines[i + 1].front().is(U"#"))) {
            line.front().kind = Lexeme::Kind::Quoted;
        }
    }
}

void takeTuple(std::vector<Lexemes>& lines, Declarations& declarations, Reading& reading) {
    if (std::ranges::none_of(lines, [](const Lexemes& line) { return partNameIn(line).has_value(); })) {
        return;
    }
    TupleReader reader(std::move(lines), declarations, reading);
    lines = reader.run();
    stripLabels(lines, reading);
    const SymbolHints::Names heads = headsIn(lines);
    const auto isHead = [&](const Lexeme& symbol) { return heads.contains(symbol.text); };
    for (Lexemes& symbols : reader.unnamedSets) {
        (std::ranges::any_of(symbols, isHead) ? declarations.nonterminals : declarations.terminals) =
            std::move(symbols);
    }
    // In G = (N, T, P, S) the P names the rules, even if a nonterminal has that name too.
    const auto rank = [&](const Lexeme& name) {
        return std::pair(isHead(name), partNamed(lowered(name.text)) != TuplePart::Rules);
    };
    if (const auto best = std::ranges::max_element(reader.candidates, {}, rank);
        !declarations.start && best != reader.candidates.end() && isHead(*best) &&
        (rank(*best).second || reader.candidates.back().text == best->text)) {
        declarations.start = *best;
    }
}

} // namespace derivo
