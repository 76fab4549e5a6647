# Adjectives of feeling, character and ability.
words:
  abject.a.01: 卑屈/ひくつ
  abject.a.02: 惨め/みじめ
  able.a.01: できる verb plain object=が
  able.a.02: 有能/ゆうのう
  able.a.03: できる verb plain object=が
  absentminded.a.01: ぼんやりする verb
  absorbed.a.01: 没頭する/ぼっとうする verb object=に
  absurd.a.01: 不条理/ふじょうり
  absurd.a.02: ばかげる verb
  accepting.a.01: 受容的/じゅようてき
  accomplished.a.01: 熟練する/じゅくれんする verb object=に
  accusing.a.01: 非難がましい/ひなんがましい
  active.a.01: 活動性/かつどうせい no
  active.a.02: 現役/げんえき no
  active.a.03: 積極的/せっきょくてき
  active.a.04: 活動的/かつどうてき
  active.a.05: [活発/かっぱつ, アクティブ collocate]
  active.a.07: 活発/かっぱつ
  active.a.08: 有効/ゆうこう
  active.a.13: 活動中/かつどうちゅう no
  adamant.a.01: 頑固/がんこ
  affectionate.a.01: 愛情深い/あいじょうぶかい
  afraid.a.01: 怖い/こわい object=が
  afraid.a.02: 残念/ざんねん
  afraid.a.03: 心配/しんぱい object=が
  aggressive.a.01: 積極的/せっきょくてき
  aggressive.a.02: 進行が速い/しんこうがはやい
  aggressive.a.03: 攻撃的/こうげきてき
  aghast.a.01: がくぜんとする verb
  agile.a.01: 機敏/きびん
  agitated.a.01: 動揺する/どうようする verb object=に
  aimless.a.01: 当てがない/あてがない
  alert.a.01: 警戒する/けいかいする verb object=に
  alert.a.02: 機敏/きびん
  amazed.a.01: 驚く/おどろく verb object=に
  ambitious.a.01: 野心的/やしんてき
  ambitious.a.02: 意欲的/いよくてき
  amiable.a.01: 愛想が良い/あいそがよい
  angelic.a.01: 天使のよう/てんしのよう
  angry.a.01: 怒る/おこる verb object=に
  angry.a.02: 荒れる/あれる verb
  animated.a.01: 生き生きする/いきいきする verb
  animated.a.02: アニメ no
  annoyed.a.01: いらいらする verb object=に
  annoying.a.01: うっとうしい
  antagonistic.a.01: 反対/はんたい no
  antagonistic.a.02: 敵対的/てきたいてき object=に
  anxious.a.01: 切望する/せつぼうする verb object=を
  anxious.a.02: 不安/ふあん object=が
  aroused.a.01: 目覚める/めざめる verb
  aroused.a.02: 興奮する/こうふんする verb object=に
  arrogant.a.01: 傲慢/ごうまん
  ashamed.a.01: 恥ずかしい/はずかしい object=が
  assured.a.01: 自信がある/じしんがある verb plain object=に
  astonished.a.01: 驚く/おどろく verb object=に
  attentive.a.01: 注意深い/ちゅういぶかい
  aware.a.01: 気づく/きづく verb object=に
  aware.a.02: 意識する/いしきする verb object=を
  awed.a.01: 畏敬の念を抱く/いけいのねんをいだく verb
  awestruck.a.01: 畏敬の念を抱く/いけいのねんをいだく verb
  awkward.a.01: 厄介/やっかい
  awkward.a.02: ぎこちない
  awkward.a.03: 扱いにくい/あつかいにくい
  barbaric.a.01: 野蛮/やばん
  battleful.a.01: 好戦的/こうせんてき
  belligerent.a.01: 好戦的/こうせんてき
  bewildered.a.01: 困惑する/こんわくする verb object=に
  biased.a.01: 偏る/かたよる verb
  biting.a.01: 痛烈/つうれつ
  blistering.a.01: 痛烈/つうれつ
  blithe.a.01: のんき
  bold.a.01: 大胆/だいたん
  bold.a.02: くっきりする verb
  bored.a.01: 退屈する/たいくつする verb object=に
  bored.a.02: 退屈する/たいくつする verb object=に
  boyish.a.01: 少年らしい/しょうねんらしい
  brave.a.01: 勇敢/ゆうかん
  brazen.a.01: 厚かましい/あつかましい
  brisk.a.01: きびきびする verb
  brisk.a.02: 爽やか/さわやか
  brooding.a.01: 物思いにふける/ものおもいにふける verb
  brutal.a.01: 残忍/ざんにん
  callous.a.01: 冷淡/れいたん
  calm.a.01: 落ち着く/おちつく verb
  calm.a.02: 穏やか/おだやか
  capable.a.01: できる verb plain object=が
  capable.a.04: できる verb plain object=が
  capable.a.05: 有能/ゆうのう
  carefree.a.01: のんき
  careful.a.01: 注意深い/ちゅういぶかい
  careful.a.02: 慎重/しんちょう
  careful.a.03: 丁寧/ていねい
  careless.a.01: 不注意/ふちゅうい
  casual.a.01: 気軽/きがる
  casual.a.02: 何気ない/なにげない
  casual.a.03: カジュアル
  casual.a.06: 臨時/りんじ no
  cautious.a.01: 慎重/しんちょう
  cerebral.a.01: 知的/ちてき
  cerebral.a.02: 脳/のう no
  cheerful.a.01: 陽気/ようき
  cheery.a.01: 陽気/ようき
  childish.a.01: 子どもっぽい/こどもっぽい
  childlike.a.01: 子どもらしい/こどもらしい
  clever.a.01: 抜け目ない/ぬけめない
  clever.a.02: 賢い/かしこい
  clumsy.a.01: 不器用/ぶきよう
  clumsy.a.02: ぎこちない
  coarse.a.01: 粗い/あらい
  coarse.a.02: 下品/げひん
  coaxing.a.01: なだめるよう
  cocky.a.01: 生意気/なまいき
  comforting.a.01: 心強い/こころづよい
  committed.a.01: 献身的/けんしんてき
  competent.a.01: 有能/ゆうのう
  competent.a.02: まずまず no
  composed.a.01: 落ち着く/おちつく verb
  compulsive.a.01: 強迫的/きょうはくてき
  concerned.a.01: 心配する/しんぱいする verb object=を
  concerned.a.02: 関係する/かんけいする verb object=に
  condescending.a.01: 恩着せがましい/おんきせがましい
  confident.a.01: 自信がある/じしんがある verb plain object=に
  confident.a.02: 確信する/かくしんする verb object=を
  confused.a.01: 混乱する/こんらんする verb
  confused.a.02: 支離滅裂/しりめつれつ
  confused.a.03: 混乱する/こんらんする verb
  conscientious.a.01: 真面目/まじめ
  conscientious.a.02: 良心的/りょうしんてき
  conscious.a.01: 意識的/いしきてき
  conscious.a.02: 意識がある/いしきがある verb plain
  conscious.a.03: 意識する/いしきする verb object=を
  considerate.a.01: 思いやりがある/おもいやりがある verb plain
  contemptuous.a.01: 軽蔑的/けいべつてき
  content.a.01: 満足する/まんぞくする verb object=に
  contented.a.01: 満足する/まんぞくする verb object=に
  convinced.a.01: 確信する/かくしんする verb object=を
  convinced.a.02: 確信する/かくしんする verb object=を
  cooperative.a.01: 共同/きょうどう no
  cooperative.a.02: 協力的/きょうりょくてき
  counter.a.01: 反対/はんたい no
  courageous.a.01: 勇敢/ゆうかん
  courteous.a.01: 礼儀正しい/れいぎただしい
  cowardly.a.01: 臆病/おくびょう
  crazy.a.01: 狂う/くるう verb
  crazy.a.02: ばかげる verb
  crazy.a.03: 夢中/むちゅう object=に
  crazy.a.05: 夢中/むちゅう object=に
  creative.a.01: 創造的/そうぞうてき
  creative.a.02: 創造的/そうぞうてき
  critical.a.01: [批判的/ひはんてき object=に, 重大/じゅうだい collocate, 重要/じゅうよう collocate]
  critical.a.02: 臨界/りんかい prefix
  critical.a.03: 批判的/ひはんてき
  critical.a.04: 不可欠/ふかけつ
  critical.a.05: 重大/じゅうだい
  critical.a.06: 危機的/ききてき
  cross.a.01: 横方向/よこほうこう no
  cross.a.02: 不機嫌/ふきげん
  cruel.a.01: 残酷/ざんこく
  cultured.a.01: 教養がある/きょうようがある verb plain
  curious.a.01: 奇妙/きみょう
  curious.a.02: 好奇心が強い/こうきしんがつよい
  cynical.a.01: 冷笑的/れいしょうてき
  daring.a.01: 大胆/だいたん
  dazed.a.01: ぼうぜんとする verb
  dedicated.a.01: 献身的/けんしんてき
  defiant.a.01: 反抗的/はんこうてき
  delighted.a.01: 喜ぶ/よろこぶ verb object=を
  demanding.a.01: 厳しい/きびしい
  demure.a.01: 控えめ/ひかえめ
  deprecatory.a.01: 軽蔑的/けいべつてき
  depressed.a.03: 落ち込む/おちこむ verb
  depressing.a.01: 憂うつ/ゆううつ
  deranged.a.01: 正気でない/しょうきでない
  despairing.a.01: 絶望する/ぜつぼうする verb
  desperate.a.01: 絶望的/ぜつぼうてき
  desperate.a.02: 必死/ひっし no
  desperate.a.03: 自暴自棄/じぼうじき
  desperate.a.05: 切実/せつじつ
  despondent.a.01: 落胆する/らくたんする verb
  detached.a.01: 超然とする/ちょうぜんとする verb
  detached.a.02: 切り離される/きりはなされる verb
  determined.a.01: 決意が固い/けついがかたい
  devoted.a.01: 献身的/けんしんてき
  dextrous.a.01: 器用/きよう
  dignified.a.01: 威厳がある/いげんがある verb plain
  diligent.a.01: 勤勉/きんべん
  disappointed.a.01: がっかりする verb object=に
  disciplined.a.01: 規律正しい/きりつただしい
  disconcerting.a.01: 当惑させる/とうわくさせる verb plain
  discouraged.a.01: 落胆する/らくたんする verb
  disgusted.a.01: うんざりする verb object=に
  dishonest.a.01: 不誠実/ふせいじつ
  dismayed.a.01: がくぜんとする verb
  disobedient.a.01: 反抗的/はんこうてき
  disorderly.a.01: 騒々しい/そうぞうしい
  dissatisfied.a.01: 不満/ふまん object=に
  disturbed.a.02: 動揺する/どうようする verb object=に
  docile.a.01: おとなしい
  doctrinaire.a.01: 教条的/きょうじょうてき
  dogged.a.01: 粘り強い/ねばりづよい
  doleful.a.01: 悲しげ/かなしげ
  dreamy.a.01: 夢見がち/ゆめみがち
  driven.a.01: 駆り立てられる/かりたてられる verb
  dumb.a.01: ばか
  dynamic.a.01: ダイナミック
  dynamic.a.02: 動的/どうてき
  eager.a.01: 熱心/ねっしん object=に
  earnest.a.01: 真剣/しんけん
  earthy.a.02: 素朴/そぼく
  eccentric.a.01: 風変わり/ふうがわり
  ecstatic.a.01: 有頂天/うちょうてん no
  edgy.a.01: いらいらする verb object=に
  educated.a.01: 教養がある/きょうようがある verb plain
  eloquent.a.01: 雄弁/ゆうべん
  embarrassed.a.01: 恥ずかしい/はずかしい object=が
  embarrassing.a.01: 気まずい/きまずい
  embarrassing.a.02: 恥ずかしい/はずかしい object=が
  emotional.a.01: 感情的/かんじょうてき
  emotional.a.02: 感動的/かんどうてき
  emotional.a.03: 感情的/かんじょうてき
  encouraging.a.01: 心強い/こころづよい
  energetic.a.01: 精力的/せいりょくてき
  engaged.a.01: 没頭する/ぼっとうする verb object=に
  engaged.a.02: 交戦中/こうせんちゅう no
  engaged.a.04: 使用中/しようちゅう no
  engrossed.a.01: 没頭する/ぼっとうする verb object=に
  enlightened.a.01: 見識がある/けんしきがある verb plain
  enraged.a.01: 激怒する/げきどする verb object=に
  enterprising.a.01: 進取の気性に富む/しんしゅのきしょうにとむ verb
  enthusiastic.a.01: 熱心/ねっしん object=に
  envious.a.01: うらやましい object=が
  erotic.a.01: 官能的/かんのうてき
  erudite.a.01: 博識/はくしき
  evasive.a.01: 曖昧/あいまい
  evil.a.01: 邪悪/じゃあく
  exasperated.a.01: いらいらする verb object=に
  excited.a.01: 興奮する/こうふんする verb object=に
  excited.a.02: 興奮する/こうふんする verb object=に
  experienced.a.01: 経験豊富/けいけんほうふ
  expert.a.01: 上手/じょうず object=が
  expressionless.a.01: 無表情/むひょうじょう
  expressive.a.01: 表情豊か/ひょうじょうゆたか
  exuberant.a.01: 元気いっぱい/げんきいっぱい no
  exultant.a.01: 勝ち誇る/かちほこる verb
  faithful.a.01: 忠実/ちゅうじつ object=に
  faithful.a.02: 忠実/ちゅうじつ object=に
  fastidious.a.01: 潔癖/けっぺき
  feminine.a.01: 女性らしい/じょせいらしい
  fervent.a.01: 熱烈/ねつれつ
  festive.a.01: お祭り気分/おまつりきぶん no
  fiery.a.01: 情熱的/じょうねつてき
  fluent.a.01: 滑らか/なめらか
  fluent.a.02: 流ちょう/りゅうちょう
  fond.a.01: 好き/すき object=が
  foolish.a.01: 愚か/おろか
  forgetful.a.01: 忘れっぽい/わすれっぽい
  forthright.a.01: 率直/そっちょく
  frank.a.01: 率直/そっちょく
  frantic.a.01: 半狂乱/はんきょうらん no
  frantic.a.02: 必死/ひっし no
  friendly.a.01: 親しみやすい/したしみやすい
  friendly.a.02: 友好的/ゆうこうてき
  frightened.a.01: おびえる verb object=に
  frivolous.a.01: 軽薄/けいはく
  frustrated.a.01: いらいらする verb object=に
  frustrating.a.01: もどかしい
  furious.a.01: 猛烈/もうれつ
  furious.a.02: 激怒する/げきどする verb object=に
  gay.a.01: 陽気/ようき
  gay.a.02: 陽気/ようき
  gay.a.06: 同性愛/どうせいあい no
  generous.a.01: 気前が良い/きまえがよい
  generous.a.02: 寛大/かんだい
  genial.a.01: 愛想が良い/あいそがよい
  gentle.a.01: [穏やか/おだやか, 緩やか/ゆるやか collocate]
  gentle.a.02: 優しい/やさしい
  gentle.a.03: 穏やか/おだやか
  gifted.a.01: 才能がある/さいのうがある verb plain
  girlish.a.01: 少女らしい/しょうじょらしい
  glad.a.01: うれしい object=が
  glad.a.03: ありがたい
  gleeful.a.01: 喜びに満ちる/よろこびにみちる verb
  gloomy.a.01: 陰気/いんき
  gloomy.a.02: 憂うつ/ゆううつ
  grateful.a.01: 感謝する/かんしゃする verb object=に
  greedy.a.01: 欲張り/よくばり
  gregarious.a.02: 社交的/しゃこうてき
  grim.a.01: 厳しい/きびしい
  grim.a.02: 恐ろしい/おそろしい
  gruff.a.01: 無愛想/ぶあいそう
  grumpy.a.01: 不機嫌/ふきげん
  handy.a.01: 手近/てぢか
  handy.a.02: 便利/べんり
  handy.a.03: 器用/きよう
  happy.a.01: [幸せ/しあわせ, うれしい collocate]
  happy.a.02: 幸運/こううん
  harassed.a.01: 悩まされる/なやまされる verb object=に
  hard-boiled.a.01: 非情/ひじょう
  hardworking.a.01: 勤勉/きんべん
  harsh.a.01: 厳しい/きびしい
  harsh.a.02: 耳障り/みみざわり
  hasty.a.01: 軽率/けいそつ
  hasty.a.02: 軽率/けいそつ
  hateful.a.01: 憎らしい/にくらしい
  heartening.a.01: 心強い/こころづよい
  heartless.a.01: 冷淡/れいたん
  heedless.a.01: 不注意/ふちゅうい
  helpless.a.01: 無力/むりょく
  heroic.a.01: 壮大/そうだい
  heroic.a.03: 英雄的/えいゆうてき
  high-spirited.a.01: 元気いっぱい/げんきいっぱい no
  homesick.a.01: ホームシック no
  honest.a.01: 正直/しょうじき
  honest.a.02: 率直/そっちょく
  honest.a.03: 誠実/せいじつ
  hopeless.a.01: 絶望的/ぜつぼうてき
  hopeless.a.02: まるで駄目/まるでだめ object=が
  horrified.a.01: ぞっとする verb object=に
  horror-stricken.a.01: ぞっとする verb object=に
  hospitable.a.02: もてなし上手/もてなしじょうず
  hostile.a.01: 敵対的/てきたいてき object=に
  hostile.a.02: 敵/てき no
  humble.a.01: 身分が低い/みぶんがひくい
  humble.a.02: 謙虚/けんきょ
  humorous.a.01: ユーモラス
  hysterical.a.01: ヒステリック
  hysterical.a.02: ヒステリック
  idiotic.a.01: ばかげる verb
  ignorant.a.01: 無知/むち
  illiterate.a.01: 読み書きができない/よみかきができない
  imaginative.a.01: 想像力豊か/そうぞうりょくゆたか
  immature.a.01: 未熟/みじゅく
  impassioned.a.01: 情熱的/じょうねつてき
  impatient.a.01: せっかち
  impatient.a.02: 待ち切れない/まちきれない object=が
  impersonal.a.01: 事務的/じむてき
  impetuous.a.01: 軽率/けいそつ
  impious.a.01: 不信心/ふしんじん
  implacable.a.01: 容赦ない/ようしゃない
  implike.a.01: いたずら好き/いたずらずき
  impolite.a.01: 失礼/しつれい object=に
  impotent.a.01: 無力/むりょく
  impudent.a.01: 生意気/なまいき
  incapable.a.01: できない object=が
  incisive.a.01: 鋭い/するどい
  incompetent.a.02: 無能/むのう
  indecent.a.01: 下品/げひん
  indifferent.a.01: 無関心/むかんしん object=に
  indignant.a.01: 憤慨する/ふんがいする verb object=に
  individualistic.a.01: 個人主義的/こじんしゅぎてき
  indolent.a.01: 怠惰/たいだ
  indulgent.a.01: 甘い/あまい object=に
  inept.a.02: 無能/むのう
  inexorable.a.01: 容赦ない/ようしゃない
  inexperienced.a.01: 未熟/みじゅく
  infantile.a.01: 幼稚/ようち
  informed.a.01: 事情に詳しい/じじょうにくわしい
  infuriating.a.01: 腹立たしい/はらだたしい
  inhuman.a.01: 非人道的/ひじんどうてき
  inhumane.a.01: 非人道的/ひじんどうてき
  inquiring.a.01: 探究心が強い/たんきゅうしんがつよい
  insane.a.01: 正気でない/しょうきでない
  insane.a.02: ばかげる verb
  insistent.a.01: しつこい
  insolent.a.01: 横柄/おうへい
  insulting.a.01: 侮辱的/ぶじょくてき
  intellectual.a.01: 知的/ちてき
  intelligent.a.01: [知的/ちてき, 頭が良い/あたまがよい collocate]
  intelligent.a.03: 賢明/けんめい
  intent.a.01: 没頭する/ぼっとうする verb object=に
  interested.a.01: 興味がある/きょうみがある verb plain object=に
  interested.a.02: 利害関係がある/りがいかんけいがある verb plain
  intimate.a.01: 親密/しんみつ object=と
  intimate.a.02: 私的/してき
  ironic.a.01: 皮肉/ひにく
  ironic.a.02: 皮肉/ひにく
  ironical.a.01: 皮肉/ひにく
  irresponsible.a.01: 無責任/むせきにん
  irritated.a.01: いらいらする verb object=に
  irritating.a.01: 腹立たしい/はらだたしい
  jaunty.a.02: 軽快/けいかい
  jealous.a.01: うらやましい object=が
  jealous.a.02: 嫉妬深い/しっとぶかい
  jocular.a.01: ユーモラス
  jolly.a.01: 陽気/ようき
  jolted.a.02: 動揺する/どうようする verb object=に
  jovial.a.01: 陽気/ようき
  joyous.a.01: 喜びに満ちる/よろこびにみちる verb
  jubilant.a.01: 勝ち誇る/かちほこる verb
  keen.a.01: 鋭い/するどい
  keen.a.02: 強烈/きょうれつ
  keen.a.05: 鋭い/するどい
  kind.a.01: 親切/しんせつ object=に
  knowing.a.01: 訳知り/わけしり no
  languid.a.01: けだるい
  lazy.a.01: のんびりする verb
  lazy.a.02: 怠惰/たいだ
  learned.a.01: 博識/はくしき
  leering.a.01: いやらしい
  light-footed.a.01: 軽快/けいかい
  like-minded.a.01: 気が合う/きがあう verb plain
  literate.a.01: 読み書きができる/よみかきができる verb plain
  lively.a.01: 活発/かっぱつ
  lone.a.01: 孤独/こどく
  lonely.a.01: 孤独/こどく
  lonely.a.02: 寂しい/さびしい
  loving.a.01: 愛情深い/あいじょうぶかい
  loyal.a.01: 忠実/ちゅうじつ object=に
  mad.a.01: 怒る/おこる verb object=に
  mad.a.02: 狂う/くるう verb
  mad.a.03: 熱狂的/ねっきょうてき
  maddened.a.01: 激怒する/げきどする verb object=に
  maddening.a.01: 腹立たしい/はらだたしい
  majestic.a.01: 威厳がある/いげんがある verb plain
  malicious.a.01: 悪質/あくしつ
  maniacal.a.01: 狂気じみる/きょうきじみる verb
  manic.a.01: 狂気じみる/きょうきじみる verb
  masculine.a.02: 男らしい/おとこらしい
  mean.a.01: 平均/へいきん prefix
  mean.a.02: 意地悪/いじわる object=に
  mean.a.03: 卑劣/ひれつ
  mean.a.06: けち
  meddling.a.01: おせっかい na
  meek.a.01: おとなしい
  melancholy.a.01: 憂うつ/ゆううつ
  merciless.a.01: 容赦ない/ようしゃない
  merry.a.01: 陽気/ようき
  methodical.a.01: きちょうめん
  militant.a.01: 好戦的/こうせんてき
  mindful.a.01: 心に留める/こころにとめる verb object=を
  mindless.a.01: 思慮がない/しりょがない
  mischievous.a.01: いたずら好き/いたずらずき
  miserable.a.01: 惨め/みじめ
  modest.a.01: 謙虚/けんきょ
  modest.a.02: ささやか
  modest.a.03: 質素/しっそ
  moody.a.01: 不機嫌/ふきげん
  morose.a.01: 不機嫌/ふきげん
  motivated.a.01: やる気がある/やるきがある verb plain
  motivating.a.01: やる気を起こさせる/やるきをおこさせる verb plain
  mournful.a.01: 悲しげ/かなしげ
  naive.a.01: 世間知らず/せけんしらず
  naive.a.02: 素朴/そぼく
  naughty.a.02: いたずら好き/いたずらずき
  nervous.a.01: 神経質/しんけいしつ
  nervous.a.02: 緊張する/きんちょうする verb
  nervous.a.03: 神経/しんけい no
  nervous.a.04: 緊張する/きんちょうする verb
  neurotic.a.01: 神経症/しんけいしょう no
  noble.a.01: 気高い/けだかい
  noble.a.02: 貴族/きぞく no
  nostalgic.a.01: 懐かしい/なつかしい
  obedient.a.01: 従順/じゅうじゅん object=に
  oblivious.a.01: 気づいていない/きづいていない object=に
  obscene.a.01: わいせつ
  obsequious.a.01: こびへつらう verb plain
  observant.a.01: 注意深い/ちゅういぶかい
  off_guard.a.01: 油断する/ゆだんする verb
  optimistic.a.01: 楽観的/らっかんてき
  ornery.a.01: ひねくれる verb
  outgoing.a.01: 出て行く/でていく verb plain
  outgoing.a.02: 退任する/たいにんする verb plain
  outgoing.a.03: 社交的/しゃこうてき
  outspoken.a.01: 率直/そっちょく
  overbearing.a.02: 横柄/おうへい
  paranoid.a.01: 被害妄想的/ひがいもうそうてき
  passionate.a.01: 情熱的/じょうねつてき
  passive.a.01: 消極的/しょうきょくてき
  passive.a.03: 受動/じゅどう no
  pathetic.a.01: 哀れ/あわれ
  pathetic.a.02: 情けない/なさけない
  patient.a.01: 我慢強い/がまんづよい
  patronizing.a.01: 恩着せがましい/おんきせがましい
  penetrating.a.01: 鋭い/するどい
  perceptive.a.02: 洞察力がある/どうさつりょくがある verb plain
  peremptory.a.01: 高圧的/こうあつてき
  perky.a.01: 快活/かいかつ
  perplexed.a.01: 困惑する/こんわくする verb object=に
  perverse.a.01: ひねくれる verb
  pessimistic.a.01: 悲観的/ひかんてき
  pestered.a.01: 悩まされる/なやまされる verb object=に
  piteous.a.01: 哀れ/あわれ
  pitiless.a.01: 容赦ない/ようしゃない
  placid.a.01: 穏やか/おだやか
  placid.a.02: 落ち着く/おちつく verb
  platonic.a.01: プラトン no
  platonic.a.02: プラトニック
  playful.a.01: いたずら好き/いたずらずき
  pleased.a.01: 喜ぶ/よろこぶ verb object=を
  pleased.a.02: 満足する/まんぞくする verb object=に
  poised.a.02: 落ち着く/おちつく verb
  polite.a.01: [丁寧/ていねい, 礼儀正しい/れいぎただしい collocate]
  pompous.a.01: 尊大/そんだい
  possessed.a.01: 取りつかれる/とりつかれる verb object=に
  possessive.a.01: 所有/しょゆう no
  possessive.a.02: 独占欲が強い/どくせんよくがつよい
  powerless.a.01: 無力/むりょく
  pragmatic.a.01: 現実的/げんじつてき
  preoccupied.a.01: 気を取られる/きをとられる verb object=に
  preposterous.a.01: ばかげる verb
  proficient.a.01: 堪能/たんのう object=に
  proud.a.01: [誇りに思う/ほこりにおもう verb object=を, 誇らしい/ほこらしい collocate]
  proud.a.02: 誇り高い/ほこりたかい
  prudent.a.01: 慎重/しんちょう
  pumped-up.a.01: 興奮する/こうふんする verb object=に
  punctual.a.01: 時間に正確/じかんにせいかく
  purposeful.a.01: 目的がある/もくてきがある verb plain
  puzzled.a.01: 困惑する/こんわくする verb object=に
  quaint.a.01: 古風/こふう
  quaint.a.02: 風変わり/ふうがわり
  querulous.a.01: 愚痴っぽい/ぐちっぽい
  reassuring.a.01: 心強い/こころづよい
  rebellious.a.01: 反抗的/はんこうてき
  reckless.a.01: 無謀/むぼう
  reflective.a.01: 物思いにふける/ものおもいにふける verb
  reflective.a.02: 反射する/はんしゃする verb plain
  relaxed.a.01: くつろぐ verb
  relentless.a.01: 容赦ない/ようしゃない
  relieved.a.01: 安心する/あんしんする verb object=に
  reluctant.a.01: 気が進まない/きがすすまない
  resentful.a.01: 憤慨する/ふんがいする verb object=に
  reserved.a.01: 予約される/よやくされる verb
  reserved.a.02: 控えめ/ひかえめ
  resolved.a.01: 決意が固い/けついがかたい
  resolved.a.02: 解決する/かいけつする verb
  respectful.a.01: 礼儀正しい/れいぎただしい
  restive.a.01: 落ち着かない/おちつかない
  restless.a.01: 落ち着かない/おちつかない
  restrained.a.01: 控えめ/ひかえめ
  ridiculous.a.01: 滑稽/こっけい
  ridiculous.a.02: ばかげる verb
  riotous.a.02: 騒々しい/そうぞうしい
  romantic.a.01: ロマン派/ロマンは no
  romantic.a.02: ロマンチック
  rude.a.01: 失礼/しつれい object=に
  rustic.a.01: 素朴/そぼく
  ruthless.a.01: 容赦ない/ようしゃない
  sad.a.01: 悲しい/かなしい
  sad.a.02: 悲しい/かなしい
  salacious.a.01: いやらしい
  sarcastic.a.01: 皮肉/ひにく
  satisfied.a.01: 満足する/まんぞくする verb object=に
  savage.a.01: 残忍/ざんにん
  savage.a.02: どう猛/どうもう
  savage.a.03: 野蛮/やばん
  scared.a.01: おびえる verb object=に
  scornful.a.01: 軽蔑的/けいべつてき
  searching.a.01: 鋭い/するどい
  self-confident.a.01: 自信がある/じしんがある verb plain object=に
  selfish.a.01: わがまま
  sensible.a.01: 賢明/けんめい
  sensitive.a.01: 敏感/びんかん object=に
  sensitive.a.02: 繊細/せんさい
  sensitive.a.05: 機密/きみつ no
  sentimental.a.01: 感傷的/かんしょうてき
  shaken.a.01: 動揺する/どうようする verb object=に
  shocked.a.01: ショックを受ける/ショックをうける verb object=に
  shortsighted.a.01: 近視眼的/きんしがんてき
  shortsighted.a.02: 近視/きんし no
  shrewd.a.01: 抜け目ない/ぬけめない
  shy.a.01: 内気/うちき
  silly.a.01: ばかげる verb
  silly.a.02: ばか
  sincere.a.01: 誠実/せいじつ
  sinful.a.01: 罪深い/つみぶかい
  sinister.a.01: 不吉/ふきつ
  sinister.a.02: 邪悪/じゃあく
  skeptical.a.01: 懐疑的/かいぎてき object=に
  skeptical.a.02: 懐疑的/かいぎてき object=に
  skilled.a.01: 熟練する/じゅくれんする verb object=に
  skillful.a.01: 上手/じょうず object=が
  skillful.a.02: 巧み/たくみ
  sloppy.a.01: だらしない
  slovenly.a.01: だらしない
  smart.a.01: 頭が良い/あたまがよい
  smart.a.02: おしゃれ
  smart.a.03: 賢い/かしこい
  smart.a.07: スマート prefix
  smiling.a.01: にこやか
  smitten.a.02: 夢中/むちゅう object=に
  smug.a.01: 独り善がり/ひとりよがり
  sneaky.a.01: ずるい
  sociable.a.01: 社交的/しゃこうてき
  solemn.a.01: 厳粛/げんしゅく
  solitary.a.01: 孤独/こどく
  sorrowful.a.01: 悲しげ/かなしげ
  sorry.a.01: [申し訳ない/もうしわけない, 気の毒/きのどく object=が collocate]
  sorry.a.02: 情けない/なさけない
  spellbound.a.01: 魅了される/みりょうされる verb
  spirited.a.01: 活発/かっぱつ
  startled.a.01: 驚く/おどろく verb object=に
  staunch.a.01: 忠実/ちゅうじつ object=に
  stern.a.01: 厳しい/きびしい
  stingy.a.01: けち
  stoic.a.01: ストイック
  stolid.a.01: 無表情/むひょうじょう
  strained.a.01: 不自然/ふしぜん
  strained.a.02: 張り詰める/はりつめる verb
  stressful.a.01: ストレスが多い/ストレスがおおい
  strict.a.01: 厳密/げんみつ
  strict.a.02: 厳しい/きびしい
  stubborn.a.01: 頑固/がんこ
  stunned.a.01: ぼうぜんとする verb
  stupid.a.01: ばか
  suave.a.01: 物腰が柔らかい/ものごしがやわらかい
  subdued.a.01: 控えめ/ひかえめ
  submissive.a.01: 従順/じゅうじゅん object=に
  suffering.a.01: 苦しんでいる/くるしんでいる verb plain
  suicidal.a.01: 自滅的/じめつてき
  sullen.a.01: 不機嫌/ふきげん
  sultry.a.01: 官能的/かんのうてき
  sultry.a.02: 蒸し暑い/むしあつい
  supportive.a.01: 協力的/きょうりょくてき
  surprised.a.01: 驚く/おどろく verb object=に
  suspicious.a.01: 疑う/うたがう verb object=を
  suspicious.a.02: 怪しい/あやしい
  swaggering.a.01: 威張る/いばる verb
  sympathetic.a.01: 交感神経/こうかんしんけい no
  sympathetic.a.02: 同情的/どうじょうてき object=に
  sympathetic.a.03: 思いやりがある/おもいやりがある verb plain
  talented.a.01: 才能がある/さいのうがある verb plain
  talkative.a.01: おしゃべり
  tame.a.02: おとなしい
  tame.a.03: 飼いならされる/かいならされる verb
  tantalizing.a.01: じれったい
  tender.a.01: 優しい/やさしい
  tender.a.02: 痛い/いたい
  tender.a.03: 幼い/おさない
  tender.a.05: 柔らかい/やわらかい
  tense.a.01: 緊張する/きんちょうする verb
  terrified.a.01: おびえる verb object=に
  thankful.a.01: 感謝する/かんしゃする verb object=に
  thieving.a.01: 手癖が悪い/てくせがわるい
  thoughtful.a.01: 思慮深い/しりょぶかい
  thoughtful.a.05: 思いやりがある/おもいやりがある verb plain
  thoughtless.a.01: 軽率/けいそつ
  threatening.a.01: 脅迫的/きょうはくてき
  threatening.a.02: 今にも降りそう/いまにもふりそう
  thrifty.a.01: 倹約家/けんやくか no
  timid.a.01: 臆病/おくびょう
  tired_of.a.01: 飽きる/あきる verb object=に
  tolerant.a.01: 寛容/かんよう object=に
  tongue-in-cheek.a.01: 冗談半分/じょうだんはんぶん no
  traveled.a.02: 旅慣れる/たびなれる verb
  trigger-happy.a.01: 好戦的/こうせんてき
  triumphant.a.01: 勝ち誇る/かちほこる verb
  troubled.a.01: 悩まされる/なやまされる verb object=に
  truthful.a.01: 正直/しょうじき
  unable.a.01: できない object=が
  unable.a.02: できない object=が
  unasked.a.01: 頼まれていない/たのまれていない
  unaware.a.01: 気づいていない/きづいていない object=に
  uncomfortable.a.01: 気まずい/きまずい
  uncomfortable.a.02: 不快/ふかい
  unconcerned.a.01: 無関心/むかんしん object=に
  unconcerned.a.02: 平気/へいき
  uncooperative.a.01: 非協力的/ひきょうりょくてき
  undaunted.a.01: ひるまない
  uneasy.a.01: 不安/ふあん
  uneasy.a.02: 落ち着かない/おちつかない
  unfriendly.a.02: 無愛想/ぶあいそう
  ungainly.a.01: 不格好/ぶかっこう
  ungodly.a.01: 不信心/ふしんじん
  unhappy.a.01: 不幸/ふこう
  unhappy.a.02: 不満/ふまん object=に
  unheeding.a.01: 無頓着/むとんちゃく
  unholy.a.01: 不信心/ふしんじん
  unimpressed.a.01: 感心しない/かんしんしない object=に
  unkind.a.01: 不親切/ふしんせつ
  unmoved.a.01: 動じない/どうじない
  unreconstructed.a.01: 旧態依然とする/きゅうたいいぜんとする verb
  unscrupulous.a.01: 悪辣/あくらつ
  unsmiling.a.01: 無愛想/ぶあいそう
  unsure.a.01: 自信がない/じしんがない
  unsympathetic.a.01: 冷淡/れいたん
  unwilling.a.01: 気が進まない/きがすすまない
  unwise.a.01: 愚か/おろか
  upset.a.01: 動揺する/どうようする verb object=に
  upset.a.04: 調子が悪い/ちょうしがわるい
  vain.a.01: うぬぼれが強い/うぬぼれがつよい
  vain.a.02: 無駄/むだ
  valiant.a.01: 勇敢/ゆうかん
  vehement.a.01: 熱烈/ねつれつ
  veteran.a.01: ベテラン no
  vibrant.a.01: 活気がある/かっきがある verb plain
  vibrant.a.02: よく響く/よくひびく verb plain
  vicious.a.01: 残忍/ざんにん
  vicious.a.02: 悪質/あくしつ
  vigilant.a.01: 警戒する/けいかいする verb object=に
  vigorous.a.01: 精力的/せいりょくてき
  vigorous.a.02: 元気/げんき
  vindictive.a.01: 執念深い/しゅうねんぶかい
  violent.a.01: [暴力的/ぼうりょくてき, 激しい/はげしい collocate]
  virile.a.01: 男らしい/おとこらしい
  virtuous.a.01: 高潔/こうけつ
  vivacious.a.01: 活発/かっぱつ
  vociferous.a.01: 声高/こわだか
  voluptuous.a.01: 官能的/かんのうてき
  vulgar.a.01: 下品/げひん
  wakeful.a.01: 警戒する/けいかいする verb object=に
  warlike.a.01: 好戦的/こうせんてき
  wary.a.01: 用心深い/ようじんぶかい
  wayward.a.01: 気まぐれ/きまぐれ
  well-educated.a.01: 教養がある/きょうようがある verb plain
  well-informed.a.01: 事情に詳しい/じじょうにくわしい
  wicked.a.01: 邪悪/じゃあく
  willing.a.01: 意欲的/いよくてき
  willing.a.02: 自発的/じはつてき
  wise.a.01: 賢い/かしこい
  wise.a.02: 賢明/けんめい
  witty.a.01: 機知に富む/きちにとむ verb
  woeful.a.01: 悲しげ/かなしげ
  worried.a.01: 心配する/しんぱいする verb object=を
  worried.a.02: 心配する/しんぱいする verb object=を
  wrathful.a.01: 激怒する/げきどする verb object=に
  wretched.a.01: 惨め/みじめ
  yielding.a.01: 従順/じゅうじゅん object=に
