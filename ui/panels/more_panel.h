#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QGridLayout;
class QLabel;

namespace pfc {

class NumberField;

/// What a student seldom needs: noise, the kind of loading, what counts as a grain, the grid and
/// the numerics.
class MorePanel : public QWidget {
    Q_OBJECT
public:
    explicit MorePanel(Document& document);

Q_SIGNALS:
    void resizeWanted();

private:
    void addRow(const QString& name, QWidget* control);
    QComboBox* addChoice(const QString& id, const QString& name, const QStringList& items);
    NumberField* addNumber(const QString& id, const QString& name, const QString& help,
                           Range range);
    void addGrainRule();
    void setSolver(const std::function<void(SolverSettings&)>& change);
    void follow();

    Document& document_;
    QGridLayout* grid_;
    QComboBox* mode_ = nullptr;
    QComboBox* pull_ = nullptr;
    QComboBox* method_ = nullptr;
    QComboBox* precision_ = nullptr;
    NumberField* dt_ = nullptr;
    NumberField* stress_ = nullptr;
    NumberField* leastAngle_ = nullptr;
    NumberField* leastAtoms_ = nullptr;
    QLabel* size_;
    QLabel* step_;
};

} // namespace pfc
