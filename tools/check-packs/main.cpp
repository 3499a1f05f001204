// raceway-check-packs [--index FILE DESIGNATION] PACK...
// Checks makers' packs against assets/schema, and prints each problem. Exits with 1 if there are
// any. With --index it then writes their index, for a first screen that shows that designation.
#include <fstream>
#include <iostream>
#include <set>
#include <sstream>

#include "base/spelling.hpp"
#include "bearing/kind.hpp"
#include "catalogue/index.hpp"

int main(int count, char** arguments) {
    bool sound = true;
    const auto report = [&](const std::string& name, const raceway::LoadedPack& loaded) {
        for (const std::string& problem : loaded.problems)
            std::cerr << name << ": " << problem << '\n';
        sound = sound && loaded.pack;
    };
    // First, as a maker's pack may name its tables.
    report("reference", raceway::load_reference_pack());
    if (!sound) return 1;

    const bool indexing = count > 3 && std::string_view(arguments[1]) == "--index";
    std::vector<raceway::PackFile> files;
    std::set<std::string> makers;
    for (int i = indexing ? 4 : 1; i < count; ++i) {
        const std::string path = arguments[i];
        std::ostringstream text;
        text << std::ifstream(path, std::ios::binary).rdbuf();
        const raceway::LoadedPack loaded = raceway::load_pack(text.str());
        report(path, loaded);
        if (loaded.pack && !makers.insert(raceway::upper_case(loaded.pack->maker())).second)
            report(path, {.problems = {"maker: another pack has this name"}});
        files.push_back({path.substr(path.find_last_of('/') + 1), text.str().size(), loaded.pack});
    }
    if (!sound || !indexing) return sound ? 0 : 1;

    const auto columns = [](raceway::Family family) {
        return raceway::kind_of(family).listed_columns;
    };
    std::ofstream index(arguments[2], std::ios::binary);
    index << raceway::write_index(files, columns, arguments[3]) << std::flush;
    return index ? 0 : 1;
}
