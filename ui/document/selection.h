#pragma once

#include "core/editing/entries.h"

#include <QObject>
#include <memory>

namespace pfc {

class Document;

/// The shape or the event that the user has selected, on the field or in the scene list, and the
/// edits of it.
class Selection : public QObject {
    Q_OBJECT
public:
    explicit Selection(Document& document);

    /// Those of the document's scene. The reference lasts until that changes.
    const std::vector<SceneEntry>& entries();
    /// −1 and null if nothing is selected.
    int row() const { return row_; }
    const SceneEntry* current() const { return row_ < 0 ? nullptr : &entries_[row_]; }
    void select(int row);

    /// `shift` moves an initial shape by so many places in the order of painting.
    void replace(std::optional<double> time, const Command& command, int shift = 0);
    void remove();
    /// Takes an edited scene, and selects this entry of it.
    void replaceScene(Scene scene, std::optional<double> time, const Command& command);

Q_SIGNALS:
    void changed();

private:
    using Key = std::pair<std::optional<double>, Command>;

    Document& document_;
    std::shared_ptr<const Scene> scene_; ///< that the entries are of
    std::vector<SceneEntry> entries_;
    int row_ = -1;
    std::optional<Key> awaited_; ///< it is selected once the worker has made the edit
};

} // namespace pfc
