#include "core/io/samples/atom_file.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/io/table.h"
#include "core/scene/properties.h"

namespace pfc {
namespace {

enum class AtomFormat { Xyz, Dump, Data, Table };

AtomFormat atomFormatOf(std::string_view start)
{
    const QString text = QString::fromLatin1(start).replace(u'\r', u'\n');
    if (matches(text, R"(^\s*ITEM:)"))
        return AtomFormat::Dump;
    if (matches(text, R"(\n[ \t]*\d+[ \t]+atoms\b)") && matches(text, R"(xlo\s+xhi|\savec)"))
        return AtomFormat::Data;
    // The count may have words after it, but a second number would be a coordinate.
    return matches(text, R"(^\s*\d+[ \t]*(\n|$|[ \t][#a-z]))") ? AtomFormat::Xyz
                                                               : AtomFormat::Table;
}

} // namespace

AtomFile readAtoms(QIODevice& device, std::optional<int> frame)
{
    LineReader reader(device);
    const AtomFormat format = atomFormatOf(reader.start());
    AtomFile file = format == AtomFormat::Xyz    ? readXyz(reader, frame)
                    : format == AtomFormat::Dump ? readLammpsDump(reader, frame)
                    : format == AtomFormat::Data ? readLammpsData(reader)
                                                 : readAtomTable(reader.rest(), frame);
    checkPage(frame, file.frames);
    if (file.positions.empty())
        throw InputError(phrase("it holds no atoms."));
    return file;
}

bool beginsAsAtoms(std::string_view start)
{
    return atomFormatOf(start) != AtomFormat::Table;
}

FrameText chooseFrame(LineReader& reader, std::optional<int> wanted,
                      const std::function<std::optional<double>(FrameText&)>& readHead)
{
    FrameText chosen;
    FrameText frame;
    int frames = 0;
    while (const std::optional<double> count = readHead(frame)) {
        checkAtomCount(*count);
        frame.firstAtomLine = reader.number() + 1;
        frame.atoms.resize(static_cast<std::size_t>(*count));
        std::size_t read = 0;
        std::size_t bytes = 0;
        for (std::optional<std::string_view> line;
             read < frame.atoms.size() && (line = reader.next());) {
            bytes += line->size();
            if (bytes > 2000 * limits::points)
                refuseLine(reader.number(), phrase("the lines of the atoms are too long."));
            frame.atoms[read++] = *line;
        }
        if (read < frame.atoms.size() && frames == 0)
            throw InputError(phrase("it ends after %1 of its %2 atoms.",
                                    {std::to_string(read), toText(*count, 12)}));
        if (read < frame.atoms.size()) {
            warn(phrase("The file's last frame is cut short, and is left out."));
            break;
        }
        ++frames;
        if (frames == wanted.value_or(frames))
            std::swap(chosen, frame);
        frame.head.clear();
    }
    checkPage(wanted, std::max(frames, 1));
    chosen.frames = frames;
    return chosen;
}

void checkAtomCount(double count)
{
    if (count > limits::points)
        throw InputError(phrase("its %1 atoms are more than the limit of %2.",
                                {toText(count, 12), std::to_string(limits::points)}));
}

void checkPage(std::optional<int> wanted, int pages)
{
    if (wanted && (*wanted < 1 || *wanted > pages))
        throw InputError(phrase("it has no page or frame %1: its last is %2.",
                                {std::to_string(*wanted), std::to_string(pages)}));
}

} // namespace pfc
