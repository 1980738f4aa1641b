#pragma once

#include "core/io/error.h"

#include <cstdint>

namespace logos::io {

enum class SaveProblem : std::uint8_t {
    DiskFull,
    ReadOnly,      ///< Offer Save As.
    ChangedOnDisk, ///< Someone else changed the labels since they were read.
    Unreadable,    ///< The file to be replaced could not be read, or has the wrong length.
    NewerFormat,   ///< A later release wrote it; it is never replaced.
    Locked,        ///< Another Studio has the frame open.
    Other,
};

/// Whether a save may replace files that are `ChangedOnDisk` or `Unreadable`. Only the user says yes.
enum class Overwrite : std::uint8_t { No, Yes };

class SaveError : public FileError {
public:
    SaveError(SaveProblem problem, const QString& path, const QString& cause)
        : FileError(path, cause), m_problem(problem) {}

    SaveProblem problem() const { return m_problem; }
    bool canOverwrite() const {
        return m_problem == SaveProblem::ChangedOnDisk || m_problem == SaveProblem::Unreadable;
    }

private:
    SaveProblem m_problem;
};

/// Runs a step, and reports a file that it cannot read as a failure to save.
template <typename Step>
decltype(auto) asSaveStep(const Step& step) {
    try {
        return step();
    } catch (const SaveError&) {
        throw;
    } catch (const FileError& error) {
        throw SaveError(SaveProblem::Other, error.path(), error.cause());
    }
}

} // namespace logos::io
