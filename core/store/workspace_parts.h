#pragma once

#include "core/store/journal.h"
#include "core/store/workspace.h"

// What the two source files of `Workspace` share.
namespace logos::store {

/// For tidying up, where a failure loses nothing and the next open tries again.
template <typename Step>
bool succeeds(const Step& step) {
    try {
        step();
        return true;
    } catch (const io::FileError&) {
        return false;
    }
}

struct Workspace::Held : EditedFrame {
    Journal journal{};
    bool wasEdited = false;
    /// Its files need a save whatever its labels are: the last one failed past the point of no return, or the list of
    /// edited rows has changed.
    bool owesSave = false;
};

} // namespace logos::store
