# Quantifiers: the word before a noun, the word by itself, and the word as a degree.
words:
  all: すべての alone=すべて degree=すっかり
  every: すべての alone=すべて
  each: それぞれの alone=それぞれ
  both: 両方の/りょうほうの alone=両方/りょうほう
  some: いくつかの alone=いくつか people=何人かの/なんにんかの mass=いくらかの degree=いくらか
  any: どんな alone=どれか degree=少しでも/すこしでも
  many: 多くの/おおくの alone=多く/おおく degree=とても
  much: 多くの/おおくの alone=多く/おおく degree=とても
  several: いくつかの alone=いくつか people=数人の/すうにんの
  few: 少しの/すこしの alone=少し/すこし people=数人の/すうにんの degree=少し/すこし
  "no": どの alone=いいえ degree=少しも/すこしも
  none: どの alone=どれ open=どれ
  most: ほとんどの alone=ほとんど degree=最も/もっとも
  more: より多くの/よりおおくの alone=それ以上/それいじょう degree=もっと
  less: より少ない/よりすくない alone=それ以下/それいか degree=より少なく/よりすくなく
  enough: 十分な/じゅうぶんな alone=十分/じゅうぶん degree=十分に/じゅうぶんに
  another: 別の/べつの alone=別のもの/べつのもの
  either: どちらかの alone=どちらか
  neither: どちらの alone=どちら open=どちら
  more_than.r.90: 以上/いじょう after-number
  at_a_glance.r.90: 一目で/ひとめで
  for_the_last_time.r.90: 最後に/さいごに
  less_than.r.90: 未満/みまん after-number
  up_to.r.90: まで after-number
lemmas:
  およそ: before-number=約/やく
  約: before-number=約/やく
  だいたい: before-number=約/やく
