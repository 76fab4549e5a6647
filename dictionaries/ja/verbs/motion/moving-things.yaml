# Verbs of moving and steering something.
words:
  advance.v.05: 進める/すすめる intransitive=進む/すすむ aspect=transition
  bring_forward.v.01: 前に出す/まえにだす
  bank.v.01: 傾く/かたむく vi transitive=傾ける/かたむける aspect=transition
  flap.v.03: ばたばたさせる
  blow.v.15: 吹き飛ばす/ふきとばす intransitive=吹き飛ぶ/ふきとぶ aspect=terminal
  convey.v.06: 運ぶ/はこぶ
  bring.v.01:
    - 持ってくる/もってくる place=に aspect=terminal
    - 連れてくる/つれてくる place=に aspect=terminal collocate
    - もたらす collocate
    - 伝える/つたえる intransitive=伝わる/つたわる clause=と collocate
  take.v.07: 持っていく/もっていく place=に
  burrow.v.01: 穴を掘る/あなをほる vi place=に
  tunnel.v.01: トンネルを掘る/トンネルをほる vi
  carry_over.v.02: 持ち越す/もちこす
  dispel.v.01: 払拭する/ふっしょくする
  drive_away.v.01: 追い払う/おいはらう
  drive_off.v.01: 追い払う/おいはらう
  drive_out.v.01: 追い出す/おいだす
  run_off.v.03: 追い払う/おいはらう
  turn_back.v.03: 追い返す/おいかえす
  chin.v.01: 懸垂をする/けんすいをする vi
  circulate.v.03: 配布する/はいふする
  circulate.v.05: 循環させる/じゅんかんさせる intransitive=循環する/じゅんかんする
  corner.v.02: 追い詰める/おいつめる
  pour_out.v.02: 注ぐ/そそぐ
  pour.v.03: [注ぐ/そそぐ place=に, 入れる/いれる collocate]
  depress.v.02: 押し下げる/おしさげる
  despatch.v.01: 派遣する/はけんする
  dispatch.v.01: 派遣する/はけんする
  displace.v.01: 移動させる/いどうさせる intransitive=移動する/いどうする
  divert.v.02: 迂回させる/うかいさせる intransitive=迂回する/うかいする
  draw.v.05: 抜く/ぬく intransitive=抜ける/ぬける aspect=transition
  pull.v.06: 抜く/ぬく intransitive=抜ける/ぬける aspect=transition
  pull_out.v.02: [取り出す/とりだす, 抜く/ぬく collocate, 撤退させる/てったいさせる intransitive=撤退する/てったいする collocate]
  take_out.v.09: 取り出す/とりだす
  draw.v.07: くむ
  drive.v.03: 車で送る/くるまでおくる
  drop.v.01:
    - 落とす/おとす place=に intransitive=落ちる/おちる+place=に aspect=transition
    - 投下する/とうかする collocate
    - 下げる/さげる intransitive=下がる/さがる aspect=transition collocate
    - やめる collocate
    - やむ vi aspect=terminal transitive=落とす/おとす collocate
    - 切れる/きれる vi aspect=terminal transitive=落とす/おとす collocate
    - 断念する/だんねんする clause=こと aspect=terminal collocate
    - 下ろす/おろす collocate
  evacuate.v.03: 避難させる/ひなんさせる intransitive=避難する/ひなんする
  ferry.v.01: 運ぶ/はこぶ
  ferry.v.02: 運ぶ/はこぶ
  flick.v.03: はじく
  float.v.03: 浮かべる/うかべる place=に intransitive=浮かぶ/うかぶ+place=に aspect=transition
  forward.v.01: 転送する/てんそうする
  send_on.v.01: 転送する/てんそうする
  hang.v.04: 垂らす/たらす intransitive=垂れる/たれる aspect=transition
  crowd.v.01: 詰め込む/つめこむ
  herd.v.01: 追い立てる/おいたてる
  boost.v.01: [押し上げる/おしあげる, 高める/たかめる intransitive=高まる/たかまる aspect=transition collocate]
  hike.v.01: 引き上げる/ひきあげる
  hustle.v.01: せき立てる/せきたてる
  convey.v.05: 伝える/つたえる intransitive=伝わる/つたわる clause=と
  carry.v.03: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  transmit.v.02: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  conduct.v.05: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  channel.v.01: 向ける/むける
  jam.v.02: 押し込む/おしこむ
  shove.v.01: 押しのける/おしのける
  land.v.04: 陸揚げする/りくあげする
  direct.v.05: 案内する/あんないする
  guide.v.02: 案内する/あんないする
  lead.v.01: [導く/みちびく, 送る/おくる collocate, 主導する/しゅどうする collocate, 進める/すすめる intransitive=進む/すすむ collocate]
  conduct.v.04: 案内する/あんないする
  take.v.03: 連れていく/つれていく place=に
  raise.v.08: [上げる/あげる intransitive=上がる/あがる aspect=transition, 掲げる/かかげる collocate]
  lift.v.03: 持ち上げる/もちあげる intransitive=持ち上がる/もちあがる aspect=transition
  bring_down.v.01: [下ろす/おろす, 撃墜する/げきついする aspect=terminal collocate]
  get_down.v.02: 下ろす/おろす
  let_down.v.01: 下ろす/おろす
  lower.v.01: 下ろす/おろす
  take_down.v.01: [下ろす/おろす, 削除する/さくじょする aspect=terminal collocate]
  marshal.v.01: 整列させる/せいれつさせる intransitive=整列する/せいれつする
  mislead.v.01: 惑わす/まどわす
  move.v.02: [動かす/うごかす intransitive=動く/うごく, 移動する/いどうする ergative collocate]
  navigate.v.02: 誘導する/ゆうどうする
  pilot.v.02: 誘導する/ゆうどうする
  navigate.v.03: [進む/すすむ vi, 切り抜ける/きりぬける aspect=terminal collocate]
  nose.v.02: ゆっくり進む/ゆっくりすすむ vi
  knock_over.v.01: 倒す/たおす intransitive=倒れる/たおれる aspect=transition
  overturn.v.02: ひっくり返す/ひっくりかえす intransitive=ひっくり返る/ひっくりかえる aspect=transition
  turn_over.v.02: ひっくり返す/ひっくりかえす intransitive=ひっくり返る/ひっくりかえる aspect=transition
  park.v.02: 止める/とめる place=に intransitive=止まる/とまる+place=に aspect=transition
  gather_up.v.01: 拾い上げる/ひろいあげる
  lift_up.v.01: 持ち上げる/もちあげる intransitive=持ち上がる/もちあがる aspect=transition
  pick_up.v.01:
    - 拾う/ひろう
    - 迎えに行く/むかえにいく object=を collocate
    - 取る/とる collocate
    - 受け取る/うけとる recipient=から aspect=terminal collocate
    - 身につける/みにつける collocate
    - 強まる/つよまる vi transitive=拾う/ひろう collocate
  pick_up.v.03: 迎えに行く/むかえにいく object=を
  position.v.01: 配置する/はいちする place=に
  pour.v.01: [注ぐ/そそぐ place=に, つぐ collocate, かける collocate]
  pull_over.v.01: 車を路肩に寄せる/くるまをろかたによせる vi
  pump.v.03: くみ上げる/くみあげる
  push.v.01: [押す/おす, プッシュする collocate, 押し上げる/おしあげる collocate, 推進する/すいしんする collocate]
  force.v.03: 押す/おす
  push_aside.v.01: 押しのける/おしのける
  thrust_out.v.01: 突き出す/つきだす
  push_up.v.01: 押し上げる/おしあげる
  raise.v.02: [上げる/あげる intransitive=上がる/あがる aspect=transition, 掲げる/かかげる collocate]
  bring_up.v.04: 持ち上げる/もちあげる intransitive=持ち上がる/もちあがる aspect=transition
  lift.v.01:
    - 持ち上げる/もちあげる intransitive=持ち上がる/もちあがる aspect=transition
    - 解除する/かいじょする aspect=terminal collocate
    - 上げる/あげる collocate
    - 晴れる/はれる vi aspect=transition transitive=持ち上げる/もちあげる collocate
  elevate.v.02: 持ち上げる/もちあげる intransitive=持ち上がる/もちあがる aspect=transition
  rake.v.01: 熊手でならす/くまででならす
  erect.v.02: 立てる/たてる
  redirect.v.01: 転送する/てんそうする computing=リダイレクトする
  refer.v.04: 紹介する/しょうかいする
  remove.v.05: 移す/うつす intransitive=移る/うつる aspect=transition
  transfer.v.08: 移す/うつす intransitive=移る/うつる aspect=transition
  bring_back.v.01:
    - 持ち帰る/もちかえる aspect=terminal
    - 復活させる/ふっかつさせる intransitive=復活する/ふっかつする aspect=terminal collocate
    - 連れ戻す/つれもどす collocate
  return.v.05: 戻す/もどす place=に intransitive=戻る/もどる+place=に aspect=transition
  take_back.v.01: 返す/かえす aspect=terminal
  rock.v.02: 揺らす/ゆらす intransitive=揺れる/ゆれる
  rouse.v.02: 追い立てる/おいたてる
  rout_out.v.02: 追い出す/おいだす
  route.v.02: 転送する/てんそうする
  scan.v.05: スキャンする
  direct.v.06: 向ける/むける
  send.v.01: 行かせる/いかせる
  settle.v.01: 落ち着く/おちつく vi place=に aspect=transition
  settle_down.v.01: 落ち着く/おちつく vi place=に aspect=transition
  shift.v.02: 移る/うつる vi transitive=移す/うつす aspect=transition
  shoo_away.v.01: 追い払う/おいはらう
  shoot.v.05: 放つ/はなつ
  sink.v.02: 沈める/しずめる place=に intransitive=沈む/しずむ+place=に aspect=transition
  slide.v.03: 滑る/すべる vi place=を transitive=滑らせる/すべらせる
  space.v.01: 間隔を空ける/かんかくをあける object=の
  point.v.04: 向ける/むける
  guide.v.01: 誘導する/ゆうどうする
  head.v.05: 向ける/むける intransitive=向く/むく aspect=transition
  maneuver.v.01: 操る/あやつる
  steer.v.01: 操縦する/そうじゅうする
  manoeuver.v.02: 操る/あやつる
  stir.v.01: かき混ぜる/かきまぜる
  strand.v.02: 座礁させる/ざしょうさせる aspect=terminal intransitive=座礁する/ざしょうする
  suck.v.02: 吸い込む/すいこむ
  swing.v.01: 振る/ふる
  thrust.v.01: 突き出す/つきだす
  squeeze.v.06: 押し込む/おしこむ
  stuff.v.02: 押し込む/おしこむ
  thrust.v.02: 突っ込む/つっこむ
  tip.v.01: 傾ける/かたむける intransitive=傾く/かたむく aspect=transition
  tip.v.04: ひっくり返す/ひっくりかえす intransitive=ひっくり返る/ひっくりかえる aspect=transition
  topple.v.02: 倒す/たおす intransitive=倒れる/たおれる aspect=transition
  tumble.v.02: 倒す/たおす intransitive=倒れる/たおれる aspect=transition
  shift.v.03: 移す/うつす intransitive=移る/うつる aspect=transition
  transfer.v.04: 移す/うつす intransitive=移る/うつる aspect=transition
  transplant.v.01: 移植する/いしょくする
  transfer.v.03: 移植する/いしょくする
  transport.v.01: 輸送する/ゆそうする
  send.v.04: 送る/おくる
  ship.v.01: 出荷する/しゅっかする
  turn.v.04:
    - 回す/まわす intransitive=回る/まわる
    - めくる collocate
    - 曲がる/まがる object=を collocate
    - 向ける/むける intransitive=向く/むく aspect=transition collocate
  turn.v.10: [裏返す/うらがえす intransitive=裏返る/うらがえる aspect=transition, めくる collocate]
  turn_over.v.06: [裏返す/うらがえす intransitive=裏返る/うらがえる aspect=transition, めくる collocate]
  turn.v.11: 向ける/むける intransitive=向く/むく aspect=transition
  usher.v.01: 案内する/あんないする
  show.v.11: 案内する/あんないする
  wash.v.04: 押し流す/おしながす
  wheel.v.02: 押して運ぶ/おしてはこぶ
  wind_up.v.02: 振りかぶる/ふりかぶる vi
