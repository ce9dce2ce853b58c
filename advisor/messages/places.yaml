# Words in a source's place, longer ones first.
tables: tables
table: table
formulas: formulas
formula: formula
page: p.
chapter: ch.
figure: fig.
and: and
to: to
storage: storage
lead: declaration on lead
health: health hazards
flanged: flanged bushes
roughness: surface roughness
tolerances: ISO tolerances
charts: charts
for: for
part: part
oil_lubricated: oil lubricated
