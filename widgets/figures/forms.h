// The ways in which a pane can be drawn, each with its size over a whole chapter. The composer chooses among them.
#pragma once

#include "widgets/composing/composer.h"
#include "widgets/figures/figure.h"

#include <functional>

namespace derivo::widgets {

class LayoutCache;
class LayoutJob;

/// What a partial form may take. With none it is whole, for a view that scrolls.
using Confinement = std::optional<QSizeF>;

struct Form {
    Measurement measurement;
    /// Given a room, a partial form keeps to it by whole rows or nodes, and marks what it leaves out.
    std::function<std::unique_ptr<Figure>(Confinement)> make;
    /// How to read a notation that only this form has.
    Text key{};
    /// A partial form that leaves something out however much room it has.
    bool isNeverWhole = false;
};

struct Forms {
    /// Richest first, and never empty. While there is a job or a problem, it holds a blank.
    std::vector<Form> all;
    /// A layout that they are waiting for. Ask again once it has finished.
    std::shared_ptr<LayoutJob> pending{};
    /// All that they need, which run side by side for as long as they are held.
    std::vector<std::shared_ptr<LayoutJob>> jobs{};
    /// Why there is no picture.
    Text problem{};

    Forms(std::vector<Form> forms);
    [[nodiscard]] Claim claim(lessons::PaneRole role) const;
};

/// A pane in a chapter. All that it refers to must outlive the forms and their figures.
struct FormRequest {
    const lessons::Lesson& lesson;
    const lessons::Chapter& chapter;
    lessons::PaneId pane;
    const TextRenderer& renderer;
    LayoutCache& layouts;
    /// The view scrolls and zooms, so a form need not leave anything out.
    bool scrolls = false;

    /// The places that each of the chapter's first few thousand steps marks, without the steps that mark none.
    [[nodiscard]] std::vector<std::set<lessons::Place>> markedPlaces() const;
};

Forms formsOf(const FormRequest& request);
/// Waits for the layout. Throws TextError if there is none.
Forms readyFormsOf(const FormRequest& request);
/// The one that suits paper best. It waits and throws likewise.
Form wholeFormOf(const FormRequest& request);

std::unique_ptr<Figure> readyFigure(const FormRequest& request);

Forms formsOf(const lessons::Table& table, const FormRequest& request);
Forms formsOf(const lessons::Graph& graph, const FormRequest& request);
Forms formsOf(const lessons::Forest& forest, const FormRequest& request);
Forms formsOf(const lessons::Stack& stack, const FormRequest& request);
Forms formsOf(const lessons::Tape& tape, const FormRequest& request);
Forms formsOf(const lessons::RegionMap& map, const FormRequest& request);

/// Nothing, at about the size that the picture will have.
Form blankForm(QSizeF size, const TextRenderer& renderer);

} // namespace derivo::widgets
