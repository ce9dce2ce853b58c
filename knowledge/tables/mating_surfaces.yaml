permaglide_shafts:
  about: f_W and the least coating thickness. Of a printed range, the low end is the factor
  source: {doc: ks-2019, at: "6.1, table 24"}
  also: [{doc: ina-706, at: "p. 14, table 4"}, {doc: ina-706-en, at: "p. 14, table 4 (f_W for P2)"}]
  columns: [material, factor, high, coating_mm, basis]
  rows:
    - [steel, 1, 1, null, printed]
    - [alloy_steel, 1, 1, null, printed]
    - [hardened_steel, 1, 1, null, printed]
    - [nitrided_steel, 1, 1, null, printed]
    - [stainless_steel, 2, 2, null, printed]
    - [hard_chrome, 2, 2, 0.013, printed]
    - [zinc_plated, 0.2, 0.2, 0.013, printed]
    - [phosphated, 0.2, 0.2, 0.013, printed]
    - [cast_iron, 1, 1, null, printed]
    - [ductile_iron, 1, 1, null, estimated]  # named as a shaft in 8.2; grey iron's factor
    - [anodised_aluminium, 0.4, 0.4, null, printed]
    - [hard_anodised_aluminium, 2, 2, 0.025, printed]
    - [copper_alloy, 0.1, 0.4, null, printed]
    - [nickel, 0.2, 0.2, null, printed]
du_shafts:
  about: a_M, a_L and the least coating thickness. Of a printed range, the low end is the factor
  source: {doc: ggb-du, at: "3.6, table 7"}
  columns: [material, factor, high, offset_h, coating_mm, basis]
  rows:
    - [steel, 1, 1, 200, null, printed]
    - [alloy_steel, 1, 1, 200, null, printed]
    - [hardened_steel, 1, 1, 200, null, printed]
    - [nitrided_steel, 1, 1, 200, null, printed]
    - [stainless_steel, 2, 2, 200, null, printed]
    - [sprayed_stainless, 1, 1, 200, null, printed]
    - [cast_iron, 1, 1, 200, null, printed]
    - [cadmium_plated, 0.2, 0.2, 600, 0.013, printed]
    - [hard_chrome, 2, 2, 600, 0.013, printed]
    - [lead_plated, 1.5, 1.5, 600, 0.013, printed]
    - [nickel, 0.2, 0.2, 600, 0.013, printed]
    - [phosphated, 0.2, 0.2, 300, 0.013, printed]
    - [tin_nickel, 1.2, 1.2, 600, 0.013, printed]
    - [titanium_nitride, 1, 1, 600, 0.013, printed]
    - [tungsten_carbide, 3, 3, 600, 0.013, printed]
    - [zinc_plated, 0.2, 0.2, 600, 0.013, printed]
    - [aluminium, 0.4, 0.4, 200, null, printed]
    - [anodised_aluminium, 0.4, 0.4, 200, null, estimated]  # as plain aluminium
    - [copper_alloy, 0.1, 0.4, 200, null, printed]
    - [hard_anodised_aluminium, 3, 3, 600, 0.025, printed]
roughness:
  about: Ra against Rz
  source: {doc: ina-706, at: "p. 6, surface roughness"}
  columns: [ra_um, rz_um]
  rows: [[0.2, 1], [0.3, 1.6], [0.4, 2], [0.5, 2.5], [0.63, 3], [0.8, 4], [1.2, 6.3]]
