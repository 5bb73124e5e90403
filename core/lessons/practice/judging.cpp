#include "core/lessons/practice/judging.h"

#include <derivo/internal/text/typesetting.h>
#include <derivo/internal/text/unicode.h>

#include <map>

namespace derivo::lessons {
namespace {

struct SpelledFact {
    std::vector<Spelling> spellings;
    std::vector<Spelling> tags;
    /// Its last spelling starts with the sign of a sum, so that sign parts it from other facts.
    bool isSummand = false;
};

/// A stretch of the text, with the separator after it.
struct Snippet {
    std::size_t end;
    /// None for what belongs to no fact, and for punctuation.
    std::optional<std::size_t> fact{};
    std::set<std::size_t> tags{};
    std::size_t unexplained = 0;
    /// Of a fact and its tags, without the separator.
    std::size_t factEnd = 0;
};

struct Cut {
    /// Each with its start.
    std::vector<std::pair<std::size_t, Snippet>> best;
    /// Those of all cuts that are as good.
    std::vector<Snippet> possible;
};

class Cutter {
public:
    Cutter(std::u32string_view typed, const std::vector<SpelledFact>& facts, const Vocabulary& vocabulary,
           bool spacesPart)
        : m_typed(typed), m_facts(facts), m_vocabulary(vocabulary), m_spacesPart(spacesPart),
          m_isSum(std::ranges::any_of(facts, &SpelledFact::isSummand)) {}

    /// Of two cuts that explain as much, the one with more facts wins.
    [[nodiscard]] Cut cut() const {
        std::vector<Cost> costs(m_typed.size() + 1);
        std::vector<std::vector<Snippet>> from(m_typed.size());
        for (std::size_t at = m_typed.size(); at-- > 0;) {
            from[at] = snippetsFrom(at);
            std::ranges::stable_sort(from[at], {}, [&](const Snippet& snippet) { return costOf(snippet, costs); });
            costs[at] = costOf(from[at].front(), costs);
        }
        Cut cut;
        for (std::size_t at = 0; at < m_typed.size(); at = from[at].front().end) {
            cut.best.emplace_back(at, from[at].front());
        }
        // Where a separator is also a symbol, or two rules are alike, the student has the benefit of the doubt.
        std::set<std::size_t> starts{0};
        for (const std::size_t at : starts) {
            for (const Snippet& snippet : at < m_typed.size() ? from[at] : std::vector<Snippet>()) {
                if (const Cost cost = costOf(snippet, costs);
                    m_spacesPart ? cost == costs[at] : cost.first == costs[at].first) {
                    starts.insert(snippet.end);
                    cut.possible.push_back(snippet);
                }
            }
        }
        return cut;
    }

private:
    using Cost = std::pair<std::size_t, std::ptrdiff_t>;

    static Cost costOf(const Snippet& snippet, const std::vector<Cost>& after) {
        return {after[snippet.end].first + snippet.unexplained,
                after[snippet.end].second - (snippet.fact ? 1 + std::ssize(snippet.tags) : 0)};
    }

    [[nodiscard]] bool isOneOf(std::size_t at, std::u32string_view signs) const {
        return at < m_typed.size() && signs.find(m_typed[at]) != std::u32string_view::npos;
    }
    [[nodiscard]] bool isSeparator(std::size_t at) const {
        // A + at the end would be a repetition.
        return isOneOf(at, U",;|/") || (m_isSum && isOneOf(at, U"+") && at + 1 < m_typed.size());
    }
    [[nodiscard]] bool isPunctuation(std::size_t at, std::u32string_view signs) const {
        return isOneOf(at, U" ") ||
               (isOneOf(at, signs) && !m_vocabulary.symbols.contains(toUtf8(m_typed.substr(at, 1))));
    }
    [[nodiscard]] std::size_t after(std::size_t at, std::u32string_view signs) const {
        while (isPunctuation(at, signs)) {
            ++at;
        }
        return at;
    }

    /// Where the next member starts, if one may end here.
    [[nodiscard]] std::optional<std::size_t> boundaryAt(std::size_t end) const {
        const std::size_t next = after(end, U"]})");
        if (isSeparator(next)) {
            return next + 1;
        }
        const bool isClosed = m_typed.substr(end, next - end).find_first_not_of(U' ') != std::u32string_view::npos;
        return next == m_typed.size() || isClosed || (m_spacesPart && next > end) ? std::optional(next) : std::nullopt;
    }

    /// That position, and those after each further bracket of these kinds, which may be a symbol or not.
    [[nodiscard]] std::vector<std::size_t> pastBrackets(std::size_t at, std::u32string_view brackets) const {
        std::vector<std::size_t> places{at};
        while (isOneOf(afterSpaces(m_typed, places.back()), brackets) && places.size() <= 2) {
            places.push_back(afterSpaces(m_typed, places.back()) + 1);
        }
        return places;
    }

    using TagsByEnd = std::map<std::size_t, std::set<std::size_t>>;

    void addTagAt(std::size_t fact, std::size_t at, const std::set<std::size_t>& before, TagsByEnd& ways) const {
        for (const std::size_t start : pastBrackets(at, U"{")) {
            for (std::size_t tag = 0; tag < m_facts[fact].tags.size(); ++tag) {
                for (const std::size_t end : m_facts[fact].tags[tag].endsIn(m_typed, start)) {
                    ways[end].insert(before.begin(), before.end());
                    ways[end].insert(tag);
                }
            }
        }
    }

    void addWithTags(std::size_t fact, std::size_t headEnd, bool needsSeparator, std::vector<Snippet>& found) const {
        TagsByEnd ways{{headEnd, {}}};
        for (const auto& [end, tags] : ways) {
            for (const std::size_t closed : pastBrackets(end, tags.empty() ? U"" : U"}]")) {
                if (const std::optional<std::size_t> next = boundaryAt(closed)) {
                    found.push_back({.end = *next, .fact = fact, .tags = tags, .factEnd = closed});
                }
            }
            const std::size_t gap = afterSpaces(m_typed, end);
            if ((end == headEnd && !needsSeparator) || (m_spacesPart && end != headEnd && gap > end)) {
                addTagAt(fact, end, tags, ways);
            }
            if (isSeparator(gap) && (end != headEnd || needsSeparator)) {
                addTagAt(fact, gap + 1, tags, ways);
            }
        }
    }

    [[nodiscard]] std::vector<Snippet> snippetsFrom(std::size_t at) const {
        std::vector<Snippet> found;
        if (isPunctuation(at, U"{}[](),;|/")) {
            found.push_back({at + 1});
        }
        for (std::size_t fact = 0; fact < m_facts.size(); ++fact) {
            for (const Spelling& spelling : m_facts[fact].spellings) {
                const std::size_t start = isOneOf(at, U"[") && !m_facts[fact].tags.empty() ? at + 1 : at;
                for (const std::size_t end : spelling.endsIn(m_typed, start)) {
                    addWithTags(fact, end, !spelling.endsWithArrow(), found);
                }
            }
        }
        std::size_t end = at + 1;
        while (!boundaryAt(end)) {
            ++end;
        }
        found.push_back({.end = boundaryAt(end).value_or(end), .unexplained = end - at});
        return found;
    }

    std::u32string_view m_typed;
    const std::vector<SpelledFact>& m_facts;
    const Vocabulary& m_vocabulary;
    bool m_spacesPart;
    bool m_isSum;
};

bool startsWithPlusSign(const Text& text) {
    const auto spans = typeset(text);
    return !spans.empty() && spans.front().role == Role::Sign && spans.front().text.starts_with("+ ");
}

std::vector<SpelledFact> spelled(const Answer& answer, const Vocabulary& vocabulary, const Translator& translator) {
    std::vector<SpelledFact> facts;
    for (const Fact& fact : answer) {
        SpelledFact& each = facts.emplace_back();
        each.isSummand = fact.spellings.size() > 1 && startsWithPlusSign(fact.spellings.back());
        for (const Text& text : fact.spellings) {
            each.spellings.emplace_back(text, vocabulary, Translator());
            if (plainText(text, translator) != plainText(text)) {
                each.spellings.emplace_back(text, vocabulary, translator);
            }
        }
        for (const Text& tag : fact.tags) {
            each.tags.emplace_back(tag, vocabulary, translator);
        }
    }
    return facts;
}

/// With the brackets after it that close its own. They were taken for punctuation.
std::u32string_view withClosingBrackets(std::u32string_view rest, std::size_t length) {
    constexpr std::u32string_view opening = U"[{(";
    constexpr std::u32string_view closing = U"]})";
    for (std::size_t next = afterSpaces(rest, length); next < rest.size(); next = afterSpaces(rest, length)) {
        const std::size_t kind = closing.find(rest[next]);
        const std::u32string_view own = rest.substr(0, length);
        if (kind == std::u32string_view::npos ||
            std::ranges::count(own, opening[kind]) <= std::ranges::count(own, closing[kind])) {
            break;
        }
        length = next + 1;
    }
    return rest.substr(0, length);
}

/// Neighbours that are both left over are quoted as one.
std::vector<std::string> extrasOf(std::u32string_view typed, const Cut& cut) {
    std::vector<std::string> extras;
    std::size_t first = std::u32string_view::npos;
    for (const auto& [start, snippet] : cut.best) {
        if (snippet.fact) {
            first = std::u32string_view::npos;
        } else if (snippet.unexplained > 0) {
            extras.resize(extras.size() + (first > start ? 1 : 0));
            first = std::min(first, start);
            extras.back() = toUtf8(
                withClosingBrackets(typed.substr(first, snippet.end - first), start + snippet.unexplained - first));
        }
    }
    return extras;
}

std::string factAsTyped(std::u32string_view typed, std::size_t start, const Snippet& snippet) {
    // A closing bracket may have been taken for punctuation.
    const std::size_t next = afterSpaces(typed, snippet.factEnd);
    const bool isBracketed =
        typed.substr(afterSpaces(typed, start)).starts_with(U'[') && next < snippet.end && typed[next] == U']';
    return toUtf8(trimmed(typed.substr(start, (isBracketed ? next + 1 : snippet.factEnd) - start)));
}

Judgement judgementOf(const Answer& answer, std::u32string_view typed, const Cut& cut) {
    Judgement judgement{0, extrasOf(typed, cut)};
    std::map<std::size_t, std::set<std::size_t>> said;
    for (const Snippet& snippet : cut.possible) {
        if (const std::optional<std::size_t> fact = snippet.fact) {
            said[*fact].insert(snippet.tags.begin(), snippet.tags.end());
            judgement.steps.insert(answer[*fact].step);
        }
    }
    for (std::size_t i = 0; i < answer.size(); ++i) {
        Judgement::Lack lack{answer[i], {}};
        for (std::size_t tag = 0; said.contains(i) && tag < answer[i].tags.size(); ++tag) {
            if (!said.at(i).contains(tag)) {
                lack.tags.push_back(answer[i].tags[tag]);
            }
        }
        if (!answer[i].isOptional && (!said.contains(i) || !lack.tags.empty())) {
            judgement.lacks.push_back(std::move(lack));
        }
    }
    return judgement;
}

/// As it stands, and without what may be brackets around all of it.
std::vector<std::u32string> readingsOf(std::string_view typed, const Vocabulary& vocabulary) {
    const std::u32string text = normalisedAnswer(typed);
    std::vector<std::u32string> readings{text};
    if (text.size() > 1 &&
        ((text.front() == U'{' && text.back() == U'}') || (text.front() == U'[' && text.back() == U']'))) {
        readings.emplace_back(trimmed(std::u32string_view(text).substr(1, text.size() - 2)));
    }
    const std::set<std::u32string> nothing{U"∅", U"Ø", U"ø", U"-", U"–", U"none"};
    return nothing.contains(text) && !vocabulary.symbols.contains(toUtf8(text)) ? std::vector<std::u32string>(1)
                                                                                : readings;
}

std::size_t lengthOfAll(const std::vector<std::string>& texts) {
    std::size_t length = 0;
    for (const std::string& text : texts) {
        length += text.size();
    }
    return length;
}

Judgement nearestTo(const Answer& answer, std::string_view typed, const Vocabulary& vocabulary,
                    const Translator& translator) {
    const std::vector<SpelledFact> facts = spelled(answer, vocabulary, translator);
    std::vector<Judgement> all;
    for (const std::u32string& reading : readingsOf(typed, vocabulary)) {
        for (const bool spacesPart : {false, true}) {
            all.push_back(judgementOf(answer, reading, Cutter(reading, facts, vocabulary, spacesPart).cut()));
        }
    }
    return std::ranges::min(all, {}, &Judgement::faults);
}

} // namespace

Judgement judge(const std::vector<Answer>& answers, std::string_view typed, const Vocabulary& vocabulary,
                const Translator& translator) {
    Judgement best;
    for (std::size_t i = 0; i < answers.size() && (i == 0 || !best.isRight()); ++i) {
        Judgement judgement = nearestTo(answers[i], typed, vocabulary, translator);
        judgement.answer = i;
        if (i == 0 || judgement.isRight() || lengthOfAll(judgement.extras) < lengthOfAll(best.extras)) {
            best = std::move(judgement);
        }
    }
    return best;
}

Utterance utteranceOf(const std::vector<Fact>& facts, std::string_view typed, const Vocabulary& vocabulary,
                      const Translator& translator) {
    const std::vector<SpelledFact> known = spelled(facts, vocabulary, translator);
    std::vector<Utterance> all;
    std::vector<std::u32string> readings = readingsOf(typed, vocabulary);
    // Brackets around all of it are more likely those of a set than two wrong symbols.
    std::ranges::reverse(readings);
    for (const std::u32string& reading : readings) {
        for (const bool spacesPart : {false, true}) {
            const Cut cut = Cutter(reading, known, vocabulary, spacesPart).cut();
            Utterance& utterance = all.emplace_back(Utterance{.unread = extrasOf(reading, cut)});
            for (const auto& [start, snippet] : cut.best) {
                if (const std::optional<std::size_t> fact = snippet.fact) {
                    utterance.said.push_back({*fact, snippet.tags, factAsTyped(reading, start, snippet)});
                }
            }
        }
    }
    return std::ranges::min(all, {}, [](const Utterance& each) { return lengthOfAll(each.unread); });
}

bool isMentioned(const Fact& fact, std::u32string_view typed, const Vocabulary& vocabulary,
                 const Translator& translator) {
    const std::vector<SpelledFact> known = spelled({{fact.spellings}}, vocabulary, translator);
    return std::ranges::any_of(known.front().spellings, [&](const Spelling& spelling) {
        for (std::size_t at = 0; at < typed.size(); ++at) {
            if (!spelling.endsIn(typed, at).empty()) {
                return true;
            }
        }
        return false;
    });
}

Text shown(const Fact& fact) {
    return fact.whole.empty() ? Text::list({fact.spellings.front(), Text::join(fact.tags, Text::sign("|"))})
                              : fact.whole;
}

Text shown(const Answer& answer) {
    std::vector<Text> texts;
    for (const Fact& fact : answer) {
        texts.push_back(fact.isOptional ? Text() : shown(fact));
    }
    const bool hasTags = std::ranges::any_of(answer, [](const Fact& fact) { return !fact.tags.empty(); });
    const Text all = Text::join(std::move(texts), Text::sign(hasTags ? "; " : ", "));
    return all.empty() ? Text::sign("∅") : all;
}

} // namespace derivo::lessons
