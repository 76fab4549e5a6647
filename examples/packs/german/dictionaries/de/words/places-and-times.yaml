# `place`, `goal`, `path` and `time` name a noun's own preposition. `the` marks a noun that is definite by default.
words:
  beach.n.01: Strand gender=m plural=Strände place=an goal=an
  bridge.n.01: Brücke gender=f place=auf path=über
  castle.n.02: Burg gender=f
  city.n.01: Stadt gender=f plural=Städte goal=in
  country.n.01: Land gender=n plural=Länder goal=in
  forest.n.01: Wald gender=m plural=Wälder goal=in
  garden.n.01: Garten gender=m plural=Gärten goal=in
  house.n.01: Haus gender=n plural=Häuser
  island.n.01: Insel gender=f place=auf goal=auf
  kitchen.n.01: Küche gender=f goal=in
  library.n.05: Bibliothek gender=f goal=in
  market.n.05: Markt gender=m plural=Märkte place=auf
  mountain.n.01: Berg gender=m plural=Berge place=auf goal=auf
  office.n.01: Büro gender=n plural=Büros goal=in
  park.n.02: Park gender=m plural=Parks goal=in
  place.n.01: Ort gender=m plural=Orte place=an
  river.n.01: Fluss gender=m plural=Flüsse place=an path=über
  road.n.01: Straße gender=f place=auf path=über
  room.n.01: Zimmer gender=n plural=Zimmer goal=in
  school.n.01: Schule gender=f the
  sea.n.01: Meer gender=n plural=Meere place=an goal=an path=über
  shop.n.01: Laden gender=m plural=Läden goal=in
  station.n.01: Bahnhof gender=m plural=Bahnhöfe place=an
  street.n.01: Straße gender=f place=auf path=über
  town.n.01: Stadt gender=f plural=Städte goal=in
  village.n.02: Dorf gender=n plural=Dörfer goal=in
  world.n.04: Welt gender=f place=auf the
  day.n.01: Tag gender=m plural=Tage time=an
  evening.n.01: Abend gender=m plural=Abende time=an the
  holiday.n.02: Feiertag gender=m plural=Feiertage time=an
  hour.n.01: Stunde gender=f
  minute.n.01: Minute gender=f
  monday.n.01: Montag gender=m plural=Montage time=an the
  month.n.01: Monat gender=m plural=Monate
  morning.n.01: Morgen gender=m time=an the
  night.n.01: Nacht gender=f plural=Nächte the
  summer.n.01: Sommer gender=m plural=Sommer the
  sunday.n.01: Sonntag gender=m plural=Sonntage time=an the
  time.n.02: Zeit gender=f mass
  week.n.01: Woche gender=f
  winter.n.01: Winter gender=m plural=Winter the
  year.n.01: Jahr gender=n plural=Jahre
  kilometer.n.01: Kilometer gender=m plural=Kilometer
  today.n.02: heute gender=n adverbial
  tomorrow.n.01: morgen gender=n adverbial
  yesterday.n.01: gestern gender=n adverbial
