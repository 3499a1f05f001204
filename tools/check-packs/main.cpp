// raceway-check-packs PACK...
// Checks makers' packs against assets/schema, and prints each problem. Exits with 1 if there are
// any.
#include <fstream>
#include <iostream>
#include <sstream>

#include "catalogue/pack.hpp"

int main(int count, char** arguments) {
    bool sound = true;
    const auto report = [&](const char* name, const raceway::LoadedPack& loaded) {
        for (const std::string& problem : loaded.problems)
            std::cerr << name << ": " << problem << '\n';
        sound = sound && loaded.pack;
    };
    // First, as a maker's pack may name its tables.
    report("reference", raceway::load_reference_pack());
    if (!sound) return 1;
    for (int i = 1; i < count; ++i) {
        std::ostringstream text;
        text << std::ifstream(arguments[i], std::ios::binary).rdbuf();
        report(arguments[i], raceway::load_pack(text.str()));
    }
    return sound ? 0 : 1;
}
