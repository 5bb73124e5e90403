// A JFLAP file that is being read: what its kinds share, and the warnings about it.
#pragma once

#include <derivo/internal/automata/name_supply.h>
#include <derivo/internal/documents/jflap.h>
#include <derivo/internal/formats/automaton_drawing.h>

#include <pugixml.hpp>

#include <map>

namespace derivo {

/// JFLAP takes each character for a symbol.
using Letters = std::vector<std::string>;
Letters splitIntoLetters(std::u32string_view text);

/// Such as [0-9].
bool isJflapRange(std::u32string_view label);

/// Names that are new are added.
template <class Key> std::vector<Key> internedWord(IdVector<Key, std::string>& names, const Letters& letters) {
    std::vector<Key> word(letters.size());
    std::ranges::transform(letters, word.begin(), [&](const std::string& letter) {
        const auto known = std::ranges::find(names, letter);
        return known == names.end() ? names.add(letter) : Key(static_cast<std::size_t>(known - names.begin()));
    });
    return word;
}

class JflapSource {
public:
    /// Throws InputError for broken XML, and for XML that is not JFLAP's. The text must outlive it.
    explicit JflapSource(std::string_view xml);

    std::vector<Diagnostic> diagnostics;

    [[nodiscard]] pugi::xml_node root() const { return m_document.document_element(); }
    /// What holds the states and transitions. In older files that is the root.
    [[nodiscard]] pugi::xml_node body() const;
    [[nodiscard]] std::string type() const;
    [[nodiscard]] SourceRange placeOf(pugi::xml_node node) const { return placeAt(node.offset_debug()); }
    void warn(pugi::xml_node node, Text message);

    static std::u32string valueOf(pugi::xml_node node);
    Letters wordIn(pugi::xml_node node);
    /// The words of which a transition reads any one.
    std::vector<Letters> wordsIn(pugi::xml_node node);

    /// Call it once, before `endOf`.
    IdVector<StateId, State> readStates();
    /// `end` is "from" or "to".
    [[nodiscard]] StateId endOf(pugi::xml_node transition, const char* end) const;
    /// Where the file has the states that `readStates` gave, and how it bends the edges between them.
    [[nodiscard]] Drawing readDrawing(const IdVector<StateId, State>& states) const;
    /// For further states.
    NameSupply& names() { return m_names; }

private:
    [[nodiscard]] SourceRange placeAt(std::ptrdiff_t offset) const;

    std::string_view m_xml;
    pugi::xml_document m_document;
    NameSupply m_names;
    std::map<std::string, StateId> m_ids;
};

} // namespace derivo
