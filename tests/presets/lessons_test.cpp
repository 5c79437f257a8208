#include "core/analysis/fields/fields.h"
#include "core/io/scenes/lesson.h"
#include "core/io/scenes/source.h"
#include "core/theory/coexistence.h"
#include "core/theory/usual_crystals.h"
#include "tests/presets/seen.h"
#include "tests/support/checks.h"

using namespace pfc;

namespace {

// In seconds at the step's pace.
constexpr double lookInterval = 0.2;
constexpr double hesitation = 4; // before the student acts
constexpr double patience = 25;

/// Plays a lesson as the window does, for a student who asks to be shown each solution.
class Student {
public:
    explicit Student(const QString& lesson)
        : simulation_(openScene(lesson)), steps_(simulation_.scene().lesson),
          pace_(simulation_.scene().view.pace)
    {
    }

    /// Plays up to the end of the step with this title.
    Seen after(std::string_view title)
    {
        do
            play(steps_.at(next_++));
        while (steps_[next_ - 1].title != title);
        return Seen(simulation_);
    }

    /// The text of the choice that the last step calls right.
    QString answer() const
    {
        const Prediction& prediction = steps_.at(next_ - 1).prediction.value();
        return QString::fromStdString(prediction.choices.at(prediction.answer));
    }

    bool hasFinished() const { return next_ == steps_.size(); }

private:
    void play(const LessonStep& step)
    {
        if (step.view)
            pace_ = step.view->pace;
        applyAll(step.setup);
        applyAll(step.commands);
        if (!step.solution.empty()) {
            QVERIFY2(!isDoneWithin(hesitation, step), (step.title + ": done unaided").c_str());
            applyAll(step.solution);
        }
        if (awaitsRun(step))
            QVERIFY2(isDoneWithin(patience, step), (step.title + ": never done").c_str());
        simulation_.runTo(simulation_.time() + step.linger);
    }

    void applyAll(const std::vector<Command>& commands)
    {
        for (const Command& command : commands)
            simulation_.apply(command);
    }

    bool isDoneWithin(double seconds, const LessonStep& step)
    {
        const double began = simulation_.time();
        for (int look = 1; look * lookInterval <= seconds; ++look) {
            while (simulation_.time() < began + look * lookInterval * pace_)
                simulation_.step();
            if (isDone(step, Seen(simulation_).observation(), simulation_.time() - began))
                return true;
        }
        return false;
    }

    Simulation simulation_;
    std::vector<LessonStep> steps_;
    double pace_;
    std::size_t next_ = 0;
};

auto atomsWith(int neighbours, const Seen& seen)
{
    return std::ranges::count(seen.analysis.atoms, neighbours, &Atom::coordination);
}

/// How many atoms a film has in its row of this number, counted from 1 above the substrate.
auto atomsInRow(int row, const Seen& seen)
{
    constexpr double layer = 6.1; // between that of a free film and that of a squeezed substrate
    const double y = seen.analysis.film.value().base + (row - 0.5) * layer;
    return std::ranges::count_if(seen.analysis.atoms, [&](const Atom& atom) {
        return std::abs(atom.position.y - y) < layer / 2;
    });
}

} // namespace

class LessonsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void coexistence()
    {
        const TieLine tie = convergedTriangularLiquid(-0.3).value();
        VERIFY_NEAR(tie.low, 0.317, 5e-4);
        VERIFY_NEAR(tie.high, 0.379, 5e-4);

        Student student("lesson-coexistence");
        for (const auto& [title, share] :
             {std::pair{"Let it grow", 0.5}, {"Add some mass", 0.75}, {"The lever rule", 0.25}}) {
            const Seen settled = student.after(title);
            VERIFY_NEAR(settled["solid_fraction"], share, 0.04);
            VERIFY_NEAR(settled["solid_density"], -tie.low, 0.004);
            VERIFY_NEAR(settled["liquid_density"], -tie.high, 0.004);
        }
        const Seen melted = student.after("Melt it");
        QCOMPARE(melted["atoms"], 0);
        // Nothing is left to see: the colours of ψ span about 1.
        const auto [lowest, highest] = std::ranges::minmax(melted.snapshot->psi().values());
        VERIFY_LESS(highest - lowest, 0.1);
        QVERIFY(student.hasFinished());
    }

    void lattices()
    {
        Student student("lesson-lattices");
        VERIFY_LESS(0.8, student.after("What a wave costs")["triangular_share"]);
        QCOMPARE(student.answer(), "Triangular");
        QCOMPARE(student.after("A second valley").analysis.lattice->name, "square");
        QCOMPARE(student.answer(), "Square");
        QCOMPARE(student.after("Move the valley").analysis.lattice->name, "triangular");
        QCOMPARE(student.answer(), "Turn triangular again");
        student.after("On your own");
        QVERIFY(student.hasFinished());
    }

    void leverRuleHomework()
    {
        const std::vector<LessonStep> steps = openScene("homework-lever-rule").lesson;
        const auto isRight = [&](int step, double given) {
            const Question& asked = steps.at(step - 1).question.value();
            return std::abs(given - asked.answer.value()) < asked.tolerance / 2;
        };
        Student student("homework-lever-rule");
        const Seen settled = student.after("The crystal’s density");
        const TieLine tie = convergedTriangularLiquid(settled["r"]).value();
        // Both theory and a student's own measurements lie well within each tolerance.
        for (const auto& [solid, liquid] :
             {std::pair(-tie.low, -tie.high),
              std::pair(settled["solid_density"], settled["liquid_density"])}) {
            QVERIFY(isRight(3, solid) && isRight(4, liquid));
            QVERIFY(isRight(6, (-0.36 - liquid) / (solid - liquid)));
            QVERIFY(isRight(7, liquid + 0.55 * (solid - liquid)));
        }
        const Seen thinner = student.after("Take mass away");
        QCOMPARE(student.answer(), "Smaller, but as dense");
        VERIFY_LESS(thinner["solid_fraction"], settled["solid_fraction"] - 0.1);
        VERIFY_NEAR(thinner["solid_density"], settled["solid_density"], 0.002);
    }

    void nucleation()
    {
        Student student("lesson-nucleation");
        const Seen calm = student.after("A supercooled liquid");
        QCOMPARE(student.answer(), "No, it will calm down");
        VERIFY_LESS(std::ranges::max(calm.analysis.envelope.values()), 0.01);
        VERIFY_LESS(-calm["psi0"], convergedTriangularLiquid(calm["r"]).value().high);

        const Seen melted = student.after("A small seed");
        QCOMPARE(student.answer(), "Melt");
        VERIFY_LESS(std::ranges::max(melted.analysis.envelope.values()), 0.02);

        const Seen grown = student.after("Your seed");
        VERIFY_LESS(grown["free_energy"], melted["free_energy"]);

        const Seen cold = student.after("A colder liquid");
        QCOMPARE(student.answer(), "Grow");
        QCOMPARE(cold["grains"], 1);
        VERIFY_LESS(0, cold["r"] + 3 * cold["psi0"] * cold["psi0"]); // not yet past the spinodal

        VERIFY_LESS(6, student.after("No barrier at all")["grains"]);
        QVERIFY(student.hasFinished());
    }

    void grainBoundaries()
    {
        Student student("lesson-grain-boundaries");
        const Seen perfect = student.after("A perfect crystal");
        QCOMPARE(atomsWith(6, perfect), std::ssize(perfect.analysis.atoms));

        const Seen pair = student.after("Two dislocations");
        QCOMPARE(pair["dislocations"], 2);
        QCOMPARE(atomsWith(5, pair), 2);
        QCOMPARE(atomsWith(7, pair), 2);
        const Field stress = stressField(*pair.snapshot, StressComponent::XX);
        for (const Dislocation& core : pair.analysis.dislocations) {
            const Point stem = rotated(core.burgers, 90 * degree);
            VERIFY_LESS(valueAt(stress, pair.analysis.box, core.position + 2 * stem), 0);
            VERIFY_LESS(0, valueAt(stress, pair.analysis.box, core.position - 2 * stem));
        }

        const Seen healed = student.after("They feel each other");
        QCOMPARE(healed["atoms"], perfect["atoms"]);
        VERIFY_LESS(std::ranges::max(stressField(*healed.snapshot, StressComponent::XX).values()),
                    0.1 * std::ranges::max(stress.values()));
        QCOMPARE(student.answer(), "Meet and cancel");
        QCOMPARE(student.after("A boundary of 4°")["dislocations"], 2 * 2);
        QCOMPARE(student.after("Twice the angle")["dislocations"], 2 * 4);
        QCOMPARE(student.answer(), "Four");

        const Seen grain = student.after("Make a grain");
        VERIFY_LESS(student.after("Boundaries cost energy")["free_energy"], grain["free_energy"]);
        QCOMPARE(student.answer(), "It will shrink and vanish");
        QVERIFY(student.hasFinished());
    }

    void strength()
    {
        Student student("lesson-strength");
        const Seen taut = student.after("Pull a perfect crystal");
        const double modulus = relaxedCrystal(taut["r"], taut["psi0"]).value().youngsModulus();
        VERIFY_NEAR(taut["stress"] / taut["strain"], modulus, 0.15 * modulus);

        const Seen eased = student.after("Let it go");
        QCOMPARE(student.answer(), "None");
        VERIFY_NEAR(eased["strain"], 0, 1e-4);
        VERIFY_NEAR(eased["stress"], 0, 0.01 * taut["stress"]);

        VERIFY_LESS(3, student.after("A real sample")["grains"]);
        VERIFY_LESS(student.after("Pull it")["stress"], taut["stress"]);
        QCOMPARE(student.answer(), "It will take less");
        VERIFY_NEAR(student.after("Let it go again")["strain"], 0.05 / 2, 0.006);
        QCOMPARE(student.answer(), "No, it will stay longer");
        VERIFY_LESS(student.after("Push it back")["stress"], -taut["stress"] / 4);

        const Seen cold = student.after("A cold crystal");
        QCOMPARE(cold["dislocations"], 0);
        VERIFY_LESS(5 * taut["stress"], cold["stress"]);

        const Seen notched = student.after("Give it a flaw");
        const Seen broken = student.after("Broken");
        QCOMPARE(student.answer(), "Run across the crystal");
        VERIFY_LESS(2 * notched["crack_length"], broken["crack_length"]);
        VERIFY_LESS(broken["stress"], 0.8 * notched["stress"]);
        QVERIFY(student.hasFinished());
    }

    void eutectic()
    {
        Student student("lesson-eutectic");
        const Seen lamellae = student.after("A mixed seed");
        QCOMPARE(student.answer(), "A red and a blue crystal, side by side");
        VERIFY_NEAR(lamellae["solid_composition_high"], 0.285, 0.08);
        VERIFY_NEAR(lamellae["solid_composition_low"], -0.285, 0.08);
        QCOMPARE(student.after("Melt it")["atoms"], 0);
        VERIFY_LESS(0.4, student.after("One element more")["solid_fraction"]);
        QCOMPARE(student.answer(), "Grow");
        QVERIFY(student.hasFinished());
    }

    void films()
    {
        Student student("lesson-films");
        VERIFY_NEAR(student.after("Give it a start").analysis.grains.at(0).angle, 0, degree);

        const Seen matched = student.after("A perfect fit");
        QCOMPARE(atomsInRow(2, matched), 48);
        QCOMPARE(matched["dislocations"], 0);
        VERIFY_LESS(matched["film_width"], 1);

        const Seen squeezed = student.after("A misfit of 8%");
        QCOMPARE(student.answer(), "52, like the substrate");
        QCOMPARE(atomsInRow(2, squeezed), 52);
        VERIFY_LESS(squeezed["stress_xx"], 10 * -std::abs(matched["stress_xx"]));

        VERIFY_LESS(3 * squeezed["film_width"], student.after("The surface buckles")["film_width"]);
        QCOMPARE(student.answer(), "Form hills and valleys");

        const Seen relaxed = student.after("Dislocations come in");
        QCOMPARE(student.answer(), "Four");
        QCOMPARE(relaxed["dislocations"], 4);

        const Seen gentle = student.after("A smaller misfit");
        QCOMPARE(student.answer(), "In a thicker film");
        QCOMPARE(atomsInRow(2, gentle), 50);
        VERIFY_NEAR(gentle["film_height"], relaxed["film_height"], 7);
        QCOMPARE(gentle["dislocations"], 0);
        QVERIFY(student.hasFinished());
    }
};

QTEST_GUILESS_MAIN(LessonsTest)
#include "lessons_test.moc"
