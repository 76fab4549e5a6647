# What follows the object of a relator: before a predicate, before a noun, and after a clause.
words:
  about.p.01: について before-noun=についての of-time=ごろ
  above.p.01: の上で/のうえで before-noun=の上の as-goal=の上に/のうえに after-measure=超/ちょう
  after.p.01: の後に/のあとに before-noun=の後の after-clause=後に/あとに
  before.p.01: の前に/のまえに before-noun=の前の after-clause=前に/まえに
  behind.p.01: の後ろで/のうしろで before-noun=の後ろの as-goal=の後ろに/のうしろに
  under.p.01: の下で/のしたで before-noun=の下の as-goal=の下に/のしたに after-measure=未満/みまん
  according_to.p.01: によると before-noun=による
  across.p.01: を越えて/をこえて before-noun=の向こうの
  against.p.01: に対して/にたいして before-noun=に対する
  along.p.01: に沿って/にそって before-noun=沿いの
  among.p.01: の間で/のあいだで of-a-set=の中/のなか before-noun=の間の as-goal=の間に/のあいだに
  around.p.01: の周りで/のまわりで before-noun=の周りの of-time=ごろ as-goal=の周りに/のまわりに
  as.p.01: として before-noun=としての after-clause=ように
  below.p.01: の下で/のしたで before-noun=の下の as-goal=の下に/のしたに after-measure=未満/みまん
  besides.p.01: のほかに before-noun=のほかの after-clause=ほかに
  beyond.p.01: の向こうに/のむこうに before-noun=の向こうの
  by.p.01: までに before-noun=までの after-clause=までに
  compared_with.p.01: と比べて/とくらべて before-noun=と比べた
  depending_on.p.01: に応じて/におうじて before-noun=に応じた
  down.p.01: を下って/をくだって before-noun=を下った
  except.p.01: を除いて/をのぞいて before-noun=以外の
  far_from.p.01: から遠く/からとおく before-noun=から遠い
  left_of.p.01: の左に/のひだりに before-noun=の左の
  right_of.p.01: の右に/のみぎに before-noun=の右の
  in_exchange_for.p.01: と引き換えに/とひきかえに before-noun=と引き換えの
  in_response_to.p.01: に応じて/におうじて before-noun=に応じた after-clause=のに応じて/のにおうじて
  including.p.01: を含めて/をふくめて before-noun=を含む
  instead_of.p.01: の代わりに/のかわりに before-noun=の代わりの after-clause=代わりに/かわりに
  like.p.01: のように before-noun=のような after-clause=ように
  off.p.01: から離れて/からはなれて before-noun=から離れた
  on_behalf_of.p.01: に代わって/にかわって before-noun=に代わる
  opposite.p.01: の向かいに/のむかいに before-noun=の向かいの
  outside.p.01: の外で/のそとで before-noun=の外の as-goal=の外に/のそとに
  over.p.01: にわたって before-noun=にわたる after-measure=超/ちょう
  past.p.01: を過ぎて/をすぎて before-noun=を過ぎた
  per.p.01: につき before-noun=当たりの
  rather_than.p.01: ではなく before-noun=ではない after-clause=よりも
  regardless_of.p.01: にかかわらず before-noun=にかかわらない
  such_as.p.01: など before-noun=などの
  thanks_to.p.01: のおかげで before-noun=のおかげの after-clause=おかげで
  throughout.p.01: を通じて/をつうじて before-noun=全体の
  toward.p.01: に向かって/にむかって before-noun=への
  unlike.p.01: と違って/とちがって before-noun=と違う
  up.p.01: を上って/をのぼって before-noun=を上った
  versus.p.01: に対して/にたいして before-noun=対
  within.p.01: 以内に/いないに before-noun=以内の
  without.p.01: なしで before-noun=なしの after-clause=ことなく
  ago.p.01: 前に/まえに before-noun=前の
  as_if.p.01: のように before-noun=のような after-clause=かのように
  as_long_as.p.01: の限り/のかぎり before-noun=限りの after-clause=限り/かぎり
  as_soon_as.p.01: の直後に/のちょくごに before-noun=の直後の after-clause=とすぐに
  even_if.p.01: でも before-noun=での after-clause=としても
  in_case.p.01: に備えて/にそなえて before-noun=に備えた after-clause=場合に備えて/ばあいにそなえて
  unless.p.01: でなければ before-noun=以外の after-clause=のでなければ
  whenever.p.01: のたびに before-noun=のたびの after-clause=たびに
  whereas.p.01: に対して/にたいして before-noun=に対する after-clause=のに対して/のにたいして
