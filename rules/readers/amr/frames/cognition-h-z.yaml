# Thinking and knowing. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  hold-02: hold.v.05
  hypothesize-01: hypothesize.v.01
  identify-01: identify.v; agent object complement
  identify-02: identify.v.03; agent partner
  indoctrinate-01: indoctrinate.v; agent object about
  infer-01: infer.v.01; agent object source
  intend-01: intend.v.01
  interpret-01: interpret.v.01; agent object complement
  judge-01: judge.v, judge.v.05 if has ARG0(concept=court|judge|king) or has ARG1(person or is animate) and not has ARG2|ARG3; agent object complement means
  keep-in-mind-08: remember.v.01; - agent object
  know-01: know.v.01; agent object about
  know-02: know.v.04; agent object complement cause
  know-03: know.v.02
  know-04: know.v; agent object source
  learn-01: learn.v, learn.v.02 if has ARG1(full-event) and not has ARG1(has ARG0(mentions>1)); agent object source
  leave-12: leave.v.02, leave.v.14; agent object place|complement
  leave-out-03: omit.v.01, omission.n.04; agent object source
  liken-03: liken.v; agent object partner
  live-02: endure.v.01
  look-04: look_forward.v.01
  look-forward-03: look_forward.v.01
  make-up-mind-12: decide.v.01; agent object beneficiary about
  master-01: master.v, mastery.n.01
  mean-02: mean.v.04; agent object beneficiary
  measure-01: measure.v.01, measure.v.02; agent object instrument complement
  meditate-01: meditate.v.01, meditation.n.02
  memorize-01: memorize.v
  mistake-01: mistake.v.01; agent object complement
  mistake-02: mistake.v.02, mistake.n.01 if not has ARG1 => possessor
  misunderstand-01: misunderstand.v.01; agent object complement
  mix-up-03: confuse.v.01; agent object partner
  omit-01: omit.v.01, omission.n.04; agent object source
  opt-01: opt.v.01, choice.n.01
  overestimate-01: overestimate.v
  overreact-01: overreact.v.01
  override-01: override.v
  overturn-01: overturn.v.03, overturn.v.02 if has ARG1(is artifact.n.01)
  perplex-01: perplex.v.01; agent object instrument
  pick-01: pick.v.01, pick.v.02; agent object source beneficiary
  pick-out-03: pick_out.v.01; agent object source
  plan-01: plan.v.02, plan.v.01 if has ARG1(full-event); agent object - beneficiary
  plot-01: plot.v.01; agent object against.p
  ponder-01: ponder.v.01
  practice-01: practice.v; agent object instrument
  presume-01: presume.v.01
  prioritize-01: prioritize.v
  prove-01: prove.v.02, prove.v.01 if not has ARG0; agent object recipient
  put-up-12: tolerate.v.01
  puzzle-01: puzzle.v.01; agent object about
  rank-01: rank.v.01, rank.v.02 if has ARG0 and has ARG1, ranking.n.01; agent agent/object complement
  rate-01: rate.v.01, rating.n.01; agent object complement
  react-01: react.v.01; agent object means
  read-01: read.v; agent object recipient object
  realize-01: realize.v.02, realize.v.01
  reason-01: reason.v.03, reason.v.01 if has ARG1; agent object partner
  recall-02: recall.v.01; agent object complement
  reckon-01: reckon.v.01; agent object complement
  recognize-01: recognize.v.01, recognition.n.02; agent object cause complement
  recognize-02: recognize.v, recognize.v.03 if not has ARG2 and has ARG1(person or concept=it or is physical_entity.n.01); agent object complement
  reconsider-01: reconsider.v.01
  reflect-02: reflect.v.02
  regard-01: regard.v.01; agent object complement
  reject-01: reject.v
  relate-01: relate.v.01, related.a.01 if not has ARG0 => - theme object; agent object goal
  rely-01: rely.v.01; agent object purpose
  remember-01: remember.v, remember.v.01 if not negative and (via time|cause or has manner(concept=sudden) or has time(concept=then)); agent object complement
  remind-01: remind.v.01; agent about object
  resolve-01: resolve.v, resolution.n.04; agent object partner
  resolve-02: resolve.v.03, resolve.v.02, resolution.n.03
  respect-01: respect.v.01, respect.v.02; agent object complement
  reverse-01: reverse.v.03, reverse.v.01
  review-01: review.v
  schedule-01: schedule.v.01, scheduled.a.01 if not has ARG0 => - theme object time; agent object purpose time
  see-03: see.v.02; agent
  select-01: select.v.01; agent object source complement
  set-02: set.v.02, set.v.03, set.v.04, set.v.08, setting.n.90; agent object goal
  settle-01: settle.v, settlement.n.05
  settle-02: settle.v, settle.v.03 if not has ARG1; agent object partner
  single-out-01: single_out.v; agent object source
  skip-01: skip.v.01, skip.v.02
  solve-01: solve.v, solution.n.03; agent object means
  sort-01: sort.v.02, sorting.n.03; agent object means
  sort-out-02: sort_out.v.02
  speculate-01: speculate.v.01; agent object about
  stand-03: stand.v.05
  stereotype-01: stereotype.v.01; agent object complement
  study-01: study.v, study.n.01; agent object source
  subtract-01: subtract.v; agent object source
  suppose-01: suppose.v.02
  surprise-01: surprise.v.01; agent object instrument
  survey-01: survey.v.05; agent object about
  suspect-01: suspect.v.02, suspect.v.02 if has ARG1 and has ARG2 and not has ARG2(event) => agent about object, suspect.v.03 if has ARG1(full-event), suspicion.n.01; agent object|object object/about
  take-02: tolerate.v.01
  take-04: take.v.06; agent object complement
  tell-02: distinguish.v.01; agent object source
  theorize-01: theorize.v
  think-01: think.v.01, think_about.v.01 if has ARG1(concept=thing and has ARG1-of(concept=need-01|want-01|say-01|do-02|see-01|learn-01|lose-02)), think.v.03 if not has ARG1, think.v.03 if has ARG1 and not has ARG1(event) and not has ARG1(concept=that|it|so|thing|this|amr-unknown), thought.n.01; agent object about
  tolerate-01: tolerate.v.01, tolerate.v.02, tolerance.n.02
  train-01: train.v.01, train.v.02 if not has ARG2 and not has ARG1 and has ARG0, train.v.02 if not has ARG0 and not has ARG2; agent about|complement object
  trust-01: trust.v.01; agent object/recipient object
  trust-02: trust.v.01
  underestimate-01: underestimate.v.01
  understand-01: understand.v; agent object complement
  validate-01: validate.v.02
  value-01: value.v.01; agent object complement
  verify-01: verify.v.01
  view-02: view.v.01; agent object complement
  wonder-01: wonder.v.01
  write-off-08: write_off.v
