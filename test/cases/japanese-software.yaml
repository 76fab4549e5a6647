# Japanese: the words of computing, and messages to users.
- input: { concept: fail, attributes: [past, polite], agent: { concept: connect, goal: { concept: database, attributes: [definite] } } }
  ja: データベースに接続できませんでした。
- input: { concept: contain, attributes: [must, polite], agent: { concept: password, attributes: [definite] }, object: { concept: character, quantity: { value: 8, degree: at least } } }
  ja: パスワードは少なくとも8文字を含まなければなりません。
- input: { concept: find, attributes: [past, negative, can, polite], object: { concept: file, apposition: { literal: config.yml } } }
  ja: config.ymlというファイルを見つけられませんでした。
- input: { concept: restart, attributes: [request], object: { concept: application, attributes: [definite] }, purpose: { concept: apply, object: { concept: change, attributes: [definite, plural] } } }
  ja: 変更を適用するためにアプリケーションを再起動してください。
- input: { concept: undo, attributes: [can, negative, polite], object: { concept: action, attributes: [this] } }
  ja: この操作を元に戻せません。
- input: { concept: exceed, attributes: [polite], agent: { concept: size, possessor: { concept: file, attributes: [definite] } }, object: { concept: limit, attributes: [definite], modifier: upload } }
  ja: ファイルのサイズはアップロード制限を超えています。
- input: { concept: take, attributes: [past], agent: { concept: build, attributes: [definite] }, object: { concept: minute, quantity: 12 } }
  ja: ビルドは12分かかった。
- input: { concept: respond, attributes: [negative, progress, polite], agent: { concept: server, attributes: [definite] } }
  ja: サーバーは応答していません。
- input: { concept: exist, attributes: [negative, polite], object: { concept: space, modifier: disk, quantity: enough } }
  ja: 十分なディスク容量がありません。
- input: { concept: have, attributes: [negative, polite], agent: you, object: { concept: permission, content: { concept: access, object: { concept: folder, attributes: [this] } } } }
  ja: あなたにはこのフォルダーにアクセスする権限がありません。
- input: { concept: use, attributes: [progress, passive, polite], object: { concept: name, attributes: [this], modifier: user }, time: already }
  ja: このユーザー名はすでに使われています。
- input: { concept: return, agent: { concept: function, attributes: [this] }, object: { concept: list, possessor: { concept: string, attributes: [plural] } } }
  ja: この関数は文字列のリストを返す。
- input: { concept: throw, agent: { concept: method, attributes: [definite] }, object: exception, condition: { concept: empty, theme: { concept: argument, attributes: [definite] } } }
  ja: 引数が空なら、メソッドは例外を投げる。
- input: { concept: support, attributes: [negative, polite], agent: { concept: browser, attributes: [this] }, object: { concept: playback, modifier: video } }
  ja: このブラウザーは動画再生をサポートしていません。
- input: { concept: save, attributes: [past, polite], object: { concept: setting, attributes: [definite, plural] }, manner: successful }
  ja: 設定は無事に保存されました。
- input: { concept: run, attributes: [progress], agent: { concept: job, attributes: [definite] }, place: { concept: background, attributes: [definite] } }
  ja: ジョブはバックグラウンドで動いている。
- input: { concept: fix, agent: { concept: update, attributes: [this] }, object: { concept: bug, agent-of: { concept: cause, object: crash } } }
  ja: このアップデートでクラッシュの原因になるバグが修正される。
- input: { concept: let, attributes: [request], object: { concept: know, agent: I }, condition: { concept: have, agent: you, object: { concept: question, quantity: any } } }
  ja: あなたに質問があったら、私に知らせてください。
- input: { concept: recommend, attributes: [polite], agent: we, object: { concept: change, agent: you, object: { concept: password, attributes: [definite] }, manner: regular } }
  ja: 私たちはあなたがパスワードを定期的に変更するように勧めます。
- input: { concept: need, attributes: [polite], agent: you, object: { concept: update, object: { concept: app, attributes: [definite] } } }
  ja: あなたはアプリを更新する必要があります。
- input: { concept: make sure, attributes: [request], object: { concept: connect, attributes: [result], object: { concept: cable, attributes: [definite] } } }
  ja: ケーブルがつながっていることを確かめてください。
- input: { concept: note, attributes: [request], object: { concept: change, attributes: [might], object: { concept: price, attributes: [plural] } } }
  ja: 値段が変わるかもしれないことに注意してください。
- { input: { concept: find, attributes: [past, polite], object: { concept: result, quantity: "no" } }, ja: 結果が見つかりませんでした。 }
- input: { concept: time out, attributes: [past, polite], agent: { concept: request, attributes: [definite] } }
  ja: リクエストはタイムアウトしました。
- input: { concept: depend, agent: { concept: package, attributes: [this] }, object: { literal: lodash } }
  ja: このパッケージはlodashに依存している。
- input: { concept: store, attributes: [passive], object: { concept: data, attributes: [definite] }, place: { concept: cloud, attributes: [definite] }, manner: secure }
  ja: データはクラウドで安全に保存される。
- input: { concept: call, agent: { concept: program, attributes: [definite] }, object: { concept: function, attributes: [definite] }, frequency: twice }
  ja: プログラムは2回関数を呼び出す。
- input: { concept: reduce, agent: { concept: cache, attributes: [definite] }, object: { concept: load, possessor: { concept: server, attributes: [definite] } } }
  ja: キャッシュでサーバーの負荷が減る。
- { input: { concept: press, attributes: [request], object: { concept: key, quantity: any } }, ja: どんなキーでも押してください。 }
- input: { concept: set, attributes: [request], object: { concept: value, attributes: [definite] }, goal: 0 }
  ja: 値を0に設定してください。
- input: { concept: sure, attributes: [question, polite], theme: { id: y, concept: you }, object: { concept: want, agent: { ref: y }, object: { concept: quit, agent: { ref: y } } } }
  ja: 本当にやめたいですか。
- input: { concept: lose, attributes: [future, polite], object: { concept: change, attributes: [plural], modifier: unsaved } }
  ja: 未保存の変更が失われます。
- input: { concept: number, attributes: [must, polite], theme: { concept: value, attributes: [definite] }, modifier: positive }
  ja: 値は正の数でなければなりません。
- input: { concept: empty, attributes: [must, negative, polite], theme: { concept: title, attributes: [definite] } }
  ja: タイトルは空であってはなりません。
- input: { concept: ignore, attributes: [request], object: { concept: email, attributes: [this] }, condition: { concept: request, attributes: [past, negative], agent: you, object: it } }
  ja: あなたがそれを要請しなかったなら、このメールを無視してください。
- input: { concept: define, attributes: [passive, negative], object: { concept: variable, apposition: { literal: x } } }
  ja: xという変数は定義されていない。
- input: { concept: miss, attributes: [polite], object: { concept: parameter, modifier: required } }
  ja: 必須のパラメーターが欠けています。
- input: { concept: down, attributes: [polite], theme: { concept: service, attributes: [definite] }, cause: maintenance, time: currently }
  ja: サービスは現在メンテナンスで停止しています。
- input: { concept: confirm, attributes: [want, polite], agent: I, object: { concept: date, attributes: [definite], modifier: delivery } }
  ja: 私は配達日を確認したいです。
- input: { concept: reset, attributes: [request], object: { concept: password, possessor: you }, condition: { concept: you, attributes: [negative, past], theme: that } }
  ja: それがあなたではなかったなら、パスワードをリセットしてください。
- input: { concept: but, attributes: [polite], member: [{ concept: save, attributes: [past], object: { concept: file, attributes: [definite] } }, { concept: send, attributes: [can, negative, past], object: it }] }
  ja: ファイルは保存されましたが、それを送れませんでした。
- { input: { concept: load, attributes: [progress, polite] }, ja: 読み込んでいます。 }
- { input: { concept: wait, attributes: [request], duration: moment }, ja: 少し待ってください。 }
- input: { concept: delete, attributes: [imperative], object: { concept: file, attributes: [plural], quantity: all, modifier: { concept: old, attributes: [comparative], basis: { concept: day, quantity: 30 } } } }
  ja: 30日より古いすべてのファイルを削除しなさい。
- input: { concept: show, attributes: [polite], object: { concept: item, attributes: [plural], quantity: { value: 20, degree: up to } }, circumstance: { concept: per, object: page } }
  ja: 1ページに項目が20個まで表示されます。
- input: { concept: return, agent: it, object: { literal: "null" }, condition: { concept: exist, attributes: [negative], object: { concept: key, attributes: [definite] } } }
  ja: キーがなければ、それはnullを返す。
- input: { concept: ignore, attributes: [passive], object: { concept: line, attributes: [plural], agent-of: { concept: start, instrument: { literal: "#" } } } }
  ja: "#で始まる行が無視される。"
- { input: { concept: thank you, attributes: [polite] }, ja: ありがとうございます。 }
- { input: { concept: welcome, attributes: [polite], goal: { name: Mado } }, ja: Madoへようこそ。 }
- input: { concept: replace, attributes: [past], agent: we, object: { literal: foo }, instrument: { literal: bar } }
  ja: 私たちはfooをbarに置き換えた。
- input: { concept: take, agent: { concept: function, attributes: [this] }, object: { concept: argument, quantity: 2 } }
  ja: この関数は引数を2つ取る。
- input: { concept: improve, agent: { concept: release, attributes: [this] }, object: performance }
  ja: このリリースで性能が向上する。
- input: { concept: listen, agent: { concept: server, attributes: [definite] }, place: { concept: port, apposition: 8080 } }
  ja: サーバーはポート8080で待ち受ける。
- input: { concept: turn on, attributes: [request], object: { concept: notification, attributes: [plural] } }
  ja: 通知をオンにしてください。
- input: { concept: agree, attributes: [must, polite], agent: you, goal: { concept: term, attributes: [plural], possessor: service } }
  ja: あなたはサービスの条件に同意しなければなりません。
- input: { concept: collect, attributes: [negative, polite], agent: we, object: { concept: information, modifier: personal } }
  ja: 私たちは個人情報を集めません。
