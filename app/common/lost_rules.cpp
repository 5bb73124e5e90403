#include "app/common/lost_rules.h"

namespace derivo::app {

Text rulesLostBetween(const Reading& document, const Reading& written) {
    return Text::sentences({document.lexicon && !written.lexicon
                                ? Text::tr("The token rules are left out, since this file has no place for them.")
                                : Text(),
                            document.attributes && !written.attributes
                                ? Text::tr("The semantic rules are left out, since this file has no place for them.")
                                : Text()});
}

} // namespace derivo::app
