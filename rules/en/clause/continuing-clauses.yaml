# A clause that hangs on another by a relation between events goes on from it, after a comma.
modules:
  continuing-clause:
    - { emit: comma }
    - first:
        - { if: via cause-of|condition-of, emit: so }
        - { if: via concession-of, emit: but }
        - { if: via result-of, emit: because }
        - { if: via after-of, emit: and then }
        - { if: via before-of, emit: but first }
        - { if: via purpose-of, emit: for which }
        - { if: via while-of|time-of, emit: and meanwhile }
        - { emit: and so }
    - { define: -gap form=finite, call: phrase }
examples:
  - input: { concept: rain.v, attributes: [past], cause-of: { concept: stay, attributes: [past], agent: we } }
    text: "It rained, so we stayed."
  - input: { concept: rain.v, attributes: [past], concession-of: { concept: walk, attributes: [past], agent: we } }
    text: "It rained, but we walked."
  - input: { concept: stay, attributes: [past], agent: we, result-of: { concept: rain.v, attributes: [past] } }
    text: "We stayed, because it rained."
  - input: { concept: eat, attributes: [past], agent: we, after-of: { concept: sing, attributes: [past], agent: she } }
    text: "We ate, and then she sang."
  - input: { concept: eat, attributes: [past], agent: we, before-of: { concept: sing, attributes: [past], agent: she } }
    text: "We ate, but first she sang."
  - input:
      concept: win
      attributes: [past]
      agent: we
      purpose-of: { concept: train.v, attributes: [past], agent: she, manner: hard }
    text: "We won, for which she trained hard."
  - input: { concept: sleep, attributes: [past], agent: we, while-of: { concept: cook, attributes: [past], agent: he } }
    text: "We slept, and meanwhile he cooked."
  - input:
      concept: shout
      attributes: [past]
      agent: she
      means-of: { concept: warn, attributes: [past], agent: he, recipient: they }
    text: "She shouted, and so he warned them."
