#include "core/io/toseg/toseg_names.h"

#include "core/io/paths.h"

namespace logos::io {

QString tosegTruthName(const QString& cloudFileName) {
    QString name = withoutSuffix(cloudFileName);
    if (name.startsWith(kRawPrefix)) {
        name.remove(0, kRawPrefix.size());
    }
    const qsizetype dash = name.lastIndexOf('-');
    return name.insert(dash < 0 ? name.size() : dash, kTruthFolderSuffix) + ".pcd";
}

QString tosegSegmentsPath(const QString& truthPath) {
    return withoutSuffix(truthPath) + ".json";
}

} // namespace logos::io
