#pragma once

#include "core/imports/importing.h"
#include "core/imports/labels.h"

class QIODevice;

namespace pfc {

/// One import, as the code for each kind of file sees it.
struct ImportJob {
    Scene& scene;
    QIODevice& file;
    const ImportOptions& options;
    ImportReport& report;

    /// Adds a sentence to the summary.
    void say(std::string sentence) const { report.summary.push_back(std::move(sentence)); }
    /// Puts a fill in place of all that only shapes ψ at the start.
    void beginWith(const Fill& fill, bool overFixtures = false) const;

    // Each of these enters a choice in the report, and returns what was chosen.
    void offerPages(int pages, int usual) const;
    QRect offerCrop(QSize size) const;
    /// `numbers` may stand for the names. It returns an index, which is `usual` unless one is asked
    /// for.
    int offerPhases(std::vector<std::string> names, const std::vector<int>& numbers,
                    int usual) const;
    std::optional<ImportUnit> offerUnits(std::vector<ImportUnit> units,
                                         std::optional<ImportUnit> usual) const;

    /// Draws the report's picture from colourAt(x, y), with y from the top. The file's pixels may
    /// have any shape.
    void showFile(QSize size, Point pixel, const std::function<QRgb(int, int)>& colourAt) const;
    /// Proposes a grid with the proportions of `shape`, and with `growth` times the area, unless
    /// the scene's own is as good. It is taken if the options say so.
    void proposeGrid(Point shape, double growth = 1) const;
};

/// "12" for 0.123, and "0.4" for 0.004.
std::string percentText(double share);

/// Row 0 of the array is the bottom one, and the part is counted from the top.
template <class T>
GridArray<T> partOf(GridArray<T> array, QRect part)
{
    if (part.size() == QSize(array.nx(), array.ny()))
        return array;
    auto kept = GridArray<T>::unfilled({part.width(), part.height()});
    for (int j = 0; j < kept.ny(); ++j)
        std::copy_n(array.row(array.ny() - 1 - part.bottom() + j) + part.left(), kept.nx(),
                    kept.row(j));
    return kept;
}

GrainMap grainsOfPicture(const ImportJob& job);
/// A .npy of angles or of labels.
GrainMap grainsOfArray(const ImportJob& job);
GrainMap grainsOfEbsd(const ImportJob& job);
/// Makes the scene begin with them, and says how large they are there.
void placeGrains(const ImportJob& job, GrainMap grains);

void importShape(const ImportJob& job);
void importAtoms(const ImportJob& job);
void importField(const ImportJob& job);

} // namespace pfc
