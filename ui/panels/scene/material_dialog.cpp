#include "ui/panels/scene/material_dialog.h"

#include "core/base/errors.h"
#include "core/editing/builders.h"
#include "core/free_energy/formula/typed_energy.h"
#include "core/free_energy/stable_order.h"
#include "core/io/scenes/presets.h"
#include "core/scene/validation.h"
#include "core/simulation/rehearsal.h"
#include "ui/charts/chart_widget.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/plots/kernel.h"
#include "ui/render/layer.h"

#include <QComboBox>
#include <QFontDatabase>
#include <QFormLayout>
#include <QLabel>
#include <QRegularExpression>

namespace pfc {
namespace {

/// With a point in every language, as in the formula.
QString valueText(double value)
{
    return QString::fromStdString(toText(value));
}

using NamedValues = std::vector<std::pair<std::string, double>>;

/// "q = 1.41, s = 0.2"
NamedValues parametersIn(const QString& text)
{
    static const QRegularExpression separator(QStringLiteral("[,;]"));
    NamedValues parameters;
    for (const QString& part : text.split(separator)) {
        if (part.trimmed().isEmpty())
            continue;
        if (!part.contains(u'='))
            throw InputError(phrase(
                "Parameters: %1 is no name with a value. Write them as q = 1.4, s = sqrt(2).",
                {inQuotes(part.trimmed().toStdString())}));
        const std::string name = part.section(u'=', 0, 0).trimmed().toStdString();
        try {
            parameters.emplace_back(
                name, Expression(part.section(u'=', 1).trimmed().toStdString(), {}).value());
        } catch (const InputError& error) {
            throw InputError("model.parameters: " + inQuotes(name) + ": " + error.what());
        }
    }
    return parameters;
}

/// A message about a key of the scene, with the label that the key has here.
QString inFormWords(const InputError& error)
{
    return QString::fromUtf8(error.what())
        .replace("model.w:", "w(k):")
        .replace("model.f:", "f(ψ):")
        .replace("model.parameters", MaterialDialog::tr("Parameters"))
        .replace(QRegularExpression("grid\\.d[xyz]"), MaterialDialog::tr("Cell width"));
}

QString verdictText(const Model& model, const Box& grid)
{
    const std::optional<Material> material = model.material();
    if (!material || !model.hasAtoms())
        return MaterialDialog::tr("It makes no lattice, since w has no valley away from k = 0.");
    const Verdict verdict = verdictOn(*material, model.psi0, grid.dimensions(),
                                      model.lattice ? &latticeIn(grid, **model.lattice) : nullptr);
    QStringList lines;
    if (!verdict.crystal || verdict.crystal->f > material->liquid(model.psi0))
        lines << MaterialDialog::tr(
                     "At this r and ψ₀, the liquid has less free energy than any crystal. "
                     "A seed is painted as: %1.")
                     .arg(textOf(latticeIn(grid, latticeOf(model, grid)).title));
    else
        lines << (model.lattice
                      ? MaterialDialog::tr("You chose: %1. Its lattice constant is %2.")
                      : MaterialDialog::tr(
                            "The pattern of least free energy: %1, with the lattice constant %2."))
                     .arg(textOf(verdict.order.title), numberText(verdict.crystal->a, 4));
    if (verdict.crystal && verdict.crystal->c44 > 0 &&
        verdict.crystal->f < material->liquid(model.psi0))
        lines << MaterialDialog::tr("Its elastic constants are C11 = %1, C12 = %2 and C44 = %3.")
                     .arg(numberText(verdict.crystal->c11, 3), numberText(verdict.crystal->c12, 3),
                          numberText(verdict.crystal->c44, 3));
    if (const PhasesPtr phases = refineIsotherm(model, grid))
        if (const TieLine tie = phases->ties(model.r).back(); tie.high > tie.low)
            lines << MaterialDialog::tr(
                         "At this r, a crystal of density %1 coexists with a liquid of density %2.")
                         .arg(numberText(phases->side * tie.low, 4),
                              numberText(phases->side * tie.high, 4));
    for (const std::string& doubt : verdict.doubts)
        lines << QString::fromStdString(doubt);
    return lines.join(u' ');
}

} // namespace

MaterialDialog::MaterialDialog(Scene scene, QWidget* parent)
    : SceneDialog(tr("Material"), parent), scene_(std::move(scene)), good_(asFormula(scene_.model)),
      goodGrid_(scene_.grid), start_(new QComboBox),
      r_(new NumberField(tr("Temperature r"), -10, 10)),
      psi0_(new NumberField(tr("Mean density ψ₀"), -5, 5)),
      spacing_(new NumberField(tr("Cell width"), 1e-3, 1000)), lattice_(new QComboBox),
      kernel_(new ChartWidget), well_(new ChartWidget), verdict_(plainLabel())
{
    rows().addRow(quietLabel(tr("The free energy is F = ∫ ½ ψ w(k) ψ + f(ψ). The values are those "
                                "at t = 0, from where a change runs again.")));
    addStarts();
    w_ = addText("w", QStringLiteral("w(k)"),
                 tr("What a wave costs. Use k, r, your parameters, pi, + - * / ^, and exp, log, "
                    "sqrt, abs, min, max, cos, sin and tanh."));
    f_ = addText("f", QStringLiteral("f(ψ)"),
                 tr("A polynomial in psi, of up to eighth degree. Its factors may use r and your "
                    "parameters."));
    parameters_ = addText("parameters", tr("Parameters"),
                          tr("Further names with their values. Each gets a slider."));
    parameters_->setPlaceholderText(tr("none, or such as: q = 1.4, s = 0.2"));

    auto* numbers = new QHBoxLayout;
    for (const auto& [id, field] : {std::pair("r", r_), {"psi0", psi0_}, {"spacing", spacing_}}) {
        field->setObjectName(QStringLiteral("material.") + id);
        field->setStep(0.01);
        if (field != r_)
            numbers->addWidget(plainLabel(field->accessibleName()));
        numbers->addWidget(field);
        connect(field, &NumberField::edited, this, &MaterialDialog::take);
    }
    spacing_->setValue(scene_.grid.dx);
    lattice_->setObjectName("material.lattice");
    lattice_->setAccessibleName(tr("Lattice"));
    lattice_->setToolTip(tr("What seeds are painted as, and atoms are counted as"));
    lattice_->addItem(tr("the stable one"));
    for (const Lattice* each : Registry<Lattice>::all())
        if (&latticeIn(scene_.grid, *each) == each)
            lattice_->addItem(textOf(each->title), QString::fromUtf8(each->name));
    connect(lattice_, &QComboBox::activated, this, &MaterialDialog::take);
    numbers->addWidget(plainLabel(tr("Lattice")));
    numbers->addWidget(lattice_, 1);
    rows().addRow(tr("Temperature r"), numbers);

    auto* charts = new QHBoxLayout;
    const int line = fontMetrics().height();
    for (const auto& [chart, name, lines] :
         {std::tuple(kernel_, "w(k)", 29), {well_, "f(ψ)", 19}}) {
        chart->setAccessibleName(name);
        chart->setObjectName(chart == kernel_ ? "material.kernel" : "material.well");
        chart->setMinimumWidth(lines * line);
        chart->setFixedHeight(14 * line);
        charts->addWidget(chart, lines);
    }
    rows().addRow(charts);
    verdict_->setObjectName("material.verdict");
    verdict_->setWordWrap(true);
    verdict_->setAlignment(Qt::AlignTop);
    verdict_->setFixedHeight(4 * fontMetrics().lineSpacing() + 2);
    rows().addRow(verdict_);

    showModel(good_);
    w_->setFocus();
}

QLineEdit* MaterialDialog::addText(const QString& id, const QString& name, const QString& help)
{
    auto* text = new QLineEdit;
    text->setObjectName("material." + id);
    text->setAccessibleName(name);
    text->setToolTip("<p>" + help.toHtmlEscaped() + "</p>");
    QFont fixed = font();
    fixed.setFamilies({QFontDatabase::systemFont(QFontDatabase::FixedFont).family()});
    text->setFont(fixed);
    connect(text, &QLineEdit::textEdited, this, &MaterialDialog::take);
    rows().addRow(name, text);
    return text;
}

void MaterialDialog::addStarts()
{
    start_->setObjectName("material.start");
    start_->setAccessibleName(tr("Start from"));
    const auto add = [this](const QString& title, const Scene& start) {
        if (std::ranges::any_of(starts_ | std::views::drop(1), [&](const Scene& other) {
                return other.model.kind == start.model.kind;
            }))
            return;
        start_->addItem(title);
        starts_.push_back(start);
    };
    add(tr("this scene's material"), {.grid = scene_.grid, .model = good_});
    for (const ModelKind* kind : Registry<ModelKind>::all())
        if (!kind->typed)
            add(kind->composition() ? tr("%1, evenly mixed").arg(textOf(kind->title))
                                    : textOf(kind->title),
                {.model = asFormula({.kind = Named<ModelKind>(kind->name), .psi0 = -0.29})});
    for (const Preset& preset : builtInPresets())
        if (preset.scene.model.kind->typed && preset.scene.lesson.empty())
            add(presetText(preset.scene.about.title), preset.scene);
    connect(start_, &QComboBox::activated, this, [this](int index) {
        const Scene& start = starts_.at(index);
        spacing_->setValue(index == 0 || start.about.title.empty() ? scene_.grid.dx
                                                                   : start.grid.dx);
        showModel(start.model);
    });
    rows().addRow(tr("Start from"), start_);
}

void MaterialDialog::showModel(const Model& model)
{
    base_ = model.kind->typed->formula;
    w_->setText(QString::fromStdString(base_.w));
    f_->setText(QString::fromStdString(base_.f));
    QStringList parts;
    for (const ParameterKind& parameter : model.kind->parameters)
        parts << QString::fromStdString(parameter.name) + " = " + valueText(model[parameter]);
    parameters_->setText(parts.join(", "));
    r_->setValue(model.r);
    psi0_->setValue(model.psi0);
    lattice_->setCurrentIndex(
        model.lattice ? std::max(0, lattice_->findData(QString::fromStdString(model.lattice->name)))
                      : 0);
    take();
}

Model MaterialDialog::typedModel() const
{
    const NamedValues parameters = parametersIn(parameters_->text());
    Formula formula{
        .w = w_->text().toStdString(),
        .f = f_->text().toStdString(),
    };
    if (uses("S"))
        formula.structureFactor = base_.structureFactor;
    for (const auto& [name, value] : parameters) {
        formula.parameters.push_back(name);
        if (const auto range = base_.ranges.find(name); range != base_.ranges.end())
            formula.ranges[name] = {std::min(range->second.x, value),
                                    std::max(range->second.y, value)};
        checkRange("model.parameters: " + name, value, Formula::parameterRange);
    }
    Model model = good_;
    model.kind = formulaKind(formula);
    model.own.clear();
    for (const auto& [name, value] : parameters)
        model.set(*model.find(name), value);
    model.r = r_->value().value_or(model.r);
    model.psi0 = psi0_->value().value_or(model.psi0);
    // Noise must reach the lattice's waves.
    if (const double last = model.equivalent().lastQ; model.kind != asFormula(scene_.model).kind)
        model.noiseCutoff =
            scene_.model.noiseCutoff < 1.3 * last ? 2 * last : scene_.model.noiseCutoff;
    model.lattice.reset();
    if (lattice_->currentIndex() > 0)
        model.lattice = Named<Lattice>(lattice_->currentData().toString().toStdString());
    return model;
}

bool MaterialDialog::uses(const std::string& name) const
{
    return (w_->text() + u' ' + f_->text())
        .contains(QRegularExpression(
            "\\b" + QRegularExpression::escape(QString::fromStdString(name)) + "\\b"));
}

std::vector<std::string> MaterialDialog::advice() const
{
    QStringList lines;
    // Four cells to the shortest strong wave are enough to keep it from clinging to the grid.
    if (const double coarsest = std::numbers::pi / 2 / good_.equivalent().lastQ;
        good_.hasAtoms() && goodGrid_.dx > coarsest)
        lines << tr("The cells are wide for this lattice. Make them narrower than %1.")
                     .arg(numberText(coarsest, 2));
    if (!uses("r"))
        lines << tr("The formula has no r. Use r for the temperature, since the phase diagram is "
                    "drawn against it.");
    for (const ParameterKind& parameter : good_.kind->parameters)
        if (!uses(parameter.name))
            lines << tr("The formula does not use %1.").arg(QString::fromStdString(parameter.name));
    if (withModel({.model = scene_.model, .events = scene_.events}, good_).events.size() <
        scene_.events.size())
        lines << tr("The recorded changes of the parameters that you have changed or removed will "
                    "be dropped.");
    std::vector<std::string> texts(lines.size());
    std::ranges::transform(lines, texts.begin(), &QString::toStdString);
    return texts;
}

Box MaterialDialog::typedGrid() const
{
    return scene_.grid.scaled(spacing_->value().value_or(scene_.grid.dx) / scene_.grid.dx);
}

void MaterialDialog::take()
{
    const int edit = ++edits_;
    const auto refuse = [this](const QString& mistake) {
        showAdvice({mistake.toStdString()});
        setAcceptable(false);
        verdict_->setText(tr("The charts show the last formula that had no mistake."));
    };
    try {
        const Model model = typedModel();
        checkModel(model, typedGrid());
        good_ = model;
        goodGrid_ = typedGrid();
    } catch (const InputError& error) {
        refuse(inFormWords(error));
        return;
    }
    kernel_->setData(kernelChart(good_));
    well_->setData(wellChart(good_));
    setAcceptable(true);
    showAdvice(advice());
    job_.request([=, this]() -> LatestJob::Job {
        return [=, this, scene = scene_, model = good_,
                grid = goodGrid_]() mutable -> std::function<void()> {
            try {
                scene = withModel(scene, model, grid.dx / scene.grid.dx);
                validate(scene);
                checkRun(scene);
            } catch (const InputError& error) {
                return [=, this, mistake = inFormWords(error)] {
                    if (edit == edits_)
                        refuse(mistake);
                };
            }
            return [=, this, text = verdictText(model, grid)] {
                if (edit == edits_)
                    verdict_->setText(text);
            };
        };
    });
}

Scene MaterialDialog::scene() const
{
    if (good_ == asFormula(scene_.model) && goodGrid_.dx == scene_.grid.dx)
        return scene_;
    return withModel(scene_, good_, goodGrid_.dx / scene_.grid.dx);
}

} // namespace pfc
