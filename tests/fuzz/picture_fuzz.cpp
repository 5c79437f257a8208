#include "core/imports/segments.h"
#include "tests/fuzz/fuzz.h"

#include <QCoreApplication>
#include <QImageReader>
#include <QTemporaryFile>

void readInput(std::string_view bytes, QIODevice& input)
{
    static int count = 0;
    static const QCoreApplication application(count, nullptr); // which finds Qt's plug-ins
    QTemporaryFile file;
    if (!file.open() || file.write(input.readAll()) < 0 || !file.flush())
        qFatal("The input cannot be written.");
    // A large picture is slow, and reaches no other code.
    if (const QSize size = QImageReader(file.fileName()).size();
        qint64{size.width()} * size.height() > 100'000 &&
        qint64{size.width()} * size.height() <= pfc::mostPicturePixels)
        return;
    const pfc::Pixels pixels = pfc::readPixels(file.fileName());
    pfc::anglesFor(pfc::segmentsOf(pixels, 1.0 + static_cast<double>(bytes.size() % 4)), 60);
    pfc::figureOf(pixels);
}
