# Tools, machines and electronics.
words:
  screwdriver.n.01: ドライバー
  wrench.n.03: レンチ
  pliers.n.01: ペンチ
  saw.n.02: のこぎり
  chainsaw.n.01: チェーンソー
  drill.n.01: ドリル
  ax.n.01: おの
  shovel.n.01: シャベル
  hoe.n.01: くわ
  rake.n.03: 熊手/くまで
  sickle.n.01: 鎌/かま
  plow.n.01: すき
  screw.n.04: ねじ
  tape_measure.n.01: 巻き尺/まきじゃく
  sandpaper.n.01: 紙やすり/かみやすり
  toolbox.n.01: 工具箱/こうぐばこ
  hose.n.03: ホース
  lever.n.01: レバー
  gear.n.01: 歯車/はぐるま
  piston.n.02: ピストン
  propeller.n.01: プロペラ
  boiler.n.01: ボイラー
  compressor.n.01: コンプレッサー
  lathe.n.01: 旋盤/せんばん
  conveyor_belt.n.01: ベルトコンベヤー
  robot.n.01: ロボット
  power_plant.n.01: 発電所/はつでんしょ
  nuclear_reactor.n.01: 原子炉/げんしろ
  solar_panel.n.01: 太陽光パネル/たいようこうパネル
  solar_cell.n.01: 太陽電池/たいようでんち
  fuel_cell.n.01: 燃料電池/ねんりょうでんち
  fire_extinguisher.n.01: 消火器/しょうかき
  socket.n.03: ソケット
  adapter.n.02: アダプター
  connector.n.01: コネクター
  fuse.n.01: ヒューズ
  circuit_board.n.01: 回路基板/かいろきばん
  integrated_circuit.n.01: 集積回路/しゅうせきかいろ
  semiconductor.n.01: 半導体/はんどうたい
  transistor.n.01: トランジスタ
  diode.n.02: ダイオード
  capacitor.n.01: コンデンサー
  inductor.n.01: インダクター
  transformer.n.01: 変圧器/へんあつき
  amplifier.n.01: 増幅器/ぞうふくき
  oscillator.n.01: 発振器/はっしんき
  oscilloscope.n.01: オシロスコープ
  thermostat.n.01: サーモスタット
  laser.n.01: レーザー
  led.n.01: LED/エルイーディー
  transmitter.n.03: 送信機/そうしんき
  loudspeaker.n.01: スピーカー
  headphone.n.01: ヘッドホン
  earphone.n.01: イヤホン
  remote_control.n.01: リモコン
  projector.n.02: プロジェクター
  digital_camera.n.01: デジタルカメラ
  cellphone.n.01: 携帯電話/けいたいでんわ
  mobile_phone.n.01: 携帯電話/けいたいでんわ
  cellular_telephone.n.01: 携帯電話/けいたいでんわ
  fax.n.01: ファクス
  photocopier.n.01: コピー機/コピーき
  dvd.n.01: DVD/ディーブイディー
  cd.n.04: CD/シーディー
  prototype.n.01: 試作品/しさくひん
  blueprint.n.02: 設計図/せっけいず
  volt.n.01: ボルト unit
  watt.n.01: ワット unit
  kilowatt.n.01: キロワット unit
  ampere.n.02: アンペア unit
  ohm.n.01: オーム unit
  hertz.n.01: ヘルツ unit
  decibel.n.01: デシベル unit
  radio_wave.n.01: 電波/でんぱ
  alternating_current.n.01: 交流/こうりゅう
  direct_current.n.01: 直流/ちょくりゅう
  power_outage.n.01: 停電/ていでん
  nuclear_power.n.01: 原子力/げんしりょく
  solar_energy.n.01: 太陽エネルギー/たいようエネルギー
  amplify.v.04: 増幅する/ぞうふくする
  disassemble.v.01: 分解する/ぶんかいする
  automate.v.01: 自動化する/じどうかする
  malfunction.v.01: 誤作動する/ごさどうする vi
  overheat.v.01: 過熱する/かねつする vi
  power_station.n.01: 発電所/はつでんしょ
  solar_power.n.01: 太陽光発電/たいようこうはつでん
  epitome.n.01: 典型/てんけい
  plough.n.02: すき
  power_failure.n.01: 停電/ていでん
