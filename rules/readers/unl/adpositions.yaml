# Prepositions and conjunctions: attributes in the 2010 dialect, and words with an `obj` in the classic one.
# A row with no `relation` keeps that of the arc, so that `plt(go, bed.@under)` stays a goal.
adpositions:
  in, at, mid:
    - { if: "@at governed", relation: goal }
    - { if: spatial|temporal|governed }
    - { if: date, relation: time }
    - { relation: place }
  of, that_of: [{ if: under:noun -core, relation: possessor }, {}]
  on, upon, top, atop, on_top_of, aboard, astride:
    - { if: temporal, relation: time }
    - { if: via:cnt }
    - { if: spatial, attributes: "on", takes: "@contact" }
    - { relation: place, attributes: "on" }
  contact: [{ if: "@top|@on|@bottom|@side" }, { attributes: "on" }]
  onto: { relation: goal, attributes: "on" }
  inside, inside_of: [{ if: spatial, attributes: inside }, { relation: place, attributes: inside }]
  into: { relation: goal, attributes: inside }
  out, out_of, out_from: { relation: source, attributes: inside }
  under, beneath, underneath, bottom: [{ if: spatial, attributes: under }, { relation: place, attributes: under }]
  above: [{ if: spatial, attributes: above }, { relation: place, attributes: above }]
  near, near_to, close_to, close, proximity: [{ if: spatial, attributes: near }, { relation: place, attributes: near }]
  beside, side, next, next_to, adjacent, alongside, aside: [{ if: spatial, attributes: beside }, { relation: place, attributes: beside }]
  behind, back: [{ if: spatial, attributes: behind }, { relation: place, attributes: behind }]
  front, in_front_of, ahead_of: [{ if: spatial, attributes: in-front }, { relation: place, attributes: in-front }]
  between: [{ if: spatial|temporal, attributes: between }, { relation: place, attributes: between }]
  by:
    - { if: temporal, relation: time-to }
    - { if: spatial, attributes: beside }
    - { if: via:agt }
    - { relation: means }
  from, from_on, as_of, origin: [{ if: temporal, relation: time-from }, { relation: source }]
  to, as_far_as, up_to, destination:
    - { if: temporal, relation: time-to }
    - { if: verb, relation: purpose }
    - { if: via:gol|via:ben }
    - { relation: goal }
  through, via: [{ if: via:met|via:ins|via:man, relation: means }, { if: temporal, relator: throughout }, { relation: path }]
  left: { relator: left_of }
  right: { relator: right_of }
  far, far_from: { relator: far_from }
  across, athwart: { relator: across }
  along: { relator: along }
  among, amid, amongst: { relator: among }
  around, round: { relator: around }
  below: { relator: below }
  beyond: { relator: beyond }
  down: { relator: down }
  up: { relator: up }
  "off": { relator: "off" }
  opposite, facing: { relator: opposite }
  outside, outside_of: { relator: outside }
  over: [{ if: number via:qua, add: { degree: more_than.r.90 } }, { relator: over }]
  throughout, all_over: { relator: throughout }
  toward, towards: { relator: toward }
  within: { relator: within }

  after, following, subsequent_to: { relation: after }
  before, prior_to: [{ if: "is:unit has:qua -has:tim via:tim under:verb", relator: ago }, { relation: before }]
  during, while, in_the_course_of: { relation: while }
  since: [{ if: via:rsn, relation: cause }, { relation: time-from }]
  until, till: { relation: time-to }
  when: { relation: time }
  ago: { relator: ago }
  whenever: { relation: circumstance, relator: whenever }
  as_soon_as: { relation: circumstance, relator: as_soon_as }

  although, though, despite, in_spite_of, notwithstanding: { relation: concession }
  because, because_of, due_to, owing_to, on_account_of, as_a_result_of, in_view_of, given: { relation: cause }
  if, whether: [{ if: "governed under:takes-clause", attributes: question }, { relation: condition }]
  if_only, condition, in_case_of, provided: { relation: condition }
  so_that, in_order_to, in_order_that, so_as_to, for_the_purpose_of, for_the_sake_of, with_a_view_to: { relation: purpose }
  unless, failing, barring: { relation: circumstance, relator: unless }
  even_if: { relation: circumstance, relator: even_if }
  in_case: { relation: circumstance, relator: in_case }
  as_if: { relation: circumstance, relator: as_if }
  as_long_as: { relation: circumstance, relator: as_long_as }
  whereas: { relation: circumstance, relator: whereas }

  with, together_with, along_with: [{ if: human, relation: partner }, { if: via:ins|via:ptn|core }, { relation: circumstance }]
  without: { relation: circumstance, relator: without }
  for, in_favor_of:
    - { if: temporal, relation: duration }
    - { if: governed }
    - { if: human|name|via:ben, relation: beneficiary }
    - { relation: purpose }
  about, concerning, regarding, as_regards, with_regard_to, with_respect_to, with_relation_to, in_relation_to, as_for, as_to, in_terms_of:
    - { if: number, add: { degree: about.r } }
    - { relation: about }
  by_means_of, by_way_of: { relation: means }
  more_than: [{ if: number, add: { degree: more_than.r.90 } }, { relation: basis, governor: comparative }]
  less_than, fewer_than: [{ if: number, add: { degree: less_than.r.90 } }, { relation: basis }]
  than: { relation: basis }
  as, qua:
    - { if: "@if", takes: "@if", relation: circumstance, relator: as_if }
    - { if: "via:bas,per", governor: equative }
    - { if: clause temporal, relation: while }
    - { relation: circumstance, relator: as }
  like: { relation: circumstance, relator: like }
  unlike: { relation: circumstance, relator: unlike }
  against: { relation: circumstance, relator: against }
  versus, pace: { relation: circumstance, relator: versus }
  according_to, as_per, in_accordance_with, pursuant_to: { relation: circumstance, relator: according_to }
  besides, in_addition_to, as_well_as: { relation: circumstance, relator: besides }
  except, except_for, excluding, apart_from, aside_from, save:
    - { if: "@if", takes: "@if", relation: circumstance, relator: unless }
    - { relation: circumstance, relator: except }
  including: { relation: circumstance, relator: including }
  such_as: { relation: circumstance, relator: such_as }
  rather_than: { relation: circumstance, relator: rather_than }
  depending_on: { relation: circumstance, relator: depending_on }
  compared_with, compared_to: { relation: circumstance, relator: compared_with }
  instead_of, in_place_of: { relation: circumstance, relator: instead_of }
  on_behalf_of: { relation: circumstance, relator: on_behalf_of }
  regardless_of, irrespective_of: { relation: circumstance, relator: regardless_of }
  thanks_to: { relation: circumstance, relator: thanks_to }
  per: { relator: per }
  worth: { relation: circumstance, relator: in_exchange_for }
