# lupdate finds Text::tr as it is, and Text::plural through the alias. It cannot always tell which class they belong
# to, so a second run merges its guesses into the one context that qtTranslator() looks in.
file(REMOVE "${FOLDER}/found.ts" "${FOLDER}/derivo.ts")
execute_process(COMMAND "${LUPDATE}" -silent -locations none -tr-function-alias tr+=plural -I . app core widgets
    -ts "${FOLDER}/found.ts" ERROR_QUIET COMMAND_ERROR_IS_FATAL ANY)
file(READ "${FOLDER}/found.ts" messages)
string(REGEX REPLACE "<name>(Text)?</name>" "<name>derivo::Text</name>" messages "${messages}")
file(WRITE "${FOLDER}/found.ts" "${messages}")
execute_process(COMMAND "${LUPDATE}" -locations none "${FOLDER}/found.ts" -ts "${FOLDER}/derivo.ts"
    ERROR_QUIET COMMAND_ERROR_IS_FATAL ANY)
