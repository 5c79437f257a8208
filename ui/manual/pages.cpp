#include "ui/manual/pages.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace pfc {
namespace {

QList<ManualSection> sectionsOf(const QString& file)
{
    QList<ManualSection> sections;
    bool inCode = false;
    for (const QString& line : manualPage(file).split(u'\n')) {
        inCode = inCode != line.startsWith(u"```");
        if (line.startsWith(u'#') && !inCode) {
            const QString heading = line.section(u' ', 1).remove(u'`').trimmed();
            sections << ManualSection{file + u'#' + anchorOf(heading),
                                      sections.empty() ? heading : sections.front().page, heading};
        } else if (!sections.empty()) {
            sections.back().text += line + u'\n';
        }
    }
    return sections;
}

} // namespace

QString anchorOf(const QString& heading)
{
    static const QRegularExpression punctuation(R"([^\p{L}\p{N} _-])");
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

QString manualPage(const QString& file)
{
    QFile page(manualFolder + file);
    return page.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(page.readAll())
                                                            : QString();
}

const QList<ManualSection>& manualSections()
{
    static const QList<ManualSection> all = [] {
        QList<ManualSection> sections;
        for (const QString& file : QDir(manualFolder).entryList({"*.md"}))
            sections << sectionsOf(file);
        return sections;
    }();
    return all;
}

QList<ManualSection> searchManual(const QString& words)
{
    const QStringList wanted = words.split(u' ', Qt::SkipEmptyParts);
    const auto scoreOf = [&](const ManualSection& section) {
        double score = wanted.empty() ? 0 : 1;
        for (const QString& word : wanted) {
            const auto inText = static_cast<double>(section.text.count(word, Qt::CaseInsensitive));
            score *=
                std::sqrt(inText) + (section.heading.contains(word, Qt::CaseInsensitive) ? 4 : 0);
        }
        return score;
    };
    QList<ManualSection> found = manualSections();
    found.removeIf([&](const ManualSection& section) { return scoreOf(section) == 0; });
    std::ranges::stable_sort(found, std::greater(), scoreOf);
    return found;
}

} // namespace pfc
