# Words that mark their cause otherwise than by "because of".
classes:
  cause=for: famous.a grateful.a known.a notorious.a renowned.a sorry.a thankful.a
  # A deed as the cause is a gerund: "fined for speeding".
  cause=for about=for: arrest.v blame.v condemn.v criticize.v detain.v execute.v fine.v imprison.v jail.v praise.v prosecute.v punish.v sentence.v sue.v
  cause=of: ashamed.a die.v proud.a tire.v
  cause=from: ache.v benefit.v recover.v suffer.v
  cause=with: beam.v blush.v glow.v pale.a quiver.v shiver.v shudder.v tremble.v
  cause=on: compliment.v congratulate.v
  cause=about: anxious.a excited.a nervous.a upset.a worried.a
  # A clause as the cause follows "that": "glad that you came".
  feeling-that: delighted.a disappointed.a glad.a grateful.a pleased.a relieved.a sorry.a surprised.a thankful.a
