// A JFLAP file that is being written: what its kinds share.
#pragma once

#include <derivo/internal/documents/jflap.h>
#include <derivo/internal/text/text_error.h>

#include <pugixml.hpp>

#include <map>

namespace derivo {

/// JFLAP takes each character for a symbol. Throws TextError for any other name, and for a reserved character.
std::string oneCharacter(const std::string& name, std::u32string_view reserved = U"");

/// Which names of one character may stay as they are.
enum class KeptNames : std::uint8_t { Capitals, AnyCharacter };

/// The names that are not kept get a free capital. Throws TextError if there are too few.
template <class Key> std::map<Key, std::string> capitalsFor(const std::map<Key, std::string>& names, KeptNames kept) {
    const bool keepsAnyCharacter = kept == KeptNames::AnyCharacter;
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

void addText(pugi::xml_node parent, const char* name, const std::string& text);

class JflapTarget {
public:
    JflapTarget(const char* type, StatePlacer placer, Drawing drawing);

    [[nodiscard]] pugi::xml_node root() const { return m_root; }
    [[nodiscard]] std::string text() const;

    /// Whether the automaton gets a new initial state before its own.
    enum class Start : std::uint8_t { Own, Added };
    /// Returns the added state, if there is one.
    template <class AnyAutomaton> StateId addStates(const AnyAutomaton& automaton, Start start) {
        std::vector<std::pair<StateId, StateId>> moves;
        moves.reserve(automaton.transitions.size());
        for (const auto& move : automaton.transitions) {
            moves.emplace_back(move.from, move.to);
        }
        return addStates(automaton.states, m_placer(automaton.states, moves), start);
    }
    pugi::xml_node addMove(StateId from, StateId to, const std::string& read);

private:
    StateId addStates(const IdVector<StateId, State>& states, IdVector<StateId, StatePosition> positions, Start start);
    void addState(StateId id, const State& state, StatePosition position);

    StatePlacer m_placer;
    Drawing m_drawing;
    /// Of the states as they are written.
    IdVector<StateId, std::string> m_names;
    IdVector<StateId, StatePosition> m_positions;
    pugi::xml_document m_document;
    pugi::xml_node m_root;
    pugi::xml_node m_body;
};

} // namespace derivo
