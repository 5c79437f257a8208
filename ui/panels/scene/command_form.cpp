#include "ui/panels/scene/command_form.h"

#include "core/scene/properties.h"
#include "core/scene/validation.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/document/scene_words.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QFormLayout>
#include <QRegularExpression>
#include <QToolTip>

namespace pfc {

/// What an editor has to say. Each kind of property reads its own part.
struct FormEntry {
    std::optional<double> number;
    std::vector<Point> points;
    std::string name;
};

namespace {

/// Writes an entry into the property at a place in the order of visiting. The references that a
/// visitor is shown do not last, so editors cannot keep them.
class Writer : public PropertyVisitor {
public:
    Writer(int place, FormEntry entry) : place_(place), entry_(std::move(entry)) {}

    void number(const Property&, double& value) override
    {
        write(value, entry_.number.value_or(0));
    }
    void optionalNumber(const Property&, std::optional<double>& value) override
    {
        write(value, entry_.number);
    }
    void integer(const Property&, int& value) override { write(value, whole()); }
    void choice(const Property&, int& index, Names) override { write(index, whole()); }
    void parameter(const Property&, std::string& name) override { write(name, entry_.name); }
    void optionalChoice(const Property&, std::optional<int>& index, Names) override
    {
        write(index, whole() > 0 ? std::optional(whole() - 1) : std::nullopt);
    }
    void point(const Property&, Point& value) override
    {
        write(value, firstPoint().value_or(value));
    }
    void optionalPoint(const Property&, std::optional<Point>& value) override
    {
        write(value, firstPoint());
    }
    void points(const Property&, std::vector<Point>& value) override
    {
        write(value, entry_.points);
    }
    void alternatives(const Alternatives& variant) override
    {
        if (place_-- == 0)
            variant.choose(whole());
        else
            variant.members(*this);
    }

private:
    template <class T>
    void write(T& target, const T& value)
    {
        if (place_-- == 0)
            target = value;
    }
    int whole() const { return static_cast<int>(std::clamp(entry_.number.value_or(0), -2e9, 2e9)); }
    std::optional<Point> firstPoint() const
    {
        return entry_.points.empty() ? std::nullopt : std::optional(entry_.points.front());
    }

    int place_;
    FormEntry entry_;
};

QString pointsText(const std::vector<Point>& points)
{
    QStringList parts;
    for (const Point point : points)
        parts << numberText(point.x) + u' ' + numberText(point.y) +
                     (point.z != 0 ? u' ' + numberText(point.z) : QString());
    return parts.join(u"; ");
}

/// None if the text is not pairs of numbers, or triples between semicolons.
std::optional<std::vector<Point>> parsePoints(const QString& text)
{
    static const QRegularExpression separator(QStringLiteral(R"(,?\s+)"));
    std::vector<Point> points;
    for (const QString& group : text.split(u';')) {
        const QStringList words = group.split(separator, Qt::SkipEmptyParts);
        const bool triple = words.size() == 3;
        for (qsizetype k = 0; k < words.size(); k += triple ? 3 : 2) {
            const std::optional<double> x = parseNumber(words[k]);
            const std::optional<double> y = parseNumber(words.value(k + 1));
            const std::optional<double> z = triple ? parseNumber(words[2]) : 0;
            if (!x || !y || !z)
                return std::nullopt;
            points.push_back({*x, *y, *z});
        }
    }
    return points;
}

} // namespace

/// Makes a row for each property, in the order in which a Writer counts them.
class CommandForm::Builder : public PropertyVisitor {
public:
    Builder(CommandForm& form, QFormLayout& rows) : form_(form), rows_(rows) {}

    void number(const Property& property, double& value) override { addNumber(property, value); }
    void optionalNumber(const Property& property, std::optional<double>& value) override
    {
        addNumber(property, value)->allowEmpty(tr("auto"));
    }
    void integer(const Property& property, int& value) override
    {
        addNumber(property, value)->setWhole(true);
    }
    void choice(const Property& property, int& index, Names names) override
    {
        addChoice(property, index, names);
    }
    void parameter(const Property& property, std::string& name) override
    {
        const std::vector<Parameter> all = Parameter::allIn(form_.kindOfScene_.model);
        std::vector<std::string_view> names;
        for (const Parameter& each : all)
            if (each.name == name || appliesTo(each.name, form_.kindOfScene_))
                names.emplace_back(each.name);
        addChoice(property, static_cast<int>(std::ranges::find(names, name) - names.begin()),
                  names);
    }
    void optionalChoice(const Property& property, std::optional<int>& index, Names names) override
    {
        std::vector<std::string_view> choices{"–"};
        choices.insert(choices.end(), names.begin(), names.end());
        addChoice(property, index.value_or(-1) + 1, choices);
    }
    void point(const Property& property, Point& value) override
    {
        addPoints(property, {value}, false);
    }
    void optionalPoint(const Property& property, std::optional<Point>& value) override
    {
        addPoints(property, value ? std::vector{*value} : std::vector<Point>(), true);
    }
    void points(const Property& property, std::vector<Point>& value) override
    {
        addPoints(property, value, false);
    }
    void alternatives(const Alternatives& variant) override
    {
        addChoice({variant.family}, variant.index, variant.names);
        variant.members(*this);
    }

private:
    /// Adds the row, and returns what its editor calls with a new value.
    std::function<void(const FormEntry&)> addRow(const Property& property, QWidget* editor)
    {
        editor->setObjectName("property." + QString::fromUtf8(property.key));
        editor->setAccessibleName(wordsFor(property.key));
        editor->setToolTip(
            QCoreApplication::translate("Scene", std::string(property.help).c_str()));
        rows_.addRow(plainLabel(wordsFor(property.key)), editor);
        if (!appliesTo(property.key, form_.kindOfScene_))
            rows_.setRowVisible(editor, false);
        return [form = &form_, place = rows_.rowCount() - 1](const FormEntry& entry) {
            Writer writer(place, entry);
            describe(writer, form->command_);
            Q_EMIT form->edited();
        };
    }

    NumberField* addNumber(const Property& property, std::optional<double> value)
    {
        auto* field = new NumberField({}, property.range.lowest, property.range.highest);
        field->setDigits(7);
        field->setValue(value);
        field->setStep(property.range.highest > 100 ? 1 : 0.01);
        connect(field, &NumberField::edited, field,
                [field, send = addRow(property, field)] { send({field->value()}); });
        return field;
    }

    void addChoice(const Property& property, int index, Names names)
    {
        auto* choice = new QComboBox;
        for (const std::string_view name : names)
            choice->addItem(wordsFor(name));
        choice->setCurrentIndex(index);
        choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        choice->setMinimumContentsLength(8);
        connect(choice, &QComboBox::activated, choice,
                [form = &form_, send = addRow(property, choice),
                 texts = std::vector<std::string>(names.begin(), names.end())](int chosen) {
                    send({chosen, {}, texts.at(chosen)});
                    form->rebuild(); // another alternative has other rows
                });
    }

    void addPoints(const Property& property, const std::vector<Point>& points, bool mayBeEmpty)
    {
        auto* line = new QLineEdit;
        line->setMaxLength(std::numeric_limits<int>::max());
        line->setText(pointsText(points));
        line->setCursorPosition(0);
        line->setPlaceholderText(mayBeEmpty ? tr("auto") : tr("x y"));
        connect(line, &QLineEdit::editingFinished, line,
                [line, mayBeEmpty, good = line->text(), send = addRow(property, line)]() mutable {
                    const auto typed = parsePoints(line->text());
                    if (!typed || (typed->empty() && !mayBeEmpty)) {
                        line->setText(good);
                        QToolTip::showText(line->mapToGlobal(line->rect().bottomLeft()),
                                           tr("%1 needs x and y, with a space between them.")
                                               .arg(line->accessibleName()),
                                           line);
                    } else if (std::exchange(good, line->text()) != line->text()) {
                        send({{}, *typed});
                    }
                });
    }

    CommandForm& form_;
    QFormLayout& rows_;
};

CommandForm::CommandForm(QWidget* parent) : QWidget(parent)
{
    (new QVBoxLayout(this))->setContentsMargins(0, 0, 0, 0);
}

void CommandForm::setCommand(const Command& command, const Scene& scene)
{
    const Scene kind{.grid = scene.grid, .model = scene.model};
    if (std::exchange(kindOfScene_, kind) == kind && rows_ && command == command_)
        return;
    command_ = command;
    rebuild();
}

void CommandForm::rebuild()
{
    if (rows_) {
        // An editor that loses the focus must not write into the next command.
        for (QWidget* editor : rows_->findChildren<QWidget*>())
            editor->blockSignals(true);
        rows_->hide();
        rows_->setParent(nullptr);
        rows_->deleteLater();
    }
    rows_ = new QWidget;
    auto* rows = new QFormLayout(rows_);
    rows->setContentsMargins(0, 0, 0, 0);
    rows->setVerticalSpacing(3);
    Builder builder(*this, *rows);
    describe(builder, command_);
    rows->setRowVisible(0, !fixedKind_);
    layout()->addWidget(rows_);
}

} // namespace pfc
