# Thinking and knowing. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  accept-01: accept.v; agent object source complement
  aim-01: aim.v.02
  allow-02: allow.v.06; agent object purpose
  amaze-01: amaze.v.01
  analyze-01: analyze.v.01
  anticipate-01: anticipate.v.01
  appraise-01: appraise.v; agent object complement
  appreciate-03: appreciate.v.02, appreciation.n.01
  ascribe-01: ascribe.v; agent object goal
  aspire-01: aspire.v.01
  assess-01: assess.v.01; agent object complement
  associate-01: associate.v.01, association.n.06; agent object partner
  assume-02: assume.v; agent object about
  astonish-01: astonish.v.01; agent object instrument
  attribute-01: attribute.v.01; agent object goal
  audit-01: audit.v.01
  await-01: await.v.01; - agent object
  baffle-01: baffle.v; agent object instrument
  bank-04: count.v.08
  base-02: base.v.01; agent object goal
  bear-01: bear.v; agent object beneficiary
  believe-01: believe.v.01
  beware-01: beware.v.01
  break-down-27: break_down.v.02; agent object goal
  brood-01: brood.v; agent about
  budget-01: budget.v; agent object purpose
  buy-05: believe.v.01
  buy-into-04: believe.v.01
  calculate-01: calculate.v.01; agent object complement
  catch-02: catch.v.01; agent object complement
  categorize-01: categorize.v; agent object complement
  censor-01: censor.v.02
  check-01: check.v; agent object purpose
  check-03: check.v.06
  check-out-05: check_out.v.01; agent object purpose
  choose-01: choose.v.01; agent object source beneficiary complement
  classify-01: classify.v.01; agent object complement
  collude-01: collude.v; agent partner about
  commemorate-01: commemorate.v.01; agent object instrument
  compare-01: compare.v.01; agent object partner
  comprehend-01: comprehend.v.01
  compute-01: compute.v.01; agent object complement
  concentrate-01: concentrate.v.02, concentrate.v.03 if has ARG2, concentration.n.02; agent goal object
  conclude-01: conclude.v.01; agent object about source
  conclude-02: conclude.v.02; agent object instrument
  confirm-01: confirm.v.01; agent object recipient
  confuse-01: confuse.v.02, confuse.v.01 if has ARG0(person) and has ARG2 and not has ARG1 => agent - object partner, confuse.v.01 if has ARG3; agent object about partner
  consider-01: consider.v.01, consider.v.06 if has ARG1(full-event); agent object complement
  conspire-01: conspire.v.01; agent object partner
  contemplate-01: contemplate.v.04
  contrast-01: contrast.v.01; agent object partner
  corroborate-01: corroborate.v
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
  determine-01: determine.v, determine.v.01 if has ARG1(full-event) and not has ARG0(event), determine.v.02 if not has ARG0(is actor) and has ARG0, determination.n.03; agent object source complement
  devote-01: devote.v.02; agent object goal
  diagnose-01: diagnose.v.01; agent object complement
  dictate-02: dictate.v.02; agent object recipient
  differentiate-01: differentiate.v.01, differentiate.v.04, differentiation.n.01; agent object instrument
  disapprove-01: disapprove.v.01
  discredit-01: discredit.v
  distinguish-01: distinguish.v.01; agent object source
  distrust-01: distrust.v
  divide-01: divide.v.02, division.n.11; agent object instrument result
  doubt-01: doubt.v.01
  downgrade-02: downgrade.v; agent object degree source goal
  draw-up-03: draw_up.v.04; agent object beneficiary
  earmark-01: earmark.v; agent object purpose
  embrace-01: embrace.v.03; agent object complement
  empathize-01: empathize.v
  endure-01: endure.v.01, endure.v.03 if not has ARG2; - agent object
  engineer-01: engineer.v.01, engineering.n.02
  engulf-01: engulf.v; agent object instrument
  entertain-02: entertain.v.02
  equate-01: equate.v.01; agent object partner
  err-01: err.v; agent about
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
  gauge-01: gauge.v; agent object instrument
  get-30: get.v.17; agent object source
  go-03: go_for.v.03
  go-over-26: go_over.v.03
  google-01: google.v
  ground-02: base.v.01; agent object goal
  group-01: group.v.01; agent object goal
  guess-01: guess.v
