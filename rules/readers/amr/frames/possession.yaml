# Having, giving and paying. A row gives the senses of a frame, then its slots from ARG0 on.
frames:
  abandon-01: abandon.v; agent object complement
  abandon-02: abandon.v.02; agent object purpose
  access-01: access.v.01
  accumulate-01: accumulate.v.01, accumulate.v.02
  acquire-01: acquire.v; agent object source in_exchange_for.p beneficiary
  adopt-01: adopt.v; agent object complement
  afford-02: afford.v.02; agent object recipient
  allocate-01: allocate.v.01; agent object recipient
  allot-01: allot.v; agent object recipient
  annex-01: annex.v.01; agent object source
  appropriate-01: appropriate.v.02, appropriate.v.01
  arm-01: arm.v.02, armament.n.02; agent object instrument
  assign-01: assign.v.02, assign.v.01, assignment.n.03; agent object recipient
  assume-01: assume.v.04, assume.v.02, assume.v.06, assumption.n.03; agent object source
  auction-02: auction.v; agent object recipient in_exchange_for.p beneficiary
  award-01: award.v.01; agent object recipient cause
  bargain-01: bargain.v.01; agent purpose partner
  barter-01: barter.v; agent object partner in_exchange_for.p
  belong-01: belong.v.01
  benefit-01: benefit.v.02, benefit.v.01 if not has ARG0 => - agent
  bequeath-01: bequeath.v; agent object recipient
  bestow-01: bestow.v; agent object goal
  bid-01: bid.v.01; agent object degree
  bill-01: bill.v.01, bill.n.02; agent object recipient purpose
  borrow-01: borrow.v.01; agent object source
  break-even-09: break_even.v; - agent
  bribe-01: bribe.v.01; agent object purpose instrument
  broker-01: broker.v.01; agent object beneficiary
  buy-01: buy.v.01; agent object source in_exchange_for.p beneficiary
  buy-off-06: bribe.v.01; agent object instrument
  buy-out-03: buy_out.v; agent object source in_exchange_for.p
  capitalize-02: capitalize.v.01
  cash-01: cash.v
  cede-01: cede.v; agent object recipient
  charge-01: charge.v.03; agent object recipient purpose
  claim-02: claim.v.02, claim.v.05; agent object beneficiary
  collect-01: collect.v, collection.n.04; agent object source - beneficiary
  come-across-21: come_across.v.01
  come-upon-26: come_upon.v.01
  compensate-01: compensate.v.02; agent purpose recipient instrument
  compile-01: compile.v.01, compile.v.03
  confer-02: confer.v.02; agent object recipient
  confiscate-01: confiscate.v.01; agent object source
  conquer-01: conquer.v.02, conquer.v.01; agent object source
  conserve-01: conserve.v.02, conserve.v.03 if has ARG1(is energy.n.01|water.n.01|fuel.n.01)
  deal-02: deal.v.05; agent object recipient
  decline-02: decline.v.02, refusal.n.01
  default-01: default.v.01; - agent object recipient
  deposit-01: deposit.v.02, deposit.v.01; agent object goal
  deprive-01: deprive.v.01; agent about object
  derive-01: derive.v.02, derive.v.05 if not has ARG0 => - agent source; agent object source
  discard-01: discard.v.01; agent object source
  discount-01: discount.v.02; agent object degree source goal
  dispense-02: dispense.v; agent object recipient
  dispose-01: dispose.v.02; agent object means
  distribute-01: distribute.v.04, distribute.v.01; agent object recipient
  ditch-01: abandon.v.01
  donate-01: donate.v.01; agent object recipient
  download-01: download.v.01; agent object goal
  dump-01: dump.v.01, dump.v.02 if has ARG1(person); agent object instrument
  earn-01: earn.v; agent object beneficiary source
  embezzle-01: embezzle.v; agent object source
  encounter-01: encounter.v.02, encounter.v.03 if not has ARG1(is animate)
  entrust-01: entrust.v.01; agent object recipient
  equip-01: equip.v.01; agent object instrument
  exchange-01: exchange.v; agent object partner in_exchange_for.p beneficiary
  export-01: export.v.01, export.v.02; agent object goal
  extend-02: extend.v.04, offer.n.01; agent object recipient
  extort-01: extort.v; agent object source
  fall-05: fall.v.09; - agent goal
  finance-01: finance.v.01, financing.n.01; agent object instrument
  find-01: find.v, find.v.09 if has ARG1(full-event); agent object beneficiary
  flourish-01: flourish.v.02, flourish.v.01; - agent
  forfeit-01: forfeit.v; agent object recipient
  fund-01: fund.v.03, funding.n.02; agent object instrument
  furnish-01: furnish.v.01; agent object recipient
  gain-02: gain.v; agent object source beneficiary
  get-01: get.v, receive.v.01 if has ARG2(person); agent object source in_exchange_for.p beneficiary
  give-01: give.v; agent object recipient
  give-away-02: give_away.v.01; agent object recipient
  give-back-03: give_back.v.01; agent object recipient
  give-out-06: give_out.v.02; agent object recipient
  give-up-08: give_up.v.06; agent object recipient
  graduate-01: graduate.v.01; - agent source goal
  grant-01: grant.v; agent object recipient
  hand-01: hand.v.01; agent object recipient
  hand-out-03: hand_out.v.01; agent object recipient
  hand-over-02: hand_over.v.01; agent object recipient
  hoard-01: hoard.v
  hospitalize-01: hospitalize.v.01
  impart-01: impart.v; agent object recipient
  import-01: import.v.01, import.v.02; agent object source
  impose-01: impose.v, impose.v.02 if has ARG1(is cognition.n.01); agent object goal
  inherit-01: inherit.v.01, inherit.v.02 if not has ARG1(is possession.n.02|artifact.n.01), inheritance.n.01; agent object source
  instill-01: instill.v; agent goal object
  invest-01: invest.v.01; agent object goal
  keep-01: keep.v.03, keep.v.05, keep.v.08, keep.v.15, keep.v.11, keep.v.17; agent object complement
  keep-03: keep.v.17; agent object place|complement
  keep-up-10: keep_up.v.03
  land-02: get.v.01; agent object source
  leave-02: leave.v.10, leave.v.09 if has ARG1(concept=it or event or is activity.n.01) and has ARG2(person); agent object recipient
  lend-01: lend.v.02; agent object recipient
  levy-01: levy.v.01; agent object goal
  loan-01: loan.v.01; agent object recipient
  locate-01: locate.v.03, located.a.01 if not has ARG0 => - theme place; agent object place
  locate-02: locate.v.01
  log-on-02: log_on.v.01; agent goal
  loot-01: loot.v.01, looting.n.01; agent object source
  lose-02: lose.v; agent object recipient source
  make-05: make.v.10; agent object source
  make-up-16: make_up.v.03; agent object means
  market-01: market.v.01; agent object recipient
  merchandise-01: merchandise.v.01
  muzzle-01: muzzle.v.01; agent object instrument
  obtain-01: obtain.v; agent object source
  offer-01: offer.v, offer.v.03 if has ARG1(event); agent object in_exchange_for.p recipient
  outsource-01: outsource.v; agent object goal
  owe-01: owe.v; agent object recipient purpose
  own-01: own.v.01, ownership.n.01
  pass-05: pass.v.05; agent object recipient
  pass-on-09: pass_on.v.02, pass_on.v.01; agent object recipient
  pass-out-10: pass_out.v.02; agent object recipient
  pass-up-13: pass_up.v
  patent-01: patent.v.01
  pay-01: pay.v.01, pay.v.02, pay.v.06; agent object recipient purpose
  pay-off-02: pay_off.v.02; agent object recipient
  pay-off-05: pay_off.v.01; - agent
  pay-out-03: pay_out.v; agent object recipient purpose
  pinpoint-01: pinpoint.v
  plunder-01: plunder.v; agent object about
  possess-01: possess.v.02, possess.v.01 if has ARG1(is attribute.n.02)
  preserve-01: preserve.v.02, preserve.v.04, preserve.v.01; agent object beneficiary against.p
  procure-01: procure.v.01; agent object source
  profit-01: profit.v.01
  propagate-01: propagate.v
  prosper-01: prosper.v.01; agent
  provide-01: provide.v.01; agent object recipient
  purchase-01: purchase.v.01; agent object source in_exchange_for.p beneficiary
  raise-02: raise.v.04; agent object source beneficiary
  ration-01: ration.v; agent object degree recipient
  reap-01: reap.v.02; agent object source
  recall-01: recall.v.07, recall.v.04; agent object source
  receive-01: receive.v; agent object source in_exchange_for.p
  reclaim-01: reclaim.v; agent object source
  recover-02: recover.v.01, recover.v.05; agent object source
  recruit-01: recruit.v.02, recruit.v.01; agent object goal source
  refund-01: refund.v; agent object recipient purpose
  regain-01: regain.v.01; agent object source
  reimburse-01: reimburse.v; agent object recipient purpose
  relinquish-01: relinquish.v
  repay-01: repay.v.01, repayment.n.02; agent object recipient
  retrieve-01: retrieve.v.01, retrieval.n.03; agent object source
  return-02: return.v.02; agent object recipient
  return-04: return.v.02; agent object recipient
  rob-01: rob.v.01; agent object about
  sacrifice-01: sacrifice.v.01; agent object beneficiary
  save-01: save.v.09, save.v.06, save.v.05 if has ARG1(concept=money) and not has ARG2|ARG3; agent object beneficiary means
  save-03: save.v.05, save.v.11, save.v.02, save.v.09 if has ARG1(is period); agent object purpose
  scrap-01: scrap.v.01
  secure-01: secure.v.01; agent object source beneficiary
  seek-01: seek.v, seek.v.03 if has ARG1(full-event), seek.v.02 if has ARG1(is physical_entity.n.01); agent object source
  sell-01: sell.v.01; agent object recipient in_exchange_for.p beneficiary
  sell-off-04: sell_off.v; agent object recipient in_exchange_for.p
  sell-out-03: sell_out.v.01
  share-01: share.v, sharing.n.01; agent object partner
  shop-01: shop.v.01, shopping.n.01; agent purpose place beneficiary
  shower-01: shower.v.01; agent object goal
  smuggle-01: smuggle.v.01; agent object source goal
  source-01: source.v.01; agent object source
  spend-01: spend.v; agent goal source object
  sponsor-01: sponsor.v.01, sponsorship.n.01
  squander-01: squander.v
  stash-01: stash.v; agent object place
  steal-01: steal.v.01; agent object source
  stockpile-01: stockpile.v; agent object place
  store-01: store.v.02, store.v.01; agent object place
  strand-01: strand.v.01
  strip-01: strip.v.01, strip.v.03 if has ARG2(is artifact.n.01); agent object source
  subscribe-01: subscribe.v.05
  subsidize-01: subsidize.v.01
  substitute-01: substitute.v.01; agent object purpose beneficiary
  supplement-01: supplement.v.01; agent object instrument
  supply-01: supply.v.01; agent object recipient
  swap-01: swap.v.01; agent object partner in_exchange_for.p
  take-10: take.v.02; agent object recipient
  take-advantage-02: take_advantage.v.01; agent object purpose
  task-01: assign.v.02, task.n.01 if not has ARG0|ARG2 => - possessor; agent object recipient
  tax-01: tax.v.01; agent object recipient/object object
  thrive-01: thrive.v.02; - agent instrument
  throw-away-07: throw_away.v.01
  throw-out-06: throw_out.v.02, throw_out.v.01 if has ARG1(person)
  tip-02: tip.v.03; agent instrument object
  trade-01: trade.v.01, trade.v.04 if has ARG3; agent object partner in_exchange_for.p
  transfer-01: transfer.v.02, transfer.v.07; agent object goal source
  treat-02: treat.v.05, treat.n.01 if not has ARG0|ARG2 => - possessor; agent goal object
  turn-down-05: turn_down.v.01
  turn-over-12: turn_over.v.01; agent object recipient
  upload-01: upload.v.01; agent object goal
  value-02: value.v.02, valuable.a.01 if not has ARG0 and has ARG1 => - theme
  waste-01: waste.v; agent object goal
  welcome-01: welcome.v.01; agent object goal
  wield-01: wield.v.01
  wire-01: wire.v; agent object recipient
  withhold-01: withhold.v.01, withholding.n.01; agent object source
  yield-01: yield.v
  yield-03: yield.v, yield.n.02; agent object recipient
