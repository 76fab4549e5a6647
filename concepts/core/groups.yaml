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
