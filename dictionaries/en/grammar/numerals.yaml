# Ways to write a number. Whole numbers up to ten are spelled out.
numerals:
  cardinal:
    rules: { 0: zero, 1: one, 2: two, 3: three, 4: four, 5: five, 6: six, 7: seven, 8: eight, 9: nine, 10: ten, 11: "{digits}" }
  digits:
    rules: { 0: "{digits}" }
  money:
    rules: { 0: "{same:cardinal}" }
    places: 2
  plain:
    rules: { 0: "{plain}" }
  two-digits:
    rules: { 0: "0{plain}", 10: "{plain}" }
  ordinal:
    rules: { 0: zeroth, 1: first, 2: second, 3: third, 4: fourth, 5: fifth, 6: sixth, 7: seventh, 8: eighth, 9: ninth, 10: tenth, 11: "{digits}{same:ordinal-ending}" }
  ordinal-ending:
    rules: { 0: th, 1: st, 2: nd, 3: rd, 4: th, 20: "{rest}", 100: "{rest}" }
  times:
    rules: { 0: zero times, 1: once, 2: twice, 3: "{same:cardinal} times", fraction: "{digits} times" }
  month:
    rules: { 1: January, 2: February, 3: March, 4: April, 5: May, 6: June, 7: July, 8: August, 9: September, 10: October, 11: November, 12: December }
  # "2.5 billion" where that is exact, else digits. What is left over after the millions decides.
  round:
    rules: { 0: "{digits}", 1000000: "{count:digits}{rest:after-millions}", 1000000000: "{count:digits}{rest:after-billions}", 1000000000000: "{digits}" }
  after-millions:
    rules: {
      0: " million", 1: ",000,00{digits}", 10: ",000,0{digits}", 100: ",000,{digits}", 1000: ",00{digits}",
      10000: ",0{digits}", 100000: ".1 million", 100001: ",{digits}", 200000: ".2 million", 200001: ",{digits}",
      300000: ".3 million", 300001: ",{digits}", 400000: ".4 million", 400001: ",{digits}", 500000: ".5 million",
      500001: ",{digits}", 600000: ".6 million", 600001: ",{digits}", 700000: ".7 million", 700001: ",{digits}",
      800000: ".8 million", 800001: ",{digits}", 900000: ".9 million", 900001: ",{digits}" }
  after-billions:
    rules: {
      0: " billion", 1: ",000,000,00{digits}", 10: ",000,000,0{digits}", 100: ",000,000,{digits}",
      1000: ",000,00{digits}", 10000: ",000,0{digits}", 100000: ",000,{digits}", 1000000: ",00{digits}",
      10000000: ",0{digits}", 100000000: ".1 billion", 100000001: ",{digits}", 200000000: ".2 billion",
      200000001: ",{digits}", 300000000: ".3 billion", 300000001: ",{digits}", 400000000: ".4 billion",
      400000001: ",{digits}", 500000000: ".5 billion", 500000001: ",{digits}", 600000000: ".6 billion",
      600000001: ",{digits}", 700000000: ".7 billion", 700000001: ",{digits}", 800000000: ".8 billion",
      800000001: ",{digits}", 900000000: ".9 billion", 900000001: ",{digits}" }
