# On what a phrase may depend, and which head is best. A head also loses a point for each nearer one that is possible.
terms:
  # A predicate that a phrase with a particle can depend on.
  governing: predicate or (final and not interjection) or word.takes-case
  seeks-predicate: not adnominal and not joint and not governed
  # 〜のこと with no particle is the object of a verb.
  matter: said-of and listing
  subject-said: has any(not adnominal and (case=が or focus-particle=は and not case and not moment))
  later-subject: head(subject-said)
  second-subject: word.object=が or can or want or existing or adjectival or word.object-ga
  alike: >-
    (person and head(person)) or (living and head(living)) or (location and head(location)) or (not living and not
    head(living) and not head(location) and not head(moment))
dependencies:
  - { if: governed and adjacent, score: 99 }
  - { if: compound and adjacent, score: 99 }
  - if: case=の and adjacent and nominal and head(predicate and (verbal and previous(actor) or word.object=が) and (adnominal or nominalised) and not has any(case=が))
    score: 4
    set: case=が -adnominal claim=3
  - { if: adnominal and head(noun and not compound and not (adjectival and predicate) and category!=adverb), score: 2 }
  - { if: adnominal and head(noun or nominalised or quotation), score: -3 }
  - { if: joint and head(nominal and not compound or nominalised) }
  - { if: joint and adjacent and head(noun or verbal and subpos=サ変接続 or word.pos=verb and tokens>1), score: -3 }
  - if: case=と and not focus-particle and not before-noun and not clausal and head(nominal and not compound and not moment)
    score: -0.5
    set: joint=and -case
  - { if: listing and not matter and head(noun and not compound and (joint or listing or among-others)), score: 4, set: joint=and }
  - { if: listing and not matter and head(nominal and not compound and not moment) and alike, score: -1, set: joint=and }
  # 朝から晩までの: the two ends of a stretch go together.
  - { if: case=から and not adnominal and head(case=まで and adnominal), score: 3, set: adnominal }
  - { if: focus-particle=も and not case and adjacent and head(nominal and focus-particle=も and not case and not word.phrase), score: 2, set: joint=and }
  # An adverb of degree goes with a word that can have one, predicate or not.
  - { if: word.degree and adjacent and not focus-particle and not (headword=more and head(counter)) and head(adjectival or category=adverb|quantifier or numeric or modifying), score: 3 }
  - { if: tail=noun and adjacent and not comma and moment and head(dated), score: 3 }
  - { if: (exceeding or equal) and not adnominal and adjacent and head(adverbial or modifying and adjectival), score: 3 }
  # A verb takes each case once.
  - { if: case=と and adjacent and head(headword=same|similar|different), score: 6 }
  - { if: case=を and not adnominal and head(governing and not has any(case=を and not adnominal) and not (copular and not word.object and not verbal)) }
  - { if: case=が and not adnominal and head(governing and (second-subject or not has any(case=が and not adnominal))) }
  - { if: matter and head(governing and not has any(case=を and not adnominal)) }
  - { if: seeks-predicate and not case and head(final and interjection) }
  - { if: seeks-predicate and not matter and case!=が|を and head(governing) }

preferences:
  - { if: head(not predicate and not nominalised) and seeks-predicate and not word.degree, score: -1 }
  - { if: case=と and not clausal and head(nominal and not predicate) and alike, score: 1.2 }
  - { if: case=と and not clausal and head(nominal and not predicate) and not alike, score: -1 }
  - { if: case and case!=が and (case=$head.word.object or case=$head.word.partner), score: 1.2 }
  # A bare noun before a comma is an item of a list, unless it is spoken to or pointed at.
  - { if: listing and category!=pronoun and not previous(modifying) and not (person and not previous) and head(noun and not predicate), score: 4.5 }
  - { if: (joint or listing or case=と and not clausal) and head(noun and not predicate) and (name and head(name) or subpos=サ変接続 and head(subpos=サ変接続) or last-lemma=$head.last-lemma), score: 2 }
  - { if: (joint or listing or case=と and not clausal) and not name and not person and head(case=の and not joint) and previous(case=の), score: -1.5 }
  - { if: adnominal and comma and adjacent and head(adnominal), score: -2 }
  - { if: adnominal and (predicate and verbal or before-noun) and head(case=の and (name or dated or moment)), score: -1 }
  # A bare adjective before a noun seldom has a phrase of its own, and nor has one used as an adverb.
  - { if: seeks-predicate and not word.degree and not (case=が and adjacent and not person) and not exceeding and head(adjectival and adnominal and not past and not word.object), score: -3.5 }
  - { if: word.degree and adjacent and head(adnominal and verbal and word.pos!=verb), score: 3 }
  - { if: case=で and adjacent and head(interjection), score: -3 }
  - { if: word.when=degree and head(not adjectival and not adverbial), score: -2 }
  - { if: seeks-predicate and not word.degree and not exceeding and head(adverb-form), score: -6 }
  - { if: adnominal and not case and head(case=の and not (person and adjacent)) and (predicate and not adjectival), score: -0.7 }
  - { if: adnominal and head(category=pronoun|quantifier or numeric and case=の) and not predicate, score: -2 }
  # A topic reaches to the end of the sentence, or of a clause that can have a topic of its own.
  - { if: focus-particle=は and not case and head(final or strong or link=juxtapose), score: 8 }
  - { if: focus-particle=は and not case and head(link=cause), score: -3 }
  - { if: focus-particle=は and case and (comma or not previous) and head(final or strong), score: 2 }
  - { if: focus-particle=は and not case and not moment and head(has any(focus-particle=は and not case and (person or not head(second-subject)) and not moment)), score: -9 }
  - { if: focus-particle=は and not case and not moment and head(link=and and head(has any(focus-particle=は and not case))), score: 6 }
  # A topic in the middle of a sentence, with no comma, stays in its own clause.
  - { if: focus-particle=は and not comma and previous(link or case and not adnominal) and head(link and comma), score: 9 }
  # Each of two joined clauses may have a subject of its own.
  - { if: focus-particle=は and not moment and head(link=and and comma and not subject-said and later-subject), score: 9 }
  - { if: focus-particle=は and head(adnominal or nominalised), score: -3 }
  - { if: (moment or word.as=time) and not case and head(governed), score: 9 }
  - { if: focus-particle=は and not case and headword!=you and head(imperative or request), score: -9 }
  # A verb that has a clause to say or ask has no other object, and the one who is told belongs to it.
  - { if: case=を and not person and head(has any(so-that or nominalised and question)), score: -3 }
  - { if: case=に and person and head(has any(nominalised and question) and is verb.communication), score: 2.5 }
  # What is thought is the speaker's thought, so another topic belongs to the thought.
  - { if: focus-particle=は and not speaker and headword!=you and head(reported and head(headword=think|suppose and not teiru)), score: 10 }
  - { if: focus-particle=は and not person and head(reported), score: 10 }
  - { if: caseless and not focus-particle and category=pronoun and comma and head(final or strong), score: 4 }
  - { if: (case=が or caseless) and head(governed and not head(word.other-doer and case=が)), score: -4 }
  - { if: case=が and head(word.other-doer), score: -4 }
  - { if: case and case!=が and head(auxiliary), score: -4 }
  - { if: case=に and person and head(so-that and head(reporting)), score: -3 }
  - { if: before-noun and head(before-noun or name and adnominal), score: -2.5 }
  - { if: case=に and person and head(word.other-doer), score: 7 }
  - { if: case=が and head(has any(focus-particle=は and person and not case)) and person, score: -2 }
  - { if: link=and and comma and head(link=and|but|cause and comma), score: 1.5 }
  - { if: comma and adjacent and not adnominal and not joint and not listing and not head(final), score: -1.5 }
  - { if: comma and not link and seeks-predicate and head(final or strong), score: 2 }
  - { if: (comma or focus-particle=は) and not link and seeks-predicate and head(link=and and comma) and not (focus-particle=は and not case and not moment), score: 2 }
  - { if: link and head(adnominal or nominalised or adverb-form) and not (te and not comma), score: -3 }
  - { if: (strong or link=juxtapose) and head(final or strong), score: 6 }
  - { if: link=cause and head(link=and and comma or reported), score: 5 }
  - { if: link=but and head(link=and and comma), score: 5 }
  - { if: link and link!=basis and head(not predicate), score: -14 }
  - { if: link and head(governed) and not te, score: -2 }
  - { if: link=condition|time|concession and head(link=and), score: -1.5 }
  - { if: (opener or interjection or (word.sentence or pos=接続詞) and not previous) and head(final), score: 14 }
  - { if: word.as=condition and head(link=condition|concession), score: 9 }
  - { if: asked and head(question), score: 1.5 }
  - { if: (word.negative or word.when=negated or excluding) and head(negative), score: 3 }

# 彼はミカンを、彼女はリンゴを食べる: the first を finds its case taken.
ellipses:
  - if: comma and case=を|が and head(predicate and verbal and has any(case=を|が))
    set: link=and tail=link comma strong -final -adnominal -case -nominalised -governed -relator -asks

# A sentence that will not parse is split after each phrase that scores 5 or more.
boundaries:
  - { if: comma, score: 5 }
  - { if: link, score: 3 }
  - { if: strong, score: 2 }
  - { if: focus-particle=は, score: 5 }
  - { if: case, score: 1 }
  - { if: quotation or next(quotation), score: 2 }
  - { if: adnominal or joint, score: -4 }

idioms:
  # 英語の勉強をする is 英語を勉強する.
  - if: (case=を or caseless) and subpos=サ変接続 and head(lemma=する|できる|出来る) and not has any(not case=の and not adjectival)
    joints: を ∅
    set: -adnominal freed
  - { if: case=が|を|に and noun and not has any, joints: $case }
  - { if: case=が|を and noun and not has any(not adjectival) and head(pos=動詞), joints: $case, set: -adnominal freed }
  - { if: caseless and noun and not has any and category!=pronoun, joints: が を }
