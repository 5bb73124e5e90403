#include <derivo/internal/formats/automaton_writer.h>

#include "core/src/formats/automata/automaton_draft.h"
#include "core/src/formats/readers.h"
#include "core/src/formats/rule_style.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <functional>
#include <set>
#include <span>

namespace derivo {
namespace {

using StateNames = std::vector<std::string>;
/// From, symbol and to. ε is the empty name. With a stack, the whole label stands for the symbol.
using NamedMove = std::array<std::string, 3>;

std::string listed(std::string text, const StateNames& names, std::string (*spell)(const std::string&),
                   const char* separator = " ") {
    for (const std::string& name : names) {
        text.append(text.empty() ? "" : separator).append(spell(name));
    }
    return text;
}

StateNames statesWhere(const IdVector<StateId, State>& states, const auto& holds) {
    StateNames names;
    for (const State& state : states) {
        if (std::invoke(holds, state)) {
            names.push_back(state.name);
        }
    }
    return names;
}

std::vector<NamedMove> namedMoves(const Automaton& automaton) {
    std::vector<NamedMove> moves(automaton.transitions.size());
    std::ranges::transform(automaton.transitions, moves.begin(), [&](const Arc& move) {
        return NamedMove{automaton.states[move.from].name, move.on.isValid() ? automaton.alphabet[move.on] : "",
                         automaton.states[move.to].name};
    });
    return moves;
}

std::vector<NamedMove> namedMoves(const Pushdown& automaton) {
    std::vector<NamedMove> moves(automaton.transitions.size());
    std::ranges::transform(automaton.transitions, moves.begin(), [&](const PushdownTransition& move) {
        return NamedMove{automaton.states[move.from].name, writeLabel(automaton, move), automaton.states[move.to].name};
    });
    return moves;
}

std::string stackMovesText(const std::vector<NamedMove>& moves) {
    std::string text;
    for (const auto& [from, label, to] : moves) {
        text.append(text.empty() ? "" : "\n").append(spellState(from)).append("  ").append(label);
        text.append("  ").append(spellState(to));
    }
    return text;
}

/// One line for each pair of states, in the order of their first moves.
std::string movesText(const std::vector<NamedMove>& moves) {
    std::vector<std::pair<const NamedMove*, StateNames>> lines;
    std::map<std::pair<std::string, std::string>, std::size_t> places;
    for (const NamedMove& move : moves) {
        const auto [place, isNew] = places.try_emplace({move[0], move[2]}, lines.size());
        (isNew ? lines.emplace_back(&move, StateNames()) : lines[place->second]).second.push_back(move[1]);
    }
    std::string text;
    for (const auto& [move, symbols] : lines) {
        text.append(text.empty() ? "" : "\n")
            .append(spellState((*move)[0]))
            .append(" ")
            .append(listed({}, symbols, spellSymbol, ","))
            .append(" ")
            .append(spellState((*move)[2]));
    }
    return text;
}

/// The states and symbols that no other line would mention.
template <class Machine> std::pair<StateNames, StateNames> unmentioned(const Machine& automaton) {
    std::set<std::string> states;
    std::set<std::string> symbols;
    for (const NamedMove& move : namedMoves(automaton)) {
        states.insert({move[0], move[2]});
        symbols.insert(move[1]);
    }
    StateNames spare;
    std::ranges::copy_if(automaton.alphabet, std::back_inserter(spare),
                         [&](const std::string& name) { return !symbols.contains(name); });
    return {statesWhere(automaton.states,
                        [&](const State& state) { return !state.isStart && !states.contains(state.name); }),
            spare};
}

std::string marksText(const IdVector<StateId, State>& states) {
    return listed("start", statesWhere(states, &State::isStart), spellState) + '\n' +
           listed("accept", statesWhere(states, &State::accepts), spellState) + '\n';
}

std::string lettersText(const StateNames& letters) {
    return letters.empty() ? "ε" : listed({}, letters, spellLetter);
}

template <class Key> std::string lettersText(const IdVector<Key, std::string>& names, const std::vector<Key>& word) {
    StateNames letters(word.size());
    std::ranges::transform(word, letters.begin(), [&](Key letter) { return names[letter]; });
    return lettersText(letters);
}

StateNames mentionedNames(const Mentions& mentions) {
    StateNames names(mentions.size());
    std::ranges::transform(mentions, names.begin(), &Mention::name);
    return names;
}

std::string stackLabel(const std::string& read, const std::string& pop, const std::string& push) {
    return read + ", " + pop + " / " + push;
}

class LineRewriter {
public:
    template <class Machine>
    LineRewriter(const Reading& original, const Machine& changed, const std::map<std::string, std::string>& renamed)
        : m_source(original.source), m_lines(original.automatonDraft->lines), m_renamed(renamed),
          m_hasStack(original.is<Pushdown>()), m_moves(namedMoves(changed)), m_missing(m_moves.begin(), m_moves.end()),
          m_wanted(m_missing) {
        m_lists[Keyword::Start] = statesWhere(changed.states, &State::isStart);
        m_lists[Keyword::Accept] = statesWhere(changed.states, &State::accepts);
        m_lists[Keyword::States] = unmentioned(changed).first;
        declareSymbols(Keyword::Symbols, changed.alphabet);
        for (const AutomatonLine& line : m_lines) {
            if (line.keyword == Keyword::States && line.names.size() == original.as<Machine>()->states.size()) {
                m_lists[Keyword::States] = statesWhere(changed.states, [](const State&) { return true; });
            }
        }
    }

    /// A declaration that is meant to be complete stays so.
    template <class Names> void declareSymbols(Keyword keyword, const Names& symbols) {
        std::set<std::string> missing(symbols.begin(), symbols.end());
        const Mention* last = nullptr;
        for (const AutomatonLine& line : m_lines) {
            for (std::size_t i = 0; line.keyword == keyword && i < line.names.size(); ++i) {
                missing.erase(line.names[i].name);
                last = line.listsAll ? &line.names[i] : last;
            }
        }
        for (auto name = missing.begin(); last != nullptr && name != missing.end(); ++name) {
            m_edits.push_back({{last->range.end, last->range.end}, ", " + spellSymbol(*name)});
        }
    }

    /// Unless a line does so already.
    void declareStack(const std::string& bottom) {
        if (std::ranges::count(m_lines, Keyword::Stack, &AutomatonLine::keyword) == 0) {
            m_declaration = "stack " + bottom;
        }
    }

    std::string run() {
        std::size_t lastKeyword = 0;
        for (auto line = m_lines.begin(); line != m_lines.end();) {
            // δ(q, a, Z) = {…} is one line of the text, and several of the draft.
            const auto next = std::find_if(
                line, m_lines.end(), [&](const AutomatonLine& each) { return each.range.begin != line->range.begin; });
            const std::optional<Keyword> keyword = line->keyword;
            keyword ? rewriteList(*line, *keyword) : rewriteMoves({line, next});
            lastKeyword = keyword ? line->range.end.line : lastKeyword;
            line = next;
        }
        for (const auto& [keyword, names] : m_lists) {
            insertAfter(lastKeyword, names.empty() ? "" : listed(wordFor(keyword), names, spellState));
        }
        insertAfter(lastKeyword, m_declaration);
        std::erase_if(m_moves, [this](const NamedMove& move) { return !m_missing.contains(move); });
        insertAfter(m_lines.back().range.end.line, textOf(m_moves));
        return m_source.edited(std::move(m_edits));
    }

private:
    static std::string wordFor(Keyword keyword) {
        return keyword == Keyword::States ? "states" : std::string(keyword == Keyword::Start ? "start" : "accept");
    }

    [[nodiscard]] const std::string& nameOf(const Mention& state) const {
        const auto renamed = m_renamed.find(state.name);
        return renamed == m_renamed.end() ? state.name : renamed->second;
    }

    void insertAfter(std::size_t line, const std::string& text) {
        if (!text.empty()) {
            m_edits.push_back({{m_source.endOfLine(line), m_source.endOfLine(line)}, '\n' + text});
        }
    }

    void replace(const AutomatonLine& line, const std::string& text) {
        const bool hasComment = line.range.end != m_source.endOfLine(line.range.end.line);
        const bool isLast = line.range.end.line == m_lines.back().range.end.line;
        SourceRange range = line.range;
        if (text.empty() && !hasComment && range.begin.line > 1) {
            range.begin = m_source.endOfLine(range.begin.line - 1);
        } else if (text.empty() && !hasComment && !isLast) {
            range = SourceText::linesOf(range);
        }
        m_edits.push_back({range, text});
    }

    /// The first line with a keyword gets its whole list.
    void rewriteList(const AutomatonLine& line, Keyword keyword) {
        if (keyword == Keyword::Symbols || keyword == Keyword::Stack || keyword == Keyword::StackSymbols) {
            return;
        }
        const StateNames names = std::exchange(m_lists[keyword], {});
        if (!std::ranges::is_permutation(names, line.names, {}, {}, &Mention::name)) {
            replace(line,
                    names.empty() && keyword == Keyword::States ? "" : listed(wordFor(keyword), names, spellState));
        }
    }

    [[nodiscard]] std::string textOf(const std::vector<NamedMove>& moves) const {
        return m_hasStack ? stackMovesText(moves) : movesText(moves);
    }

    [[nodiscard]] StateNames labelsOf(const AutomatonLine& line) const {
        StateNames labels = mentionedNames(line.symbols);
        if (line.usesStack) {
            return {stackLabel(lettersText(labels), lettersText(mentionedNames(line.pop)),
                               lettersText(mentionedNames(line.push)))};
        }
        for (std::string& label : labels) {
            label = m_hasStack ? stackLabel(lettersText({label}), "ε", "ε") : label;
        }
        return labels;
    }

    void rewriteMoves(std::span<const AutomatonLine> parts) {
        std::vector<NamedMove> kept;
        std::size_t count = 0;
        Mentions states{parts.front().from};
        for (const AutomatonLine& line : parts) {
            for (const Mention& target : line.names) {
                states.push_back(target);
                for (const std::string& label : labelsOf(line)) {
                    ++count;
                    if (const NamedMove move{nameOf(line.from), label, nameOf(target)}; m_wanted.contains(move)) {
                        m_missing.erase(kept.emplace_back(move));
                    }
                }
            }
        }
        if (kept.size() < count) {
            replace(parts.front(), textOf(kept));
            return;
        }
        for (const Mention& state : states) {
            if (nameOf(state) != state.name) {
                m_edits.push_back({state.range, spellState(nameOf(state))});
            }
        }
    }

    SourceText m_source;
    const std::vector<AutomatonLine>& m_lines;
    const std::map<std::string, std::string>& m_renamed;
    bool m_hasStack;
    std::string m_declaration;
    std::vector<NamedMove> m_moves;
    std::set<NamedMove> m_missing;
    std::set<NamedMove> m_wanted;
    std::map<Keyword, StateNames> m_lists;
    std::vector<TextEdit> m_edits;
};

/// The same automaton, read from Derivo's own notation. In that, each line can be edited by itself.
Reading respelled(const Reading& original) {
    const std::string text = inOwnNotation(*original.automatonDraft, original.source);
    return collectReading(text, [&](Reading& reading) {
        AutomatonDraft draft = readTransitions(scanDocument(text, reading).lines, reading);
        reading.automatonDraft = std::make_shared<const AutomatonDraft>(std::move(draft));
        reading.content = original.content;
    });
}

std::string aligned(const std::vector<StateNames>& rows) {
    std::vector<std::size_t> widths(rows.front().size());
    for (const StateNames& row : rows) {
        std::ranges::transform(row, widths, widths.begin(), [](const std::string& cell, std::size_t width) {
            return std::max(width, toCodePoints(cell).size());
        });
    }
    std::string text;
    for (const StateNames& row : rows) {
        text.append(text.empty() ? "" : "\n");
        for (std::size_t i = 0; i < row.size(); ++i) {
            text.append(row[i]).append(i + 1 == row.size() ? 0 : widths[i] + 2 - toCodePoints(row[i]).size(), ' ');
        }
    }
    return text;
}

} // namespace

std::string writeLabel(const Alphabet& alphabet, WordView symbols) {
    StateNames names(symbols.size());
    std::ranges::transform(symbols, names.begin(),
                           [&](Symbol symbol) { return symbol.isValid() ? alphabet[symbol] : ""; });
    return listed({}, names, spellSymbol, ", ");
}

std::string writeLabel(const Pushdown& automaton, const PushdownTransition& move) {
    return stackLabel(lettersText(automaton.alphabet, move.read), lettersText(automaton.stackAlphabet, move.pop),
                      lettersText(automaton.stackAlphabet, move.push));
}

std::string writeAutomaton(const Automaton& automaton) {
    const auto [states, symbols] = unmentioned(automaton);
    return marksText(automaton.states) + (states.empty() ? "" : listed("states", states, spellState) + '\n') +
           (symbols.empty() ? "" : listed("alphabet", symbols, spellSymbol) + '\n') + movesText(namedMoves(automaton)) +
           (automaton.transitions.empty() ? "" : "\n");
}

std::string writePushdown(const Pushdown& automaton) {
    const std::string text =
        listed("states", statesWhere(automaton.states, [](const State&) { return true; }), spellState) + '\n' +
        marksText(automaton.states) + "stack " + lettersText(automaton.stackAlphabet, automaton.initialStack) + '\n';
    return text + stackMovesText(namedMoves(automaton)) + (automaton.transitions.empty() ? "" : "\n");
}

std::string writeTransitionTable(const Automaton& automaton) {
    std::map<Symbol, IdVector<StateId, StateNames>> columns;
    for (const Symbol symbol : automaton.alphabet.ids()) {
        columns.try_emplace(symbol, automaton.states.size());
    }
    for (const Arc& move : automaton.transitions) {
        columns.try_emplace(move.on, automaton.states.size())
            .first->second[move.from]
            .push_back(automaton.states[move.to].name);
    }
    std::vector<StateNames> rows{{"δ"}};
    for (const auto& column : columns) {
        rows[0].push_back(writeLabel(automaton.alphabet, {&column.first, 1}));
    }
    for (const StateId id : automaton.states.ids()) {
        const State& state = automaton.states[id];
        StateNames& row = rows.emplace_back(1, std::string(state.isStart ? "→" : "") + (state.accepts ? "*" : "") +
                                                   spellState(state.name));
        for (const auto& column : columns) {
            row.push_back(column.second[id].empty() ? "-" : listed({}, column.second[id], spellState, ","));
        }
    }
    return aligned(rows);
}

std::string rewriteAutomaton(const Reading& original, const Pushdown& changed,
                             const std::map<std::string, std::string>& renamed) {
    const Reading plain = original.automatonDraft->isFree ? respelled(original) : original;
    LineRewriter rewriter(plain, changed, renamed);
    rewriter.declareSymbols(Keyword::StackSymbols, changed.stackAlphabet);
    const std::string bottom = lettersText(changed.stackAlphabet, changed.initialStack);
    // With no mention of a stack left, it would be taken for a finite automaton. And Z0 is the first
    // symbol only while a move pops it.
    if (bottom != "Z" || std::ranges::all_of(changed.transitions, [](const PushdownTransition& move) {
            return move.pop.empty() && move.push.empty();
        })) {
        rewriter.declareStack(bottom);
    }
    return rewriter.run();
}

std::string rewriteAutomaton(const Reading& original, const Automaton& changed,
                             const std::map<std::string, std::string>& renamed) {
    const std::optional<SourceRange> table = original.automatonDraft->table;
    if (!table) {
        const Reading plain = original.automatonDraft->isFree ? respelled(original) : original;
        return LineRewriter(plain, changed, renamed).run();
    }
    // Without a mark or a column, it would not be taken for a table.
    const bool staysTable = !changed.alphabet.empty() && std::ranges::any_of(changed.states, [](const State& state) {
        return state.isStart || state.accepts;
    });
    std::string text = staysTable ? writeTransitionTable(changed) + '\n' : writeAutomaton(changed);
    return SourceText(original.source).edited({{SourceText::linesOf(*table), std::move(text)}});
}

} // namespace derivo
