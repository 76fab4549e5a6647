# Adverbs of degree and extent.
words:
  a_bit.r.01: 少し/すこし degree
  a_great_deal.r.01: 大いに/おおいに degree
  a_little.r.01: 少し/すこし degree
  a_lot.r.01: 大いに/おおいに degree
  a_trifle.r.01: 少し/すこし degree
  about.r.01: およそ degree
  about.r.02: 周りに/まわりに
  about.r.03: 近くに/ちかくに
  about.r.04: あちこち
  absolutely.r.01: 全く/まったく degree
  absolutely.r.02: 絶対に/ぜったいに
  accurately.r.01: 正確に/せいかくに
  adequately.r.01: 十分に/じゅうぶんに degree
  all.r.01: すっかり degree
  all_told.r.01: 全部で/ぜんぶで
  all_too.r.01: あまりにも degree
  almost.r.01: ほとんど degree
  altogether.r.01: 完全に/かんぜんに degree
  altogether.r.02: 全部で/ぜんぶで
  amply.r.01: 十分に/じゅうぶんに degree
  any.r.01: 少しでも/すこしでも degree
  appreciably.r.01: かなり degree
  approximately.r.01: およそ degree
  around.r.01: 周りに/まわりに
  around.r.02: 回り道して/まわりみちして
  around.r.03: あちこち
  around.r.04: ぐるりと
  around.r.05: およそ degree
  as.r.01: 同じくらい/おなじくらい degree
  as_much_as_possible.r.01: できるだけ degree
  astonishingly.r.01: 驚くほど/おどろくほど degree
  at_all.r.01: 全く/まったく degree
  at_best.r.01: せいぜい
  at_least.r.01: 少なくとも/すくなくとも
  at_least.r.02: 少なくとも/すくなくとも
  at_most.r.01: せいぜい
  at_the_least.r.01: 少なくとも/すくなくとも
  awful.r.01: ひどく degree
  awfully.r.01: ひどく degree
  bad.r.01: ひどく degree
  badly.r.01: ひどく degree
  badly.r.02: 下手に/へたに
  barely.r.01: かろうじて
  barely.r.02: ほとんど negative
  barely.r.03: かろうじて
  but.r.01: 単に/たんに
  by_far.r.01: はるかに degree
  catastrophically.r.01: 壊滅的に/かいめつてきに
  chiefly.r.01: 主に/おもに
  clear.r.01: 完全に/かんぜんに degree
  close_to.r.01: およそ degree
  comparatively.r.01: 比較的/ひかくてき degree
  completely.r.01: 完全に/かんぜんに degree
  considerably.r.01: かなり degree
  damn.r.01: ものすごく degree
  dangerously.r.01: 危険なほど/きけんなほど degree
  deep.r.01: 深く/ふかく
  deeply.r.01: 深く/ふかく
  deeply.r.02: 深く/ふかく
  downright.r.01: 全く/まったく degree
  dramatically.r.01: 劇的に/げきてきに
  drastically.r.01: 大幅に/おおはばに degree
  enormously.r.01: 非常に/ひじょうに degree
  enough.r.01: 十分に/じゅうぶんに degree
  entirely.r.01: 完全に/かんぜんに degree
  entirely.r.02: もっぱら
  equally.r.01: 同じくらい/おなじくらい degree
  equally.r.02: 平等に/びょうどうに
  especially.r.01: 特に/とくに degree
  especially.r.02: 特別に/とくべつに
  essentially.r.01: 本質的に/ほんしつてきに
  even.r.02: それでも sentence
  even.r.03: さらに degree
  exactly.r.01: 正確に/せいかくに
  exactly.r.02: まさに
  exceedingly.r.01: 非常に/ひじょうに degree
  exceptionally.r.01: 並外れて/なみはずれて degree
  exclusively.r.01: もっぱら
  extensively.r.01: 広範囲に/こうはんいに
  extremely.r.01: 非常に/ひじょうに degree
  extremely.r.02: 非常に/ひじょうに degree
  faintly.r.01: かすかに degree
  fairly.r.01: かなり degree
  fairly.r.02: 公平に/こうへいに
  fairly.r.03: 公正に/こうせいに
  farther.r.01: さらに degree
  farther.r.02: もっと遠くに/もっととおくに
  for_the_most_part.r.01: 大部分は/だいぶぶんは
  full.r.01: 完全に/かんぜんに degree
  fully.r.01: 完全に/かんぜんに degree
  fully.r.02: 十分に/じゅうぶんに degree
  fundamentally.r.01: 根本的に/こんぽんてきに
  further.r.01: さらに degree
  further.r.02: さらに sentence
  further.r.03: もっと遠くに/もっととおくに
  greatly.r.01: 大いに/おおいに degree
  half.r.01: 半分/はんぶん degree
  hardly.r.01: かろうじて
  hardly.r.02: ほとんど negative
  heavily.r.01: 激しく/はげしく
  heavily.r.02: 重い足取りで/おもいあしどりで
  heavily.r.03: 強く/つよく
  heavily.r.05: 重そうに/おもそうに
  highly.r.01: 非常に/ひじょうに degree
  hopelessly.r.01: どうしようもなく degree
  horribly.r.01: ひどく degree
  immensely.r.01: 非常に/ひじょうに degree
  in_effect.r.01: 事実上/じじつじょう
  in_full.r.01: 全額/ぜんがく
  in_particular.r.01: 特に/とくに degree
  in_so_far.r.01: その限りで/そのかぎりで
  increasingly.r.01: ますます degree
  incredibly.r.01: 信じられないことに/しんじられないことに sentence
  incredibly.r.02: 信じられないほど/しんじられないほど degree
  infinitely.r.01: 無限に/むげんに degree
  inside_out.r.01: 裏返しに/うらがえしに
  inside_out.r.02: 徹底的に/てっていてきに
  insofar.r.01: その限りで/そのかぎりで
  intrinsically.r.01: 本質的に/ほんしつてきに
  just_about.r.01: およそ degree
  kind_of.r.01: ちょっと degree
  kinda.r.01: ちょっと degree
  largely.r.01: 主に/おもに
  least.r.01: 最も少なく/もっともすくなく
  less.r.01: より少なく/よりすくなく
  less.r.02: より少なく/よりすくなく
  little.r.01: ほとんど negative
  mainly.r.01: 主に/おもに
  markedly.r.01: 著しく/いちじるしく degree
  merely.r.01: 単に/たんに
  mighty.r.01: とても degree
  mildly.r.01: やや degree
  mildly.r.02: 穏やかに/おだやかに
  moderately.r.01: 適度に/てきどに degree
  more.r.01: もっと degree
  more.r.02: もっと degree
  more_and_more.r.01: ますます degree
  more_or_less.r.01: だいたい degree
  more_or_less.r.02: いくらか degree
  most.r.01: 最も/もっとも degree
  most.r.02: 非常に/ひじょうに degree
  most.r.03: ほとんど degree
  mostly.r.01: 主に/おもに
  mostly.r.02: たいてい time
  much.r.01: 大いに/おおいに degree
  much.r.02: とても degree
  much.r.03: ずっと degree
  much.r.05: よく
  near.r.01: 近くに/ちかくに
  near.r.02: ほぼ degree
  nearly.r.01: ほぼ degree
  not_at_all.r.90: 全く/まったく negative
  notably.r.01: 特に/とくに degree
  only.r.01: ただ before-number=たった
  only.r.02: もっぱら
  only.r.05: ただし sentence
  only_too.r.01: あまりにも degree
  or_so.r.01: およそ degree
  outright.r.01: 完全に/かんぜんに degree
  outstandingly.r.01: 並外れて/なみはずれて degree
  overboard.r.01: 過度に/かどに degree
  overboard.r.02: 船外に/せんがいに
  overly.r.01: 過度に/かどに degree
  overwhelmingly.r.01: 圧倒的に/あっとうてきに degree
  painfully.r.01: ひどく degree
  painfully.r.02: 痛々しく/いたいたしく
  part.r.01: 部分的に/ぶぶんてきに degree
  partially.r.01: 部分的に/ぶぶんてきに degree
  particularly.r.01: 特に/とくに degree
  partly.r.01: 部分的に/ぶぶんてきに degree
  perfectly.r.01: 全く/まったく degree
  perfectly.r.02: 完璧に/かんぺきに
  plenty.r.01: 十分に/じゅうぶんに degree
  plumb.r.01: 完全に/かんぜんに degree
  practically.r.01: ほぼ degree
  practically.r.02: 実用的に/じつようてきに
  precisely.r.01: 正確に/せいかくに
  precisely.r.02: 正確に/せいかくに
  precisely.r.03: まさに
  predominantly.r.01: 主に/おもに
  pretty.r.01: かなり degree
  pretty_much.r.01: ほぼ degree
  primarily.r.01: 主に/おもに
  principally.r.01: 主に/おもに
  pro_rata.r.01: 比例して/ひれいして
  profoundly.r.01: 深く/ふかく
  proportionately.r.01: 比例して/ひれいして
  purely.r.01: 純粋に/じゅんすいに degree
  quite.r.01: かなり degree
  quite.r.02: 全く/まったく degree
  quite.r.03: なかなか degree
  radically.r.01: 根本的に/こんぽんてきに
  real.r.01: とても degree
  really.r.01: 本当に/ほんとうに degree
  really.r.02: 実際に/じっさいに
  reasonably.r.01: かなり degree
  reasonably.r.02: 合理的に/ごうりてきに
  relatively.r.01: 比較的/ひかくてき degree
  remarkably.r.01: 著しく/いちじるしく degree
  roughly.r.01: およそ degree
  roughly.r.02: 乱暴に/らんぼうに
  scarcely.r.01: かろうじて
  scarcely.r.02: ほとんど negative
  severely.r.01: ひどく degree
  severely.r.02: 厳しく/きびしく
  significantly.r.01: 有意に/ゆういに degree
  significantly.r.02: 大幅に/おおはばに degree
  simply.r.01: 単に/たんに
  simply.r.02: 全く/まったく degree
  simply.r.04: 簡素に/かんそに
  slightly.r.01: わずかに degree
  so.r.01: とても degree as-predicate=そう
  so.r.03: そのように
  so.r.05: 同様に/どうように
  so.r.06: そう
  so.r.07: あまりに degree
  so.r.08: それから sentence
  solely.r.01: もっぱら
  some.r.01: およそ degree
  somewhat.r.01: いくらか degree
  sorely.r.01: ひどく degree
  sort_of.r.01: ちょっと degree
  specially.r.01: 特別に/とくべつに
  specially.r.02: 特に/とくに degree
  specifically.r.01: 特に/とくに degree
  staggeringly.r.01: 驚くほど/おどろくほど degree
  strikingly.r.01: 著しく/いちじるしく degree
  substantially.r.01: 大幅に/おおはばに degree
  such.r.01: そんなに degree
  sufficiently.r.01: 十分に/じゅうぶんに degree
  super.r.01: ものすごく degree
  surprisingly.r.01: 驚くほど/おどろくほど degree
  surprisingly.r.02: 驚いたことに/おどろいたことに sentence
  terribly.r.01: ひどく degree
  the_least_bit.r.01: 少しも/すこしも degree
  thoroughly.r.01: 徹底的に/てっていてきに
  thoroughly.r.02: すっかり degree
  too_much.r.01: 過度に/かどに degree
  totally.r.01: 完全に/かんぜんに degree
  tremendously.r.01: ものすごく degree
  truly.r.01: 本当に/ほんとうに degree
  unusually.r.01: 異常に/いじょうに degree
  utterly.r.01: 全く/まったく degree
  vastly.r.01: 大幅に/おおはばに degree
  very.r.01: とても degree
  very.r.02: まさに
  very_much.r.01: 大いに/おおいに degree
  virtually.r.01: 事実上/じじつじょう
  virtually.r.02: ほぼ degree
  vitally.r.01: 極めて/きわめて degree
  way.r.01: はるかに degree
  wholly.r.01: 完全に/かんぜんに degree
  widely.r.01: 大きく/おおきく degree
  widely.r.02: 広く/ひろく
  wonderfully.r.01: 素晴らしく/すばらしく degree
  wondrously.r.01: 素晴らしく/すばらしく degree
