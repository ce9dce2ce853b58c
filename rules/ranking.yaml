# The order of preference among parts that are not ruled out. Each step keeps those that do best by it and hands them
# to the next. A reason completes "A comes before B because …". docs/rules.md says how a rule pack changes the order.
format: 1
facts:
  decisive_margin:
    {kind: number, default: 1.1, about: "Lives of different materials count as equal within this ratio. Our figure"}
  rank.wide_margin: {kind: number, default: 1.5, about: "From this ratio one figure is much better. Our figure"}
  usual_strip_mm:
    {kind: number, unit: mm, default: 2, about: "Of strips that rate alike, the one nearest this thickness is offered"}
ranking:
  # Which size stands for a material. A harder duty must never get a narrower part, so whatever asks for width comes
  # before stock, size and shape.
  widths:
    - id: verdict
      by: verdict
      reason: it needs no precaution
    - id: sound-shaft
      prefer: not joint.in_doubt
      reason: with the other, the shaft is too weak or tilts too far
    - id: untilted
      only_if: known(joint.tilt_mm)
      prefer: joint.tilt_mm <= figure.misalignment_max_mm
      reason: with the other, the shaft is too weak or tilts too far
    - id: wide-enough
      prefer: not rank.wants_width
      reason: more width would solve nothing
    - id: best-figure
      only_if: rank.wants_width
      most: life.trusted_hours
      reason: it has the best life figure
    - id: least-loaded
      only_if: rank.wants_width
      least: p_mpa
      reason: it is loaded least
    - id: widest
      only_if: rank.wants_width and part.form in ["bush", "flanged_bush"]
      most: part.width_mm
      reason: its bore is loaded least
    - id: cautions
      by: cautions
      reason: it needs fewer precautions
    - id: stock
      prefer: not part.on_request
      reason: it is a stock part
    - id: narrowest
      only_if: part.form in ["bush", "flanged_bush"] and life.sizes_the_part
      least: part.width_mm
      reason: it does the job in less width
    - id: squarest
      only_if: part.form in ["bush", "flanged_bush"]
      least: part.width_mm
      off: part.inner_diameter_mm
      reason: its width is nearer its bore
    - id: smallest-washer
      only_if: part.serves_as == "thrust_washer"
      least: part.outer_diameter_mm
      reason: it does the job with a smaller diameter
    - id: usual-strip
      only_if: part.form == "strip"
      least: part.wall_mm
      off: usual_strip_mm
      reason: its thickness is the usual one
    - id: wider
      most: part.width_mm
      reason: of two that are alike it is the wider

  # Which material comes first. What no step settles stays in the order of the makers and of their materials.
  # A life counts only up to the median of all methods' figures for that size, so that a generous formula wins nothing.
  materials:
    - id: verdict
      by: verdict
      reason: it needs no precaution
    - id: sound-shaft
      prefer: not joint.in_doubt
      reason: with the other, the shaft is too weak or tilts too far
    - id: untilted
      only_if: known(joint.tilt_mm)
      prefer: joint.tilt_mm <= figure.misalignment_max_mm
      reason: with the other, the shaft is too weak or tilts too far
    - id: clear-of-bans
      prefer: not rank.ban_possible
      reason: the other may fall under a ban
    - id: made-for-the-duty
      prefer: not rank.only_tolerates
      reason: its material is made for this duty, which the other only tolerates
    - id: sure-to-last
      prefer: not life.in_doubt
      reason: the other is not shown to last long enough
    - id: reserve
      only_if: not life.in_doubt
      prefer: not life.lacks_reserve
      reason: it lasts by every maker's method, and the other does not
    - id: best-figure
      only_if: life.in_doubt or life.lacks_reserve
      most: life.agreed_hours
      within: decisive_margin
      reason: more of its life can be shown
    - id: stock
      prefer: not part.on_request
      reason: it is a stock part and the other is supplied on request
    - id: ordinary-material
      prefer: not material.special or special_needed
      reason: the other is a special material that this duty does not need
    - id: cautions
      by: cautions
      reason: it needs fewer precautions
    - id: much-longer
      only_if: not known(required_life_h) and motion != "static"
      most: life.agreed_hours
      up_to: life.ample_h
      within: rank.wide_margin
      reason: it lasts much longer
    - id: least-loaded
      only_if: rank.wants_width and not known(life.hours)
      least: p_mpa
      within: decisive_margin
      reason: it is loaded less
    - id: narrowest
      only_if: part.form in ["bush", "flanged_bush"] and life.sizes_the_part and not life.in_doubt
      least: part.width_mm
      reason: it does the job in less width
    - id: squarest
      only_if: part.form in ["bush", "flanged_bush"] and not life.sizes_the_part
      least: part.width_mm
      off: part.inner_diameter_mm
      reason: its width is nearer its bore
    - id: smallest-washer
      only_if: part.serves_as == "thrust_washer"
      least: part.outer_diameter_mm
      reason: it does the job with a smaller diameter
    - id: longer
      only_if: motion != "static"
      most: life.agreed_hours
      within: decisive_margin
      reason: it lasts longer, if no life counts past the median of the makers' methods
    - id: within-limits
      only_if: motion != "static" and not known(life.hours)
      least: limit.utilisation
      within: rank.wide_margin
      reason: it stays much further within its limits
    - id: lead-free
      prefer: not material.contains_lead
      reason: it is lead-free, and the makers' methods together show no clearly longer life for the other
    - id: unrestricted
      prefer: not material.barred_from_water
      reason: it may get wet, and the other must be kept from water

  # Whether a bush with a thrust washer comes before the best flanged bush. Where nothing here settles it, the flanged
  # bush stays first, as it is one part.
  sets: [verdict, clear-of-bans, made-for-the-duty, sure-to-last, reserve, best-figure, stock, much-longer]
