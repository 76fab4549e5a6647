# Software, computers and the internet: added senses and everyday readings.
concepts:
  file.n.90: {parent: computer_file.n.01, gloss: a named unit of data stored on a computer}
  folder.n.90: {parent: directory.n.02, gloss: a named place on a computer that holds files}
  user.n.90: {parent: user.n.01, gloss: a person who uses a computer program or an online service}
  account.n.90: {parent: record.n.01, gloss: a user's registration with a computer system or an online service}
  username.n.90: {parent: name.n.01, gloss: the name that identifies a user to a computer system}
  login.n.90: {parent: act.n.02, gloss: the act of identifying oneself to a computer system}
  app.n.90: {parent: application.n.04, gloss: an application for a phone or a computer}
  smartphone.n.90: {parent: cellular_telephone.n.01, gloss: a mobile phone that runs applications}
  tablet.n.90: {parent: portable_computer.n.01, gloss: a flat portable computer worked by touch}
  smartwatch.n.90: {parent: wristwatch.n.01, gloss: a wristwatch that runs applications}
  usb_drive.n.90: {parent: memory_device.n.01, gloss: a small storage device that plugs into a USB port}
  gpu.n.90: {parent: processor.n.03, gloss: a processor for graphics and parallel computation}
  download.n.90: {parent: transmission.n.01, gloss: a transfer of data from a remote computer}
  upload.n.90: {parent: transmission.n.01, gloss: a transfer of data to a remote computer}
  installation.n.90: {parent: installation.n.01, gloss: the setting up of software on a computer}
  installer.n.90: {parent: program.n.07, gloss: a program that sets up other software}
  setting.n.90: {parent: information.n.01, gloss: a choice that controls how a program or a device behaves}
  configuration.n.90: {parent: information.n.01, gloss: the whole of the settings of a program or a system}
  default.n.90: {parent: value.n.01, gloss: the value used when none is chosen}
  permission.n.90: {parent: right.n.01, gloss: a user's right to use a file or a function}
  error_message.n.90: {parent: message.n.01, gloss: a message in which a program reports a failure}
  exception.n.90: {parent: error.n.06, gloss: an error signalled while a program runs}
  timeout.n.90: {parent: error.n.06, gloss: the failure of an operation that takes too long}
  log.n.90: {parent: computer_file.n.01, gloss: a record of events that a program writes}
  request.n.90: {parent: message.n.01, gloss: a message that asks a server for a service}
  response.n.90: {parent: message.n.01, gloss: the message with which a server answers}
  query.n.90: {parent: command.n.07, gloss: a request for data from a database}
  connection.n.90: {parent: connection.n.01, gloss: an open channel between computers}
  session.n.90: {parent: time_period.n.01, gloss: the period during which a user stays logged in}
  token.n.90: {parent: positive_identification.n.01, gloss: a string that proves a right of access}
  process.n.90: {parent: program.n.07, gloss: a running instance of a program}
  thread.n.90: {parent: program.n.07, gloss: one line of execution within a process}
  script.n.90: {parent: program.n.07, gloss: a short program run by an interpreter}
  module.n.90: {parent: software.n.01, gloss: a separable unit of a program}
  framework.n.90: {parent: software.n.01, gloss: software that gives applications their structure}
  api.n.90: {parent: software.n.01, gloss: the interface through which programs call a service}
  repository.n.90: {parent: database.n.01, gloss: a store of source code and its history}
  commit.n.90: {parent: record.n.01, gloss: one recorded change in a repository}
  branch.n.90: {parent: record.n.01, gloss: a separate line of development in a repository}
  pull_request.n.90: {parent: proposal.n.01, gloss: a proposal to merge changes into a repository}
  build.n.90: {parent: software.n.01, gloss: a compiled version of a program}
  release.n.90: {parent: software.n.01, gloss: a published version of a program}
  dependency.n.90: {parent: relation.n.01, gloss: the reliance of one piece of software on another}
  string.n.90: {parent: data_structure.n.01, gloss: a sequence of characters in a program}
  array.n.90: {parent: data_structure.n.01, gloss: an indexed sequence of values in a program}
  class.n.90: {parent: code.n.03, gloss: the definition of a kind of object in a program}
  method.n.90: {parent: function.n.07, gloss: a function that belongs to a class}
  path.n.90: {parent: address.n.01, gloss: the location of a file in a file system}
  dataset.n.90: {parent: data.n.01, gloss: a collection of data prepared for analysis}
  cloud.n.90: {parent: computer_network.n.01, gloss: computing services reached over the internet}
  virtual_machine.n.90: {parent: software.n.01, gloss: a computer simulated in software}
  tab.n.90: {parent: window.n.08, gloss: one of several pages held in a single window}
  toolbar.n.90: {parent: display.n.06, gloss: a row of buttons in a window}
  checkbox.n.90: {parent: icon.n.01, gloss: a small box on a screen that is ticked to choose an option}
  clipboard.n.90: {parent: buffer.n.04, gloss: the place where copied data waits to be pasted}
  screenshot.n.90: {parent: picture.n.01, gloss: a picture of what a screen shows}
  attachment.n.90: {parent: computer_file.n.01, gloss: a file sent with an email}
  inbox.n.90: {parent: directory.n.02, gloss: the folder in which new email arrives}
  email_address.n.90: {parent: address.n.01, gloss: the address to which a person's email is sent}
  ip_address.n.90: {parent: address.n.01, gloss: the number that identifies a computer on a network}
  wi-fi.n.90: {parent: computer_network.n.01, gloss: a wireless local network}
  social_media.n.90: {parent: medium.n.01, gloss: online services on which users share posts}
  post.n.90: {parent: message.n.01, gloss: a message published online}
  follower.n.90: {parent: user.n.90, gloss: a user who subscribes to another's posts}
  hashtag.n.90: {parent: label.n.01, gloss: a word marked with a hash sign to label a post}
  emoji.n.90: {parent: symbol.n.01, gloss: a small picture used in text}
  selfie.n.90: {parent: photograph.n.01, gloss: a photograph that one takes of oneself}
  podcast.n.90: {parent: broadcast.n.02, gloss: an audio show distributed over the internet}
  e-book.n.90: {parent: book.n.01, gloss: a book in digital form}
  qr_code.n.90: {parent: code.n.03, gloss: a square pattern that a camera reads as data}
  chatbot.n.90: {parent: program.n.07, gloss: a program that holds a conversation}
  machine_learning.n.90: {parent: artificial_intelligence.n.01, gloss: the building of programs that learn from data}
  language_model.n.90: {parent: program.n.07, gloss: a statistical model that predicts text}
  open_source.n.90: {parent: software.n.01, gloss: software whose source code anyone may use and change}
  vulnerability.n.90: {parent: bug.n.02, gloss: a flaw that lets software be attacked}
  cyberattack.n.90: {parent: attack.n.01, gloss: an attack on a computer system}
  cryptocurrency.n.90: {parent: currency.n.01, gloss: digital money secured by cryptography}
  developer.n.90: {parent: programmer.n.01, gloss: a person who makes software}
  install.v.90: {parent: install.v.01, gloss: set up software on a computer}
  uninstall.v.90: {parent: remove.v.01, gloss: remove software from a computer}
  click.v.90: {parent: press.v.01, gloss: choose something on a screen by pressing a mouse button}
  double-click.v.90: {parent: click.v.90, gloss: click twice in quick succession}
  tap.v.90: {parent: touch.v.01, gloss: choose something on a screen by touching it}
  swipe.v.90: {parent: touch.v.01, gloss: slide a finger across a screen}
  paste.v.90: {parent: insert.v.01, gloss: insert copied data}
  copy.v.90: {parent: copy.v.04, gloss: make a duplicate of data}
  enter.v.90: {parent: insert.v.01, gloss: put data into a computer}
  sign_in.v.90: {parent: log_in.v.01, gloss: identify oneself to an online service}
  sign_out.v.90: {parent: log_out.v.01, gloss: end a session with an online service}
  post.v.90: {parent: publish.v.01, gloss: publish online}
  text.v.90: {parent: message.v.01, gloss: send a written message to someone's phone}
  browse.v.90: {parent: read.v.01, gloss: look through web pages or files}
  search.v.90: {parent: search.v.01, gloss: look through data by computer}
  stream.v.90: {parent: broadcast.v.01, gloss: send sound or video over the internet as it plays}
  hack.v.90: {parent: access.v.01, gloss: break into a computer system}
  deploy.v.90: {parent: install.v.90, gloss: put software into service}
  build.v.90: {parent: compile.v.03, gloss: turn source code into a program that can run}
  commit.v.90: {parent: save.v.11, gloss: record changes in a repository}
  merge.v.90: {parent: merge.v.03, gloss: combine lines of development in a repository}
  refactor.v.90: {parent: rewrite.v.01, gloss: restructure code without changing what it does}
  implement.v.90: {parent: program.v.02, gloss: realize a design as code}
  call.v.90: {parent: run.v.19, gloss: make a function run}
  return.v.90: {parent: supply.v.01, gloss: give a value back to the calling code}
  support.v.90: {parent: have.v.01, gloss: be able to work with a format or a device}
  enable.v.90: {parent: switch_on.v.01, gloss: turn on a function of a program}
  disable.v.90: {parent: switch_off.v.01, gloss: turn off a function of a program}
  reset.v.90: {parent: restore.v.01, gloss: put a device or a setting back to its first state}
  restore.v.90: {parent: restore.v.01, gloss: bring back data from a backup}
  reload.v.90: {parent: load.v.03, gloss: load a page or a file again}
  sync.v.90: {parent: update.v.03, gloss: make data the same on several devices}
  compress.v.90: {parent: encode.v.01, gloss: encode data so that it takes less space}
  unzip.v.90: {parent: decode.v.01, gloss: expand a compressed file}
  attach.v.90: {parent: attach.v.01, gloss: send a file with a message}
  undo.v.90: {parent: change_by_reversal.v.01, gloss: cancel the last change made in a program}
  freeze.v.90: {parent: crash.v.12, gloss: "of a computer, stop responding"}
  time_out.v.90: {parent: fail.v.02, gloss: fail by taking too long}
  charge.v.90: {parent: fill.v.01, gloss: store electricity in a battery or a device}
  function.n.90: {parent: routine.n.03, gloss: a named part of a program that can be called}
  patch.n.90: {parent: software.n.01, gloss: a set of changes that mends or updates a program}
  kill.v.90: {parent: end.v.02, gloss: force a running program to stop}
  push.v.90: {parent: upload.v.01, gloss: send commits to another repository}
  catch.v.90: {parent: handle.v.01, gloss: intercept an error that a program raises}
  release.v.90: {parent: publish.v.02, gloss: make a version of a program available}
  patch.v.90: {parent: repair.v.01, gloss: mend a program with a set of changes}
everyday:
  - desktop.n.02
  - server.n.03
  - hardware.n.03
  - program.n.07
  - os.n.03
  - text_editor.n.02
  - compiler.n.02
  - interface.n.02
  - code.n.03
  - programming.n.02
  - parameter.n.03
  - prompt.n.02
  - bug.n.02
  - upgrade.n.02
  - backup.n.04
  - directory.n.02
  - cache.n.03
  - processor.n.03
  - disk.n.04
  - monitor.n.04
  - printer.n.02
  - scanner.n.02
  - router.n.02
  - joystick.n.02
  - click.n.04
  - web.n.05
  - browser.n.02
  - link.n.06
  - spam.n.02
  - firewall.n.02
  - authentication.n.02
  - ai.n.02
  - simulation.n.02
  - documentation.n.02
  - notification.n.02
  - hacker.n.02
  - file.n.90
  - folder.n.90
  - user.n.90
  - tablet.n.90
  - configuration.n.90
  - default.n.90
  - query.n.90
  - module.n.90
  - repository.n.90
  - tab.n.90
  - clipboard.n.90
  - attachment.n.90
  - developer.n.90
  - execute.v.05
  - boot.v.02
  - program.v.02
  - update.v.03
  - delete.v.02
  - port.v.08
  - click.v.90
  - swipe.v.90
  - paste.v.90
  - sign_in.v.90
  - browse.v.90
  - hack.v.90
  - disable.v.90
  - reset.v.90
  - reload.v.90
  - sync.v.90
  - online.a.02
  - off-line.a.02
  - interactive.a.02
fillers:
  save.v.11: {object: [computer_file.n.01, data.n.01, document.n.01, setting.n.90, configuration.n.90, password.n.01, picture.n.01]}
  open.v.11: {object: [computer_file.n.01, directory.n.02, software.n.01, web_page.n.01, website.n.01, link.n.06, window.n.08, menu.n.03]}
  close.v.09: {object: [computer_file.n.01, directory.n.02, software.n.01, web_page.n.01, window.n.08, menu.n.03]}
  run.v.19: {object: [software.n.01, command.n.07, algorithm.n.01]}
  execute.v.05: {object: [software.n.01, command.n.07, code.n.03]}
  load.v.03: {object: [computer_file.n.01, data.n.01, software.n.01, web_page.n.01, configuration.n.90]}
  reload.v.90: {object: [web_page.n.01, computer_file.n.01, configuration.n.90]}
  boot.v.02: {object: [computer.n.01, operating_system.n.01]}
  crash.v.12: {agent: [computer.n.01, software.n.01, smartphone.n.90]}
  freeze.v.90: {agent: [computer.n.01, software.n.01, smartphone.n.90]}
  time_out.v.90: {agent: [request.n.90, connection.n.90, session.n.90]}
  compile.v.03: {object: [code.n.03, computer_file.n.01]}
  build.v.90: {object: [software.n.01, source_code.n.01]}
  deploy.v.90: {object: [software.n.01, website.n.01, server.n.03]}
  install.v.90: {object: [software.n.01, update.n.01]}
  install.v.01: {object: [device.n.01, appliance.n.02, equipment.n.01]}
  update.v.03: {object: [software.n.01, computer_file.n.01, database.n.01, website.n.01, data.n.01]}
  delete.v.02: {object: [computer_file.n.01, directory.n.02, data.n.01, message.n.01, email.n.01, account.n.90]}
  copy.v.90: {object: [computer_file.n.01, directory.n.02, data.n.01, link.n.06, url.n.01]}
  paste.v.90: {object: [text.n.01, data.n.01, link.n.06, url.n.01]}
  click.v.90: {object: [button.n.02, icon.n.01, link.n.06, menu.n.03]}
  tap.v.90: {object: [icon.n.01, link.n.06, touchscreen.n.01]}
  drag.v.07: {object: [icon.n.01, computer_file.n.01, directory.n.02, window.n.08]}
  enter.v.90: {object: [password.n.01, name.n.01, data.n.01, command.n.07, address.n.01]}
  search.v.90: {object: [database.n.01, internet.n.01, directory.n.02]}
  browse.v.90: {object: [internet.n.01, web.n.05, website.n.01]}
  post.v.90: {object: [photograph.n.01, comment.n.01, message.n.01, video.n.02]}
  stream.v.90: {object: [movie.n.01, music.n.01, video.n.02]}
  attach.v.90: {object: [computer_file.n.01, screenshot.n.90]}
  compress.v.90: {object: [computer_file.n.01, directory.n.02, data.n.01]}
  unzip.v.90: {object: computer_file.n.01}
  import.v.02: {object: [data.n.01, computer_file.n.01, software.n.01]}
  export.v.02: {object: [data.n.01, computer_file.n.01]}
  back_up.v.04: {object: [data.n.01, computer_file.n.01, database.n.01]}
  restore.v.90: {object: [data.n.01, computer_file.n.01, database.n.01, backup.n.04]}
  format.v.03: {object: [disk.n.04, drive.n.10, memory_device.n.01]}
  scan.v.07: {object: [computer_file.n.01, qr_code.n.90, document.n.01]}
  commit.v.90: {object: [code.n.03, computer_file.n.01]}
  merge.v.90: {object: [branch.n.90, pull_request.n.90, commit.n.90]}
  implement.v.90: {object: [software.n.01, algorithm.n.01, protocol.n.01]}
  call.v.90: {object: [function.n.07, api.n.90]}
  return.v.90: {agent: [function.n.07, api.n.90, server.n.03], object: [value.n.01, data_structure.n.01, error.n.06]}
  support.v.90: {agent: [software.n.01, computer.n.01], object: [format.n.01, protocol.n.01]}
  enable.v.90: {object: [setting.n.90, software.n.01, account.n.90]}
  disable.v.90: {object: [setting.n.90, software.n.01, account.n.90]}
  reset.v.90: {object: [password.n.01, setting.n.90, device.n.01]}
  hack.v.90: {object: [computer.n.01, account.n.90, website.n.01]}
  charge.v.90: {object: [battery.n.02, telephone.n.01, portable_computer.n.01]}
