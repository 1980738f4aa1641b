#pragma once

#include <QObject>

#include <functional>
#include <map>
#include <vector>

namespace logos::ui {

/// What a notice is about. A new notice replaces the one of its topic.
enum class Topic : std::uint8_t {
    File,
    Editing,
    Recovery,
    Labels,
    Placement,
    Result,
    Predictions,
    Proposal,
    Kept,
    Merging,
    Drive
};

struct Notice {
    struct Choice {
        QString text;
        std::function<void()> take;
    };

    QString text; ///< Never read as markup.
    std::vector<Choice> choices = {};
    bool isError = false;
    std::function<void()> dismissed = {};
};

/// Messages for the user that do not stop their work.
class Notices : public QObject {
    Q_OBJECT

public:
    void post(Topic topic, Notice notice);
    void postError(Topic topic, const QString& text) { post(topic, {text, {}, true}); }
    void clear(Topic topic);
    const std::map<Topic, Notice>& all() const { return m_notices; }

signals:
    void changed();
    /// A passing remark, for the status bar.
    void remarked(const QString& text);

private:
    std::map<Topic, Notice> m_notices;
};

} // namespace logos::ui
