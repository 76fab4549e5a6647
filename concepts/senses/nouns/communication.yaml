# The senses of nouns for communication: which is the everyday one, and what tells them apart.
concepts:
  backend.n.90: { parent: software.n.01, gloss: the part of a system that runs on the server }
  biomarker.n.90: { parent: indicator.n.01, gloss: a measurable sign of a bodily state }
  frontend.n.90: { parent: software.n.01, gloss: the part of a system that the user sees }
  overexpression.n.90: { parent: expression.n.06, gloss: the making of too much of a gene's product }
  plugin.n.90: { parent: program.n.07, gloss: a program that adds to another }
  runtime.n.90: { parent: software.n.01, gloss: the software on which a program runs }
  timestamp.n.90: { parent: information.n.01, gloss: a record of when something happened }
  verification_code.n.90: { parent: password.n.01, gloss: a code sent to prove who one is }
everyday: >-
  abstract.n.02 accession.n.04 accompaniment.n.02 accord.n.03 account.n.90 agenda.n.02 alarm.n.03 alert.n.03
  allegation.n.02 almanac.n.02 application.n.02 appreciation.n.03 argument.n.03 assurance.n.02 autograph.n.02 award.n.02
  axiom.n.02 beat.n.03 bid.n.03 bill.n.02 bluff.n.02 build.n.90 catalogue.n.02 chord.n.02 citation.n.03 claim.n.02
  clause.n.02 clue.n.02 commitment.n.04 complaint.n.03 compromise.n.02 conceit.n.02 concession.n.02 confrontation.n.03
  conjunction.n.03 content.n.02 coverage.n.03 curse.n.02 denial.n.02 disclaimer.n.02 discussion.n.02 dismissal.n.02
  draft.n.05 endorsement.n.03 engagement.n.03 episode.n.02 exponent.n.03 fanfare.n.02 feedback.n.02 gossip.n.02
  grumbling.n.02 hearing.n.05 idiom.n.04 indentation.n.03 injunction.n.02 interface.n.02 interrogation.n.03 italic.n.03
  jazz.n.02 journal.n.02 label.n.04 leaflet.n.03 lease.n.02 liaison.n.02 line.n.02 margin.n.05 mark.n.02 oath.n.02
  octave.n.02 oracle.n.02 ordinance.n.02 output.n.03 pass.n.06 patch.n.05 pledge.n.04 plot.n.03 policy.n.02
  portfolio.n.03 precursor.n.03 prescription.n.04 press.n.02 profile.n.03 program.n.07 prohibition.n.02 proposition.n.02
  punctuation.n.02 quotation.n.02 quote.n.02 rap.n.05 receipt.n.02 recital.n.02 request.n.02 resignation.n.02
  resume.n.02 review.n.02 scenario.n.03 scoop.n.03 sequel.n.02 setting.n.90 settlement.n.03 sheet.n.02 shouting.n.02
  sign.n.02 siren.n.03 solo.n.02 spell.n.04 stamp.n.04 stoplight.n.02 test.n.03 thesis.n.02 title.n.02 trace.n.02
  trademark.n.02 vernacular.n.02 voucher.n.03 watermark.n.02 welcome.n.02 wink.n.02
cues:
  argument.n.05: { near: computing =function =method =exception =parameter }
  case.n.08: { near: law }
  character.n.08: { near: computing =string =letter =alphabet =font, quantity: any }
  inquiry.n.02: { near: =customer =answer }
  introduction.n.03: { near: =friend =letter }
  performance.n.01: { near: fiction =dance =ballet =opera =audience =ticket }
  release.n.90: { near: computing =version =performance }
  screening.n.01: { near: fiction }
  subject.n.01: { near: =conversation =talk =change =discuss }
  talk.n.02: { attribute: plural }
