#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QGridLayout;
class QLabel;

namespace pfc {

class NumberField;
class ParameterSlider;

/// What a student seldom needs: noise, the mode of loading, the grid and the numerics.
class MorePanel : public QWidget {
    Q_OBJECT
public:
    explicit MorePanel(Document& document);

Q_SIGNALS:
    void resizeWanted();

private:
    void addRow(const QString& name, QWidget* control);
    QComboBox* addChoice(const QString& id, const QString& name, const QStringList& items);
    void setSolver(const std::function<void(SolverSettings&)>& change);
    void follow();

    Document& document_;
    QGridLayout* grid_;
    std::vector<std::pair<std::string_view, ParameterSlider*>> own_; ///< by the model that has it
    QComboBox* mode_ = nullptr;
    QComboBox* method_ = nullptr;
    QComboBox* precision_ = nullptr;
    NumberField* dt_ = nullptr;
    QLabel* size_;
    QLabel* step_;
};

} // namespace pfc
