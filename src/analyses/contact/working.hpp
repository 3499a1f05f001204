#pragma once

#include "analyses/contact/contact.hpp"

namespace raceway {

/// A force or a moment between the rings, with what is only the solver's rounding taken as zero.
[[nodiscard]] double shown_reaction(const Response& response, Freedom freedom);

/// From the heaviest element's load to the life.
void add_contact_working(const ContactAnalysisOutcome& outcome, const ContactSolution& solution,
                         Result& result);

}  // namespace raceway
