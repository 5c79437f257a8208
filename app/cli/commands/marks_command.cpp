#include "app/cli/moment.h"
#include "core/base/errors.h"
#include "core/io/files.h"
#include "core/io/homework/marks.h"
#include "core/io/scenes/source.h"

namespace pfc::cli {
namespace {

class MarksCommand : public Subcommand {
public:
    std::string name() const override { return "marks"; }
    std::string summary() const override
    {
        return "Mark a folder of hand-ins, and write a table with a row for each";
    }

    std::vector<Option> options() override
    {
        return {{"FOLDER", "The projects that the students handed in", &folder_, true},
                {"--key", "The lesson that the handout was made from", &key_, true, {}, "LESSON"},
                {"--out", "The table to write", &out_, true, {}, "F.csv"}};
    }

    void run() override
    {
        if (!out_.endsWith(".csv", Qt::CaseInsensitive))
            throw InputError("--out: " + out_.toStdString() + " must end in .csv.");
        const Marks marks = markFolder(folder_, openScene(key_), {key_, out_});
        prepareOutput(out_);
        writeFile(out_, marks.toCsv());
        const auto unmarked = std::ranges::count_if(
            marks.files, [](const MarkedFile& file) { return file.answers.empty(); });
        printMessage(
            "Marked " + std::to_string(std::ssize(marks.files) - unmarked) + " of " +
            std::to_string(marks.files.size()) + " files." +
            (unmarked > 0 ? " The column remark says what is wrong with the others." : ""));
    }

private:
    QString folder_;
    QString key_;
    QString out_;
};

const Listing<MarksCommand> marksCommand;

} // namespace
} // namespace pfc::cli
