# Words that English verbs of emotion take with certain partners.
cooccurrence:
  object:
    眺める@admire: view.n.01*2 view.n.02*2 scenery.n.02*2 sunset.n.01*2
    鑑賞する@appreciate: art.n.01 music.n.01
    得る@enjoy: support.n.01*2 popularity.n.01*2 success.n.01*2
    楽しむ@enjoy: >-
      music.n.01*2 meal.n.01*2 life.n.03*2 party.n.04*2 trip.n.01*2 game.n.01*2 view.n.01*2 view.n.02*2 book.n.01*2
      film.n.01*2 holiday.n.02*2 vacation.n.01*2 conversation.n.01*2 activity.n.01 food.n.01
    苦しむ@suffer: pain.n.01 pain.n.02
    起こす@suffer: stroke.n.03*2 heart_attack.n.01*2
