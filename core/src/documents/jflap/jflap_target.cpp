#include "core/src/documents/jflap/jflap_target.h"

#include <derivo/internal/automata/name_supply.h>
#include <derivo/internal/text/unicode.h>

#include <cmath>
#include <sstream>

namespace derivo {

std::string oneCharacter(const std::string& name, std::u32string_view reserved) {
    const std::u32string text = toCodePoints(name);
    if (text.size() != 1 || text[0] < U' ' || text[0] == U'λ' || text[0] == U'ε' ||
        reserved.find(text[0]) != std::u32string_view::npos) {
        throw TextError(Text::tr(
            "JFLAP would misread the symbol %1. It needs symbols of one character that mean nothing else to it.",
            Text::verbatim(name, Role::Terminal)));
    }
    return name;
}

void addText(pugi::xml_node parent, const char* name, const std::string& text) {
    const pugi::xml_node child = parent.append_child(name);
    if (!text.empty()) {
        child.text().set(text.c_str());
    }
}

JflapTarget::JflapTarget(const char* type, StatePlacer placer)
    : m_placer(std::move(placer)), m_root(m_document.append_child("structure")) {
    addText(m_root, "type", type);
}

std::string JflapTarget::text() const {
    std::ostringstream out;
    m_document.save(out, "\t", pugi::format_default, pugi::encoding_utf8);
    return out.str();
}

void JflapTarget::addState(StateId id, const State& state, StatePosition position) {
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

StateId JflapTarget::addStates(const IdVector<StateId, State>& states,
                               const IdVector<StateId, StatePosition>& positions, Start start) {
    constexpr double roomForStart = 100;
    constexpr StatePosition placeOfStart{60, 60};
    const bool addsStart = start == Start::Added;
    m_body = m_root.append_child("automaton");
    NameSupply names;
    for (const StateId id : states.ids()) {
        addState(id, {names.take(states[id].name), states[id].isStart && !addsStart, states[id].accepts},
                 {positions[id].x + (addsStart ? roomForStart : 0), positions[id].y});
    }
    if (addsStart) {
        addState(StateId(states.size()), {.name = names.take("s"), .isStart = true}, placeOfStart);
    }
    return addsStart ? StateId(states.size()) : StateId();
}

pugi::xml_node JflapTarget::addMove(StateId from, StateId to, const std::string& read) {
    const pugi::xml_node node = m_body.append_child("transition");
    addText(node, "from", std::to_string(from.index()));
    addText(node, "to", std::to_string(to.index()));
    addText(node, "read", read);
    return node;
}

} // namespace derivo
