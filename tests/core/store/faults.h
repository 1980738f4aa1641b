#pragma once

#include <cstdint>

namespace logos::test {

enum class Fault : std::uint8_t { None, Kill, DiskFull };

/// Counts this process's calls that change a file, Qt's too. At call number `step` it is killed, or the disk is full
/// from then on. A write at that step gets half of its bytes out first.
void injectFault(Fault fault, int step = 0);

bool faultHasStruck();

} // namespace logos::test
