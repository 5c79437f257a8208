#include "core/io/runs/vti.h"

#include "core/base/numbers.h"
#include "core/io/files.h"

#include <QIODevice>

#include <bit>

namespace pfc {

void saveVti(const QString& path, const std::vector<VtiArray>& arrays, const Box& box, double time)
{
    const QString header = QStringLiteral(R"(<?xml version="1.0"?>
<VTKFile type="ImageData" version="1.0" byte_order="%1" header_type="UInt64">
  <ImageData WholeExtent="%2" Origin="0 0 0" Spacing="%3 %4" Direction="1 %5 0 0 1 0 0 0 1">
    <FieldData>
      <DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">%6</DataArray>
    </FieldData>
    <Piece Extent="%2">
      <PointData Scalars="%7">
%8      </PointData>
    </Piece>
  </ImageData>
  <AppendedData encoding="raw">
_)");
    const auto number = [](double value) { return QString::fromStdString(toText(value)); };
    const Field& field = *arrays.front().field;
    const quint64 bytes = field.values().size_bytes();
    QString listed;
    for (const VtiArray& array : arrays)
        listed += QStringLiteral("        <DataArray type=\"Float32\" Name=\"%1\" "
                                 "format=\"appended\" offset=\"%2\"/>\n")
                      .arg(QString::fromUtf8(array.name))
                      .arg((&array - arrays.data()) * (bytes + sizeof bytes));
    const QString text = header.arg(
        std::endian::native == std::endian::little ? "LittleEndian" : "BigEndian",
        QStringLiteral("0 %1 0 %2 0 %3").arg(field.nx() - 1).arg(field.ny() - 1).arg(box.nz - 1),
        number(box.dx), number(box.dy) + u' ' + number(box.cellDepth()), number(box.shear),
        number(time), QString::fromUtf8(arrays.front().name), listed);

    writeFile(path, [&](QIODevice& device) {
        device.write(text.toUtf8());
        for (const VtiArray& array : arrays) {
            device.write(reinterpret_cast<const char*>(&bytes), sizeof bytes);
            device.write(reinterpret_cast<const char*>(array.field->row(0)),
                         static_cast<qint64>(bytes));
        }
        device.write("\n  </AppendedData>\n</VTKFile>\n");
    });
}

} // namespace pfc
