# The English side of patterns.
target:
  variables: { N: noun, NP: noun, V: verb, VP: verb, CL: verb, AJ: adjective, AJP: adjective, DEF: adjective, ADV: adverb, ADVP: adverb }
  # The notation's functions, as forms of the dictionary's paradigms.
  forms:
    base: final
    present: third
    past: past
    ed: participle
    ing: gerund
    er: comparative
    st: superlative
    pl: plural
    poss: genitive
    obj: accusative
    pron: pronoun
    bare: final
  # The forms of a verb that learning tells apart; the first two serve where no form is named.
  verbForms: base past present ed ing
  # Before a verb, these show a participle or an infinitive.
  beforeParticiple: have has had having 've 'd 's be been being am is are was were 'm 're get got
  beforeBase: to will would can could shall should may might must do does did 'll n't not please let
  # The Japanese symbol that tells "put" the past from "put" the present.
  pastSymbol: .kako
  # Guesses at the lemma of a word; the dictionary's paradigms confirm them.
  stems: [["ie[sd]$", y], ['(e?s|ed|ing)$', ""], ['(s|d)$', ""], [ing$, e], ['(.)\1(ed|ing)$', $1], [men$, man]]
  # Verbs that patterns keep as they stand.
  uninflected: be

  word: "n't\\b|'(?:s|m|d|re|ve|ll)\\b|\\b(?:Mrs?|Ms|Dr|Mt|St)\\.|(?:\\p{L}\\.){2,}|\\d+(?:[.,:]\\d+)+|\\p{L}+?(?=n't\\b)|o'clock|[\\p{L}\\p{N}\\p{M}]+(?:-[\\p{L}\\p{N}]+)*|\\S"
  attachLeft: "n't 's 'm 'd 're 've 'll ' . , ? ! : ; ) % ”"
  attachRight: ( $ “
  quote: '"'
  stops: . ? !
  marks: { 。: ., "?": "?", "!": "!", 、: ",", 「: '"', 」: '"', 『: '"', 』: '"', ・: "" }

  articles: the a
  indefinite: { consonant: a, vowel: an }
  # An article is left out after these, and is indefinite after the others.
  determiners: the a an this that these those my your his her its our their some any no every each another 's
  copulas: be am is are was were as
  possessive: "'s"
  pronouns: I you he she it we they
  # The pronoun that stands for a noun: of a kind of concept, else the last.
  standIns: [[female, she], [human, he], ["", it]]
  degrees: { er: more, st: most }
  words: { その: that the, この: this, あの: that the, どの: which, そんな: such, こんな: such }

  agreement:
    # The form that each subject takes in the present and in the past. A noun is like "it" or "they".
    subjects:
      I: first-person past
      you: present-plural past-plural
      we: present-plural past-plural
      they: present-plural past-plural
      these: present-plural past-plural
      those: present-plural past-plural
      he: third past
      she: third past
      it: third past
    singular: it
    plural: they
    auxiliaries: be have do
    contractions: { "'m": am, "'re": are, "'ve": have }
    contracted: { am: "'m", are: "'re", is: "'s", have: "'ve", has: "'s" }
    negation: n't
    fullNegation: not
    # After these a subject may begin.
    openers: '. ? ! , " because if when while after before until since although though but so unless whether'
    # Only these pronouns begin a clause wherever they stand.
    alwaysSubjects: I he she we they
    modals: will would can could shall should may might must n't
    # After these a past, or a present, may be a subjunctive.
    subjunctive: if wish wished though
    demands: demand demands demanded insist insists insisted suggest suggests suggested proposed recommended requested essential
    # Words after a pronoun that look like a verb in the present, and mostly are not.
    lookalikes: saw found fell felt lay bore bit ground wound bound rose smelt spat slew dove guys kids people both better
    questionWords: what where when why how who which
    coordinators: and or nor
    adverbs: always never often usually sometimes really also just still already only even seldom rarely
    prepositions: of in on at for with from about by near under between without around
    # These end the search for a subject's verb, or leave its number in doubt.
    blockers: >-
      to will would can could shall should may might must cannot ca wo ought dare 'll 'd not n't please let who whom whose which what
      where when why how there here all some most half none lot lots number plenty many few both couple pair group bunch majority audience neither kind rest any
      police family team staff more one me him us them than as like years months weeks hours minutes days dollars miles
    plurals: people children feet teeth mice geese cattle
