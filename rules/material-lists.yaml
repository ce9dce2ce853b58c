# Shared remedies name no product. They name one of these lists, such as {materials.bronze_backed}, which holds every
# maker's materials that have a method and for which the condition holds. The traits have their sources in the makers'
# materials.yaml. Special orders are left out where stock materials will do.
materials.with_pockets:
  about: Stock materials with grease pockets
  when: material.pockets and not material.special
materials.shock_damping:
  about: Stock materials that damp shocks
  when: material.damps_shocks and not material.special
materials.radiation_rated:
  about: Materials for which radiation doses are printed
  when: known(material.gamma_max_gy)
materials.lead_free_dry:
  about: Lead-free dry-running materials with a steel back
  when: material.runs == "dry" and not material.contains_lead and material.backing == "steel"
materials.lead_free_greased:
  about: Lead-free greased stock materials
  when: material.runs == "greased" and not material.contains_lead and not material.special
materials.for_food:
  about: Stock materials that their maker names for use near food
  when: material.food_use and not material.special
materials.bronze_backed:
  about: Materials with a bronze back
  when: material.backing == "bronze"
materials.steel_backed:
  about: Materials with a steel back that are in stock or resist corrosion
  when: material.backing == "steel" and (not material.special or material.corrosion_resistant)
materials.wet_leaded:
  about: Leaded dry-running stock materials that may get wet
  when: material.runs == "dry" and not material.barred_from_water and material.contains_lead and not material.special
materials.wet_lead_free:
  about: Lead-free dry-running materials with a steel back that may get wet
  when: >-
    material.runs == "dry" and not material.barred_from_water and not material.contains_lead and
    material.backing == "steel"
materials.machinable:
  about: Materials with a machining allowance
  when: material.machinable
materials.smooth_greased:
  about: Greased materials with a smooth bore that is ready to fit
  when: material.runs == "greased" and not material.pockets and not material.machinable
materials.low_swelling:
  about: Materials that are stated to swell little
  when: material.swelling_mm <= 0.01  # the lesser of the two figures in KS ch. 7
