# Verbs that take another Japanese word in the company of a class of nouns.
terms:
  gives-light: is celestial_body.n.01|lamp.n.01|light.n.01|light.n.02|candle.n.01 or headword=moon|sun|moonlight|sunlight
rewrites:
  - name: take-in-arms
    match: { concept: take.v|hold.v|gather.v|catch.v, if: has object, goal: { id: $arms, concept: arm.n } }
    replace: { concept: embrace.v.02, word: 抱く/だく, goal: $arms }
  - name: hold-in-arms
    match: { concept: take.v|hold.v, if: has object, place: { id: $arms, concept: arm.n } }
    replace: { concept: embrace.v.02, word: 抱く/だく, goal: $arms }
  - name: take-by-the-hand
    match: { concept: take.v|hold.v, object: { id: $who, if: living }, means: { id: $part, if: is body_part.n.01 and dependents=0 } }
    replace: { word: 取る/とる, object: { id: $part, possessor: $who } }
  - name: put-arms-round
    match: { concept: put.v|throw.v|wrap.v, if: has object(headword=arm), goal: { concept: around.p, object: $x } }
    replace: { word: 回す/まわす, goal: $x }
  - name: put-round
    match: { concept: put.v|wrap.v|tie.v, if: has object, goal: { concept: around.p, object: { id: $x, if: is body_part.n.01 } } }
    replace: { word: 巻く/まく, goal: $x }
  - name: put-in-writing
    match: { concept: put.v|take.v|set.v|get.v, if: has instrument(is writing_implement.n.01 or headword=ink|pencil) or has object(is noun.communication), goal: down.r }
    replace: { concept: write_down.v.01 }
  - name: come-to-mind
    match: { concept: come.v|spring.v, if: has goal(headword=head|mind|memory) and has agent(not living) }
    replace: { word: 浮かぶ/うかぶ }
  - name: come-to-life
    match: { concept: come.v|return.v, goal: life.n }
    replace: { concept: revive.v.04, word: よみがえる }
  - name: bring-to-life
    match: { concept: bring.v, object: $x, goal: life.n }
    replace: { concept: animate.v.02, word: 命を吹き込む/いのちをふきこむ, goal: $x }
  - name: go-to-sleep
    match: { concept: drop off.v|go.v|fall.v|drift.v, agent: $x, goal: { concept: sleep.v, agent: $x } }
    replace: { concept: fall_asleep.v.01, agent: $x }
  - name: condemn-to-death
    match: { concept: condemn.v|sentence.v, object: $who, complement: { concept: die.v, agent: $who } }
    replace: { word: 宣告する/せんこくする, recipient: $who, object: { concept: death_penalty.n.01 } }
  - name: shine-on
    match: { concept: light.v, if: has agent|instrument(gives-light) or has manner(headword=bright|brilliant|dim|well|poor) }
    replace: { word: 照らす/てらす }
  - name: bring-about
    match: { concept: bring.v, if: has object(is noun.event|noun.state|noun.feeling|noun.attribute|noun.act|noun.phenomenon) and not has goal(category=adverb) }
    replace: { word: もたらす }
  - name: leave-a-spot
    match: { concept: leave.v, if: has agent(living) and has object(is furniture.n.01|body_part.n.01 or headword=side|post|seat) and not has place|goal|recipient|complement }
    replace: { word: 離れる/はなれる }
  - name: go-off
    match: { concept: leave.v, if: has agent(living) and not has object|source|goal|complement and not has time(asked) }
    replace: { word: 出ていく/でていく }
  - name: time-goes-by
    match: { concept: go on.v|go by.v|go.v, if: has agent(is period|noun.time and has quantity) and not has goal|duration }
    replace: { concept: elapse.v.01 }
  - name: years-pass
    match: { concept: pass.v|elapse.v, agent: { id: $span, if: word.unit and dependents=0 and not this and not that } }
    replace: { duration: { id: $span, attributes: [plural, untold-span] } }
  - name: go-on-ahead
    match: { concept: go on.v, if: has agent(living) and not has object|complement|about and has manner|place|goal|partner }
    replace: { concept: proceed.v.02, word: 先へ進む/さきへすすむ }
  - name: turn-to-look
    match: { concept: turn.v, if: has agent(is human) and not has object|goal|complement|path|place|source and has purpose }
    replace: { word: 振り向く/ふりむく }
  - name: be-seated
    match: { concept: seat.v, unless: has agent, object: { id: $who, if: living } }
    replace: { concept: sit.v.01, agent: $who }
  - name: make-a-good-one
    match: { concept: make.v, if: has agent and not has complement|material, object: { id: $x, if: (is human or headword=spectacle|sight|gift|present) and has modifier(headword=good|bad|fine|great|excellent|splendid|poor|perfect) and headword!=friend } }
    replace: { concept: become.v.01, complement: $x }
  - name: have-meaning
    match: { concept: mean.v, unless: has object|complement, agent: { id: $x, unless: living } }
    replace: { concept: meaningful.a.01, word: 意味がある/いみがある, theme: $x }
  - name: fail-to-find
    match: { concept: find.v, if: negative and has agent and has object(not clausal) and not modal and not addressed and not has complement and not aspects-stated and not fills condition }
    replace: { attributes: [can] }
  - name: see-a-thing
    match: { concept: see.v, if: experience and has object(is physical_entity.n.01) }
    replace: { concept: see.v.01 }
  - name: cannot-say
    match: { concept: tell.v, if: can and negative and not has object|about }
    replace: { concept: say.v.01 }
  - name: require-that
    match: { concept: require.v, if: has agent(living) and (has object(clausal) or has source(living)) }
    replace: { concept: demand.v.01, word: 求める/もとめる }
  - name: bear-in-mind
    match: { concept: remember.v, if: (fills purpose or addressed or must or should) and not negative }
    replace: { word: 覚えておく/おぼえておく }
  - name: just-think
    match: { concept: think.v, if: addressed and has object(question) }
    replace: { word: 考えてみる/かんがえてみる }
  - name: look-across
    match: { concept: look.v|gaze.v, unless: has object, circumstance: { concept: across.p|over.p, object: $x } }
    replace: { word: 見渡す/みわたす, object: $x }
  - name: drive-there
    match: { concept: drive.v, if: has agent(living) and has goal and not has object|means }
    replace: { concept: go.v.01, means: car.n.01 }
  - name: reach-a-level
    match: { concept: reach.v, if: has object|goal(value or is unit|noun.attribute|noun.quantity|noun.time|noun.state|rate.n.02) }
    replace: { word: 達する/たっする }
  - name: thirst-for
    match: { concept: thirsty.a|hungry.a, theme: $x, object: $y }
    replace: { concept: want.v.01, agent: $x, object: $y }
  - name: those-are-orders
    match: { concept: order.v|command.v, if: dependents=1, object: { id: $x, concept: it|that|this } }
    replace: { concept: order.n.01, word: 命令/めいれい, theme: $x }
  - name: be-lost
    match: { concept: lose.v, unless: has agent or has cause|source, object: { id: $who, if: is human } }
    replace: { concept: stray.v.02, word: 道に迷う/みちにまよう, agent: $who }
  - name: get-to-ones-feet
    match: { concept: jump.v|get.v|rise.v|spring.v|leap.v, agent: $x, goal: { concept: foot.n, attributes: [plural], possessor: $x } }
    replace: { concept: stand_up.v.01, word: 立ち上がる/たちあがる, agent: $x }
  - name: grow-old
    match: { concept: grow.v|get.v|become.v, if: has agent(living) and not has object, complement: old.a }
    replace: { concept: age.v.02, word: 年を取る/としをとる }
  - name: take-seriously
    match: { concept: take.v, if: has object and has manner(headword=serious|seriously|light|lightly|personal|personally|literal|literally) }
    replace: { word: 受け止める/うけとめる }
  - name: rid-oneself-of
    match: { concept: remove.v|rid.v|free.v, agent: $x, object: $x, source: $y }
    replace: { word: 取り除く/とりのぞく, agent: $x, object: $y }
  - name: come-to-be-acquainted
    match: { concept: acquainted.a, if: want or has manner|means|time, theme: $x, object: { id: $y, if: living } }
    replace: { concept: meet.v.01, word: 知り合う/しりあう, agent: $x, partner: $y }
  - name: fall-asleep
    match: { concept: fall.v, agent: $x, complement: { concept: sleep.v, agent: $x } }
    replace: { concept: fall_asleep.v.01, agent: $x }
  - name: rain-sets-in
    match: { concept: begin.v|start.v, unless: has object, agent: { id: $x, concept: rain.n|snow.n } }
    replace: { concept: fall.v.05, word: 降る/ふる, attributes: [begin], agent: $x }
  - name: be-occupied-with
    match: { concept: concern.v, agent: { id: $x, if: headword=matter|affair|issue|business|work|question|detail }, object: { id: $who, if: living } }
    replace: { word: 関わる/かかわる, attributes: [lasting], agent: $who, goal: $x }
  - name: drop-off-to-sleep
    match: { concept: drop off.v|drift off.v|doze off.v|nod off.v, agent: $x, purpose: { concept: sleep.v, agent: $x } }
    replace: { agent: $x }
  - name: put-forth
    match: { concept: produce.v|make.v|grow.v, if: has agent(is plant.n.02) and has object(is plant_part.n.01|noun.plant or headword=flower|thorn|fruit) }
    replace: { word: つける }
  - name: near-to-tears
    match: { id: $near, concept: close.a|near.a, theme: $x, object: { concept: tear.n, attributes: [plural], possessor: $x } }
    replace: { id: $near, concept: cry.v.02, attributes: [suffix=nearly], agent: $x }
  - name: go-against
    match: { concept: contrary.a, if: has object and has theme(not living) }
    replace: { concept: violate.v.01, word: 反する/はんする, attributes: [against] }
  - name: sentence-to-prison
    match: { concept: sentence.v|condemn.v, object: $who, goal: { concept: imprison.v|jail.v, object: $who, duration: $term } }
    replace: { word: 言い渡す/いいわたす, recipient: $who, object: { concept: imprisonment.n.01, word: 禁錮刑/きんこけい, duration: $term } }
