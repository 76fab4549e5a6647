# The senses of verbs of competition: which is the everyday one, and what tells them apart.
everyday: >-
  bet.v.02 blast.v.03 blaze_away.v.02 blockade.v.04 bombard.v.02 defend.v.03 fire.v.02 fish.v.02 gamble.v.02
  get_even.v.02 get_over.v.04 give_up.v.03 guard.v.02 overcome.v.02 participate.v.02 race.v.02 resist.v.02 seal_off.v.02
  sign_up.v.02 surpass.v.02
fillers:
  aim.v.01: { object: gun.n.01 camera.n.01 }
  attack.v.04: { agent: animal.n.01 }
  beat.v.01: { object: team.n.01 opponent.n.01 }
  break.v.14: { object: record.n.04 }
  charge.v.01: { agent: army.n.01 }
  deploy.v.01: { object: troops.n.01 weapon.n.01 }
  direct.v.02: { object: attention.n.01 }
  draft.v.02: { object: man.n.01 }
  draw.v.14: { object: lot.n.05 }
  enter.v.02: { object: contest.n.01 race.n.02 }
  face.v.02: { object: team.n.01 opponent.n.01 }
  fire.v.02: { object: gun.n.01 missile.n.01 }
  go_off.v.03: { agent: bomb.n.01 gun.n.01 }
  hit.v.06: { agent: bullet.n.01 missile.n.01 }
  hunt.v.01: { object: animal.n.01 }
  invade.v.01: { object: country.n.02 }
  lose.v.02: { object: game.n.02 match.n.02 war.n.01 battle.n.01 election.n.01 }
  occupy.v.05: { agent: army.n.01 troops.n.01 }
  play.v.01: { object: game.n.01 sport.n.01 }
  play.v.15: { object: playing_card.n.01 }
  play.v.31: { object: ball.n.01 }
  play.v.32: { object: chessman.n.01 }
  play.v.34: { object: team.n.01 opponent.n.01 }
  poach.v.01: { object: animal.n.01 }
  point.v.03: { object: gun.n.01 camera.n.01 }
  run.v.09: { agent: candidate.n.01 politician.n.01 }
  score.v.01: { object: goal.n.04 point.n.10 }
  serve.v.15: { object: ball.n.01 }
  shoot.v.01: { object: gun.n.01 }
  strike.v.04: { agent: army.n.01 }
  tie.v.02: { agent: team.n.01 }
  train.v.06: { object: gun.n.01 }
  win.v.01: { object: case.n.03 contest.n.01 game.n.01 war.n.01 election.n.01 }
cues:
  attack.v.01: { object: body_part.n.01 }
  beat.v.01: { object: =record =rival =team =opponent =heat =traffic, sole: =heart }
  defend.v.03: { object: =title }
  deflect.v.05: { object: =criticism }
  draft.v.02: { object: =man =soldier }
  fight.v.01: { object: =fire }
  fire.v.02: { object: =missile =rocket =imagination }
  get_back.v.01: { object: any }
  give_up.v.03: { object: =hope }
  keep_up.v.01: { object: =pace =appearance }
  lose.v.02: { object: =war =battle =election =case =match }
  overcome.v.02: { object: =obstacle =crisis }
  play.v.01: { object: wind_instrument.n.01 =drum }
  play.v.34: { object: =team }
  protect.v.02: { object: =environment =data =right }
  resist.v.02: { object: =urge =temptation }
  score.v.01: { object: =point =victory =success }
  send.v.05: { object: =troop =delegation =envoy }
  serve.v.02: { object: =term }
  shoot.v.01: { object: =arrow }
  stand.v.11: { object: =pain =heat =cold =noise }
  strain.v.01: { object: body_part.n.01 =relation =relationship }
  surrender.v.01: { object: =right }
  tackle.v.03: { object: =player }
  trigger.v.02: { object: =alarm }
  win.v.01: { object: =heart =freedom =independence =contract =lottery =district }
  win.v.03: { object: attribute.n.02 =approval =praise =friend }
