#pragma once

#include "engine/analysis.hpp"

namespace raceway {

/// What a file of cases holds.
struct Document {
    enum class Kind : std::uint8_t { one_case, array, project };

    Kind kind = Kind::one_case;
    std::vector<Node> cases;
    Node parts = Node::array();  ///< a project's, checked
    std::size_t current = 0;     ///< the case that was on show
    std::vector<FieldError> errors;
};

/// Reads a case, an array of cases, a project, a share link or a report, from a file's bytes.
[[nodiscard]] Document read_document(std::string_view bytes);
/// With its own parts checked against other makers than the built-in ones.
[[nodiscard]] Document read_document_against(const Catalogue& makers, std::string_view bytes);

[[nodiscard]] Node project_node(std::vector<Node> cases, const Node& parts, std::size_t current);

}  // namespace raceway
