# Named conditions. The reader itself asks for those from `asserted` on.
terms:
  tensed: "@past|@present|@future"
  verbal: "@progress|@progressive|@complete|@perfect|@perfective|@passive|@ability|@imperative|@command|@obligation|@begin|@inceptive"
  determined: "@def|@indef|@pl|@generic|@proximal|@medial|@distal|@multal|@paucal|@all|@each|@every|@any|@no|@wh"
  identified: "@def|@proximal|@medial|@distal|name|pronoun|has:pos"
  clause: verb|has:aoj
  human: is:human,personal|word:i,you,he,she,we,they,him,her,me,us,them
  gradable: adjective|adverb
  graded: "@more|@less|@most|@least|@equal"
  temporal: via:tim,dur,tmf,tmt,coo,seq|is:period
  spatial: via:plc,plt,plf,gol,src,via,to,frm,opl,lpl,scn
  positioned: "@in|@at|@on|@top|@inside|@outside|@under|@above|@below|@near|@beside|@behind|@front|@between|@among|@opposite|@around"
  prepositional: "@from|@to|@with|@without|@for|@against|@about|@like|@unlike|@before|@after|@because_of|@across"
  core: via:agt,obj,aoj,exp,cnt
  governed: via:cnt,obj under:verb
  abstract: is:noun.state,noun.attribute,noun.feeling,noun.process|constraint:activity,action,abstract,state,process,communication
  subordinated: >-
    @although|@though|@because|@if|@if_only|@unless|@even_if|@in_case|@as_if|@when|@whenever|@while|@whereas|@until|@since|@after|@before|@so_that|@in_order_to|@as|@as_soon_as|@as_long_as|@condition|@despite|@without
  direct-speech: "@speech|@double_quote|@single_quote|@quote"

  # Kinds of verb.
  takes-infinitive: word:want,try,begin,start,decide,wish,hope,refuse,manage,fail,learn,forget,intend,promise,agree,pretend,continue,attempt,dare,resolve
  directive: word:tell,ask,order,beg,advise,persuade,urge,invite,warn,command,allow,permit,force,teach,encourage,entreat,implore,request,help
  takes-clause: is:verb.communication,verb.cognition|word:see,hear,feel,notice,find,fear,hope,wish,want
  opining: word:say,think,believe,suppose,expect,want,hope,wish,try,like,intend,need
  # The one who feels is the object.
  affecting: word:please,frighten,scare,terrify,surprise,astonish,amaze,annoy,anger,delight,interest,amuse,alarm,disappoint,satisfy,bore,shock
  seeming: word:seem,appear,happen,occur,look,sound,matter
  copula: word:be has:aoj
  phasal: -word:be -with-subject -has:gol has:obj:constraint:do,occur

  # A predicate that may be the main node of its sentence or scope.
  asserted: tensed|coordinator|@interrogative|@imperative -subordinated
  # A scope that stands for a noun, and the noun within it.
  nominal-scope: via:agt,exp,aoj,tim,plc,lpl,pos,ptn,ben,ins,src,gol|thing-object -subordinated
  thing-object: via:obj,cnt -under:takes-clause -under:takes-infinitive
  antecedent: "@relative -relative-pronoun -verb -adjective"
  topical-noun: "@topic noun|pronoun"
  with-subject: has:agt,exp,aoj
  kept-scope: "@not -subordinated"
  contrasted: "@but|@contrast|@however"
  relative-clause: via:mod clause
  wh-word: word:who,whom,which,whose
  relative-pronoun: "@relative|wh-word blank|wh-word -word:person -@pl -is:indefinite-pronoun -given:that"
  # A word that may be a preposition, a determiner or the copula, and is not a predicate of its own.
  function-word: -main|tensed|verbal|has:agt,exp|determined|core -constraint:do,occur -via:pur
  locating: main|tensed -word:like,against,as,except,save,worth,for,about,close,unlike
  determining: via:mod,qua,man -main -has:obj -attributive
  attributive: word:only constraint:mod,aoj
  auxiliary: copula|phasal
  # A word that is not a name, although it has a capital; and one that is, although it may have none.
  common-word: constrained|determined|tensed|has:agt,obj,aoj|via:man
  named: constraint:iof,nam
  date-part: number|word:day,year -@pl -has:qua
  counted: via:mod -under:is:period
  year: dependent|@in|@before|@after|@since|@until -via:qua,num -@ordinal -@times -has:qua -counted
  # A verb that may be given its neighbour's or governor's subject, and a word that may be that subject.
  takes-agent: -is:impersonal -constraint:occur
  subjectless: verb takes-agent -tensed -member -given:imperative,request,invitation,quoted acting -via:tmt,con,rsn -under:word:begin,see,hear
  only-transitive: -is:intransitive
  acting: has:cnt,res|constraint:do|via:gol|only-transitive|is:verb.consumption,verb.possession,verb.communication,verb.contact
  controller: is:actor|human|name
  reflexive: "@reflexive"

modern: >-
  blank|has:exp,lpl,fld,mat,res|@proximal|@medial|@distal|@multal|@paucal|@perfective|@progressive|@anterior|@but|@although|@with|@because
