#include "widgets/export/markup.h"
#include "widgets/painting/language.h"
#include "widgets/slides/deck.h"
#include "widgets/slides/drawing_ml.h"
#include "widgets/slides/templates.h"
#include "widgets/slides/zip_archive.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr const char* xmlDeclaration = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

class Relationships {
public:
    /// Returns its id.
    QString add(const QString& type, const QString& target) {
        QString id = "rId" + QString::number(++m_count);
        m_xml +=
            QString(
                R"(<Relationship Id="%1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/%2" Target="%3"/>)")
                .arg(id, type, target);
        return id;
    }
    [[nodiscard]] bool isEmpty() const { return m_count == 0; }
    [[nodiscard]] QByteArray bytes() const {
        return (xmlDeclaration +
                (R"(<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">)" + m_xml) +
                "</Relationships>")
            .toUtf8();
    }

private:
    QString m_xml;
    int m_count = 0;
};

Relationships relating(std::initializer_list<std::pair<const char*, QString>> targets) {
    Relationships relationships;
    for (const auto& target : targets) {
        relationships.add(target.first, target.second);
    }
    return relationships;
}

/// The parts of a presentation, as ECMA-376 part 1, section 13, lists them. PowerPoint is stricter than LibreOffice:
/// it needs a master, a layout, a theme with three of each style, and shape ids that are unique on a slide.
class PptxPackage {
public:
    explicit PptxPackage(const Deck& deck) : m_deck(deck) {
        const Theme& theme = deck.theme;
        m_values = {
            {"namespaces",
             R"(xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" xmlns:p="http://schemas.openxmlformats.org/presentationml/2006/main")"},
            {"group", R"(<p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>)"},
            {"width", emu(deck.style.page.width())},
            {"height", emu(deck.style.page.height())},
            {"titleWidth", emu(deck.style.page.width() - 156)},
            {"text", hexOf(theme.text)},
            {"paper", hexOf(theme.paper)},
            {"shade", hexOf(theme.shade)},
            {"faded", hexOf(theme.faded)},
            {"accent", hexOf(theme.accent)},
            {"terminal", hexOf(theme.terminal)},
            {"changed", hexOf(theme.changedLine)},
            {"bad", hexOf(theme.bad)}};
        m_presentation.add("slideMaster", "slideMasters/slideMaster1.xml");
        m_presentation.add("notesMaster", "notesMasters/notesMaster1.xml");
        m_presentation.add("theme", "theme/theme1.xml");
        m_presentation.add("presProps", "presProps.xml");
    }

    void add(const Slide& slide) {
        const QString number = QString::number(++m_slides);
        Relationships related = relating({{"slideLayout", "../slideLayouts/slideLayout1.xml"},
                                          {"notesSlide", "../notesSlides/notesSlide" + number + ".xml"}});
        m_values["shapes"] = shapesOf(slide, related);
        addPart("slides/slide" + number, "slide", related);
        ShapeTree notes(m_paperTheme);
        notes.addText("Notes", {54, 342, 432, 324}, slide.caption().text, {0.82, m_paperTheme.text},
                      R"(type="body" idx="1")");
        m_values["shapes"] = notes.xml();
        addPart("notesSlides/notesSlide" + number, "notesSlide",
                relating({{"notesMaster", "../notesMasters/notesMaster1.xml"},
                          {"slide", "../slides/slide" + number + ".xml"}}));
        // Slide ids start at 256.
        m_values["slides"] += QString(R"(<p:sldId id="%1" r:id="%2"/>)")
                                  .arg(255 + m_slides)
                                  .arg(m_presentation.add("slide", "slides/slide" + number + ".xml"));
    }

    QByteArray finish() {
        addPart("presentation", "presentation.main", m_presentation);
        addPart("presProps", "presProps", {});
        addPart("slideMasters/slideMaster1", "slideMaster",
                relating({{"slideLayout", "../slideLayouts/slideLayout1.xml"}, {"theme", "../theme/theme1.xml"}}));
        addPart("slideLayouts/slideLayout1", "slideLayout",
                relating({{"slideMaster", "../slideMasters/slideMaster1.xml"}}));
        addPart("notesMasters/notesMaster1", "notesMaster", relating({{"theme", "../theme/theme2.xml"}}));
        addPart("theme/theme1", "theme", {});
        addPart("theme/theme2", "theme", {});
        m_entries.insert(
            m_entries.begin(),
            {{"[Content_Types].xml", filledTemplate("pptx/types.xml", {{"overrides", m_overrides}}).toUtf8()},
             {"_rels/.rels", relating({{"officeDocument", "ppt/presentation.xml"}}).bytes()}});
        return zipped(m_entries);
    }

private:
    /// The kind names both its content type and its template.
    void addPart(const QString& name, const QString& kind, const Relationships& relationships) {
        const QString path = "ppt/" + name + ".xml";
        m_entries.push_back({path, filledTemplate("pptx/" + kind + ".xml", m_values).toUtf8()});
        m_overrides +=
            QString(R"(<Override PartName="/%1" ContentType="application/vnd.openxmlformats-officedocument.%2+xml"/>)")
                .arg(path, kind == "theme" ? kind : "presentationml." + kind);
        if (!relationships.isEmpty()) {
            m_entries.push_back(
                {QString(path).insert(path.lastIndexOf('/'), "/_rels") + ".rels", relationships.bytes()});
        }
    }

    QString shapesOf(const Slide& slide, Relationships& related) {
        const Theme& theme = m_deck.theme;
        ShapeTree shapes(theme);
        const auto write = [&](const QString& name, const Slide::Label& label, const QColor& colour,
                               Table::Align align = Table::Align::Left, const QString& placeholder = {}) {
            shapes.addText(name, label.box, label.text, {label.scale, colour, label.isBold, align}, placeholder);
        };
        write("Title", slide.title(), theme.text, Table::Align::Left, R"(type="title")");
        write("Step", slide.counter(), theme.faded, Table::Align::Right);
        for (Slide::Label note : slide.notes()) {
            // Another font must not wrap it into the figure.
            note.box.setWidth(note.box.width() * 1.08);
            write(toQString(note.text), note, theme.faded);
        }
        for (const SlidePart& part : slide.parts()) {
            const Pane& pane = slide.lesson().panes[part.pane];
            const QString name = toQString(pane.title);
            if (const auto* table = std::get_if<Table>(&pane.content)) {
                for (const TableBlock& block : part.figure->tableBlocks()) {
                    shapes.addTable(name, part.origin() + (block.origin * part.scale()),
                                    tabulate(*table, part.figure->highlights(), block), part.scale());
                }
            } else {
                const QString stem = mediaFor(part);
                const QString png = related.add("image", stem + ".png");
                shapes.addPicture(name, pictureBox(part), png, related.add("image", stem + ".svg"));
            }
        }
        if (const QRectF& box = slide.caption().box; !box.isEmpty()) {
            shapes.addBar({box.left() - 12, box.top(), 4, box.height()}, theme.changedLine);
            write("Caption", slide.caption(), theme.text);
        }
        return shapes.xml();
    }

    /// A picture that a step leaves as it is, is stored once.
    QString mediaFor(const SlidePart& part) {
        const auto [known, isNew] =
            m_pictures.try_emplace(partSvg(part), "media/image" + QString::number(m_pictures.size() + 1));
        if (isNew) {
            m_entries.push_back({"ppt/" + known->second + ".svg", known->first});
            m_entries.push_back({"ppt/" + known->second + ".png", partPng(part)});
        }
        return "../" + known->second;
    }

    const Deck& m_deck;
    Theme m_paperTheme = Theme::light();
    std::map<QString, QString> m_values;
    std::vector<ZipEntry> m_entries;
    std::map<QByteArray, QString> m_pictures;
    Relationships m_presentation;
    QString m_overrides;
    int m_slides = 0;
};

} // namespace

QByteArray writePptx(const Deck& deck) {
    PptxPackage package(deck);
    deck.forEachSlide([&](const Slide& slide) { package.add(slide); }, Glyphs::AsOutlines);
    return package.finish();
}

} // namespace derivo::widgets
