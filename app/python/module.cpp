// pfc_studio._core. Values cross as JSON, CSV and arrays, and pfc_studio/__init__.py gives them
// their Python types.
#include "app/python/session.h"
#include "core/base/errors.h"
#include "core/base/parallel.h"
#include "core/base/warnings.h"
#include "core/io/reports/analysis_report.h"
#include "core/io/reports/theory_report.h"
#include "core/io/runs/xyz.h"
#include "core/io/scenes/presets.h"
#include "core/scene/validation.h"
#include "ui/exports/picture.h"
#include "ui/exports/run_charts.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QThread>

#include <pybind11/numpy.h>
#include <pybind11/stl.h>

#include <clocale>
#include <mutex>

namespace pfc::python {
namespace {

namespace py = pybind11;

/// Does the work without the interpreter's lock, and then hands its warnings to Python.
template <class Work>
auto unlocked(const Work& work)
{
    WarningCatcher warnings;
    auto result = [&] {
        const py::gil_scoped_release released;
        return work();
    }();
    for (const std::string& text : warnings.texts)
        if (PyErr_WarnEx(PyExc_UserWarning, text.c_str(), 2) != 0)
            throw py::error_already_set();
    return result;
}

struct SharedSession {
    Session session;
    std::recursive_mutex mutex; ///< recursive, since a signal's handler may use it during a run

    SharedSession(const Source& source, bool keepsIds) : session(source, keepsIds) {}

    template <class Work>
    auto use(const Work& work)
    {
        return unlocked([&] {
            const std::scoped_lock lock(mutex);
            return work(session);
        });
    }
};

/// A method that needs no more than the session and its arguments.
template <class Result, class... Arguments>
auto method(Result (*work)(Session&, Arguments...))
{
    return [work](SharedSession& self, Arguments... arguments) {
        return self.use([&](Session& session) { return work(session, arguments...); });
    };
}

std::unique_ptr<SharedSession> openSession(const std::string& source, bool isText,
                                           const SceneSettings& settings, bool keepsIds)
{
    return unlocked([&] {
        return std::make_unique<SharedSession>(
            isText ? Source{{parseScene(source, settings)}}
                   : openSource(QString::fromStdString(source), settings),
            keepsIds);
    });
}

void runSession(SharedSession& self, double until, std::optional<double> every)
{
    std::optional<py::error_already_set> interruption;
    QElapsedTimer sinceLook;
    sinceLook.start();
    const auto goOn = [&] {
        if (sinceLook.hasExpired(50)) {
            const py::gil_scoped_acquire locked;
            if (PyErr_CheckSignals() != 0)
                interruption.emplace();
            sinceLook.restart();
        }
        return !interruption;
    };
    self.use([&](Session& session) {
        session.runTo(until, every, goOn);
        return true;
    });
    if (interruption)
        throw py::error_already_set(*interruption);
}

/// Each array owns its values, so it outlives the simulation.
py::dict fieldsOf(SharedSession& self)
{
    py::dict arrays;
    for (const auto& field :
         self.use([](Session& session) { return session.simulation().fields(); })) {
        const GridSize size = field.values.grid();
        std::vector<py::ssize_t> shape{size.ny, size.nx};
        if (size.nz > 1)
            shape.insert(shape.begin(), size.nz);
        arrays[py::str(field.name)] = py::array_t<double>(shape, field.values.row(0));
    }
    return arrays;
}

/// Fonts and charts need an application. It has no window, and lives as long as the process.
void prepareToDraw()
{
    static std::once_flag started;
    std::call_once(started, [] {
        if (QCoreApplication::instance())
            return;
        static std::array<std::string, 3> words{"pfc_studio", "-platform", "offscreen"};
        static std::array arguments{words[0].data(), words[1].data(), words[2].data()};
        static int count = arguments.size();
        const std::string locale = std::setlocale(LC_ALL, nullptr); // which Qt changes
        const QtMessageHandler handler =
            qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
        QApplication::setDesktopSettingsAware(false);
        new QApplication(count, arguments.data());
        qInstallMessageHandler(handler);
        std::setlocale(LC_ALL, locale.c_str());
    });
    if (!qobject_cast<QApplication*>(QCoreApplication::instance()))
        throw RunError(
            "Pictures cannot be drawn in a process that has a Qt application without widgets.");
}

/// Saves the figure if there is a path, and returns it as a PNG.
py::bytes renderSession(SharedSession& self, const SceneSettings& view, const std::string& path)
{
    prepareToDraw();
    return self.use([&](Session& session) {
        const Simulation& simulation = session.simulation();
        Scene scene = simulation.scene();
        scene.view = withSettings(scene, view).view;
        PictureOptions options = PictureOptions::of(scene.view, 1024);
        if (!options.plots().empty() &&
            QThread::currentThread() != QCoreApplication::instance()->thread())
            throw RunError("Plots can only be drawn in the thread that drew the first picture.");
        options.compares = simulation.unchanged() != nullptr;
        options.charts = chartsOfRun(simulation, session.observations(), scene.view);
        const SnapshotPtr snapshot = simulation.snapshot();
        if (!path.empty())
            PictureMaker(options).save(QString::fromStdString(path), {{snapshot}}, scene);
        return pictureBytes(PictureMaker(options).draw(snapshot), scene);
    });
}

void defineSession(py::module_& module)
{
    py::class_<SharedSession>(module, "Session")
        .def(py::init(&openSession))
        .def("run", &runSession)
        .def("fields", &fieldsOf)
        .def("render", &renderSession)
        .def("apply", method(+[](Session& session, const std::string& command, int gesture) {
                 checkRange("gesture", gesture, {0, 2e9});
                 session.simulation().apply(parseCommand(command), gesture);
                 session.forgetAnalysis();
                 return true;
             }))
        .def("sample", method(+[](Session& session) {
                 return toText(toJson(Observation{session.simulation().sample()}));
             }))
        .def("scene",
             method(+[](Session& session) { return sceneText(session.simulation().scene()); }))
        .def("analyze", method(+[](Session& session, bool details) {
                 return toText(
                     analysisReport(session.analysis(), session.simulation().sample(), details));
             }))
        .def("theory", method(+[](Session& session) {
                 return toText(materialTheoryReport(session.simulation().model(),
                                                    session.simulation().scene().grid));
             }))
        .def("atoms", method(+[](Session& session) { return xyzText(session.analysis(), 1); }))
        .def("table", method(+[](Session& session, const std::string& file) {
                 return session.tableText(file);
             }))
        .def("series", method(+[](Session& session) { return session.seriesText(); }))
        .def("save", method(+[](Session& session, const std::string& path) {
                 session.save(QString::fromStdString(path));
                 return true;
             }));
}

} // namespace
} // namespace pfc::python

PYBIND11_MODULE(_core, module)
{
    using namespace pfc;
    pybind11::register_local_exception_translator([](std::exception_ptr error) {
        try {
            std::rethrow_exception(std::move(error));
        } catch (const InputError& bad) {
            PyErr_SetString(PyExc_ValueError, bad.what());
        }
    });
    python::defineSession(module);
    module.attr("version") = PFC_VERSION;
    module.def("presets", [] {
        std::vector<std::string> names;
        for (const Preset& preset : builtInPresets())
            names.push_back(preset.name.toStdString());
        return names;
    });
    module.def("set_threads", [](int count) {
        checkRange("count", count, {1, 4096});
        setThreadCount(count);
    });
    module.def("theory", [](double r, double psi0, int dimensions) {
        checkRange("r", r, {-10, 10});
        checkRange("psi0", psi0, {-10, 10});
        checkRange("dimensions", dimensions, {2, 3});
        return python::unlocked([=] { return toText(usualTheoryReport(r, psi0, dimensions)); });
    });
}
