#include "app/cli/subcommand.h"

namespace pfc::cli {
namespace {

class SchemaCommand : public Subcommand {
public:
    std::string name() const override { return "schema"; }
    std::string summary() const override { return "Print the JSON Schema of scenes"; }
    void run() override { printJson(sceneSchema()); }
};

const Listing<SchemaCommand> schemaCommand;

} // namespace
} // namespace pfc::cli
