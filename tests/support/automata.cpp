#include "tests/support/automata.h"

#include "tests/support/dice.h"

#include <derivo/internal/text/typesetting.h>

#include <QStringList>

#include <set>

namespace derivo::testing {

RandomRegex randomRegex(unsigned seed) {
    Dice dice(seed);
    const std::vector<RandomRegex> leaves{{"a", "a"}, {"b", "b"},  {"a", "a"}, {"b", "b"},
                                          {"c", "c"}, {"ε", "()"}, {"∅", "x"}, {"[a-c]", "[a-c]"}};
    std::vector<RandomRegex> parts(1 + dice.below(6));
    std::ranges::generate(parts, [&] { return leaves[dice.below(leaves.size())]; });
    const auto wrap = [](std::string& text, const std::string& after) { text.insert(0, "(").append(after); };
    for (std::size_t stars = dice.below(4); parts.size() > 1 || stars > 0;) {
        if (stars > 0 && (parts.size() == 1 || dice.below(3) == 0)) {
            RandomRegex& part = parts[dice.below(parts.size())];
            const std::string sign{')', std::string_view("**+?")[dice.below(4)]};
            wrap(part.text, sign);
            wrap(part.ecmaScript, sign);
            --stars;
            continue;
        }
        const RandomRegex last = parts.back();
        parts.pop_back();
        RandomRegex& part = parts[dice.below(parts.size())];
        const std::string sign(dice.below(2), '|');
        wrap(part.text, sign + last.text + ')');
        wrap(part.ecmaScript, sign + last.ecmaScript + ')');
    }
    return parts.front();
}

Automaton randomAutomaton(unsigned seed) {
    Dice dice(seed);
    const std::vector<std::string> names{"p", "start", "q 1", "ε", "{r,s}", "7", "a"};
    Automaton automaton;
    automaton.alphabet.add("a");
    automaton.alphabet.add("b");
    for (const std::string& name : std::span(names).first(1 + dice.below(names.size()))) {
        automaton.states.add({name, automaton.states.empty() || dice.below(6) == 0, dice.below(3) == 0});
    }
    const std::size_t size = automaton.states.size();
    std::set<Arc> moves;
    for (std::size_t count = dice.below(3 * size); count > 0; --count) {
        moves.insert({StateId(dice.below(size)), dice.below(6) == 0 ? Symbol() : Symbol(dice.below(2)),
                      StateId(dice.below(size))});
    }
    automaton.transitions.assign(moves.begin(), moves.end());
    return automaton;
}

std::string randomPushdownText(unsigned seed) {
    Dice dice(seed);
    const auto any = [&](const std::vector<std::string>& choices) { return choices[dice.below(choices.size())]; };
    std::string text = any({"stack Z\n", "stack Z0\n", "stack ε\n"}) + "start p\naccept " + any({"p\n", "q\n", "r\n"});
    for (std::size_t count = 2 + dice.below(6); count > 0; --count) {
        text.append(any({"p ", "p ", "q ", "r "}))
            .append(any({"a, ", "b, ", "ε, ", "ab, "}))
            .append(any({"ε / ", "A / ", "Z / ", "AZ / "}));
        text.append(any({"ε ", "ε ", "A ", "AA ", "AZ "})).append(any({"p\n", "q\n", "r\n"}));
    }
    return text;
}

QString wordsWhere(const std::function<bool(const std::string&)>& holds) {
    QString found;
    std::vector<std::string> words(1);
    for (std::size_t i = 0; i < words.size(); ++i) {
        found += holds(words[i]) ? QString::fromStdString(words[i]) + ';' : QString();
        for (const char c : std::string_view(words[i].size() < 4 ? "abc" : "")) {
            words.push_back(words[i] + c);
        }
    }
    return found;
}

QString wordsOf(const Automaton& automaton) {
    const auto leaving = automaton.leaving();
    return wordsWhere([&](const std::string& word) {
        std::set<std::pair<StateId, std::size_t>> seen;
        std::vector<std::pair<StateId, std::size_t>> open;
        for (const StateId start : automaton.starts()) {
            open.emplace_back(start, 0);
        }
        while (!open.empty()) {
            const auto [state, position] = open.back();
            open.pop_back();
            if (position == word.size() && automaton.states[state].accepts) {
                return true;
            }
            for (const Arc& move : seen.emplace(state, position).second ? leaving[state] : std::vector<Arc>()) {
                if (!move.on.isValid() || word.substr(position, 1) == automaton.alphabet[move.on]) {
                    open.emplace_back(move.to, position + (move.on.isValid() ? 1 : 0));
                }
            }
        }
        return false;
    });
}

Reading wholeReading(const std::string& text) {
    Reading reading = readDocument(text);
    if (!reading.isWhole()) {
        throw std::runtime_error(plainText(derivo::describe(reading.diagnostics.back())) + '\n' + text);
    }
    return reading;
}

QString describe(const Automaton& automaton) {
    QStringList states;
    QStringList moves;
    for (const State& state : automaton.states) {
        states << QString(state.isStart ? "→" : "") + (state.accepts ? "*" : "") + state.name.c_str();
    }
    for (const Arc& move : automaton.transitions) {
        moves << QString("%1 %2 %3")
                     .arg(automaton.states[move.from].name.c_str(),
                          move.on.isValid() ? automaton.alphabet[move.on].c_str() : "ε",
                          automaton.states[move.to].name.c_str());
    }
    states.sort();
    moves.sort();
    return states.join(' ') + "; " + moves.join("; ");
}

} // namespace derivo::testing
