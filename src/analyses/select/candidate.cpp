#include "analyses/select/candidate.hpp"

namespace raceway {

bool Candidate::mass_is_estimated() const {
    return variant.part->mass_kg <= 0 || variant.part->mass_derived;
}

Text Candidate::mass() const {
    const bool estimated = mass_is_estimated();
    Text shown = quantity(mass_kg, Unit::kg, estimated ? 2 : 0);
    shown.estimated = estimated;
    return shown;
}

Candidate make_candidate(const Variant& variant, std::string designation,
                         const Assessment& assessment) {
    Candidate candidate{variant,          std::move(designation), variant.mass_kg(),
                        assessment.L10_h, assessment.Lnm_h,       assessment.fs};
    if (const Margin* speed = assessment.margins.find(Criterion::speed))
        candidate.speed_margin = speed->ratio;
    if (const Margin* least = assessment.margins.governing()) candidate.governing = *least;
    candidate.needs_partner = assessment.needs_partner;
    return candidate;
}

}  // namespace raceway
