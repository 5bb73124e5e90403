// What derivo-cli and derivo-export share: from the arguments to the exit status.
#pragma once

#include "app/cli/exporter.h"

namespace derivo::app {

/// Parses the arguments and lets `perform` do the rest. Whatever goes wrong is reported on standard error.
int runCommandLine(int argc, char** argv,
                   const std::function<ExitStatus(const lessons::Catalogue&, const CliArguments&)>& perform);

/// Reads the files, and prints or saves the result. The exporter may be null unless `needsExporter`.
ExitStatus runCommand(const lessons::Catalogue& catalogue, const CliArguments& arguments, const Exporter* exporter);

} // namespace derivo::app
