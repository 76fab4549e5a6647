# Software, computers and the internet.
words:
  catch.v.90: 捕捉する/ほそくする
  function.n.90: 関数/かんすう
  kill.v.90: 強制終了する/きょうせいしゅうりょうする
  patch.n.90: パッチ
  patch.v.90: パッチを当てる/パッチをあてる object=に
  personal_computer.n.01: パソコン
  pc.n.01: パソコン
  laptop.n.01: ノートパソコン
  desktop.n.02: デスクトップ
  push.v.90: プッシュする
  release.v.90: リリースする
  supercomputer.n.01: スーパーコンピューター
  workstation.n.01: ワークステーション
  server.n.03: サーバー
  client.n.03: クライアント
  host.n.10: ホスト
  node.n.08: ノード
  hardware.n.03: ハードウェア
  software.n.01: ソフトウェア
  firmware.n.01: ファームウェア
  program.n.07: プログラム
  application.n.04: アプリケーション
  operating_system.n.01: オペレーティングシステム
  os.n.03: OS/オーエス
  driver.n.04: ドライバー
  text_editor.n.02: テキストエディター
  compiler.n.02: コンパイラー
  interpreter.n.04: インタープリター
  debugger.n.01: デバッガー
  parser.n.01: パーサー
  library.n.04: ライブラリー
  plug-in.n.01: プラグイン
  add-on.n.01: アドオン
  utility.n.05: ユーティリティー
  platform.n.03: プラットフォーム
  architecture.n.04: アーキテクチャー
  user_interface.n.01: ユーザーインターフェース
  gui.n.01: GUI/ジーユーアイ
  code.n.03: コード
  source_code.n.01: ソースコード
  programming.n.02: プログラミング
  programming_language.n.01: プログラミング言語/プログラミングげんご
  algorithm.n.01: アルゴリズム
  function.n.07: 関数/かんすう
  subroutine.n.01: サブルーチン
  argument.n.05: 引数/ひきすう
  parameter.n.03: パラメーター
  statement.n.06: 文/ぶん
  command.n.07: コマンド
  instruction.n.04: 命令/めいれい
  command_line.n.01: コマンドライン
  prompt.n.02: プロンプト
  loop.n.06: ループ
  macro.n.01: マクロ
  recursion.n.01: 再帰/さいき
  object.n.05: オブジェクト
  field.n.15: フィールド
  data_structure.n.01: データ構造/データこうぞう
  database.n.01: データベース
  spreadsheet.n.01: スプレッドシート
  metadata.n.01: メタデータ
  bug.n.02: バグ
  error.n.06: エラー
  crash.n.05: クラッシュ
  patch.n.05: パッチ
  upgrade.n.02: アップグレード
  update.n.01: アップデート
  backup.n.04: バックアップ
  directory.n.02: ディレクトリー
  subdirectory.n.01: サブディレクトリー
  filename.n.01: ファイル名/ファイルめい
  file_system.n.01: ファイルシステム
  text_file.n.01: テキストファイル
  computer_file.n.01: ファイル
  document.n.04: ドキュメント
  extension.n.06: 拡張子/かくちょうし
  format.n.01: 形式/けいしき
  partition.n.02: パーティション
  cache.n.03: キャッシュ
  buffer.n.04: バッファー
  ram.n.01: RAM/ラム
  cpu.n.01: CPU/シーピーユー
  processor.n.03: プロセッサー
  microprocessor.n.01: マイクロプロセッサー
  hard_disk.n.01: ハードディスク
  hard_drive.n.01: ハードディスク
  disk.n.04: ディスク
  drive.n.10: ドライブ
  keyboard.n.01: キーボード
  mouse.n.04: マウス
  monitor.n.04: モニター
  printer.n.02: プリンター
  scanner.n.02: スキャナー
  router.n.02: ルーター
  modem.n.01: モデム
  webcam.n.01: ウェブカメラ
  touchscreen.n.01: タッチパネル
  joystick.n.02: ジョイスティック
  terminal.n.04: 端末/たんまつ
  port.n.05: ポート
  window.n.08: ウィンドウ
  menu.n.03: メニュー
  icon.n.01: アイコン
  cursor.n.01: カーソル
  pointer.n.03: ポインター
  dialog_box.n.01: ダイアログボックス
  screen_saver.n.01: スクリーンセーバー
  font.n.01: フォント
  pixel.n.01: ピクセル unit
  resolution.n.07: 解像度/かいぞうど
  click.n.04: クリック
  internet.n.01: インターネット
  web.n.05: ウェブ
  world_wide_web.n.01: ワールドワイドウェブ
  website.n.01: ウェブサイト
  site.n.03: サイト
  web_page.n.01: ウェブページ
  webpage.n.01: ウェブページ
  home_page.n.01: ホームページ
  homepage.n.01: ホームページ
  browser.n.02: ブラウザー
  web_browser.n.01: ウェブブラウザー
  search_engine.n.01: 検索エンジン/けんさくエンジン
  link.n.06: リンク
  hyperlink.n.01: ハイパーリンク
  url.n.01: URL/ユーアールエル
  html.n.01: HTML/エイチティーエムエル
  domain_name.n.01: ドメイン名/ドメインめい
  cookie.n.03: クッキー
  protocol.n.01: プロトコル
  bandwidth.n.01: 帯域幅/たいいきはば
  latency.n.01: 遅延/ちえん
  wifi.n.01: Wi-Fi/ワイファイ
  computer_network.n.01: ネットワーク
  email.n.01: メール
  e-mail.n.01: メール
  spam.n.02: 迷惑メール/めいわくメール
  blog.n.01: ブログ
  password.n.01: パスワード
  firewall.n.02: ファイアウォール
  virus.n.03: ウイルス
  encryption.n.01: 暗号化/あんごうか
  authentication.n.02: 認証/にんしょう
  artificial_intelligence.n.01: 人工知能/じんこうちのう
  ai.n.02: AI/エーアイ
  machine_translation.n.01: 機械翻訳/きかいほんやく
  neural_network.n.01: ニューラルネットワーク
  virtual_reality.n.01: 仮想現実/かそうげんじつ
  simulation.n.02: シミュレーション
  documentation.n.02: ドキュメント
  tutorial.n.01: チュートリアル
  template.n.01: テンプレート
  typo.n.01: 誤字/ごじ
  specification.n.01: 仕様/しよう
  notification.n.02: 通知/つうち
  execution.n.03: 実行/じっこう
  linux.n.01: Linux/リナックス
  programmer.n.01: プログラマー
  hacker.n.02: ハッカー
  blogger.n.01: ブロガー
  system_administrator.n.01: システム管理者/システムかんりしゃ
  software_engineer.n.01: ソフトウェアエンジニア
  byte.n.01: バイト unit
  kilobyte.n.01: キロバイト unit
  megabyte.n.01: メガバイト unit
  gigabyte.n.01: ギガバイト unit
  terabyte.n.01: テラバイト unit
  file.n.90: ファイル
  folder.n.90: フォルダー
  user.n.90: ユーザー
  account.n.90: [アカウント, 口座/こうざ collocate]
  username.n.90: ユーザー名/ユーザーめい
  login.n.90: ログイン
  app.n.90: アプリ
  smartphone.n.90: スマートフォン
  tablet.n.90: タブレット
  smartwatch.n.90: スマートウォッチ
  drone.n.04: ドローン
  usb_drive.n.90: USBメモリー/ユーエスビーメモリー
  gpu.n.90: GPU/ジーピーユー
  download.n.90: ダウンロード
  upload.n.90: アップロード
  installation.n.90: [インストール, 設置/せっち collocate]
  installer.n.90: インストーラー
  setting.n.90: 設定/せってい
  configuration.n.90: 設定/せってい
  default.n.90: デフォルト
  permission.n.90: 権限/けんげん
  error_message.n.90: エラーメッセージ
  exception.n.90: 例外/れいがい
  timeout.n.90: タイムアウト
  log.n.90: ログ
  request.n.90: リクエスト
  response.n.90: レスポンス
  query.n.90: クエリー
  connection.n.90: 接続/せつぞく
  session.n.90: セッション
  token.n.90: トークン
  process.n.90: プロセス
  thread.n.90: スレッド
  script.n.90: スクリプト
  module.n.90: モジュール
  framework.n.90: フレームワーク
  api.n.90: API/エーピーアイ
  repository.n.90: リポジトリー
  commit.n.90: コミット
  branch.n.90: ブランチ
  pull_request.n.90: プルリクエスト
  build.n.90: ビルド
  release.n.90: リリース
  dependency.n.90: 依存関係/いぞんかんけい
  string.n.90: [文字列/もじれつ, 弦/げん collocate]
  array.n.90: 配列/はいれつ
  class.n.90: クラス
  method.n.90: メソッド
  path.n.90: パス
  dataset.n.90: データセット
  cloud.n.90: クラウド
  virtual_machine.n.90: 仮想マシン/かそうマシン
  tab.n.90: タブ
  toolbar.n.90: ツールバー
  checkbox.n.90: チェックボックス
  clipboard.n.90: クリップボード
  screenshot.n.90: スクリーンショット
  attachment.n.90: 添付ファイル/てんぷファイル
  inbox.n.90: 受信トレイ/じゅしんトレイ
  email_address.n.90: メールアドレス
  ip_address.n.90: IPアドレス/アイピーアドレス
  wi-fi.n.90: Wi-Fi/ワイファイ
  social_media.n.90: ソーシャルメディア
  post.n.90: 投稿/とうこう
  follower.n.90: フォロワー
  hashtag.n.90: ハッシュタグ
  emoji.n.90: 絵文字/えもじ
  selfie.n.90: 自撮り写真/じどりしゃしん
  podcast.n.90: ポッドキャスト
  e-book.n.90: 電子書籍/でんししょせき
  qr_code.n.90: QRコード/キューアールコード
  chatbot.n.90: チャットボット
  machine_learning.n.90: 機械学習/きかいがくしゅう
  language_model.n.90: 言語モデル/げんごモデル
  open_source.n.90: オープンソース
  vulnerability.n.90: 脆弱性/ぜいじゃくせい
  cyberattack.n.90: サイバー攻撃/サイバーこうげき
  cryptocurrency.n.90: 暗号資産/あんごうしさん
  developer.n.90: 開発者/かいはつしゃ
  download.v.01: ダウンロードする
  upload.v.01: アップロードする
  log_in.v.01: ログインする object=に aspect=terminal
  log_on.v.01: ログオンする object=に aspect=terminal
  log_out.v.01: ログアウトする vi aspect=terminal object=から
  log_off.v.01: ログオフする vi aspect=terminal object=から
  save.v.11: 保存する/ほぞんする place=に
  open.v.11: 開く/ひらく ergative
  close.v.09: 閉じる/とじる ergative
  run.v.19: [実行する/じっこうする, 動かす/うごかす collocate]
  execute.v.05: 実行する/じっこうする
  load.v.03:
    - 読み込む/よみこむ
    - 食器を入れる/しょっきをいれる object=に collocate
    - 読み込まれる/よみこまれる vi aspect=transition collocate
  write.v.08: 書く/かく
  boot.v.02: 起動する/きどうする ergative
  reboot.v.01: 再起動する/さいきどうする ergative
  restart.v.01: 再起動する/さいきどうする ergative
  crash.v.12: クラッシュする vi aspect=terminal
  compile.v.03: コンパイルする
  debug.v.01: デバッグする
  parse.v.01: 解析する/かいせきする
  initialize.v.01: 初期化する/しょきかする
  configure.v.01: 設定する/せっていする
  customize.v.01: カスタマイズする
  optimize.v.01: 最適化する/さいてきかする
  update.v.03: 更新する/こうしんする
  delete.v.02: 削除する/さくじょする
  overwrite.v.01: 上書きする/うわがきする
  format.v.03: フォーマットする
  back_up.v.04: バックアップする
  access.v.01: アクセスする object=に
  drag.v.07: ドラッグする
  scroll.v.01: スクロールする
  scan.v.07: スキャンする
  port.v.08: 移植する/いしょくする
  encrypt.v.01: 暗号化する/あんごうかする
  decrypt.v.01: 復号する/ふくごうする
  encode.v.01: エンコードする
  decode.v.01: デコードする
  authenticate.v.01: 認証する/にんしょうする
  synchronize.v.01: 同期する/どうきする ergative
  digitize.v.01: デジタル化する/デジタルかする
  email.v.01: メールする
  e-mail.v.01: メールする
  google.v.01: グーグルで検索する/グーグルでけんさくする
  blog.v.01: ブログを書く/ブログをかく vi
  install.v.90: インストールする
  uninstall.v.90: アンインストールする
  click.v.90: クリックする
  double-click.v.90: ダブルクリックする
  tap.v.90: タップする
  swipe.v.90: スワイプする
  paste.v.90: 貼り付ける/はりつける
  copy.v.90: コピーする
  enter.v.90: 入力する/にゅうりょくする
  sign_in.v.90: サインインする object=に aspect=terminal
  sign_out.v.90: サインアウトする vi aspect=terminal
  post.v.90: 投稿する/とうこうする
  text.v.90: メッセージを送る/メッセージをおくる object=に
  browse.v.90: 閲覧する/えつらんする
  search.v.90: 検索する/けんさくする
  stream.v.90: 配信する/はいしんする
  hack.v.90: ハッキングする
  deploy.v.90: デプロイする
  build.v.90: ビルドする
  commit.v.90: コミットする
  merge.v.90: マージする
  refactor.v.90: リファクタリングする
  implement.v.90: 実装する/じっそうする
  call.v.90: 呼び出す/よびだす
  return.v.90: 返す/かえす
  support.v.90: 対応する/たいおうする object=に stative aspect=result
  enable.v.90: 有効にする/ゆうこうにする
  disable.v.90: 無効にする/むこうにする
  reset.v.90: リセットする
  restore.v.90: 復元する/ふくげんする
  reload.v.90: 再読み込みする/さいよみこみする
  sync.v.90: 同期する/どうきする ergative
  compress.v.90: 圧縮する/あっしゅくする
  unzip.v.90: 解凍する/かいとうする
  attach.v.90: 添付する/てんぷする
  undo.v.90: 元に戻す/もとにもどす
  freeze.v.90: フリーズする vi aspect=terminal
  time_out.v.90: タイムアウトする vi aspect=terminal
  charge.v.90: 充電する/じゅうでんする
  user-friendly.a.01: 使いやすい/つかいやすい
  queue.n.02: キュー
  stack.n.03: スタック
  package.n.03: パッケージ
