# English takes its words from WordNet, and its first sounds and stress from the CMU Pronouncing Dictionary.
language: { separator: " ", wordnet: true, pronunciations: true, thousands: ",", decimal: "." }
