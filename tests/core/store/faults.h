#pragma once

#include <cstdint>

namespace logos::test {

enum class Fault : std::uint8_t { None, Kill, Interrupt, DiskFull };

/// From now on `flock` and `O_TMPFILE` fail or work, as on some network homes or on a local disk.
void actAsNetworkHome(bool isNetwork);

/// Counts this process's calls that change a file, Qt's too. At call number `step` it is killed, or the disk is full
/// from then on. A write at that step gets half of its bytes out first.
void injectFault(Fault fault, int step = 0);

bool faultHasStruck();

} // namespace logos::test
