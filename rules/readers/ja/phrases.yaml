# How a phrase (文節) starts and what it seeks. `tail` says what the phrase so far ends in, and so which endings may follow.
false-words:
  # The tokenizer's part of speech must be the word's.
  - if: not frozen and pos=動詞 and word.pos!=verb and not word.phrase
  - if: not frozen and pos=形容詞 and word.pos!=i-adjective and not word.phrase
  - if: pos=名詞|助詞|副詞 and word.pos=verb|i-adjective and not word.listed and not word.respelled and tokens>1
  - if: frozen and not word.listed and (word.pos=verb|i-adjective or (tokens=1 and category!=adverb))
  - if: frozen and pos=動詞|形容詞 and (before-pos=助動詞 or before-subpos=接続助詞|非自立|接尾) and not word.phrase
  # 静かになる and 早くする hold the adjective, not the adverb.
  - if: category=adverb and (frozen or tokens>1) and before=なる|する|ない|ある|見える and not word.listed
  - if: category=relator
  - if: tokens>1 and pos=助詞 and word.pos=adverb and not word.listed and (lemma=家に|ここに|そこに|ここで|そこで or previous and lemma=それに|それで|それと)
  - if: tokens=1 and previous(not comma) and lemma=それに and not word.listed
  # What the parts say as well is left to them: 大きすぎる, 赤くなる, 手紙を書く.
  - if: tokens>1 and not word.listed and (last-lemma=すぎる|やすい|にくい or first-pos=形容詞 and last-lemma=なる|する or repeats-verb)
  - if: tokens>1 and last=て|で and (before-subpos=非自立 or before=も|は|から or previous(case=に|を) and first-pos=動詞) and category=adverb
  - if: tokens>1 and pos=助詞 and previous(last=の or modifying) and category=adverb
  - if: pos=動詞 and tokens>1 and category=adjective and lemma=働いている|立っている|座っている|眠っている|ついている|死にかけている|死にかける
  - if: word.polite-stem and before!=くださる|下さる|する|いたす|致す|に|いただく|頂く|です|できる
  - if: word.deed and (subpos!=サ変接続 or tokens>1)
  - if: word.noun-of-verb and pos!=名詞
  - if: tokens>1 and pos=助詞 and category=noun|verb and not word.listed
  - if: tokens>1 and first-pos=助詞|助動詞 and not word.listed
  # A passive or causative is its verb's own, though the dictionary may say another concept with it.
  - if: tokens>1 and subpos=接尾 and pos=動詞 and not word.listed and (category=adjective or word.respelled or word.collocate or last-lemma=れる|られる and headword!=take_place)
  - if: tokens>1 and pos=助動詞 and category=adjective|verb and not word.listed
  # A noun with a modifier is no part of a set phrase. `idioms` joins those that can have one.
  - if: holds-particle and previous(modifying or last=の|な or (form=基本形 and tail=predicate)) and not word.listed and word.pos!=noun
  - if: category=interjection and tokens>1 and not word.listed and previous
  - if: word.alone-only and before!=end|、
  - if: word.not-verb and pos!=連体詞
  - if: word.opening and previous
  - if: word.before and before!=$word.before
  - if: word.not-before and before=$word.not-before
  - if: subpos=固有名詞 and kind=人名 and not word.listed and category!=noun

heads:
  - if: >-
      (pos=動詞|形容詞|助動詞 and not numeric and not frozen and not word.phrase and not asked) or word.predicate or (auxiliary and not word.noun-like)
    set: predicate tail=predicate
  - { if: word.polite-stem, set: predicate tail=stem +polite }
  - { if: not predicate and not numeric and (pos=連体詞 or word.determiner or (last=の|な and tokens>1)), set: modifying tail=none }
  - { if: not predicate and not modifying and (category=interjection or (pos=感動詞|フィラー and not word.listed)), set: interjection tail=adverb }
  - { if: not predicate and not modifying and not interjection and category=coordinator, set: opener tail=none }
  - if: not tail and (pos=副詞|接続詞 or frozen or pos=助詞) and (adverbial or pos=接続詞 and not word.listed)
    set: tail=adverb
  - { if: not tail, set: noun tail=noun }
  - { if: pos=接頭詞 and not moment, set: prefix }
  - { if: noun and word.case, set: case=$word.case tail=case }
  - { if: word.focus, set: focus-particle=$word.focus tail=focus }
  - { if: word.link, set: link=$word.link }
  - { if: word.relator, set: relator=$word.relator means=manner }
  - { if: word.can, set: +can }
  # A number directly after its noun is part of the noun's phrase: 学生3人が, 長さ2メートルだ.
  - { if: numeric and counter and previous(tail=noun and nominal and not moment and not comma and not numeric and category!=quantifier and not word.as and not prefix and not nominalised), set: absorbed=quantity }
  - { if: numeric and is unit and previous(tail=noun and not comma and lemma=長さ|全長|身長|高さ|深さ|幅), set: absorbed=degree }

phrases:
  - { if: tail=predicate|final, set: predicate-end }
  - { if: quotation=clause and tail=noun and not final, set: case=と tail=case }
  - { if: final and link=and and te and not case, set: -link +request }
  - { if: final and link=condition and asks, set: -link +should +question }
  - { if: final and link, set: -link -relator }
  - { if: final and case=と and predicate, set: -case }
  - { if: final and noun and adjectival and not case, set: predicate }
  - { if: lemma=くださる|下さる and form=命令ｉ, set: +request }
  - { if: predicate and form=命令ｅ|命令ｒｏ|命令ｙｏ|命令ｉ and not request, set: +imperative }
  # What a predicate with no connective does is told by its form.
  - { if: tail=predicate and not final and not governed and form=基本形|体言接続|体言接続特殊 and not comma, set: adnominal }
  - { if: tail=predicate and not final and not governed and not adnominal and pos=形容詞 and form=連用テ接続 and not comma and not negative, set: adverb-form }
  - { if: tail=predicate and not final and not governed and form=連用形|連用テ接続|連用ニ接続|連用タ接続 and not adverb-form, set: link=and }
  - { if: predicate-end and not final and not governed and not adnominal and not adverb-form and not link, set: link=juxtapose }
  - { if: modifying or case=の or before-noun, set: adnominal }
  # A bare noun directly before another is part of a compound, unless it is an adverb of time or amount.
  - if: >-
      tail=noun and not comma and not heading and not final and not nominalised and not asked and (prefix or category!=pronoun and not word.phrase) and
      next(noun and category!=pronoun and not asked and not (numeric and counter)) and not word.as and category!=adverb and
      not (moment and not numeric and not next(moment)) and not dated and not span and category!=quantifier and not
      (next(predicate and adjectival) or next(word.as)) and not (next(moment) and not moment and next(subpos!=接尾))
    set: compound adnominal
  - { if: prefix and next, set: compound adnominal }
  - { if: tail=noun and comma and not moment and not span and not word.as and (nominal or previous(joint)) and not nominalised, set: listing }
  - { if: case=が|を, set: claim=3 }
  - { if: not claim and (case or governed), set: claim=2 }
  - { if: not claim and focus-particle=は, set: claim=1 }
  - { if: asks and final, set: +question }
  - { if: exclaims and final and not question, set: +exclamation }

# What a pair of these marks holds is analysed by itself, and stands as one word. Full-width brackets count as narrow ones.
quotations: 「」 『』 “” "" 《》 〈〉
asides: () [] 〔〕
