#pragma once

#include "core/io/homework/questions.h"

#include <QString>
#include <QStringList>

namespace pfc {

/// One file of a folder of hand-ins, marked.
struct MarkedFile {
    struct Answer {
        std::string given;            ///< empty if the question was skipped
        std::optional<double> points; ///< absent for free text, which the lecturer must mark
    };

    QString file; ///< its path within the folder
    std::string name;
    std::vector<Answer>
        answers; ///< one for each question, or none if the file is no hand-in for this lesson
    double total = 0;
    double toMark = 0; ///< the points of the free text that was given
    std::string remark;
};

struct Marks {
    std::vector<LessonQuestion> questions;
    std::vector<MarkedFile> files;

    double possible() const;
    /// The columns are file, name, answer_N and points_N for each question, total, possible,
    /// to_mark and remark.
    std::vector<std::string> columns() const;
    /// As plain text.
    std::vector<std::string> cellsOf(const MarkedFile& file) const;
    std::string toCsv() const;
};

inline constexpr int mostHandIns = 10'000;

/// Marks each file in the folder and in those within it, except the hidden ones and `leftOut`. It
/// judges every answer anew by the key. Throws InputError if the folder cannot be read or holds too
/// many files, or if the key is no lesson with answers.
Marks markFolder(const QString& folder, const Scene& key, const QStringList& leftOut = {});

} // namespace pfc
