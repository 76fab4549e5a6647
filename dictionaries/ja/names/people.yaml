# Famous people.
words:
  god.n.01: 神/かみ
  holy_spirit.n.01: 聖霊/せいれい
  christ.n.01: キリスト
  jesus.n.01: イエス
  jesus_christ.n.01: イエス・キリスト
  martian.n.01: 火星人/かせいじん
  devil.n.01: 悪魔/あくま
