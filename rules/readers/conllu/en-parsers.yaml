# What English parsers write in their own way: spaCy's and Stanford's labels, Penn tags, and contractions.
languages:
  en:
    script: A-Za-z
    # prep, pobj, pcomp, attr and acomp keep their names until the tree has been turned round.
    labels:
      agent: prep
      auxpass: aux:pass
      complm: mark
      csubjpass: csubj:pass
      dative: iobj
      dobj: obj
      infmod: acl
      intj: discourse
      meta: appos
      mwe: fixed
      name: flat
      neg: advmod
      nn: compound
      npadvmod: obl:unmarked
      nsubjpass: nsubj:pass
      num: nummod
      number: compound
      oprd: xcomp
      partmod: acl
      poss: nmod:poss
      possessive: case
      preconj: cc:preconj
      predet: det:predet
      prt: compound:prt
      quantmod: advmod
      rcmod: acl:relcl
      relcl: acl:relcl
      remnant: orphan
      tmod: obl:unmarked
    tags:
      ADD: X
      CC: CCONJ
      CD: NUM
      DT: DET
      EX: PRON
      FW: X
      IN: ADP
      JJ: ADJ
      JJR: ADJ Degree=Cmp
      JJS: ADJ Degree=Sup
      LS: NUM List=Yes
      MD: AUX VerbForm=Fin
      NFP: SYM
      NN: NOUN
      NNP: PROPN
      NNPS: PROPN Number=Plur
      NNS: NOUN Number=Plur
      PDT: DET
      POS: PART
      PRP: PRON
      PRP$: PRON Poss=Yes
      RB: ADV
      RBR: ADV Degree=Cmp
      RBS: ADV Degree=Sup
      RP: ADP
      SYM: SYM
      TO: PART
      UH: INTJ
      VB: VERB VerbForm=Inf
      VBD: VERB VerbForm=Fin Tense=Past
      VBG: VERB VerbForm=Part Tense=Pres
      VBN: VERB VerbForm=Part Tense=Past
      VBP: VERB VerbForm=Fin Tense=Pres
      VBZ: VERB VerbForm=Fin Tense=Pres Person=3
      WDT: DET
      WP: PRON
      WP$: PRON Poss=Yes
      WRB: ADV
      $: SYM
      _SP: SPACE
    spellings:
      { n't: not, nt: not, "'ll": will, wo: will, ca: can, sha: shall, "'ve": have, "'m": be, "'re": be, an: a,
        towards: toward, w/: with, w/o: without, b/c: because, cuz: because, "'cause": because, thru: through,
        til: until, u: you, pls: please, plz: please }
    roles:
      # 's and 'd, by what they stand beside.
      contracted-pronoun: [{ word: "'s", lemma: we }, { word: "'em", lemma: they }]
      contracted-perfect: [{ word: "'s 'd", lemma: have }]
      contracted-verb: [{ word: "'s", lemma: be }, { word: "'d", lemma: would }]
      # What tells the constructions that spaCy labels alike.
      break: [{ word: "; : -- – —" }]
      dummy: [{ word: it }]
      weekday: [{ word: monday tuesday wednesday thursday friday saturday sunday }]
