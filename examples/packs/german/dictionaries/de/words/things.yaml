words:
  amount.n.03: Menge gender=f
  way.n.01: Weise gender=f
  apple.n.01: Apfel gender=m plural=Äpfel
  bag.n.01: Tasche gender=f
  ball.n.01: Ball gender=m plural=Bälle
  bed.n.01: Bett gender=n
  beer.n.01: Bier gender=n plural=Biere mass
  bicycle.n.01: Fahrrad gender=n plural=Fahrräder
  book.n.01: Buch gender=n plural=Bücher
  box.n.01: Kiste gender=f
  bread.n.01: Brot gender=n plural=Brote mass
  bus.n.01: Bus gender=m plural=Busse
  cake.n.03: Kuchen gender=m
  car.n.01: Auto gender=n plural=Autos
  chair.n.01: Stuhl gender=m plural=Stühle place=auf
  cheese.n.01: Käse gender=m plural=Käse mass
  coffee.n.01: Kaffee gender=m plural=Kaffees mass
  computer.n.01: Computer gender=m plural=Computer place=an
  cup.n.01: Tasse gender=f
  desk.n.01: Schreibtisch gender=m plural=Schreibtische place=an
  dish.n.01: Teller gender=m plural=Teller place=auf
  door.n.01: Tür gender=f place=an
  egg.n.02: Ei gender=n plural=Eier
  essay.n.01: Aufsatz gender=m plural=Aufsätze
  file.n.90: Datei gender=f
  flower.n.01: Blume gender=f
  gold.n.03: Gold gender=n mass
  idea.n.01: Idee gender=f
  iron.n.01: Eisen gender=n mass
  key.n.01: Schlüssel gender=m plural=Schlüssel
  knife.n.01: Messer gender=n plural=Messer
  language.n.01: Sprache gender=f
  letter.n.01: Brief gender=m plural=Briefe
  magazine.n.01: Zeitschrift gender=f
  milk.n.01: Milch gender=f mass
  money.n.01: Geld gender=n plural=Gelder mass
  music.n.01: Musik gender=f mass
  newspaper.n.01: Zeitung gender=f
  onion.n.03: Zwiebel gender=f
  picture.n.01: Bild gender=n plural=Bilder place=auf
  plan.n.01: Plan gender=m plural=Pläne
  plane.n.01: Flugzeug gender=n plural=Flugzeuge
  problem.n.01: Problem gender=n plural=Probleme
  question.n.01: Frage gender=f
  rain.n.01: Regen gender=m mass
  reason.n.01: Grund gender=m plural=Gründe
  song.n.01: Lied gender=n plural=Lieder
  stone.n.01: Stein gender=m plural=Steine
  story.n.01: Geschichte gender=f
  sun.n.01: Sonne gender=f
  table.n.02: Tisch gender=m plural=Tische place=an
  tea.n.01: Tee gender=m plural=Tees mass
  thing.n.04: Ding gender=n plural=Dinge
  toy.n.01: Spielzeug gender=n plural=Spielzeuge
  train.n.01: Zug gender=m plural=Züge
  tree.n.01: Baum gender=m plural=Bäume
  umbrella.n.01: Regenschirm gender=m plural=Regenschirme
  uniform.n.01: Uniform gender=f
  wall.n.01: Wand gender=f plural=Wände place=an
  water.n.01: Wasser gender=n mass
  window.n.01: Fenster gender=n plural=Fenster place=an
  wine.n.01: Wein gender=m plural=Weine mass
  wood.n.01: Holz gender=n plural=Hölzer mass
  word.n.01: Wort gender=n plural=Wörter
  japanese.n.02: Japanisch gender=n mass
  german.n.02: Deutsch gender=n mass
  english.n.01: Englisch gender=n mass
