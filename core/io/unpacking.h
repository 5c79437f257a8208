#pragma once

#include <QtGlobal>

#include <memory>
#include <string>
#include <string_view>

class QIODevice;

namespace pfc {

/// The bytes of a device, block by block, and unpacked if they are gzipped. Throws InputError if
/// they are damaged, or come to more than the limit.
class Unpacker {
public:
    Unpacker(QIODevice& device, qint64 limit);

    /// Empty at the end. It is valid until the next call.
    std::string_view next();

private:
    struct Stream;

    std::string_view readBlock();
    std::string_view inflateBlock();
    void checkSize(qint64 size) const;

    QIODevice& device_;
    qint64 limit_;
    qint64 read_ = 0;
    qint64 given_ = 0;
    std::string block_;
    std::string unpacked_;
    std::shared_ptr<Stream> stream_; ///< null unless it is gzipped
    bool isBetweenMembers_ = false;  ///< gzipped files may be joined end to end
};

} // namespace pfc
