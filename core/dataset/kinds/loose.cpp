#include "core/dataset/kinds.h"

namespace logos::dataset {
namespace {

class LooseCloud final : public Source {
public:
    explicit LooseCloud(QString path) : m_path(std::move(path)) {}

    std::vector<FrameRef> frames() const override {
        return {{.path = m_path, .name = io::withoutSuffix(io::nameOf(m_path)), .ownPath = m_path + kOwnSuffix}};
    }

    SourceTraits traits() const override { return {.isLoose = true}; }

private:
    QString m_path;
};

} // namespace

std::unique_ptr<Source> openLooseCloud(const QString& path) {
    return std::make_unique<LooseCloud>(path);
}

} // namespace logos::dataset
