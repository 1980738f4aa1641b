#include "core/base/memory.h"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace logos {

void keepFreedMemory() {
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 32 << 20); // The most that it allows.
    mallopt(M_TRIM_THRESHOLD, 256 << 20);
#endif
}

} // namespace logos
