# The preposition of a place, source, goal or path.
modules:
  preposition-of-space:
    - first:
        - { if: via place and head(name and is celestial_body.n.01|island.n.01|way.n.06|mountain.n.01), define: prep=on }
        - if: via place and from(is sit.v.01|sit_down.v.01|stand.v.01|lie.v.02|land.v.01) and head(is rock.n.01|wall.n.01|celestial_body.n.01)
          define: prep=on
        - { if: via place, define: prep=$head.word.place|in }
        - { if: via source and value and from(value or has quantity(value)), define: prep=out_of }
        - { if: via source and from(category=quantifier and not value or value or is one), define: prep=of }
        - { if: via goal and (value or is unit or literal) and from(headword=set), define: prep=to }
        - { if: via source, define: prep=$from.word.source|from }
        - { if: via path and (is unit or value) }
        - { if: via path and headword=way and has possessor, define: prep=on }
        - { if: via path and is way.n.06|shore.n.01|river.n.01 and not is passage.n.07|tunnel.n.01, define: prep=along }
        - { if: via path and is bridge.n.01|ocean.n.01|sea.n.01|sky.n.01|plain.n.01|desert.n.01, define: prep=across }
        - { if: via path, define: prep=through }
        - { if: from(word.goal=in|at|on) and head(word.place and (word.place!=at or $from.word.goal!=on)), define: prep=$head.word.place }
        - { if: from(word.goal=at) and head(is celestial_body.n.01), define: prep=on }
        - { if: from(word.goal=at) and (is region.n.03 or headword=region|area), define: prep=in }
        - { if: headword=direction, define: prep=in }
        - { define: prep=$from.word.goal|to }

  position:
    - first:
        - { if: inside and via goal, define: prep=into }
        - { if: inside and via source, define: prep=out_of }
        - { if: on and via goal and not from(word.goal), define: prep=onto }
        - { if: on and via source, define: prep=off }
        - then:
            - { if: via source, emit: from }
            - first:
                - { if: on, define: prep=on }
                - { if: under, define: prep=under }
                - { if: above and via path, define: prep=over }
                - { if: above, define: prep=above }
                - { if: inside, define: prep=inside }
                - { if: near, define: prep=near }
                - { if: beside, define: prep=beside }
                - { if: behind, define: prep=behind }
                - { if: in-front, define: prep=in_front_of }
                - { define: prep=between }
examples:
  - input:
      concept: take
      attributes: [past]
      agent: he
      object: coin
      source: { concept: pocket, attributes: [definite, inside] }
    text: He took a coin out of the pocket.
  - input: { concept: crawl, attributes: [past], agent: cat, source: { concept: sofa, attributes: [definite, under] } }
    text: A cat crawled from under the sofa.
  - input: { concept: arrive, attributes: [past], agent: we, goal: { concept: city, name: Oslo }, time: { date: "14:30" } }
    text: "We arrived in Oslo at 14:30."
  - { input: { concept: live, agent: they, place: { concept: island, name: Crete } }, text: They live on Crete. }
  - { input: { concept: sit, attributes: [past], agent: she, place: rock.n }, text: She sat on a rock. }
  - input: { concept: walk, attributes: [past], agent: we, path: { concept: river, attributes: [definite] } }
    text: We walked along the river.
  - input: { concept: walk, attributes: [past], agent: we, path: { concept: bridge, attributes: [definite] } }
    text: We walked across the bridge.
  - input: { concept: walk, attributes: [past], agent: we, path: { concept: forest, attributes: [definite] } }
    text: We walked through the forest.
  - input: { concept: arrive, attributes: [past], agent: we, goal: { concept: airport, attributes: [definite] } }
    text: We arrived at the airport.
  - input: { concept: jump, attributes: [past], agent: he, goal: { concept: pool, attributes: [definite, inside] } }
    text: He jumped into the pool.
  - input:
      concept: jump
      attributes: [past]
      agent: he
      source: { concept: roof, attributes: [definite, "on"] }
      goal: { concept: truck, attributes: [definite, "on"] }
    text: He jumped off the roof onto the truck.
  - input: { concept: fly, attributes: [past], agent: it, path: { concept: hill, attributes: [definite, above] } }
    text: It flew over the hill.
  - input:
      concept: look
      attributes: [past]
      agent: I
      place: { concept: and, member: [{ concept: bed, attributes: [definite, "on"] }, { concept: box, attributes: [definite, inside] }, { concept: door, attributes: [definite, behind] }] }
    text: "I looked on the bed, inside the box, and behind the door."
  - input:
      concept: hang
      object: { concept: lamp, attributes: [definite] }
      place: { concept: desk, attributes: [definite, above] }
    text: The lamp hangs above the desk.
  - input:
      concept: wait
      attributes: [past]
      agent: I
      place: { concept: or, member: [{ concept: gate, attributes: [definite, beside] }, { concept: shop, attributes: [definite, in-front] }] }
    text: I waited beside the gate or in front of the shop.
  - input: { concept: stand, attributes: [past], agent: he, place: { concept: tree, attributes: [definite, plural, between] } }
    text: He stood between the trees.
  - input:
      concept: continue
      attributes: [past]
      agent: { id: t, concept: they }
      path: { concept: way.n, possessor: { ref: t } }
    text: They continued on their way.
