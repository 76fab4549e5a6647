# Adjectives of character.
words:
  athletic.a.02: 運動が得意/うんどうがとくい na
  active.a.03: 積極的/せっきょくてき
  active.a.05: [活発/かっぱつ, アクティブ collocate, 活性がある/かっせいがある verb plain collocate]
  genial.a.01: 愛想が良い/あいそがよい
  cordial.a.01: 心からの/こころからの fixed
  aggressive.a.01: 積極的/せっきょくてき
  agile.a.01: 機敏/きびん
  quick.a.03: 素早い/すばやい
  nimble.a.01: すばしこい
  agitated.a.01: 動揺する/どうようする verb object=に
  silly.a.02: ばか
  omniscient.a.01: 全知/ぜんち no
  ambitious.a.01: 野心的/やしんてき
  amiable.a.01: 愛想が良い/あいそがよい
  amicable.a.01: 友好的/ゆうこうてき
  harassed.a.01: 悩まされる/なやまされる verb object=に
  pestered.a.01: 悩まされる/なやまされる verb object=に
  anxious.a.02: [不安/ふあん object=が, 不安そう/ふあんそう collocate]
  nervous.a.02: 緊張する/きんちょうする verb
  indifferent.a.01: 無関心/むかんしん object=に
  apathetic.a.02: 無関心/むかんしん object=に
  implike.a.01: いたずら好き/いたずらずき
  mischievous.a.01: いたずら好き/いたずらずき
  excited.a.01: 興奮する/こうふんする verb object=に
  arrogant.a.01: 傲慢/ごうまん
  articulate.a.01: 雄弁/ゆうべん
  brazen.a.01: 厚かましい/あつかましい
  bashful.a.01: 内気/うちき
  battleful.a.01: 好戦的/こうせんてき
  preoccupied.a.01: 気を取られる/きをとられる verb object=に
  blithe.a.01: のんき
  boastful.a.01: 自慢げ/じまんげ
  bold.a.01: 大胆/だいたん
  brave.a.01: [勇敢/ゆうかん, 平気/へいき collocate]
  courageous.a.01: 勇敢/ゆうかん
  brooding.a.01: 物思いにふける/ものおもいにふける verb
  reflective.a.01: 物思いにふける/ものおもいにふける verb
  calm.a.01: 落ち着く/おちつく verb
  serene.a.01: 穏やか/おだやか
  ornery.a.01: ひねくれる verb
  carefree.a.01: のんき
  careful.a.02: 慎重/しんちょう
  careless.a.01: 不注意/ふちゅうい
  casual.a.01: 気軽/きがる
  nonchalant.a.01: 平然とする/へいぜんとする verb
  cursory.a.01: 大ざっぱ/おおざっぱ
  perfunctory.a.01: おざなり
  talkative.a.01: おしゃべり
  quick-tempered.a.01: 短気/たんき
  poised.a.02: 落ち着く/おちつく verb
  committed.a.01: 献身的/けんしんてき
  competitive.a.03: 負けず嫌い/まけずぎらい na
  compliant.a.01: 従順/じゅうじゅん
  composed.a.01: 落ち着く/おちつく verb
  vain.a.01: うぬぼれが強い/うぬぼれがつよい
  swollen.a.01: 腫れる/はれる verb
  conceited.a.01: うぬぼれが強い/うぬぼれがつよい
  wayward.a.01: 気まぐれ/きまぐれ
  cool.a.02: 冷静/れいせい
  courteous.a.01: 礼儀正しい/れいぎただしい
  cowardly.a.01: 臆病/おくびょう
  demure.a.01: 控えめ/ひかえめ
  cross.a.02: 不機嫌/ふきげん
  grumpy.a.01: 不機嫌/ふきげん
  cranky.a.02: 不機嫌/ふきげん
  irritable.a.01: 怒りっぽい/おこりっぽい
  peevish.a.01: 不機嫌/ふきげん
  gruff.a.01: 無愛想/ぶあいそう
  cynical.a.01: 冷笑的/れいしょうてき
  moody.a.01: 不機嫌/ふきげん
  morose.a.01: 不機嫌/ふきげん
  sullen.a.01: 不機嫌/ふきげん
  sour.a.06: 不機嫌/ふきげん
  suave.a.01: 物腰が柔らかい/ものごしがやわらかい
  detached.a.01: 超然とする/ちょうぜんとする verb
  frantic.a.02: 必死/ひっし no
  mad.a.03: 熱狂的/ねっきょうてき
  unintentional.a.01: 意図しない/いとしない
  desperate.a.02: 必死/ひっし no
  determined.a.01: 決意が固い/けついがかたい
  dignified.a.01: 威厳がある/いげんがある verb plain
  diligent.a.01: 勤勉/きんべん
  overbearing.a.02: 横柄/おうへい
  swaggering.a.01: 威張る/いばる verb
  haughty.a.01: 高慢/こうまん
  disobedient.a.01: 反抗的/はんこうてき
  dispirited.a.01: 意気消沈する/いきしょうちんする verb
  disturbed.a.02: 動揺する/どうようする verb object=に
  upset.a.01: 動揺する/どうようする verb object=に
  worried.a.01: 心配する/しんぱいする verb object=を
  disrespectful.a.01: 無礼/ぶれい
  distraught.a.01: 取り乱す/とりみだす verb
  docile.a.01: おとなしい
  dogged.a.01: 粘り強い/ねばりづよい
  tenacious.a.02: 粘り強い/ねばりづよい
  skeptical.a.02: 懐疑的/かいぎてき object=に
  languid.a.01: けだるい
  exuberant.a.01: 元気いっぱい/げんきいっぱい no
  high-spirited.a.01: 元気いっぱい/げんきいっぱい no
  self-centered.a.01: 自己中心的/じこちゅうしんてき
  eloquent.a.01: 雄弁/ゆうべん
  fluent.a.02: 流ちょう/りゅうちょう
  up-and-coming.a.01: 新進気鋭/しんしんきえい no
  enterprising.a.01: 進取の気性に富む/しんしゅのきしょうにとむ verb
  placid.a.02: 落ち着く/おちつく verb
  outgoing.a.03: 社交的/しゃこうてき
  indolent.a.01: 怠惰/たいだ
  lazy.a.02: 怠惰/たいだ
  feverish.a.01: 熱狂的/ねっきょうてき
  hectic.a.01: 慌ただしい/あわただしい
  firm.a.01: [固い/かたい, 断固とする/だんことする verb collocate, 確か/たしか collocate, 確固とする/かっことする verb collocate]
  steadfast.a.01: 揺るぎない/ゆるぎない
  reckless.a.01: 無謀/むぼう
  frantic.a.01: 半狂乱/はんきょうらん no
  manic.a.01: 狂気じみる/きょうきじみる verb
  friendly.a.01: 親しみやすい/したしみやすい
  friendly.a.02: 友好的/ゆうこうてき
  frivolous.a.01: 軽薄/けいはく
  headstrong.a.01: 強情/ごうじょう
  gallant.a.01: 勇敢/ゆうかん
  good-natured.a.01: 気立てが良い/きだてがよい
  grim.a.01: 厳しい/きびしい
  inexorable.a.01: 容赦ない/ようしゃない
  relentless.a.01: 容赦ない/ようしゃない
  gullible.a.02: だまされやすい
  hardworking.a.01: 勤勉/きんべん
  heroic.a.03: 英雄的/えいゆうてき
  hospitable.a.02: もてなし上手/もてなしじょうず
  impetuous.a.01: 軽率/けいそつ
  sulky.a.01: 不機嫌/ふきげん
  idle.a.01: [暇/ひま adverb=ぼんやりと, 何もしていない/なにもしていない, 遊休/ゆうきゅう no collocate]
  rude.a.01: [失礼/しつれい object=に, 無礼/ぶれい collocate, 突然/とつぜん no collocate]
  stolid.a.01: 無表情/むひょうじょう
  impertinent.a.01: 生意気/なまいき
  implacable.a.01: 容赦ない/ようしゃない
  impolite.a.01: 失礼/しつれい object=に
  imprudent.a.01: 軽率/けいそつ
  impudent.a.01: 生意気/なまいき
  insolent.a.01: 横柄/おうへい
  meddling.a.01: おせっかい na
  introspective.a.01: 内省的/ないせいてき
  intrusive.a.01: 押しつけがましい/おしつけがましい
  irresolute.a.01: 優柔不断/ゆうじゅうふだん
  irresponsible.a.01: 無責任/むせきにん
  jealous.a.02: 嫉妬深い/しっとぶかい
  jolted.a.02: 動揺する/どうようする verb object=に
  shaken.a.01: 動揺する/どうようする verb object=に
  mellow.a.01: まろやか
  lax.a.01: 緩い/ゆるい
  suspicious.a.01: 疑う/うたがう verb object=を
  lethargic.a.01: 無気力/むきりょく
  listless.a.01: 無気力/むきりょく
  reluctant.a.01: 気が進まない/きがすすまない
  manly.a.01: 男らしい/おとこらしい
  aware.a.02: 意識する/いしきする verb object=を
  mindful.a.01: 心に留める/こころにとめる verb object=を
  modest.a.01: [謙虚/けんきょ, わずか collocate]
  negligent.a.01: 怠慢/たいまん
  obedient.a.01: 従順/じゅうじゅん object=に
  opportunistic.a.01: 日和見的/ひよりみてき
  passive.a.01: [受動的/じゅどうてき, 消極的/しょうきょくてき]
  patient.a.01: 我慢強い/がまんづよい
  playful.a.01: いたずら好き/いたずらずき
  pleased.a.02: 満足する/まんぞくする verb object=に
  polite.a.01: [丁寧/ていねい, 礼儀正しい/れいぎただしい collocate]
  predatory.a.02: 捕食性/ほしょくせい no
  proactive.a.02: 積極的/せっきょくてき
  proud.a.01: [誇りに思う/ほこりにおもう verb object=を, 誇らしい/ほこらしい, 誇らしげ/ほこらしげ collocate]
  rash.a.01: 軽率/けいそつ
  resilient.a.01: 回復力がある/かいふくりょくがある verb plain
  resolute.a.01: 断固とする/だんことする verb
  respectful.a.01: 礼儀正しい/れいぎただしい
  uneasy.a.02: 落ち着かない/おちつかない
  restrained.a.01: 控えめ/ひかえめ
  reticent.a.01: 無口/むくち
  selfish.a.01: わがまま
  shameless.a.01: 恥知らず/はじしらず
  shortsighted.a.01: 近視眼的/きんしがんてき
  resolved.a.01: 決意が固い/けついがかたい
  single-minded.a.01: ひたむき
  spooky.a.01: 不気味/ぶきみ
  sociable.a.01: 社交的/しゃこうてき
  social.a.04: 社交的/しゃこうてき
  spirited.a.01: 活発/かっぱつ
  spoiled.a.01: 甘やかされる/あまやかされる verb
  sprightly.a.01: 元気/げんき
  stout.a.01: 頑丈/がんじょう
  stoic.a.01: ストイック
  distressed.a.03: 苦しむ/くるしむ verb
  strong-willed.a.01: 意志が強い/いしがつよい
  struggling.a.01: 苦しんでいる/くるしんでいる verb plain
  stubborn.a.01: 頑固/がんこ
  obstinate.a.01: 頑固/がんこ
  submissive.a.01: 従順/じゅうじゅん object=に
  suffering.a.01: 苦しんでいる/くるしんでいる verb plain
  surly.a.01: 無愛想/ぶあいそう
  tame.a.02: おとなしい
  thoughtless.a.01: 軽率/けいそつ
  timid.a.01: 臆病/おくびょう adverb=おずおずと
  trigger-happy.a.01: 好戦的/こうせんてき
  troubled.a.01: 悩まされる/なやまされる verb object=に
  unapproachable.a.01: 近寄りがたい/ちかよりがたい
  unconcerned.a.01: 無関心/むかんしん object=に
  unconcerned.a.02: 平気/へいき
  undaunted.a.01: ひるまない
  unmolested.a.01: 邪魔されない/じゃまされない
  unsociable.a.01: 非社交的/ひしゃこうてき
  unwilling.a.01: 気が進まない/きがすすまない
  valiant.a.01: 勇敢/ゆうかん
  vibrant.a.01: 活気がある/かっきがある verb plain
  vivacious.a.01: 活発/かっぱつ
  wary.a.01: 用心深い/ようじんぶかい
  welcoming.a.01: 温かい/あたたかい
  wild.a.01: 乱暴/らんぼう
  wise.a.01: 賢い/かしこい
  yielding.a.01: 従順/じゅうじゅん object=に
