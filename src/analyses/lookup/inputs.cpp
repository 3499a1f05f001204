#include "analyses/all.hpp"
#include "analyses/lookup/lookup.hpp"
#include "service/bearing_input.hpp"

namespace raceway {
namespace {

Form<LookupInputs> lookup_form() { return input(&LookupInputs::bearing, bearing_field()); }

}  // namespace

Analysis lookup_analysis() { return make_analysis<lookup_form>("lookup"); }

}  // namespace raceway
