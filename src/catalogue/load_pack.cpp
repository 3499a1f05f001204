// Packs from their text, and those that are compiled in.
#include <stdexcept>

#include "base/asset.hpp"
#include "catalogue/pack.hpp"
#include "catalogue/pack_check.hpp"
#include "catalogue/packed_tables.hpp"

namespace raceway {
namespace {

LoadedPack load_checked(std::string_view text, bool is_reference) {
    std::optional<Node> definition = unpack(text);
    if (!definition) return {.problems = {"the pack is damaged, or is no pack"}};
    Problems problems = shape_problems(*definition);
    if (!is_reference && (*definition)["maker"].text.empty())
        problems.emplace_back("maker: is missing");
    if (problems.empty()) problems = code_problems(*definition);
    if (problems.empty()) problems = table_problems(*definition);
    if (!problems.empty()) return {.problems = std::move(problems)};

    auto pack = std::make_shared<const Pack>(std::move(*definition));
    problems = reference_problems(*pack);
    if (problems.empty()) problems = figure_problems(*pack);
    if (!problems.empty()) return {.problems = std::move(problems)};
    return {std::move(pack)};
}

/// The build has checked it already, so a problem here is a fault of the program.
std::shared_ptr<const Pack> sound_pack(std::string_view name, LoadedPack loaded) {
    if (!loaded.pack) throw std::logic_error(std::string(name) + ": " + loaded.problems.front());
    return std::move(loaded.pack);
}

}  // namespace

LoadedPack load_pack(std::string_view text) { return load_checked(text, false); }

LoadedPack load_reference_pack() { return load_checked(reference_assets().front().bytes, true); }

const std::shared_ptr<const Pack>& reference_pack() {
    static const std::shared_ptr<const Pack> pack = sound_pack("reference", load_reference_pack());
    return pack;
}

const DataTable& reference_table(std::string_view form) {
    for (const DataTable& table : reference_pack()->tables()) {
        if (table.form() == form) return table;
    }
    throw std::logic_error("the reference lacks a table of " + std::string(form));
}

const Packs& builtin_packs() {
    static const Packs packs = [] {
        Packs loaded;
        for (const Asset& file : maker_assets())
            loaded.push_back(sound_pack(file.name, load_pack(file.bytes)));
        return loaded;
    }();
    return packs;
}

}  // namespace raceway
