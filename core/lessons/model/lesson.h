// A run of an algorithm as plain data, immutable once built. Every front end works from this alone.
#pragma once
#include "core/lessons/model/assignment.h"
#include "core/lessons/model/diagram_edit.h"
#include "core/lessons/model/options.h"
#include "core/lessons/model/panes.h"

#include <derivo/grammar/budget.h>

#include <functional>

namespace derivo::lessons {

using PrincipleId = Id<struct PrincipleTag>;

/// A part of a pane.
struct Place {
    static constexpr std::uint32_t whole = std::numeric_limits<std::uint32_t>::max();
    static constexpr std::uint32_t edge = whole - 1;

    /// A row, node, edge or tape cell.
    std::uint32_t element = 0;
    /// A column, or a node's line.
    std::uint32_t part = whole;

    static Place of(RowId row, ColumnId column = {}) { return {narrow(row.index()), narrow(column.index())}; }
    static Place of(NodeId node, std::size_t line = whole) { return {narrow(node.index()), narrow(line)}; }
    static Place of(const Forest::Anchor& anchor) { return of(anchor.node, anchor.note.value_or(whole)); }
    static Place of(EdgeId id) { return {narrow(id.index()), edge}; }
    auto operator<=>(const Place&) const = default;

private:
    static std::uint32_t narrow(std::size_t index) { return static_cast<std::uint32_t>(index); }
};

struct Mark {
    /// What is lit looks changed, but also at a chapter's starting point.
    enum class Kind : std::uint8_t { Changed, Read, Lit };
    PaneId pane;
    Place place;
    Kind kind;
};

struct StopWork {};
struct RestartWork {};
/// And then to start again.
struct RaiseLimit {
    Limit limit;
    std::size_t value;
};
/// What an offer can ask for besides another lesson.
using Command = std::variant<PracticeMove, StopWork, RestartWork, RaiseLimit>;

/// Something to do next, in one click.
struct Offer {
    Text label;
    /// Each of these is left as it is when empty.
    std::string lesson{};
    OptionValues options{};
    std::vector<TextEdit> edits{};
    std::string chapter{};
    /// Counted within the chapter; past its end means the last step.
    std::size_t step = 0;
    /// In place of all that.
    std::optional<Command> command{};

    static constexpr std::size_t lastStep = std::numeric_limits<std::size_t>::max();
};

/// What a click on a part of a pane offers, in place of going to the step that made it.
struct Hotspot {
    PaneId pane;
    /// A whole row stands for each of its cells.
    Place place;
    Lifetime lifetime;
    std::vector<Offer> offers;
};

/// The lesson does not apply to this text, but the offers may help.
class Unsuitable : public InputError {
public:
    Unsuitable(SourceRange range, const Text& message, std::vector<Offer> offers)
        : InputError(range, message), m_offers(std::move(offers)) {}
    [[nodiscard]] const std::vector<Offer>& offers() const { return m_offers; }

private:
    std::vector<Offer> m_offers;
};

struct Verdict {
    Tone tone = Tone::Plain;
    /// A few words for the sidebar.
    Text brief;
    Text full;
    std::vector<Offer> offers{};
    /// Of a verdict in the sidebar: the options under which it holds.
    OptionValues opensWith{};
};

struct Step {
    /// What happened, and why.
    Text caption;
    std::vector<Mark> marks{};
    /// The production to mark in the editor.
    ProductionId production{};
    std::vector<Offer> offers{};
    /// A coarse step ends here. Its caption is the summary, if there is one.
    bool endsGroup = false;
    Text summary{};
    /// The one of its chapter's principles that it applies, if any.
    PrincipleId principle{};
};

/// What a pane is for. The composer gives it its room by that.
enum class PaneRole : std::uint8_t {
    Given,     ///< What the chapter starts from. It is always in view, and stands for the user's document.
    Main,      ///< What the steps work on. It is shown whole.
    Consulted, ///< What the steps look things up in: whole, or at least the entry in use.
    Current,   ///< How things stand, such as a stack that the trace repeats. The window always shows it, and a slide if
               ///< there is room.
    Extra,     ///< Shown if there is room. In the window it is a tab otherwise.
};

struct ShownPane {
    PaneId pane;
    PaneRole role = PaneRole::Main;
};

struct Chapter {
    /// For --chapter.
    std::string name;
    /// For its button.
    Text title;
    /// The starting point, which is the chapter's step 0, and the last step.
    StepId first;
    StepId last;
    /// For its slides: what is done to what.
    Text heading{};
    std::vector<ShownPane> shown{};
    /// Each step replaces the one before, so the last does not sum up the chapter.
    bool hasSeparateSteps = false;
    /// The heading has all of the document in it, so a slide need not show that again.
    bool headingHasDocument = false;
    /// How the algorithm works, in general terms.
    IdVector<PrincipleId, Text> principles{};

    /// Its own, in reading order.
    [[nodiscard]] std::vector<PaneId> panes() const;
};

/// A run's last step also tells how the run ends. Practice holds that back, and asks for it.
struct Ending {
    Question question;
    /// The step without its ending: its caption, and how many marks it has.
    Text captionBefore;
    std::size_t marksBefore = 0;
    /// The rest of the caption.
    Text caption{};
    /// The cell whose last entry is the outcome.
    std::optional<Mark> outcome{};
};

/// The guide for each cell of a table.
using TableGuide = std::function<Guidance(RowId, ColumnId)>;

inline constexpr const char* parseChapter = "parse";

struct Lesson {
    IdVector<PaneId, Pane> panes;
    IdVector<StepId, Step> steps;
    std::vector<Chapter> chapters;
    /// The user's own, if the document has one.
    Text title;
    /// For the head of a worksheet, where the lesson's name says too little: "SLR(1) parsing".
    Text topic;
    /// The document as panes, which no chapter lists. In the window, the editor stands for them.
    std::vector<PaneId> document;
    /// The one of those that has the numbered productions, a row each.
    PaneId grammar;
    std::vector<Hotspot> hotspots;
    /// Nobody practises a longer chapter to its end.
    static constexpr std::size_t mostStepsAsked = 500;
    std::map<StepId, Question> questions;
    std::map<StepId, Ending> endings;
    std::map<PaneId, TableGuide> guides;
    Vocabulary vocabulary;
    /// What can be clicked at a step. The window says that after the caption, and a slide does not.
    std::map<StepId, Text> tips;
    /// The change to the text for something done to the diagram of an automaton, if it has one. Throws TextError.
    std::function<TextEdit(const DiagramEdit&)> editText;
    /// What a worksheet starts from: usually the document with its declarations, and a second one.
    std::vector<PaneId> premises;
    /// In the order in which they are worked out.
    std::vector<Assignment> assignments;
    /// A slow search was left out. The complete lesson has the same chapters and steps.
    bool isProvisional = false;
    /// Where the input has an unknown symbol, or source text has its error.
    std::optional<SourceRange> unreadableInput;

    [[nodiscard]] const Chapter* findChapter(std::string_view name) const;
    [[nodiscard]] const Chapter& chapterOf(StepId step) const;
    /// The chapter's panes, after the document's unless it has a given of its own.
    [[nodiscard]] std::vector<ShownPane> withGiven(const Chapter& chapter) const;
    /// Among the chapter's and the document's.
    [[nodiscard]] std::optional<PaneId> findPane(const Chapter& chapter, std::string_view name) const;
    [[nodiscard]] std::vector<Offer> offersAt(PaneId pane, Place place, StepId step) const;
};

} // namespace derivo::lessons
