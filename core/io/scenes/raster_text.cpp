#include "core/io/scenes/raster_text.h"

#include "core/base/errors.h"
#include "core/base/phrase.h"

#include <QByteArray>
#include <QtEndian>

#include <zlib.h>

namespace pfc {

Json toJson(const Raster& raster)
{
    const Field& field = *raster.values;
    std::vector<uchar> bytes(field.values().size_bytes());
    qToLittleEndian<float>(field.row(0), std::ssize(field), bytes.data());
    // Qt puts the length before zlib's stream.
    const QByteArray packed = qCompress(bytes.data(), std::ssize(bytes), 4).mid(4);
    return Json::Object{
        {"nx", field.nx()}, {"ny", field.ny()}, {"data", packed.toBase64().toStdString()}};
}

void RasterText::describe(PropertyVisitor& visitor)
{
    visitor.integer({"nx", "Cells along x", {1, limits::side}, true}, nx);
    visitor.integer({"ny", "Cells along y", {1, limits::side}, true}, ny);
    visitor.text({"data",
                  "Little-endian float32 from the bottom row up, packed by zlib, in base64",
                  {},
                  true},
                 data);
}

Raster RasterText::unpacked(const std::string& key) const
{
    if (static_cast<std::size_t>(nx) * ny > Raster::mostValues)
        throw InputError(phrase("%1: it has more than the limit of %2 values.",
                                {key, std::to_string(Raster::mostValues)}));
    const QByteArray packed = QByteArray::fromBase64(QByteArray::fromStdString(data));
    auto field = Field::unfilled({nx, ny});
    auto size = static_cast<uLongf>(field.values().size_bytes());
    if (uncompress(reinterpret_cast<Bytef*>(field.row(0)), &size,
                   reinterpret_cast<const Bytef*>(packed.constData()),
                   static_cast<uLong>(packed.size())) != Z_OK ||
        size != field.values().size_bytes())
        throw InputError(phrase("%1: the data are damaged, or are not nx × ny values.", {key}));
    qFromLittleEndian<float>(field.row(0), std::ssize(field), field.row(0));
    return Raster(std::move(field));
}

} // namespace pfc
