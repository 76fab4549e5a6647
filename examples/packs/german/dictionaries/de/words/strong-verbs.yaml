# The irregular forms of a verb, which its separable compounds share.
lemmas:
  beginnen.v: past=begann participle=begonnen
  beschließen.v: past-e=beschloss participle=beschlossen
  besitzen.v: past-e=besaß participle=besessen
  bleiben.v: past=blieb participle=geblieben
  bringen.v: past-weak=brachte participle=gebracht
  denken.v: past-weak=dachte participle=gedacht
  essen.v: second=isst third=isst imperative=iss past-e=aß participle=gegessen
  fahren.v: second=fährst third=fährt past=fuhr participle=gefahren
  fallen.v: second=fällst third=fällt past=fiel participle=gefallen
  fangen.v: second=fängst third=fängt past=fing participle=gefangen
  finden.v: past-e=fand participle=gefunden
  fliegen.v: past=flog participle=geflogen
  geben.v: second=gibst third=gibt imperative=gib past=gab participle=gegeben
  gehen.v: past=ging participle=gegangen
  gewinnen.v: past=gewann participle=gewonnen
  haben.v: second=hast third=hat past-weak=hatte
  halten.v: second=hältst third=hält past-e=hielt participle=gehalten
  helfen.v: second=hilfst third=hilft imperative=hilf past=half participle=geholfen
  kennen.v: past-weak=kannte participle=gekannt
  kommen.v: past=kam participle=gekommen
  laden.v: second=lädst third=lädt past-e=lud participle=geladen
  laufen.v: second=läufst third=läuft past=lief participle=gelaufen
  leihen.v: past=lieh participle=geliehen
  lesen.v: second=liest third=liest imperative=lies past-e=las participle=gelesen
  mögen.v: first=mag second=magst third=mag past-weak=mochte participle=gemocht
  nehmen.v: second=nimmst third=nimmt imperative=nimm past=nahm participle=genommen
  rufen.v: past=rief participle=gerufen
  schlafen.v: second=schläfst third=schläft past=schlief participle=geschlafen
  schließen.v: past-e=schloss participle=geschlossen
  schneiden.v: past-e=schnitt participle=geschnitten
  schreiben.v: past=schrieb participle=geschrieben
  schwimmen.v: past=schwamm participle=geschwommen
  sehen.v: second=siehst third=sieht imperative=sieh past=sah participle=gesehen
  sein.v: first=bin second=bist third=ist plural=sind second-plural=seid imperative=sei past=war participle=gewesen with-sein
  singen.v: past=sang participle=gesungen
  sitzen.v: past-e=saß participle=gesessen
  sprechen.v: second=sprichst third=spricht imperative=sprich past=sprach participle=gesprochen
  stehen.v: past-e=stand participle=gestanden
  steigen.v: past=stieg participle=gestiegen
  sterben.v: second=stirbst third=stirbt imperative=stirb past=starb participle=gestorben
  streichen.v: past=strich participle=gestrichen
  tragen.v: second=trägst third=trägt past=trug participle=getragen
  treffen.v: second=triffst third=trifft imperative=triff past=traf participle=getroffen
  trinken.v: past=trank participle=getrunken
  tun.v: past-e=tat participle=getan
  vergessen.v: second=vergisst third=vergisst imperative=vergiss past-e=vergaß participle=vergessen
  verlassen.v: second=verlässt third=verlässt past-e=verließ participle=verlassen
  verlieren.v: past=verlor participle=verloren
  verstehen.v: past-e=verstand participle=verstanden
  waschen.v: second=wäschst third=wäscht past=wusch participle=gewaschen
  werden.v: second=wirst third=wird past-weak=wurde participle=geworden
  wissen.v: first=weiß second=weißt third=weiß imperative=wisse past-weak=wusste participle=gewusst
  zerbrechen.v: second=zerbrichst third=zerbricht imperative=zerbrich past=zerbrach participle=zerbrochen
  ziehen.v: past=zog participle=gezogen
