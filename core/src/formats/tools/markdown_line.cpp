#include "core/src/formats/tools/markdown_line.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <vector>

namespace derivo {
namespace {

using LineView = std::u32string_view;

std::size_t pastAnyOf(LineView line, LineView characters, std::size_t from = 0) {
    return std::min(line.find_first_not_of(characters, from), line.size());
}

/// Past the bullet or the number that stands at `from`, and the blanks after it.
std::size_t pastListMarker(LineView line, std::size_t from) {
    const std::size_t sign = pastAnyOf(line, U"0123456789", from);
    const LineView signs = sign == from ? U"-*+•" : U".)";
    const bool isMarker = sign + 1 < line.size() && signs.find(line[sign]) != LineView::npos && isSpace(line[sign + 1]);
    return isMarker ? pastAnyOf(line, U" \t", sign + 1) : from;
}

bool mayBeMarkdownHead(LineView head) {
    const bool isAngled = head.starts_with(U'<') && head.ends_with(U'>');
    return std::ranges::any_of(head, isLetter) &&
           (isAngled || (std::ranges::none_of(head, isSpace) && head.find_first_of(U"(\"[#:=`") == LineView::npos));
}

struct MarkedSpan {
    std::size_t begin;
    /// Just after its closing mark.
    std::size_t end;
    LineView content;
};

/// With `isTight`, no blank may stand just inside a mark.
std::vector<MarkedSpan> spansBetween(LineView line, LineView mark, bool isTight) {
    std::vector<MarkedSpan> spans;
    for (std::size_t begin = line.find(mark); begin != LineView::npos;) {
        const std::size_t close = line.find(mark, begin + mark.size());
        if (close == LineView::npos) {
            break;
        }
        const LineView content = line.substr(begin + mark.size(), close - begin - mark.size());
        const bool isSpan = !content.empty() && (!isTight || trimmed(content) == content);
        if (isSpan) {
            spans.push_back({begin, close + mark.size(), content});
        }
        begin = isSpan ? line.find(mark, close + mark.size()) : close;
    }
    return spans;
}

/// Nothing, a label such as "Rule 1:", or the first cells of a table's row.
bool mayLeadToRule(LineView lead) {
    lead = trimmed(lead);
    lead = lead.substr(0, lead.find_last_not_of(U'*') + 1);
    return lead.empty() || (lead.ends_with(U':') && markdownHeadOf(lead).likeness != RuleLikeness::Sure) ||
           (lead.starts_with(U'|') && lead.ends_with(U'|'));
}

/// `S → aSb` | `ε`, `A → a` and a remark
std::u32string rulesInSpans(LineView line, const std::vector<MarkedSpan>& spans) {
    const bool isRow = trimmed(line).starts_with(U'|');
    std::u32string text(line.size(), U' ');
    std::size_t end = 0;
    for (const MarkedSpan& span : spans) {
        const LineView gap = trimmed(line.substr(end, span.begin - end));
        const bool continues = end > 0 && (gap == U"\\|" || gap == U"or" || (gap == U"|" && !isRow));
        const bool isNext = (gap.size() <= 1 || gap == U"and" || gap == U"<br>") &&
                            markdownHeadOf(span.content).likeness != RuleLikeness::None;
        if (end > 0 && !continues && !isNext) {
            break;
        }
        if (continues) {
            text[span.begin - 1] = U'|';
        }
        text.replace(span.begin + 1, span.content.size(), span.content);
        end = span.end;
    }
    // In a table a bar is escaped even within backticks.
    for (std::size_t at = text.find(U"\\|"); isRow && at != LineView::npos; at = text.find(U"\\|", at)) {
        text[at] = U' ';
    }
    return text;
}

void undoMarkdownEscapes(std::u32string& text) {
    for (std::size_t at = 0; at + 1 < text.size(); ++at) {
        if (text[at] == U'\\' && LineView(U"|*<>[]+").find(text[at + 1]) != LineView::npos) {
            // The sign stays next to the name that it closes.
            text.replace(at, 2, text[at + 1] == U'>' ? std::u32string(U"> ") : std::u32string{U' ', text[at + 1]});
        }
    }
    const std::initializer_list<std::pair<LineView, LineView>> entities{
        {U"&rarr;", U"→"},  {U"&epsilon;", U"ε"}, {U"&lambda;", U"λ"}, {U"&#124;", U"|"}, {U"&nbsp;", U""},
        {U"&lt;", U"   <"}, {U"&gt;", U">"},      {U"<br>", U""},      {U"<br/>", U""},   {U"<br />", U""}};
    for (const auto& [entity, meaning] : entities) {
        for (std::size_t at = text.find(entity); at != LineView::npos; at = text.find(entity, at)) {
            text.replace(at, entity.size(), std::u32string(meaning).append(entity.size() - meaning.size(), U' '));
        }
    }
}

/// The length of the marks around the name in italics that starts at `at`, and where it ends; 0 if there is none.
std::pair<std::size_t, std::size_t> italicNameAt(LineView line, std::size_t at) {
    const LineView mark = line.substr(at, 1);
    const std::size_t begin = pastAnyOf(line, mark, at);
    std::size_t end = begin;
    while (end < line.size() && (isLetter(line[end]) || isDigit(line[end]) || isPrime(line[end]) ||
                                 (mark == U"*" && LineView(U"_<>").find(line[end]) != LineView::npos))) {
        ++end;
    }
    const std::size_t length = begin - at;
    const bool isClosed = end > begin && length <= 3 && pastAnyOf(line, mark, end) == end + length;
    return {isClosed ? length : 0, end + length};
}

/// *S* → a *S* _b_. Returns whether they show that the line is Markdown: elsewhere, stars may be operators.
bool blankItalics(std::u32string& text) {
    const std::u32string line = text;
    const std::size_t first = pastAnyOf(line, U" \t");
    const auto isApartAt = [&](std::size_t at) {
        return at >= line.size() || isSpace(line[at]) || LineView(U"|→>=-:,.;").find(line[at]) != LineView::npos;
    };
    bool hasItalicHead = false;
    bool hasItalicEpsilon = false;
    for (std::size_t at = line.find_first_of(U"*_"); at != LineView::npos;) {
        const auto [length, end] = italicNameAt(line, at);
        const bool isStar = line[at] == U'*';
        const bool isApart = (at == 0 || isApartAt(at - 1)) && isApartAt(end);
        const bool isItalic =
            length > 0 && (!isStar || length != 2) && (isApart || (isStar && hasItalicHead && line[at - 1] != U'\\'));
        if (isItalic) {
            text.replace(at, length, length, U' ').replace(end - length, length, length, U' ');
            hasItalicHead = hasItalicHead || (isStar && at == first);
            hasItalicEpsilon = hasItalicEpsilon || (isStar && line[at + length] == U'ε');
        }
        at = line.find_first_of(U"*_", isItalic ? end : pastAnyOf(line, U"*_", at));
    }
    // A whole rule in italics.
    const LineView whole = trimmed(text);
    if (whole.size() > 2 && whole.front() == U'*' && isLetter(whole[1]) && whole.find(U'*', 1) == whole.size() - 1) {
        std::ranges::replace(text, U'*', U' ');
    }
    return hasItalicHead || hasItalicEpsilon;
}

/// `S` → `a` **S** `|`, where a sign in backticks is a terminal.
bool blankMarks(std::u32string& text) {
    bool isMarked = blankItalics(text);
    const std::u32string line = text;
    for (const MarkedSpan& span : spansBetween(line, U"**", true)) {
        // a**b**c may be powers.
        if (span.begin == 0 || isSpace(line[span.begin - 1])) {
            text.replace(span.begin, 2, U"  ").replace(span.end - 2, 2, U"  ");
            isMarked = true;
        }
    }
    for (const MarkedSpan& span : spansBetween(line, U"`", true)) {
        const bool isSign = span.content.find_first_not_of(U"!#$%&()*+,-./:;<=>?@[]^{|}~") == LineView::npos;
        text[span.begin] = text[span.end - 1] = isSign ? U'"' : U' ';
        isMarked = true;
    }
    return isMarked;
}

} // namespace

MarkdownHead markdownHeadOf(LineView line) {
    line = trimmed(line.substr(pastListMarker(line, pastAnyOf(line, U" \t"))));
    const auto headBefore = [&](std::initializer_list<LineView> arrows) {
        std::size_t first = LineView::npos;
        for (const LineView arrow : arrows) {
            first = std::min(first, line.find(arrow));
        }
        return first == LineView::npos ? LineView() : trimmed(line.substr(0, first));
    };
    const LineView head = headBefore({U"-->", U"->", U"→", U"⟶", U"::=", U"\\to", U"\\rightarrow"});
    if (mayBeMarkdownHead(head)) {
        return {RuleLikeness::Sure, std::u32string(head)};
    }
    const LineView weak = headBefore({U":", U"=", U"⇒"});
    return mayBeMarkdownHead(weak) ? MarkdownHead{RuleLikeness::Weak, std::u32string(weak)} : MarkdownHead();
}

MarkdownLine withoutMarkup(LineView line) {
    const std::size_t indent = pastAnyOf(line, U" \t>");
    const std::size_t begin = pastListMarker(line, indent);
    MarkdownLine result{.text = std::u32string(begin, U' ').append(line.substr(begin))};
    if (begin > indent) {
        result.bullet = indent;
    }
    const std::u32string whole = result.text;
    if (const std::vector<MarkedSpan> spans = spansBetween(whole, U"`", false); !spans.empty()) {
        const LineView lead = trimmed(LineView(whole).substr(0, spans.front().begin));
        const RuleLikeness likeness = markdownHeadOf(spans.front().content).likeness;
        const bool isAlone = lead.empty() && trimmed(LineView(whole).substr(spans.front().end)).empty();
        if ((likeness == RuleLikeness::Sure && mayLeadToRule(lead)) || (likeness == RuleLikeness::Weak && isAlone) ||
            (isAlone && spans.front().content.starts_with(U'|'))) {
            result.text = rulesInSpans(whole, spans);
            result.isMarked = true;
            result.isRule = likeness != RuleLikeness::None;
            return result;
        }
    }
    result.isMarked = blankMarks(result.text);
    undoMarkdownEscapes(result.text);
    result.isRule = markdownHeadOf(result.text).likeness == RuleLikeness::Sure;
    return result;
}

} // namespace derivo
