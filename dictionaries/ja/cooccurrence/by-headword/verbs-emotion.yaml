# Words that English verbs of emotion take with certain partners.
cooccurrence:
  object:
    眺める@admire: view.n.01*2 view.n.02*2 scenery.n.02*2 sunset.n.01*2
    鑑賞する@appreciate: art.n.01 music.n.01
    得る@enjoy: support.n.01*2 popularity.n.01*2 success.n.01*2
    苦しむ@suffer: pain.n.01 pain.n.02
    起こす@suffer: stroke.n.03*2 heart_attack.n.01*2
