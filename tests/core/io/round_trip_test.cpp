#include "core/io/kitti/kitti_label.h"
#include "core/io/parameter_file.h"
#include "core/io/pcd/pcd.h"
#include "core/io/ply/ply.h"
#include "core/io/text/csv.h"
#include "core/io/text/pose_text.h"
#include "tests/core/io/reading.h"

#include <QTest>

#include <nlohmann/json.hpp>

#include <cmath>
#include <random>

using namespace logos;
using namespace logos::io;
using namespace logos::segment;
using namespace logos::test;

namespace {

constexpr unsigned kSeeds = 200;

using Random = std::mt19937_64;

double between(Random& random, double low, double high) {
    return low + (high - low) * std::ldexp(static_cast<double>(random() >> 11U), -53);
}

/// Half of the values are any bits at all; the others are what clouds hold: metres, UTM, zero and NaN.
Column randomColumn(Random& random, const std::string& name, std::size_t count, std::size_t rows) {
    Column column{name, static_cast<ScalarType>(random() % 10), count, {}};
    column.bytes.resize(rows * column.rowBytes());
    visitScalar(column.type, [&]<typename T>(T value) {
        for (std::size_t index = 0; index < rows * count; ++index) {
            const std::uint64_t bits = random();
            std::memcpy(&value, &bits, sizeof value);
            if (std::is_floating_point_v<T> && random() % 2 == 0) {
                value = static_cast<T>(
                    std::array{between(random, -99, 99), between(random, 4e6, 6e6), 0.0, std::nan("")}[random() % 4]);
            }
            std::memcpy(&column.bytes[index * sizeof value], &value, sizeof value);
        }
    });
    return column;
}

Table randomTable(unsigned seed) {
    Random random(seed);
    Table table{1 + random() % 40, {}};
    for (const char* name : {"x", "y", "z"}) {
        table.put(randomColumn(random, name, 1, table.rows));
    }
    for (std::size_t extra = random() % 5; extra > 0; --extra) {
        table.put(randomColumn(random, "强度" + std::to_string(extra), 1 + random() % 3, table.rows));
    }
    table.height = table.rows % 2 == 0 ? 2 : 1;
    std::ranges::generate(table.viewpoint, [&] { return between(random, -6e6, 6e6); });
    std::shuffle(table.columns.begin(), table.columns.end(), random);
    return table;
}

bool isWideInteger(const Column& column) {
    return column.type == ScalarType::Int64 || column.type == ScalarType::UInt64;
}

/// Whether `copy` has the values of `column`, in any type that holds them.
bool keepsValues(const Column* copy, const Column& column) {
    if (copy == nullptr || copy->count != column.count) {
        return false;
    }
    if (isWideInteger(*copy) && isWideInteger(column)) {
        return copy->bytes == column.bytes;
    }
    const Column wanted = converted(column, ScalarType::Float64);
    const Column found =
        converted(column.type == ScalarType::Float32 ? converted(*copy, column.type) : *copy, ScalarType::Float64);
    bool isSame = found.bytes.size() == wanted.bytes.size();
    for (std::size_t index = 0; isSame && index < wanted.bytes.size() / sizeof(double); ++index) {
        const double a = wanted.value(0, index);
        isSame = a == found.value(0, index) || (std::isnan(a) && std::isnan(found.value(0, index)));
    }
    return isSame;
}

bool keepsEveryElement(const Table& copy, const Table& table) {
    bool isSame = copy.rows == table.rows;
    for (const Column& column : table.columns) {
        for (std::size_t element = 0; element < column.count; ++element) {
            isSame = isSame && keepsValues(copy.find(elementName(column, element)), elementOf(column, element));
        }
    }
    return isSame;
}

Json randomJson(Random& random, int depth) {
    if (depth == 0) {
        return std::array<Json, 5>{between(random, -1e9, 1e9), random(), "绿色\"\\\n", nullptr, true}.at(random() % 5);
    }
    Json json = random() % 2 == 0 ? Json::array() : Json::object();
    for (std::size_t left = random() % 4; left > 0; --left) {
        (json.is_array() ? json[json.size()] : json[std::to_string(random())]) = randomJson(random, depth - 1);
    }
    return json;
}

template <typename Reader>
auto readBack(const QByteArray& bytes, Reader reader) {
    Input input("file", bytes);
    return reader(input);
}

Json jsonIn(Input& input) {
    return readJson(input);
}

} // namespace

#define FOR_EVERY_SEED(property)                                                                                       \
    for (unsigned seed = 0; seed < kSeeds; ++seed) {                                                                   \
        QVERIFY2((property)(seed), qPrintable(QString("seed %1").arg(seed)));                                          \
    }

class RoundTripTest : public QObject {
    Q_OBJECT

private slots:
    void binaryPcdKeepsEveryByte() {
        const auto holds = [](unsigned seed) {
            const Table table = randomTable(seed);
            return read("a.pcd", encodePcd(table, PcdEncoding::Binary, "a comment")) == table &&
                   read("a.pcd", encodePcd(table, PcdEncoding::Compressed)) == table;
        };
        FOR_EVERY_SEED(holds)
    }

    void asciiPcdKeepsEveryValueAndType() {
        const auto holds = [](unsigned seed) {
            const Table table = randomTable(seed);
            const Table copy = read("a.pcd", encodePcd(table, PcdEncoding::Ascii));
            return std::ranges::equal(copy.columns, table.columns, [](const Column& a, const Column& b) {
                return a.name == b.name && a.type == b.type && keepsValues(&a, b);
            });
        };
        FOR_EVERY_SEED(holds)
    }

    void oddNamesStayFieldsOfTheirOwn() {
        const Table table = read("a.pcd", encodePcd(read("a.csv", "x,y,z,\1,a b,a_b\n1,2,3,4,5,6\n")));
        QCOMPARE(valuesOf(table, "field") + valuesOf(table, "a_b") + valuesOf(table, "a_b_2"), (Values{4, 5, 6}));
    }

    void csvKeepsEveryValue() {
        const auto holds = [](unsigned seed) {
            const Table table = randomTable(seed);
            return keepsEveryElement(read("a.csv", encodeCsv(table)), table);
        };
        FOR_EVERY_SEED(holds)
    }

    void csvKeepsText() {
        const auto holds = [](unsigned seed) {
            Random random(seed);
            Table table = randomTable(seed);
            RaggedColumn text{RaggedColumn::Kind::Text, {"note", ScalarType::UInt8, 1, {}}, random() % 4};
            for (std::size_t row = 0; row < table.rows; ++row) {
                const auto piece = [&] {
                    return std::array{"#", "%", "//", "\"", ",", ";", "路", "a # b"}.at(random() % 8);
                };
                text.appendRow(std::string(piece()) + piece() + piece());
            }
            table.ragged.push_back(text);
            return textsOf(read("a.csv", encodeCsv(table)), "note") == textsOf(table, "note");
        };
        FOR_EVERY_SEED(holds)
    }

    void plyKeepsEveryValue() {
        const auto holds = [](unsigned seed) {
            Table table = randomTable(seed);
            for (Column& column : table.columns) {
                column = isWideInteger(column) ? converted(column, ScalarType::Float64) : column;
            }
            return keepsEveryElement(read("a.ply", encodePly(table, "a comment")), table);
        };
        FOR_EVERY_SEED(holds)
    }

    void plySplitsIntegersThatADoubleCannotHold() {
        Table table = read("a.csv", "x,y,z,small,time\n1,2,3,5000000000,-1700000000123456789\n");
        table = read("a.ply", encodePly(table));
        QCOMPARE(valuesOf(table, "small"), Values{5e9});
        QCOMPARE(std::llround(valuesOf(table, "time_high").at(0)) * (1LL << 32) +
                     std::llround(valuesOf(table, "time_low").at(0)),
                 -1700000000123456789LL);
    }

    void labelsAndPosesComeBack() {
        const auto holds = [](unsigned seed) {
            Random random(seed);
            std::vector<std::uint32_t> labels(random() % 50);
            std::ranges::generate(labels, [&] { return static_cast<std::uint32_t>(random()); });
            const double yaw = between(random, -4, 4);
            const Pose pose{{{{std::cos(yaw), -std::sin(yaw), 0}, {std::sin(yaw), std::cos(yaw), 0}, {0, 0, 1}}},
                            {between(random, -6e6, 6e6), between(random, -1e-9, 1e-9), 0}};
            return readBack(encodeKittiLabels(labels), readKittiLabels) == labels &&
                   readBack(encodePose(pose), [](Input& input) { return readPose(input); }) == pose;
        };
        FOR_EVERY_SEED(holds)
    }

    void parametersComeBack() {
        const auto holds = [](unsigned seed) {
            Random random(seed);
            Parameters parameters = presetParameters(presetChoices()[random() % presetChoices().size()].value);
            parameters.method = methodChoices()[random() % methodChoices().size()].value;
            for (const NumberSpec& spec : numberSpecs()) {
                spec.set(parameters, between(random, spec.min, spec.max));
            }
            for (const SwitchSpec& spec : switchSpecs()) {
                parameters.*spec.member = random() % 2 == 0;
            }
            parameters.roi =
                seed % 2 == 0 ? std::nullopt : std::optional(Box2{between(random, -1e7, 0), 1e20, -1e-9, 8});
            return readBack(encodeParameters(parameters), [](Input& input) {
                       return readParameters(input);
                   }).resolve(Preset::Road) == parameters;
        };
        FOR_EVERY_SEED(holds)
    }

    void jsonComesBackInItsOrder() {
        const auto holds = [](unsigned seed) {
            Random random(seed);
            const Json json = randomJson(random, 4);
            return readBack(encodeJson(json), jsonIn).dump() == json.dump();
        };
        FOR_EVERY_SEED(holds)
    }

    void badJsonIsRefused() {
        const auto nested = [](int depth) -> QByteArray { return QByteArray(depth, '[') + QByteArray(depth, ']'); };
        QCOMPARE(refusalOf("a.json", nested(64), jsonIn), "");
        for (const auto& [text, cause] : {std::pair{nested(65), "limit of 64"},
                                          {"", "empty"},
                                          {"[1,", "cut off"},
                                          {"[\n1 2]", "Line 2"},
                                          {R"({"no":1,"no":2})", "twice"},
                                          {"[\"\xC2\xCC\"]", "not UTF-8"}}) {
            const QString message = refusalOf("a.json", text, jsonIn);
            QVERIFY2(namesFileAndCause(message, "a.json", cause), qPrintable(message));
        }
    }
};

QTEST_GUILESS_MAIN(RoundTripTest)
#include "round_trip_test.moc"
