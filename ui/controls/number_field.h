#pragma once

#include <QLineEdit>

#include <optional>

namespace pfc {

/// Reads a number with a point or a comma, an exponent, and either minus sign.
std::optional<double> parseNumber(QString text);
/// In the user's locale, without grouping.
QString numberText(double value, int digits = 6);

/// A number to type. Unlike QDoubleSpinBox it takes any notation, and never rounds the value that
/// it holds. The arrow keys step it.
class NumberField : public QLineEdit {
    Q_OBJECT
public:
    NumberField(const QString& name, double lowest, double highest, QWidget* parent = nullptr);

    /// Lets it be left empty, which then stands for `meaning`.
    void allowEmpty(const QString& meaning);
    void setWhole(bool whole) { whole_ = whole; }
    void setStep(double step) { step_ = step; }
    /// How many digits it shows, which also sets its width.
    void setDigits(int digits);

    /// Emits nothing, and leaves alone what the user is typing.
    void setValue(std::optional<double> value);
    std::optional<double> value() const { return value_; }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

Q_SIGNALS:
    void edited();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void commit();
    void take(std::optional<double> value);

    double lowest_;
    double highest_;
    double step_ = 1;
    int digits_ = 6;
    bool whole_ = false;
    bool refused_ = false;
    bool mayBeEmpty_ = false;
    std::optional<double> value_;
};

} // namespace pfc
