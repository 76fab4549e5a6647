# Thinking and knowing. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  accept-01: accept.v; agent object source complement
  aim-01: aim.v.02
  allow-02: allow.v.06; agent object purpose
  amaze-01: amaze.v.01
  analyze-01: analyze.v.01
  anticipate-01: anticipate.v.01
  appreciate-03: appreciate.v.02, appreciation.n.01
  aspire-01: aspire.v.01
  assess-01: assess.v.01; agent object complement
  associate-01: associate.v.01, association.n.06; agent object partner
  assume-02: assume.v; agent object about
  astonish-01: astonish.v.01; agent object instrument
  attribute-01: attribute.v.01; agent object goal
  audit-01: audit.v.01
  await-01: await.v.01; - agent object
  base-02: base.v.01; agent object goal
  bear-01: bear.v; agent object beneficiary
  believe-01: believe.v.01
  beware-01: beware.v.01
  break-down-27: break_down.v.02; agent object goal
  buy-05: believe.v.01
  calculate-01: calculate.v.01; agent object complement
  catch-02: catch.v.01; agent object complement
  censor-01: censor.v.02
  check-01: check.v; agent object purpose
  check-03: check.v.06
  check-out-05: check_out.v.01; agent object purpose
  choose-01: choose.v.01; agent object source beneficiary complement
  classify-01: classify.v.01; agent object complement
  commemorate-01: commemorate.v.01; agent object instrument
  compare-01: compare.v.01; agent object partner
  comprehend-01: comprehend.v.01
  compute-01: compute.v.01; agent object complement
  concentrate-01: concentrate.v.02, concentrate.v.03 if has ARG2, concentration.n.02; agent goal object
  conclude-01: conclude.v.01; agent object about source
  conclude-02: conclude.v.02; agent object instrument
  confirm-01: confirm.v.01; agent object recipient
  confuse-01: confuse.v.02, confuse.v.01 if has ARG3; agent object about partner
  consider-01: consider.v.01, consider.v.06 if has ARG1(full-event); agent object complement
  conspire-01: conspire.v.01; agent object partner
  contemplate-01: contemplate.v.04
  contrast-01: contrast.v.01; agent object partner
  count-02: count.v.06; agent object complement|complement
  count-03: count.v.08
  credit-01: credit.v.01; agent object about
  date-01: date.v.03; agent object goal
  debate-01: debate.v.01; agent object partner
  decide-01: decide.v.01; agent object beneficiary about
  deduce-01: deduce.v.01; agent object source
  deduct-01: deduct.v.01, deduction.n.01; agent object source
  deem-01: deem.v.01; agent object complement
  desert-01: desert.v.01, desert.v.02, desertion.n.01
  determine-01: determine.v, determine.v.01 if has ARG1(full-event), determine.v.02 if not has ARG0(is actor) and has ARG0, determination.n.03; agent object source complement
  devote-01: devote.v.02; agent object goal
  diagnose-01: diagnose.v.01; agent object complement
  differentiate-01: differentiate.v.01, differentiate.v.04, differentiation.n.01; agent object instrument
  disapprove-01: disapprove.v.01
  distinguish-01: distinguish.v.01; agent object source
  divide-01: divide.v.02, division.n.11; agent object instrument result
  doubt-01: doubt.v.01
  draw-up-03: draw_up.v.04; agent object beneficiary
  embrace-01: embrace.v.03; agent object complement
  endure-01: endure.v.01, endure.v.03 if not has ARG2; - agent object
  engineer-01: engineer.v.01, engineering.n.02
  entertain-02: entertain.v.02
  equate-01: equate.v.01; agent object partner
  estimate-01: estimate.v.02, estimate.v.01 if has ARG1(is cost.n.01|possession.n.02); agent object complement
  evaluate-01: evaluate.v.01; agent object complement
  examine-01: examine.v; agent object purpose
  exclude-01: exclude.v.01; agent object source
  expect-01: expect.v.01, expect.v.03 if has ARG1(is help.n.01|good.n.02|benefit.n.01), expectation.n.02; agent object source
  explore-01: explore.v, explore.v.02 if has ARG1(is location.n.01|object.n.01|body_of_water.n.01), exploration.n.01; agent object purpose
  feel-02: feel.v.02
  figure-01: figure.v.01
  figure-out-05: figure_out.v.01
  find-02: find.v.05, find.v.09 if has ARG0(concept=we|study-01|research-01|survey-01|report-01); agent object complement
  find-out-03: find_out.v.02; agent object source
  focus-01: focus.v.01; agent agent/object goal
  forecast-01: forecast.v.02, forecast.v.01
  foresee-01: foresee.v.01
  forget-01: forget.v.02
  get-30: get.v.17; agent object source
  go-03: go_for.v.03
  go-over-26: go_over.v.03
  group-01: group.v.01; agent object goal
  guess-01: guess.v
  hold-02: hold.v.05
  hypothesize-01: hypothesize.v.01
  identify-01: identify.v; agent object complement
  identify-02: identify.v.03; agent partner
  infer-01: infer.v.01; agent object source
  intend-01: intend.v.01
  interpret-01: interpret.v.01; agent object complement
  judge-01: judge.v; agent object complement means
  know-01: know.v.01; agent object about
  know-02: know.v.04; agent object complement cause
  know-03: know.v.02
  know-04: know.v; agent object source
  learn-01: learn.v, learn.v.02 if has ARG1(full-event) and not has ARG1(has ARG0(mentions>1)); agent object source
  leave-12: leave.v.02, leave.v.14; agent object place|complement
  leave-out-03: omit.v.01, omission.n.04; agent object source
  live-02: endure.v.01
  look-04: look_forward.v.01
  look-forward-03: look_forward.v.01
  make-up-mind-12: decide.v.01; agent object beneficiary about
  master-01: master.v, mastery.n.01
  mean-02: mean.v.04; agent object beneficiary
  measure-01: measure.v.01, measure.v.02; agent object instrument complement
  meditate-01: meditate.v.01, meditation.n.02
  mistake-01: mistake.v.01; agent object complement
  mistake-02: mistake.v.02, mistake.n.01 if not has ARG1 => possessor
  misunderstand-01: misunderstand.v.01; agent object complement
  mix-up-03: confuse.v.01; agent object partner
  omit-01: omit.v.01, omission.n.04; agent object source
  opt-01: opt.v.01, choice.n.01
  overturn-01: overturn.v.03, overturn.v.02 if has ARG1(is artifact.n.01)
  perplex-01: perplex.v.01; agent object instrument
  pick-01: pick.v.01, pick.v.02; agent object source beneficiary
  pick-out-03: pick_out.v.01; agent object source
  plan-01: plan.v.02, plan.v.01 if has ARG1(full-event); agent object - beneficiary
  plot-01: plot.v.01; agent object against.p
  ponder-01: ponder.v.01
  practice-01: practice.v; agent object instrument
  presume-01: presume.v.01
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
  recognize-02: recognize.v; agent object complement
  reconsider-01: reconsider.v.01
  reflect-02: reflect.v.02
  regard-01: regard.v.01; agent object complement
  reject-01: reject.v
  relate-01: relate.v.01, related.a.01 if not has ARG0 => - theme object; agent object goal
  rely-01: rely.v.01; agent object purpose
  remember-01: remember.v; agent object complement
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
  skip-01: skip.v.01, skip.v.02
  solve-01: solve.v, solution.n.03; agent object means
  sort-01: sort.v.02, sorting.n.03; agent object means
  sort-out-02: sort_out.v.02
  speculate-01: speculate.v.01; agent object about
  stand-03: stand.v.05
  study-01: study.v, study.n.01; agent object source
  suppose-01: suppose.v.02
  surprise-01: surprise.v.01; agent object instrument
  survey-01: survey.v.05; agent object about
  suspect-01: suspect.v.02, suspect.v.03 if has ARG1(full-event), suspicion.n.01; agent object|object object/about
  take-02: tolerate.v.01
  take-04: take.v.06; agent object complement
  tell-02: distinguish.v.01; agent object source
  think-01: think.v.01, think.v.03 if not has ARG1, think.v.03 if has ARG1 and not has ARG1(event) and not has ARG1(concept=that|it|so|thing|this|amr-unknown), thought.n.01; agent object about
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
