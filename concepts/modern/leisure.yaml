# Sport, games, music and entertainment: added senses and everyday readings.
concepts:
  anime.n.90: {parent: movie.n.01, gloss: Japanese animation}
  kabuki.n.90: {parent: dramaturgy.n.01, gloss: the classical popular theatre of Japan}
  noh.n.90: {parent: dramaturgy.n.01, gloss: the classical masked theatre of Japan}
  kendo.n.90: {parent: martial_art.n.01, gloss: Japanese fencing with bamboo swords}
  ikebana.n.90: {parent: art.n.02, gloss: the Japanese art of arranging flowers}
  game_console.n.90: {parent: electronic_device.n.01, gloss: a machine for playing video games}
everyday:
  - softball.n.02
  - handball.n.02
  - hockey.n.02
  - wrestling.n.02
  - fencing.n.03
  - diving.n.02
  - yoga.n.02
  - waltz.n.03
  - chess.n.02
  - go.n.04
  - poker.n.02
  - lottery.n.02
  - checkmate.n.02
  - marathon.n.02
  - championship.n.02
  - trophy.n.02
  - racket.n.04
  - roller_coaster.n.02
  - viola.n.03
  - synthesizer.n.02
  - hip-hop.n.02
  - puzzle.n.02
  - hike.v.02
  - juggle.v.04
  - anime.n.90
  - domino.n.04
  - roulette.n.03
  - tug-of-war.n.02
  - merry-go-round.n.02
  - duet.n.04
