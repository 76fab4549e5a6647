# Kings, monsters and magic: added senses and everyday readings.
concepts:
  magic_wand.n.90: {parent: wand.n.01, gloss: a rod with which spells are cast}
  superhero.n.90: {parent: fictional_character.n.01, gloss: a hero with more than human powers}
  yokai.n.90: {parent: mythical_monster.n.01, gloss: a supernatural creature of Japanese folklore}
everyday:
  - wizard.n.02
  - dwarf.n.02
  - ogre.n.02
  - phoenix.n.03
  - cinderella.n.02
  - scroll.n.02
  - fable.n.02
  - bewitch.v.03
