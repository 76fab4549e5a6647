# What speaks for a sense, beside its frequency, its fillers and its case frame.
clauses:
  - { if: passive-or-can and (has any(case=に|によって|から and actor) or teiru or past and not negative), set: +passive }
  - { if: passive-or-can and not passive, set: +can }
  - { if: final and noun and has any(not adnominal and not joint and not implied and not word.degree), set: predicate copular }
  - { if: final and not predicate and focus-particle=は, set: +question }
  - { if: favour and (question or asks), set: +can -negative +question requesting }
  - { if: question and polite and negative and final and verbal and not past and not teiru and not modal and not existing and verb-class!=state and not explaining and not suggesting, set: offering }

senses:
  - { if: usual, score: 0.8 }
  - { if: category=pronoun|quantifier|interjection|coordinator and not word.listed, score: 4 }
  - { if: word.origin=glossary, score: 12 }
  - { if: word.origin=imported, score: -1 }
  - { if: word.collocate and not predicate, score: -5 }
  # A noun's place asks for a noun, and a predicate's for a predicate.
  - { if: noun and not predicate and (case=が|を|へ|から|まで|と|で|について or focus-particle or joint or previous(joint) or means or relator or plural) and not category=noun|pronoun|quantifier and not word.nominal and not word.time, score: -7 }
  - { if: noun and not predicate and (case=が|を|の or compound) and category=adverb and not word.nominal, score: -7 }
  - { if: noun and not predicate and category=verb, score: -3 }
  - { if: noun and has any(adnominal) and category=adverb|adjective|verb, score: -5 }
  - { if: noun and case=の and word.pos=na-adjective, score: -2 }
  - { if: noun and case=に and category=adjective and word.pos!=na-adjective and not next(lemma=なる|する), score: -5 }
  - { if: noun and not case and not focus-particle and not predicate and not compound and not final and (category=adverb or word.listed and (word.as or word.degree or word.adverbial or category=quantifier)), score: 4 }
  - { if: noun and not case and not predicate and not compound and category=adjective and not final, score: -4 }
  - { if: copular and word.pos=na-adjective, score: 2.5 }
  - { if: copular and subpos=形容動詞語幹 and category=noun and not has any(adnominal), score: -4 }
  - { if: copular and category=verb and word.pos!=na-adjective|no-adjective, score: -5 }
  - { if: copular and category=adverb and not word.listed, score: -4 }
  - { if: (adnominal or not has any(case=が|を or caseless)) and copular and category=verb and not final, score: -2 }
  - { if: pos=副詞 and not predicate and category!=adverb|quantifier and not word.listed, score: -4 }
  - { if: word.pos=prefix and not compound, score: -6 }
  # The dictionary says some adjectives with a verb: 疲れている, 壊れた.
  - { if: category=adjective and word.pos=verb and not word.plain and not (teiru or state-of or (past and adnominal)) and not word.listed, score: -5 }
  - { if: category=adjective and word.pos=verb and not word.plain and teiru, score: 1.5 }
  - { if: category=adjective and word.pos=verb and (has any(case=を) and not word.object=を or causative or passive or addressed or want), score: -6 }
  - { if: category=adjective and state-of, score: 12 }
  - { if: category=adjective and word.plain, score: -1.5 }
  - { if: word.stative and not teiru and not negative and not word.listed, score: -0.7 }
  - { if: word.said-as=intransitive, score: -0.7 }
  - { if: category=adjective and has any(case=に and focus-particle=は) and has any(case=が), score: -1.5 }
  - { if: word.said-as=transitive, score: -3 }
  - { if: word.negative and not head(negative), score: -12 }
  - { if: word.negative and head(negative), score: 1 }
  - { if: word.when=negated and not head(negative), score: -12 }
  - { if: word.when=past and not head(past or teiru), score: -12 }
  - { if: word.when=question and not head(question), score: -12 }
  - { if: word.when=degree and not head(adjectival or category=adverb|quantifier), score: -12 }
  - { if: word.when=counted and not next(numeric or category=quantifier), score: -12 }
  - { if: word.when=modified and not has any(adnominal), score: -12 }
  - { if: word.when=bare and has any(adnominal), score: -12 }
  - { if: word.when=clause and not has any(clausal and (case or nominalised or so-that) or governed), score: -12 }
  - { if: word.when=told and not has any(case=に and person or so-that), score: -12 }
  - { if: word.when=complement and not has any(adverb-form or case=に and not moment and (adjectival or head(has any(case=を)))), score: -12 }
  - { if: word.when=object and not has any(case=を|が and not person), score: -12 }
  - { if: word.when=goal and not (case=に|へ|で|まで|から), score: -12 }
  - { if: word.when=asking and not has any(case=に and person or nominalised and question), score: -12 }
  - { if: word.when=alone and has any(case=を or caseless and nominal and not person and not moment), score: -12 }
  - { if: word.when=predicate and not predicate, score: -12 }
  - { if: word.when=before-noun and not adnominal, score: -12 }
  # The tokenizer reads 行った as 行う, even with nothing to be done.
  - { if: word.when=gone and (spelled!=行っ or has any(case=を)), score: -20 }
  - { if: word.when=measured and not has degree(numeric), score: -20 }
  - { if: word.when=holding and not (teiru and has any(case=に and focus-particle=は and not person) and has any(case=が and not living)), score: -20 }
  - { if: word.when=lifeless and not has any(case=が and common-noun and not living and not actor), score: -20 }
  - { if: word.when=ongoing and not ((teiru or addressed) and has any(case=を) and not has any(case=に and person)), score: -20 }
  - { if: word.when=informing and not has any(question and nominalised or case=を and not is language.n.01|discipline.n.01|sport.n.01), score: -20 }
  - { if: word.when=lying and not (teiru and has any(case=に) and has any(case=が and not living)), score: -20 }
  # いる is "need" where it inflects as 要る does.
  - { if: lemma=いる and conjugation=五段・ラ行 and headword=need, score: 25 }
  - { if: word.when=watched and not has any(case=を and is television.n.01|television.n.02|television_receiver.n.01|movie.n.01|game.n.02|contest.n.01|broadcast.n.02), score: -20 }
  - { if: word.when=worn and not (teiru and has any(case=を and is clothing.n.01|jewelry.n.01|timepiece.n.01|spectacles.n.01)), score: -20 }
  - { if: word.when=given and not (has any(case=に and living) and has any(case=を)), score: -20 }
  - { if: word.when=shining and not (case=が and next(lemma=出る|見える|昇る|輝く|沈む|きれい|綺麗|明るい) or case=に|へ and next(motion)), score: -20 }
  - { if: word.when=made and not (teiru and has any(case=で|から and not living and not moment)), score: -20 }
  - { if: word.when=unplaced and has any(case=から|に|へ or word.nominal), score: -20 }
  - { if: word.when=urging and not head(addressed or must or should or past), score: -20 }
  - { if: word.deed, score: -4 }
  - { if: word.when=owner and not owned, score: -12 }
terms:
  # ある and いる say having when a person is the topic, or when nothing says where.
  owned: >-
    (has any(focus-particle=は and person and not case) and has any(caseless and not person and not moment and not span and nominal)) or
    (has any(focus-particle=は and not case and not moment) and has any(case=が)) or has any(case=に and person) or
    (lemma=ある|ない|ござる and not has any(case=に|で or word.as=place or word.nominal) and not adnominal and
    has any((case=が or caseless) and not location and category!=pronoun and (head(question or asks) or word.owned or is noun.act|noun.cognition|noun.time|noun.possession|noun.state|noun.attribute)))
