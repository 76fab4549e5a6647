# Verbs: the usual meaning of a common one, and the honorific, colloquial and other words that generation does not use.
meanings:
  go.v.01 vi aspect=terminal: 参る まいる 向かう 通う
  go_home.v.01 vi aspect=terminal when=alone: 帰宅する 家に帰る 家へ帰る うちに帰る
  come_back.v.02 vi aspect=terminal motion: 帰る 帰ってくる 帰って来る 戻ってくる 戻って来る 帰国する
  come.v.01 vi aspect=terminal: やってくる やって来る
  go_out.v.01 vi aspect=terminal: 外出する 出ていく 出て行く
  leave.v.01 source=を aspect=terminal: 出発する 発つ 旅立つ
  leave.v.01 object=を aspect=terminal: 去る 離れる 立ち去る
  arrive.v.01 vi aspect=terminal: 着く 到着する たどり着く 届く
  drop_by.v.01 vi: 寄る 立ち寄る
  visit.v.01: 伺う
  visit.v.01 object=を: 訪ねる
  move.v.04 vi: 移り住む
  get_up.v.02 vi aspect=terminal weight=5.5: 起きる 起床する
  get_up.v.02 vi +manner=early.r.01: 早起きする 早起きをする
  wake_up.v.02 vi aspect=terminal: 覚める 目が覚める
  oversleep.v.01 vi: 寝過ごす 寝坊する
  doze.v.01 vi: 居眠りする
  get_off.v.02 object=を: 降りる 下りる
  take.v.09 object=に weight=5: 乗る
  take.v.07: 連れて行く 連れていく 連れる
  bring.v.01: 連れてくる 連れて来る 持って来る
  take_off.v.02: 脱ぐ
  wear.v.01 aspect=transition weight=6: 着る 着用する かぶる 履く はく
  stop.v.02 clause=の: やめる 止める よす
  stop.v.01 vi aspect=terminal: 立ち止まる やむ 止む
  quit.v.01: 辞める
  resign.v.01 vi: 辞職する
  park.v.02: 停める
  contain.v.01 stative when=holding weight=10: 入る
  need.v.01 object=が when=lifeless weight=11: いる
  listen.v.01 when=ongoing weight=8: 聞く
  tell.v.02 when=informing weight=9: 教える
  exist vi place=に stative when=lying weight=9: 入る
  complain.v.01 vi: "{愚痴|文句|不平}を{言う|こぼす}"
  drink.v.01 weight=6.5: 飲む
  go.v.01 vi aspect=terminal when=gone weight=11: 行う
  build.v.01: 築く
  eat.v.01 weight=6.5: 食べる
  eat.v.01: 食う 召し上がる
  cry.v.02 vi: 泣く
  smile.v.01 vi: 微笑む ほほえむ 笑いかける
  like.v.02 object=が stative: 気に入る
  like.v.02 stative: 好く 好む
  hate.v.01 na object=が weight=6: 嫌い
  miss.v.01: 乗り遅れる
  think.v.03 clause=と: 考える
  remember.v.01 stative weight=6: 覚える おぼえる
  know.v.01 stative: 存じる 存じ上げる
  know.v.01 na: ご存知 ご存じ
  notice.v.02 object=に clause=の aspect=terminal: 気づく
  see.v.01: 見かける 拝見する 目にする ご覧になる
  see.v.01 object=が can when=object weight=9: 見える
  look.v.02 complement=に when=complement weight=10: 見える
  hear.v.01 object=が can: 聞こえる
  ask.v.01 when=asking weight=9: 聞く たずねる
  tell.v.02 weight=3.5: 教える
  tell.v.02: 申し上げる 告げる
  talk.v.01 vi: 話をする 語る 語り合う おしゃべりする
  speak.v.01 weight=6: 話す しゃべる 喋る
  speak.v.01 object=に: 話しかける 話し掛ける
  apologize.v.01 vi: 謝罪する 詫びる
  meet.v.01 object=に weight=7.5: 会う
  open.v.01 ergative weight=5.5: 開く
  meet.v.01 object=に: お目にかかる 出会う
  give.v.03: 差し上げる 与える
  get.v.01 aspect=terminal: 得る 入手する
  lose.v.01 aspect=terminal: なくす 無くす 失くす 紛失する
  disappear.v.01 vi aspect=terminal: なくなる 無くなる
  die.v.01 vi aspect=terminal: 亡くなる
  find.v.03 aspect=terminal: 見つけ出す 見出す
  throw_away.v.01: 捨てる
  break.v.04: 壊す こわす
  put.v.01 weight=6: 入れる
  put.v.01: のせる 載せる
  hit.v.03: ぶつ 殴る
  hurt.v.01 pos=i-adjective vi when=predicate: 痛い
  pass.v.14 object=に: 受かる 合格する
  fail.v.05 object=に: 落第する
  pass.v.08 vi: 経つ 過ぎる
  end.v.01 vi aspect=terminal: 済む
  finish.v.01 aspect=terminal: 済ませる 済ます やりとげる やり遂げる
  work.v.02 vi: 勤める 仕事をする 仕事する
  try.v.01 vi +manner=hard.r.01: 頑張る がんばる 努力する
  try.v.01: 試す トライする
  give_up.v.01: あきらめる 諦める 降参する
  decide.v.01 clause=こと: 決心する 決断する
  agree.v.01 object=に stative: 賛成する 承知する
  agree.v.01 na object=に: 賛成 同感
  mind.v.01 stative: 構う かまう
  worry.v.01: 気になる 気にする
  stand.v.05 object=に: 我慢する がまんする 耐える
  study.v.04 +place=abroad.r.01: 留学する
  go.v.01 vi +goal=school.n.01: 通学する 登校する
  take.v.04 +object=bath.n.02: 入浴する お風呂に入る 風呂に入る
  take.v.02 vi weight=4.5 role=agent: かかる
  smoke.v.01 vi: "喫煙する {タバコ|たばこ|煙草}を{吸う|すう}"
  lie.v.05 vi: "{嘘|うそ|ウソ}{を|}つく"
  cheat.v.03 vi: カンニングする
  skip.v.02: さぼる サボる
  scold.v.01: しかる 叱る
  envy.v.01 object=に: 嫉妬する
  fall_in_love.v.01 object=に: 惚れる 恋する
  realize.v.03 said-as=intransitive: かなう 叶う
  raise.v.02: 挙げる
  look_up.v.01: 見上げる
  hold.v.03: 開催する
  return.v.02: 返却する
  forgive.v.01 weight=5: 許す
  refuse.v.01: 断る
  help.v.01: 手を貸す 援助する
  calm_down.v.01 vi: 落ち着く 落ちつく
  behave.v.01 vi: ふるまう 振る舞う
  collapse.v.01 vi aspect=terminal: 倒壊する
  hesitate.v.01 vi: 遠慮する 渋る
  go.v.01 vi +manner=well.r.01: 上手くいく
  rain.v.01 vi impersonal: 雨降る
  want.v.01 pos=verb: 欲しがる ほしがる
  rise.v.01 vi: 上がる 上昇する
  go_home.v.01 vi aspect=terminal when=unplaced weight=8.5: 帰る
  call.v.03 object=に: "電話{を|}{かける|掛ける}"
  fire.v.04 +passive role=object: "{クビ|首|くび}になる"
  fire.v.04: "{クビ|くび}にする"
  follow.v.01 object=に: "ついて{来る|くる|行く|いく}"
  think_of.v.05: 思い付く 思いつく
  surprise.v.01: 驚かす
  die.v.01 vi aspect=terminal weight=9: 命を落とす
  trust.v.01: 信用する
  start.v.01 vi: スタートする
  enable.v.01: 可能にする
  watch.v.01 when=watched weight=10: 見る みる 観る
  wear.v.01 when=worn weight=11: する つける
  give.v.03 when=given weight=10: やる
  stop.v.02 +object=smoke.v.01: "{タバコ|たばこ|煙草}を{やめる|止める}"
  stay.v.02 vi place=に aspect=activity: 泊まる
