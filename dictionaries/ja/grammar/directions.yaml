# The second halves of compound verbs of direction, and the verbs whose compound is irregular.
morphemes:
  去る: 去る/さる left=continuative class=godan-r
  戻す: 戻す/もどす left=continuative class=godan-s
  返す: 返す/かえす left=continuative class=godan-s
  上げる: 上げる/あげる left=continuative class=ichidan
  上がる: 上がる/あがる left=continuative class=godan-r
  下ろす: 下ろす/おろす left=continuative class=godan-s
  下りる: 下りる/おりる left=continuative class=ichidan
  出す: 出す/だす left=continuative class=godan-s
  出る: 出る/でる left=continuative class=ichidan
  込む: 込む/こむ left=continuative class=godan-m
  回す: 回す/まわす left=continuative class=godan-s
  回る: 回る/まわる left=continuative class=godan-r
  戻る: 戻る/もどる class=godan-r
  通り過ぎる: 通り過ぎる/とおりすぎる class=ichidan
lemmas:
  行く: back=戻る/もどる+vi out=出かける/でかける round=歩き回る/あるきまわる away=立ち去る/たちさる
  来る: back=戻る/もどる+vi out=出てくる/でてくる away=離れる/はなれる
  着く: away=逃げる/にげる out=出る/でる up=起きる/おきる down=降りる/おりる back=戻る/もどる
  走る: away=逃げる/にげる+vi up=駆け上がる/かけあがる down=駆け下りる/かけおりる out=飛び出す/とびだす back=駆け戻る/かけもどる
  急ぐ: away=走り去る/はしりさる round=駆け回る/かけまわる out=飛び出す/とびだす up=駆け上がる/かけあがる down=駆け下りる/かけおりる
  飛ぶ: out=飛び出す/とびだす
  跳ぶ: out=飛び出す/とびだす away=飛びのく/とびのく back=飛びのく/とびのく
  動く: away=離れる/はなれる+vi back=下がる/さがる+vi up=上がる/あがる+vi down=下がる/さがる+vi
  動かす: away=どける back=戻す/もどす up=上げる/あげる down=下げる/さげる
  踏み出す: back=後ずさりする/あとずさりする away=離れる/はなれる
  曲がる: down=かがむ round=回る/まわる+vi away=顔を背ける/かおをそむける back=引き返す/ひきかえす
  回る: round=ぐるぐる回る/ぐるぐるまわる+vi away=顔を背ける/かおをそむける back=引き返す/ひきかえす
  曲げる: down=かがめる
  落ちる: down=落ちる/おちる+vi away=はがれ落ちる/はがれおちる+vi out=抜け落ちる/ぬけおちる+vi
  倒れる: down=倒れる/たおれる+vi
  登る: up=登る/のぼる down=下りる/おりる
  昇る: up=昇る/のぼる+vi
  沈む: down=沈む/しずむ+vi
  流れる: down=流れ落ちる/ながれおちる+vi
  転がる: down=転がり落ちる/ころがりおちる+vi
  薄れる: away=消えていく/きえていく+vi
  溶ける: away=溶け去る/とけさる+vi
  さまよう: round=さまよい歩く/さまよいあるく away=迷い出る/まよいでる
  運転する: away=走り去る/はしりさる back=車で戻る/くるまでもどる round=車で走り回る/くるまではしりまわる
  とどまる: away=離れている/はなれている up=起きている/おきている
  見る: away=目をそらす/めをそらす back=振り返る/ふりかえる down=見下ろす/みおろす up=見上げる/みあげる round=見回す/みまわす out=外を見る/そとをみる
  吹く: away=吹き飛ばす/ふきとばす out=吹き消す/ふきけす down=吹き倒す/ふきたおす
  吹き消す: out=吹き消す/ふきけす
  投げる: away=捨てる/すてる back=投げ返す/なげかえす down=投げ捨てる/なげすてる
  送る: away=追い払う/おいはらう back=送り返す/おくりかえす out=送り出す/おくりだす
  押す: away=押しのける/おしのける down=押し下げる/おしさげる
  引く: away=引き離す/ひきはなす out=引き抜く/ひきぬく
  置く: away=片づける/かたづける down=置く/おく up=掲げる/かかげる out=出す/だす
  取る: away=取り去る/とりさる down=下ろす/おろす out=取り出す/とりだす
  連れていく: away=連れ去る/つれさる out=連れ出す/つれだす round=連れ回す/つれまわす
  持ってくる: down=下ろす/おろす out=持ち出す/もちだす up=持ち上げる/もちあげる
  持つ: up=持ち上げる/もちあげる out=差し出す/さしだす down=押さえる/おさえる back=抑える/おさえる
  あげる: back=返す/かえす away=譲る/ゆずる
  与える: back=返す/かえす away=譲る/ゆずる
  手に入れる: back=取り戻す/とりもどす out=取り出す/とりだす
  買う: back=買い戻す/かいもどす
  呼ぶ: back=呼び戻す/よびもどす out=呼び出す/よびだす
  追う: away=追い払う/おいはらう
  追いかける: away=追い払う/おいはらう
  洗う: away=洗い流す/あらいながす
  拭く: away=拭き取る/ふきとる
  切る: away=切り取る/きりとる down=切り倒す/きりたおす
  蹴る: away=蹴飛ばす/けとばす back=蹴り返す/けりかえす
  たたく: down=たたき落とす/たたきおとす back=たたき返す/たたきかえす
  書く: down=書き留める/かきとめる back=返事を書く/へんじをかく
  答える: back=言い返す/いいかえす
  ほほ笑む: back=ほほ笑み返す/ほほえみかえす
  怠ける: round=ぶらぶらする
