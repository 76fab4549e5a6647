# The entry module: a node is a sentence, or a dependent that brings its own particle or conjunction after it.
terms:
  reported-words: via object and not clausal and (category=interjection or quoted and from(word.clause=と) and (not name or from(headword=reply|answer|say|ask|repeat|shout)))
  # A participant that the clause above, or the subject, already supplies.
  goes-without-saying: >-
    (via basis and since=0 and from(superlative and adnominal)) or
    (via object|recipient and since=0 and category=pronoun and from(for-me and asker=$self or via basis and from(has object|recipient(self=$self)))) or
    (via cause and since=0 and not fills theme|agent|object and from(via member and (agent-gone or headword=die))) or (via partner and self=$subject and from(has object)) or (via recipient and self=$from.controller and from(via object and not quoted)) or
    (self=$from.outer and not from(root) and (holder and via place or via instrument|means)) or
    (via object and not word.open and not word.pinned and not positioned and not also and not only and from(repeats-the-object)) or
    (within and via agent|theme|object|instrument and category!=pronoun and not name and not from(category=relator) and self!=$subject) or
    (within and via agent|cause|source and clausal) or (via complement and since=0 and from(forbids-or-allows and has object(clausal))) or (via object and self=$from.outer and from(via purpose and from(category=adjective)))
  # Two deeds of one subject to one thing name it once: 皿を洗い、拭いた.
  repeats-the-object: >-
    category=verb and not word.vi and not passive and (previous-object=$self and subject=$from.previous or spoken-object=$self and subject=$from.spoken-subject)
  # A noun joined to a clause needs a copula, since と joins only nouns.
  stands-among-clauses: category=noun|pronoun|quantifier|adjective and not again and not word.pinned and from(clausal)
  weighty: dependents>=3 or has any(dependents>0 and not mentioned-before)
  mentioned-before: self=$subject or category=pronoun
modules:
  entry:
    - { if: word.computing and not word.pinned and not stated-sense and about-computing, call: technical-word }
    - first:
        - { if: main, call: sentence }
        - { if: displaced, call: displaced-part }
        - { call: dependent }

  dependent:
    - first:
        - { if: via any-of and not marked, call: relative }
        - { name: gap, if: self=$gap and within and not via member and not from(category=relator and not via object-of), omit: self }
        - { if: again and goes-without-saying, omit: self, define: -set-off -pause }
        - { if: unsaid and (dependents=0 or again), omit: self }
        - { if: reported-words and not marked, call: quotation, emit: と }
        - { if: via member and clausal and not again and from(mixed), call: member }
        - { if: clausal and not again, call: subordinate-clause }
        - { if: via member and root and stands-among-clauses, define: ambient, call: subordinate-clause }
        - { if: again and predication and category=relator and not marked, call: marked-noun-phrase }
        - { if: via member, call: member }
        - { if: quoted and adjectival and via agent|theme|object and not marked, define: form=bare, call: marked-noun-phrase }
        - { if: adjectival or adverbial, call: phrase }
        - { if: marked, call: phrase }
        - { call: marked-noun-phrase }
    - { if: set-off or pause and (weighty or fills condition|concession|cause), emit: comma }

  phrase:
    - first:
        - { if: again and (within or predication and not via member or category=quantifier and (has possessor or not value and via agent|object|theme) or category!=adjective|adverb|quantifier|relator and not value and not date), call: second-mention }
        - { if: has scope, call: denial }
        - { if: category=coordinator, call: coordination }
        - { if: word.greeting and dependents=1 and open goal, walk: goal, send: particle=へ, omit: self, emit: $word.greeting }
        - { if: predication, call: clause }
        - { if: category=relator, call: relator-phrase }
        - { if: adjectival or adverbial, call: modifier-phrase }
        - { if: category=quantifier, call: quantity-phrase }
        - { call: noun-phrase }
examples:
  - { input: { concept: sleep, agent: { concept: cat, attributes: [definite] } }, text: "猫は{寝る|眠る}。" }
  - { input: { concept: flower, modifier: white }, text: 白い花 }
