#include "core/io/unpacking.h"

#include "core/base/errors.h"
#include "core/base/job.h"
#include "core/base/phrase.h"

#include <QIODevice>

#include <zlib.h>

namespace pfc {
namespace {

constexpr std::size_t unpackedBlock = 1 << 16;
/// Tables of numbers shrink to a twentieth at best. What shrinks far more is no sample, and is
/// refused long before it reaches the limit.
constexpr qint64 mostShrinking = 200;
constexpr qint64 harmlessBytes = qint64{32} << 20;

} // namespace

struct Unpacker::Stream : z_stream {
    Stream() : z_stream{} {}
    ~Stream() { inflateEnd(this); }
    Stream(const Stream&) = delete;
    Stream& operator=(const Stream&) = delete;
};

Unpacker::Unpacker(QIODevice& device, qint64 limit)
    : device_(device), limit_(limit), block_(unpackedBlock, '\0')
{
    checkSize(device.bytesAvailable()); // a pipe does not tell its size beforehand
    if (device.peek(2) != "\x1F\x8B")
        return;
    unpacked_.resize(unpackedBlock);
    stream_ = std::make_shared<Stream>();
    if (inflateInit2(stream_.get(), MAX_WBITS + 16) != Z_OK) // 16 asks for gzip's header
        throw std::bad_alloc();
}

std::string_view Unpacker::next()
{
    checkCancelled();
    const std::string_view bytes = stream_ ? inflateBlock() : readBlock();
    checkSize(given_ += std::ssize(bytes));
    if (given_ > harmlessBytes && given_ > mostShrinking * read_)
        throw InputError(phrase("it unpacks to more than the limit of %1 times its size.",
                                {std::to_string(mostShrinking)}));
    return bytes;
}

std::string_view Unpacker::readBlock()
{
    const qint64 count = device_.read(block_.data(), std::ssize(block_));
    if (count < 0)
        throw InputError(phrase("it cannot be read to its end."));
    read_ += count;
    return {block_.data(), static_cast<std::size_t>(count)};
}

std::string_view Unpacker::inflateBlock()
{
    z_stream& stream = *stream_;
    stream.next_out = reinterpret_cast<Bytef*>(unpacked_.data());
    stream.avail_out = unpackedBlock;
    while (stream.avail_out > 0) {
        if (stream.avail_in == 0) {
            stream.avail_in = static_cast<uInt>(readBlock().size());
            stream.next_in = reinterpret_cast<Bytef*>(block_.data());
            checkSize(read_);
        }
        if (isBetweenMembers_ && (stream.avail_in == 0 || *stream.next_in == 0))
            break;
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            throw InputError(phrase("its gzipped data are damaged, or cut short."));
        isBetweenMembers_ = status == Z_STREAM_END;
        if (isBetweenMembers_)
            inflateReset(&stream);
    }
    return {unpacked_.data(), unpackedBlock - stream.avail_out};
}

void Unpacker::checkSize(qint64 size) const
{
    if (size > limit_)
        throw InputError(
            phrase("it is larger than the limit of %1 MB.", {std::to_string(limit_ >> 20)}));
}

} // namespace pfc
