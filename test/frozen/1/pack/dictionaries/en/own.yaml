words:
  snorkit: snorkit plural=snorkitten
