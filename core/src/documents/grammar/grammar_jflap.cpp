#include "core/src/documents/grammar/grammar_jflap.h"

#include <derivo/formats/writers.h>
#include <derivo/grammar/grammar_builder.h>
#include <derivo/internal/text/unicode.h>

namespace derivo {

std::string grammarFromJflap(JflapSource& file) {
    const pugi::xml_node root = file.root();
    GrammarBuilder builder;
    GrammarBuilder::Draft start;
    const auto isNonterminal = [](const std::string& letter) { return isCapital(toCodePoints(letter).front()); };
    const auto drafts = [&](const Letters& letters) {
        std::vector<GrammarBuilder::Draft> word(letters.size());
        std::ranges::transform(letters, word.begin(), [&](const std::string& letter) {
            return isNonterminal(letter) ? builder.nonterminal(letter) : builder.terminal(letter);
        });
        return word;
    };
    for (const pugi::xml_node node : root.children("production")) {
        const Letters left = splitIntoLetters(trimmed(JflapSource::valueOf(node.child("left"))));
        const Letters right = file.wordIn(node.child("right"));
        const auto head = std::ranges::find_if(left, isNonterminal);
        if (head == left.end() && !(left.empty() && right.empty())) {
            throw InputError(file.placeOf(node), Text::tr("This production has no capital letter on its left."));
        }
        if (head != left.end()) {
            start = start.isValid() ? start : builder.nonterminal(*head);
            const auto lhs = drafts(left);
            builder.add(lhs, drafts(right));
        }
        if (std::ranges::count(right, "|") > 0) {
            file.warn(node,
                      Text::tr("| is read as a terminal, as JFLAP does. Alternatives are productions of their own."));
        }
    }
    if (!start.isValid()) {
        throw InputError(file.placeOf(root), Text::tr("This grammar has no productions."));
    }
    return writeGrammar(builder.build(start));
}

/// The first head is the start symbol.
void writeJflap(const Grammar& grammar, JflapTarget& file) {
    std::map<Symbol, std::string> names;
    for (const Symbol nonterminal : grammar.nonterminals()) {
        names[nonterminal] = grammar.name(nonterminal);
    }
    names = capitalsFor(names, KeptNames::Capitals);
    const auto spelled = [&](const Word& word) {
        std::string text;
        for (const Symbol symbol : word) {
            const std::u32string name = toCodePoints(grammar.name(symbol));
            text += grammar.isTerminal(symbol)
                        ? oneCharacter(grammar.name(symbol), !name.empty() && isCapital(name[0]) ? name : U" ")
                        : names.at(symbol);
        }
        return text;
    };
    std::vector<Production> rules(grammar.productions().size());
    std::ranges::transform(grammar.productions(), rules.begin(), [&](ProductionId id) { return grammar[id]; });
    const Word start{grammar.start()};
    const auto first = std::ranges::find(rules, start, &Production::lhs);
    first == rules.end() ? void(rules.insert(rules.begin(), {start, start, {}}))
                         : void(std::rotate(rules.begin(), first, first + 1));
    for (const Production& rule : rules) {
        const pugi::xml_node node = file.root().append_child("production");
        addText(node, "left", spelled(rule.lhs));
        addText(node, "right", spelled(rule.rhs));
    }
}

} // namespace derivo
