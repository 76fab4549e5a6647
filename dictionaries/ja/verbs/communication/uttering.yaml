# Verbs of crying out and making sounds.
words:
  bark.v.04: ほえる object=に
  bellow.v.02: [ほえる vi, 鳴く/なく vi collocate]
  roar.v.05: ほえる vi
  bite_out.v.01: 吐き捨てる/はきすてる clause=と
  bleat.v.02: 鳴く/なく vi
  break_into.v.01: 急に始める/きゅうにはじめる aspect=terminal
  cackle.v.02: 鳴く/なく vi
  call.v.10: 鳴く/なく vi
  caw.v.01: 鳴く/なく vi
  twitter.v.01: さえずる vi
  click.v.05: カチッと鳴る/カチッとなる vi
  cluck.v.01: 鳴く/なく vi
  coo.v.02: 鳴く/なく vi
  count.v.04: 数える/かぞえる
  croak.v.02: 鳴く/なく vi
  crow.v.02: 歓声を上げる/かんせいをあげる vi
  crow.v.03: 鳴く/なく vi
  crackle.v.02: パチパチ鳴る/パチパチなる vi
  gobble.v.02: 鳴く/なく vi
  groan.v.01: うめく vi clause=と
  moan.v.01: [うめく vi clause=と, きしむ vi collocate]
  growl.v.01: [うなる vi, 鳴る/なる vi transitive=鳴らす/ならす collocate]
  grumble.v.03: ゴロゴロ鳴る/ゴロゴロなる vi
  rumble.v.02: うなる vi
  grunt.v.01: [うなる vi clause=と, 鳴く/なく vi collocate]
  heave.v.01: つく
  bray.v.01: 鳴く/なく vi
  hiss.v.01: シューと音を立てる/シューとおとをたてる vi
  honk.v.02: クラクションを鳴らす/クラクションをならす vi
  honk.v.03: 鳴く/なく vi
  hoot.v.01: やじる godan
  hoot.v.02: 鳴く/なく vi
  howl.v.01: [泣きわめく/なきわめく vi, うなる vi collocate]
  roar.v.03: わめく vi clause=と
  wail.v.01: 泣き叫ぶ/なきさけぶ vi clause=と
  howl.v.02: 遠ぼえする/とおぼえする vi
  hum.v.04: ブーンと鳴る/ブーンとなる vi
  meow.v.01: 鳴く/なく vi
  mew.v.01: 鳴く/なく vi
  mew.v.02: 鳴く/なく vi
  moo.v.01: 鳴く/なく vi
  neigh.v.01: いななく vi
  whinny.v.01: いななく vi
  pant.v.02: あえぎながら言う/あえぎながらいう clause=と
  cheep.v.01: 鳴く/なく vi
  chirp.v.01: [鳴く/なく vi, さえずる vi collocate]
  peep.v.03: 鳴く/なく vi
  enunciate.v.01: 発音する/はつおんする complement=と
  pronounce.v.01: 発音する/はつおんする complement=と
  say.v.06: 言う/いう clause=と
  articulate.v.03: はっきり発音する/はっきりはつおんする
  purr.v.02: 喉を鳴らす/のどをならす vi
  quack.v.01: 鳴く/なく vi
  recite.v.02: 暗唱する/あんしょうする
  echo.v.01: 繰り返す/くりかえす clause=と
  repeat.v.04: 繰り返す/くりかえす clause=と
  roar.v.01: とどろく vi
  call.v.04: 叫ぶ/さけぶ clause=と
  cry.v.01: [叫ぶ/さけぶ clause=と, 鳴く/なく vi transitive=叫ぶ/さけぶ collocate]
  holler.v.02: 叫ぶ/さけぶ clause=と
  scream.v.01: 悲鳴を上げる/ひめいをあげる vi
  shout.v.02: 叫ぶ/さけぶ clause=と
  squall.v.02: 叫ぶ/さけぶ clause=と
  yell.v.01: 叫ぶ/さけぶ clause=と
  shriek.v.01: 悲鳴を上げる/ひめいをあげる vi
  shrill.v.01: 金切り声を上げる/かなきりごえをあげる vi
  sigh.v.02: ため息交じりに言う/ためいきまじりにいう clause=と
  sing.v.03: さえずる vi
  sizzle.v.01: ジュージュー音を立てる/ジュージューおとをたてる vi
  snarl.v.02: うなる vi
  snort.v.01: 鼻で笑う/はなでわらう
  purl.v.02: さらさら流れる/さらさらながれる vi
  spell.v.01: つづる
  spit.v.02: 吐き捨てる/はきすてる clause=と
  spit_out.v.02: 吐き捨てる/はきすてる clause=と
  squall.v.01: 泣きわめく/なきわめく vi
  squawk.v.01: ギャーギャー鳴く/ギャーギャーなく vi
  screech.v.02: [金切り声を上げる/かなきりごえをあげる vi, 鳴く/なく vi collocate]
  oink.v.01: 鳴く/なく vi
  squeal.v.01: [キーキー鳴く/キーキーなく vi, 悲鳴を上げる/ひめいをあげる vi collocate]
  accentuate.v.02: 強く発音する/つよくはつおんする
  stress.v.02: 強く発音する/つよくはつおんする
  trumpet.v.03: 鳴く/なく vi
  emit.v.03: 発する/はっする
  let_out.v.01: [上げる/あげる, 外に出す/そとにだす collocate]
  utter.v.02: 発する/はっする
  sound.v.05: 発音する/はつおんする complement=と
  whoop.v.01: 歓声を上げる/かんせいをあげる vi
  bawl.v.02: わめく vi clause=と
  yelp.v.01: キャンキャン鳴く/キャンキャンなく vi
