#pragma once

#include "ui/document/document.h"

class QWidget;

namespace logos::ui {

/// The questions around saving. Whatever the answers, edits are given up only when the user says so.
class Saving {
    Q_DECLARE_TR_FUNCTIONS(Saving)

public:
    Saving(Document& document, QWidget& window) : m_document(document), m_window(window) {}

    // Each answers whether everything that it was to save is saved.
    bool saveFrame();
    bool saveAll();
    bool saveAs();

    /// Asks about unsaved work before the dataset is closed; false keeps it open.
    bool mayLeave();
    /// Offers what an earlier run left unsaved in the open dataset, if anything.
    void offerRecovery();

private:
    enum class Outcome : std::uint8_t { Saved, SavedElsewhere, Refused };

    bool saveEach(const std::vector<std::size_t>& frames);
    /// `forAll` is the answer to take unasked, and becomes `Yes` if the user says so for the `left` frames to come.
    Outcome save(std::size_t index, std::size_t left, io::Overwrite& forAll);
    std::vector<std::size_t> modifiedFrames();
    QString listOf(const std::vector<std::size_t>& frames) const;

    Document& m_document;
    QWidget& m_window;
};

} // namespace logos::ui
