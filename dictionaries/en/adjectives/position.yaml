# Adjectives that stand only after a verb, and adjectives that call for "the".
classes:
  predicative: >
    ablaze.a abreast.a abroad.a adrift.a afire.a aflame.a afloat.a afoot.a afraid.a aghast.a aglow.a agog.a
    aground.a ajar.a akimbo.a akin.a alike.a alive.a all_right.a alone.a alright.a amiss.a ashamed.a askew.a
    asleep.a astir.a asunder.a at_hand.a at_work.a averse.a awake.a aware.a awry.a bereft.a better_off.a
    content.a devoid.a down.a fed_up.a for_sale.a glad.a.02 glad.a.03 gone.a in_effect.a in_love.a in_sight.a
    in_use.a indebted.a left_over.a liable.a loath.a of_age.a off.a on.a on_hand.a out.a out_of_sight.a
    out_of_work.a over.a rife.a subject.a.01 subject.a.03 tantamount.a unable.a unaware.a underway.a unwell.a
    up.a well.a worth.a
  determiner: >
    aforementioned.a aforesaid.a best.a chief.a easternmost.a eighteenth.a eighth.a eleventh.a entire.a
    fifteenth.a fifth.a final.a first.a following.a foregoing.a foremost.a former.a fourteenth.a fourth.a
    hundredth.a innermost.a last.a latest.a latter.a main.a next.a nineteenth.a ninth.a northernmost.a only.a
    opposite.a outermost.a penultimate.a preceding.a previous.a principal.a right.a.02 right.a.04 said.a
    same.a second.a seventeenth.a seventh.a sixteenth.a sixth.a sole.a southernmost.a tenth.a third.a
    thirteenth.a thirtieth.a thousandth.a topmost.a twelfth.a twentieth.a ultimate.a upcoming.a uppermost.a
    usual.a utmost.a very.a westernmost.a whole.a worst.a wrong.a.01 wrong.a.03
