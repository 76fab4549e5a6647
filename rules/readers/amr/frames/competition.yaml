# Contest and war. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  ambush-01: ambush.v.01
  arrest-02: arrest.v.02, arrest.n.02
  assault-01: assault.v.01
  attack-01: attack.v.01, attack.v.04, attack.v.02 if has ARG0(is writer.n.01|journalist.n.01|critic.n.02); agent object instrument
  avenge-01: avenge.v
  battle-01: battle.v.01; agent object purpose
  beat-03: beat.v, defeat.n.01; agent object place
  besiege-01: besiege.v; agent object instrument
  bet-01: bet.v.02; agent object goal|object partner
  blast-05: blast.v.03
  bomb-01: bomb.v.01; agent object instrument
  champion-01: champion.v
  charge-02: charge.v.01; agent goal
  combat-01: combat.v.01; agent object purpose
  compete-01: compete.v.01; agent partner purpose place
  compete-02: compete.v.01; agent partner - place
  defeat-01: defeat.v.01, defeat.v.02, defeat.n.01
  defend-01: defend.v, defend.v.01 if has ARG1(is cognition.n.01|communication.n.02); agent object instrument against.p
  defuse-01: defuse.v.01
  deploy-01: deploy.v.01; agent object goal
  disarm-01: disarm.v.01; agent object about
  draft-02: draft.v.02, draft.n.09; agent object goal source
  enlist-01: enlist.v.01; agent agent/object goal
  fight-01: fight.v; agent partner purpose
  fight-back-04: fight_back.v.01; agent against.p purpose
  fight-off-02: fight_off.v.01; agent object instrument
  fire-01: fire.v, fire.v.01 if not has ARG1; agent object goal
  fish-01: fish.v.02; agent purpose
  gamble-01: gamble.v.02, gamble.v.01 if has ARG1|ARG2; agent object goal
  get-back-09: get_back.v.01; agent object source
  get-back-19: get_back.v.02; agent recipient cause
  give-up-07: give_up.v.03, give_up.v.04 if has ARG1(event)
  guard-01: guard.v.02; agent object instrument against.p
  gun-down-01: gun_down.v
  hold-back-07: hold_back.v; agent object source
  hold-out-09: hold_out.v.02; - agent purpose
  hunt-01: hunt.v.01, hunt.v.02
  invade-01: invade.v.01, invade.v.02
  keep-up-05: keep_up.v.01; agent partner
  lose-03: lose.v.02; agent object partner
  open-fire-07: open_fire.v.01; agent goal instrument
  outperform-01: outperform.v; agent object degree
  overcome-01: overcome.v, overcome.v.03 if has ARG1(person)
  participate-01: participate.v.02
  play-01: play.v, play.v.05 if not has ARG1, play.v.03 if has ARG1(is musical_instrument.n.01), play.v.34 if has ARG1(is actor); agent object instrument partner
  play-10: play.v; agent object recipient
  poach-02: poach.v
  prevail-01: prevail.v.04
  protect-01: protect.v; agent object source instrument
  resist-01: resist.v
  retaliate-01: retaliate.v.01
  safeguard-01: safeguard.v; agent object source
  score-01: score.v; agent agent/object object about against.p
  serve-01: serve.v.02, serve.v.01 if has ARG0 and not has ARG0(is animate) => agent object beneficiary, serve.v.10 if has ARG2 and not has ARG1 => agent - object; agent complement beneficiary
  shell-02: shell.v; agent object instrument
  shield-01: shield.v.01; agent object source
  shoot-01: shoot.v.03; agent object goal
  shoot-02: shoot.v; agent object instrument place
  side-01: side.v.01; agent partner against.p
  sign-up-03: sign_up.v.02; agent agent/object partner purpose
  stake-01: bet.v.02; agent object goal
  station-01: station.v.01, deployment.n.01; agent object place
  struggle-01: struggle.v.04, struggle.n.01; agent partner purpose
  submit-02: submit.v.03; agent - object
  surmount-02: surmount.v
  surpass-01: surpass.v.02
  surrender-01: surrender.v.01, surrender.v.02 if has ARG1 and has ARG0; agent agent/object recipient
  target-01: target.v.01, target.n.02; agent object instrument
  team-up-02: team_up.v; agent agent/object partner
  tie-03: tie.v.02; agent partner
  track-down-02: track_down.v.01
  triumph-01: triumph.v.01
  vie-01: vie.v; agent partner purpose
  win-01: win.v; agent object object/place beneficiary against.p
  wrestle-01: wrestle.v.01; agent partner about
