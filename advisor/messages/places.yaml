# Words in a source's place, longer ones first; then the publications' titles.
tables: [tables, Tabellen]
table: [table, Tabelle]
formulas: [formulas, Formeln]
formula: [formula, Formel]
page: [p., S.]
chapter: [ch., Kap.]
figure: [fig., Abb.]
and: [and, und]
to: [to, bis]
storage: [storage, Aufbewahrung]
lead: [declaration on lead, Erklärung zu Bleigehalten]
health: [health hazards, Gesundheitsgefährdungen]
flanged: [flanged bushes, Bundbuchsen]
roughness: [surface roughness, Oberflächengüte]
tolerances: [ISO tolerances, ISO-Toleranzen]
charts: [charts, Diagramme]
for: [for, für]
part: [part, Teil]
oil_lubricated: [oil lubricated, ölgeschmiert]

advisor: [the advisor's own method, eigenes Verfahren des Beraters]
ggb_page_short: [GGB product page DU, GGB-Produktseite DU]
ggb_page: ["GGB's product page for DU, at ggbearings.com", Produktseite von GGB zu DU auf ggbearings.com]
ggb_du: ["GGB DU handbook (German, 2016)", GGB DU-Handbuch (2016)]
ks_2019:
  - KS Permaglide Gleitlager, catalogue 50003863-01 (02/16, printed 08/2019), MS Motorservice
  - KS Permaglide Gleitlager, Katalog 50003863-01 (02/16, Druck 08/2019), MS Motorservice
ina_706:
  - INA Catalogue 706, Permaglide-Gleitlager (2007), Schaeffler
  - INA-Katalog 706, Permaglide-Gleitlager (2007), Schaeffler
ina_706_en:
  - INA Catalogue 706, Permaglide plain bearings (English, 2002)
  - INA-Katalog 706, Permaglide-Gleitlager (englische Ausgabe, 2002)
ks_si_1423:
  - KS Service Information SI 1423, clearance and press fit (2015)
  - KS Service Information SI 1423, Lagerspiel und Presssitz (2015)
tpi_211:
  - Schaeffler TPI 211, metal-polymer composite plain bearings (Russian edition, June 2012)
  - Schaeffler TPI 211, Metall-Polymer-Verbundgleitlager (russische Ausgabe, Juni 2012)
hg_1:
  - Schaeffler HG 1, plain bearings (August 2014; its text only)
  - Schaeffler HG 1, Gleitlager (August 2014; nur der Text)
skf_11004:
  - SKF composite plain bearings, PUB BU/P2 11004 EN (October 2012)
  - SKF Verbundgleitlager, PUB BU/P2 11004 EN (englische Ausgabe, Oktober 2012)
iso_286: ["ISO 286, limits and fits", "ISO 286, Grenzmaße und Passungen"]
astm_d341:
  - ASTM D341, viscosity and temperature of petroleum oils, with the viscosity index of ASTM D2270
  - ASTM D341, Viskosität und Temperatur von Mineralölen, mit dem Viskositätsindex nach ASTM D2270
