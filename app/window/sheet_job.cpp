#include "app/window/sheet_job.h"

#include "app/window/delivery.h"
#include "core/lessons/course/exam.h"
#include "core/lessons/kit/request/limits.h"
#include "core/lessons/practice/quiz.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/export/moodle.h"
#include "widgets/export/paper_export.h"
#include "widgets/export/paper_pages.h"

#include <derivo/internal/formats/diagnostic.h>

#include <QPainter>

#include <algorithm>
#include <set>
#include <tuple>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

namespace {

/// What went wrong, if anything did.
Text problemIn(const std::function<void()>& work) {
    try {
        work();
        return {};
    } catch (const Cancelled&) {
        return Text::tr("Stopped.");
    } catch (const InputError& error) {
        return error.diagnostic().message;
    } catch (const TextError& error) {
        return error.message();
    } catch (const LimitReached& reached) {
        return describe(reached);
    } catch (const std::exception& error) {
        return Text::tr("Derivo could not finish this: %1", std::string(error.what()));
    }
}

std::vector<WorksheetPart> partsFrom(const SheetOrder::Source& source, const Budget& budget) {
    const auto* exam = std::get_if<ExamOrder>(&source);
    if (exam == nullptr) {
        return {{{}, std::get<std::shared_ptr<const Lesson>>(source)}};
    }
    return sheetsOf({exerciseKinds().at(exam->kind), exam->seed, exam->variants, exam->isEven}, exam->notation, budget);
}

Text titleFor(const SheetOrder& order, const SheetPlan& plan) {
    const auto* exam = std::get_if<ExamOrder>(&order.source);
    return order.title.empty() && exam != nullptr ? sheetTitleOf(*plan.lesson, exerciseKinds().at(exam->kind).title)
                                                  : order.title;
}

void applyChanges(const PlanChanges& changes, SheetItem& item) {
    if (const auto use = changes.uses.find(item.name); use != changes.uses.end()) {
        item.use = use->second;
    }
    if (const auto marks = changes.marks.find(item.name); marks != changes.marks.end()) {
        item.marks = marks->second;
    }
}

std::vector<SheetItem> itemsOfAll(const std::vector<SheetPlan>& plans) {
    std::vector<SheetItem> items;
    std::set<std::string> names;
    for (const SheetPlan& plan : plans) {
        for (SheetItem item : plan.items) {
            if (names.insert(item.name).second) {
                item.opening = item.closing = nullptr;
                items.push_back(std::move(item));
            }
        }
    }
    return items;
}

void requireTask(const std::vector<SheetItem>& items) {
    if (items.empty()) {
        throw TextError(
            Text::tr("This lesson has nothing to ask on paper. Choose another lesson, or give it an input."));
    }
    if (std::ranges::count(items, SheetItem::Use::Asked, &SheetItem::use) == 0) {
        throw TextError(Text::tr("Nothing is asked. Set at least one part to “Ask”."));
    }
}

} // namespace

/// Keeps the plans and the pages, so that a change makes again only what it touches.
class SheetJob::Workshop {
public:
    /// Throws what the making of variants does.
    [[nodiscard]] std::vector<SheetPlan> plansFor(const SheetOrder& order, const Budget& budget) {
        if (m_source != order.source) {
            m_shown.reset();
            m_usualPlans = planSheets(partsFrom(order.source, budget));
            m_source = order.source;
        }
        std::vector<SheetPlan> plans = m_usualPlans;
        for (std::size_t i = 0; i < plans.size(); ++i) {
            plans[i].title = variantTitle(titleFor(order, plans[i]), i, plans.size());
            for (SheetItem& item : plans[i].items) {
                applyChanges(order.changes, item);
            }
        }
        return plans;
    }

    /// Of the plan that was made last, for the page that the preview names.
    void draw(const SheetPlan& plan, const PlanChanges& changes, int width, SheetPreview& preview) {
        const Shown::Key key{plainText(plan.title), changes, preview.page.kind, preview.page.variant};
        if (!m_shown || m_shown->key != key) {
            m_shown.reset();
            m_shown = std::make_unique<Shown>(key, plan, m_theme, m_layouts);
        }
        preview.pageCount = m_shown->pages.count();
        preview.page.index = std::min(preview.page.index, preview.pageCount - 1);
        const qreal scale = width / PaperPages::size().width();
        preview.image = QImage((PaperPages::size() * scale).toSize(), QImage::Format_RGB32);
        preview.image.fill(Qt::white);
        QPainter painter(&preview.image);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
        painter.scale(scale, scale);
        m_shown->pages.paint(painter, preview.page.index);
    }

    /// Both files are made before either is written, so that a sheet is not left beside the answers to another.
    void write(const std::vector<SheetPlan>& plans, const std::string& format, const SheetFiles& files,
               const Budget& budget) {
        const auto paperBytes = [&](SheetKind kind) {
            budget.poll();
            return writePapers(papersOf(plans, kind), format, m_theme, m_layouts);
        };
        const QByteArray sheet =
            format == quizFormat ? writeMoodle(plans, m_theme, m_layouts) : paperBytes(SheetKind::Blank);
        const QByteArray answers = files.answers.isEmpty() ? QByteArray() : paperBytes(SheetKind::Answers);
        budget.poll();
        saveFile(files.sheet, sheet);
        if (!files.answers.isEmpty()) {
            saveFile(files.answers, answers);
        }
    }

private:
    struct Shown {
        using Key = std::tuple<std::string, PlanChanges, SheetKind, std::size_t>;

        Shown(Key made, const SheetPlan& plan, const Theme& theme, LayoutCache& layouts)
            : key(std::move(made)), paper(paperOf(plan, std::get<SheetKind>(key))), pages(paper, theme, layouts) {}

        Key key;
        Paper paper;
        PaperPages pages;
    };

    Theme m_theme = Theme::light();
    LayoutCache m_layouts;
    std::optional<SheetOrder::Source> m_source;
    std::vector<SheetPlan> m_usualPlans;
    std::unique_ptr<Shown> m_shown;
};

SheetJob::SheetJob(QObject* parent) : QObject(parent), m_workshop(std::make_unique<Workshop>()) {
    m_pool.setMaxThreadCount(1);
    m_pool.setExpiryTimeout(-1);
}

SheetJob::~SheetJob() {
    cancel();
    m_pool.start([this] { m_workshop.reset(); });
    m_pool.waitForDone();
}

void SheetJob::cancel() {
    m_budget.cancel();
    m_sourceBudget.cancel();
    m_source.reset();
}

void SheetJob::whenIdle(const std::function<void()>& action) {
    m_pool.start([this, action] { deliverTo(this, {}, action); });
}

Budget SheetJob::begin(const SheetOrder& order) {
    if (std::exchange(m_source, order.source) != order.source) {
        std::exchange(m_sourceBudget, {}).cancel();
    }
    std::exchange(m_budget, {}).cancel();
    return m_budget;
}

void SheetJob::preview(const SheetOrder& order, SheetPage page, int width) {
    const Budget budget = begin(order);
    m_pool.start([this, order, page, width, budget, sourceBudget = m_sourceBudget] {
        SheetPreview result{.page = page};
        result.problem = problemIn([&] {
            budget.poll();
            const std::vector<SheetPlan> plans = m_workshop->plansFor(order, sourceBudget);
            budget.poll();
            const SheetPlan& plan = plans.at(page.variant);
            result.items = itemsOfAll(plans);
            result.title = titleFor(order, plan);
            result.marks = plan.marks();
            requireTask(result.items);
            m_workshop->draw(plan, order.changes, width, result);
            result.leftOutOfQuiz = order.format == quizFormat ? leftOutOfQuiz(plan) : std::vector<Text>();
        });
        deliverTo(this, budget, [this, result] { emit previewed(result); });
    });
}

void SheetJob::save(const SheetOrder& order, const SheetFiles& files) {
    const Budget budget = begin(order);
    m_pool.start([this, order, files, budget, sourceBudget = m_sourceBudget] {
        const Text problem = problemIn([&] {
            const std::vector<SheetPlan> plans = m_workshop->plansFor(order, sourceBudget);
            requireTask(itemsOfAll(plans));
            m_workshop->write(plans, order.format, files, budget);
        });
        deliverTo(this, budget, [this, files, problem] { emit saved(files, problem); });
    });
}

} // namespace derivo::app

#include "moc_sheet_job.cpp"
