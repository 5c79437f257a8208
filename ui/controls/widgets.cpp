#include "ui/controls/widgets.h"

#include "ui/style/icons.h"

#include <QAction>
#include <QCoreApplication>
#include <QPainter>
#include <QScrollArea>

namespace pfc {

QLabel* plainLabel(const QString& text, QWidget* parent)
{
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* quietLabel(const QString& text, QWidget* parent)
{
    QLabel* label = plainLabel(text, parent);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* adviceLabel()
{
    QLabel* label = plainLabel();
    label->setObjectName("label.advice");
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::Link);
    return label;
}

QLabel* headingLabel(const QString& text)
{
    QLabel* label = plainLabel(text);
    QFont bold; // its size still follows the parent's
    bold.setBold(true);
    label->setFont(bold);
    label->setWordWrap(true);
    return label;
}

QWidget* scrolledText(QLabel* label)
{
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return scrolled(label);
}

QWidget* scrolled(QWidget* content)
{
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

QString presetText(const std::string& text)
{
    return QCoreApplication::translate("Presets", text.c_str());
}

void drawFocus(QPainter& painter, const QWidget& widget)
{
    if (!widget.hasFocus() || !widget.window()->testAttribute(Qt::WA_KeyboardFocusChange))
        return;
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(widget.palette().color(QPalette::Highlight), 2));
    painter.drawRect(widget.rect().adjusted(1, 1, -1, -1));
}

QToolButton* iconButton(const QString& iconName, const QString& name, QWidget* parent)
{
    auto* button = new QToolButton(parent);
    button->setIcon(icon(iconName));
    button->setText(name);
    button->setToolTip(name);
    button->setAccessibleName(name);
    button->setAutoRaise(true);
    return button;
}

QToolButton* actionButton(QAction* action, Qt::ToolButtonStyle style)
{
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setObjectName("button." + action->objectName());
    button->setAccessibleName(action->iconText());
    button->setToolButtonStyle(style);
    button->setAutoRaise(true);
    return button;
}

QMessageBox* question(QWidget* parent, const QString& title, const QString& text,
                      QMessageBox::StandardButtons buttons)
{
    auto* box = new QMessageBox(QMessageBox::Question, title, text, buttons, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    return box;
}

bool confirm(QWidget* parent, const QString& title, const QString& text)
{
    QMessageBox* box = question(parent, title, text, QMessageBox::Yes | QMessageBox::No);
    box->setDefaultButton(QMessageBox::No);
    return box->exec() == QMessageBox::Yes;
}

void showProblem(QWidget* parent, const QString& title, const QString& text)
{
    constexpr qsizetype longest = 1500; // a box must fit on the screen
    for (QMessageBox* open :
         parent->findChildren<QMessageBox*>("problem", Qt::FindDirectChildrenOnly)) {
        if (!open->isVisible())
            continue;
        if (!open->text().contains(text) && open->text().size() < longest)
            open->setText(open->text() + "\n\n" + text);
        return;
    }
    QMessageBox* box = question(parent, title, text, QMessageBox::Ok);
    box->setObjectName("problem");
    box->setIcon(QMessageBox::Warning);
    box->open();
}

void showWarnings(QWidget* parent, const std::vector<std::string>& texts)
{
    QStringList lines;
    for (const std::string& text : texts)
        lines << QString::fromStdString(text);
    lines.removeDuplicates();
    if (!lines.isEmpty())
        showProblem(parent, QCoreApplication::translate("Widgets", "Warning"), lines.join("\n\n"));
}

} // namespace pfc
