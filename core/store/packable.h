#pragma once

#include "core/annotate/edit.h"
#include "core/store/loading.h"

#include <QByteArrayList>

namespace logos::store {

/// Labels or an edit that never change, and can be compressed while their frame is out of sight. Copies share their
/// memory, and are safe on any thread.
template <typename T>
class Packable {
public:
    Packable() : Packable(T()) {}
    Packable(T value) : m_value(std::make_shared<const T>(std::move(value))) {}
    Packable(std::shared_ptr<const T> value) : m_value(std::move(value)) {}

    /// The same pointer each time, unless it is packed.
    std::shared_ptr<const T> get() const;
    /// Unpacks nothing, so what has an entry for each row may be missing.
    const T& outline() const { return *m_value; }
    Packable packed() const;

private:
    std::shared_ptr<const T> m_value;
    QByteArrayList m_columns; ///< Empty unless it is packed.
};

extern template class Packable<annotate::Annotations>;
extern template class Packable<annotate::Edit>;
extern template class Packable<LoadedAnnotations>;

} // namespace logos::store
