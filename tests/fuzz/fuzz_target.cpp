// Built once for each reader, which DERIVO_FUZZED names.
#include "tests/fuzz/fuzz_readers.h"

#include <iostream>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer gives the name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace derivo::testing;
    if (const std::string fault = faultInReading(Fuzzed::DERIVO_FUZZED, std::string(data, size)); !fault.empty()) {
        std::cerr << "derivo: " << fault << '\n';
        std::abort();
    }
    return 0;
}
