# Senses that everyday and technical writing needs: added ones, usual ones, and what tells them apart.
everyday:
  - session.n.90
  - account.n.90
  - setting.n.90
  - build.n.90
  - string.n.90
  - cart.n.02
  - outage.n.02
  - pinch.n.03
  - character.n.08
  - muzzle.n.03
  - flight.n.09
  - request.n.02
  - retry.v.90
  - unsaved.a.90
  - unsupported.a.90
  - unread.a.90
  - deprecate.v.90
  - dashboard.n.90
  - workflow.n.90
  - required.a.02
  - liable.a.02
  - filter.v.90
  - refresh.v.90
  - unknown.a.02
  - compatible.a.02
  - stop.n.05
  - launch.n.02
  - sum.n.02
  - installation.n.90
  - balance.n.06
  - load.v.03
  - boil.n.02
fillers:
  open.v.02: {object: [account.n.03]}
  tie.v.01: {object: [string.n.01]}
  pull.v.01: {object: [string.n.01]}
  cut.v.01: {object: [string.n.01]}
  filter.v.01: {object: [liquid.n.01, water.n.01, air.n.01, beverage.n.01]}
  refresh.v.02: {object: [person.n.01]}
  approve.v.01: {agent: [board.n.01]}
  decide.v.01: {agent: [board.n.01]}
  violate.v.02: {object: [term.n.03]}
  accept.v.02: {object: [term.n.03]}
  prescribe.v.02: {object: [tablet.n.04]}
  swallow.v.01: {object: [tablet.n.04]}
  serve.v.06: {object: [dish.n.02]}
  cook.v.02: {object: [dish.n.02]}
  turn_off.v.01: {object: [light.n.02]}
  turn_on.v.01: {object: [light.n.02]}
  press.v.01: {object: [key.n.15]}
  set.v.01: {object: [value.n.01]}
  return.v.90: {agent: [function.n.90, method.n.90], object: [string.n.90]}
  throw.v.01: {object: [exception.n.90]}
  call.v.90: {object: [function.n.90, method.n.90]}
  refund.v.01: {object: [amount.n.01]}
  pay.v.01: {object: [amount.n.01]}
  write.v.02: {object: [document.n.01, report.n.01, letter.n.01, email.n.01, code.n.03, program.n.07, message.n.01, name.n.01]}
  apply.v.02: {agent: [law.n.01, law.n.02, rule.n.01, discount.n.01, condition.n.01, restriction.n.01]}
  apply.v.08: {object: [change.n.03, update.n.01, setting.n.90, filter.n.01]}
  run_out.v.06: {agent: [person.n.01, organization.n.01]}
  travel.v.01: {agent: [radiation.n.01, light.n.01, sound.n.01, wave.n.01, signal.n.01, news.n.01]}
  suggest.v.03: {agent: [result.n.01, evidence.n.01, data.n.01, study.n.01, research.n.01]}
  keep.v.17: {object: [food.n.01, food.n.02, medicine.n.02]}
  consult.v.02: {object: [publication.n.01, reference_book.n.01, map.n.01]}
  clap.v.04: {object: [hand.n.01]}
  wake.v.05: {object: [entity.n.01]}
  positive.a.09: {theme: [number.n.01, number.n.02, value.n.01, integer.n.01]}
  reach.v.02: {object: [number.n.01, limit.n.01, maximum.n.01, quota.n.01, capacity.n.01, conclusion.n.01, agreement.n.01]}
  show.v.04: {agent: [table.n.01]}
  list.v.01: {agent: [table.n.01]}
  work.v.09: {object: [any]}
  change.v.01: {object: [term.n.03]}
  dismiss.v.01: {object: [case.n.03]}
  kick.v.01: {goal: [goal.n.03]}
  draw.v.06: {object: [picture.n.01]}
  load.v.01: {object: [vehicle.n.01, cargo.n.01, baggage.n.01, container.n.01]}
  lie.v.01: {agent: [town.n.01, city.n.01, village.n.02, island.n.01]}
  used.a.90: {object: [any]}
  suggest.v.01: {agent: [person.n.01]}
  salute.v.06: {object: [person.n.01]}
  observe.v.05: {object: [rite.n.01, custom.n.01, rule.n.01]}
  enter.v.90: {object: [address.n.02, number.n.01, number.n.04, amount.n.01, date.n.01, value.n.01, email_address.n.90]}
  grow.v.02: {agent: [market.n.01, company.n.01, business.n.01]}
  furnish.v.01: {object: [evidence.n.01, information.n.01, proof.n.01]}
  restart.v.01: {object: [application.n.04, app.n.90]}
concepts:
  retry.v.90: {parent: try.v.01, gloss: attempt again after a failure}
  unsaved.a.90: {gloss: not yet stored}
  unsupported.a.90: {gloss: not handled by a program or a product}
  unread.a.90: {gloss: not yet read}
  deprecate.v.90: {parent: discourage.v.01, gloss: mark a feature as one to be removed}
  deprecated.a.90: {gloss: marked as one to be removed}
  enabled.a.90: {gloss: switched on for use}
  failed.a.90: {gloss: having ended in failure}
  refundable.a.90: {gloss: that can be paid back}
  dashboard.n.90: {parent: display.n.06, gloss: a screen that sums up the state of a system}
  workflow.n.90: {parent: procedure.n.01, gloss: the sequence of steps in a piece of work}
  timestamp.n.90: {parent: information.n.01, gloss: a record of when something happened}
  plugin.n.90: {parent: program.n.07, gloss: a program that adds to another}
  backend.n.90: {parent: software.n.01, gloss: the part of a system that runs on the server}
  frontend.n.90: {parent: software.n.01, gloss: the part of a system that the user sees}
  runtime.n.90: {parent: software.n.01, gloss: the software on which a program runs}
  boolean.n.90: {parent: value.n.01, gloss: a value that is true or false}
  verification_code.n.90: {parent: password.n.01, gloss: a code sent to prove who one is}
  filter.v.90: {parent: choose.v.01, gloss: keep only the items that meet a condition}
  refresh.v.90: {parent: update.v.03, gloss: load or show anew}
  roll_back.v.90: {parent: restore.v.90, gloss: return a system to an earlier state}
  hand_in.v.90: {parent: give.v.03, gloss: give to the person in charge}
  deal_with.v.90: {parent: manage.v.02, gloss: take action on}
  pay_attention.v.90: {parent: listen.v.02, gloss: watch or listen with care}
  unsubscribe.v.90: {parent: cancel.v.01, gloss: end a subscription}
  look_forward_to.v.90: {parent: expect.v.01, gloss: await with pleasure}
  else.a.90: {gloss: other than the one in question}
  used.a.90: {gloss: familiar through habit}
  thread-safe.a.90: {gloss: safe to use from several threads at once}
