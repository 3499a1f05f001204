// The list of kinds of bearing, in the order in which the catalogue lists them. Each has its file
// in src/kinds, which defines NAME_kind(). The second argument names the columns that its parts
// need beside "designation" and "series"; one with "?" must be there, but its cells may be null.
// clang-format off
RACEWAY_FAMILY(crossed_roller_ring, "bore_mm outside_mm width_mm pitch_mm C_kN C0_kN mass_kg? fillet_mm shaft_shoulder_mm housing_shoulder_mm")
RACEWAY_FAMILY(crossed_roller_table, "stroke_mm width_mm height_mm length_mm C_kN C0_kN MA_Nm MB_Nm MC_Nm mass_kg table_thickness_mm base_height_mm")
RACEWAY_FAMILY(rod_end, "bore_mm outside_mm width_mm holder_width_mm ball_mm Cs_N tilt1_deg tilt2_deg tilt3_deg mass_kg")
RACEWAY_FAMILY(angular_contact, "bore_mm outside_mm width_mm contact_angle_deg C_kN C0_kN permissible_axial_kN? speed_limit_grease_rpm? speed_limit_oil_rpm? ceramic preload_table?")
RACEWAY_FAMILY(cylindrical_roller, "bore_mm outside_mm width_mm rows C_kN C0_kN speed_limit_grease_rpm? speed_limit_oil_rpm? ceramic")
RACEWAY_FAMILY(thrust_angular_contact, "bore_mm outside_mm width_mm contact_angle_deg C_kN C0_kN permissible_axial_kN? speed_limit_grease_rpm? speed_limit_oil_rpm? ceramic preload_table")
RACEWAY_FAMILY(ball_screw_support, "bore_mm outside_mm width_mm contact_angle_deg C_kN limiting_axial_kN speed_limit_grease_rpm? ceramic preload_table")
RACEWAY_FAMILY(deep_groove, "bore_mm outside_mm width_mm C_kN C0_kN speed_limit_grease_rpm? ceramic")
