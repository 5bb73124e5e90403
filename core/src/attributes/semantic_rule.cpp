#include <derivo/attributes/semantic_rule.h>

namespace derivo {

std::string SemanticRule::formulaWith(const std::function<std::string(std::size_t)>& spell) const {
    std::string result;
    std::size_t done = formulaOffset;
    for (std::size_t i = 0; i < reads.size(); ++i) {
        result += text.substr(done, reads[i].offset - done) + spell(i);
        done = reads[i].offset + reads[i].length;
    }
    return result + text.substr(done);
}

} // namespace derivo
