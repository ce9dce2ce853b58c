# Common grades of steel, iron, aluminium and copper, and the material that each counts as. General materials
# knowledge, from no catalogue; results show the reading as an assumption.
# A pattern reads the grade in lower case, without spaces or punctuation: 1.4301 is 14301. The first that fits holds.
# `shaft` and `housing` are options of shaft_material and housing_material.
before: en|din|aisi|sae|astm|uns|werkstoffnr|wnr|steel|stahl|aluminium|aluminum|alu|stainlesssteel|stainless|edelstahl
after: qt|n|c|a|v|sh|pb|steel|stahl|stainlesssteel|stainless|ss|aluminium|aluminum|verguetet|blank|tempered
softened: '\+ ?[AN]\b|[0-9] [AN]\b|anneal|normali[sz]|gegl(ü|ue)ht|untempered|unverg'  # read in the text as typed
grades:
  - shaft: stainless_steel
    housing: stainless_steel
    patterns: ["14[0-5][0-9]{2}", "x[0-9]{1,3}cr(ni|mo|s|1[2-8])[a-z0-9]*", "v[24]a", "a[24]", "174ph", "inox",
               "(ss|sus)?(30[1-4]|31[06]|321|41[06]|420|43[01]|440)(l|ti|b|c)?"]
  - shaft: alloy_steel
    housing: steel
    patterns: ["[0-9]{2,3}(cr|mn|ni)[a-z]*[0-9]{1,3}", "1[35-8][0-9]{3}", "41[345]0|4340|8620|52100", "en(19|24)t?"]
  - shaft: alloy_steel
    housing: steel
    patterns: ["toolsteel|werkzeugstahl|silversteel|silberstahl|drillrod", "12[0-9]{3}", "o1|d2|h13|w1",
               "x[0-9]{2,3}cr(mov|vmo|w)[0-9]*", "springsteel|federstahl|verguetungsstahl|einsatzstahl"]
  - shaft: steel
    housing: steel
    patterns:
      ["c[kfm]?[1-6][05][er]?|cf53|c22e?", "[se][23][0-9]5(j[r02]|k2|mc)?", "st[3-7][0-9][23]?", "10[0-5][0-9]{2}",
       "11[0-2][0-9]{2}", "107[0-9]{2}", "10[1-9][058]|1144|1215|12l14|a36", "(9|11)smn(pb)?(28|30|37)k?", "en[38]",
       "s45c|ss400|etg100", "baustahl|automatenstahl|structuralsteel"]
  - {shaft: steel, housing: cast_steel, patterns: ["gs(38|45|52|60)", "ge[23][0-9]0"]}
  - shaft: ductile_iron
    housing: ductile_iron
    patterns: ["ggg[4-8]0(3)?", "gjs[0-9]*(lt|rt|u)?", "07[0-9]{3}", "654512"]
  - {shaft: cast_iron, housing: cast_iron, patterns: ["gg(l?[1-4][05])?", "gjl[0-9]*", "06[0-9]{3}"]}
  - shaft: aluminium
    housing: aluminium
    patterns: ["(aw|al)?(20[012][147]|50[58][234]|5754|60[068][0-3]|70[257][025])(t[0-9]{1,4}|h[0-9]{2,3})?",
               "al(mg|si|cu|zn)[a-z0-9]*", "3[1-4][0-9]{3}", "a3[58][06]"]
  - {shaft: copper_alloy, housing: bronze, patterns: ["cu(sn|zn|al)[a-z0-9]*", "rg[57]|ms58|rotguss"]}
  - shaft: titanium
    housing: other
    patterns: ["ti6al4v|tial6v4", "37[01][0-9]5", "(ti|titan|titanium)grade[1-5]"]
  - {shaft: other, housing: plastic, patterns: ["pa(6|66|12)(gf?[0-9]*)?|pom[ch]?|peek|pvc|nylon|delrin|polyamide?"]}
