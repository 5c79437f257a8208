#include "ui/lab/sweep_form.h"

#include "core/analysis/curves.h"
#include "core/base/numbers.h"
#include "core/scene/properties.h"
#include "core/scene/validation.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/document/scene_words.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QFormLayout>
#include <QLabel>

namespace pfc {
namespace {

/// Lists a scene's numbers and choices by their plain names, each with its value and its key.
class KeyLister : public PropertyVisitor {
public:
    KeyLister(const Scene& scene, QComboBox& into, QString path, QString heading)
        : scene_(scene), into_(into), path_(std::move(path)), heading_(std::move(heading))
    {
    }

    void number(const Property& p, double& value) override { add(p, toText(value, 6)); }
    void optionalNumber(const Property& p, std::optional<double>& value) override
    {
        add(p, value ? toText(*value, 6) : "auto");
    }
    void integer(const Property& p, int& value) override { add(p, std::to_string(value)); }
    void choice(const Property& p, int& index, Names names) override { add(p, names[index]); }
    void point(const Property& p, Point& value) override
    {
        if (value == Point{}) { // a scene may leave it out, and then it has no parts to set
            add(p, "[0, 0]");
            return;
        }
        const std::array parts{value.x, value.y, value.z};
        for (int axis = 0; axis < (value.z != 0 ? 3 : 2); ++axis)
            add(p, toText(parts[axis], 6), axis);
    }
    void object(const Property& p, const Members& members) override
    {
        KeyLister inner(scene_, into_, path_ + QString::fromUtf8(p.key) + u'.',
                        p.key == "solver" || p.key == "loading" ? wordsFor(p.key) + ": "
                                                                : heading_);
        if (p.key != "about" && p.key != "view")
            members(inner);
    }
    void list(const Property& p, const Items& items) override
    {
        for (std::size_t k = 0; k < std::min<std::size_t>(items.count, 20) && p.key != "lesson";
             ++k) {
            KeyLister inner(scene_, into_,
                            QStringLiteral("%1%2[%3].").arg(path_, QString::fromUtf8(p.key)).arg(k),
                            nameOfItem(p.key == "events", k) + ": ");
            items.members(inner, k);
        }
    }

private:
    /// Such as "Seed 2", as the scene list has it.
    QString nameOfItem(bool isEvent, std::size_t index) const
    {
        const std::vector<SceneEntry> entries = entriesOf(scene_);
        const auto entry = std::ranges::find_if(entries, [&](const SceneEntry& each) {
            return each.time.has_value() == isEvent && index < each.first + each.count;
        });
        const QString name = entryNames(entries).at(entry - entries.begin());
        return std::holds_alternative<Paint>(entry->command)
                   ? name.section(u':', 0, 0)
                   : name + " (" + entryTime(*entry) + u')';
    }

    void add(const Property& p, std::string_view value, std::optional<int> axis = {})
    {
        if (p.key == "gesture" || !appliesTo(p.key, scene_))
            return;
        const QString key = path_ + QString::fromUtf8(p.key) +
                            (axis ? QStringLiteral("[%1]").arg(*axis) : QString());
        into_.addItem(heading_ + wordsFor(p.key) +
                          (axis ? u' ' + QString(QChar(u'x' + *axis)) : QString()),
                      QString::fromUtf8(value));
        into_.setItemData(into_.count() - 1, key, SweepForm::keyRole);
        into_.setItemData(into_.count() - 1,
                          QCoreApplication::translate("Scene", std::string(p.help).c_str()) +
                              u'\n' + key,
                          Qt::ToolTipRole);
    }

    const Scene& scene_;
    QComboBox& into_;
    QString path_;
    QString heading_;
};

} // namespace

SweepForm::SweepForm(Scene scene)
    : scene_(std::move(scene)), samples_(new NumberField(tr("Samples"), 1, 100)),
      until_(new NumberField(tr("Until"), 0, limits::time)), stop_(new QLineEdit),
      fit_(new QComboBox), fitFrom_(new NumberField(tr("From"), 0, limits::time))
{
    auto* fields = new QFormLayout(this);
    fields->setContentsMargins({});
    QLabel* purpose = quietLabel(
        tr("Runs the open scene, with all that you did to it, for each combination of the values. "
           "Separate the values with commas, as in -0.25, -0.3."));
    purpose->setWordWrap(true);
    fields->addRow(purpose);
    for (int row = 0; row < 3; ++row) {
        auto* key = new QComboBox;
        auto* values = new QLineEdit;
        key->setObjectName(QStringLiteral("sweep.key.%1").arg(row));
        values->setObjectName(QStringLiteral("sweep.values.%1").arg(row));
        key->setAccessibleName(tr("What to vary"));
        values->setAccessibleName(tr("Its values"));
        key->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        key->addItem(tr("nothing"));
        KeyLister lister(scene_, *key, {}, {});
        describe(lister, scene_);
        key->setCurrentIndex(row == 0 ? key->findData("model.r", keyRole) : 0);
        const auto offerItsValue = [key, values] {
            values->setText(key->currentData().toString());
            values->setEnabled(key->currentIndex() > 0);
        };
        offerItsValue();
        connect(key, &QComboBox::activated, this, offerItsValue);
        connect(key, &QComboBox::activated, this, &RequestForm::changed);
        connect(values, &QLineEdit::editingFinished, this, &RequestForm::changed);
        fields->addRow(row == 0 ? tr("Vary") : tr("and"), key);
        fields->addRow(tr("over"), values);
        rows_.emplace_back(key, values);
    }
    samples_->setObjectName("sweep.samples");
    samples_->setToolTip(
        tr("Each has another seed. The curves are their mean, with its standard error."));
    samples_->setWhole(true);
    samples_->setValue(1);
    until_->setObjectName("sweep.until");
    until_->setStep(100);
    until_->setValue(std::round(std::max(
        scene_.about.duration, scene_.events.empty() ? 0 : 1.2 * scene_.events.back().time)));
    fields->addRow(tr("Samples"), samples_);
    fields->addRow(tr("Until"), until_);
    stop_->setObjectName("sweep.stop");
    stop_->setAccessibleName(tr("Stop if"));
    stop_->setPlaceholderText(QStringLiteral("strain>0.05, parted"));
    stop_->setToolTip(tr(
        "Ends a run early. Type \"parted\", or a column of series.csv with < or > and a number."));
    fit_->setObjectName("sweep.fit");
    fit_->setAccessibleName(tr("Exponent of"));
    fit_->setToolTip(tr("Fits a power of the time to each run"));
    fit_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    fit_->addItem(tr("nothing"));
    for (const TimeCurve& curve : timeCurves())
        fit_->addItem(QString::fromStdString(curve.label.text()),
                      QString::fromUtf8(curve.quantity));
    fitFrom_->setObjectName("sweep.from");
    fitFrom_->setValue(std::round(*until_->value() / 10));
    fields->addRow(tr("Stop if"), stop_);
    fields->addRow(tr("Exponent of"), fit_);
    fields->addRow(tr("From"), fitFrom_);
    fields->setRowVisible(fitFrom_, false);
    connect(stop_, &QLineEdit::editingFinished, this, &RequestForm::changed);
    connect(fit_, &QComboBox::activated, this, [=, this](int index) {
        fields->setRowVisible(fitFrom_, index > 0);
        Q_EMIT changed();
    });
    for (const NumberField* field : {samples_, until_, fitFrom_})
        connect(field, &NumberField::edited, this, &RequestForm::changed);
}

StudyRequest SweepForm::request() const
{
    SweepRequest sweep{scene_,
                       {},
                       static_cast<int>(*samples_->value()),
                       *until_->value(),
                       stop_->text().trimmed().toStdString(),
                       fit_->currentData().toString().toStdString(),
                       *fitFrom_->value()};
    for (const auto& [key, values] : rows_)
        if (key->currentIndex() > 0)
            sweep.vary.push_back(
                (key->currentData(keyRole).toString() + u'=' + values->text().replace(u'−', u'-'))
                    .toStdString());
    return {.name = "sweep", .sweep = sweep};
}

} // namespace pfc
