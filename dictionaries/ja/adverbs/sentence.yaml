# Adverbs of comment and connection.
words:
  above_all.r.01: 何よりも/なによりも sentence
  accordingly.r.02: それに応じて/それにおうじて
  actually.r.01: 実際に/じっさいに
  actually.r.02: 実は/じつは sentence
  in_reality.r.01: 実際には/じっさいには sentence
  additionally.r.01: さらに sentence
  after_all.r.01: 何しろ/なにしろ sentence
  after_all.r.02: 結局/けっきょく sentence
  alike.r.01: 同様に/どうように
  all_in_all.r.01: 全体として/ぜんたいとして sentence
  on_the_whole.r.01: 全体として/ぜんたいとして sentence
  allegedly.r.01: 伝えられるところでは/つたえられるところでは sentence
  alternatively.r.01: 代わりに/かわりに
  instead.r.01: 代わりに/かわりに
  or_else.r.01: 代わりに/かわりに
  you_bet.r.01: もちろん sentence
  anyhow.r.01: とにかく sentence
  anyway.r.01: とにかく sentence
  at_any_rate.r.01: とにかく sentence
  in_any_case.r.01: いずれにせよ sentence
  in_any_event.r.01: いずれにせよ sentence
  apparently.r.01: どうやら sentence
  seemingly.r.01: 一見/いっけん sentence
  arguably.r.01: おそらく sentence
  as_a_result.r.90: その結果/そのけっか sentence
  as_it_is.r.01: 実際には/じっさいには sentence
  as_it_were.r.01: いわば sentence
  so_to_speak.r.01: いわば sentence
  assuredly.r.01: 確かに/たしかに
  at_first_glance.r.01: 一目で/ひとめで
  at_first_sight.r.01: 一目で/ひとめで
  at_first_glance.r.02: 一見/いっけん sentence
  at_first_sight.r.02: 一見/いっけん sentence
  at_large.r.01: 一般に/いっぱんに sentence
  basically.r.01: 基本的に/きほんてきに sentence
  besides.r.01: それに sentence
  also.r.01: また
  as_well.r.01: また
  besides.r.02: さらに sentence
  likewise.r.02: また
  too.r.02: また
  generally.r.03: 概して/がいして sentence
  by_and_large.r.01: 概して/がいして sentence
  generally.r.01: 一般に/いっぱんに sentence
  by_the_way.r.01: ところで sentence
  incidentally.r.01: ちなみに sentence
  conceivably.r.01: もしかすると sentence
  in_short.r.01: 要するに/ようするに sentence
  accordingly.r.01: したがって sentence
  consequently.r.01: その結果/そのけっか sentence
  consequently.r.02: その結果/そのけっか sentence
  therefore.r.02: その結果/そのけっか sentence
  on_the_contrary.r.01: それどころか sentence
  to_the_contrary.r.01: それどころか sentence
  conversely.r.01: 逆に/ぎゃくに sentence
  decidedly.r.01: 間違いなく/まちがいなく sentence
  definitely.r.01: 間違いなく/まちがいなく sentence
  otherwise.r.02: 別の方法で/べつのほうほうで
  too.r.01: あまりに degree
  very_well.r.01: とてもうまく
  first_of_all.r.01: まず sentence
  firstly.r.01: まず sentence
  e.g..r.01: 例えば/たとえば sentence
  for_example.r.01: 例えば/たとえば sentence
  for_instance.r.01: 例えば/たとえば sentence
  for_that_matter.r.01: さらに言えば/さらにいえば sentence
  fortunately.r.01: 幸い/さいわい sentence
  luckily.r.01: 幸い/さいわい sentence
  fourth.r.01: 第四に/だいよんに sentence
  furthermore.r.01: さらに sentence
  moreover.r.01: さらに sentence
  in_general.r.01: 一般に/いっぱんに sentence
  frankly.r.01: 率直に言って/そっちょくにいって sentence
  honestly.r.01: 正直なところ/しょうじきなところ sentence
  honestly.r.02: 正直に/しょうじきに
  hopefully.r.01: 期待して/きたいして
  hopefully.r.02: 願わくは/ねがわくは sentence
  even_so.r.01: それでも sentence
  however.r.01: しかし sentence
  nevertheless.r.01: それでも sentence
  nonetheless.r.01: それでも sentence
  however.r.02: 一方/いっぽう sentence
  however.r.03: どんなに degree
  i.e..r.01: つまり sentence
  ideally.r.01: 理想的には/りそうてきには sentence
  importantly.r.01: 重要なことに/じゅうようなことに sentence
  in_a_way.r.01: ある意味で/あるいみで sentence
  in_addition.r.90: さらに sentence
  in_case.r.01: 念のため/ねんのため sentence
  in_contrast.r.90: 対照的に/たいしょうてきに sentence
  as_a_matter_of_fact.r.01: 実際/じっさい sentence
  in_fact.r.01: 実際/じっさい sentence
  in_other_words.r.01: つまり sentence
  in_principle.r.01: 原則として/げんそくとして sentence
  in_the_first_place.r.01: そもそも sentence
  to_begin_with.r.01: そもそも sentence
  in_truth.r.01: 実は/じつは sentence
  indeed.r.01: 確かに/たしかに sentence
  inevitably.r.01: 必然的に/ひつぜんてきに
  necessarily.r.02: 必然的に/ひつぜんてきに
  interestingly.r.01: 興味深いことに/きょうみぶかいことに sentence
  ironically.r.01: 皮肉なことに/ひにくなことに sentence
  let_alone.r.01: まして sentence
  not_to_mention.r.01: まして sentence
  meanwhile.r.01: 一方/いっぽう sentence
  meanwhile.r.02: その間に/そのあいだに time
  much_as.r.01: 同様に/どうように
  namely.r.01: すなわち sentence
  that_is_to_say.r.01: つまり sentence
  naturally.r.01: 当然/とうぜん sentence
  of_course.r.01: もちろん sentence
  naturally.r.02: 自然に/しぜんに
  naturally.r.03: 生まれつき/うまれつき
  naturally.r.04: 自然に/しぜんに
  necessarily.r.01: 必然的に/ひつぜんてきに
  commonly.r.01: 一般に/いっぱんに sentence
  apparently.r.02: 明らかに/あきらかに sentence
  evidently.r.01: 明らかに/あきらかに sentence
  obviously.r.01: 明らかに/あきらかに sentence
  on_the_one_hand.r.01: 一方では/いっぽうでは sentence
  on_the_other_hand.r.01: 一方/いっぽう sentence
  then_again.r.01: 一方/いっぽう sentence
  otherwise.r.01: さもなければ sentence
  overall.r.90: 全体として/ぜんたいとして sentence
  paradoxically.r.01: 逆説的に/ぎゃくせつてきに sentence
  perchance.r.01: 偶然/ぐうぜん
  please.r.01: どうぞ sentence
  popularly.r.01: 一般に/いっぱんに sentence
  maybe.r.01: たぶん sentence
  perchance.r.02: もしかすると sentence
  perhaps.r.01: たぶん sentence
  possibly.r.01: もしかすると sentence
  preferably.r.01: できれば sentence
  rather.r.03: むしろ
  presumably.r.01: おそらく sentence
  likely.r.01: おそらく sentence
  probably.r.01: おそらく sentence
  strictly_speaking.r.01: 厳密に言えば/げんみつにいえば sentence
  supposedly.r.01: [うわさでは sentence, 建前上/たてまえじょう]
  instead.r.02: それどころか sentence
  rather.r.01: むしろ sentence
  rather.r.02: かなり degree
  no_matter.r.01: それにもかかわらず sentence
  regardless.r.01: それにもかかわらず sentence
  reportedly.r.01: 報道によると/ほうどうによると sentence
  second.r.01: 第二に/だいにに sentence
  secondly.r.01: 第二に/だいにに sentence
  likewise.r.01: 同様に/どうように
  similarly.r.01: 同様に/どうように
  sure_enough.r.01: 案の定/あんのじょう sentence
  certainly.r.01: 確かに/たしかに
  for_sure.r.01: 確かに/たしかに
  sure.r.01: 確かに/たしかに
  surely.r.01: きっと sentence
  thankfully.r.01: 感謝して/かんしゃして
  thankfully.r.02: 幸い/さいわい sentence
  thereby.r.01: それによって sentence
  hence.r.01: したがって sentence
  therefore.r.01: したがって sentence
  thus.r.01: したがって sentence
  third.r.01: 第三に/だいさんに sentence
  though.r.01: しかし sentence
  thus.r.02: このように
  no_doubt.r.01: 間違いなく/まちがいなく sentence
  to_be_sure.r.01: 確かに/たしかに sentence
  admittedly.r.01: 確かに/たしかに sentence
  true.r.01: 確かに/たしかに sentence
  undeniably.r.01: 紛れもなく/まぎれもなく sentence
  under_the_circumstances.r.01: この状況では/このじょうきょうでは sentence
  doubtless.r.01: 間違いなく/まちがいなく sentence
  undoubtedly.r.01: 間違いなく/まちがいなく sentence
  regrettably.r.01: 残念ながら/ざんねんながら sentence
  unfortunately.r.01: 残念ながら/ざんねんながら sentence
  unquestionably.r.01: 間違いなく/まちがいなく sentence
  fine.r.01: よし sentence
  ok.r.01: よし sentence
  very_well.r.02: よし sentence
  vice_versa.r.01: 逆に/ぎゃくに sentence
