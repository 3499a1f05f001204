#include "engine/analysis.hpp"

namespace raceway {

std::nullopt_t Context::refuse(const std::string& path, const Text& problem) const {
    Result refused;
    refused.refuse(path, problem);
    errors.push_back(std::move(refused.errors.front()));
    return std::nullopt;
}

}  // namespace raceway
