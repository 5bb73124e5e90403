#include "core/automata/growth.h"
#include "core/formats/documents/jflap.h"
#include "core/text/text_error.h"
#include "core/text/unicode.h"

#include <pugixml.hpp>

#include <algorithm>
#include <cmath>
#include <sstream>
namespace derivo {
namespace {

/// JFLAP takes each character for a symbol.
std::string oneCharacter(const std::string& name, std::u32string_view reserved = U"") {
    const std::u32string text = toCodePoints(name);
    if (text.size() != 1 || text[0] < U' ' || text[0] == U'λ' || text[0] == U'ε' ||
        reserved.find(text[0]) != std::u32string_view::npos) {
        throw TextError(Text::tr(
            "JFLAP would misread the symbol %1. It needs symbols of one character that mean nothing else to it.",
            Text::verbatim(name, Role::Terminal)));
    }
    return name;
}

/// Names that are one capital stay, and the others get a free one.
template <class Key>
std::map<Key, std::string> capitalsFor(const std::map<Key, std::string>& names, bool keepsAnyCharacter) {
    std::map<Key, std::string> result;
    std::string free = "ABCDEFGHIJKLMNOPQRSTUVWXY" + std::string(keepsAnyCharacter ? "" : "Z");
    for (const auto& [key, name] : names) {
        if (name.size() == 1 && (keepsAnyCharacter || free.find(name) != std::string::npos)) {
            std::erase(free, name[0]);
            result[key] = name;
        }
    }
    for (const auto& [key, name] : names) {
        if (!result.contains(key) && free.empty()) {
            throw TextError(Text::tr(
                "JFLAP needs a capital letter for each nonterminal or stack symbol, and there are too few for %1.",
                name));
        }
        if (result.try_emplace(key, free.substr(0, 1)).second) {
            free.erase(0, 1);
        }
    }
    return result;
}

void addText(pugi::xml_node parent, const char* name, const std::string& text) {
    const pugi::xml_node child = parent.append_child(name);
    if (!text.empty()) {
        child.text().set(text.c_str());
    }
}

class JflapWriter {
public:
    JflapWriter(const char* type, const IdVector<StateId, StatePosition>& positions)
        : m_positions(positions), m_root(m_document.append_child("structure")) {
        addText(m_root, "type", type);
    }

    [[nodiscard]] std::string text() const {
        std::ostringstream out;
        m_document.save(out, "\t", pugi::format_default, pugi::encoding_utf8);
        return out.str();
    }

    /// JFLAP has one initial state, so several get a common one before them.
    void write(const Automaton& automaton) {
        const std::vector<StateId> starts = automaton.starts();
        const StateId added = addStates(automaton.states, starts.size() > 1);
        for (const StateId start : added.isValid() ? starts : std::vector<StateId>()) {
            addMove(added, start, "");
        }
        for (const Arc& move : automaton.transitions) {
            addMove(move.from, move.to, move.on.isValid() ? oneCharacter(automaton.alphabet[move.on]) : "");
        }
    }

    /// JFLAP's stack starts with Z, so another start takes one more move.
    void write(const Pushdown& automaton) {
        std::map<StackSymbol, std::string> names;
        for (const StackSymbol symbol : automaton.stackAlphabet.ids()) {
            names[symbol] = automaton.stackAlphabet[symbol];
        }
        names = capitalsFor(names, true);
        const auto spelled = [&](const StackWord& word) {
            std::string text;
            std::ranges::for_each(word, [&](StackSymbol symbol) { text += names.at(symbol); });
            return text;
        };
        const auto addStackMove = [&](StateId from, StateId to, const std::string& read, const std::string& pop,
                                      const StackWord& push) {
            const pugi::xml_node node = addMove(from, to, read);
            addText(node, "pop", pop);
            addText(node, "push", spelled(push));
        };
        const StateId added =
            addStates(automaton.states, spelled(automaton.initialStack) != "Z" && automaton.start().isValid());
        if (added.isValid()) {
            addStackMove(added, automaton.start(), "", "Z", automaton.initialStack);
        }
        for (const PushdownTransition& move : automaton.transitions) {
            std::string read;
            std::ranges::for_each(move.read, [&](Symbol symbol) {
                read += oneCharacter(automaton.alphabet[symbol], move.read.size() > 1 ? U",[" : U"");
            });
            addStackMove(move.from, move.to, read, spelled(move.pop), move.push);
        }
    }

    /// JFLAP has no classes, no ? and no postfix +, so they are written out.
    void write(const Regex& regex) {
        constexpr std::size_t longest = 1'000'000;
        IdVector<TermId, std::string> texts;
        const auto take = [&](TermId part, bool isRepeated) {
            const Term& term = regex.terms[part];
            const bool isUnion =
                term.kind == Term::Kind::Union || term.kind == Term::Kind::Optional || term.symbols.size() > 1;
            const std::string text = std::move(texts[part]);
            return isUnion || (isRepeated && !term.parts.empty()) ? '(' + text + ')' : text;
        };
        for (const Term& term : regex.terms) {
            texts.add(spellTerm(regex, term, texts, take));
            if (texts[TermId(texts.size() - 1)].size() > longest) {
                throw TextError(Text::tr("Written out for JFLAP, this expression is too long."));
            }
        }
        addText(m_root, "expression", texts[regex.root]);
    }

    /// The first head is the start symbol.
    void write(const Grammar& grammar) {
        std::map<Symbol, std::string> names;
        for (const Symbol nonterminal : grammar.nonterminals()) {
            names[nonterminal] = grammar.name(nonterminal);
        }
        names = capitalsFor(names, false);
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
            const pugi::xml_node node = m_root.append_child("production");
            addText(node, "left", spelled(rule.lhs));
            addText(node, "right", spelled(rule.rhs));
        }
    }

private:
    static std::string spellTerm(const Regex& regex, const Term& term, IdVector<TermId, std::string>& texts,
                                 const auto& take) {
        std::string text;
        switch (term.kind) {
        case Term::Kind::Nothing:
            return "ø";
        case Term::Kind::Empty:
            return "!";
        case Term::Kind::Symbols:
            std::ranges::for_each(term.symbols, [&](Symbol symbol) {
                text.append(text.empty() ? "" : "+").append(oneCharacter(regex.alphabet[symbol], U"+*()!ø∅ "));
            });
            return text;
        case Term::Kind::Union:
            return std::move(texts[term.parts[0]]) + '+' + texts[term.parts[1]];
        case Term::Kind::Concatenation:
            return take(term.parts[0], false) + take(term.parts[1], false);
        case Term::Kind::Optional:
            return std::move(texts[term.parts[0]]) + "+!";
        default:
            text = take(term.parts[0], true);
            return (term.kind == Term::Kind::Plus ? text : "") + text + '*';
        }
    }

    void addState(StateId id, const State& state, StatePosition position) {
        pugi::xml_node node = m_body.append_child("state");
        node.append_attribute("id").set_value(static_cast<unsigned>(id.index()));
        node.append_attribute("name").set_value(state.name.c_str());
        addText(node, "x", std::to_string(std::lround(position.x)) + ".0");
        addText(node, "y", std::to_string(std::lround(position.y)) + ".0");
        if (state.isStart) {
            node.append_child("initial");
        }
        if (state.accepts) {
            node.append_child("final");
        }
    }

    /// Returns the added initial state, if one is wanted.
    StateId addStates(const IdVector<StateId, State>& states, bool addsStart) {
        m_body = m_root.append_child("automaton");
        NameSupply names;
        for (const StateId id : states.ids()) {
            addState(id, {names.take(states[id].name), states[id].isStart && !addsStart, states[id].accepts},
                     {m_positions[id].x + (addsStart ? 100 : 0), m_positions[id].y});
        }
        if (addsStart) {
            addState(StateId(states.size()), {names.take("s"), true}, {60, 60});
        }
        return addsStart ? StateId(states.size()) : StateId();
    }

    pugi::xml_node addMove(StateId from, StateId to, const std::string& read) {
        const pugi::xml_node node = m_body.append_child("transition");
        addText(node, "from", std::to_string(from.index()));
        addText(node, "to", std::to_string(to.index()));
        addText(node, "read", read);
        return node;
    }

    const IdVector<StateId, StatePosition>& m_positions;
    pugi::xml_document m_document;
    pugi::xml_node m_root;
    pugi::xml_node m_body;
};

std::string written(const char* type, const auto& content, const IdVector<StateId, StatePosition>& positions) {
    JflapWriter writer(type, positions);
    writer.write(content);
    return writer.text();
}

} // namespace

std::string exportJflap(const Reading& reading, const IdVector<StateId, StatePosition>& positions) {
    if (const std::optional<Grammar> grammar = reading.grammar) {
        return written("grammar", *grammar, positions);
    }
    if (reading.expression) {
        return written("re", *reading.expression, positions);
    }
    return reading.automaton ? written("fa", *reading.automaton, positions)
                             : written("pda", *reading.pushdown, positions);
}

} // namespace derivo
