# Nouns: the usual meaning of a common one, and the honorific, colloquial and other words that generation does not use.
meanings:
  parent.n.01 +plural: 両親
  parent.n.01 +plural honorific: ご両親
  father.n.01: 父親 おやじ 親父 パパ
  father.n.01 honorific: お父さん 父さん お父様
  mother.n.01: 母親 おふくろ ママ
  mother.n.01 honorific: お母さん 母さん お母様
  brother.n.01: 兄 弟 兄さん 兄ちゃん 兄貴
  brother.n.01 honorific: お兄さん 弟さん
  sister.n.01: 姉 妹 姉さん 姉ちゃん
  sister.n.01 honorific: お姉さん 妹さん
  wife.n.01: 家内 女房 嫁
  wife.n.01 honorific: 奥さん 奥様
  husband.n.01: 主人 旦那 亭主
  husband.n.01 honorific: ご主人
  child.n.01: 子 幼児
  child.n.02 honorific owned: お子さん
  grandfather.n.01: おじいさん おじいちゃん お祖父さん
  grandmother.n.01: おばあさん おばあちゃん お祖母さん
  uncle.n.01: 叔父 叔父さん おじさん 伯父 伯父さん
  aunt.n.01: 叔母 叔母さん おばさん 伯母 伯母さん
  niece.n.01: 姪
  nephew.n.01: 甥
  friend.n.01 owned: 友達 友人 友だち 友 親友
  boyfriend.n.01 owned: 彼氏 ボーイフレンド
  girlfriend.n.02 owned: ガールフレンド
  boy.n.01: 少年 男子 坊や
  girl.n.02: 少女 女子
  man.n.01: 男 男の人
  woman.n.01: 女 女の人 婦人
  baby.n.01: 赤ん坊
  guy.n.01: 奴 やつ
  person.n.01: 者 方 人物
  person.n.01 +plural bare: 人々 人達 人たち 人びと
  people.n.01 +modifier=other.a.01 bare: 他人
  couple.n.02: 夫婦 夫妻
  student.n.01: 生徒 留学生
  student.n.01 +modifier=college.n.01: 大学生
  student.n.01 +modifier=high_school.n.01: 高校生
  student.n.01 +modifier=junior_high_school.n.01: 中学生
  teacher.n.01: 教員 担任
  old_man.n.01: 年寄り お年寄り
  policeman.n.01: 警官 おまわりさん
  researcher.n.01: 研究者
  patient.n.01: 病人
  member.n.01: 会員
  cancer.n.01: 癌 ガン
  customer.n.01: お客様 お客さん お客
  owner.n.01: 持ち主
  traveler.n.01: 旅人
  farmer.n.01: 農夫
  villager.n.01: 村人
  criminal.n.01: 犯人
  king.n.01: 王様
  god.n.01: 神様
  manager.n.01: 部長 課長 店長
  staff.n.01: スタッフ
  musician.n.01: ミュージシャン
  player.n.01: プレーヤー
  hero.n.01: ヒーロー
  audience.n.01: 聴衆
  hair.n.01: 髪の毛
  stomach.n.01: お腹 おなか 腹
  cheek.n.01: ほっぺ ほっぺた
  forehead.n.01: おでこ
  hand.n.01 +quantity=both: 両手
  body.n.01: 身 身体
  heart.n.01 owned: 心
  back.n.01: 背
  mind.n.01 owned: 気
  name.n.01 owned: 名前
  surname.n.01 owned: 名字 苗字
  homework.n.01 owned: 宿題
  birthday.n.01 owned: 誕生日
  hobby.n.01 owned: 趣味
  life.n.01 owned: 命 暮らし 一生
  weight.n.01 bare: 体重
  train.n.01: 列車 汽車
  train.n.01 +modifier=last.a.02 +definite: 終電
  train.n.01 +modifier=first.a.01 +definite: 始発
  car.n.01: 自動車
  car.n.01 +modifier=new.a.01: 新車
  motorcycle.n.01: バイク
  ticket.n.01: 切符 券
  baggage.n.01: 荷物
  refrigerator.n.01: 冷蔵庫
  watch.n.01 weight=4: 時計
  cellphone.n.01: 携帯 ケータイ
  phone.n.01: 電話
  tv.n.01 bare: テレビ
  computer.n.01: パソコン
  movie.n.01: 映画
  medicine.n.02: 薬
  money.n.01: 金 金銭
  price.n.02 +plural: 物価
  cost.n.01: コスト
  coin.n.01: コイン
  glass.n.02: コップ
  bottle.n.01: ボトル ビン
  pot.n.01: ポット
  door.n.01: 戸 扉
  fence.n.01: 塀 フェンス 柵
  building.n.01: ビル
  office.n.01: オフィス
  bookstore.n.01: 本屋
  police_station.n.01: 交番
  platform.n.01: ホーム
  exit.n.01: 出口
  city.n.01: 都会 街
  place.n.02: 場所 ところ 所 とこ
  area.n.01: 辺り あたり 辺
  garden.n.01: 庭 菜園
  forest.n.01: 森
  beach.n.01: ビーチ 浜辺
  top.n.03: 山頂
  country.n.02 owned: 母国 祖国
  country.n.02 +modifier=foreign.a.02: 外国
  world.n.01: 世の中 世間
  united_states.n.01: 合衆国 米国
  house.n.01 +possessor=we: わが家 我が家
  home.n.01 bare: 自宅 住まい
  dinner.n.01: 夕飯 晩ご飯 晩御飯 夕ご飯 晩飯
  breakfast.n.01: 朝ご飯 朝ごはん 朝御飯 朝飯
  school.n.01 as=after bare: 放課後
  lunch.n.01: 昼ご飯 昼ごはん お昼ご飯 昼飯 ランチ
  rice.n.01: ご飯 ごはん 御飯
  food.n.01: 料理 食糧 えさ 餌
  meat.n.01: 肉
  beef.n.02: ビーフ
  chicken.n.01: チキン
  milk.n.01: ミルク
  tea.n.01: 紅茶
  ice_cream.n.01: アイス
  chocolate.n.02: チョコ
  fruit.n.01: フルーツ
  hot_water.n.01: お湯 湯
  news.n.01: 知らせ 便り
  message.n.01: 伝言
  advice.n.01: 忠告 アドバイス 助言
  idea.n.01: アイデア アイディア
  speech.n.01: スピーチ
  joke.n.01: ジョーク
  question.n.01: 問い
  exam.n.01: 試験 入試
  lesson.n.01: レッスン 課
  class.n.04: 授業
  dictionary.n.01: 辞典
  meeting.n.01: ミーティング 会合 会 会談
  schedule.n.01: スケジュール
  plan.n.01 content: 予定
  matter.n.01: 件
  thing.n +plural: 物事
  situation.n.01: 事態 様子
  truth.n.01: 真相 本当のこと
  memory.n.01: 思い出
  feeling.n.01: 思い
  fault.n.01: せい 落ち度
  mistake.n.01: ミス 勘違い
  chance.n.01 content: チャンス 機会
  way.n.01 content: やり方 仕方 しかた
  reason.n.01: わけ 訳
  noise.n.01: 騒音 物音
  sound.n.04: 音
  weather.n.01: 天候
  temperature.n.01: 気温
  rain.n.01 +modifier=heavy.a.02 bare: 大雨
  snow.n.01 +modifier=heavy.a.02 bare: 大雪
  light.n.01: 灯り 明かり
  trip.n.01 +modifier=business.n.01: 出張
  happiness.n.01: 幸福
  interest.n.01: 関心
  swimming.n.01: 泳ぎ
  jazz.n.02: ジャズ
  plastic.n.01: プラスチック
  half.n.01: 半分
  end.n.02: 末
  age.n.01: 歳 年頃
  character.n.08: 字
  one when=modified: の やつ ほう
  moon.n.01 +definite when=shining weight=11: 月
