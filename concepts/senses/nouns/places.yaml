# The senses of nouns for places: which is the everyday one, and what tells them apart.
concepts:
  active_volcano.n.90: { parent: volcano.n.02 }
  aisle_seat.n.90: { parent: seat.n.01 }
  binding_site.n.90: { parent: site.n.02 }
  capital_city.n.90: { parent: city.n.01 }
  construction_site.n.90: { parent: site.n.01 }
  crime_scene.n.90: { parent: scene.n.01 }
  dormant_volcano.n.90: { parent: volcano.n.02 }
  energy_source.n.90: { parent: source.n.01 }
  euro_zone.n.90: { parent: zone.n.01 }
  extinct_volcano.n.90: { parent: volcano.n.02 }
  fishing_village.n.90: { parent: village.n.02 }
  gas_leak.n.90: { parent: leak.n.01 }
  heaven.n.90: { parent: sky.n.01, gloss: the sky }
  ice_sheet.n.90: { parent: ice_mass.n.01 }
  left_side.n.90: { parent: side.n.01 }
  metropolitan_area.n.90: { parent: area.n.01 }
  microbiome.n.90: { parent: community.n.06, gloss: the microbes that live in one place }
  mountain_top.n.90: { parent: top.n.03 }
  mountain_village.n.90: { parent: village.n.02 }
  night_sky.n.90: { parent: sky.n.01 }
  opposite_side.n.90: { parent: side.n.01 }
  other_side.n.90: { parent: side.n.01 }
  power_source.n.90: { parent: source.n.01 }
  rice_field.n.90: { parent: field.n.01 }
  right_side.n.90: { parent: side.n.01 }
  test_site.n.90: { parent: site.n.01 }
  water_source.n.90: { parent: source.n.01 }
everyday: >-
  address.n.02 airspace.n.02 alexandria.n.02 birmingham.n.02 cambridge.n.03 capital.n.03 cavern.n.02 centre.n.02
  cloud.n.02 core.n.02 county.n.02 crevice.n.02 delaware.n.04 dump.n.02 falls.n.02 gap.n.02 hub.n.02 indus.n.02
  iowa.n.02 kingdom.n.02 kyiv.n.90 locus.n.02 manchester.n.02 meridian.n.03 miami.n.02 mississippi.n.02 mound.n.02
  mount.n.03 nature.n.03 north.n.04 ontario.n.02 ottawa.n.03 park.n.02 playing_field.n.02 rear.n.02 satellite.n.03
  scenery.n.02 soil.n.03 stop.n.05 summit.n.02 swath.n.02 village.n.02 wilderness.n.03 wisconsin.n.02 world.n.04
cues:
  air.n.05: { modifier-of: =quality =sample }
  atmosphere.n.03: { near: astronomy =carbon =oxygen =gas =weather =climate =temperature =air, modifier: =upper }
  back.n.03: { possessor: =room }
  bank.n.01: { near: =river =lake =stream =delta, modifier: =left =right =north =south }
  base.n.14: { modifier: =production }
  belt.n.03: { modifier: =coastal =industrial }
  block.n.02: { modifier: =city }
  body.n.04: { modifier: =falling =rigid }
  capital.n.03: { possessor: =state }
  community.n.06: { modifier-of: =service =group =leader }
  country.n.04: { modifier-of: =life =road =house =style }
  course.n.03: { object-of: =change =alter =plot =chart =set, possessor: =ship =plane }
  deposit.n.02: { near: =ore =gold =mineral =rock }
  edge.n.01: { possessor: =town =city =village =forest }
  end.n.01: { possessor: artifact.n.01 =road =street =table =rope =line }
  fault.n.04: { near: =earthquake }
  field.n.08: { modifier: =football =soccer =baseball }
  front.n.02: { modifier: =cold =warm =eastern =western }
  goal.n.02: { near: sport, object-of: =save }
  heart.n.04: { modifier: =city =town =forest =desert }
  heaven.n.90: { near: =star =moon =cloud }
  land.n.05: { modifier: =foreign =distant }
  line.n.20: { modifier: =production =assembly =product =finish }
  mechanism.n.03: { near: biology }
  mouth.n.03: { possessor: =cave =tunnel }
  mouth.n.04: { possessor: =river }
  need.n.02: { modifier: =customer =special, object-of: =meet =address }
  path.n.03: { modifier: =flight }
  peak.n.04: { near: =mountain =rock =climb =summit }
  plate.n.06: { modifier: =tectonic, near: biology }
  plot.n.02: { modifier: =land }
  point.n.02: { modifier: =lowest =meeting =entry }
  pool.n.06: { near: =rain }
  quarter.n.02: { modifier: =old =residential =indigenous =jewish =chinese }
  range.n.02: { near: =missile =rifle }
  remains.n.02: { near: =site =excavate =archaeologist =ancient }
  reserve.n.05: { modifier: =nature =wildlife }
  right.n.02: { object-of: =turn, near: =left }
  root.n.02: { possessor: =problem =evil =conflict }
  scene.n.01: { modifier: =accident =murder =crash, object-of: =flee }
  section.n.02: { modifier: =tissue }
  setting.n.01: { near: fiction }
  side.n.04: { modifier: =positive =negative =dark =bright }
  side.n.11: { possessor: =mountain =hill }
  site.n.01: { modifier: =archaeological =crash =accident =attack }
  site.n.02: { near: biology }
  source.n.01: { possessor: =river }
  space.n.04: { near: astronomy =rocket =satellite, modifier-of: =exploration =travel =program =research }
  spring.n.03: { near: =water =drink }
  square.n.03: { modifier: =town =public =central =main =market, near: =crowd =gather }
  state.n.01: { modifier-of: =governor =law =court =police }
  top.n.01: { possessor: =tree =head =tower }
  top.n.02: { possessor: furniture.n.01 =wall }
  top.n.03: { modifier: =mountain =hill, possessor: natural_elevation.n.01 }
  view.n.04: { object-of: =block =obstruct }
  way.n.03: { modifier: =opposite =wrong }
