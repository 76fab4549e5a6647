# What a word's spelling shows: its part of speech, then its conjugation class. The first rule to set a feature wins.
shapes:
  # A word that comes with no category.
  - { unless: category, lemma: ".[うくぐすつぬぶむる]$", set: looks-like=verb }
  - { unless: category, lemma: ".い$", set: looks-like=adjective }

  - { if: na, set: pos=na-adjective }
  - { if: "no", set: pos=no-adjective }
  - { if: fixed, set: pos=fixed }
  - { if: prefix, set: pos=prefix }
  - { if: adjective, lemma: "い$", set: pos=i-adjective }
  - { if: verb, set: pos=verb }
  - { if: category=verb, lemma: "[うくぐすつぬぶむる]$", set: pos=verb }
  - { if: category=verb, unless: pos, lemma: ".い$", set: pos=i-adjective }
  # A noun or a foreign word used as a verb takes する.
  - { if: category=verb, unless: pos, append: する, set: pos=verb }
  - { if: category=adjective unknown, lemma: "(きれい|綺麗|嫌い|きらい|幸い|みたい|ていねい|ゆうめい|あいまい)$", set: pos=na-adjective }
  - { if: category=adjective, lemma: ".い$", set: pos=i-adjective }
  - { if: category=adjective unknown, lemma: ".[うくぐすつぬぶむる]$", set: pos=verb plain }
  - { if: category=adjective, set: pos=na-adjective }
  - { if: category=adverb, unless: nominal, set: pos=adverb }
  - { if: category, set: pos=noun }

  - { if: pos=i-adjective, lemma: "(^|[がのもてでに]|かっこ|格好|気持ち|仲|心地|都合|ちょうど|気味)いい$", set: class=ii }
  - { if: pos=i-adjective, set: class=adjective }

  - { if: pos=adverb, lemma: '..[にで]$', set: class=particle-adverb }
  - { if: pos=verb godan, set: class=godan-r }
  - { if: pos=verb ichidan, set: class=ichidan }
  - { if: pos=verb, lemma: "^[愛訳略適属要課害辞託]する$", set: class=su-suru }
  - { if: pos=verb, lemma: "^(こ|さ|ゆ|かな?)する$", set: class=godan-r }
  - { if: pos=verb, lemma: '(^\p{sc=Han}|[をがにと].*)する$', set: long-potential }
  - { if: pos=verb intransitive, lemma: "[かがさたなばまらわ]せる$", set: causative }
  - { if: pos=verb, lemma: '(\p{sc=Han}{2}|[ァ-ー]{2}|[A-Za-z])する$', set: verbal-noun }
  - { if: pos=verb, lemma: "する$", set: class=suru }
  - { if: pos=verb, lemma: '\p{sc=Han}ずる$', set: class=zuru }
  - { if: pos=verb, lemma: "^出来る$", set: class=ichidan }
  - { if: pos=verb, lemma: "来る$|(^|[てでがにへと])くる$", set: class=kuru }
  - { if: pos=verb, lemma: "(^|[がでにもはのてつ])(ある|有る|在る)$", set: class=aru long-potential aspect=state }
  - { if: pos=verb, lemma: "行く$|逝く$|(^|[てでにへくが])[いゆ]く$", set: class=iku }
  - { if: pos=verb, lemma: "[問請乞]う$", set: class=tou }
  - { if: pos=verb, lemma: "(くださ|下さ|なさ|いらっしゃ|おっしゃ|仰|ござ)る$", set: class=honorific }
  - { if: pos=verb, lemma: "(^|[てで])くれる$", set: class=kureru }
  # The common godan verbs that look like ichidan ones. The dictionary marks the rest.
  - if: pos=verb
    lemma: "(混じ|交じ|雑じ|しゃべ|かじ|いじ|ねじ|よじ|なじ|ひね|つね|うね|くね|ちぎ|すべ|はし|はい|まい|かぎ|にぎ|しくじ|むし|ののし|さえぎ|よみがえ|ひるがえ|あざけ|みなぎ|せび|びび|しげ|ほて|みくび)る$"
    set: class=godan-r
  - { if: pos=verb, lemma: "([いきぎしじちにひびみりえけげせぜてでねへべめれ]|[見着寝出得似煮居経射診観干鋳])る$", set: class=ichidan }
  - { if: pos=verb, lemma: "る$", set: class=godan-r }
  - { if: pos=verb, lemma: "う$", set: class=godan-w }
  - { if: pos=verb, lemma: "く$", set: class=godan-k }
  - { if: pos=verb, lemma: "ぐ$", set: class=godan-g }
  - { if: pos=verb, lemma: "す$", set: class=godan-s }
  - { if: pos=verb, lemma: "つ$", set: class=godan-t }
  - { if: pos=verb, lemma: "ぬ$", set: class=godan-n }
  - { if: pos=verb, lemma: "ぶ$", set: class=godan-b }
  - { if: pos=verb, lemma: "む$", set: class=godan-m }
  - { if: pos=verb, lemma: "(でき|出来|分か|わか)る$", set: potential-in-itself }
  - { if: pos=verb, lemma: "(知|要)る$", set: long-potential }
  # A phrase that has a subject or an object in it: 背が高い, 目を覚ます.
  - { unless: category=noun, lemma: '[\p{sc=Han}ァ-ー]が(?!る$|す$|う$|れる$|める$|ける$|ら|わ|え|し|か[すせ])..|^おなかが', set: holds-subject }
  - { if: pos=verb, lemma: ".を.", set: holds-object }
  - { if: class=ichidan|suru|kuru, lemma: "^(.|.*[がをに].|.*[いきりび]出)る$", set: short-stem }

  - { if: pos=noun, lemma: "曜日$", set: weekday }
  # An adjective that is itself a negation: 役に立たない, 意味がない.
  - { if: category=adjective, lemma: "[がのたりらさ]ない$", set: denies }
  - { if: category=relator, lemma: "^の", set: genitive }
  - { if: pos=noun, lemma: '^(\p{sc=Han}{2,}|[ァ-ー]{2,})$', set: compounds }
  - { if: pos=noun, lemma: "(々|たち|達|ら|家族|両親|人々|人間|人類|国民|住民|群衆|聴衆|観客|警察)$", set: collective }
