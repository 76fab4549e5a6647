# The counter that each kind of thing takes after a number.
cooccurrence:
  counter:
    個: cpu.n.01 wig.n.01 diaper.n.01 magnifying_glass.n.01 stapler.n.01 joystick.n.02 physical_entity.n.01 ball.n.03 helmet.n.02 headdress.n.01 object.n.01 artifact.n.01 edible_fruit.n.01 egg.n.02 potato.n.01 onion.n.03 tomato.n.01 candy.n.01 cake.n.03 doughnut.n.02 dumpling.n.01 bun.n.01 hamburger.n.01 onigiri.n.90 rock.n.01 ball.n.01 container.n.01 box.n.01 clock.n.01 watch.n.01 hat.n.01 cap.n.01 ring.n.08 battery.n.02 atom.n.01 molecule.n.01 cell.n.02 computer_file.n.01 eraser.n.01 padlock.n.01 bag.n.01
    つ: font.n.01 html.n.01 blog.n.01 backup.n.04 peninsula.n.01 archipelago.n.01 constellation.n.02 substance.n.01 computer_network.n.01 window.n.08 source_code.n.01 concussion.n.01 abstraction.n.06 location.n.01 process.n.06 body_part.n.01 geological_formation.n.01 body_of_water.n.01 island.n.01 language.n.01 idea.n.01 question.n.02 group.n.01 table.n.02 window.n.01 door.n.01 software.n.01 website.n.01 web_page.n.01 internet.n.01 system.n.01 office.n.01 world.n.04 surface.n.01 body.n.01 spirit.n.01 art.n.01 nature.n.03 sky.n.01 air.n.01 ground.n.01 shelter.n.01 floor.n.01 wall.n.01 roof.n.01 fence.n.01 gate.n.01 platform.n.01 screen.n.03 cache.n.03 well.n.01 star.n.01 planet.n.01 piece.n.01 block.n.01 gas.n.02 soul.n.01 camp.n.03 scene.n.02 industry.n.01 business.n.02 marketing.n.02 hall.n.03 room.n.01 kitchen.n.01 engine.n.01 key.n.01 sandwich.n.01
    人: population.n.01 population.n.04 person.n.01 people.n.01 spiritual_being.n.01 imaginary_being.n.01 homo.n.02 fictional_character.n.01 driver.n.01 operator.n.02 enemy.n.02 audience.n.01
    匹: animal.n.01 dog.n.01 domestic_cat.n.01 cat.n.01 fish.n.01 insect.n.01 monkey.n.01 rodent.n.01 reptile.n.01 fox.n.01 wolf.n.01 goblin.n.01 dragon.n.01 mythical_monster.n.01 piglet.n.01
    頭: ungulate.n.01 horse.n.01 cattle.n.01 cow.n.01 elephant.n.01 bear.n.01 big_cat.n.01 cetacean.n.01 pinniped_mammal.n.01 great_ape.n.01 giant_panda.n.01 kangaroo.n.01 camel.n.01 giraffe.n.01 livestock.n.01 dinosaur.n.01 unicorn.n.01 deer.n.01 sheep.n.01
    羽: bird.n.01 rabbit.n.01 hare.n.01 chick.n.01 chicken.n.02 phoenix.n.03 bunny.n.02
    冊: book.n.01 book.n.02 notebook.n.01 magazine.n.01 dictionary.n.01 textbook.n.01 comic_book.n.01 album.n.02 diary.n.01 passport.n.02 novel.n.01 picture_book.n.01
    枚: shawl.n.01 veil.n.01 blackboard.n.01 mattress.n.01 ham.n.01 sheet_music.n.01 laundry.n.01 paper.n.01 sheet.n.02 card.n.01 ticket.n.01 photograph.n.01 picture.n.01 painting.n.01 map.n.01 poster.n.01 postcard.n.01 postage.n.02 envelope.n.01 coin.n.01 bill.n.03 credit_card.n.01 playing_card.n.01 business_card.n.01 plate.n.04 dish.n.01 saucer.n.02 tray.n.01 towel.n.01 handkerchief.n.01 napkin.n.01 blanket.n.01 bedclothes.n.01 rug.n.01 mat.n.01 curtain.n.01 shirt.n.01 sweater.n.01 skirt.n.02 blouse.n.01 undergarment.n.01 scarf.n.01 apron.n.01 mask.n.04 fabric.n.01 leaf.n.01 petal.n.01 board.n.02 pane.n.01 tile.n.01 mirror.n.01 compact_disk.n.01 dvd.n.01 phonograph_record.n.01 cookie.n.01 cracker.n.01 pancake.n.01 pizza.n.01 toast.n.01 steak.n.01 coupon.n.01 receipt.n.02 futon.n.01 plastic_bag.n.01 feather.n.01 circuit_board.n.01 solar_panel.n.01 drawing.n.01 drawing.n.02 board.n.03 glass.n.01
    本: herb.n.01 cello.n.01 wind_instrument.n.01 wrench.n.03 saw.n.02 shovel.n.01 ax.n.01 oar.n.01 dagger.n.01 torch.n.01 icicle.n.01 broom.n.01 canal.n.03 runway.n.04 necklace.n.01 monorail.n.01 ribbon.n.04 parasol.n.01 baguette.n.01 bottle.n.02 pen.n.01 pencil.n.01 crayon.n.01 chalk.n.04 umbrella.n.01 tree.n.01 woody_plant.n.01 bamboo.n.02 branch.n.02 log.n.01 stick.n.01 rod.n.01 pole.n.01 rope.n.01 cord.n.01 thread.n.01 wire.n.01 cable.n.02 chain.n.03 pipe.n.02 tube.n.01 hose.n.03 needle.n.03 nail.n.02 screw.n.04 pin.n.09 knife.n.01 sword.n.01 spear.n.01 arrow.n.02 spoon.n.01 fork.n.01 brush.n.02 toothbrush.n.01 screwdriver.n.01 hammer.n.02 candle.n.01 cigarette.n.01 match.n.01 necktie.n.01 belt.n.02 trouser.n.01 jean.n.01 banana.n.02 carrot.n.03 cucumber.n.02 daikon.n.01 leek.n.02 sausage.n.01 finger.n.01 toe.n.01 arm.n.01 leg.n.01 tooth.n.01 bone.n.01 hair.n.01 tail.n.01 road.n.01 river.n.01 bridge.n.01 tunnel.n.01 column.n.07 movie.n.01 guitar.n.01 flute.n.01 racket.n.04 baseball_bat.n.01 ski.n.01 home_run.n.01 flag.n.01 tire.n.01 syringe.n.01 train.n.01 plant.n.02 stem.n.02 bottle.n.01
    台: roller_coaster.n.02 cable_car.n.01 keyboard.n.01 appliance.n.02 hard_disk.n.01 synthesizer.n.02 photocopier.n.01 cash_register.n.01 lawn_mower.n.01 heater.n.01 electric_fan.n.01 tractor.n.01 machine.n.01 wheeled_vehicle.n.01 motor_vehicle.n.01 car.n.01 bus.n.01 bicycle.n.01 computer.n.01 server.n.03 telephone.n.01 cellular_telephone.n.01 camera.n.01 television.n.03 radio.n.02 home_appliance.n.01 refrigerator.n.01 electronic_equipment.n.01 printer.n.02 scanner.n.02 router.n.02 monitor.n.04 piano.n.01 bed.n.01 desk.n.01 sofa.n.01 motor.n.01 pump.n.01 generator.n.02 air_conditioner.n.02 projector.n.02 microscope.n.01 telescope.n.01 vehicle.n.01 game_console.n.90 wheelchair.n.01
    件: accident.n.01 crime.n.01 lawsuit.n.01 incident.n.01 message.n.01 email.n.01 error.n.06 bug.n.02 complaint.n.03 order.n.07 transaction.n.01 contract.n.01 request.n.01 request.n.90 comment.n.01 notification.n.02 post.n.90 commit.n.90 pull_request.n.90 murder.n.01 theft.n.01 warning.n.01 vulnerability.n.90 reservation.n.04
    軒: pub.n.01 hostel.n.02 ryokan.n.90 house.n.01 dwelling.n.01 shop.n.01 mercantile_establishment.n.01 restaurant.n.01 hotel.n.01 barroom.n.01 hut.n.02
    棟: building.n.01 apartment_building.n.01 skyscraper.n.01 warehouse.n.01 barn.n.01
    杯: green_tea.n.01 black_tea.n.01 oolong.n.01 beverage.n.01 coffee.n.01 tea.n.01 beer.n.01 wine.n.01 water.n.06 juice.n.01 soup.n.01 cup.n.02 glass.n.03 bowl.n.04 spoonful.n.01 ramen.n.90 udon.n.90 soba.n.90 water.n.01
    着: clothing.n.01 garment.n.01 coat.n.01 jacket.n.01 suit.n.01 dress.n.01 kimono.n.01 uniform.n.01 swimsuit.n.01 costume.n.01
    足: footwear.n.01 footwear.n.02 shoe.n.01 boot.n.01 sock.n.01 stocking.n.01 slipper.n.01 sandal.n.01
    通: letter.n.01 telegram.n.01 invitation.n.01 invoice.n.01 certificate.n.01 fax.n.01
    回: time.n.01 attempt.n.01 meeting.n.01 visit.n.01 trip.n.01 lesson.n.01 experiment.n.01 election.n.01 earthquake.n.01 explosion.n.01 concert.n.01 rehearsal.n.01 click.n.04 vaccination.n.01 dinner.n.01 meal.n.01 meal.n.02 operation.n.06 test.n.03
    隻: vessel.n.02 ship.n.01 boat.n.01 submarine.n.01 warship.n.01
    機: aircraft.n.01 airplane.n.01 helicopter.n.01 spacecraft.n.01 rocket.n.01
    両: car.n.02 locomotive.n.01 freight_car.n.01 passenger_car.n.01 tank.n.01
    曲: song.n.01 musical_composition.n.01 tune.n.01 symphony.n.01
    社: company.n.01 firm.n.01 corporation.n.01 enterprise.n.02 airline.n.02 subsidiary.n.02
    校: school.n.01 school.n.02 educational_institution.n.01 university.n.01 college.n.01 university.n.02
    か国: country.n.01 country.n.02 republic.n.02 kingdom.n.02
    か所: stadium.n.01 art_gallery.n.01 restroom.n.01 aquarium.n.01 place.n.01 site.n.01 facility.n.01 park.n.02 airport.n.01 factory.n.01 campsite.n.01
    階: floor.n.02
    部: booklet.n.01 newspaper.n.01 newspaper.n.03 copy.n.02
    点: work_of_art.n.01 merchandise.n.01 sculpture.n.01
    問: problem.n.02 riddle.n.01
    語: word.n.01 noun.n.01 verb.n.01
    文字: character.n.08 letter.n.02
    行: line.n.05
    輪: flower.n.01 flower.n.02 rose.n.01 tulip.n.01 lily.n.01
    粒: grain.n.01 seed.n.01 bean.n.01 pea.n.01 raisin.n.01 peanut.n.04 pearl.n.01 rice.n.01
    切れ: slice.n.02 sashimi.n.01 fillet.n.02
    錠: pill.n.02 capsule.n.02 aspirin.n.01
    箱: carton.n.01 crate.n.02
    部屋: attic.n.01 bedroom.n.01 hotel_room.n.01 apartment.n.01
    品: dish.n.02 appetizer.n.01 side_dish.n.01 dessert.n.01
    試合: game.n.02 match.n.02 playoff.n.01
    発: bullet.n.01 missile.n.01 bomb.n.01 shot.n.01 firework.n.01 punch.n.01
    首: tanka.n.01
    句: haiku.n.01
    体: doll.n.01 puppet.n.01 statue.n.01 robot.n.01 corpse.n.01 snowman.n.01 monster.n.01 zombie.n.01 teddy_bear.n.01
    脚: chair.n.01 stool.n.01 bench.n.01 wineglass.n.01
    丁: tofu.n.01 gun.n.01 firearm.n.01 scissors.n.01
    膳: chopstick.n.01
    房: grape.n.01
    束: bouquet.n.01 bundle.n.02
    組: couple.n.01 pair.n.01 glove.n.02 mitten.n.01 earring.n.01 married_couple.n.01
    種類: kind.n.01 type.n.01 species.n.01 drug.n.01
    票: vote.n.01 ballot.n.01
    便: flight.n.09
    基: escalator.n.02 tower.n.01 nuclear_reactor.n.01 turbine.n.01 satellite.n.01 elevator.n.01 lighthouse.n.01 windmill.n.01 dam.n.01 grave.n.02 torii.n.90
    面: tennis_court.n.01 koto.n.01 chessboard.n.01
    話: episode.n.03 fairy_tale.n.01
    章: chapter.n.01
    歩: step.n.03 footstep.n.02
    滴: drop.n.01 drop.n.02 teardrop.n.02 raindrop.n.01
