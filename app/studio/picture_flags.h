#pragma once

#include "app/options/options.h"
#include "ui/figures/series.h"

namespace logos::studio {

/// The flags that say what --screenshot writes.
class PictureFlags {
public:
    /// They write into this object.
    void declare(options::Options& options);
    /// Throws `UsageError`.
    void check() const;

    /// Empty when no picture is wanted.
    const QString& path() const { return m_path; }
    ui::PictureSettings settings() const;
    /// Nothing without --frames. Throws `UsageError` for frames that a dataset of this size does not have.
    std::optional<drive::FrameRange> range(std::size_t frames) const;

private:
    void takeSize(const QString& value);
    void takeFrames(const QString& value);
    void takeLayers(const std::string& flag, const QString& value, bool shown);

    QString m_path;
    ui::PictureSettings m_settings;
    int m_scale = 1;
    std::optional<std::size_t> m_first;
    std::optional<std::size_t> m_last; ///< Nothing for the dataset's last.
};

} // namespace logos::studio
