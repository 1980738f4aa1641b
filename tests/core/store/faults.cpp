// A function defined in the program takes the place of the C library's, so the product needs no hooks for tests.

#include "tests/core/store/faults.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdarg>
#include <cstdio>

namespace logos::test {
namespace {

Fault fault = Fault::None;
int stepsLeft = 0;
bool isNetworkHome = false;

/// Whether this call must fail. Removing a file works on a full disk.
bool strikes(bool needsSpace = true) {
    if (fault == Fault::None || stepsLeft-- > 0) {
        return false;
    }
    if (fault != Fault::DiskFull) {
        raise(fault == Fault::Kill ? SIGKILL : SIGINT);
    }
    errno = ENOSPC;
    return needsSpace;
}

template <typename... Arguments>
int call(long number, Arguments... arguments) {
    return static_cast<int>(syscall(number, arguments...));
}

} // namespace

void injectFault(Fault kind, int step) {
    fault = kind;
    stepsLeft = step;
}

void actAsNetworkHome(bool isNetwork) {
    isNetworkHome = isNetwork;
}

bool faultHasStruck() {
    return stepsLeft < 0;
}

extern "C" {

ssize_t write(int file, const void* bytes, size_t count) {
    struct stat status{};
    if (fault != Fault::None && file > STDERR_FILENO && fstat(file, &status) == 0 && S_ISREG(status.st_mode)) {
        if (stepsLeft == 0) {
            syscall(SYS_write, file, bytes, count / 2);
        }
        if (strikes()) {
            return -1;
        }
    }
    return syscall(SYS_write, file, bytes, count);
}

// The tests kill processes and not the machine, so they need not wait for the disk.
int fsync(int /*file*/) {
    return strikes() ? -1 : 0;
}

int fdatasync(int file) {
    return fsync(file);
}

int rename(const char* from, const char* to) noexcept {
    return strikes() ? -1 : call(SYS_renameat2, AT_FDCWD, from, AT_FDCWD, to, 0);
}

int linkat(int fromFolder, const char* from, int toFolder, const char* to, int flags) noexcept {
    return strikes() ? -1 : call(SYS_linkat, fromFolder, from, toFolder, to, flags);
}

int mkdir(const char* path, mode_t mode) noexcept {
    return strikes() ? -1 : call(SYS_mkdirat, AT_FDCWD, path, mode);
}

int flock(int file, int operation) noexcept {
    errno = ENOLCK;
    return isNetworkHome ? -1 : call(SYS_flock, file, operation);
}

int open(const char* path, int flags, ...) {
    va_list arguments;
    va_start(arguments, flags);
    const bool isUnnamed = (flags & O_TMPFILE) == O_TMPFILE;
    const mode_t mode = isUnnamed || (flags & O_CREAT) != 0 ? va_arg(arguments, mode_t) : 0;
    va_end(arguments);
    errno = EOPNOTSUPP;
    return isNetworkHome && isUnnamed ? -1 : call(SYS_openat, AT_FDCWD, path, flags, mode);
}

int unlink(const char* path) noexcept {
    if (fault != Fault::Interrupt) {
        strikes(false);
    }
    return call(SYS_unlinkat, AT_FDCWD, path, 0);
}

} // extern "C"

} // namespace logos::test
