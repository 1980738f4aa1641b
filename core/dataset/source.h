#pragma once

#include "core/cloud/frame.h"
#include "core/dataset/scheme.h"
#include "core/io/file.h"
#include "core/io/read.h"
#include "core/io/toseg/toseg_segments.h"
#include "core/segment/parameters.h"

#include <QStringList>

#include <functional>
#include <memory>

namespace logos::dataset {

class PoseFile;
class Source;

/// Tells the frames of one source apart.
using FrameKey = std::size_t;

/// One frame of a dataset, which has not been read. Paths are absolute.
struct FrameRef {
    std::shared_ptr<const Source> source{};
    FrameKey key = 0;
    QString path{}; ///< The file that holds it, perhaps among other frames. Messages name this.
    QString name{};
    QString subset{};   ///< Such as a TOSeg subset or a SemanticKITTI sequence. A source may leave it to the folder.
    QString sequence{}; ///< Equal for frames whose poses may share a world; empty without poses.
    QString ownPath{};  ///< Our label file for this frame, which exists only after a save.
    QString topic{};    ///< For a scan in a recording.
    QString place{};    ///< For a frame among others in a file: the path that it would have as a file of its own.

    // `openDataset` fills in the rest.
    QString relativePath{}; ///< From the opened folder, or the file name of a cloud opened alone.
    segment::Preset preset = segment::Preset::Road;
    QString presetCause{}; ///< The name of the file or folder that made the preset off-road.
    bool simulated = false;
    QStringList remarks{}; ///< About the dataset as a whole. Its first frame tells them as warnings.
    std::shared_ptr<const PoseFile> poseFile{}; ///< Where there is one, it takes the place of the source's own poses.

    /// No two frames share this, and outputs are laid out by it.
    const QString& listedPath() const { return place.isEmpty() ? path : place; }

    friend bool operator==(const FrameRef&, const FrameRef&) = default;
};

/// What belongs to one frame in its dataset, for copying it and for keeping outputs off it. Any may be missing.
struct SourceFiles {
    QString root{};        ///< The folder that a copy has to start from.
    QStringList poses{};   ///< And calibrations.
    QString labels{};      ///< The dataset's own label file.
    QString companion{};   ///< A file that describes the labels, and changes with them.
    QStringList folders{}; ///< Those that hold nothing but the dataset's files.
    QStringList parts{};   ///< The files of a recording that is split.
};

struct SourceTruth {
    std::vector<Truth> truth{}; ///< One for each row, or empty when the dataset has none for the frame.
    QString path{};
    std::shared_ptr<const SourceClasses> classes{}; ///< Null unless it was read through a scheme.
    std::optional<io::StoredBy> storedBy{};         ///< For a label file that can be written in two ways.
    bool isAmbiguous = false;                       ///< The files alone do not tell `storedBy`.
    QStringList warnings{};                         ///< Translated lines, each "PATH: sentence".
    bool isGuess = false;                           ///< The user did not name the scheme.
};

/// The bytes of `SourceFiles::labels` and `companion`.
struct LabelBytes {
    io::Content labels;
    io::Content companion;
};

/// What must be known besides its bytes to read a label file.
struct LabelContext {
    std::size_t rows = 0;
    std::span<const Row> invalidRows;
    std::optional<io::StoredBy> storedBy; ///< Decides when the files do not.
};

/// For a dataset whose own label files take the user's edits. Reading and replacing the files is the store's job.
class LabelCodec {
public:
    virtual ~LabelCodec() = default;

    virtual SourceTruth decode(const LabelBytes& bytes, const LabelContext& context) const = 0;
    /// The same files with new truth, changed as little as may be.
    virtual LabelBytes update(const LabelBytes& bytes, const LabelContext& context,
                              std::span<const Truth> truth) const = 0;
    /// New files, by class, in the place of ones that are missing or broken.
    virtual LabelBytes replace(const LabelBytes& bytes, std::span<const Truth> truth) const = 0;
};

/// What a frame's points are to be called in the dataset's own label file.
struct NewLabels {
    std::span<const Truth> truth;
    std::span<const ClassId> chosen; ///< The classes that were painted by name; may be empty.
    std::span<const Row> invalidRows;
    LabelScheme scheme;
    bool keepsSource = true; ///< A point that was not edited keeps its value. False for a prediction.
};

struct SourceTraits {
    bool isLoose = false;            ///< Its neighbours in the folder may have nothing in common with it.
    bool namesAreUnique = false;     ///< A frame's name tells it from those of the other subsets.
    bool isLaidOutAsInPaper = false; ///< Users may expect the paper's figures beside ours.
    bool hasScannerPoses = false;    ///< Its pose file is the scanner's, though a camera's calibration lies beside it.
};

/// The frames in one file, and what its kind of dataset knows of them. A source never changes and never writes, is safe
/// on any thread, and throws `FileError`. The defaults are those of a cloud that lies alone.
class Source {
public:
    virtual ~Source() = default;

    /// Leaves `FrameRef::source` to `framesOf`.
    virtual std::vector<FrameRef> frames() const = 0;
    virtual SourceFiles files(const FrameRef& frame) const;
    /// The folders of the same dataset's other subsets, which hold nothing but its files either.
    virtual QStringList otherFolders() const { return {}; }
    virtual SourceTraits traits() const { return {}; }

    /// Sentences about a frame that was read all the same are appended to `warnings`.
    virtual Table points(const FrameRef& frame, const io::ReadOptions& options, QStringList& warnings) const;
    /// From the points' own coordinates to the vehicle's.
    virtual Pose mounting(const FrameRef& /*frame*/, QStringList& /*warnings*/) const { return {}; }
    /// From the points' own coordinates to the world of the frame's sequence.
    virtual std::optional<Pose> worldPose(const FrameRef& /*frame*/) const { return std::nullopt; }
    /// When the frame was taken, in seconds by the scanner's clock. It may have to read the frame.
    virtual std::optional<double> stamp(const FrameRef& /*frame*/) const { return std::nullopt; }
    /// About how many seconds into its recording the frame lies. It reads nothing.
    virtual std::optional<double> elapsed(const FrameRef& /*frame*/) const { return std::nullopt; }

    /// The dataset's own truth. Not asked of a source that has a `labelCodec`.
    virtual SourceTruth truth(const FrameRef& frame, const Table& points, const LabelScheme& scheme) const;
    /// The dataset's own kind of label file for new labels. Not asked of a source that has a `labelCodec` either.
    virtual QByteArray nativeLabels(const FrameRef& frame, const Table& points, const NewLabels& labels) const;
    /// Null when the dataset's files are never written, and edits go to our own.
    virtual const LabelCodec* labelCodec() const { return nullptr; }

    /// The folder below which a name such as "off-road" is about the frame, and not about where the user keeps things.
    virtual QString namedBelow(const FrameRef& frame, const QString& openedFolder) const;
    /// Whether the paper's figures were measured on this very frame.
    virtual bool isInPaper(const FrameRef& /*frame*/) const { return false; }
    /// The same frames, under the same keys, in a copy of their files. Null when opening a frame's file gives that.
    virtual std::shared_ptr<const Source> inCopy(const std::function<QString(const QString&)>& /*moved*/) const {
        return nullptr;
    }
};

inline constexpr QLatin1StringView kOwnSuffix(".logos-labels");

std::vector<FrameRef> framesOf(const std::shared_ptr<const Source>& source);
SourceFiles filesOf(const FrameRef& frame);

} // namespace logos::dataset
