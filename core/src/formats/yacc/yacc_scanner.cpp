#include "core/src/formats/yacc/yacc_scanner.h"

#include <derivo/internal/text/unicode.h>

namespace derivo {
namespace {

class YaccScanner final : public ToolScanner {
public:
    using ToolScanner::ToolScanner;

private:
    bool skipComment() override {
        if (position().column == 1 && rest().starts_with(U"#line ")) {
            advance(rest().find(U'\n'));
            return true;
        }
        return ToolScanner::skipComment();
    }

    ToolToken next() override {
        const char32_t c = peek();
        if (c == U'{' || rest().starts_with(U"%{") || rest().starts_with(U"%?{")) {
            // Only the value of a %define is of interest, and that is short.
            constexpr std::size_t longestValue = 20;
            const View body = trimmed(code());
            return finish(Kind::Code, body.size() <= longestValue ? body : View());
        }
        if (rest().starts_with(U"''")) {
            fail(position(), Text::tr("These quotes are empty. In a Yacc file the empty word is written %1.",
                                      std::string("%empty")));
        }
        if (c == U'\'' || c == U'"') {
            return literal();
        }
        if (rest().starts_with(U"_(\"")) {
            advance(2);
            ToolToken alias = literal();
            advance(peek() == U')' ? 1 : 0);
            return alias;
        }
        if (c == U'<' || c == U'[') {
            return c == U'<' ? enclosed(Kind::Tag, U'>') : enclosed(Kind::Reference, U']');
        }
        if (rest().starts_with(U"%%")) {
            return finish(Kind::Separator, advance(2));
        }
        if ((c == U'%' && isLetter(peek(1))) || isLetter(c) || isDigit(c) || c == U'_' || c == U'.') {
            return word(U".-");
        }
        if (View(U":|;=,").find(c) == View::npos) {
            fail(position(),
                 Text::tr("%1 cannot stand here in a Yacc file. A terminal of one character is written '%1'.",
                          toUtf8(spell(c))));
        }
        return sign({});
    }
};

} // namespace

ToolTokens scanYacc(std::u32string_view text, SourceMap& map) {
    return YaccScanner(text, map).run();
}

} // namespace derivo
