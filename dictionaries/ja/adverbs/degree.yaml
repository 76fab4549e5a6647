# Adverbs of degree and extent.
words:
  a_bit.r.01: 少し/すこし degree
  a_little.r.01: 少し/すこし degree
  a_trifle.r.01: 少し/すこし degree
  a_great_deal.r.01: 大いに/おおいに degree
  a_lot.r.01: 大いに/おおいに degree
  much.r.03: ずっと degree
  very_much.r.01: 大いに/おおいに degree
  about.r.02: 周りに/まわりに
  about.r.03: 近くに/ちかくに
  around.r.01: 周りに/まわりに
  about.r.04: あちこち
  around.r.03: あちこち
  almost.r.01: ほとんど degree
  most.r.03: ほとんど degree
  near.r.02: ほぼ degree
  nearly.r.01: ほぼ degree
  virtually.r.02: ほぼ degree
  absolutely.r.01: 全く/まったく degree
  perfectly.r.01: 全く/まったく degree
  utterly.r.01: 全く/まったく degree
  absolutely.r.02: 絶対に/ぜったいに
  accurately.r.01: 正確に/せいかくに
  really.r.02: 実際に/じっさいに
  adequately.r.01: 十分に/じゅうぶんに degree
  all_too.r.01: あまりにも degree
  only_too.r.01: あまりにも degree
  all_told.r.01: 全部で/ぜんぶで
  altogether.r.02: 全部で/ぜんぶで
  astonishingly.r.01: 驚くほど/おどろくほど degree
  surprisingly.r.02: 驚いたことに/おどろいたことに sentence
  amply.r.01: 十分に/じゅうぶんに degree
  fully.r.02: 十分に/じゅうぶんに degree
  any.r.01: 少しでも/すこしでも degree
  appreciably.r.01: かなり degree
  about.r.01: およそ degree
  approximately.r.01: およそ degree
  around.r.05: およそ degree
  close_to.r.01: およそ degree
  just_about.r.01: およそ degree
  more_or_less.r.01: だいたい degree
  or_so.r.01: およそ degree
  roughly.r.01: およそ degree
  some.r.01: およそ degree
  around.r.02: 回り道して/まわりみちして
  around.r.04: ぐるりと
  as_much_as_possible.r.01: できるだけ degree
  at_all.r.01: 全く/まったく degree
  the_least_bit.r.01: 少しも/すこしも degree
  at_best.r.01: せいぜい
  at_least.r.01: 少なくとも/すくなくとも
  at_least.r.02: 少なくとも/すくなくとも
  at_the_least.r.01: 少なくとも/すくなくとも
  at_most.r.01: せいぜい
  badly.r.01: ひどく degree
  severely.r.01: ひどく degree
  bad.r.01: ひどく degree
  barely.r.01: かろうじて
  hardly.r.01: かろうじて
  scarcely.r.01: かろうじて
  barely.r.03: かろうじて
  essentially.r.01: 本質的に/ほんしつてきに
  fundamentally.r.01: 根本的に/こんぽんてきに
  damn.r.01: ものすごく degree
  infinitely.r.01: 無限に/むげんに degree
  mostly.r.02: たいてい time
  by_far.r.01: はるかに degree
  catastrophically.r.01: 壊滅的に/かいめつてきに
  chiefly.r.01: 主に/おもに
  mainly.r.01: 主に/おもに
  primarily.r.01: 主に/おもに
  principally.r.01: 主に/おもに
  plumb.r.01: 完全に/かんぜんに degree
  clear.r.01: 完全に/かんぜんに degree
  deep.r.01: 深く/ふかく
  deeply.r.02: 深く/ふかく
  downright.r.01: 全く/まったく degree
  dramatically.r.01: 劇的に/げきてきに
  drastically.r.01: 大幅に/おおはばに degree
  horribly.r.01: ひどく degree
  in_effect.r.01: 事実上/じじつじょう
  enormously.r.01: 非常に/ひじょうに degree
  staggeringly.r.01: 驚くほど/おどろくほど degree
  tremendously.r.01: ものすごく degree
  enough.r.01: 十分に/じゅうぶんに degree
  plenty.r.01: 十分に/じゅうぶんに degree
  entirely.r.02: もっぱら
  exclusively.r.01: もっぱら
  only.r.02: もっぱら
  solely.r.01: もっぱら
  as.r.01: 同じくらい/おなじくらい degree
  equally.r.01: 同じくらい/おなじくらい degree
  even.r.02: それでも sentence
  even.r.03: さらに degree
  equally.r.02: 平等に/びょうどうに
  exceptionally.r.01: 並外れて/なみはずれて degree
  overly.r.01: 過度に/かどに degree
  excessively.r.01: 過度に/かどに degree
  extensively.r.01: 広範囲に/こうはんいに
  exceedingly.r.01: 非常に/ひじょうに degree
  extremely.r.02: 非常に/ひじょうに degree
  super.r.01: ものすごく degree
  incredibly.r.02: 信じられないほど/しんじられないほど degree
  faintly.r.01: かすかに degree
  fairly.r.02: 公平に/こうへいに
  fairly.r.03: 公正に/こうせいに
  farther.r.02: もっと遠くに/もっととおくに
  further.r.03: もっと遠くに/もっととおくに
  full.r.01: 完全に/かんぜんに degree
  fully.r.01: 完全に/かんぜんに degree
  farther.r.01: さらに degree
  further.r.01: さらに degree
  further.r.02: さらに sentence
  mildly.r.02: 穏やかに/おだやかに
  greatly.r.01: 大いに/おおいに degree
  half.r.01: 半分/はんぶん degree
  barely.r.02: ほとんど negative
  hardly.r.02: ほとんど negative
  scarcely.r.02: ほとんど negative
  heavily.r.01: 激しく/はげしく
  heavily.r.02: 重い足取りで/おもいあしどりで
  heavily.r.03: 強く/つよく
  heavily.r.05: 重そうに/おもそうに
  extremely.r.01: 非常に/ひじょうに degree
  highly.r.01: 非常に/ひじょうに degree
  hopelessly.r.01: どうしようもなく degree
  badly.r.02: 下手に/へたに
  in_full.r.01: 全額/ぜんがく
  increasingly.r.01: ますます degree
  more_and_more.r.01: ますます degree
  incredibly.r.01: 信じられないことに/しんじられないことに sentence
  inside_out.r.01: 裏返しに/うらがえしに
  inside_out.r.02: 徹底的に/てっていてきに
  in_so_far.r.01: その限りで/そのかぎりで
  insofar.r.01: その限りで/そのかぎりで
  intrinsically.r.01: 本質的に/ほんしつてきに
  simply.r.02: 全く/まったく degree
  for_the_most_part.r.01: 大部分は/だいぶぶんは
  largely.r.01: 主に/おもに
  mostly.r.01: 主に/おもに
  least.r.01: 最も少なく/もっともすくなく
  less.r.01: より少なく/よりすくなく
  less.r.02: より少なく/よりすくなく
  little.r.01: ほとんど negative
  markedly.r.01: 著しく/いちじるしく degree
  but.r.01: 単に/たんに
  merely.r.01: 単に/たんに
  only.r.01: ただ before-number=たった
  simply.r.01: 単に/たんに
  mighty.r.01: とても degree
  mildly.r.01: やや degree
  more.r.01: もっと degree
  more.r.02: もっと degree
  most.r.01: 最も/もっとも degree
  most.r.02: 非常に/ひじょうに degree
  much.r.01: 大いに/おおいに degree
  much.r.02: とても degree
  much.r.05: よく
  near.r.01: 近くに/ちかくに
  not_at_all.r.90: 全く/まったく negative
  notably.r.01: 特に/とくに degree
  only.r.05: ただし sentence
  outright.r.01: 完全に/かんぜんに degree
  outstandingly.r.01: 並外れて/なみはずれて degree
  overboard.r.01: 過度に/かどに degree
  overboard.r.02: 船外に/せんがいに
  too_much.r.01: 過度に/かどに degree
  overwhelmingly.r.01: 圧倒的に/あっとうてきに degree
  irresistibly.r.01: どうしようもなく degree
  painfully.r.01: ひどく degree
  painfully.r.02: 痛々しく/いたいたしく
  part.r.01: 部分的に/ぶぶんてきに degree
  partially.r.01: 部分的に/ぶぶんてきに degree
  partly.r.01: 部分的に/ぶぶんてきに degree
  especially.r.01: 特に/とくに degree
  particularly.r.01: 特に/とくに degree
  specially.r.02: 特に/とくに degree
  in_particular.r.01: 特に/とくに degree
  perfectly.r.02: 完璧に/かんぺきに
  dangerously.r.01: 危険なほど/きけんなほど degree
  simply.r.04: 簡素に/かんそに
  practically.r.01: ほぼ degree
  practically.r.02: 実用的に/じつようてきに
  exactly.r.01: 正確に/せいかくに
  precisely.r.01: 正確に/せいかくに
  precisely.r.02: 正確に/せいかくに
  exactly.r.02: まさに
  precisely.r.03: まさに
  predominantly.r.01: 主に/おもに
  pretty_much.r.01: ほぼ degree
  deeply.r.01: 深く/ふかく
  profoundly.r.01: 深く/ふかく
  proportionately.r.01: 比例して/ひれいして
  pro_rata.r.01: 比例して/ひれいして
  quite.r.01: かなり degree
  quite.r.02: 全く/まったく degree
  quite.r.03: なかなか degree
  radically.r.01: 根本的に/こんぽんてきに
  kind_of.r.01: ちょっと degree
  kinda.r.01: ちょっと degree
  sort_of.r.01: ちょっと degree
  fairly.r.01: かなり degree
  moderately.r.01: 適度に/てきどに degree
  pretty.r.01: かなり degree
  reasonably.r.01: かなり degree
  comparatively.r.01: 比較的/ひかくてき degree
  relatively.r.01: 比較的/ひかくてき degree
  roughly.r.02: 乱暴に/らんぼうに
  reasonably.r.02: 合理的に/ごうりてきに
  significantly.r.01: 有意に/ゆういに degree
  significantly.r.02: 大幅に/おおはばに degree
  more_or_less.r.02: いくらか degree
  slightly.r.01: わずかに degree
  somewhat.r.01: いくらか degree
  so.r.01: とても degree as-predicate=そう
  so.r.03: そのように
  so.r.05: 同様に/どうように
  so.r.07: あまりに degree
  sorely.r.01: ひどく degree
  especially.r.02: 特別に/とくべつに
  specially.r.01: 特別に/とくべつに
  specifically.r.01: [具体的に/ぐたいてきに, 特に/とくに degree]
  severely.r.02: 厳しく/きびしく
  purely.r.01: 純粋に/じゅんすいに degree
  strikingly.r.01: 著しく/いちじるしく degree
  such.r.01: そんなに degree
  sufficiently.r.01: 十分に/じゅうぶんに degree
  surprisingly.r.01: 驚くほど/おどろくほど degree
  awful.r.01: ひどく degree
  awfully.r.01: ひどく degree
  terribly.r.01: ひどく degree
  so.r.08: それから sentence
  thoroughly.r.01: 徹底的に/てっていてきに
  thoroughly.r.02: すっかり degree
  so.r.06: そう
  really.r.01: 本当に/ほんとうに degree
  truly.r.01: 本当に/ほんとうに degree
  remarkably.r.01: 著しく/いちじるしく degree
  unusually.r.01: 異常に/いじょうに degree
  immensely.r.01: 非常に/ひじょうに degree
  vastly.r.01: 大幅に/おおはばに degree
  real.r.01: とても degree
  very.r.01: とても degree
  very.r.02: まさに
  virtually.r.01: 事実上/じじつじょう
  vitally.r.01: 極めて/きわめて degree
  way.r.01: はるかに degree
  considerably.r.01: かなり degree
  substantially.r.01: 大幅に/おおはばに degree
  all.r.01: すっかり degree
  altogether.r.01: 完全に/かんぜんに degree
  completely.r.01: 完全に/かんぜんに degree
  entirely.r.01: 完全に/かんぜんに degree
  totally.r.01: 完全に/かんぜんに degree
  wholly.r.01: 完全に/かんぜんに degree
  widely.r.02: 広く/ひろく
  widely.r.01: 大きく/おおきく degree
  wonderfully.r.01: 素晴らしく/すばらしく degree
  wondrously.r.01: 素晴らしく/すばらしく degree
