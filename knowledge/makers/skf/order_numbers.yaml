names: [SKF]
marks: ['pc[mz]']
patterns:
  - "(?P<series>PCMF|PCMW|PCMS|PCM|PCZ) ?(?P<size>[0-9. ]+?) ?(?P<material>E|M)?( ?VB ?055)?"
variants: {'vb ?055': 0.5}
