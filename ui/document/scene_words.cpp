#include "ui/document/scene_words.h"

#include "core/base/overloaded.h"
#include "core/fills/crystal.h"
#include "core/scene/names.h"
#include "ui/controls/number_field.h"

#include <QCoreApplication>
#include <QFile>
#include <QHash>
#include <map>

namespace pfc {
namespace {

struct SceneWords {
    Q_DECLARE_TR_FUNCTIONS(SceneWords)
};

QString kindOf(const Paint& paint)
{
    if (paint.fill.as<CrystalFill>() && !std::holds_alternative<Everywhere>(paint.shape))
        return SceneWords::tr("Seed");
    const QString name = wordsFor(paint.fill.name);
    return name.left(1).toUpper() + name.mid(1);
}

QString paintText(const Paint& paint, int number)
{
    QStringList parts{wordsFor(nameOf(paint.shape))};
    std::visit(
        [&](const auto& shape) {
            if constexpr (requires { shape.radius; })
                parts << SceneWords::tr("radius %1").arg(numberText(shape.radius, 3));
            if constexpr (requires { shape.width; })
                parts << numberText(std::round(shape.width), 7) + " × " +
                             numberText(std::round(shape.height), 7);
        },
        paint.shape);
    if (const auto* crystal = paint.fill.as<CrystalFill>())
        parts << numberText(crystal->angle, 4) + u'°';
    return kindOf(paint) + (number > 0 ? u' ' + QString::number(number) : QString()) + ": " +
           parts.join(", ");
}

} // namespace

QString wordsFor(std::string_view name)
{
    static const std::map<std::string_view, Words> plain{{"r", words("temperature r")},
                                                         {"psi0", words("mean density ψ₀")},
                                                         {"grains", words("number of grains")},
                                                         {"spread", words("spread of angles")},
                                                         {"gap", words("gap between grains")},
                                                         {"strain_x", words("strain along x")},
                                                         {"strain_y", words("strain along y")},
                                                         {"delta_r", words("change of r")},
                                                         {"edge", words("width of the edge")},
                                                         {"seed", words("random seed")},
                                                         {"nx", words("cells along x")},
                                                         {"ny", words("cells along y")},
                                                         {"nz", words("cells along z")},
                                                         {"dx", words("cell width")},
                                                         {"dy", words("cell height")},
                                                         {"dz", words("cell depth")},
                                                         {"dt", words("time step")},
                                                         {"max_dt", words("longest time step")},
                                                         {"c0", words("composition c₀")}};
    if (const auto found = plain.find(name); found != plain.end())
        return QString::fromStdString(found->second.text());
    QString key = QString::fromUtf8(name);
    const QString translated = QCoreApplication::translate("Scene", std::string(name).c_str());
    return translated != key ? translated : key.replace(u'_', u' ').replace(u'-', u' ');
}

QString commandText(const Command& command, int number)
{
    const auto percent = [](double strain) { return numberText(100 * strain, 4); };
    return std::visit(
        Overloaded{
            [&](const Paint& paint) { return paintText(paint, number); },
            [](const Compare& compare) {
                return compare.on ? SceneWords::tr("begin to compare")
                                  : SceneWords::tr("stop comparing");
            },
            [](const ScatterSeeds& seeds) {
                return SceneWords::tr("%1 scattered seeds").arg(seeds.count);
            },
            [](const SetParameter& set) {
                return (set.duration > 0 ? SceneWords::tr("ramp %1 to %2")
                                         : SceneWords::tr("%1 = %2"))
                    .arg(wordsFor(set.parameter.name), numberText(set.value, 4));
            },
            [&](const RampStrain& ramp) {
                return SceneWords::tr("ramp strain to %1%").arg(percent(ramp.strain));
            },
            [](const HoldStress& hold) {
                return hold.stress
                           ? SceneWords::tr("hold stress at %1").arg(numberText(*hold.stress, 4))
                           : SceneWords::tr("hold the strain");
            },
            [](const SetLoadingMode& set) {
                return SceneWords::tr("loading: %1").arg(wordsFor(nameOf(set.mode)));
            },
            [](const SetQuasiStatic& set) {
                return set.on ? SceneWords::tr("load quasi-statically")
                              : SceneWords::tr("load in time");
            },
            [](const SetSolver& set) {
                return SceneWords::tr("solver: %1").arg(wordsFor(nameOf(set.settings.method)));
            },
            [&](const Pause& pause) {
                return pause.atStrain
                           ? SceneWords::tr("pause at strain %1%").arg(percent(*pause.atStrain))
                           : SceneWords::tr("pause");
            },
            [&](const auto&) { return wordsFor(nameOf(command)); }},
        command);
}

QStringList entryNames(const std::vector<SceneEntry>& entries)
{
    QHash<QString, int> counts;
    QStringList names;
    for (const SceneEntry& entry : entries) {
        const auto* paint = std::get_if<Paint>(&entry.command);
        names << commandText(entry.command, paint ? ++counts[kindOf(*paint)] : 0);
    }
    return names;
}

QString entryTime(const SceneEntry& entry)
{
    return entry.time
               ? SceneWords::tr("t = %1").arg(numberText(std::round(10 * *entry.time) / 10, 8))
               : SceneWords::tr("start");
}

QString entryIcon(const SceneEntry& entry)
{
    static const QHash<QString, QString> icons{{"crystal", "seed"},
                                               {"bicrystal", "seed"},
                                               {"polycrystal", "scatter"},
                                               {"liquid", "erase"},
                                               {"scatter-seeds", "scatter"},
                                               {"remove-atom", "vacancy"},
                                               {"set", "line"},
                                               {"insert-dislocations", "dislocation"},
                                               {"ramp-strain", "grip"},
                                               {"hold-stress", "grip"},
                                               {"zero-strain", "reset"},
                                               {"set-loading-mode", "grip"},
                                               {"set-quasi-static", "settle"},
                                               {"set-solver", "fastest"}};
    const auto* paint = std::get_if<Paint>(&entry.command);
    const QString name =
        QString::fromStdString(std::string(paint ? paint->fill.name : nameOf(entry.command)));
    return icons.value(name, QFile::exists(":/icons/" + name + ".svg") ? name : "brush");
}

} // namespace pfc
