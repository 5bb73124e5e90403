#include "app/window/bookmarks.h"

#include <algorithm>

namespace derivo::app {

using namespace lessons;

void forgetTransient(const Catalogue& catalogue, OptionValues& options) {
    for (const LessonType& type : catalogue.lessons()) {
        for (const OptionSpec& spec : type.info.options) {
            if (spec.placement == OptionSpec::Placement::Transient) {
                options.erase(spec.name);
            }
        }
    }
}

const LessonInfo& Bookmarks::infoOf(const Bookmark& bookmark) const {
    return m_catalogue.find(bookmark.lesson)->info;
}

void Bookmarks::clear() {
    m_displaced.reset();
    m_trail.clear();
}

void Bookmarks::textEdited() {
    for (Bookmark& left : m_trail) {
        left.place.step = Offer::lastStep;
        forgetTransient(m_catalogue, left.options);
    }
}

void Bookmarks::setOption(const std::string& name, const std::string& value) {
    for (Bookmark& left : m_trail) {
        left.options[name] = value;
    }
}

std::optional<Bookmark> Bookmarks::detourFor(const DocumentKind& kind, const Bookmark& here) {
    if (!m_displaced && !kind.serves(infoOf(here).subject)) {
        m_displaced = here;
    }
    if (!m_displaced) {
        return std::nullopt;
    }
    if (kind.serves(infoOf(*m_displaced).subject)) {
        Bookmark chosen{m_displaced->lesson, here.options, {m_displaced->place.chapter, Offer::lastStep}};
        m_displaced.reset();
        return chosen;
    }
    if (here.lesson == kind.firstLesson()) {
        return std::nullopt;
    }
    return Bookmark{kind.firstLesson(), here.options, {here.options.contains(inputOption) ? parseChapter : "", 0}};
}

bool Bookmarks::hasLeft(const std::string& lesson) const {
    return std::ranges::count(m_trail, lesson, &Bookmark::lesson) > 0;
}

void Bookmarks::arriveAt(const std::string& lesson) {
    m_displaced.reset();
    m_trail.erase(std::ranges::find(m_trail, lesson, &Bookmark::lesson), m_trail.end());
}

const LessonInfo* Bookmarks::wayBack(const std::string& current, const DocumentKind* kind) const {
    if (m_trail.empty() || m_trail.back().lesson == current) {
        return nullptr;
    }
    const LessonInfo& info = infoOf(m_trail.back());
    return kind != nullptr && !kind->serves(info.subject) ? nullptr : &info;
}

Bookmark Bookmarks::goBack(OptionValues now) {
    Bookmark left = std::move(m_trail.back());
    m_trail.pop_back();
    m_displaced.reset();
    forgetTransient(m_catalogue, now);
    for (const OptionSpec& spec : infoOf(left).options) {
        now.erase(spec.name);
        if (const auto option = left.options.find(spec.name); option != left.options.end()) {
            now.insert(*option);
        }
    }
    left.options = std::move(now);
    return left;
}

} // namespace derivo::app
