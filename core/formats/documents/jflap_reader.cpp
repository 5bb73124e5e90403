#include "core/automata/growth.h"
#include "core/formats/automata/automaton_writer.h"
#include "core/formats/documents/document.h"
#include "core/formats/documents/jflap.h"
#include "core/formats/grammar_writer.h"
#include "core/grammar/grammar_builder.h"
#include "core/text/text_error.h"
#include "core/text/unicode.h"

#include <pugixml.hpp>

#include <algorithm>
namespace derivo {
namespace {

using Letters = std::vector<std::string>;

Letters lettersOf(std::u32string_view text) {
    Letters letters(text.size());
    std::ranges::transform(text, letters.begin(), [](char32_t c) { return toUtf8({&c, 1}); });
    return letters;
}

template <class Key> Key interned(IdVector<Key, std::string>& names, const std::string& name) {
    const auto known = std::ranges::find(names, name);
    return known == names.end() ? names.add(name) : Key(static_cast<std::size_t>(known - names.begin()));
}

template <class Key> std::vector<Key> internedWord(IdVector<Key, std::string>& names, const Letters& letters) {
    std::vector<Key> word(letters.size());
    std::ranges::transform(letters, word.begin(), [&](const std::string& letter) { return interned(names, letter); });
    return word;
}

class JflapReader {
public:
    explicit JflapReader(std::string_view xml) : m_xml(xml) {
        const pugi::xml_parse_result result = m_document.load_buffer(
            xml.data(), xml.size(), pugi::parse_default | pugi::parse_ws_pcdata_single, pugi::encoding_utf8);
        if (!result) {
            throw InputError(placeAt(result.offset),
                             Text::tr("This XML is broken: %1.", std::string(result.description())));
        }
    }

    JflapImport run() {
        const pugi::xml_node root = m_document.document_element();
        if (std::string_view(root.name()) != "structure") {
            throw InputError(placeOf(root),
                             Text::tr("This is XML, but no JFLAP file: it starts with <%1>, not with <structure>.",
                                      std::string(root.name())));
        }
        if (!root.attribute("type").empty()) {
            throw InputError(placeOf(root), Text::tr("This is a JFLAP 8 file, which Derivo cannot read. It reads the "
                                                     ".jff files of JFLAP 7 and earlier."));
        }
        const std::string type = toUtf8(trimmed(valueOf(root.child("type"))));
        const pugi::xml_node body = root.child("automaton").empty() ? root : root.child("automaton");
        if (type == "fa" || type == "pda") {
            readStates(body);
            return {type == "fa" ? readFinite(body) : readPushdown(body), std::move(m_diagnostics)};
        }
        if (type == "re" || type == "grammar") {
            return {type == "re" ? readRegular(root) : readRules(root), std::move(m_diagnostics)};
        }
        const std::map<std::string, Text> kinds{{"turing", Text::tr("a Turing machine")},
                                                {"turingbb", Text::tr("a Turing machine")},
                                                {"mealy", Text::tr("a Mealy machine")},
                                                {"moore", Text::tr("a Moore machine")},
                                                {"lsystem", Text::tr("an L-system")}};
        throw InputError(
            placeOf(root),
            Text::tr("This JFLAP file holds %1. Derivo reads finite and pushdown automata, expressions and grammars.",
                     kinds.contains(type) ? kinds.at(type) : Text::tr("the unknown type “%1”", type)));
    }

private:
    [[nodiscard]] SourceRange placeAt(std::ptrdiff_t offset) const {
        const std::string_view before = m_xml.substr(0, static_cast<std::size_t>(std::max<std::ptrdiff_t>(offset, 0)));
        const Position place{static_cast<std::size_t>(std::ranges::count(before, '\n')) + 1,
                             toCodePoints(before.substr(before.rfind('\n') + 1)).size() + 1};
        return {place, place};
    }
    [[nodiscard]] SourceRange placeOf(pugi::xml_node node) const { return placeAt(node.offset_debug()); }

    void warn(pugi::xml_node node, Text message) {
        constexpr std::size_t mostWarnings = 20;
        if (m_diagnostics.size() < mostWarnings) {
            m_diagnostics.push_back({Severity::Warning, placeOf(node), std::move(message)});
        }
    }

    /// Real files have line ends within their values.
    static std::u32string withoutControls(const char* value) {
        std::u32string text = toCodePoints(value);
        std::erase_if(text, [](char32_t c) { return c < U' '; });
        return text;
    }
    static std::u32string valueOf(pugi::xml_node node) {
        const std::string_view raw = node.child_value();
        return raw.find_first_of("\r\n") == std::string_view::npos
                   ? withoutControls(node.child_value())
                   : std::u32string(trimmed(withoutControls(node.child_value())));
    }

    Letters wordIn(pugi::xml_node node) {
        const std::u32string text = valueOf(node);
        if (text == U"λ" || text == U"ε") {
            warn(node, Text::tr("%1 is read as the empty word, though to JFLAP it is a symbol.", toUtf8(text)));
            return {};
        }
        return lettersOf(text);
    }

    /// The words of which a transition reads any one.
    std::vector<Letters> wordsIn(pugi::xml_node node) {
        constexpr char32_t widestRange = 1000;
        const std::u32string text = valueOf(node);
        std::vector<Letters> words;
        if (text.size() == 5 && text[0] == U'[' && text[2] == U'-' && text[4] == U']' &&
            text[3] - text[1] < widestRange) {
            std::ranges::for_each(charactersBetween(text[1], text[3]),
                                  [&](const std::string& name) { words.push_back({name}); });
            return words;
        }
        for (std::size_t at = 0; at <= text.size(); at = std::min(text.find(U',', at), text.size()) + 1) {
            words.push_back(lettersOf(trimmed(std::u32string_view(text).substr(at, text.find(U',', at) - at))));
        }
        if (words.size() < 2 || std::ranges::any_of(words, &Letters::empty)) {
            return {wordIn(node)};
        }
        warn(
            node,
            Text::tr("“%1” is read as a list of symbols. JFLAP itself would look for that very string, commas and all.",
                     toUtf8(text)));
        std::ranges::replace_if(
            words, [](const Letters& word) { return word == Letters{"λ"} || word == Letters{"ε"}; }, Letters());
        return words;
    }

    void readStates(pugi::xml_node body) {
        for (const pugi::xml_node node : body.children("state")) {
            const std::string id = toUtf8(trimmed(withoutControls(node.attribute("id").value())));
            std::string name = toUtf8(trimmed(withoutControls(node.attribute("name").value())));
            if (name.empty()) {
                name.append("q").append(id);
            }
            const StateId state =
                m_states.add({m_names.take(name), !node.child("initial").empty(), !node.child("final").empty()});
            if (!m_ids.try_emplace(id, state).second) {
                throw InputError(placeOf(node), Text::tr("Two states have the id “%1”.", id));
            }
            if (m_states[state].name != name) {
                warn(node, Text::tr("Two states are named %1, so this one is now %2.", name, m_states[state].name));
            }
        }
    }

    [[nodiscard]] StateId endOf(pugi::xml_node transition, const char* end) const {
        const std::string id = toUtf8(trimmed(valueOf(transition.child(end))));
        if (!m_ids.contains(id)) {
            throw InputError(placeOf(transition),
                             Text::tr("This transition names the state “%1”, which the file does not have.", id));
        }
        return m_ids.at(id);
    }

    std::string readFinite(pugi::xml_node body) {
        Automaton automaton{{}, m_states};
        for (const pugi::xml_node node : body.children("transition")) {
            for (const Letters& letters : wordsIn(node.child("read"))) {
                const Word word = internedWord(automaton.alphabet, letters);
                StateId from = endOf(node, "from");
                const std::string stem = automaton.states[from].name + '_';
                for (std::size_t i = 0; i + 1 < word.size(); ++i) {
                    const StateId between = automaton.states.add({m_names.takeNumbered(stem)});
                    automaton.transitions.push_back({std::exchange(from, between), word[i], between});
                }
                automaton.transitions.push_back({from, word.empty() ? Symbol() : word.back(), endOf(node, "to")});
            }
        }
        std::ranges::stable_sort(automaton.transitions, {}, &Arc::from);
        return writeAutomaton(automaton);
    }

    std::string readPushdown(pugi::xml_node body) {
        Pushdown automaton{{}, {}, m_states};
        automaton.initialStack = {automaton.stackAlphabet.add("Z")};
        for (const pugi::xml_node node : body.children("transition")) {
            for (const Letters& letters : wordsIn(node.child("read"))) {
                automaton.transitions.push_back({endOf(node, "from"), internedWord(automaton.alphabet, letters),
                                                 internedWord(automaton.stackAlphabet, wordIn(node.child("pop"))),
                                                 internedWord(automaton.stackAlphabet, wordIn(node.child("push"))),
                                                 endOf(node, "to")});
            }
        }
        std::ranges::stable_sort(automaton.transitions, {}, &PushdownTransition::from);
        return writePushdown(automaton);
    }

    /// Only + * ( ) and ! mean anything to JFLAP, so every other sign is escaped.
    std::string readRegular(pugi::xml_node root) {
        const std::map<char32_t, std::u32string> signs{{U'+', U"|"}, {U'!', U"ε"}, {U'λ', U"ε"}, {U'ε', U"ε"},
                                                       {U'ø', U"∅"}, {U'∅', U"∅"}, {U'*', U"*"}, {U'(', U"("},
                                                       {U')', U")"}, {U' ', U""}};
        const std::u32string original = valueOf(root.child("expression"));
        std::u32string text;
        for (const char32_t c : original) {
            text.append(signs.contains(c) ? signs.at(c) : std::u32string{U'\\', c});
        }
        if (original.find(U'|') != std::u32string::npos) {
            warn(root.child("expression"), Text::tr("| is read as a symbol, as JFLAP does. Its union is +."));
        }
        const Reading reading = readExpression(text.empty() ? "ε" : toUtf8(text));
        if (!reading.expression) {
            throw InputError(placeOf(root.child("expression")), reading.diagnostics.back().message);
        }
        return writeExpression(*reading.expression);
    }

    std::string readRules(pugi::xml_node root) {
        GrammarBuilder builder;
        GrammarBuilder::Draft start;
        const auto isNonterminal = [](const std::string& letter) { return isCapital(toCodePoints(letter).front()); };
        const auto drafts = [&](const Letters& letters) {
            std::vector<GrammarBuilder::Draft> word(letters.size());
            std::ranges::transform(letters, word.begin(), [&](const std::string& letter) {
                return isNonterminal(letter) ? builder.nonterminal(letter) : builder.terminal(letter);
            });
            return word;
        };
        for (const pugi::xml_node node : root.children("production")) {
            const Letters left = lettersOf(trimmed(valueOf(node.child("left"))));
            const Letters right = wordIn(node.child("right"));
            const auto head = std::ranges::find_if(left, isNonterminal);
            if (head == left.end() && !(left.empty() && right.empty())) {
                throw InputError(placeOf(node), Text::tr("This production has no capital letter on its left."));
            }
            if (head != left.end()) {
                start = start.isValid() ? start : builder.nonterminal(*head);
                const auto lhs = drafts(left);
                builder.add(lhs, drafts(right));
            }
            if (std::ranges::count(right, "|") > 0) {
                warn(node,
                     Text::tr("| is read as a terminal, as JFLAP does. Alternatives are productions of their own."));
            }
        }
        if (!start.isValid()) {
            throw InputError(placeOf(root), Text::tr("This grammar has no productions."));
        }
        return writeGrammar(builder.build(start));
    }

    std::string_view m_xml;
    pugi::xml_document m_document;
    std::vector<Diagnostic> m_diagnostics;
    NameSupply m_names;
    IdVector<StateId, State> m_states;
    std::map<std::string, StateId> m_ids;
};

} // namespace

bool isXml(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
    const bool isStructure = text.starts_with("<structure") && (text.find("</") != std::string_view::npos ||
                                                                text.find("<type>") != std::string_view::npos);
    return text.starts_with("<?xml") || text.starts_with("<!") ||
           (isStructure && text.find("::=") == std::string_view::npos);
}

JflapImport importJflap(std::string_view xml) {
    try {
        return JflapReader(xml).run();
    } catch (const TextError& error) {
        throw InputError({}, error.message());
    }
}

} // namespace derivo
