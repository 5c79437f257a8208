#include "core/io/homework/marks.h"

#include "core/base/job.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/io/csv.h"
#include "core/io/files.h"
#include "core/io/scenes/source.h"
#include "core/io/text.h"

#include <QDirIterator>
#include <map>
#include <numeric>

namespace pfc {
namespace {

QStringList filesIn(const QString& folder, const QStringList& leftOut)
{
    if (const QFileInfo info(folder); !info.isDir() || !info.isReadable())
        throw InputError(
            phrase("%1: there is no such folder, or it cannot be read.", {folder.toStdString()}));
    QStringList names;
    for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        const QFileInfo file = files.nextFileInfo();
        if (std::ranges::none_of(leftOut,
                                 [&](const QString& path) { return QFileInfo(path) == file; }))
            names << QDir(folder).relativeFilePath(file.absoluteFilePath());
        if (names.size() > mostHandIns)
            throw InputError(phrase("%1: the folder holds more than the limit of %2 files.",
                                    {folder.toStdString(), std::to_string(mostHandIns)}));
    }
    names.sort(Qt::CaseInsensitive);
    return names;
}

std::string trimmed(const std::string& text)
{
    return QString::fromStdString(text).trimmed().toStdString();
}

void addRemark(MarkedFile& file, const std::string& remark)
{
    file.remark += (file.remark.empty() ? "" : " ") + remark;
}

void markAnswer(const LessonQuestion& question, const Notebook::Answer& answer, MarkedFile& file)
{
    MarkedFile::Answer& marked = file.answers.emplace_back(trimmed(answer.choice), 0);
    if (const std::optional<double> number = numberInAnswer(marked.given);
        number && question.wantsNumber && !marked.given.ends_with('%'))
        marked.given = toText(*number);
    if (answer.shownFirst) {
        addRemark(file, phrase("Question %1: the student skipped it or asked for help, so the "
                               "answer was shown first.",
                               {std::to_string(file.answers.size())}));
    } else if (question.isRight(answer.choice) == true) {
        marked.points = question.points;
        file.total += question.points;
    } else if (!question.hasKey() && !marked.given.empty() && question.points > 0) {
        marked.points.reset();
        file.toMark += question.points;
    } else if (question.rightNumber && question.isRight(answer.choice + '%') == true) {
        addRemark(file, phrase("Question %1 would be right as a percentage.",
                               {std::to_string(file.answers.size())}));
    }
}

/// Two students seldom write the same sentence by chance.
void remarkOnCopies(Marks& marks)
{
    constexpr std::size_t shortest = 30;
    for (std::size_t k = 0; k < marks.questions.size(); ++k) {
        std::map<std::string, QString> firstWith;
        for (MarkedFile& file : marks.files) {
            if (marks.questions[k].isPrediction || file.answers.empty() ||
                file.answers[k].given.size() < shortest)
                continue;
            if (const auto [first, isNew] = firstWith.try_emplace(file.answers[k].given, file.file);
                !isNew)
                addRemark(file, phrase("Answer %1 is the same as in %2.",
                                       {std::to_string(k + 1), first->second.toStdString()}));
        }
    }
}

/// Reads only the scene and the notebook, so that the size of the field does not matter.
void markFile(const QString& path, const std::vector<LessonQuestion>& questions, MarkedFile& file)
{
    if (!isProjectFile(QFileInfo(path).absoluteFilePath())) {
        file.remark = path.endsWith(".pfcz", Qt::CaseInsensitive)
                          ? phrase("Not marked: the file is damaged, or cannot be read.")
                          : phrase("Not marked: this is not a project of PFC Studio.");
        return;
    }
    const WarningCatcher quiet;
    const Scene scene = parseScene(projectEntry(path, "scene.json").value_or(""));
    const std::optional<std::string> text = projectEntry(path, "extras/notebook.json");
    const Notebook notebook = text ? Notebook::fromText(decodeText(*text)) : Notebook();
    file.name = trimmed(notebook.name);
    // The lesson's title may have changed since it was handed out, so only the questions must
    // agree.
    const std::vector<LessonQuestion> asked = questionsOf(scene);
    const auto asHandedOut = [&](const LessonQuestion& question) {
        Notebook::Answer wanted = question.blank;
        wanted.lesson = scene.about.title;
        return std::ranges::find_if(
            asked, [&](const LessonQuestion& own) { return own.blank.isTo(wanted); });
    };
    if (std::ranges::all_of(questions, [&](const LessonQuestion& question) {
            return asHandedOut(question) == asked.end();
        })) {
        file.remark = phrase("Not marked: this project has none of the lesson's questions.");
        return;
    }
    if (file.name.empty())
        addRemark(file, phrase("It has no name."));
    for (const LessonQuestion& question : questions) {
        const auto own = asHandedOut(question);
        markAnswer(question, own == asked.end() ? question.blank : own->answerIn(notebook), file);
        if (own == asked.end())
            addRemark(file, phrase("Question %1 is not in this project.",
                                   {std::to_string(file.answers.size())}));
    }
}

} // namespace

double Marks::possible() const
{
    return std::transform_reduce(questions.begin(), questions.end(), 0.0, std::plus(),
                                 [](const LessonQuestion& question) { return question.points; });
}

std::vector<std::string> Marks::columns() const
{
    std::vector<std::string> names{"file", "name"};
    for (std::size_t k = 1; k <= questions.size(); ++k)
        names.insert(names.end(), {"answer_" + std::to_string(k), "points_" + std::to_string(k)});
    names.insert(names.end(), {"total", "possible", "to_mark", "remark"});
    return names;
}

std::vector<std::string> Marks::cellsOf(const MarkedFile& file) const
{
    std::vector<std::string> cells{file.file.toStdString(), file.name};
    for (const MarkedFile::Answer& answer : file.answers)
        cells.insert(cells.end(), {answer.given, answer.points ? toText(*answer.points, 10) : ""});
    cells.resize(2 + 2 * questions.size());
    // A file that could not be marked has no total, since 0 would pass for one.
    for (const double points : {file.total, possible(), file.toMark})
        cells.push_back(file.answers.empty() ? "" : toText(points, 10));
    cells.push_back(file.remark);
    return cells;
}

std::string Marks::toCsv() const
{
    std::string text;
    const auto addRow = [&](const std::vector<std::string>& cells) {
        for (std::size_t k = 0; k < cells.size(); ++k) {
            // A negative number stays a number, where other text with a minus would be guarded as a
            // formula.
            const std::size_t question = k / 2 - 1;
            const bool isNumber = question < questions.size() && questions[question].wantsNumber &&
                                  parseNumber(cells[k]);
            text += (isNumber ? cells[k] : csvCell(cells[k])) + (k + 1 < cells.size() ? ',' : '\n');
        }
    };
    addRow(columns());
    for (const MarkedFile& file : files)
        addRow(cellsOf(file));
    return text;
}

Marks markFolder(const QString& folder, const Scene& key, const QStringList& leftOut)
{
    Marks marks{questionsOf(key)};
    if (marks.questions.empty())
        throw InputError(
            phrase("the key has no questions. Give the lesson that the handout was made from."));
    if (lacksAnswers(key))
        throw InputError(phrase("the key lacks its answers, as a handout does. Give the lesson "
                                "that the handout was made from."));
    const QStringList names = filesIn(folder, leftOut);
    for (const QString& name : names) {
        const JobPart part(marks.files.size(), names.size());
        MarkedFile& file = marks.files.emplace_back(name);
        try {
            markFile(QDir(folder).filePath(name), marks.questions, file);
        } catch (const InputError& error) {
            file.remark = phrase("Not marked: the file is damaged (%1)", {error.what()});
        }
    }
    remarkOnCopies(marks);
    return marks;
}

} // namespace pfc
