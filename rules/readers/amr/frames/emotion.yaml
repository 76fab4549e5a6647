# Feelings. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  abash-01: abash.v.01; agent object instrument
  abhor-01: abhor.v.01
  admire-01: admire.v; agent object cause
  adore-01: adore.v.01
  afflict-01: afflict.v.01; agent object instrument
  alarm-01: alarm.v.01, alarm.n.03
  alienate-01: alienate.v.01; agent object source
  anger-01: anger.v.01, angry.a.01 if not has ARG0 => - theme
  annoy-01: annoy.v.01; agent object instrument
  appall-01: appall.v.01
  appeal-03: appeal.v.03
  appease-01: appease.v
  appreciate-02: appreciate.v.01, appreciate.v.03 if has ARG1(is art.n.01|music.n.01|creation.n.02)
  arouse-01: arouse.v.01
  bask-01: bask.v
  bewilder-01: bewilder.v.02; agent object about
  bore-02: bore.v.01; agent object instrument
  bother-01: bother.v.02; agent object instrument
  break-down-11: break_down.v.03; agent
  bug-01: bother.v.02
  bully-01: bully.v.01; agent object complement
  calm-01: calm.v.01; agent object instrument
  calm-down-02: calm_down.v.02, calm_down.v.01; agent object instrument
  care-01: care.v.01, care.n.01
  care-02: care.v.03
  charm-01: charm.v.01
  cherish-01: cherish.v.01
  comfort-01: comfort.v.01; agent object instrument
  console-01: console.v.01; agent object instrument
  crush-02: love.v.03
  daunt-01: daunt.v
  deject-01: deject.v.01
  delight-01: delight.v.01; agent object instrument
  depress-01: depress.v.01; agent object instrument
  desire-01: desire.v.01
  despair-01: despair.v.01
  despise-01: despise.v.01
  die-05: long.v.01
  dig-04: like.v.02
  disappoint-01: disappoint.v.01; agent object instrument
  discourage-01: discourage.v.02, discourage.v.03 if has ARG2; agent object source|complement
  dislike-01: dislike.v.01
  dismay-01: dismay.v; agent object about
  distract-01: distract.v.01; agent object source
  distress-01: distress.v.02; agent object instrument
  dread-01: dread.v.01
  ease-01: ease.v.04; - agent degree source goal
  elicit-01: elicit.v.01; agent object source
  embarrass-01: embarrass.v.01, embarrassment.n.01; agent object instrument
  enchant-01: enchant.v.01; agent object instrument
  enjoy-01: enjoy.v
  enrage-01: enrage.v; agent object instrument
  envy-01: envy.v.01; agent object cause
  evoke-01: evoke.v.01; agent object instrument
  excite-01: excite.v.01; agent object instrument
  fancy-02: fancy.v.02
  fear-01: fear.v.02, fear.v.03 if has ARG1(full-event), fear.n.01; agent object beneficiary
  feel-01: feel.v.01, feel.v.01 if has ARG1(is feeling.n.01|symptom.n.01) => agent object recipient; agent complement|object recipient
  freak-out-02: freak_out.v.01; agent/cause agent
  fret-01: fret.v; agent about
  frighten-01: frighten.v.01; agent object instrument
  frustrate-01: frustrate.v.02, frustrate.v.01 if not has ARG1(is animate); agent object about
  fuel-01: fuel.v.04, fuel.v.01 if has ARG1(is vehicle.n.01); agent object instrument
  give-16: care.v.01; agent - object
  grieve-01: grieve.v.02, grieve.v.01 if not has ARG0 => - agent
  harass-01: harass.v.01; agent object instrument
  hate-01: hate.v.01; agent object cause
  hope-01: hope.v.01
  horrify-01: horrify.v.01; agent object instrument
  humiliate-01: humiliate.v.01
  hurt-01: hurt.v; agent object instrument
  impress-01: impress.v.02; agent object instrument
  infuriate-01: infuriate.v
  interest-01: interest.v.01; agent object about
  intimidate-01: intimidate.v.02
  irritate-01: irritate.v.01, irritate.v.02
  lament-01: lament.v.01
  let-down-04: let_down.v.02
  like-01: like.v.02
  like-02: like.v.02, like.v.90 if has ARG1(event)
  loathe-01: loathe.v
  long-02: long.v.01
  look-down-10: look_down_on.v.01
  love-01: love.v.01, love.v.02 if has ARG1(event), love.v.02 if has ARG1(is food.n.01|food.n.02|act.n.02|communication.n.02)
  miss-01: miss.v.02, missing.a.01 if not has ARG0 and has ARG1(person) => - theme, missing.a.02 if not has ARG0 and has ARG1 => - theme, miss.v.06 if not has ARG0(is animate or is personal), miss.v.05 if has ARG1(concept=chance|opportunity|train|bus|deadline|point)
  mourn-01: mourn.v.01
  move-05: move.v.09, moved.a.01 if not has ARG0 => - theme instrument, moving.a.02 if not has ARG1 => theme; agent object instrument
  offend-01: offend.v.01, offense.n.03; agent object instrument
  outrage-01: outrage.v.01
  overwhelm-01: overwhelm.v.01; agent object instrument
  pacify-01: pacify.v
  panic-01: panic.v.01, panic.v.02 if has ARG0 and has ARG1; agent agent/object
  peeve-01: peeve.v.01; agent object instrument
  pick-on-02: bully.v.01
  pierce-01: pierce.v.02; agent object instrument
  piss-off-02: anger.v.01, angry.a.01 if not has ARG0 => - theme about; agent object about
  pity-01: pity.v.01
  plague-01: plague.v.02; agent object instrument
  please-01: please.v.01; agent object instrument
  prefer-01: prefer.v.01; agent object basis
  provoke-01: provoke.v.01, provoke.v.04
  put-down-15: put_down.v.04; agent object cause
  put-off-07: put_off.v.02
  rage-02: rage.v.03
  reassure-01: reassure.v.01; agent object about|complement
  regret-01: regret.v.01, regret.v.04 if has ARG1(full-event) and not has ARG1(has ARG0(mentions>1))
  rejoice-01: rejoice.v.01; agent/cause agent
  repent-01: repent.v; agent object recipient
  resent-01: resent.v.02, resent.v.01; agent object cause
  sadden-01: sadden.v.01; agent object instrument
  satisfy-01: satisfy.v.02, satisfy.v.01 if has ARG1(frame or is abstraction.n.06 and not is actor); agent object instrument
  scare-01: scare.v.01; agent object instrument
  scorn-01: scorn.v.01
  settle-down-04: settle_down.v.03; - agent
  shock-01: shock.v.01; agent object instrument
  soothe-01: soothe.v.01, soothe.v.02
  sorrow-01: sorrow.v.01; agent cause
  startle-01: startle.v.01
  strain-01: strain.v.02
  strike-04: strike.v.02; - agent complement object
  suffer-01: suffer.v
  sympathize-01: sympathize.v.01
  tease-02: tease.v.01; agent object about
  terrify-01: terrify.v.01; agent object about
  terrorize-01: terrorize.v.02; agent object instrument
  torment-01: torment.v.01, torment.n.01; agent object instrument
  trouble-01: trouble.v.01, trouble.n.01; agent object instrument
  trouble-05: trouble.v, bother.v.01 if has ARG1 and has ARG2 => agent agent/object object; agent
  upset-01: upset.v.02; agent object instrument
  vex-01: vex.v.01
  want-01: want.v.01; agent object beneficiary in_exchange_for.p source
  wish-01: wish.v, wish.v.04 if has ARG2 and not has ARG1(full-event); agent object recipient
  worry-01: worry.v.01, worried.a.01 if not has ARG0 and has ARG1 => - theme about
  worry-02: worry.v.01
  worship-01: worship.v.02, worship.n.02
  yearn-01: yearn.v
