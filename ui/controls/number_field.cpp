#include "ui/controls/number_field.h"

#include <QKeyEvent>
#include <QLocale>
#include <QMainWindow>
#include <QToolTip>

#include <algorithm>
#include <cmath>

namespace pfc {

std::optional<double> parseNumber(QString text)
{
    text = text.trimmed().replace(u',', u'.').replace(u'−', u'-');
    bool read = false;
    double value = QLocale::c().toDouble(text, &read);
    if (!read) // digits of another script
        value = QLocale().toDouble(QString(text).replace(u'.', QLocale().decimalPoint()), &read);
    return read && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

QString numberText(double value, int digits)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::OmitLeadingZeroInExponent);
    return locale.toString(value == 0 ? 0.0 : value, 'g', digits).replace(u'-', u'−');
}

NumberField::NumberField(const QString& name, double lowest, double highest, QWidget* parent)
    : QLineEdit(parent), lowest_(lowest), highest_(highest)
{
    setAccessibleName(name);
    setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    connect(this, &QLineEdit::editingFinished, this, &NumberField::commit);
}

void NumberField::allowEmpty(const QString& meaning)
{
    mayBeEmpty_ = true;
    setPlaceholderText(meaning);
}

void NumberField::setDigits(int digits)
{
    digits_ = digits;
    updateGeometry();
}

void NumberField::setValue(std::optional<double> value)
{
    value_ = value;
    const QString shown = value ? numberText(*value, whole_ ? 15 : digits_) : QString();
    if (!isModified() && shown != text())
        setText(shown);
}

QSize NumberField::sizeHint() const
{
    const int width = fontMetrics().horizontalAdvance(QString(digits_ + 3, u'0')) + 10;
    return {width, QLineEdit::sizeHint().height()};
}

/// It leaves the window those shortcuts that write no number.
bool NumberField::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* press = static_cast<QKeyEvent*>(event);
        if (press->key() == Qt::Key_Space || press->matches(QKeySequence::Save))
            commit();
        const bool letter = press->key() >= Qt::Key_A && press->key() <= Qt::Key_Z &&
                            press->key() != Qt::Key_E &&
                            !(press->modifiers() & Qt::ControlModifier);
        const bool undoes = press->matches(QKeySequence::Undo) ||
                            press->matches(QKeySequence::Redo) ||
                            press->keyCombination() == (Qt::CTRL | Qt::Key_Y);
        if (!isModified() && (press->key() == Qt::Key_Space || letter || undoes)) {
            event->ignore();
            return false;
        }
    }
    return QLineEdit::event(event);
}

void NumberField::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        commit();
        const double steps =
            std::round(value_.value_or(0) / step_) + (event->key() == Qt::Key_Up ? 1 : -1);
        take(std::clamp(steps * step_, lowest_, highest_));
    } else if (event->key() == Qt::Key_Escape && isModified()) {
        setModified(false);
        setValue(value_);
    } else {
        refused_ = false;
        QLineEdit::keyPressEvent(event);
        if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
            return;
        // The window's keys work again, and Tab goes on from here.
        if (refused_ || !qobject_cast<QMainWindow*>(window()))
            selectAll();
        else
            parentWidget()->setFocus();
    }
}

void NumberField::commit()
{
    if (!isModified())
        return;
    setModified(false);
    const std::optional<double> typed = parseNumber(text());
    const bool fits = typed && *typed >= lowest_ && *typed <= highest_ &&
                      (!whole_ || *typed == std::round(*typed));
    if (fits || (mayBeEmpty_ && text().trimmed().isEmpty())) {
        take(typed);
        return;
    }
    refused_ = true;
    const QString rule = whole_ ? tr("%1 must be a whole number from %2 to %3.")
                                : tr("%1 must be a number from %2 to %3.");
    QToolTip::showText(mapToGlobal(rect().bottomLeft()),
                       rule.arg(accessibleName(), numberText(lowest_), numberText(highest_)), this);
    setValue(value_);
}

void NumberField::take(std::optional<double> value)
{
    const bool changed = value != value_;
    setValue(value);
    if (changed)
        Q_EMIT edited();
}

} // namespace pfc
