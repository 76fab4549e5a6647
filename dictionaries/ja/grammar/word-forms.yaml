# Forms that some words have in a particular construction.
lemmas:
  # Before a noun, and with a measure: 長さ200メートル.
  大きい: alone-before-noun=大きな/おおきな dimension=大きさ/おおきさ
  小さい: alone-before-noun=小さな/ちいさな
  多い: alone-before-noun=多くの/おおくの
  長い: dimension=長さ/ながさ
  高い: dimension=高さ/たかさ
  背が高い: dimension=身長/しんちょう
  深い: dimension=深さ/ふかさ
  広い: dimension=幅/はば
  厚い: dimension=厚さ/あつさ
  重い: dimension=重さ/おもさ
  # Periods counted from the present.
  年: last=昨年/さくねん next=来年/らいねん this=今年/ことし every=毎年/まいとし
  月: last=先月/せんげつ next=来月/らいげつ this=今月/こんげつ every=毎月/まいつき
  週: last=先週/せんしゅう next=来週/らいしゅう this=今週/こんしゅう every=毎週/まいしゅう
  日: next=翌日/よくじつ every=毎日/まいにち whole=一日中/いちにちじゅう
  朝: next=翌朝/よくあさ this=今朝/けさ every=毎朝/まいあさ
  夜: last=昨夜/さくや this=今夜/こんや whole=一晩中/ひとばんじゅう every=毎晩/まいばん
  晩: last=昨晩/さくばん this=今晩/こんばん every=毎晩/まいばん
  夕方: this=今晩/こんばん every=毎晩/まいばん
  回: last=前回/ぜんかい next=次回/じかい this=今回/こんかい every=毎回/まいかい
  日付: in-compound=日/び
  時間: any=いつ every=毎時間/まいじかん
  分: every=毎分/まいふん
  秒: every=毎秒/まいびょう
  # Adverbs that change under a negation or with a comparative.
  これまでに: under-negation=決して/けっして never=一度も/いちども
  とても: under-negation=あまり with-comparative=ずっと
  大いに: under-negation=あまり with-comparative=ずっと
  多くの: with-comparative=ずっと
  再び: under-negation=二度と/にどと
  突然: adverb=突然/とつぜん
  悲しい: adverb=悲しそうに/かなしそうに
  うれしい: adverb=うれしそうに
  寂しい: adverb=寂しそうに/さびしそうに
  # At the end of a compound: ユーザー名.
  名前: in-compound=名/めい
  数: in-compound=数/すう
  値: in-compound=値/ち
  率: in-compound=率/りつ
  畑: in-compound=畑/ばたけ
  # A whole period or place.
  世界: whole=世界中/せかいじゅう
  国: whole=国中/くにじゅう
  人: plural-form=人々/ひとびと
  # After a name: 田中教授.
  大統領: title=大統領/だいとうりょう
  首相: title=首相/しゅしょう
  教授: title=教授/きょうじゅ
  医者: title=医師/いし
  博士: title=博士/はかせ
  社長: title=社長/しゃちょう
  市長: title=市長/しちょう
  知事: title=知事/ちじ
  大臣: title=大臣/だいじん
  将軍: title=将軍/しょうぐん
  王: title=王/おう
  女王: title=女王/じょおう
  議員: title=議員/ぎいん
  上院議員: title=上院議員/じょういんぎいん
  議長: title=議長/ぎちょう
  会長: title=会長/かいちょう
  大使: title=大使/たいし
  報道官: title=報道官/ほうどうかん
  # With the subject as its object.
  見せる: reflexive=姿を現す/すがたをあらわす
  投げる: reflexive=身を投げる/みをなげる
  守る: reflexive=身を守る/みをまもる
  保護する: reflexive=身を守る/みをまもる
  防御する: reflexive=身を守る/みをまもる
  紹介する: reflexive=自己紹介する/じこしょうかいする
  殺す: reflexive=自殺する/じさつする
  遮る: reflexive=言葉を切る/ことばをきる
  閉じ込める: reflexive=閉じこもる/とじこもる
  より合わせる: reflexive=巻きつく/まきつく
  巻く: reflexive=巻きつく/まきつく
  包む: reflexive=くるまる
  抑える: reflexive=自制する/じせいする
  止める: reflexive=自制する/じせいする
  ささげる: reflexive=身をささげる/みをささげる
  洗う: reflexive=体を洗う/からだをあらう
  切る: reflexive=けがをする
  教える: reflexive=独学する/どくがくする
  表現する: reflexive=自己表現する/じこひょうげんする
  飾る: reflexive=着飾る/きかざる
  楽しむ: reflexive=楽しむ/たのしむ
  # A feeling that would otherwise be read as what the subject causes.
  怖い: of-others=怖がる/こわがる
  恥ずかしい: of-others=恥ずかしがる/はずかしがる
  気の毒: of-others=気の毒に思う/きのどくにおもう
  # Under a negation that they limit.
  完全に: partly=完全には/かんぜんには
  十分に: partly=十分には/じゅうぶんには
  正確に: partly=正確には/せいかくには
  簡単: partly=簡単には/かんたんには
  # Its passive names a state.
  危険にさらす: standing
  # A verb that stands alone as a participant.
  話す: as-noun=話/はなし
  戦う: as-noun=戦い/たたかい
  争う: as-noun=争い/あらそい
  話し合う: as-noun=話し合い/はなしあい
  祈る: as-noun=祈り/いのり
  願う: as-noun=願い/ねがい
  叫ぶ: as-noun=叫び/さけび
  笑う: as-noun=笑い/わらい
  踊る: as-noun=踊り/おどり
  歌う: as-noun=歌/うた
  遊ぶ: as-noun=遊び/あそび
  眠る: as-noun=眠り/ねむり
  動く: as-noun=動き/うごき
  流れる: as-noun=流れ/ながれ
  揺れる: as-noun=揺れ/ゆれ
  助ける: as-noun=助け/たすけ
  試みる: as-noun=試み/こころみ
  疑う: as-noun=疑い/うたがい
  盗む: as-noun=盗み/ぬすみ
  狩る: as-noun=狩り/かり
  泣きじゃくる: as-noun=泣きじゃくり/なきじゃくり
  すすり泣く: as-noun=すすり泣き/すすりなき
  # Verbs whose passive would be read as an honorific or as a harm suffered, so they stay active.
  怠る: no-passive
  過ごす: no-passive
  かぶる: no-passive
  履く: no-passive
  思い出す: no-passive
  もらう: no-passive
  我慢する: no-passive
  諦める: no-passive
  # Nouns that already hold the number one.
  一目: counts-one
  一口: counts-one
  一撃: counts-one
  一言: counts-one
