# Verbs of feeling.
words:
  loathe.v.01: ひどく嫌う/ひどくきらう clause=の stative
  ache.v.02: 恋い焦がれる/こいこがれる object=に
  yearn.v.02: 恋しがる/こいしがる
  look_up_to.v.01: 尊敬する/そんけいする stative
  admire.v.01: [感心する/かんしんする object=に, 尊敬する/そんけいする stative collocate, 眺める/ながめる collocate]
  adore.v.01: 大好き/だいすき na object=が clause=の
  anger.v.02: 怒る/おこる object=に aspect=result
  look_to.v.02: 期待する/きたいする clause=こと
  look_for.v.02: 期待する/きたいする clause=こと
  appreciate.v.01: [感謝する/かんしゃする object=に clause=こと, 鑑賞する/かんしょうする collocate]
  resent.v.02: 恨む/うらむ
  bore.v.01: 退屈させる/たいくつさせる intransitive=退屈する/たいくつする aspect=result
  brace.v.01: 身構える/みがまえる object=に
  poise.v.02: 身構える/みがまえる vi aspect=result
  burst.v.02: 爆発する/ばくはつする vi aspect=terminal
  snap.v.11: キレる ichidan vi aspect=terminal
  break_down.v.03: 泣き崩れる/なきくずれる vi aspect=terminal
  overflow.v.02: あふれる vi aspect=transition
  burn.v.06: 燃える/もえる vi transitive=燃やす/もやす aspect=transition
  calm_down.v.01: 落ち着く/おちつく vi transitive=落ち着かせる/おちつかせる aspect=transition
  cool_off.v.01: 頭を冷やす/あたまをひやす vi
  settle_down.v.03: 落ち着く/おちつく vi place=に aspect=transition
  care.v.01: 気にする/きにする clause=こと
  care_for.v.01: 好き/すき na object=が clause=の
  care_for.v.02: 大切に思う/たいせつにおもう stative
  cherish.v.01: 大切にする/たいせつにする stative
  chafe.v.02: いら立つ/いらだつ object=に
  cling.v.02: 執着する/しゅうちゃくする object=に aspect=result
  despise.v.01: 軽蔑する/けいべつする stative
  disdain.v.01: 見下す/みくだす
  scorn.v.01: 軽蔑する/けいべつする stative
  content.v.02: 満足させる/まんぞくさせる intransitive=満足する/まんぞくする aspect=result
  covet.v.01: 欲しがる/ほしがる
  desire.v.01: 望む/のぞむ clause=こと
  want.v.01: [欲しい/ほしい adjective object=が, 望む/のぞむ clause=こと]
  desire.v.03: 求める/もとめる clause=よう
  despair.v.01: 絶望する/ぜつぼうする object=に aspect=result
  devour.v.02: むさぼり読む/むさぼりよむ
  disappoint.v.01: がっかりさせる intransitive=がっかりする aspect=result
  let_down.v.02: 失望させる/しつぼうさせる intransitive=失望する/しつぼうする
  disarm.v.02: 警戒心を解く/けいかいしんをとく object=の
  dislike.v.01: [嫌い/きらい na object=が clause=の, 嫌う/きらう clause=の stative]
  efface.v.02: 目立たなくする/めだたなくする intransitive=目立たなくなる/めだたなくなる
  bask.v.01: 浸る/ひたる object=に
  enjoy.v.01: [楽しむ/たのしむ clause=の, 得る/える collocate]
  relish.v.01: 楽しむ/たのしむ clause=の
  savor.v.01: 味わう/あじわう
  savour.v.04: 味わう/あじわう
  envy.v.01: うらやむ
  envy.v.02: ねたむ
  alienate.v.01: 遠ざける/とおざける
  estrange.v.02: 遠ざける/とおざける
  betray.v.03: 裏切る/うらぎる
  fail.v.03: 見捨てる/みすてる aspect=terminal
  fall_apart.v.01: 取り乱す/とりみだす vi
  fall_for.v.01: ほれる object=に
  fall_short.v.01: 及ばない/およばない adjective object=に
  fancy.v.02: 好む/このむ clause=の
  take_to.v.01: 好きになる/すきになる aspect=transition
  fear.v.01: 恐れる/おそれる clause=こと stative
  dread.v.01: 恐れる/おそれる clause=こと stative
  fear.v.02: 恐れる/おそれる clause=こと stative
  fear.v.03: 懸念する/けねんする clause=と
  feel.v.01: 感じる/かんじる clause=と
  experience.v.04: 感じる/かんじる clause=と
  pity.v.01: 気の毒に思う/きのどくにおもう
  sympathize_with.v.01: 同情する/どうじょうする object=に partner=に
  feel_like.v.01: 欲しい/ほしい adjective object=が
  blow_up.v.03: 激怒する/げきどする vi aspect=terminal
  lose_one's_temper.v.01: かっとなる vi aspect=terminal
  freak_out.v.01: 取り乱す/とりみだす vi
  fret.v.02: いら立つ/いらだつ object=に
  fume.v.01: 腹を立てる/はらをたてる object=に aspect=result
  fret.v.01: 気をもむ/きをもむ object=に
  fuss.v.01: やきもきする vi
  glow.v.04: 輝く/かがやく vi
  grieve.v.01: 悲しむ/かなしむ clause=こと
  hanker.v.01: 憧れる/あこがれる object=に
  long.v.01: 切望する/せつぼうする clause=こと
  yearn.v.01: 切望する/せつぼうする clause=こと
  nurse.v.02: 抱く/いだく aspect=result
  harbor.v.01: 抱く/いだく aspect=result
  hold.v.06: 抱く/いだく aspect=result stative
  harbour.v.04: 抱く/いだく aspect=result
  detest.v.01: ひどく嫌う/ひどくきらう clause=の stative
  hate.v.01: [大嫌い/だいきらい na object=が clause=の, 憎む/にくむ stative]
  obsess.v.01: 取りつく/とりつく object=に aspect=result
  haunt.v.02: 取りつく/とりつく object=に aspect=result
  trust.v.04: 期待する/きたいする clause=こと
  desire.v.02: 望む/のぞむ clause=こと
  hope.v.01: [望む/のぞむ clause=こと, 願う/ねがう clause=こと]
  hope.v.02: 期待する/きたいする clause=こと
  humble.v.01: 謙虚にさせる/けんきょにさせる
  revere.v.01: 崇拝する/すうはいする
  worship.v.01: 崇拝する/すうはいする
  itch.v.04: うずうずする vi
  lament.v.01: 嘆く/なげく clause=と
  lighten.v.01: 明るくする/あかるくする intransitive=明るくなる/あかるくなる
  like.v.02: 好き/すき na object=が clause=の
  like.v.03: 好き/すき na object=が clause=の
  like.v.05: 欲しい/ほしい adjective object=が
  look_down_on.v.01: 見下す/みくだす
  lose.v.03: 失う/うしなう aspect=terminal
  love.v.01: [愛する/あいする aspect=result stative, 大好き/だいすき na object=が clause=の collocate]
  enjoy.v.03: 楽しむ/たのしむ clause=の
  love.v.02: 大好き/だいすき na object=が clause=の
  love.v.03: 恋する/こいする object=に aspect=result stative
  control.v.04: 操る/あやつる
  miss.v.02: 恋しい/こいしい adjective object=が
  mourn.v.01: 悼む/いたむ
  mourn.v.02: 喪に服す/もにふくす vi
  obsess.v.02: 執着する/しゅうちゃくする object=に aspect=result
  panic.v.01: パニックになる vi aspect=transition
  please.v.02: 望む/のぞむ clause=こと
  prefer.v.01: 好む/このむ clause=の
  preoccupy.v.01: 夢中にさせる/むちゅうにさせる intransitive=夢中になる/むちゅうになる
  pride.v.01: 誇る/ほこる
  puzzle.v.02: 頭を悩ませる/あたまをなやませる object=に intransitive=頭を悩ます/あたまをなやます
  rage.v.03: 激怒する/げきどする object=に
  recapture.v.01: 取り戻す/とりもどす aspect=terminal
  regret.v.02: 惜しむ/おしむ
  rejoice.v.01: 喜ぶ/よろこぶ clause=こと
  repent.v.01: 悔い改める/くいあらためる
  regret.v.01: 後悔する/こうかいする clause=こと
  repent.v.02: 悔いる/くいる clause=こと
  resent.v.01: 憤る/いきどおる object=に clause=こと
  revere.v.02: 敬う/うやまう
  venerate.v.01: 崇敬する/すうけいする
  sadden.v.02: 悲しくなる/かなしくなる vi aspect=transition
  gratify.v.01: 満足させる/まんぞくさせる intransitive=満足する/まんぞくする aspect=result
  satisfy.v.02: 満足させる/まんぞくさせる standing intransitive=満足する/まんぞくする
  seethe.v.02: 煮えくり返る/にえくりかえる vi
  smolder.v.02: くすぶる vi
  suffer.v.03: [苦しむ/くるしむ object=に source=に, 起こす/おこす collocate]
  sympathize.v.01: 同情する/どうじょうする object=に partner=に
  rejoice.v.03: 歓喜する/かんきする object=に
  warm_to.v.01: 乗り気になる/のりきになる object=に aspect=transition
  wish.v.01: 願う/ねがう clause=こと
  care.v.03: 望む/のぞむ clause=こと
  like.v.01: 望む/のぞむ clause=こと
  wish.v.02: 望む/のぞむ clause=こと
  wish.v.04: 祈る/いのる clause=よう
  worry.v.01: 心配する/しんぱいする clause=と
  care.v.05: 気にする/きにする clause=こと
  worry.v.02: 気にする/きにする clause=こと
  worship.v.02: 崇拝する/すうはいする
