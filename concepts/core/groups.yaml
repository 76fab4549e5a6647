# Groups of concepts that grammars test with `is`. Each covers all that lies below its members.
categories:
  human: person.n.01 people.n.01 homo.n.02 imaginary_being.n.01 spiritual_being.n.01 family.n.01 family.n.02
  animate: >-
    person.n.01 people.n.01 homo.n.02 imaginary_being.n.01 spiritual_being.n.01 family.n.01 family.n.02 animal.n.01
    animal_group.n.01
  # What can act of its own will.
  actor: >
    person.n.01 people.n.01 homo.n.02 imaginary_being.n.01 spiritual_being.n.01 animal.n.01 animal_group.n.01
    social_group.n.01 country.n.02 robot.n.01
  kin: relative.n.01 friend.n.01 lover.n.01 child.n.01 baby.n.01 family.n.01 family.n.02 neighbor.n.01 colleague.n.01 enemy.n.02
  period: time_period.n.01 time_unit.n.01 point.n.06
  unit: unit_of_measurement.n.01 time_unit.n.01 monetary_unit.n.01 year.n.01 month.n.01 month.n.02 week.n.01 century.n.01 decade.n.01
  happening: event.n.01 process.n.06 phenomenon.n.01
  property: attribute.n.02 magnitude_relation.n.01 physical_property.n.01 price.n.02 population.n.04
  wrongdoing-or-fault: mistake.n.01 error.n.03 error.n.06 defect.n.03 bug.n.02
  # What shows that a text speaks of computers.
  computing: >-
    software.n.01 code.n.03 computer.n.01 computer_file.n.01 directory.n.02 database.n.01 data.n.01 data_structure.n.01
    computer_network.n.01 web_site.n.01 web_page.n.01 memory_device.n.01 cache.n.03 password.n.01 url.n.01 email.n.01 bug.n.02 error.n.06
    parameter.n.03 variable.n.01 update.n.01 keyboard.n.01 user.n.90 username.n.90 session.n.90 setting.n.90 configuration.n.90
    string.n.90 array.n.90 function.n.90 method.n.90 query.n.90 api.n.90 repository.n.90 build.n.90 upload.n.90 download.n.90
    install.v.90 click.v.90 log_in.v.01 sign_in.v.90 upload.v.01 download.v.01 delete.v.02 undo.v.01 compile.v.03 deploy.v.90
    unsaved.a.90 installation.n.90 processor.n.03 parser.n.01 default.n.90 default.a.90
    time_out.v.90 access.v.01 update.v.03 restart.v.01 crash.v.12 parse.v.01 debug.v.01 encrypt.v.01 disable.v.90 return.v.90 call.v.90
