#include "app/cli/huge_pages.h"

#include <cstdlib>

#if defined(__linux__) && defined(__GLIBC__)
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <memory>

void derivo::app::preferHugePages() {
    constexpr int megabyte = 1 << 20;
    constexpr int room = 18 * megabyte;
    // One untouched block makes the heap grow by that much, and the room stays in the heap when the block is freed.
    mallopt(M_MMAP_THRESHOLD, room + megabyte);
    mallopt(M_TRIM_THRESHOLD, room + megabyte);
    if (const std::unique_ptr<void, decltype(&std::free)> block{std::aligned_alloc(getpagesize(), room), &std::free}) {
        // Only advice: a kernel that does not take it goes on as before.
        madvise(block.get(), room, MADV_HUGEPAGE);
    }
    // Beyond that room, large blocks stay apart from the heap, so that they can be given back.
    mallopt(M_MMAP_THRESHOLD, megabyte / 8);
}
#else
void derivo::app::preferHugePages() {}
#endif
