#pragma once

#include <memory>

#include "io/imports.hpp"

/// Parts that a user or a vendor adds to the catalogue.
namespace raceway {

/// The list "parts" of a case or a project.
[[nodiscard]] Field parts_field();

/// Reads a spreadsheet, a JSON array, or a JSON object with "parts", and checks each part.
[[nodiscard]] Imported import_parts(std::string_view text);

/// Validates a list of parts, with their errors at "parts[N]".
[[nodiscard]] Imported checked_parts(Node parts);

/// The same two for other makers than the built-in ones, whose numbers a part must not have.
[[nodiscard]] Imported import_parts_against(const Catalogue& makers, std::string_view text);
[[nodiscard]] Imported checked_parts_against(const Catalogue& makers, Node parts);

/// The parts of a catalogue, and then those of a list that was checked.
[[nodiscard]] std::shared_ptr<const Catalogue> with_parts(const Catalogue& base,
                                                          std::vector<Part> kept,
                                                          const Node& parts);

}  // namespace raceway
