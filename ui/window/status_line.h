#pragma once

#include "ui/document/document.h"

#include <QStatusBar>

namespace logos::ui {

/// The point under the mouse, passing remarks, and the figures of the result.
class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusLine(Document& document);

private:
    QString hoverText() const;
    QString resultText() const;

    Document& m_document;
};

} // namespace logos::ui
