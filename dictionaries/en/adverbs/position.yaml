# Adverbs that stand before the verb or at the front of the sentence.
classes:
  position=mid: >
    absolutely.r accidentally.r actually.r allegedly.r almost.r already.r also.r always.r apparently.r
    barely.r basically.r certainly.r chiefly.r clearly.r commonly.r completely.r constantly.r continually.r
    currently.r customarily.r deeply.r definitely.r deliberately.r duly.r entirely.r especially.r
    essentially.r even.r eventually.r ever.r evidently.r finally.r firmly.r formerly.r frequently.r fully.r
    generally.r gladly.r gradually.r greatly.r habitually.r half.r hardly.r hereby.r immediately.r
    inadvertently.r increasingly.r inevitably.r initially.r intentionally.r invariably.r just.r kind_of.r
    kinda.r kindly.r largely.r likely.r literally.r mainly.r merely.r more_than.r mostly.r nearly.r necessarily.r never.r
    no_longer.r normally.r not.r obviously.r occasionally.r often.r once.r.03 only.r ordinarily.r originally.r
    particularly.r partly.r possibly.r practically.r presumably.r previously.r primarily.r probably.r
    promptly.r quite.r rarely.r rather.r readily.r really.r recently.r regularly.r repeatedly.r reportedly.r
    routinely.r scarcely.r secretly.r seemingly.r seldom.r simply.r sincerely.r solely.r sometimes.r soon.r
    sort_of.r specifically.r still.r strongly.r suddenly.r supposedly.r surely.r temporarily.r thereby.r
    thoroughly.r totally.r traditionally.r truly.r typically.r ultimately.r undoubtedly.r unwittingly.r
    usually.r utterly.r virtually.r
  position=front: >
    hence.r maybe.r next.r now.r.01 perhaps.r so.r then.r thence.r thus.r whence.r yet.r.06
  position=front comma: >
    above_all.r accordingly.r additionally.r admittedly.r after_all.r afterward.r afterwards.r all_in_all.r
    all_of_a_sudden.r all_the_same.r alternatively.r amazingly.r anyhow.r anyway.r as_a_matter_of_fact.r
    as_usual.r astonishingly.r at_any_rate.r at_last.r besides.r by_and_large.r by_the_way.r consequently.r
    conversely.r curiously.r.01 even_so.r first.r first_of_all.r firstly.r for_example.r for_instance.r
    for_the_most_part.r fortunately.r frankly.r furthermore.r happily.r.02 historically.r honestly.r.01
    hopefully.r however.r ideally.r importantly.r in_any_case.r in_any_event.r in_brief.r in_conclusion.r
    in_fact.r in_general.r in_other_words.r in_principle.r in_reality.r in_short.r in_the_end.r
    in_the_first_place.r in_the_meantime.r in_theory.r in_truth.r incidentally.r indeed.r instead.r
    interestingly.r ironically.r lastly.r likewise.r luckily.r meanwhile.r moreover.r namely.r naturally.r.01
    nevertheless.r no_doubt.r nonetheless.r notably.r nowadays.r oddly.r.01 of_course.r on_average.r
    on_the_contrary.r on_the_one_hand.r on_the_other_hand.r on_the_whole.r otherwise.r paradoxically.r
    personally.r.05 predictably.r regrettably.r sadly.r.01 second.r secondly.r similarly.r still.r.02
    strictly_speaking.r subsequently.r surprisingly.r thankfully.r that_is_to_say.r then_again.r
    theoretically.r thereafter.r therefore.r third.r thirdly.r to_be_sure.r to_begin_with.r
    under_the_circumstances.r understandably.r unfortunately.r unluckily.r
