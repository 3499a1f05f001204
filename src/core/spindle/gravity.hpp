#pragma once

namespace raceway {

/// The standard acceleration of free fall, which is exact by definition.
/// Source: 3rd General Conference on Weights and Measures (1901).
inline constexpr double standard_free_fall_m_s2 = 9.80665;

}  // namespace raceway
