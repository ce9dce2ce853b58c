- doc: skf-11004
  at: "p. 7"
  what: "POM suits edge loads and linear motion better, PTFE alternating loads"
  why: "No figure or condition to test"
- doc: skf-11004
  at: "p. 9"
  what: "Hot fluorine and molten alkali metals attack PTFE"
  why: "Neither is a listed medium, so the answer is “not known”"
- {doc: skf-11004, at: "p. 10 to 13", what: "A first size of C = 2F", why: "Every size is tried"}
- doc: skf-11004
  at: "parts tables"
  what: "PCM 556060 B"
  why: "Its suffix is defined nowhere, and its row repeats PCM 556060 E"
