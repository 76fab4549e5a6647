# A noun's plural is given unless it ends in -n. A `weak` noun ends in -n outside the nominative singular too.
# An `occupation` is said of someone with no article, and of a woman in its `feminine` form.
words:
  artist.n.01: Künstler gender=m plural=Künstler occupation feminine=Künstlerin
  boy.n.01: Junge gender=m weak
  brother.n.01: Bruder gender=m plural=Brüder
  child.n.01: Kind gender=n plural=Kinder
  committee.n.01: Ausschuss gender=m plural=Ausschüsse
  cook.n.01: Koch gender=m plural=Köche occupation feminine=Köchin
  daughter.n.01: Tochter gender=f plural=Töchter
  doctor.n.01: Arzt gender=m plural=Ärzte occupation feminine=Ärztin
  engineer.n.01: Ingenieur gender=m plural=Ingenieure occupation feminine=Ingenieurin
  family.n.01: Familie gender=f
  farmer.n.01: Bauer gender=m weak occupation feminine=Bäuerin
  father.n.01: Vater gender=m plural=Väter
  friend.n.01: Freund gender=m plural=Freunde
  girl.n.02: Mädchen gender=n
  guest.n.01: Gast gender=m plural=Gäste
  hunter.n.01: Jäger gender=m plural=Jäger occupation feminine=Jägerin
  king.n.01: König gender=m plural=Könige occupation feminine=Königin
  man.n.01: Mann gender=m plural=Männer
  manager.n.01: Manager gender=m plural=Manager occupation feminine=Managerin
  mother.n.01: Mutter gender=f plural=Mütter
  neighbor.n.01: Nachbar gender=m plural=Nachbarn weak
  person.n.01: Mensch gender=m weak
  pilot.n.01: Pilot gender=m weak occupation feminine=Pilotin
  sister.n.01: Schwester gender=f
  soldier.n.01: Soldat gender=m weak occupation feminine=Soldatin
  son.n.01: Sohn gender=m plural=Söhne
  student.n.01: Student gender=m weak occupation feminine=Studentin
  teacher.n.01: Lehrer gender=m plural=Lehrer occupation feminine=Lehrerin
  visitor.n.01: Besucher gender=m plural=Besucher
  woman.n.01: Frau gender=f
  bird.n.01: Vogel gender=m plural=Vögel
  cat.n.01: Katze gender=f
  cow.n.01: Kuh gender=f plural=Kühe
  dog.n.01: Hund gender=m plural=Hunde
  fish.n.01: Fisch gender=m plural=Fische
  horse.n.01: Pferd gender=n plural=Pferde
  mouse.n.01: Maus gender=f plural=Mäuse
  wolf.n.01: Wolf gender=m plural=Wölfe
  eye.n.01: Auge gender=n
  hand.n.01: Hand gender=f plural=Hände
  head.n.01: Kopf gender=m plural=Köpfe
