# Named conditions. The reader itself asks for those from `asserted` on.
terms:
  tensed: "@past|@present|@future"
  verbal: "@progress|@progressive|@complete|@perfect|@perfective|@passive|@ability|@imperative|@command|@obligation|@begin|@inceptive"
  determined: "@def|@indef|@pl|@generic|@proximal|@medial|@distal|@multal|@paucal|@all|@each|@every|@any|@no|@wh"
  clause: verb|has:aoj
  human: is:human|is:personal|word:i|word:you|word:he|word:she|word:we|word:they|word:him|word:her|word:me|word:us|word:them
  gradable: adjective|adverb
  graded: "@more|@less|@most|@least|@equal"
  temporal: via:tim|via:dur|via:tmf|via:tmt|via:coo|via:seq|is:period
  spatial: via:plc|via:plt|via:plf|via:gol|via:src|via:via|via:to|via:frm|via:opl|via:lpl|via:scn
  core: via:agt|via:obj|via:aoj|via:exp|via:cnt
  subordinated: >-
    @although|@though|@because|@if|@if_only|@unless|@even_if|@in_case|@as_if|@when|@whenever|@while|@whereas|@until|@since|@after|@before|@so_that|@in_order_to|@as|@as_soon_as|@as_long_as|@condition|@despite|@without

  # A predicate that may be the main node of its sentence or scope.
  asserted: tensed|coordinator|@interrogative|@imperative -subordinated
  # A scope that stands for a noun, and the noun within it.
  nominal-scope: via:agt|via:exp|via:aoj|via:tim|via:plc|via:lpl|via:pos|via:ptn|via:ben|via:ins|via:src|via:gol -subordinated
  antecedent: "@topic|@relative noun"
  kept-scope: "@not -subordinated"
  contrasted: "@but|@contrast|@however"
  relative-clause: via:mod clause
  wh-word: word:who|word:whom|word:which|word:whose
  relative-pronoun: "@relative|wh-word blank|wh-word"
  # A word that may be a preposition, a determiner or the copula, and is not a predicate of its own.
  function-word: -main|tensed|verbal|has:agt|has:exp|determined|core
  locating: main|tensed -word:like|word:against|word:as|word:except|word:save|word:worth|word:for|word:about|word:close|word:unlike
  determining: via:mod|via:qua|via:man -main
  # A word that is not a name, although it has a capital.
  common-word: constrained|determined|tensed|has:agt|has:obj|has:aoj|via:man
  copula: word:be has:aoj

modern: >-
  blank|has:exp|has:lpl|has:fld|has:mat|has:res|@proximal|@medial|@distal|@multal|@paucal|@perfective|@progressive|@anterior|@but|@although|@with|@because
