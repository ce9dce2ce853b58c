life:
  about: Constant of the life formula
  source: {doc: toy-1, at: "p. 2"}
  columns: [constant]
  rows: [[400]]
shafts:
  about: Mating surfaces
  source: {doc: toy-1, at: "p. 2"}
  columns: [material, factor, high, coating_mm, basis]
  words: [material, basis]
  rows: [[steel, 1, 1, null, printed]]
