# What joins two clauses, and the relation that it shows. The longest connective after a predicate is taken.
connectives:
  time/after: てから でから 後で 後に あとで
  time/before: 前に まえに うちに
  time/when: 時 とき 時に ときに と|conjunction
  time/while: 間に あいだに
  time/until: まで までに
  cause: ので から|conjunction せいで おかげで
  condition: ば たら なら ならば
  concession: ても でも のに にもかかわらず
  contrast: が|conjunction けど けれど けれども
  purpose: ために ため ように
  manner: ながら つつ まま
  degree: ほど くらい ぐらい
  sequence: て
  parallel: し たり
  quotation: と とは って
  noun-clause: ことは ことを ことが のは のを のが
# The variables that end in a predicate.
predicates: V VP AJ AJP CL
# A connective before one of these is part of the predicate: 読んで + いる.
notBefore: >-
  'いる' 'ある' 'くる' 'いく' 'しまう' 'おく' 'みる' 'くれる' 'くださる' 'もらう' 'もらえる' 'あげる' 'いただく' 'いただける'
  'ほしい' '欲しい' 'いい' 'なる' 'いける' 'できる' 'だ' .kako .hitei は 。 ? !
