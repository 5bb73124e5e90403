#include "core/src/documents/grammar/grammar_jflap.h"

#include <derivo/formats/writers.h>
#include <derivo/grammar/grammar_builder.h>
#include <derivo/internal/text/unicode.h>

namespace derivo {
namespace {

bool isJflapVariable(const std::string& letter) {
    return isCapital(toCodePoints(letter).front());
}

Letters leftSideOf(pugi::xml_node production) {
    return splitIntoLetters(trimmed(JflapSource::valueOf(production.child("left"))));
}

/// JFLAP allows terminals alone on a left side, and a Grammar does not. If a new nonterminal stands for the first of
/// them everywhere, and becomes it in the end, the language is the same.
std::map<std::string, std::string> standInsFor(JflapSource& file) {
    std::map<std::string, std::string> names;
    for (const pugi::xml_node node : file.root().children("production")) {
        const Letters left = leftSideOf(node);
        if (left.empty() || std::ranges::any_of(left, isJflapVariable)) {
            continue;
        }
        if (const auto [entry, isNew] = names.try_emplace(left[0], 'T' + std::to_string(names.size() + 1)); isNew) {
            file.warn(node,
                      Text::tr("This left side has only terminals, so the new nonterminal %1 stands for %2 in all "
                               "rules. The language stays the same.",
                               Text::verbatim(entry->second, Role::Nonterminal),
                               Text::verbatim(left[0], Role::Terminal)));
        }
    }
    return names;
}

} // namespace

std::string grammarFromJflap(JflapSource& file) {
    const pugi::xml_node root = file.root();
    const std::map<std::string, std::string> standIns = standInsFor(file);
    GrammarBuilder builder;
    GrammarBuilder::Draft start;
    const auto drafts = [&](const Letters& letters) {
        std::vector<GrammarBuilder::Draft> word(letters.size());
        std::ranges::transform(letters, word.begin(), [&](const std::string& letter) {
            if (standIns.contains(letter)) {
                return builder.nonterminal(standIns.at(letter));
            }
            return isJflapVariable(letter) ? builder.nonterminal(letter) : builder.terminal(letter);
        });
        return word;
    };
    for (const pugi::xml_node node : root.children("production")) {
        const Letters left = leftSideOf(node);
        const Letters right = file.wordIn(node.child("right"));
        if (left.empty() && !right.empty()) {
            throw InputError(file.placeOf(node), Text::tr("This production has no capital letter on its left."));
        }
        if (const auto head = std::ranges::find_if(left, isJflapVariable); head != left.end() && !start.isValid()) {
            start = builder.nonterminal(*head);
        }
        if (!left.empty()) {
            const auto lhs = drafts(left);
            builder.add(lhs, drafts(right));
        }
        if (std::ranges::count(right, "|") > 0) {
            file.warn(node,
                      Text::tr("| is read as a terminal, as JFLAP does. Alternatives are productions of their own."));
        }
    }
    if (!start.isValid()) {
        throw InputError(file.placeOf(standIns.empty() ? root : root.child("production")),
                         standIns.empty() ? Text::tr("This grammar has no productions.")
                                          : Text::tr("This production has no capital letter on its left."));
    }
    for (const auto& [terminal, name] : standIns) {
        builder.add({builder.nonterminal(name)}, {builder.terminal(terminal)});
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
