# Names in the working: [English, German].
bush_pressure: [Specific load, Spezifische Lagerlast]
ring_pressure: [Specific load, Spezifische Lagerlast]
strip_pressure: [Specific load, Spezifische Lagerlast]
flanged_width: [Bearing width, Tragende Breite]
flange_inside: [Inner edge of the thrust face, Innenrand der Axialfläche]
mean_diameter: [Mean diameter, Mittlerer Durchmesser]
equivalent_speed: [Equivalent speed, Äquivalente Drehzahl]
turning_speed: [Sliding speed, Gleitgeschwindigkeit]
linear_speed: [Sliding speed, Gleitgeschwindigkeit]
pv_value: [pv value, pv-Wert]
film_pressure: [Load that a full film carries, Tragfähigkeit des Schmierfilms]
friction_torque: [Friction torque, Reibmoment]
friction_force: [Friction force, Reibkraft]
linear_factor: [Factor for linear motion, Faktor für Linearbewegung]
first_reaction: [Load on the first bush, Last auf der ersten Buchse]
second_reaction: [Load on the second bush, Last auf der zweiten Buchse]
speed_from_sliding: [Speed from the sliding speed, Drehzahl aus der Gleitgeschwindigkeit]
swings_from_speed: [Swings a minute, Schwenkfrequenz]
strokes_from_sliding: [Cycles a minute, Hubfrequenz]
cycles_in_years: [Required cycles, Geforderte Zyklen]
hours_in_years: [Required hours, Geforderte Stunden]
hours_in_cycles: [Required hours, Geforderte Stunden]
hours_a_day: [Hours a day, Stunden je Tag]
life_in_cycles: [Life in cycles, Lebensdauer in Zyklen]
life_in_years: [Life in years, Lebensdauer in Jahren]
damage_sum: [Life over all load cases, Lebensdauer über alle Lastfälle]
clearance: [Clearance, Lagerspiel]
thermal_change: [Clearance lost when hot, Spielverlust bei Wärme]
interference: [Interference, Überdeckung]
housing_term: [Housing term, Gehäusekennwert]
bush_term: [Bush term, Buchsenkennwert]
joint_pressure: [Joint pressure, Fugendruck]
press_force: ["Press-in force, dry", "Einpresskraft, trocken"]
housing_expansion: [Widening of the housing, Aufweitung des Gehäuses]

f_a: [load case, Belastungsfall]
f_p: [load, Last]
f_v: [speed, Geschwindigkeit]
f_t: [temperature, Temperatur]
f_r: [roughness, Rautiefe]
f_w: [shaft material, Wellenwerkstoff]
f_l: [linear motion, Linearbewegung]
f_s: [operating condition, Betriebsbedingung]
f_c: [sizing, Kalibrieren]

printed: [printed, Katalogwert]
interpolated: [interpolated, interpoliert]
estimated: [estimated, geschätzt]
user: [your value, eigener Wert]

gap_at_rest: [nothing slides, es findet keine Gleitbewegung statt]
gap_swing_unknown: [the swing angle is not given, der Schwenkwinkel ist nicht angegeben]
gap_greased_linear:
  - the maker has no method for a greased material in linear motion
  - der Hersteller hat kein Verfahren für gefettete Werkstoffe bei Linearbewegung
gap_p2_in_liquid: [the formula holds for grease only, die Formel gilt nur für Fettschmierung]
gap_linear: [the maker has no method for linear motion, der Hersteller hat kein Verfahren für Linearbewegung]
gap_strip: [the maker has no method for strips, der Hersteller hat kein Verfahren für Streifen]
gap_too_slow:
  - the speed is below the formula's range
  - die Geschwindigkeit liegt unter dem Gültigkeitsbereich der Formel
gap_too_rough: [the shaft is rougher than the formula covers, die Rautiefe liegt über dem Gültigkeitsbereich der Formel]
gap_chart_f_pv: [the curve for f_pv ends below this pv, die Kurve für f_pv endet unter diesem pv-Wert]
gap_du_linear_bush: [GGB's linear method holds for strips only, das Linearverfahren von GGB gilt nur für Streifen]
gap_attacked: [the medium attacks the material, das Medium greift den Werkstoff an]
gap_high_load:
  - the specific load is above the formula's range
  - die spezifische Last liegt über dem Gültigkeitsbereich der Formel
gap_beyond_limits:
  - the duty is outside the formula's range
  - der Betriebsfall liegt außerhalb des Gültigkeitsbereichs der Formel
gap_shaft:
  - the maker has no factor for this shaft material
  - der Hersteller hat keinen Faktor für diesen Wellenwerkstoff
gap_temperature:
  - the temperature table ends below this temperature
  - die Temperaturtabelle endet unter dieser Temperatur
gap_sizing: [the sizing table ends below this widening, die Kalibriertabelle endet unter dieser Aufweitung]
gap_overload: [the formula gives zero or less, die Formel ergibt null oder weniger]
gap_chart_f_p: [the curve for f_p ends below this load, die Kurve für f_p endet unter dieser Last]
gap_chart_f_v: [the curve for f_v ends below this speed, die Kurve für f_v endet unter dieser Geschwindigkeit]
gap_chart_f_t: [the curve for f_T ends below this temperature, die Kurve für f_T endet unter dieser Temperatur]
gap_chart_f_r: [the curve for f_R ends below this roughness, die Kurve für f_R endet unter dieser Rautiefe]
