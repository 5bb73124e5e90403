// The ways in which courses differ in writing the same thing. The menu, the flags and %notation are made from this.
#pragma once

#include "core/lessons/kit/request/grammar_text.h"
#include "core/lessons/model/options.h"

#include <derivo/internal/formats/reading.h>

namespace derivo::lessons {

/// A Line takes any text, and its choices are the usual ones.
std::vector<OptionSpec> notationSettings();

/// The document's settings, over which go the given ones. Throws InputError for a bad one in the document.
OptionValues notationValues(const DocumentSettings& document, const OptionValues& given);
Notation notationFrom(const OptionValues& values);

/// Puts the setting into the text's %notation line, or adds one.
TextEdit editToSet(const Reading& reading, const std::string& name, const std::string& value);

} // namespace derivo::lessons
