#include "core/io/npy.h"

#include "core/base/phrase.h"
#include "core/io/files.h"
#include "core/scene/properties.h"

#include <QFile>
#include <QRegularExpression>
#include <QtEndian>

#include <bit>
#include <cmath>

namespace pfc {
namespace {

constexpr std::string_view magic = "\x93NUMPY";
constexpr bool bigEndianHost = std::endian::native == std::endian::big;

struct Header {
    GridSize grid;
    char kind = 'f'; ///< NumPy's letter: real, signed, unsigned or Boolean
    int itemSize = 0;
    bool mayHaveGaps = false; ///< NaN and infinity are allowed
    bool bigEndian = false;
    bool columnsFirst = false; ///< Fortran order
};

void readExactly(QIODevice& device, void* target, qint64 size)
{
    for (qint64 done = 0; done < size;) {
        const qint64 count = device.read(static_cast<char*>(target) + done, size - done);
        if (count <= 0)
            throw InputError(phrase("the array is cut short."));
        done += count;
    }
}

/// The header is a Python literal: {'descr': '<f8', 'fortran_order': False, 'shape': (3, 4), }
QString readDictionary(QIODevice& device)
{
    if (device.read(magic.size()).toStdString() != magic)
        throw InputError(phrase("this is not a .npy file, such as numpy.save writes."));
    std::array<unsigned char, 2> version{};
    readExactly(device, version.data(), 2);
    if (version[0] < 1 || version[0] > 3)
        throw InputError(
            phrase("version %1 of the .npy format is unknown.", {std::to_string(version[0])}));
    std::array<char, 4> lengthBytes{};
    readExactly(device, lengthBytes.data(), version[0] == 1 ? 2 : 4);
    const auto length = qFromLittleEndian<quint32>(lengthBytes.data());
    if (length > 0xFFFF)
        throw InputError(phrase("the .npy header is damaged."));
    QByteArray text(length, '\0');
    readExactly(device, text.data(), length);
    return QString::fromLatin1(text);
}

QString entryOf(const QString& dictionary, const QString& key, const QString& value)
{
    const auto match =
        QRegularExpression("['\"]" + key + R"(['"]\s*:\s*)" + value).match(dictionary);
    if (!match.hasMatch())
        throw InputError(phrase("the .npy header has no usable \"%1\".", {key.toStdString()}));
    return match.captured(1);
}

Header readHeader(QIODevice& device, std::size_t maxValues, bool isMap = false)
{
    const QString dictionary = readDictionary(device);
    Header header{.mayHaveGaps = isMap};
    const QString type = entryOf(dictionary, "descr", R"(['"]([^'"]*)['"])");
    if (!QRegularExpression(isMap ? R"(^[<>=|]?(f[48]|[iu][1248]|b1)\z)" : R"(^[<>=]?f[48]\z)")
             .match(type)
             .hasMatch())
        throw InputError(phrase("the values have the type %1, but must be float32 or float64.",
                                {inQuotes(type.toStdString())}));
    header.kind = type[type.size() - 2].toLatin1();
    header.itemSize = type.back().digitValue();
    header.bigEndian = type[0] == '>' || (type[0] != '<' && bigEndianHost);
    header.columnsFirst = entryOf(dictionary, "fortran_order", "(True|False)") == "True";

    const QString shape = entryOf(dictionary, "shape", R"(\(([\d\s,L]{0,100})\))");
    const QStringList sides = shape.split(QRegularExpression(R"(\D)"), Qt::SkipEmptyParts);
    const std::string start = phrase("the shape is (%1)", {shape.simplified().toStdString()});
    if (sides.empty() || sides.size() > 3)
        throw InputError(phrase("%1, but must be (ny, nx) or (nz, ny, nx).", {start}));
    const double nx = sides.back().toDouble();
    const double nz = sides.size() == 3 ? sides.front().toDouble() : 1;
    const double ny = sides.size() > 1 ? sides[sides.size() - 2].toDouble() : 1;
    if (std::max({nx, ny, nz, nx * ny * nz}) > static_cast<double>(maxValues))
        throw InputError(phrase("%1, which is more than the limit of %2 cells.",
                                {start, std::to_string(maxValues)}));
    header.grid = {static_cast<int>(nx), static_cast<int>(ny), static_cast<int>(nz)};
    // A pipe has no size.
    if (device.size() > 0 && nx * ny * nz * header.itemSize > static_cast<double>(device.size()))
        throw InputError(phrase("the array is cut short."));
    return header;
}

template <class Stored, class Real>
GridArray<Real> readValues(QIODevice& device, const Header& header)
{
    const GridSize grid = header.grid;
    GridArray<Real> field(grid);
    const std::span<Real> values = field.values();
    std::vector<Stored> block;
    for (std::size_t start = 0; start < values.size(); start += block.size()) {
        block.resize(std::min<std::size_t>(1 << 15, values.size() - start));
        readExactly(device, block.data(), std::ssize(block) * qint64{sizeof(Stored)});
        if (sizeof(Stored) > 1 && header.bigEndian != bigEndianHost)
            qbswap<sizeof(Stored)>(block.data(), std::ssize(block), block.data());
        for (std::size_t k = 0; k < block.size(); ++k) {
            const std::size_t n = start + k;
            const std::size_t cell =
                !header.columnsFirst
                    ? n
                    : (n % grid.nz * grid.ny + n % grid.rows() / grid.nz) * grid.nx +
                          n / grid.rows();
            if (!header.mayHaveGaps && !std::isfinite(static_cast<double>(block[k])))
                throw InputError(
                    phrase("the value in row %1, column %2 is NaN or infinite.",
                           {std::to_string(cell / grid.nx), std::to_string(cell % grid.nx)}));
            values[cell] = static_cast<Real>(block[k]);
        }
    }
    return field;
}

template <class Signed>
ExactField readIntegers(QIODevice& device, const Header& header)
{
    return header.kind == 'i' ? readValues<Signed, double>(device, header)
                              : readValues<std::make_unsigned_t<Signed>, double>(device, header);
}

ExactField readExact(QIODevice& device, const Header& header)
{
    if (header.grid.cells() == 0)
        throw InputError(phrase("the array is empty."));
    if (header.kind == 'f')
        return header.itemSize == 4 ? readValues<float, double>(device, header)
                                    : readValues<double, double>(device, header);
    return header.itemSize == 1   ? readIntegers<qint8>(device, header)
           : header.itemSize == 2 ? readIntegers<qint16>(device, header)
           : header.itemSize == 4 ? readIntegers<qint32>(device, header)
                                  : readIntegers<qint64>(device, header);
}

} // namespace

ExactField readNpy(QIODevice& device)
{
    return readExact(device, readHeader(device, limits::cells));
}

NumberMap readNpyMap(QIODevice& device, std::size_t maxValues)
{
    const Header header = readHeader(device, maxValues, true);
    return {readExact(device, header), header.kind != 'f'};
}

ExactField loadNpy(const QString& path)
{
    return namingFile(path, [&] {
        QFile file(path);
        openToRead(file);
        return readNpy(file);
    });
}

StateBag::Array readStateArray(QIODevice& device)
{
    // A spectrum has two numbers to a mode.
    const Header header = readHeader(device, 2 * limits::cells);
    if (header.itemSize == 4)
        return std::make_shared<const Field>(readValues<float, float>(device, header));
    return std::make_shared<const ExactField>(readValues<double, double>(device, header));
}

template <class Real>
void writeNpy(QIODevice& device, const GridArray<Real>& field)
{
    std::string dictionary =
        std::string("{'descr': '") + (bigEndianHost ? ">f" : "<f") + std::to_string(sizeof(Real)) +
        "', 'fortran_order': False, 'shape': " + shapeText(field.grid()) + ", }";
    // Version 1.0, and a length that makes the values start at byte 128.
    constexpr char length = 118;
    dictionary.resize(length - 1, ' ');
    const std::string header =
        std::string(magic) + std::string{1, 0, length, 0} + dictionary + '\n';
    device.write(header.data(), std::ssize(header));

    const std::span<const std::byte> bytes = std::as_bytes(field.values());
    constexpr qint64 block = 1 << 20;
    for (qint64 start = 0; start < std::ssize(bytes); start += block)
        device.write(reinterpret_cast<const char*>(bytes.data() + start),
                     std::min<qint64>(block, std::ssize(bytes) - start));
}

template <class Real>
void saveNpy(const QString& path, const GridArray<Real>& field)
{
    writeFile(path, [&](QIODevice& file) { writeNpy(file, field); });
}

template void writeNpy(QIODevice&, const Field&);
template void writeNpy(QIODevice&, const ExactField&);
template void saveNpy(const QString&, const Field&);
template void saveNpy(const QString&, const ExactField&);

} // namespace pfc
