#include "core/src/documents/jflap/jflap_target.h"

#include "core/src/documents/jflap/jflap_curves.h"

#include <derivo/internal/automata/name_supply.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <cmath>
#include <sstream>

namespace derivo {
namespace {

/// To the left of all, and level with the first start.
StatePosition placeBeforeStart(const IdVector<StateId, State>& states,
                               const IdVector<StateId, StatePosition>& positions) {
    constexpr double roomForStart = 100;
    const StateId start(static_cast<std::size_t>(std::ranges::find_if(states, &State::isStart) - states.begin()));
    return {.x = std::ranges::min(positions, {}, &StatePosition::x).x - roomForStart, .y = positions[start].y};
}

/// JFLAP shows nothing above or to the left of 0, so a drawing that reaches there is moved as a whole.
IdVector<StateId, StatePosition> withinJflapCanvas(IdVector<StateId, StatePosition> positions) {
    constexpr double radius = 20;
    constexpr double inset = 60;
    for (const auto axis : {&StatePosition::x, &StatePosition::y}) {
        const double least = positions.empty() ? inset : std::ranges::min(positions, {}, axis).*axis;
        for (StatePosition& position : positions) {
            position.*axis += least < radius ? inset - least : 0;
        }
    }
    return positions;
}

} // namespace

std::string oneCharacter(const std::string& name, std::u32string_view reserved) {
    const std::u32string text = toCodePoints(name);
    // Java counts a character beyond U+FFFF as two.
    if (text.size() != 1 || text[0] < U' ' || text[0] > 0xFFFD || text[0] == U'λ' || text[0] == U'ε' ||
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

JflapTarget::JflapTarget(const char* type, StatePlacer placer, Drawing drawing)
    : m_placer(std::move(placer)), m_drawing(std::move(drawing)), m_root(m_document.append_child("structure")) {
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

StateId JflapTarget::addStates(const IdVector<StateId, State>& states, IdVector<StateId, StatePosition> positions,
                               Start start) {
    IdVector<StateId, State> written;
    NameSupply names;
    for (const StateId id : states.ids()) {
        const State& state = states[id];
        written.add({names.take(state.name), state.isStart && start == Start::Own, state.accepts});
        if (const auto drawn = m_drawing.states.find(state.name); drawn != m_drawing.states.end()) {
            positions[id] = drawn->second;
        }
    }
    StateId added;
    if (start == Start::Added) {
        added = written.add({.name = names.take("s"), .isStart = true});
        positions.add(placeBeforeStart(states, positions));
    }
    m_positions = withinJflapCanvas(std::move(positions));
    m_body = m_root.append_child("automaton");
    for (const StateId id : written.ids()) {
        m_names.add(written[id].name);
        addState(id, written[id], m_positions[id]);
    }
    return added;
}

pugi::xml_node JflapTarget::addMove(StateId from, StateId to, const std::string& read) {
    const pugi::xml_node node = m_body.append_child("transition");
    addText(node, "from", std::to_string(from.index()));
    addText(node, "to", std::to_string(to.index()));
    if (const auto bend = m_drawing.bends.find({m_names[from], m_names[to]}); bend != m_drawing.bends.end()) {
        const StatePosition start = m_positions[from];
        const StatePosition control =
            from == to ? controlOfLoop(start, bend->second) : controlOfBend(start, m_positions[to], bend->second);
        // JFLAP reads these as integers.
        addText(node, "controlx", std::to_string(std::lround(control.x)));
        addText(node, "controly", std::to_string(std::lround(control.y)));
    }
    addText(node, "read", read);
    return node;
}

} // namespace derivo
