// The HTML of a question for Moodle, and of its feedback.
#pragma once

#include "core/lessons/practice/quiz.h"
#include "widgets/painting/theme.h"

#include <QByteArray>
#include <QString>

namespace derivo::widgets {

class LayoutCache;

struct MoodlePage {
    QString html;
    /// The PNG files that it cites, by name.
    std::map<QString, QByteArray> pictures;
};

/// Both throw TextError if a diagram or a table is too large to embed.
MoodlePage questionPage(const lessons::Lesson& lesson, const lessons::QuizQuestion& question, const Theme& theme,
                        LayoutCache& layouts);
MoodlePage feedbackPage(const lessons::Lesson& lesson, const lessons::QuizQuestion& question, const Theme& theme,
                        LayoutCache& layouts);

} // namespace derivo::widgets
