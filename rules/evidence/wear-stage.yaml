format: 1
topic: diagnosis
construction: metal_polymer
example_duty: {material: P10, bush_mm: 20, load_n: 300, speed_rpm: 100}  # what an example does not say
facts:
  wear.limit_mm: {kind: number, unit: mm, about: "The wear that ends the life, where its maker names one of its own"}
  wear_stage: {kind: choice, options: [run_in, mid_life, worn_out, damaged], about: How far the wear has gone}
  watch_bronze_percent:
    kind: number
    unit: "%"
    default: 40
    about: "Our figure: midway between GGB's run-in and worn-out shares"
  watch_p2_wear_mm: {kind: number, unit: mm, default: 0.04, about: "Our figure: half of P2's thinnest lining"}
first_match:
  - about: How far the wear has gone
    rows:
      - id: wear.worn-out
        when: >-
          bronze_exposed_percent >= figure.worn_bronze_percent or "bronze_mostly" in signs or "worn_through" in signs or
          wear_mm >= figure.p2_lining_mm or wear_mm >= wear.limit_mm or (not known(wear.limit_mm) and not
          greased_material and wear_mm > figure.p1_worn_mm)
        sets: {wear_stage: worn_out}
        source: {doc: ggb-du, at: "2.3"}
        also: [{doc: ks-2019, at: "4.1.3"}]
        examples:
          fires:
            - {bronze_exposed_percent: 70}
            - {symptoms: [bronze_mostly]}
            - {symptoms: [worn_through]}
            - {material: P20, wear_mm: 0.08}
            - {material: DU, wear_mm: 0.06}
            - {material: P10, wear_mm: 0.051}
          quiet: [{bronze_exposed_percent: 69}, {material: DU, wear_mm: 0.059}, {material: P10, wear_mm: 0.05}]

      - id: wear.p2-worn-out
        when: greased_material and (bronze_exposed_percent > 0 or "bronze_showing" in signs or "bronze_specks" in signs)
        sets: {wear_stage: worn_out}
        inferred: true
        source: {doc: ks-2019, at: "4.2.1"}
        examples:
          fires:
            - {material: P20, bronze_exposed_percent: 5}
            - {material: P20, symptoms: [bronze_showing]}
            - {material: P20, symptoms: [bronze_specks]}
          quiet: [{material: P20, bronze_exposed_percent: 0}, {bronze_exposed_percent: 5}]

      - id: wear.damaged
        construction: any
        when: damage_seen
        sets: {wear_stage: damaged}
        inferred: true
        source: {doc: ks-2019, at: "ch. 7"}
        examples: {fires: [{symptoms: [seized], bronze_exposed_percent: 10}], quiet: [{symptoms: [squeal]}]}

      - id: wear.mid-life
        when: >-
          bronze_exposed_percent >= watch_bronze_percent or wear_mm > watch_p2_wear_mm
          or (not greased_material and wear_mm > figure.run_in_wear_mm)
        sets: {wear_stage: mid_life}
        inferred: true
        source: {doc: ks-2019, at: "4.1.3"}
        examples:
          fires: [{bronze_exposed_percent: 40}, {wear_mm: 0.031}, {material: P20, wear_mm: 0.041}]
          quiet: [{bronze_exposed_percent: 39}, {wear_mm: 0.03}, {material: P20, wear_mm: 0.04}]

      - id: wear.run-in
        when: known(bronze_exposed_percent) or known(wear_mm) or "bronze_specks" in signs or "grey_green" in signs
        sets: {wear_stage: run_in}
        source: {doc: ggb-du, at: "2.3"}
        examples:
          fires: [{bronze_exposed_percent: 10}, {wear_mm: 0.01}, {symptoms: [bronze_specks]}, {symptoms: [grey_green]}]
          quiet: [{symptoms: [play]}]

rules:
  - id: evidence.healthy-wear
    when: wear_stage == "run_in" and (known(bronze_exposed_percent) or known(wear_mm))
    then: supports
    causes: [normal_running_in]
    weight: telling
    say: "The measured wear is no more than running-in and early service leave."
    source: {doc: ggb-du, at: "2.3"}
    examples: {fires: [{bronze_exposed_percent: 10}, {wear_mm: 0.015}], quiet: [{bronze_exposed_percent: 50}]}

  - id: evidence.not-worn-out
    when: wear_stage == "run_in"
    then: contradicts
    causes: [end_of_life]
    weight: telling
    say: "Most of the lining is still there."
    source: {doc: ggb-du, at: "2.3"}
    examples: {fires: [{bronze_exposed_percent: 10}], quiet: [{bronze_exposed_percent: 80}]}

  - id: evidence.ordinary-wear
    when: wear_stage == "mid_life"
    then: supports
    causes: [normal_running_in, end_of_life]
    say: "The wear is past running-in but short of the limit."
    source: {doc: ggb-du, at: "2.3"}
    examples: {fires: [{bronze_exposed_percent: 50}], quiet: [{bronze_exposed_percent: 10}]}

  - id: evidence.wear-limit
    when: wear_stage == "worn_out" and (known(bronze_exposed_percent) or known(wear_mm) or greased_material)
    then: supports
    causes: [end_of_life]
    weight: telling
    say: "The wear has reached the limit of this material."
    source: {doc: ggb-du, at: "2.3"}
    examples:
      fires: [{bronze_exposed_percent: 80}, {wear_mm: 0.1}, {material: P20, symptoms: [bronze_showing]}]
      quiet: [{bronze_exposed_percent: 50}]

  - id: evidence.past-running-in
    when: wear_stage == "worn_out"
    then: rules_out
    causes: [normal_running_in]
    say: "The wear is far beyond running-in."
    source: {doc: ggb-du, at: "2.3"}
    examples: {fires: [{bronze_exposed_percent: 80}], quiet: [{bronze_exposed_percent: 10}]}

  - id: evidence.damage-is-not-normal
    construction: any
    when: damage_seen
    then: contradicts
    causes: [normal_running_in, uv_discolouration]
    inferred: true
    say: "There is damage that this does not explain."
    source: {doc: ks-2019, at: "ch. 7"}
    examples: {fires: [{symptoms: [cracks]}], quiet: [{symptoms: [bronze_specks]}]}
