#include "widgets/export/markup.h"
#include "widgets/export/paper_export.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

struct PaperMarkdownWriter {
    const Paper& paper;
    const Theme& theme;
    LayoutCache& layouts;

    [[nodiscard]] QString head() const {
        const Text line = paper.nameLabel.empty() ? Text() : Text::verbatim(std::string(40, '_'));
        return "# " + toMarkdown(paper.title) + "\n\n" +
               toMarkdown(Text::sentences({paper.nameLabel, line, paper.total})) + '\n';
    }

    QString operator()(const Paper::Heading& heading) const { return "## " + toMarkdown(heading.text) + '\n'; }
    QString operator()(const Paper::Caption& caption) const { return "**" + toMarkdown(caption.text) + "**\n"; }
    QString operator()(const Paper::Remark& remark) const { return toMarkdown(remark.text) + '\n'; }

    QString operator()(const Paper::Problem& problem) const {
        return "**" + toMarkdown(problem.label()) + "** " +
               toMarkdown(Text::sentences({problem.instruction, problem.marks})) + '\n';
    }

    QString operator()(const Paper::Exhibit& exhibit) const {
        return QString::fromUtf8(writeMarkdown({paper.content, exhibit.moment(), exhibit.pane}, theme, layouts));
    }

    QString operator()(const Paper::Room& room) const {
        return toMarkdown(room.question) + QString("<br>").repeated(static_cast<qsizetype>(room.lines)) + '\n';
    }
};

} // namespace

QByteArray writePapersAsMarkdown(const std::vector<Paper>& papers, const Theme& theme, LayoutCache& layouts) {
    QStringList parts;
    for (const Paper& paper : papers) {
        const PaperMarkdownWriter writer{paper, theme, layouts};
        parts << writer.head();
        for (const Paper::Block& block : paper.blocks) {
            parts << std::visit(writer, block);
        }
    }
    return parts.join('\n').toUtf8();
}

} // namespace derivo::widgets
