#include "core/io/ros/chunked.h"

#include "core/base/cancel.h"
#include "core/io/error.h"
#include "core/io/limits.h"
#include "core/language/text.h"

#include <QDateTime>
#include <QFileInfo>
#include <zlib.h>

#include <atomic>
#include <deque>
#include <mutex>

namespace logos::io::ros {
namespace {

constexpr std::size_t kReadAhead = 4096;
constexpr std::size_t kLooseRunBytes = 4 << 20; ///< Messages outside any chunk are grouped into blocks of this size.

/// The chunks unpacked last, of all recordings together. A scan, its stamp and its poses lie in the same few.
class ChunkCache {
public:
    struct Key {
        std::uint64_t storage = 0;
        std::uint64_t at = 0;
        QDateTime written; ///< A file that was replaced must not go on giving its old scans.

        friend bool operator==(const Key&, const Key&) = default;
    };

    std::optional<QByteArray> find(const Key& key) {
        const std::scoped_lock lock(m_mutex);
        const auto found = std::ranges::find(m_chunks, key, &Kept::first);
        return found == m_chunks.end() ? std::nullopt : std::optional(found->second);
    }

    void keep(const Key& key, const QByteArray& bytes) {
        const std::scoped_lock lock(m_mutex);
        m_chunks.emplace_back(key, bytes);
        m_bytes += bytes.capacity();
        while (m_chunks.size() > kMostChunks || (m_bytes > kMostBytes && m_chunks.size() > 1)) {
            m_bytes -= m_chunks.front().second.capacity();
            m_chunks.pop_front();
        }
    }

private:
    using Kept = std::pair<Key, QByteArray>;
    static constexpr qsizetype kMostBytes = 32 << 20;
    static constexpr std::size_t kMostChunks = 64;

    std::mutex m_mutex;
    std::deque<Kept> m_chunks;
    qsizetype m_bytes = 0;
};

std::uint64_t nextSerial() {
    static std::atomic<std::uint64_t> serial;
    return ++serial;
}

} // namespace

Window::Window(const QString& path, std::uint64_t start, std::uint64_t size)
    : m_input(path), m_start(start), m_size(std::min(size, m_input.bytesAfter(start))) {}

QByteArray Window::read(std::uint64_t at, std::uint64_t count) {
    if (!holds(at, count)) {
        failDamaged(m_input.path());
    }
    checkChunkLimit(m_input.path(), count);
    if (count >= kReadAhead) {
        return m_input.read(m_start + at, count);
    }
    if (at < m_aheadAt || at + count > m_aheadAt + m_ahead.size()) {
        m_ahead = m_input.read(m_start + at, kReadAhead);
        m_aheadAt = at;
    }
    return m_ahead.mid(static_cast<qsizetype>(at - m_aheadAt), static_cast<qsizetype>(count));
}

ChunkedStorage::ChunkedStorage(QString path) : Storage(std::move(path)), m_serial(nextSerial()) {}

Record ChunkedStorage::wholeRecordAt(Window& window, std::uint64_t at) const {
    const std::optional<Record> record = recordAt(window, at);
    if (!record || !window.holds(record->dataAt, record->size)) {
        failDamaged(path());
    }
    return *record;
}

Chunk ChunkedStorage::chunkOf(Window& file, const Block& block) const {
    if (block.chunk) {
        return *block.chunk;
    }
    const Record record = wholeRecordAt(file, block.at);
    if (kindOf(record) != Kind::Chunk) {
        failDamaged(path());
    }
    return chunkIn(file, record);
}

QByteArray ChunkedStorage::unpacked(const Chunk& chunk) const {
    static ChunkCache cache;
    const ChunkCache::Key key{m_serial, chunk.at, QFileInfo(path()).lastModified()};
    if (std::optional<QByteArray> known = cache.find(key)) {
        return *std::move(known);
    }
    checkChunkLimit(path(), chunk.size);
    // Asking for one byte more makes the decoder reach its own checksum.
    QByteArray bytes = unpack(chunk.compression, Window(path()).read(chunk.at, chunk.stored), chunk.size + 1);
    const std::size_t size = bytes.size();
    if (!chunk.isCutOff &&
        (size != chunk.size ||
         (chunk.crc != 0 && crc32_z(0, reinterpret_cast<const Bytef*>(bytes.constData()), size) != chunk.crc))) {
        throw FileError(path(), Core::tr("The chunk at byte %1 is damaged.").arg(chunk.at));
    }
    cache.keep(key, bytes);
    return bytes;
}

Window ChunkedStorage::enter(const Chunk& chunk) const {
    if (chunk.compression == Compression::None && (chunk.crc == 0 || chunk.isCutOff)) {
        return {path(), chunk.at, chunk.stored};
    }
    return {path(), unpacked(chunk)};
}

void ChunkedStorage::walk(const Chunk& chunk, const Visit& visit) const {
    Window records = enter(chunk);
    for (std::uint64_t at = 0; at < records.size();) {
        const std::optional<Record> record = recordAt(records, at);
        if (!record || !records.holds(record->dataAt, record->size)) {
            if (chunk.isCutOff) {
                return;
            }
            failDamaged(path());
        }
        visit(records, *record);
        at = record->next();
    }
}

std::vector<Entry> ChunkedStorage::listed(Window& file, const Block& block, std::size_t topic) const {
    std::vector<Entry> found;
    const auto take = [&](const Record& list) {
        if (const auto [channel, messages] = listIn(file, list); topicOf(channel) == topic) {
            found.insert(found.end(), messages.begin(), messages.end());
        }
    };
    if (block.shares.front().indexAt != 0) {
        for (const Share& share : block.shares) {
            if (topicOf(share.channel) == topic) {
                take(wholeRecordAt(file, share.indexAt));
            }
        }
    } else if (!block.chunk) {
        for (std::optional<Record> list = wholeRecordAt(file, block.at);
             (list = recordAt(file, list->next())) && kindOf(*list) == Kind::List;) {
            take(*list);
        }
    }
    return found;
}

std::vector<Entry> ChunkedStorage::entries(const Block& block, std::size_t topic) const {
    Window file(path());
    std::vector<Entry> found = listed(file, block, topic);
    if (found.size() != count(block, topic)) {
        found.clear();
        walk(chunkOf(file, block), [&](Window& /*records*/, const Record& record) {
            if (record.isMessage && topicOf(record.channel) == topic) {
                found.push_back({record.time, record.at});
            }
        });
    }
    if (found.size() != count(block, topic)) {
        failDamaged(path());
    }
    return found;
}

QByteArray ChunkedStorage::read(const Block& block, const Entry& entry, std::size_t most) const {
    Window file(path());
    Window records = enter(chunkOf(file, block));
    Record record = wholeRecordAt(records, entry.at);
    // A bag's list may point at the declaration that precedes a channel's first message.
    while (!record.isMessage) {
        record = wholeRecordAt(records, record.next());
    }
    return records.read(record.dataAt, std::min(record.size, most));
}

void ChunkedStorage::open(std::uint64_t first, const std::stop_token& stop) {
    Window file(path());
    bool hasIndex = false;
    try {
        hasIndex = readIndex(file);
    } catch (const FileError&) {
        hasIndex = false; // The records may be sound all the same.
    }
    if (hasIndex) {
        return;
    }
    forgetAll();
    if (!scan(file, first, stop)) {
        markCutOff();
    }
}

bool ChunkedStorage::scan(Window& file, std::uint64_t at, const std::stop_token& stop) {
    Block loose;
    const auto endRun = [&] { addBlock(std::exchange(loose, {})); };
    std::optional<Record> record;
    while ((record = recordAt(file, at)) && kindOf(*record) != Kind::End) {
        throwIfCancelled(stop);
        if (kindOf(*record) == Kind::Chunk) {
            endRun();
            at = scanChunk(file, *record);
            continue;
        }
        if (!file.holds(record->dataAt, record->size)) {
            break;
        }
        declare(file, *record);
        if (record->isMessage) {
            if (loose.chunk && loose.chunk->stored > kLooseRunBytes) {
                endRun();
            }
            const std::uint64_t start = loose.chunk ? loose.chunk->at : at;
            loose.chunk = {start, record->next() - start, record->next() - start};
            loose.count(record->channel, record->time);
        }
        at = record->next();
    }
    endRun();
    return record && kindOf(*record) == Kind::End;
}

std::uint64_t ChunkedStorage::scanChunk(Window& file, const Record& record) {
    constexpr std::uint64_t kLongestChunkHeader = 64;
    const bool isWhole = file.holds(record.dataAt, record.size);
    if (!isWhole && !file.holds(record.dataAt, kLongestChunkHeader)) {
        return file.size();
    }
    Chunk chunk = chunkIn(file, record);
    if (chunk.isCutOff || !isWhole) {
        chunk.isCutOff = true;
        chunk.stored = std::min({file.size() - chunk.at, kMaxChunkBytes, isWhole ? file.size() : chunk.stored});
        chunk.size = kMaxChunkBytes;
    }
    Block block{.at = record.at, .chunk = chunk};
    std::uint64_t at = chunk.isCutOff ? file.size() : record.next();
    std::optional<Record> list;
    for (; (list = recordAt(file, at)) && kindOf(*list) == Kind::List && file.holds(list->dataAt, list->size);
         at = list->next()) {
        const auto [channel, messages] = listIn(file, *list);
        block.shares.push_back({channel, 0, at});
        for (const Entry& message : messages) {
            block.count(channel, message.time);
        }
    }
    // The lists spare us the unpacking, if they are all there and the chunk declares no new channel.
    if (!list || kindOf(*list) == Kind::List || block.shares.empty() || !knowsChannels(block)) {
        block = {.at = record.at, .chunk = chunk};
        try {
            walk(chunk, [&](Window& records, const Record& inner) {
                declare(records, inner);
                if (inner.isMessage) {
                    block.count(inner.channel, inner.time);
                }
            });
        } catch (const FileError&) {
            if (blocks().empty()) {
                throw;
            }
            return file.size(); // Going on would give the later scans other numbers than they had.
        }
    }
    addBlock(std::move(block));
    return at;
}

} // namespace logos::io::ros
