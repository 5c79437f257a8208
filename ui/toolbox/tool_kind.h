#pragma once

#include "core/base/registry.h"
#include "core/free_energy/works_in.h"

namespace pfc {

class Document;
class Tool;

/// All that there is to say of a tool. Each is a file in ui/tools, which has the tool's name.
struct ToolKind {
    std::string_view name;
    int rank = 100;
    Words title;
    const char* shortcut = "";
    Words hint;
    /// The shapes of its icon, as SVG elements in a square of 24. Empty for
    /// resources/icons/NAME.svg.
    const char* icon = "";
    WorksIn worksIn;
    Tool* (*make)(Document&, const ToolKind&) = nullptr;
};

/// For a ToolKind's `make`. The arguments follow the document and the kind in T's constructor.
template <class T, auto... Arguments>
Tool* makeTool(Document& document, const ToolKind& kind)
{
    return new T(document, kind, Arguments...);
}

} // namespace pfc
