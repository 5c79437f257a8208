#include "core/io/runs/xyz.h"

#include "core/base/numbers.h"
#include "core/io/files.h"
#include "core/theory/one_mode.h"

namespace pfc {

std::string xyzText(const Analysis& analysis, double unit)
{
    const Box& box = analysis.box;
    const auto length = [&](double value) { return toText(unit * value, 10); };
    std::string text =
        std::to_string(analysis.atoms.size()) + "\nLattice=\"" + length(box.width()) + " 0 0 " +
        length(box.shear * box.height()) + ' ' + length(box.height()) + " 0 0 0 " +
        length(box.nz > 1 ? box.depth() : one_mode::latticeConstant) +
        "\" "
        "Properties=species:S:1:pos:R:3:coordination:I:1:grain:I:1:angle:R:1:id:I:1:grain_id:I:1" +
        (box.nz > 1   ? ":bcc:I:1 pbc=\"T T T"
         : box.ny > 1 ? " pbc=\"T T F"
                      : " pbc=\"T F F") +
        "\" Time=" + toText(analysis.time) + '\n';
    for (const Atom& atom : analysis.atoms) {
        const double angle =
            box.nz > 1 && atom.grain >= 0 ? analysis.grains[atom.grain].angle : atom.angle();
        text += "X " + length(atom.position.x) + ' ' + length(atom.position.y) + ' ' +
                length(atom.position.z) + ' ' + std::to_string(atom.coordination) + ' ' +
                std::to_string(atom.grain) + ' ' + toText(angle / degree, 4) + ' ' +
                std::to_string(atom.id) + ' ' +
                std::to_string(atom.grain < 0 ? -1 : analysis.grains[atom.grain].id) +
                (box.nz == 1    ? "\n"
                 : atom.lattice ? " 1\n"
                                : " 0\n");
    }
    return text;
}

void saveXyz(const QString& path, const Analysis& analysis, double unit)
{
    writeFile(path, xyzText(analysis, unit));
}

} // namespace pfc
