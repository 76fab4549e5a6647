# Tools, machines and electronics: added senses and everyday readings.
everyday:
  - wrench.n.03
  - saw.n.02
  - rake.n.03
  - screw.n.04
  - hose.n.03
  - piston.n.02
  - socket.n.03
  - adapter.n.02
  - diode.n.02
  - transmitter.n.03
  - projector.n.02
  - cd.n.04
  - blueprint.n.02
  - ampere.n.02
