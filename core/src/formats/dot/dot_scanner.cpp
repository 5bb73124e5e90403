#include "core/src/formats/dot/dot_scanner.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {

void DotScanner::skipBlanks() {
    while (m_at < m_text.size()) {
        std::size_t end = m_at + 1;
        if (m_text.hasAt(m_at, U"/*")) {
            end = m_text.view().find(U"*/", m_at + 2);
            if (end == PlacedText::npos) {
                throw InputError(m_text.range(m_at, m_at + 2),
                                 Text::tr("This comment is never closed. End it with %1, or put the signs in quotes.",
                                          std::string("*/")));
            }
            end += 2;
            comments.push_back(m_text.range(m_at, end));
        } else if (m_text.hasAt(m_at, U"//") || m_text[m_at] == U'#') {
            end = std::min(m_text.view().find(U'\n', m_at), m_text.size());
            comments.push_back(m_text.range(m_at, end));
        } else if (m_text[m_at] != U'\n' && !isSpace(m_text[m_at])) {
            return;
        }
        m_at = end;
    }
}

/// Only a quote and a line end lose their backslash here. The other escapes belong to labels.
PlacedText DotScanner::readQuoted() {
    const std::size_t begin = m_at++;
    PlacedText text(m_text.placeOf(m_at));
    for (; m_text[m_at] != U'"'; ++m_at) {
        if (m_at >= m_text.size()) {
            throw InputError(m_text.range(begin, begin + 1), Text::tr("This quote is never closed."));
        }
        if (m_text.hasAt(m_at, U"\\\n")) {
            ++m_at;
            continue;
        }
        if (m_text.hasAt(m_at, U"\\\\")) {
            text.add(U'\\', m_text.placeOf(m_at++));
        } else if (m_text.hasAt(m_at, U"\\\"")) {
            ++m_at;
        }
        text.add(m_text[m_at], m_text.placeOf(m_at));
    }
    ++m_at;
    return text;
}

PlacedText DotScanner::readHtml() {
    const std::size_t begin = m_at++;
    for (std::size_t depth = 1; depth > 0; ++m_at) {
        if (m_at >= m_text.size()) {
            throw InputError(m_text.range(begin, begin + 1), Text::tr("DOT expects %1 here.", std::string("<…>")));
        }
        depth += m_text[m_at] == U'<' ? 1 : 0;
        depth -= m_text[m_at] == U'>' ? 1 : 0;
    }
    return m_text.part(begin + 1, m_at - 1);
}

/// A name does not start with a digit, so `1a` is a numeral and a name.
std::size_t DotScanner::endOfName() const {
    const auto isFigure = [this](std::size_t at) { return m_text[at] >= U'0' && m_text[at] <= U'9'; };
    const auto isNameLetter = [this](std::size_t at) {
        return m_text[at] >= 0x80 ? !isSpace(m_text[at]) : isLetter(m_text[at]) || m_text[at] == U'_';
    };
    std::size_t end = m_at;
    if (isNameLetter(end)) {
        while (isNameLetter(end) || isFigure(end)) {
            ++end;
        }
        return end;
    }
    end += m_text[end] == U'-' ? 1 : 0;
    bool hasFigure = false;
    for (bool hasPoint = false; isFigure(end) || (m_text[end] == U'.' && !hasPoint); ++end) {
        hasFigure = hasFigure || isFigure(end);
        hasPoint = hasPoint || m_text[end] == U'.';
    }
    return hasFigure ? end : m_at;
}

DotToken DotScanner::next() {
    skipBlanks();
    const std::size_t begin = m_at;
    DotToken token;
    if (m_text[m_at] == U'"') {
        token = {.kind = DotToken::Kind::Quoted, .text = readQuoted()};
    } else if (m_text[m_at] == U'<') {
        token = {.kind = DotToken::Kind::Html, .text = readHtml()};
    } else if (const std::size_t end = endOfName(); end > m_at) {
        m_at = end;
        token = {.kind = DotToken::Kind::Name, .text = m_text.part(begin, m_at)};
    } else if (m_at < m_text.size()) {
        m_at += m_text.hasAt(m_at, U"->") || m_text.hasAt(m_at, U"--") ? 2 : 1;
        token = {.kind = DotToken::Kind::Sign, .text = m_text.part(begin, m_at)};
    }
    token.range = m_text.range(begin, m_at);
    return token;
}

} // namespace derivo
