# A maker that does not exist, to show what one needs. Its module is ../toy_method.py.
name: Toy
order: 9
publications:
  toy-1: {short: Toy 1, title: A made-up catalogue}
labels:
  toy_life: {en: Toy life, de: Spiellebensdauer}
