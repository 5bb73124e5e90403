#include "tests/support/runner.h"
#include "tests/support/suites.h"

/// derivo-core-tests SUITE [Qt Test's options]
int main(int argc, char** argv) {
    using namespace derivo::testing;
    const QCoreApplication application(argc, argv);
    return runSuite({{"automata", makeAutomataTest},
                     {"bottomup", makeBottomUpTest},
                     {"conflicts", makeConflictsTest},
                     {"documents", makeDocumentsTest},
                     {"general", makeGeneralTest},
                     {"notation", makeNotationTest},
                     {"pasting", makePastingTest},
                     {"precedence", makePrecedenceTest},
                     {"sets", makeSetsTest},
                     {"topdown", makeTopDownTest},
                     {"transform", makeTransformTest},
                     {"yacc", makeYaccTest}});
}
