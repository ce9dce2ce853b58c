# The small words of English and German that tell the reader of a report what belongs to what.

# Deny what follows.
negations: >-
  no, not, cannot, nich, nix, never, without, none, neither, nor, hardly, barely, nothing, zero, free of, free from,
  kein, keine, keinen, keinem, keiner, keins, keinerlei, nicht, nichts, nie, niemals, ohne, weder, kaum, frei von, null
# Deny what they follow, at the end of a clause: “Spiel ok”, “quietscht nicht”, “riefenfrei”.
trailing: >-
  no, none, not, nil, ok, okay, fine, normal, good, free, absent, nein, nicht, nix, nichts, keine, keins, kein, frei,
  ordnung, io, gut, passt, fehlanzeige, nie, never, nirgends, keinen, scheidet, stimmt, ausgeschlossen, keiner,
  keinerlei
# May stand between a trailing negation and the end of its clause: “Riefen nicht gefunden”.
closings: >-
  visible, found, seen, present, mehr, vorhanden, sichtbar, erkennbar, gefunden, messbar, feststellbar, festgestellt,
  drin, dran, hin, rein, da, dabei, drauf, used, involved, anywhere, either, gesehen, ran, aus, ebenso
# End a clause.
breaks: >-
  but, however, although, though, yet, because, except, while, whereas, which, aber, jedoch, sondern, doch, obwohl,
  weil, außer, während, denn
# Begin a new part of a clause, which may have a subject of its own.
ands: "and, und, sowie"
# End a negation.
joins: "and, with, then, only, just, into, und, mit, dann, nur, sowie, ins"
# Carry a negation on through a list.
alternatives: "or, nor, oder, noch"
articles: >-
  the, a, an, my, our, his, her, their, its, your, this, these, those, both, each, every, another, der, die, das, den,
  dem, des, ein, eine, einen, einem, einer, ne, nen, nem, mein, meine, meinem, meiner, meinen, unser, unsere, unserem,
  unserer, beide, beiden
prepositions: >-
  in, on, of, at, from, to, for, into, onto, off, under, behind, near, around, round, between, by, through, over,
  against, across, along, with, inside, like, than, as, after, during, im, an, am, auf, aus, von, vom, bei, beim, für,
  zu, zum, zur, unter, hinter, neben, zwischen, durch, über, um, mit, nach, ins, vor, seit, wie, als, gegen, wegen
of: "of, der, des, vom, von"
pronouns: "it, they, them, itself, one, ones, sie, es, er, drin, darin, dran, daran"
# After these, the word before is a subject.
verbs: >-
  is, was, are, were, has, have, had, needs, need, wants, looks, look, looked, keeps, got, gets, went, seems, ist, war,
  sind, waren, hat, hatte, haben, hatten, wird, wurde, wurden, sieht, sehen, muss
# These are nouns only after an article or before a verb.
seldom_nouns: "back, outside, behind, inside, face, fit, seat, mount, weld, cover, guard, drive, cut, bearing"
# A question begins with one of these; with “why”, what it asks about is still a finding.
ask: >-
  is, are, was, were, do, does, did, can, could, should, would, will, shall, how, what, which, when, why, any, anyone,
  anybody, has, have, am, ist, sind, kann, können, darf, muss, müssen, soll, sollte, wie, was, welche, welches, wann,
  warum, wieso, woher, woran, gibt, hat, hält, halten, reicht, geht, ab, lohnt, würde, wäre
ask_why: "why, warum, wieso, woher, weshalb"
# A guess or a plan goes on into a clause that begins with one of these.
that: "that, or, dass, daß, ob, oder, die, der, das, es, sie"
# Tell the text's language.
english: >-
  the, and, is, are, of, on, it, with, after, no, not, has, have, to, at, but, its, from, for, been, when, out, we, all,
  very, bush, bushing, shaft, lining
german: >-
  der, die, das, und, ist, sind, nach, mit, auf, im, nicht, kein, keine, von, hat, bei, zu, den, dem, ein, eine, wird,
  aber, seit, sich, buchse, welle, lager, laufschicht
small_words: >-
  i, we, you, he, she, there, here, that, what, who, now, then, also, still, just, only, very, really, quite, already,
  again, too, all, everything, anything, something, same, other, own, new, old, ich, wir, man, ihr, da, dort, hier,
  jetzt, nun, dann, auch, schon, noch, nur, sehr, alles, was, wer, sonst, leider, heute, gestern, danach, dazu
# Nouns that are no part of the machine, so that a sign beside them keeps its owner.
no_things: >-
  side, sides, end, ends, area, areas, surface, surfaces, middle, centre, center, top, bottom, half, rest, lot, bit,
  part, parts, thing, things, place, way, width, length, load, time, hours, weeks, months, days, size, colour, color,
  couple, few, number, pair, set, sort, kind, loaded, unloaded, whole, first, second, last, third, quarter, touch,
  fingernail, nail, finger, thumb, lens, magnifier, microscope, rag, trouble, problem, result, damage, direction, split,
  joint, seam, flange, hole, holes, material, metal, steel, remainder, seite, seiten, ende, enden, bereich, fläche,
  oberfläche, mitte, hälfte, teil, teile, stelle, stellen, breite, länge, lastzone, lastseite, zeit, stunden, wochen,
  monaten, tagen, maß, farbe, drittel, viertel, umfang, fingernagel, daumen, lupe, lappen, ergebnis, befund, richtung,
  laufrichtung, stoß, stoßfuge, bund, loch, metall, stahl, zehntel, hundertstel, millimeter, prozent, grad, ausbau,
  hand, ding, dinger, zeug, patch, patches, spot, spots, mark, marks, bits, edge, edges, factory, original, originals,
  picture, photo, torch, light, mm, inch, year, week, month, day, night, summer, winter, job, right, left, front, rear,
  far, outer, inner, face, skin, film, smear, gap, weight, bild, schatten, mulde, jahr, woche, tag, sommer, monate,
  millimetern, hauch, flecken, fleck, shade
# These mean only themselves, though the dictionary derives them from a listed word.
uninflected: >-
  playing, played, sanded, sanding, bored, boring, ground, lifted, lifting, backed, heated, heating, heater, lighter,
  lighting, pumped, pumping, spotted, spotless, marked, marking, banging, banged, wearing, fitting, fittings, cooler,
  lines, lined, dried, drying, seated, faced, facing, riefen, rissen, spielt, heißt, fetten, gelagert, lagern, raus,
  platte, platten, knocked, greeny, shaded, hunting, nicked, nicking, engsten, feste, festen, fester, dragged,
  luftfeuchte, edged, lights, coloured, colored, earlier, flaky
# Halves of compounds that mean nothing themselves.
compound_parts: >-
  spuren, spur, bildung, stellen, stelle, geräusch, geräusche, bereich, fläche, oberfläche, bild, artig, förmig, ansatz,
  befall, lauf, gleit, radial, stahl, metall, zahnrad, betriebs, tiefe, erscheinungen, schäden, anteil, eintrag,
  flecken, farben, gelenk, last, frei, öl, alu, uv, rot, reste, nester, netz, film, kruste, mini, mikro, haar, quer
# Beside prepositions and verbs, these may follow “fine” where it is a verdict.
after_a_verdict: >-
  condition, order, shape, nick, too, enough, again, still, anyway, actually, thankfully, aus, befunden, zustand, noch,
  wieder, gewesen, completely, entirely, altogether, already, now, right
# End a list of what was looked for.
ends_a_search: "found, but, saw, fand, gefunden, aber"
# These count only at the end of their clause: “the lining is gone”, but not “has gone brown”.
verdicts: "gone"
