#include "app/cli/moment.h"
#include "core/base/errors.h"
#include "core/io/homework/handout.h"

#include <QFileInfo>

namespace pfc::cli {
namespace {

class HandoutCommand : public Subcommand {
public:
    std::string name() const override { return "handout"; }
    std::string summary() const override
    {
        return "Write the project that students get, without the answers to marked questions";
    }

    std::vector<Option> options() override
    {
        return {{"LESSON", "A preset's name, a scene or a project", &lesson_, true},
                {"--out", "The handout to write", &out_, true, {}, "F.pfcz"}};
    }

    void run() override
    {
        if (!out_.endsWith(".pfcz", Qt::CaseInsensitive))
            throw InputError("--out: " + out_.toStdString() + " must end in .pfcz.");
        const Scene start = openStart(lesson_);
        if (QFileInfo::exists(out_) && QFileInfo(out_) == QFileInfo(lesson_))
            throw InputError("--out: " + out_.toStdString() +
                             " is the lesson itself, whose answers would be lost.");
        prepareOutput(out_);
        saveHandout(out_, start);
    }

private:
    QString lesson_;
    QString out_;
};

const Listing<HandoutCommand> handoutCommand;

} // namespace
} // namespace pfc::cli
