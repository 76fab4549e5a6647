# Interjections of sudden feeling.
words:
  eh: えっ
  phew: ふう
  oops: おっと
  ouch: いたっ
  yippee: やった
