#pragma once

namespace logos {

/// Asks the C library to keep up to 256 MB of freed memory for reuse. For a program that segments frame after frame to
/// call once at its start: on a virtual machine, fresh pages from the kernel can cost more than the segmenting does.
void keepFreedMemory();

} // namespace logos
