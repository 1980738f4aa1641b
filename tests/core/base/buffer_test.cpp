#include "core/base/buffer.h"

#include <QTest>

#include <malloc.h>
#include <sys/wait.h>
#include <unistd.h>

#include <future>
#include <thread>

using namespace logos;

namespace {

constexpr std::size_t kMegabyte = 1 << 20;

std::size_t bytesInUse() {
    const struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

struct Spare {
    std::size_t size = 0;
    std::size_t bytes() const { return size; }
};

constexpr std::size_t kMostSpareBytes = 1000;
using BorrowedSpare = Borrowed<Spare, kMostSpareBytes>;

auto hasSize(std::size_t size) {
    return [size](const Spare& spare) { return spare.size == size; };
}

void leaveSpare(std::size_t size) {
    BorrowedSpare(hasSize(0)).get().size = size;
}

bool isSpare(std::size_t size) {
    return BorrowedSpare(hasSize(size)).get().size == size;
}

} // namespace

class BufferTest : public QObject {
    Q_OBJECT

private slots:
    void aLaterCallOnAnyThreadReusesTheMemoryZeroed() {
        const auto call = [](std::size_t size) {
            const BufferWorkspace workspace;
            Buffer<char> buffer(size);
            const bool isZeroed = std::ranges::count(buffer, 0) == std::ssize(buffer);
            std::ranges::fill(buffer, 1);
            return std::pair(reinterpret_cast<std::uintptr_t>(buffer.data()), isZeroed);
        };
        const std::uintptr_t address = call(kMegabyte).first;
        QCOMPARE(std::async(std::launch::async, call, kMegabyte + 1000).get(), std::pair(address, true));
    }

    void aBufferOutlivesItsWorkspaceAndItsThread() {
        const auto call = [](int value) {
            const BufferWorkspace workspace;
            return Buffer<int>(kMegabyte, value);
        };
        const Buffer<int> first = std::async(std::launch::async, call, 1).get();
        call(2);
        QCOMPARE(first, Buffer<int>(kMegabyte, 1));
    }

    void aBlockServesOneBufferThatFillsHalfOfIt() {
        const BufferWorkspace workspace;
        const auto addressOf = [](const auto& buffer) { return reinterpret_cast<std::uintptr_t>(buffer.data()); };
        const std::uintptr_t address = addressOf(UnsetBuffer<char>(16 * kMegabyte));
        QVERIFY(addressOf(UnsetBuffer<char>(8 * kMegabyte)) != address);
        const UnsetBuffer<char> fitting(12 * kMegabyte);
        QCOMPARE(addressOf(fitting), address);
        QVERIFY(addressOf(UnsetBuffer<char>(12 * kMegabyte)) != address);
    }

    void nothingIsKeptWithoutAWorkspace() {
        const std::size_t before = bytesInUse();
        QCOMPARE(Buffer<char>(8 * kMegabyte).back(), '\0');
        QVERIFY(bytesInUse() < before + kMegabyte);
    }

    void aHugeCallLeavesNoMoreThanTheLimit() {
        const std::size_t before = bytesInUse();
        {
            const BufferWorkspace workspace;
            const std::vector<Buffer<char>> buffers(10, Buffer<char>(BufferWorkspace::kMostBytes / 4));
        }
        QVERIFY(bytesInUse() < before + BufferWorkspace::kMostBytes + kMegabyte);
    }

    void aSpareHasOneBorrowerAtATime() {
        leaveSpare(7);
        BorrowedSpare first(hasSize(7));
        QCOMPARE(first.get().size, 7U);
        QVERIFY(!isSpare(7));
    }

    void aProcessForkedWhileTheLockIsHeldDoesNotWait() {
        leaveSpare(8);
        std::promise<void> isHeld, isForked;
        const auto holdLock = [&](const Spare&) {
            isHeld.set_value();
            isForked.get_future().wait();
            return true;
        };
        const std::jthread holder([&] { const BorrowedSpare spare(holdLock); });
        isHeld.get_future().wait();
        const pid_t child = fork();
        if (child == 0) {
            alarm(20);
            _exit(isSpare(8) ? 1 : 0);
        }
        isForked.set_value();
        int status = -1;
        waitpid(child, &status, 0);
        QCOMPARE(status, 0);
    }

    void theLongestUnusedSparesGoWhenTheLimitIsPassed() {
        constexpr std::size_t kHalf = kMostSpareBytes / 2;
        for (const std::size_t size : {kHalf - 1, kHalf - 2, kHalf - 3}) {
            leaveSpare(size);
        }
        QVERIFY(!isSpare(kHalf - 1) && isSpare(kHalf - 2) && isSpare(kHalf - 3));
        leaveSpare(kMostSpareBytes + 1);
        QVERIFY(!isSpare(kMostSpareBytes + 1));
    }
};

QTEST_APPLESS_MAIN(BufferTest)
#include "buffer_test.moc"
