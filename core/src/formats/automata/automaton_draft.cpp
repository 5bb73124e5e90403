#include "core/src/formats/automata/automaton_draft.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <set>

namespace derivo {
namespace {

class AutomatonAssembly {
public:
    AutomatonAssembly(const AutomatonDraft& draft, Reading& reading)
        : m_draft(draft), m_reading(reading), m_isPushdown(draft.usesStack()), m_initialStack(draft.bottom) {
        for (const AutomatonLine& line : draft.lines) {
            for (const Mention& symbol : line.keyword == Keyword::Symbols ? line.names : line.symbols) {
                reading.map.pieces.push_back({symbol.range, SourceMap::Kind::Terminal});
                m_symbols.try_emplace(symbol.name);
            }
        }
        for (auto& [name, symbol] : m_symbols) {
            symbol = name.empty() ? Symbol() : m_automaton.alphabet.add(name);
        }
    }

    void run() {
        // The states are numbered as a reader expects: as declared, then by their rows, and then the rest.
        for (const AutomatonLine& line : m_draft.lines) {
            if (line.keyword == Keyword::States || (line.keyword == Keyword::Start && !m_draft.table)) {
                m_listsAllStates = m_listsAllStates || (line.keyword == Keyword::States && line.listsAll);
                for (const Mention& state : line.names) {
                    stateOf(state);
                }
            }
        }
        for (const bool isMove : {true, false}) {
            for (const AutomatonLine& line : m_draft.lines) {
                if (line.keyword.has_value() != isMove) {
                    isMove ? addMoves(line) : declare(line);
                }
            }
        }
        check();

        if (m_reading.hasErrors()) {
            return;
        }
        if (m_isPushdown) {
            m_pushdown.alphabet = std::move(m_automaton.alphabet);
            m_pushdown.states = std::move(m_automaton.states);
            m_pushdown.initialStack = stackWordOf(m_initialStack);
            m_reading.content = std::move(m_pushdown);
        } else {
            m_reading.content = std::move(m_automaton);
        }
    }

private:
    StateId stateOf(const Mention& state) {

        const auto [entry, isNew] = m_states.try_emplace(state.name, m_states.size());
        if (isNew) {
            m_automaton.states.add({state.name});
        }
        return entry->second;
    }

    StackWord stackWordOf(const Mentions& symbols) {
        StackWord word;
        for (const Mention& symbol : symbols) {
            const auto [entry, isNew] = m_stackSymbols.try_emplace(symbol.name, m_stackSymbols.size());
            if (isNew) {
                m_pushdown.stackAlphabet.add(symbol.name);
            }
            word.push_back(entry->second);
        }
        return word;
    }

    void declare(const AutomatonLine& line) {
        if (line.keyword == Keyword::Stack) {
            m_initialStack = line.names;
        } else if (line.keyword == Keyword::StackSymbols) {
            stackWordOf(line.names);
        }
        if (line.keyword != Keyword::Start && line.keyword != Keyword::Accept) {
            return;
        }
        for (const Mention& name : line.names) {
            if (line.keyword == Keyword::Accept && !m_states.contains(name.name) && m_states.size() > 1 &&
                !m_listsAllStates) {
                m_reading.report(Severity::Warning, name.range,
                                 Text::tr("The state %1 is in no transition.", Text::verbatim(name.name, Role::State)));
            }
            State& state = m_automaton.states[stateOf(name)];
            (line.keyword == Keyword::Start ? state.isStart : state.accepts) = true;
        }
    }

    void addMoves(const AutomatonLine& line) {
        const StateId from = stateOf(line.from);
        Word symbols(line.symbols.size());
        std::ranges::transform(line.symbols, symbols.begin(),
                               [this](const Mention& symbol) { return m_symbols.at(symbol.name); });
        for (const Mention& target : line.names) {
            const StateId to = stateOf(target);
            if (line.usesStack) {
                m_pushdown.transitions.push_back({from, symbols, stackWordOf(line.pop), stackWordOf(line.push), to});
            }
            for (const Symbol symbol : line.usesStack ? Word() : symbols) {
                if (m_known.insert({from, symbol, to}).second) {
                    m_automaton.transitions.push_back({from, symbol, to});
                    m_pushdown.transitions.push_back(
                        {.from = from, .read = symbol.isValid() ? Word{symbol} : Word(), .to = to});
                }
            }
        }
        for (const Mention& symbol : line.symbols) {
            warnIfGlued(symbol);
        }
    }

    void warnIfGlued(const Mention& symbol) {
        const std::u32string letters = toCodePoints(symbol.name);
        const bool isBare = symbol.range.end.column - symbol.range.begin.column == letters.size();
        if (letters.size() > 1 && isBare &&
            std::ranges::all_of(letters, [this](char32_t c) { return m_symbols.contains(toUtf8({&c, 1})); })) {
            m_reading.report(
                Severity::Warning, symbol.range,
                Text::tr("%1 is read as one symbol. To read its letters in turn, put a state between them.",
                         Text::verbatim(symbol.name, Role::Terminal)));
        }
    }

    void check() {
        const std::size_t starts = m_automaton.starts().size();
        const SourceRange top = m_draft.lines.empty() ? SourceRange() : m_draft.lines.front().range;
        if (starts > 1 && m_isPushdown) {
            m_reading.report(Severity::Error, top, Text::tr("A pushdown automaton has one start state."));
        }
    }

    const AutomatonDraft& m_draft;
    Reading& m_reading;
    bool m_isPushdown;
    Automaton m_automaton;
    Pushdown m_pushdown;
    Mentions m_initialStack;
    std::map<std::string, Symbol> m_symbols;
    std::map<std::string, StateId> m_states;
    std::map<std::string, StackSymbol> m_stackSymbols;
    std::set<Arc> m_known;
    /// Then a state that is not among them has had its message.
    bool m_listsAllStates = false;
};

} // namespace

bool AutomatonDraft::usesStack() const {
    return std::ranges::any_of(lines, [](const AutomatonLine& line) {
        return line.usesStack || line.keyword == Keyword::Stack || line.keyword == Keyword::StackSymbols;
    });
}

void assemble(const AutomatonDraft& draft, Reading& reading) {
    AutomatonAssembly(draft, reading).run();
    reading.automatonDraft = std::make_shared<const AutomatonDraft>(draft);
    doubtAutomaton(reading);
}

} // namespace derivo
