#include "widgets/figures/forms.h"

#include "widgets/diagram/layout_job.h"

#include <derivo/internal/text/text_error.h>

namespace derivo::widgets {

using namespace lessons;

namespace {

class BlankFigure : public Figure {
public:
    using Figure::Figure;

    [[nodiscard]] QSizeF size() const override { return {1, 1}; }
    [[nodiscard]] bool isZoomable() const override { return true; }
    void paint(QPainter& /*painter*/, const QRectF& /*visible*/) const override {}
    [[nodiscard]] QRectF rectOf(Place /*place*/) const override { return {}; }
};

} // namespace

Forms::Forms(std::vector<Form> forms) : all(std::move(forms)) {
    std::ranges::stable_sort(all, {}, [](const Form& form) { return form.measurement.loss; });
}

Claim Forms::claim(PaneRole role) const {
    Claim claim{role, std::vector<Measurement>(all.size())};
    std::ranges::transform(all, claim.forms.begin(), &Form::measurement);
    return claim;
}

std::vector<std::set<Place>> FormRequest::markedPlaces() const {
    constexpr std::size_t mostSteps = 2000;
    std::vector<std::set<Place>> places;
    const std::size_t first = chapter.first.index();
    for (const StepId step : IdRange<StepId>(first, std::min(chapter.last.index() + 1, first + mostSteps))) {
        Highlights highlights = highlightsAt(lesson, pane, {step, step});
        highlights.changed.merge(highlights.read);
        if (!highlights.changed.empty()) {
            places.push_back(std::move(highlights.changed));
        }
    }
    return places;
}

Forms formsOf(const FormRequest& request) {
    return std::visit([&](const auto& content) { return formsOf(content, request); },
                      request.lesson.panes[request.pane].content);
}

Forms readyFormsOf(const FormRequest& request) {
    Forms forms = formsOf(request);
    while (const std::shared_ptr<LayoutJob> job = forms.pending) {
        job->wait();
        forms = formsOf(request);
    }
    if (!forms.problem.empty()) {
        throw TextError(forms.problem);
    }
    return forms;
}

Form wholeFormOf(const FormRequest& request) {
    // A diagram that is wider than this is shrunk on a page, so one that turns is better.
    constexpr QSizeF page(1000, 1400);
    const Forms forms = readyFormsOf(request);
    const auto excess = [&](const Form& form) {
        const QSizeF size = form.measurement.size;
        return std::pair(form.measurement.loss > Loss::Simplified,
                         std::max({1.0, size.width() / page.width(), size.height() / page.height()}));
    };
    const bool isGraph = std::holds_alternative<Graph>(request.lesson.panes[request.pane].content);
    return isGraph ? *std::ranges::min_element(forms.all, {}, excess) : forms.all.front();
}

std::unique_ptr<Figure> readyFigure(const FormRequest& request) {
    return wholeFormOf(request).make({});
}

Form blankForm(QSizeF size, const TextRenderer& renderer) {
    return {{size}, [&renderer](Confinement) { return std::make_unique<BlankFigure>(renderer); }};
}

} // namespace derivo::widgets
