#pragma once

#include "core/base/errors.h"
#include "core/base/warnings.h"

#include <QBuffer>

#include <cstdint>
#include <string_view>

/// Each target defines this, and is given its input in both forms. It may throw InputError;
/// anything else that goes wrong is a finding.
void readInput(std::string_view bytes, QIODevice& file);

// NOLINTNEXTLINE(misc-definitions-in-headers): each target is a program of one source
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    const std::string_view bytes(reinterpret_cast<const char*>(data), size);
    const pfc::WarningCatcher unheard;
    QBuffer file;
    file.setData(QByteArray::fromRawData(bytes.data(), static_cast<qsizetype>(bytes.size())));
    try {
        if (file.open(QIODevice::ReadOnly))
            readInput(bytes, file);
    } catch (const pfc::InputError&) { // NOLINT(bugprone-empty-catch): a refusal is a right answer
    }
    return 0;
}
