// raceway-bench analysis|json REPEATS CASE
// Runs a case repeatedly, without or with its JSON, and prints the best time in seconds.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>

#include "api/engine.hpp"
#include "api/run_case.hpp"
#include "base/json.hpp"

int main(int count, char** arguments) {
    using namespace raceway;
    if (count != 4) return 2;
    const bool with_json = std::string_view(arguments[1]) == "json";
    std::FILE* file = std::fopen(arguments[3], "rb");
    if (!file) return 2;
    std::string text;
    std::array<char, 4096> block{};
    while (const std::size_t size = std::fread(block.data(), 1, block.size(), file))
        text.append(block.data(), size);
    std::fclose(file);
    const Node a_case = with_json ? Node{} : parse_json(text).root;
    double best_s = 1e9;
    for (int i = std::stoi(arguments[2]); i > 0; --i) {
        const auto start = std::chrono::steady_clock::now();
        const bool ok = with_json ? calc_json(text).find(R"("ok":true)") != std::string::npos
                                  : run_case(builtin_catalogue(), a_case).ok();
        best_s = std::min(
            best_s,
            std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
        if (!ok) return 1;
    }
    std::printf("%.9f\n", best_s);
}
