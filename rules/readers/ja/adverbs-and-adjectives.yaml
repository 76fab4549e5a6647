# Adjectives and adverbs: the usual meaning of a common one, and those that generation does not use.
meanings:
  big.a.01 pos=i-adjective: 大きい でかい
  big.a.01 determiner: 大きな
  delicious.a.02 pos=i-adjective weight=6: うまい 旨い
  good.a.01 na object=が: 上手 じょうず 得意
  good.a.01 pos=i-adjective object=が: 上手い うまい
  poor.a.01 pos=i-adjective: 貧しい
  bad.a.01 na object=が: 苦手 下手
  great.a.02 pos=i-adjective: すごい 凄い 偉い
  fun.n.01 pos=i-adjective: 楽しい
  tired.a.01 verb weight=7: 疲れる つかれる くたびれる
  exhausted.a.01 na: くたくた へとへと
  hungry.a.01 verb plain stative: "{お腹|おなか|腹}{が|}{すく|空く|減る|へる}"
  hungry.a.01 na: 空腹 ぺこぺこ 腹ぺこ
  thirsty.a.02 verb plain: "{喉|のど}{が|}{渇く|かわく|乾く}"
  sick.a.01 na when=predicate weight=9: 病気
  sick.a.01 pos=i-adjective: "{気分|具合|体調|気持ち}が悪い"
  smart.a.01 pos=i-adjective: "頭{が|の}{いい|良い|よい}"
  clever.a.01 na: 利口 聡明 器用
  kind.a.01 na: 親切
  kind.a.01 pos=i-adjective: 優しい やさしい
  quiet.a.01 na: 静か 無口
  important.a.01 na: 大切 大事
  easy.a.01 na: 容易 楽
  easy.a.01 pos=i-adjective: 易しい たやすい
  hard.a.01 na when=predicate weight=9: 大変
  hard.a.01 pos=i-adjective: つらい
  dangerous.a.01 pos=i-adjective: 危ない 危うい あぶない
  strange.a.01 na: 変 妙 奇妙 不思議
  strange.a.01 pos=i-adjective: おかしい
  beautiful.a.01 na: きれい 綺麗
  rich.a.01 na: 金持ち お金持ち
  popular.a.01 na when=predicate: 人気
  popular.a.01 verb plain: 人気がある 人気のある
  serious.a.01 na felt: 本気 マジ
  busy.a.01 na: 多忙
  free.a.07 na felt: 暇 ひま
  fine.a.01 na felt: 元気 お元気
  ok.a.01 na: 大丈夫 平気 結構
  lucky.a.01 na felt: ラッキー 幸運
  lucky.a.01 pos=i-adjective felt: "運が{いい|良い|よい}"
  useless.a.01 na: 無駄 むだ だめ ダメ 駄目
  useful.a.01 verb plain: 役に立つ 役立つ
  impossible.a.01 na: 無理
  innocent.a.01 na: 無罪 無実
  various.a.01 na: いろいろ 色々 様々 さまざま
  various.a.01 determiner: いろんな
  troublesome.a.01 na: 面倒 厄介 やっかい
  stubborn.a.01 na: 強情 頑固
  fluent.a.01 na: 流暢
  similar.a.01 na object=に: そっくり 同様
  dark.a.01 na: 真っ暗
  white.a.01 na: 真っ白
  red.a.01 na: 真っ赤
  full.a.01 na object=で when=predicate weight=13: いっぱい 満員 満杯
  absent.a.01 na: 留守 不在
  secret.a.01 na: 内緒
  warm.a.01 pos=i-adjective: あったかい
  noisy.a.01 pos=i-adjective: うるさい 騒がしい やかましい
  boring.a.01 pos=i-adjective: つまらない
  terrible.a.01 pos=i-adjective: ひどい すさまじい とんでもない
  far.a.01 pos=i-adjective: 遠い
  high.a.01 pos=i-adjective weight=4.2: 高い
  expensive.a.01 na: 高価 高級
  expensive.a.01 pos=i-adjective weight=4: 高い
  happy.a.01 pos=i-adjective: うれしい 嬉しい
  happy.a.01 na: 幸福
  sorry.a.01 na felt: 残念 気の毒
  interested.a.01 verb plain object=に: "{興味|関心}{が|は|を}{ある|持つ}"
  interested.a.01 pos=i-adjective object=に +negative: "{興味|関心}{が|は|}ない"
  late.a.01 verb plain: 遅れる 遅刻する
  angry.a.01 verb plain object=に: 怒る 腹を立てる 腹が立つ
  surprised.a.01 verb plain object=に: 驚く びっくりする
  disappointed.a.01 verb plain object=に: がっかりする 失望する
  drunk.a.01 verb plain: 酔う 酔っ払う 酔っぱらう
  relieved.a.01 verb plain felt: ほっとする ホッとする 安心する
  troubled.a.01 verb plain felt: 困る
  ready.a.01 verb plain: "{準備|用意|支度}{が|は|}{できる|出来る}"
  old.a.01 pos=i-adjective +comparative: 年上
  young.a.01 pos=i-adjective +comparative: 年下
  long.a.02 na when=measured weight=12: 長さ 全長
  tall.a.01 na when=measured weight=12: 身長
  high.a.02 na when=measured weight=12: 高さ
  deep.a.03 na when=measured weight=12: 深さ
  wide.a.01 na when=measured weight=12: 幅
  whole.a.01 prefix: 全
  new.a.01 prefix: 新
  big.a.01 prefix: 大
  well.r.01: 上手に うまく 上手く
  properly.r.01: ちゃんと きちんと きっちり
  quickly.r.01: さっさと 急いで すばやく
  hard.r.01: せっせと 懸命に 一所懸命
  really.r.01 degree: 本当に 実に めっちゃ
  completely.r.01 degree: すっかり 完全に
  so.r.01 degree when=degree weight=8.5: こんなに あんなに
  too.r.01 degree: あまりに あまりにも
  much.r.01 degree by-far when=degree weight=9: ずっと はるかに 遥かに
  a_little.r.01 degree: もう少し もうちょっと やや 多少 少しは
  only.r.01 degree: ほんの たった わずか
  just.r.01: ただ まさに とりあえず
  exactly.r.01 degree: きっかり ぴったり
  about.r.01 degree: 約 およそ ざっと だいたい 大体
  absolutely.r.01: 絶対 絶対に どうしても 必ず
  necessarily.r.01: 必ずしも
  at_all.r.01 when=negated: さっぱり 一切 まるっきり 夢にも
  somehow.r.01: なんとか 何とか どうにか なんだか 何だか なんとなく
  gradually.r.01: だんだん 段々 次第に 少しずつ
  probably.r.01 sentence: 多分 たぶん 恐らく
  maybe.r.01 sentence: もしかして もしかしたら もしかすると ひょっとしたら ひょっとして ひょっとすると
  after_all.r.01 sentence: やはり やっぱり 結局
  unfortunately.r.01 sentence: あいにく
  actually.r.01 sentence: 実は 実のところ
  certainly.r.01 sentence: たしかに 確かに
  by_chance.r.01: たまたま ひょっこり
  together.r.03: 一緒 いっしょに
  abroad.r.01: "{外国|海外}{に|へ|で}"
  this phrase relator=like.p.01: こう このように こんなふうに こんな風に
  that phrase relator=like.p.01: そのように そんなふうに そんな風に あんなふうに
  that phrase as=after: その後 その後で そのあと そのあとで
  all phrase: どれも
  right_away.r.01 time: 至急
  ever.r.01 as=frequency phrase: 一度も 1度も
  never.r.01 as=frequency negative: 決して
  broken.a.01 verb when=before-noun weight=9: 壊れる
  oh silent as=condition: なんと なんて 何と まさか どうも あら あ え
  more degree: これ以上 それ以上
  okay alone-only: 了解 オーケー
  hello phrase: はじめまして 初めまして ただいま
  congratulation.n.01 phrase +plural +exclamation: おめでとう おめでとうございます
  welcome.a.01 phrase predicate +theme=you: どういたしまして ようこそ
