// Names that are read as another kind of symbol than they seem to be.
#include "core/src/formats/doubts/suspects.h"
#include "core/src/formats/plain/habits.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo::doubts {
namespace {

enum class NameShape : std::uint8_t { Angled, SingleCapital, Capitalised, AllCapitals, Other };

NameShape shapeOfName(const Lexeme& lexeme) {
    if (lexeme.kind != Lexeme::Kind::Name || !isCapital(lexeme.text.front())) {
        return lexeme.kind == Lexeme::Kind::Angled ? NameShape::Angled : NameShape::Other;
    }
    if (isSingleCapital(lexeme.text)) {
        return NameShape::SingleCapital;
    }
    const bool hasSmall = std::ranges::any_of(lexeme.text, [](char32_t c) { return isLetter(c) && !isCapital(c); });
    return hasSmall ? NameShape::Capitalised : NameShape::AllCapitals;
}

std::set<NameShape> shapesOfHeads(const Layout& layout) {
    std::set<NameShape> shapes;
    for (const RawRule& rule : layout.rules) {
        if (rule.head.size() == 1) {
            shapes.insert(shapeOfName(rule.head.front()));
        }
    }
    return shapes;
}

/// On both sides of the rules.
void forEachSymbol(const Layout& layout, const std::function<void(const Lexeme&)>& visit) {
    for (const RawRule& rule : layout.rules) {
        std::ranges::for_each(rule.head, std::cref(visit));
        for (const Alternative& alternative : rule.alternatives) {
            std::ranges::for_each(alternative.lexemes, std::cref(visit));
        }
    }
}

/// With Latin letters for the Greek and Cyrillic ones that no font tells from them.
std::u32string inLatinLetters(std::u32string name) {
    constexpr std::u32string_view foreign = U"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοАВЕКМНОРСТХЅаеорсух";
    constexpr std::u32string_view latin = U"ABEZHIKMNOPTYXoABEKMHOPCTXSaeopcyx";
    static_assert(foreign.size() == latin.size());
    for (char32_t& c : name) {
        const std::size_t index = c < U'Α' ? std::u32string_view::npos : foreign.find(c);
        c = index == std::u32string_view::npos ? c : latin[index];
    }
    return name;
}

/// The places of the terminals for which `isSuspect` holds, by name.
std::map<std::u32string, std::vector<SourceRange>> placesOf(const Suspects& suspects,
                                                            const std::function<bool(const Lexeme&)>& isSuspect) {
    std::map<std::u32string, std::vector<SourceRange>> places;
    forEachAlternative(suspects.split(), [&](const RawRule&, const Lexemes& lexemes) {
        for (const Lexeme& lexeme : lexemes) {
            if (lexeme.kind == Lexeme::Kind::Name && !suspects.isNonterminal(lexeme) && !suspects.isSettled(lexeme) &&
                isSuspect(lexeme)) {
                places[lexeme.text].push_back(lexeme.range);
            }
        }
    });
    return places;
}

Fix writingEverywhere(const std::vector<SourceRange>& places, const std::string& text, Suspects& suspects) {
    std::vector<TextEdit> edits(places.size());
    std::ranges::transform(places, edits.begin(), [&](SourceRange place) { return TextEdit{place, text}; });
    return suspects.fixOf(Text::tr("Write %1", text), std::move(edits));
}

/// Finds the left side from which a name differs by a slip: a letter more, less, changed or moved, or its case.
class NearHeads {
public:
    explicit NearHeads(const Layout& layout) {
        for (const RawRule& rule : layout.rules) {
            if (rule.head.size() == 1 && !rule.head.front().isMadeUp) {
                for (std::u32string& key : keysOf(rule.head.front().text)) {
                    m_heads.try_emplace(std::move(key), &rule.head.front());
                }
            }
        }
    }

    [[nodiscard]] const Lexeme* nearTo(const std::u32string& name) const {
        for (const std::u32string& key : keysOf(name)) {
            if (const auto found = m_heads.find(key); found != m_heads.end()) {
                return found->second;
            }
        }
        return nullptr;
    }

private:
    /// The name, and what is left without each of its letters. Short names are all near one another.
    static std::vector<std::u32string> keysOf(const std::u32string& name) {
        constexpr std::size_t shortest = 3;
        constexpr std::size_t longest = 40;
        if (name.size() < shortest || name.size() > longest) {
            return {};
        }
        std::vector<std::u32string> keys{lowered(name)};
        for (std::size_t at = 0; name.size() > shortest && at < name.size(); ++at) {
            if (!isDigit(name[at]) && !isPrime(name[at])) {
                keys.push_back(std::u32string(keys.front()).erase(at, 1));
            }
        }
        return keys;
    }

    std::map<std::u32string, const Lexeme*> m_heads;
};

} // namespace

void doubtLookAlikes(Suspects& suspects) {
    // Of names that look the same, a nonterminal's is the one meant, or else the first.
    std::map<std::u32string, const Lexeme*> meant;
    forEachSymbol(suspects.split(), [&](const Lexeme& lexeme) {
        const Lexeme*& best = meant[inLatinLetters(lexeme.text)];
        if (best == nullptr ||
            (best->text != lexeme.text && suspects.isNonterminal(lexeme) && !suspects.isNonterminal(*best))) {
            best = &lexeme;
        }
    });
    const auto meantFor = [&](const std::u32string& name) { return meant.at(inLatinLetters(name))->text; };
    std::vector<SourceRange> explained;
    for (const auto& [name, places] :
         placesOf(suspects, [&](const Lexeme& lexeme) { return meantFor(lexeme.text) != lexeme.text; })) {
        const std::string other = toUtf8(meantFor(name));
        suspects.report(places.front(),
                        Text::tr("This %1 is typed in another alphabet than the other %2, so it is another symbol.",
                                 toUtf8(name), other),
                        writingEverywhere(places, other, suspects), Severity::Warning);
        explained.insert(explained.end(), places.begin(), places.end());
    }
    suspects.setAside(std::move(explained));
}

/// `S → a S b | ab` is read word by word, but its author probably meant a and b.
void doubtGluedWords(Suspects& suspects) {
    if (suspects.mode() != ReadingMode::Words || suspects.hints().mode) {
        return;
    }
    const auto standsApart = [&](char32_t c) { return suspects.uses({&c, 1}) || suspects.kinds().hasRule({&c, 1}); };
    const auto isGlued = [&](const Lexeme& lexeme) {
        return lexeme.text.size() > 1 && !suspects.kinds().hasRule(lexeme.text) &&
               std::ranges::all_of(lexeme.text, [&](char32_t c) { return c != U'-' && standsApart(c); });
    };
    for (const auto& [name, places] : placesOf(suspects, isGlued)) {
        std::u32string spaced;
        for (const char32_t letter : name) {
            spaced += {U' ', letter};
        }
        suspects.report(places.front(),
                        Text::tr("%1 is read as one terminal. For several, put spaces between them or add the line %2.",
                                 Text::verbatim(toUtf8(name), Role::Terminal), std::string("%symbols letters")),
                        writingEverywhere(places, toUtf8(spaced.substr(1)), suspects), Severity::Warning);
    }
}

void doubtAngledNames(Suspects& suspects) {
    if (shapesOfHeads(suspects.split()).contains(NameShape::Angled)) {
        return;
    }
    SymbolHints::Names warned;
    forEachSymbol(suspects.split(), [&](const Lexeme& lexeme) {
        if (lexeme.kind == Lexeme::Kind::Angled && suspects.kinds().hasRule(lexeme.text) &&
            warned.insert(lexeme.text).second) {
            const Token token = suspects.kinds().classify(lexeme);
            const std::string apart = "'<' " + token.name + " '>'";
            suspects.report(lexeme.range,
                            Text::tr("<%1> is read as the nonterminal %1. If the brackets are terminals, write %2.",
                                     textOf(token), apart),
                            Fix::replacing(lexeme.range, ' ' + apart + ' '), Severity::Warning);
        }
    });
}

void doubtMisspeltNames(Suspects& suspects) {
    const std::vector<RawRule>& rules = suspects.split().rules;
    const std::set<NameShape> shapes = shapesOfHeads(suspects.split());
    std::map<std::u32string, std::vector<const Lexeme*>> ruleless;
    forEachAlternative(suspects.split(), [&](const RawRule&, const Lexemes& lexemes) {
        for (const Lexeme& lexeme : lexemes) {
            if (lexeme.text.size() > 2 && shapes.contains(shapeOfName(lexeme)) && !suspects.isSettled(lexeme) &&
                !suspects.isNonterminal(lexeme) && !suspects.kinds().hasRule(lexeme.text)) {
                ruleless[lexeme.text].push_back(&lexeme);
            }
        }
    });
    if (ruleless.empty()) {
        return;
    }
    const NearHeads heads(suspects.split());
    std::vector<SourceRange> explained;
    for (const auto& [name, uses] : ruleless) {
        const Lexeme* head = heads.nearTo(name);
        // A list of <item> is often written before the rule for one.
        if (head == nullptr || head->text == name + U's') {
            continue;
        }
        // Where terminals look like nonterminals, only a rule that nothing uses tells of a slip.
        if (shapeOfName(*uses.front()) == NameShape::Other &&
            (suspects.uses(head->text) || head->text == rules.front().head.front().text)) {
            continue;
        }
        std::vector<SourceRange> places(uses.size());
        std::ranges::transform(uses, places.begin(), &Lexeme::range);
        const Token meant = suspects.kinds().classify(*head);
        const std::string spelling = head->kind == Lexeme::Kind::Angled ? '<' + meant.name + '>' : meant.name;
        suspects.report(places.front(),
                        Text::tr("%1 has no rule, so it is read as a terminal. Did you mean %2?",
                                 textOf(tokenOf(*uses.front())), textOf(meant)),
                        writingEverywhere(places, spelling, suspects), Severity::Warning);
        explained.insert(explained.end(), places.begin(), places.end());
    }
    suspects.setAside(std::move(explained));
}

void doubtRulelessNames(Suspects& suspects) {
    const std::set<NameShape> shapes = shapesOfHeads(suspects.split());
    SymbolHints::Names warned = suspects.hints().tokens;
    forEachSymbol(suspects.split(), [&](const Lexeme& lexeme) {
        const bool hasRule = suspects.kinds().hasRule(lexeme.text);
        const bool hasShape = shapeOfName(lexeme) != NameShape::Other && shapes.contains(shapeOfName(lexeme));
        if (!(hasRule || hasShape) || lexeme.kind == Lexeme::Kind::Quoted || suspects.isNonterminal(lexeme) ||
            !warned.insert(lexeme.text).second) {
            return;
        }
        const Token token = tokenOf(lexeme);
        if (hasRule) {
            suspects.report(
                lexeme.range,
                Text::tr("%1 is read as a terminal here. For the nonterminal, write <%2>.", textOf(token), token.name),
                Fix::replacing(lexeme.range, '<' + token.name + '>'), Severity::Warning);
        } else {
            suspects.report(
                lexeme.range,
                Text::tr("%1 looks like a nonterminal but has no rule, so it is read as a terminal.", textOf(token)),
                Fix::adding(Text::tr("Read it as a nonterminal"), "%nonterminal " + token.spelling), Severity::Warning);
        }
    });
}

} // namespace derivo::doubts
