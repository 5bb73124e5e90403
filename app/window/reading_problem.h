// What the window says in place of a lesson while the text cannot be read.
#pragma once

#include "app/worker/lesson_worker.h"

namespace derivo::app {

/// For a reading that is not whole, or is of a file that must be converted first. While `isUnbegun`, an error in the
/// line that is being typed is only a reason to wait.
Problem problemWithReading(const Reading& reading, const std::string& text, bool isUnbegun);

} // namespace derivo::app
