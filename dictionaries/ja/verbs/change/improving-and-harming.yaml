# Verbs of improving, adjusting and harming.
words:
  adjust.v.01: [調整する/ちょうせいする, 調節する/ちょうせつする collocate, 整える/ととのえる intransitive=整う/ととのう aspect=transition collocate]
  affect.v.01: 影響する/えいきょうする object=に
  impact.v.02: 影響する/えいきょうする object=に
  touch.v.06: 影響する/えいきょうする object=に
  bear_on.v.02: 影響する/えいきょうする object=に
  coordinate.v.04: 調整する/ちょうせいする
  improve.v.01:
    - 改善する/かいぜんする ergative aspect=transition
    - 高める/たかめる intransitive=高まる/たかまる aspect=transition collocate
    - 改良する/かいりょうする collocate
    - 良くなる/よくなる vi aspect=transition transitive=改善する/かいぜんする collocate
    - 上達する/じょうたつする vi aspect=transition transitive=改善する/かいぜんする collocate
    - 向上させる/こうじょうさせる intransitive=向上する/こうじょうする collocate
  amend.v.02: 改める/あらためる intransitive=改まる/あらたまる aspect=transition
  better.v.02: 改善する/かいぜんする ergative aspect=transition
  blunt.v.01: 鈍らせる/にぶらせる
  bolster.v.01: 強化する/きょうかする
  break.v.03:
    - 壊す/こわす intransitive=壊れる/こわれる aspect=terminal
    - 割る/わる intransitive=割れる/われる aspect=terminal collocate
    - 折る/おる intransitive=折れる/おれる aspect=terminal collocate
    - 破る/やぶる intransitive=破れる/やぶれる aspect=terminal collocate
    - 切る/きる intransitive=切れる/きれる aspect=terminal collocate
  develop.v.06: 開発する/かいはつする
  burn.v.15: [焦がす/こがす intransitive=焦げる/こげる aspect=transition, やけどする aspect=terminal collocate]
  calibrate.v.01: 校正する/こうせいする
  blacken.v.02: 焦がす/こがす intransitive=焦げる/こげる aspect=transition
  char.v.02: 焦がす/こがす
  complement.v.01: 補う/おぎなう
  confirm.v.03: 固める/かためる intransitive=固まる/かたまる aspect=transition
  corrode.v.01: 腐食させる/ふしょくさせる intransitive=腐食する/ふしょくする
  rust.v.02: さびさせる
  cripple.v.01: まひさせる
  damage.v.01: [損傷する/そんしょうする ergative aspect=terminal, 傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal, 損なう/そこなう collocate]
  dilute.v.01: [薄める/うすめる intransitive=薄まる/うすまる aspect=transition, 弱める/よわめる intransitive=弱まる/よわまる aspect=transition collocate]
  thin.v.03: 薄める/うすめる intransitive=薄まる/うすまる aspect=transition
  dress_up.v.02: 飾り立てる/かざりたてる
  debilitate.v.01: 衰弱させる/すいじゃくさせる intransitive=衰弱する/すいじゃくする
  enhance.v.02: 引き立てる/ひきたてる intransitive=引き立つ/ひきたつ
  enrich.v.01: [豊かにする/ゆたかにする, 濃縮する/のうしゅくする collocate]
  erode.v.02: [浸食する/しんしょくする, 損なう/そこなう collocate]
  fertilize.v.01: 肥料を与える/ひりょうをあたえる object=に
  fertilise.v.02: 肥料を与える/ひりょうをあたえる object=に
  flush.v.05: 流す/ながす
  focus.v.05: ピントを合わせる/ピントをあわせる object=の
  reconcile.v.02: 調和させる/ちょうわさせる intransitive=調和する/ちょうわする
  hurt.v.04: 損なう/そこなう
  impair.v.01: 損なう/そこなう
  straighten_out.v.01: 正す/ただす
  iron_out.v.01: 解決する/かいけつする ergative aspect=terminal
  irradiate.v.03: 照射する/しょうしゃする
  impair.v.02: 損なう/そこなう
  mar.v.01: 損なう/そこなう
  match.v.05: 合わせる/あわせる
  mutilate.v.01: 切り刻む/きりきざむ
  neutralize.v.02: 無力化する/むりょくかする
  neutralise.v.03: 無力化する/むりょくかする
  patch.v.03: 継ぎを当てる/つぎをあてる object=に
  patch_up.v.01: 繕う/つくろう
  perfect.v.01: 完成させる/かんせいさせる intransitive=完成する/かんせいする aspect=terminal
  patch.v.04: 補修する/ほしゅうする
  refine.v.01: 洗練させる/せんれんさせる intransitive=洗練する/せんれんする
  polish.v.02: 磨きをかける/みがきをかける object=に
  process.v.01: 加工する/かこうする
  treat.v.02: 処理する/しょりする
  puncture.v.04: パンクさせる intransitive=パンクする aspect=terminal
  distill.v.01: 蒸留する/じょうりゅうする
  purify.v.01: 浄化する/じょうかする
  qualify.v.04: 資格を与える/しかくをあたえる object=に
  attenuate.v.01: 弱める/よわめる intransitive=弱まる/よわまる aspect=transition
  readjust.v.02: 再調整する/さいちょうせいする
  refine.v.03: 精製する/せいせいする
  refine.v.04: 精製する/せいせいする
  reform.v.01: 改革する/かいかくする
  regulate.v.01: 調節する/ちょうせつする
  modulate.v.03: 調節する/ちょうせつする
  reinforce.v.01: 補強する/ほきょうする
  fix.v.01:
    - 直す/なおす intransitive=直る/なおる aspect=transition
    - 解決する/かいけつする collocate
    - 修正する/しゅうせいする collocate
    - 据える/すえる place=に collocate
  mend.v.01: [直す/なおす intransitive=直る/なおる aspect=transition, 繕う/つくろう collocate, 修復する/しゅうふくする collocate]
  repair.v.01: [修理する/しゅうりする, 修復する/しゅうふくする collocate]
  restore.v.04: 修復する/しゅうふくする
  rerun.v.04: 再実行する/さいじっこうする
  reset.v.02: リセットする
  round_out.v.02: 仕上げる/しあげる intransitive=仕上がる/しあがる aspect=transition
  fill_out.v.02: 充実させる/じゅうじつさせる intransitive=充実する/じゅうじつする
  run.v.15: 動かす/うごかす intransitive=動く/うごく
  scald.v.04: やけどさせる
  service.v.02: 整備する/せいびする
  set.v.08: セットする
  shake.v.05: 揺るがす/ゆるがす
  shatter.v.02: 打ち砕く/うちくだく
  singe.v.01: 焦がす/こがす intransitive=焦げる/こげる aspect=transition
  stimulate.v.01: 刺激する/しげきする
  excite.v.02: 刺激する/しげきする
  fortify.v.01: 強化する/きょうかする
  strengthen.v.01: [強める/つよめる intransitive=強まる/つよまる aspect=transition, 強化する/きょうかする collocate, 鍛える/きたえる collocate]
  tell_on.v.02: こたえる object=に
  temper.v.04: 和らげる/やわらげる
  touch_up.v.01: 手直しする/てなおしする
  tune.v.01: 調整する/ちょうせいする
  tune.v.02: 調律する/ちょうりつする
  turn_around.v.02: 好転する/こうてんする vi aspect=transition
  upgrade.v.02: アップグレードする
  water_down.v.01: 薄める/うすめる
  weaken.v.01: 弱める/よわめる intransitive=弱まる/よわまる aspect=transition
