#include "core/io/ros/storage.h"

#include "core/io/input.h"
#include "core/io/parse/signature.h"
#include "core/language/text.h"

namespace logos::io::ros {
namespace {

Use useOf(const QString& name, QString type) {
    type.replace("/msg/", "/");
    if (type == "sensor_msgs/PointCloud2") {
        return Use::PointCloud;
    }
    if (type.contains("livox") && type.endsWith("/CustomMsg")) {
        return Use::LivoxCloud;
    }
    if (type == "tf2_msgs/TFMessage" || type == "tf/tfMessage") {
        return name.endsWith("tf_static") ? Use::StaticTransforms : Use::Transforms;
    }
    return type == "nav_msgs/Odometry" ? Use::Odometry : Use::Nothing;
}

} // namespace

void Block::count(std::uint64_t channel, Time time) {
    const auto known = std::ranges::find(shares, channel, &Share::channel);
    ++(known == shares.end() ? shares.emplace_back(Share{channel}) : *known).messages;
    start = std::min(start, time);
    end = std::max(end, time);
}

std::size_t Storage::count(const Block& block, std::size_t topic) const {
    std::size_t messages = 0;
    for (const Share& share : block.shares) {
        messages += topicOf(share.channel) == topic ? share.messages : 0;
    }
    return messages;
}

void Storage::addChannel(std::uint64_t channel, const QString& name, const QString& type, Encoding encoding) {
    if (m_channels.contains(channel)) {
        return;
    }
    constexpr qsizetype longest = 1000;
    const Topic topic{printable(name.left(longest)), printable(type.left(longest)), encoding,
                      encoding == Encoding::Other ? Use::Nothing : useOf(name, type)};
    const auto known = std::ranges::find_if(m_topics, [&](const Topic& other) {
        return other.name == topic.name && other.type == topic.type && other.encoding == encoding;
    });
    m_channels[channel] = known - m_topics.begin();
    if (known == m_topics.end()) {
        m_topics.push_back(topic);
    }
}

std::optional<std::size_t> Storage::topicOf(std::uint64_t channel) const {
    const auto found = m_channels.find(channel);
    return found == m_channels.end() ? std::nullopt : std::optional(found->second);
}

bool Storage::knowsChannels(const Block& block) const {
    return std::ranges::all_of(block.shares, [&](const Share& share) { return m_channels.contains(share.channel); });
}

void Storage::addBlock(Block block) {
    std::vector<Share> useful;
    for (const Share& share : block.shares) {
        if (const std::optional<std::size_t> topic = topicOf(share.channel); topic && share.messages > 0) {
            m_topics[*topic].messages += share.messages;
            if (m_topics[*topic].use != Use::Nothing) {
                useful.push_back(share);
            }
        }
    }
    if (!useful.empty()) {
        block.shares = std::move(useful);
        m_blocks.push_back(std::move(block));
    }
}

void Storage::forgetAll() {
    m_topics.clear();
    m_channels.clear();
    m_blocks.clear();
}

std::unique_ptr<Storage> openStorage(const QString& path, const std::stop_token& stop) {
    Input input(path);
    const QByteArray start = input.read(0, 16);
    if (start.startsWith("#ROSBAG V2.0\n")) {
        return openBag(path, stop);
    }
    if (start.startsWith("\x89MCAP0\r\n")) {
        return openMcap(path, stop);
    }
    if (start.startsWith("SQLite format 3")) {
        return openDb3(path, stop);
    }
    if (start.isEmpty()) {
        input.fail(Core::tr("The file is empty."));
    }
    if (start.startsWith("#ROS")) {
        input.fail(Core::tr("Only version 2.0 of ROS bags is read. Convert it with: rosbag fix IN.bag OUT.bag"));
    }
    if (start.startsWith("\x28\xB5\x2F\xFD")) {
        input.fail(Core::tr("The whole file is compressed, so its scans cannot be reached one by one. Unpack it "
                            "first with: zstd -d FILE"));
    }
    refuseKnownStrangers(input, {});
    input.fail(Core::tr("This is not a ROS bag, an MCAP file or a ROS 2 database."));
}

} // namespace logos::io::ros
