#include "core/base/cancel.h"
#include "core/io/error.h"
#include "core/io/input.h"
#include "core/io/paths.h"
#include "core/io/ros/storage.h"
#include "core/language/text.h"

#include <QFileInfo>
#include <QtEndian>

#include <sqlite3.h>

#include <deque>

namespace logos::io::ros {
namespace {

constexpr std::size_t kRowsInBlock = 128;
/// A cut file may still list rows whose data it has lost, but no more than fit into a page.
constexpr std::size_t kDoubtfulRows = 256;
constexpr std::size_t kLargestPage = 1 << 16;

using Statement = std::unique_ptr<sqlite3_stmt, decltype(&sqlite3_finalize)>;

/// A connection that writes nothing, neither into the file nor beside it.
class Database {
public:
    explicit Database(const QString& path) : m_path(path) {
        // After a crash, the last messages may be in the write-ahead log alone, which "immutable" would pass over.
        const QString file = resolvedPath(path);
        const bool hasLog = QFileInfo(file + "-wal").size() > 0;
        const QByteArray uri =
            "file:" + QFile::encodeName(file).toPercentEncoding("/") + (hasLog ? "?vfs=unix-none" : "?immutable=1");
        sqlite3* handle = nullptr;
        const int status = sqlite3_open_v2(uri, &handle, SQLITE_OPEN_READONLY | SQLITE_OPEN_URI, nullptr);
        m_handle.reset(handle);
        check(status);
        sqlite3_db_config(handle, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, nullptr);
        sqlite3_db_config(handle, SQLITE_DBCONFIG_ENABLE_VIEW, 0, nullptr);
        sqlite3_db_config(handle, SQLITE_DBCONFIG_WRITABLE_SCHEMA, 1, nullptr); // Lets a file be shorter than it says.
        refuseHalfPages();
        check(sqlite3_exec(handle, "PRAGMA locking_mode = EXCLUSIVE", nullptr, nullptr, nullptr)); // No -shm file.
    }
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;

    Statement prepare(const QByteArray& sql) const {
        sqlite3_stmt* statement = nullptr;
        check(sqlite3_prepare_v2(m_handle.get(), sql, -1, &statement, nullptr));
        return {statement, sqlite3_finalize};
    }

    bool step(const Statement& statement) const {
        const int status = sqlite3_step(statement.get());
        check(status == SQLITE_ROW || status == SQLITE_DONE ? SQLITE_OK : status);
        return status == SQLITE_ROW;
    }

    QByteArray message(std::uint64_t row, std::size_t most) const {
        sqlite3_blob* opened = nullptr;
        check(
            sqlite3_blob_open(m_handle.get(), "main", "messages", "data", static_cast<sqlite3_int64>(row), 0, &opened));
        const std::unique_ptr<sqlite3_blob, decltype(&sqlite3_blob_close)> blob(opened, sqlite3_blob_close);
        const std::size_t size = std::min<std::size_t>(most, sqlite3_blob_bytes(opened));
        checkChunkLimit(m_path, size);
        QByteArray bytes(static_cast<qsizetype>(size), Qt::Uninitialized);
        check(sqlite3_blob_read(opened, bytes.data(), static_cast<int>(size), 0));
        return bytes;
    }

private:
    struct Methods : sqlite3_io_methods {
        const sqlite3_io_methods* usual;
    };

    void check(int status) const {
        if (status == SQLITE_OK) {
            return;
        }
        // SQLite blames the disk or the schema for a file that is shorter than its header says.
        Input input(m_path);
        const QByteArray header = input.read(0, 32).leftJustified(32, '\xFF');
        const std::size_t stated = qFromBigEndian<quint16>(header.data() + 16);
        const std::size_t page = stated == 1 ? kLargestPage : stated;
        input.fail(
            input.size() < page * qFromBigEndian<quint32>(header.data() + 28)
                ? Core::tr("The file is cut off after %1 bytes. If it is a copy, copy it again.").arg(input.size())
                : Core::tr("This cannot be read as a ROS 2 database: %1.")
                      .arg(QString::fromUtf8(sqlite3_errmsg(m_handle.get())).simplified()));
    }

    // SQLite fills a page that is cut off with zeros, which would pass for the end of a scan.
    void refuseHalfPages() {
        sqlite3_file* file = nullptr;
        check(sqlite3_file_control(m_handle.get(), "main", SQLITE_FCNTL_FILE_POINTER, static_cast<void*>(&file)));
        m_methods = {*file->pMethods, file->pMethods};
        m_methods.xRead = [](sqlite3_file* from, void* to, int bytes, sqlite3_int64 at) {
            const int status = static_cast<const Methods*>(from->pMethods)->usual->xRead(from, to, bytes, at);
            return status == SQLITE_IOERR_SHORT_READ ? SQLITE_IOERR_READ : status;
        };
        file->pMethods = &m_methods;
    }

    QString m_path;
    Methods m_methods{};
    std::unique_ptr<sqlite3, decltype(&sqlite3_close)> m_handle{nullptr, sqlite3_close};
};

std::uint64_t numberIn(const Statement& row, int column) {
    return sqlite3_column_int64(row.get(), column);
}

QString textIn(const Statement& row, int column) {
    return QString::fromUtf8(reinterpret_cast<const char*>(sqlite3_column_text(row.get(), column)));
}

/// ROS 2's SQLite storage. It has no index by topic, so opening goes through the rows, though not through their data.
class Db3 final : public Storage {
public:
    Db3(const QString& path, const std::stop_token& stop) : Storage(path) {
        const Database database(path);
        for (const Statement topic = database.prepare("SELECT id, name, type, serialization_format FROM topics");
             database.step(topic);) {
            addChannel(numberIn(topic, 0), textIn(topic, 1), textIn(topic, 2),
                       textIn(topic, 3) == "cdr" ? Encoding::Cdr : Encoding::Other);
        }
        const Statement row = database.prepare("SELECT rowid, topic_id, timestamp FROM messages ORDER BY rowid");
        std::deque<Row> rows;
        int status = SQLITE_OK;
        while ((status = sqlite3_step(row.get())) == SQLITE_ROW) {
            rows.push_back({numberIn(row, 0), numberIn(row, 1), boundedTime(numberIn(row, 2))});
            if (rows.size() == kDoubtfulRows + kRowsInBlock) {
                throwIfCancelled(stop);
                addRows(rows);
            }
        }
        if (dropLostRows(database, rows) || status != SQLITE_DONE) {
            markCutOff();
        }
        while (!rows.empty()) {
            addRows(rows);
        }
    }

    std::vector<Entry> entries(const Block& block, std::size_t topic) const override {
        const Database database(path());
        const Statement row = database.prepare("SELECT rowid, topic_id, timestamp FROM messages WHERE rowid >= " +
                                               QByteArray::number(static_cast<qint64>(block.at)) + " ORDER BY rowid");
        std::vector<Entry> found;
        // Stepping past the last could run into the cut.
        for (const std::size_t wanted = count(block, topic); found.size() < wanted;) {
            if (!database.step(row)) {
                failDamaged(path());
            }
            if (topicOf(numberIn(row, 1)) == topic) {
                found.push_back({boundedTime(numberIn(row, 2)), numberIn(row, 0)});
            }
        }
        return found;
    }

    QByteArray read(const Block& /*block*/, const Entry& entry, std::size_t most) const override {
        return Database(path()).message(entry.at, most);
    }

private:
    struct Row {
        std::uint64_t id = 0;
        std::uint64_t channel = 0;
        Time time{};
    };

    void addRows(std::deque<Row>& rows) {
        Block block{.at = rows.front().id};
        for (std::size_t taken = 0; taken < kRowsInBlock && !rows.empty(); ++taken, rows.pop_front()) {
            block.count(rows.front().channel, rows.front().time);
        }
        addBlock(std::move(block));
    }

    /// Data lies in the order of the rows, so all before a whole message that has pages of its own is whole too.
    static bool dropLostRows(const Database& database, std::deque<Row>& rows) {
        const std::size_t before = rows.size();
        for (std::size_t row = rows.size(); row-- > 0;) {
            try {
                if (database.message(rows[row].id, SIZE_MAX).size() > static_cast<qsizetype>(kLargestPage)) {
                    break;
                }
            } catch (const FileError&) {
                rows.resize(row);
            }
        }
        return rows.size() < before;
    }
};

} // namespace

std::unique_ptr<Storage> openDb3(const QString& path, const std::stop_token& stop) {
    return std::make_unique<Db3>(path, stop);
}

} // namespace logos::io::ros
