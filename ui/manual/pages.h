#pragma once

#include <QList>
#include <QString>

// The manual is the Markdown of docs/, compiled in. A place in it is written as in its own links:
// "window.md#tools".
namespace pfc {

inline constexpr const char* manualFolder = ":/docs/";

/// A heading with the text under it.
struct ManualSection {
    QString place;
    QString page; ///< the page's title
    QString heading;
    QString text;
};

/// The part of a link that stands for a heading, as GitHub makes it.
QString anchorOf(const QString& heading);

/// Empty if there is no such page.
QString manualPage(const QString& file);

const QList<ManualSection>& manualSections();

/// The sections that have all the words, the best first.
QList<ManualSection> searchManual(const QString& words);

} // namespace pfc
