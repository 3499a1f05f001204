// raceway-bench analysis|json REPEATS CASE [PACK]
// Runs a case repeatedly, without or with its JSON, and prints the best time in seconds. A pack's
// parts are added to the catalogue, for the analysis alone.
#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <string>

#include "api/engine.hpp"
#include "api/run_case.hpp"
#include "base/json.hpp"
#include "catalogue/catalogue.hpp"

namespace raceway {
namespace {

/// Empty if it cannot be read.
std::string bench_file(const char* path) {
    std::string text;
    std::FILE* file = std::fopen(path, "rb");
    if (!file) return text;
    std::array<char, 4096> block{};
    while (const std::size_t size = std::fread(block.data(), 1, block.size(), file))
        text.append(block.data(), size);
    std::fclose(file);
    return text;
}

/// Null, with the problems printed, if the pack is refused.
std::unique_ptr<Catalogue> catalogue_with_pack(const char* path) {
    const LoadedPack loaded = load_pack(bench_file(path));
    for (const std::string& problem : loaded.problems)
        std::fprintf(stderr, "%s: %s\n", path, problem.c_str());
    if (!loaded.pack) return nullptr;
    Packs packs = builtin_packs();
    packs.push_back(loaded.pack);
    return std::make_unique<Catalogue>(std::move(packs));
}

}  // namespace
}  // namespace raceway

int main(int count, char** arguments) {
    using namespace raceway;
    if (count != 4 && count != 5) return 2;
    const bool with_json = std::string_view(arguments[1]) == "json";
    const std::string text = bench_file(arguments[3]);
    const auto enlarged = count == 5 && !with_json ? catalogue_with_pack(arguments[4]) : nullptr;
    if (text.empty() || (count == 5 && !enlarged)) return 2;
    const Catalogue& catalogue = enlarged ? *enlarged : builtin_catalogue();
    const Node a_case = with_json ? Node{} : parse_json(text).root;
    double best_s = 1e9;
    for (int i = std::stoi(arguments[2]); i > 0; --i) {
        const auto start = std::chrono::steady_clock::now();
        const bool ok = with_json ? calc_json(text).find(R"("ok":true)") != std::string::npos
                                  : run_case(catalogue, a_case).ok();
        best_s = std::min(
            best_s,
            std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
        if (!ok) return 1;
    }
    std::printf("%.9f\n", best_s);
}
