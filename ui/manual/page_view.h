#pragma once

#include <QTextBrowser>

namespace pfc {

/// Shows one page of the manual. It reads nothing but what is compiled in.
class PageView : public QTextBrowser {
    Q_OBJECT
public:
    PageView();

    /// Scrolls to the place's heading, and selects the first `text` after it.
    void showPlace(const QString& place, const QString& text = {});
    const QString& file() const { return file_; }

    QVariant loadResource(int type, const QUrl& name) override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void typeset();
    void fitPictures();

    QString file_;
};

} // namespace pfc
