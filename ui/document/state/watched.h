#pragma once

#include <QObject>

#include <utility>

namespace logos::ui {

/// The signal of `Watched`, which as a template cannot have one of its own.
class Notifier : public QObject {
    Q_OBJECT

signals:
    void changed();
};

/// A value that tells its watchers when it changes.
template <typename T>
class Watched : public Notifier {
public:
    explicit Watched(T value = {}) : m_value(std::move(value)) {}

    const T& operator*() const { return m_value; }
    const T* operator->() const { return &m_value; }

    void set(T value) {
        if (value != m_value) {
            m_value = std::move(value);
            emit changed();
        }
    }

    template <typename Change>
    void edit(Change change) {
        T value = m_value;
        change(value);
        set(std::move(value));
    }

    /// Calls `show` now and after each change, while `context` lives.
    template <typename Show>
    void watch(const QObject* context, const Show& show) const {
        connect(this, &Notifier::changed, context, show);
        show();
    }

private:
    T m_value;
};

} // namespace logos::ui
