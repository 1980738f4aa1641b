#pragma once

#include <QString>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace logos::io::ros {

/// What we can take from a topic.
enum class Use : std::uint8_t { Nothing, PointCloud, LivoxCloud, Transforms, StaticTransforms, Odometry };

/// How a message's values are laid out.
enum class Encoding : std::uint8_t { Ros1, Cdr, Other };

struct Topic {
    QString name;
    QString type; ///< As the recording spells it.
    Encoding encoding = Encoding::Other;
    Use use = Use::Nothing;
    std::size_t messages = 0;

    bool holdsScans() const { return messages > 0 && (use == Use::PointCloud || use == Use::LivoxCloud); }
};

/// Counts the messages of one name together, since ROS 1 and ROS 2 spell a type differently.
inline void addTopics(std::vector<Topic>& all, const std::vector<Topic>& more) {
    for (const Topic& one : more) {
        const auto known = std::ranges::find(all, one.name, &Topic::name);
        known == all.end() ? all.push_back(one) : void(known->messages += one.messages);
    }
}

} // namespace logos::io::ros
