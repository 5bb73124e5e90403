#pragma once

namespace derivo::app {

/// A short run spends up to half its time taking fresh memory from the system, 4 kB at a time. Where the system can,
/// this has the start of the heap come in pieces of 2 MB instead. Call it first, before any thread starts.
void preferHugePages();

} // namespace derivo::app
