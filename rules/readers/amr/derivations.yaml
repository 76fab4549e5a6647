# How to find a related word. First its category, with a kind that it must be; then facts of the English word and
# spellings to try, in order. A word counts only if the dictionary has it.
sets:
  # For a word that the dictionary lacks, the first spelling of these derivations is taken on trust.
  productive: act noun term phrase
derivations:
  doer: n:person.n.01 doer ^merchandise$>merchant e?$>er e?$>or y$>ier ([^aeiou][aeiou])([bdgmnpt])$>$1$2$2er e?$>ant
  compound-doer: n:person.n.01 object+doer object+e?$>er
  undergoer: n:person.n.01 ^(suspect|convict|recruit)$>$1 ^nominate$>nominee ^evacuate$>evacuee ^(employ|detain|interview|train|appoint|deport)$>$1ee
  tool: n:artifact.n.01 ^> doer e?$>er e?$>or y$>ier
  agent: n doer e?$>or e?$>er y$>ier
  act: n noun ^opine$>opinion press$>pression fect$>fection ate$>ation ize$>ization ify$>ification (c|n|p|s|er)t$>$1tion
  noun: n noun ^opine$>opinion press$>pression fect$>fection ate$>ation ize$>ization ^> e?$>ion e?$>ation $>ment ify$>ification e?$>ing
  quality: n noun ([ae])nt$>$1nce ate$>ation ble$>bility $>ness y$>iness e?$>ity
  itself: n ^>
  term: n ^(?!.*(ble|ive|ous|al|ic|ful|less|ary|ly)$)>
  opposite-noun: n ^>un ^>non ^>in ^(?=[mp])>im ^>dis
  phrase: r ^(\w+)-(\w+)-(\w+)$>$1_$2_$3 ^(\w+)-(\w+)-(\w+)-(\w+)$>$1_$2_$3_$4
  adjective: a ^>
  plain-adjective: a ly$>
  same-adverb: r ^>
  adverb: r $>ly y$>ily le$>ly $>ally
  manner: r e?$>ingly e?$>antly e?$>ively y$>iedly ize$>istically
  manner-of-noun: r ^courtesy$>courteously ce$>tly ness$>ly $>fully y$>ically y$>ily e?$>ously sty$>stly $>ily
  same-person: n:person.n.01 ^>
  active: a e?$>ing e?$>ive
  passive: a participle past e?$>ed y$>ied
  able: a ^eat$>edible ^see$>visible ^hear$>audible ^believe$>credible e?$>able e?$>ible
  opposite: a ^(?!afraid)>un ^>in ^(?=[mp])>im ^(?=r)>ir ^(?=l)>il ^>dis
  undone: a ^know$>unknown ^see$>unseen ^(.*?)e?$>un$1ed
  # Of a noun that names a quality: "courtesy", "conceit".
  having-ed: a $>ed
  having: a derived-adjective $>ed ^poetry$>poetic y$>ic $>ful e?$>ous e?$>y
  # Of a noun that English does not put before another as it is.
  pertaining: >
    a ^law$>legal ^nucleus$>nuclear ^nation$>national ^globe$>global ^economy$>economic ^politics$>political ^finance$>financial
    ^society$>social ^medicine$>medical ^science$>scientific ^industry$>industrial ^agriculture$>agricultural ^culture$>cultural
    ^region$>regional ^environment$>environmental ^history$>historical ^atom$>atomic ^molecule$>molecular ^clinic$>clinical
    ^microbe$>microbial ^academia$>academic ^strategy$>strategic ^diplomacy$>diplomatic ^tradition$>traditional
    ^nature$>natural ^center$>central ^person$>personal ^commerce$>commercial ^religion$>religious ^democracy$>democratic
    ^president$>presidential ^technology$>technological ^chemistry$>chemical ^biology$>biological ^gene$>genetic
    ^(nor|sou)th$>$1thern ^(ea|we)st$>$1stern ^(north|south)(ea|we)st$>$1$2stern ology$>ological ^volume$>voluminous
    ^terrorism$>terrorist ^tragedy$>tragic ^poetry$>poetic ^rust$>rusty ^mystery$>mysterious ^danger$>dangerous ^fame$>famous ^luxury$>luxurious ^poison$>poisonous
  nationality: >
    a ^(United.States.*|America)$>American ^(Great.)?Britain$>British ^United.Kingdom$>British ^France$>French ^Germany$>German
    ^Spain$>Spanish ^Portugal$>Portuguese ^Netherlands$>Dutch ^Switzerland$>Swiss ^Greece$>Greek ^Turkey$>Turkish
    ^Poland$>Polish ^Sweden$>Swedish ^Denmark$>Danish ^Norway$>Norwegian ^Finland$>Finnish ^Ireland$>Irish ^England$>English
    ^Scotland$>Scottish ^Wales$>Welsh ^Belgium$>Belgian ^Thailand$>Thai ^Afghanistan$>Afghan ^Lebanon$>Lebanese ^Peru$>Peruvian
    ^Philippines$>Philippine ^Saudi.Arabia$>Saudi ^Soviet.Union$>Soviet ^Europe$>European a$>an a$>ese a$>ian [ey]$>ian o$>an
    $>ian $>i $>ese e$>ean
