# What people and programs do on a computer.
words:
  catch.v.90: 捕捉する/ほそくする
  kill.v.90: 強制終了する/きょうせいしゅうりょうする
  patch.v.90: パッチを当てる/パッチをあてる object=に
  push.v.90: プッシュする
  release.v.90: リリースする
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
  load.v.03: [読み込む/よみこむ, 食器を入れる/しょっきをいれる object=に collocate, 読み込まれる/よみこまれる vi aspect=transition transitive=読み込む/よみこむ collocate]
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
  encode.v.01: [エンコードする, コードする collocate]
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
  synchronise.v.06: 同期する/どうきする ergative
