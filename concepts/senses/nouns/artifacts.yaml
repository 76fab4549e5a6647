# The senses of nouns for man-made things: which is the everyday one, and what tells them apart.
concepts:
  art_museum.n.90: { parent: museum.n.01 }
  base_camp.n.90: { parent: camp.n.03 }
  branch_office.n.90: { parent: office.n.01 }
  changing_room.n.90: { parent: room.n.01 }
  city_bus.n.90: { parent: bus.n.01 }
  city_wall.n.90: { parent: wall.n.08 }
  coffee_machine.n.90: { parent: machine.n.01 }
  colored_pencil.n.90: { parent: pencil.n.01 }
  consumer_good.n.90: { parent: good.n.04 }
  dashboard.n.90: { parent: display.n.06, gloss: a screen that sums up the state of a system }
  data_center.n.90: { parent: center.n.02 }
  desk_lamp.n.90: { parent: lamp.n.02 }
  dirt_road.n.90: { parent: road.n.01 }
  drug.n.90: { parent: drug.n.01, gloss: an illegal drug }
  electric_vehicle.n.90: { parent: vehicle.n.01 }
  fighter_jet.n.90: { parent: jet.n.01 }
  fire_exit.n.90: { parent: exit.n.01 }
  flower_shop.n.90: { parent: shop.n.01 }
  front_seat.n.90: { parent: seat.n.03 }
  fuel_tank.n.90: { parent: tank.n.02 }
  gift_card.n.90: { parent: card.n.01 }
  head_office.n.90: { parent: office.n.01 }
  kitchen_knife.n.90: { parent: knife.n.01 }
  leather_shoe.n.90: { parent: shoe.n.01 }
  mass_grave.n.90: { parent: grave.n.02 }
  meeting_room.n.90: { parent: room.n.01 }
  military_base.n.90: { parent: base.n.01 }
  milk_bottle.n.90: { parent: bottle.n.01 }
  modern_art.n.90: { parent: art.n.01 }
  next_door.n.90: { parent: door.n.01 }
  night_train.n.90: { parent: train.n.01 }
  nuclear_facility.n.90: { parent: facility.n.01 }
  nuclear_plant.n.90: { parent: plant.n.01 }
  overdose.n.90: { parent: dose.n.01, gloss: too large a dose }
  public_transportation.n.90: { parent: transportation.n.01 }
  pyjamas.n.90: { parent: pajama.n.01, gloss: clothes for sleeping }
  school_uniform.n.90: { parent: uniform.n.01 }
  single.n.90: { parent: record.n.02, gloss: a recording of one song }
  space_telescope.n.90: { parent: telescope.n.01 }
  state_television.n.90: { parent: television.n.03 }
  toy_store.n.90: { parent: store.n.01 }
  training_camp.n.90: { parent: camp.n.03 }
everyday: >-
  abbey.n.03 accommodation.n.04 ace.n.02 agonist.n.04 aisle.n.02 antique.n.02 aperture.n.03 appliance.n.02 arena.n.03
  armour.n.02 arrow.n.02 avenue.n.02 bait.n.02 balloon.n.02 barrel.n.02 bastion.n.02 battery.n.02 belt.n.02 berth.n.03
  binder.n.03 blade.n.09 blind.n.03 board.n.03 bolt.n.06 booth.n.02 bow.n.04 brush.n.02 buffer.n.04 bulb.n.02
  bulletin_board.n.02 bundle.n.02 bunk.n.02 cab.n.03 cabin.n.02 cable.n.02 camp.n.03 canopy.n.03 canteen.n.05
  carriage.n.02 cart.n.02 carton.n.02 cartridge.n.03 castle.n.02 chain.n.03 channel.n.07 charger.n.02 chassis.n.03
  checkout.n.03 chip.n.07 church.n.02 clip.n.03 cloister.n.02 clutch.n.07 colours.n.02 column.n.07 complex.n.04
  conditioner.n.03 conservatory.n.03 console.n.02 controller.n.03 conveyor.n.02 copy.n.02 cork.n.04 corner.n.04 cot.n.03
  covering.n.02 crane.n.04 crown.n.04 cruiser.n.02 dashboard.n.90 depot.n.02 detergent.n.02 diner.n.03 disc.n.03
  disk.n.04 display.n.06 dock.n.03 dome.n.04 drain.n.03 drawing.n.02 drone.n.04 duct.n.03 dummy.n.03 dungeon.n.02
  duplicate.n.02 embroidery.n.02 ether.n.04 fastener.n.02 fighter.n.02 flat.n.07 footing.n.03 fraction.n.02 frame.n.10
  funnel.n.02 gage.n.02 gallery.n.03 generator.n.02 glove.n.02 gondola.n.02 grave.n.02 grill.n.02 grocery.n.02
  gymnasium.n.02 hall.n.03 hammer.n.02 hamper.n.02 hardware.n.03 hatchet.n.02 heating.n.02 hive.n.02 hook.n.04 hoop.n.02
  horseshoe.n.02 hull.n.06 hut.n.02 image.n.03 intersection.n.02 invention.n.02 inventory.n.02 keel.n.03 keg.n.02
  kit.n.02 knob.n.02 knot.n.02 lace.n.02 library.n.05 lid.n.02 lift.n.08 liner.n.04 lining.n.02 mall.n.02 mansion.n.02
  mantle.n.08 marijuana.n.02 medicine.n.02 memorial.n.03 mesh.n.04 miniature.n.02 mixer.n.04 muffler.n.02 muzzle.n.03
  needle.n.03 net.n.02 opener.n.03 orphanage.n.02 outfit.n.02 outlet.n.03 pacemaker.n.03 pack.n.03 package.n.02
  packaging.n.03 pad.n.04 palette.n.02 passage.n.03 patchwork.n.03 path.n.02 perfume.n.02 pill.n.02 pin.n.09 pipe.n.02
  pipeline.n.02 plaque.n.02 plate.n.04 platform.n.03 plough.n.02 plug.n.05 pointer.n.03 portrait.n.02 purse.n.03
  quarry.n.02 racket.n.04 radiator.n.02 radio.n.02 rail.n.03 reactor.n.02 refuge.n.03 remedy.n.02 representation.n.02
  reservoir.n.02 ribbon.n.04 ring.n.08 roll.n.11 roller.n.04 salon.n.02 scaffold.n.02 screen.n.03 shaft.n.11 shield.n.02
  showcase.n.02 single.n.90 skirt.n.02 slide.n.06 slot.n.02 snowball.n.04 spade.n.02 sphere.n.02 spray.n.04 stall.n.03
  stimulant.n.02 strand.n.02 stuff.n.02 suite.n.02 suture.n.02 swing.n.02 table.n.02 tank.n.02 tap.n.03 tapestry.n.03
  tattoo.n.02 television.n.03 thing.n.04 tier.n.05 till.n.03 torpedo.n.06 track.n.03 trail.n.02 trailer.n.03
  transit.n.02 tumbler.n.02 turnpike.n.02 tv.n.02 tyre.n.02 university.n.02 valve.n.03 vault.n.02 vessel.n.02 video.n.02
  villa.n.04 ward.n.03 washer.n.03 watercolour.n.03 whistle.n.03 wrapper.n.02 yard.n.02 yoke.n.07
cues:
  arm.n.03: { object-of: =sell =supply =smuggle, modifier-of: =sale =dealer =embargo, near: military }
  assembly.n.03: { modifier: =national =legislative =regional }
  band.n.07: { modifier: =narrow }
  bar.n.03: { modifier: =iron =metal =steel =wooden }
  base.n.02: { modifier: =solid =concrete }
  bat.n.04: { near: sport, object-of: =swing }
  beam.n.02: { modifier: =wooden =steel }
  board.n.05: { modifier: =bulletin =message =notice }
  bow.n.03: { near: =ship =boat }
  cabin.n.01: { near: =ship }
  cabin.n.03: { near: =plane }
  cabinet.n.01: { near: =kitchen =dish =cup =open =drawer }
  camp.n.05: { modifier: =prison =concentration =detention =labor }
  case.n.05: { modifier: =glass =leather =plastic =wooden =pencil }
  cell.n.03: { modifier: =solar =fuel }
  cell.n.07: { near: =prisoner =prison =jail =inmate =courthouse =police }
  center.n.02: { modifier: entity.n.01 abstraction.n.06 artifact.n.01 =research =data =call =medical =community =health =training }
  channel.n.02: { near: =water =ship }
  court.n.02: { object-of: =enter }
  court.n.04: { near: sport }
  cover.n.04: { modifier: =book =magazine =album }
  diesel.n.02: { modifier-of: =engine =car =generator }
  drill.n.01: { near: =hole =electric }
  drug.n.01: { modifier-of: =problem =use =test =therapy =treatment =development =industry =price =maker }
  drug.n.90:
    modifier: =illegal
    object-of: =smuggle =traffic =seize
    modifier-of: =cartel =trade =smuggler =trafficker =lord
    near: law
  edge.n.03: { possessor: =table =cliff =cup }
  fan.n.01: { modifier: =electric =ceiling }
  film.n.04: { modifier: =thin }
  floor.n.02: { modifier: =top =upper =first =second =third }
  frame.n.11: { modifier: =picture =photo }
  front.n.04: { possessor: building.n.01 }
  glass.n.02: { object-of: =fill =raise =empty, modifier: =wine =empty }
  good.n.04: { attribute: plural }
  hand.n.08: { possessor: =clock =watch }
  house.n.01: { modifier-of: =market =construction }
  instrument.n.06: { modifier: =musical, object-of: =play, near: music }
  light.n.02: { object-of: =turn_on =turn_off =switch =extinguish =dim, possessor: =lamp =candle =city =house }
  line.n.14: { modifier: =railway =subway =bus =rail =train }
  line.n.15: { modifier: =telephone =phone }
  match.n.01: { object-of: =light }
  memory.n.04: { near: computing, object-of: =free =allocate, modifier-of: =card =chip }
  meter.n.02: { object-of: =read =install, modifier: =gas =parking =water =electricity }
  model.n.04: { modifier: =plastic =scale =wooden =miniature }
  mouse.n.04: { near: biology computing }
  nail.n.02: { near: =hammer, object-of: =drive, modifier: =rusty =iron }
  network.n.03: { modifier: =road =rail =railway =distribution =transport }
  office.n.01: { possessor: =president, modifier-of: =chair =space =furniture }
  organ.n.05: { object-of: =play, near: =church }
  outlet.n.01: { modifier: =retail }
  outlet.n.02: { modifier: =electrical =wall }
  part.n.02: { modifier: =spare =engine =car =machine =replacement, object-of: =replace =manufacture }
  passage.n.03: { possessor: =time =year =bill =law }
  pattern.n.03: { modifier: =floral =geometric =striped }
  picture.n.01: { object-of: =draw =paint }
  picture.n.10: { object-of: =take, near: =camera =photographer }
  plant.n.01:
    modifier: =manufacturing =chemical =industrial =steel =processing =auto =treatment =enrichment
    object-of: =build =close =operate
  plate.n.02: { modifier: =metal =steel =glass }
  platform.n.01: { near: =train =station }
  post.n.04: { modifier: =wooden }
  pot.n.04: { near: =plant =flower }
  product.n.02: { near: biology }
  record.n.02: { object-of: =play =produce, modifier: =vinyl, modifier-of: =label =player =company, near: =album music }
  ring.n.07: { modifier: =boxing }
  ruin.n.02: { attribute: plural }
  ruler.n.02: { near: =pencil =measure =draw }
  scale.n.07: { modifier: =kitchen =bathroom }
  screen.n.01: { near: fiction }
  screen.n.02: { modifier: =folding, near: =wind =draft =shelter =hide }
  seal.n.01: { object-of: =break }
  sheet.n.03: { near: =bed =pillow =blanket }
  shell.n.01: { near: military, object-of: =fire }
  shot.n.02: { object-of: =fire }
  shot.n.11: { near: =camera }
  sign.n.04: { modifier: =neon =shop }
  source.n.04: { modifier: =food =protein }
  spring.n.02: { modifier: =steel =metal }
  stage.n.03: { near: =actor =audience =singer =theater =perform =dancer =curtain, object-of: =enter =leave }
  stand.n.08: { modifier: =food }
  step.n.04: { object-of: =climb, modifier: =stone }
  stock.n.02: { near: =shop =store =warehouse }
  string.n.03: { object-of: =pluck =tune, near: music }
  study.n.05: { near: =desk =sit =room =enter }
  tablet.n.04: { near: medicine =dissolve =swallow =water }
  tie.n.01: { modifier: =emotional }
  transmission.n.05: { modifier: =automatic =manual }
  trunk.n.02: { near: =car, object-of: =pack }
  vessel.n.03: { modifier: =glass }
  way.n.06: { object-of: =lose =find =block =ask =show =lead =point, modifier: =long }
  web.n.02: { object-of: =spin, near: =spider }
  wing.n.03: { near: =stage =dance =theater }
  work.n.02:
    modifier: =literary =famous =early =artistic =art
    object-of: =publish =exhibit
    possessor: =artist =writer =composer =painter =poet =author
