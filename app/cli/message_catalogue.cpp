#include "app/cli/message_catalogue.h"

#include <derivo_catalogues.h>
#include <pugixml.hpp>

#include <map>

namespace derivo::app {
namespace {

/// Which <numerusform> goes with a count. The rules and their order are Qt Linguist's.
std::size_t pluralFormOf(const std::string& language, std::size_t count) {
    const std::size_t lastTwo = count % 100;
    if (count == 1) {
        return 0;
    }
    if (language == "pl") {
        return count % 10 >= 2 && count % 10 <= 4 && (lastTwo < 10 || lastTwo > 19) ? 1 : 2;
    }
    if (language == "ro") {
        return count == 0 || (lastTwo >= 1 && lastTwo <= 19) ? 1 : 2;
    }
    return 1;
}

/// By the English singular and plural, the forms of each message.
using Messages = std::map<std::pair<std::string, std::string>, std::vector<std::string>>;

Messages messagesIn(const char* catalogue) {
    pugi::xml_document file;
    file.load_string(catalogue);
    Messages messages;
    for (const pugi::xml_node context : file.child("TS").children("context")) {
        if (std::string_view(context.child_value("name")) != "derivo::Text") {
            continue;
        }
        for (const pugi::xml_node message : context.children("message")) {
            std::vector<std::string>& forms = messages[{message.child_value("source"), message.child_value("comment")}];
            for (const pugi::xml_node form : message.child("translation").children("numerusform")) {
                forms.emplace_back(form.child_value());
            }
            if (forms.empty()) {
                forms.emplace_back(message.child_value("translation"));
            }
        }
    }
    return messages;
}

} // namespace

Translator translatorFor(const std::string& language) {
    const char* catalogue = embeddedCatalogue(language);
    if (catalogue == nullptr) {
        return {};
    }
    return [language, messages = std::make_shared<const Messages>(messagesIn(catalogue))](
               const char* source, const char* many, std::size_t count) -> std::optional<std::string> {
        const auto found = messages->find({source, many == nullptr ? "" : many});
        if (found == messages->end()) {
            return std::nullopt;
        }
        std::string form = found->second[std::min(pluralFormOf(language, count), found->second.size() - 1)];
        for (std::size_t at = 0; many != nullptr && (at = form.find("%n", at)) != std::string::npos;) {
            form.replace(at, 2, std::to_string(count));
        }
        return form.empty() ? std::nullopt : std::optional(form);
    };
}

} // namespace derivo::app
