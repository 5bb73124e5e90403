#include "widgets/figures/figure.h"

namespace derivo {

std::unique_ptr<Figure> makeFigure(const Pane& pane, const Scribe& scribe, LayoutCache& layouts) {
    const auto make = [&]<class Content>(const Content& content) {
        if constexpr (std::same_as<Content, Graph>) {
            return makeFigure(content, scribe, layouts);
        } else {
            return makeFigure(content, scribe);
        }
    };
    return std::visit(make, pane.content);
}

} // namespace derivo
