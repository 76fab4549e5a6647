# Coordinators as they open a sentence, the built-in predicates, and interjections.
words:
  and: そして
  or: あるいは
  but: しかし
  nor: また
  juxtapose: また
  exist: ある vi place=に
  have: 持つ/もつ stative place=に
  put-right: 直す/なおす intransitive=直る/なおる
  finish-manuscript: 脱稿する/だっこうする
  read-through: 読了する/どくりょうする
  clear-plate: 完食する/かんしょくする
  run-whole-course: 完走する/かんそうする
  begin-construction: 着工する/ちゃっこうする
  begin-manuscript: 起稿する/きこうする
  "yes": はい
  no-answer: いいえ
  oh: ああ
  ah: ああ
  hey: ねえ
  wow: わあ
  alas: ああ
  hmm: ふむ
  okay: いいよ
  hello: こんにちは
  goodbye: さようなら
  good morning: おはよう polite=おはようございます
  good evening: こんばんは
  good night: おやすみ polite=おやすみなさい
  sorry-apology: ごめん polite=すみません
  thank you: ありがとう polite=ありがとうございます cause=を
