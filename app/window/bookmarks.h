// The lessons that a window has left and may come back to.
#pragma once

#include "core/lessons/catalogue.h"

#include <derivo/internal/documents/document_kind.h>

namespace derivo::app {

/// Where a lesson opens.
struct Destination {
    std::string chapter;
    std::size_t step = 0;
};

/// A lesson as it was left.
struct Bookmark {
    std::string lesson;
    lessons::OptionValues options;
    Destination place;
};

/// Drops the options that hold only until the text, the lesson or another option changes.
void forgetTransient(const lessons::Catalogue& catalogue, lessons::OptionValues& options);

class Bookmarks {
public:
    explicit Bookmarks(const lessons::Catalogue& catalogue) : m_catalogue(catalogue) {}

    void clear();
    /// The steps that were left are those of another text.
    void textEdited();
    /// What the document newly asks for also holds in the lessons that were left.
    void setOption(const std::string& name, const std::string& value);

    /// Where to go instead of `here` with a text of this kind, if anywhere. A text passes through other kinds while it
    /// is typed, so a lesson that does not take it is only put aside, and comes back when the text suits it again.
    [[nodiscard]] std::optional<Bookmark> detourFor(const DocumentKind& kind, const Bookmark& here);
    /// Another lesson was chosen, so the one that was put aside does not come back.
    void forgetDisplaced() { m_displaced.reset(); }

    /// Through an offer.
    void leave(Bookmark here) { m_trail.push_back(std::move(here)); }
    [[nodiscard]] bool hasLeft(const std::string& lesson) const;
    /// If that lesson was left before, the way from there is forgotten.
    void arriveAt(const std::string& lesson);
    /// The lesson that was left last. Null if there is none, if it is the current one, or if the text, whose kind is
    /// null while it is unknown, does not suit it.
    [[nodiscard]] const lessons::LessonInfo* wayBack(const std::string& current, const DocumentKind* kind) const;
    /// Takes the way back, which must exist. That lesson's own options are as they were left, and the rest as `now`.
    [[nodiscard]] Bookmark goBack(lessons::OptionValues now);

private:
    [[nodiscard]] const lessons::LessonInfo& infoOf(const Bookmark& bookmark) const;

    const lessons::Catalogue& m_catalogue;
    /// The chosen lesson, while the text is of a kind that it does not take and another stands in for it.
    std::optional<Bookmark> m_displaced;
    /// The lessons that were left through offers, the latest last.
    std::vector<Bookmark> m_trail;
};

} // namespace derivo::app
