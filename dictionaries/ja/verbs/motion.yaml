# Verbs of motion.
words:
  about-face.v.01: 回れ右をする/まわれみぎをする vi
  about-face.v.02: 方針を転換する/ほうしんをてんかんする vi aspect=terminal
  advance.v.01: [前進する/ぜんしんする vi, 進歩する/しんぽする vi aspect=transition collocate]
  advance.v.03: 引き上げる/ひきあげる
  advance.v.04: 推進する/すいしんする
  advance.v.05: 進める/すすめる intransitive=進む/すすむ aspect=transition
  airlift.v.01: 空輸する/くうゆする
  amble.v.01: ぶらぶら歩く/ぶらぶらあるく vi place=を
  angle.v.01: 斜めに進む/ななめにすすむ vi
  angle.v.02: 傾ける/かたむける intransitive=傾く/かたむく aspect=transition
  approach.v.01: 近づく/ちかづく object=に transitive=近づける/ちかづける aspect=transition
  approach.v.02: 近づく/ちかづく object=に transitive=近づける/ちかづける aspect=transition
  approach.v.03: 取り組む/とりくむ object=に
  approach.v.04: 近づく/ちかづく object=に transitive=近づける/ちかづける aspect=transition
  approach.v.05: 働きかける/はたらきかける object=に clause=よう
  arch.v.01: 弧を描く/こをえがく vi
  arrive.v.01: 着く/つく object=に place=に aspect=terminal
  arrive.v.02: 成功する/せいこうする object=に clause=こと aspect=terminal
  arrive_at.v.01: 着く/つく object=に place=に aspect=terminal
  ascend.v.01: 上る/のぼる object=を
  back_down.v.01: 後退する/こうたいする vi
  back_down.v.02: 引き下がる/ひきさがる vi aspect=terminal
  back_off.v.01: 後ずさりする/あとずさりする vi
  back_off.v.02: 手を引く/てをひく object=から aspect=terminal
  back_out.v.01: バックで出る/バックででる vi source=を
  back_out.v.02: 手を引く/てをひく object=から aspect=terminal
  bank.v.01: 傾く/かたむく vi transitive=傾ける/かたむける aspect=transition
  bank.v.03: 取引する/とりひきする object=と
  bank.v.06: 預金する/よきんする place=に
  barge.v.01: 割り込む/わりこむ object=に
  barge_in.v.01: 押しかける/おしかける vi
  bear_down_on.v.01: 迫る/せまる object=に
  bear_down_on.v.02: のしかかる object=に
  bend.v.01: 曲がる/まがる vi place=を transitive=曲げる/まげる aspect=transition
  bend.v.02: 曲がる/まがる vi place=を transitive=曲げる/まげる aspect=transition
  bend.v.03: 曲げる/まげる intransitive=曲がる/まがる aspect=transition
  bend.v.04: かがむ vi aspect=result
  bend.v.05: そらす intransitive=それる aspect=transition
  bicycle.v.01: 自転車で行く/じてんしゃでいく vi
  bike.v.01: 自転車で行く/じてんしゃでいく vi
  board.v.01: 乗り込む/のりこむ object=に aspect=terminal
  board.v.02: 下宿する/げしゅくする vi place=に aspect=result
  bob.v.01: 上下に揺れる/じょうげにゆれる vi
  bolt.v.01: 飛び出す/とびだす vi aspect=terminal
  bolt.v.02: かんぬきをかける object=に
  bolt.v.03: かき込む/かきこむ
  boost.v.01: 押し上げる/おしあげる
  boost.v.02: 後押しする/あとおしする
  boost.v.03: 促進する/そくしんする
  bounce.v.01: 跳ね返る/はねかえる vi
  bounce.v.02: 弾ませる/はずませる intransitive=弾む/はずむ
  bounce.v.03: 弾む/はずむ vi transitive=弾ませる/はずませる
  bounce.v.04: 不渡りになる/ふわたりになる vi aspect=terminal
  bound.v.01: 跳ねる/はねる vi
  bound.v.02: 囲む/かこむ aspect=result
  bound.v.03: 制限する/せいげんする
  bound.v.04: 跳ね返る/はねかえる vi
  brake.v.01: ブレーキをかける vi
  brake.v.02: ブレーキをかける vi
  break_away.v.01: 離脱する/りだつする object=から aspect=terminal
  break_away.v.02: 外れる/はずれる vi transitive=外す/はずす aspect=transition
  break_camp.v.01: テントを畳む/テントをたたむ vi
  break_up.v.01: 解散させる/かいさんさせる intransitive=解散する/かいさんする aspect=transition
  break_up.v.02:
    - 別れる/わかれる object=と aspect=terminal
    - 解散する/かいさんする vi transitive=解散させる/かいさんさせる aspect=transition collocate
  break_up.v.03: ばらばらになる vi aspect=transition
  break_up.v.04: 砕く/くだく intransitive=砕ける/くだける aspect=transition
  bring.v.01:
    - 持ってくる/もってくる place=に aspect=terminal
    - 連れてくる/つれてくる place=に aspect=terminal collocate
    - もたらす collocate
  bring.v.02: もたらす
  bring.v.03: もたらす
  bring.v.04: 持ってくる/もってくる place=に aspect=terminal
  bring.v.05: 導く/みちびく
  bring.v.06: 連れてくる/つれてくる place=に aspect=terminal
  bring.v.07: 起こす/おこす
  bring.v.08: もたらす
  bring_back.v.01: 持ち帰る/もちかえる aspect=terminal
  bring_back.v.02: よみがえらせる
  bring_down.v.01: 下ろす/おろす
  bring_down.v.02: 倒す/たおす intransitive=倒れる/たおれる aspect=transition
  bring_forward.v.01: 前に出す/まえにだす
  bring_forward.v.02: 提起する/ていきする
  bring_in.v.01: 導入する/どうにゅうする place=に
  bring_in.v.02: 稼ぐ/かせぐ
  budge.v.01: 動く/うごく vi transitive=動かす/うごかす
  bunch.v.01: 固まる/かたまる vi transitive=固める/かためる aspect=transition
  bunch.v.02: 束ねる/たばねる
  burrow.v.01: 穴を掘る/あなをほる vi place=に
  bustle.v.01: 忙しく動き回る/いそがしくうごきまわる vi
  buzz.v.02: 低空飛行する/ていくうひこうする vi
  canoe.v.01: カヌーをこぐ vi
  capsize.v.01: 転覆する/てんぷくする vi aspect=terminal
  career.v.01: 暴走する/ぼうそうする vi
  catch_up.v.01: 追いつく/おいつく object=に aspect=terminal
  cave_in.v.01: 陥没する/かんぼつする vi aspect=terminal
  cavort.v.01: はしゃぎ回る/はしゃぎまわる vi
  centrifuge.v.01: 遠心分離する/えんしんぶんりする
  chase.v.01: 追いかける/おいかける
  chase.v.02: 追い回す/おいまわす
  chin.v.01: 懸垂をする/けんすいをする vi
  circle.v.01: 周りを回る/まわりをまわる object=の
  circle.v.02: 旋回する/せんかいする vi place=を
  clamber.v.01: よじ登る/よじのぼる object=に
  claw.v.01: ひっかく
  claw.v.02: つかむ aspect=transition
  clear_out.v.01: 立ち退く/たちのく vi source=を aspect=terminal
  click.v.01: クリックする
  click.v.02: カチッと鳴る/カチッとなる vi
  click.v.04: 鳴らす/ならす intransitive=鳴る/なる
  click.v.05: カチッと鳴る/カチッとなる vi
  climb.v.01:
    - 登る/のぼる object=に
    - 上る/のぼる object=を collocate
  climb.v.02: よじ登る/よじのぼる object=に
  climb.v.03: 上昇する/じょうしょうする vi aspect=transition
  climb_down.v.01: 下りる/おりる object=を source=を aspect=transition
  climb_up.v.01: 登る/のぼる object=に
  climb_up.v.02: はい上がる/はいあがる object=を
  close_in.v.01: 迫る/せまる object=に aspect=transition
  close_in.v.02: 取り囲む/とりかこむ
  cluster.v.01: 群がる/むらがる vi place=に aspect=transition
  cluster.v.02: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  cock.v.01: かしげる ichidan
  cock.v.02: 撃鉄を起こす/げきてつをおこす object=の
  coil.v.01: 巻き付く/まきつく vi transitive=巻き付ける/まきつける aspect=transition
  collapse.v.01:
    - 崩壊する/ほうかいする vi aspect=transition
    - 決裂する/けつれつする vi aspect=terminal collocate
    - 倒れる/たおれる vi aspect=terminal collocate
  collapse.v.02: 倒れる/たおれる vi transitive=倒す/たおす aspect=transition
  collide.v.01: 衝突する/しょうとつする object=と aspect=terminal
  collide.v.03: 衝突する/しょうとつする object=と aspect=terminal
  come.v.01: 来る/くる vi place=に aspect=terminal
  come.v.02: 来る/くる vi place=に aspect=terminal
  come.v.03: 来る/くる vi place=に aspect=terminal
  come.v.04: なる vi aspect=transition
  come.v.05: 生じる/しょうじる vi aspect=transition
  come.v.07: 出る/でる vi place=に source=を transitive=出す/だす aspect=terminal
  come.v.08: 出身/しゅっしん no object=の
  come.v.09: 届く/とどく object=に transitive=届ける/とどける aspect=terminal
  come_down.v.01: 下りてくる/おりてくる vi
  come_down.v.02: 帰着する/きちゃくする object=に
  come_down.v.03: 降る/ふる vi
  come_down.v.04: かかる object=に aspect=terminal
  come_forward.v.01: 名乗り出る/なのりでる vi
  come_in.v.01: 入ってくる/はいってくる vi aspect=terminal
  come_in.v.02: 届く/とどく object=に transitive=届ける/とどける aspect=terminal
  come_in.v.03: はやる vi aspect=transition
  congregate.v.01: 集まる/あつまる vi transitive=集める/あつめる aspect=transition
  convene.v.01: 開会する/かいかいする vi aspect=terminal
  convene.v.02: 招集する/しょうしゅうする
  corner.v.02: 追い詰める/おいつめる
  crash.v.01: 墜落する/ついらくする vi place=に aspect=terminal
  crash.v.03: 衝突する/しょうとつする object=に aspect=terminal
  crash.v.04: 突き破る/つきやぶる aspect=terminal
  crash.v.05: 砕ける/くだける vi transitive=砕く/くだく aspect=transition
  crash.v.09: ぶつける intransitive=ぶつかる aspect=terminal
  crash.v.11: 暴落する/ぼうらくする vi aspect=transition
  crawl.v.01: はう vi place=を
  crawl.v.02: むずむずする vi
  creep.v.01: はう vi place=を
  creep.v.02: 忍び寄る/しのびよる vi
  creep.v.03: はびこる vi place=に aspect=transition
  cringe.v.01: 身をすくめる/みをすくめる vi
  cringe.v.02: へつらう object=に
  cross.v.01:
    - 渡る/わたる object=を
    - 越える/こえる object=を collocate
    - 組む/くむ aspect=transition collocate
    - 横断する/おうだんする collocate
    - 横切る/よこぎる object=を collocate
  cross.v.02: 交差する/こうさする object=と aspect=result
  cross.v.03: 逆らう/さからう object=に
  cross.v.04: 組む/くむ aspect=transition
  cross.v.06: すれ違う/すれちがう object=と aspect=terminal
  cross.v.08: 交配する/こうはいする
  crouch.v.01: かがむ vi aspect=result
  crouch.v.02: しゃがむ vi place=に aspect=result
  crowd.v.01: 詰め込む/つめこむ
  crowd.v.02: 埋め尽くす/うめつくす aspect=transition
  crowd.v.03: 群がる/むらがる vi place=に aspect=transition
  cruise.v.01: ドライブする vi
  cruise.v.02: 巡航する/じゅんこうする vi place=を
  crumble.v.01: 崩れる/くずれる vi transitive=崩す/くずす aspect=transition
  crumble.v.02: 崩れる/くずれる vi transitive=崩す/くずす aspect=transition
  curve.v.01: 曲がる/まがる vi place=を transitive=曲げる/まげる aspect=transition
  curve.v.02: 曲がる/まがる vi place=を transitive=曲げる/まげる aspect=transition
  curve.v.03: 湾曲する/わんきょくする vi aspect=result
  cut_across.v.01: 横切る/よこぎる object=を
  cut_across.v.02: またがる object=に aspect=result
  cut_back.v.02: 削減する/さくげんする
  cut_through.v.01: 横切る/よこぎる
  cycle.v.02: 循環する/じゅんかんする vi
  cycle.v.04: 自転車で行く/じてんしゃでいく vi
  cycle.v.05: 循環する/じゅんかんする vi
  dance.v.01: 踊る/おどる object=を
  dance.v.02: 踊る/おどる object=を
  dance.v.03: 跳ね回る/はねまわる vi
  dart.v.01: さっと動く/さっとうごく vi
  dart.v.02: 突進する/とっしんする vi
  dart.v.03: さっと動く/さっとうごく vi
  dash.v.01: 突進する/とっしんする vi
  dash.v.02: 打ち砕く/うちくだく
  dash.v.03: たたきつける
  depart.v.01: 出発する/しゅっぱつする object=を source=を aspect=terminal
  depart.v.02: 逸脱する/いつだつする object=から
  depart.v.03: 出発する/しゅっぱつする object=を source=を aspect=terminal
  depart.v.04: 去る/さる object=を source=を aspect=terminal
  derail.v.01: 脱線させる/だっせんさせる intransitive=脱線する/だっせんする aspect=terminal
  derail.v.02: 脱線する/だっせんする vi transitive=脱線させる/だっせんさせる aspect=terminal
  descend.v.01: 下りる/おりる object=を source=を aspect=transition
  despatch.v.01: 派遣する/はけんする
  detour.v.01: 迂回する/うかいする vi
  deviate.v.01: それる object=から
  deviate.v.02: 逸脱する/いつだつする object=から
  diffuse.v.01: 拡散する/かくさんする ergative aspect=transition
  diffuse.v.02: 拡散する/かくさんする ergative aspect=transition
  diffuse.v.03: 広める/ひろめる intransitive=広まる/ひろまる aspect=transition
  disband.v.01: 解散させる/かいさんさせる intransitive=解散する/かいさんする aspect=transition
  disband.v.02: 解散する/かいさんする vi transitive=解散させる/かいさんさせる aspect=transition
  dismount.v.01: 降りる/おりる object=を source=を aspect=terminal
  dispatch.v.01: 派遣する/はけんする
  dispatch.v.02: 片付ける/かたづける intransitive=片付く/かたづく aspect=transition
  dispel.v.01: 払拭する/ふっしょくする
  dispel.v.02: 追い散らす/おいちらす intransitive=散る/ちる aspect=transition
  displace.v.01: 移動させる/いどうさせる intransitive=移動する/いどうする
  dissipate.v.01: 散らす/ちらす
  dissipate.v.02: 消散する/しょうさんする vi aspect=transition
  dissipate.v.03: 浪費する/ろうひする
  dive.v.01: 急降下する/きゅうこうかする vi
  dive.v.02: 飛び込む/とびこむ vi aspect=terminal
  dive.v.03: 潜る/もぐる vi place=に
  diverge.v.01: 分岐する/ぶんきする vi
  divert.v.01: そらす intransitive=それる aspect=transition
  divert.v.02: 迂回させる/うかいさせる intransitive=迂回する/うかいする
  divert.v.03: 楽しませる/たのしませる
  dock.v.01: 接岸する/せつがんする vi place=に aspect=terminal
  dock.v.02: 差し引く/さしひく
  dodge.v.01: よける
  dodge.v.03: はぐらかす
  dog.v.01: 付きまとう/つきまとう object=に
  drain.v.01: 流れ出る/ながれでる vi
  drain.v.02: 消耗させる/しょうもうさせる intransitive=消耗する/しょうもうする
  drain.v.03: 水を抜く/みずをぬく object=の
  draw_back.v.01: 後ずさりする/あとずさりする vi
  draw_near.v.01: 近づく/ちかづく object=に transitive=近づける/ちかづける aspect=transition
  dribble.v.01: 滴る/したたる vi
  dribble.v.02: 垂らす/たらす intransitive=垂れる/たれる aspect=transition
  drift.v.01: 漂う/ただよう vi place=に
  drift.v.02: それる object=から
  drift.v.03: 放浪する/ほうろうする vi place=を
  drip.v.01: 滴る/したたる vi
  drip.v.02: 垂らす/たらす intransitive=垂れる/たれる aspect=transition
  drive.v.01: [運転する/うんてんする, 打ち込む/うちこむ collocate, 促進する/そくしんする collocate]
  drive.v.02: 車で行く/くるまでいく vi
  drive.v.03: 車で送る/くるまでおくる
  drive.v.04: 追い込む/おいこむ
  drive.v.05: 駆り立てる/かりたてる
  drive.v.06: 追い払う/おいはらう
  drive.v.08: 打ち込む/うちこむ
  drive_away.v.01: 追い払う/おいはらう
  drive_off.v.01: 追い払う/おいはらう
  drive_out.v.01: 追い出す/おいだす
  drop.v.01:
    - 落とす/おとす place=に intransitive=落ちる/おちる+place=に aspect=transition
    - 投下する/とうかする collocate
    - 下げる/さげる intransitive=下がる/さがる aspect=transition collocate
    - やめる collocate
    - やむ vi aspect=terminal collocate
    - 切れる/きれる vi aspect=terminal collocate
  drop.v.02: 落ちる/おちる vi place=に transitive=落とす/おとす aspect=transition
  drop.v.03: 下がる/さがる vi transitive=下げる/さげる aspect=transition
  drop.v.04: 落ちる/おちる vi place=に transitive=落とす/おとす aspect=transition
  drop.v.05: 外す/はずす intransitive=外れる/はずれる aspect=transition
  drop.v.06: 漏らす/もらす clause=と intransitive=漏れる/もれる aspect=transition
  drop.v.07: 取り下げる/とりさげる aspect=terminal
  drop.v.08: 降ろす/おろす
  drop_by.v.01: 立ち寄る/たちよる object=に place=に aspect=terminal
  drop_in.v.01: 立ち寄る/たちよる object=に place=に aspect=terminal
  duck.v.01: 身をかがめる/みをかがめる vi
  duck.v.02: 潜る/もぐる vi place=に
  ease.v.01: そっと動かす/そっとうごかす
  ease.v.02: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  ease.v.03: 容易にする/よういにする
  ease.v.04: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  ease_up.v.02: 和らぐ/やわらぐ vi transitive=和らげる/やわらげる aspect=transition
  ebb.v.01: 引く/ひく vi
  edge.v.01: じりじり進む/じりじりすすむ vi
  edge.v.02: 縁取る/ふちどる
  elapse.v.01: 経過する/けいかする vi aspect=transition
  elude.v.01: 逃れる/のがれる object=を aspect=terminal
  embark.v.01: 乗船する/じょうせんする object=に aspect=terminal
  embark.v.02: 乗り出す/のりだす object=に aspect=terminal
  encounter.v.01: 出会う/であう object=に aspect=terminal
  encounter.v.02: 出会う/であう object=に aspect=terminal
  encounter.v.03: 直面する/ちょくめんする object=に aspect=result
  encounter.v.04: 遭う/あう object=に aspect=terminal
  encounter.v.05: 対戦する/たいせんする object=と
  enter.v.01:
    - 入る/はいる object=に place=に transitive=入れる/いれる aspect=terminal computing=入力する/にゅうりょくする
    - 入学する/にゅうがくする object=に place=に aspect=terminal collocate
    - 入力する/にゅうりょくする place=に collocate
    - 出場する/しゅつじょうする object=に collocate
    - 参入する/さんにゅうする object=に aspect=terminal collocate
  enter.v.02: 参加する/さんかする object=に aspect=result
  enter.v.03: 登録する/とうろくする
  enter.v.05: 入力する/にゅうりょくする place=に
  enter.v.06: 登場する/とうじょうする object=に aspect=terminal
  escape.v.01: 逃げる/にげる object=から transitive=逃がす/にがす aspect=transition
  escape.v.02: 免れる/まぬかれる aspect=terminal
  escape.v.03: 逃れる/のがれる object=を aspect=terminal
  escape_from.v.01: 逃れる/のがれる object=から aspect=terminal
  escort.v.01: 護衛する/ごえいする
  escort.v.02: 付き添う/つきそう object=に
  evacuate.v.01: 避難する/ひなんする vi object=から transitive=避難させる/ひなんさせる aspect=terminal
  evacuate.v.02: 空にする/からにする
  expand.v.01: [広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition, 膨張する/ぼうちょうする vi collocate]
  expand.v.02: 拡大する/かくだいする ergative aspect=transition
  expand.v.03: 拡大する/かくだいする ergative aspect=transition
  expand.v.04: 拡大する/かくだいする ergative aspect=transition
  fall.v.01:
    - 落ちる/おちる vi place=に transitive=落とす/おとす aspect=transition
    - 降る/ふる vi collocate
    - 下がる/さがる vi transitive=下げる/さげる aspect=transition collocate
    - 倒れる/たおれる vi transitive=倒す/たおす aspect=transition collocate
    - 転ぶ/ころぶ vi aspect=terminal collocate
    - 散る/ちる vi aspect=transition collocate
    - 訪れる/おとずれる vi collocate
    - 減る/へる vi aspect=transition collocate
  fall.v.02:
    - 下がる/さがる vi transitive=下げる/さげる aspect=transition
    - 減る/へる vi aspect=transition collocate
  fall.v.03: 陥る/おちいる vi place=に aspect=terminal
  fall.v.04: 該当する/がいとうする object=に aspect=result
  fall.v.05: 降る/ふる vi
  fall.v.06: 倒れる/たおれる vi transitive=倒す/たおす aspect=transition
  fall.v.07: 戦死する/せんしする vi aspect=terminal
  fall.v.09: 陥落する/かんらくする vi aspect=terminal
  fall.v.10: 当たる/あたる object=に aspect=state
  fall_back.v.01: 後ろに倒れる/うしろにたおれる vi aspect=terminal
  fall_back.v.02: 遅れる/おくれる vi transitive=遅らせる/おくらせる aspect=transition
  fall_back.v.03: 後退する/こうたいする vi
  fall_down.v.01: 転ぶ/ころぶ vi aspect=terminal
  fall_in.v.01: 崩れ落ちる/くずれおちる vi aspect=terminal
  fall_in.v.02: 整列する/せいれつする vi aspect=terminal
  fall_off.v.01: 落ちる/おちる object=から place=に transitive=落とす/おとす aspect=transition
  fall_off.v.03: 減少する/げんしょうする vi aspect=transition
  fall_over.v.01: 倒れる/たおれる vi transitive=倒す/たおす aspect=transition
  fan_out.v.01: 散開する/さんかいする vi aspect=transition
  ferry.v.01: 運ぶ/はこぶ
  ferry.v.02: 運ぶ/はこぶ
  fidget.v.01: そわそわする vi
  file_out.v.01: ぞろぞろ出る/ぞろぞろでる vi source=を
  flap.v.01:
    - はためく vi
    - 羽ばたかせる/はばたかせる collocate
  flap.v.02: はためく vi
  flap.v.03: ばたばたさせる
  flee.v.01: 逃げる/にげる object=から transitive=逃がす/にがす aspect=transition
  flex.v.01: 曲げる/まげる
  flicker.v.01: 揺らめく/ゆらめく vi
  flicker.v.02: ちらつく vi
  flinch.v.01: ひるむ vi aspect=terminal
  flip.v.01: はじく
  flip.v.02: 切り替える/きりかえる intransitive=切り替わる/きりかわる aspect=transition
  flip.v.03: めくる
  flip.v.04: はじく
  flip.v.08: ひっくり返す/ひっくりかえす intransitive=ひっくり返る/ひっくりかえる aspect=transition
  float.v.01: 漂う/ただよう vi place=に
  float.v.02: 浮く/うく vi place=に transitive=浮かべる/うかべる aspect=transition
  float.v.03: 浮かべる/うかべる place=に intransitive=浮かぶ/うかぶ+place=に aspect=transition
  flock.v.01: 押し寄せる/おしよせる vi
  flock.v.02: 群がる/むらがる vi place=に aspect=transition
  flop.v.01: 垂れ下がる/たれさがる vi aspect=result
  flop.v.02: 倒れ込む/たおれこむ vi aspect=terminal
  flounder.v.01: もがく vi
  flounder.v.02: もがく vi
  flow.v.01: 流れる/ながれる vi place=を transitive=流す/ながす
  flow.v.02: 流れる/ながれる vi place=を transitive=流す/ながす
  flow.v.03: 流す/ながす intransitive=流れる/ながれる
  flurry.v.01: 慌てる/あわてる vi
  flutter.v.01: ひらひら飛ぶ/ひらひらとぶ vi place=を
  flutter.v.02: はためく vi
  fly.v.01:
    - 飛ぶ/とぶ vi place=を transitive=飛ばす/とばす
    - 揚げる/あげる collocate
    - 掲げる/かかげる place=に collocate
    - 操縦する/そうじゅうする collocate
  fly.v.02: 飛ぶ/とぶ vi place=を transitive=飛ばす/とばす
  fly.v.03: 操縦する/そうじゅうする
  fly.v.04: 空輸する/くうゆする
  fly.v.05:
    - 飛ばす/とばす intransitive=飛ぶ/とぶ
    - 揚げる/あげる collocate
    - 掲げる/かかげる place=に collocate
    - 操縦する/そうじゅうする collocate
  fly.v.06: 飛び交う/とびかう vi
  fly.v.08: 過ぎ去る/すぎさる vi aspect=transition
  fly.v.09: 飛行機で行く/ひこうきでいく vi
  fly_by.v.01: 飛び過ぎる/とびすぎる object=を
  fly_by.v.02: 過ぎ去る/すぎさる vi aspect=transition
  fly_on.v.01: 飛び続ける/とびつづける vi
  follow.v.01:
    - ついていく object=に
    - 従う/したがう object=に collocate
    - たどる object=を collocate
  follow.v.02: 続く/つづく object=に
  follow.v.03: 導かれる/みちびかれる vi aspect=terminal
  follow.v.04: たどる object=を
  follow.v.05: 従う/したがう object=に
  follow.v.06: 続く/つづく object=に
  follow.v.07: 従う/したがう object=に
  follow.v.08: 続く/つづく object=に
  follow.v.09: 従う/したがう object=に
  follow.v.11: 倣う/ならう object=に
  follow.v.12: 追う/おう
  follow.v.13: 追う/おう
  follow.v.14: 後を継ぐ/あとをつぐ object=の aspect=terminal
  fort_up.v.01: 立てこもる/たてこもる vi place=に aspect=result
  forward.v.01: 転送する/てんそうする
  freeze.v.01: 立ちすくむ/たちすくむ vi aspect=result
  freeze.v.02: [凍る/こおる vi transitive=凍らせる/こおらせる aspect=transition, フリーズする vi collocate]
  freeze.v.03: 凍える/こごえる vi aspect=transition
  freeze.v.04: 凍らせる/こおらせる intransitive=凍る/こおる aspect=transition
  gallop.v.01: 馬を走らせる/うまをはしらせる vi
  gallop.v.02: 駆ける/かける vi place=を
  gather_up.v.01: 拾い上げる/ひろいあげる
  gather_up.v.02: かき集める/かきあつめる
  get_away.v.01: 逃げる/にげる vi transitive=逃がす/にがす aspect=transition
  get_away.v.02: 逃げおおせる/にげおおせる vi aspect=terminal
  get_away.v.03: 抜け出す/ぬけだす vi source=を aspect=terminal
  get_down.v.01: 伏せる/ふせる vi aspect=result
  get_down.v.02: 下ろす/おろす
  get_down.v.03: 降りる/おりる object=を source=を aspect=terminal
  get_going.v.01: 始める/はじめる intransitive=始まる/はじまる aspect=terminal
  get_going.v.02: 動き出す/うごきだす vi aspect=terminal
  get_in.v.01: 入る/はいる object=に place=に transitive=入れる/いれる aspect=terminal
  get_in.v.03: 合格する/ごうかくする object=に aspect=terminal
  get_in.v.04: 到着する/とうちゃくする object=に place=に aspect=terminal
  get_off.v.01: 降りる/おりる object=を source=を aspect=terminal
  get_off.v.02: 休みを取る/やすみをとる vi
  get_off_the_ground.v.01: 軌道に乗る/きどうにのる vi aspect=terminal
  get_out.v.01: 出る/でる vi place=に source=を transitive=出す/だす aspect=terminal
  get_out.v.02: 取り出す/とりだす
  get_out.v.03: 出る/でる vi place=に source=を transitive=出す/だす aspect=terminal
  get_over.v.01: 越える/こえる object=を
  get_over.v.02: 済ませる/すませる aspect=terminal
  get_over.v.03: 回復する/かいふくする ergative object=から aspect=transition
  get_over.v.04: 乗り越える/のりこえる object=を aspect=terminal
  get_to.v.01: 着く/つく object=に place=に aspect=terminal
  get_to.v.02: 至る/いたる object=に aspect=terminal
  get_up.v.01: 立ち上がる/たちあがる vi aspect=terminal
  get_up.v.02: 起きる/おきる vi transitive=起こす/おこす aspect=terminal
  get_up.v.04: 起こす/おこす
  give_way.v.01: 道を譲る/みちをゆずる object=に
  give_way.v.02: 崩れる/くずれる vi transitive=崩す/くずす aspect=transition
  give_way.v.03: 屈する/くっする object=に aspect=terminal
  glide.v.01: 滑るように進む/すべるようにすすむ vi
  glide.v.02: 滑空する/かっくうする vi place=を
  go.v.01:
    - 行く/いく vi aspect=terminal
    - 過ぎる/すぎる vi aspect=transition collocate
  go.v.02: 進む/すすむ vi place=を transitive=進める/すすめる aspect=transition
  go.v.03: 去る/さる object=を source=を aspect=terminal
  go.v.04: なる vi aspect=transition
  go.v.05: 渡る/わたる vi aspect=terminal
  go.v.07: 通じる/つうじる vi aspect=result stative
  go.v.08: 進む/すすむ vi place=を transitive=進める/すすめる aspect=transition
  go.v.09: なくなる vi transitive=なくす aspect=terminal
  go.v.12: 動く/うごく vi transitive=動かす/うごかす
  go.v.13: なくなる vi transitive=なくす aspect=terminal
  go.v.14: 進む/すすむ vi place=を transitive=進める/すすめる aspect=transition
  go_after.v.01: 追いかける/おいかける
  go_after.v.02: 追い求める/おいもとめる
  go_away.v.01: 立ち去る/たちさる vi source=を aspect=terminal
  go_away.v.02: 立ち去る/たちさる vi source=を aspect=terminal
  go_by.v.01: 過ぎる/すぎる vi aspect=transition
  go_by.v.02: 通り過ぎる/とおりすぎる object=を place=を aspect=terminal
  go_by.v.03: 名乗る/なのる
  go_down.v.01:
    - 下りる/おりる object=を source=を aspect=transition
    - ダウンする vi aspect=terminal collocate
  go_down.v.02: 沈む/しずむ vi place=に transitive=沈める/しずめる aspect=transition
  go_down.v.03: 下がる/さがる vi transitive=下げる/さげる aspect=transition
  go_forward.v.01: 前進する/ぜんしんする vi
  go_home.v.01: 家に帰る/いえにかえる vi aspect=terminal
  go_in.v.01: 入る/はいる object=に place=に transitive=入れる/いれる aspect=terminal
  go_into.v.01: 入る/はいる object=に place=に transitive=入れる/いれる aspect=terminal
  go_into.v.02: 使われる/つかわれる object=に
  go_off.v.01: 立ち去る/たちさる vi source=を aspect=terminal
  go_off.v.02: [鳴る/なる vi transitive=鳴らす/ならす, 爆発する/ばくはつする vi aspect=terminal collocate, 消える/きえる vi transitive=消す/けす aspect=terminal collocate]
  go_off.v.03: 爆発する/ばくはつする vi aspect=terminal
  go_off.v.04: 消える/きえる vi transitive=消す/けす aspect=terminal
  go_out.v.01: 出る/でる vi place=に source=を transitive=出す/だす aspect=terminal
  go_out.v.02: [出かける/でかける vi aspect=terminal, 消える/きえる vi collocate]
  go_out.v.04: 消える/きえる vi transitive=消す/けす aspect=terminal
  go_out.v.05: 廃れる/すたれる vi aspect=transition
  go_out.v.06: 付き合う/つきあう object=と aspect=result
  go_past.v.01: 通り過ぎる/とおりすぎる object=を place=を aspect=terminal
  go_past.v.02: 超える/こえる object=を aspect=terminal
  go_up.v.01: 上がる/あがる vi transitive=上げる/あげる aspect=transition
  go_up.v.02: 上がる/あがる vi transitive=上げる/あげる aspect=transition
  go_up.v.03: 近づく/ちかづく object=に transitive=近づける/ちかづける aspect=transition
  go_up.v.04: 建つ/たつ vi place=に transitive=建てる/たてる aspect=transition
  go_up.v.05: 登る/のぼる object=に
  go_up.v.06: 炎上する/えんじょうする vi
  grovel.v.01: へつらう object=に
  guide.v.01: 誘導する/ゆうどうする
  guide.v.02: 案内する/あんないする
  guide.v.03: 導く/みちびく
  gush.v.01: 噴き出す/ふきだす vi
  gush.v.02: 褒めちぎる/ほめちぎる godan
  halt.v.01: 止める/とめる place=に intransitive=止まる/とまる+place=に aspect=transition
  halt.v.02: 止まる/とまる vi place=に aspect=result
  halt.v.03: 停止する/ていしする ergative aspect=terminal
  haunt.v.01: 付きまとう/つきまとう object=に
  haunt.v.02: 取りつく/とりつく object=に aspect=result
  head.v.01: 向かう/むかう object=に
  head.v.02: 率いる/ひきいる aspect=result
  head.v.03: 先頭に立つ/せんとうにたつ object=の aspect=result
  head.v.04: 率いる/ひきいる aspect=result
  head.v.05: 向ける/むける intransitive=向く/むく aspect=transition
  herd.v.01: 追い立てる/おいたてる
  herd.v.02: 群れる/むれる vi
  hike.v.01: 引き上げる/ひきあげる
  hobble.v.01: 足を引きずる/あしをひきずる vi
  hobble.v.02: 妨げる/さまたげる clause=の
  hop.v.01: 跳ねる/はねる vi
  hop.v.02: 飛び回る/とびまわる vi place=を
  hop.v.03: 飛び乗る/とびのる object=に aspect=terminal
  huddle.v.01: 身を寄せ合う/みをよせあう vi aspect=result
  huddle.v.02: うずくまる vi place=に aspect=result
  huddle_together.v.01: 身を寄せ合う/みをよせあう vi aspect=result
  hunch.v.01: 背中を丸める/せなかをまるめる vi aspect=result
  hurdle.v.01: 跳び越える/とびこえる
  hurry.v.01: 急ぐ/いそぐ vi
  hurry.v.02: 急ぐ/いそぐ vi
  hurry.v.03: せかす clause=よう
  hurtle.v.01: 突進する/とっしんする vi
  hustle.v.01: せき立てる/せきたてる
  hustle.v.02: てきぱき動く/てきぱきうごく vi
  immigrate.v.01: 移住する/いじゅうする vi aspect=terminal
  immigrate.v.03: 移住する/いじゅうする vi aspect=terminal
  infest.v.01: はびこる object=に place=に aspect=transition
  infest.v.02: はびこる object=に place=に aspect=transition
  infiltrate.v.01: 浸透する/しんとうする object=に aspect=transition
  infiltrate.v.02: 潜入する/せんにゅうする object=に aspect=terminal
  interpose.v.01: 間に入る/あいだにはいる vi
  interpose.v.02: 差し挟む/さしはさむ
  interpose.v.03: 差し挟む/さしはさむ
  intersect.v.01: 交差する/こうさする object=と aspect=result
  intrude.v.01: 押しかける/おしかける object=に aspect=terminal
  intrude.v.02: 侵入する/しんにゅうする object=に place=に aspect=terminal
  jam.v.01: 押し寄せる/おしよせる vi
  jam.v.02: 押し込む/おしこむ
  jam.v.03: 挟む/はさむ place=に intransitive=挟まる/はさまる+place=に aspect=transition
  jam.v.04: 妨害する/ぼうがいする clause=の
  jam.v.05: 詰まる/つまる vi place=に transitive=詰める/つめる aspect=transition
  jam.v.06: 詰め込む/つめこむ
  jam.v.07: ふさぐ intransitive=ふさがる aspect=transition
  jog.v.04: ジョギングする vi
  jostle.v.01: 押しのける/おしのける
  jump.v.01: [跳ぶ/とぶ vi, 急上昇する/きゅうじょうしょうする vi aspect=terminal collocate]
  jump.v.02: 跳び上がる/とびあがる vi
  jump.v.03: 飛びかかる/とびかかる object=に
  jump.v.04: 急増する/きゅうぞうする vi aspect=transition
  jump.v.06: 飛びつく/とびつく object=に
  jump_off.v.02: 飛び降りる/とびおりる vi
  kayak.v.01: カヤックをこぐ vi
  keel_over.v.01: 倒れる/たおれる vi
  knock_over.v.01: 倒す/たおす intransitive=倒れる/たおれる aspect=transition
  lag.v.01: 遅れる/おくれる vi transitive=遅らせる/おくらせる aspect=transition
  lam.v.01: 逃げる/にげる vi transitive=逃がす/にがす aspect=transition
  land.v.01: 着陸する/ちゃくりくする vi place=に transitive=着陸させる/ちゃくりくさせる aspect=terminal
  land.v.02: 着陸させる/ちゃくりくさせる place=に intransitive=着陸する/ちゃくりくする
  land.v.03: 陥れる/おとしいれる
  land.v.04: 陸揚げする/りくあげする
  land.v.06: 上陸する/じょうりくする vi place=に aspect=terminal
  lapse.v.01: 陥る/おちいる vi place=に aspect=terminal
  lapse.v.02: 失効する/しっこうする vi aspect=terminal
  lead.v.01: [導く/みちびく, 送る/おくる collocate]
  lead.v.02: つながる object=に aspect=transition
  lead.v.03: つながる object=に aspect=transition
  lead.v.04: 先導する/せんどうする
  lead.v.05: 導く/みちびく
  lead.v.06: 通じる/つうじる vi aspect=result stative
  lead.v.07: 率いる/ひきいる aspect=result
  lead.v.08: リードする
  lead.v.09: つながる object=に aspect=transition
  lead.v.10: 指揮する/しきする
  leak.v.01: 漏らす/もらす clause=と intransitive=漏れる/もれる aspect=transition
  leak.v.02: 漏れる/もれる vi transitive=漏らす/もらす aspect=transition
  leak.v.03: [漏れる/もれる vi transitive=漏らす/もらす aspect=transition, 雨漏りする/あまもりする vi collocate]
  leak.v.04: 漏れる/もれる vi transitive=漏らす/もらす aspect=transition
  lean.v.01: 傾く/かたむく vi transitive=傾ける/かたむける aspect=transition
  lean.v.02: 立てかける/たてかける place=に
  lean.v.03: 傾く/かたむく vi transitive=傾ける/かたむける aspect=transition
  lean.v.04: 頼る/たよる object=に
  lean_back.v.01: 後ろにもたれる/うしろにもたれる vi aspect=result
  leap.v.01: 跳ぶ/とぶ vi
  leap.v.02: 飛躍する/ひやくする vi
  leave.v.01:
    - 出る/でる object=を source=を aspect=terminal
    - 去る/さる object=を source=を aspect=terminal collocate
    - 辞める/やめる aspect=terminal collocate
    - 残す/のこす place=に intransitive=残る/のこる+place=に aspect=transition collocate
    - 置き忘れる/おきわすれる place=に aspect=terminal collocate
    - 別れる/わかれる object=と aspect=terminal collocate
    - 出発する/しゅっぱつする object=を source=を aspect=terminal collocate
    - 置く/おく collocate
  leave.v.02: [残す/のこす place=に intransitive=残る/のこる+place=に, 置いていく/おいていく place=に collocate]
  leave.v.03: する complement=に
  leave.v.04: 放っておく/ほうっておく
  leave.v.05:
    - 出る/でる object=を source=を
    - 去る/さる object=を source=を collocate
    - 別れる/わかれる object=と collocate
    - 出発する/しゅっぱつする object=を source=を collocate
  leave.v.06: 残す/のこす place=に intransitive=残る/のこる+place=に aspect=transition
  leave.v.07: 残す/のこす place=に intransitive=残る/のこる+place=に aspect=transition
  leave.v.08: 辞める/やめる aspect=terminal
  leave.v.09: 任せる/まかせる
  leave.v.10: 残す/のこす place=に intransitive=残る/のこる+place=に aspect=transition
  leave.v.12: 残す/のこす place=に intransitive=残る/のこる+place=に aspect=transition
  leave.v.14: 置き忘れる/おきわすれる place=に aspect=terminal
  leave_behind.v.01: 置き去りにする/おきざりにする place=に aspect=terminal
  leave_behind.v.02: 残す/のこす place=に intransitive=残る/のこる+place=に aspect=transition
  let_down.v.01: 下ろす/おろす
  let_down.v.02: 失望させる/しつぼうさせる intransitive=失望する/しつぼうする
  lie_down.v.01: 横になる/よこになる vi place=に aspect=terminal
  lift.v.01:
    - 持ち上げる/もちあげる intransitive=持ち上がる/もちあがる aspect=transition
    - 解除する/かいじょする aspect=terminal collocate
    - 上げる/あげる collocate
    - 晴れる/はれる vi aspect=transition collocate
  lift.v.02: 持ち上げる/もちあげる intransitive=持ち上がる/もちあがる aspect=transition
  lift.v.03: 持ち上げる/もちあげる intransitive=持ち上がる/もちあがる aspect=transition
  lift.v.04: 上がる/あがる vi transitive=上げる/あげる aspect=transition
  lift.v.06: 解除する/かいじょする aspect=terminal
  lift_up.v.01: 持ち上げる/もちあげる intransitive=持ち上がる/もちあがる aspect=transition
  lift_up.v.02: 元気づける/げんきづける
  limp.v.01: 足を引きずる/あしをひきずる vi
  limp.v.02: のろのろ進む/のろのろすすむ vi
  loop.v.01: 輪を描く/わをかく vi
  loop.v.02: 輪にする/わにする
  lower.v.01: 下ろす/おろす
  lower.v.02: 下げる/さげる intransitive=下がる/さがる aspect=transition
  lower.v.03: 下げる/さげる intransitive=下がる/さがる aspect=transition
  lunge.v.01: 突進する/とっしんする vi
  lurch.v.01: よろめく vi
  lurch.v.02: 急に傾く/きゅうにかたむく vi
  lurch.v.03: よろめく vi
  make_way.v.01: 道を空ける/みちをあける object=に
  maneuver.v.01: 操る/あやつる
  maneuver.v.02: 画策する/かくさくする
  march.v.01: 行進する/こうしんする vi place=を
  march.v.02: 行進させる/こうしんさせる intransitive=行進する/こうしんする
  march.v.03: 行進する/こうしんする vi place=を
  march.v.04: デモ行進する/デモこうしんする vi
  march_on.v.01: 進み続ける/すすみつづける vi
  marshal.v.01: 整列させる/せいれつさせる intransitive=整列する/せいれつする
  marshal.v.02: 整理する/せいりする
  marshal.v.03: 結集する/けっしゅうする ergative
  mass.v.01: 集結する/しゅうけつする vi place=に aspect=transition
  meet.v.01:
    - 会う/あう object=に
    - 満たす/みたす aspect=transition collocate
    - 応える/こたえる object=に collocate
    - 間に合う/まにあう object=に aspect=terminal collocate
  meet.v.02: 会う/あう object=に
  meet.v.03: 交わる/まじわる object=と aspect=result
  meet.v.04: [満たす/みたす aspect=transition, 達成する/たっせいする collocate]
  meet.v.05: 集まる/あつまる vi transitive=集める/あつめる aspect=transition
  meet.v.06: 知り合う/しりあう object=と aspect=terminal
  meet.v.07: 出迎える/でむかえる
  meet.v.08: 対戦する/たいせんする object=と
  meet.v.09: 遭う/あう object=に aspect=terminal
  meet.v.10: 遭う/あう object=に aspect=terminal
  meet_up_with.v.01: 落ち合う/おちあう object=と
  migrate.v.01: 移住する/いじゅうする vi aspect=terminal computing=移行する/いこうする
  migrate.v.02: 渡る/わたる vi aspect=terminal
  mill.v.01: うろうろする vi place=を
  mill.v.02: ひく
  mislead.v.01: 惑わす/まどわす
  mislead.v.02: 誤解させる/ごかいさせる intransitive=誤解する/ごかいする
  mount_up.v.01: 馬に乗る/うまにのる vi
  move.v.01: 移動する/いどうする vi
  move.v.02: [動かす/うごかす intransitive=動く/うごく, 移動する/いどうする ergative collocate]
  move.v.03: 動く/うごく vi transitive=動かす/うごかす
  move.v.04: 引っ越す/ひっこす vi aspect=terminal
  move.v.05: 進む/すすむ vi place=を transitive=進める/すすめる aspect=transition
  move.v.06: 動く/うごく vi transitive=動かす/うごかす
  move.v.07: 移動する/いどうする vi
  move.v.08: 動く/うごく vi transitive=動かす/うごかす
  move.v.09: 感動させる/かんどうさせる intransitive=感動する/かんどうする
  move.v.10: 駆り立てる/かりたてる
  move_around.v.02: 動き回る/うごきまわる vi
  move_back.v.01: 下がる/さがる vi transitive=下げる/さげる aspect=transition
  move_in.v.01: 入居する/にゅうきょする vi place=に aspect=terminal
  move_in.v.02: 入ってくる/はいってくる vi aspect=terminal
  move_into.v.01: 入る/はいる object=に place=に transitive=入れる/いれる aspect=terminal
  move_on.v.01: 先へ進む/さきへすすむ vi
  move_out.v.02: 引っ越す/ひっこす vi aspect=terminal
  move_over.v.01: 席を詰める/せきをつめる vi
  move_up.v.01: 昇進する/しょうしんする vi aspect=terminal
  move_up.v.02: 上がる/あがる vi transitive=上げる/あげる aspect=transition
  navigate.v.01: 航行する/こうこうする object=を place=を
  navigate.v.02: 誘導する/ゆうどうする
  near.v.01: 近づく/ちかづく object=に transitive=近づける/ちかづける aspect=transition
  ooze.v.01: にじみ出る/にじみでる vi
  ooze.v.02: にじみ出る/にじみでる vi
  orbit.v.01: 周回する/しゅうかいする object=を
  outdistance.v.01: 引き離す/ひきはなす
  outrun.v.01: 追い抜く/おいぬく aspect=terminal
  overflow.v.01: あふれる vi aspect=transition
  overflow.v.02: あふれる vi aspect=transition
  overhaul.v.01: 追い越す/おいこす aspect=terminal
  overhaul.v.02: 全面的に見直す/ぜんめんてきにみなおす
  overrun.v.01: 制圧する/せいあつする
  overrun.v.02: はびこる object=に place=に aspect=transition
  overstep.v.01: 踏み越える/ふみこえる
  overturn.v.01: ひっくり返る/ひっくりかえる vi transitive=ひっくり返す/ひっくりかえす aspect=transition
  overturn.v.02: ひっくり返す/ひっくりかえす intransitive=ひっくり返る/ひっくりかえる aspect=transition
  overturn.v.03: 覆す/くつがえす intransitive=覆る/くつがえる aspect=terminal
  pace.v.01: 行ったり来たりする/いったりきたりする vi place=を
  paddle.v.01: こぐ
  pan.v.01: パンする vi
  parachute.v.01: パラシュートで降下する/パラシュートでこうかする vi
  parade.v.01: 練り歩く/ねりあるく vi place=を
  parade.v.02: パレードする vi
  part.v.01: 別れる/わかれる object=と aspect=terminal
  part.v.02: 別れる/わかれる object=と aspect=terminal
  pass.v.01:
    - 通る/とおる object=を place=を transitive=通す/とおす
    - 合格する/ごうかくする object=に aspect=terminal collocate
    - 可決する/かけつする aspect=terminal collocate
    - 渡す/わたす collocate
    - 過ごす/すごす collocate
    - 追い越す/おいこす aspect=terminal collocate
    - 過ぎる/すぎる vi aspect=transition collocate
    - 成立する/せいりつする vi aspect=terminal collocate
  pass.v.02: 通り過ぎる/とおりすぎる object=を place=を aspect=terminal
  pass.v.03: 可決する/かけつする aspect=terminal
  pass.v.04: 過ぎる/すぎる vi aspect=transition
  pass.v.05: 渡す/わたす
  pass.v.07: 追い越す/おいこす aspect=terminal
  pass.v.08: 起こる/おこる vi aspect=terminal
  pass.v.09:
    - 通過する/つうかする object=を aspect=terminal
    - 成立する/せいりつする vi aspect=terminal collocate
  pass.v.10: 過ごす/すごす
  pass.v.12: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  pass.v.13:
    - 消える/きえる vi transitive=消す/けす aspect=terminal
    - 過ぎる/すぎる vi aspect=terminal collocate
  pass.v.14: 合格する/ごうかくする object=に aspect=terminal
  pass.v.18: 渡す/わたす
  pass.v.20: パスする
  pass_by.v.01: 通り過ぎる/とおりすぎる object=を place=を aspect=terminal
  pass_through.v.01: 通り抜ける/とおりぬける object=を
  pass_through.v.02: 通す/とおす intransitive=通る/とおる
  pass_through.v.03: 突破する/とっぱする
  peak.v.01: ピークに達する/ピークにたっする vi
  pedal.v.01: こぐ
  pick_up.v.01:
    - 拾う/ひろう
    - 迎えに行く/むかえにいく object=を collocate
    - 取る/とる collocate
    - 受け取る/うけとる recipient=から aspect=terminal collocate
    - 身につける/みにつける collocate
  pick_up.v.02: 手に取る/てにとる
  pick_up.v.03: 迎えに行く/むかえにいく object=を
  pick_up.v.04: 受け取る/うけとる recipient=から aspect=terminal
  pick_up.v.05: [覚える/おぼえる aspect=terminal, 身につける/みにつける collocate]
  pick_up.v.06: 増す/ます ergative aspect=transition
  pick_up.v.08: 買う/かう
  pick_up.v.09: 受信する/じゅしんする
  pick_up.v.13: 上向く/うわむく vi aspect=transition
  pilot.v.01: 操縦する/そうじゅうする
  pilot.v.02: 誘導する/ゆうどうする
  plod.v.01: とぼとぼ歩く/とぼとぼあるく vi place=を
  poise.v.01: 静止する/せいしする vi aspect=result
  poise.v.02: 身構える/みがまえる vi aspect=result
  pop.v.01: 飛び出る/とびでる vi aspect=terminal
  pop.v.03: はじける vi aspect=terminal
  pop.v.05: 割る/わる intransitive=割れる/われる aspect=transition
  pop.v.06: ひょっこり現れる/ひょっこりあらわれる vi place=に aspect=terminal
  pop_in.v.01: 立ち寄る/たちよる object=に place=に aspect=terminal
  position.v.01: 配置する/はいちする place=に
  position.v.02: 配置する/はいちする place=に
  pounce.v.01: 飛びかかる/とびかかる object=に
  pour.v.01:
    - 注ぐ/そそぐ place=に
    - つぐ collocate
    - かける collocate
  pour.v.02: なだれ込む/なだれこむ vi
  pour.v.03: [注ぐ/そそぐ place=に, 入れる/いれる collocate]
  pour.v.04: 流れ出る/ながれでる vi
  pour.v.05: つぎ込む/つぎこむ
  prance.v.01: 気取って歩く/きどってあるく vi
  prance.v.02: 跳ね回る/はねまわる vi
  press_on.v.01: 先へ進む/さきへすすむ vi
  prostrate.v.01: ひれ伏す/ひれふす vi aspect=result
  prowl.v.01: うろつく object=を place=を
  prowl.v.02: うろつく object=を place=を
  pull_away.v.01: 離れる/はなれる vi
  pull_out.v.01: 撤退する/てったいする vi aspect=transition
  pull_out.v.02: [取り出す/とりだす, 抜く/ぬく collocate]
  pull_out.v.03: 引き抜く/ひきぬく
  pull_over.v.01: 車を路肩に寄せる/くるまをろかたによせる vi
  pull_up.v.01: 止まる/とまる vi place=に aspect=result
  pulse.v.01: 脈打つ/みゃくうつ vi
  purl.v.02: さらさら流れる/さらさらながれる vi
  purl.v.03: 裏編みする/うらあみする
  push.v.01: [押す/おす, プッシュする collocate]
  push.v.02: 促す/うながす object=に clause=よう
  push.v.03: 売り込む/うりこむ
  push.v.04: 努力する/どりょくする vi clause=よう
  push.v.05: 押す/おす
  push.v.07: 推し進める/おしすすめる
  push_aside.v.01: 押しのける/おしのける
  push_aside.v.02: 退ける/しりぞける
  push_up.v.01: 押し上げる/おしあげる
  push_up.v.02: 押し上げる/おしあげる
  quake.v.01: 震える/ふるえる vi
  quake.v.02: 揺れる/ゆれる vi transitive=揺らす/ゆらす
  quiver.v.01: 震える/ふるえる vi
  quiver.v.02: 震える/ふるえる vi
  race.v.01: 疾走する/しっそうする vi place=を
  race.v.02: 競走する/きょうそうする object=と
  rack.v.02: 苦しめる/くるしめる
  rake.v.01: 熊手でならす/くまででならす
  rake.v.02: 熊手でならす/くまででならす
  rake.v.05: かき集める/かきあつめる
  re-enter.v.01: 再び入る/ふたたびはいる object=に aspect=terminal
  reach.v.01:
    - 着く/つく object=に place=に aspect=terminal
    - 達する/たっする object=に aspect=terminal collocate
    - 届く/とどく object=に transitive=届ける/とどける aspect=terminal collocate
    - 進出する/しんしゅつする object=に collocate
  reach.v.02: 達する/たっする object=に aspect=terminal
  reach.v.03: 手を伸ばす/てをのばす object=に
  reach.v.04: 連絡する/れんらくする object=に clause=と
  reach.v.05: [到達する/とうたつする object=に aspect=terminal, 達成する/たっせいする collocate]
  reach.v.06: 届く/とどく object=に transitive=届ける/とどける aspect=terminal
  reach.v.07: 着く/つく object=に place=に aspect=terminal
  rear.v.01: 後ろ脚で立つ/うしろあしでたつ vi
  rear.v.02: 育てる/そだてる intransitive=育つ/そだつ aspect=transition
  rear.v.03: そびえる vi place=に aspect=result stative
  rebound.v.01: 跳ね返る/はねかえる vi
  rebound.v.02: 持ち直す/もちなおす vi aspect=transition
  recede.v.01: 後退する/こうたいする vi
  recede.v.02: 後退する/こうたいする vi
  recoil.v.01: 後ずさりする/あとずさりする vi
  recoil.v.02: 跳ね返る/はねかえる vi
  reconvene.v.01: 再開する/さいかいする ergative aspect=terminal
  reel.v.01: よろめく vi
  reel.v.02: ぐるぐる回る/ぐるぐるまわる vi
  rein_in.v.01: 手綱を引く/たづなをひく object=の
  rein_in.v.02: 抑制する/よくせいする
  relocate.v.01: 移転する/いてんする ergative aspect=terminal
  relocate.v.02: 移転する/いてんする ergative aspect=terminal
  retrace.v.01: たどり直す/たどりなおす
  retrace.v.02: 振り返る/ふりかえる object=を
  retreat.v.01: 後退する/こうたいする vi
  retreat.v.02: 引きこもる/ひきこもる vi aspect=result
  return.v.01:
    - 戻る/もどる vi place=に transitive=戻す/もどす aspect=terminal computing=返す/かえす
    - 返品する/へんぴんする collocate
    - 折り返す/おりかえす collocate
    - 返す/かえす collocate
  return.v.02: 返す/かえす aspect=terminal
  return.v.03: 戻る/もどる vi place=に transitive=戻す/もどす aspect=terminal
  return.v.04: 戻る/もどる vi place=に transitive=戻す/もどす aspect=terminal
  return.v.05: 戻す/もどす place=に intransitive=戻る/もどる+place=に aspect=transition
  return.v.06: 返す/かえす aspect=terminal
  return.v.07: 返す/かえす aspect=terminal
  return.v.08: 言い返す/いいかえす clause=と
  return.v.09: 戻る/もどる vi place=に transitive=戻す/もどす aspect=terminal
  return.v.10: 返金する/へんきんする
  revolve.v.01: 回転する/かいてんする vi transitive=回転させる/かいてんさせる
  revolve.v.02: 公転する/こうてんする vi
  ride.v.01: 乗る/のる object=に place=に transitive=乗せる/のせる aspect=transition
  ride.v.02: 乗る/のる object=に place=に transitive=乗せる/のせる aspect=transition
  ride_away.v.01: 走り去る/はしりさる vi aspect=terminal
  ripple.v.01: 波立つ/なみだつ vi
  ripple.v.02: さらさら流れる/さらさらながれる vi
  rise.v.01:
    - 上がる/あがる vi transitive=上げる/あげる aspect=transition
    - 昇る/のぼる vi place=に aspect=transition collocate
    - 立ち上る/たちのぼる vi collocate
    - 増える/ふえる vi transitive=増やす/ふやす aspect=transition collocate
    - 立ち上がる/たちあがる vi aspect=terminal collocate
    - 増水する/ぞうすいする vi aspect=transition collocate
    - 膨らむ/ふくらむ vi aspect=transition collocate
    - 強まる/つよまる vi aspect=transition collocate
  rise.v.02:
    - 上昇する/じょうしょうする vi aspect=transition
    - 昇る/のぼる vi place=に aspect=transition collocate
    - 立ち上る/たちのぼる vi collocate
    - 増える/ふえる vi transitive=増やす/ふやす aspect=transition collocate
    - 立ち上がる/たちあがる vi aspect=terminal collocate
    - 増水する/ぞうすいする vi aspect=transition collocate
    - 膨らむ/ふくらむ vi aspect=transition collocate
  rise.v.03: 立ち上がる/たちあがる vi aspect=terminal
  rise.v.04: そびえる vi place=に aspect=result stative
  rise.v.05: 浮かぶ/うかぶ vi place=に transitive=浮かべる/うかべる aspect=transition
  rise.v.06: 生じる/しょうじる vi aspect=transition
  rise.v.07: 出世する/しゅっせする vi aspect=transition
  rise.v.08: 上がる/あがる vi transitive=上げる/あげる aspect=transition
  rise.v.09: 高まる/たかまる vi transitive=高める/たかめる aspect=transition
  rise.v.10: 起きる/おきる vi transitive=起こす/おこす aspect=terminal
  rise_up.v.01: 浮上する/ふじょうする vi aspect=transition
  rise_up.v.02: 蜂起する/ほうきする vi aspect=terminal
  roam.v.01: 歩き回る/あるきまわる object=を place=を
  rock.v.01: 揺れる/ゆれる vi transitive=揺らす/ゆらす
  rock.v.02: 揺らす/ゆらす intransitive=揺れる/ゆれる
  roll.v.01:
    - 転がる/ころがる vi transitive=転がす/ころがす
    - 振る/ふる collocate
    - まくる collocate
  roll.v.02: 進む/すすむ vi place=を transitive=進める/すすめる aspect=transition
  roll.v.03: うねる vi godan
  roll.v.04: 延ばす/のばす
  roll.v.05: とどろく vi
  roll.v.06: 巻く/まく
  roll.v.08: 丸める/まるめる
  roll_over.v.01: 転がる/ころがる vi transitive=転がす/ころがす
  roll_over.v.02: 借り換える/かりかえる
  romp.v.01: はしゃぎ回る/はしゃぎまわる vi
  rotate.v.01: 回転する/かいてんする vi transitive=回転させる/かいてんさせる
  rotate.v.02: 交代する/こうたいする object=と
  rotate.v.03: 交代する/こうたいする object=と
  round.v.01: 回る/まわる object=を
  round.v.02: 丸める/まるめる
  rouse.v.01: 奮起する/ふんきする vi
  rouse.v.02: 追い立てる/おいたてる
  route.v.02: 転送する/てんそうする
  rove.v.01: 放浪する/ほうろうする vi place=を
  row.v.01: こぐ
  ruffle.v.01: 波立たせる/なみだたせる
  ruffle.v.02: いら立たせる/いらだたせる
  run.v.01:
    - 走る/はしる vi place=を computing=実行する/じっこうする+intransitive=動く/うごく
    - 経営する/けいえいする collocate
    - 実行する/じっこうする collocate
    - 運営する/うんえいする collocate
    - 行う/おこなう collocate
    - 流れる/ながれる vi place=を transitive=流す/ながす collocate
    - 動く/うごく vi transitive=動かす/うごかす collocate
    - 運行する/うんこうする vi collocate
    - 動かす/うごかす collocate
  run.v.02: 逃げる/にげる vi transitive=逃がす/にがす aspect=transition
  run.v.03: 通る/とおる vi place=を aspect=result stative
  run.v.04: 経営する/けいえいする
  run.v.06: 流れる/ながれる vi place=を transitive=流す/ながす
  run.v.07: 動く/うごく vi transitive=動かす/うごかす
  run.v.08: 及ぶ/およぶ object=に aspect=result
  run.v.09: 立候補する/りっこうほする object=に aspect=terminal
  run.v.10: 流す/ながす intransitive=流れる/ながれる
  run.v.13: 動く/うごく vi transitive=動かす/うごかす
  run.v.15: 動かす/うごかす intransitive=動く/うごく
  run.v.20: 掲載する/けいさいする place=に
  run.v.21: 実行する/じっこうする
  run.v.30: 続く/つづく vi transitive=続ける/つづける
  run_across.v.01: 出くわす/でくわす object=に aspect=terminal
  run_around.v.01: 走り回る/はしりまわる vi place=を
  run_away.v.01: 逃げる/にげる vi transitive=逃がす/にがす aspect=transition
  run_away.v.02: 逃げる/にげる vi transitive=逃がす/にがす aspect=transition
  run_off.v.01: 逃げ出す/にげだす vi aspect=terminal
  run_off.v.02: 走り去る/はしりさる vi aspect=terminal
  run_off.v.03: 追い払う/おいはらう
  rush.v.01: 急ぐ/いそぐ vi
  rush.v.03: せかす clause=よう
  rush.v.04: 急ぐ/いそぐ vi
  rush_off.v.01: 急いで去る/いそいでさる vi source=を aspect=terminal
  rush_out.v.01: 飛び出す/とびだす vi aspect=terminal
  sag.v.01: たるむ vi aspect=transition
  sail.v.01: 航海する/こうかいする object=を place=を
  sail.v.02: 滑るように進む/すべるようにすすむ vi
  sail.v.03: 航海する/こうかいする object=を place=を
  scamper.v.01: 駆け回る/かけまわる vi place=を
  scatter.v.01: 追い散らす/おいちらす intransitive=散る/ちる aspect=transition
  scatter.v.02: 散らばる/ちらばる vi place=に aspect=transition
  scatter.v.03: まき散らす/まきちらす place=に intransitive=散らばる/ちらばる+place=に aspect=transition
  scatter.v.04: まく place=に
  scoot.v.01: 駆け出す/かけだす vi aspect=terminal
  scramble.v.01: 慌てて動く/あわててうごく vi
  scramble.v.02: よじ登る/よじのぼる object=に
  scurry.v.01: ちょこちょこ走る/ちょこちょこはしる vi
  scuttle.v.01: ちょこちょこ走る/ちょこちょこはしる vi
  seep.v.01: 染み出す/しみだす vi aspect=transition
  send.v.01: 行かせる/いかせる
  send.v.02:
    - 送る/おくる
    - 派遣する/はけんする collocate
    - 行かせる/いかせる collocate
    - 出す/だす collocate
  send.v.03: 送る/おくる
  send.v.04: 送る/おくる
  send.v.05: 派遣する/はけんする
  send.v.06: 送る/おくる
  send_on.v.01: 転送する/てんそうする
  settle.v.01: 落ち着く/おちつく vi place=に aspect=transition
  settle.v.02: [解決する/かいけつする ergative aspect=terminal, 清算する/せいさんする collocate]
  settle.v.03: 和解する/わかいする object=と aspect=terminal
  settle.v.04: 定住する/ていじゅうする vi place=に aspect=result
  settle.v.05: 和解する/わかいする object=と aspect=terminal
  settle.v.06: 沈む/しずむ vi place=に transitive=沈める/しずめる aspect=transition
  settle_down.v.01: 落ち着く/おちつく vi place=に aspect=transition
  settle_down.v.02: 落ち着く/おちつく vi place=に aspect=transition
  settle_down.v.03: 落ち着く/おちつく vi place=に aspect=transition
  shadow.v.01: 尾行する/びこうする
  shadow.v.02: 影を落とす/かげをおとす object=に
  shake.v.01:
    - 振る/ふる
    - 揺らす/ゆらす intransitive=揺れる/ゆれる collocate
    - 握る/にぎる aspect=transition collocate
    - 震える/ふるえる vi collocate
  shake.v.02: 震える/ふるえる vi
  shake.v.03: 揺れる/ゆれる vi transitive=揺らす/ゆらす
  shake.v.04: 揺れる/ゆれる vi transitive=揺らす/ゆらす
  shake.v.05: 揺るがす/ゆるがす
  shake.v.06: 動揺させる/どうようさせる intransitive=動揺する/どうようする
  shake_off.v.01: 振り払う/ふりはらう
  shake_off.v.02: 振り切る/ふりきる
  shamble.v.01: よろよろ歩く/よろよろあるく vi
  shimmy.v.01: 揺れる/ゆれる vi transitive=揺らす/ゆらす
  ship.v.01: 出荷する/しゅっかする
  shiver.v.01: 身震いする/みぶるいする vi
  shiver.v.02: 震える/ふるえる vi
  shoo_away.v.01: 追い払う/おいはらう
  shoot_down.v.02: 撃墜する/げきついする aspect=terminal
  shove.v.01: 押しのける/おしのける
  shove.v.02: 突き飛ばす/つきとばす
  shrink_back.v.01: 尻込みする/しりごみする vi
  shuffle.v.01: 足を引きずって歩く/あしをひきずってあるく vi
  shuffle.v.03: シャッフルする
  shuttle.v.01: 往復する/おうふくする vi place=を
  sidle.v.01: にじり寄る/にじりよる vi
  sidle.v.02: 横に歩く/よこにあるく vi
  sift.v.02: ふるいにかける
  sink.v.01: 沈む/しずむ vi place=に transitive=沈める/しずめる aspect=transition
  sink.v.02: 沈める/しずめる place=に intransitive=沈む/しずむ+place=に aspect=transition
  sink.v.03: 陥る/おちいる vi place=に aspect=terminal
  sink.v.04: 沈む/しずむ vi place=に transitive=沈める/しずめる aspect=transition
  sit_down.v.01: 座る/すわる vi place=に aspect=terminal
  sit_down.v.02: 座らせる/すわらせる place=に
  sit_down.v.03: 座る/すわる vi place=に aspect=result
  skedaddle.v.01: 逃げ出す/にげだす vi aspect=terminal
  skid.v.01: スリップする vi
  skim.v.01: 滑走する/かっそうする vi place=を
  skim.v.02: かすめる
  sled.v.01: そりで滑る/そりですべる vi
  slide.v.01: 滑る/すべる vi place=を transitive=滑らせる/すべらせる
  slide.v.02: 滑り込む/すべりこむ vi aspect=terminal
  slide.v.03: 滑る/すべる vi place=を transitive=滑らせる/すべらせる
  slink.v.01: こそこそ歩く/こそこそあるく vi
  slip.v.01: 忍び込む/しのびこむ vi aspect=terminal
  slip.v.02: 滑り込ませる/すべりこませる
  slip.v.03: 滑る/すべる vi
  slip.v.04: 悪化する/あっかする vi aspect=transition
  slip.v.05: 滑る/すべる vi
  slip.v.06: 間違える/まちがえる aspect=terminal
  slip.v.07: こっそり渡す/こっそりわたす
  slip_away.v.01: 抜け出す/ぬけだす vi source=を aspect=terminal
  slip_away.v.02: 過ぎ去る/すぎさる vi aspect=transition
  slither.v.01: はう vi place=を
  slump.v.01: うなだれる vi aspect=result
  slump.v.02: 倒れ込む/たおれこむ vi aspect=terminal
  slump.v.03: 落ち込む/おちこむ vi aspect=transition
  snake.v.01: 蛇行する/だこうする vi
  snake.v.02: 蛇行する/だこうする vi
  sneak.v.01: こっそり動く/こっそりうごく vi
  sneak.v.02: こっそり持ち込む/こっそりもちこむ
  sneak_off.v.01: 抜け出す/ぬけだす vi source=を aspect=terminal
  sneak_up.v.01: 忍び寄る/しのびよる object=に
  snowboard.v.01: スノーボードをする vi
  soar.v.01: 急騰する/きゅうとうする vi aspect=transition
  soar.v.03: 舞い上がる/まいあがる vi
  somersault.v.01: 宙返りする/ちゅうがえりする vi
  space.v.01: 間隔を空ける/かんかくをあける object=の
  speed.v.01: 疾走する/しっそうする vi place=を
  speed.v.02: 加速する/かそくする ergative aspect=transition
  speed.v.03: 疾走する/しっそうする vi place=を
  speed.v.04: スピード違反をする/スピードいはんをする vi
  spill_out.v.01: あふれ出る/あふれでる vi
  spin.v.01: 回転する/かいてんする vi transitive=回転させる/かいてんさせる
  spin.v.03: 回す/まわす intransitive=回る/まわる
  spin.v.05: 張る/はる
  spin.v.06: 紡ぐ/つむぐ
  spin_around.v.01: くるりと回る/くるりとまわる vi
  spiral.v.01: らせんを描く/らせんをえがく vi
  spiral.v.02: らせんを描く/らせんをえがく vi
  spout.v.01: 噴き出す/ふきだす vi
  spout.v.02: まくし立てる/まくしたてる clause=と
  spread_out.v.01: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  spread_out.v.02: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  spring.v.01: 跳ねる/はねる vi
  spring.v.02: 生まれる/うまれる vi aspect=terminal
  spring.v.03: 跳ね返る/はねかえる vi
  spring.v.04: 生まれる/うまれる vi aspect=terminal
  sprint.v.01: 全力疾走する/ぜんりょくしっそうする vi
  squirm.v.01: 身をよじる/みをよじる vi godan
  stagger.v.01: よろめく vi
  stagger.v.02: よろめく vi
  stagger.v.03: ずらす intransitive=ずれる aspect=transition
  stalk.v.01: 大股で歩く/おおまたであるく vi
  stalk.v.02: 付きまとう/つきまとう object=に
  stamp.v.01: 踏み鳴らす/ふみならす
  stamp.v.02: 判を押す/はんをおす object=に
  stamp.v.04: 切手を貼る/きってをはる object=に
  stampede.v.01: 暴走させる/ぼうそうさせる intransitive=暴走する/ぼうそうする
  stand_still.v.01: じっとする vi aspect=result
  stand_up.v.01: 立ち上がる/たちあがる vi aspect=terminal
  stand_up.v.02: 持ちこたえる/もちこたえる vi
  stand_up.v.03: 立てる/たてる
  stand_up.v.04: 立つ/たつ vi place=に transitive=立てる/たてる aspect=result
  stand_up.v.05: 擁護する/ようごする
  start_up.v.01: 起動する/きどうする ergative aspect=terminal
  start_up.v.02: 立ち上げる/たちあげる
  stay_put.v.01: とどまる vi place=に aspect=result
  steam.v.01: 航行する/こうこうする vi place=を
  steam.v.02: 湯気を立てる/ゆげをたてる vi
  steam.v.06: 蒸す/むす
  steer.v.01: 操縦する/そうじゅうする
  steer.v.02: 向かう/むかう object=に
  steer.v.03: 導く/みちびく
  step.v.01: 踏み出す/ふみだす vi
  step.v.02: 踏む/ふむ
  step_forward.v.01: 進み出る/すすみでる vi
  step_on.v.01: 踏む/ふむ
  step_out.v.01: 席を外す/せきをはずす vi aspect=terminal
  stir.v.01: かき混ぜる/かきまぜる
  stir.v.02: 身動きする/みうごきする vi
  stir.v.03: かき立てる/かきたてる
  stir.v.04: 揺さぶる/ゆさぶる
  stir.v.05: 揺さぶる/ゆさぶる
  stir.v.07: 身動きする/みうごきする vi
  stir.v.08: かき混ぜる/かきまぜる
  stomp.v.01: どしどし歩く/どしどしあるく vi
  stoop.v.01: かがむ vi aspect=result
  stoop.v.02: 身を落とす/みをおとす vi
  stop.v.01:
    - 止まる/とまる vi transitive=止める/とめる aspect=terminal
    - やむ vi aspect=terminal collocate
  stop.v.02: [やめる clause=の aspect=terminal, 止める/とめる collocate]
  stop.v.03: 止める/とめる clause=の intransitive=止まる/とまる aspect=terminal
  stop.v.04: 立ち寄る/たちよる object=に place=に aspect=terminal
  stop.v.05: 止める/とめる clause=の intransitive=止まる/とまる aspect=terminal
  stop.v.06: 中断する/ちゅうだんする ergative aspect=terminal
  stop.v.07: 食い止める/くいとめる
  stop.v.08: 止める/とめる clause=の intransitive=止まる/とまる aspect=terminal
  stop.v.09: 終わる/おわる vi transitive=終える/おえる aspect=terminal
  straggle.v.01: はぐれる vi aspect=terminal
  straggle.v.02: 散らばる/ちらばる object=に aspect=result
  straighten.v.01: まっすぐになる vi transitive=まっすぐにする aspect=transition
  straighten.v.02: まっすぐにする intransitive=まっすぐになる aspect=transition
  straighten.v.03: 背筋を伸ばす/せすじをのばす vi
  straighten.v.04: 整える/ととのえる intransitive=整う/ととのう aspect=transition
  straighten_up.v.01: 背筋を伸ばす/せすじをのばす vi
  stray.v.01: さまよう vi place=を
  stray.v.02: はぐれる vi aspect=terminal
  streak.v.01: 疾走する/しっそうする vi place=を
  stream.v.01: なびく vi
  stream.v.02: 流れる/ながれる vi place=を transitive=流す/ながす
  stream.v.03: なだれ込む/なだれこむ vi
  stretch_out.v.01: 伸ばす/のばす intransitive=伸びる/のびる aspect=transition
  stretch_out.v.02: 寝そべる/ねそべる vi godan place=に aspect=result
  stretch_out.v.03: 差し出す/さしだす
  stroll.v.01: 散歩する/さんぽする vi place=を
  strut.v.01: 気取って歩く/きどってあるく vi
  stumble.v.01: よろめく vi
  stumble.v.02: つまずく object=に aspect=terminal
  stumble.v.03: 出くわす/でくわす object=に aspect=terminal
  submerge.v.01: 沈む/しずむ vi place=に transitive=沈める/しずめる aspect=transition
  submerge.v.02: 水没させる/すいぼつさせる intransitive=水没する/すいぼつする aspect=transition
  surf.v.02: 見て回る/みてまわる
  surge.v.01: 押し寄せる/おしよせる vi
  surge.v.02: 急増する/きゅうぞうする vi aspect=transition
  surge.v.03: 押し寄せる/おしよせる vi
  surge.v.04: うねる vi godan
  swagger.v.01: 威張って歩く/いばってあるく vi
  sway.v.01: 揺れる/ゆれる vi transitive=揺らす/ゆらす
  sway.v.02: 揺れる/ゆれる vi transitive=揺らす/ゆらす
  sway.v.03: 動かす/うごかす intransitive=動く/うごく
  sweep.v.01: 吹き抜ける/ふきぬける object=を
  sweep.v.02: さっと動く/さっとうごく vi
  sweep.v.03: 掃く/はく
  sweep.v.04: 巻き込む/まきこむ
  sweep.v.05: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  sweep.v.06: 掃く/はく
  swerve.v.01: 急に曲がる/きゅうにまがる vi
  swim.v.01: 泳ぐ/およぐ vi
  swing.v.01: 振る/ふる
  swing.v.02: 揺れる/ゆれる vi transitive=揺らす/ゆらす
  swing.v.03: 向きを変える/むきをかえる vi
  swing.v.04: 左右する/さゆうする
  swing.v.05: 振る/ふる
  swing.v.06: ぶら下がる/ぶらさがる vi place=に transitive=ぶら下げる/ぶらさげる aspect=result
  swing.v.07: 振る/ふる
  swing.v.08: 変動する/へんどうする vi
  swing_around.v.01: 振り向く/ふりむく vi aspect=terminal
  swirl.v.01: 渦巻く/うずまく vi
  swirl.v.02: 渦巻く/うずまく vi
  swivel.v.01: 回転する/かいてんする vi transitive=回転させる/かいてんさせる
  swoop.v.01: 急降下する/きゅうこうかする vi
  swoop.v.02: 急降下する/きゅうこうかする vi
  tail.v.01: 尾行する/びこうする
  take_back.v.01: 返す/かえす aspect=terminal
  take_back.v.02: 取り戻す/とりもどす aspect=terminal
  take_down.v.01: 下ろす/おろす
  take_down.v.02: けなす
  take_leave.v.01: 別れを告げる/わかれをつげる object=に
  take_off.v.01: 出発する/しゅっぱつする vi aspect=terminal
  take_off.v.02: 外す/はずす intransitive=外れる/はずれる aspect=transition
  take_off.v.03: 離陸する/りりくする vi source=を aspect=terminal
  take_off.v.04: 休む/やすむ object=を
  take_off.v.07: 軌道に乗る/きどうにのる vi aspect=terminal
  take_the_floor.v.01: 踊り始める/おどりはじめる vi
  take_the_floor.v.02: 発言する/はつげんする vi clause=と
  taxi.v.01: 地上走行する/ちじょうそうこうする vi
  taxi.v.02: タクシーで行く/タクシーでいく vi
  teeter.v.01: ぐらつく vi
  thread.v.01: 縫って進む/ぬってすすむ object=を
  thread.v.02: 糸を通す/いとをとおす object=に
  thrust.v.01: 突き出す/つきだす
  thrust.v.02: 突っ込む/つっこむ
  thrust.v.03: 突進する/とっしんする vi
  thrust.v.04: 押し付ける/おしつける
  thrust_out.v.01: 突き出す/つきだす
  thumb.v.01: ヒッチハイクする vi
  thumb.v.02: めくる
  thump.v.01: どきどきする vi
  thump.v.02: どすんと音を立てる/どすんとおとをたてる vi
  thump.v.03: どんとたたく
  thunder.v.01: とどろく vi
  thunder.v.02: 怒鳴る/どなる vi clause=と
  tilt.v.01: 傾く/かたむく vi transitive=傾ける/かたむける aspect=transition
  tilt.v.02: 傾く/かたむく vi transitive=傾ける/かたむける aspect=transition
  tip.v.01: 傾ける/かたむける intransitive=傾く/かたむく aspect=transition
  tip.v.03: チップを渡す/チップをわたす object=に
  tip.v.04: ひっくり返す/ひっくりかえす intransitive=ひっくり返る/ひっくりかえる aspect=transition
  tip.v.05: 傾く/かたむく vi transitive=傾ける/かたむける aspect=transition
  tiptoe.v.01: つま先で歩く/つまさきであるく vi
  toddle.v.01: よちよち歩く/よちよちあるく vi
  tool.v.01: ドライブする vi
  tool.v.02: ドライブする vi
  topple.v.01: 倒れる/たおれる vi transitive=倒す/たおす aspect=transition
  topple.v.02: 倒す/たおす intransitive=倒れる/たおれる aspect=transition
  totter.v.01: ぐらつく vi
  totter.v.02: よろめく vi
  touch_down.v.01: 着陸する/ちゃくりくする vi
  tour.v.01: 巡る/めぐる object=を place=を
  track.v.02: 追跡する/ついせきする
  track.v.03: 追跡する/ついせきする
  trail.v.01: 後れを取る/おくれをとる object=に
  trail.v.02: 追跡する/ついせきする
  trail.v.04: 引きずる/ひきずる
  tramp.v.01: てくてく歩く/てくてくあるく vi place=を
  tramp.v.02: てくてく歩く/てくてくあるく vi place=を
  trample.v.01: 踏みつける/ふみつける
  trample.v.02: 踏みにじる/ふみにじる godan
  transplant.v.01: 移植する/いしょくする
  transport.v.01: 輸送する/ゆそうする
  transport.v.02: 運ぶ/はこぶ
  travel.v.01: 進む/すすむ vi place=を
  travel.v.02: 旅行する/りょこうする vi place=を
  travel.v.03: 旅行する/りょこうする vi place=を
  travel.v.04: 旅する/たびする object=を place=を
  travel.v.05: 移動する/いどうする vi
  travel_to.v.01: 旅行する/りょこうする object=に place=を
  traverse.v.01: 横断する/おうだんする
  traverse.v.02: またがる object=に aspect=result
  tread.v.01: 踏む/ふむ
  tread.v.02: 踏みつける/ふみつける
  tread.v.03: 踏みつぶす/ふみつぶす
  tread_on.v.01: 踏む/ふむ
  trek.v.01: トレッキングをする vi
  tremble.v.01: 震える/ふるえる vi
  trickle.v.01: ちょろちょろ流れる/ちょろちょろながれる vi
  trip.v.01: つまずく object=に aspect=terminal
  trip.v.02: つまずかせる
  trip_up.v.02: つまずかせる
  trot.v.01: 小走りする/こばしりする vi
  trot.v.02: 速足で進む/はやあしですすむ vi
  trudge.v.01: とぼとぼ歩く/とぼとぼあるく vi place=を
  trundle.v.01: ごろごろ進む/ごろごろすすむ vi
  tumble.v.01: 転げ落ちる/ころげおちる vi aspect=terminal
  tumble.v.02: 倒す/たおす intransitive=倒れる/たおれる aspect=transition
  tumble.v.03: 転がる/ころがる vi transitive=転がす/ころがす
  tunnel.v.01: トンネルを掘る/トンネルをほる vi
  tunnel.v.02: トンネルを掘る/トンネルをほる vi
  turn.v.01:
    - 曲がる/まがる vi place=を transitive=曲げる/まげる aspect=transition
    - 回す/まわす intransitive=回る/まわる collocate
    - めくる collocate
    - 向ける/むける intransitive=向く/むく aspect=transition collocate
    - 出す/だす collocate
  turn.v.02: なる vi aspect=transition
  turn.v.03: なる vi aspect=transition
  turn.v.04:
    - 回す/まわす intransitive=回る/まわる
    - めくる collocate
    - 曲がる/まがる object=を collocate
    - 向ける/むける intransitive=向く/むく aspect=transition collocate
  turn.v.05: 転じる/てんじる vi aspect=terminal
  turn.v.06: 曲がる/まがる object=を place=を
  turn.v.07: なる vi aspect=transition
  turn.v.09: 回る/まわる object=を
  turn.v.10: [裏返す/うらがえす intransitive=裏返る/うらがえる aspect=transition, めくる collocate]
  turn.v.11: 向ける/むける intransitive=向く/むく aspect=transition
  turn.v.14: [なる vi aspect=transition, 色づく/いろづく vi aspect=transition collocate]
  turn_around.v.01: 振り向く/ふりむく vi aspect=terminal
  turn_around.v.02: 好転する/こうてんする vi aspect=transition
  turn_away.v.01: 顔を背ける/かおをそむける object=から
  turn_away.v.02: そらす intransitive=それる aspect=transition
  turn_away.v.03: 追い返す/おいかえす
  turn_away.v.04: そらす intransitive=それる aspect=transition
  turn_back.v.01: 引き返す/ひきかえす vi aspect=terminal
  turn_back.v.02: 戻る/もどる vi place=に transitive=戻す/もどす aspect=terminal
  turn_back.v.03: 追い返す/おいかえす
  turn_back.v.04: 食い止める/くいとめる
  turn_in.v.02: [引き渡す/ひきわたす, 提出する/ていしゅつする collocate]
  turn_in.v.04: 寝る/ねる vi aspect=result
  twirl.v.01: くるくる回る/くるくるまわる vi
  twirl.v.02: くるくる回す/くるくるまわす
  twist.v.01: 身をよじる/みをよじる vi godan
  twist.v.02:
    - ねじる godan intransitive=ねじれる aspect=transition
    - くじく collocate
  twist.v.03: ひねる
  twist.v.04: ねじる godan intransitive=ねじれる aspect=transition
  twist.v.06: 曲がりくねる/まがりくねる vi godan aspect=result stative
  twist.v.09: ゆがめる
  twist.v.10: ひねる
  usher.v.01: 案内する/あんないする
  vault.v.01: 飛び越える/とびこえる
  veer.v.01: それる object=から
  vibrate.v.01: 振動する/しんどうする vi
  vibrate.v.02: 振動する/しんどうする vi
  waddle.v.01: よたよた歩く/よたよたあるく vi
  wade.v.01: 歩いて渡る/あるいてわたる object=を place=を
  waft.v.01: 漂う/ただよう vi
  wag.v.01: 振る/ふる
  walk.v.01: [歩く/あるく vi place=を, 散歩させる/さんぽさせる collocate]
  walk.v.02: 送る/おくる
  walk.v.03: 四球を選ぶ/しきゅうをえらぶ vi
  walk.v.04: 歩く/あるく vi place=を
  walk.v.05: 歩かせる/あるかせる
  walk_around.v.01: 歩き回る/あるきまわる object=を place=を
  walk_around.v.02: 周りを歩く/まわりをあるく object=の
  walk_off.v.02: 立ち去る/たちさる vi
  walk_out_of.v.01: 退席する/たいせきする object=を aspect=terminal
  wander.v.01: さまよう vi place=を
  well.v.01: 湧く/わく vi
  wend.v.01: 進む/すすむ vi place=を transitive=進める/すすめる aspect=transition
  wheel.v.01: 旋回する/せんかいする vi place=を
  wheel.v.02: 押して運ぶ/おしてはこぶ
  whine.v.01: うなる vi
  whine.v.02: 泣き言を言う/なきごとをいう vi clause=と
  whirl.v.01: ぐるぐる回る/ぐるぐるまわる vi
  whirl.v.02: ぐるぐる回す/ぐるぐるまわす
  whirl.v.03: 渦巻く/うずまく vi
  whirl.v.04: ぐるぐる回る/ぐるぐるまわる vi
  wiggle.v.01: 小刻みに動かす/こきざみにうごかす intransitive=小刻みに動く/こきざみにうごく
  wince.v.01: ひるむ vi aspect=terminal
  wince.v.02: 顔をしかめる/かおをしかめる vi
  wind.v.01: 蛇行する/だこうする vi
  wind.v.02: 曲がりくねる/まがりくねる vi godan aspect=result stative
  wind.v.03: [巻く/まく, 曲がりくねる/まがりくねる vi godan aspect=result stative collocate]
  wing.v.01: 飛ぶ/とぶ vi place=を transitive=飛ばす/とばす
  withdraw.v.01:
    - 撤退する/てったいする vi aspect=transition
    - 引き出す/ひきだす collocate
    - 撤回する/てっかいする aspect=terminal collocate
    - 撤退させる/てったいさせる collocate
  withdraw.v.02: 身を引く/みをひく object=から aspect=terminal
  withdraw.v.03: 引っ込める/ひっこめる intransitive=引っ込む/ひっこむ aspect=transition
  withdraw.v.04: 回収する/かいしゅうする
  withdraw.v.05: 撤回する/てっかいする aspect=terminal
  withdraw.v.06: 引きこもる/ひきこもる vi aspect=result
  wobble.v.01: ぐらつく vi
  wobble.v.02: ぐらつく vi
  wriggle.v.01: 身をくねらせる/みをくねらせる vi
  writhe.v.01: 身もだえする/みもだえする vi
  zigzag.v.01: ジグザグに進む/ジグザグにすすむ vi place=を
  zoom.v.01: 疾走する/しっそうする vi place=を
