#include "ui/document/jobs/jobs.h"

#include "ui/document/jobs/background.h"

namespace logos::ui {

void Jobs::add(const QObject* owner, Lane lane, std::function<bool()> isBusy) {
    std::erase_if(m_entries, [](const Entry& entry) { return entry.owner.isNull(); });
    m_entries.push_back({owner, lane, std::move(isBusy)});
}

bool Jobs::isBusy(Lane upTo) const {
    return std::ranges::any_of(
        m_entries, [upTo](const Entry& entry) { return entry.owner && entry.lane <= upTo && entry.isBusy(); });
}

void Jobs::announce(Background& work) {
    m_announced.removeIf([&](const QPointer<Background>& other) { return !other || other == &work; });
    m_announced.prepend(&work);
    emit changed();
}

Background* Jobs::foremost() const {
    const auto found =
        std::ranges::find_if(m_announced, [](const Background* work) { return work && work->isNamed(); });
    return found == m_announced.end() ? nullptr : found->get();
}

bool Jobs::hasAnnounced() const {
    return std::ranges::any_of(m_announced, [](const Background* work) { return work && work->isBusy(); });
}

} // namespace logos::ui

#include "moc_jobs.cpp"
