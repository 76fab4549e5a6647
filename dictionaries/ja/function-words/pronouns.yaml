# Pronouns and place words. `open` is the word that goes with も under a negation: 何も, 誰にも,
# and `stem` the form before の.
words:
  I: 私/わたし
  you: あなた
  he: 彼/かれ
  she: 彼女/かのじょ
  it: それ stem=そ
  we: 私たち/わたしたち
  they: 彼ら/かれら
  this: これ stem=こ
  that: それ stem=そ
  one: 人/ひと
  each other: お互い/おたがい
  something: 何か/なにか
  someone: 誰か/だれか
  somebody: 誰か/だれか
  anything: 何か/なにか open=何/なに
  anyone: 誰か/だれか open=誰/だれ
  anybody: 誰か/だれか open=誰/だれ
  everything: すべて
  everyone: みんな
  everybody: みんな
  nothing: 無/む open=何/なに
  nobody: 誰も/だれも open=誰/だれ
  no one: 誰も/だれも open=誰/だれ
  here.r.01: ここ nominal
  here.r.02: ここ nominal
  here.r.03: ここ nominal
  there.r.01: そこ nominal
  there.r.02: そこ nominal
  there.r.03: そこ nominal
