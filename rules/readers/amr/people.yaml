# Roles in organisations and families, and the nouns that stand beside a name.
sets:
  # The classes that AMR gives to a name when the sentence has none. They are not spoken.
  name-class: >
    person family animal language nationality ethnic-group regional-group religious-group political-movement organization
    company government-organization military criminal-organization political-party market-sector school university
    research-institute team league location city city-district county state province territory country local-region
    country-region world-region continent ocean sea lake river gulf bay strait canal peninsula mountain volcano valley canyon
    island desert forest moon planet star constellation facility airport station port tunnel bridge road railway-line canal
    building theater museum palace hotel worship-place market sports-facility park zoo amusement-park event incident
    natural-disaster earthquake war conference game festival product vehicle ship aircraft aircraft-type spaceship car-make
    work-of-art picture music show broadcast-program publication book newspaper magazine journal natural-object award law
    court-decision treaty music-key musical-note food-dish writing-script variable program thing molecular-physical-entity
    small-molecule protein protein-family protein-segment amino-acid macro-molecular-complex enzyme nucleic-acid gene
    dna-sequence cell cell-line species taxon disease medical-condition
  named-with-the: >
    government-organization military political-party ocean sea river gulf strait canal peninsula desert museum war treaty award
    conference game ship
  # A name that starts or ends with one of these takes "the".
  institutions: >
    Agency Academy Administration Alliance Army Assembly Association Authority Board Bureau Center Centre Commission Committee Council
    Court Department Federation Force Foundation Front Fund Institute League Ministry Movement Navy Office Organization Party Republic
    Service Society Union Kingdom Nations States Islands Act Convention Program Protocol Times Post
rewrites:
  people:
    - { match: (r :topic a), if: fills ARG2(concept=have-org-role-91) and a(bare and not frame and not name and derives.adjective), put: (r :mod a) }
    - { match: (h / have-org-role-91 :ARG2 r :time (a / former|previous|current|late|future)), put: (h :ARG2 (r :mod (a / a>adjective))) }
    - { match: (h / have-org-role-91 :ARG1 o :ARG2 r), if: o(concept=country and name and mentions=1 and derives.nationality) and r(concept!=member), put: (h :ARG2 (r :mod o)) }
    - { match: (p :ARG0-of (h / have-org-role-91 :ARG1 o :ARG2 r)), if: p(name) and o(name and mentions=1) and r(not has topic), put: (p :mod (r :mod o :is title)), rest: r }
    - { match: (p :ARG0-of (h / have-org-role-91 :ARG2 r)), if: p(name) and h(dependents=1) and r(not has any(not via mod)), put: (p :mod (r :is title)) }
    - { match: (h / have-org-role-91 :ARG1 o :ARG2 r), if: o(bare and not name and concept!=i|you|he|she|it|we|they and mentions=1), put: (h :ARG2 (r :mod o)) }
    - { match: (h / have-org-role-91|have-rel-role-91 :ARG1 o :ARG2 r), put: (h :ARG2 (r :poss o)) }
    - { match: (h / have-org-role-91 :ARG3 o :ARG2 r), put: (h :ARG2 (r :topic o)) }
    - { match: (p / person :ARG0-of (h / have-org-role-91|have-rel-role-91 :ARG2 r)), put: (r :is role) }
    - { match: (p :ARG0-of (h / have-org-role-91|have-rel-role-91 :ARG2 r)), if: p(name), put: (p :apposition r), rest: r }
    - { match: (p :ARG0-of (h / have-rel-role-91 :ARG2 r)), if: not frame and not is personal and not has location|poss and h(dependents=1 and not negative), put: (p :apposition r) }
    - { match: (h / have-rel-role-91 :ARG0 (p / person) :ARG2 r), if: p(bare and mentions=1) and fills ARG1(concept=want-01|need-01|have-03|find-01|make-01), put: (r :is role) }
    - { match: (h / have-org-role-91|have-rel-role-91 :ARG0 p :ARG2 r), put: (r :domain p :is role) }
    - { match: (h / have-org-role-91|have-rel-role-91 :ARG2 r), put: (r :is role) }
    - { match: (p / person :ARG0-of (h / have-org-role-91 :ARG1 o)), put: (p / member.n :poss o) }
    - { match: (p :ARG0-of (h / have-org-role-91 :ARG1 o)), if: o(concept=team|committee|staff|jury), put: (p :location o) }
    - { match: (p :ARG0-of (h / have-org-role-91 :ARG1 o)), put: (p :source o) }
    - { match: (h / have-org-role-91 :ARG0 p :ARG1 o), put: (h / member.n :domain p :poss o) }
    - { match: (h / have-rel-role-91 :ARG0 p :ARG1 o), put: (h / relative.n :domain p :poss o) }
    - { match: (p / person :ARG1-of (h / title-01 :ARG2 r)), put: (r) }
    - { match: (g / government-organization :ARG0-of (h / govern-01 :ARG1 c)), put: (g / government.n :mod c) }
    - { match: (g / government-organization :ARG0-of (h / govern-01)), put: (g / government.n) }
    - { match: (x), if: name and (named.the or concept=$named-with-the or name-end=$institutions or name-start=$institutions and concept!=company) and not via mod, put: (x :is definite) }
    - { match: (x), if: name and concept=pathway, put: (k / x>itself :mod x) }
    - { match: (x), if: name and concept=cell-line|cell and bare and not via mod, put: (k / cell.n.02 :mod x :is plural :is indefinite) }
    - { match: (x), if: name and concept=doctor|professor|president|king|queen|saint|captain|general, put: (x :mod (k / x>itself :is title)) }
    - { match: (x), if: name and concept!=$name-class|pathway|name and not has mod(title) and not frame, put: (k / x>itself :apposition x :is class) }
    - { match: (k :apposition (x :mod m)), if: class, put: (k :apposition x :mod m) }
    - { match: (k :apposition (x :ARG0-of m)), if: class, put: (k :apposition x :ARG0-of m) }
