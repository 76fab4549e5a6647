# Rivers, mountains, seas, islands and stars.
words:
  world.n.04: [世界/せかい, 現実世界/げんじつせかい absorbs=real collocate]
  islet.n.01: 小島/こじま
