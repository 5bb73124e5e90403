#include "core/src/documents/jflap/jflap_source.h"

#include "core/src/documents/jflap/jflap_curves.h"

#include <derivo/internal/formats/regex_text.h>
#include <derivo/internal/text/unicode.h>

#include <cmath>
#include <locale>
#include <sstream>

namespace derivo {
namespace {

/// Real files have line ends within their values.
std::u32string withoutControls(const char* value) {
    std::u32string text = toCodePoints(value);
    std::erase_if(text, [](char32_t c) { return c < U' '; });
    return text;
}

std::optional<double> jflapCoordinate(pugi::xml_node node) {
    std::istringstream text(node.child_value());
    text.imbue(std::locale::classic());
    double value = 0;
    text >> value;
    return !text.fail() && std::abs(value) <= StatePosition::farthest ? std::optional(value) : std::nullopt;
}

std::optional<StatePosition> jflapPoint(pugi::xml_node node, const char* xName, const char* yName) {
    const std::optional<double> x = jflapCoordinate(node.child(xName));
    const std::optional<double> y = jflapCoordinate(node.child(yName));
    return x && y ? std::optional(StatePosition{.x = *x, .y = *y}) : std::nullopt;
}

} // namespace

Letters splitIntoLetters(std::u32string_view text) {
    Letters letters(text.size());
    std::ranges::transform(text, letters.begin(), [](char32_t c) { return toUtf8({&c, 1}); });
    return letters;
}

bool isJflapRange(std::u32string_view label) {
    constexpr char32_t widestRange = 1000;
    return label.size() == 5 && label[0] == U'[' && label[2] == U'-' && label[4] == U']' &&
           label[3] - label[1] < widestRange;
}

JflapSource::JflapSource(std::string_view xml) : m_xml(xml) {
    const pugi::xml_parse_result result = m_document.load_buffer(
        xml.data(), xml.size(), pugi::parse_default | pugi::parse_ws_pcdata_single, pugi::encoding_utf8);
    if (!result) {
        throw InputError(placeAt(result.offset),
                         Text::tr("This XML is broken: %1.", std::string(result.description())));
    }

    if (std::string_view(root().name()) != "structure") {
        throw InputError(placeOf(root()),
                         Text::tr("This is XML, but no JFLAP file: it starts with <%1>, not with <structure>.",
                                  std::string(root().name())));
    }
    if (!root().attribute("type").empty()) {
        throw InputError(placeOf(root()), Text::tr("This is a JFLAP 8 file, which Derivo cannot read. It reads the "
                                                   ".jff files of JFLAP 7 and earlier."));
    }
}

pugi::xml_node JflapSource::body() const {
    return root().child("automaton").empty() ? root() : root().child("automaton");
}

std::string JflapSource::type() const {
    return toUtf8(trimmed(valueOf(root().child("type"))));
}

SourceRange JflapSource::placeAt(std::ptrdiff_t offset) const {
    const std::string_view before = m_xml.substr(0, static_cast<std::size_t>(std::max<std::ptrdiff_t>(offset, 0)));
    const Position place{static_cast<std::size_t>(std::ranges::count(before, '\n')) + 1,
                         toCodePoints(before.substr(before.rfind('\n') + 1)).size() + 1};
    return {place, place};
}

void JflapSource::warn(pugi::xml_node node, Text message) {
    constexpr std::size_t mostWarnings = 20;
    if (diagnostics.size() < mostWarnings) {
        diagnostics.push_back({Severity::Warning, placeOf(node), std::move(message)});
    }
}

std::u32string JflapSource::valueOf(pugi::xml_node node) {
    const std::string_view raw = node.child_value();
    return raw.find_first_of("\r\n") == std::string_view::npos
               ? withoutControls(node.child_value())
               : std::u32string(trimmed(withoutControls(node.child_value())));
}

Letters JflapSource::wordIn(pugi::xml_node node) {
    const std::u32string text = valueOf(node);
    if (text == U"λ" || text == U"ε") {
        warn(node, Text::tr("%1 is read as the empty word, though to JFLAP it is a symbol.", toUtf8(text)));
        return {};
    }
    return splitIntoLetters(text);
}

std::vector<Letters> JflapSource::wordsIn(pugi::xml_node node) {
    const std::u32string text = valueOf(node);
    std::vector<Letters> words;
    if (isJflapRange(text)) {
        for (const std::string& name : charactersBetween(text[1], text[3])) {
            words.push_back({name});
        }
        return words;
    }
    for (std::size_t at = 0; at <= text.size(); at = std::min(text.find(U',', at), text.size()) + 1) {
        words.push_back(splitIntoLetters(trimmed(std::u32string_view(text).substr(at, text.find(U',', at) - at))));
    }
    if (words.size() < 2 || std::ranges::any_of(words, &Letters::empty)) {
        return {wordIn(node)};
    }
    warn(node,
         Text::tr("“%1” is read as a list of symbols. JFLAP itself would look for that very string, commas and all.",
                  toUtf8(text)));
    std::ranges::replace_if(
        words, [](const Letters& word) { return word == Letters{"λ"} || word == Letters{"ε"}; }, Letters());
    return words;
}

StateId JflapSource::endOf(pugi::xml_node transition, const char* end) const {
    const std::string id = toUtf8(trimmed(valueOf(transition.child(end))));
    if (!m_ids.contains(id)) {
        throw InputError(placeOf(transition),
                         Text::tr("This transition names the state “%1”, which the file does not have.", id));
    }
    return m_ids.at(id);
}

Drawing JflapSource::readDrawing(const IdVector<StateId, State>& states) const {
    Drawing drawing;
    StateId state(0);
    for (const pugi::xml_node node : body().children("state")) {
        if (const std::optional<StatePosition> position = jflapPoint(node, "x", "y")) {
            drawing.states[states[state].name] = *position;
        }
        state = state.next();
    }
    // Programs that write these files often put all states at one point.
    if (drawing.states.size() > 1 && std::ranges::all_of(drawing.states, [&](const auto& entry) {
            return entry.second == drawing.states.begin()->second;
        })) {
        return {};
    }
    for (const pugi::xml_node node : body().children("transition")) {
        const std::optional<StatePosition> control = jflapPoint(node, "controlx", "controly");
        const auto from = drawing.states.find(states[endOf(node, "from")].name);
        const auto to = drawing.states.find(states[endOf(node, "to")].name);
        if (control && from != drawing.states.end() && to != drawing.states.end()) {
            drawing.bends.try_emplace({from->first, to->first},
                                      from == to ? directionOfControl(from->second, *control)
                                                 : bendOfControl(from->second, to->second, *control));
        }
    }
    return drawing;
}

IdVector<StateId, State> JflapSource::readStates() {
    IdVector<StateId, State> states;
    for (const pugi::xml_node node : body().children("state")) {
        const std::string id = toUtf8(trimmed(withoutControls(node.attribute("id").value())));
        std::string name = toUtf8(trimmed(withoutControls(node.attribute("name").value())));
        if (name.empty()) {
            name.append("q").append(id);
        }
        const StateId state =
            states.add({m_names.take(name), !node.child("initial").empty(), !node.child("final").empty()});
        if (!m_ids.try_emplace(id, state).second) {
            throw InputError(placeOf(node), Text::tr("Two states have the id “%1”.", id));
        }
        if (states[state].name != name) {
            warn(node, Text::tr("Two states are named %1, so this one is now %2.", name, states[state].name));
        }
    }
    return states;
}

} // namespace derivo
