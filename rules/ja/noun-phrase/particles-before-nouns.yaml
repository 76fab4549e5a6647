# Before a noun a phrase ends in の: 駅への道, 京都からの手紙.
modules:
  particle-before-noun:
    - first:
        - { if: particle=から and from(has goal|time-to) }
        - { if: negating-word and via possessor|modifier, define: particle=のものでもない }
        - { if: negating-word, define: then-denied }
        - { if: via agent|possessor and from(has partner and not has object and is act.n.02|noun.act|noun.event) and not is personal, define: particle=と }
        - { if: via agent|causer and from(has object), define: particle=による }
        - { if: via place and particle=で and not word.pinned and from(category=verb or is noun.act|noun.event), define: particle=での }
        - { if: particle=が|を|none|をもって or via place|time|material, define: particle=の }
        - { if: particle=に, define: particle=への }
        - { if: particle=で and via cause or particle=によって, define: particle=による }
        - { if: particle=のために, define: particle=のための }
        - { if: via after, define: particle=の後の/のあとの }
        - { if: via before, define: particle=の前の/のまえの }
        - { if: via while, define: particle=の間の/のあいだの }
        - { if: via path, define: particle=を通る/をとおる }
        - { if: particle=で, define: particle=での }
        - { if: particle=と, define: particle=との }
        - { if: particle=から and from(is human) and headword=village|town|city|neighborhood and dependents=0 and not name, define: particle=の }
        - { if: particle=から and from(is human and not word.pinned), define: particle=から来た/からきた }
        - { if: particle=から, define: particle=からの }
        - { if: particle=まで|までに, define: particle=までの }
        - { if: particle=について and from(headword=map|painting|picture|drawing|photograph|image|portrait|sense|feeling|air), define: particle=の }
        - { if: particle=について, define: particle=についての }
        - { if: particle!=の|という, define: then-no }
examples:
  - { input: { concept: ticket.n, goal: { name: 京都 } }, text: "京都への{切符|チケット}" }
