# Japanese is written without spaces, and its words carry readings.
language: { separator: "", readings: true, thousands: ",", decimal: "." }
