#include <derivo/internal/formats/precedence_edit.h>

namespace derivo {
namespace {

TextEdit insertion(Position place, std::string text) {
    return {{place, place}, std::move(text)};
}

/// A level above all the others.
TextEdit appendLevels(const SourceMap& map, const std::string& lines) {
    return insertion(map.endOfDeclarations, map.endOfDeclarations.column == 1 ? lines + "\n" : "\n" + lines);
}

/// A level just below the existing one with this index, or above all if there is none.
TextEdit insertLevel(const SourceMap& map, std::size_t index, const std::string& line) {
    return index < map.precedenceKeywords.size() ? insertion(map.precedenceKeywords[index].begin, line + "\n")
                                                 : appendLevels(map, line);
}

struct Contender {
    std::string spelling;
    std::uint32_t level = 0;
};

/// %precedence ranks them without deciding an associativity that nobody has asked about yet.
TextEdit rank(const SourceMap& map, const Contender& loser, const Contender& winner) {
    const std::string keyword = "%precedence ";
    if (loser.level == 0 && winner.level == 0) {
        return appendLevels(map, keyword + loser.spelling + "\n" + keyword + winner.spelling);
    }
    return loser.level == 0 ? insertLevel(map, winner.level - 1, keyword + loser.spelling)
                            : insertLevel(map, loser.level, keyword + winner.spelling);
}

std::string freshName(const Grammar& grammar, ProductionId production) {
    std::string name = "RULE" + std::to_string(production.index());
    while (grammar.findTerminal(name) || grammar.findNonterminal(name)) {
        name += '_';
    }
    return name;
}

} // namespace

std::vector<TextEdit> editsToSettle(const Grammar& grammar, const SourceMap& map, ProductionId production,
                                    Symbol terminal, Preference preference) {
    if (map.spellings.empty() || terminal == grammar.endMarker() ||
        grammar.name(grammar[production].head()).starts_with("$@")) {
        return {};
    }
    std::optional<Symbol> lender = grammar.precedenceSymbol(production);
    // What stands for %no-default-prec is not in the text.
    lender = lender && map.spellings[*lender].empty() ? std::nullopt : lender;
    const Contender token{map.spellings[terminal], grammar.precedence(terminal).level};
    const Contender rule = lender ? Contender{map.spellings[*lender], grammar.precedence(*lender).level}
                                  : Contender{freshName(grammar, production)};
    const std::string associativity = preference == Preference::Reduce ? "%left" : "%right";
    if (rule.level != 0 && token.level != 0) {
        return rule.level == token.level
                   ? std::vector<TextEdit>{{map.precedenceKeywords[rule.level - 1], associativity}}
                   : std::vector<TextEdit>();
    }
    if (lender == terminal) {
        return {appendLevels(map, associativity + " " + token.spelling)};
    }
    const TextEdit ranking = preference == Preference::Reduce ? rank(map, token, rule) : rank(map, rule, token);
    if (lender) {
        return {ranking};
    }
    const TextEdit lending = insertion(map.productions[production].end, " %prec " + rule.spelling + " ");
    return lending.range.begin > ranking.range.begin ? std::vector{lending, ranking} : std::vector{ranking, lending};
}

} // namespace derivo
