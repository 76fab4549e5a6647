# The particles and partner verbs of words, for the participants after the first two.
classes:
  about=で: 非難する 起訴する 無罪にする 有罪とする
  about=に: 秀でる 従事する 興味がある 夢中
  about=を: 奪う
  complement=として: 描く 描写する 退ける 雇う 称賛する 現れる 数える 認める 紹介する 受け入れる 採用する
  partner=に: 味方する 我慢強い 追いつく 負ける
  place=に: 出席する 行き着く 位置する
lemmas:
  不安にさせる: intransitive=不安になる/ふあんになる
  恥ずかしい思いをさせる: intransitive=恥ずかしい思いをする/はずかしいおもいをする
  いら立たせる: intransitive=いら立つ/いらだつ
  嫌悪感を与える: intransitive=うんざりする
  悩ませる: intransitive=悩む/なやむ
  基づかせる: intransitive=基づく/もとづく
  衝撃を与える: intransitive=衝撃を受ける/しょうげきをうける
  撤退する: transitive=撤退させる/てったいさせる
  務める: complement=を
  おごる: goal=を
  間違える: complement=と
  君臨する: object=に
  頂点に達する: object=で
