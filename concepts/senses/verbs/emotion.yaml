# The senses of verbs of emotion: which is the everyday one, and what tells them apart.
everyday: >-
  agitate.v.02 antagonise.v.02 beguile.v.02 bother.v.02 discourage.v.02 distress.v.02 encourage.v.02 estrange.v.02
  fancy.v.02 fluster.v.02 frustrate.v.02 fuel.v.04 harbour.v.04 hurt.v.03 impress.v.02 let_down.v.02 like.v.02
  plague.v.02 poise.v.02 rack.v.02 revere.v.02 satisfy.v.02 savour.v.04 seethe.v.02 shame.v.03 stir_up.v.02 suffer.v.03
  upset.v.02 worship.v.02
fillers:
  aggravate.v.02: { object: person.n.01 }
  ask_for.v.01: { object: trouble.n.01 }
  bore.v.01: { object: person.n.01 }
  break_down.v.03: { agent: person.n.01 }
  capture.v.02: { object: heart.n.01 imagination.n.01 imagination.n.02 }
  depress.v.01: { object: person.n.01 }
  devour.v.02: { object: book.n.01 }
  draw.v.10: { object: attention.n.01 criticism.n.01 crowd.n.01 }
  experience.v.04: { object: feeling.n.01 }
  fall_apart.v.01: { agent: person.n.01 }
  feel.v.01: { complement: any }
  harbor.v.01: { object: feeling.n.01 }
  hold.v.06: { object: grudge.n.01 }
  hurt.v.03: { object: person.n.01 }
  ignite.v.03: { object: feeling.n.01 }
  inspire.v.01: { object: feeling.n.01 }
  invite.v.01: { object: criticism.n.01 trouble.n.01 }
  irritate.v.01: { object: person.n.01 }
  lose.v.03: { object: relative.n.01 }
  love.v.01: { object: person.n.01 }
  love.v.02: { object: activity.n.01 food.n.01 music.n.01 }
  miss.v.02: { object: person.n.01 home.n.01 }
  move.v.09: { object: audience.n.01 }
  nurse.v.02: { object: grudge.n.01 }
  provoke.v.04: { object: person.n.01 }
  raise.v.10: { object: doubt.n.01 question.n.02 issue.n.01 }
  soothe.v.01: { object: person.n.01 }
  upset.v.02: { object: person.n.01 }
  wound.v.02: { object: pride.n.01 }
cues:
  admire.v.01: { object: =view =scenery =sunset }
  break_down.v.03: { sole: person.n.01 }
  enjoy.v.01:
    object: >-
      =support =popularity =success =music =meal =life =party =trip =game =view =book =film =holiday =vacation
      =conversation activity.n.01 food.n.01
  fuel.v.04: { object: intangible }
  hold.v.06: { object: =belief }
  hurt.v.03: { object: =feeling body_part.n.01 }
  miss.v.02: { object: =home }
  suffer.v.03: { object: =stroke =heart_attack }
