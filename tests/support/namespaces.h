// A test may name anything in Derivo without its namespace.
#pragma once

namespace derivo {
namespace lessons {}
namespace widgets {}
namespace app {}

namespace testing {
using namespace lessons;
using namespace widgets;
using namespace app;
} // namespace testing
} // namespace derivo
