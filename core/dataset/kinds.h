#pragma once

#include "core/dataset/source.h"

namespace logos::dataset {

/// One kind of dataset. To add one, write its file in kinds/, declare it below and list it in kinds.cpp.
struct SourceKind {
    /// Null for a file that is not of this kind, going by its name and by what lies around it.
    std::unique_ptr<Source> (*open)(const QString& path) = nullptr;
    /// Whether a folder among `siblings` holds this kind's labels, poses or results, and so no frames.
    bool (*holdsNoFrames)(const QString& name, const QStringList& siblings) = nullptr;
    /// The frames that someone who opens this folder of labels wants; empty for any other folder.
    QString (*framesFor)(const QString& folder) = nullptr;
};

SourceKind tosegKind();
/// SemanticPOSS and RELLIS-3D too.
SourceKind semanticKittiKind();
/// A TOSeg cloud and its matrix, away from their dataset.
SourceKind posedCloudKind();

/// In the order in which they are asked.
std::span<const SourceKind> sourceKinds();

/// The frames in a file, by its absolute path; of a recording, those of all topics. Reads no points.
std::vector<FrameRef> framesIn(const QString& path);

} // namespace logos::dataset
