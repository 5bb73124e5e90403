// Makes a worksheet or an exam off the GUI thread: its variants, a page to look at, and its files.
#pragma once

#include "core/lessons/course/fresh_exercise.h"
#include "widgets/painting/theme.h"

#include <QImage>
#include <QObject>
#include <QThreadPool>

namespace derivo::app {

inline constexpr const char* quizFormat = "moodle";

struct ExamOrder {
    /// Among `exerciseKinds`.
    std::size_t kind = 0;
    std::size_t variants = 1;
    std::uint32_t seed = 0;
    bool isEven = true;
    lessons::OptionValues notation{};

    bool operator==(const ExamOrder&) const = default;
};

/// What the user changed in the usual plan, by the names of its items. Names that it lacks are passed over.
struct PlanChanges {
    std::map<std::string, lessons::SheetItem::Use> uses{};
    std::map<std::string, std::size_t> marks{};

    bool operator==(const PlanChanges&) const = default;
};

struct SheetOrder {
    using Source = std::variant<std::shared_ptr<const lessons::Lesson>, ExamOrder>;

    Source source;
    /// Without the number of a variant. An exam may leave it empty, for its usual one.
    Text title;
    /// `quizFormat`, or one that `writePapers` takes.
    std::string format;
    PlanChanges changes{};
};

struct SheetPage {
    /// As a page's index, it is the last of however many there are.
    static constexpr std::size_t last = std::numeric_limits<std::size_t>::max();

    lessons::SheetKind kind = lessons::SheetKind::Blank;
    std::size_t variant = 0;
    std::size_t index = 0;
};

struct SheetPreview {
    /// Of all variants, each name once. Their chapters are null.
    std::vector<lessons::SheetItem> items{};
    /// Without the number of a variant.
    Text title{};
    /// Of the variant on show.
    std::size_t marks = 0;
    /// For a quiz, the titles of the tasks that it cannot mark.
    std::vector<Text> leftOutOfQuiz{};
    SheetPage page{};
    std::size_t pageCount = 0;
    QImage image{};
    /// Why there is no image.
    Text problem{};
};

struct SheetFiles {
    QString sheet;
    /// Empty if the answers are not to be written apart.
    QString answers{};
};

/// A newer request cancels an older one, whose result is dropped.
class SheetJob : public QObject {
    Q_OBJECT

public:
    explicit SheetJob(QObject* parent = nullptr);
    SheetJob(const SheetJob&) = delete;
    SheetJob& operator=(const SheetJob&) = delete;
    ~SheetJob() override;

    /// The width is in pixels.
    void preview(const SheetOrder& order, SheetPage page, int width);
    void save(const SheetOrder& order, const SheetFiles& files);
    /// No result follows, and no file is begun. Variants are still drawn, since the next request may want them.
    void dropResult() { m_budget.cancel(); }
    /// The same, but that work stops too.
    void cancel();
    /// Calls it once the thread has come to rest. A layout that is under way cannot be cut short.
    void whenIdle(const std::function<void()>& action);

signals:
    void previewed(const derivo::app::SheetPreview& preview);
    /// The problem is empty if all was written.
    void saved(const derivo::app::SheetFiles& files, const derivo::Text& problem);

private:
    class Workshop;

    /// The budget of a new request. Variants that are being drawn for the same exam are not given up.
    Budget begin(const SheetOrder& order);

    /// It is used and destroyed on the pool's one thread only, as its fonts and processes belong there.
    std::unique_ptr<Workshop> m_workshop;
    std::optional<SheetOrder::Source> m_source;
    Budget m_sourceBudget;
    Budget m_budget;
    QThreadPool m_pool;
};

} // namespace derivo::app
