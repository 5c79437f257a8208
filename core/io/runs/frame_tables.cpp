#include "core/io/runs/frame_tables.h"

#include "core/base/numbers.h"

#include <map>
#include <utility>

#include <QByteArrayList>

namespace pfc {
namespace {

std::string csvRow(std::initializer_list<double> values, const std::string& last = {})
{
    std::string text;
    for (const double value : values)
        text += (text.empty() ? "" : ",") + (std::isfinite(value) ? toText(value, 12) : "nan");
    return text + last + '\n';
}

std::string grainRows(const Analysis& analysis)
{
    std::string text;
    for (const Grain& grain : analysis.grains) {
        std::string neighbours;
        for (const int id : grain.neighbours)
            neighbours += (neighbours.empty() ? "" : " ") + std::to_string(id);
        text += csvRow({analysis.time, 1.0 * grain.id, grain.area, 1.0 * grain.sides,
                        grain.angle / degree, 1.0 * grain.atoms, grain.centre.x, grain.centre.y,
                        grain.centre.z, grain.growthRate.value_or(NAN), grain.regrouped ? 1.0 : 0.0,
                        grain.axis.x, grain.axis.y, grain.axis.z},
                       ',' + neighbours);
    }
    return text;
}

std::string boundaryRows(const Analysis& analysis)
{
    std::string text;
    for (const Boundary& boundary : analysis.boundaries)
        text += csvRow({analysis.time, 1.0 * boundary.grains[0], 1.0 * boundary.grains[1],
                        boundary.length, boundary.misorientation / degree},
                       boundary.isSurface ? ',' + toText(boundary.length, 12) : "");
    return text;
}

std::string crackRows(const Analysis& analysis)
{
    std::string text;
    for (const Crack& crack : analysis.cracks) {
        const auto [one, other] = crack.tips();
        text += csvRow({analysis.time, 1.0 * crack.id, crack.length, one.x, one.y, other.x, other.y,
                        crack.speeds[0].value_or(NAN), crack.speeds[1].value_or(NAN)});
    }
    return text;
}

std::string dislocationRows(const Analysis& analysis)
{
    std::string text;
    for (const Dislocation& each : analysis.dislocations) {
        const Point velocity = each.velocity.value_or(Point{NAN, NAN});
        text += csvRow({analysis.time, 1.0 * each.id, each.position.x, each.position.y,
                        each.burgers.x, each.burgers.y, velocity.x, velocity.y});
    }
    return text;
}

std::vector<QByteArrayList> cellsOf(const std::string& rows)
{
    std::vector<QByteArrayList> cells;
    for (const QByteArray& line : QByteArray::fromStdString(rows).split('\n'))
        if (line.contains(','))
            cells.push_back(line.split(','));
    return cells;
}

std::optional<double> rateIn(const QByteArrayList& row, std::size_t column)
{
    bool isNumber = false;
    const double rate = row.value(static_cast<qsizetype>(column)).toDouble(&isNumber);
    return isNumber && std::isfinite(rate) ? std::optional(rate) : std::nullopt;
}

} // namespace

std::vector<FrameTable> frameTablesOf(const Analysis& analysis)
{
    return {{"grains.csv",
             "time,id,area,sides,angle,atoms,x,y,z,growth_rate,regrouped,axis_x,axis_y,axis_z,"
             "neighbours\n",
             grainRows(analysis),
             {9}},
            {"boundaries.csv",
             std::string("time,grain_1,grain_2,length,misorientation") +
                 (analysis.box.nz > 1 ? ",area\n" : "\n"),
             boundaryRows(analysis)},
            {"cracks.csv",
             "time,id,length,x_1,y_1,x_2,y_2,speed_1,speed_2\n",
             crackRows(analysis),
             {7, 8}},
            {"dislocations.csv",
             "time,id,x,y,burgers_x,burgers_y,velocity_x,velocity_y\n",
             dislocationRows(analysis),
             {6, 7}}};
}

std::string withCentredRates(const std::string& earlierRows, const FrameTable& next)
{
    if (next.rates.empty())
        return earlierRows;
    std::map<QByteArray, QByteArrayList> later;
    for (const QByteArrayList& row : cellsOf(next.rows))
        later[row[1]] = row;
    std::string text;
    for (QByteArrayList& row : cellsOf(earlierRows)) {
        for (const std::size_t column : next.rates)
            if (const std::optional<double> after = rateIn(later[row[1]], column);
                after && std::cmp_less(column, row.size()))
                row[static_cast<qsizetype>(column)] = QByteArray::fromStdString(
                    toText((rateIn(row, column).value_or(*after) + *after) / 2, 12));
        text += row.join(',').toStdString() + '\n';
    }
    return text;
}

} // namespace pfc
