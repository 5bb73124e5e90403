// Doubts about an automaton that was read without an error, in whichever form it was written.
#include "core/src/formats/automata/automaton_draft.h"
#include "core/src/formats/automata/move_doubts.h"

#include <derivo/internal/formats/automaton_writer.h>
#include <derivo/internal/formats/source_text.h>

#include <algorithm>
#include <map>
#include <set>
#include <string_view>

namespace derivo {
namespace {

std::vector<std::string> partsOfStateName(std::string_view name) {
    std::vector<std::string> parts;
    while (!name.empty()) {
        const std::string_view part = name.substr(0, name.find_first_of(",;|\t "));
        parts.insert(parts.end(), part.empty() ? 0 : 1, std::string(part));
        name.remove_prefix(std::min(part.size() + 1, name.size()));
    }
    return parts;
}

template <class Machine> class AutomatonDoubter {
public:
    AutomatonDoubter(const Machine& automaton, Reading& reading)
        : m_automaton(automaton), m_draft(*reading.automatonDraft), m_reading(reading),
          m_top(m_draft.lines.empty() ? SourceRange() : m_draft.lines.front().range) {
        for (const StateId state : automaton.states.ids()) {
            m_ids.emplace(automaton.states[state].name, state);
        }
        for (const auto& move : automaton.transitions) {
            m_sources.insert(move.from);
        }
    }

    void run() {
        doubtStart();
        // Derivo's own `accept` line is there from the first state that is drawn, and may stay empty on purpose.
        const bool saysAccepting = !m_draft.passages.empty() &&
                                   std::ranges::count(m_draft.lines, Keyword::Accept, &AutomatonLine::keyword) > 0;
        if (!m_reading.settings.drawing.empty()) {
            return;
        }
        doubtMoves(m_draft, m_reading);
        if (!m_reading.isForeign()) {
            doubtNames();
        }
        // `start q0` alone is how an automaton begins.
        if (m_automaton.transitions.empty() && !m_draft.passages.empty() && !m_draft.isFree) {
            return;
        }
        if (m_automaton.transitions.empty()) {
            m_reading.report(Severity::Note, m_top,
                             Text::tr("No transitions were found. Write each on a line of its own, such as q0 a q1."));
        } else if (m_reading.is<Automaton>() && !saysAccepting &&
                   std::ranges::none_of(m_automaton.states, &State::accepts)) {
            doubtAcceptance();
        }
    }

private:
    [[nodiscard]] Text shown(StateId state) const {
        return Text::verbatim(m_automaton.states[state].name, Role::State);
    }

    /// None for a text that belongs to another tool.
    [[nodiscard]] std::optional<Fix> fixTo(const Machine& changed, Text label) const {
        if (m_reading.isForeign() || (m_draft.passages.empty() && !m_draft.table)) {
            return std::nullopt;
        }
        return Fix{std::move(label), SourceText(m_reading.source).changeTo(rewriteAutomaton(m_reading, changed))};
    }

    [[nodiscard]] std::optional<Fix> marking(StateId state, bool State::* mark, Text label) const {
        Machine changed = m_automaton;
        changed.states[state].*mark = true;
        return fixTo(changed, std::move(label));
    }

    void doubtStart() {
        if (std::ranges::none_of(m_automaton.states, &State::isStart)) {
            const StateId first(0);
            m_reading.report(Severity::Warning, m_top, Text::tr("There is no start state."),
                             m_automaton.states.empty()
                                 ? std::nullopt
                                 : marking(first, &State::isStart, Text::tr("Make %1 the start state", shown(first))));
        }
    }

    void doubtAcceptance() {
        const StateId last(m_automaton.states.size() - 1);
        m_reading.report(Severity::Note, m_top, Text::tr("No state is marked as accepting, so no word is accepted."),
                         marking(last, &State::accepts, Text::tr("Make %1 accepting", shown(last))));
    }

    /// A subset such as {p,q} is named so on purpose, and so is any state that has moves of its own.
    [[nodiscard]] bool isSuspect(StateId state) const {
        const std::string& name = m_automaton.states[state].name;
        if (name.empty() || name.find_first_of("{[(<") == 0 ||
            (m_sources.contains(state) && name.find_first_of(";\t") == std::string::npos)) {
            return false;
        }
        return name.find_first_of(",;|\t") != std::string::npos || !statesNamedBy(name).empty();
    }

    /// Empty unless it has several parts, and each is a state.
    [[nodiscard]] std::vector<StateId> statesNamedBy(const std::string& name) const {
        std::vector<StateId> states;
        for (const std::string& part : partsOfStateName(name)) {
            if (!m_ids.contains(part) || part == name) {
                return {};
            }
            states.push_back(m_ids.at(part));
        }
        return states;
    }

    [[nodiscard]] std::optional<Fix> splitting(StateId state) const {
        const std::vector<StateId> parts = statesNamedBy(m_automaton.states[state].name);
        if (parts.empty() || m_sources.contains(state)) {
            return std::nullopt;
        }
        Machine changed = m_automaton;
        for (const StateId part : parts) {
            changed.states[part].isStart = changed.states[part].isStart || changed.states[state].isStart;
            changed.states[part].accepts = changed.states[part].accepts || changed.states[state].accepts;
        }
        constexpr std::size_t mostParts = 20;
        if (parts.size() > mostParts) {
            return std::nullopt;
        }
        for (const auto& move : m_automaton.transitions) {
            for (std::size_t i = 0; move.to == state && i < parts.size(); ++i) {
                changed.transitions.emplace_back(move).to = parts[i];
            }
        }
        eraseState(changed, state);
        return fixTo(changed, Text::tr("Read it as several states"));
    }

    /// One note is enough, since the cause is the same for all.
    void doubtNames() {
        for (const AutomatonLine& line : m_draft.lines) {
            const bool listsStates = !line.keyword || line.keyword == Keyword::States ||
                                     line.keyword == Keyword::Start || line.keyword == Keyword::Accept;
            for (const Mention& name : line.names) {
                if (const auto state = m_ids.find(name.name);
                    listsStates && state != m_ids.end() && isSuspect(state->second)) {
                    m_reading.report(
                        Severity::Note, name.range,
                        Text::tr("%1 is read as one state, though its name holds a separator.", shown(state->second)),
                        splitting(state->second));
                    return;
                }
            }
        }
    }

    const Machine& m_automaton;
    const AutomatonDraft& m_draft;
    Reading& m_reading;
    SourceRange m_top;
    std::map<std::string, StateId> m_ids;
    std::set<StateId> m_sources;
};

} // namespace

void doubtAutomaton(Reading& reading) {
    if (const auto* finite = reading.as<Automaton>()) {
        AutomatonDoubter(*finite, reading).run();
    } else if (const auto* pushdown = reading.as<Pushdown>()) {
        AutomatonDoubter(*pushdown, reading).run();
    }
}

} // namespace derivo
