#include "core/imports/pixels.h"
#include "tests/fuzz/import_fuzz.h"

#include <QCoreApplication>
#include <QImageReader>

void readInput(std::string_view, QIODevice& file)
{
    static int count = 0;
    static const QCoreApplication application(count, nullptr); // which finds Qt's plug-ins
    // A large picture is slow, and reaches no other code.
    const auto isLarge = [](QSize size) {
        return qint64{size.width()} * size.height() > 100'000 &&
               qint64{size.width()} * size.height() <= pfc::mostPicturePixels;
    };
    if (isLarge(QImageReader(&file).size()) || !file.seek(0) ||
        isLarge(pfc::readPicture(file).image.size()) || !file.seek(0))
        return;
    fuzzImport(file, [](const pfc::ImportJob& job) {
        placeGrains(job, grainsOfPicture(job));
        job.file.seek(0);
        importShape(job);
    });
}
