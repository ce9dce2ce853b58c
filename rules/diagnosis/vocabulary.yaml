# How people say it. A concept has English and German words, separated by commas; inflections, typos and German
# compounds are found by the reader and need no entries. The words of a phrase may stand up to two words apart.
concepts:
  # Places and qualifiers
  shaft:
    en: "shaft, journal, pin, axle, spindle, rod, mating surface, counterface, stem, kingpin, trunnion, stub, chrome"
    de: >-
      welle, zapfen, bolzen, achse, spindel, stange, gegenlauffläche, gegenläufer, kolbenstange, achsschenkel,
      lagerzapfen
  back:
    en: >-
      back, backing, outside, outer surface, outer diameter, outside diameter, od, housing, seat, housing bore,
      exterior, shell, eye, bracket, casting, boss, hub, behind, mating face
    de: >-
      rücken, rückseite, außen, außenseite, aussendurchmesser, mantel, gehäuse, sitz, lagersitz, aufnahme,
      gehäusebohrung, aufnahmebohrung, auge, lagerauge, fuge, nabe, lagerbock, hinterm, dahinter, berührfläche,
      stahlrücken, buchsenrücken, stahlauge, halter, lasche
  lining:
    en: >-
      lining, liner, coating, layer, bore, inside, ptfe, teflon, overlay, running surface, sliding surface, polymer,
      plastic, face, inside diameter, id
    de: >-
      laufschicht, gleitschicht, beschichtung, schicht, belag, lauffläche, gleitfläche, innen, innenseite, bohrung,
      kunststoff, deckschicht, einlaufschicht, innendurchmesser
  bush: {en: "bush, bushing, bearing, sleeve, washer", de: "buchse, lager, gleitlager, hülse, scheibe, büchse"}
  some:
    en: >-
      some, little, bit, few, small, slight, light, patch, speck, spot, dot, fleck, speckle, island, here and there, in
      places, partly, isolated, trace, tiny, peek, freckle
    de: >-
      etwas, wenig, bisschen, klein, leicht, fleck, punkt, pünktchen, vereinzelt, stellenweise, teilweise, insel,
      einzelne, paar, punktuell, schimmert, sprenkel, kleine, kleinen
  most:
    en: >-
      most, mostly, all, all over, everywhere, entire, whole, completely, fully, large, lots, almost, nearly,
      throughout, totally, extensive, widely, majority, three quarters
    de: >-
      überall, komplett, ganz, gesamt, großflächig, flächig, überwiegend, größtenteils, vollständig, völlig, fast,
      weitgehend, ringsum, rundum, großteil
  edge:
    en: >-
      edge, one end, one side, one sided, both ends, opposite ends, rim, diagonal, corner, lopsided, tapered, conical,
      bell mouthed, uneven, the ends, mouth, outer end, other end, one half, first few mm, last few mm, top front,
      bottom rear, wedge, front end, rear end, outboard, inboard
    de: >-
      kante, rand, ränder, einseitig, einer seite, einem ende, beiden enden, diagonal, konisch, ungleichmäßig, über
      kreuz, trompetenförmig, stirnseite, vorne oben, hinten unten, vorn oben, andere ende, keilförmig, eine seite,
      ersten millimeter
  local:
    en: >-
      one spot, single spot, one place, one patch, single patch, one point, localised, localized, local, one small area,
      single, coin sized, thumbnail
    de: >-
      einer stelle, eine stelle, örtlich, lokal, einzelne stelle, einzelnen, einzelner, einzige, einem punkt,
      fingernagelgroß
  narrow: {en: "narrow, thin line, thin band, thin strip", de: "schmal, strichförmig, linienförmig"}
  lengthwise:
    en: "lengthwise, axial, longitudinal, along the length, lengthways, end to end"
    de: "längs, axial, achsrichtung, einpressrichtung"
  red:
    en: "red, reddish, brown, brownish, cocoa, rust coloured, rust colored, orange"
    de: "rot, rotbraun, braun, rötlich, bräunlich, kakao, rostbraun, rostrot, rostfarben"
  white: {en: "white, whitish, chalky", de: "weiß, weißlich"}
  powder:
    en: "powder, powdery, deposit, crust, residue, stain, debris, bloom, oxide"
    de: "pulver, pulvrig, ablagerung, kruste, rückstand, abrieb, mehl, oxid"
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
      gone, missing, empty, used up, depleted, exhausted, hardened, hard, caked, baked, crusty, lack, starved,
      insufficient, ran out, run out, forgot, forgotten, missed, skipped, overdue, neglected, dried out, dried up,
      nobody, no one, blocked, clogged, crumbs, snapped off, never filled, unfilled, vanished, disappeared, nothing
      left, no trace
    de: >-
      weg, fehlt, leer, verbraucht, aufgebraucht, verharzt, verhärtet, hart, ausgetrocknet, eingetrocknet, vertrocknet,
      mangel, vergessen, versäumt, zu wenig, verkrustet, runter, krümel, verstopft, abgerissen, keiner gemacht, niemand,
      nie befüllt, bröselig, verkokt, verschwunden, nichts mehr, nix mehr
  black:
    en: "black, dark, grey, gray, sticky, thick, gritty, metallic"
    de: "schwarz, dunkel, grau, zäh, klebrig, dick"
  oversize:
    en: >-
      oversize, too big, too large, too wide, too thick, over tolerance, enlarged, stretched, over size, out of
      tolerance, above tolerance, bored big, bored large, worn oval, replated, rechromed
    de: "zu groß, zu weit, übermaß, aufgeweitet, zu dick, ausgeweitet, über toleranz, über maß, nachverchromt"
  undersize:
    en: "undersize, too small, too narrow, under tolerance, shrunk, smaller, closed up, under size, zero, no gap, nil"
    de: "zu klein, untermaß, enger, kleiner, zugegangen, null, unter maß, zu knapp"
  # What is seen
  bronze:
    en: "bronze, copper, coppery, brass, brassy, gold, golden, sinter, yellow metal"
    de: "bronze, kupfer, messing, gold, golden, sinter, kupferfarben, bronzefarben, kupfrig"
  worn:
    en: >-
      wear, worn, wore, wearing, abraded, abrasion, rubbed, chewed, ground down, thinned, ate, eats, eating, wall loss,
      filed, ground away, shredded, planed, machined away, ripped up
    de: >-
      verschleiß, verschlissen, verschleißt, abgenutzt, abnutzung, abgerieben, abgetragen, abtrag, eingelaufen,
      abgelaufen, abgeschliffen, runtergelaufen, wandverlust, runter, abgeraspelt, weggeschliffen, abgeschmirgelt,
      weggefeilt, abgehobelt, runtergehobelt, weggehobelt, abgeschabt, ausgelaufen
  worn_through:
    en: >-
      worn through, wore through, worn away, wore away, worn off, wore off, down to steel, down to metal, down to
      backing, through to steel, metal on metal, metal to metal, bare steel, bare metal, steel showing, paper thin,
      nothing left, no lining left, no coating left, no ptfe left, metal contact, bare patch, rubbed through
    de: >-
      durchgerieben, durchgelaufen, durchgescheuert, durchgeschliffen, bis auf stahl, bis aufs metall, bis zum stahl,
      bis auf stahlrücken, metall auf metall, blanker stahl, weggerieben, keine laufschicht mehr, keine beschichtung
      mehr, metallkontakt, nix mehr übrig, nichts mehr übrig, nichts übrig, blankgerieben
  even:
    en: >-
      evenly, uniform, even wear, even all, even across, smooth wear, smooth and even, all alike, all the same, same all
      round, equally, full width
    de: "gleichmäßig, gleichförmig, gleich weit, überall gleich, volle breite, ganze breite"
  grey_green:
    en: >-
      grey green, gray green, greenish grey, greenish gray, grey film, gray film, transfer film, ptfe film, transfer
      layer, burnished, bedded in, bedding in, running in, break in, smooth coating, lead coloured, lead colored, grey
      sheen, silky, satin, turns easier, settled, stabilised, stabilized, stayed put, stopped growing, none come back,
      then stopped, levelled off, leveled off
    de: >-
      graugrün, grau grün, grauer film, transferfilm, übertragungsfilm, einlaufspuren, einlaufphase, ptfe film, grauer
      belag, seidig, seidenmatt, grauer schleier, graue deckschicht, steht seitdem, seitdem stabil, seitdem konstant,
      hat sich gelegt, hörte auf, beruhigt, eingependelt
  scoring:
    en: >-
      score, scoring, scratch, groove, gouge, scuff, furrow, scrape, ridge, striation, scar, ploughed, plowed, tramline,
      fine lines, scratchy
    de: >-
      riefe, riefig, kratzer, zerkratzt, verkratzt, rille, furche, schramme, schleifspuren, geriefelt, zerfurcht,
      aufgerissen
  dirt:
    en: >-
      dirt, dirty, sand, sandy, grit, gritty, dust, dusty, mud, muddy, swarf, particle, contamination, contaminated,
      embedded, foreign matter, filings, metal chips, shavings, soil, cement, abrasive, muck, grime, crud, quarry,
      grains, slag, weld spatter, gravel, silt, ash, sawdust, stone, seal torn, torn seal, seal missing, missing seal,
      no seal, wiper torn, torn wiper, boot split, split boot, unsealed, bellows torn, bellows split, gaiter torn,
      casting chips
    de: >-
      schmutz, verschmutzt, verschmutzung, dreck, verdreckt, sand, staub, staubig, späne, span, partikel, fremdkörper,
      eingebettet, körner, körnchen, schlamm, erde, zement, steinchen, verunreinigung, verunreinigt, zunder, schlacke,
      kies, quarz, korund, strahlgut, schleifstaub, dichtung gerissen, dichtung defekt, dichtung fehlt, abstreifer
      defekt, abstreifer fehlt, keine dichtung, ohne dichtung, faltenbalg gerissen, manschette gerissen, gussspäne,
      drehspäne, metallspäne, abstreifer gerissen
  flaking:
    en: >-
      flake, flaking, flaky, peel, spall, delaminate, delamination, chipped, chunk, lifting off, lifted, came off, come
      off, coming off, broken out, broke out, breaking out, breaking away, broken away, broke away, broken off, breaking
      up, pieces missing, bits missing, crumble, detached, debonded, blister, separating, fragment, popped out, popping
      out, out in pieces, sharp edged, mosaic, breaks out
    de: >-
      abgeplatzt, abplatzung, abplatzen, platzt ab, abgeblättert, blättert, abblättern, abgelöst, ablösung, löst sich,
      ausgebrochen, ausbruch, ausbrüche, herausgebrochen, bricht aus, brechen aus, bröckelt, abgebröckelt,
      ausgebröckelt, schält, abgeschält, schollen, blasen, zerbröselt, stücke fehlen, stücke raus, stückchen, plättchen,
      rausgebrochen, rausgeplatzt, bröselt, scharfkantig, mosaik
  cracks:
    en: "crack, crazed, crazing, fracture, fissure, hairline, spider web, cobweb"
    de: "riss, rissig, gerissen, haarriss, anriss, sprünge, spinnennetz"
  burnt:
    en: >-
      burnt, burned, burning, melt, molten, char, scorch, blue, blued, bluish, cooked, fried, smoke, smoking, smeared,
      heat tint, temper colour, temper color, heat marks, blackened, toasted, straw coloured, straw colored, glazed
    de: >-
      verbrannt, geschmolzen, angeschmolzen, aufgeschmolzen, verschmort, verkohlt, blau, bläulich, anlauffarbe, qualm,
      qualmt, rauch, geraucht, verschmiert, ausgeglüht, brandspuren, glüht, blau angelaufen, strohgelb
  deformed:
    en: >-
      squeezed, extruded, extrusion, crushed, squashed, flattened, deformed, deformation, mushroomed, oval, egg shaped,
      cold flow, mashed, flowed, pushed out sideways, pressed flat, oozed, pockets closed, pockets flattened
    de: >-
      gequetscht, zerquetscht, herausgequetscht, rausgequetscht, ausgequetscht, herausgedrückt, rausgedrückt, verformt,
      verformung, deformiert, plattgedrückt, platt, oval, ausgewalzt, zerdrückt, verquetscht, weggeflossen, geflossen,
      zugedrückt, plattgewalzt, weggedrückt, breitgedrückt, platt gedrückt
  paste:
    en: >-
      paste, pasty, sludge, gunk, goo, gooey, goop, gummy, gummed, slurry, tar, lapping compound, gunge, slime, putty,
      black muck, black mess, black stuff, wad, clay, clay like, grease mixed, mixed with grease, plasticine, shoe
      polish, black crud, dark crud
    de: >-
      paste, pastös, pampe, schmiere, schmodder, brei, matsch, schmand, schmant, verklebt, schlonz, schwarze masse, zähe
      masse, graue masse, schleifpaste, kitt, knete, verklumpt, schuhcreme, lehmig, fett vermischt, schwarzer schmier,
      batz
  grease:
    en: >-
      grease, greasy, regrease, lube, lubed, lubricant, lubricate, lubrication, relubricate, oiled, moly, mos2, wd40, wd
      40, anti seize, copper slip, copper paste, pocket, dimple, nipple, spray oil, chain oil, oil can, drop of oil,
      penetrating oil, indents, autolube, auto lube, lubricator, reservoir, grease line
    de: >-
      fett, fettig, gefettet, eingefettet, nachgefettet, fetten, geschmiert, abgeschmiert, nachgeschmiert,
      nachschmierung, schmierung, schmierstoff, schmiermittel, schmierfett, schmieren, geölt, eingeölt, kriechöl,
      kupferpaste, schmiertasche, tasche, fettpresse, näpfchen, schmiernippel, nippel, zentralschmierung, sprühöl,
      tropfen öl, kettenöl, kettenspray, montagepaste, schmierstoffgeber, fettleitung, fettdepot, schmierleitung
  ran_dry:
    en: >-
      ran dry, run dry, bone dry, starvation, unlubricated, ungreased, fitted dry, assembled dry, installed dry, put in
      dry
    de: >-
      trockengelaufen, trocken gelaufen, lief trocken, knochentrocken, furztrocken, staubtrocken, mangelschmierung,
      ungeschmiert, trocken eingebaut, trocken montiert, trocken verbaut
  pits:
    en: >-
      pit, pitted, pitting, crater, cavity, cavitation, pockmark, pinhole, small holes, little holes, tiny holes,
      hollowed, hollows, spongy, honeycomb, moth eaten, marbles, sandblasted, peppered, pocked, pinprick, vapour
      bubbles, vapor bubbles, bubbles, needle holes
    de: >-
      grübchen, krater, löcher, löchrig, lochfraß, kavitation, ausgehöhlt, aushöhlung, narbe, narbig, pitting,
      vertiefungen, schwammartig, nadelstiche, prasselt, sandgestrahlt, zernarbt, dampfblasen, luftblasen,
      blasenbildung, nadeln, zerstochen, implodieren
  washed_out:
    en: >-
      washed out, washed away, washout, wash out, eroded, erosion, flow marks, flow lines, flow pattern, flow direction,
      direction of flow, channel, river, riverbed, scoured, flushed away, rivulet, streaks from hole, downstream, fan
      shaped, comet, streaks, gully, streamline, plume, tongue, tongue shaped, follows the flow, from the inlet, from
      feed hole, jet
    de: >-
      ausgewaschen, auswaschung, ausgespült, ausspülung, weggespült, weggewaschen, erosion, erodiert, strömungsspuren,
      strömungsrichtung, fließspuren, fließrichtung, rinnen, kanäle, flussbett, fahne, schweif, stromab, fächerförmig,
      zunge, hinter ölbohrung, abgewaschen, ausgeschwemmt, freigespült, strömung, zungenförmig, folgt ölstrom, ab
      zulauf, spülstrom, in fließrichtung, strahl
  etched:
    en: >-
      etch, eaten, verdigris, patina, green, greenish, turquoise, dissolved, attacked, leached, blue green, decomposed,
      disintegrated, rotted, rotten, mushy, porous, pink, eats away
    de: >-
      angeätzt, verätzt, geätzt, zerfressen, angefressen, weggefressen, grünspan, grün, grünlich, aufgelöst,
      angegriffen, zersetzt, türkis, mürbe, weggegammelt, vergammelt, zerfallen, porös, unterwandert, festgegammelt
  swollen:
    en: >-
      swell, swollen, puffed, puffy, bloated, thicker, thickened, thickness increased, wall grown, wall grew, wall
      gained, gained thickness, grown, volume increased, expanded, ballooned, gone soft, softened
    de: >-
      gequollen, aufgequollen, quillt, quellung, quellen, dicker, aufgedunsen, wanddicke zugenommen, aufgeweicht,
      zugelegt, gewachsen, volumen zugenommen, volumenzunahme, aufgegangen, aufgebläht, dick und weich
  discoloured:
    en: >-
      discoloured, discolored, discolouration, discoloration, faded, fading, yellowed, yellowing, yellowish, bleached,
      colour change, color change, changed colour, changed color, different colour, different color, pale, darkened,
      tarnished, changed shade, different shade, off colour, off color, odd colour, odd color, lighter, gone pale,
      turned yellow, gone yellow, colour different, tint, tinge, funny colour, funny color, shade, milky, washed out
      colour
    de: >-
      verfärbt, verfärbung, vergilbt, ausgeblichen, verblichen, verblasst, ausgebleicht, farbveränderung, farbänderung,
      farbe verändert, farbe geändert, andere farbe, gelblich, nachgedunkelt, angelaufen, farbton, heller, dunkler,
      blass, farbunterschied, farbe anders, verschossen, käsig, farbe, milchig, gelb geworden
  edge_wear:
    en: "edge loading, edge loaded, edge pressure, funnel shaped, bell mouth, bellmouth"
    de: "kantenpressung, kantenträger, kantenlauf, kantenläufer, trichterförmig, trompetenartig"
  bulge:
    en: "bulge, bump, lump, high spot, raised, hump, pressure mark"
    de: "beule, wölbung, aufwölbung, aufgewölbt, buckel, erhebung, druckstelle, ausbeulung"
  imprint:
    en: "imprint, brinelling, brinell, witness mark, impression, trough, dished, hollow at contact"
    de: "abdruck, eindruck der welle, stillstandsmarke, riffel, mulde, berührlinie, eingegraben"
  tool_marks:
    en: >-
      tool marks, cutter marks, chatter marks, machining marks, reamer marks, drill marks, fuzz, fuzzy, frayed, fibres,
      fibers, fluff, furry, stringy, threads, hairy, cut edge
    de: >-
      werkzeugspuren, rattermarken, bearbeitungsspuren, schneidspuren, bohrspuren, flusen, fusseln, ausgefranst,
      fransen, fasern, meißelspuren, meißel, fäden, schnittkante
  dented:
    en: >-
      dent, nick, burr, burred, kinked, buckled, dinged, hammer marks, shaved, sheared, peened, bent over, rolled over,
      skived, curl, sliver, scraped off, folded, bruised, no lead in, sharp shaft end, notch, kink, creased, flange
      bent, joint stepped, joint overlapping
    de: >-
      delle, eingedellt, verbeult, grat, macke, gestaucht, geknickt, schlagspuren, hammerspuren, abgeschert, umgebogen,
      verdrückt, aufgeschoben, hochgedrückt, umgeknickt, zusammengeschoben, angestaucht, span abgehoben, schlagstellen,
      kerbe, keine einführfase, ohne einführfase, span aus laufschicht, knick, stoßfuge versetzt, bund verbogen,
      überlappt
  rust:
    en: >-
      rust, rusty, corrosion, corroded, corrode, oxidised, oxidized, oxidation, scab, red oxide, scabby, gone orange,
      orange, brown scale, rust scale, rust streaks, rusted
    de: >-
      rost, rostig, verrostet, angerostet, gerostet, korrosion, korrodiert, oxidiert, flugrost, festgerostet,
      rostnarben, rostet, rostfleck, rostpickel, unterrostet, rostpusteln, angegammelt, rostbrühe, rostwasser,
      rostschicht, gammel
  galvanic:
    en: >-
      galvanic, electrolytic, contact corrosion, white rust, bimetallic, white fur, white fluff, white crust, zinc
      eaten, zinc consumed, white deposit, white oxide
    de: >-
      kontaktkorrosion, galvanisch, weißrost, ausblühung, elektrochemisch, lokalelement, blüht weiß, blüht aus, weiß
      ausgeblüht, aufgeblüht, blüht auf, weißer belag, zink aufgezehrt, alu weggegammelt, alu zerfressen, alu zerfallen,
      weißes pulver
  fretting:
    en: >-
      fretting, fretted, bleeding, bleeds, weeping rust, rust dust, rust powder, cocoa, black spots backing, black
      scuffed, mirrored in seat, matching marks, housing flexes, housing breathes, rub marks backing
    de: >-
      passungsrost, reibrost, reibkorrosion, tribokorrosion, schwingungsverschleiß, blutet, roststaub, rostmehl,
      rostpulver, kakaopulver, gegenbild, atmet, scheuerstellen, reibspuren rücken, schwarze flecken rücken, kakaofarben
  rough:
    en: >-
      rough, roughness, coarse, sandpaper, like a file, unground, not ground, never ground, only turned, just turned, as
      turned, turning marks, lathe marks, lathe, feed marks, poor finish, bad finish, spiral, helical, record, welded
      up, flap disc, angle grinder, hot rolled, black bar, mill scale, fingernail catches, rasp, raw bar, like a thread,
      catches fingernail, catches nail, feel with fingernail, cheese grater, home made pin, tool pitch, evenly spaced,
      old scored, turned finish, not reground, unmachined
    de: >-
      rau, rauh, rauheit, rautiefe, grob, drehriefen, drehrillen, drehspuren, nur gedreht, ungeschliffen, nicht
      geschliffen, schmirgelpapier, schleifpapier, feile, geschruppt, drall, schallplatte, fächerscheibe, geflext,
      walzhaut, unbearbeitet, fingernagel hakt, raspel, schwarzmaterial, roh, nich geschliffen, nie geschliffen,
      fingernagel hängen, fingernagel spürbar, fingernagel fühlbar, reibeisen, käsereibe, ohne nachzuarbeiten, nicht
      nachgearbeitet, vorschubrillen, vorschub, gedreht statt
  polished:
    en: >-
      polished, mirror, lapped, superfinished, super finished, too smooth, very smooth, extremely smooth, glass smooth,
      glassy, like glass, buffed, high gloss, chrome mirror
    de: >-
      poliert, hochglanz, hochglanzpoliert, spiegelglatt, spiegelblank, spiegel, geläppt, zu glatt, sehr glatt, extrem
      glatt, aalglatt, superfinish, feinstpoliert, hochglänzend
  shiny: {en: "shiny, bright, gleaming", de: "blank, glänzend, glänzt"}
  moved:
    en: >-
      walked, walking, migrated, migrating, crept, creeping, creeps, fell out, falls out, fallen out, dropped out, slid
      out, slides out, slipped out, came out, coming out, worked out, working its way, worked its way, backed out, push
      out by hand, pushed out by hand, pull out by hand, with finger, with thumb, spun, turns with shaft, rotates with
      shaft, turning with shaft, rotating with shaft, no press fit, no interference, shifted, drops out, drops in, push
      in by hand, goes in by hand, by thumb, joint moved, seam moved, split moved, split rotated, oil hole covered,
      comes out, proud, thumb pressure, pops out, rattles in housing, goes round with, halfway along, own weight,
      circular rub marks, fell into my hand, joint gapes, split gapes, different position, no grip, drops in and out
    de: >-
      gewandert, wandert, herausgewandert, rausgewandert, mitgedreht, dreht mit, dreht sich mit, mitdrehen, mitdreht,
      verdreht, herausgefallen, rausgefallen, fällt heraus, fällt raus, herausgerutscht, rausgerutscht, rutscht,
      verschoben, von hand herausdrücken, von hand herausziehen, mit finger, mit daumen, kein presssitz, von hand
      eindrücken, von hand rein, von hand raus, fällt durch, stoßfuge verdreht, stoßfuge woanders, rausgeschoben,
      wandern, daumen rausdrücken, rausdrücken, karussell, fährt mit welle, entgegengefallen, entgegengekommen, hält
      nicht im, hält null, stoßfuge klafft, woanders, eigengewicht, umlaufende spuren außen
  spinning:
    en: >-
      spins in, spinning in, turns in, turning in, rotates in, rotating in, rotated in, turned in, moves in, moving in,
      moved in
    de: "dreht im, dreht sich im, dreht in, im gehäuse gedreht, bewegt sich im"
  loose: {en: "loose, loosened, slack", de: "lose, locker, gelockert"}
  # What is heard and felt
  play:
    en: "play, slop, sloppy, backlash, wobble, wobbly, wiggle, lash, rocks, clearance, wallowed, flogged out, baggy"
    de: >-
      spiel, luft, wackelt, wackelig, schlackert, ausgeschlagen, ausgeleiert, ausgenudelt, kippelt, schlabbert, eiert
  knocking:
    en: "knock, rattle, clunk, clonk, clatter, bang, thump, clank, clack, clicking"
    de: "klopft, klopfen, klappert, klappern, schlägt, poltert, klackert, klackt, scheppert, rappelt, knackt"
  squeal:
    en: "squeal, squeak, squeaky, screech, chirp, creak, whistle, shriek, groan"
    de: "quietscht, quietschen, kreischt, pfeift, knarzt, knarrt, zirpt, quiekt, fiept"
  grinding:
    en: "grinding noise, grinding sound, grinds, crunch, crunchy, grating, scraping noise, rasping"
    de: "knirscht, knirschen, mahlt, mahlend, schleifgeräusch, kratzgeräusch"
  stick_slip:
    en: >-
      stick slip, slip stick, stickslip, jerk, jerky, judder, stutter, chatter, shudder, stiction, jumpy, sticks and
      slips, notchy, grabby
    de: "ruckelt, ruckeln, ruckgleiten, ruckartig, ruckweise, ruckt, stottert, rattert, hakelig, hakt"
  binding:
    en: >-
      bind, bound up, stiff, tight, hard to turn, hard to move, difficult to turn, drag, jam, pinch, high torque, high
      friction, heavy to turn, too little clearance, too little play, not enough clearance, zero clearance, insufficient
      clearance, barely turns, hardly turns, not turn freely, not go in, nips, nip up, grips, zero play, cannot go in,
      cannot fit, friction rising, pry bar, snug, locks up, lock up, tightens, microns clearance, microns play
    de: >-
      klemmt, klemmen, geklemmt, verklemmt, klemmer, schwergängig, schwergängigkeit, geht schwer, läuft schwer, dreht
      schwer, schwer drehen, kaum drehen, stramm, zu eng, zu wenig spiel, zu geringes spiel, zwängt, hohes drehmoment,
      hohe reibung, mit gewalt drehen, nur mit hebel, saugend, trägt rundum, rundum getragen, kneift, zieht fest, null
      spiel, eng, knapp, µm luft, µm spiel
  seized:
    en: >-
      seize, seizure, locked, stuck, frozen, froze, welded, not turn, no longer turns, cannot turn, cannot move, cannot
      budge, cannot rotate
    de: >-
      fest, festgefressen, gefressen, fresser, fressen, frisst, festgegangen, festgelaufen, blockiert, verschweißt,
      dreht nicht, dreht sich nicht, nicht drehen, bewegt sich nicht, festsitzend
  galled: {en: "gall, galling, pick up, picked up", de: "fressspuren, fressstellen"}
  hot:
    en: "hot, heat, overheat, warm, warms up, temperature, boiling"
    de: >-
      heiß, hitze, überhitzt, überhitzung, warm, wärme, heißgelaufen, heißläufer, erwärmt, erwärmung, temperatur,
      betriebstemperatur, betriebswarm, warmlaufen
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
      fail, failure, damaged, destroyed, ruined, wrecked, shot, dead, knackered, trashed, gave up, broken, third bush,
      second bush, third as long, half as long, lasts only, wears out quickly
    de: >-
      ausgefallen, ausfall, kaputt, defekt, zerstört, hinüber, beschädigt, schaden, schrott, versagt, im eimer, dritte
      buchse, zweite buchse, drittel so lang, halb so lang, hält nur, halten nur
  # Circumstances
  early:
    en: >-
      premature, early, quickly, rapid, in no time, few hours, few days, few weeks, within hours, within days, within
      weeks, within minutes, after only, after just, only lasted, lasted only, short time, one week, two weeks, three
      weeks, first week, couple of days, couple of weeks, too soon, too fast, third bush, second bush, every new bush,
      lasted days, lasted weeks, not last, 3 days, 2 days, 2 weeks, 3 weeks, third as long, half as long, fraction of
      life, half a year, two months, half the life
    de: >-
      vorzeitig, frühzeitig, frühausfall, kurzer zeit, kürzester zeit, wenigen stunden, wenigen tagen, wenigen wochen,
      paar tagen, paar wochen, paar stunden, schon nach, bereits nach, nach nur, einer woche, zwei wochen, drei wochen,
      viel zu schnell, viel zu früh, rasch, keinen monat, keine woche, hielt tage, nach tagen, nach wochen, dritte
      buchse, zweite buchse, nach einer schicht, drittel so lang, halb so lang, halben jahr, halbes jahr, zwei monaten,
      bruchteil
  long:
    en: >-
      years, decade, long service, long time, thousands of hours, gradually, over time, million cycles, million strokes,
      design life, rated life, calculated life, expected life, its life, as expected
    de: >-
      jahre, jahren, jahrelang, jahrzehnt, lange laufzeit, langer laufzeit, langer betriebszeit, lange zeit, tausende
      stunden, allmählich, schleichend, mit der zeit, nach und nach, mio zyklen, millionen zyklen, mio hübe, gerechnet
      waren, lebensdauer erreicht, seit monaten, langsam mehr, erstausrüstung
  heavy:
    en: >-
      overload, overloaded, heavy load, high load, higher load, load increased, increased load, load doubled, doubled
      load, more load, too much load, heavier, excessive load, uprated, extra weight, double the load, load went up,
      rated for, bigger motor, bigger cylinder, bigger bucket, pressure raised, pressure increased, turned up, twice
      the, double the, tension increased, overtensioned, over tensioned, weight added
    de: >-
      überlast, überlastet, überlastung, überladen, hohe last, höhere last, hohe belastung, höhere belastung, last
      erhöht, belastung erhöht, last verdoppelt, mehr last, zu viel last, schwerere, doppelte last, lasterhöhung,
      hochgedreht, druck erhöht, ausgelegt für, größerer motor, stärkerer motor, größerer zylinder, doppelt so, zu stark
      gespannt, mehr gewicht, aufgelastet
  fast:
    en: >-
      high speed, higher speed, high rpm, speed increased, increased speed, sped up, faster, speed doubled, speed
      raised, fast running, runs fast, rpm raised, rpm doubled, line speed, cranked up
    de: >-
      hohe drehzahl, höhere drehzahl, drehzahl erhöht, hochtourig, schneller, schnelllaufend, hohe geschwindigkeit,
      drehzahlerhöhung, drehzahl verdoppelt, taktzahl erhöht, hochgesetzt, geschwindigkeit erhöht
  pulsating:
    en: >-
      vibration, vibrate, vibratory, pulsating, pulsing, shock, impact, hammering, pounding, cyclic, alternating load,
      reversing load, load reversal, fluctuating, dynamic load, shaker, unbalance, load cycles, punch press, stamping,
      breaker, compactor, crusher, compressor, eccentric, conrod, reversals, pulses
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
      only swings, only swivels, half a degree, few tenths, hunts, hunting, hardly any movement, almost no movement,
      barely any travel, 4 degrees, 5 degrees, 05 degrees, three degrees, 1 deg, 2 deg, 3 deg, mm stroke hz, stroke hz,
      never swings, never operated, never moved, on the spot, flutter, quiver, microns of travel, tenths of mm
    de: >-
      kleine bewegung, winzige bewegung, minimale bewegung, kleinstbewegung, mikrobewegung, kleiner schwenkwinkel,
      kleine schwenkbewegung, winzige schwenkbewegung, minimaler schwenkwinkel, kleiner winkel, kurzer hub, kurzhub,
      wenige grad, paar grad, 1 grad, 2 grad, 3 grad, zwei grad, zittert, zitterbewegung, bewegt sich kaum, kleine
      amplitude, kleine ausschläge, winzige hübe, kleine hübe, kurze hübe, paar zehntel, wenige zehntel, halbes grad,
      pendelt nur, schwenkt nur, regelt nur, zuckt, kaum bewegung, nachregelung, 4 grad, 5 grad, 05 grad, drei grad, ein
      grad, ständig um grad, kleinsthub, auf der stelle, nie betätigt, minimal hin her, vibriert nur, flattert, zehntel
      hub, steht still vibriert
  wet:
    en: >-
      water, wet, damp, moisture, moist, humid, condensation, outdoors, splash, submerged, flooded, underwater, steam,
      dew, spray
    de: >-
      wasser, nass, nässe, feucht, feuchte, feuchtigkeit, kondenswasser, kondensat, draußen, im freien, spritzwasser,
      dampf, schwitzwasser, regenwasser, klarwasser
  washing:
    en: >-
      washdown, wash down, washed down, hosed, pressure washer, pressure washed, jet wash, rain, tide, tidal, water
      line, waterline, water level, rinsed, washes off, dunked, dips, in and out of, water bath, dip tank, dipped,
      rinser, wet then dry, splash zone
    de: >-
      hochdruckreiniger, abgespritzt, abspritzen, nassreinigung, regen, wasserstand, wasserlinie, gezeiten, ebbe,
      gekärchert, abgespült, taucht, getaucht, eintauchen, waschgang, spülgang, wasserbad luft, tauchkorb, tauchbad,
      rinser, spritzzone, wechselzone, waschanlage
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
      light gets, exposed side, exposed to light, covered part, in the light, arc welding, uv lamp
    de: >-
      sonne, sonnenlicht, sonneneinstrahlung, uv, tageslicht, fenster, fensterbank, oberlicht, lichtkuppel, solar,
      dachfenster, schaufenster, prallen sonne, sonnig, licht, lichtseite, abgedeckte, unbedeckt, leuchtstoff
  misaligned:
    en: >-
      misaligned, misalignment, out of line, out of alignment, not aligned, not in line, not line up, bent, bends,
      deflect, deflection, offset, overhung, cantilever, sagging, not parallel, out of square, not coaxial, bowed, out
      of true, warped, distorted
    de: >-
      fluchtungsfehler, fluchtet nicht, fluchten nicht, nicht fluchtend, aus der flucht, versatz, versetzt, verbogen,
      krumm, durchbiegung, biegt sich, schiefstellung, schiefstand, winkelfehler, verzogen, nicht parallel, nicht
      koaxial, hängt durch, fliegend gelagert, biegt
  askew:
    en: "askew, crooked, cocked, tilted, skewed, at an angle, canted, wonky, not square, not straight"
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
      mandrel, no chamfer, without chamfer, socket, drift, tapped in, vice, vise
    de: >-
      eingeschlagen, reingeschlagen, reingehauen, hammer, eingetrieben, reingeprügelt, ohne dorn, ohne fase, keine fase,
      ohne einpressdorn, schraubstock, stecknuss, durchschlag, reingeklopft
  machined:
    en: >-
      ream, reamer, bored out, rebored, drilled out, honed, machined, remachined, machining, sanded, emery, opened up,
      opened out, skimmed, reworked, calibrated, line bored, cut to length, cut down, cut shorter, shortened, drilled,
      flap wheel, dremel, die grinder, took a cut, cut on site, sawn, sawed, milled, groove cut, filed out, ground out,
      turned out, to make it fit, chiselled, hole drilled, drilled through
    de: >-
      aufgerieben, ausgerieben, nachgerieben, reibahle, aufreiben, aufgebohrt, ausgedreht, ausgebohrt, nachgearbeitet,
      nacharbeit, nachbearbeitet, nachbearbeitung, gehont, kalibriert, ausgeschliffen, geschmirgelt, ausgespindelt,
      gekürzt, abgelängt, abgesägt, durchgebohrt, ausgeschabt, aufgefeilt, ausgefeilt, nachgedreht, fächerschleifer,
      passend gemacht, gefräst, eingefräst, gebohrt, nachträglich, gesägt, geradschleifer, innen geschliffen, dremel
  aluminium:
    en: >-
      aluminium, aluminum, alloy housing, alu, ally, die cast, diecast, magnesium, zinc, galvanised, galvanized,
      aluminium bracket
    de: >-
      leichtmetall, aluguss, zinkdruckguss, druckguss, magnesium, alu, aluminium, zink, verzinkt, alugehäuse,
      aluminiumgehäuse
  # Known, and meaning nothing here; they keep their words from being misread.
  nothing:
    en: >-
      stainless, rust free, rustproof, pin point, wear limit, playground, even though, even after, even when, even with,
      blue print, every few hours, tight in housing, tight in seat, lead in, came out orange, came out rusty, came out
      clean, came out black, self lube, self lubricating, machine
    de: >-
      rostfrei, edelstahl, festgestellt, feststellen, stellte fest, stellt fest, beispiel, ins spiel, luftfeuchtigkeit,
      druckluft, festigkeit, fest im gehäuse, sitzt fest im, an der luft, schmierloch, ausgedrückt, hydraulikdruck,
      ölwechsel, druckwechsel, hallenluft, selbstschmierend, bronzebuchse, bronzerücken, schmiernut, löst sich beim,
      klappe, klappsteg, notstromdiesel, sitz fest

# For each mention of a line's first concept, the line whose other concepts stand nearest wins.
# `a: x` names symptom x; `a: x not y` names y when the mention is negated, instead of denying x.
meanings:
  bronze + some: bronze_specks
  bronze + most: bronze_mostly
  bronze + edge: edge_wear
  bronze + local: local_spot
  bronze + narrow: narrow_mark
  bronze + back: null
  bronze + bush + aluminium: null
  bronze: bronze_showing
  worn + edge: edge_wear
  worn + even: even_wear
  worn + local: local_spot
  worn + some: worn
  worn + narrow: narrow_mark
  worn + shaft: shaft_scored
  worn + lining: worn
  worn + bush: worn
  worn: worn
  worn_through + edge: edge_wear
  worn_through + some: local_spot
  worn_through + local: local_spot
  worn_through + narrow: narrow_mark
  worn_through: worn_through
  gone + lining: worn_through
  gone + lining + discoloured: null
  gone + lining + edge: edge_wear
  gone + lining + grease: grease_gone
  gone + grease: grease_gone
  mark + narrow: narrow_mark
  mark + edge: edge_wear
  even: even_wear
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
  scoring: scoring
  dirt + red: fretting_rust
  dirt + bronze: worn
  dirt: dirt
  flaking + shaft + rust: shaft_rust
  flaking + shaft: shaft_scored
  flaking + lining: flaking
  flaking + bush: flaking
  flaking: flaking
  cracks: cracks
  burnt: burnt
  deformed: deformed
  paste: paste
  grease + gone: grease_gone
  grease + dry: grease_gone
  grease + dry + bush: greased
  grease + black: paste
  grease + bronze + shaft: null
  grease: greased not grease_gone
  ran_dry + wet: wet_and_dry
  ran_dry: grease_gone
  pits + shaft: shaft_rust
  pits + rust: corroded
  pits + black + back: fretting_rust
  pits + back: back_corroded
  pits + lining: pits
  pits + bush: pits
  pits: pits
  washed_out + grease: grease_gone
  washed_out: washed_out
  etched + back: back_corroded
  etched + aluminium: back_corroded
  etched + shaft: shaft_rust
  etched + bronze: etched
  etched + lining: etched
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
  galvanic: back_corroded
  fretting + shaft: narrow_mark
  fretting + back: fretting_rust
  fretting: fretting_rust
  rough + lining: scoring
  rough + shaft: shaft_rough
  rough: shaft_rough
  polished + back: bush_moved
  polished + bronze: null
  polished + lining: even_wear
  polished + shaft: shaft_polished
  polished: shaft_polished
  shiny + back: bush_moved
  shiny + edge: edge_wear
  shiny + narrow: narrow_mark
  shiny + local: local_spot
  moved: bush_moved
  spinning + back: bush_moved
  loose + back: bush_moved
  loose + bush: bush_moved
  loose + shaft: play
  loose + lining: flaking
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
  binding: binding
  seized + back: back_galled
  seized + shaft: seized
  seized + hot: binds_when_hot
  seized + hot + cold: binds_when_hot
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
  machined + rough: worn
  machined + rust + lining: worn
  machined + rust: worn
  machined + lining: after_machining
  machined + bush: after_machining
  machined: after_machining
  aluminium: aluminium_housing
  oversize + back: wide_housing
  oversize + shaft: tight_sizes
  oversize + play: null
  undersize + back: tight_sizes
  undersize + lining: binding
  undersize + lining + oil: swollen

grammar:
  # Deny what follows.
  negations: >-
    no, not, cannot, nich, nix, never, without, none, neither, nor, hardly, barely, nothing, free of, free from, kein,
    keine, keinen, keinem, keiner, keins, keinerlei, nicht, nichts, nie, niemals, ohne, weder, kaum, frei von
  # Deny what they follow, at the end of a clause: “Spiel ok”, “quietscht nicht”, “riefenfrei”.
  trailing: >-
    no, none, not, ok, okay, fine, normal, good, free, absent, nein, nicht, keine, keins, kein, frei, ordnung, io, gut,
    passt
  # May stand between a trailing negation and the end of its clause: “Riefen nicht gefunden”.
  closings: >-
    visible, found, seen, present, mehr, vorhanden, sichtbar, erkennbar, gefunden, messbar, feststellbar, festgestellt
  # End a clause, and with it a negation.
  breaks: >-
    but, however, although, though, yet, because, just, except, aber, jedoch, sondern, doch, obwohl, weil, dafür, außer
  # End a negation only.
  joins: "and, with, then, so, only, into, und, mit, dann, nur, sowie, ins"
  # Carry a negation on through a list.
  alternatives: "or, nor, oder, noch"
  # Tell the text's language.
  english: >-
    the, and, is, are, of, on, it, with, after, no, not, has, have, to, at, but, its, from, for, been, when, out, we,
    all, very
  german: >-
    der, die, das, und, ist, sind, nach, mit, auf, im, nicht, kein, keine, von, hat, bei, zu, den, dem, ein, eine, wird,
    am, aber, seit, sich, buchse, welle, lager
  # Never read as an inflection, a typo or a compound of a listed word.
  ordinary: >-
    past, press, fit, fits, oil, sand, even, grind, ground, lock, hole, holes, playing, cut, bored, turn, turned, open,
    stored, scared, sealed, seated, sealing, crank, stack, stock, track, thick, trust, thrust, plate, place, plant,
    please, dämpfer, dämpfers, schnellen, gesetzt, locks, thin, machine, machines, lange, langen, kleine, kleinen,
    waste, pasta, passed, pulled, filled, failing, filling, selling, smelling, smell, spelling, dwelling, well, grove,
    bending, blinding, finding, winding, rolling, roller, lever, clock, clocked, looked, looking, locker, docked,
    cooled, shaped, shared, changed, charged, charge, chart, chair, chain, creek, cream, dream, stream, steel, sheet,
    batter, matter, later, winter, weather, heater, header, gearing, hearing, tight, tough, through, though, thought,
    round, could, would, should, model, metal, motor, month, moved, mixer, paint, print, printed, pointed, pivot,
    piston, raising, remove, removed, report, result, screen, screw, scope, scores, second, seems, shift, shaft, since,
    sized, sizes, slide, sliding, spare, speed, spring, stand, started, still, store, storage, street, stroke, string,
    supply, thing, think, three, tried, truck, valve, wheel, while, where, worked, working, cleaned, cleared, clean,
    clear, grade, great, greater, whole, wanted, wasted, hinge, linkage, stelle, stellen, schon, schön, sollte, seite,
    seiten, sauber, schwer, schnell, schalter, schaltet, schieber, schlitten, schraube, schreiben, schiene, schicht,
    laufen, lauft, lieber, liefert, liegt, klein, klappe, kette, kunde, kommen, können, gestern, gelaufen, gemessen,
    gegessen, gesehen, gelagert, getauscht, gewechselt, gedreht, geschliffen, gereinigt, geliefert, gefunden, gebrochen,
    ausgebaut, angebaut, messen, messung, pressen, presse, rolle, reifen, riemen, rissen, wissen, wieder, wurde, wurden,
    warum, walze, woche, heißt, hebel, trotzdem, verbaut, verwendet, vorhanden, während, bestellt, fertig, spielt
  # Halves of compounds that mean nothing themselves.
  compound_parts: >-
    spuren, spur, bildung, stellen, stelle, geräusch, geräusche, bereich, fläche, oberfläche, bild, artig, förmig,
    ansatz, befall, lauf, gleit, radial, stahl, metall, zahnrad, betriebs, tiefe, erscheinungen, schäden, anteil,
    eintrag, flecken, farben, gelenk, last
