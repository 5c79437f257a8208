#include "app/cli/moment.h"
#include "app/cli/picture_arguments.h"
#include "core/base/errors.h"

#include <QFileInfo>

namespace pfc::cli {
namespace {

class RenderCommand : public Subcommand {
public:
    std::string name() const override { return "render"; }
    std::string summary() const override { return "Draw a view as a PNG that carries its scene"; }
    bool draws() const override { return true; }

    std::vector<Option> options() override
    {
        std::vector<Option> options = moment_.options();
        options.push_back({"--out", "The picture to write", &out_, true, {}, "F.png"});
        picture_.addTo(options);
        return options;
    }

    void run() override
    {
        if (QFileInfo(out_).suffix().toLower() != u"png")
            throw InputError("--out: " + out_.toStdString() + " must end in .png.");
        Simulation simulation = moment_.open();
        const PictureOptions options = picture_.over(simulation.scene().view);
        checkViews(options.view, simulation.model());
        PictureMaker maker(options);
        maker.sizeFor(*simulation.snapshot()); // refuses a bad size before the run
        prepareOutput(out_);
        moment_.reach(simulation);

        Scene scene = simulation.scene();
        scene.view = options.view;
        savePicture(out_, maker.draw(simulation.snapshot()), scene);
    }

private:
    Moment moment_;
    PictureArguments picture_{1024};
    QString out_;
};

const Listing<RenderCommand> renderCommand;

} // namespace
} // namespace pfc::cli
