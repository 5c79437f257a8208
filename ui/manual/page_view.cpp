#include "ui/manual/page_view.h"

#include "ui/manual/pages.h"

#include <QAbstractTextDocumentLayout>
#include <QResizeEvent>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace pfc {
namespace {

constexpr int pageMargin = 22;

/// A cell of a table that is just this text, or else its first occurrence.
QTextCursor findIn(const QTextDocument& page, const QString& text, const QTextCursor& from)
{
    for (QTextCursor at = page.find(text, from); !at.isNull(); at = page.find(text, at))
        if (at.block().text().size() == text.size())
            return at;
    return page.find(text, from);
}

/// Draws a line under each row. The table's own border looks different in each version of Qt.
void ruleRows(const QTextTable& table, const QBrush& brush)
{
    for (int row = 0; row < table.rows(); ++row)
        for (int column = 0; column < table.columns(); ++column) {
            QTextTableCell cell = table.cellAt(row, column);
            QTextTableCellFormat format = cell.format().toTableCellFormat();
            format.setBottomBorder(1);
            format.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBottomBorderBrush(brush);
            cell.setFormat(format);
        }
}

} // namespace

PageView::PageView()
{
    setObjectName("manual.page");
    setAccessibleName(tr("Page of the manual"));
    setOpenLinks(false);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    document()->setUndoRedoEnabled(false);
}

QVariant PageView::loadResource(int type, const QUrl& name)
{
    return type == QTextDocument::ImageResource ? QVariant(QImage(manualFolder + name.path()))
                                                : QVariant();
}

void PageView::showPlace(const QString& place, const QString& text)
{
    file_ = place.section(u'#', 0, 0);
    document()->setMarkdown(manualPage(file_),
                            QTextDocument::MarkdownFeatures(QTextDocument::MarkdownDialectGitHub) |
                                QTextDocument::MarkdownNoHTML);
    typeset();
    fitPictures();

    QTextCursor cursor(document());
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
        if (block.blockFormat().headingLevel() > 0 &&
            anchorOf(block.text()) == place.section(u'#', 1) && cursor.atStart())
            cursor = QTextCursor(block);
    const QRectF heading = document()->documentLayout()->blockBoundingRect(cursor.block());
    const QTextCursor found = text.isEmpty() ? QTextCursor() : findIn(*document(), text, cursor);
    setTextCursor(found.isNull() ? cursor : found);
    document()->documentLayout()->documentSize(); // a long page is otherwise laid out later
    verticalScrollBar()->setValue(qRound(heading.top()) - pageMargin);
    ensureCursorVisible();
}

/// Qt's Markdown has no room between paragraphs, and heavy tables.
void PageView::typeset()
{
    document()->setDocumentMargin(pageMargin);
    const double line = fontMetrics().height();
    QTextCursor whole(document());
    whole.beginEditBlock();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        if (cursor.currentTable())
            continue;
        QTextBlockFormat format = block.blockFormat();
        const auto isCode = [](const QTextBlock& one) {
            return one.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage);
        };
        if (isCode(block)) {
            format.setBackground(palette().window());
            format.setNonBreakableLines(false);
        }
        format.setTopMargin(format.headingLevel() > 1 ? 1.2 * line : 0);
        format.setBottomMargin(isCode(block) && isCode(block.next()) ? 0 : 0.6 * line);
        format.setLineHeight(block.text().startsWith(QChar::ObjectReplacementCharacter) ? 100 : 115,
                             QTextBlockFormat::ProportionalHeight);
        cursor.setBlockFormat(format);
    }
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorder(0);
            format.setCellPadding(0.3 * line);
            format.setBottomMargin(line);
            table->setFormat(format);
            ruleRows(*table, palette().mid());
        }
    }
    whole.endEditBlock();
}

void PageView::fitPictures()
{
    const QString mark(QChar::ObjectReplacementCharacter);
    for (QTextCursor at = document()->find(mark); !at.isNull(); at = document()->find(mark, at)) {
        QTextImageFormat picture = at.charFormat().toImageFormat();
        const int columns = at.currentTable() ? at.currentTable()->columns() : 1;
        const int room = viewport()->width() / columns - 2 * pageMargin - 4;
        const QImage whole(manualFolder + picture.name());
        const int width = std::clamp(room, 1, std::max(whole.width(), 1));
        // Qt itself would shrink it by leaving out pixels, and thin strokes with them.
        document()->addResource(
            QTextDocument::ImageResource, QUrl(picture.name()),
            whole.scaledToWidth(qRound(width * devicePixelRatio()), Qt::SmoothTransformation));
        picture.setWidth(width);
        at.setCharFormat(picture);
    }
}

void PageView::resizeEvent(QResizeEvent* event)
{
    QTextBrowser::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitPictures();
}

} // namespace pfc
