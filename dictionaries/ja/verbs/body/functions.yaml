# Verbs of the body's workings and expressions.
words:
  behave.v.01: 振る舞う/ふるまう vi
  act.v.02: 振る舞う/ふるまう vi
  do.v.09: 振る舞う/ふるまう vi
  play.v.08: ふりをする object=の
  act.v.05: ふりをする object=の
  act_as.v.02: ふりをする object=の
  move.v.06: 動く/うごく vi transitive=動かす/うごかす
  beam.v.01: にっこり笑う/にっこりわらう vi
  beget.v.01: もうける
  father.v.01: もうける
  sire.v.01: もうける
  blink.v.01: [まばたきする vi, 点滅する/てんめつする vi collocate]
  wink.v.03: まばたきする vi
  blow.v.01: 息を吹きかける/いきをふきかける object=に
  breathe.v.01: [呼吸する/こきゅうする, 吸う/すう collocate]
  take_a_breath.v.01: 息をつく/いきをつく vi
  multiply.v.03: 繁殖する/はんしょくする vi
  breed.v.04: 繁殖する/はんしょくする vi
  hatch.v.05: かえす
  incubate.v.02: 温める/あたためる intransitive=温まる/あたたまる aspect=transition
  cackle.v.03: けたけた笑う/けたけたわらう vi
  choke.v.01: むせる vi
  chortle.v.01: くすくす笑う/くすくすわらう vi
  chuckle.v.01: くすくす笑う/くすくすわらう vi
  clap.v.04: たたく
  convulse.v.02: 笑い転げる/わらいころげる vi
  weep.v.01: 泣く/なく vi
  cry.v.02: [泣く/なく vi, 鳴く/なく vi collocate]
  drool.v.02: よだれを垂らす/よだれをたらす vi
  exercise.v.03: 鍛える/きたえる
  work.v.06: 鍛える/きたえる
  work_out.v.04: 運動する/うんどうする vi
  exercise.v.04: [運動する/うんどうする vi, 払う/はらう collocate]
  exhale.v.01: [息を吐く/いきをはく vi, 吐く/はく collocate]
  hold_out.v.01: 差し出す/さしだす
  stretch_forth.v.01: 差し伸べる/さしのべる
  extend.v.05: [伸ばす/のばす intransitive=伸びる/のびる aspect=transition, 差し伸べる/さしのべる collocate]
  stretch_out.v.03: 差し出す/さしだす
  put_out.v.04: 差し出す/さしだす
  fall_asleep.v.01: 眠りにつく/ねむりにつく vi aspect=terminal
  drop_off.v.02: 寝入る/ねいる vi aspect=terminal
  fart.v.01: おならをする vi
  feel.v.04: 感じる/かんじる clause=と
  freeze.v.03: 凍える/こごえる vi aspect=transition
  frown.v.01: 眉をひそめる/まゆをひそめる object=に
  glower.v.02: 顔をしかめる/かおをしかめる vi
  choke.v.05: 窒息する/ちっそくする vi aspect=terminal
  get_up.v.02: 起きる/おきる vi transitive=起こす/おこす aspect=terminal
  rise.v.10: 起きる/おきる vi transitive=起こす/おこす aspect=terminal
  get_up.v.04: 起こす/おこす
  giggle.v.01: くすくす笑う/くすくすわらう vi
  titter.v.01: くすくす笑う/くすくすわらう vi
  give_birth.v.01: 産む/うむ
  deliver.v.12: 出産する/しゅっさんする
  have.v.18: 産む/うむ aspect=terminal
  bear.v.02: 産む/うむ aspect=terminal
  glare.v.01: にらむ
  glower.v.01: にらみつける
  go_to_bed.v.01: 寝る/ねる vi aspect=result
  go_to_sleep.v.01: 寝る/ねる vi aspect=result
  turn_in.v.04: 寝る/ねる vi aspect=result
  grimace.v.01: 顔をしかめる/かおをしかめる vi
  grin.v.01: にやりと笑う/にやりとわらう vi
  have.v.12: 患う/わずらう aspect=result stative
  hibernate.v.01: 冬眠する/とうみんする vi
  hiccup.v.01: しゃっくりをする vi
  infect.v.01: 感染させる/かんせんさせる intransitive=感染する/かんせんする aspect=terminal
  inhale.v.02: 吸い込む/すいこむ
  joke.v.02: ふざける vi
  laugh.v.01: 笑う/わらう
  warm_up.v.05: 準備運動をする/じゅんびうんどうをする vi
  look.v.03: 見える/みえる vi complement=に clause=よう
  metastasize.v.01: 転移する/てんいする vi
  nod.v.03: うとうとする vi
  gasp.v.01: [息をのむ/いきをのむ vi, あえぐ vi]
  pant.v.01: あえぐ vi
  puff.v.03: 息を切らす/いきをきらす vi
  peel_off.v.02: 脱ぐ/ぬぐ aspect=transition
  play.v.16: もてあそぶ
  reproduce.v.02: 繁殖する/はんしょくする vi
  rest.v.05: 休息する/きゅうそくする vi
  roar.v.06: 大笑いする/おおわらいする vi
  salivate.v.01: よだれを流す/よだれをながす vi
  scowl.v.01: 顔をしかめる/かおをしかめる vi
  shake.v.02: 震える/ふるえる vi
  shed.v.04: 脱ぎ捨てる/ぬぎすてる
  shudder.v.01: 震える/ふるえる vi
  shiver.v.02: 震える/ふるえる vi
  shrug.v.01: [肩をすくめる/かたをすくめる vi, すくめる collocate]
  sigh.v.01: ため息をつく/ためいきをつく vi
  sleep.v.01: [寝る/ねる vi, 眠る/ねむる vi]
  slumber.v.01: 眠る/ねむる vi aspect=result
  sleep_in.v.01: 寝坊する/ねぼうする vi
  smile.v.01: ほほ笑む/ほほえむ object=に
  smirk.v.01: にやにや笑う/にやにやわらう vi
  sneer.v.01: 冷笑する/れいしょうする
  sneer.v.02: 冷笑する/れいしょうする
  snicker.v.01: 忍び笑いをする/しのびわらいをする vi
  sniff.v.02: 鼻をすする/はなをすする godan vi
  doze.v.01: うたた寝する/うたたねする vi
  snore.v.01: いびきをかく vi
  snort.v.02: 鼻を鳴らす/はなをならす vi
  sob.v.01: 泣きじゃくる/なきじゃくる vi
  squint.v.01: 寄り目をする/よりめをする vi
  squint.v.03: 目を細める/めをほそめる vi
  stare.v.02: 見つめる/みつめる
  sit_up.v.01: 夜更かしする/よふかしする vi
  stay_up.v.01: 夜更かしする/よふかしする vi
  hurt.v.07: 苦しむ/くるしむ object=に source=に
  suffer.v.06: 苦しむ/くるしむ object=に source=に
  suffer.v.08: 苦しむ/くるしむ object=に source=に
  take_off.v.06:
    - 脱ぐ/ぬぐ intransitive=脱げる/ぬげる aspect=terminal
    - 外す/はずす intransitive=外れる/はずれる aspect=terminal collocate
    - 落とす/おとす intransitive=落ちる/おちる aspect=transition collocate
    - 取る/とる collocate
  twitch.v.01: ぴくぴく動く/ぴくぴくうごく vi
  jerk.v.03: ぴくっと動く/ぴくっとうごく vi
  undress.v.01: 服を脱ぐ/ふくをぬぐ vi aspect=terminal
  strip.v.02: 服を脱ぐ/ふくをぬぐ vi
  wail.v.02: すすり泣く/すすりなく vi
  whimper.v.01: [すすり泣く/すすりなく vi, クンクン鳴く/クンクンなく vi collocate]
  wake.v.01: 起きる/おきる vi transitive=起こす/おこす aspect=terminal
  have_on.v.01:
    - 着る/きる aspect=transition
    - 履く/はく aspect=transition collocate
    - はく aspect=transition collocate
    - かぶる aspect=transition collocate
    - かける aspect=transition collocate
    - はめる aspect=transition collocate
    - 締める/しめる aspect=transition collocate
    - する aspect=transition collocate
    - つける aspect=transition collocate
    - 生やす/はやす aspect=transition collocate
  wear.v.01:
    - 着る/きる aspect=transition stative
    - 履く/はく aspect=transition stative collocate
    - はく aspect=transition stative collocate
    - かぶる aspect=transition stative collocate
    - かける aspect=transition stative collocate
    - はめる aspect=transition stative collocate
    - 締める/しめる aspect=transition stative collocate
    - する aspect=transition stative collocate
    - つける aspect=transition stative collocate
    - 生やす/はやす aspect=transition stative collocate
  wear.v.02:
    - 着る/きる aspect=transition stative
    - 履く/はく aspect=transition stative collocate
    - はく aspect=transition stative collocate
    - かぶる aspect=transition stative collocate
    - かける aspect=transition stative collocate
    - はめる aspect=transition stative collocate
    - 締める/しめる aspect=transition stative collocate
    - する aspect=transition stative collocate
    - つける aspect=transition stative collocate
    - 生やす/はやす aspect=transition stative collocate
  wheeze.v.01: ぜいぜい言う/ぜいぜいいう vi
  wince.v.02: 顔をしかめる/かおをしかめる vi
  wink.v.01: ウインクする object=に
  yawn.v.01: あくびをする vi
