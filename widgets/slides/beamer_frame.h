// Slides that follow one another as one Beamer frame with overlays.
#pragma once

#include "widgets/export/tikz.h"
#include "widgets/slides/overlaid_rows.h"
#include "widgets/slides/slide.h"

namespace derivo::widgets {

/// What one slide shows.
struct BeamerSlide {
    /// A diagram, or a block of a table.
    struct Part {
        /// A comment with the pane's title.
        QString heading;
        QString opening;
        QString closing;
        std::vector<TikzStatement> statements{};
        std::vector<BeamerRow> rows{};
    };

    /// The frame's title and subtitle, as its arguments.
    QString titles;
    StepCount count;
    qreal width = SlideStyle::widePage.width();
    QStringList notes{};
    std::vector<Part> parts{};
    /// Empty without captions.
    QString captionBox{};
    QString caption{};
};

BeamerSlide beamerSlideOf(const Slide& slide);

class BeamerFrame {
public:
    explicit BeamerFrame(BeamerSlide first);

    /// False if the slide is better off in a frame of its own.
    [[nodiscard]] bool leadsTo(const BeamerSlide& next) const;
    void add(BeamerSlide slide);
    [[nodiscard]] QString latex() const;

private:
    struct Statement : Overlaid {
        QString opening;
        std::vector<Overlaid> marks;
        QString rest;
    };
    struct Part : Overlaid {
        QString heading;
        QString opening;
        QString closing;
        std::vector<Statement> statements;
        OverlaidRows rows;
    };

    void addStatements(Part& part, const std::vector<TikzStatement>& statements) const;
    [[nodiscard]] static QStringList linesOf(const std::vector<Statement>& statements, const OverlayScope& scope);
    [[nodiscard]] static QStringList linesOf(const Part& part, const OverlayScope& frame);

    std::size_t m_firstStep;
    BeamerSlide m_last;
    OverlayScope m_scope{{}, 0};
    std::vector<Part> m_parts;
    QStringList m_captions;
};

} // namespace derivo::widgets
