#include "widgets/export/html.h"
#include "widgets/export/markup.h"
#include "widgets/export/paper_export.h"
#include "widgets/export/paper_pages.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr const char* paperStyle = R"(
@page { size: A4; margin: 15mm; @bottom-right { content: counter(page) } }
body { max-width: 180mm; margin: auto; font-size: 10pt }
section + section { break-before: page }
h2, h3, .problem, .question { break-after: avoid; break-inside: avoid }
tr, img, .draw { break-inside: avoid }
img { max-width: 100%; max-height: 240mm }
table:has(td[style*=min-width]) { width: 100%; table-layout: fixed }
td[style*=min-width] { min-width: 0 !important; padding-block: 1.5mm !important }
.name, .problem { display: flex; gap: 3mm; margin-top: 6mm }
.name span, .problem > span:first-of-type { flex: 1 }
.name span, .line { border-bottom: 1px solid gray }
.marks { white-space: nowrap }
.line { height: 8mm }
.draw { border: 1px solid gray }
)";

struct PaperHtmlWriter {
    const Paper& paper;
    const Theme& theme;
    LayoutCache& layouts;

    [[nodiscard]] QString element(const QString& tag, const Text& text) const {
        return '<' + tag + '>' + toHtml(text, theme) + "</" + tag.section(' ', 0, 0) + '>';
    }

    [[nodiscard]] QString head() const {
        const QString name = paper.nameLabel.empty() ? QString() : toHtml(paper.nameLabel, theme) + "<span></span>";
        return element("h1", paper.title) + "\n<p class=\"name\">" + name + toHtml(paper.total, theme) + "</p>\n";
    }

    QString operator()(const Paper::Heading& heading) const { return element("h2", heading.text) + '\n'; }
    QString operator()(const Paper::Caption& caption) const { return element("h3", caption.text) + '\n'; }
    QString operator()(const Paper::Remark& remark) const { return element("p", remark.text) + '\n'; }

    QString operator()(const Paper::Problem& problem) const {
        return "<p class=\"problem\">" + element("b", problem.label()) + ' ' + element("span", problem.instruction) +
               ' ' + element("span class=\"marks\"", problem.marks) + "</p>\n";
    }

    QString operator()(const Paper::Exhibit& exhibit) const {
        return paneAsHtml({paper.content, exhibit.moment()}, exhibit.pane, theme, layouts);
    }

    QString operator()(const Paper::Room& room) const {
        const QString question = room.question.empty() ? QString() : element("p class=\"question\"", room.question);
        return question +
               (room.kind == Paper::Room::Kind::ToDraw
                    ? QString(R"(<div class="draw" style="height:%1mm"></div>)").arg(8 * room.lines)
                    : QString(R"(<div class="line"></div>)").repeated(static_cast<qsizetype>(room.lines))) +
               '\n';
    }
};

} // namespace

QByteArray writePapersAsHtml(const std::vector<Paper>& papers, const Theme& theme, LayoutCache& layouts) {
    const Theme ink = paperTheme(theme);
    QString body;
    for (const Paper& paper : papers) {
        const PaperHtmlWriter writer{paper, ink, layouts};
        body += "<section>\n" + writer.head();
        for (const Paper::Block& block : paper.blocks) {
            body += std::visit(writer, block);
        }
        body += "</section>\n";
    }
    return htmlDocument(papers.at(0).title, body, ink, paperStyle);
}

} // namespace derivo::widgets
