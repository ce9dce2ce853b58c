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
      reason: {en: it needs no precaution, de: es ohne Einschränkung geeignet ist}
    - id: wide-enough
      prefer: not rank.wants_width
      reason: {en: more width would solve nothing, de: mehr Breite nichts verbessern würde}
    - id: best-figure
      only_if: rank.wants_width
      most: life.trusted_hours
      reason: {en: it has the best life figure, de: es den besten Lebensdauerwert hat}
    - id: least-loaded
      only_if: rank.wants_width
      least: p_mpa
      reason: {en: it is loaded least, de: es am wenigsten belastet ist}
    - id: widest
      only_if: rank.wants_width and part.form in ["bush", "flanged_bush"]
      most: part.width_mm
      reason: {en: its bore is loaded least, de: seine Bohrung am wenigsten belastet ist}
    - id: cautions
      by: cautions
      reason: {en: it needs fewer precautions, de: es weniger Einschränkungen hat}
    - id: stock
      prefer: not part.on_request
      reason: {en: it is a stock part, de: es ab Lager lieferbar ist}
    - id: narrowest
      only_if: part.form in ["bush", "flanged_bush"] and life.sizes_the_part
      least: part.width_mm
      reason: {en: it does the job in less width, de: es mit weniger Breite auskommt}
    - id: squarest
      only_if: part.form in ["bush", "flanged_bush"]
      least: part.width_mm
      off: part.inner_diameter_mm
      reason: {en: its width is nearer its bore, de: seine Breite näher am Bohrungsdurchmesser liegt}
    - id: smallest-washer
      only_if: part.serves_as == "thrust_washer"
      least: part.outer_diameter_mm
      reason: {en: it does the job with a smaller diameter, de: es mit kleinerem Durchmesser auskommt}
    - id: usual-strip
      only_if: part.form == "strip"
      least: part.wall_mm
      off: usual_strip_mm
      reason: {en: its thickness is the usual one, de: seine Dicke die übliche ist}
    - id: wider
      most: part.width_mm
      reason: {en: of two that are alike it is the wider, de: es von zwei gleichwertigen das breitere ist}

  # Which material comes first. What no step settles stays in the order of the makers and of their materials.
  # A life counts only up to the median of all methods' figures for that size, so that a generous formula wins nothing.
  materials:
    - id: verdict
      by: verdict
      reason: {en: it needs no precaution, de: es ohne Einschränkung geeignet ist}
    - id: clear-of-bans
      prefer: not rank.ban_possible
      reason: {en: the other may fall under a ban, de: das andere unter ein Verbot fallen kann}
    - id: made-for-the-duty
      prefer: not rank.only_tolerates
      reason:
        en: its material is made for this duty, which the other only tolerates
        de: sein Werkstoff für diesen Betrieb ausgelegt ist und der andere ihn nur verträgt
    - id: sure-to-last
      prefer: not life.in_doubt
      reason:
        en: the other is not shown to last long enough
        de: beim anderen keine ausreichende Lebensdauer nachgewiesen ist
    - id: best-figure
      only_if: life.in_doubt
      most: life.agreed_hours
      within: decisive_margin
      reason: {en: more of its life can be shown, de: sich bei ihm mehr Lebensdauer nachweisen lässt}
    - id: stock
      prefer: not part.on_request
      reason:
        en: it is a stock part and the other is supplied on request
        de: es ab Lager lieferbar ist und das andere nur auf Anfrage
    - id: ordinary-material
      prefer: not material.special or special_needed
      reason:
        en: the other is a special material that this duty does not need
        de: das andere ein Sonderwerkstoff ist, den dieser Fall nicht braucht
    - id: cautions
      by: cautions
      reason: {en: it needs fewer precautions, de: es weniger Einschränkungen hat}
    - id: much-longer
      only_if: not known(required_life_h) and motion != "static"
      most: life.agreed_hours
      up_to: life.ample_h
      within: rank.wide_margin
      reason: {en: it lasts much longer, de: es viel länger hält}
    - id: least-loaded
      only_if: rank.wants_width and not known(life.hours)
      least: p_mpa
      within: decisive_margin
      reason: {en: it is loaded less, de: es weniger belastet ist}
    - id: narrowest
      only_if: part.form in ["bush", "flanged_bush"] and life.sizes_the_part and not life.in_doubt
      least: part.width_mm
      reason: {en: it does the job in less width, de: es mit weniger Breite auskommt}
    - id: squarest
      only_if: part.form in ["bush", "flanged_bush"] and not life.sizes_the_part
      least: part.width_mm
      off: part.inner_diameter_mm
      reason: {en: its width is nearer its bore, de: seine Breite näher am Bohrungsdurchmesser liegt}
    - id: smallest-washer
      only_if: part.serves_as == "thrust_washer"
      least: part.outer_diameter_mm
      reason: {en: it does the job with a smaller diameter, de: es mit kleinerem Durchmesser auskommt}
    - id: longer
      only_if: motion != "static"
      most: life.agreed_hours
      within: decisive_margin
      reason:
        en: it lasts longer, if no life counts past the median of the makers' methods
        de: es länger hält, wenn keine Lebensdauer über den Median der Herstellerverfahren hinaus zählt
    - id: within-limits
      only_if: motion != "static" and not known(life.hours)
      least: limit.utilisation
      within: rank.wide_margin
      reason: {en: it stays much further within its limits, de: es viel weiter unter seinen Grenzwerten bleibt}
    - id: lead-free
      prefer: not material.contains_lead
      reason:
        en: it is lead-free, and the makers' methods together show no clearly longer life for the other
        de: es bleifrei ist und die Herstellerverfahren zusammen für das andere keine klar längere Lebensdauer ergeben

  # Whether a bush with a thrust washer comes before the best flanged bush. Where nothing here settles it, the flanged
  # bush stays first, as it is one part.
  sets: [verdict, clear-of-bans, made-for-the-duty, sure-to-last, best-figure, stock, much-longer]
