#pragma once

#include "app/options/options.h"

namespace logos::options {

/// A program or one of its subcommands, as --help shows it.
struct Usage {
    std::string name;
    std::string summary;
    std::vector<std::string> examples; ///< Whole command lines.
    Options options;
};

/// Hands `arguments`, which start with the program's name, to the options. Returns the program or the subcommand to
/// run, or null after printing --help or --version. Throws `UsageError`.
const Usage* parseCommandLine(const QStringList& arguments, const Usage& program,
                              std::span<const Usage> subcommands = {});

} // namespace logos::options
