// A document as a JFLAP file, with the states where Graphviz puts them.
#pragma once

#include "core/formats/reading.h"

#include <QByteArray>
namespace derivo {

/// The reading must be whole. Throws TextError.
QByteArray toJflapFile(const Reading& reading);

} // namespace derivo
