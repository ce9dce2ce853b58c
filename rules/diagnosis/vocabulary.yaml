# How people say it. A concept has English and German words, separated by commas; typos and German compounds
# are found by the reader. A word in its base form stands for all its inflections, and an inflected one for itself
# alone. `anynumber`, `belowone` (to 0.6), `fiveplus` and `hundredodd` (100 to 299) stand for numbers.
# The words of a phrase may stand up to two words apart, but for these concepts:
unbroken: [bush, lining, back, housing, shaft, other_part, nothing, supposed, none_found, earlier, elsewhere]
# These are not inflected or corrected, these are no verbs, and these end their clause, as in “the bush is fine”:
as_listed: [sound, supposed, sought, by_design, inspected]
nouns: [bush, lining, back, housing, shaft, other_part]
verdicts: [sound]
concepts:
  # Places and qualifiers
  shaft:
    en: >-
      shaft, journal, pin, axle, spindle, rod, mating surface, counterface, stem, kingpin, trunnion, chrome, stanchion,
      fork tube, pillar, guide bar, mandrel track, pivot pin, king pin, gudgeon pin, rudder stock
    de: >-
      welle, zapfen, bolzen, achse, spindel, stange, gegenlauffläche, gegenläufer, achsschenkel, standrohr, säule,
      schaft, chrom, bolzens, ruderschaft, königszapfen
  back:
    en: >-
      back, backing, outside, outer surface, outer face, outer diameter, outside diameter, od, exterior, steel back,
      steel shell, backside of the bush, outer skin
    de: "rücken, rückseite, außen, außenseite, aussendurchmesser, mantel, außenfläche, stahlrücken, außenhaut"
  housing:
    en: "housing, seat, housing bore, eye, boss, hub, casting, mating face, bearing housing, parent bore, bearing block"
    de: >-
      gehäuse, sitz, lagersitz, aufnahme, gehäusebohrung, aufnahmebohrung, auge, fuge, nabe, lagerbock, berührfläche,
      lagerstelle
  lining:
    en: >-
      lining, liner, coating, layer, bore, inside, ptfe, teflon, overlay, running surface, sliding surface, running
      face, polymer, inside diameter, acetal, pom, bearing surface, load zone, loaded side, plastic lining, sliding
      face, working face, wearing surface, top layer, working side, wall, plastic, slippery stuff
    de: >-
      laufschicht, gleitschicht, beschichtung, schicht, belag, lauffläche, gleitfläche, innen, innenseite, bohrung,
      deckschicht, einlaufschicht, innendurchmesser, ptfe, teflon, pom, lastzone, kunststoffschicht, kunststoff,
      gleitbelag, lastseite, wand, wanddicke, wandstärke, teflonschicht
  bush:
    en: >-
      bush, bushing, bearing, sleeve, thrust washer, du, dus, dx, permaglide, plain bearing, p10, p11, p14, p147, p20,
      p200, p21, p22, p23, e40, e50, pcm, bronze bush, bronze bushing, old bush, old bushes, old bushing, old bushings
    de: >-
      buchse, lager, gleitlager, hülse, anlaufscheibe, büchse, permaglide, dx, p10, p11, p14, p147, p20, p200, p21, p22,
      p23, e40, e50, pcm, du, alte buchse, alten buchsen
  other_part:
    en: >-
      bracket, frame, chassis, motor, engine, belt, chain, sprocket, gear, gearbox, coupling, bolt, nut, screw, thread,
      weld, paint, hose, pipe, cable, wire, wiring, sensor, switch, solenoid, coil, fuse, relay, battery, fan, guard,
      cover, lid, door, tyre, tire, wheel, brake, clutch plate, blade, spring, seal, gasket, o ring, ring, tank,
      radiator, exhaust, pulley, impeller, valve, filter, nozzle, board, mount, rubber, linkage, arm, plate, handle,
      lever, teeth, tooth, ball bearing, wheel bearing, roller bearing, needle bearing, motor bearing, headset bearing,
      ball joint, track rod, tie rod, push rod, pushrod, drive shaft, pto shaft, prop shaft, shear pin, roll pin, split
      pin, cotter pin, knee, knuckle, customer, operator, driver, wife, boss man, box, packaging, label, floor, roof,
      thorn bush, gorse bush, rose bush, bramble bush, rubber bush, rubber bushing, poly bush, sway bar bushing, cable
      bush, capacitor, windings, brushes, carton, plug, connector, rope, ram, cylinder, piston, pallet, mudguard,
      bucket, deck, shelf, encoder, my back, headset, cage, cassette, bellows, screen, rail, roller, track rod end,
      decal, sticker, silencer, foam, crate, handrail, laptop, projector, ball race, race, tarp, tarpaulin, contactor,
      volute, shunt, plastics, ladder, rung
    de: >-
      halter, halterung, konsole, rahmen, motor, riemen, kette, ritzel, zahnrad, getriebe, kupplung, schraube, mutter,
      gewinde, naht, lack, schlauch, leitung, rohr, kabel, sensor, schalter, spule, sicherung, relais, batterie, akku,
      lüfter, haube, deckel, abdeckung, blech, tür, reifen, rad, bremse, bremsbelag, messer, feder, dichtung,
      simmerring, ring, tank, kühler, auspuff, scheibe, ventil, filter, düse, platine, gummi, hebel, griff, zahn,
      kugellager, radlager, wälzlager, nadellager, rollenlager, motorlager, tretlager, steuerkopflager, kugelkopf,
      spurstange, gelenkwelle, zapfwelle, scherbolzen, splint, knie, kunde, fahrer, chef, frau, karton, verpackung,
      boden, dach, netzwerkbuchse, ladebuchse, steckbuchse, usb buchse, gummibuchse, gummilager, steckdose, stecker,
      kontakt, kondensator, wicklung, käfig, kolben, zylinder, seil, regal, schieber, kessel, pfosten, dübel, schiene,
      gelenkkopf, kupplungsbelag, kupplungsbeläge, bremsbeläge, palette, tor, aufkleber, geländer, gurt, laptop,
      heizstab, estrich, kiste, bremssattel, filtersack, gebläse, schutz, laminat
  # What follows is a guess, a fear or a plan
  supposed:
    en: >-
      if, whether, unless, would, might, maybe, perhaps, possibly, probably, afraid, worried, worry, fear, feared,
      suspect, suspected, reckon, reckoned, assumed, convinced, was sure, swore, blamed, claims, expected, expecting,
      plan, planning, going to, in case, avoid, prevent, before they, before it, read that, heard that, supposed to,
      wonder, wondering, guess, risk, hoping, hope, apparently, says, said, thought it, thought the, thought they,
      thought that, thought i, thought my, thought we, could be, could have, could cause, bet, reported the, reported a,
      panicked, any that, planned, suspects, reckons, wants, plans, wondered, thinks, worries, insisted, claimed,
      rumour, told me, want to, will be, will need, should be, photos of, pictures of, ideally, should, will, intend,
      could someone, what happens, wish, manual says, book says
    de: >-
      ob, falls, würde, würden, könnte, könnten, wäre, vielleicht, vermutlich, eventuell, angeblich, angst, sorge,
      befürchten, befürchtet, vermuten, vermutet, verdacht, dachte, dachten, gedacht, getippt, tippte, meinte,
      behauptet, will, möchte, möchten, sollen, sollte, geplant, planen, damit, vermeiden, bevor, gelesen, gefahr,
      erwartet, gerechnet mit, hoffentlich, sei, seien, gewettet, tippe, tippt, befürchte, vermute, glaubt, glaubte,
      schwört, wollen wir, meint dass, hab gehört, habe gehört, würd, wären, könne, sollten, man liest, plane, theorie,
      hatte geschworen, was passieren, müssten, laut kunde, laut fahrer, soll getauscht, schön wär
  sought:
    en: >-
      check for, checked for, look for, looked for, looking for, inspected for, inspect for, watch for, examined for,
      plan for, plan is, after photos of, looking at whether, braced for
    de: >-
      gesucht nach, suchen nach, gesucht, achten auf, prüfen auf, geprüft auf, lehrbuch steht, steht viel über, verkaufe
  # The sentence is about another bush or another time
  earlier:
    en: >-
      last year, years ago, last time, previous, old one, old ones, old bush, old bushes, old bushing, old bushings, old
      machine, used to, back then, last season, neighbour, neighbor, last set, the originals, in the past, once had
    de: >-
      letztes jahr, vor jahren, damals, vorgänger, die alten, der alten, alte buchse, alten buchsen, nachbar, letzten
      mal, vorjahr, früher hatte, früher war, früher mal
  new_part:
    en: "spare, out of the box, in the box, arrived, delivered, delivery, ordered, unpacked, in the packet"
    de: "ersatzteil, ersatzbuchse, geliefert, lieferung, bestellt, ausgepackt, originalverpackt"
  by_design:
    en: >-
      on purpose, by design, how it is made, how they are made, at the factory, from the factory, meant to be, supposed
      to be, as it should be, as they should be, that is normal, is the butt joint, is the seam, is the split, are the
      grease pockets, are grease pockets, for the wiki, for anyone wondering, a wrapped bush has, a new one has, a new
      one is, out of the bag they, like a golf ball, as in the catalogue, like the picture
    de: >-
      gehört so, muss so, so gewollt, wie es sein soll, ist die stoßfuge, sind stoßfuge, sind schmiertaschen, sind die
      schmiertaschen, fertigungsbedingt, entspricht der zeichnung, im neuzustand ist, wie ein golfball, auf dem
      katalogbild, wie im katalog, ab werk sind, ab werk ist, ab werk so
  inspected:
    en: >-
      inspected, examined, checked, measured, looked at, looked over, once over, went over, went through, had a look,
      had a good look, gauged
    de: >-
      geprüft, mitgeprüft, kontrolliert, angeschaut, angesehen, angeguckt, begutachtet, vermessen, nachgemessen,
      kontrolle, prüfung, durchsicht, inspiziert, gecheckt, untersucht, überprüft, erstmusterprüfung, abgesucht
  none_found:
    en: >-
      found none, none found, found nothing, nothing found, cannot be found, cannot be seen, not be found, were not
      found
    de: >-
      ohne befund, nicht festgestellt, nichts gefunden, keine gefunden, nicht gefunden, nicht zu sehen, nicht zu
      erkennen
  elsewhere:
    en: >-
      rest, remainder, other, others, elsewhere, middle, around, all round the, in between, beside it, otherwise,
      unloaded side, top one, bottom one, right leg, left leg, right one, left one, for years, at first, outside the,
      same bush, same bushes, identical, neighbouring, its twin, long stroke
    de: >-
      drumherum, daneben, dazwischen, sonst, ansonsten, rest, restliche, übrige, übrigen, andere, anderen, mitte,
      ringsherum, anfangs, beim einbau, jahrelang, gleiche buchse, gleichen buchsen, dieselben, dieselbe, nachbarbuchse
  greased_kind:
    en: "dx, pom, acetal, dimple, dimpled, grease pocket, lube pocket"
    de: "dx, pom, schmiertasche, näpfchen, noppen, fetttasche, schmiertaschen, fetttaschen"
  sound:
    en: >-
      fine, good, perfect, intact, spotless, ok, okay, alright, all right, sound, mint, immaculate, pristine, flawless,
      unmarked, untouched, undamaged, healthy, serviceable, innocent, as new, like new, good as new, in good order,
      nothing wrong, nothing to report, no fault, not a mark, no marks, no damage, within spec, in spec, within
      tolerance, in tolerance, great, refitted, reused, went back in, put them back, straight back in, left alone, all
      its teflon, like the day, spot on, no defects, faultless, blameless, good condition, excellent, unharmed,
      satisfactory, happy with, within limits, right as rain, showroom, pass for new, without a mark, cannot fault,
      staying put, stays in, stay in, all there, nothing amiss, good to go, good for another, good for years, fit for
      service, none found, in good shape, in good nick, not the problem, not the culprit, sweet, decent, passed every
      check, passed inspection, passed the check, back to work, same bush in, straight back together, factory fresh,
      found none, found nothing, going back in, looked healthy, released for further service, not confirmed, fit for
      further
    de: >-
      einwandfrei, tadellos, makellos, in ordnung, io, ok, okay, top, bestens, prima, perfekt, gut, heil, intakt,
      unbeschädigt, unversehrt, unauffällig, wie neu, neuwertig, ohne befund, kein befund, keine spur, nichts dran, nix
      dran, spielfrei, maßhaltig, in toleranz, im maß, unschuldig, wieder eingebaut, wieder rein, bleiben drin, bleibt
      drin, kerngesund, astrein, picobello, ohne mangel, ohne beanstandung, nichts zu beanstanden, am ersten tag,
      tipptopp, bestem zustand, gutem zustand, fehlt nix, fehlt nichts, fehlt gar nichts, kann bleiben, können bleiben,
      darf bleiben, dürfen bleiben, weiterverwendet, in der toleranz, bestanden, gesund, sauberes tragbild, keine
      beanstandung, kein mangel, fehlerfrei, schadlos, hübsch, keinerlei mängel, keine mängel, freigegeben, entwarnung,
      weiterlaufen, keine gefunden
  some:
    en: >-
      some, little, bit, few, small, slight, light, patch, speck, spot, dot, fleck, speckle, island, here and there, in
      places, partly, isolated, trace, tiny, peek, freckle, gleam
    de: >-
      etwas, wenig, bisschen, klein, leicht, fleck, punkt, pünktchen, vereinzelt, stellenweise, teilweise, insel,
      einzelne, paar, punktuell, schimmert, sprenkel, kleine, kleinen, inseln, inselchen, stellen, hauch
  most:
    en: >-
      most, mostly, all, all over, everywhere, entire, whole, completely, fully, large, lots, almost, nearly,
      throughout, totally, extensive, widely, majority, three quarters
    de: >-
      überall, komplett, ganz, gesamt, großflächig, flächig, überwiegend, größtenteils, vollständig, völlig, fast,
      weitgehend, großteil
  edge:
    en: >-
      edge, one end, one side, one sided, both ends, opposite ends, rim, diagonal, corner, lopsided, tapered, conical,
      bell mouthed, uneven, the ends, mouth, outer end, other end, one half, first few mm, last few mm, top front,
      bottom rear, wedge, front end, rear end, outboard, inboard, outer mm, inner mm, first mm, last mm, outermost, far
      end, near end, one mouth, opposite side, extreme end
    de: >-
      kante, rand, ränder, einseitig, einer seite, einem ende, beiden enden, diagonal, konisch, ungleichmäßig, über
      kreuz, trompetenförmig, stirnseite, vorne oben, hinten unten, vorn oben, andere ende, keilförmig, eine seite,
      ersten millimeter, äußeren millimeter, äußersten, äußeren mm, ersten mm, vorne unten, hinten oben, ersten
      millimetern, äußeren millimetern, rändli, zuoberst
  local:
    en: >-
      one spot, single spot, one place, one patch, single patch, one point, localised, localized, local, one small area,
      single, coin sized, thumbnail
    de: >-
      einer stelle, eine stelle, örtlich, lokal, einzelne stelle, einzelnen, einzelner, einzige, einem punkt,
      fingernagelgroß, einzelnen bronzefleck
  narrow: {en: "narrow, thin line, thin band, thin strip", de: "schmal, strichförmig, linienförmig"}
  all_round:
    en: >-
      all the way round, all the way around, whole way round, full 360, 360 degrees, 360 grad, right round, entire
      circumference, full circumference, whole circumference, all round, whole 360, all 360
    de: "ringsum, rundum, rundherum, 360 grad, ganzen umfang, vollen umfang, gesamten umfang"
  lengthwise:
    en: "lengthwise, axial, longitudinal, along the length, lengthways, end to end"
    de: "längs, axial, achsrichtung, einpressrichtung"
  red:
    en: "red, reddish, brown, brownish, cocoa, rust coloured, rust colored, orange"
    de: "rot, rotbraun, braun, rötlich, bräunlich, kakao, rostbraun, rostrot, rostfarben"
  white: {en: "white, whitish, chalky", de: "weiß, weißlich"}
  powder:
    en: "powder, powdery, deposit, crust, residue, stain, debris, bloom, oxide, dust, fluff"
    de: "pulver, pulvrig, ablagerung, kruste, rückstand, abrieb, mehl, oxid, puder, staub"
  mark:
    en: "mark, band, stripe, track, line, strip, zone, pattern, contact"
    de: "spur, streifen, band, marke, tragbild, zone, trägt"
  oil:
    en: "oil, atf, hydraulic fluid, transmission fluid, fuel, diesel"
    de: "öl, getriebeöl, hydrauliköl, motoröl, kraftstoff, diesel, thermalöl"
  dry: {en: "dry, dried, dries", de: "trocken, trocknet, abtrocknen, trockenlauf"}
  sometimes:
    en: >-
      sometimes, occasionally, alternately, alternating, intermittent, periodically, daily, every day, every night,
      every shift, now and then, on and off, in between, from time to time, in turn, regularly
    de: >-
      manchmal, gelegentlich, abwechselnd, zeitweise, wechsel, täglich, ab und zu, hin und wieder, zwischendurch, mal,
      regelmäßig, immer wieder
  gone:
    en: >-
      gone, missing, used up, depleted, exhausted, ran out, run out, vanished, disappeared, nothing left, no trace, lost
      all, lost its
    de: "weg, fehlt, verbraucht, aufgebraucht, runter, verschwunden, nichts mehr, nix mehr"
  empty:
    en: >-
      empty, hard crumbs, crumbs, blocked, clogged, painted over, caked, baked, hardened, rock hard, gone hard, crusty,
      lack, starved, insufficient, forgot, forgotten, missed, skipped, overdue, neglected, dried out, dried up, never
      filled, unfilled, nobody greased, no one greased, snapped off, broken off line, hard residue
    de: >-
      leer, verharzt, verhärtet, hart, ausgetrocknet, eingetrocknet, vertrocknet, mangel, vergessen, versäumt, zu wenig,
      verkrustet, verstopft, abgerissen, nie befüllt, bröselig, verkokt, harte krümel, krümel, überlackiert
  black:
    en: "black, dark, grey, gray, sticky, thick, gritty, metallic"
    de: "schwarz, dunkel, grau, zäh, klebrig, dick"
  oversize:
    en: >-
      oversize, too big, too large, too wide, too thick, over tolerance, enlarged, stretched, over size, out of
      tolerance, above tolerance, bored big, bored large, worn oval, over drawing, over the drawing, over nominal, over
      the limit, too fat, thou fat, top limit, upper limit, top of tolerance, thou over, over top, bigger than,
      anynumber over, belowone over, over what the
    de: >-
      zu groß, zu weit, übermaß, aufgeweitet, zu dick, ausgeweitet, über toleranz, über maß, oberen maß, obermaß, oberen
      toleranz, oberkante toleranz, über zeichnung, über nennmaß, über soll, größer als, zu stark
  plated:
    en: "plated, platers, chromed, chroming, replated, rechromed, nickel plated, powder coated"
    de: "verchromt, hartverchromt, vernickelt, verchromen, aufgechromt, galvanik zurück"
  undersize:
    en: >-
      undersize, too small, too narrow, under tolerance, shrunk, smaller, closed up, under size, zero, no gap, nil,
      bottom limit, lower limit, tight side, very bottom, n7, k6, m6, under h7, h6 instead, h7 instead
    de: >-
      zu klein, untermaß, enger, kleiner, zugegangen, null, unter maß, zu knapp, unteren maß, knapp geraten, unterkante
      toleranz, unter h7, n7, k6, m6, h6 statt
  # What is seen
  bronze:
    en: "bronze, copper, coppery, brass, brassy, gold, golden, sinter, yellow metal, goldy, goldish, sintered"
    de: >-
      bronze, kupfer, messing, gold, golden, sinter, kupferfarben, bronzefarben, kupfrig, goldig, bronzen, rötlichgelb,
      messingfarbe, kupferfarbe
  to_bronze:
    en: "down to bronze, through to bronze, worn to bronze, down to copper, down to brass, through to copper"
    de: "bis auf bronze, bis zur bronze, bis in bronze, bis aufs kupfer"
  worn:
    en: >-
      wear, worn, wore, wearing, abraded, abrasion, rubbed, chewed, ground down, thinned, wall loss, filed, ground away,
      shredded, planed, machined away, ripped up, ate the, eats bushes, eating bushes, filed off, rasped, shaved down,
      sanded away, scoured off, thinning, shaved off
    de: >-
      verschleiß, verschlissen, verschleißt, abgenutzt, abnutzung, abgerieben, abgetragen, abtrag, eingelaufen,
      abgelaufen, abgeschliffen, runtergelaufen, wandverlust, runter, abgeraspelt, weggeschliffen, abgeschmirgelt,
      weggefeilt, abgehobelt, runtergehobelt, weggehobelt, abgeschabt, ausgelaufen, runtergeraspelt, weggeschmirgelt,
      runtergeschmirgelt, weggeraspelt, runtergefeilt, abgefeilt, weggeschabt, frisst buchsen
  worn_through:
    en: >-
      worn through, wore through, worn away, wore away, worn off, wore off, down to steel, down to metal, down to
      backing, through to steel, metal on metal, metal to metal, bare metal, steel showing, paper thin, nothing left, no
      lining left, no coating left, no ptfe left, metal contact, bare patch, rubbed through, right through, through to
      metal, worn to steel, worn to metal, shaved to metal, to the backing, hardly any lining, hardly any coating,
      hardly any ptfe, hardly any teflon, barely any lining, barely any coating, runs on steel, little lining left
    de: >-
      durchgerieben, durchgelaufen, durchgescheuert, durchgeschliffen, bis auf stahl, bis aufs metall, bis zum stahl,
      bis auf stahlrücken, metall auf metall, weggerieben, keine laufschicht mehr, keine beschichtung mehr,
      metallkontakt, nix mehr übrig, nichts mehr übrig, nichts übrig, blankgerieben, sind durch, ist durch, sind sie
      durch, ist sie durch, war durch, waren durch, komplett durch, bis auf rücken, kaum noch belag, kaum noch schicht,
      kaum noch beschichtung, kaum noch laufschicht, kaum noch teflon
  bare_steel: {en: "bare steel, plain steel, mild steel", de: "blanker stahl, baustahl"}
  even:
    en: >-
      evenly, uniform, even wear, even all, even across, smooth wear, smooth and even, all alike, all the same, same all
      round, equally, full width
    de: "gleichmäßig, gleichförmig, gleich weit, überall gleich, volle breite, ganze breite"
  grey_green:
    en: >-
      grey green, gray green, greenish grey, greenish gray, grey film, gray film, transfer film, ptfe film, transfer
      layer, bedded in, bedding in, break in, smooth coating, lead coloured, lead colored, grey sheen, turns easier,
      stabilised, stabilized, stayed put, stopped growing, none come back, then stopped, levelled off, leveled off,
      greeny grey, grey coat, gray coat, grey smear, grey skin, grey haze, dull grey, trace of grey, grey bloom, grey
      track, run in nicely, just running in, dark coat, thin film, went flat, pencil lead, easier than on day, dark
      deposit, remained constant, grey stuff, grey coating, pencilled, freed up
    de: >-
      graugrün, grau grün, grauer film, transferfilm, übertragungsfilm, einlaufspuren, einlaufphase, ptfe film, grauer
      belag, seidig, seidenmatt, grauer schleier, graue deckschicht, steht seitdem, seitdem stabil, seitdem konstant,
      hat sich gelegt, hörte auf, beruhigt, eingependelt, grauer hauch, graue spur, grünlich grau, grauer schimmer,
      grauer überzug, leichter als am ersten, geschlossener film, seither konstant, film auf achse, film auf welle, film
      auf bolzen, dunklen film, matter hauch, grau überzogen, geschmeidiger
  scoring:
    en: >-
      score, scoring, scratch, groove, gouge, scuff, furrow, ridge, striation, scar, ploughed, plowed, tramline, fine
      lines, scratchy, deep lines, lines all round, lines running, tram lines, tracks going, scraped
    de: >-
      riefe, riefig, kratzer, zerkratzt, verkratzt, rille, furche, schramme, schleifspuren, geriefelt, zerfurcht,
      schicht aufgerissen, teflon aufgerissen, zerschrammt, riefen
  dirt:
    en: >-
      dirt, dirty, sand, sandy, grit, gritty, dusty, mud, muddy, swarf, particle, contamination, contaminated, embedded,
      foreign matter, filings, metal chips, shavings, soil, cement, abrasive, muck, grime, quarry, grains, slag, weld
      spatter, gravel, silt, ash, sawdust, seal torn, torn seal, seal missing, missing seal, no seal, wiper torn, torn
      wiper, boot split, split boot, unsealed, bellows torn, bellows split, gaiter torn, casting chips, sparkly,
      glittery, pressed into lining, stuck in lining, pressed into teflon, bedded into, embed, dunes, cullet, wiper
      missing, wiper ring missing, stone dust, cement dust, grinding dust, full of dust, brick dust, buried in, stuck in
      surface, stuck in them, trapped, no bellows, no wiper, filter left out
    de: >-
      schmutz, verschmutzt, verschmutzung, dreck, verdreckt, sand, staubig, späne, partikel, fremdkörper, eingebettet,
      körner, körnchen, schlamm, erde, zement, steinchen, verunreinigung, verunreinigt, zunder, schlacke, kies, quarz,
      korund, strahlgut, schleifstaub, dichtung gerissen, dichtung defekt, dichtung fehlt, abstreifer defekt, abstreifer
      fehlt, keine dichtung, ohne dichtung, faltenbalg gerissen, manschette gerissen, gussspäne, drehspäne, metallspäne,
      abstreifer gerissen, glitzer, glitzert, glitzernde, eingedrückte, stecken in schicht, stecken im belag, steckt im
      belag, steinstaub, zementstaub, voller staub, splitt
  flaking:
    en: >-
      flake, flaking, peel, spall, delaminate, delamination, chipped, chunk, lifting off, lifted, came off, come off,
      coming off, broken out, broke out, breaking out, breaking away, broken away, broke away, broken off, breaking up,
      pieces missing, bits missing, crumble, detached, debonded, blister, separating, fragment, popped out, popping out,
      out in pieces, sharp edged, mosaic, breaks out, dropped out in, flap of liner, bits dropped out, pieces dropped
      out, pieces lying, lying loose, pieces the size
    de: >-
      abgeplatzt, abplatzung, abplatzen, platzt ab, abgeblättert, blättert, abblättern, abgelöst, ablösung, löst sich,
      ausgebrochen, ausbruch, ausbrüche, herausgebrochen, bricht aus, brechen aus, bröckelt, abgebröckelt,
      ausgebröckelt, schält, abgeschält, schollen, blasen, zerbröselt, stücke fehlen, stücke raus, stückchen, plättchen,
      rausgebrochen, rausgeplatzt, bröselt, scharfkantig, mosaik
  cracks:
    en: >-
      crack, crazed, crazing, fracture, fissure, hairline, spider web, cobweb, crazy paving, dried mud, network of,
      broken in two, in pieces
    de: >-
      riss, rissig, gerissen, haarriss, anriss, sprünge, spinnennetz, netz feiner, craquele, pflaster, rissen,
      gebrochen, zerbrochen
  burnt:
    en: >-
      burnt, burned, melt, molten, char, scorch, blued, bluish, cooked, fried, smoke, smoking, heat tint, temper colour,
      temper color, heat marks, blackened, toasted, straw coloured, straw colored, gone blue, smeared like, gone straw,
      smeared across, smeared out, candle wax, shaft blue, pin blue, went blue, turned blue, are blue, is blue, was
      blue, steel blue, straw and blue, burning smell
    de: >-
      verbrannt, geschmolzen, angeschmolzen, aufgeschmolzen, verschmort, verkohlt, bläulich, anlauffarbe, qualm, qualmt,
      rauch, geraucht, verschmiert, ausgeglüht, brandspuren, glüht, blau angelaufen, strohgelb, ist blau, sind blau, war
      blau, blau verfärbt
  deformed:
    en: >-
      squeezed, extruded, extrusion, crushed, squashed, flattened, deformed, deformation, mushroomed, oval, egg shaped,
      cold flow, mashed, flowed, pushed out sideways, pressed flat, oozed, pockets closed, pockets flattened, rolled
      out, pressed shut
    de: >-
      gequetscht, zerquetscht, herausgequetscht, rausgequetscht, ausgequetscht, herausgedrückt, rausgedrückt, verformt,
      verformung, deformiert, plattgedrückt, platt, oval, ausgewalzt, zerdrückt, verquetscht, weggeflossen, geflossen,
      zugedrückt, plattgewalzt, weggedrückt, breitgedrückt, platt gedrückt, abgedrückt
  paste:
    en: >-
      paste, pasty, sludge, gunk, goo, gooey, goop, gummy, gummed, slurry, tar, lapping compound, gunge, slime, putty,
      black muck, black mess, black stuff, wad, clay, clay like, grease mixed, mixed with grease, plasticine, shoe
      polish, black crud, dark crud
    de: >-
      paste, pastös, pampe, schmiere, schmodder, brei, matsch, schmand, schmant, verklebt, schlonz, schwarze masse, zähe
      masse, graue masse, schleifpaste, kitt, knete, verklumpt, schuhcreme, lehmig, fett vermischt, schwarzer schmier,
      batz, knetwulst, kittartig, wulst im spalt, zähen masse, masse aus, anthrazitfarbene masse
  grease:
    en: >-
      grease, greasy, regrease, lube, lubed, lubricant, lubricate, lubrication, relubricate, oiled, moly, mos2, wd40, wd
      40, anti seize, copper slip, copper paste, nipple, spray oil, chain oil, oil can, drop of oil, penetrating oil,
      autolube, auto lube, lubricator, grease line, grease gun, molykote, squirt of oil, spray lube
    de: >-
      fett, fettig, gefettet, eingefettet, nachgefettet, fetten, geschmiert, abgeschmiert, nachgeschmiert,
      nachschmierung, schmierung, schmierstoff, schmiermittel, schmierfett, schmieren, geölt, eingeölt, kriechöl,
      kupferpaste, fettpresse, schmiernippel, nippel, zentralschmierung, sprühöl, tropfen öl, kettenöl, kettenspray,
      montagepaste, schmierstoffgeber, fettleitung, schmierleitung, molykote, molyfett, sprühfett, wd40, wd 40, mos2,
      graphitfett
  pocket:
    en: "pocket, dimple, indents, grease pocket, indentation"
    de: >-
      schmiertasche, tasche, näpfchen, fettdepot, fetttasche, noppen, schmiernapf, näpfe, schmiertaschen, fetttaschen
  ran_dry:
    en: >-
      bone dry, starvation, unlubricated, ungreased, never greased, not been greased, never seen grease, not seen
      grease, no grease left, no grease in, no grease reaching, no grease getting, not take grease, cannot take grease,
      dry as a, out of grease, no grease at all, without grease for, not a trace of grease, never had grease, had run
      dry, has run dry, ran dry for
    de: >-
      trockengelaufen, trocken gelaufen, knochentrocken, furztrocken, staubtrocken, mangelschmierung, ungeschmiert, nie
      geschmiert, nie abgeschmiert, nie gefettet, kein fett mehr, nie fett gesehen, kein fett gesehen, nimmt kein fett,
      kein fett an, kein gramm fett, ohne fett eingebaut, ohne fett montiert, nicht abgeschmiert, kein tropfen fett
  mounted_dry:
    en: "fitted dry, assembled dry, installed dry, put in dry"
    de: "trocken montiert, trocken eingebaut, trocken verbaut"
  pits:
    en: >-
      pit, pitted, pitting, crater, cavity, cavitation, pockmark, pinhole, small holes, little holes, tiny holes,
      hollowed, hollows, spongy, honeycomb, moth eaten, marbles, sandblasted, peppered, pocked, pinprick, vapour
      bubbles, vapor bubbles, bubbles, needle holes, pecked, sponge, pumice, round holes, deep holes
    de: >-
      grübchen, krater, löcher, löchrig, lochfraß, kavitation, ausgehöhlt, aushöhlung, narbe, narbig, pitting,
      vertiefungen, schwammartig, nadelstiche, prasselt, sandgestrahlt, zernarbt, dampfblasen, luftblasen,
      blasenbildung, nadeln, zerstochen, implodieren, ausgestochen, rausgepickt, nadel, löchlein, bimsstein, zerklüftet,
      bläschen, kiesel drin
  washed_out:
    en: >-
      washed out, washed away, washout, wash out, eroded, erosion, flow marks, flow lines, flow pattern, flow direction,
      direction of flow, channel, river, riverbed, scoured, flushed away, rivulet, streaks from hole, downstream, fan
      shaped, comet, streaks, gully, streamline, plume, tongue shaped, follows the flow, from the inlet, from feed hole
    de: >-
      ausgewaschen, auswaschung, ausgespült, ausspülung, weggespült, weggewaschen, erosion, erodiert, strömungsspuren,
      strömungsrichtung, fließspuren, fließrichtung, rinnen, kanäle, flussbett, fahne, schweif, stromab, fächerförmig,
      hinter ölbohrung, abgewaschen, ausgeschwemmt, freigespült, strömung, zungenförmig, folgt ölstrom, ab zulauf,
      spülstrom, in fließrichtung, strahl, zungen
  etched:
    en: >-
      etch, eaten, verdigris, patina, green, greenish, turquoise, dissolved, attacked, leached, blue green, decomposed,
      rotted, mushy, eats away, gone porous, gone pink, blue crust, blue powder, green powder, green crust
    de: >-
      angeätzt, verätzt, geätzt, zerfressen, angefressen, weggefressen, grünspan, grün, grünlich, aufgelöst,
      angegriffen, zersetzt, türkis, mürbe, weggegammelt, zerfallen, unterwandert, blaugrün, giftgrün, weggeätzt,
      pechschwarz, fleckig und porös
  swollen:
    en: >-
      swell, swollen, puffed, puffy, bloated, thicker, thickened, thickness increased, wall grown, wall grew, wall
      gained, gained thickness, grown, volume increased, expanded, ballooned, gone soft, softened, soaked up, fatter,
      plumped, fattened, gained material, heavier than, wall more than new, measures more than
    de: >-
      gequollen, aufgequollen, quillt, quellung, quellen, dicker, aufgedunsen, wanddicke zugenommen, aufgeweicht,
      zugelegt, gewachsen, volumen zugenommen, volumenzunahme, aufgegangen, aufgebläht, dick und weich, vollgesogen,
      mehr wand, zugenommen
  discoloured:
    en: >-
      discoloured, discolored, discolouration, discoloration, faded, fading, yellowed, yellowing, yellowish, bleached,
      colour change, color change, changed colour, changed color, different colour, different color, pale, darkened,
      tarnished, changed shade, different shade, off colour, off color, odd colour, odd color, lighter, gone pale,
      turned yellow, gone yellow, colour different, tint, tinge, funny colour, funny color, shade, milky, tea colour,
      gone brown, gone cream, brownish shade, darker, paler, colour is, original colour, original color, same colour
    de: >-
      verfärbt, verfärbung, vergilbt, ausgeblichen, verblichen, verblasst, ausgebleicht, farbveränderung, farbänderung,
      farbe verändert, farbe geändert, andere farbe, gelblich, nachgedunkelt, angelaufen, farbton, heller, dunkler,
      blass, farbunterschied, farbe anders, verschossen, käsig, farbe, milchig, gelb geworden, ausgeblasst, gilb,
      bräunlich geworden, anderen ton, ocker, bräunlich statt, ausgeschossen, cremeweiß, gefärbt gelb
  edge_wear:
    en: >-
      edge loading, edge loaded, edge pressure, funnel shaped, bell mouth, bellmouth, crescent, half moon, diagonally
      opposite, opposite corners, trumpet, funnel, wedge shaped, tapering
    de: >-
      kantenpressung, kantenträger, kantenlauf, kantenläufer, trichterförmig, trompetenartig, sichel, sichelförmig,
      halbmond, diagonal gegenüber, schräg gegenüber, ring an stirnseite, trichter
  bulge:
    en: >-
      bulge, bump, lump, high spot, hump, pressure mark, raised spot, raised area, trapped behind, chip behind, pimple,
      between it and housing, between bush and housing
    de: "beule, wölbung, aufwölbung, aufgewölbt, buckel, erhebung, druckstelle, ausbeulung, span hinter"
  imprint:
    en: >-
      imprint, brinelling, brinell, witness mark, impression, trough, dished, hollow at contact, footprint, print of,
      bare spot
    de: "abdruck, eindruck der welle, stillstandsmarke, riffel, mulde, berührlinie, eingegraben, scharf begrenzt"
  tool_marks:
    en: >-
      tool marks, cutter marks, chatter marks, machining marks, reamer marks, drill marks, fuzz, fuzzy, frayed, fibres,
      fibers, furry, stringy, hairy, cut edge, cutter chatter, ragged, whiskers, cross hatch, crosshatch, strings of
      plastic, grey curls, gray curls
    de: >-
      werkzeugspuren, rattermarken, bearbeitungsspuren, schneidspuren, bohrspuren, flusen, fusseln, ausgefranst,
      fransen, fasern, meißelspuren, meißel, fäden, schnittkante, fransig, faserig, fusselig, vorschubrillen im
  dented:
    en: >-
      dent, nick, burr, burred, kinked, buckled, dinged, hammer marks, sheared, peened, bent over, rolled over, skived,
      sliver, scraped off, folded, bruised, no lead in, sharp shaft end, notch, kink, creased, flange bent, joint
      stepped, joint overlapping, ridden up, rucked up, peeled a strip, seam overlapping, curl of, flap of coating,
      stepped over, shaved a strip
    de: >-
      delle, eingedellt, verbeult, grat, macke, gestaucht, geknickt, schlagspuren, hammerspuren, abgeschert, umgebogen,
      verdrückt, aufgeschoben, hochgedrückt, umgeknickt, zusammengeschoben, angestaucht, span abgehoben, schlagstellen,
      kerbe, keine einführfase, ohne einführfase, span aus laufschicht, knick, stoßfuge versetzt, bund verbogen,
      überlappt, stoß übereinander, eingedrückter rand, schlagmarken
  rust:
    en: >-
      rust, rusty, corrosion, corroded, corrode, oxidised, oxidized, oxidation, scab, red oxide, scabby, gone orange,
      orange, brown scale, rust scale, rust streaks, rusted, scaly, flaky rust, ginger fur, orange fur
    de: >-
      rost, rostig, verrostet, angerostet, gerostet, korrosion, korrodiert, oxidiert, flugrost, festgerostet,
      rostnarben, rostet, rostfleck, rostpickel, unterrostet, rostpusteln, angegammelt, rostbrühe, rostwasser,
      rostschicht, gammel, fuchsrot, schuppig, pocken, pickel, pusteln, braun verkrustet, schuppen haben
  galvanic:
    en: >-
      galvanic, electrolytic, contact corrosion, white rust, bimetallic, white fur, white fluff, white crust, zinc
      eaten, zinc consumed, white deposit, white oxide, white fluffy, white crud, white powder, white corrosion, white
      mush, white bloom, white gunk, white jelly
    de: >-
      kontaktkorrosion, galvanisch, weißrost, ausblühung, elektrochemisch, lokalelement, blüht weiß, blüht aus, weiß
      ausgeblüht, aufgeblüht, blüht auf, weißer belag, zink aufgezehrt, alu weggegammelt, alu zerfressen, alu zerfallen,
      weißes pulver, blüht weiß aus, puderzucker, weiße kruste, weiße ausblühungen, weißem zeug, weißes zeug, weißer
      kranz
  fretting:
    en: >-
      fretting, fretted, bleeding, bleeds, weeping rust, rust dust, rust powder, cocoa, black spots backing, black
      scuffed, mirrored in seat, matching marks, housing flexes, housing breathes, rub marks backing
    de: >-
      passungsrost, reibrost, reibkorrosion, tribokorrosion, schwingungsverschleiß, blutet, roststaub, rostmehl,
      rostpulver, kakaopulver, gegenbild, atmet, scheuerstellen, reibspuren rücken, schwarze flecken rücken,
      kakaofarben, kakao, reibstellen, spiegelbildlich
  rough:
    en: >-
      rough, roughness, coarse, sandpaper, like a file, unground, not ground, never ground, only turned, just turned, as
      turned, turning marks, lathe marks, lathe, feed marks, poor finish, bad finish, spiral, helical, welded up, flap
      disc, angle grinder, hot rolled, black bar, mill scale, fingernail catches, rasp, raw bar, like a thread, catches
      fingernail, catches nail, feel with fingernail, cheese grater, home made pin, tool pitch, evenly spaced, old
      scored, turned finish, not reground, unmachined, off the tool, off the lathe, straight off lathe, zipper, like a
      zip, like a record, turning grooves, screw thread, thumbnail catches, took a file, snag, pulls threads, made with
      a file, rz fiveplus, skipped the grinding
    de: >-
      rau, rauh, rauheit, rautiefe, grob, drehriefen, drehrillen, drehspuren, nur gedreht, ungeschliffen, nicht
      geschliffen, schmirgelpapier, schleifpapier, feile, geschruppt, drall, schallplatte, fächerscheibe, geflext,
      walzhaut, unbearbeitet, fingernagel hakt, raspel, schwarzmaterial, roh, nich geschliffen, nie geschliffen,
      fingernagel hängen, fingernagel spürbar, fingernagel fühlbar, reibeisen, käsereibe, ohne nachzuarbeiten, nicht
      nachgearbeitet, vorschubrillen, vorschub, gedreht statt, nagelfeile, ohne schleifen, rillig, schruppen, selbst
      gedreht, wie ein gewinde, rz fiveplus, katzenzunge, mit der flex
  polished:
    en: >-
      polished, mirror, lapped, superfinished, super finished, too smooth, very smooth, extremely smooth, glass smooth,
      buffed, high gloss, chrome mirror, shaft like glass, pin like glass, rz belowone
    de: >-
      poliert, hochglanz, hochglanzpoliert, spiegelglatt, spiegelblank, spiegel, geläppt, zu glatt, sehr glatt, extrem
      glatt, aalglatt, superfinish, feinstpoliert, hochglänzend, polieren, rz belowone
  shiny: {en: "shiny, bright, gleaming, burnished", de: "blank, glänzend, glänzt"}
  moved:
    en: >-
      walked, walking, migrated, migrating, fell out, falls out, fallen out, dropped out, slides out, slipped out,
      working its way, worked its way, backed out, push out by hand, pushed out by hand, pull out by hand, with thumb,
      spun, turns with shaft, rotates with shaft, turning with shaft, rotating with shaft, no press fit, no
      interference, drops out, push in by hand, goes in by hand, by thumb, joint moved, seam moved, split moved, split
      rotated, oil hole covered, thumb pressure, pops out, rattles in housing, goes round with, halfway along, circular
      rub marks, fell into my hand, joint gapes, split gapes, different position, no grip, drops in and out, crept out,
      creeping out, creeps out, poking out, standing proud, spitting out, drops through, drops straight, falls through,
      gone half way round, turned in housing, has shifted, comes out by hand, came out by hand, came out with pin, came
      out with shaft, twirl, push it back, shove it back, slides in by hand, mm proud, millimetres proud, quarter turn,
      gone round, no longer lines up, came along with, slid out of housing, sticking out of housing, out with finger,
      out with fingers, in with finger, bush with finger, round with finger
    de: >-
      gewandert, wandert, herausgewandert, rausgewandert, mitgedreht, dreht mit, dreht sich mit, mitdrehen, mitdreht,
      verdreht, herausgefallen, rausgefallen, fällt heraus, fällt raus, herausgerutscht, rausgerutscht, rutscht,
      verschoben, von hand herausdrücken, von hand herausziehen, mit daumen, kein presssitz, von hand eindrücken, von
      hand rein, von hand raus, stoßfuge verdreht, stoßfuge woanders, rausgeschoben, wandern, daumen rausdrücken,
      karussell, fährt mit welle, entgegengefallen, entgegengekommen, hält nicht im, hält null, stoßfuge klafft,
      umlaufende spuren außen, guckt raus, steht raus, schaut raus, schiebt sich raus, fällt rein, fällt einfach durch,
      buchse fällt durch, mit finger rausdrücken, mit finger drehen, mit finger raus, mit finger herausdrücken, mit
      finger verschieben
  spinning:
    en: >-
      spins in, spinning in, turns in, turning in, rotates in, rotating in, rotated in, turned in, moves in, moving in,
      moved in
    de: "dreht im, dreht sich im, dreht in, im gehäuse gedreht, bewegt sich im"
  loose: {en: "loose, loosened", de: "lose, locker, gelockert"}
  # What is heard and felt
  play:
    en: >-
      play, slop, sloppy, backlash, wobble, wobbly, wiggle, lash, rocks, clearance, wallowed, flogged out, baggy, flops,
      floppy, slack
    de: >-
      spiel, luft, wackelt, wackelig, schlackert, ausgeschlagen, ausgeleiert, ausgenudelt, kippelt, schlabbert, eiert
  knocking:
    en: "knock, rattle, clunk, clonk, clatter, bang, thump, clank, clack, clicking"
    de: "klopft, klopfen, klappert, klappern, schlägt, poltert, klackert, klackt, scheppert, rappelt, knackt"
  squeal:
    en: >-
      squeal, squeak, squeaky, screech, chirp, creak, whistle, shriek, groan, screaming, scream, howl, howling, squawk
    de: "quietscht, quietschen, kreischt, pfeift, knarzt, knarrt, zirpt, quiekt, fiept, schreit, jault"
  grinding:
    en: "grinding noise, grinding sound, grinds, crunch, crunchy, grating, scraping noise, rasping"
    de: "knirscht, knirschen, mahlt, mahlend, schleifgeräusch, kratzgeräusch"
  stick_slip:
    en: >-
      stick slip, slip stick, stickslip, jerk, jerky, judder, stutter, chatter, shudder, stiction, jumpy, sticks and
      slips, notchy, grabby, grabs, hops, sticks then, jumps
    de: >-
      ruckelt, ruckeln, ruckgleiten, ruckartig, ruckweise, ruckt, stottert, rattert, hakelig, hakt, klebt kurz, springt
      weiter, hüpft, stockt
  binding:
    en: >-
      bind, bound up, stiff, tight, hard to turn, hard to move, difficult to turn, jam, high torque, high friction,
      heavy to turn, too little clearance, too little play, not enough clearance, zero clearance, insufficient
      clearance, hardly turns, not turn freely, not go in, nips, nip up, grips, cannot go in, cannot fit, friction
      rising, pry bar, locks up, lock up, tightens, microns clearance, microns play, drags, dragging, pinches, trips on
      torque, trips on overcurrent, both hands, self centre, had to tap, stays wherever, can barely turn, barely turn
      it, cannot enter, reluctantly, steering heavy, stalls, breakaway torque
    de: >-
      klemmt, klemmen, geklemmt, verklemmt, klemmer, schwergängig, schwergängigkeit, geht schwer, läuft schwer, dreht
      schwer, schwer drehen, kaum drehen, stramm, zu eng, zu wenig spiel, zu geringes spiel, zwängt, hohes drehmoment,
      hohe reibung, mit gewalt drehen, nur mit hebel, saugend, trägt rundum, rundum getragen, kneift, zieht fest, µm
      luft, µm spiel, nur mit gewalt, geht zäh, nur zäh, mühsam drehen, nur mit nachdruck, luft gleich null, mit zange,
      nur mit drücken
  seized:
    en: >-
      seize, seizure, frozen, froze, no longer turns, cannot turn, cannot budge, cannot rotate, welded to shaft, welded
      to pin, welded itself, welded solid, does not turn, did not turn, is stuck, got stuck, stuck fast, stuck solid,
      locks solid, locked solid, locked up, is locked
    de: >-
      festgefressen, gefressen, fresser, fressen, festgegangen, festgelaufen, blockiert, dreht nicht, dreht sich nicht,
      nicht drehen, festsitzend, ging fest, geht fest, steht fest, stand fest, welle fest, bolzen fest, mit welle
      verschweißt, mit bolzen verschweißt, komplett fest, saugt sich fest, frisst sich fest, frisst fest
  galled: {en: "gall, galling, pickup marks", de: "fressspuren, fressstellen"}
  hot:
    en: "hot, heat, overheat, warm, warms up, boiling, temperature rise, temperature rising, high temperature"
    de: >-
      heiß, hitze, überhitzt, überhitzung, warm, wärme, heißgelaufen, heißläufer, erwärmt, erwärmung,
      betriebstemperatur, betriebswarm, warmlaufen, temperatur steigt, hohe temperatur, temperatur erhöht
  very_hot:
    en: "hundredodd degrees, hundredodd c, hundredodd grad, hundredodd deg, around hundredodd"
    de: "hundredodd grad, hundredodd c"
  cold:
    en: "cold, cool, cooled, frees, free again, cools, frees again, frees up, frees off"
    de: "kalt, abgekühlt, abkühlen, wieder frei, beim abkühlen, abkühlung, löst sich wieder"
  runs_well:
    en: >-
      runs fine, running fine, runs well, running well, runs smoothly, running smoothly, works fine, working fine, works
      well, runs quietly, quiet, turns freely, moves freely, no problems, no issues, no complaints, no noise, runs
      perfectly, runs normally, runs ok, otherwise fine, routine inspection, moves fine, turns fine, dimensions fine,
      dimensions ok, measures fine, in spec, surface intact, never fitted, never used, unused, first inspection, first
      service
    de: >-
      läuft einwandfrei, läuft gut, läuft ruhig, läuft leicht, läuft sauber, läuft normal, läuft rund, leichtgängig,
      einwandfrei, keine probleme, ohne probleme, problemlos, keine geräusche, funktioniert gut, tadellos, maße stimmen,
      maße ok, nie eingebaut, unbenutzt, funktion ok, erstinspektion, erste inspektion, lauf unauffällig, sonst
      unauffällig
  failed:
    en: >-
      fail, failure, damaged, destroyed, ruined, wrecked, knackered, trashed, gave up, broken, third bush, second bush,
      third as long, half as long, lasts only, wears out quickly, is shot, are shot, toast, disintegrated, kaput, done
      for, fell apart, collapsed
    de: >-
      ausgefallen, ausfall, kaputt, defekt, zerstört, hinüber, beschädigt, schrott, versagt, dritte buchse, zweite
      buchse, drittel so lang, halb so lang, hält nur, halten nur, lagerschaden, zerlegt sich, zerbrochen, ist hin, sind
      hin
  # Circumstances
  early:
    en: >-
      premature, early, quickly, rapid, in no time, few hours, few days, few weeks, within hours, within days, within
      weeks, within minutes, after only, after just, only lasted, lasted only, short time, one week, two weeks, three
      weeks, first week, couple of days, couple of weeks, too soon, too fast, third bush, second bush, every new bush,
      lasted days, lasted weeks, not last, 3 days, 2 days, 2 weeks, 3 weeks, third as long, half as long, fraction of
      life, half a year, two months, half the life, third set, second set, fourth set, one summer, one season, few
      months, anynumber month old, anynumber months old, weeks old, anynumber week old, anynumber weeks after, two days,
      three days, after anynumber days, after anynumber weeks
    de: >-
      vorzeitig, frühzeitig, frühausfall, kurzer zeit, kürzester zeit, wenigen stunden, wenigen tagen, wenigen wochen,
      paar tagen, paar wochen, paar stunden, schon nach, bereits nach, nach nur, einer woche, zwei wochen, drei wochen,
      viel zu schnell, viel zu früh, rasch, keinen monat, keine woche, hielt tage, nach tagen, nach wochen, dritte
      buchse, zweite buchse, nach einer schicht, drittel so lang, halb so lang, halben jahr, halbes jahr, zwei monaten,
      bruchteil, dritte satz, dritter satz, zweite satz, zweiter satz, keine monate, einer saison, anynumber monate alt,
      wochen alt, nach zwei tagen
  long:
    en: >-
      years, decade, long service, long time, thousands of hours, gradually, over time, million cycles, million strokes,
      design life, rated life, calculated life, expected life, its life, as expected, its hours, their hours, original
      bushes, factory bushes, crept up slowly, since new
    de: >-
      jahre, jahren, jahrelang, jahrzehnt, lange laufzeit, langer laufzeit, langer betriebszeit, lange zeit, tausende
      stunden, allmählich, schleichend, mit der zeit, nach und nach, mio zyklen, millionen zyklen, mio hübe, gerechnet
      waren, lebensdauer erreicht, seit monaten, langsam mehr, erstausrüstung, ihre stunden, originalbuchsen, erste
      buchse, ersten buchsen
  heavy:
    en: >-
      overload, overloaded, heavy load, high load, higher load, load increased, increased load, load doubled, doubled
      load, more load, too much load, excessive load, uprated, extra weight, double the load, load went up, rated for,
      bigger motor, bigger cylinder, bigger bucket, pressure raised, pressure increased, twice the, double the, tension
      increased, overtensioned, over tensioned, weight added, now carries, built for, designed for, anynumber tonne
      instead, heavier load, heavier bucket, heavier tool, much heavier, heavier product, heavier parts, heavier
      attachment, pressure turned up
    de: >-
      überlast, überlastet, überlastung, überladen, hohe last, höhere last, hohe belastung, höhere belastung, last
      erhöht, belastung erhöht, last verdoppelt, mehr last, zu viel last, schwerere, doppelte last, lasterhöhung,
      hochgedreht, druck erhöht, ausgelegt für, größerer motor, stärkerer motor, größerer zylinder, doppelt so, zu stark
      gespannt, mehr gewicht, aufgelastet, gebaut für, statt tonnen
  fast:
    en: >-
      high speed, higher speed, high rpm, speed increased, increased speed, sped up, faster, speed doubled, speed
      raised, fast running, runs fast, rpm raised, rpm doubled, line speed, cranked up, swapped pulleys, m s
    de: >-
      hohe drehzahl, höhere drehzahl, drehzahl erhöht, hochtourig, schneller, schnelllaufend, hohe geschwindigkeit,
      drehzahlerhöhung, drehzahl verdoppelt, taktzahl erhöht, hochgesetzt, geschwindigkeit erhöht, m s
  pulsating:
    en: >-
      vibration, vibrate, vibratory, pulsating, pulsing, impact, hammering, pounding, cyclic, alternating load,
      reversing load, load reversal, fluctuating, dynamic load, shaker, unbalance, load cycles, punch press, stamping,
      breaker, compactor, crusher, compressor, eccentric, conrod, reversals, pulses, shock load, shock loading, shocks,
      shock loaded
    de: >-
      vibration, vibriert, schwingung, wechsellast, wechselbelastung, wechselnde last, lastwechsel, schwellend,
      schwelllast, pulsierend, stöße, stoßbelastung, stoßlast, schläge, schlagbelastung, rüttler, rüttelt, unwucht,
      erschütterung, dynamische last, schwingförderer, schwingsieb, stanze, exzenter, pleuel, brecher, kompressor,
      rüttelplatte, druckstöße
  tiny:
    en: >-
      tiny movement, small movement, tiny oscillation, small oscillation, tiny angle, small angle, tiny swing, small
      swing, short stroke, tiny stroke, micro movement, micro motion, micromotion, few degrees, couple of degrees, one
      degree, two degrees, 1 degree, 2 degrees, 3 degrees, degree or two, barely moves, hardly moves, dither, tremble,
      small amplitude, fraction of millimetre, minimal movement, jiggle, twitch, only strokes, only moves, only rocks,
      only swings, only swivels, half a degree, few tenths, hunts, hardly any movement, almost no movement, barely any
      travel, 4 degrees, 5 degrees, three degrees, 1 deg, 2 deg, 3 deg, mm stroke hz, stroke hz, never swings, never
      operated, never moved, on the spot, flutter, quiver, microns of travel, tenths of mm, barely turns, barely
      rotates, hardly rotates, belowone mm stroke, stroke belowone, belowone degrees, only travels, tenths of
      millimetre, dithers
    de: >-
      kleine bewegung, winzige bewegung, minimale bewegung, kleinstbewegung, mikrobewegung, kleiner schwenkwinkel,
      kleine schwenkbewegung, winzige schwenkbewegung, minimaler schwenkwinkel, kleiner winkel, kurzer hub, kurzhub,
      wenige grad, paar grad, 1 grad, 2 grad, 3 grad, zwei grad, zittert, zitterbewegung, bewegt sich kaum, kleine
      amplitude, kleine ausschläge, winzige hübe, kleine hübe, kurze hübe, paar zehntel, wenige zehntel, halbes grad,
      pendelt nur, schwenkt nur, regelt nur, zuckt, kaum bewegung, nachregelung, 4 grad, 5 grad, drei grad, ein grad,
      ständig um grad, kleinsthub, auf der stelle, nie betätigt, minimal hin her, vibriert nur, flattert, zehntel hub,
      steht still vibriert, belowone grad, belowone mm hub, wippt, kaum sichtbar, bewegt sich gar nicht
  wet:
    en: >-
      water, wet, damp, moisture, moist, humid, condensation, outdoors, splash, submerged, flooded, underwater, steam,
      dew, spray, rainwater
    de: >-
      wasser, nass, nässe, feucht, feuchte, feuchtigkeit, kondenswasser, kondensat, draußen, im freien, spritzwasser,
      dampf, schwitzwasser, regenwasser, klarwasser, tau, nebel
  washing:
    en: >-
      washdown, wash down, washed down, hosed, pressure washer, pressure washed, jet wash, rain, tide, tidal, water
      line, waterline, water level, rinsed, washes off, dunked, dips, in and out of, water bath, dip tank, dipped,
      rinser, wet then dry, splash zone, hose it, hose down, washed daily, every wash, rinsing off, dries off, dries
      out, splashed, after the wash, goes under, in and out of water
    de: >-
      hochdruckreiniger, abgespritzt, abspritzen, nassreinigung, regen, wasserstand, wasserlinie, gezeiten, ebbe,
      gekärchert, abgespült, taucht, getaucht, eintauchen, waschgang, spülgang, wasserbad luft, tauchkorb, tauchbad,
      rinser, spritzzone, wechselzone, waschanlage, gartenschlauch, wäsche, kärcher, spritze ab, spritzen ab, trocknet
      ab, trocknet wieder, abgewaschen täglich, nach jedem schauer, schauer
  chemicals:
    en: >-
      acid, acidic, caustic, alkali, alkaline, lye, ammonia, chemical, bleach, chlorine, detergent, cleaner, cleaning
      agent, solvent, salt, seawater, brine, fertiliser, fertilizer, manure, descaler, pickling, sulphide, cip,
      disinfectant, vinegar, h2s, sulphur, sulfur, fumes, peracetic, hypochlorite, plating line, ph
    de: >-
      säure, sauer, lauge, alkalisch, ammoniak, chemie, chemikalie, chemisch, chlor, reiniger, reinigungsmittel,
      lösungsmittel, salz, salzwasser, meerwasser, seewasser, dünger, gülle, entkalker, beize, schwefelwasserstoff,
      desinfektionsmittel, essig, biogas, schwefel, dämpfe, galvanik, natron, peressig, ph, streusalz
  fluid:
    en: >-
      pump, hydraulic, oil bath, oil film, oil hole, oil groove, oil feed, oil inlet, oil flow, damper, gearbox,
      transmission, liquid, fluid, coolant
    de: >-
      pumpe, hydraulik, ölbad, ölfilm, ölbohrung, ölnut, ölzufuhr, ölstrom, stoßdämpfer, dämpfer, getriebe, flüssigkeit,
      kühlmittel, dämpfers
  sun:
    en: >-
      sun, sunlight, sunshine, uv, ultraviolet, daylight, window, windowsill, skylight, solar, sill, sunny, dashboard,
      light gets, exposed side, exposed to light, covered part, in the light, arc welding, uv lamp, greenhouse, south
      facing, conservatory, germicidal, facing south, curing lamp, in the yard
    de: >-
      sonne, sonnenlicht, sonneneinstrahlung, uv, tageslicht, fenster, fensterbank, oberlicht, lichtkuppel, solar,
      dachfenster, schaufenster, prallen sonne, sonnig, licht, lichtseite, abgedeckte, unbedeckt, leuchtstoff, südseite,
      entkeimungslampe, aushärtelampe, härtelampe, lampenlicht, streulicht, angestrahlt, lampe, auslage
  misaligned:
    en: >-
      misaligned, misalignment, out of line, out of alignment, not aligned, not in line, not line up, bent, bends,
      deflect, deflection, offset, overhung, cantilever, sagging, not parallel, out of square, not coaxial, bowed, out
      of true, by eye, string line, point at each other, mil out, mm lower, mm out, mm higher, sags, droops, bow,
      twisted, nod
    de: >-
      fluchtungsfehler, fluchtet nicht, fluchten nicht, nicht fluchtend, aus der flucht, versatz, versetzt, verbogen,
      krumm, durchbiegung, biegt sich, schiefstellung, schiefstand, winkelfehler, verzogen, nicht parallel, nicht
      koaxial, hängt durch, fliegend gelagert, biegt, augenmaß, nicht in linie, nicht in flucht, haarlineal, hängt nach
      unten
  askew:
    en: >-
      askew, crooked, cocked, tilted, skewed, at an angle, canted, wonky, not square, not straight, cockeyed, skew
      whiff, on the skew
    de: "schief, schräg, verkantet, gekippt"
  mounting:
    en: >-
      install, installation, assembly, assembled, mounting, mounted, fitting, fitted, pressed in, pressing in, press in,
      pressing, brand new, from new, from the start, went in
    de: >-
      einbau, eingebaut, montage, montiert, eingepresst, einpressen, zusammenbau, von anfang an, nagelneu,
      inbetriebnahme
  hammered:
    en: >-
      hammered in, with hammer, mallet, driven in, knocked in, beaten in, forced in, bashed, punch, without mandrel, no
      mandrel, no chamfer, without chamfer, socket, drift, tapped in, vice, vise, club hammer, lump hammer, sledge,
      whacked, kept hitting
    de: >-
      eingeschlagen, reingeschlagen, reingehauen, hammer, eingetrieben, reingeprügelt, ohne dorn, ohne fase, keine fase,
      ohne einpressdorn, schraubstock, stecknuss, durchschlag, reingeklopft, fäustel, reingedroschen, reingekloppt,
      vorschlaghammer
  machined:
    en: >-
      ream, reamer, bored out, rebored, drilled out, honed, remachined, machining, sanded, emery, opened out, skimmed,
      reworked, calibrated, line bored, cut to length, cut down, cut shorter, shortened, drilled, flap wheel, dremel,
      die grinder, took a cut, cut on site, sawed, milled, groove cut, filed out, ground out, to make it fit, chiselled,
      hole drilled, drilled through, ran a reamer, bored to size, lathe cut, hone, finish bored, been machined, were
      machined, was machined, fine boring, blunt tool, from the cutter, bore opened up, opened them up with, opened it
      up with
    de: >-
      aufgerieben, ausgerieben, nachgerieben, reibahle, aufreiben, aufgebohrt, ausgedreht, ausgebohrt, nachgearbeitet,
      nacharbeit, nachbearbeitet, nachbearbeitung, gehont, kalibriert, ausgeschliffen, ausgespindelt, gekürzt,
      abgelängt, abgesägt, durchgebohrt, ausgeschabt, aufgefeilt, ausgefeilt, nachgedreht, fächerschleifer, passend
      gemacht, gefräst, eingefräst, gebohrt, nachträglich, gesägt, geradschleifer, innen geschliffen, dremel, ausdrehen,
      gespindelt, aufgespindelt, ausreiben, aufbohren, zustellung, ausgeschmirgelt, stumpfem stahl
  aluminium:
    en: >-
      aluminium, aluminum, alloy housing, alu, ally, die cast, diecast, magnesium, zinc, galvanised, galvanized,
      aluminium bracket, alloy
    de: >-
      leichtmetall, aluguss, zinkdruckguss, druckguss, magnesium, alu, aluminium, zink, verzinkt, alugehäuse,
      aluminiumgehäuse
  dismantled:
    en: >-
      knocked apart, hammered apart, levered out, prised out, pried out, slide hammer, yanked apart, pulled apart with
      force, chiselled out, drifted out, knocked the tubes apart, prying it out, during removal, getting it out,
      levered, screwdriver slipped, with screwdriver, prised
    de: >-
      auseinandergeschlagen, auseinandergerissen, herausgehebelt, rausgehebelt, ausgehebelt, rausgemeißelt, gleithammer,
      zughammer, ausgetrieben, beim ausschlagen, mit schraubendreher, mit schraubenzieher
  removal:
    en: >-
      while pulling, while removing, while extracting, when pulling, when removing, when we knocked, when i knocked,
      with an extractor, with a puller, on the way out
    de: "beim ausbau, beim ausbauen, beim auspressen, beim abziehen, beim herausziehen, bei der demontage"
  noticed:
    en: "found, noticed, saw, discovered, showed"
    de: "festgestellt, gesehen, gefunden, aufgefallen, fiel auf, zeigte, entdeckt, bemerkt"
  joint_loaded:
    en: >-
      groove facing load, split facing load, joint facing load, seam facing load, groove in load zone, split in load
      zone, joint in load zone, seam in load zone, hole in load zone, split under load, split on loaded side, joint on
      loaded side, groove on loaded side, seam on loaded side, groove towards load, split towards load, split at bottom,
      seam at bottom, joint at bottom, split where load
    de: >-
      stoßfuge in lastzone, stoß in lastzone, nut in lastzone, schlitz in lastzone, schmiernut in lastzone, stoßfuge in
      lastrichtung, stoßfuge auf lastseite, nut auf lastseite, schlitz auf lastseite, nut zur last, stoßfuge zur last,
      schlitz in hauptlastrichtung, stoßfuge in hauptlastrichtung, schlitz genau unten, stoßfuge genau unten, stoß genau
      unten
  joint: {en: "oil groove, grease groove, lube groove, split line, seam, butt joint", de: "stoßfuge, schmiernut, ölnut"}
  load_zone: {en: "load zone, loaded side", de: "lastzone, lastseite, lastrichtung"}
  more_bronze:
    en: "more bronze than, more brass than, more copper than, more gold than, rest is bronze, rest is copper"
    de: "mehr bronze als, mehr kupfer als, mehr messing als, rest ist bronze"
  # Known, and meaning nothing here; they keep their words from being misread.
  nothing:
    en: >-
      stainless, rust free, rustproof, pin point, wear limit, playground, blue print, every few hours, tight in housing,
      tight in seat, lead in, came out orange, came out rusty, came out clean, came out black, self lube, self
      lubricating, machine, grease free, fair play, for the record, bang on, blue light, straight edge, play safe,
      picking up, picked up, so far so good, warm welcome, cold feet, back in, back on, back from, back together, turned
      out, turns out, ticket raised, mirror glass, wrong shade, dust cap, dust bag, in the pits, pale washed out, like
      old candle wax, washed out cream, white tissue, rubbed through to a few, cattle trough, water trough, since new
      supplier, brass fitting, thought he, thought i will, thought we will, good as gold, wear thin, wearing thin, over
      what, handle grips
    de: >-
      rostfrei, edelstahl, festgestellt, feststellen, stellte fest, stellt fest, beispiel, ins spiel, luftfeuchtigkeit,
      druckluft, festigkeit, fest im gehäuse, sitzt fest im, an der luft, schmierloch, ausgedrückt, hydraulikdruck,
      ölwechsel, druckwechsel, hallenluft, selbstschmierend, bronzebuchse, bronzerücken, schmiernut, löst sich beim,
      klappe, klappsteg, notstromdiesel, sitz fest, blaue licht, blaues licht, sand im getriebe, so gut wie, meint es
      gut, luft ist genug, spiel passt, regensensor, fettfrei, wie kies, wie sand, schmierspuren, spiel wie, spiel
      praktisch

# For each mention of a line's first concept, the line whose other concepts stand nearest wins. One after `&` may stand
# anywhere in the text.
# `a: x` names symptom x; `a: x not y` names y when the mention is negated, instead of denying x.
meanings:
  sound + elsewhere: null
  sound: looks_sound
  dismantled: after_dismantling
  joint_loaded: joint_in_load_zone
  more_bronze: bronze_mostly
  bronze + new_part: null
  bronze + some: bronze_specks
  bronze + most: bronze_mostly
  bronze + edge: edge_wear
  bronze + local: local_spot
  bronze + narrow: narrow_mark
  bronze + back: null
  bronze + bush + aluminium: null
  bronze + edge & machined: bronze_showing
  bronze + shaft & tiny: narrow_mark
  bronze + some & tiny: narrow_mark
  bronze + back + red: null
  bronze + some + local: local_spot
  bronze + some & hammered: local_spot
  bronze: bronze_showing
  worn + edge: edge_wear
  worn + even: even_wear
  worn + local: local_spot
  worn + narrow: narrow_mark
  worn + shaft: shaft_scored
  worn + lining: worn
  worn + bush: worn
  worn + edge + bush: edge_wear
  worn + edge + lining: edge_wear
  worn + narrow + lining: narrow_mark
  worn + narrow + bush: narrow_mark
  worn + all_round: worn_all_round
  worn + all_round + lining: worn_all_round
  worn + all_round + bush: worn_all_round
  worn + narrow & misaligned: edge_wear
  worn: worn
  worn_through + edge: edge_wear
  worn_through + some: local_spot
  worn_through + local: local_spot
  worn_through + narrow: narrow_mark
  worn_through + narrow & misaligned: edge_wear
  worn_through + narrow & askew: edge_wear
  worn_through + shaft: shaft_scored
  worn_through + shaft + lining: worn_through
  worn_through: worn_through
  gone + lining: worn_through
  gone + lining + discoloured: null
  gone + lining + edge: edge_wear
  gone + grease: grease_gone
  gone + lining + pocket: grease_gone
  gone + lining + back: null
  gone + lining & discoloured: null
  gone + lining + edge & discoloured: edge_wear
  gone + lining + pocket & machined: after_machining
  gone + lining & sun: null
  mark + narrow: narrow_mark
  mark + edge: edge_wear
  mark + narrow & misaligned: edge_wear
  mark + all_round: worn_all_round
  grey_green: grey_green
  scoring + shaft: shaft_scored
  scoring + black + back: fretting_rust
  scoring + back: back_galled
  scoring + lengthwise: mounting_marks
  scoring + lengthwise + dirt: scoring
  scoring + lengthwise + lining: mounting_marks
  scoring + lengthwise + back: back_galled
  scoring + lining: scoring
  scoring + bush: scoring
  scoring + lengthwise & dirt: scoring
  scoring + lengthwise + lining & dirt: scoring
  scoring: scoring
  dirt: dirt
  flaking + shaft + rust: shaft_rust
  flaking + shaft: shaft_scored
  flaking + lining: flaking
  flaking + bush: flaking
  flaking + shaft & rust: shaft_rust
  flaking: flaking
  cracks: cracks
  burnt: burnt
  deformed + edge & hammered: mounting_marks
  deformed: deformed
  paste: paste
  grease + gone: grease_gone
  grease + dry: grease_gone
  grease + black: paste
  grease + bronze + shaft: null
  grease + empty: grease_gone
  grease + dry + bush: greased
  grease + dry + lining: greased
  grease + dry + lining + pocket: grease_gone
  grease: greased
  ran_dry + wet: wet_and_dry
  ran_dry: grease_gone
  pits + shaft: shaft_rust
  pits + rust: corroded
  pits + black + back: fretting_rust
  pits + back: back_corroded
  pits + lining: pits
  pits + bush: pits
  pits + aluminium: back_corroded
  pits + rust + shaft: shaft_rust
  pits + red: corroded
  pits + lining & galvanic: back_corroded
  pits + bush & galvanic: back_corroded
  pits + bush & bare_steel: shaft_rust
  pits + shaft & fluid: pits
  pits + shaft & fluid & rust: shaft_rust
  pits: pits
  washed_out + grease: grease_gone
  washed_out: washed_out
  etched + back: back_corroded
  etched + aluminium: back_corroded
  etched + shaft: shaft_rust
  etched + bronze: etched
  etched + lining: etched
  etched + lining & galvanic: back_corroded
  etched: etched
  swollen + shaft: tight_sizes
  swollen + lining: swollen
  swollen + bush: swollen
  swollen: swollen
  discoloured + hot: burnt
  discoloured: discoloured
  edge_wear: edge_wear
  bulge: local_spot
  imprint: narrow_mark
  tool_marks + shaft: shaft_rough
  tool_marks + shaft & tiny: narrow_mark
  tool_marks: tool_marks
  dented: mounting_marks
  rust + shaft: shaft_rust
  rust + back: back_corroded
  rust + aluminium: back_corroded
  rust + red + back: fretting_rust
  rust + powder + back: fretting_rust
  rust + white + back: back_corroded
  rust + white + powder + back: back_corroded
  rust + bronze: etched
  rust + lining + chemicals: etched
  rust + lining + shaft: shaft_rust
  rust: corroded
  powder + red: fretting_rust
  powder + red + shaft: shaft_rust
  powder + white: back_corroded
  powder + red & pulsating: fretting_rust
  powder + red + shaft & rust: shaft_rust
  powder + red & rust: corroded
  powder + red + back: fretting_rust
  powder + black & rough: worn
  powder + red & bare_steel: shaft_rust
  galvanic: back_corroded
  fretting + shaft: narrow_mark
  fretting + back: fretting_rust
  fretting: fretting_rust
  rough + lining: scoring
  rough + shaft: shaft_rough
  rough + shaft & rust: shaft_rust
  rough + lining & machined: tool_marks
  rough + lining + shaft: shaft_rough
  rough + lining & shaft: shaft_rough
  rough: shaft_rough
  polished + back: bush_moved
  polished + bronze: null
  polished + lining: even_wear
  polished + shaft: shaft_polished
  polished + all_round + lining: worn_all_round
  polished: shaft_polished
  shiny + edge: edge_wear
  shiny + narrow: narrow_mark
  shiny + local: local_spot
  shiny + all_round: worn_all_round
  shiny + all_round + back: bush_moved
  shiny + back + red: fretting_rust
  shiny + back + black: fretting_rust
  shiny + back & moved: bush_moved
  shiny + all_round & machined: after_machining
  shiny + narrow & misaligned: edge_wear
  moved: bush_moved
  spinning + back: bush_moved
  loose + back: bush_moved
  loose + bush: bush_moved
  loose + shaft: play
  loose: play
  play + undersize: binding
  play + gone: binding
  play + grey_green: null
  play + tiny: null
  play: play
  knocking: knocking
  squeal: squeal
  grinding: grinding
  stick_slip: stick_slip
  binding + hot + cold: binds_when_hot
  binding + hot: binds_when_hot
  binding + back: null
  binding + hot & cold: binds_when_hot
  binding: binding
  seized + back: back_galled
  seized + shaft: seized
  seized + hot: binds_when_hot
  seized + hot + cold: binds_when_hot
  seized + all_round: worn_all_round
  seized: seized
  galled + back: back_galled
  galled: seized
  hot + oil: hot_oil
  hot + wet: null
  hot: hot_running
  oil + dry: greased
  oil + sometimes: greased
  oil: in_fluid
  runs_well + back: null
  runs_well + shaft: null
  runs_well + mounting: null
  runs_well: runs_well
  failed + edge: edge_wear
  failed + mounting: mounting_marks
  failed: failed
  early: early_failure
  long: long_service
  heavy: heavy_load
  fast: high_speed
  pulsating: pulsating
  tiny: tiny_movement
  wet + dry: wet_and_dry
  wet + sometimes: wet_and_dry
  wet: wet
  washing: wet_and_dry
  chemicals: chemicals
  fluid: in_fluid
  sun: sunlight
  misaligned: misaligned
  askew + mounting: forced_in
  askew: misaligned
  mounting: after_mounting
  hammered: forced_in
  machined + shaft: null
  machined + rough: null
  machined + rust + lining: null
  machined + rust: null
  machined + lining: after_machining
  machined + bush: after_machining
  machined: after_machining
  aluminium: aluminium_housing
  oversize + back: wide_housing
  oversize + shaft: tight_sizes
  oversize + play: null
  oversize + back & moved: wide_housing
  oversize: tight_sizes
  undersize + back: tight_sizes
  undersize + lining: binding
  undersize + lining + oil: swollen
  by_design: looks_sound
  to_bronze + edge: edge_wear
  to_bronze + local: local_spot
  to_bronze + narrow: narrow_mark
  to_bronze + pits: null
  to_bronze + washed_out: null
  to_bronze: worn
  grease & greased_kind: greased not grease_gone
  pocket + gone: grease_gone
  pocket + dry: grease_gone
  pocket + gone & machined: after_machining
  pocket + empty: grease_gone
  pocket + empty + lining: grease_gone
  very_hot & oil: hot_oil
  very_hot & fluid: hot_oil
  plated & binding: tight_sizes
  red + back: fretting_rust
  bare_steel + shaft: null
  bare_steel: worn_through
  bare_steel & rust: null
  rust & bare_steel: shaft_rust
  oversize & moved: wide_housing
  undersize & binding: tight_sizes
  empty + grease: grease_gone
  pits & galvanic: back_corroded
  etched & galvanic: back_corroded
  oversize & plated: tight_sizes
  undersize & all_round: tight_sizes
  deformed & hammered: mounting_marks
  mounted_dry & greased_kind: grease_gone
  rust & shaft & wet: shaft_rust
  rust & shaft & wet & galvanic: corroded
  rust & shaft & wet & aluminium: corroded
  rust & shaft & wet & chemicals: corroded
  polished & grey_green & bronze: null
  even & worn: even_wear
  even & bronze: even_wear
  even & play: even_wear
  removal + scoring: after_dismantling
  removal + dented: after_dismantling
  removal + failed: after_dismantling
  removal + noticed + scoring: null
  removal + noticed + dented: null
  removal + noticed + failed: null
  joint + load_zone: joint_in_load_zone
  failed & removal: mounting_marks
