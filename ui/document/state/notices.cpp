#include "ui/document/state/notices.h"

namespace logos::ui {

void Notices::post(Topic topic, Notice notice) {
    m_notices.insert_or_assign(topic, std::move(notice));
    emit changed();
}

void Notices::clear(Topic topic) {
    if (m_notices.erase(topic) > 0) {
        emit changed();
    }
}

} // namespace logos::ui

#include "moc_notices.cpp"
