#include "widgets/plain/paper_text.h"

#include "widgets/plain/plain_text.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

/// Each block ends with its line.
struct PaperTextWriter {
    const Paper& paper;
    const Translator& translator;

    [[nodiscard]] std::string line(const Text& text) const { return printableText(text, translator) + '\n'; }

    [[nodiscard]] std::string head() const {
        const Text name =
            paper.nameLabel.empty() ? Text() : Text::sentences({paper.nameLabel, Text::verbatim(std::string(40, '_'))});
        const Text under = Text::join({name, paper.total}, Text::verbatim("    "));
        return "== " + printableText(paper.title, translator) + " ==\n" + (under.empty() ? "" : line(under)) + '\n';
    }

    std::string operator()(const Paper::Heading& heading) const { return line(heading.text) + '\n'; }
    std::string operator()(const Paper::Caption& caption) const { return line(caption.text); }
    std::string operator()(const Paper::Remark& remark) const { return line(remark.text) + '\n'; }

    std::string operator()(const Paper::Problem& problem) const {
        return line(Text::sentences({problem.label(), problem.instruction, problem.marks}));
    }

    std::string operator()(const Paper::Exhibit& exhibit) const {
        return writeText({paper.content, exhibit.moment(), exhibit.pane}, translator) + '\n';
    }

    std::string operator()(const Paper::Room& room) const {
        return (room.question.empty() ? "" : line(room.question)) + std::string(room.lines + 1, '\n');
    }
};

} // namespace

std::string writePapersAsText(const std::vector<Paper>& papers, const Translator& translator) {
    std::string text;
    for (const Paper& paper : papers) {
        const PaperTextWriter writer{paper, translator};
        text += writer.head();
        for (const Paper::Block& block : paper.blocks) {
            text += std::visit(writer, block);
        }
    }
    return text;
}

} // namespace derivo::widgets
