# Ways to write a number. Whole numbers up to ten are spelled out.
numerals:
  cardinal:
    rules: { 0: zero, 1: one, 2: two, 3: three, 4: four, 5: five, 6: six, 7: seven, 8: eight, 9: nine, 10: ten, 11: "{digits}" }
  digits:
    rules: { 0: "{digits}" }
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
