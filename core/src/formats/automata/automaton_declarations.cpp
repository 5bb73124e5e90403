// What the declarations of an automaton imply, and where its moves disagree with them.
#include "core/src/formats/automata/automaton_draft.h"
#include "core/src/formats/automata/move_doubts.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <string_view>

namespace derivo {
namespace {

/// Where each stand-in for ε was.
using ErasedSpellings = std::map<std::string, Mentions>;

/// The names that some lines declare, and a message for each other one.
class DeclaredPart {
public:
    DeclaredPart(Keyword keyword, const AutomatonDraft& draft, Reading& reading)
        : m_keyword(keyword), m_reading(reading) {
        for (const AutomatonLine& line : draft.lines) {
            for (const Mention& name : line.keyword == keyword ? line.names : m_none) {
                m_names.insert(name.name);
                m_last = line.listsAll ? &name : m_last;
            }
        }
    }

    [[nodiscard]] bool listsAll() const { return m_last != nullptr; }
    [[nodiscard]] bool contains(const std::string& name) const { return m_names.contains(name); }

    void check(const Mention& name) {
        constexpr std::size_t mostMessages = 5;
        if (!listsAll() || name.name.empty() || m_messages == mostMessages || !m_names.insert(name.name).second) {
            return;
        }
        ++m_messages;
        const bool isState = m_keyword == Keyword::States;
        const Text shown = Text::verbatim(name.name, isState ? Role::State : Role::Terminal);
        Text message = Text::tr("The state %1 is not among the declared states.", shown);
        if (!isState) {
            message = m_keyword == Keyword::Symbols
                          ? Text::tr("The symbol %1 is not in the declared alphabet.", shown)
                          : Text::tr("The symbol %1 is not in the declared stack alphabet.", shown);
        }
        const TextEdit addition{{m_last->range.end, m_last->range.end},
                                ", " + (isState ? spellState : spellSymbol)(name.name)};
        m_reading.report(Severity::Warning, name.range, message, Fix{Text::tr("Declare %1", shown), addition});
    }

    /// Lab files write ε with whatever the keyboard has, which shows in its not being declared.
    void eraseEmptyWord(Mention& symbol, ErasedSpellings& erased) const {
        constexpr auto spellings =
            std::to_array<std::string_view>({"e", "E", "$", "_", "&", "#", "-", "~",     ".",    "*",  "@",
                                             "!", "€", "∈", "Ɛ", "ɛ", "є", "ƛ", "empty", "null", "nil"});
        if (!listsAll() || contains(symbol.name) || std::ranges::count(spellings, symbol.name) == 0) {
            return;
        }
        erased[symbol.name].push_back(symbol);
        symbol.name.clear();
    }

    void eraseEmptyWord(Mentions& word, ErasedSpellings& erased) const {
        if (word.size() == 1) {
            eraseEmptyWord(word[0], erased);
            word.resize(word[0].name.empty() ? 0 : 1);
        }
    }

private:
    Keyword m_keyword;
    Reading& m_reading;
    Mentions m_none;
    std::set<std::string> m_names;
    const Mention* m_last = nullptr;
    std::size_t m_messages = 0;
};

bool declaresAny(const AutomatonDraft& draft, Keyword keyword) {
    return std::ranges::count(draft.lines, keyword, &AutomatonLine::keyword) > 0;
}

bool isUsualBottom(const std::string& name) {
    return name == "Z0" || name == "z0" || name == "Z_0" || name == "z_0";
}

void eraseUndeclaredEpsilons(AutomatonDraft& draft, Reading& reading) {
    const DeclaredPart alphabet(Keyword::Symbols, draft, reading);
    const DeclaredPart stack(Keyword::StackSymbols, draft, reading);
    ErasedSpellings erased;
    for (AutomatonLine& line : draft.lines) {
        if (line.usesStack) {
            alphabet.eraseEmptyWord(line.symbols, erased);
            stack.eraseEmptyWord(line.pop, erased);
            stack.eraseEmptyWord(line.push, erased);
        } else if (line.symbols.size() == 1) {
            alphabet.eraseEmptyWord(line.symbols[0], erased);
        }
    }
    for (const auto& [name, places] : erased) {
        // The draft may be read without its text, only to see whether it has a stack.
        reading.report(Severity::Note, places[0].range,
                       Text::tr("%1 is not declared, and is read as ε.", Text::verbatim(name, Role::Terminal)),
                       reading.source.empty() ? std::nullopt : writingEmptyWord(places, reading));
    }
}

/// The first symbol that is popped though no move puts it there: it must have been on the stack from the start.
const Mention* neededBottom(const AutomatonDraft& draft) {
    std::set<std::string> pushed;
    for (const AutomatonLine& line : draft.lines) {
        for (const Mention& symbol : line.push) {
            if (line.pop.empty() || line.pop.back().name != symbol.name) {
                pushed.insert(symbol.name);
            }
        }
    }
    const auto found = std::ranges::find_if(draft.lines, [&](const AutomatonLine& line) {
        return line.pop.size() == 1 && !pushed.contains(line.pop[0].name);
    });
    return found == draft.lines.end() ? nullptr : found->pop.data();
}

void findBottom(AutomatonDraft& draft, Reading& reading) {
    const auto popsBottom = [](const AutomatonLine& line) {
        return line.pop.size() == 1 && isUsualBottom(line.pop[0].name);
    };
    const auto usual = std::ranges::find_if(draft.lines, popsBottom);
    const Mention* needed = draft.isFree ? neededBottom(draft) : nullptr;
    // A symbol that may be the first can also be pushed later, and then no move starts without it.
    if (draft.isFree && needed == nullptr && std::ranges::none_of(draft.lines, [](const AutomatonLine& line) {
            return !line.keyword && line.pop.empty();
        })) {
        const auto first = std::ranges::find_if(draft.lines, &AutomatonLine::usesStack);
        needed = first == draft.lines.end() ? nullptr : first->pop.data();
    }
    if (usual != draft.lines.end()) {
        draft.bottom = usual->pop;
    } else if (needed != nullptr && needed->name != "Z") {
        draft.bottom = {*needed};
        reading.report(Severity::Note, needed->range,
                       Text::tr("No first stack symbol is given, so %1 is taken for it.",
                                Text::verbatim(needed->name, Role::Terminal)),
                       Fix::adding(Text::tr("Write %1", std::string("stack ") + spellSymbol(needed->name)),
                                   "stack " + spellSymbol(needed->name)));
    } else if (needed == nullptr && draft.isFree && declaresAny(draft, Keyword::StackSymbols)) {
        draft.bottom.clear();
    }
}

/// Exercises often give Q, Σ, F and δ, and take the start for granted.
void findStart(AutomatonDraft& draft, Reading& reading) {
    for (const AutomatonLine& line : draft.lines) {
        const auto start = std::ranges::find_if(line.names, [](const Mention& state) {
            return state.name == "q0" || state.name == "q_0" || state.name == "Q0" || state.name == "s0" ||
                   state.name == "S0";
        });
        if (line.keyword == Keyword::States && start != line.names.end()) {
            reading.report(
                Severity::Note, start->range,
                Text::tr("No start state is given, so %1 is taken for it.", Text::verbatim(start->name, Role::State)),
                Fix::adding(Text::tr("Write %1", std::string("start ") + start->name), "start " + start->name));
            draft.lines.push_back({line.range, Keyword::Start, {*start}});
            return;
        }
    }
}

/// Derivo's own `states` and `alphabet` may list only what no transition mentions, and then they promise nothing.
void relaxPartialLists(AutomatonDraft& draft) {
    std::map<Keyword, std::set<std::string>> used;
    for (const AutomatonLine& line : draft.lines) {
        if (!line.keyword) {
            used[Keyword::States].insert(line.from.name);
            for (const Mention& symbol : line.symbols) {
                used[Keyword::Symbols].insert(symbol.name);
            }
        }
    }
    for (AutomatonLine& line : draft.lines) {
        if (line.keyword == Keyword::States || line.keyword == Keyword::Symbols) {
            const std::set<std::string>& names = used[line.keyword.value_or(Keyword::States)];
            line.listsAll = line.listsAll && std::ranges::any_of(line.names, [&](const Mention& name) {
                                return names.contains(name.name);
                            });
        }
    }
}

void checkDeclared(const AutomatonDraft& draft, Reading& reading) {
    DeclaredPart states(Keyword::States, draft, reading);
    DeclaredPart alphabet(Keyword::Symbols, draft, reading);
    DeclaredPart stack(Keyword::StackSymbols, draft, reading);
    const auto check = [](DeclaredPart& part, const Mentions& names) {
        for (const Mention& name : names) {
            part.check(name);
        }
    };
    for (const AutomatonLine& line : draft.lines) {
        states.check(line.from);
        check(alphabet, line.symbols);
        check(stack, line.pop);
        check(stack, line.push);
        if (line.keyword == Keyword::Stack) {
            check(stack, line.names);
        } else if (!line.keyword || line.keyword == Keyword::Start || line.keyword == Keyword::Accept) {
            check(states, line.names);
        }
    }
}

} // namespace

void applyDeclarations(AutomatonDraft& draft, Reading& reading) {
    if (draft.isFree) {
        eraseUndeclaredEpsilons(draft, reading);
    } else {
        relaxPartialLists(draft);
    }
    if (draft.isFree && !declaresAny(draft, Keyword::Start)) {
        findStart(draft, reading);
    }
    if (draft.usesStack() && !declaresAny(draft, Keyword::Stack)) {
        findBottom(draft, reading);
    }
    if (!reading.hasErrors()) {
        checkDeclared(draft, reading);
    }
}

} // namespace derivo
