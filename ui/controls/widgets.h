#pragma once

#include <QLabel>
#include <QMessageBox>
#include <QToolButton>

// Small widgets, made the same way everywhere.
namespace pfc {

/// Its text is never taken for markup.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);
/// A plain label in a quieter colour.
QLabel* quietLabel(const QString& text = {}, QWidget* parent = nullptr);
/// A plain label that wraps and stands out, for what a user should know beforehand.
QLabel* adviceLabel();
/// A plain label in bold type, which wraps.
QLabel* headingLabel(const QString& text = {});
/// Wraps the label's text, and scrolls it if it is long.
QWidget* scrolledText(QLabel* label);
QWidget* scrolled(QWidget* content);

/// Text from a scene, in the user's language if it is a built-in preset's.
QString presetText(const std::string& text);
/// Frames a widget that has been given the focus by keyboard.
void drawFocus(QPainter& painter, const QWidget& widget);

/// A flat button that shows an icon, with `name` as its tooltip and accessible name.
QToolButton* iconButton(const QString& iconName, const QString& name, QWidget* parent = nullptr);
QToolButton* actionButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);

/// A warning whose text is never taken for markup. It does not block its caller. While one is
/// open, the next joins it, so that boxes never pile up.
void showProblem(QWidget* parent, const QString& title, const QString& text);
/// The same for what warn() said, if anything, with each text once.
void showWarnings(QWidget* parent, const std::vector<std::string>& texts);
/// A box of plain text that deletes itself. The caller opens it.
QMessageBox* question(QWidget* parent, const QString& title, const QString& text,
                      QMessageBox::StandardButtons buttons);
/// Asks for Yes or No, and waits for the answer.
bool confirm(QWidget* parent, const QString& title, const QString& text);

} // namespace pfc
