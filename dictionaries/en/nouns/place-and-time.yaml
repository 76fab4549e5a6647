# The prepositions that nouns take as places and times.
classes:
  place=at: >
    academy.n address.n airport.n altitude.n aquarium.n auction.n back.n.02 bakery.n bank.n.02 banquet.n
    bar.n.01 bar.n.02 base.n bedside.n bookstore.n border.n bottom.n breakfast.n bus_station.n bus_stop.n
    cafe.n cafeteria.n camp.n center.n.01 center.n.03 ceremony.n checkpoint.n church.n cinema.n circus.n
    clinic.n club.n college.n company.n.01 concert.n conference.n convention.n corner.n.04 counter.n
    crossroads.n depth.n desk.n destination.n dinner.n distance.n dock.n door.n doorway.n drugstore.n edge.n
    elementary_school.n embassy.n end.n entrance.n equator.n exhibition.n exit.n factory.n fair.n festival.n
    firm.n foot.n.03 front.n frontier.n funeral.n gallery.n game.n.02 gas_station.n gate.n gym.n
    headquarters.n height.n helm.n high_school.n home.n.01 home.n.02 hotel.n inn.n institute.n intersection.n
    junction.n kindergarten.n lecture.n level.n library.n location.n lunch.n mall.n market.n meeting.n mill.n
    mosque.n motel.n museum.n nightclub.n north_pole.n office.n.01 party.n peak.n pharmacy.n plant.n.01
    point.n police_station.n pool.n.01 port.n post_office.n pub.n railroad_station.n railway_station.n rally.n
    rear.n reception.n resort.n restaurant.n scene.n.01 school.n seaside.n seminar.n shop.n.01 shrine.n site.n
    south_pole.n spot.n stadium.n station.n stop.n store.n.01 summit.n supermarket.n swimming_pool.n
    synagogue.n table.n.02 table.n.03 temple.n terminal.n.01 theater.n theatre.n tip.n top.n traffic_light.n
    train_station.n university.n wedding.n wheel.n.02 window.n.01 work.n workshop.n.02 zoo.n
  place=on: >
    agenda.n aircraft.n airplane.n asteroid.n avenue.n back.n.01 balcony.n bank.n.01 battlefield.n beach.n
    bench.n bicycle.n bike.n blackboard.n blanket.n blog.n board.n bookshelf.n boulevard.n branch.n.02
    bridge.n bus.n calendar.n campus.n canvas.n carpet.n ceiling.n cellphone.n channel.n chart.n cheek.n
    chin.n cliff.n coast.n committee.n computer.n continent.n couch.n cover.n cruise.n cushion.n deck.n disc.n
    disk.n doorstep.n dune.n earth.n.01 earth.n.04 estate.n.02 expedition.n expressway.n face.n farm.n ferry.n
    finger.n flight.n.02 flight.n.09 floor.n forehead.n freeway.n golf_course.n grass.n ground.n.01
    hard_disk.n highway.n hill.n hillside.n hilltop.n honeymoon.n horizon.n horse.n horseback.n ice.n
    internet.n island.n isle.n journey.n jupiter.n jury.n knee.n label.n ladder.n land.n.04 lane.n lap.n
    laptop.n lawn.n left.n line.n lip.n list.n mainland.n map.n mars.n mat.n mattress.n menu.n monitor.n
    moon.n motorcycle.n motorway.n mountain.n mountainside.n neck.n network.n nose.n outskirts.n page.n
    paper.n.01 paper.n.04 path.n patio.n pavement.n peninsula.n phone.n pier.n pillow.n plain.n plane.n
    planet.n plantation.n plate.n plateau.n platform.n playground.n porch.n prairie.n radio.n raft.n ranch.n
    ridge.n right.n riverbank.n road.n roof.n rooftop.n route.n rug.n runway.n saddle.n saturn.n scooter.n
    screen.n seashore.n seat.n server.n.03 sheet.n shelf.n ship.n shore.n shoulder.n side.n sidewalk.n skin.n
    slope.n sofa.n staff.n stage.n.03 stage.n.04 staircase.n stairs.n step.n.04 stool.n stove.n street.n
    streetcar.n subway.n surface.n tape.n team.n telephone.n television.n terrace.n throne.n tour.n track.n
    trail.n train.n tram.n tray.n trip.n tv.n vacation.n venus.n veranda.n voyage.n wall.n way.n.03 way.n.07
    web.n.05 web_page.n web_site.n webpage.n website.n wharf.n world_wide_web.n wrist.n
  time=on: >
    anniversary.n arrival.n birthday.n christmas_day.n christmas_eve.n date.n.01 day.n day_off.n
    election_day.n eve.n father's_day.n friday.n halloween.n holiday.n honeymoon.n independence_day.n
    journey.n labor_day.n memorial_day.n monday.n mother's_day.n new_year's_day.n new_year's_eve.n occasion.n
    payday.n sabbath.n saturday.n sunday.n thanksgiving.n thursday.n trip.n tuesday.n vacation.n
    valentine's_day.n wedding_day.n wednesday.n weekday.n weekend.n workday.n
  time=at: >
    age.n.01 bedtime.n beginning.n birth.n breakfast.n christmas.n close.n dawn.n daybreak.n dinner.n
    dinnertime.n dusk.n easter.n end.n halftime.n hour.n.02 instant.n lunch.n lunchtime.n mealtime.n midday.n
    midnight.n moment.n night.n nightfall.n noon.n outset.n point.n stage.n.01 stage.n.02 start.n sundown.n
    sunrise.n sunset.n supper.n time.n.01 time.n.04 twilight.n
  time=in: >
    adolescence.n afternoon.n age.n.02 april.n august.n autumn.n century.n childhood.n daytime.n decade.n
    december.n epoch.n era.n evening.n fall.n february.n future.n infancy.n january.n july.n june.n life.n
    lifetime.n march.n.01 may.n meantime.n millennium.n month.n morning.n november.n october.n past.n
    peacetime.n period.n season.n semester.n september.n spring.n summer.n war.n wartime.n week.n winter.n
    year.n youth.n
  adverbial: >
    now.n nowadays.n today.n tomorrow.n tonight.n yesterday.n
