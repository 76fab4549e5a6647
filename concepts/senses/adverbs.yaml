# The senses of adverbs: which is the everyday one, and what tells them apart.
concepts:
  as_a_result.r.90: { gloss: because of what was just said }
  at_first.r.90: { gloss: at the beginning }
  by_mistake.r.90: { gloss: through an error }
  definitively.r.90: { gloss: finally and beyond doubt }
  every_day.r.90: { gloss: on each day }
  from_now_on.r.90: { gloss: starting at the present time }
  in_addition.r.90: { gloss: as a further point }
  in_contrast.r.90: { gloss: as a marked difference from what was just said }
  not_at_all.r.90: { gloss: in no degree }
  on_foot.r.90: { gloss: by walking }
  once_upon_a_time.r.90: { gloss: "long ago, as a tale begins" }
  online.r.90: { gloss: over a computer network }
  overall.r.90: { gloss: taking everything into account }
  right_now.r.90: { gloss: at this very moment }
  sooner_or_later.r.90: { gloss: at some certain but unknown future time }
  these_days.r.90: { gloss: at the present period }
  worldwide.r.90: { gloss: throughout the world }
everyday: >-
  above.r.02 accidentally.r.03 all_at_once.r.02 all_right.r.03 aloft.r.03 alone.r.02 alright.r.03 at_first_glance.r.02
  at_home.r.02 automatically.r.02 bitterly.r.02 blindly.r.02 brilliantly.r.02 cheaply.r.03 clearly.r.02 closely.r.02
  comfortably.r.02 constantly.r.02 cruelly.r.02 curiously.r.02 deliciously.r.02 densely.r.02 digitally.r.02
  directly.r.02 downhill.r.02 early.r.02 extravagantly.r.02 face_to_face.r.03 falsely.r.02 far.r.02 firmly.r.02
  flush.r.02 forth.r.02 furiously.r.02 gently.r.03 globally.r.02 hand_in_hand.r.02 hardly.r.02 honestly.r.02
  hopefully.r.02 illicitly.r.02 implicitly.r.02 in_time.r.02 incredibly.r.02 last.r.02 lightly.r.03 longitudinally.r.02
  necessarily.r.02 negatively.r.02 now.r.04 orally.r.02 originally.r.02 out.r.02 outwardly.r.02 peculiarly.r.02
  perchance.r.02 perfectly.r.02 pleasantly.r.02 positively.r.02 prematurely.r.02 rather.r.02 richly.r.02 right.r.05
  sadly.r.02 scarcely.r.02 sharply.r.03 shortly.r.02 significantly.r.02 solidly.r.02 strictly.r.02 thankfully.r.02
  thickly.r.02 thinly.r.03 today.r.02 together.r.03 unawares.r.02 unbelievably.r.02 underground.r.02 up_and_down.r.02
  uphill.r.02 verbally.r.02 virtually.r.02 widely.r.02 wildly.r.02 willy-nilly.r.02 wrongly.r.02
cues:
  closely.r.01: { manner-of: =relate =link =connect =cooperate =work =associate =tie }
  naturally.r.02: { manner-of: =occur =grow =happen =behave =come =flow }
