// A document as a JFLAP file, with the states where it has them, or else where Graphviz puts them.
#pragma once

#include <derivo/internal/formats/reading.h>

#include <QByteArray>

namespace derivo::app {

/// The reading must be whole. Throws TextError.
QByteArray toJflapFile(const Reading& reading);

} // namespace derivo::app
